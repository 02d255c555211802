// SPDX-License-Identifier: GPL-2.0-only
/* menu: let the user choose an item, and print it. */

#include <stdio.h>
#include <stdlib.h>

#include "base/base.h"
#include "commands/commands.h"
#include "commands/options/options.h"
#include "draw/dialog/dialog.h"

static struct {
	const char *title, *start;
	bool wrap, index;
	u64 timeout;
} opt;

static const struct option_spec opt_title = {
	0, "--title", "TEXT", "keep a row for this above the items", .text = &opt.title
};
static const struct option_spec opt_default = {
	0, "--default", "ITEM", "start with the mark at this item", .text = &opt.start
};
static const struct option_spec opt_go_round = {
	0, "--wrap", NULL, "go round from the last item to the first", .flag = &opt.wrap
};
static const struct option_spec opt_index = {
	0, "--index", NULL, "print the item's number, from 1", .flag = &opt.index
};
static const struct option_spec opt_timeout = {
	0, "--timeout", "SECONDS", "go back after so long without a press", .duration = &opt.timeout
};

static void add_lines_of_input(struct menu *menu)
{
	size_t size;
	const char *line = input_as_utf8(&size), *end = line + size;

	while (line < end) {
		const char *line_end = memchr(line, '\n', end - line) ?: end;

		menu_add(menu, line, line_end - line);
		line = line_end + 1;
	}
}

static int run_menu(const struct args *args)
{
	static struct menu menu;
	const struct dialog_config config = {
		.box = box_open(),
		.title = argument_as_utf8(opt.title),
		.input = input_device,
		.timeout = opt.timeout,
	};
	const char *start = argument_as_utf8(opt.start);
	const struct menu_item *item;

	menu_init(&menu, opt.wrap);
	for (int i = 0; i < args->count; i++) {
		const char *text = argument_as_utf8(args->operands[i]);

		menu_add(&menu, text, strlen(text));
	}
	if (!args->count)
		add_lines_of_input(&menu);
	if (!menu.count)
		fail("there are no items; give them as arguments, or one a line");
	if (*start && !menu_select(&menu, start, opt.index))
		fail_usage("--default takes one of the items, not '%s'", start);

	if (!dialog_run(&menu.dialog, &config))
		return EXIT_FAILURE;

	item = &menu.items[menu.selected];
	if (opt.index)
		printf("%zu", item->number);
	else
		fwrite(item->bytes, 1, item->size, stdout);
	putchar('\n');
	return EXIT_SUCCESS;
}

const struct command menu_command = {
	.name = "menu",
	.operands = "[ITEM...]",
	.most_operands = ANY_NUMBER,
	.summary = "choose an item with the buttons, and print it",
	.details = "With no ITEM, each line of standard input is one. Up, down or a knob move, and\n"
		   "enter or right chooses. Left or a long press goes back, with status 1.",
	.example = "--title Radio Jazz News Classical",
	.options = OPTIONS(&opt_title, &opt_default, &opt_go_round, &opt_index, &opt_timeout,
			   &opt_input, &opt_no_transliterate),
	.run = run_menu,
};
