// SPDX-License-Identifier: GPL-2.0-only
/*
 * The grammar: UTF-8, the sequences of ECMA-48, and the ESC[L escapes of the
 * in-tree driver. Each state has a function that returns whether it took the
 * byte. One that declines has closed its sequence, and the byte is tried again.
 */
#include "text.h"
#include "../charset/charset.h"

#define BEL	0x07
#define SO	0x0e
#define SI	0x0f
#define CAN	0x18
#define SUB	0x1a
#define ESC	0x1b
#define DEL	0x7f
#define C1_END	0xa0
/* A C1 control is ESC and the character this far below it. */
#define C1_OFFSET	0x40
/* How far after ESC the in-tree driver looks for the end of an escape. */
#define MALFORMED_MAX	24

void auxlcd_parser_init(struct auxlcd_parser *parser, bool utf8)
{
	*parser = (struct auxlcd_parser){ .utf8 = utf8 };
}

static void enter_state(struct auxlcd_parser *parser, enum auxlcd_parser_state state)
{
	parser->state = state;
	parser->pending_length = 0;
	parser->committed = 0;
	parser->intermediate = 0;
	parser->ignored = false;
}

/* End the open sequence. Returns @taken: whether the current byte was part of it. */
static bool end_sequence(struct auxlcd_parser *parser, bool taken)
{
	enter_state(parser, AUXLCD_IN_TEXT);
	parser->length = 0;

	return taken;
}

void auxlcd_parser_restart(struct auxlcd_parser *parser)
{
	end_sequence(parser, true);
}

static bool is_graphic(u8 byte)
{
	return byte >= ' ' && byte < DEL;
}

static bool is_intermediate(u8 byte)
{
	return byte >= ' ' && byte < '0';
}

static bool in_escape(struct auxlcd_parser *parser, struct auxlcd_term *term, u8 byte)
{
	if (is_intermediate(byte)) {
		parser->ignored = parser->intermediate;
		parser->intermediate = byte;
		return true;
	}

	if (parser->intermediate) {
		if (parser->intermediate == '%' && !parser->ignored && (byte == 'G' || byte == '@'))
			parser->utf8 = byte == 'G';
		return end_sequence(parser, true);
	}

	switch (byte) {
	case '[':
		enter_state(parser, AUXLCD_IN_CSI);
		parser->csi = (struct auxlcd_csi){ 0 };
		parser->length = 1;
		return true;
	case 'P':
	case 'X':
	case ']':
	case '^':
	case '_':
		enter_state(parser, AUXLCD_IN_STRING);
		return true;
	default:
		auxlcd_ansi_escape(&term->screen, byte);
		return end_sequence(parser, true);
	}
}

static bool in_csi(struct auxlcd_parser *parser, struct auxlcd_term *term, u8 byte)
{
	struct auxlcd_csi *csi = &parser->csi;
	bool first = parser->length == 2;

	if (first && byte == 'L') {
		enter_state(parser, AUXLCD_IN_LCD);
	} else if (first && byte == '?') {
		csi->private = true;
	} else if (auxlcd_is_digit(byte)) {
		csi->values[csi->last] = auxlcd_append_digit(csi->values[csi->last], byte);
	} else if (byte == ';' && csi->last + 1 < AUXLCD_CSI_PARAMETERS) {
		csi->last++;
	} else if (byte < '@') {
		parser->ignored = true;
	} else {
		bool in_tree = (first && byte == 'H') || (byte == 'J' && csi->values[0] == 2);

		if (!parser->ignored)
			auxlcd_ansi_control(&term->screen, csi, byte);
		end_sequence(parser, true);
		/* After these two, the in-tree driver's programs mean a NUL as glyph 0. */
		if (!in_tree)
			enter_state(parser, AUXLCD_IN_PADDING);
	}

	return true;
}

/*
 * Under TERM=vt100, tput and clear send NULs after a sequence to pass the time.
 * They are not meant as glyph 0, unless the user has defined that.
 */
static bool in_padding(struct auxlcd_parser *parser, const struct auxlcd_screen *screen, u8 byte)
{
	if (byte == '\0' && !(screen->owned_slots & BIT(0)))
		return true;
	/* "tput sgr0" sends this between its sequence and the NULs. */
	if (byte == SI && parser->utf8)
		return true;

	return end_sequence(parser, false);
}

/* The ESC of a terminator is tried again, and then ESC \ is dropped like any other. */
static bool in_string(struct auxlcd_parser *parser, u8 byte)
{
	if (byte == ESC || byte == '\n')
		return end_sequence(parser, false);
	if (byte == BEL || byte == CAN || byte == SUB)
		return end_sequence(parser, true);

	return true;
}

static bool in_lcd(struct auxlcd_parser *parser, struct auxlcd_term *term, u8 byte)
{
	/* An ANSI colour between CR and LF leaves them one newline. An ESC[L escape does not. */
	term->screen.returned = false;

	if (!auxlcd_lcd_has_arguments(byte)) {
		auxlcd_lcd_escape(term, parser, byte);
		return end_sequence(parser, true);
	}

	enter_state(parser, AUXLCD_IN_LCD_ARGUMENTS);
	parser->pending[parser->pending_length++] = byte;

	return true;
}

static bool in_lcd_arguments(struct auxlcd_parser *parser, struct auxlcd_term *term, u8 byte)
{
	if (byte == ';') {
		if (!parser->ignored)
			auxlcd_lcd_long_escape(term, parser);
		return end_sequence(parser, true);
	}

	if (!auxlcd_lcd_is_argument(parser->pending[0], byte)) {
		enter_state(parser, AUXLCD_IN_LCD_MALFORMED);
		return false;
	}

	if (parser->pending_length < AUXLCD_PENDING_MAX)
		parser->pending[parser->pending_length++] = byte;
	else
		parser->ignored = true;

	return true;
}

static void put_byte(const struct auxlcd_parser *parser, struct auxlcd_screen *screen, u8 byte)
{
	if (parser->utf8 && is_graphic(byte))
		auxlcd_screen_put_ascii(screen, byte);
	else
		auxlcd_screen_put_code(screen, byte);
}

static void put_pending(struct auxlcd_parser *parser, struct auxlcd_screen *screen)
{
	unsigned int i;

	for (i = parser->committed; i < parser->pending_length; i++) {
		put_byte(parser, screen, parser->pending[i]);
		if (i < ARRAY_SIZE(parser->indices))
			parser->indices[i] = screen->last_index;
	}
}

/*
 * A stray byte in ESC[Lx1z; is part of a bad escape, but in ESC[Lx1Hello the
 * semicolon is missing and text has begun. Only a semicolon soon after can tell.
 */
static bool in_lcd_malformed(struct auxlcd_parser *parser, struct auxlcd_term *term, u8 byte)
{
	if (byte == ';')
		return end_sequence(parser, true);

	if (is_graphic(byte) && parser->length + parser->pending_length < MALFORMED_MAX) {
		parser->pending[parser->pending_length++] = byte;
		return true;
	}

	put_pending(parser, &term->screen);

	return end_sequence(parser, false);
}

/* Blank the codes that were shown for the start of a character, and return the first cell. */
static u32 *erase_committed(const struct auxlcd_parser *parser, struct auxlcd_screen *screen)
{
	unsigned int i = parser->committed;
	u32 *cell = NULL;

	while (i--) {
		int index = parser->indices[i];

		if (index != AUXLCD_NOWHERE &&
		    screen->cells[index] == (AUXLCD_CELL_RAW | parser->pending[i])) {
			cell = &screen->cells[index];
			*cell = AUXLCD_BLANK;
		}
	}

	return cell;
}

static bool in_character(struct auxlcd_parser *parser, struct auxlcd_term *term, u8 byte)
{
	u32 *cell;
	int ch;

	parser->pending[parser->pending_length] = byte;
	ch = auxlcd_utf8_decode(parser->pending, parser->pending_length + 1);
	if (ch == AUXLCD_UTF8_PARTIAL) {
		parser->pending_length++;
		return true;
	}
	if (ch == AUXLCD_UTF8_INVALID) {
		put_pending(parser, &term->screen);
		return end_sequence(parser, false);
	}

	cell = erase_committed(parser, &term->screen);
	end_sequence(parser, true);
	if (ch < C1_END)
		return in_escape(parser, term, ch - C1_OFFSET);

	if (cell && auxlcd_char_cells(ch) == 1)
		*cell = ch;
	else
		auxlcd_screen_put_char(&term->screen, ch);

	return true;
}

static bool in_text(struct auxlcd_parser *parser, struct auxlcd_term *term, u8 byte)
{
	struct auxlcd_screen *screen = &term->screen;

	switch (byte) {
	case ESC:
		enter_state(parser, AUXLCD_IN_ESCAPE);
		return true;
	case '\b':
		auxlcd_screen_backspace(screen);
		return true;
	case '\t':
		put_byte(parser, screen, ' ');
		return true;
	case '\n':
		auxlcd_screen_newline(screen);
		return true;
	case '\f':
		auxlcd_screen_clear(screen);
		return true;
	case '\r':
		auxlcd_screen_return(screen);
		return true;
	case SO:
	case SI:
		/* Terminals select a character set with these, as in "tput sgr0". */
		if (parser->utf8)
			return true;
		break;
	}

	if (parser->utf8 && byte > DEL && auxlcd_utf8_decode(&byte, 1) == AUXLCD_UTF8_PARTIAL) {
		enter_state(parser, AUXLCD_IN_CHARACTER);
		parser->pending[parser->pending_length++] = byte;
	} else {
		put_byte(parser, screen, byte);
	}

	return true;
}

static bool in_sequence(struct auxlcd_parser *parser, struct auxlcd_term *term, u8 byte)
{
	if (++parser->length > AUXLCD_SEQUENCE_MAX)
		return end_sequence(parser, false);
	if (parser->state == AUXLCD_IN_STRING)
		return in_string(parser, byte);
	if (!is_graphic(byte))
		return end_sequence(parser, byte == CAN || byte == SUB);

	switch (parser->state) {
	case AUXLCD_IN_ESCAPE:
		return in_escape(parser, term, byte);
	case AUXLCD_IN_CSI:
		return in_csi(parser, term, byte);
	case AUXLCD_IN_LCD:
		return in_lcd(parser, term, byte);
	default:
		return in_lcd_arguments(parser, term, byte);
	}
}

static bool parse_byte(struct auxlcd_parser *parser, struct auxlcd_term *term, u8 byte)
{
	switch (parser->state) {
	case AUXLCD_IN_TEXT:
		return in_text(parser, term, byte);
	case AUXLCD_IN_CHARACTER:
		return in_character(parser, term, byte);
	case AUXLCD_IN_PADDING:
		return in_padding(parser, &term->screen, byte);
	case AUXLCD_IN_LCD_MALFORMED:
		return in_lcd_malformed(parser, term, byte);
	default:
		return in_sequence(parser, term, byte);
	}
}

void auxlcd_parser_feed(struct auxlcd_parser *parser, struct auxlcd_term *term, u8 byte)
{
	while (!parse_byte(parser, term, byte))
		;
}

bool auxlcd_parser_has_pending_text(const struct auxlcd_parser *parser)
{
	return parser->state == AUXLCD_IN_CHARACTER || parser->state == AUXLCD_IN_LCD_MALFORMED;
}

void auxlcd_parser_preview(struct auxlcd_parser *parser, struct auxlcd_term *term)
{
	put_pending(parser, &term->screen);
}

void auxlcd_parser_commit_preview(struct auxlcd_parser *parser)
{
	if (parser->state == AUXLCD_IN_CHARACTER)
		parser->committed = parser->pending_length;
	else
		end_sequence(parser, true);
}
