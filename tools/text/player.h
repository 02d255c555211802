/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A box that is filled from a source, laid out, and redrawn when due. Whoever has one does
 * all its waiting through it, so that text keeps moving with no thread and no event loop.
 */
#ifndef LCDCTL_PLAYER_H
#define LCDCTL_PLAYER_H

#include "base/frame-clock.h"
#include "text/layout.h"
#include "text/step-back.h"

extern const struct option_spec opt_wrap, opt_scroll, opt_follow;

/**
 * struct player - a text on show, and the one that is being read
 * @layout: the first
 * @clock: when it moves next, and how many more rounds it makes
 * @steps: those made in this round
 * @done: the last round is over
 * @step_back: keeps it off the display while another program is there
 * @show_by: from this time on, @lines are shown without waiting for more
 * @deadline: at this time the source is given up
 * @lines: the second
 */
struct player {
	struct layout layout;
	struct frame_clock clock;
	size_t steps;
	bool done;
	struct step_back step_back;
	u64 show_by;
	u64 deadline;
	struct line_buffer lines;
};

/* Open the box that the options name, and add to @flags. @player must be all zero. */
void player_open(struct player *player, struct box box, const struct args *args, unsigned int flags);

/* Replace @lines with as many as can be shown. */
void player_read(struct player *player, struct text_source *source);

/* Lay @lines out, and draw them. */
void player_show(struct player *player);

/* Both, for a string. */
void player_show_string(struct player *player, const char *string);

/* Keep the text moving. True once @fd, or -1, has input; false at @until, or when done. */
bool player_wait(struct player *player, int fd, u64 until);

/* Read and show @source, or follow it, and then scroll it until done. */
void player_play(struct player *player, struct text_source *source);

#endif
