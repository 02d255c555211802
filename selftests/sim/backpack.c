// SPDX-License-Identifier: GPL-2.0-only
/* The boards that go between an I2C bus and the panel: their expanders, and their wiring. */
#include <linux/string.h>

#include "sim.h"

#define LINE(light)	BIT(SIM_LAMP_LINE(SIM_##light))
#define LAMP		LINE(BACKLIGHT)

/* In the order of an MCP23008's addresses. */
enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT, REGISTERS };
static_assert(IOCON == SIM_MCP_IOCON && REGISTERS == SIM_MCP_REGISTERS);

#define IOCON_BANK	0x80
#define IOCON_SEQOP	0x20

static const struct board {
	unsigned int mcp_ports;	/* 0 for a PCF8574 */
	unsigned int line[16];	/* where each pin leads */
	unsigned int inverted;
	unsigned int loaded;	/* pins that the base of a transistor holds low */
} boards[SIM_BACKPACKS] = {
	[SIM_BACKPACK_COMMON] = {
		.line = { SIM_RS, SIM_RW, SIM_E1, LAMP, BIT(4), BIT(5), BIT(6), BIT(7) },
		.loaded = BIT(3),
	},
	[SIM_BACKPACK_TWO_ENABLES] = {
		.line = { SIM_RS, SIM_E2, SIM_E1, LAMP, BIT(4), BIT(5), BIT(6), BIT(7) },
		.loaded = BIT(3),
	},
	[SIM_BACKPACK_MJKDZ] = {
		.line = { BIT(4), BIT(5), BIT(6), BIT(7), SIM_E1, SIM_RW, SIM_RS, LAMP },
		.inverted = LAMP,
	},
	[SIM_BACKPACK_ADAFRUIT] = {
		.mcp_ports = 1,
		.line = { 0, SIM_RS, SIM_E1, BIT(4), BIT(5), BIT(6), BIT(7), LAMP },
	},
	[SIM_BACKPACK_PLATE] = {
		.mcp_ports = 2,
		.line = { [6] = LINE(RED), LINE(GREEN), LINE(BLUE), BIT(7), BIT(6), BIT(5), BIT(4),
			  SIM_E1, SIM_RW, SIM_RS },
		.inverted = LINE(RED) | LINE(GREEN) | LINE(BLUE),
	},
	[SIM_BACKPACK_CLONE_PLATE] = {
		.mcp_ports = 2,
		.line = { [5] = LAMP, LINE(RED), LINE(GREEN), LINE(BLUE), BIT(7), BIT(6), BIT(5),
			  BIT(4), SIM_E1, SIM_RW, SIM_RS },
		.inverted = LAMP | LINE(RED) | LINE(GREEN) | LINE(BLUE),
	},
};

static const struct board *board_of(const struct sim *sim)
{
	return &boards[sim->settings.backpack];
}

static unsigned int lines_of(const struct sim *sim, unsigned int pins)
{
	unsigned int lines = 0;

	for (; pins; pins &= pins - 1)
		lines |= board_of(sim)->line[__ffs(pins)];
	return lines;
}

static unsigned int pins_of(const struct sim *sim, unsigned int lines)
{
	unsigned int pins = 0;

	for (unsigned int pin = 0; lines && pin < 16; pin++)
		if (board_of(sim)->line[pin] & lines)
			pins |= BIT(pin);
	return pins;
}

static unsigned int backpack_levels(const struct sim *sim)
{
	const struct board *board = board_of(sim);

	return lines_of(sim, board->mcp_ports ? sim->backpack.mcp[OLAT] : sim->backpack.pcf) ^
	       board->inverted;
}

/* A PCF8574 only ever pulls a pin low: a 1 is a weak pull-up, which the panel may override. */
static unsigned int backpack_driven(const struct sim *sim)
{
	if (board_of(sim)->mcp_ports)
		return lines_of(sim, (u16)~sim->backpack.mcp[IODIR]);
	return lines_of(sim, 0xff) & ~(backpack_levels(sim) & SIM_DB);
}

/* The state at power-on. */
void sim_backpack_reset(struct sim *sim)
{
	sim->backpack = (struct sim_backpack){ .pcf = 0xff, .mcp[IODIR] = 0xffff };
}

/* Give the panel the board's levels as if they had always been so. */
void sim_backpack_preset(struct sim *sim)
{
	sim->levels = backpack_levels(sim);
	sim->driven = backpack_driven(sim);
	for (enum sim_light light = SIM_BACKLIGHT; light < SIM_LIGHTS; light++)
		sim->light[light] = sim->levels & sim->driven & BIT(SIM_LAMP_LINE(light)) ?
				    SIM_FULL : 0;
	sim_panel_preset(&sim->panel, sim->levels, sim->driven);
}

/* The pins that would be high if they were inputs. One that floats is low. */
static unsigned int backpack_sense(struct sim *sim, unsigned int pull_ups, u64 now)
{
	unsigned int high = sim_panel_sense(&sim->panel, now), pins = 0;

	for (unsigned int pin = 0; pin < 16; pin++) {
		unsigned int line = board_of(sim)->line[pin];

		/* The panel has pull-ups of its own on all but E. */
		if (!(line & (SIM_DB | SIM_RS | SIM_RW)))
			pins |= pull_ups & BIT(pin);
		else if (high & line)
			pins |= BIT(pin);
	}
	return pins & ~board_of(sim)->loaded & ~sim->buttons.closed;
}

static bool mcp_interleaved(const struct sim *sim)
{
	return board_of(sim)->mcp_ports == 2 && !(sim->backpack.mcp[IOCON] & IOCON_BANK);
}

/* The register at the pointer, or -1; and the shift to its port's half of a value. */
static int mcp_addressed(const struct sim *sim, unsigned int *shift)
{
	unsigned int pointer = sim->backpack.pointer;
	unsigned int port = mcp_interleaved(sim) ? pointer % 2 : pointer / 16;
	unsigned int reg = mcp_interleaved(sim) ? pointer / 2 : pointer % 16;

	*shift = 8 * port;
	if (reg >= REGISTERS || port >= board_of(sim)->mcp_ports)
		return -1;
	return reg;
}

static void mcp_advance(struct sim *sim)
{
	u8 *pointer = &sim->backpack.pointer;
	unsigned int shift;

	if (sim->backpack.mcp[IOCON] & IOCON_SEQOP) {
		*pointer ^= mcp_interleaved(sim);
		return;
	}
	do
		(*pointer)++;
	while (mcp_addressed(sim, &shift) < 0);
}

/* There is one IOCON, at two addresses. An MCP23008 lacks its two highest bits. */
void sim_backpack_set_iocon(struct sim *sim, u8 byte)
{
	byte &= board_of(sim)->mcp_ports == 2 ? 0xfe : 0x3e;
	sim->backpack.mcp[IOCON] = byte << 8 | byte;
}

static void mcp_write_register(struct sim *sim, u8 byte)
{
	u16 *mcp = sim->backpack.mcp, inputs = mcp[IODIR];
	unsigned int shift;
	int reg = mcp_addressed(sim, &shift);

	if (reg == GPIO)
		reg = OLAT;
	if (reg == IOCON)
		sim_backpack_set_iocon(sim, byte);
	else if (reg >= 0 && reg != INTF && reg != INTCAP)
		mcp[reg] = (mcp[reg] & ~(0xff << shift)) | byte << shift;

	sim->traffic.made_inputs |= mcp[IODIR] & ~inputs;
	mcp_advance(sim);
}

void sim_backpack_write(struct sim *sim, u8 byte, bool first, u64 now)
{
	if (board_of(sim)->mcp_ports && first) {
		sim->backpack.pointer = byte;
		return;
	}

	if (board_of(sim)->mcp_ports)
		mcp_write_register(sim, byte);
	else
		sim->backpack.pcf = byte;
	sim_drive(sim, backpack_levels(sim), backpack_driven(sim), now);
}

u8 sim_backpack_read(struct sim *sim, u64 now)
{
	const u16 *mcp = sim->backpack.mcp;
	unsigned int shift, value = 0;
	int reg;

	if (!board_of(sim)->mcp_ports)
		return (sim->backpack.pcf & backpack_sense(sim, 0xff, now)) |
		       pins_of(sim, sim->settings.stuck_high);

	reg = mcp_addressed(sim, &shift);
	if (reg == GPIO)
		value = ((backpack_sense(sim, mcp[GPPU], now) ^ mcp[IPOL]) & mcp[IODIR]) |
			(mcp[OLAT] & ~mcp[IODIR]);
	else if (reg >= 0)
		value = mcp[reg];
	mcp_advance(sim);
	return reg < 0 ? 0 : value >> shift;
}
