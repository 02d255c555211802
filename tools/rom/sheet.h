/* SPDX-License-Identifier: GPL-2.0-only */
/* Rows and fields, as a spreadsheet or an editor saves them. */
#ifndef LCDCTL_SHEET_H
#define LCDCTL_SHEET_H

#include "core/types.h"

#define SHEET_COLUMNS	32
/* Takes the place of a letter in a file that is not Unicode: its code page is unknown. */
#define SHEET_GARBLED	0xfffd

/**
 * struct sheet - a file, and one row of it
 * @text: all of it, decoded; the caller frees it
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

#endif
