// SPDX-License-Identifier: GPL-2.0-only
/* The text that a format makes of a value. */

#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

#include "base/base.h"
#include "core/charset/charset.h"
#include "draw/pages/fields.h"

#define USUAL_PRECISION	6

/* Whatever is cut at this length was too long for any display. */
#define TEXT_MAX	1024

size_t count_cells(const char *text)
{
	size_t cells = 0;

	while (*text)
		cells += auxlcd_char_cells(take_char(&text));
	return cells;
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

static void write_time(char text[TEXT_MAX], const char *format, const struct tm *time)
{
	if (!strftime(text, TEXT_MAX, format, time))
		*text = '\0';
}

/* Whether @format shows @part, which is a member of @time. */
static bool shows_part(const char *format, const struct tm *time, int *part)
{
	char first[TEXT_MAX], second[TEXT_MAX];
	int kept = *part;

	*part = 1;
	write_time(first, format, time);
	*part = 2;
	write_time(second, format, time);
	*part = kept;
	return strcmp(first, second);
}

bool format_shows_seconds(const struct format *format, const struct field *field)
{
	const char *time_format = format->time;
	struct tm time = field->time.parts;

	if (!time_format && !format_is_meter(format) && !format_takes_number(format, field))
		time_format = field->builtin->time_format;
	return !time_format || shows_part(time_format, &time, &time.tm_sec);
}

/* The largest part of a duration that shows takes those above it, so 65 minutes are not 05:00. */
static void carry_down(const char *format, struct tm *time)
{
	if (shows_part(format, time, &time->tm_mday))
		return;
	time->tm_hour += 24 * time->tm_mday;
	if (shows_part(format, time, &time->tm_hour))
		return;
	time->tm_min += 60 * time->tm_hour;
	if (!shows_part(format, time, &time->tm_min))
		time->tm_sec += 60 * time->tm_min;
}

/* False if the value is no time. */
static bool format_time(FILE *out, const struct format *format, const struct field *field)
{
	struct moment time = field_time(field);
	char text[TEXT_MAX];

	if (!time.kind)
		return false;
	if (time.kind == TIME_DURATION && !field->builtin)
		carry_down(format->time, &time.parts);
	write_time(text, format->time, &time.parts);
	fprintf(out, "%s%s", time.kind == TIME_DURATION && time.seconds < 0 ? "-" : "", text);
	return true;
}

/* With no type, a precision cuts the text. Only a decimal fraction is rounded to it instead. */
static bool rounds_to_precision(const struct format *format, const char *text)
{
	size_t precision = format->precision;
	const char *point = strchr(text, '.');

	return point && (size_t)(point - text) <= precision + (*text == '-') &&
	       strlen(text) > precision;
}

bool format_takes_number(const struct format *format, const struct field *field)
{
	double bare;

	if (isnan(field->number.value) || format->time || format->type == 's')
		return false;
	if (format->type)
		return true;
	if (field->builtin)
		return !field->builtin->time_format || format->width || format->precision >= 0 ||
		       format->grouping;
	/* A text such as "99 Luftballons" is a number only where the format asks for one. */
	return read_real(field->text, &bare) &&
	       (format->precision < 0 || rounds_to_precision(format, field->text));
}

bool format_lacks_value(const struct format *format, struct field *field)
{
	if (!field->known)
		return true;
	if (!format->time && is_for_text(format))
		return false;
	return isnan(field_number(field)) &&
	       (field->number.ambiguous || !*field->text || !field_has_value(field));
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
	double number = field->number.value;

	if (!format->type && format->precision < 0) {
		snprintf(text, TEXT_MAX, "%s", field->text);
		return;
	}
	if (format->type == 'd')
		snprintf(text, TEXT_MAX, "%.0f", number);
	else if (format->type == '%')
		snprintf(text, TEXT_MAX, "%.*f%%", precision, 100 * number);
	else
		snprintf(text, TEXT_MAX, conversion, precision, number);
	/* A small negative number rounds to zero, and not to minus zero. */
	if (*text == '-' && !strpbrk(text, "123456789"))
		memmove(text, text + 1, strlen(text));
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
	if (*digits == '+' || *digits == '-')
		*sign = *digits++;
	else if (format->sign != '-')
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

void format_text(FILE *out, const struct format *format, struct field *field)
{
	bool lacks = format_lacks_value(format, field);
	const char *start = lacks && field->known ? NO_VALUE : field->text;
	const char *end = strchr(start, '\0');
	char *text;

	if (format->time && !lacks && format_time(out, format, field))
		return;
	if (is_for_text(format) && !lacks && format->precision >= 0) {
		end = start;
		for (int i = 0; i < format->precision && *end; i++)
			take_char(&end);
	}
	text = allocated(strndup(start, end - start));
	/* Zeros before a text would make it look like a number. */
	if (format->fill != ' ' && format->align != '=')
		write_padded(out, format, text_side(format), "", text);
	else
		fputs(text, out);
	free(text);
}
