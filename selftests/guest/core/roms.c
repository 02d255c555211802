// SPDX-License-Identifier: GPL-2.0-only
/* The ROM choices, against the tables in data/roms. */
#include <errno.h>
#include <wchar.h>

#include "scene.h"

#define TABLES	"/src/data/roms"
#define COLUMNS	40

FIXTURE(table) {
	struct board board;
	/* The characters that wait to be shown, and their codes. */
	wchar_t text[COLUMNS + 1];
	int codes[COLUMNS];
	unsigned int count;
};

FIXTURE_VARIANT(table) {
	const char *rom;
};

FIXTURE_VARIANT_ADD(table, a00) { "a00" };
FIXTURE_VARIANT_ADD(table, a02) { "a02" };
FIXTURE_VARIANT_ADD(table, cyrillic) { "cyrillic" };
FIXTURE_VARIANT_ADD(table, european_0b) { "european-0b" };
FIXTURE_VARIANT_ADD(table, hebrew) { "hebrew" };
FIXTURE_VARIANT_ADD(table, st7032) { "st7032" };

FIXTURE_SETUP(table)
{
	board_open(&self->board, "lcd-40x1");
	ASSERT_EQ(0, board_set(&self->board, "rom", "%s", variant->rom));
	ASSERT_NE(NULL, setlocale(LC_CTYPE, "C.UTF-8"));
}

FIXTURE_TEARDOWN(table)
{
}

static void show_row(struct __test_metadata *_metadata, FIXTURE_DATA(table) *self)
{
	const char *codes;

	self->text[self->count] = 0;
	board_print(&self->board, "\f%ls", self->text);
	codes = panel_read(&self->board, "codes");
	for (unsigned int i = 0; i < self->count; i++) {
		EXPECT_EQ(self->codes[i], strtol(codes + 3 * i, NULL, 16))
			TH_LOG("for U+%04X", (unsigned int)self->text[i]);
	}
	self->count = 0;
}

TEST_F(table, every_character_and_look_alike_takes_its_lowest_code)
{
	FILE *file = fopen(format_string(TABLES "/%s.tsv", variant->rom), "r");
	wchar_t seen[1024] = { 0 };
	size_t total = 0;
	char line[256];

	if (!file)
		SKIP(return, "there is no " TABLES);

	while (fgets(line, sizeof(line), file)) {
		for (char *at = strstr(line, "U+"); at; at = strstr(at + 2, "U+")) {
			wchar_t ch = strtol(at + 2, NULL, 16);

			if (wcschr(seen, ch))
				continue;
			seen[total++] = ch;
			self->text[self->count] = ch;
			self->codes[self->count++] = strtol(line, NULL, 16);
			if (self->count == COLUMNS)
				show_row(_metadata, self);
		}
	}
	show_row(_metadata, self);
	EXPECT_GT(total, 200);
	fclose(file);
}

TEST(changing_the_rom_repaints)
{
	static const char * const cases[][2] = {
		{ "a02", "\\{E9}{AD}я{B0}א{FF}" },
		{ "cyrillic", "{\\}{EA}{B1}{C7}{EF}א{FF}" },
		{ "european-0b", "\\{82}Яя{B2}א{FF}" },
		{ "hebrew", "{\\}éЯя{DF}{A0}{FF}" },
		{ "st7032", "{\\}{82}Яя{DF}א{FF}" },
		{ "ascii", "{\\}éЯя°א{FF}" },
		{ "a00", "{\\}éЯя{DF}א{FF}" },
	};
	struct board b;

	board_open(&b, "lcd-16x2");
	board_print(&b, "\\éЯя°א\377");
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		ASSERT_EQ(0, board_set(&b, "rom", "%s\n", cases[i][0]));
		EXPECT_SHOWS(&b, cases[i][1]);
		EXPECT_STREQ(cases[i][0], board_get(&b, "rom"));
	}
	EXPECT_NO_BREACH(&b);
}

TEST(meters_are_right_on_a_rom_without_a_full_block)
{
	struct board b;

	board_open(&b, "lcd-st7032");
	board_print(&b, "\f▁▂▃▄▅▆▇█");
	EXPECT_SHOWS(&b, "▁▂▃▄▅▆▇█");
	board_print(&b, "\f█▔█•⚌⚌█\n█▂█•▂▂█");
	EXPECT_SHOWS(&b, "█▔█•⚌⚌█\n█▂█•▂▂█");

	/* With too few slots the full block keeps one, and a bar its length. */
	board_print(&b, "\f▁▂▃▄▅▆▇↑↓\n███▋");
	for (unsigned int column = 0; column < 4; column++)
		EXPECT_STREQ("1f1f1f1f1f1f1f1f", panel_dots(&b, 1, column));
}

TEST(an_unknown_rom_changes_nothing)
{
	struct board b;

	board_open(&b, "lcd-16x2");
	board_print(&b, "ä");
	EXPECT_EQ(-EINVAL, board_set(&b, "rom", "a0"));
	EXPECT_STREQ("a00", board_get(&b, "rom"));
	EXPECT_VISIBLE(&b, "{E1}");
}

TEST(rom_from_the_device_tree)
{
	static const struct scene scenes[] = {
		{ IN("Привет | ї"), "{A8}p{B8}{B3}e{BF} {|} ï" },
	};

	PLAY("lcd-cyrillic", scenes);
}

TEST_HARNESS_MAIN
