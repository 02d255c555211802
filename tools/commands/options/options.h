/* SPDX-License-Identifier: GPL-2.0-only */
/* The command line, and the options that commands share. */
#ifndef LCDCTL_OPTIONS_H
#define LCDCTL_OPTIONS_H

#include "base/base.h"
#include "display/display.h"
#include "draw/text/text.h"
#include "draw/widgets/widgets.h"

/* args.c: the command line. */

/**
 * struct option_spec - an option, defined beside the code that obeys it
 * @letter: its short form, or 0
 * @name: its long form, with the dashes
 * @argument: what the help calls its value, or NULL if it takes none
 * @help: what it does
 */
struct option_spec {
	char letter;
	const char *name;
	const char *argument;
	const char *help;
};

typedef const struct option_spec *const *option_list;
#define OPTIONS(...)	((const struct option_spec *const[]){ __VA_ARGS__, NULL })

/* Options, one of each name, and with their values once they are given. */
struct option_set {
	struct given_option {
		const struct option_spec *spec;
		const char *value;
	} *entry;
	size_t count;
};

/**
 * struct args - what was typed
 * @every: the options of all commands
 * @given: those that were typed
 * @operands: the words after the command that are not options, then NULL
 * @count: how many those are
 */
struct args {
	struct option_set every;
	struct option_set given;
	char **operands;
	int count;
};

/* The option's argument, "" if it takes none, or NULL if it was not given. */
const char *option(const struct args *args, const struct option_spec *spec);

void options_add(struct option_set *set, option_list options);

/* Take @known options from argv[optind] on. Return the operand that follows, or NULL. */
char *options_until_operand(struct args *args, const struct option_set *known, int argc,
			    char **argv);

/* Fail with "@why --option" if one of @options was given. */
void options_refuse(const struct args *args, option_list options, const char *why);
void options_refuse_others(const struct args *args, const struct option_set *allowed);

void options_describe(option_list options);

/* These fail with a message when the value is bad. */
long option_integer(const struct args *args, const struct option_spec *spec, long least, long most,
		    long unset);
double option_real(const struct args *args, const struct option_spec *spec, double unset);

/* The operands with spaces between them, valid until the next call. */
const char *join_operands(const struct args *args);

/* display.c: the options that choose a display. */

extern const struct option_spec opt_device, opt_size, opt_gpio, opt_pins, opt_rom, opt_timing,
				opt_split_row, opt_hold;

/* Refuse options that contradict each other. */
void display_check_options(const struct args *args);

/* --device, or else AUXLCD_DEVICE, or else NULL. */
const char *named_device(const struct args *args);

/* Fails, with advice, if there is no such display. */
struct display *open_display(const struct args *args);

/* settings.c: the part that is the same in each command that sets one thing, or prints it. */

#define LEVEL_MAX	255

/* Each returns the exit status, or fails with a message. */
int print_setting(const struct args *args, const char *name);
int set_number(const struct display *display, const char *name, int number);

/* Set it to the operand, which must be one of @names, or with none print it. */
int choose(const struct args *args, const char *name, const char *const *names, size_t count);

/* The options that the commands which draw have in common. */

/* box.c: where on the display. */
extern const struct option_spec opt_row, opt_column, opt_width, opt_height, opt_align,
				opt_no_transliterate;

#define BOX_OPTIONS	&opt_row, &opt_column, &opt_width, &opt_height

/* Open the display, and take the options above. */
struct box box_open(const struct args *args);

/* frame-clock.c: how often, and how many times. */
extern const struct option_spec opt_interval, opt_count;

/* The last frame was @due then, in nanoseconds. @rounds are left, or with 0 there is no end. */
struct frame_clock {
	u64 interval;
	u64 due;
	long rounds;
};

/* An option that is given in seconds, in nanoseconds. */
u64 option_duration(const struct args *args, const struct option_spec *spec, double unset);

/* Take --interval, or else @seconds, and --count. From now on a signal ends the program. */
void frame_clock_start(struct frame_clock *clock, const struct args *args, double seconds);

/* Sleep until the next frame is due. */
void frame_clock_wait(struct frame_clock *clock);

/* Count a finished round, and say whether another follows. */
bool frame_clock_again(struct frame_clock *clock);

/* text.c: text. */
extern const struct option_spec opt_wrap, opt_scroll, opt_follow, opt_keep_blank;

/* Open the display, and set @text up from the options and the LAYOUT_* bits in @flags. */
void text_from_options(struct text *text, const struct args *args, unsigned int flags);

/* The text of a command: its operands, or else standard input. */
void source_from_args(struct text_source *source, const struct args *args);

/* meter.c: numbers. */
extern const struct option_spec opt_label, opt_min, opt_max;

#define METER_OPTIONS	BOX_OPTIONS, &opt_label, &opt_min, &opt_max, &opt_no_transliterate

/* Take --min and --max. */
void meter_range_from_options(struct meter *meter, const struct args *args);

/* Show the operands, or else the numbers on standard input as they come. */
int meter_run(struct meter *meter, const struct args *args);

/* commands/keys.c: for all that take keys. */
extern const struct option_spec opt_input;

#endif
