/* SPDX-License-Identifier: GPL-2.0-only */
/* The screens that 'lcdctl pages' goes through. */
#ifndef LCDCTL_ROTATION_H
#define LCDCTL_ROTATION_H

#include "text/box.h"

/**
 * struct rotation_page - a section of a pages file
 * @name: what stands in its brackets
 * @line: where, counted from 1
 * @text: what it shows, with placeholders, or NULL
 * @command: or else the shell command whose output it shows
 * @duration: for how many nanoseconds
 * @align: where its shorter rows go
 */
struct rotation_page {
	char *name;
	unsigned int line;
	char *text;
	char *command;
	u64 duration;
	enum align align;
};

/**
 * struct rotation - a pages file
 * @page: its sections
 * @count: how many there are
 * @usual: what each of them starts as
 * @goodbye: the text that is left when the program is told to stop, or NULL for the usual
 * @patience: as in struct step_back
 */
struct rotation {
	struct rotation_page *page;
	size_t count;
	struct rotation_page usual;
	char *goodbye;
	u64 patience;
};

void rotation_init(struct rotation *rotation, enum align align);
struct rotation_page *rotation_add(struct rotation *rotation);

/* Add a line to a text, which may be NULL. */
void append_line(char **text, const char *line);

/* The pages for someone who has written none. */
void rotation_add_defaults(struct rotation *rotation, unsigned int rows);

#endif
