/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading a pages file: INI, in which a value goes on in the lines indented below it. */
#ifndef LCDCTL_PAGES_FILE_H
#define LCDCTL_PAGES_FILE_H

#include "pages/pages.h"

/*
 * Why a file was refused. @text is for the caller to free, or NULL if there was no mistake.
 * @line counts from 1, and is 0 for the whole file.
 */
struct mistake {
	char *text;
	unsigned int line;
};

/* Add what @fd says to @pages. Warnings call the file @name. */
struct mistake pages_file_read(struct pages *pages, int fd, const char *name);

#endif
