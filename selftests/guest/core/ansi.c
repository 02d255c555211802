// SPDX-License-Identifier: GPL-2.0-only
/* The ANSI escapes that act, and the sequences that are dropped. */
#include "scene.h"

#define ROW		"1234567890123456"
#define FILLED		"abcdef\nghijkl\nmnopqr\e[2;3H"
#define WRAP		"\e[?7h"
#define SCROLL		"\e[?4401h"
#define GIVE_UP_AFTER	256

/* These are ASCII, and must act alike in UTF-8 and in raw mode. */
FIXTURE(ansi) {
};

FIXTURE_VARIANT(ansi) {
	const char *two_rows, *four_rows;
};

FIXTURE_VARIANT_ADD(ansi, utf8) { "lcd-16x2", "lcd-20x4" };
FIXTURE_VARIANT_ADD(ansi, raw) { "lcd-stock-16x2", "lcd-stock-20x4" };

FIXTURE_SETUP(ansi)
{
}

FIXTURE_TEARDOWN(ansi)
{
}

TEST_F(ansi, position)
{
	static const struct scene scenes[] = {
		{ IN("\f\e[2;5Hhello world"), "\n    hello world" },
		{ IN("\e[2Ha\e[;3Hb\e[0;0Hc\e[2;4fd"), "c b\na  d" },
		{ IN("\e[5Ga\e[2db"), "    a\n     b" },
		{ IN("\e[3;17Ha"), "\n               a" },
		{ IN("\e[4294967297;18446744073709551617Ha"), "\n               a" },
	};

	PLAY(variant->two_rows, scenes);
}

TEST_F(ansi, movement)
{
	static const struct scene scenes[] = {
		{ IN("\e[Ba\e[2Bb\e[Ac\e[2Ad"), "   d\na\n  c\n b" },
		{ IN("\e[Ca\e[0Cb\e[3Cc\e[4Dd\e[D\e[De"), " a ed  c" },
		{ IN("ab\e[2Ec\e[Fd"), "ab\nd\nc" },
		{ IN("\e[65537B\e[65537Ca\e[99A\e[99Db"), "b\n\n\n                   a" },
		{ IN(ROW "7890\e[Dx"), ROW "789x" },
		{ IN("a\e7\e[3;3Hb\e8c"), "ac\n\n  b" },
		{ IN("a\e[s\e[3;3Hb\e[uc"), "ac\n\n  b" },
		{ IN("\nb\e8a"), "a\nb" },
	};

	PLAY(variant->four_rows, scenes);
}

TEST_F(ansi, erase)
{
	static const struct scene scenes[] = {
		{ IN(FILLED "\e[K*"), "abcdef\ngh*\nmnopqr" },
		{ IN(FILLED "\e[1K"), "abcdef\n   jkl\nmnopqr" },
		{ IN(FILLED "\e[2K*"), "abcdef\n  *\nmnopqr" },
		{ IN(FILLED "\e[J*"), "abcdef\ngh*" },
		{ IN(FILLED "\e[1J"), "\n   jkl\nmnopqr" },
		{ IN(FILLED "\e[LL\e[2J*"), "*" },
		{ IN(FILLED "\e[3J\e[3K"), "abcdef\nghijkl\nmnopqr" },
		{ IN(FILLED "\e[3X*"), "abcdef\ngh*  l\nmnopqr" },
		{ IN("\n\nc\e[Hab\e[D\e[99X"), "a\n\nc" },
		{ IN(ROW "7890\e[K"), ROW "7890" },
	};

	PLAY(variant->four_rows, scenes);
}

TEST_F(ansi, cursor)
{
	static const struct scene scenes[] = {
		{ IN("ab\e[?25h"), "ab", "0 2 underline" },
		{ IN("\e[LC\e[LBab\e[?25l"), "ab", "" },
		{ IN("\e[?12;25h" ROW), ROW, "0 15 underline" },
		{ IN("\e[25h"), "", "" },
	};

	PLAY(variant->two_rows, scenes);
}

TEST_F(ansi, wrapping)
{
	static const struct scene scenes[] = {
		{ IN(ROW "789012345"), ROW "7890" },
		{ IN(WRAP ROW "789012345"), ROW "7890\n12345" },
		{ IN(WRAP ROW "7890\nx"), ROW "7890\nx" },
		{ IN(WRAP ROW "7890\r\nx"), ROW "7890\nx" },
		{ IN(WRAP "\e[4;20Hab"), "b\n\n\n                   a" },
		{ IN(WRAP "\e[?7l" ROW "789012345"), ROW "7890" },
	};

	PLAY(variant->four_rows, scenes);
}

TEST_F(ansi, scrolling)
{
	static const struct scene scenes[] = {
		{ IN("one\ntwo\n3\n"), "3\ntwo" },
		{ IN(SCROLL "one\ntwo\n"), "one\ntwo" },
		{ IN(SCROLL "one\r\ntwo\r\n3\r\n"), "two\n3" },
		{ IN(SCROLL "one\ntwo\n\nfour"), "\nfour" },
		{ IN(SCROLL "one\ntwo\n\e[32m"), "one\ntwo" },
		{ IN(SCROLL WRAP "one\n" ROW "x"), ROW "\nx" },
		{ IN(SCROLL "\e[?4401lone\ntwo\n3"), "3ne\ntwo" },
	};

	PLAY(variant->two_rows, scenes);
}

TEST_F(ansi, reset)
{
#define EVERYTHING WRAP SCROLL "\e[2;2H\e7old\e[LL\e[Ld\e[?25h\e[?4402h\e[?4403h\e[?4404h"
	static const struct scene scenes[] = {
		{ IN(EVERYTHING "\ec" ROW "x\nb\nc\e8d"), "d234567890123456\nb", "" },
		{ IN(EVERYTHING "\e[LI" ROW "x\nb\nc\e8d"), "d234567890123456\nb", "0 1 both" },
		{ IN(EVERYTHING "\ec" ROW "x\e[LL"), "234567890123456" },
	};

	PLAY(variant->two_rows, scenes);
}

TEST_F(ansi, other_sequences_are_dropped_whole)
{
	static const struct scene scenes[] = {
		{ IN("\f\e[31mred\e[0m ok"), "red ok" },
		{ IN("a\e[38;2;1;2;3;48;2;4;5;6;1;4mb\e[38:5:9mc"), "abc" },
		{ IN("a\e]0;tïtle\ab\e]8;;file:x\e\\c"), "abc" },
		{ IN("a\e(Bb\e)0c\e$(Cd\e#8e\e=f"), "abcdef" },
		{ IN("a\ePq#0\e\\b\e_x\e\\c\e^x\e\\d\eXx\e\\e"), "abcde" },
		{ IN("a\e[?1049hb\e[>4;2mc\e[6nd\e[2 qe\e[!pf\e[3Lg"), "abcdefg" },
		/* An intermediate or private byte makes it another function. */
		{ IN("a\e[2 Jb\e[>2Jc\e[1$Hd"), "abcd" },
		/* Cancelled, or cut short by the next one. */
		{ IN("a\e[3\030b\e[3\032c\e[3\e[Cd\e\e[Ce"), "abc d e" },
		{ IN("a\e[3\nb"), "a\nb" },
		{ IN("a\e]0;title\nb"), "a\nb" },
	};

	PLAY(variant->two_rows, scenes);
}

TEST_F(ansi, a_sequence_that_never_ends_is_given_up)
{
	static const char * const starts[] = { "[", "]", "P", " ", "[Lx", "[LG" };
	char filler[GIVE_UP_AFTER];
	struct board b;

	board_open(&b, variant->two_rows);
	for (size_t i = 0; i < ARRAY_SIZE(starts); i++) {
		memset(filler, starts[i][0] == ' ' ? '!' : '1', sizeof(filler));
		board_print(&b, "\f\e%s%.*s", starts[i],
			    (int)(GIVE_UP_AFTER - strlen(starts[i])), filler);
		EXPECT_VISIBLE(&b, "");
		board_print(&b, "text");
		EXPECT_VISIBLE(&b, "text") TH_LOG("after ESC %s", starts[i]);
	}
}

TEST_F(ansi, padding_is_dropped_but_glyph_0_is_not)
{
	static const struct scene scenes[] = {
		{ IN("\e[H\e[J\0\0\0text"), "text" },
		{ IN("\e[LG01f;\e[2;1H\0"), "\n<1f00000000000000>" },
		{ IN("\e[H\0\e[LG00e;"), "<0e00000000000000>" },
	};

	PLAY(variant->two_rows, scenes);
}

TEST(shift_out_and_in_are_dropped_in_utf8)
{
	static const struct scene scenes[] = {
		{ IN("a\016b\e[m\017c"), "abc" },
	};

	PLAY("lcd-16x2", scenes);
}

TEST(a_log_scrolls_across_both_controllers)
{
	static const struct scene scenes[] = {
		{ IN(SCROLL "1\n2\n3\n4 é\n5\n6\n"), "3\n4 é\n5\n6" },
	};

	PLAY("lcd-40x4", scenes);
	PLAY("lcd-20x4", scenes);
}

TEST_HARNESS_MAIN
