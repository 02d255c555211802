// SPDX-License-Identifier: GPL-2.0-only
/*
 * Bytes to characters. The C library's converters need locales or iconv
 * modules, which a small system lacks and which are slow to load.
 */

#include <errno.h>
#include <unistd.h>

#include "base/base.h"
#include "base/decoder.h"
#include "core/charset/charset.h"

#define REPLACEMENT	0xfffd

/* Western words hardly have this many accents in a row. Russian or Chinese ones do. */
#define FOREIGN_RUN	5

/* The blocks of 256 characters from Latin to Arabic. */
#define ALPHABETS	7

/* Fewer units of UTF-16 than this, from a program, are more likely glyph numbers and text. */
#define UNMARKED_LEAST	4

/* Windows-1252 is Latin-1 but for these, which start at 0x80. */
static const u16 windows_1252[32] = {
	0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008d, 0x017d, 0x008f,
	0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
};

void decoder_from_fd(struct decoder *decoder, int fd, const char *name)
{
	*decoder = (struct decoder){ .name = name, .fd = fd, .may_warn = fd >= 0 };
	decoder->next = decoder->buffer;
	decoder->end = decoder->buffer;
}

void decoder_from_memory(struct decoder *decoder, const void *bytes, size_t size)
{
	decoder_from_fd(decoder, -1, "text");
	decoder->next = bytes;
	decoder->end = decoder->next + size;
}

static size_t at_hand(const struct decoder *decoder)
{
	return decoder->end - decoder->next;
}

void decoder_read(struct decoder *decoder)
{
	size_t kept = at_hand(decoder);
	ssize_t got;

	memmove(decoder->buffer, decoder->next, kept);
	decoder->next = decoder->buffer;
	decoder->end = decoder->buffer + kept;

	got = read(decoder->fd, decoder->buffer + kept, sizeof(decoder->buffer) - kept);
	if (got > 0)
		decoder->end += got;
	else if (!got)
		decoder->fd = -1;
	else if (errno != EINTR)
		fail("cannot read %s: %m", decoder->name);
}

/* Wait for @count bytes and no longer, so that a slow pipe is shown live. */
static bool need(struct decoder *decoder, size_t count)
{
	while (at_hand(decoder) < count && decoder->fd >= 0) {
		if (decoder->polled) {
			decoder->starved = true;
			return false;
		}
		decoder_read(decoder);
	}
	return at_hand(decoder) >= count;
}

static bool starts_with(struct decoder *decoder, const char *bytes, size_t count)
{
	for (size_t i = 0; i < count; i++)
		if (!need(decoder, i + 1) || decoder->next[i] != (u8)bytes[i])
			return false;
	return true;
}

/*
 * UTF-16 without a byte-order mark gives itself away by its high bytes: most are zero, or
 * else the one small number of an alphabet. Glyph slots are small numbers too, but they
 * differ, and have spaces or a plain newline after them.
 */
static bool looks_like_utf16(const struct decoder *decoder, bool big_endian)
{
	size_t units = at_hand(decoder) / 2, ascii = 0, spaces = 0, alphabet = 0;
	size_t letters[ALPHABETS] = { 0 };

	if (units < (decoder->as_terminal ? UNMARKED_LEAST : 2) || at_hand(decoder) % 2)
		return false;
	if (decoder->end[-1] == '\n' && decoder->end[-2])
		return false;
	for (size_t i = 0; i < units; i++) {
		u8 high = decoder->next[2 * i + !big_endian];
		u8 low = decoder->next[2 * i + big_endian];

		if (!high) {
			ascii += low >= '\t';
			spaces += low >= '\t' && low <= ' ';
		} else if (high < ALPHABETS && low != ' ' && ++letters[high] > alphabet) {
			alphabet++;
		}
	}
	return ascii && ascii + alphabet > spaces && 3 * (ascii + alphabet) > 2 * units;
}

static void detect_encoding(struct decoder *decoder)
{
	static const struct {
		const char *bytes;
		unsigned int unit;
		bool big_endian;
	} marks[] = {
		{ "\xff\xfe\0\0", 4, false },
		{ "\0\0\xfe\xff", 4, true },
		{ "\xff\xfe", 2, false },
		{ "\xfe\xff", 2, true },
	};

	for (size_t i = 0; i < ARRAY_SIZE(marks); i++) {
		if (starts_with(decoder, marks[i].bytes, marks[i].unit)) {
			decoder->unit = marks[i].unit;
			decoder->big_endian = marks[i].big_endian;
			return;
		}
		if (decoder->starved)
			return;
	}
	decoder->unit = 2;
	if (looks_like_utf16(decoder, true))
		decoder->big_endian = true;
	else if (!looks_like_utf16(decoder, false))
		decoder->unit = 1;
}

static bool is_character(u32 ch)
{
	return ch < 0xd800 || (ch > 0xdfff && ch <= 0x10ffff);
}

/* Take one well-formed multi-byte sequence, or take nothing and return 0. */
static u32 take_utf8(struct decoder *decoder)
{
	int ch = AUXLCD_UTF8_PARTIAL;
	size_t length = 0;

	while (ch == AUXLCD_UTF8_PARTIAL && need(decoder, ++length))
		ch = auxlcd_utf8_decode(decoder->next, length);
	if (ch < 0)
		return 0;
	decoder->next += length;
	return ch;
}

static u32 take_narrow(struct decoder *decoder)
{
	u32 ch;

	if (*decoder->next < 0x80) {
		decoder->high_run = 0;
		return *decoder->next++;
	}

	/* Some pairs in Windows-1252, such as sharp s and a quote, are UTF-8 too. */
	ch = decoder->windows_1252 ? 0 : take_utf8(decoder);
	if (ch || decoder->starved)
		return ch;
	decoder->windows_1252 = true;
	if (++decoder->high_run == FOREIGN_RUN && decoder->may_warn) {
		warning("%s is not UTF-8, and may not be Windows-1252 either; convert it with iconv",
			decoder->name);
		decoder->may_warn = false;
	}
	ch = *decoder->next++;
	return ch < 0xa0 ? windows_1252[ch - 0x80] : ch;
}

static u32 peek_unit(const struct decoder *decoder)
{
	u32 value = 0;

	for (unsigned int i = 0; i < decoder->unit; i++)
		value = value << 8 | decoder->next[decoder->big_endian ? i : decoder->unit - 1 - i];
	return value;
}

static u32 take_wide(struct decoder *decoder)
{
	u32 ch = peek_unit(decoder);
	bool pair = decoder->unit == 2 && (ch & 0xfc00) == 0xd800 && need(decoder, 4);

	if (decoder->starved)
		return 0;
	decoder->next += decoder->unit;
	if (pair && (peek_unit(decoder) & 0xfc00) == 0xdc00) {
		ch = 0x10000 + ((ch & 0x3ff) << 10) + (peek_unit(decoder) & 0x3ff);
		decoder->next += 2;
	}
	return is_character(ch) ? ch : REPLACEMENT;
}

static bool is_line_end(u32 ch)
{
	return ch == '\n' || ch == '\r' || ch == 0x85 || ch == 0x2028 || ch == 0x2029;
}

int decoder_next(struct decoder *decoder)
{
	decoder->starved = false;
	if (!decoder->unit)
		detect_encoding(decoder);

	while (!decoder->starved && need(decoder, decoder->unit)) {
		u32 ch = decoder->unit == 1 ? take_narrow(decoder) : take_wide(decoder);
		bool second_half = ch == '\n' && decoder->after_cr;

		if (decoder->starved)
			break;
		decoder->after_cr = ch == '\r' && !decoder->as_terminal;
		/* Files joined by cat have byte-order marks anywhere. */
		if (second_half || ch == 0xfeff)
			continue;
		if (!is_line_end(ch))
			return ch;
		decoder->windows_1252 = false;
		if (ch == '\r' && decoder->as_terminal)
			return ch;
		return '\n';
	}
	return decoder->starved ? DECODER_AGAIN : DECODER_END;
}
