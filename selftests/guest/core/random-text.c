// SPDX-License-Identifier: GPL-2.0-only
/* Properties that hold for any input, tried on seeded random ones. */
#define _GNU_SOURCE
#include <unistd.h>

#include "scene.h"

#include "../../../driver/core/charset/rom.c"
#include "../../../driver/core/charset/unicode.c"

#define ROUNDS		25
#define PIECES		40
#define INPUT_MAX	(PIECES * 32)
/* A reset alone would leave the dots of the glyph that the pieces define. */
#define FORGET		"\e[LG10000000000000000;\ec"

/* These need at most eight slots together, so who gets one cannot depend on the past. */
static const char * const pieces[] = {
	"a", "Hello", "0123456789", " ", "\\", "é", "e\u0301", "\u0301", "€", "ü", "°", "カ",
	"😀", "\ufeff", "\337", "\343\201", "\1", "\n", "\r", "\r\n", "\b", "\t", "\f",
	"\e", "\e[", "\e[H", "\e[2;5H", "\e[4;30H", "\e[A", "\e[3C", "\e[2D", "\e[K", "\e[1K",
	"\e[J", "\e[2X", "\e7", "\e8", "\ec", "\e[1;31m", "\e]0;title\a", "\e(B", "\e%@", "\e%G",
	"\e[?25h", "\e[?7h", "\e[?7l", "\e[?4401h", "\e[?4402h", "\e[?4402l", "\e[?4403h",
	"\e[?4403l", "\e[?4404h", "\e[Lx3y1;", "\e[Lx1z", ";", "\e[LL", "\e[LR", "\e[Ll", "\e[Lk",
	"\e[LB", "\e[LG1000a1f1f0e040000;", "\e[LG11f;",
};

static const char * const hungry_pieces[] = {
	"ąćęłńóśźż", "Жизнь", "αβγδ", "▁▂▃▄▅▆▇", "\7", "\e[LG71f1111111111111f;", "\e[Lg;",
	"\e[Ln", "\e[LN", "\e[LF", "\e[Lf", "\e[LI",
};

FIXTURE(any_input) {
	struct board board;
	uint32_t seed;
	char input[INPUT_MAX];
	size_t size;
};

FIXTURE_VARIANT(any_input) {
	const char *board;
	uint32_t seed;
};

FIXTURE_VARIANT_ADD(any_input, 16x2) { "lcd-16x2", 1 };
FIXTURE_VARIANT_ADD(any_input, 16x1_split) { "lcd-16x1-split", 2 };
FIXTURE_VARIANT_ADD(any_input, 20x4) { "lcd-20x4", 3 };
FIXTURE_VARIANT_ADD(any_input, 40x4) { "lcd-40x4", 4 };

FIXTURE_SETUP(any_input)
{
	board_open(&self->board, variant->board);
	self->seed = variant->seed;
}

FIXTURE_TEARDOWN(any_input)
{
}

#define PICK(array, seed)	((array)[random_below(seed, ARRAY_SIZE(array))])

/* A @wild input also has random bytes, and more glyphs than there are slots. */
static void make_input(FIXTURE_DATA(any_input) *self, bool wild)
{
	char *end = self->input;

	for (int i = 0; i < PIECES; i++) {
		unsigned int kind = wild ? random_below(&self->seed, 6) : 2;

		if (kind == 0)
			*end++ = random_below(&self->seed, 256);
		else if (kind == 1)
			end = stpcpy(end, PICK(hungry_pieces, &self->seed));
		else
			end = stpcpy(end, PICK(pieces, &self->seed));
	}
	self->size = end - self->input;
}

static char *outcome(const struct board *b)
{
	return strdup(format_string("%s\n%s\n%s", spell_visible(b), panel_cursor(b), board_read(b)));
}

TEST_F(any_input, shows_the_same_however_it_is_split)
{
	struct board *b = &self->board;

	for (int round = 0; round < ROUNDS; round++) {
		char *whole, *split;

		make_input(self, false);
		BOARD_SEND(b, FORGET);
		board_send(b, self->input, self->size);
		whole = outcome(b);
		board_close(b);

		BOARD_SEND(b, FORGET);
		for (size_t sent = 0, step; sent < self->size; sent += step) {
			step = 1 + random_below(&self->seed, self->size - sent < 8 ? 1 : 8);
			board_write(b, self->input + sent, step);
			if (random_below(&self->seed, 2))
				board_sync(b);
		}
		board_sync(b);
		split = outcome(b);
		board_close(b);

		EXPECT_STREQ(whole, split) TH_LOG("after %s", printable(self->input, self->size));
		free(whole);
		free(split);
	}
}

/* Whether a cell with @code and @look is one of the ways to show @ch on the a00 ROM. */
static bool shows(int ch, int code, uint64_t look)
{
	struct auxlcd_substitute list[AUXLCD_CHOICES];
	unsigned int count = auxlcd_substitutes(ch, list);

	if (ch < GLYPH_CODES)
		return code < GLYPH_CODES && code % 8 == ch;
	if (ch == code && ch <= '~')
		return true;
	if (code >= GLYPH_CODES && ch == (int)(auxlcd_rom_char(AUXLCD_ROM_A00, code) ?: 0xfffd))
		return true;

	for (unsigned int i = 0; i < count; i++) {
		uint32_t shape = auxlcd_same_shape(list[i].ch);
		int in_rom = auxlcd_rom_code(AUXLCD_ROM_A00, list[i].ch);

		if (in_rom < 0)
			in_rom = auxlcd_rom_code(AUXLCD_ROM_A00, shape);
		if (in_rom >= 0)
			return code == in_rom;
		if (code < GLYPH_CODES && look && look == font_look(shape))
			return true;
	}
	return code == '?';
}

/* The first cell that does not show what reading the device gives, or -1. */
static int first_wrong_cell(const struct board *b)
{
	const char *codes = panel_read(b, "codes"), *looks = panel_read(b, "looks");
	char screen[2048] = "";
	const char *text = screen;

	if (pread(b->fd, screen, sizeof(screen) - 1, 0) <= 0)
		give_up("cannot read %s: %m", b->device);

	for (size_t cell = 0; cell < b->rows * b->columns; cell++) {
		int code = codes[3 * cell] == '-' ? ' ' : strtol(codes + 3 * cell, NULL, 16);
		int ch;

		do {
			ch = next_char(&text);
		} while (ch == '\n' || !auxlcd_char_cells(ch));
		if (!shows(ch, code, strtoull(looks + 17 * cell, NULL, 16) & ~LOOK_CURSOR))
			return cell;
	}
	return -1;
}

TEST_F_TIMEOUT(any_input, leaves_the_panel_equal_to_the_screen, 300)
{
	struct board *b = &self->board;

	for (int round = 0; round < 2 * ROUNDS; round++) {
		make_input(self, true);
		board_send(b, self->input, self->size);
		/* A random byte may have switched the display off. */
		board_close(b);
		BOARD_SEND(b, "\e[LD");
		ASSERT_EQ(-1, first_wrong_cell(b))
			TH_LOG("round %d:\n%s\n%s", round, board_read(b), spell_visible(b));
	}
	EXPECT_NO_BREACH(b);
}

TEST_F(any_input, costs_nothing_when_it_changes_nothing)
{
	struct board *b = &self->board;

	ASSERT_EQ(0, board_set(b, "refresh_ms", "0"));
	for (int round = 0; round < ROUNDS; round++) {
		char again[INPUT_MAX + 8] = "\ec";
		size_t start = strlen(again);
		int64_t changes;

		make_input(self, true);
		/* That one asks for a repair. */
		for (char *init; (init = memmem(self->input, self->size, "\e[LI", 4));)
			init[3] = 'D';
		memcpy(again + start, self->input, self->size);
		board_send(b, again, start + self->size);
		board_close(b);

		changes = panel_count(b, "line_changes");
		board_send(b, again, start + self->size);
		board_close(b);
		board_print(b, "\e[0m");
		ASSERT_EQ(changes, panel_count(b, "line_changes"))
			TH_LOG("after %s", printable(self->input, self->size));
	}
}

TEST_HARNESS_MAIN
