// SPDX-License-Identifier: GPL-2.0-only
#include "charset.h"

static size_t sequence_length(u8 lead)
{
	if (lead < 0x80)
		return 1;
	if (lead < 0xc2 || lead > 0xf4)
		return 0;

	return 2 + (lead >= 0xe0) + (lead >= 0xf0);
}

/* The second byte alone gives away overlong forms, surrogates and values past U+10FFFF. */
static bool may_follow(u8 lead, u8 second)
{
	switch (lead) {
	case 0xe0:
		return second >= 0xa0;
	case 0xed:
		return second < 0xa0;
	case 0xf0:
		return second >= 0x90;
	case 0xf4:
		return second < 0x90;
	default:
		return true;
	}
}

int auxlcd_utf8_decode(const u8 *bytes, size_t length)
{
	size_t needed = sequence_length(bytes[0]), i;
	int ch = needed == 1 ? bytes[0] : bytes[0] & (0x7f >> needed);

	if (length > needed || (length > 1 && !may_follow(bytes[0], bytes[1])))
		return AUXLCD_UTF8_INVALID;

	for (i = 1; i < length; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return AUXLCD_UTF8_INVALID;
		ch = ch << 6 | (bytes[i] & 0x3f);
	}

	return length < needed ? AUXLCD_UTF8_PARTIAL : ch;
}

size_t auxlcd_utf8_encode(u32 ch, char *text)
{
	static const u8 lead[AUXLCD_UTF8_MAX] = { 0x00, 0xc0, 0xe0, 0xf0 };
	size_t extra = (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000), i;

	for (i = extra; i; i--, ch >>= 6)
		text[i] = 0x80 | (ch & 0x3f);
	text[0] = lead[extra] | ch;

	return extra + 1;
}
