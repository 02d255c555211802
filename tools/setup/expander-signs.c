// SPDX-License-Identifier: GPL-2.0-only
/*
 * Telling expanders apart by reading alone. A register address cannot be sent: to a
 * PCF8574 that byte is its new outputs, and may switch a relay.
 *
 * A PCF8574 repeats its pins. An MCP230xx runs through its registers from wherever it
 * was left, and comes round again; those for polarity and interrupts are 0 on our boards.
 */

#include "setup/expander-signs.h"

#define MCP23008_REGISTERS	11

/* IPOL, GPINTEN, DEFVAL and INTCON, which the MCP23017 has for each of two ports. */
#define UNUSED_REGISTERS	4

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

/* Sensors repeat a status byte too, so at their addresses only a fresh PCF8574 counts. */
static int pcf8574_or_none(int address, u8 pins)
{
	bool controls_high = (pins & 0x07) == 0x07 || (pins & 0x70) == 0x70;

	if (!controls_high && neighbour_at(address))
		return -1;
	return address < 0x38 ? PCF8574 : PCF8574A;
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
	bool low = address < 0x38;
	int zeros = most_zeros_in_a_row(sample);

	if (!differences(sample, 1))
		return pcf8574_or_none(address, sample[0]);
	/* One register shows the pins, which float until they are set up. */
	if (low && differences(sample, MCP23008_REGISTERS) <= 1 && zeros >= UNUSED_REGISTERS)
		return ADAFRUIT_BACKPACK;

	return low && zeros >= 2 * UNUSED_REGISTERS ? ADAFRUIT_PLATE : -1;
}
