/* SPDX-License-Identifier: GPL-2.0-only */
/* What a text from a sensor or a program is as a number, as a time, and as true or false. */
#ifndef LCDCTL_VALUE_H
#define LCDCTL_VALUE_H

#include <time.h>

#include "core/types.h"

#define SECONDS_A_DAY	86400

/* What to say of a number that is ambiguous. */
#define TWO_WAYS	"can be read two ways; write it as 1234 or as 1.234"

/**
 * struct number - a text as a number
 * @value: NAN if it is none
 * @unit: what follows it in the text, which may be empty
 * @ambiguous: it is none as its comma may or may not be a decimal point
 */
struct number {
	double value;
	const char *unit;
	bool ambiguous;
};

enum time_kind { TIME_NONE, TIME_DURATION, TIME_OF_DAY, TIME_DATE };

/**
 * struct moment - a text as a time
 * @kind: what it tells
 * @seconds: the duration, or those since midnight, or those since 1970
 * @precision: the seconds in its last part: 1, 60 or SECONDS_A_DAY
 * @parts: in local time; a duration has no sign here, and its days are in tm_mday
 */
struct moment {
	enum time_kind kind;
	long long seconds;
	int precision;
	struct tm parts;
};

/* Whether @text is one of the words for a missing reading, such as "unavailable". */
bool value_is_none(const char *text);

bool value_is_true(const char *text);
struct number value_number(const char *text);
struct moment value_time(const char *text);

/* A duration, or if @seconds is that large a Unix time. */
struct moment moment_from_seconds(long long seconds);
struct moment moment_from_unix(time_t seconds);

/* False only if both have a unit and those differ in their letters, as W and kW do. */
bool units_agree(const struct number *a, const struct number *b);

#endif
