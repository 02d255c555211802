// SPDX-License-Identifier: GPL-2.0-only
/* LCDd's widgets as Unicode text, for which the display finds glyphs. Positions count from 1. */

#include <errno.h>
#include <string.h>

#include "clients/lcdd/lcdd.h"
#include "core/charset/charset.h"

#define COLON		10
#define UNICODE_LAST	0x10ffff

/* The segments of a digit, each named as on a seven-segment display. */
enum { SEG_A = 1, SEG_B = 2, SEG_C = 4, SEG_D = 8, SEG_E = 16, SEG_F = 32, SEG_G = 64 };

static bool go_to(int x, int y)
{
	if (x < 1 || x > frame.columns || y < 1 || y > frame.rows)
		return false;
	fprintf(frame.escapes, "\033[%d;%dH", y, x);
	return true;
}

static void put(int x, int y, const char *text)
{
	if (go_to(x, y))
		fputs(text, frame.escapes);
}

static void put_character(u32 ch)
{
	char encoded[AUXLCD_UTF8_MAX];
	size_t length;

	/* A control character would let a client send escapes. */
	if (ch < ' ' || (ch >= 0x7f && ch < 0xa0))
		ch = ' ';
	length = auxlcd_utf8_encode(ch <= UNICODE_LAST ? ch : '?', encoded);
	fwrite(encoded, 1, length, frame.escapes);
}

/* Decode and draw some of @text, or with NULL what the decoder holds back. Returns an errno. */
static int put_decoded(char **text, size_t *length)
{
	wchar_t wide[64];
	size_t room = sizeof(wide);
	char *end = (char *)wide;
	int error = iconv(frame.decoder, text, length, &end, &room) == (size_t)-1 ? errno : 0;

	for (const wchar_t *ch = wide; ch < (wchar_t *)end; ch++)
		put_character(*ch);
	return error;
}

/* LCDd's scrollers count bytes, so there may be part of a character at each end. It is left out. */
EXPORT void auxlcd_string(DRIVER, int x, int y, const char *text)
{
	char *next = (char *)text;
	size_t length = strlen(text);
	bool started = false;

	if (!go_to(x, y))
		return;
	while (length) {
		const char *from = next;
		int error = put_decoded(&next, &length);

		started |= next != from;
		if (error == EINVAL)
			break;
		if (error != EILSEQ)
			continue;
		if (started)
			put_character('?');
		next++;
		length--;
	}
	put_decoded(NULL, NULL);
}

EXPORT void auxlcd_chr(DRIVER, int x, int y, char ch)
{
	auxlcd_string(driver, x, y, (const char[]){ ch, '\0' });
}

/* Cell @index of a bar of @length cells. @steps are a cell with one dot, two and so on. */
static void put_bar_cell(int x, int y, const char *const *steps, int step_count, int index,
			 int length, int per_mille)
{
	long long dots = ((long long)per_mille * length * step_count + 500) / 1000;

	dots -= index * step_count;
	if (dots > step_count)
		dots = step_count;
	if (dots > 0)
		put(x, y, steps[dots - 1]);
}

EXPORT void auxlcd_hbar(DRIVER, int x, int y, int length, int per_mille)
{
	static const char *const steps[] = { "▏", "▍", "▋", "▊", "█" };

	for (int i = 0; i < length && x + i <= frame.columns; i++)
		put_bar_cell(x + i, y, steps, ARRAY_SIZE(steps), i, length, per_mille);
}

EXPORT void auxlcd_vbar(DRIVER, int x, int y, int length, int per_mille)
{
	static const char *const steps[] = { "▁", "▂", "▃", "▄", "▅", "▆", "▇", "█" };

	for (int i = 0; i < length && y - i >= 1; i++)
		put_bar_cell(x, y - i, steps, ARRAY_SIZE(steps), i, length, per_mille);
}

/* Row @y of a digit of @height rows. Its sides are half cells, as clients leave no gap. */
static void put_digit_row(int x, int y, int height, unsigned int segments)
{
	static const char *const strokes[2][2] = { { " ", "▂" }, { "▔", "⚌" } };
	bool upper = y <= height / 2;
	bool left = segments & (upper ? SEG_F : SEG_E);
	bool right = segments & (upper ? SEG_B : SEG_C);
	bool above = y == 1 && (segments & SEG_A);
	bool below = (y == height / 2 && (segments & SEG_G)) || (y == height && (segments & SEG_D));

	put(x, y, left ? "▐" : " ");
	put(x + 1, y, strokes[above][below]);
	put(x + 2, y, right ? "▌" : " ");
}

/* A digit is three columns wide, and a colon one. */
EXPORT void auxlcd_num(DRIVER, int x, int digit)
{
	static const u8 segments[] = { 0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f };
	int height = frame.rows < 4 ? frame.rows : 4;

	if (digit < 0 || digit > COLON || x > frame.columns)
		return;
	if (height == 1) {
		auxlcd_chr(driver, x, 1, "0123456789:"[digit]);
	} else if (digit == COLON) {
		put(x, height / 2, "•");
		put(x, height / 2 + 1, "•");
	} else {
		for (int y = 1; y <= height; y++)
			put_digit_row(x, y, height, segments[digit]);
	}
}

/* LCDd draws the heartbeat with the two hearts. The icons from 0x200 on are two cells wide. */
EXPORT int auxlcd_icon(DRIVER, int x, int y, int number)
{
	static const struct {
		int number;
		const char *text;
	} icons[] = {
		{ 0x100, "█" }, { 0x108, "♡" }, { 0x109, "♥" },
		{ 0x110, "↑" }, { 0x111, "↓" }, { 0x112, "←" }, { 0x113, "→" },
		{ 0x120, "□" }, { 0x121, "✓" }, { 0x122, "▒" },
		{ 0x128, "▶" }, { 0x129, "◀" }, { 0x130, "…" },
		{ 0x200, "■ " }, { 0x201, "⏸ " }, { 0x202, "▶ " }, { 0x203, "◀ " },
		{ 0x204, "▶▶" }, { 0x205, "◀◀" }, { 0x206, "⏭ " }, { 0x207, "⏮ " },
		{ 0x208, "● " },
	};

	for (size_t i = 0; i < ARRAY_SIZE(icons); i++) {
		if (icons[i].number == number) {
			put(x, y, icons[i].text);
			return 0;
		}
	}
	return -1;
}
