// SPDX-License-Identifier: GPL-2.0-only
/* Scripts that the a00 ROM lacks, with nothing but echo. */
#include "scene.h"

#define OWN_EVERY_SLOT "\e[LG000;\e[LG100;\e[LG200;\e[LG300;\e[LG400;\e[LG500;\e[LG600;\e[LG700;"

/* One write, as from echo: a glyph that is on the panel is not moved for an equal need. */
#define EXPECT_ECHO(b, text, visible) do {	\
	board_print(b, AFRESH);			\
	board_print(b, "%s", text);		\
	EXPECT_SHOWS(b, visible);			\
} while (0)

TEST(slots_go_by_need)
{
	struct board b;

	board_open(&b, "lcd-16x2");
	EXPECT_ECHO(&b, "понедельник\n23 февраля", "пoнeдeльниK\n23 фeBpaля");
	EXPECT_ECHO(&b, "Чёрный бумер\nВсё будет хорошо", "Чëpный бyMep\nBcë бyдeT xopoшo");
	/* Nine letters that nothing else can show, if a capital and its small letter share. */
	EXPECT_ECHO(&b, "Жжгдилфця", "ЖЖгдилфця");
	EXPECT_ECHO(&b, "àáâãèéêëжд", "àáâãèéeeжд");
	EXPECT_NO_BREACH(&b);
}

TEST(substitutes_tell_letters_apart)
{
	static const struct scene scenes[] = {
		{ IN(OWN_EVERY_SLOT "йцюи"), "jq?u" },
		{ IN(OWN_EVERY_SLOT "збьчпУ ικνυχτηωγς"), "36b4nY ikvuxtnwy" },
		{ IN(OWN_EVERY_SLOT "ויסםכ ١٢۴"), "|'o{DB}{BA} 124" },
		{ IN(OWN_EVERY_SLOT "£"), "{ED}" },
	};

	PLAY("lcd-16x2", scenes);
}

TEST(the_font_has_dates_digits_and_emoji)
{
	static const struct scene scenes[] = {
		{ IN("12月21日 12월 21일"), "12月21日 12월 21일" },
		{ IN("١٢٣ ۴۵"), "١٢٣ ۴۵" },
		{ IN("🎵 ⭐ 💜 😊 ⏭"), "♪ ★ ♥ ☺ ⏭" },
		{ IN("£"), "£" },
	};

	PLAY("lcd-16x2", scenes);
}

TEST(a_clock_makes_nothing_else_flicker)
{
	const struct cell_change *changes;
	struct board b;

	board_open(&b, "lcd-20x4");
	for (int blinks = 0; blinks < 2; blinks++) {
		for (unsigned int tick = 0; tick < 10; tick++) {
			/* By now a sign that blinks has found its place. */
			if (tick == 3)
				panel_control(&b, "watch");
			board_print(&b, "\f%s\nЧёрный бумер\nВсё будет хорошо",
				    blinks ? format_string("12%s34", tick % 2 ? "♥" : " ") :
					     format_string("12:34:5%u", tick));
		}
		for (size_t i = 0, count = panel_changes(&b, &changes); i < count; i++)
			EXPECT_EQ(0, changes[i].row);
		EXPECT_LE(7, panel_changes(&b, &changes));
	}
}

TEST_HARNESS_MAIN
