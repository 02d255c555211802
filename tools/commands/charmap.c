// SPDX-License-Identifier: GPL-2.0-only
/* charmap: page through the ROM, or find out which one it is. */

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "ask.h"
#include "charmap.h"
#include "commands.h"
#include "pace.h"
#include "update.h"

#define FIRST_CODE	0x10
#define CODES		0x100
#define ESC		0x1b
#define LABEL_WIDTH	3

/* Print what @code is in @rom, for comparison with the panel. */
static void print_code(FILE *out, enum auxlcd_rom rom, u8 code)
{
	char bytes[AUXLCD_UTF8_MAX];
	size_t length = auxlcd_utf8_encode(auxlcd_rom_char(rom, code) ?: ' ', bytes);

	fprintf(out, " %.*s", (int)length, bytes);
}

static void put_codes(struct update *update, unsigned int row, const char *label,
		      const u8 *codes, size_t count)
{
	update_row(update, row, NULL, 0);
	update_move(update, row);
	update_printf(update, "%s%s%.*s%s", label, USE_ROM_CODES, (int)count, (const char *)codes,
		      USE_UTF8);
}

static enum auxlcd_rom configured_rom(const struct display *display)
{
	char name[SETTING_MAX];

	if (!display_get(display, "rom", name))
		return AUXLCD_ROM_A00;
	return parse_choice("the driver's rom", name, auxlcd_rom_names, AUXLCD_ROMS);
}

/* Fill the screen with codes from @code on, and return the next one. */
static unsigned int show_page(const struct area *area, unsigned int code)
{
	enum auxlcd_rom rom = configured_rom(area->display);
	unsigned int per_row = 16;
	struct update update;

	while (per_row > 1 && LABEL_WIDTH + per_row > area->width)
		per_row /= 2;
	update_begin(&update, area);
	for (unsigned int row = 0; row < area->rows; row++) {
		char label[16] = "";
		size_t count = 0;
		u8 codes[16];

		if (code < CODES) {
			snprintf(label, sizeof(label), "%02X ", code);
			fputs(label, stderr);
		}
		for (; count < per_row && code < CODES; code++) {
			/* The one code that cannot be sent as text. */
			codes[count++] = code == ESC ? ' ' : code;
			print_code(stderr, rom, codes[count - 1]);
		}
		if (count)
			fputc('\n', stderr);
		put_codes(&update, row, label, codes, count);
	}
	update_send(&update);
	return code;
}

enum auxlcd_rom identify_rom(struct display *display)
{
	/* No two ROMs agree on both of the first two. */
	static const u8 telling[] = { 0xb1, 0xe0, 0xb6, 0x5c };
	struct area area = area_whole(display);
	struct update update;

	update_begin(&update, &area);
	for (unsigned int row = 0; row < area.rows; row++)
		put_codes(&update, row, "", telling, row ? 0 : sizeof(telling));
	update_send(&update);

	fputs("The panel shows four characters.\n", stderr);
	for (enum auxlcd_rom rom = 0; rom < AUXLCD_ROM_ASCII; rom++) {
		fprintf(stderr, "  %d) ", rom + 1);
		for (size_t i = 0; i < sizeof(telling); i++)
			print_code(stderr, rom, telling[i]);
		fputc('\n', stderr);
	}
	fprintf(stderr, "  %d)  none of these\n", AUXLCD_ROM_ASCII + 1);
	return ask_number("Which are they?", AUXLCD_ROMS) - 1;
}

static void name_rom(struct display *display)
{
	enum auxlcd_rom rom = identify_rom(display);
	const char *name = auxlcd_rom_names[rom];
	FILE *out = display->fd == STDOUT_FILENO ? stderr : stdout;

	if (rom == AUXLCD_ROM_ASCII)
		fputs("The ROM is not a known one; 'ascii' is right for any.\n", out);
	else
		fprintf(out, "The ROM is %s.\n", name);

	if (display->kind == DISPLAY_DEVICE && rom == configured_rom(display))
		fputs("The driver is set to it.\n", out);
	else
		fprintf(out, "Use it now with '%s %s', and for good with 'sudo lcdctl setup --write rom=%s'.\n",
			display->kind == DISPLAY_DIRECT ? "--rom" : "lcdctl rom", name, name);
}

static void page_through(const struct area *area, const struct args *args)
{
	bool timed = args->value[OPT_INTERVAL] || !isatty(STDIN_FILENO);
	unsigned int code = FIRST_CODE;
	struct pace pace;
	char answer[2];

	pace_start(&pace, args, 2);
	while ((code = show_page(area, code)) < CODES) {
		if (timed)
			pace_wait(&pace);
		else if (!ask_line("Enter for more, q to stop:", answer, sizeof(answer)) ||
			 *answer == 'q')
			break;
	}
}

int cmd_charmap(const struct args *args)
{
	struct area area = area_open(args);

	if (args->count && args->value[OPT_IDENTIFY])
		fail_usage("--identify takes no code");
	if (args->count)
		show_page(&area, parse_integer("CODE", args->operands[0], FIRST_CODE, CODES - 1));
	else if (args->value[OPT_IDENTIFY])
		name_rom(area.display);
	else
		page_through(&area, args);
	return EXIT_SUCCESS;
}
