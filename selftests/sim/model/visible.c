// SPDX-License-Identifier: GPL-2.0-only
/* The panel: what each cell shows, given the state of the controllers. */
#include "panel.h"

#define CGRAM_CODES	16
#define ST7032_GLYPHS	8	/* on some visible, codes 8 to 15 are in the ROM */

/* Above a supply of 3.3 V with no booster, and below every maker's setting. */
#define LEGIBLE_V0_MV	3500

static const struct sim_chip *chip_of(const struct sim_panel *panel, unsigned int row)
{
	return &panel->chip[panel->config.chips == 2 ? row / 2 : 0];
}

static bool drives_visible(const struct sim_chip *chip)
{
	if (chip->make->controller == SIM_ST7032 && sim_st7032_v0_mv(chip) < LEGIBLE_V0_MV)
		return false;
	return chip->display_on && !chip->supply_off && !chip->graphic;
}

/* The DDRAM address that a cell shows, or -1 if nothing drives the cell. */
static int address_of(const struct sim_panel *panel, unsigned int row, unsigned int column)
{
	const struct sim_config *config = &panel->config;
	const struct sim_chip *chip = chip_of(panel, row);
	unsigned int length = sim_chip_line_length(chip);
	unsigned int line = row % 2, position = column;

	if (config->split_row && column >= config->columns / 2) {
		line = 1;
		position -= config->columns / 2;
	} else if (config->chips == 1 && row >= 2) {
		position += config->fold ? config->fold : config->columns;
	}

	if (panel->unplugged || !drives_visible(chip) || (line && !chip->two_lines) ||
	    position >= length)
		return -1;
	return line * SIM_LINE_2 + (position + chip->shift) % length;
}

/* The character code that a cell shows, or -1 if nothing drives the cell. */
int sim_visible_code(const struct sim_panel *panel, unsigned int row, unsigned int column)
{
	int address = address_of(panel, row, column);

	return address < 0 ? -1 : chip_of(panel, row)->ddram[address];
}

static u64 shape_of(const struct sim_chip *chip, u8 code)
{
	bool tall = chip->tall_font && !chip->two_lines;
	unsigned int start = tall ? (code & 6) * 8 : (code & 7) * 8;
	unsigned int rows = tall ? SIM_GLYPH_ROWS : 8;
	u64 dots = 0;

	if (code == ' ')
		return 0;
	if (code >= (chip->make->controller == SIM_ST7032 ? ST7032_GLYPHS : CGRAM_CODES))
		return SIM_LOOK_ROM | chip->font_table << 8 | code;

	while (rows--)
		dots = dots << 5 | (chip->cgram[start + rows] & 0x1f);
	return dots;
}

u64 sim_visible_look(const struct sim_panel *panel, unsigned int row, unsigned int column)
{
	const struct sim_chip *chip = chip_of(panel, row);
	int address = address_of(panel, row, column);
	u64 look;

	if (address < 0)
		return 0;

	/* As on the real chip, the cursor follows the counter even into CGRAM. */
	look = shape_of(chip, chip->ddram[address]);
	if (address == chip->address && chip->underline)
		look |= SIM_LOOK_UNDERLINE;
	if (address == chip->address && chip->blink)
		look |= SIM_LOOK_BLINK;
	return look;
}

/* From now on @watcher hears of every cell that a single instruction changes. */
void sim_visible_watch(struct sim_panel *panel,
		       void (*watcher)(void *context, const struct sim_change *change),
		       void *context)
{
	panel->watcher = watcher;
	panel->context = context;
	for (unsigned int row = 0; row < panel->config.rows; row++)
		for (unsigned int column = 0; column < panel->config.columns; column++)
			panel->seen[row][column] = sim_visible_look(panel, row, column);
}

static void notify_cell(struct sim_panel *panel, unsigned int row, unsigned int column, u64 now)
{
	struct sim_change change = {
		.ns = now,
		.before = panel->seen[row][column],
		.after = sim_visible_look(panel, row, column),
		.row = row,
		.column = column,
	};

	if (change.after == change.before)
		return;
	panel->seen[row][column] = change.after;
	panel->watcher(panel->context, &change);
}

void sim_visible_notify(struct sim_panel *panel, u64 now)
{
	if (!panel->watcher)
		return;

	for (unsigned int row = 0; row < panel->config.rows; row++)
		for (unsigned int column = 0; column < panel->config.columns; column++)
			notify_cell(panel, row, column, now);
}
