/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A driver for LCDproc's server. LCDd looks its functions up by name, and passes each
 * a structure whose layout differs between releases, so none of them looks inside.
 */
#ifndef AUXLCD_LCDD_H
#define AUXLCD_LCDD_H

#include <iconv.h>
#include <stdbool.h>
#include <stdio.h>

#define EXPORT	__attribute__((visibility("default")))

/* The first parameter of each function. */
#define DRIVER	__attribute__((unused)) void *driver

#define SECTION	"auxlcd"

/* LCDd exports these. */
void report(int level, const char *format, ...);
long config_get_int(const char *section, const char *key, int skip, long unset);
const char *config_get_string(const char *section, const char *key, int skip, const char *unset);

/**
 * struct frame - the screen that LCDd is drawing
 * @columns: its width
 * @rows: its height
 * @decoder: from the clients' encoding to wide characters
 * @escapes: collects what draws it; the display does the clipping and the overlaps
 */
struct frame {
	int columns;
	int rows;
	iconv_t decoder;
	FILE *escapes;
};

extern struct frame frame;

/* keys.c: the input devices that the settings name. */

void keys_configure(const char *display_path);

/* Open those that are there and not yet open. */
void keys_open(void);
void keys_close(void);

#endif
