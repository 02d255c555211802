/* SPDX-License-Identifier: GPL-2.0-only */
/* The little of ICU that lcdctl needs. Call nothing else until icu_load() has succeeded. */
#ifndef LCDCTL_ICU_H
#define LCDCTL_ICU_H

#include "core/types.h"

enum icu_spelling {
	ICU_COMPOSED,		/* letters with their marks, as one character where there is one */
	ICU_EXPANDED,		/* ligatures, squared units and the like as plain letters */
	ICU_JOINED,		/* Arabic in its positional forms */
	ICU_LATIN,		/* in ASCII letters */
};

enum icu_kind { ICU_OTHER, ICU_DIGIT, ICU_LETTER, ICU_SYLLABLE, ICU_MARK };

/* False, with one warning, if ICU is not there or was not built in. */
bool icu_load(void);

/* Write at most @size characters to @out, which may be @in, and return how many. */
size_t icu_respell(enum icu_spelling spelling, const u32 *in, size_t length, u32 *out, size_t size);

/* ICU_SYLLABLE is a Chinese character or a Korean block. */
enum icu_kind icu_kind(u32 ch);

/* Whether the first character that has a direction goes from the right. */
bool icu_from_right(const u32 *line, size_t length);

/* As visual_order(), for a @count of at least 1. */
void icu_order(const u32 *line, size_t length, bool from_right, size_t first, size_t count,
	       u32 *row);

#endif
