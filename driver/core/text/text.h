/* SPDX-License-Identifier: GPL-2.0-only */
/* The screen in memory, and the bytes and escapes that edit it. */
#ifndef AUXLCD_CORE_TEXT_H
#define AUXLCD_CORE_TEXT_H

#include "../charset/charset.h"
#include "../geometry.h"
#include "../timing.h"

/* What the user has asked to see: cells, cursor, modes and glyphs. */

/* A cell holds a Unicode character, or with CELL_RAW a code for the controller. */
#define AUXLCD_CELL_CHAR	0x1fffff
#define AUXLCD_CELL_RAW		BIT(21)
/* The second cell of a voiced kana. */
#define AUXLCD_CELL_TAIL	BIT(22)
/* An accent that has no composed form is kept in the top byte, less AUXLCD_MARK_BASE. */
#define AUXLCD_CELL_MARK_SHIFT	24
#define AUXLCD_MARK_BASE	0x2ff
#define AUXLCD_MARK_LAST	0x36f
#define AUXLCD_BLANK		' '

#define AUXLCD_MODE_WRAP		BIT(0)
#define AUXLCD_MODE_SCROLL		BIT(1)
#define AUXLCD_MODE_RIGHT_TO_LEFT	BIT(2)
#define AUXLCD_MODE_ENTRY_SHIFT		BIT(3)
#define AUXLCD_MODE_HIDDEN_COLUMNS	BIT(4)

/* Larger column numbers are taken as this one, which is far past any edge. */
#define AUXLCD_FAR		9999

/**
 * struct auxlcd_cursor - where the next character goes
 * @x: column, which may be past either edge
 * @y: row
 * @at_edge: text has just filled the row, so the cursor shows on its last cell
 * @scroll_due: there was a newline on the last row, so the next edit scrolls first
 */
struct auxlcd_cursor {
	int x;
	int y;
	bool at_edge;
	bool scroll_due;
};

/**
 * struct auxlcd_screen - all that decides what the panel should show
 * @geometry: the shape of the panel
 * @rom: the panel's character ROM
 * @custom_rom: a table that is used in its place, or NULL
 * @timing: the panel's controller family
 * @cells: by controller and DDRAM address ("place"), so that shifts and odd buffer widths
 *	act as on the chip
 * @glyphs: the user's view of CGRAM
 * @owned_slots: slots that the user defined and has not released
 * @function: line count and font, as HD44780_FUNCTION_* bits
 * @control: display, cursor and blink, as HD44780_CONTROL_* bits
 * @modes: AUXLCD_MODE_* bits
 * @hold_light: while this screen is a file's own, the backlight is on
 * @concealed: while this screen is a file's own, only the panel may be told what is on it
 * @shift: steps that the display has moved to the left
 * @cursor: the cursor
 * @saved: the cursor that the user saved
 * @aside: the cursor and modes that ESC[?4400h saved, and whether it did
 * @returned: the last action was a carriage return
 * @returned_from: the column that it left
 * @last_index: the cell just written, which an accent would join
 * @joining: that cell has an emoji, and a joiner has followed it
 */
struct auxlcd_screen {
	struct auxlcd_geometry geometry;
	enum auxlcd_rom rom;
	const struct auxlcd_rom_table *custom_rom;
	enum auxlcd_timing timing;
	u32 cells[AUXLCD_CELLS];
	u8 glyphs[HD44780_CGRAM_SIZE];
	u8 owned_slots;
	u8 function;
	u8 control;
	u8 modes;
	bool hold_light;
	bool concealed;
	unsigned int shift;
	struct auxlcd_cursor cursor;
	struct auxlcd_cursor saved;
	struct {
		bool held;
		u8 modes;
		struct auxlcd_cursor cursor;
	} aside;
	bool returned;
	int returned_from;
	int last_index;
	bool joining;
};

/* screen.c: changing it */
void auxlcd_screen_init(struct auxlcd_screen *screen, const struct auxlcd_geometry *geometry);
void auxlcd_screen_reset(struct auxlcd_screen *screen);
void auxlcd_screen_clear(struct auxlcd_screen *screen);
void auxlcd_screen_put_code(struct auxlcd_screen *screen, u8 code);
void auxlcd_screen_put_ascii(struct auxlcd_screen *screen, u8 ch);
void auxlcd_screen_put_char(struct auxlcd_screen *screen, u32 ch);
void auxlcd_screen_newline(struct auxlcd_screen *screen);
void auxlcd_screen_return(struct auxlcd_screen *screen);
void auxlcd_screen_backspace(struct auxlcd_screen *screen);
void auxlcd_screen_move(struct auxlcd_screen *screen, int x, int y);
void auxlcd_screen_restore(struct auxlcd_screen *screen);
void auxlcd_screen_erase(struct auxlcd_screen *screen, int y, int first, int last);
void auxlcd_screen_shift(struct auxlcd_screen *screen, int left);
void auxlcd_screen_set_modes(struct auxlcd_screen *screen, u8 modes, bool on);
void auxlcd_screen_set_aside(struct auxlcd_screen *screen, bool on);
int auxlcd_screen_width(const struct auxlcd_screen *screen);
int auxlcd_screen_cursor_index(const struct auxlcd_screen *screen);

/* view.c: what of it can be seen */
#define AUXLCD_TEXT_MAX		(AUXLCD_MAX_VISIBLE * 6 + AUXLCD_MAX_ROWS)

unsigned int auxlcd_screen_line_cells(const struct auxlcd_screen *screen);
int auxlcd_screen_visible_index(const struct auxlcd_screen *screen, unsigned int position);
size_t auxlcd_screen_text(const struct auxlcd_screen *screen, char text[AUXLCD_TEXT_MAX]);

static inline const struct auxlcd_rom_table *auxlcd_screen_rom(const struct auxlcd_screen *screen)
{
	if (screen->custom_rom)
		return screen->custom_rom;

	return &auxlcd_rom_tables[screen->rom];
}

static inline const char *auxlcd_screen_rom_name(const struct auxlcd_screen *screen)
{
	return screen->custom_rom ? AUXLCD_CUSTOM_ROM_NAME : auxlcd_rom_names[screen->rom];
}

/* Copy what describes the panel. It is set from outside, and no writer changes it. */
static inline void auxlcd_screen_same_panel(struct auxlcd_screen *to,
					    const struct auxlcd_screen *from)
{
	to->rom = from->rom;
	to->custom_rom = from->custom_rom;
	to->timing = from->timing;
}

static inline bool auxlcd_screen_two_lines(const struct auxlcd_screen *screen)
{
	return screen->function & HD44780_FUNCTION_TWO_LINES;
}

/* The controller ignores the font bit in two-line mode. */
static inline bool auxlcd_screen_tall(const struct auxlcd_screen *screen)
{
	return screen->function == HD44780_FUNCTION_5X10;
}

/* The CGRAM slots that @code is drawn from, as a mask: a 5x10 glyph takes two. */
static inline u8 auxlcd_screen_slots_of(const struct auxlcd_screen *screen, u8 code)
{
	if (code >= HD44780_GLYPH_CODES)
		return 0;
	if (auxlcd_screen_tall(screen))
		return 3 << (code & 6);

	return 1 << (code & 7);
}

/* What a write can ask for besides text. */

#define AUXLCD_LEVEL_MAX	255
#define AUXLCD_COLORS		3

/**
 * struct auxlcd_light_change - some parts of a light; the others are left to what is beneath
 * @sets_switch: @on is given
 * @on: it is switched on
 * @level: the brightness when lit, or 0 if that is not given
 * @sets_color: @color is given
 * @color: red, green and blue
 * @held: it is lit even if off or idle
 */
struct auxlcd_light_change {
	bool sets_switch;
	bool on;
	u8 level;
	bool sets_color;
	u8 color[AUXLCD_COLORS];
	bool held;
};

static inline void auxlcd_light_lay_over(struct auxlcd_light_change *light,
					 const struct auxlcd_light_change *over)
{
	if (over->sets_switch) {
		light->sets_switch = true;
		light->on = over->on;
		light->held = false;
	}
	if (over->level)
		light->level = over->level;
	if (over->sets_color) {
		light->sets_color = true;
		memcpy(light->color, over->color, sizeof(light->color));
	}
	light->held |= over->held;
}

/**
 * struct auxlcd_requests - what one write asked of the display
 * @light: a change of the light's settings
 * @sets_light: it set some part of those, or of its own light
 * @ends_flash: end a flash of the light
 * @flash: then start one
 * @wake: restart the idle time
 * @quiet: do not restart that for the write's text or light
 * @sets_contrast: @contrast is given
 * @contrast: a new contrast
 * @resync: initialise the controller
 */
struct auxlcd_requests {
	struct auxlcd_light_change light;
	bool sets_light;
	bool ends_flash;
	bool flash;
	bool wake;
	bool quiet;
	bool sets_contrast;
	u8 contrast;
	bool resync;
};

/* What each complete escape does. Those that are not known do nothing. */

#define AUXLCD_CSI_PARAMETERS	8

struct auxlcd_parser;
struct auxlcd_term;

/**
 * struct auxlcd_csi - the parameters of a control sequence
 * @private: it began with a question mark
 * @last: index of the last parameter
 * @values: each 0 if left out, and at most AUXLCD_FAR
 */
struct auxlcd_csi {
	bool private;
	unsigned int last;
	int values[AUXLCD_CSI_PARAMETERS];
};

/* escapes-ansi.c */
void auxlcd_ansi_escape(struct auxlcd_screen *screen, u8 final);
void auxlcd_ansi_control(struct auxlcd_screen *screen, const struct auxlcd_csi *csi, u8 final);

/* escapes-lcd.c: ESC[L and then one letter, or a letter, arguments and a semicolon */
void auxlcd_lcd_escape(struct auxlcd_term *term, struct auxlcd_parser *parser, u8 letter);
bool auxlcd_lcd_has_arguments(u8 letter);
bool auxlcd_lcd_is_argument(u8 letter, u8 byte);
void auxlcd_lcd_long_escape(struct auxlcd_term *term, struct auxlcd_parser *parser);

static inline bool auxlcd_is_digit(u8 byte)
{
	return byte >= '0' && byte <= '9';
}

static inline int auxlcd_append_digit(int number, u8 digit)
{
	number = number * 10 + digit - '0';

	return number < AUXLCD_FAR ? number : AUXLCD_FAR;
}

/* parser.c: from one stream of bytes to characters, control codes and escapes. */

/* A sequence is given up when this many bytes after its ESC have not ended it. */
#define AUXLCD_SEQUENCE_MAX	256
/* The longest arguments of an ESC[L escape: a glyph of eleven rows. */
#define AUXLCD_PENDING_MAX	24

enum auxlcd_parser_state {
	AUXLCD_IN_TEXT,
	AUXLCD_IN_CHARACTER,
	AUXLCD_IN_ESCAPE,
	AUXLCD_IN_CSI,
	AUXLCD_IN_PADDING,
	AUXLCD_IN_STRING,
	AUXLCD_IN_LCD,
	AUXLCD_IN_LCD_ARGUMENTS,
	AUXLCD_IN_LCD_MALFORMED,
};

/**
 * struct auxlcd_parser - where one writer is in its stream
 * @state: the kind of sequence that is open
 * @utf8: text is UTF-8, not codes for the controller
 * @length: bytes in the open sequence
 * @intermediate: the intermediate byte of an open escape, if any
 * @ignored: the open sequence will be dropped when it ends
 * @csi: the parameters of an open control sequence
 * @pending: part of a character, or what has come of an ESC[L escape
 * @pending_length: bytes in @pending
 * @committed: bytes of an unfinished character that are shown as codes, and cannot be undone
 * @indices: where the bytes of an unfinished character were shown
 * @owns_light: the writer has a light of its own, which its escapes for the light change
 * @light: that light, or zeros
 * @last_write: the terminal's write count after this writer's last write
 */
struct auxlcd_parser {
	enum auxlcd_parser_state state;
	bool utf8;
	unsigned int length;
	u8 intermediate;
	bool ignored;
	struct auxlcd_csi csi;
	u8 pending[AUXLCD_PENDING_MAX];
	unsigned int pending_length;
	unsigned int committed;
	int indices[AUXLCD_UTF8_MAX - 1];
	bool owns_light;
	struct auxlcd_light_change light;
	u64 last_write;
};

void auxlcd_parser_init(struct auxlcd_parser *parser, bool utf8);
/* Drop any open sequence, as the writer moves to another screen. */
void auxlcd_parser_restart(struct auxlcd_parser *parser);
void auxlcd_parser_feed(struct auxlcd_parser *parser, struct auxlcd_term *term, u8 byte);

/* Whether the pending bytes are text if nothing follows them. */
bool auxlcd_parser_has_pending_text(const struct auxlcd_parser *parser);
/* Show those bytes, and keep them pending. */
void auxlcd_parser_preview(struct auxlcd_parser *parser, struct auxlcd_term *term);
/* Another writer has come between, so the preview cannot be undone. */
void auxlcd_parser_commit_preview(struct auxlcd_parser *parser);

/* term.c: a screen that any number of byte streams write to. */

/**
 * struct auxlcd_term - the state that all writers share
 * @screen: what should be seen now
 * @undo: @screen before the last write's unfinished text was shown
 * @writes: counts writes, so that a writer can tell if another came between
 * @requests: what the last write asked for besides text
 */
struct auxlcd_term {
	struct auxlcd_screen screen;
	struct auxlcd_screen undo;
	u64 writes;
	struct auxlcd_requests requests;
};

void auxlcd_term_init(struct auxlcd_term *term, const struct auxlcd_geometry *geometry);
void auxlcd_term_write(struct auxlcd_term *term, struct auxlcd_parser *parser,
		       const void *bytes, size_t length);

#endif
