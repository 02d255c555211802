// SPDX-License-Identifier: GPL-2.0-only
/* charmap: page through the ROM, or find out which one it is. */

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/base.h"
#include "commands/commands.h"
#include "commands/options/options.h"
#include "draw/text/text.h"
#include "formats/rom/rom.h"
#include "setup/diagnose/diagnose.h"

#define FIRST_CODE	0x10
#define CODES		0x100
#define ESC		0x1b
#define LABEL_WIDTH	3

static struct {
	bool identify;
	bool table;
} opt;

static const struct option_spec opt_identify = {
	0, "--identify", NULL, "ask what the panel shows, and name its ROM", .flag = &opt.identify
};
static const struct option_spec opt_table = {
	0, "--table", NULL, "print the table in use, as a file for 'lcdctl rom'", .flag = &opt.table
};

/* Fill the screen with codes from @code on, and return the next one. */
static unsigned int show_page(const struct box *box, unsigned int code)
{
	const struct auxlcd_rom_table *rom = display_rom_table(box->display);
	unsigned int per_row = 16;
	struct escapes escapes;

	while (per_row > 1 && LABEL_WIDTH + per_row > box->width)
		per_row /= 2;
	escapes_begin(&escapes, box);
	for (unsigned int row = 0; row < box->height; row++) {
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
		put_codes(&escapes, row, label, codes, count);
	}
	escapes_send(&escapes);
	return code;
}

static void name_rom(struct display *display)
{
	enum auxlcd_rom rom = identify_rom(display);
	const char *name = auxlcd_rom_names[rom];
	FILE *out = display->writer.fd == STDOUT_FILENO ? stderr : stdout;

	if (rom == AUXLCD_ROM_ASCII)
		fputs("The ROM is not a known one; 'ascii' is right for any, and 'lcdctl charmap --table' starts a table for this one.\n",
		      out);
	else
		fprintf(out, "The ROM is %s.\n", name);

	if (display->kind == DISPLAY_DEVICE && display_rom_table(display) == &auxlcd_rom_tables[rom])
		fputs("The driver is set to it.\n", out);
	else
		fprintf(out, "Use it now with '%s %s', and for good with 'sudo lcdctl setup --write rom=%s'.\n",
			display->kind == DISPLAY_DIRECT ? "--rom" : "lcdctl rom", name, name);
}

static void page_through(const struct box *box)
{
	bool timed = frame_options.interval || !isatty(STDIN_FILENO);
	unsigned int code = FIRST_CODE;
	struct frame_clock clock;
	char answer[2];

	frame_clock_start(&clock, 2);
	while ((code = show_page(box, code)) < CODES) {
		if (timed)
			frame_clock_wait(&clock);
		else if (!ask_line("Enter for more, q to stop:", answer, sizeof(answer)) ||
			 *answer == 'q')
			break;
	}
}

static int run_charmap(const struct args *args)
{
	struct box box = box_open();

	if (args->count && opt.identify)
		fail_usage("--identify takes no code");
	if (args->count || opt.identify)
		options_refuse(OPTIONS(&opt_table), "a code or --identify cannot go with");
	if (opt.table)
		rom_file_print(display_rom_table(box.display));
	else if (args->count)
		show_page(&box, parse_integer("CODE", args->operands[0], FIRST_CODE, CODES - 1));
	else if (opt.identify)
		name_rom(box.display);
	else
		page_through(&box);
	return EXIT_SUCCESS;
}

const struct command charmap_command = {
	.name = "charmap",
	.operands = "[CODE]",
	.most_operands = 1,
	.summary = "page through the ROM, or identify it",
	.example = "0xb0",
	.options = OPTIONS(&opt_identify, &opt_table, &opt_interval),
	.run = run_charmap,
};
