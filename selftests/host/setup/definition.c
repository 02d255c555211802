// SPDX-License-Identifier: GPL-2.0-only
/*
 * Print what tools/setup/wiring/parameters.c defines, for comparing.
 * Usage: definition table|boards
 *        definition node|value OVERLAY [PARAMETER...]
 *        definition in-tree DIRECTORY OVERLAY [PARAMETER...]
 */

#include <stdlib.h>
#include <string.h>

#include "setup/pi/pi.h"

/* name|type|property|default|least|most|words */
static void print_table(void)
{
	static const char *const types[] = { "choice", "switch", "number", "text" };

	for (const struct param_info *info = params; info < params + PARAMS; info++) {
		printf("%s|%s|%s|%s|%ld|%ld|", info->name, types[info->type], info->property ?: "",
		       info->unset ?: "", info->least, info->most);
		for (size_t i = 0; i < info->word_count; i++)
			printf("%s%s", i ? " " : "", info->words[i]);
		putchar('\n');
	}
}

/* name|lines|light|the light's addresses */
static void print_boards(void)
{
	for_each_board(board) {
		const struct board_light *light = &boards[board].light;

		printf("%s|%d|%s|", params[board].name, boards[board].lines, light->name ?: "");
		for (int i = 0; i < LIGHT_REVISIONS && light->revisions[i].address; i++)
			printf("%#x ", light->revisions[i].address);
		putchar('\n');
	}
}

static void print_signal(const struct wiring *wiring, const struct signal_info *signal,
			 const char *chip)
{
	int count = 0;

	for_each_param(pin, signal->first, signal->last) {
		if (wiring_number(wiring, pin) < 0)
			continue;
		if (!count++)
			printf("%s-gpios", signal->name);
		printf("%s %s %ld %d", count > 1 ? "," : "", chip, wiring_number(wiring, pin),
		       wiring_is_on(wiring, signal->active_low));
	}
	if (count)
		putchar('\n');
}

/* As dump-tree prints it. */
static void print_node(const struct wiring *wiring)
{
	char chip[16] = "gpio", text[WORD_ROOM];

	if (wiring_board(wiring)->chip) {
		snprintf(chip, sizeof(chip), "gpio@%lx", wiring_number(wiring, ADDR));
		printf("compatible auxlcd,%s\n", wiring_board(wiring)->chip);
	}
	if (wiring_has_i2c_inside(wiring))
		printf("auxlcd,controller lcd@%lx\n", wiring_number(wiring, ADDR));
	if (wiring_board(wiring)->light.name)
		printf("auxlcd,backlight %s\n", wiring_board(wiring)->light.name);
	for (int i = 0; i < SIGNALS; i++)
		print_signal(wiring, &signals[i], chip);
	for_each_param(param, 0, PARAMS - 1)
		if (wiring_has_property(wiring, param) && params[param].type == SWITCH)
			puts(params[param].property);
		else if (wiring_has_property(wiring, param) && params[param].type == NUMBER)
			printf("%s %ld\n", params[param].property, wiring_number(wiring, param));
		else if (wiring_has_property(wiring, param))
			printf("%s %s\n", params[param].property,
			       text_unescape(wiring_value(wiring, param), text, NULL));
}

static struct wiring read_wiring(char **words)
{
	struct wiring wiring = { .overlay = overlay_find(*words) };

	while (*++words)
		if (!wiring_set(&wiring, *words))
			exit(2);

	return wiring;
}

int main(int argc, char **argv)
{
	bool in_tree = argc > 3 && !strcmp(argv[1], "in-tree");
	struct wiring wiring;

	if (argc < 3) {
		if (argc == 2 && !strcmp(argv[1], "boards"))
			print_boards();
		else
			print_table();
		return 0;
	}

	wiring = read_wiring(argv + 2 + in_tree);
	if (in_tree)
		puts(tree_has_wiring(argv[2], &wiring) ? "same" : "different");
	else if (!strcmp(argv[1], "node"))
		print_node(&wiring);
	else
		for_each_param(param, 0, PARAMS - 1)
			printf("%s %s\n", params[param].name, wiring_value(&wiring, param) ?: "none");

	return 0;
}
