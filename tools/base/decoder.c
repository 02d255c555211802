// SPDX-License-Identifier: GPL-2.0-only
/* Bytes to characters, with any kind of line end. Text is UTF-8 unless --encoding names another. */

#include <errno.h>
#include <iconv.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/base.h"
#include "base/decoder.h"
#include "core/charset/charset.h"

#define BYTE_ORDER_MARK	0xfeff
#define LAST_CHARACTER	0x10ffff

const char *input_encoding;

/* No command reads two inputs in input_encoding at once, so the decoders share this. */
static iconv_t converter;

void decoder_use_encoding(struct decoder *decoder)
{
	if (!input_encoding)
		return;
	if (converter)
		iconv_close(converter);
	converter = iconv_open("WCHAR_T", input_encoding);
	/* To iconv, an empty name is the locale's encoding, which plays no part here. */
	if (converter == (iconv_t)-1 || !*input_encoding)
		fail_usage("unknown encoding '%s'; 'iconv -l' lists the names", input_encoding);
	decoder->converts = true;
}

void decoder_from_memory(struct decoder *decoder, const void *bytes, size_t size)
{
	*decoder = (struct decoder){ .name = "text", .line = 1, .fd = -1, .next = bytes };
	decoder->end = decoder->next + size;
}

void decoder_from_fd(struct decoder *decoder, int fd, const char *name)
{
	struct stat status;

	decoder_from_memory(decoder, decoder->buffer, 0);
	decoder->name = name;
	decoder->fd = fd;
	decoder->stored = !fstat(fd, &status) && S_ISREG(status.st_mode);
	decoder_use_encoding(decoder);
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

static int take_utf8(struct decoder *decoder)
{
	int ch = AUXLCD_UTF8_PARTIAL;
	size_t length = 0;

	while (ch == AUXLCD_UTF8_PARTIAL && need(decoder, ++length))
		ch = auxlcd_utf8_decode(decoder->next, length);
	if (decoder->starved)
		return DECODER_AGAIN;
	if (!at_hand(decoder))
		return DECODER_END;
	decoder->next += ch < 0 ? 1 : length;
	return ch < 0 ? DECODER_BAD : ch;
}

/* iconv() is offered one more byte at a time, which tells how long a bad sequence is. */
static int take_converted(struct decoder *decoder)
{
	for (size_t length = 1; ; length++) {
		bool ended = !need(decoder, length);
		char *in = (char *)decoder->next;
		wchar_t ch;
		char *out = (char *)&ch;
		size_t room = sizeof(ch);

		if (decoder->starved)
			return DECODER_AGAIN;
		/* At the end, it gives up a letter that it has held back in case an accent follows. */
		errno = 0;
		iconv(converter, ended ? NULL : &in, &length, &out, &room);
		decoder->next = (u8 *)in;
		if (!room)
			return (u32)ch <= LAST_CHARACTER ? (int)ch : DECODER_BAD;
		if (ended && !at_hand(decoder))
			return DECODER_END;
		if (ended || errno == EILSEQ) {
			decoder->next = ended ? decoder->end : decoder->next + length;
			return DECODER_BAD;
		}
	}
}

static bool is_line_end(int ch)
{
	return ch == '\n' || ch == '\r' || ch == 0x85 || ch == 0x2028 || ch == 0x2029;
}

int decoder_next(struct decoder *decoder)
{
	bool second_half;
	int ch;

	decoder->starved = false;
	/* Files joined by cat have byte-order marks anywhere. */
	do {
		ch = decoder->converts ? take_converted(decoder) : take_utf8(decoder);
		if (ch < 0)
			return ch;
		second_half = ch == '\n' && decoder->after_cr;
		decoder->after_cr = ch == '\r' && !decoder->as_terminal;
	} while (second_half || ch == BYTE_ORDER_MARK);

	if (!is_line_end(ch) || (ch == '\r' && decoder->as_terminal))
		return ch;
	decoder->line++;
	return '\n';
}

int decoder_next_checked(struct decoder *decoder)
{
	int ch = decoder_next(decoder);
	static bool warned;

	if (ch != DECODER_BAD)
		return ch;
	if (decoder->stored)
		fail("%s:%lu: %s", decoder->name, decoder->line, encoding_mistake());
	if (!warned)
		warning("%s:%lu: %s", decoder->name, decoder->line, encoding_mistake());
	warned = true;
	return '?';
}

const char *encoding_mistake(void)
{
	static char text[160];

	snprintf(text, sizeof(text),
		 "this is not %.32s; convert it to UTF-8, or name its encoding, as in --encoding windows-1252",
		 input_encoding ?: "UTF-8");
	return text;
}
