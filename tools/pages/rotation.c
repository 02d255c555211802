// SPDX-License-Identifier: GPL-2.0-only
/* The screens that 'lcdctl pages' goes through. */

#include <stdio.h>
#include <stdlib.h>

#include "base/fail.h"
#include "base/clock.h"
#include "pages/placeholders.h"
#include "pages/rotation.h"

void rotation_init(struct rotation *rotation, enum align align)
{
	*rotation = (struct rotation){
		.usual = { .duration = 5 * NS_PER_SECOND, .align = align },
		.patience = 15 * NS_PER_SECOND,
	};
}

struct rotation_page *rotation_add(struct rotation *rotation)
{
	rotation->page = allocated(reallocarray(rotation->page, rotation->count + 1, sizeof(*rotation->page)));
	rotation->page[rotation->count] = rotation->usual;
	return &rotation->page[rotation->count++];
}

void append_line(char **text, const char *line)
{
	size_t length = *text ? strlen(*text) : 0;

	*text = allocated(realloc(*text, length + strlen(line) + 2));
	sprintf(*text + length, length ? "\n%s" : "%s", line);
}

void rotation_add_defaults(struct rotation *rotation, unsigned int rows)
{
	const char *const lines[] = {
		"{hostname}", "{ip}", "{time}", has_temperature() ? "{temperature}" : "{date}",
	};

	for (size_t i = 0; i < ARRAY_SIZE(lines); i++) {
		if (i % rows == 0)
			rotation_add(rotation);
		append_line(&rotation->page[rotation->count - 1].text, lines[i]);
	}
}
