// SPDX-License-Identifier: GPL-2.0-only
/*
 * What has changed in a controller and a light, as bytes for /dev/lcd. Shifts and entry modes are
 * worked out here, so that the display's own modes stay as its other writers have them.
 */

#include <stdarg.h>
#include <stdio.h>
#include <sys/param.h>

#include "clients/preload/board.h"

#define ESC	0x1b
/* Unlike after ESC[H, a NUL after this is never taken for padding. */
#define GO_TO	"\033[Lx%uy%u;"

__attribute__((format(printf, 2, 3)))
static void add(struct update *update, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	update->length += vsnprintf(update->bytes + update->length, UPDATE_MAX - update->length,
				    format, arguments);
	va_end(arguments);
}

static void add_if_new(struct update *update, const char *escapes, char *last)
{
	if (strcmp(escapes, last))
		add(update, "%s", escapes);
	strcpy(last, escapes);
}

/* Rows 3 and 4 go on from rows 1 and 2. */
static int address_at(const struct painter *painter, const struct controller *controller,
		      unsigned int x, unsigned int y)
{
	unsigned int half = painter->columns / 2;

	if (painter->split_row)
		return controller_address_at(controller, x / half, x % half);
	return controller_address_at(controller, y % 2, y / 2 * painter->columns + x);
}

/* Codes 8 to 15 are the glyphs again. The driver has no way to take code 27. */
static u8 as_text(u8 code)
{
	if (code < HD44780_GLYPH_CODES)
		return code % HD44780_SLOTS;
	return code == ESC ? ' ' : code;
}

static void add_glyphs(const struct controller *controller, struct update *update)
{
	for (unsigned int slot = 0; slot < HD44780_SLOTS; slot++) {
		const u8 *rows = &controller->cgram[slot * HD44780_SLOT_SIZE];

		if (!(controller->dirty_glyphs & BIT(slot)))
			continue;
		add(update, "\033[LG%u", slot);
		for (unsigned int row = 0; row < HD44780_SLOT_SIZE; row++)
			add(update, "%02x", rows[row] & HD44780_CGRAM_DOTS);
		add(update, ";");
	}
}

static void add_row(const struct painter *painter, const struct controller *controller,
		    unsigned int y, struct update *update)
{
	bool follows = false;

	for (unsigned int x = 0; x < painter->columns; x++) {
		int address = address_at(painter, controller, x, y);
		bool due = address >= 0 &&
			   (controller->dirty_screen || controller->dirty_cells[address]);

		if (due && !follows)
			add(update, GO_TO, x, y);
		if (due)
			update->bytes[update->length++] = as_text(controller->ddram[address]);
		follows = due;
	}
}

/* A cell that is written again is sent again, as another program may have drawn there. */
static void add_cells(const struct painter *painter, const struct controller *controller,
		      struct update *update)
{
	if (!controller->dirty_screen && !memchr(controller->dirty_cells, 1, HD44780_ADDRESSES))
		return;
	add(update, "\033[?4400h\033%%@%s", controller->dirty_screen ? "\f" : "");
	for (unsigned int y = 0; y < painter->rows; y++)
		add_row(painter, controller, y, update);
	add(update, "\033%%G\033[?4400l");
}

/* The shared position is moved only while a cursor shows there. */
static void add_control(struct painter *painter, const struct controller *controller,
			struct update *update)
{
	unsigned int cells = painter->columns * painter->rows;
	char escapes[sizeof(painter->control)] = "\033[LD\033[Lc\033[Lb";
	u8 control = controller->control;

	for (unsigned int i = 0; i < cells && (control & HD44780_CONTROL_ANY_CURSOR); i++) {
		unsigned int x = i % painter->columns, y = i / painter->columns;

		if (address_at(painter, controller, x, y) == controller->address)
			snprintf(escapes, sizeof(escapes), "\033[LD\033[L%c\033[L%c" GO_TO,
				 control & HD44780_CONTROL_CURSOR ? 'C' : 'c',
				 control & HD44780_CONTROL_BLINK ? 'B' : 'b', x, y);
	}
	add_if_new(update, escapes, painter->control);
}

/*
 * The strongest channel is the brightness, so that a display with no colour dims too. A light that
 * is only switched leaves the brightness as the user has set it.
 */
static void add_light(struct painter *painter, const struct emulated_light *light,
		      struct update *update)
{
	const u8 *level = light->level;
	unsigned int top = MAX(level[0], MAX(level[1], level[2]));

	if (!light->channels || (light->channels == painter->light.channels &&
				 !memcmp(level, painter->light.level, LIGHT_CHANNELS)))
		return;
	painter->light = *light;
	if (top && light->channels == LIGHT_CHANNELS)
		add(update, "\033[Lh%u,%u,%u;", (level[0] * 255 + top / 2) / top,
		    (level[1] * 255 + top / 2) / top, (level[2] * 255 + top / 2) / top);
	if (top && light->dims)
		add(update, "\033[Li%u;", top);
	else
		add(update, "\033[L%c", top ? '+' : '-');
}

void paint(struct painter *painter, struct emulated_board *board, struct update *update)
{
	struct controller *controller = &board->controller;

	update->length = 0;
	add_light(painter, &board->light, update);
	if (!controller->dirty)
		return;
	controller->dirty = false;

	/* The old text stays through a program's start-up, as on a panel that has had power. */
	if (!controller->control)
		return;
	if (!(controller->control & HD44780_CONTROL_DISPLAY)) {
		add_if_new(update, "\033[Ld", painter->control);
		return;
	}

	add_glyphs(controller, update);
	add_cells(painter, controller, update);
	add_control(painter, controller, update);
	controller->dirty_glyphs = 0;
	controller->dirty_screen = false;
	memset(controller->dirty_cells, 0, sizeof(controller->dirty_cells));
}

void paint_all_next(struct painter *painter, struct controller *controller)
{
	painter->light.channels = 0;
	painter->control[0] = '\0';
	controller->dirty_glyphs = controller->defined_glyphs;
	controller->dirty_screen = true;
	controller->dirty = true;
}
