// SPDX-License-Identifier: GPL-2.0-only
/* print, clear and marquee. */

#include <stdlib.h>
#include <unistd.h>

#include "commands.h"
#include "fail.h"
#include "pace.h"
#include "page.h"

#define MARQUEE_GAP	4

/* Nothing is put aside here: the user's escapes are meant to last. */
static void print_raw(const struct area *area, const struct args *args)
{
	const char *rest = join_operands(args);
	struct update update = { .area = area };
	ssize_t got;

	update_printf(&update, "%s", USE_UTF8);
	update_move(&update, 0);
	do {
		size_t room = UPDATE_MAX - update.length;

		if (args->count) {
			got = strnlen(rest, room);
			memcpy(update.bytes + update.length, rest, got);
			rest += got;
		} else {
			got = read(STDIN_FILENO, update.bytes + update.length, room);
		}
		if (got < 0)
			fail("cannot read standard input: %m");
		if (update.length + got)
			display_write(area->display, update.bytes, update.length + got);
		update.length = 0;
	} while (got);
}

static void follow(struct page *page, struct text *text)
{
	bool unsent = false;

	exit_on_signal(NULL);
	while (page_scroll(page, text)) {
		/* Rows that came in together are shown together. */
		unsent = !reader_drained(&text->reader);
		if (!unsent)
			page_send(page);
	}
	if (unsent)
		page_send(page);
}

int cmd_print(const struct args *args)
{
	struct area area;
	struct text text;
	struct page page;

	if (args->value[OPT_RAW])
		options_refuse(args, OPT(WIDTH) | OPT(ALIGN) | OPT(WRAP), "--raw cannot go with");
	area = area_open(args);
	if (args->value[OPT_RAW]) {
		print_raw(&area, args);
		return EXIT_SUCCESS;
	}

	text_from_args(&text, args);
	page_init(&page, &area, args->value[OPT_WRAP]);
	if (args->value[OPT_FOLLOW]) {
		follow(&page, &text);
	} else {
		page_fill(&page, &text);
		page_send(&page);
	}
	return EXIT_SUCCESS;
}

int cmd_clear(const struct args *args)
{
	struct area area = area_open(args);
	struct update update;

	if (!args->value[OPT_ROW] && !args->value[OPT_COLUMN] && !args->value[OPT_WIDTH]) {
		display_puts(area.display, "\033[2J");
		return EXIT_SUCCESS;
	}
	update_begin(&update, &area);
	for (unsigned int row = 0; row < (args->value[OPT_ROW] ? 1 : area.rows); row++)
		update_row(&update, row, NULL, 0);
	update_send(&update);
	return EXIT_SUCCESS;
}

/* Put the lines of @text one after the other, and leave room for the gap. */
static void join_lines(struct text *text, struct cells *all)
{
	struct cells line;

	all->length = 0;
	while (text_next_row(text, 0, &line)) {
		if (all->length)
			cells_pad(all, all->length + 1, ' ');
		for (size_t i = 0; i < line.length; i++) {
			if (all->length >= CELLS_MAX - MARQUEE_GAP)
				fail("a marquee holds %d cells; shorten the text, or use 'print --follow'",
				     CELLS_MAX - MARQUEE_GAP);
			all->cell[all->length++] = line.cell[i];
		}
	}
}

static void show_window(const struct area *area, const struct cells *ring, size_t first)
{
	u32 window[COLUMNS_MAX];

	for (unsigned int i = 0; i < area->width; i++)
		window[i] = ring->cell[(first + i) % ring->length];
	update_one_row(area, window, area->width);
}

int cmd_marquee(const struct args *args)
{
	struct area area = area_open(args);
	struct cells ring;
	struct text text;
	struct pace pace;
	size_t steps;

	pace_start(&pace, args, 0.35);
	text_from_args(&text, args);
	join_lines(&text, &ring);
	/* Text that fits stands still, but a round of it lasts as long. */
	steps = ring.length > area.width ? ring.length + MARQUEE_GAP : 0;
	cells_pad(&ring, steps ?: area.width, ' ');

	show_window(&area, &ring, 0);
	do {
		for (size_t step = 1; step <= ring.length; step++) {
			pace_wait(&pace);
			if (steps)
				show_window(&area, &ring, step);
		}
	} while (pace_again(&pace));
	return EXIT_SUCCESS;
}
