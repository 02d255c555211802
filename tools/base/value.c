// SPDX-License-Identifier: GPL-2.0-only
/* What a text from a sensor or a program is as a number, as a time, and as true or false. */

#include <ctype.h>
#include <math.h>
#include <stdlib.h>

#include "base/base.h"
#include "base/value.h"

#define DIGITS		"0123456789"
#define SEPARATORS	".,'_ "
#define MINUS_SIGN	"\u2212"
#define DIGITS_MAX	320

/* Below this, every difference of two numbers is finite. */
#define NUMBER_LIMIT	1e300

/* As Unix times, these are in 2001, in 1973 if counted in milliseconds, and in 5138 likewise. */
#define UNIX_SECONDS_LEAST	1e9
#define UNIX_MS_LEAST		1e11
#define UNIX_MS_LIMIT		1e14

static bool is_one_of(const char *text, const char *const *words)
{
	for (; *words; words++)
		if (!strcasecmp(text, *words))
			return true;
	return false;
}

bool value_is_none(const char *text)
{
	static const char *const words[] = {
		"unavailable", "unknown", "undefined", "null", "(null)", "nil", "none", "(none)",
		"n/a", "na", "nan", "-nan", "inf", "-inf", "infinity", "-infinity", "--", NULL
	};

	/* A sensor that has failed may still print its unit, as in "nan °C". */
	return is_one_of(text, words) || (starts_with(text, "nan") && !isalnum((u8)text[3]));
}

bool value_is_true(const char *text)
{
	static const char *const words[] = { "", "false", "off", "no", "[]", "{}", NULL };

	return !is_one_of(text, words) && value_number(text).value != 0;
}

/* strspn() would first build a table, which takes longer than a whole number does here. */
static size_t count_digits(const char *text)
{
	size_t count = 0;

	while (text[count] >= '0' && text[count] <= '9')
		count++;
	return count;
}

/* The length of the digits at @text, with the single separators between them. */
static size_t digits_length(const char *text)
{
	size_t length = count_digits(text);

	while (text[length] && strchr(SEPARATORS, text[length]) && isdigit((u8)text[length + 1]))
		length += 1 + count_digits(text + length + 1);
	return length;
}

/* Whether @length bytes are digits in threes, with the same separator throughout. */
static bool is_grouped(const char *text, size_t length)
{
	size_t first = count_digits(text);

	if (!first || first > 3 || *text == '0')
		return false;
	for (size_t at = first; at < length; at += 4)
		if (text[at] != text[first] || count_digits(text + at + 1) != 3)
			return false;
	return true;
}

/* Where the decimal point is, or else @length. It is the last separator, and alone of its kind. */
static size_t find_point(const char *text, size_t length)
{
	size_t last = length;

	while (last && isdigit((u8)text[last - 1]))
		last--;
	if (!last-- || !strchr(".,", text[last]) || memchr(text, text[last], last))
		return length;
	return last;
}

/* Whether the digits before the decimal point are plain, or plainly grouped. */
static bool is_whole_part(const char *text, size_t length)
{
	size_t first = count_digits(text);

	/* Four groups with dots between them are an IP address. */
	if (text[first] == '.' && length - first == 3 * strlen(".255") && text[length] != ',')
		return false;
	return first == length || is_grouped(text, length);
}

/* A unit has no digits but a power, as m3 has. A remark in parentheses may follow it. */
static bool is_unit(const char *text)
{
	size_t length = strcspn(text, "("), plain = strcspn(text, DIGITS "(");

	if (!length)
		return true;
	if (!isalpha((u8)*text) && (u8)*text < 0x80 && !strchr("%'\"$/", *text))
		return false;
	return plain == length ||
	       (plain + 1 == length && strchr("23", text[plain]) && text[plain - 1] == 'm');
}

/* The length of an exponent such as "e-3" at @text, or 0. */
static size_t exponent_length(const char *text)
{
	size_t head, digits;

	if (tolower((u8)*text) != 'e')
		return 0;
	head = text[1] == '+' || text[1] == '-' ? 2 : 1;
	digits = count_digits(text + head);
	return digits ? head + digits : 0;
}

static struct number read_unsigned(const char *text)
{
	size_t length = digits_length(text), point = find_point(text, length), used = 0;
	struct number number = { .value = NAN, .unit = "" };
	const char *rest = text + length;
	char plain[DIGITS_MAX];
	size_t exponent;

	if (point == length && *rest == '.')
		rest++;
	exponent = exponent_length(rest);
	if (!length || length + exponent >= sizeof(plain) || !is_whole_part(text, point))
		return number;
	number.unit = rest + exponent + strspn(rest + exponent, " ");
	if (*number.unit && !is_unit(number.unit))
		return number;
	number.ambiguous = point < length && text[point] == ',' && is_grouped(text, length);
	if (number.ambiguous)
		return number;

	for (size_t i = 0; i < length; i++)
		if (i == point || isdigit((u8)text[i]))
			plain[used++] = i == point ? '.' : text[i];
	memcpy(plain + used, rest, exponent);
	plain[used + exponent] = '\0';
	number.value = strtod(plain, NULL);
	return number;
}

struct number value_number(const char *text)
{
	struct number number = { .unit = "" };
	bool negative = true;
	char *end = NULL;

	text += strspn(text, " ");
	if (starts_with(text, MINUS_SIGN))
		text += strlen(MINUS_SIGN);
	else if (*text == '-' || *text == '+')
		negative = *text++ == '-';
	else
		negative = false;

	/* vcgencmd gives its flags in hexadecimal. */
	if (!strncasecmp(text, "0x", 2))
		number.value = strtod(text, &end);
	if (!end || *end)
		number = read_unsigned(text);
	if (number.value >= NUMBER_LIMIT)
		number.value = NAN;
	if (negative && number.value != 0)
		number.value = -number.value;
	return number;
}

static const char *skip_to_letter(const char *unit)
{
	while (*unit && *unit != '(' && !isalpha((u8)*unit))
		unit++;
	return *unit == '(' ? "" : unit;
}

bool units_agree(const struct number *a, const struct number *b)
{
	const char *x = skip_to_letter(a->unit), *y = skip_to_letter(b->unit);

	if (!*x || !*y)
		return true;
	while (*x && tolower((u8)*x) == tolower((u8)*y)) {
		x = skip_to_letter(x + 1);
		y = skip_to_letter(y + 1);
	}
	return !*x && !*y;
}

struct moment moment_from_unix(time_t seconds)
{
	struct moment moment = { .kind = TIME_DATE, .seconds = seconds, .precision = 1 };

	if (!localtime_r(&seconds, &moment.parts))
		moment.kind = TIME_NONE;
	return moment;
}

struct moment moment_from_seconds(long long seconds)
{
	struct moment moment = { .kind = TIME_DURATION, .seconds = seconds, .precision = 1 };
	time_t length = llabs(seconds);

	if (seconds >= UNIX_SECONDS_LEAST)
		return moment_from_unix(seconds < UNIX_MS_LEAST ? seconds : seconds / 1000);
	gmtime_r(&length, &moment.parts);
	moment.parts.tm_mday = length / SECONDS_A_DAY;
	return moment;
}

/* Take @before, then from @least to @most digits. -1 if they are not there. */
static int take_digits(const char **text, const char *before, size_t least, size_t most)
{
	size_t skipped = strlen(before), count;
	int number = 0;

	if (strncmp(*text, before, skipped))
		return -1;
	count = count_digits(*text + skipped);
	if (count < least)
		return -1;
	for (*text += skipped; count && most; count--, most--)
		number = 10 * number + *(*text)++ - '0';
	return number;
}

/* Take H:MM or H:MM:SS, with @colon between the parts, and perhaps a fraction or "pm". */
static bool take_clock(const char **text, const char *colon, struct moment *moment)
{
	int hour = take_digits(text, "", 1, 2), minute = take_digits(text, colon, 2, 2);
	int second = take_digits(text, colon, 2, 2);
	const char *half;

	moment->precision = second < 0 ? 60 : 1;
	if (second < 0)
		second = 0;
	else if (**text == '.' || **text == ',')
		*text += 1 + count_digits(*text + 1);
	half = *text + strspn(*text, " ");
	if (hour >= 1 && hour <= 12 && (!strcasecmp(half, "am") || !strcasecmp(half, "pm"))) {
		hour = hour % 12 + (tolower((u8)*half) == 'p' ? 12 : 0);
		*text = half + 2;
	}
	moment->parts.tm_hour = hour;
	moment->parts.tm_min = minute;
	moment->parts.tm_sec = second;
	moment->seconds = 3600 * hour + 60 * minute + second;
	return hour >= 0 && minute >= 0 && minute < 60 && second <= 60 &&
	       moment->seconds <= SECONDS_A_DAY;
}

/* Take YYYY-MM-DD, with @dash between the parts. */
static bool take_date(const char **text, const char *dash, struct tm *parts)
{
	struct tm normal;

	parts->tm_year = take_digits(text, "", 4, 4) - 1900;
	parts->tm_mon = take_digits(text, dash, 2, 2) - 1;
	parts->tm_mday = take_digits(text, dash, 2, 2);
	normal = *parts;
	timegm(&normal);
	return parts->tm_year >= 0 && normal.tm_mon == parts->tm_mon &&
	       normal.tm_mday == parts->tm_mday;
}

/* ISO 8601, in its extended or its basic form. With no zone it is local time. */
static struct moment read_date(const char *text)
{
	bool basic = count_digits(text) == 8;
	struct moment given = { .precision = SECONDS_A_DAY }, moment = { .kind = TIME_NONE };
	struct tm zone = { 0 };

	if (!take_date(&text, basic ? "" : "-", &given.parts))
		return moment;
	if (*text && (!strchr("Tt ", *text++) || !take_clock(&text, basic ? "" : ":", &given)))
		return moment;
	given.parts.tm_isdst = -1;
	if (!*text)
		moment = moment_from_unix(mktime(&given.parts));
	else if (!strcmp(text, " UTC") || ((text = strptime(text, " %z", &zone)) && !*text))
		moment = moment_from_unix(timegm(&given.parts) - zone.tm_gmtoff);
	moment.precision = given.precision;
	return moment;
}

struct moment value_time(const char *text)
{
	static const char *const seconds[] = { "", "s", "sec", "secs", "seconds", NULL };
	struct number number = value_number(text);
	struct moment moment = { .kind = TIME_OF_DAY };
	const char *rest = text;

	if (fabs(number.value) < UNIX_MS_LIMIT && is_one_of(number.unit, seconds))
		return moment_from_seconds(number.value);
	if (take_clock(&rest, ":", &moment) && !*rest)
		return moment;
	return isdigit((u8)*text) ? read_date(text) : (struct moment){ .kind = TIME_NONE };
}
