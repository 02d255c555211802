// SPDX-License-Identifier: GPL-2.0-only
/* One text on the display, from a source that may be slow or endless. */

#include <stdlib.h>

#include "base/base.h"
#include "draw/stage/stage.h"

struct text_run {
	struct stage stage;
	struct screen screen;
	struct reader *reader;
};

void play_widget(struct widget *widget, bool stays)
{
	struct screen screen = { .widget = widget };
	struct stage stage;

	stage_init(&stage, &widget->box);
	stage.loop.persistent = stays;
	stage_add(&stage, &screen);
	stage_run(&stage);
}

bool text_read(struct text *text, struct text_source *source)
{
	struct line_buffer *lines = allocated(calloc(1, sizeof(*lines)));

	line_buffer_fill(lines, source, &text->widget.box, text->flags);
	text_set(text, lines->ch, lines->length);
	free(lines);
	return text->length;
}

static void on_progress(void *context)
{
	struct text_run *run = context;
	struct reader *reader = run->reader;
	bool follows = reader->text->flags & LAYOUT_FOLLOW;
	/* Once a line has been written over, the text is live. */
	bool is_live = follows || reader->lines.returned || !run->screen.pending;

	if ((is_live || reader->ended) && reader_show(reader))
		screen_changed(&run->screen);
	if (!reader->ended)
		return;

	run->stage.loop.quit = true;
	/* An empty text blanks its row, but following an empty log changes nothing. */
	if (run->screen.pending && (!follows || run->stage.box.bounded))
		screen_changed(&run->screen);
	if (line_buffer_full(&reader->lines))
		warning("only the first %d characters are shown; --follow takes any number",
			LINE_BUFFER_MAX);
}

/* By default the last line that is followed gets one round, and any other text has no end. */
static void scroll_to_end(struct text_run *run, struct text *text, long rounds)
{
	if (text->flags & LAYOUT_FOLLOW && !rounds) {
		if (!text_moves(text))
			return;
		rounds = 1;
	}
	text_end_after(text, rounds);
	run->stage.loop.persistent = true;
	stage_run(&run->stage);
}

void play_text(struct text *text, struct reader *reader)
{
	struct text_run run = {
		.screen = { .widget = &text->widget, .pending = true },
		.reader = reader,
	};
	long rounds = text->rounds;

	stage_init(&run.stage, &text->widget.box);
	stage_add(&run.stage, &run.screen);

	/* Rounds count only once the input has ended. */
	text->rounds = 0;
	reader->text = text;
	reader->progress = on_progress;
	reader->context = &run;
	reader_start(reader, &run.stage.loop);
	stage_run(&run.stage);

	if (text->flags & LAYOUT_SCROLL && !run.screen.pending)
		scroll_to_end(&run, text, rounds);
	reader->context = NULL;
}
