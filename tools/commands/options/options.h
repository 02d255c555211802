/* SPDX-License-Identifier: GPL-2.0-only */
/* The command line, and the options that commands share. */
#ifndef LCDCTL_OPTIONS_H
#define LCDCTL_OPTIONS_H

#include "base/base.h"
#include "display/display.h"
#include "draw/text/text.h"
#include "draw/widgets/widgets.h"

/* args.c: the parser. */

/**
 * struct option_spec - an option, and the one field that gets its value
 * @letter: its short form, or 0
 * @name: its long form, with the dashes
 * @argument: what the help calls its value, or NULL if it takes none
 * @help: what it does
 * @flag: becomes true
 * @text: gets the value as it was typed
 * @integer: gets a whole number
 * @real: gets a number; it must start as NAN, which stands for "not given"
 * @duration: gets a time that is typed in seconds, in nanoseconds
 * @least: the smallest @integer
 * @most: the largest @integer, or 0 for no limit
 */
struct option_spec {
	char letter;
	const char *name;
	const char *argument;
	const char *help;
	bool *flag;
	const char **text;
	long *integer;
	double *real;
	u64 *duration;
	long least, most;
};

typedef const struct option_spec *const *option_list;
#define OPTIONS(...)	((const struct option_spec *const[]){ __VA_ARGS__, NULL })

/**
 * struct option_set - the options that one pass over the command line knows
 * @spec: one of each name
 * @count: how many those are
 * @all: gives the options of every command. It is NULL in that set itself, which stores no values
 * @ended: the pass has met "--"
 */
struct option_set {
	const struct option_spec **spec;
	size_t count;
	const struct option_set *(*all)(void);
	bool ended;
};

/* The @count words after the command that are not options, then NULL. */
struct args {
	char **operands;
	int count;
};

void options_add(struct option_set *set, option_list options);

/* Take @known options from argv[optind] on. Return the operand that follows, or NULL. */
char *options_until_operand(struct option_set *known, int argc, char **argv);

/* Fail with "@why --option" if one of @options was given. */
void options_refuse(option_list options, const char *why);

void options_describe(option_list options);

/* The operands with spaces between them, valid until the next call. */
const char *join_operands(const struct args *args);

/* display.c: which display. */

extern struct display_options {
	const char *path;
	const char *size;
	struct direct_config direct;
	bool hold;
} display_options;

extern const struct option_spec opt_device, opt_size, opt_gpio, opt_pins, opt_rom, opt_timing,
				opt_split_row, opt_hold;

/* Refuse options that contradict each other. */
void display_check_options(void);

/* --device, or else AUXLCD_DEVICE, or else NULL. */
const char *named_device(void);

/* Fails, with advice, if there is no such display. */
struct display *open_display(void);

/* settings.c: the part that is the same in each command that sets one thing, or prints it. */

/* Each returns the exit status, or fails with a message. */
int print_setting(const char *name);

/* Set @name to the operand, which must be one of @names, or with no operand print it. */
int choose_setting(const struct args *args, const char *name, const char *const *names, size_t count);

/* box.c: where on the display. The numbers count from 1, and are 0 if not given. */

extern struct box_options {
	long row, column, width, height;
	const char *align;
	bool no_transliterate;
} box_options;

extern const struct option_spec opt_row, opt_column, opt_width, opt_height, opt_align,
				opt_no_transliterate;

#define BOX_OPTIONS	&opt_row, &opt_column, &opt_width, &opt_height

/* Open the display, and return the part of it that the options name. */
struct box box_open(void);

/* frame-clock.c: how often, and how many times. */

extern struct frame_options {
	u64 interval;
	long count;
} frame_options;

extern const struct option_spec opt_interval, opt_count;

/* The last frame was @due then, in nanoseconds. @rounds are left, or with 0 there is no end. */
struct frame_clock {
	u64 interval;
	u64 due;
	long rounds;
};

/* Take --interval, or else @seconds, and --count. From now on a signal ends the program. */
void frame_clock_start(struct frame_clock *clock, double seconds);

/* Sleep until the next frame is due. */
void frame_clock_wait(struct frame_clock *clock);

/* Count a finished round, and say whether another follows. */
bool frame_clock_again(struct frame_clock *clock);

/* text.c: text. */

extern struct text_options {
	bool wrap, scroll, follow, keep_blank;
} text_options;

extern const struct option_spec opt_encoding, opt_wrap, opt_scroll, opt_follow, opt_keep_blank;

/* Open the display, and set @text up from the options and the LAYOUT_* bits in @flags. */
void text_from_options(struct text *text, unsigned int flags);

/* The text of a command: its operands, or else standard input. */
void source_from_args(struct text_source *source, const struct args *args);

/* meter.c: numbers. */

extern struct meter_options {
	const char *label;
	double min, max;
} meter_options;

extern const struct option_spec opt_label, opt_min, opt_max;

#define METER_OPTIONS	BOX_OPTIONS, &opt_label, &opt_min, &opt_max, &opt_no_transliterate

/* Take --min and --max. */
void meter_range_from_options(struct meter *meter);

/* Show the operands, or else the numbers on standard input as they come. */
int meter_run(struct meter *meter, const struct args *args);

/* commands/keys.c: for all that take keys. */

extern const char *input_device;
extern const struct option_spec opt_input;

#endif
