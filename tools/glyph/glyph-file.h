/* SPDX-License-Identifier: GPL-2.0-only */
/* Glyphs in the forms that people keep them, told apart by content. */
#ifndef LCDCTL_GLYPH_FILE_H
#define LCDCTL_GLYPH_FILE_H

#include "glyph/glyph-set.h"

#define GLYPH_FILE_MAX	(1024 * 1024)

/*
 * Fill @set with the frames in a file's bytes that are called @name, or with all
 * for NULL. False, with a problem, if there are none or the file is bad.
 */
bool glyph_file_parse(struct glyph_set *set, const void *bytes, size_t size, const char *name);

#endif
