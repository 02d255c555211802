// SPDX-License-Identifier: GPL-2.0-only
/* UTF-8 and raw text on the a00 ROM, and reading it back. */
#include <fcntl.h>
#include <unistd.h>

#include "scene.h"

#define OWN_EVERY_SLOT "\e[LG000;\e[LG100;\e[LG200;\e[LG300;\e[LG400;\e[LG500;\e[LG600;\e[LG700;"

TEST(rom_then_font)
{
	static const struct scene scenes[] = {
		{ IN("\f21.5°C µs Ω"), "21.5{DF}C {E4}s {F4}" },
		{ IN("\fC:\\dir ~x"), "C:{\\}dir {~}x" },
		{ IN("\fGrüße café"), "Gr{F5}{E2}e café" },
		{ IN("¥→←█ Москва"), "\\~{7F}{FF} Mocκвa" },
		{ IN("it’s 1–2\u00a0m\u2009Ａ１\u3000x"), "it's 1-2 m A1 x" },
		{ IN("€Łλжש↑▃▍"), "€Łλжש↑▃▍" },
		{ IN("\fąćęłńóśźż"), "ąćęłńóśźz" },
	};

	PLAY("lcd-16x2", scenes);
}

TEST(substitute_then_question_mark)
{
	static const struct scene scenes[] = {
		{ IN(OWN_EVERY_SLOT "é“a”‘—Łș\\~┼─│"), "e\"a\"'-Ls/-+-|" },
		{ IN("Tiếng Thứ"), "Tiêng Thư" },
		{ IN("a漢b🦕c\ufffdd\U0010ffffe"), "a?b?c?d?e" },
	};

	PLAY("lcd-16x2", scenes);
}

TEST(accents_and_zero_width_characters_take_no_cell)
{
	static const struct scene scenes[] = {
		{ IN("\ufeffe\u0301x"), "éx" },
		{ IN("u\u0308и\u0306e\u0323\u0302x"), "{F5}йệx" },
		{ IN("q\u0301\u0302x"), "qx" },
		{ IN("\u0301a\n\u0301b"), "a\nb" },
		{ IN("a\u200bb\u200dc\u00add\ufe0fe\u202ef"), "abcdef" },
		{ IN("123456789012345e\u0301"), "123456789012345é" },
		{ IN("123456789012345ea\u0301"), "123456789012345e" },
		{ IN("\e[?7h123456789012345e\u0301x"), "123456789012345é\nx" },
	};

	PLAY("lcd-16x2", scenes);
}

TEST(no_part_stands_in_for_the_whole)
{
	static const struct scene scenes[] = {
		{ IN("Ⅰ Ⅱ Ⅳ Ⅴ ﬁre"), "I ? ? V ?re" },
		{ IN("ǆ ℅ ℡ ₨ ⅓ 5‰"), "? ? ? ? ? 5‰" },
		{ IN(OWN_EVERY_SLOT "ĳs № ™ ½ 5‰"), "?s ? ? ? 5?" },
	};

	PLAY("lcd-16x2", scenes);
}

TEST(emoji)
{
	static const struct scene scenes[] = {
		{ IN("🌡️21 🌬️3 🔥"), "⫰21 ≋3 ♨" },
		{ IN("🌑🌒🌓🌔🌕🌖🌗🌘"), "○☽◑◗●◖◐☾" },
		{ IN("👩🏽\u200d💻a❤️\u200d🔥b"), "⛹a♥b" },
		{ IN("👨\u200d👩\u200d👧\u200d👦🔥🐻\u200d❄️x"), "⛹♨?x" },
		/* Only an emoji joins, and only one that is next to it. */
		{ IN("🔥\u200dé a\u200d🔥\u200d\n🔥"), "♨é a♨\n♨" },
		{ IN("\e[?7h123456789012345🏳️\u200d🌈x"), "123456789012345⚑\nx" },
	};

	PLAY("lcd-16x2", scenes);
}

TEST(kana)
{
	static const struct scene scenes[] = {
		{ IN("ｶカか。"), "{B6}{B6}{B6}{A1}" },
		{ IN("がパx"), "{B6}{DE}{CA}{DF}x" },
		{ IN("か\u3099ハ\u309ax"), "{B6}{DE}{CA}{DF}x" },
		{ IN("123456789012345が"), "123456789012345{B6}" },
	};

	PLAY("lcd-16x2", scenes);
}

TEST(a_byte_that_is_not_utf8_is_a_rom_code)
{
	static const struct scene scenes[] = {
		{ IN("\f21\337"), "21{DF}" },
		{ IN("21\337C\337\n\344\262"), "21{DF}C{DF}\n{E4}{B2}" },
		{ IN("\337é\337\e[2;1Hx"), "{DF}é{DF}\nx" },
		{ IN("\200\277\376\377"), "{80}{BF}{FE}{FF}" },
		/* Too long a form, a surrogate, and beyond Unicode. */
		{ IN("\300\257\340\200\257"), "{C0}{AF}{E0}{80}{AF}" },
		{ IN("\355\240\200"), "{ED}{A0}{80}" },
		{ IN("\364\220\200\200"), "{F4}{90}{80}{80}" },
		/* What showed for a partial character must not cost the cells after it. */
		{ IN("abcd\r€"), "€bcd" },
	};

	PLAY("lcd-16x2", scenes);
}

TEST(raw_mode)
{
	static const struct scene scenes[] = {
		{ IN("é\\~\016"), "{C3}{A9}\\~<0000000000000000>" },
		{ IN("\e%Gé\e%@é"), "é{C3}{A9}" },
	};

	PLAY("lcd-stock-16x2", scenes);
}

TEST(encoding_belongs_to_the_open_file)
{
	struct board b, later;

	board_open(&b, "lcd-16x2");
	later = b;
	board_print(&b, "ä");
	ASSERT_EQ(0, board_set(&b, "encoding", "raw"));
	board_print(&later, "ä");
	board_print(&b, "ä\e%%@");
	EXPECT_VISIBLE(&b, "{E1}{C3}{A4}{E1}");

	board_print(&later, "\f\e%%Gä");
	board_print(&b, "ä");
	EXPECT_VISIBLE(&b, "{E1}{C3}{A4}");
	EXPECT_STREQ("raw", board_get(&b, "encoding"));
}

TEST(another_writer_may_come_inside_a_character)
{
	struct board b, other;

	board_open(&b, "lcd-16x2");
	other = b;
	BOARD_SEND(&b, "caf\303");
	BOARD_SEND(&other, "\e7\e[2;1Hother\e8");
	BOARD_SEND(&b, "\251!");
	EXPECT_SHOWS(&b, "café!\nother");
}

TEST(reading_gives_what_was_written)
{
	static const char * const cases[][2] = {
		{ "", "        \n        " },
		{ "ąćęłńóśź\nż漢😀\\Ω’", "ąćęłńóśź\nż漢😀\\Ω’  " },
		{ "\ufeffe\u0301\e[31mx", "éx      \n        " },
		{ "がか", "がか     \n        " },
		{ "\341\377\200\3\a", "ä█\ufffd\3\a   \n        " },
		{ "12345678\e[LL", "2345678 \n        " },
	};
	struct board b;

	board_open(&b, "lcd-8x2");
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		board_print(&b, "\f%s", cases[i][0]);
		EXPECT_STREQ(cases[i][1], board_read(&b));
	}
}

TEST(reading_in_pieces)
{
	const char screen[] = "é\0      \nb       \n";
	char text[64];
	struct board b;
	size_t size = 0;

	board_open(&b, "lcd-8x2");
	BOARD_SEND(&b, "é\0\nb");
	while (size < sizeof(text) && read(b.fd, text + size, 1) == 1)
		size++;
	ASSERT_EQ(sizeof(screen) - 1, size);
	EXPECT_EQ(0, memcmp(screen, text, size));

	EXPECT_EQ(1, pread(b.fd, text, 1, 10));
	EXPECT_EQ('b', text[0]);

	BOARD_SEND(&b, "\fnew");
	ASSERT_EQ(0, lseek(b.fd, 0, SEEK_SET));
	EXPECT_EQ(18, read(b.fd, text, sizeof(text)));
	EXPECT_EQ(0, memcmp("new     \n        \n", text, 18));
}

TEST_HARNESS_MAIN
