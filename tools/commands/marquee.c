// SPDX-License-Identifier: GPL-2.0-only
/* marquee: scroll text along a row. */

#include <stdlib.h>

#include "base/base.h"
#include "commands/commands.h"
#include "commands/options/options.h"
#include "draw/stage/stage.h"
#include "draw/text/text.h"

#define MARQUEE_MAX	(CELL_ROW_MAX - TEXT_GAP)

/* Read all of @source as one line. An empty line that is kept becomes a space. */
static void join_lines(struct text *text, struct line_buffer *lines, struct text_source *source)
{
	source->display = text->widget.box.display;
	while (line_buffer_read(lines, source, false)) {
		if (lines->length - 1 > MARQUEE_MAX)
			fail("a marquee holds %d characters; shorten the text, or add --follow",
			     MARQUEE_MAX);
		lines->ch[lines->length - 1] = ' ';
	}
	text_set(text, lines->ch, lines->length);
}

static int run_marquee(const struct args *args)
{
	static struct text text;
	static struct reader reader;

	text_from_options(&text, LAYOUT_SCROLL);
	if (!text.widget.box.bounded)
		text.widget.box.height = 1;
	source_from_args(&reader.source, args);
	if (text_options.follow) {
		play_text(&text, &reader);
		return EXIT_SUCCESS;
	}

	text.flags |= LAYOUT_NO_PAUSE;
	reader.source.keep_blank_lines = text_options.keep_blank;
	join_lines(&text, &reader.lines, &reader.source);
	play_widget(&text.widget, true);
	return EXIT_SUCCESS;
}

const struct command marquee_command = {
	.name = "marquee",
	.operands = "[TEXT...]",
	.most_operands = ANY_NUMBER,
	.summary = "scroll text along a row",
	.example = "--row 2 A title too long for the display",
	.options = OPTIONS(BOX_OPTIONS, &opt_interval, &opt_count, &opt_follow, &opt_keep_blank,
			   &opt_no_transliterate),
	.run = run_marquee,
};
