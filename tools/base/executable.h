/* SPDX-License-Identifier: GPL-2.0-only */
/* Whether a program will load a library from LD_PRELOAD. */
#ifndef LCDCTL_EXECUTABLE_H
#define LCDCTL_EXECUTABLE_H

/* Warn if the program that execvp() finds for @name, or its interpreter, will not. */
void warn_unless_preloadable(const char *name);

#endif
