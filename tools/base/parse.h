/* SPDX-License-Identifier: GPL-2.0-only */
/* Numbers and names that the user typed. */
#ifndef LCDCTL_PARSE_H
#define LCDCTL_PARSE_H

#include "core/types.h"

/* Read a finite decimal number, perhaps with a percent sign after it. */
bool read_real(const char *text, double *value);

/* These fail with a message, which calls the value @what, when it is bad. */
long parse_integer(const char *what, const char *text, long least, long most);
int parse_choice(const char *what, const char *text, const char *const *names, size_t count);

#endif
