// SPDX-License-Identifier: GPL-2.0-only
/* What follows the colon in a field, and the text that it makes of a value. */

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

#include "base/base.h"
#include "core/charset/charset.h"
#include "draw/pages/fields.h"

#define SEPARATORS	": "
#define PRECISION_MAX	999
#define USUAL_PRECISION	6

/* Whatever is cut at this length was too long for any display. */
#define TEXT_MAX	1024

/* Take a character from a string. A byte that is no UTF-8 stands for itself. */
static u32 take_char(const char **text)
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

size_t count_cells(const char *text)
{
	size_t cells = 0;

	while (*text)
		cells += auxlcd_char_cells(take_char(&text));
	return cells;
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

/* A width, or MIN..MAX, of which either end may be left out. */
static bool parse_meter_word(struct format *format, char *word)
{
	char *dots = strstr(word, "..");
	const char *rest = word;
	int width;

	if (!dots) {
		width = take_number(&rest, COLUMNS_MAX);
		format->width = width;
		return width > 0 && !*rest;
	}
	*dots = '\0';
	if (*word && !read_real(word, &format->min))
		return false;
	return !dots[2] || read_real(dots + 2, &format->max);
}

static bool parse_meter(struct format *format, const char *spec)
{
	char *copy = allocated(strdup(spec)), *rest = copy, *word;
	bool good = true;

	if (format->kind == FORMAT_BAR) {
		format->min = 0;
		format->max = 100;
	}
	while (good && (word = strtok_r(rest, SEPARATORS, &rest)))
		good = parse_meter_word(format, word);
	free(copy);
	return good && !isgreaterequal(format->min, format->max);
}

static enum format_kind take_kind(const char **spec)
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

bool format_parse(struct format *format, const char *spec, const struct field *field)
{
	const char *usual = field->builtin ? field->builtin->time_format : NULL;

	*format = (struct format){ .fill = ' ', .precision = -1, .min = NAN, .max = NAN };
	format->kind = take_kind(&spec);
	if (format_is_meter(format))
		return parse_meter(format, spec);

	if (usual && !*spec) {
		spec = usual;
		if (format->kind == FORMAT_BIG && !strcmp(field->builtin->name, "time"))
			spec = "%H:%M";
	}
	if (!usual || !strchr(spec, '%'))
		return parse_python(format, spec);
	format->time = allocated(strdup(spec));
	return true;
}

static void write_time(char text[TEXT_MAX], const char *format, const struct tm *time)
{
	if (!strftime(text, TEXT_MAX, format, time))
		*text = '\0';
}

bool format_shows_seconds(const struct format *format, const struct field *field)
{
	char first[TEXT_MAX], second[TEXT_MAX];
	struct tm time = field->time;

	if (!format->time)
		return true;
	time.tm_sec = 0;
	write_time(first, format->time, &time);
	time.tm_sec = 1;
	write_time(second, format->time, &time);
	return strcmp(first, second);
}

bool format_takes_number(const struct format *format, const struct field *field)
{
	return !isnan(field->number) && !format->time && format->type != 's';
}

static void repeat(FILE *out, u32 ch, size_t count)
{
	char bytes[AUXLCD_UTF8_MAX];
	size_t length = auxlcd_utf8_encode(ch, bytes);

	while (count--)
		fwrite(bytes, 1, length, out);
}

/* The alignment '=' pads between @sign and @text. */
static void write_padded(FILE *out, const struct format *format, char align, const char *sign,
			 const char *text)
{
	size_t cells = strlen(sign) + count_cells(text);
	size_t spare = format->width - MIN(cells, format->width), before = 0, between = 0;

	if (align == '>')
		before = spare;
	else if (align == '^')
		before = spare / 2;
	else if (align == '=')
		between = spare;
	repeat(out, format->fill, before);
	fputs(sign, out);
	repeat(out, format->fill, between);
	fputs(text, out);
	repeat(out, format->fill, spare - before - between);
}

static void write_digits(char text[TEXT_MAX], const struct format *format,
			 const struct field *field)
{
	int precision = format->precision < 0 ? USUAL_PRECISION : format->precision;
	char conversion[] = { '%', '.', '*', format->type ?: 'g', '\0' };

	if (!format->type && format->precision < 0)
		snprintf(text, TEXT_MAX, "%s", field->text);
	else if (format->type == 'd')
		snprintf(text, TEXT_MAX, "%.0f", field->number);
	else if (format->type == '%')
		snprintf(text, TEXT_MAX, "%.*f%%", precision, 100 * field->number);
	else
		snprintf(text, TEXT_MAX, conversion, precision, field->number);
}

static void group_thousands(char *to, const char *digits, char separator)
{
	for (size_t left = strspn(digits, "0123456789"); separator && left; left--) {
		*to++ = *digits++;
		if (left > 1 && left % 3 == 1)
			*to++ = separator;
	}
	strcpy(to, digits);
}

void format_number(FILE *out, const struct format *format, const struct field *field, size_t room)
{
	char text[TEXT_MAX], grouped[2 * TEXT_MAX], sign[2] = "";
	const char *digits = text;

	write_digits(text, format, field);
	*sign = take_one_of(&digits, "+-");
	if (!*sign && format->sign != '-')
		*sign = format->sign;
	group_thousands(grouped, digits, format->grouping);

	if (format->width)
		room = MIN(room, format->width);
	if (strlen(sign) + count_cells(grouped) > room) {
		repeat(out, '#', room);
	} else {
		struct format fitted = *format;

		fitted.width = MIN(format->width, room);
		write_padded(out, &fitted, format->align ?: '>', sign, grouped);
	}
}

static bool is_for_text(const struct format *format)
{
	return !format->type || format->type == 's';
}

static char text_side(const struct format *format)
{
	if (format->align && format->align != '=')
		return format->align;
	/* Text in a number's place goes where the number would. */
	return is_for_text(format) ? '<' : '>';
}

enum align format_text_align(const struct format *format)
{
	if (text_side(format) == '^')
		return ALIGN_CENTER;
	return text_side(format) == '>' ? ALIGN_RIGHT : ALIGN_LEFT;
}

void format_text(FILE *out, const struct format *format, const struct field *field)
{
	const char *end = strchr(field->text, '\0');
	char time[TEXT_MAX], *text;

	if (format->time && field->known) {
		write_time(time, format->time, &field->time);
		fputs(time, out);
		return;
	}
	if (is_for_text(format) && field->known && format->precision >= 0) {
		end = field->text;
		for (int i = 0; i < format->precision && *end; i++)
			take_char(&end);
	}
	text = allocated(strndup(field->text, end - field->text));
	/* Zeros before a text would make it look like a number. */
	if (format->fill != ' ' && format->align != '=')
		write_padded(out, format, text_side(format), "", text);
	else
		fputs(text, out);
	free(text);
}
