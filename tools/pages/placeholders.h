/* SPDX-License-Identifier: GPL-2.0-only */
/* The names in braces that a page's text may hold, and their values. */
#ifndef LCDCTL_PLACEHOLDERS_H
#define LCDCTL_PLACEHOLDERS_H

#include "core/types.h"

#define PLACEHOLDER_NAMES	"{hostname}, {ip}, {time}, {date} and {temperature}"

/* The first word in braces that is none of them, or NULL. */
const char *placeholders_find_unknown(const char *text);

/* @text with the values of the moment, for the caller to free. Values are not looked into. */
char *placeholders_fill(const char *text);

bool has_temperature(void);

#endif
