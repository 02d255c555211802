// SPDX-License-Identifier: GPL-2.0-only
/* From bytes to the screen. */
#include <locale.h>
#include <stdio.h>
#include <wchar.h>

#include "tests.h"

static struct rig rig, other;

/* @expected is the rows of an 8x2, with a slash between them. */
static void require_text(const char *expected)
{
	char text[AUXLCD_TEXT_MAX];

	text[auxlcd_screen_text(&rig.term.screen, text) - 1] = '\0';
	*strchr(text, '\n') = '/';
	if (strcmp(text, expected))
		printf("# [%s] is not [%s]\n", text, expected);
	require(!strcmp(text, expected));
}

void test_text_cases(void)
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
		rig_init_plain(&rig, 8, 2);
		rig_print(&rig, cases[i][0]);
		require_text(cases[i][1]);
	}
}

void test_split_writes(void)
{
	char input[INPUT_MAX];

	for (u32 round = 0; round < 5000; round++) {
		u32 seed = round;
		size_t length = random_input(&seed, input), piece;

		rig_init(&rig, round);
		rig_init(&other, round);
		rig_write(&rig, input, length);
		for (size_t done = 0; done < length; done += piece) {
			piece = round % 2 ? 1 : 1 + below(&seed, length - done);
			rig_write(&other, input + done, piece);
		}
		require_same_screen(&rig.term.screen, &other.term.screen);
	}
}

void test_interleaved_writers(void)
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

		rig_init_plain(&rig, 8, 2);
		auxlcd_parser_init(&second, true);
		rig_print(&rig, cases[i][0]);
		auxlcd_term_write(&rig.term, &second, cases[i][1], strlen(cases[i][1]));
		rig_print(&rig, cases[i][2]);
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

void test_utf8_matches_libc(void)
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
