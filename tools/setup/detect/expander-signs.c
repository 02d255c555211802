// SPDX-License-Identifier: GPL-2.0-only
/*
 * Telling expanders apart. Until a chip is known to be the display's, it is only read: to a
 * PCF8574 a register's address is its new outputs, and may switch a relay.
 *
 * A PCF8574 repeats its pins. An MCP230xx runs through its registers from wherever it
 * was left, and comes round again; those for polarity and interrupts are 0 on our boards.
 * In byte mode, which wiringPi sets, it repeats one register, or an MCP23017 a pair.
 */

#include "setup/detect/detect.h"

#define MCP_FIRST_ADDRESS	0x20
#define MCP_LAST_ADDRESS	0x27
#define MCP23008_REGISTERS	11

/* IPOL, GPINTEN, DEFVAL and INTCON, which the MCP23017 has for each of two ports. */
#define UNUSED_REGISTERS	4

/* An MCP23017 has IOCON at the first address if IOCON_BANK is set. */
#define MCP23008_IOCON		0x05
#define MCP23017_IOCON		0x0a
#define IOCON_BANK		0x80
#define IOCON_BYTE_MODE		0x20

/* Lines of a common backpack. */
#define BACKPACK_RS		0x01
#define BACKPACK_E		0x04

/* How many bytes differ from the one @period before. */
static int differences(const u8 sample[SAMPLE_BYTES], int period)
{
	int count = 0;

	for (int i = period; i < SAMPLE_BYTES; i++)
		count += sample[i] != sample[i - period];

	return count;
}

static int most_zeros_in_a_row(const u8 sample[SAMPLE_BYTES])
{
	int most = 0, run = 0;

	for (int i = 0; i < 2 * SAMPLE_BYTES; i++) {
		run = sample[i % SAMPLE_BYTES] ? 0 : run + 1;
		most = run > most ? run : most;
	}

	return most;
}

/* RS, RW and E are high, as a PCF8574 powers on, in either of its wirings. */
static bool is_untouched(u8 pins)
{
	return (pins & 0x07) == 0x07 || (pins & 0x70) == 0x70;
}

const char *neighbour_at(int address)
{
	switch (address) {
	case 0x23:
		return "a BH1750 light sensor";
	case 0x38:
	case 0x39:
		return "an AHT20 or another sensor";
	case 0x3c:
	case 0x3d:
		return "an SSD1306 OLED";
	default:
		return NULL;
	}
}

int board_from_sample(int address, const u8 sample[SAMPLE_BYTES])
{
	bool can_be_mcp = address <= MCP_LAST_ADDRESS;
	int zeros = most_zeros_in_a_row(sample);

	if (!differences(sample, 1)) {
		/* Sensors repeat a status byte too. */
		if (neighbour_at(address) && !is_untouched(sample[0]))
			return -1;
		return can_be_mcp ? PCF8574 : PCF8574A;
	}
	if (!can_be_mcp)
		return -1;

	/* One register shows the pins, which float until they are set up. */
	if (differences(sample, MCP23008_REGISTERS) <= 1 && zeros >= UNUSED_REGISTERS)
		return ADAFRUIT_BACKPACK;
	if (zeros >= 2 * UNUSED_REGISTERS || !differences(sample, 2))
		return ADAFRUIT_PLATE;
	return -1;
}

bool may_be_in_byte_mode(int address, const u8 sample[SAMPLE_BYTES])
{
	if (board_from_sample(address, sample) != PCF8574)
		return false;

	/* A common backpack's light holds line 3 low, so it never reads as all ones. */
	return address == MCP_FIRST_ADDRESS || !is_untouched(sample[0]) || sample[0] == 0xff;
}

/* A PCF8574 cannot read high a line that was written low, as IOCON_BYTE_MODE's is here. */
enum param board_from_registers(int fd, int address)
{
	u8 sample[SAMPLE_BYTES];
	int iocon;

	if (!probe_select(fd, address) || !probe_read(fd, sample, SAMPLE_BYTES) ||
	    !may_be_in_byte_mode(address, sample))
		return PCF8574;

	/* On a PCF8574 these make a pulse on E, with RS steady on either side of it. */
	probe_register(fd, sample[0] & ~BACKPACK_E);
	probe_register(fd, BACKPACK_RS);
	iocon = probe_register(fd, MCP23008_IOCON);
	probe_register(fd, BACKPACK_RS);
	if (iocon >= 0 && iocon & IOCON_BYTE_MODE)
		return iocon & IOCON_BANK ? ADAFRUIT_PLATE : ADAFRUIT_BACKPACK;

	iocon = probe_register(fd, MCP23017_IOCON);
	return iocon >= 0 && iocon & IOCON_BYTE_MODE ? ADAFRUIT_PLATE : PCF8574;
}
