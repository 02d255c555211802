// SPDX-License-Identifier: GPL-2.0-only
/* pages: show screens in turn. */

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/base.h"
#include "commands/commands.h"
#include "commands/options/options.h"
#include "draw/pages/pages.h"
#include "draw/stage/stage.h"
#include "setup/diagnose/diagnose.h"

static struct {
	bool check;
	bool preview;
} opt;

static const struct option_spec opt_check = {
	0, "--check", NULL, "only look for mistakes in FILE; this needs no display",
	.flag = &opt.check
};
static const struct option_spec opt_preview = {
	0, "--preview", NULL, "play the pages in the terminal, at --size", .flag = &opt.preview
};

/* Nobody sees the service's errors, and the last goodbye would pass for a dead server. */
static void show_mistake(const struct box *box, const char *name, const struct mistake *mistake)
{
	char string[PATH_MAX];
	struct text text;
	int length = 0;

	if (mistake->line)
		length = sprintf(string, "line %u: ", mistake->line);
	snprintf(string + length, sizeof(string) - length, "error\n%s\n%s", basename(name),
		 mistake->text);
	text_init(&text, box, LAYOUT_WRAP);
	text_set_string(&text, string);
	play_widget(&text.widget, false);
}

/* Fails at a mistake, which @box shows too unless it is NULL. */
static void read_pages(struct pages *pages, const char *path, const struct box *box)
{
	const char *name = "standard input";
	struct mistake mistake;
	int fd = STDIN_FILENO;

	if (strcmp(path, "-")) {
		name = path;
		fd = open(path, O_RDONLY | O_CLOEXEC);
	}
	if (fd < 0)
		fail("cannot read %s: %m", path);
	mistake = pages_file_read(pages, fd, name);
	if (fd != STDIN_FILENO)
		close(fd);
	if (!mistake.text)
		return;

	if (mistake.line)
		warning("%s:%u: %s", name, mistake.line, mistake.text);
	else
		warning("%s %s", name, mistake.text);
	if (box && box->display->kind == DISPLAY_DEVICE)
		show_mistake(box, name, &mistake);
	exit(EXIT_FAILURE);
}

static int check(struct pages *pages, const char *path)
{
	if (!path)
		fail_usage("--check needs a FILE");
	pages_init(pages, ALIGN_START);
	read_pages(pages, path, NULL);
	printf("%s: %zu page%s, no mistakes\n", path, pages->count, pages->count == 1 ? "" : "s");
	return EXIT_SUCCESS;
}

/* A terminal gets each frame over the last, and anything else one after the other. */
static void preview(struct stage *stage, const struct canvas *canvas)
{
	const struct auxlcd_geometry *size = &stage->box.display->geometry;
	char text[AUXLCD_TEXT_MAX];
	static bool drawn;
	size_t length = 0;

	if (drawn && !memcmp(canvas, &stage->sent, sizeof(*canvas)))
		return;
	for (unsigned int row = 0; row < size->rows; row++) {
		u32 cell[COLUMNS_MAX];

		for (unsigned int i = 0; i < size->columns; i++) {
			cell[i] = canvas->cell[row][i];
			if (cell[i] == CANVAS_UNUSED)
				cell[i] = ' ';
		}
		length += cell_row_encode(cell, size->columns, text + length);
		text[length++] = '\n';
	}
	if (drawn && isatty(STDOUT_FILENO))
		printf("\r\033[%uA\033[J", size->rows + 2);
	drawn = true;
	draw_screen(stdout, text, length, size->columns);
	if (fflush(stdout))
		fail("cannot write to standard output: %m");
}

static int run_pages(const struct args *args)
{
	static struct pages pages;
	struct text style;
	const struct box *box = &style.widget.box;
	struct dashboard_config config = {
		.style = &style,
		.keep_blank = text_options.keep_blank,
		.input = input_device,
	};

	if (opt.check) {
		options_refuse(OPTIONS(&opt_preview), "--check cannot go with");
		return check(&pages, args->operands[0]);
	}
	if (opt.preview) {
		options_refuse(OPTIONS(&opt_gpio), "--preview cannot go with");
		/* It needs no display, and the pages' commands must not draw on one. */
		setenv("AUXLCD_DEVICE", "-", true);
		config.present = preview;
	}
	text_from_options(&style, LAYOUT_SCROLL);
	style.widget.box.bounded = true;

	pages_init(&pages, box->align);
	if (args->count)
		read_pages(&pages, args->operands[0], config.present ? NULL : box);
	pages_add_defaults(&pages, box->height);
	dashboard_run(&pages, &config);
	return EXIT_SUCCESS;
}

const struct command pages_command = {
	.name = "pages",
	.operands = "[FILE]",
	.most_operands = 1,
	.summary = "show screens in turn: this host's status, or yours",
	.details = "FILE has a section for each page, with 'text =' or 'command =':\n"
		   "  [home]\n"
		   "  text = {hostname} {time:%H:%M}\n"
		   "         CPU {cpu:bar} {cpu:3.0f}%\n"
		   "  [users]\n"
		   "  command = who\n"
		   "  seconds = 3\n"
		   "The fields are hostname, ip, time, date, temperature, cpu, memory, disk,\n"
		   "load, uptime, and those that a 'feed = COMMAND' sets with lines NAME VALUE.",
	.example = "--count 1",
	.options = OPTIONS(BOX_OPTIONS, &opt_align, &opt_interval, &opt_count, &opt_keep_blank,
			   &opt_no_transliterate, &opt_input, &opt_check, &opt_preview),
	.run = run_pages,
};
