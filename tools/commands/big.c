// SPDX-License-Identifier: GPL-2.0-only
/* big: digits two or four rows high. */

#include <stdlib.h>

#include "base/base.h"
#include "commands/commands.h"
#include "commands/options/options.h"
#include "draw/stage/stage.h"
#include "draw/widgets/widgets.h"

#define TALL_ROWS	4

static struct {
	bool narrow;
} opt;

static const struct option_spec opt_narrow = {
	0, "--narrow", NULL, "make digits one column wide, even if wider ones fit",
	.flag = &opt.narrow
};

struct big_run {
	struct stage stage;
	struct screen screen;
	struct big big;
	struct reader reader;
	int status;
};

static void on_line(void *context)
{
	struct big_run *run = context;
	unsigned int room = run->stage.box.width;
	bool is_empty = run->reader.ended && !run->reader.lines.length;

	if (!reader_show(&run->reader) && !is_empty)
		return;
	screen_layout(&run->screen);
	if (run->big.width <= room) {
		screen_changed(&run->screen);
		return;
	}
	warning("this takes %zu columns and there are %u; use fewer digits", run->big.width, room);
	run->screen.pending = true;
	run->status = EXIT_FAILURE;
}

static int run_big(const struct args *args)
{
	static struct big_run run;
	struct box box = box_open();
	bool narrow = opt.narrow;

	if (box.height < 2)
		fail_usage("big digits need two rows, and there is none below row %u", box.row + 1);
	/* The last number may have been taller than this one. */
	if (!box.bounded && (narrow || box.height < TALL_ROWS))
		box.height = 2;
	box.bounded = true;
	big_init(&run.big, &box);
	run.big.narrow = narrow;

	stage_init(&run.stage, &box);
	run.screen = (struct screen){ .widget = &run.big.widget, .pending = true };
	stage_add(&run.stage, &run.screen);

	/* Of a stream each line is shown, and of a stored file the first. */
	source_from_args(&run.reader.source, args);
	if (!args->count && run.reader.source.decoder.as_terminal)
		run.big.line.flags |= LAYOUT_FOLLOW;
	run.big.line.widget.box.height = 1;
	run.reader.text = &run.big.line;
	run.reader.progress = on_line;
	run.reader.context = &run;
	reader_start(&run.reader, &run.stage.loop);
	stage_run(&run.stage);
	return run.status;
}

const struct command big_command = {
	.name = "big",
	.operands = "[TEXT...]",
	.most_operands = ANY_NUMBER,
	.summary = "show digits two or four rows high",
	.example = "12:34",
	.options = OPTIONS(BOX_OPTIONS, &opt_align, &opt_narrow, &opt_keep_blank,
			   &opt_no_transliterate),
	.run = run_big,
};
