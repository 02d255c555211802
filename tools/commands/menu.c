// SPDX-License-Identifier: GPL-2.0-only
/* menu: let the user choose an item, and print it. */

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/base.h"
#include "base/decoder.h"
#include "commands/commands.h"
#include "commands/options/options.h"
#include "core/charset/charset.h"
#include "draw/stage/keys.h"
#include "draw/stage/stage.h"
#include "draw/widgets/menu.h"

#define INPUT_MIB	16
#define INPUT_MAX	(INPUT_MIB << 20)
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

static struct {
	bool index;
	u64 timeout;
} opt;

static const struct option_spec opt_index = {
	0, "--index", NULL, "print the item's number, from 1", .flag = &opt.index
};
static const struct option_spec opt_timeout = {
	0, "--timeout", "SECONDS", "give up after so long without a press", .duration = &opt.timeout
};

struct menu_run {
	struct stage stage;
	struct screen screen;
	struct menu menu;
	struct keys keys;
	struct event timer;
	struct menu_item *items;
	size_t count;
	bool chosen;
};

static void add_item(struct menu_run *run, const char *bytes, size_t size)
{
	run->items = grow(run->items, run->count, sizeof(*run->items));
	run->items[run->count++] = (struct menu_item){ bytes, size };
}

/* Turn UTF-16 and UTF-32 into UTF-8, which a script can use. Other items are printed as given. */
static size_t to_utf8(char **bytes, size_t size)
{
	struct decoder decoder;
	size_t length = 0;
	char *text;
	int ch;

	decoder_from_memory(&decoder, *bytes, size);
	decoder.as_terminal = true;
	ch = decoder_next(&decoder);
	if (decoder.unit == 1)
		return size;

	text = allocated(malloc(size / decoder.unit * AUXLCD_UTF8_MAX + 1));
	for (; ch != DECODER_END; ch = decoder_next(&decoder))
		length += auxlcd_utf8_encode(ch, text + length);
	free(*bytes);
	*bytes = text;
	return length;
}

static void read_items(struct menu_run *run)
{
	char *line = allocated(malloc(INPUT_MAX + 1));
	ssize_t size = read_up_to(STDIN_FILENO, line, INPUT_MAX + 1);
	char *end, line_end = '\n';

	if (size < 0)
		fail("cannot read standard input: %m");
	if (size > INPUT_MAX)
		fail("a menu holds %d MiB of items; give it fewer", INPUT_MIB);
	size = to_utf8(&line, size);
	if (!memchr(line, '\n', size))
		line_end = '\r';
	end = line + size;
	*end = line_end;
	if (!strncmp(line, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)))
		line += strlen(BYTE_ORDER_MARK);
	if (line == end)
		fail("there are no items; give them as arguments, or one a line");

	while (line < end) {
		char *newline = rawmemchr(line, line_end);
		size_t length = newline - line;

		if (length && line[length - 1] == '\r')
			length--;
		add_item(run, line, length);
		line = newline + 1;
	}
}

static void restart_timer(struct menu_run *run)
{
	if (opt.timeout)
		run->timer.due = monotonic_ns() + opt.timeout;
}

static void on_key(void *context, enum key_name key)
{
	struct menu_run *run = context;

	restart_timer(run);
	if (key == KEYS_UP || key == KEYS_DOWN) {
		menu_move(&run->menu, key == KEYS_DOWN);
		screen_changed(&run->screen);
	} else if (key == KEYS_ENTER || key == KEYS_LEFT) {
		run->chosen = key == KEYS_ENTER;
		run->stage.loop.quit = true;
	}
}

/* Status 0 would say that something was chosen. */
static void on_signal(struct stage *stage)
{
	terminal_restore();
	if (stage->signal != SIGINT)
		_exit(EXIT_FAILURE);
}

static void run_dialog(struct menu_run *run, const struct box *box)
{
	menu_init(&run->menu, box, run->items, run->count);
	run->screen.widget = &run->menu.widget;
	stage_init(&run->stage, box);
	stage_add(&run->stage, &run->screen);
	run->stage.loop.persistent = true;
	run->stage.interrupted = on_signal;
	if (box->display->kind == DISPLAY_DEVICE)
		stage_cover(&run->stage, false, false);

	/* Only now is it our turn: another menu may have had the keys. */
	run->keys.pressed = on_key;
	run->keys.context = run;
	run->keys.grab = true;
	run->keys.repeat = true;
	run->keys.warn = !terminal_open();
	run->keys.display = box->display;
	keys_listen(&run->keys, &run->stage.loop);
	terminal_listen(&run->keys);

	loop_add(&run->stage.loop, &run->timer, loop_quit, &run->stage.loop);
	restart_timer(run);
	stage_run(&run->stage);
	/* Before the cover goes, so that a menu that waits for it can grab them. */
	keys_stop(&run->keys);
}

static int run_menu(const struct args *args)
{
	static struct menu_run run;
	struct box box = box_open();
	const struct menu_item *item;

	if (box.width < 2)
		fail_usage("a menu needs two columns");
	run.keys.path = input_device;
	for (int i = 0; i < args->count; i++)
		add_item(&run, args->operands[i], strlen(args->operands[i]));
	if (!args->count)
		read_items(&run);

	run_dialog(&run, &box);
	if (!run.chosen)
		return EXIT_FAILURE;

	item = &run.items[run.menu.selected];
	if (opt.index)
		printf("%zu", run.menu.selected + 1);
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
	.details = "With no ITEM, each line of standard input is one. Up and down move, enter\n"
		   "chooses, and left gives up, with status 1.",
	.example = "Jazz News Classical",
	.options = OPTIONS(&opt_index, &opt_timeout, &opt_input, &opt_no_transliterate),
	.run = run_menu,
};
