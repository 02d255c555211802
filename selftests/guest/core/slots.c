// SPDX-License-Identifier: GPL-2.0-only
/* How the eight CGRAM slots are shared between the user and the font. */
#include "scene.h"

#define BOX		"1f1111111111111f"
#define DEFINE(slot)	"\e[LG" #slot BOX ";"
#define EIGHT		"ąćęłńóśź"

#define COLUMNS		16
#define CELLS		(2 * COLUMNS)
#define FRAMES		150

TEST(a_defined_slot_is_the_users)
{
	static const struct scene scenes[] = {
		{ IN(DEFINE(7) "\7" EIGHT), "<" BOX ">ąćęłńóśz" },
		/* Also while it is not on the panel, and after a clear. */
		{ IN(DEFINE(3) "\f" EIGHT "\n\3"), "ąćęłńóśz\n<" BOX ">" },
		{ IN("é" DEFINE(7) "\7"), "é<" BOX ">" },
		{ IN("é\7" DEFINE(7)), "é<" BOX ">" },
	};

	PLAY("lcd-16x2", scenes);
}

TEST(until_it_is_released_or_the_display_is_reset)
{
	static const struct scene scenes[] = {
		{ IN(DEFINE(0) DEFINE(5) EIGHT), "ąćęłńósz" },
		{ IN(DEFINE(0) DEFINE(5) EIGHT "\e[Lg5;"), "ąćęłńóśz" },
		{ IN(DEFINE(0) DEFINE(5) EIGHT "\e[Lg1;\e[Lg8;"), "ąćęłńósz" },
		{ IN(DEFINE(0) DEFINE(5) EIGHT "\e[Lg;"), EIGHT },
		{ IN(DEFINE(0) DEFINE(5) "\ec" EIGHT), EIGHT },
		{ IN(DEFINE(0) DEFINE(5) "\e[LI" EIGHT), EIGHT },
	};

	PLAY("lcd-16x2", scenes);
}

TEST(slots_follow_the_panel)
{
	static const struct scene scenes[] = {
		{ IN("éééééééééé\n" "ąćęłńóś"), "éééééééééé\nąćęłńóś" },
		{ IN("ËЁąćęłńóś"), "ËËąćęłńóś" },
		{ IN(EIGHT "ż\r-"), "-ćęłńóśźż" },
		{ IN(EIGHT "ąż\r-"), "-ćęłńóśźąz" },
		{ IN(EIGHT "\fàáâãèéêë"), "àáâãèéêë" },
		{ IN(EIGHT "ż\e[LL"), "ćęłńóśźż" },
		{ IN("1234567890123456" EIGHT "\né"), "1234567890123456\né" },
	};

	PLAY("lcd-16x2", scenes);
}

TEST(glyphs_reach_both_controllers)
{
	static const struct scene scenes[] = {
		{ IN(DEFINE(0) "é\0\n\n\né\0ż"), "é<" BOX ">\n\n\né<" BOX ">ż" },
	};

	PLAY("lcd-40x4", scenes);
}

TEST(slots_are_taken_from_the_top)
{
	struct board b;

	board_open(&b, "lcd-16x2");
	board_print(&b, "éèê");
	EXPECT_VISIBLE(&b, "{07}{06}{05}");
}

TEST(a_newcomer_takes_no_slot_from_the_panel)
{
	const struct cell_change *changes;
	struct board b;

	board_open(&b, "lcd-16x2");
	board_print(&b, "\n" EIGHT);
	panel_control(&b, "watch");
	board_print(&b, "\e[Hż");
	EXPECT_SHOWS(&b, "z\n" EIGHT);
	EXPECT_EQ(1, panel_changes(&b, &changes));
}

/* More letters than slots, and a few that need none. */
static const wchar_t letters[] = L"ąćęłńóśźżéčřab ";
static const char substitutes[] = "acelnoszzecrab ";
#define LETTERS (sizeof(substitutes) - 1)

struct frame {
	unsigned int letter[CELLS];
	uint64_t look[CELLS];
	unsigned int owned;		/* a bit for each slot */
};

static uint64_t plain_look(unsigned int letter)
{
	return substitutes[letter] == ' ' ? 0 : LOOK_ROM | substitutes[letter];
}

/* Rewrite a few cells or all, from part of the alphabet, and perhaps take or release a slot. */
static void draw_next(struct board *b, struct frame *frame, uint32_t *seed)
{
	unsigned int first = random_below(seed, LETTERS), count = 1 + random_below(seed, LETTERS);
	unsigned int odds = random_below(seed, 2) ? 1 : 8, slot = random_below(seed, 24);
	char text[256], *end = text;
	const char *looks;

	if (slot < 8) {
		frame->owned ^= BIT(slot);
		end += sprintf(end, frame->owned & BIT(slot) ? "\e[LG%u" BOX ";" : "\e[Lg%u;",
			       slot);
	}
	for (unsigned int cell = 0; cell < CELLS; cell++) {
		if (!random_below(seed, odds))
			frame->letter[cell] = (first + random_below(seed, count)) % LETTERS;
		if (cell % COLUMNS == 0)
			end = stpcpy(end, cell ? "\n" : "\e[H");
		end += wctomb(end, letters[frame->letter[cell]]);
	}
	board_send(b, text, end - text);

	looks = panel_read(b, "looks");
	for (unsigned int cell = 0; cell < CELLS; cell++)
		frame->look[cell] = strtoull(looks + 17 * cell, NULL, 16);
}

static void expect_every_slot_used(struct __test_metadata *_metadata, const struct frame *frame)
{
	unsigned int drawn = 0, waiting = 0;

	for (unsigned int cell = 0; cell < CELLS; cell++) {
		unsigned int letter = frame->letter[cell];

		if (frame->look[cell] != plain_look(letter)) {
			ASSERT_EQ(font_look(letters[letter]), frame->look[cell]);
			drawn |= 1 << letter;
		} else if (letters[letter] > '~') {
			waiting |= 1 << letter;
		}
	}
	if (waiting)
		ASSERT_EQ(8, __builtin_popcount(drawn) + __builtin_popcount(frame->owned));
}

/* A cell that changes may pass through a substitute while its slot is redrawn, but no more. */
static bool is_flash(const struct cell_change *change, const struct frame *old,
		     const struct frame *new)
{
	unsigned int cell = change->row * COLUMNS + change->column;

	if (old->look[cell] == new->look[cell])
		return true;
	return change->after != new->look[cell] && change->after != plain_look(new->letter[cell]);
}

TEST(no_cell_flashes_another_shape)
{
	struct frame old, new = { 0 };
	uint32_t seed = 4;
	struct board b;

	ASSERT_NE(NULL, setlocale(LC_CTYPE, "C.UTF-8"));
	board_open(&b, "lcd-16x2");
	draw_next(&b, &new, &seed);
	for (int frame = 0; frame < FRAMES; frame++) {
		const struct cell_change *changes;
		size_t count;

		old = new;
		panel_control(&b, "watch");
		draw_next(&b, &new, &seed);
		expect_every_slot_used(_metadata, &new);

		count = panel_changes(&b, &changes);
		for (const struct cell_change *c = changes; c < changes + count; c++) {
			ASSERT_FALSE(is_flash(c, &old, &new))
				TH_LOG("frame %d, row %u, column %u: %llx to %llx; owned %x to %x",
				       frame, c->row, c->column, (long long)c->before,
				       (long long)c->after, old.owned, new.owned);
		}
	}
	EXPECT_NO_BREACH(&b);
}

TEST_HARNESS_MAIN
