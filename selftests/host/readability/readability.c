// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: readability check|bench CORPUS
 * Fill screens with a language's messages and dates, send each to the driver's core as echo
 * would and as lcdctl would, and count those that are readable.
 */
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unicode/udat.h>
#include <unicode/ustring.h>
#include <unicode/utrans.h>
#include <unistd.h>

#include "base/base.h"
#include "core/charset/charset.h"
#include "judge.h"
#include "draw/stage/stage.h"

#define MOST_SCREENS	1000
#define MS_A_DAY	86400000.0

enum way { ECHO, LCDCTL, WAYS };

static const struct auxlcd_geometry sizes[] = {
	{ .columns = 16, .rows = 2, .chips = 1 }, { .columns = 20, .rows = 4, .chips = 1 },
};

static const struct language {
	const char *name, *locale;
	double target[ARRAY_SIZE(sizes)];	/* for echo; for lcdctl it is always 100 */
	const UChar *respelling;
} languages[] = {
	{ "Czech", "cs", { 100, 100 }, NULL },
	{ "French", "fr", { 100, 100 }, NULL },
	{ "German", "de", { 100, 100 }, NULL },
	{ "Polish", "pl", { 100, 100 }, NULL },
	{ "Turkish", "tr", { 100, 100 }, NULL },
	{ "Vietnamese", "vi", { 100, 100 }, NULL },
	/* There is no Japanese without Chinese characters to be had. */
	{ "Kana", "cs", { 100, 100 }, u"Latin-ASCII; Latin-Katakana; [a-zA-Z] Remove" },
	{ "Russian", "ru", { 98, 85 }, NULL },
	{ "Ukrainian", "uk", { 98, 85 }, NULL },
	{ "Greek", "el", { 98, 85 }, NULL },
	{ "Hebrew", "he", { 0 }, NULL },
	{ "Arabic", "ar", { 0 }, NULL },
	{ "Persian", "fa", { 0 }, NULL },
	{ "Chinese", "zh_CN", { 0 }, NULL },
	{ "Korean", "ko", { 0 }, NULL },
	{ "Thai", "th", { 0 }, NULL },
};

struct corpus {
	UChar *units;
	int32_t length, room;
};

static void check(UErrorCode status)
{
	if (U_FAILURE(status))
		fail("ICU failed with %s", u_errorName(status));
}

/* Every weekday and month, from CLDR. */
static void add_dates(struct corpus *text, const char *locale)
{
	UErrorCode status = U_ZERO_ERROR;
	UDateFormat *format = udat_open(UDAT_NONE, UDAT_FULL, locale, u"UTC", -1, NULL, 0, &status);

	for (int day = 0; day < 365; day += 3) {
		text->length += udat_format(format, day * MS_A_DAY, text->units + text->length,
					    text->room - text->length - 1, NULL, &status);
		check(status);
		text->units[text->length++] = ' ';
	}
	udat_close(format);
}

static struct corpus read_text(const char *corpus, const struct language *language)
{
	static char bytes[1 << 20];
	static UChar units[sizeof(bytes)];
	struct corpus text = { units, 0, ARRAY_SIZE(units) };
	ssize_t size = read_file(corpus, language->locale, bytes, sizeof(bytes));
	UErrorCode status = U_ZERO_ERROR;
	int32_t length;

	if (size <= 0)
		fail("%s has no %s", corpus, language->name);
	add_dates(&text, language->locale);
	u_strFromUTF8(units + text.length, text.room - text.length, &length, bytes, size, &status);
	length = text.length += length;
	if (language->respelling) {
		UTransliterator *rules = utrans_openU(language->respelling, -1, UTRANS_FORWARD, NULL,
						      0, NULL, &status);

		utrans_transUChars(rules, units, &text.length, text.room, 0, &length, &status);
		utrans_close(rules);
	}
	check(status);
	return text;
}

/* As many words as fit, or as much of one. Returns the end of @row. */
static char *take_row(const struct corpus *text, int32_t *at, unsigned int columns, char *row)
{
	char *end = row, *last_space = NULL;
	int32_t after_space = 0;
	unsigned int cells = 0;

	while (*at < text->length) {
		int32_t next = *at;
		UChar32 ch;

		U16_NEXT(text->units, next, text->length, ch);
		if (ch <= ' ') {
			ch = ' ';
			last_space = end;
			after_space = next;
		}
		cells += auxlcd_char_cells(ch);
		if (cells > columns)
			break;
		end += auxlcd_utf8_encode(ch, end);
		*at = next;
	}
	if (!last_space || last_space == row)
		return end;
	*at = after_space;
	return last_space;
}

static size_t through_lcdctl(const struct auxlcd_geometry *size, char *bytes, size_t length,
			     size_t room)
{
	static struct display display = { .kind = DISPLAY_STREAM };
	static struct text_source source;
	struct text widget;
	struct box box;

	display.geometry = *size;
	display.writer.fd = memfd_create("screen", 0);
	box = box_whole(&display);
	box.transliterate = true;
	text_init(&widget, &box, 0);
	source_from_memory(&source, bytes, length);
	text_read(&widget, &source);
	play_widget(&widget.widget, false);
	text_free(&widget);
	length = pread(display.writer.fd, bytes, room, 0);
	close(display.writer.fd);
	return length;
}

static bool reads_well(struct auxlcd_geometry size, const char *bytes, size_t length)
{
	static struct auxlcd_term term;
	struct auxlcd_parser parser;

	auxlcd_geometry_complete(&size);
	auxlcd_term_init(&term, &size);
	auxlcd_parser_init(&parser, true);
	auxlcd_term_write(&term, &parser, bytes, length);
	return is_readable(&term.screen);
}

/* Returns the number of screens. */
static int measure(const struct corpus *text, const struct auxlcd_geometry *size, double share[WAYS])
{
	int readable[WAYS] = { 0 }, screens = 0;

	for (int32_t at = 0; at < text->length && screens < MOST_SCREENS; screens++) {
		char bytes[4096], *end = bytes;
		size_t length;

		for (unsigned int row = 0; row < size->rows; row++)
			end = stpcpy(take_row(text, &at, size->columns, end), "\n");
		length = end - bytes - 1;
		readable[ECHO] += reads_well(*size, bytes, length);
		length = through_lcdctl(size, bytes, length, sizeof(bytes));
		readable[LCDCTL] += reads_well(*size, bytes, length);
	}
	for (int way = 0; way < WAYS; way++)
		share[way] = 100.0 * readable[way] / screens;
	return screens;
}

int main(int argc, char **argv)
{
	bool tap = argc == 3 && !strcmp(argv[1], "check");
	int tests = 0, missed = 0;

	if (argc != 3)
		fail("give check or bench, and the corpus");
	if (tap)
		printf("1..%zu\n", ARRAY_SIZE(languages) * ARRAY_SIZE(sizes));
	printf("%sReadable screens on a00, in %%   screens    echo  lcdctl\n", tap ? "# " : "");

	for (const struct language *it = languages; it < languages + ARRAY_SIZE(languages); it++) {
		struct corpus text = read_text(argv[2], it);

		for (size_t i = 0; i < ARRAY_SIZE(sizes); i++) {
			double share[WAYS];
			int screens = measure(&text, &sizes[i], share);
			bool met = share[ECHO] >= it->target[i] && share[LCDCTL] == 100;

			missed += !met;
			if (tap)
				printf("%s %d ", met ? "ok" : "not ok", ++tests);
			printf("%-12s %2ux%-14u %7d %7.1f %7.1f  >= %3g, 100  %s\n", it->name,
			       sizes[i].columns, sizes[i].rows, screens, share[ECHO], share[LCDCTL],
			       it->target[i], met ? "met" : "MISSED");
		}
	}
	return missed != 0;
}
