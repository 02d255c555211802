/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Tables of inputs, each with what it must leave on the panel.
 *
 * The panel is spelled without trailing spaces. ASCII and {XX} are ROM codes,
 * and <hex> is the dots of a CGRAM glyph. Any other character, or an ASCII one
 * in braces, is that character from the built-in font. selftests/host/tables checks
 * the font itself.
 */
#ifndef SELFTESTS_SCENE_H
#define SELFTESTS_SCENE_H

#include <locale.h>
#include <stdlib.h>

#include "board.h"
#include "kselftest_harness.h"

#include "../../driver/core/charset/font.c"

#define GLYPH_CODES	16
/* A reset that the in-tree driver knows too. */
#define AFRESH		"\e[LI\e[Lc\e[Lb\f"

#define IN(literal)	.input = "" literal, .size = sizeof(literal) - 1
#define PLAY(board, scenes) \
	play(_metadata, board_open, board, scenes, ARRAY_SIZE(scenes))
#define EXPECT_SHOWS(b, visible)	EXPECT_STREQ(spell_out(visible), spell_visible(b))

struct scene {
	const char *input;
	size_t size;
	const char *visible;
	const char *cursor;	/* as from panel_cursor(); not checked if NULL */
};

static inline int next_char(const char **text)
{
	wchar_t ch = 0;
	int length;

	if (MB_CUR_MAX == 1 && !setlocale(LC_CTYPE, "C.UTF-8"))
		give_up("there is no C.UTF-8 locale");
	length = mbtowc(&ch, *text, MB_CUR_MAX);
	if (length < 0)
		give_up("not UTF-8: %s", *text);
	*text += length ? length : 1;
	return ch;
}

/* As panel_look() would give it, or 0 if the font lacks @ch. */
static inline uint64_t font_look(int ch)
{
	uint8_t rows[AUXLCD_GLYPH_ROWS] = { 0 };
	uint64_t look = 0;

	auxlcd_font_glyph(ch, rows);
	for (int y = 0; y < AUXLCD_GLYPH_ROWS; y++)
		look |= (uint64_t)rows[y] << 5 * y;
	return look;
}

/* Empty rows below the eighth are left out, so 5x8 dots are spelled alike in both fonts. */
static inline char *spell_dots(char *end, uint64_t look)
{
	look &= ~LOOK_CURSOR;
	*end++ = '<';
	for (int y = 0; y < AUXLCD_GLYPH_ROWS || look; y++, look >>= 5)
		end += sprintf(end, "%02x", (unsigned int)look & 0x1f);
	return stpcpy(end, ">");
}

/* @visible with its font characters as dots. */
static inline char *spell_out(const char *visible)
{
	char text[4096] = "", *end = text;

	while (*visible) {
		if (visible[0] == '{' && visible[1] && visible[2] == '}') {
			end = spell_dots(end, font_look(visible[1]));
			visible += 3;
		} else if (*visible & 0x80) {
			end = spell_dots(end, font_look(next_char(&visible)));
		} else {
			*end++ = *visible++;
		}
	}
	return format_string("%s", text);
}

/* As panel_text(), but with dots for CGRAM codes: which slot is used is no promise. */
static inline char *spell_visible(const struct board *b)
{
	char *codes = panel_read(b, "codes"), *looks = panel_read(b, "looks");
	char text[4096] = "", *end = text;

	for (size_t cell = 0; cell < b->rows * b->columns; cell++) {
		int code = codes[3 * cell] == '-' ? ' ' : strtol(codes + 3 * cell, NULL, 16);

		if (code < GLYPH_CODES)
			end = spell_dots(end, strtoull(looks + 17 * cell, NULL, 16));
		else
			end += sprintf(end, code >= ' ' && code <= '~' ? "%c" : "{%02X}", code);
		if ((cell + 1) % b->columns)
			continue;
		while (end > text && end[-1] == ' ')
			end--;
		*end++ = '\n';
	}
	while (end > text && end[-1] == '\n')
		end--;
	return format_string("%.*s", (int)(end - text), text);
}

static inline char *printable(const char *bytes, size_t size)
{
	char text[1024] = "", *end = text;

	for (size_t i = 0; i < size && end < text + sizeof(text) - 5; i++) {
		uint8_t byte = bytes[i];

		end += sprintf(end, byte >= ' ' && byte <= '~' ? "%c" : "\\%03o", byte);
	}
	return format_string("%s", text);
}

static inline void play_in_writes_of(struct __test_metadata *_metadata, struct board *b,
				     const struct scene *scene, size_t step)
{
	BOARD_SEND(b, AFRESH);
	for (size_t sent = 0; sent < scene->size; sent += step)
		board_send(b, scene->input + sent, step);

	EXPECT_SHOWS(b, scene->visible)
		TH_LOG("after %s, in writes of %zu", printable(scene->input, scene->size), step);
	if (scene->cursor) {
		EXPECT_STREQ(scene->cursor, panel_cursor(b))
			TH_LOG("after %s", printable(scene->input, scene->size));
	}
	board_close(b);
}

/* Each scene is sent to a reset display, first in one write and then byte by byte. */
static inline void play(struct __test_metadata *_metadata,
			void (*start)(struct board *b, const char *name), const char *name,
			const struct scene *scenes, size_t count)
{
	struct board b;

	start(&b, name);
	for (const struct scene *scene = scenes; scene < scenes + count; scene++) {
		play_in_writes_of(_metadata, &b, scene, scene->size);
		play_in_writes_of(_metadata, &b, scene, 1);
	}
	EXPECT_NO_BREACH(&b);
}

#endif
