// SPDX-License-Identifier: GPL-2.0-only
/* Looking for a display on an I2C bus, without changing any chip, and asking whether it is one. */

#include <unistd.h>

#include "base/base.h"
#include "setup/attach/attach.h"
#include "setup/detect/detect.h"

/* 0x20 to 0x27, and 0x38 to 0x3f. */
#define ADDRESSES	16

static const char *const descriptions[] = {
	[PCF8574] = "a PCF8574, as on most backpacks",
	[PCF8574A] = "a PCF8574A, as on many backpacks",
	[ADAFRUIT_BACKPACK] = "an MCP23008, as on Adafruit's backpack",
	[ADAFRUIT_PLATE] = "an MCP23017, as on Adafruit's RGB plate",
	[AIP31068] = "a module with a plain backlight, such as the Grove 16x2",
	[GROVE_RGB] = "the Grove LCD RGB Backlight",
	[WAVESHARE_RGB] = "the Waveshare LCD1602 RGB",
	[WAVESHARE] = "the Waveshare LCD1602 I2C",
	[DFROBOT_RGB] = "the DFRobot Gravity LCD1602 RGB",
	[ST7032] = "an ST7032, such as the AQM1602",
};

/* The addresses of the modules' light chips. */
static const struct {
	int address;
	enum param board;
} lights[] = {
	{ 0x62, GROVE_RGB }, { 0x30, GROVE_RGB }, { 0x60, WAVESHARE_RGB }, { 0x6b, WAVESHARE },
	{ 0x2d, DFROBOT_RGB },
};

/*
 * The chips on a bus that may be a display's, the likeliest first.
 * @module_unknown: the adapter could not look at MODULE_ADDRESS.
 */
struct scan {
	struct finding found[ADDRESSES];
	int count;
	bool module_unknown;
};

static bool select_if_free(int fd, int bus, int address)
{
	char path[PATH_MAX], name[32] = "";

	/* A device whose driver is not loaded yet has a name, but could be selected. */
	make_path(path, I2C_DEVICES "/%d-%04x", bus, address);
	if (read_line(path, "name", name, sizeof(name)))
		printf("# I2C bus %d, %#x: the kernel has it as '%s'; left alone.\n", bus, address, name);
	else if (!probe_select(fd, address))
		printf("# I2C bus %d, %#x: a driver has it; left alone.\n", bus, address);
	else
		return true;
	return false;
}

static void examine_expander(struct scan *scan, int fd, int bus, int address)
{
	const char *neighbour = neighbour_at(address);
	u8 sample[SAMPLE_BYTES];
	int board;

	if (!probe_read(fd, sample, SAMPLE_BYTES))
		return;

	board = board_from_sample(address, sample);
	printf("# I2C bus %d, %#x: %s", bus, address, board < 0 ? "not a backpack" : descriptions[board]);
	if (may_be_in_byte_mode(address, sample))
		printf(", or an MCP230xx that was left in byte mode");
	if (neighbour)
		printf("; it may be %s", neighbour);
	puts(".");
	if (board >= 0)
		scan->found[scan->count++] = (struct finding){ .board = board, .address = address };
}

/* With no light chip it may be a PCF8574A, and with several only the user can tell. */
static void examine_module(struct scan *scan, int fd, int bus)
{
	struct finding finding = { .board = PCF8574A, .address = MODULE_ADDRESS };
	enum answer answer = probe_empty_write(fd);
	int light_count = 0;

	scan->module_unknown = answer == ANSWER_UNKNOWN;
	if (answer != ANSWER_YES)
		return;

	printf("# I2C bus %d, %#x: a module with I2C inside (aip31068, st7032), or a PCF8574A.\n",
	       bus, MODULE_ADDRESS);
	for (size_t i = 0; i < ARRAY_SIZE(lights); i++) {
		if (!probe_select(fd, lights[i].address) || probe_empty_write(fd) != ANSWER_YES)
			continue;
		printf("# I2C bus %d, %#x: perhaps the light of %s%s.\n", bus, lights[i].address,
		       params[lights[i].board].name,
		       lights[i].board == WAVESHARE_RGB ? " or dfrobot_rgb" : "");
		finding.board = lights[i].board;
		light_count++;
	}
	if (light_count > 1)
		finding.board = -1;
	scan->found[scan->count++] = finding;
}

static void scan_bus(struct scan *scan, int fd, int bus)
{
	/* Downwards, as backpacks come set to the top of each range, and relay boards to the bottom. */
	for (int i = 0; i < ADDRESSES; i++) {
		int address = (i % 2 ? 0x3f : 0x27) - i / 2;

		if (!select_if_free(fd, bus, address))
			continue;
		if (address == MODULE_ADDRESS)
			examine_module(scan, fd, bus);
		else
			examine_expander(scan, fd, bus, address);
	}
}

/* Ask what is at MODULE_ADDRESS. False if it is not the display. */
static bool ask_board(struct finding *chosen)
{
	static const enum param choices[] = {
		GROVE_RGB, WAVESHARE_RGB, WAVESHARE, DFROBOT_RGB, AIP31068, ST7032, PCF8574A,
	};
	int count = ARRAY_SIZE(choices), answer;

	fflush(stdout);
	for (int i = 0; i < count; i++)
		fprintf(stderr, "  %d  %-13s  %s\n", i + 1, params[choices[i]].name, descriptions[choices[i]]);
	fprintf(stderr, "  %d  none of these\n", count + 1);
	answer = ask_number("Which is your display, at 0x3e?", count + 1);
	if (answer > count)
		return false;

	*chosen = (struct finding){ .board = choices[answer - 1], .address = MODULE_ADDRESS };
	if (chosen->board == ST7032 && ask_yes("Is its supply 5 V, and not 3.3 V?"))
		chosen->supply = "5";
	return true;
}

static bool ask_which(const struct scan *scan, struct finding *chosen)
{
	char question[PATH_MAX];

	if (scan->count)
		puts("# Relay boards have these chips too, and driving one as a display would switch its relays.");
	for (int i = 0; i < scan->count; i++) {
		*chosen = scan->found[i];
		make_path(question, "Is the chip at %#x your display's?", chosen->address);
		if (chosen->address == MODULE_ADDRESS ? ask_board(chosen) : ask_yes(question))
			return true;
	}
	return scan->module_unknown && ask_board(chosen);
}

static NORETURN void fail_to_ask(const struct scan *scan)
{
	const struct finding *first = scan->found;

	if (first->address == MODULE_ADDRESS)
		fail("several boards answer at 0x3e, and there is no terminal to ask in; name yours, as in 'grove_rgb' or 'pcf8574a addr=0x3e'");
	if (scan->count > 1)
		fail("%d chips could be the display's; name it, as in '%s addr=%#x'", scan->count,
		     params[first->board].name, first->address);
	fail("a relay board has the same chip, and there is no terminal to ask in; give '%s addr=%#x', or --yes",
	     params[first->board].name, first->address);
}

static bool choose(const struct scan *scan, enum consent consent, struct finding *chosen)
{
	bool can_ask = isatty(STDIN_FILENO);

	*chosen = scan->found[0];
	if (scan->count && chosen->board >= 0) {
		if (consent == CONSENT_GIVEN && scan->count == 1)
			return true;
		if (consent == CONSENT_NEEDLESS && !(can_ask && chosen->address == MODULE_ADDRESS))
			return true;
	}
	if (!scan->count && scan->module_unknown)
		puts("# This adapter cannot look at 0x3e safely. A display there must be named, as in 'grove_rgb' or 'pcf8574a addr=0x3e'.");
	if (!scan->count && !can_ask)
		return false;
	if (!can_ask)
		fail_to_ask(scan);
	return ask_which(scan, chosen);
}

bool detect_display(int bus, enum consent consent, struct finding *chosen)
{
	int fd = probe_open(bus);
	struct scan scan = { };
	bool found;

	if (fd < 0)
		fail("cannot open /dev/i2c-%d: %m; %s", bus,
		     geteuid() ? "run this with sudo" : "if this kernel lacks i2c-dev, name the board");

	scan_bus(&scan, fd, bus);
	found = choose(&scan, consent, chosen);
	if (found && consent != CONSENT_NEEDLESS && chosen->board == PCF8574)
		chosen->board = board_from_registers(fd, chosen->address);
	close(fd);
	return found;
}

void fail_silent(int bus, int address)
{
	int fd = probe_open(bus);
	struct scan scan = { };

	if (fd >= 0)
		scan_bus(&scan, fd, bus);
	if (scan.count)
		fail("nothing answers at %#x on I2C bus %d, but a chip at %#x does; give addr=%#x, or --detect in place of the board and its address",
		     address, bus, scan.found[0].address, scan.found[0].address);
	fail("nothing answers at %#x on I2C bus %d; check the board's power, SDA and SCL", address, bus);
}
