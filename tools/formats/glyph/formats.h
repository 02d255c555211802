/* SPDX-License-Identifier: GPL-2.0-only */
/* The reader of each format, and what those share. */
#ifndef LCDCTL_FORMATS_H
#define LCDCTL_FORMATS_H

#include "core/types.h"
#include "formats/glyph/glyph.h"

/* The formats of glyph files. Each tells by the content whether a file is its own. */

enum glyph_match { GLYPH_OTHER_FORMAT, GLYPH_GOOD, GLYPH_BAD };

/* This takes the file's bytes, as a binary image would not survive being decoded as text. */
enum glyph_match glyph_parse_binary(struct glyph_set *set, const u8 *bytes, size_t size);

/* In the text that a reader gets, this stands for a byte that is wrong in the file's encoding. */
#define BAD_BYTE	"\x7f"

/* These take printable UTF-8, with '\n' for line ends. Only the first sees tabs. */
enum glyph_match glyph_parse_sheet(struct glyph_set *set, const char *text);
enum glyph_match glyph_parse_pbm(struct glyph_set *set, const char *text);
enum glyph_match glyph_parse_bdf(struct glyph_set *set, const char *text);
enum glyph_match glyph_parse_lcd4linux(struct glyph_set *set, const char *text);
enum glyph_match glyph_parse_source(struct glyph_set *set, const char *text);
enum glyph_match glyph_parse_art(struct glyph_set *set, const char *text);
enum glyph_match glyph_parse_grid(struct glyph_set *set, const char *text);
enum glyph_match glyph_parse_list(struct glyph_set *set, const char *text);

/* loose-rows.c: rows as they come in a file that has no brackets to divide it into frames. */

/*
 * Rows that are yet to be divided. The next one comes after a @gap, which may separate two
 * frames, and is called @title, up to the end of that line, unless that is NULL.
 */
struct loose_rows {
	size_t count;
	bool gap;
	const char *title;
	struct loose_row {
		u8 dots;
		bool after_gap;
		unsigned int line;
		const char *title;
	} row[GLYPH_FRAMES_MAX * GLYPH_ROWS];
};

/* False once it has recorded a problem in @set. */
bool loose_rows_add(struct glyph_set *set, struct loose_rows *rows, unsigned int line, u8 dots);

/* Divide the rows into frames, which ends a reader's work. */
enum glyph_match loose_rows_finish(struct glyph_set *set, const struct loose_rows *rows);

/* lexer.c: just enough of C, Python and YAML to find the arrays in a pasted program. */

/*
 * A position in a text, which may be copied to look ahead. @token is a word (a name or a number),
 * a string, or one other character. At the end of the text its @length is 0.
 */
struct lexer {
	const char *token;
	int length;
	unsigned int line;
};

/* Stand on the first token of @text. */
void lexer_start(struct lexer *lexer, const char *text);

/* Step over blanks and comments to the next token. */
void lexer_next(struct lexer *lexer);
struct lexer lexer_peek(const struct lexer *lexer);

bool lexer_at_word(const struct lexer *lexer);
bool lexer_at_string(const struct lexer *lexer);
bool lexer_at_any(const struct lexer *lexer, const char *characters);
bool lexer_ends_with(const struct lexer *lexer, const char *suffix);
bool lexer_made_of(const struct lexer *lexer, int length, const char *characters);

/* In either case. */
bool lexer_is(const struct lexer *lexer, const char *word);

/* notation.c: the ways to write one row of a glyph. */

#define HEX_DIGITS	"0123456789abcdefABCDEF"
#define LIT_DOTS	"#Xx*@"
#define DARK_DOTS	"._"

/* A drawn row has a digit or a character for each of its five dots. */
enum notation { NOTATION_DECIMAL, NOTATION_HEX, NOTATION_DRAWN };

/* The token's value, or -1. With @hex, digits are hex even without 0x. */
long notation_value(const struct lexer *at, bool hex);
enum notation notation_of(const struct lexer *at, bool hex);

/* Whether the list at @at, up to a closing bracket, is in hex without 0x. */
bool notation_is_bare_hex(struct lexer at);

/* Whether the string at @at is whole glyphs in pairs of hex digits, as for bytes.fromhex(). */
bool notation_is_hex_string(const struct lexer *at);

/* The byte that two hex digits stand for. */
u8 notation_hex_pair(const char *digits);

/* Whether bits 5 to 7 are all clear or all set, as in 0xff for a full row. */
bool notation_is_plain(long value);

/* These return false once they have recorded a problem in @set. */
bool notation_refuse(struct glyph_set *set, const struct lexer *at, const char *kind,
		     const char *advice);
bool notation_check_row(struct glyph_set *set, const struct lexer *at, long value, long most);

/* The five dots of a byte, with a note if it has more. */
u8 notation_dots(struct glyph_set *set, unsigned int line, u8 value);

/* program.c: the arrays in a program, and what the code around them says of them. */

#define PROGRAM_LOADS_MAX	256

enum array_form {
	ARRAY_BRACKETS,	/* {4, 14} */
	ARRAY_MATRIX,	/* [[0, 0, 1, 0, 0], ...] */
	ARRAY_DASHES,	/* a list in YAML */
	ARRAY_STRING,	/* b"\x04\x0e" */
};

enum array_type { TYPE_UNKNOWN, TYPE_BYTE, TYPE_WIDER };

/**
 * struct declaration - what comes before an array's values
 * @name: its name or key, or an empty token
 * @type: the type of its items
 * @size: the last number in square brackets, or 0
 * @pins: it is said to hold pins
 */
struct declaration {
	struct lexer name;
	enum array_type type;
	long size;
	bool pins;
};

/* An XBM's size, from the #define lines before its array. @line is 0 if there are none. */
struct xbm_size {
	long columns;
	long rows;
	unsigned int line;
};

/**
 * struct array - values that are written out
 * @form: how
 * @start: the first token
 * @end: the token after the last value, which is empty if the text ends first
 * @declared: what comes before it
 * @xbm: its size, if it is an XBM
 * @computed: it is part of an expression, such as [31] * 8
 * @loaded: a call such as createChar() is given it
 */
struct array {
	enum array_form form;
	struct lexer start;
	struct lexer end;
	struct declaration declared;
	struct xbm_size xbm;
	bool computed;
	bool loaded;
};

/*
 * The arrays in a text, into which it points, and the names given to calls such as createChar().
 * The caller frees @array. @loads_known: there are such calls, and each is given an array here.
 */
struct program {
	struct array *array;
	size_t arrays;
	struct load {
		struct lexer name;
		bool into_fixed_slot;
		bool found;
	} load[PROGRAM_LOADS_MAX];
	size_t loads;
	bool loads_known;
};

void program_scan(struct program *program, const char *text);

/* array-rows.c: an array in a program, read as the rows of glyphs. */

/**
 * struct array_rows - the rows of one array
 * @items: how many values it has, good or bad
 * @notation: the one among them that is most like a drawing
 * @count: how many of @row are used
 * @height: how many make a frame
 * @row: the rows, with bits 5 to 7 as they were written
 */
struct array_rows {
	size_t items;
	enum notation notation;
	size_t count;
	size_t height;
	u8 row[GLYPH_FRAMES_MAX * GLYPH_ROWS];
};

/* False, with a problem in @set, if @array cannot be rows. @items and @notation are set anyway. */
bool array_rows_read(struct glyph_set *set, const struct array *array, struct array_rows *rows);

#endif
