// SPDX-License-Identifier: GPL-2.0-only
/* marquee: scroll text along a row. */

#include <stdlib.h>

#include "base/fail.h"
#include "commands/commands.h"
#include "commands/options/box.h"
#include "text/player.h"

#define MARQUEE_MAX	(CELL_ROW_MAX - LAYOUT_GAP)

/* Read all of @source as one line. */
static void join_lines(struct line_buffer *lines, struct text_source *source)
{
	source->keep_blank_lines = false;
	while (line_buffer_read(lines, source, false)) {
		if (lines->length - 1 > MARQUEE_MAX)
			fail("a marquee holds %d characters; shorten the text, or add --follow",
			     MARQUEE_MAX);
		lines->ch[lines->length - 1] = ' ';
	}
}

static int run_marquee(const struct args *args)
{
	static struct player player;
	struct text_source source;
	bool follow = option(args, &opt_follow);

	player_open(&player, box_open(args), args, LAYOUT_SCROLL | (follow ? 0 : LAYOUT_NO_PAUSE));
	if (!player.layout.box.bounded)
		player.layout.box.height = 1;
	source_from_args(&source, args);
	if (follow) {
		player_play(&player, &source);
	} else {
		join_lines(&player.lines, &source);
		player_show(&player);
		player_wait(&player, -1, NEVER);
	}
	return EXIT_SUCCESS;
}

const struct command marquee_command = {
	.name = "marquee",
	.operands = "[TEXT...]",
	.most_operands = ANY_NUMBER,
	.summary = "scroll text along a row",
	.example = "--row 2 A title too long for the display",
	.options = OPTIONS(BOX_OPTIONS, &opt_interval, &opt_count, &opt_follow,
			   &opt_no_transliterate),
	.run = run_marquee,
};
