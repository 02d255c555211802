// SPDX-License-Identifier: GPL-2.0-only
/* From bytes to the screen. */
#include <locale.h>
#include <stdio.h>
#include <wchar.h>

#include "tests.h"

static struct fixture fixture, other;

/* @expected is the rows of an 8x2, with a slash between them. */
static void require_text(const char *expected)
{
	char text[AUXLCD_TEXT_MAX];

	text[auxlcd_screen_text(&fixture.term.screen, text) - 1] = '\0';
	*strchr(text, '\n') = '/';
	if (strcmp(text, expected))
		printf("# [%s] is not [%s]\n", text, expected);
	require(!strcmp(text, expected));
}

TEST(text_cases)
{
	static const char *const cases[][2] = {
		{ "abc\r\ndef\r\n",			"abc     /def     " },
		{ "12345678\b\bX",			"123456X /        " },
		{ "a\033[Ly99999999999999999999;b",	"a       / b      " },
		{ "\033[Lx1z;ok",			"ok      /        " },
		{ "\033[Lx1Hello",			"Hello   /        " },
		{ "\033[Lxy1;ok",			"ok      /        " },
		{ "\033[99999999999;99999999999HX",	"        /       X" },
		{ "\xc2\x9b" "31mred",			"red     /        " },
		{ "\033]0;title\nok",			"        /ok      " },
		{ "\033[?7h12345678\nX",		"12345678/X       " },
		{ "\033[?4401ha\nb\nc\n",		"b       /c       " },
		{ "\033[?4401ha\nb\n\n\033[Kc",		"        /c       " },
		{ "\033[?4401ha\nb\n\033[?4401lc",	"c       /b       " },
		{ "\033[?4402h\fabc\nd",		"     cba/       d" },
		{ "\033[?4403h\033[1;9Habc\b",		"      ab/        " },
		{ "\033[?4404h123456789\033[LL",	"23456789/        " },
		{ "\033[?4402h\fa\033[?4400h\033[2Hbc\033[?4400ld",
							"      da/bc      " },
		{ "e\u0301q\u0323\ufeff",		"éq\u0323      /        " },
		{ "ガ1",				"ガ1     /        " },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		fixture_init_plain(&fixture, 8, 2);
		fixture_print(&fixture, cases[i][0]);
		require_text(cases[i][1]);
	}
}

TEST(split_writes)
{
	char input[INPUT_MAX];

	for (u32 round = 0; round < 5000; round++) {
		u32 seed = round;
		size_t length = random_input(&seed, input), piece;

		fixture_init(&fixture, round);
		fixture_init(&other, round);
		fixture_write(&fixture, input, length);
		for (size_t done = 0; done < length; done += piece) {
			piece = round % 2 ? 1 : 1 + below(&seed, length - done);
			fixture_write(&other, input + done, piece);
		}
		require_same_screen(&fixture.term.screen, &other.term.screen);
	}
}

TEST(interleaved_writers)
{
	static const char *const cases[][4] = {
		{ "\xc3", "x", "\xa9",			"éx      /        " },
		{ "\xe2\x82", "x", "\xac",		"€ x     /        " },
		{ "\xc3", "\fx", "\xa9",		"xé      /        " },
		{ "\xe0", "x", "y",			"αxy     /        " },
		{ "\033[2;", "x", "3Hy",		"x       /  y     " },
		{ "\033[Lx1Hi", "x", ";",		"Hix;    /        " },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct auxlcd_parser second;

		fixture_init_plain(&fixture, 8, 2);
		auxlcd_parser_init(&second, true);
		fixture_print(&fixture, cases[i][0]);
		auxlcd_term_write(&fixture.term, &second, cases[i][1], strlen(cases[i][1]));
		fixture_print(&fixture, cases[i][2]);
		require_text(cases[i][3]);
	}
}

static int libc_decode(const u8 *bytes, size_t length)
{
	mbstate_t state = { 0 };
	wchar_t ch;

	if (mbrtowc(&ch, (const char *)bytes, length, &state) != length || ch > 0x10ffff)
		return AUXLCD_UTF8_INVALID;
	return ch;
}

TEST(utf8_matches_libc)
{
	require(setlocale(LC_CTYPE, "C.UTF-8"));

	for (u32 pair = 0x8000; pair <= 0xffff; pair++) {
		const u8 bytes[AUXLCD_UTF8_MAX] = { pair >> 8, pair & 0xff, 0x80, 0xbf };
		int ch = AUXLCD_UTF8_PARTIAL;
		char text[AUXLCD_UTF8_MAX];
		size_t length = 0;

		while (ch == AUXLCD_UTF8_PARTIAL)
			ch = auxlcd_utf8_decode(bytes, ++length);
		require(ch == libc_decode(bytes, length));
		if (ch >= 0)
			require(auxlcd_utf8_encode(ch, text) == length && !memcmp(text, bytes, length));
		for (length++; ch < 0 && length <= AUXLCD_UTF8_MAX; length++)
			require(libc_decode(bytes, length) < 0);
	}
}
