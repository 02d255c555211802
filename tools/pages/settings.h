/* SPDX-License-Identifier: GPL-2.0-only */
/* The keys of a pages file, and the values of those that take one line. */
#ifndef LCDCTL_SETTINGS_H
#define LCDCTL_SETTINGS_H

#include "pages/pages.h"

/* Where a key may stand. */
#define KEY_AT_TOP	BIT(0)
#define KEY_IN_PAGE	BIT(1)
/* It may be given more than once. */
#define KEY_REPEATS	BIT(2)
/* Its value goes on in the lines below it, as rows of a template or as a command. */
#define KEY_HAS_ROWS	BIT(3)
#define KEY_HAS_SHELL	BIT(4)
/* It is a key even among those lines. No new key may be, or stored files would change. */
#define KEY_MAY_INDENT	BIT(5)

enum key {
	KEY_TEXT,
	KEY_COMMAND,
	KEY_SECONDS,
	KEY_ALIGN,
	KEY_WHEN,
	KEY_ON,
	KEY_EVERY,
	KEY_BACKLIGHT,
	KEY_COLOR,
	KEY_VERSION,
	KEY_GOODBYE,
	KEY_STEP_BACK,
	KEY_FEED,
	KEY_EXPIRE,
	KEY_NONE,
};

#define PAGE_KEYS	"text or command, seconds, align, when, on, every, backlight and color"

extern const struct key_spec {
	const char *name;
	unsigned int flags;
} keys[KEY_NONE];

/* Take a value of one line, which it may change. Return NULL, or the mistake, to be freed. */
char *setting_parse(struct pages *pages, struct page *page, enum key key, char *value);

#endif
