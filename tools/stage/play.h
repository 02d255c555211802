/* SPDX-License-Identifier: GPL-2.0-only */
/* The runs that have one screen, with one widget that is filled from one source. */
#ifndef LCDCTL_PLAY_H
#define LCDCTL_PLAY_H

#include "stage/reader.h"
#include "widgets/meter.h"

/* Show @widget until it is done. Unless it @stays, a widget that stands still is done at once. */
void play_widget(struct widget *widget, bool stays);

/* Wait for the lines of @source that @text has room for, and give it them. False if none came. */
bool text_read(struct text *text, struct text_source *source);

/* Show the source of @reader, or follow it, and scroll it until done. */
void play_text(struct text *text, struct reader *reader);

/* Show @numbers, or with NULL those on standard input as they come. @label may be NULL. */
void play_numbers(struct meter *meter, const char *label, const char *numbers);

#endif
