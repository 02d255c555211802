/* SPDX-License-Identifier: GPL-2.0-only */
/* The part that is the same in each command that sets one thing, or prints it. */
#ifndef LCDCTL_SETTINGS_H
#define LCDCTL_SETTINGS_H

#include "commands/options/display.h"

#define LEVEL_MAX	255

/* Each returns the exit status, or fails with a message. */
int print_setting(const struct args *args, const char *name);
int set_number(const struct display *display, const char *name, int number);

/* Set it to the operand, which must be one of @names, or with none print it. */
int choose(const struct args *args, const char *name, const char *const *names, size_t count);

#endif
