// SPDX-License-Identifier: GPL-2.0-only
/* pages: show screens in turn. */

#include <stdlib.h>
#include <unistd.h>

#include "base/base.h"
#include "commands/commands.h"
#include "commands/options/options.h"
#include "draw/pages/pages.h"
#include "draw/stage/stage.h"
#include "simulator/simulator.h"

static struct {
	bool check;
	bool fields;
	bool upgrade;
	bool preview;
} opt;

static const struct option_spec opt_check = {
	0, "--check", NULL, "only look for mistakes in FILE; this needs no display",
	.flag = &opt.check
};
static const struct option_spec opt_fields = {
	0, "--fields", NULL, "only print each name and value that the feeds of FILE give",
	.flag = &opt.fields
};
static const struct option_spec opt_upgrade = {
	0, "--upgrade", NULL, "add the quotes that a FILE from before 0.4.0 needs, in place",
	.flag = &opt.upgrade
};
static const struct option_spec opt_preview = {
	0, "--preview", NULL, "play the pages in the terminal, at --size", .flag = &opt.preview
};

/* Fails at a mistake, which @box shows too unless it is NULL. */
static void load(struct pages *pages, const struct pages_source *source, const struct box *box)
{
	struct mistake mistake = pages_load(pages, source);
	struct text text;

	if (!mistake.text)
		return;
	/* Nobody sees the service's errors, and the last goodbye would pass for a dead server. */
	if (box && box->display->kind == DISPLAY_DEVICE) {
		text_init(&text, box, LAYOUT_WRAP);
		mistake_to_text(&text, source, &mistake);
		play_widget(&text.widget, false);
	}
	exit(EXIT_FAILURE);
}

static int check(struct pages *pages, const struct pages_source *source)
{
	load(pages, source, NULL);
	if (pages->doubts)
		return EXIT_FAILURE;
	printf("%s: %zu page%s, no mistakes\n", source->path, pages->count,
	       pages->count == 1 ? "" : "s");
	return EXIT_SUCCESS;
}

static int list_fields(struct pages *pages, struct pages_source *source)
{
	source->needs_no_page = true;
	load(pages, source, NULL);
	if (!pages->feeds)
		fail("%s has no feed or poll; its fields are " BUILTIN_NAMES, source->path);
	feeds_list(pages);
	return EXIT_SUCCESS;
}

static int upgrade(struct pages *pages, const struct pages_source *source)
{
	struct mistake mistake;

	options_refuse(OPTIONS(&opt_encoding), "--upgrade cannot go with");
	pages_init(pages, ALIGN_START);
	mistake = pages_upgrade(pages, source->path);
	if (mistake.text)
		mistake_report(source, &mistake);
	return mistake.text ? EXIT_FAILURE : EXIT_SUCCESS;
}

static int run_without_display(struct pages *pages, struct pages_source *source)
{
	const char *mode = opt.check ? "--check" : opt.fields ? "--fields" : "--upgrade";

	if (opt.check + opt.fields + opt.upgrade + opt.preview > 1)
		fail_usage("%s cannot go with another of --check, --fields, --upgrade and --preview", mode);
	if (!source->path)
		fail_usage("%s needs a FILE", mode);
	if (opt.check)
		return check(pages, source);
	return opt.fields ? list_fields(pages, source) : upgrade(pages, source);
}

/* Returns in a process whose display, and that of the pages' commands, is simulated. */
static void start_preview(void)
{
	static struct simulator_config simulated = { .rom = AUXLCD_ROM_A00, .list_screens = true };

	options_refuse(OPTIONS(&opt_gpio), "--preview cannot go with");
	simulated.geometry = parse_size(display_options.size ?: "16x2");
	display_options.path = NULL;
	simulator_start(&simulated);
}

static int run_pages(const struct args *args)
{
	static struct pages pages;
	struct text style;
	const struct box *box = &style.widget.box;
	struct pages_source source = { .path = args->operands[0], .encoding = input_encoding };
	struct dashboard_config config = {
		.source = &source,
		.style = &style,
		.keep_blank = text_options.keep_blank,
		.input = input_device,
	};

	if (opt.check || opt.fields || opt.upgrade)
		return run_without_display(&pages, &source);
	if (opt.preview)
		start_preview();
	text_from_options(&style, LAYOUT_SCROLL);
	style.widget.box.bounded = true;

	source.align = box->align;
	if (source.path)
		load(&pages, &source, opt.preview ? NULL : box);
	else
		pages_init(&pages, box->align);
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
		   "load, uptime, and those that a 'feed = COMMAND' or a 'poll = SECONDS COMMAND'\n"
		   "sets with lines NAME VALUE, or with JSON. FILE is read again when it is saved.",
	.example = "--count 1",
	.options = OPTIONS(BOX_OPTIONS, &opt_align, &opt_interval, &opt_count, &opt_keep_blank,
			   &opt_no_transliterate, &opt_input, &opt_check, &opt_fields, &opt_upgrade,
			   &opt_preview),
	.run = run_pages,
};
