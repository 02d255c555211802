/* SPDX-License-Identifier: GPL-2.0-only */
/* The options of the commands that show text. */
#ifndef LCDCTL_OPTIONS_TEXT_H
#define LCDCTL_OPTIONS_TEXT_H

#include "commands/options/box.h"
#include "commands/options/frame-clock.h"
#include "text/text-source.h"
#include "widgets/text.h"

extern const struct option_spec opt_wrap, opt_scroll, opt_follow, opt_keep_blank;

/* Open the display, and set @text up from the options and the LAYOUT_* bits in @flags. */
void text_from_options(struct text *text, const struct args *args, unsigned int flags);

/* The text of a command: its operands, or else standard input. */
void source_from_args(struct text_source *source, const struct args *args);

#endif
