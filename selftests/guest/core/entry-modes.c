// SPDX-License-Identifier: GPL-2.0-only
/* Right-to-left entry, shift on entry, the hidden columns and the 5x10 font. */
#include "scene.h"

#define LEFTWARD	"\e[?4402h"
#define SHIFTING	"\e[?4403h"
#define HIDDEN		"\e[?4404h"
#define LEFT_4		"\e[LL\e[LL\e[LL\e[LL"
#define TALL		"\e[Ln\e[LF"
#define LADDER		"111f111f111f111f111f11"
#define STAIRS		"0102030405060708090a0b"

TEST(right_to_left)
{
	static const struct scene scenes[] = {
		{ IN(LEFTWARD "\e[1;5Habc\e[LC"), "  cba", "0 1 underline" },
		{ IN(LEFTWARD "\fabc\ndé"), "     cba\n      éd" },
		{ IN(LEFTWARD "\fabc\rx"), "     cbx" },
		{ IN(LEFTWARD "\fabc\b\bx"), "      xa" },
		{ IN(LEFTWARD "\f123456789"), "87654321" },
		{ IN(LEFTWARD "\e[?7h\f123456789"), "87654321\n       9" },
		{ IN("12345678" LEFTWARD "\ra\n"), "       a" },
		{ IN(LEFTWARD "\e[1;5Ha\e[?4402lbc"), "   bc" },
	};

	PLAY("lcd-8x2", scenes);
}

TEST(shift_on_entry)
{
	static const struct scene scenes[] = {
		/* As on the chip, the cursor stands still and both rows move. */
		{ IN("\nabcdefgh\e[1;8H" SHIFTING "123\e[LC"), "    123\ndefgh", "0 7 underline" },
		{ IN("\e[1;8H" SHIFTING "1234567890"), "4567890" },
		{ IN("\e[1;4H" SHIFTING LEFTWARD "abc"), "    cba" },
		{ IN("\e[1;4H" SHIFTING "a\e[?4403lbc"), "  abc" },
		{ IN("\e[1;4H" SHIFTING "é\e[LG01f;"), "  é" },
	};

	PLAY("lcd-8x2", scenes);
}

TEST(hidden_columns)
{
	static const struct scene scenes[] = {
		{ IN("12345678abcd" LEFT_4), "5678" },
		{ IN(HIDDEN "12345678abcd"), "12345678" },
		{ IN(HIDDEN "12345678abcé\n12345678x" LEFT_4), "5678abcé\n5678x" },
		{ IN(HIDDEN "a\e[1;99Hyz\e[LR"), "ya" },
		{ IN(HIDDEN "12345678abcd\r12345\n" LEFT_4), "5" },
		{ IN(HIDDEN "12345678abcd\f" LEFT_4), "" },
		{ IN(HIDDEN "12345678ab\e[?4404lcd" LEFT_4), "5678ab" },
	};

	PLAY("lcd-8x2", scenes);
}

TEST(hidden_columns_never_reach_another_row)
{
	static const struct scene scenes[] = {
		{ IN(HIDDEN "abcdefghijklmnopqrstuvwxy"), "abcdefghijklmnopqrst" },
	};

	PLAY("lcd-20x4", scenes);
}

TEST(the_controller_does_the_shifting)
{
	struct board b;
	int64_t writes;

	board_open(&b, "lcd-8x2");
	board_print(&b, HIDDEN "12345678abcd");
	writes = panel_count(&b, "ddram_writes");
	board_print(&b, LEFT_4);
	EXPECT_VISIBLE(&b, "5678abcd");
	EXPECT_EQ(4, panel_state(&b, "shift"));
	EXPECT_EQ(writes, panel_count(&b, "ddram_writes"));
}

TEST(tall_glyphs)
{
	static const struct scene scenes[] = {
		{ IN(TALL "\e[LG0" LADDER ";\e[LG6" STAIRS ";a\0\6"), "a<" LADDER "><" STAIRS ">" },
		{ IN("\e[LG2" LADDER ";\e[LG4" STAIRS ";\2\4" TALL), "<" LADDER "><" STAIRS ">" },
		/* The font's glyphs share the four slots, and clear the rows below them. */
		{ IN(TALL "ąćęłń"), "ąćęłn" },
		{ IN(TALL "\e[LG6" LADDER ";\6ąćęł"), "<" LADDER ">ąćęl" },
		{ IN(TALL "\e[LG6" LADDER ";ąćęł\e[Lg6;"), "ąćęł" },
		{ IN("ąćęłń" TALL "\e[Lf"), "ąćęłń" },
	};

	PLAY("lcd-16x1", scenes);
}

TEST(changing_the_font_keeps_the_text)
{
	struct board b;

	board_open(&b, "lcd-16x2");
	board_print(&b, "café\ntwo");
	board_print(&b, TALL);
	EXPECT_EQ(1, panel_state(&b, "tall_font"));
	EXPECT_EQ(0, panel_state(&b, "two_lines"));
	EXPECT_SHOWS(&b, "café");

	board_print(&b, "\e[Lf\e[LN");
	EXPECT_EQ(0, panel_state(&b, "tall_font"));
	EXPECT_SHOWS(&b, "café\ntwo");
	EXPECT_NO_BREACH(&b);
}

TEST_HARNESS_MAIN
