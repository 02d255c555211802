/* SPDX-License-Identifier: GPL-2.0-only */
/* The lines of an INI file, and the values in them. */
#ifndef LCDCTL_INI_H
#define LCDCTL_INI_H

#include "base/decoder.h"
#include "core/charset/charset.h"

#define INI_LINE_MAX	8192
#define INI_BLANKS	" \t"

/* A @line of a file as UTF-8 with no blanks at its end, its @number, and the blanks at its start. */
struct ini {
	struct decoder decoder;
	bool ended;
	unsigned int number;
	int indent;
	char line[INI_LINE_MAX + AUXLCD_UTF8_MAX];
};

/* Return NULL, or the mistake for the caller to free. */
char *ini_read_line(struct ini *ini);

/* These shorten @value in place. Quotes round a value keep the spaces inside them. */
char *ini_trim(char *value);
char *ini_unquote(char *value);

/* A value that is no text and no command may have a comment after it. */
char *ini_drop_comment(char *value);

#endif
