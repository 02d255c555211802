// SPDX-License-Identifier: GPL-2.0-only
/* A box that is filled from a source, laid out, and redrawn when due. */

#include <sys/param.h>

#include "base/fail.h"
#include "core/unicode.h"
#include "text/player.h"

/* The liquid crystal is slow: text that moves faster is a blur. */
#define SECONDS_A_CELL	0.35
#define SECONDS_A_ROW	1.5

const struct option_spec opt_wrap = {
	0, "--wrap", NULL, "go on in the next row, breaking between words"
};
const struct option_spec opt_scroll = {
	0, "--scroll", NULL, "move long rows along, or with --wrap move the text up"
};
const struct option_spec opt_follow = {
	'f', "--follow", NULL, "show each line of standard input as it arrives"
};

void player_open(struct player *player, struct box box, const struct args *args, unsigned int flags)
{
	flags |= (option(args, &opt_wrap) ? LAYOUT_WRAP : 0) |
		 (option(args, &opt_scroll) ? LAYOUT_SCROLL : 0) |
		 (option(args, &opt_follow) ? LAYOUT_FOLLOW : 0);
	player->layout.box = box;
	player->layout.flags = flags;
	player->show_by = flags & LAYOUT_FOLLOW ? 0 : NEVER;
	player->deadline = NEVER;
	if (flags & (LAYOUT_SCROLL | LAYOUT_FOLLOW))
		frame_clock_start(&player->clock, args,
				  flags & LAYOUT_WRAP ? SECONDS_A_ROW : SECONDS_A_CELL);
}

static void draw(struct player *player)
{
	if (step_back_holds(&player->step_back, &player->layout.box))
		return;
	layout_send(&player->layout);
	step_back_note_ours(&player->step_back, &player->layout.box);
}

/* Text that stands still needs the clock only to count its rounds. */
static bool is_ticking(const struct player *player)
{
	return player->layout.count && (player->clock.rounds || layout_moves(&player->layout));
}

static void restart_clock(struct player *player)
{
	player->clock.due = monotonic_ns() + player->clock.interval;
}

void player_show(struct player *player)
{
	/* Half a line is no news, unless it is long enough to fill rows. */
	bool whole_lines = (player->layout.flags & (LAYOUT_FOLLOW | LAYOUT_WRAP)) == LAYOUT_FOLLOW;
	struct line_buffer *lines = &player->lines;
	bool was_ticking = is_ticking(player);

	lines->changed = false;
	if (whole_lines && lines->length && !lines->count)
		return;
	layout_set(&player->layout, lines, whole_lines ? lines->finished : lines->length);
	draw(player);
	if (!was_ticking)
		restart_clock(player);
}

static void step(struct player *player)
{
	layout_step(&player->layout);
	if (++player->steps >= layout_round(&player->layout)) {
		player->steps = 0;
		player->done = !frame_clock_again(&player->clock);
	}
	if (player->done)
		layout_rewind(&player->layout);
	if (layout_moves(&player->layout))
		draw(player);
	frame_clock_next(&player->clock);
}

bool player_wait(struct player *player, int fd, u64 until)
{
	for (;;) {
		if (!player->done && is_ticking(player) && monotonic_ns() >= player->clock.due)
			step(player);
		if (player->done || monotonic_ns() >= until)
			return false;
		if (wait_for_input(fd, is_ticking(player) ? MIN(player->clock.due, until) : until))
			return true;
	}
}

/* Whether wrapping is sure to fill the box, whatever is still to come. */
static bool wraps_past_box(const struct player *player)
{
	const struct line_buffer *lines = &player->lines;
	size_t width = player->layout.box.width, rows = 0, cells = 0;

	if (player->layout.flags != LAYOUT_WRAP)
		return false;
	for (size_t i = 0; i < lines->length; i++) {
		if (lines->ch[i] == '\n') {
			rows += howmany(cells, width);
			cells = 0;
		} else if (lines->ch[i] != ' ') {
			cells += auxlcd_char_cells(lines->ch[i]);
		}
	}
	return rows + cells / width >= player->layout.box.height;
}

/* Lines that came in together are shown together: only once there is nothing to do but read. */
static bool before_read(void *context, int fd)
{
	struct player *player = context;

	if (wraps_past_box(player))
		return false;
	if (player->lines.changed && player->show_by < player->deadline &&
	    !player_wait(player, fd, player->show_by))
		player_show(player);
	return player_wait(player, fd, player->deadline);
}

void player_read(struct player *player, struct text_source *source)
{
	unsigned int flags = player->layout.flags, height = player->layout.box.height;
	bool wrap = flags & LAYOUT_WRAP, all = wrap && flags & LAYOUT_SCROLL;
	struct line_buffer *lines = &player->lines;

	source->decoder.before_read = before_read;
	source->decoder.context = player;
	line_buffer_clear(lines);
	while (line_buffer_read(lines, source, wrap)) {
		if (flags & LAYOUT_FOLLOW && lines->count > height)
			line_buffer_drop_first(lines);
		if (!(flags & LAYOUT_FOLLOW) && !all && lines->count == height)
			break;
	}
}

void player_show_string(struct player *player, const char *string)
{
	struct text_source source;

	source_from_memory(&source, string, strlen(string));
	player_read(player, &source);
	player_show(player);
}

/* Rounds count once the input has ended, and by default the last line gets one. */
static void follow(struct player *player, struct text_source *source)
{
	long rounds = player->clock.rounds;

	player->clock.rounds = 0;
	player_read(player, source);
	if (player->lines.changed || (!player->layout.count && player->layout.box.bounded))
		player_show(player);
	if (!player->layout.count || (!rounds && !layout_moves(&player->layout)))
		return;

	player->clock.rounds = rounds ?: 1;
	player->steps = layout_progress(&player->layout);
	restart_clock(player);
	player_wait(player, -1, NEVER);
}

void player_play(struct player *player, struct text_source *source)
{
	if (player->layout.flags & LAYOUT_FOLLOW) {
		follow(player, source);
		return;
	}
	player_read(player, source);
	if (line_buffer_full(&player->lines))
		warning("only the first %d characters are shown; --follow takes any number",
			LINE_BUFFER_MAX);
	player_show(player);
	if (player->layout.flags & LAYOUT_SCROLL)
		player_wait(player, -1, NEVER);
}
