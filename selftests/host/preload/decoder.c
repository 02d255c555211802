// SPDX-License-Identifier: GPL-2.0-only
/*
 * Random port states go to the model of the panel, and through the decoder to the driver's
 * screen. Both must then show the same, and answer reads alike.
 */
#include <stdio.h>
#include <stdlib.h>

#include "core/text/text.h"
#include "clients/preload/board.h"
#include "sim/model/panel.h"

#define MESSAGES	150
/* Longer than the panel takes over anything. */
#define STATE_NS	50000000

/* The common backpack. */
#define PORT_RS		0x01
#define PORT_RW		0x02
#define PORT_E		0x04
#define PORT_LIGHT	0x08
#define PORT_DATA	0xf0

static const struct pinout common = {
	.chip = CHIP_PCF8574,
	.line = { [4] = 0x10, 0x20, 0x40, 0x80, PORT_RS, PORT_RW, PORT_E },
	.light = { PORT_LIGHT },
};

static const struct auxlcd_geometry sizes[] = {
	{ .columns = 16, .rows = 2, .chips = 1 },
	{ .columns = 20, .rows = 4, .chips = 1 },
	{ .columns = 16, .rows = 4, .chips = 1 },
	{ .columns = 40, .rows = 2, .chips = 1 },
	{ .columns = 16, .rows = 1, .chips = 1 },
	{ .columns = 16, .rows = 1, .chips = 1, .split_row = true },
};

static struct sim_panel panel;
static struct emulated_board backpack;
static u8 last_port;
static struct painter painter;
static struct auxlcd_term term;
static struct auxlcd_parser parser;
static u64 now;
static u32 seed;
static const char *difference;
/* So that no comparison passes for want of a case. */
static unsigned int glyphs_seen, cursors_seen, reads_seen;

static unsigned int random_below(unsigned int limit)
{
	return sim_random(&seed) % limit;
}

static void expect(bool same, const char *what)
{
	if (!same && !difference)
		difference = what;
}

/* The expander drives a line only low. */
static void set_port(u8 port)
{
	unsigned int levels = (port & PORT_DATA) | (port & PORT_RS ? SIM_RS : 0) |
			      (port & PORT_RW ? SIM_RW : 0) | (port & PORT_E ? SIM_E1 : 0);
	unsigned int driven = SIM_RS | SIM_RW | SIM_E1 | (~port & PORT_DATA);

	now += STATE_NS;
	sim_panel_drive(&panel, levels, driven, now);
	expander_write(&backpack, &port, 1);
	last_port = port;

	/* The datasheet leaves open what RAM reads as straight after a write. */
	if ((port & PORT_RS) && !panel.chip[0].data_fresh)
		return;
	expect((sim_panel_sense(&panel, now + STATE_NS / 2) & PORT_DATA) ==
	       (expander_read(&backpack) & PORT_DATA), "a read");
	reads_seen += expander_read(&backpack) != port;
}

static void send_byte(u8 lines, u8 byte)
{
	set_port(lines | PORT_E | (byte & PORT_DATA));
	set_port(lines | (byte & PORT_DATA));
	set_port(lines | PORT_E | byte << 4);
	set_port(lines | byte << 4);
}

/* Noise alone would seldom stay in step for long enough to fill the panel. */
static void send_message(void)
{
	u8 light = random_below(2) * PORT_LIGHT;
	unsigned int count = random_below(12);

	switch (random_below(8)) {
	case 0:
		while (count--)
			set_port(random_below(256));
		break;
	case 1:
		send_byte(light, 0x33);
		send_byte(light, 0x32);
		send_byte(light, 0x28);
		send_byte(light, 0x0c + random_below(4));
		break;
	case 2:
		while (count--)
			send_byte(light | PORT_RW | random_below(2), 0xff);
		break;
	case 3:
	case 4:
		send_byte(light, random_below(256) >> random_below(8));
		break;
	default:
		while (count--)
			send_byte(light | PORT_RS, random_below(256) >> random_below(5));
	}
}

static void compare_cell(unsigned int row, unsigned int column)
{
	const struct auxlcd_screen *screen = &term.screen;
	int index = auxlcd_screen_visible_index(screen, row * painter.columns + column);
	u64 look = sim_visible_look(&panel, row, column);
	int code = sim_visible_code(&panel, row, column);
	bool on = screen->control & HD44780_CONTROL_DISPLAY;
	u8 cursor = on && index == auxlcd_screen_cursor_index(screen) ? screen->control : 0;
	u8 ours = on ? screen->cells[index] : ' ';

	if (code < 0 || code == '\033')
		code = ' ';
	if (code < HD44780_GLYPH_CODES) {
		code %= HD44780_SLOTS;
		for (int i = code * HD44780_SLOT_SIZE; i < (code + 1) * HD44780_SLOT_SIZE; i++)
			expect(screen->glyphs[i] == (panel.chip[0].cgram[i] & 0x1f), "a glyph");
		glyphs_seen += look != 0;
	}
	expect(ours == code, "a cell");
	expect(!(cursor & HD44780_CONTROL_CURSOR) == !(look & SIM_LOOK_UNDERLINE), "the underline");
	expect(!(cursor & HD44780_CONTROL_BLINK) == !(look & SIM_LOOK_BLINK), "the blink");
	cursors_seen += !!(look & SIM_LOOK_CURSOR);
}

static void start(const struct auxlcd_geometry *size)
{
	struct sim_config config = {
		.columns = size->columns, .rows = size->rows, .split_row = size->split_row,
		.chips = 1, .wires = 4, .rw_wired = true,
	};
	struct auxlcd_geometry geometry = *size;

	sim_panel_init(&panel, &config, seed);
	sim_panel_preset(&panel, SIM_E1, SIM_E1);
	memset(panel.chip[0].cgram, 0, sizeof(panel.chip[0].cgram));
	now = 0;

	backpack = (struct emulated_board){ .pinout = common };
	controller_power_on(&backpack.controller);
	expander_power_on(&backpack);
	last_port = 0xff;
	painter = (struct painter){
		.columns = size->columns, .rows = size->rows, .split_row = size->split_row,
	};
	auxlcd_geometry_complete(&geometry);
	auxlcd_term_init(&term, &geometry);
	auxlcd_parser_init(&parser, true);
	/* The model cannot be read in a pulse whose start it did not see. */
	panel.port[0].rose = true;
}

static void play(const struct auxlcd_geometry *size)
{
	u8 modes = random_below(2 * AUXLCD_MODE_HIDDEN_COLUMNS);
	static struct update update;
	bool lit = true;

	start(size);
	term.screen.modes = modes;
	for (int i = 0; i < MESSAGES && !difference; i++) {
		send_message();
		paint(&painter, &backpack, &update);
		auxlcd_term_write(&term, &parser, update.bytes, update.length);
		if (term.requests.light.sets_switch)
			lit = term.requests.light.on;
		expect(lit == !!(last_port & PORT_LIGHT), "the backlight");
		expect(term.screen.modes == modes && parser.utf8, "another writer's modes");
		for (unsigned int cell = 0; cell < size->rows * size->columns; cell++)
			compare_cell(cell / size->columns, cell % size->columns);
	}
}

int main(void)
{
	unsigned int seeds = getenv("AUXLCD_LONG") ? 5000 : 60;
	bool failed = false;

	printf("1..%zu\n", ARRAY_SIZE(sizes));
	for (size_t i = 0; i < ARRAY_SIZE(sizes); i++) {
		glyphs_seen = cursors_seen = reads_seen = 0;
		difference = NULL;
		for (unsigned int first = 1; first <= seeds && !difference; first++) {
			seed = first;
			play(&sizes[i]);
			if (difference)
				printf("# seed %u differs in %s\n", first, difference);
		}
		printf("# %u glyphs, %u cursors, %u reads\n", glyphs_seen, cursors_seen, reads_seen);
		expect(glyphs_seen && cursors_seen && reads_seen, "nothing");
		printf("%sok %zu the decoder follows the model on a %s%ux%u\n", difference ? "not " : "",
		       i + 1, sizes[i].split_row ? "split " : "", sizes[i].columns, sizes[i].rows);
		failed |= difference != NULL;
	}
	return failed;
}
