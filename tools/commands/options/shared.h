/* SPDX-License-Identifier: GPL-2.0-only */
/* The options that the commands which draw have in common. */
#ifndef LCDCTL_OPTIONS_SHARED_H
#define LCDCTL_OPTIONS_SHARED_H

#include "commands/options/display.h"
#include "text/text-source.h"
#include "widgets/meter.h"
#include "widgets/text.h"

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
