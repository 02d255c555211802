/* SPDX-License-Identifier: GPL-2.0-only */
/* ROM tables, and their files. */
#ifndef LCDCTL_ROM_H
#define LCDCTL_ROM_H

#include "core/charset/charset.h"
#include "core/types.h"
#include "display/display.h"

/* sheet.c: rows and fields, as a spreadsheet or an editor saves them. */

#define SHEET_COLUMNS	32

/**
 * struct sheet - a file, and one row of it
 * @text: all of it, decoded, with DECODER_BAD for a NUL too; the caller frees it
 * @next: the start of the next row
 * @separator: between fields, or 0 while each row is to show its own
 * @row_separator: that of this row
 * @line: where this row starts, from 1
 * @lines: how many come before @next
 * @fields: how many this row has, up to the last that is not empty
 * @field: this row's, in UTF-8 and without quotes or blanks around them; "" past its end
 */
struct sheet {
	char *text;
	char *next;
	char separator;
	char row_separator;
	unsigned int line;
	unsigned int lines;
	int fields;
	const char *field[SHEET_COLUMNS];
};

void sheet_open(struct sheet *sheet, const void *bytes, size_t size);

/* False at the end of the file. */
bool sheet_next_row(struct sheet *sheet);

/* rom-file.c: a ROM's table as a file, which docs/characters.md describes. */

#define ROM_FILE_MAX	(256 * 1024)

/* The table as the driver takes it; or the @problem, in ASCII, and its @line, from 1. */
struct rom_file {
	char text[AUXLCD_CUSTOM_ROM_TEXT_MAX];
	unsigned int line;
	char problem[200];
};

bool rom_file_parse(struct rom_file *file, const void *bytes, size_t size);

/* Print @table as such a file, with a row for every code. */
void rom_file_print(const struct auxlcd_rom_table *table);

/* rom-table.c: the table of the character ROM that a display is set to. */

/* A built-in table or the custom one; a00's if the display cannot say. Valid until the next call. */
const struct auxlcd_rom_table *display_rom_table(const struct display *display);

#endif
