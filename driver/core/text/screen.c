// SPDX-License-Identifier: GPL-2.0-only
/* The editing operations that control codes and escapes are made of. */
#include "text.h"
#include "../charset/charset.h"

/* A multiple of every line length (40, 64, 80 and 128), so any of them can take over. */
#define SHIFT_PERIOD	640

/* The number of columns that text can reach. */
int auxlcd_screen_width(const struct auxlcd_screen *screen)
{
	const struct auxlcd_geometry *geometry = &screen->geometry;

	if (screen->modes & (AUXLCD_MODE_HIDDEN_COLUMNS | AUXLCD_MODE_ENTRY_SHIFT))
		return geometry->span;

	return geometry->columns < geometry->span ? geometry->columns : geometry->span;
}

static int direction(const struct auxlcd_screen *screen)
{
	return screen->modes & AUXLCD_MODE_RIGHT_TO_LEFT ? -1 : 1;
}

static int row_start(const struct auxlcd_screen *screen)
{
	return direction(screen) > 0 ? 0 : auxlcd_screen_width(screen) - 1;
}

static bool past_edge(const struct auxlcd_screen *screen)
{
	return screen->cursor.x < 0 || screen->cursor.x >= auxlcd_screen_width(screen);
}

static u32 *cell_at(struct auxlcd_screen *screen, int x, int y)
{
	return &screen->cells[auxlcd_geometry_index(&screen->geometry, y, x)];
}

/* After this a newline is not part of a CRLF, and an accent has no letter to join. */
static void forget_last_action(struct auxlcd_screen *screen)
{
	screen->returned = false;
	screen->last_index = AUXLCD_NOWHERE;
	screen->joining = false;
}

static void scroll(struct auxlcd_screen *screen)
{
	int rows = screen->geometry.rows, span = screen->geometry.span;
	int x, y;

	screen->cursor.scroll_due = false;
	for (y = 0; y < rows - 1; y++) {
		for (x = 0; x < span; x++)
			*cell_at(screen, x, y) = *cell_at(screen, x, y + 1);
	}
	for (x = 0; x < span; x++)
		*cell_at(screen, x, rows - 1) = AUXLCD_BLANK;
}

static inline void begin_edit(struct auxlcd_screen *screen)
{
	forget_last_action(screen);
	if (screen->cursor.scroll_due)
		scroll(screen);
}

/* @y is a row of the screen; @x may be past an edge. */
void auxlcd_screen_move(struct auxlcd_screen *screen, int x, int y)
{
	forget_last_action(screen);
	screen->cursor = (struct auxlcd_cursor){ .x = x, .y = y };
}

void auxlcd_screen_restore(struct auxlcd_screen *screen)
{
	forget_last_action(screen);
	screen->cursor = screen->saved;
	if (!(screen->modes & AUXLCD_MODE_SCROLL))
		screen->cursor.scroll_due = false;
}

/* Scrolling waits, since a log that ends in a newline would waste the last row. */
static void next_row(struct auxlcd_screen *screen)
{
	int y = screen->cursor.y, rows = screen->geometry.rows;

	if (y == rows - 1 && (screen->modes & AUXLCD_MODE_SCROLL)) {
		auxlcd_screen_move(screen, row_start(screen), y);
		screen->cursor.scroll_due = true;
	} else {
		auxlcd_screen_move(screen, row_start(screen), (y + 1) % rows);
	}
}

/* Blank what exists of columns @first to @last in row @y. */
void auxlcd_screen_erase(struct auxlcd_screen *screen, int y, int first, int last)
{
	int width = auxlcd_screen_width(screen);
	int x;

	begin_edit(screen);
	if (first < 0)
		first = 0;
	for (x = first; x <= last && x < width; x++)
		*cell_at(screen, x, y) = AUXLCD_BLANK;
}

void auxlcd_screen_shift(struct auxlcd_screen *screen, int left)
{
	screen->shift = (screen->shift + SHIFT_PERIOD + left) % SHIFT_PERIOD;
}

static void put_cell(struct auxlcd_screen *screen, u32 cell)
{
	struct auxlcd_cursor *cursor = &screen->cursor;

	begin_edit(screen);
	if (past_edge(screen)) {
		if (!(screen->modes & AUXLCD_MODE_WRAP))
			return;
		next_row(screen);
		begin_edit(screen);
	}

	screen->last_index = auxlcd_geometry_index(&screen->geometry, cursor->y, cursor->x);
	screen->cells[screen->last_index] = cell;
	cursor->x += direction(screen);
	cursor->at_edge = past_edge(screen);
	if (screen->modes & AUXLCD_MODE_ENTRY_SHIFT)
		auxlcd_screen_shift(screen, direction(screen));
}

/* A fast path of auxlcd_screen_put_char(), with no look-up. */
void auxlcd_screen_put_ascii(struct auxlcd_screen *screen, u8 ch)
{
	put_cell(screen, ch);
}

void auxlcd_screen_put_code(struct auxlcd_screen *screen, u8 code)
{
	put_cell(screen, AUXLCD_CELL_RAW | code);
}

static void join_last_cell(struct auxlcd_screen *screen, u32 mark)
{
	u32 *cell, composed;

	if (screen->last_index == AUXLCD_NOWHERE)
		return;

	/* A raw code takes no accent, and a cell has room for only one that does not compose. */
	cell = &screen->cells[screen->last_index];
	if (*cell & ~AUXLCD_CELL_CHAR)
		return;

	screen->joining = mark == AUXLCD_JOINER && auxlcd_is_emoji(*cell);
	composed = auxlcd_compose(*cell, mark);
	if (composed)
		*cell = composed;
	else if (mark > AUXLCD_MARK_BASE && mark <= AUXLCD_MARK_LAST)
		*cell |= (mark - AUXLCD_MARK_BASE) << AUXLCD_CELL_MARK_SHIFT;
}

void auxlcd_screen_put_char(struct auxlcd_screen *screen, u32 ch)
{
	unsigned int cells = auxlcd_char_cells(ch);

	if (cells == 0 || (screen->joining && auxlcd_is_emoji(ch)))
		join_last_cell(screen, ch);
	else
		put_cell(screen, ch);
	if (cells == 2)
		put_cell(screen, AUXLCD_CELL_TAIL | auxlcd_voicing_mark(ch));
}

void auxlcd_screen_newline(struct auxlcd_screen *screen)
{
	int x = screen->returned ? screen->returned_from : screen->cursor.x;

	if (direction(screen) > 0)
		auxlcd_screen_erase(screen, screen->cursor.y, x, AUXLCD_FAR);
	else
		auxlcd_screen_erase(screen, screen->cursor.y, 0, x);
	next_row(screen);
}

void auxlcd_screen_return(struct auxlcd_screen *screen)
{
	if (!screen->returned)
		screen->returned_from = screen->cursor.x;
	forget_last_action(screen);
	screen->returned = true;
	screen->cursor.x = row_start(screen);
	screen->cursor.at_edge = false;
}

void auxlcd_screen_backspace(struct auxlcd_screen *screen)
{
	int x = screen->cursor.x, y = screen->cursor.y;

	if ((x - row_start(screen)) * direction(screen) > 0) {
		x -= direction(screen);
		if (screen->modes & AUXLCD_MODE_ENTRY_SHIFT)
			auxlcd_screen_shift(screen, -direction(screen));
	}
	auxlcd_screen_erase(screen, y, x, x);
	auxlcd_screen_move(screen, x, y);
}

void auxlcd_screen_clear(struct auxlcd_screen *screen)
{
	int count = auxlcd_geometry_cells(&screen->geometry);
	int index;

	for (index = 0; index < count; index++)
		screen->cells[index] = AUXLCD_BLANK;
	screen->shift = 0;
	auxlcd_screen_move(screen, row_start(screen), 0);
}

/* The glyphs stay drawn, as CGRAM outlives a reset, but their slots are free to take. */
void auxlcd_screen_reset(struct auxlcd_screen *screen)
{
	bool two_lines = auxlcd_geometry_two_lines(&screen->geometry);

	screen->function = two_lines ? HD44780_FUNCTION_TWO_LINES : 0;
	screen->control = HD44780_CONTROL_DISPLAY;
	screen->modes = 0;
	screen->hold_light = false;
	screen->concealed = false;
	screen->owned_slots = 0;
	screen->aside.held = false;
	auxlcd_screen_clear(screen);
	screen->saved = screen->cursor;
}

void auxlcd_screen_init(struct auxlcd_screen *screen, const struct auxlcd_geometry *geometry)
{
	memset(screen, 0, sizeof(*screen));
	screen->geometry = *geometry;
	auxlcd_screen_reset(screen);
}

void auxlcd_screen_set_modes(struct auxlcd_screen *screen, u8 modes, bool on)
{
	struct auxlcd_cursor *cursor = &screen->cursor;

	if (on)
		screen->modes |= modes;
	else
		screen->modes &= ~modes;

	cursor->at_edge = cursor->at_edge && past_edge(screen);
	if (cursor->scroll_due && !(screen->modes & AUXLCD_MODE_SCROLL))
		next_row(screen);
}

/* Save the cursor and the modes, and turn the modes off; or restore both. */
void auxlcd_screen_set_aside(struct auxlcd_screen *screen, bool on)
{
	if (on) {
		if (!screen->aside.held) {
			screen->aside.cursor = screen->cursor;
			screen->aside.modes = screen->modes;
		}
		auxlcd_screen_move(screen, screen->cursor.x, screen->cursor.y);
		screen->modes = 0;
	} else if (screen->aside.held) {
		forget_last_action(screen);
		screen->cursor = screen->aside.cursor;
		screen->modes = screen->aside.modes;
	}
	screen->aside.held = on;
}

/* Past the right edge the cursor goes on through the row's buffer, and stops at its end. */
int auxlcd_screen_cursor_index(const struct auxlcd_screen *screen)
{
	const struct auxlcd_geometry *geometry = &screen->geometry;
	int width = auxlcd_screen_width(screen);
	int x = screen->cursor.x;
	int end = geometry->span;

	if (geometry->buffer_width < geometry->span)
		end = geometry->buffer_width;
	if (screen->cursor.at_edge || end < width)
		end = width;
	if (x >= end)
		x = end - 1;
	if (x < 0)
		x = 0;

	return auxlcd_geometry_index(geometry, screen->cursor.y, x);
}
