// SPDX-License-Identifier: GPL-2.0-only
/* The ROM tables, the font and the Unicode properties, through their interfaces. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>

#include "charset/charset.h"

#define UNICODE_END	0x110000

#define expect(ch, condition)	check(ch, condition, #condition)

struct range {
	u32 first, last;
};

/* Latin-1 and Extended-A, Greek, Cyrillic, Hebrew: no two letters of one may look alike. */
static const struct range alphabets[] = {
	{ 0xc0, 0x17f }, { 0x384, 0x3ce }, { 0x400, 0x45f }, { 0x5d0, 0x5ea },
};

static const char *rom_directory;
static unsigned int failures;

static void check(u32 ch, bool ok, const char *condition)
{
	if (!ok && failures++ < 20)
		printf("# U+%04X: %s\n", ch, condition);
}

/* Call @fn for each assigned, visible character of @ranges. */
static void visit(const struct range *ranges, size_t count, void (*fn)(u32 ch))
{
	for (size_t i = 0; i < count; i++) {
		for (u32 ch = ranges[i].first; ch <= ranges[i].last; ch++) {
			if (ch != 0xad && ch != 0x38b && ch != 0x38d && ch != 0x3a2)
				fn(ch);
		}
	}
}

/* A glyph as one number, with the top row in the highest byte. */
static u64 dots(u32 ch)
{
	u8 rows[AUXLCD_GLYPH_ROWS] = { 0 };
	u64 all = 0;

	expect(ch, auxlcd_font_glyph(auxlcd_same_shape(ch), rows));
	for (size_t y = 0; y < sizeof(rows); y++)
		all = all << 8 | rows[y];
	return all;
}

/* What shows for @ch when no slot is free, or -1. */
static int plain_code(enum auxlcd_rom rom, u32 ch)
{
	struct auxlcd_substitute list[AUXLCD_CHOICES];
	unsigned int count = auxlcd_substitutes(ch, list);
	int code = -1;

	for (unsigned int i = 0; i < count && code < 0; i++) {
		code = auxlcd_rom_code(rom, list[i].ch);
		if (code < 0)
			code = auxlcd_rom_code(rom, auxlcd_same_shape(list[i].ch));
	}
	return code;
}

static void compare_with_file(enum auxlcd_rom rom)
{
	short *codes = calloc(UNICODE_END, sizeof(*codes));
	u32 shown[256] = { 0 };
	char line[256];
	FILE *file;

	snprintf(line, sizeof(line), "%s/%s.tsv", rom_directory, auxlcd_rom_names[rom]);
	file = fopen(line, "r");
	if (!codes || !file || !fgets(line, sizeof(line), file))
		err(1, "%s", line);

	while (fgets(line, sizeof(line), file)) {
		char *rest;
		u8 code = strtoul(line, &rest, 16);

		while (!strncmp(rest + 1, "U+", 2)) {
			u32 ch = strtoul(rest + 3, &rest, 16);

			if (!shown[code])
				shown[code] = ch;
			if (!codes[ch])
				codes[ch] = code;
		}
	}

	for (u32 ch = 0; ch < UNICODE_END; ch++)
		expect(ch, auxlcd_rom_code(rom, ch) == (codes[ch] ? codes[ch] : -1));
	for (u32 code = 0; code < ARRAY_SIZE(shown); code++)
		expect(code, auxlcd_rom_char(rom, code) == shown[code]);
	fclose(file);
	free(codes);
}

static void roms_match_their_files(void)
{
	for (int rom = 0; rom < AUXLCD_ROMS; rom++) {
		if (rom != AUXLCD_ROM_ASCII)
			compare_with_file(rom);
	}
}

static void ascii_rom_is_right_on_every_panel(void)
{
	for (u32 ch = 0; ch <= 0xffff; ch++) {
		int code = auxlcd_rom_code(AUXLCD_ROM_ASCII, ch);

		for (int rom = 0; code >= 0 && rom < AUXLCD_ROMS; rom++)
			expect(ch, auxlcd_rom_code(rom, ch) == code);
		if (ch >= ' ' && ch <= '~')
			expect(ch, code == (strchr("\\{|}~", ch) ? -1 : (int)ch));
	}
}

static void expect_glyph(u32 ch)
{
	expect(ch, dots(ch) && !(dots(ch) & 0xe0e0e0e0e0e0e0e0));
}

static void font_covers_its_scripts(void)
{
	static const struct range others[] = {
		{ '!', '~' }, { 0xa1, 0xbf }, { 0x218, 0x21b }, { 0x20ac, 0x20ac },
		{ 0x2190, 0x2199 }, { 0x2500, 0x259f },
	};
	u8 rows[AUXLCD_GLYPH_ROWS];

	visit(alphabets, ARRAY_SIZE(alphabets), expect_glyph);
	visit(others, ARRAY_SIZE(others), expect_glyph);
	expect(0x100e9, !auxlcd_font_glyph(0x100e9, rows));
}

static void expect_distinct(u32 ch)
{
	u32 shape = auxlcd_same_shape(ch);

	for (u32 other = ch < 0x180 ? '!' : ch & ~0x7f; other < ch; other++) {
		u8 a[AUXLCD_GLYPH_ROWS], b[AUXLCD_GLYPH_ROWS];

		if (other != shape && auxlcd_font_glyph(shape, a) && auxlcd_font_glyph(other, b))
			expect(ch, memcmp(a, b, sizeof(a)));
	}
}

static void letters_look_different(void)
{
	visit(alphabets, ARRAY_SIZE(alphabets), expect_distinct);
}

static void accented_letters_stand_on_the_baseline(void)
{
	for (const wchar_t *ch = L"ÀÉÎÑÖÜČŚŽàéîñöüčśžΆάЙй"; *ch; ch++)
		expect(*ch, !(dots(*ch) & 0xff) && (dots(*ch) & 0xff00) && dots(*ch) >> 56);
	expect(L'é', dots(L'é') == 0x02040e111f100e00);
}

static void blocks_are_exact(void)
{
	for (int n = 1; n <= 8; n++)
		expect(0x2580 + n, dots(0x2580 + n) == 0x1f1f1f1f1f1f1f1fULL >> 8 * (8 - n));
	for (int n = 1; n <= 5; n++) {
		u32 ch = L"▏▍▋▊█"[n - 1];

		expect(ch, dots(ch) == (0x1f & ~(0x1f >> n)) * 0x0101010101010101ULL);
	}
}

static void substitute_chains_end(void)
{
	for (u32 ch = 0; ch < UNICODE_END; ch++) {
		struct auxlcd_substitute list[AUXLCD_CHOICES];
		unsigned int count = auxlcd_substitutes(ch, list);
		u32 shape = auxlcd_same_shape(ch);

		expect(ch, count < AUXLCD_CHOICES);
		for (unsigned int i = 1; i < count; i++)
			expect(ch, list[i].loss >= list[i - 1].loss && list[i].loss);
		expect(ch, auxlcd_same_shape(shape) == shape);
	}
}

static void expect_substitute(u32 ch)
{
	/* Any one Latin letter for these would be taken for another of their alphabet. */
	if (wcschr(L"ĲĳΨψЂђЄєЉљЊњЏџЩщЭэЮю", ch))
		return;
	for (int rom = 0; rom < AUXLCD_ROMS; rom++)
		expect(ch, plain_code(rom, ch) >= 0x10);
}

static void common_characters_have_a_substitute_on_every_rom(void)
{
	static const struct range others[] = {
		{ ' ', '~' }, { 0xa0, 0xbf }, { 0x1a0, 0x1a1 }, { 0x1af, 0x1b0 }, { 0x218, 0x21b },
		{ 0x1e00, 0x1e9b }, { 0x1ea0, 0x1ef9 }, { 0x2000, 0x200a }, { 0x2010, 0x2016 },
		{ 0x2018, 0x2026 }, { 0x20ac, 0x20ac }, { 0x2190, 0x2199 }, { 0x2500, 0x259f },
		{ 0xff01, 0xff5e },
	};

	visit(alphabets, ARRAY_SIZE(alphabets), expect_substitute);
	visit(others, ARRAY_SIZE(others), expect_substitute);
}

static void substitutes_are_the_plain_forms(void)
{
	const wchar_t *text = L"éŁøệșıÅ“’—\u2009┼─│→²Ａ\\~{яά";
	const char *plain = "eLoesiA\"'- +-!>2A/-(Ra";

	for (; *text; text++, plain++)
		expect(*text, plain_code(AUXLCD_ROM_ASCII, *text) == *plain);
	expect(L'я', plain_code(AUXLCD_ROM_A02, L'я') == 0xad);
}

static void expect_no_part(u32 ch)
{
	for (int rom = 0; rom < AUXLCD_ROMS; rom++) {
		int code = plain_code(rom, ch);

		expect(ch, code < 0 || code == '?' || code == auxlcd_rom_code(rom, ch));
	}
}

static void no_part_stands_in_for_the_whole(void)
{
	static const struct range wholes[] = {
		{ L'¼', L'¾' }, { L'Ĳ', L'ĳ' }, { L'Ǆ', L'ǌ' }, { L'Ǳ', L'ǳ' }, { L'‰', L'‱' },
		{ L'₨', L'₨' }, { L'℀', L'℁' }, { L'℅', L'℆' }, { L'№', L'№' }, { L'℠', L'™' },
		{ L'⅐', L'⅟' }, { L'Ⅱ', L'Ⅳ' }, { L'Ⅵ', L'Ⅸ' }, { L'Ⅺ', L'Ⅻ' }, { L'ⅱ', L'ⅳ' },
		{ L'ⅵ', L'ⅸ' }, { L'ⅺ', L'ⅻ' }, { L'⑩', L'⑳' }, { L'ﬀ', L'ﬆ' },
	};

	visit(wholes, ARRAY_SIZE(wholes), expect_no_part);
}

static void weather_emoji_have_a_glyph_and_a_sign(void)
{
	/* Unicode's subgroup "sky & weather", with the moon's phases first. */
	const wchar_t *sky = L"🌑🌒🌓🌔🌕🌖🌗🌘🌙🌚🌛🌜🌡☀🌝🌞🪐⭐🌟🌠🌌☁⛅⛈"
			     L"🌤🌥🌦🌧🌨🌩🌪🌫🌬🌀🌈🌂☂☔⛱⚡❄☃⛄☄🔥💧🌊";

	for (const wchar_t *ch = sky; *ch; ch++) {
		expect_glyph(*ch);
		expect(*ch, plain_code(AUXLCD_ROM_ASCII, *ch) > ' ');
		expect(*ch, plain_code(AUXLCD_ROM_ASCII, *ch) != '?');
	}
	for (int phase = 0; phase < 8; phase++) {
		for (int other = 0; other < phase; other++)
			expect(sky[phase], dots(sky[phase]) != dots(sky[other]));
	}
}

static void characters_take_their_cells(void)
{
	static const wchar_t *const by_cells[] = {
		L"\u00ad\u0300\u036f\u05b4\u200b\u200d\u202e\u2060\ufe0f\ufeff\U0001f3fb\U000e0100",
		L"a\u00a0é\u02ff\u0370\u0600かカｶ\u3099\u309a漢\U0001f600\U0010ffff",
		L"がぱガパヴゔ",
	};

	for (unsigned int cells = 0; cells < ARRAY_SIZE(by_cells); cells++) {
		for (const wchar_t *ch = by_cells[cells]; *ch; ch++)
			expect(*ch, auxlcd_char_cells(*ch) == cells);
	}
}

static void marks_compose(void)
{
	static const u32 cases[][3] = {
		{ 'e', 0x301, L'é' }, { 'Z', 0x30c, L'Ž' }, { L'и', 0x306, L'й' },
		{ L'α', 0x301, L'ά' }, { L'ẹ', 0x302, L'ệ' }, { L'ê', 0x323, L'ệ' },
		{ 'q', 0x301, 0 }, { 0x10065, 0x301, 0 }, { 'e', 0x10301, 0 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++)
		expect(cases[i][0], auxlcd_compose(cases[i][0], cases[i][1]) == cases[i][2]);
}

static void expect_katakana(u32 ch)
{
	expect(ch, auxlcd_rom_code(AUXLCD_ROM_A00, auxlcd_same_shape(ch)) >= 0xa6);
}

static void kana_borrow_the_half_width_shapes(void)
{
	static const struct range kana[] = {
		{ 0x3041, 0x3096 }, { 0x3099, 0x309c }, { 0x30a1, 0x30fa },
	};

	visit(kana, ARRAY_SIZE(kana), expect_katakana);
	expect(L'が', auxlcd_same_shape(L'が') == L'ｶ' && auxlcd_voicing_mark(L'が') == L'ﾞ');
	expect(L'ポ', auxlcd_same_shape(L'ポ') == L'ﾎ' && auxlcd_voicing_mark(L'ポ') == L'ﾟ');
	expect(L'ホ', !auxlcd_voicing_mark(L'ホ'));
	expect(0x3099, auxlcd_same_shape(0x3099) == L'ﾞ' && auxlcd_same_shape(0x309a) == L'ﾟ');
}

#define TEST(fn)	{ fn, #fn }

static const struct {
	void (*run)(void);
	const char *name;
} tests[] = {
	TEST(roms_match_their_files),
	TEST(ascii_rom_is_right_on_every_panel),
	TEST(font_covers_its_scripts),
	TEST(letters_look_different),
	TEST(accented_letters_stand_on_the_baseline),
	TEST(blocks_are_exact),
	TEST(substitute_chains_end),
	TEST(common_characters_have_a_substitute_on_every_rom),
	TEST(substitutes_are_the_plain_forms),
	TEST(no_part_stands_in_for_the_whole),
	TEST(weather_emoji_have_a_glyph_and_a_sign),
	TEST(characters_take_their_cells),
	TEST(marks_compose),
	TEST(kana_borrow_the_half_width_shapes),
};

int main(int argc, char **argv)
{
	bool failed = false;

	if (argc != 2)
		errx(2, "usage: tables ROM_DIRECTORY");
	rom_directory = argv[1];

	printf("1..%zu\n", ARRAY_SIZE(tests));
	for (size_t i = 0; i < ARRAY_SIZE(tests); i++) {
		failures = 0;
		tests[i].run();
		printf("%sok %zu %s\n", failures ? "not " : "", i + 1, tests[i].name);
		failed |= failures;
	}
	return failed;
}
