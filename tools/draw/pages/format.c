// SPDX-License-Identifier: GPL-2.0-only
/* What follows the colon in a field. */

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

#include "base/base.h"
#include "core/charset/charset.h"
#include "draw/pages/fields.h"

#define SEPARATORS	": "
#define PRECISION_MAX	999
#define CONVERSIONS	"aAbBcCdDeFgGhHIjklmMnpPrRsStTuUVwWxXyYzZ%"

u32 take_char(const char **text)
{
	int ch = AUXLCD_UTF8_PARTIAL;
	size_t length = 0;

	while (ch == AUXLCD_UTF8_PARTIAL && (u8)(*text)[length] >= 0x80)
		ch = auxlcd_utf8_decode((const u8 *)*text, ++length);
	if (ch < 0)
		return (u8)*(*text)++;
	*text += length;
	return ch;
}

/* Take the next character if it is in @set, or else return 0. */
static char take_one_of(const char **spec, const char *set)
{
	if (!**spec || !strchr(set, **spec))
		return 0;
	return *(*spec)++;
}

/* Take a number of at most @most, or else return -1. */
static int take_number(const char **spec, unsigned long most)
{
	char *end;
	unsigned long number = strtoul(*spec, &end, 10);

	if (!isdigit((u8)**spec) || number > most)
		return -1;
	*spec = end;
	return number;
}

/* [[fill]align][sign][0][width][grouping][.precision][type] */
static bool parse_python(struct format *format, const char *spec)
{
	const char *rest = spec;
	u32 fill = *spec ? take_char(&rest) : 0;
	int width;

	format->align = take_one_of(&rest, "<>^=");
	if (format->align) {
		format->fill = fill;
		spec = rest;
	} else {
		format->align = take_one_of(&spec, "<>^=");
	}
	format->sign = take_one_of(&spec, "+- ");
	if (take_one_of(&spec, "0") && format->fill == ' ') {
		format->fill = '0';
		format->align = format->align ?: '=';
	}
	width = take_number(&spec, COLUMNS_MAX);
	format->width = MAX(width, 0);
	format->grouping = take_one_of(&spec, ",_");
	if (take_one_of(&spec, ".")) {
		format->precision = take_number(&spec, PRECISION_MAX);
		if (format->precision < 0)
			return false;
	}
	format->type = take_one_of(&spec, "sdfFeEgG%");
	return !*spec;
}

/* Take one end of a range: a number, a field in braces, or nothing. */
static bool take_range_end(struct format *format, int end, const char **spec, struct fields *fields)
{
	bool is_field = take_one_of(spec, "{");
	size_t length = strcspn(*spec, is_field ? "}" : SEPARATORS);
	const char *dots = memmem(*spec, length, "..", 2);
	bool good = true;
	char *text;

	if (dots && !is_field)
		length = dots - *spec;
	text = allocated(strndup(*spec, length));
	*spec += length;
	if (is_field) {
		good = length && take_one_of(spec, "}");
		format->range_field[end] = good ? fields_use(fields, text) : NULL;
		format->range[end] = NAN;
		good = format->range_field[end];
	} else if (length) {
		format->range[end] = value_number(text).value;
		good = !isnan(format->range[end]);
	}
	free(text);
	return good;
}

/* Take a width, or MIN..MAX. */
static bool take_meter_word(struct format *format, const char **spec, struct fields *fields)
{
	int width;

	if (**spec == '{' || memmem(*spec, strcspn(*spec, SEPARATORS), "..", 2)) {
		return take_range_end(format, 0, spec, fields) && take_one_of(spec, ".") &&
		       take_one_of(spec, ".") && take_range_end(format, 1, spec, fields);
	}
	width = take_number(spec, COLUMNS_MAX);
	format->width = width;
	return width > 0;
}

static bool parse_meter(struct format *format, const char *spec, struct fields *fields)
{
	if (format->kind == FORMAT_BAR) {
		format->range[0] = 0;
		format->range[1] = 100;
	}
	while (*(spec += strspn(spec, SEPARATORS)))
		if (!take_meter_word(format, &spec, fields) || !strchr(SEPARATORS, *spec))
			return false;
	return !isgreaterequal(format->range[0], format->range[1]);
}

enum format_kind format_take_kind(const char **spec)
{
	static const char *const names[] = {
		[FORMAT_BAR] = "bar", [FORMAT_SPARK] = "spark", [FORMAT_BIG] = "big",
	};
	size_t length = strcspn(*spec, SEPARATORS);

	for (enum format_kind kind = FORMAT_BAR; kind <= FORMAT_BIG; kind++) {
		if (length == strlen(names[kind]) && !strncasecmp(*spec, names[kind], length)) {
			*spec += length;
			take_one_of(spec, SEPARATORS);
			return kind;
		}
	}
	return FORMAT_TEXT;
}

bool format_is_meter(const struct format *format)
{
	return format->kind == FORMAT_BAR || format->kind == FORMAT_SPARK;
}

/* Each '%' must start a conversion, so that printf's %.1f and a stray % are mistakes. */
static bool is_time_format(const char *spec)
{
	if (!strchr(spec, '%'))
		return false;
	while ((spec = strchr(spec, '%'))) {
		spec += 1 + strspn(spec + 1, "-_^#EO0123456789");
		if (!take_one_of(&spec, CONVERSIONS))
			return false;
	}
	return true;
}

bool format_parse(struct format *format, const char *spec, const struct field *field,
		  struct fields *fields)
{
	const struct format empty = { .fill = ' ', .precision = -1, .range = { NAN, NAN } };
	const struct builtin *builtin = field->builtin;
	enum format_kind kind = format_take_kind(&spec);

	*format = empty;
	format->kind = kind;
	if (format_is_meter(format))
		return parse_meter(format, spec, fields);

	if (kind == FORMAT_BIG && !*spec && builtin && !strcmp(builtin->name, "time"))
		spec = "%H:%M";
	if (!builtin || !builtin->time_format || !strchr(spec, '%')) {
		if (parse_python(format, spec))
			return true;
		if (!is_time_format(spec) || !fields->fed)
			return false;
	}
	*format = empty;
	format->kind = kind;
	format->time = allocated(strdup(spec));
	return true;
}
