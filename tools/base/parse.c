// SPDX-License-Identifier: GPL-2.0-only
/* Numbers and names that the user typed. */

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/param.h>

#include "base/base.h"

bool starts_with(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

long parse_integer(const char *what, const char *text, long least, long most)
{
	char *end;
	long long value = strtoll(text, &end, strncasecmp(text, "0x", 2) ? 10 : 16);

	if (end != text && !*end && value >= least && value <= most)
		return value;
	if (most == INT_MAX && value <= most)
		fail_usage("%s takes a whole number from %ld up, not '%s'", what, least, text);
	fail_usage("%s takes a number from %ld to %ld, not '%s'", what, least, most, text);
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

/* How many letters must be added, dropped, changed or swapped to turn @a into @b, up to @most. */
static size_t edit_distance(const char *a, const char *b, size_t most)
{
	size_t fewest;

	for (; *a && tolower((u8)*a) == tolower((u8)*b); a++)
		b++;
	if (!*a || !*b)
		return MIN(strlen(a) + strlen(b), most);
	if (most <= 1)
		return most;

	fewest = edit_distance(a + 1, b + 1, most - 1);
	fewest = edit_distance(a + 1, b, fewest);
	fewest = edit_distance(a, b + 1, fewest);
	if (a[0] == b[1] && a[1] == b[0])
		fewest = edit_distance(a + 2, b + 2, fewest);
	return fewest + 1;
}

void nearest_offer(struct nearest *nearest, const char *name)
{
	size_t too_far = nearest->name ? nearest->distance : (strlen(name) > 6 ? 3 : 2);
	size_t distance = edit_distance(nearest->typed, name, too_far);

	if (distance < too_far) {
		nearest->name = name;
		nearest->distance = distance;
	}
}
