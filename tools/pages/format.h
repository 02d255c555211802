/* SPDX-License-Identifier: GPL-2.0-only */
/* What follows the colon in a field, and the text that it makes of a value. */
#ifndef LCDCTL_FORMAT_H
#define LCDCTL_FORMAT_H

#include <stdio.h>

#include "pages/fields.h"
#include "text/box.h"

#define FORMAT_EXAMPLES	"5.1f, >8, bar:10:0..255, spark, big, or %H:%M for a time"

enum format_kind { FORMAT_TEXT, FORMAT_BAR, FORMAT_SPARK, FORMAT_BIG };

/**
 * struct format - a field's format; from @fill to @type it is Python's
 * @kind: what draws the value
 * @fill: the character that pads it
 * @align: one of "<>^=", or 0
 * @sign: one of "+- ", or 0
 * @width: in cells, or 0
 * @grouping: what goes between the thousands, or 0
 * @precision: decimals, digits or characters, or -1
 * @type: one of "sdfFeEgG%", or 0
 * @time: in place of those, a format for strftime(), or NULL
 * @min: the start of a meter's range, or NAN
 * @max: its end, or NAN
 */
struct format {
	enum format_kind kind;
	u32 fill;
	char align;
	char sign;
	unsigned int width;
	char grouping;
	int precision;
	char type;
	char *time;
	double min;
	double max;
};

/* False if @spec, which may be empty, is no format for @field. */
bool format_parse(struct format *format, const char *spec, const struct field *field);

bool format_is_meter(const struct format *format);
bool format_takes_number(const struct format *format, const struct field *field);

/* Whether the text can change within a minute. */
bool format_shows_seconds(const struct format *format, const struct field *field);

/* Write a number, padded to the width. One that is longer than that or than @room becomes #s. */
void format_number(FILE *out, const struct format *format, const struct field *field, size_t room);

/* Write any other value. Spaces are left to the box that it goes in, which has this alignment. */
void format_text(FILE *out, const struct format *format, const struct field *field);
enum align format_text_align(const struct format *format);

/* The cells that the UTF-8 in @text takes. */
size_t count_cells(const char *text);

#endif
