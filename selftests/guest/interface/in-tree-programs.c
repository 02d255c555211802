// SPDX-License-Identifier: GPL-2.0-only
/* Programs written for the in-tree driver, run on both, and the listed differences. */
#include <fcntl.h>
#include <unistd.h>

#include "scene.h"

#define BOARD	"lcd-stock-16x2"
#define ROW	"1234567890123456"
#define HEART	"000a1f1f0e040000"

FIXTURE(program) {
	struct board board;
};

FIXTURE_VARIANT(program) {
	void (*start)(struct board *b, const char *name);
};

FIXTURE_VARIANT_ADD(program, ours) { board_open };
FIXTURE_VARIANT_ADD(program, in_tree) { board_open_in_tree };

FIXTURE_SETUP(program)
{
}

FIXTURE_TEARDOWN(program)
{
}

#define RUN(scenes)	play(_metadata, variant->start, BOARD, scenes, ARRAY_SIZE(scenes))

TEST_F(program, reopens_for_every_write)
{
	static const char * const writes[] = { "ab", "c", "\e[Lx3y1;", "def" };
	struct board *b = &self->board;

	variant->start(b, BOARD);
	for (size_t i = 0; i < ARRAY_SIZE(writes); i++) {
		b->fd = open(b->device, O_WRONLY | O_CREAT | O_TRUNC, 0644);
		ASSERT_LE(0, b->fd);
		board_print(b, "%s", writes[i]);
		board_close(b);
	}
	EXPECT_VISIBLE(b, "abc\n   def");
}

TEST_F(program, moves)
{
	static const struct scene scenes[] = {
		{ IN("\e[Lx3y1;a"), "\n   a" },
		{ IN("a\e[Ly1;b"), "a\n b" },
		{ IN("\e[Lx003y001;a\e[Ly0x1;b"), " b\n   a" },
	};

	RUN(scenes);
}

TEST_F(program, sends_full_rows)
{
	static const struct scene scenes[] = {
		{ IN("\e[H" ROW "\nabcdefghijklmnop\n"), ROW "\nabcdefghijklmnop" },
		{ IN("\e[H" ROW "\n" ROW "\n\e[Hshort           \nx               \n"),
		  "short\nx" },
	};

	RUN(scenes);
}

TEST_F(program, initialises)
{
	static const struct scene scenes[] = {
		{ IN("old\e[LI\e[Lc\e[Lb\e[2J\e[H\e[LDnew"), "new", "" },
	};

	RUN(scenes);
}

TEST_F(program, defines_glyphs)
{
	static const struct scene scenes[] = {
		{ IN("\e[LG0" HEART ";a\0b"), "a<" HEART ">b" },
		{ IN("\e[LG7000A1F1F0E040000;\7"), "<" HEART ">" },
		{ IN("\e[LG1e0eaffffeee4e0e0;\1"), "<" HEART ">" },
		{ IN("\e[LG2" HEART ";\e[LG21f1f;\2"), "<1f1f1f1f0e040000>" },
		{ IN("a\3\e[LG3" HEART ";b"), "a<" HEART ">b" },
	};

	RUN(scenes);
}

TEST_F(program, sends_rom_codes)
{
	struct board *b = &self->board;

	variant->start(b, BOARD);
	BOARD_SEND(b, "\020\021\022\023\024\025\026\027\030\031\032");
	EXPECT_VISIBLE(b, "{10}{11}{12}{13}{14}{15}{16}{17}{18}{19}{1A}");

	for (int first = 0x80; first < 0x100; first += 16) {
		uint8_t row[17] = "\r";

		for (int i = 0; i < 16; i++)
			row[1 + i] = first + i;
		board_send(b, row, sizeof(row));
		for (int i = 0; i < 16; i++)
			EXPECT_EQ(first + i, panel_code(b, 0, i));
	}
}

/* A difference that the in-tree driver turned out to share would not belong in the list. */
static void expect_difference(struct __test_metadata *_metadata, const struct scene *scenes,
			      size_t count)
{
	struct board b;

	play(_metadata, board_open, BOARD, scenes, count);
	for (const struct scene *scene = scenes; scene < scenes + count; scene++) {
		board_open_in_tree(&b, BOARD);
		board_send(&b, scene->input, scene->size);
		EXPECT_STRNE(scene->visible, panel_text(&b));
		board_close(&b);
	}
}

TEST(a_bad_escape_swallows_no_text)
{
	static const struct scene scenes[] = {
		{ IN("a\e[L;text"), "atext" },
		{ IN("a\e[Lztext"), "atext" },
		{ IN("a\e[Lx1Hello"), "aHello" },
		{ IN("a\e[Lx1z;b\e[Lx;c\e[LG9ff;d\e[5ztext"), "abcdtext" },
	};

	expect_difference(_metadata, scenes, ARRAY_SIZE(scenes));
}

TEST(crlf_is_one_newline)
{
	static const struct scene scenes[] = {
		{ IN("\fabc\r\ndef\r\n"), "abc\ndef" },
		{ IN("longer\n\nabc\r\n"), "abc" },
	};

	expect_difference(_metadata, scenes, ARRAY_SIZE(scenes));
}

TEST(steps_left_are_right_at_the_edge)
{
	static const struct scene scenes[] = {
		{ IN("\f" ROW "\b\bX"), "12345678901234X" },
		{ IN(ROW "\e[LlX"), "123456789012345X" },
	};

	expect_difference(_metadata, scenes, ARRAY_SIZE(scenes));
}

TEST(a_row_past_the_last_wraps_around)
{
	static const struct scene scenes[] = {
		{ IN("\e[Lx1y2;a\e[Lx2y7;b"), " a\n  b" },
	};

	expect_difference(_metadata, scenes, ARRAY_SIZE(scenes));
}

TEST(the_backlight_starts_on_and_outlasts_initialisation)
{
	struct board b;

	board_open(&b, BOARD);
	EXPECT_EQ(255, panel_light(&b, "backlight"));
	board_print(&b, "\e[LI");
	EXPECT_EQ(255, panel_light(&b, "backlight"));
	board_print(&b, "\e[L-\e[LI");
	EXPECT_EQ(0, panel_light(&b, "backlight"));
}

TEST(an_unfinished_escape_ends_with_its_file)
{
	static const char * const starts[] = { "\e", "\e[", "\e[L", "\e[Lx1", "\e[LG00a", "\e]0;" };
	struct board b;

	board_open(&b, BOARD);
	for (size_t i = 0; i < ARRAY_SIZE(starts); i++) {
		board_print(&b, "\fa%s", starts[i]);
		board_close(&b);
		board_print(&b, "2;text");
		EXPECT_VISIBLE(&b, "a2;text");
	}
}

TEST(unbinding_follows_on_shutdown)
{
	struct board b;

	board_open(&b, BOARD);
	board_print(&b, "text");
	board_unbind(&b);
	board_close(&b);
	EXPECT_VISIBLE(&b, "");
	EXPECT_EQ(0, panel_light(&b, "backlight"));

	board_open(&b, BOARD);
	ASSERT_EQ(0, board_set(&b, "on_shutdown", "keep"));
	board_print(&b, "text");
	board_unbind(&b);
	EXPECT_VISIBLE(&b, "text");
	EXPECT_EQ(255, panel_light(&b, "backlight"));
}

TEST_HARNESS_MAIN
