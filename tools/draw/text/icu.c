// SPDX-License-Identifier: GPL-2.0-only
/* ICU, loaded on demand: linking it would add more than lcdctl's whole run to every start. */

#include <stdlib.h>

#include "base/base.h"
#include "draw/text/icu.h"

#define WITHOUT_ICU	"some text may be backwards or unreadable, as "

#ifdef HAVE_ICU

#include <dlfcn.h>
#include <unicode/ubidi.h>
#include <unicode/uchar.h>
#include <unicode/unorm2.h>
#include <unicode/ushape.h>
#include <unicode/ustring.h>
#include <unicode/utrans.h>

#define LIBRARY		"libicui18n.so." U_ICU_VERSION_SHORT
#define REPLACEMENT	0xfffd
#define NEUTRAL		0xfffc
/* No character grows to more code units than this; U+FDFA is a phrase of 18. */
#define MOST_GROWTH	32

/* The rules named first keep apart letters that Any-Latin tells apart only by accents. */
#define TO_LATIN	u"Russian-Latin/BGN; Greek-Latin/UNGEGN; Any-Latin; Latin-ASCII;" \
			u"[[:Lm:][:M:]] Remove"

#define FUNCTIONS(each) \
	each(u_charDirection) each(u_charMirror) each(u_charType) each(u_errorName) \
	each(u_getIntPropertyValue) each(u_shapeArabic) each(u_strFromUTF32WithSub) \
	each(ubidi_close) each(ubidi_getLevelAt) each(ubidi_getLogicalIndex) each(ubidi_open) \
	each(ubidi_setLine) each(ubidi_setPara) each(unorm2_getNFCInstance) \
	each(unorm2_getNFKCInstance) each(unorm2_normalize) each(utrans_openU) \
	each(utrans_transUChars)

/* ICU's headers add its version to each name, so the names go through a second macro. */
#define STRING(name)	#name
#define DECLARE(name)	typeof(name) *name;
#define RESOLVE(name)	&& (icu.name = dlsym(library, STRING(name)))

static struct { FUNCTIONS(DECLARE) } icu;

bool icu_load(void)
{
	static bool tried, loaded;
	void *library;

	if (tried)
		return loaded;
	tried = true;
	library = dlopen(LIBRARY, RTLD_LAZY);
	loaded = library FUNCTIONS(RESOLVE);
	if (!loaded)
		warning(WITHOUT_ICU "ICU did not load (%s); install libicu" U_ICU_VERSION_SHORT,
			dlerror());
	return loaded;
}

static void check(UErrorCode status)
{
	if (U_FAILURE(status))
		fail("ICU failed with %s; is all of it installed?", icu.u_errorName(status));
}

static int32_t convert(enum icu_spelling spelling, const UChar *in, int32_t length, UChar *out,
		       int32_t size, UErrorCode *status)
{
	static UTransliterator *to_latin;
	int32_t limit = length;

	switch (spelling) {
	case ICU_COMPOSED:
		return icu.unorm2_normalize(icu.unorm2_getNFCInstance(status), in, length, out,
					    size, status);
	case ICU_EXPANDED:
		return icu.unorm2_normalize(icu.unorm2_getNFKCInstance(status), in, length, out,
					    size, status);
	case ICU_JOINED:
		return icu.u_shapeArabic(in, length, out, size,
					 U_SHAPE_LETTERS_SHAPE | U_SHAPE_TASHKEEL_RESIZE, status);
	default:
		if (!to_latin)
			to_latin = icu.utrans_openU(TO_LATIN, -1, UTRANS_FORWARD, NULL, 0, NULL,
						    status);
		memcpy(out, in, length * sizeof(*in));
		icu.utrans_transUChars(to_latin, out, &length, size, 0, &limit, status);
		return length;
	}
}

size_t icu_respell(enum icu_spelling spelling, const u32 *in, size_t length, u32 *out, size_t size)
{
	int32_t room = (length + 1) * MOST_GROWTH, units, at = 0;
	UChar *before = allocated(calloc(room, 2 * sizeof(UChar))), *after = before + room;
	UErrorCode status = U_ZERO_ERROR;
	size_t count = 0;

	icu.u_strFromUTF32WithSub(before, room, &units, (const UChar32 *)in, length, REPLACEMENT,
				  NULL, &status);
	units = convert(spelling, before, units, after, room, &status);
	check(status);
	for (; at < units && count < size; count++)
		U16_NEXT(after, at, units, out[count]);
	free(before);
	return count;
}

enum icu_kind icu_kind(u32 ch)
{
	u32 category = U_MASK(icu.u_charType(ch));

	if (category & (U_GC_M_MASK | U_GC_CF_MASK))
		return ICU_MARK;
	if (category & U_GC_ND_MASK)
		return ICU_DIGIT;
	if (icu.u_getIntPropertyValue(ch, UCHAR_IDEOGRAPHIC) ||
	    icu.u_getIntPropertyValue(ch, UCHAR_HANGUL_SYLLABLE_TYPE))
		return ICU_SYLLABLE;
	return category & U_GC_L_MASK ? ICU_LETTER : ICU_OTHER;
}

bool icu_from_right(const u32 *line, size_t length)
{
	for (size_t i = 0; i < length; i++) {
		UCharDirection direction = icu.u_charDirection(line[i]);

		if (direction == U_LEFT_TO_RIGHT)
			return false;
		if (direction == U_RIGHT_TO_LEFT || direction == U_RIGHT_TO_LEFT_ARABIC)
			return true;
	}
	return false;
}

/* One code unit a cell, so that ICU counts as we do; and no cell may end the paragraph. */
static UChar unit_for(u32 ch)
{
	if (ch < ' ' || ch > 0xffff || icu.u_charDirection(ch) == U_BLOCK_SEPARATOR)
		return NEUTRAL;
	return ch;
}

void icu_order(const u32 *line, size_t length, bool from_right, size_t first, size_t count,
	       u32 *row)
{
	UBiDi *whole = allocated(icu.ubidi_open()), *part = allocated(icu.ubidi_open());
	UChar *units = allocated(calloc(length, sizeof(*units)));
	UErrorCode status = U_ZERO_ERROR;

	for (size_t i = 0; i < length; i++)
		units[i] = unit_for(line[i]);
	icu.ubidi_setPara(whole, units, length, from_right, NULL, &status);
	icu.ubidi_setLine(whole, first, first + count, part, &status);
	for (size_t i = 0; i < count; i++) {
		int32_t from = icu.ubidi_getLogicalIndex(part, i, &status);

		check(status);
		row[i] = line[first + from];
		if (icu.ubidi_getLevelAt(part, from) & 1)
			row[i] = icu.u_charMirror(row[i]);
	}
	icu.ubidi_close(part);
	icu.ubidi_close(whole);
	free(units);
}

#else

#pragma GCC diagnostic ignored "-Wunused-parameter"

bool icu_load(void)
{
	static bool told;

	if (!told)
		warning(WITHOUT_ICU "this lcdctl was built without ICU; build it with libicu-dev");
	told = true;
	return false;
}

size_t icu_respell(enum icu_spelling spelling, const u32 *in, size_t length, u32 *out, size_t size)
{
	abort();
}

enum icu_kind icu_kind(u32 ch)
{
	abort();
}

bool icu_from_right(const u32 *line, size_t length)
{
	abort();
}

void icu_order(const u32 *line, size_t length, bool from_right, size_t first, size_t count,
	       u32 *row)
{
	abort();
}

#endif
