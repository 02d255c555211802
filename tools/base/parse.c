// SPDX-License-Identifier: GPL-2.0-only
/* Numbers and names that the user typed. */

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/base.h"

long parse_integer(const char *what, const char *text, long least, long most)
{
	char *end;
	long long value = strtoll(text, &end, strncasecmp(text, "0x", 2) ? 10 : 16);

	if (end == text || *end || value < least || value > most)
		fail_usage("%s takes a number from %ld to %ld, not '%s'", what, least, most, text);
	return value;
}

int parse_choice(const char *what, const char *text, const char *const *names, size_t count)
{
	char list[200] = "";

	for (size_t i = 0; i < count; i++) {
		const char *separator = i + 1 < count ? ", " : " or ";
		size_t used = strlen(list);

		if (!strcasecmp(text, names[i]))
			return i;
		snprintf(list + used, sizeof(list) - used, "%s%s", i ? separator : "", names[i]);
	}
	fail_usage("%s takes %s, not '%s'", what, list, text);
}

bool read_real(const char *text, double *value)
{
	char *end;

	*value = strtod(text, &end);
	/* The bound keeps every difference of two values finite, and shuts out NaN. */
	return end != text && (!*end || !strcmp(end, "%")) && fabs(*value) < 1e300;
}
