/* SPDX-License-Identifier: GPL-2.0-only */
/* From bytes to lines, and to rows of cells that suit the glyph slots. */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include "base/base.h"
#include "base/decoder.h"
#include "core/charset/charset.h"
#include "core/hd44780.h"
#include "core/text/text.h"
#include "display/display.h"

/* box.c: the part of a display that a command may change. */

/* The start is the side that a line is read from. */
enum align { ALIGN_START, ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/*
 * A rectangle of cells, counted from 0. If it is @bounded, its height was given, so rows that
 * have no text are blanked too. With @transliterate, an unreadable word may go in Latin letters.
 */
struct box {
	struct display *display;
	unsigned int row;
	unsigned int column;
	unsigned int width;
	unsigned int height;
	bool bounded;
	bool transliterate;
	enum align align;
};

struct box box_whole(struct display *display);

/* How far from the left edge @count cells start. */
unsigned int box_indent(const struct box *box, size_t count);

/* False if @name is not one of ALIGN_NAMES. */
#define ALIGN_NAMES	"left, center or right"
bool align_from_name(const char *name, enum align *align);

/* cell-row.c: a row of text, measured in the display's cells; it may be wider than the display. */

#define CELL_ROW_MAX	4096
#define GLYPH_SLOTS	8
#define FULL_BLOCK	0x2588

/*
 * Each cell holds a character, or a glyph slot's number. A voiced kana is
 * followed by a cell with its voicing mark.
 */
struct cell_row {
	size_t length;
	u32 cell[CELL_ROW_MAX];
};

/* Whether @ch is a voiced kana, and so fills the next cell too. */
bool cell_is_double(u32 ch);

/* Add @ch as the driver would place it. False if there is no room. */
bool cell_row_append(struct cell_row *row, u32 ch);

/* Append @ch until there are @length cells. */
void cell_row_pad(struct cell_row *row, size_t length, u32 ch);

/* Write UTF-8 that fills exactly @count cells; at most AUXLCD_UTF8_MAX bytes each. */
size_t cell_row_encode(const u32 *cell, size_t count, char *bytes);

/* cut-number.c: whether the end of a row falls inside a number. */

/* Whether a number has cells both among the first @length of @row and after them. */
bool cuts_number(const struct cell_row *row, size_t length);

/* escapes.c: a change to part of the screen, sent in one write(). */

#define USE_UTF8	"\033%G"
#define USE_ROM_CODES	"\033%@"

/* Between these two, the cursor and entry modes of other writers are put aside. */
#define BORROW		"\033[?4400h"
#define GIVE_BACK	"\033[?4400l"

/* The driver applies this much whole, and the fullest screen takes a quarter of it. */
#define ESCAPES_MAX	4096

struct escapes {
	const struct box *box;
	size_t length;
	char bytes[ESCAPES_MAX];
};

void escapes_begin(struct escapes *escapes, const struct box *box);
PRINTF_LIKE(2, 3) void escapes_printf(struct escapes *escapes, const char *format, ...);

/* Go to a cell of the display, or to the start of a row of the box. */
void escapes_move_to(struct escapes *escapes, unsigned int row, unsigned int column);
void escapes_move(struct escapes *escapes, unsigned int row);

void escapes_cells(struct escapes *escapes, const u32 *cell, size_t count);

/* Fill a row of the box with @count cells, cut or padded to its width. */
void escapes_row(struct escapes *escapes, unsigned int row, const u32 *cell, size_t count);
void escapes_glyph(struct escapes *escapes, unsigned int slot, const u8 rows[AUXLCD_GLYPH_ROWS]);
void escapes_send(struct escapes *escapes);

/* slots.c: the display's glyph slots, shared out among all that a screen shows. */

/* A set of glyphs, which stops growing once it is too large for any display. */
struct glyph_needs {
	unsigned int count;
	u32 glyph[HD44780_SLOTS + 1];
};

/**
 * struct slots - the budget of one layout; it asks the display only once a letter needs it to
 * @display: whose slots they are
 * @rom: its ROM, or NULL until it has been asked
 * @count: how many slots the user has left free
 * @before: what it shows now
 * @replaced: for each row, the columns that the screen will draw over
 * @claimed: what the screen's widgets need so far
 */
struct slots {
	struct display *display;
	const struct auxlcd_rom_table *rom;
	unsigned int count;
	struct display_cells before;
	u64 replaced[AUXLCD_MAX_ROWS];
	struct glyph_needs claimed;
};

void glyph_needs_add(struct glyph_needs *needs, u32 glyph);

/* For a screen in @box. */
void slots_init(struct slots *slots, const struct box *box);

/* The text that is now in the top @rows of @box will go, and needs no slots. */
void slots_replace(struct slots *slots, const struct box *box, unsigned int rows);

const struct auxlcd_rom_table *slots_rom(struct slots *slots);

/* Whether there is room for @needs, beside the text that stays and what has been claimed. */
bool slots_suffice(struct slots *slots, const struct glyph_needs *needs);
void slots_claim(struct slots *slots, const struct glyph_needs *needs);

/* slot-plan.c: whether there are slots enough for a word, beside all of its text that can be in view with it. */

/* What becomes of a line that is wider than its box. */
enum overflow { OVERFLOW_CUT, OVERFLOW_WRAP, OVERFLOW_SCROLL };

/* A letter that needs @glyph, at a cell of the text and in one of its lines. */
struct slot_use {
	u32 glyph;
	size_t cell;
	size_t line;
};

/**
 * struct slot_plan - a text so far; all but the first three start as zero
 * @slots: the budget
 * @box: where the text goes
 * @overflow: decides which words can be in view together
 * @all: every glyph that it needs
 * @uses: where, in order, for those that can still come into view
 * @count: how many those are
 * @cell: the cells so far
 * @line: the lines so far
 * @line_start: the first cell of this line
 */
struct slot_plan {
	struct slots *slots;
	struct box box;
	enum overflow overflow;
	struct glyph_needs all;
	struct slot_use *uses;
	size_t count;
	size_t cell;
	size_t line;
	size_t line_start;
};

/*
 * Add the next @length characters of a line, which has @after more, unless one of them
 * would be unreadable or would make another so.
 */
bool plan_admit(struct slot_plan *plan, const u32 *text, size_t length, size_t after);

/* Add characters that take no slot, or that go without. */
void plan_skip(struct slot_plan *plan, const u32 *text, size_t length);
void plan_end_line(struct slot_plan *plan);

/* Claim the slots, and free the plan. */
void plan_finish(struct slot_plan *plan);

/* spelling.c: what a line needs before the driver can show it: joining, Latin letters, visual order. */

/*
 * Respell the text's next line in place, before it is measured or wrapped. @line has
 * *@length characters, with their marks, and room for @size. Returns whether it reads
 * from the right.
 */
bool spell_line(struct slot_plan *plan, u32 *line, size_t *length, size_t size);

/*
 * Copy @count cells of @line, from @first on, to @row in the order that they have on the
 * panel. @line is the whole of a respelt line, as the order depends on what is around them.
 */
void visual_order(const u32 *line, size_t length, bool from_right, size_t first, size_t count,
		  u32 *row);

/* layout.c: lines laid out as the rows of a box. */

/* A long line goes on in the next row. */
#define LAYOUT_WRAP	BIT(0)
/* What does not fit moves: wrapped text upwards, and other rows each along itself. */
#define LAYOUT_SCROLL	BIT(1)
/* The box has the last rows, not the first. */
#define LAYOUT_FOLLOW	BIT(2)
/* Moving text does not pause at its start. */
#define LAYOUT_NO_PAUSE	BIT(3)

/*
 * A row, perhaps wider than the box, with its cells in the order that they have on the panel.
 * One that is read @from_right starts there. It has scrolled by @steps, at first 0.
 */
struct layout_row {
	u32 *cell;
	size_t length;
	bool from_right;
	size_t steps;
};

/* At least one row, and more than the box has only if they move up. @width counts end spaces. */
struct layout {
	struct layout_row *row;
	size_t count;
	size_t width;
};

/* Fill @layout anew from lines that have newlines between them. */
void layout_make(struct layout *layout, const struct box *box, unsigned int flags,
		 struct slots *slots, const u32 *ch, size_t length);
void layout_free(struct layout *layout);

/* text-source.c: from the user's text to characters, with nothing among them to obey. */

/* ESC[K, with which a program that writes a line over wipes the rest of it. */
#define SOURCE_ERASE	0x110000

/**
 * struct text_source - where lines come from
 * @decoder: its characters
 * @display: where they will show, which decides what byte 7 is; with NULL that byte is kept
 * @keep_blank_lines: they were typed or asked for, and so are no accident of a file
 * @cut: this line was too long, and has been ended already
 * @rewrites: the reader writes a row over, and so wants ESC[1G as a '\r'
 * @parser: knows where an escape ends
 * @unseen: the terminal that the escapes act on instead of the real one
 */
struct text_source {
	struct decoder decoder;
	const struct display *display;
	bool keep_blank_lines;
	bool cut;
	bool rewrites;
	struct auxlcd_parser parser;
	struct auxlcd_term unseen;
};

void source_from_fd(struct text_source *source, int fd, const char *name);
void source_from_memory(struct text_source *source, const void *bytes, size_t size);

/* The next character, glyph slot, '\n', '\r' or SOURCE_ERASE, or what ends decoder_next(). */
int source_next(struct text_source *source);

/* line-buffer.c: the lines of a text that have been read and are still wanted. */

#define LINE_BUFFER_MAX	32768

/**
 * struct line_buffer - lines of characters
 * @count: how many are finished
 * @finished: where the one that is being read starts
 * @length: where it ends
 * @cursor: where its next character goes, which is before @length after a '\r'
 * @returned: it has had a '\r'
 * @erased: the last thing in it was SOURCE_ERASE
 * @changed: set by every addition
 * @ch: the characters, with a newline after each finished line
 */
struct line_buffer {
	size_t count;
	size_t finished;
	size_t length;
	size_t cursor;
	bool returned;
	bool erased;
	bool changed;
	u32 ch[LINE_BUFFER_MAX];
};

void line_buffer_clear(struct line_buffer *lines);
bool line_buffer_full(const struct line_buffer *lines);

/*
 * Add a line, without the spaces at its end. The rest of a very long one is dropped, or
 * with @wrap is the next. False if there are no more for now, or @lines is full.
 */
bool line_buffer_read(struct line_buffer *lines, struct text_source *source, bool wrap);

/*
 * Read the lines that @box can show with the LAYOUT_* bits in @flags. True once no more are
 * wanted or none will come; false if a polled source has to read again.
 */
bool line_buffer_fill(struct line_buffer *lines, struct text_source *source, const struct box *box,
		      unsigned int flags);

/* number-stream.c: a stream of numbers, separated by white space, semicolons or commas. */

#define NUMBER_MAX	64

/**
 * struct number_stream - where in the stream we are
 * @decoder: its characters
 * @line: the line of @word
 * @line_ended: a newline came straight after @word
 * @length: how many characters of the next number have come
 * @word: the last number as it was written, made fit for a message
 */
struct number_stream {
	struct decoder decoder;
	unsigned long line;
	bool line_ended;
	size_t length;
	char word[NUMBER_MAX];
};

enum number_result { NUMBER_END, NUMBER_AGAIN, NUMBER_GOOD, NUMBER_BAD };

void number_stream_start(struct number_stream *numbers);
enum number_result number_stream_next(struct number_stream *numbers, double *value);

#endif
