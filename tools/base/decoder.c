// SPDX-License-Identifier: GPL-2.0-only
/*
 * Bytes to characters. The C library's converters need locales or iconv
 * modules, which a small system lacks and which are slow to load.
 */

#include <ctype.h>
#include <errno.h>
#include <unistd.h>

#include "core/utf8.h"
#include "fail.h"
#include "reader.h"

#define REPLACEMENT	0xfffd

/* Western words hardly have this many accents in a row. Russian or Chinese ones do. */
#define FOREIGN_RUN	5

/* Windows-1252 is Latin-1 but for these, which start at 0x80. */
static const u16 windows_1252[32] = {
	0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008d, 0x017d, 0x008f,
	0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
};

void reader_from_fd(struct reader *reader, int fd, const char *name)
{
	*reader = (struct reader){ .name = name, .fd = fd, .may_warn = fd >= 0 };
	reader->next = reader->buffer;
	reader->end = reader->buffer;
}

void reader_from_memory(struct reader *reader, const void *bytes, size_t size)
{
	reader_from_fd(reader, -1, "text");
	reader->next = bytes;
	reader->end = reader->next + size;
}

static size_t at_hand(const struct reader *reader)
{
	return reader->end - reader->next;
}

/* Wait for @count bytes and no longer, so that a slow pipe is shown live. */
static bool need(struct reader *reader, size_t count)
{
	while (at_hand(reader) < count && reader->fd >= 0) {
		size_t kept = at_hand(reader);
		ssize_t got;

		memmove(reader->buffer, reader->next, kept);
		got = read(reader->fd, reader->buffer + kept, sizeof(reader->buffer) - kept);
		if (got < 0 && errno != EINTR)
			fail("cannot read %s: %m", reader->name);
		if (!got)
			reader->fd = -1;
		reader->next = reader->buffer;
		reader->end = reader->buffer + kept + (got > 0 ? got : 0);
	}
	return at_hand(reader) >= count;
}

static bool starts_with(struct reader *reader, const char *bytes, size_t count)
{
	for (size_t i = 0; i < count; i++)
		if (!need(reader, i + 1) || reader->next[i] != (u8)bytes[i])
			return false;
	return true;
}

/*
 * UTF-16 without a byte-order mark gives itself away by its high bytes: zero
 * for ASCII, and under 6 for the other alphabets that a display can show.
 */
static bool looks_like_utf16(const struct reader *reader, bool big_endian)
{
	size_t units = at_hand(reader) / 2, zeros = 0, small = 0;

	if (units < 2 || at_hand(reader) % 2)
		return false;
	for (size_t i = 0; i < units; i++) {
		u8 high = reader->next[2 * i + !big_endian];
		u8 low = reader->next[2 * i + big_endian];

		zeros += !high && low;
		small += high < 6 && low;
	}
	return zeros && 3 * small > 2 * units;
}

static void detect_encoding(struct reader *reader)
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
		if (starts_with(reader, marks[i].bytes, marks[i].unit)) {
			reader->unit = marks[i].unit;
			reader->big_endian = marks[i].big_endian;
			return;
		}
	}
	reader->big_endian = looks_like_utf16(reader, true);
	reader->unit = reader->big_endian || looks_like_utf16(reader, false) ? 2 : 1;
}

static bool is_character(u32 ch)
{
	return ch < 0xd800 || (ch > 0xdfff && ch <= 0x10ffff);
}

/* Take one well-formed multi-byte sequence, or take nothing and return 0. */
static u32 take_utf8(struct reader *reader)
{
	int ch = AUXLCD_UTF8_PARTIAL;
	size_t length = 0;

	while (ch == AUXLCD_UTF8_PARTIAL && need(reader, ++length))
		ch = auxlcd_utf8_decode(reader->next, length);
	if (ch < 0)
		return 0;
	reader->next += length;
	return ch;
}

static u32 take_narrow(struct reader *reader)
{
	u32 ch;

	if (*reader->next < 0x80) {
		reader->high_run = 0;
		return *reader->next++;
	}

	/* Some pairs in Windows-1252, such as sharp s and a quote, are UTF-8 too. */
	ch = reader->windows_1252 ? 0 : take_utf8(reader);
	if (ch)
		return ch;
	reader->windows_1252 = true;
	if (++reader->high_run == FOREIGN_RUN && reader->may_warn) {
		warning("%s is not UTF-8, and may not be Windows-1252 either; convert it with iconv",
			reader->name);
		reader->may_warn = false;
	}
	ch = *reader->next++;
	return ch < 0xa0 ? windows_1252[ch - 0x80] : ch;
}

static u32 peek_unit(const struct reader *reader)
{
	u32 value = 0;

	for (unsigned int i = 0; i < reader->unit; i++)
		value = value << 8 | reader->next[reader->big_endian ? i : reader->unit - 1 - i];
	return value;
}

static u32 take_wide(struct reader *reader)
{
	u32 ch = peek_unit(reader);

	reader->next += reader->unit;
	if (reader->unit == 2 && (ch & 0xfc00) == 0xd800 && need(reader, 2) &&
	    (peek_unit(reader) & 0xfc00) == 0xdc00) {
		ch = 0x10000 + ((ch & 0x3ff) << 10) + (peek_unit(reader) & 0x3ff);
		reader->next += 2;
	}
	return is_character(ch) ? ch : REPLACEMENT;
}

int reader_next(struct reader *reader)
{
	if (!reader->unit)
		detect_encoding(reader);

	while (need(reader, reader->unit)) {
		u32 ch = reader->unit == 1 ? take_narrow(reader) : take_wide(reader);
		bool second_half = ch == '\n' && reader->after_cr;

		reader->after_cr = ch == '\r';
		/* Files joined by cat have byte-order marks anywhere. */
		if (second_half || ch == 0xfeff)
			continue;
		if (ch != '\n' && ch != '\r' && ch != 0x85 && ch != 0x2028 && ch != 0x2029)
			return ch;
		reader->windows_1252 = false;
		return '\n';
	}
	return READER_END;
}

bool reader_drained(const struct reader *reader)
{
	for (const u8 *byte = reader->next; byte < reader->end; byte++)
		if (*byte && !isspace(*byte))
			return false;
	return true;
}
