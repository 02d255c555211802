// SPDX-License-Identifier: GPL-2.0-only
/* A PCF8574, MCP23008 or MCP23017, and what is wired to its pins. It raises no interrupts. */

#include "clients/preload/board.h"

/* An MCP23008's addresses. */
enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT };

#define IOCON_BANK	0x80
#define IOCON_SEQOP	0x20
#define IOCON_BITS_08	0x3e
#define IOCON_BITS_17	0xfe
/* With IOCON_BANK, port B's registers start here. */
#define BANK_B		0x10

static bool is_pcf8574(const struct emulated_board *board)
{
	return board->pinout.chip == CHIP_PCF8574;
}

static bool has_two_ports(const struct emulated_board *board)
{
	return board->pinout.chip == CHIP_MCP23017;
}

/* The outputs that are at their active level. */
static u16 active_pins(const struct emulated_board *board)
{
	return (board->registers[OLAT] ^ board->pinout.inverted) & ~board->registers[IODIR];
}

/* The controller pulls up a data line that nothing drives. */
static void drive_controller(struct emulated_board *board)
{
	u16 active = active_pins(board), inputs = board->registers[IODIR], lines = 0;

	for (unsigned int i = 0; i < LINE_COUNT; i++) {
		u16 pin = board->pinout.line[i];

		if ((pin & active) || ((BIT(i) & LINE_DATA) && !(pin & ~inputs)))
			lines |= BIT(i);
	}
	controller_set_lines(&board->controller, lines);
}

/* A program that never makes the light's pins outputs, as one for the buttons alone, leaves it be. */
static void drive_light(struct emulated_board *board)
{
	const u16 *pins = board->pinout.light;

	if ((pins[0] | pins[1] | pins[2]) & ~board->registers[IODIR])
		board->light.channels = pins[1] ? LIGHT_CHANNELS : 1;
	for (int i = 0; i < LIGHT_CHANNELS; i++)
		board->light.level[i] = pins[i] & active_pins(board) ? 255 : 0;
}

/* The level of each pin if it were an input. One that floats is low. */
static u16 sense_pins(const struct emulated_board *board, u16 pull_ups)
{
	u16 high = controller_output(&board->controller) | LINE_RS | LINE_RW;
	u16 pins = pull_ups | board->pinout.buttons;

	for (unsigned int i = 0; i < LINE_COUNT; i++) {
		if (high & BIT(i))
			pins |= board->pinout.line[i];
		else if (BIT(i) & LINE_DATA)
			pins &= ~board->pinout.line[i];
	}
	return pins & ~(board->pressed & board->pinout.buttons);
}

static bool is_interleaved(const struct emulated_board *board)
{
	return has_two_ports(board) && !(board->registers[IOCON] & IOCON_BANK);
}

/* The register at the pointer, or -1; and in @shift where its port is in the register's value. */
static int pointed_register(const struct emulated_board *board, unsigned int *shift)
{
	unsigned int pointer = board->pointer;
	unsigned int port = is_interleaved(board) ? pointer % 2 : pointer / BANK_B;
	unsigned int index = is_interleaved(board) ? pointer / 2 : pointer % BANK_B;

	*shift = 8 * port;
	return index < MCP_REGISTERS && port < (has_two_ports(board) ? 2 : 1) ? (int)index : -1;
}

/* With IOCON_SEQOP the pointer stays on its register, whose interleaved ports take turns. */
static void advance_pointer(struct emulated_board *board)
{
	unsigned int shift;

	if (board->registers[IOCON] & IOCON_SEQOP) {
		board->pointer ^= is_interleaved(board);
		return;
	}
	do
		board->pointer++;
	while (pointed_register(board, &shift) < 0);
}

static void write_register(struct emulated_board *board, u8 byte)
{
	u16 *registers = board->registers;
	unsigned int shift;
	int index = pointed_register(board, &shift);

	if (index == GPIO)
		index = OLAT;
	/* Both ports have the same IOCON. */
	if (index == IOCON)
		registers[IOCON] = (byte & (has_two_ports(board) ? IOCON_BITS_17 : IOCON_BITS_08)) *
				   0x0101;
	else if (index >= 0 && index != INTF && index != INTCAP)
		registers[index] = (registers[index] & ~(0xff << shift)) | byte << shift;
	advance_pointer(board);
}

void expander_power_on(struct emulated_board *board)
{
	memset(board->registers, 0, sizeof(board->registers));
	board->registers[is_pcf8574(board) ? OLAT : IODIR] = 0xffff;
	board->pointer = 0;
	drive_controller(board);
}

void expander_write(struct emulated_board *board, const u8 *bytes, size_t length)
{
	for (size_t i = 0; i < length; i++) {
		if (is_pcf8574(board))
			board->registers[OLAT] = bytes[i];
		else if (i)
			write_register(board, bytes[i]);
		else
			board->pointer = bytes[i];
		drive_controller(board);
		drive_light(board);
	}
}

u8 expander_read(struct emulated_board *board)
{
	const u16 *registers = board->registers;
	unsigned int shift;
	int index;
	u16 value;

	/* A PCF8574 drives a pin only low. */
	if (is_pcf8574(board))
		return registers[OLAT] & sense_pins(board, 0xff);

	index = pointed_register(board, &shift);
	advance_pointer(board);
	if (index < 0)
		return 0;
	value = registers[index];
	if (index == GPIO)
		value = ((sense_pins(board, registers[GPPU]) ^ registers[IPOL]) & registers[IODIR]) |
			(registers[OLAT] & ~registers[IODIR]);
	return value >> shift;
}
