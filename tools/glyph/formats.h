/* SPDX-License-Identifier: GPL-2.0-only */
/* The formats of glyph files. Each tells by the content whether a file is its own. */
#ifndef LCDCTL_FORMATS_H
#define LCDCTL_FORMATS_H

#include "glyph/glyph-set.h"

enum glyph_match { GLYPH_OTHER_FORMAT, GLYPH_GOOD, GLYPH_BAD };

/* These take the file's bytes. */
enum glyph_match glyph_parse_picture(struct glyph_set *set, const u8 *bytes, size_t size);
enum glyph_match glyph_parse_raw_pbm(struct glyph_set *set, const u8 *bytes, size_t size);

/* These take printable UTF-8, with '\n' for line ends. Only the first sees tabs. */
enum glyph_match glyph_parse_sheet(struct glyph_set *set, const char *text);
enum glyph_match glyph_parse_pbm(struct glyph_set *set, const char *text);
enum glyph_match glyph_parse_bdf(struct glyph_set *set, const char *text);
enum glyph_match glyph_parse_lcd4linux(struct glyph_set *set, const char *text);
enum glyph_match glyph_parse_source(struct glyph_set *set, const char *text);
enum glyph_match glyph_parse_art(struct glyph_set *set, const char *text);
enum glyph_match glyph_parse_grid(struct glyph_set *set, const char *text);
enum glyph_match glyph_parse_list(struct glyph_set *set, const char *text);

#endif
