// SPDX-License-Identifier: GPL-2.0-only
/* Looking for a display on an I2C bus, without changing any chip, and asking whether it is one. */

#include <unistd.h>

#include "base/base.h"
#include "setup/attach/attach.h"
#include "setup/detect/detect.h"

/* 0x20 to 0x27, and 0x38 to 0x3f. */
#define ADDRESSES		16

#define LAST_I2C_ADDRESS	0x77

/*
 * The chips on a bus that may be a display's, the likeliest first.
 * @incomplete: the adapter could not look at NO_READ_ADDRESS.
 */
struct scan {
	struct finding found[ADDRESSES];
	int count;
	bool incomplete;
};

static bool select_if_free(int fd, int bus, int address)
{
	char name[I2C_NAME_ROOM];

	/* A device whose driver is not loaded yet has a name, but could be selected. */
	if (i2c_device_name(bus, address, name))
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
	printf("# I2C bus %d, %#x: %s", bus, address, board < 0 ? "not a backpack" : boards[board].description);
	if (may_be_in_byte_mode(address, sample))
		printf(", or an MCP230xx that was left in byte mode");
	if (neighbour)
		printf("; it may be %s", neighbour);
	puts(".");
	if (board >= 0)
		scan->found[scan->count++] = (struct finding){ .board = board, .address = address };
}

static bool has_light_at(enum param board, int address)
{
	for (int i = 0; i < LIGHT_REVISIONS; i++)
		if (boards[board].light.revisions[i].address == address)
			return true;
	return false;
}

/* The first board that has a light at @address, if a chip answers there; else -1. */
static int examine_light(int fd, int bus, int address)
{
	int first = -1;

	for_each_board(board) {
		if (!has_light_at(board, address))
			continue;
		if (first >= 0) {
			printf(" or %s", params[board].name);
			continue;
		}
		if (!probe_select(fd, address) || probe_empty_write(fd) != ANSWER_YES)
			return -1;
		printf("# I2C bus %d, %#x: perhaps the light of %s", bus, address, params[board].name);
		first = board;
	}
	if (first >= 0)
		puts(".");
	return first;
}

/* The chip at NO_READ_ADDRESS is known only by its light. With none or several, the user must tell. */
static void examine_unreadable(struct scan *scan, int fd, int bus)
{
	struct finding finding = { .board = -1, .address = NO_READ_ADDRESS };
	enum answer answer = probe_empty_write(fd);
	int light_count = 0;

	scan->incomplete = answer == ANSWER_UNKNOWN;
	if (answer != ANSWER_YES)
		return;

	printf("# I2C bus %d, %#x: a board with I2C inside (aip31068, st7032), or a PCF8574A.\n",
	       bus, NO_READ_ADDRESS);
	for (int address = 1; address <= LAST_I2C_ADDRESS; address++) {
		int board = examine_light(fd, bus, address);

		if (board >= 0)
			finding.board = light_count++ ? -1 : board;
	}
	scan->found[scan->count++] = finding;
}

static void scan_bus(struct scan *scan, int fd, int bus)
{
	/* Downwards, as backpacks come set to the top of each range, and relay boards to the bottom. */
	for (int i = 0; i < ADDRESSES; i++) {
		int address = (i % 2 ? 0x3f : 0x27) - i / 2;

		if (!select_if_free(fd, bus, address))
			continue;
		if (address == NO_READ_ADDRESS)
			examine_unreadable(scan, fd, bus);
		else
			examine_expander(scan, fd, bus, address);
	}
}

/* Print the boards that may be at NO_READ_ADDRESS, and return how many @choices got. */
static int list_unreadable(enum param choices[LAST_BOARD + 1])
{
	int count = 0;

	for_each_board(board)
		if (!boards[board].lines)
			choices[count++] = board;
	choices[count++] = PCF8574A;

	fflush(stdout);
	for (int i = 0; i < count; i++)
		fprintf(stderr, "  %d  %-13s  %s\n", i + 1, params[choices[i]].name,
			boards[choices[i]].description);
	return count;
}

/* Ask what is at NO_READ_ADDRESS. False if it is not the display. */
static bool ask_board(struct finding *chosen)
{
	enum param choices[LAST_BOARD + 1];
	int count = list_unreadable(choices), answer;

	fprintf(stderr, "  %d  none of these\n", count + 1);
	answer = ask_number("Which is your display, at 0x3e?", count + 1);
	if (answer > count)
		return false;

	*chosen = (struct finding){ .board = choices[answer - 1], .address = NO_READ_ADDRESS };
	return true;
}

static NORETURN void fail_to_name(const char *why)
{
	enum param choices[LAST_BOARD + 1];

	list_unreadable(choices);
	fail("%s; name your board from this list, as in 'grove_rgb' or 'pcf8574a addr=0x3e'", why);
}

static bool ask_which(const struct scan *scan, struct finding *chosen)
{
	char question[PATH_MAX];

	if (scan->count)
		puts("# Relay boards have these chips too, and driving one as a display would switch its relays.");
	for (int i = 0; i < scan->count; i++) {
		*chosen = scan->found[i];
		make_path(question, "Is the chip at %#x your display's?", chosen->address);
		if (chosen->address == NO_READ_ADDRESS ? ask_board(chosen) : ask_yes(question))
			return true;
	}
	return scan->incomplete && ask_board(chosen);
}

static NORETURN void fail_to_ask(const struct scan *scan, enum consent consent)
{
	const struct finding *first = scan->found;

	if (first->address == NO_READ_ADDRESS)
		fail_to_name(consent == CONSENT_GIVEN ? "nothing tells which board is at 0x3e" :
			     "several boards answer at 0x3e, and there is no terminal to ask in");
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
		if (consent == CONSENT_NEEDLESS && !(can_ask && chosen->address == NO_READ_ADDRESS))
			return true;
	}
	if (!scan->count && scan->incomplete)
		puts("# This adapter cannot look at 0x3e safely. A display there must be named, as in 'grove_rgb' or 'pcf8574a addr=0x3e'.");
	if (!scan->count && !can_ask)
		return false;
	/* A script that gives --yes may have a terminal, and nobody at it. */
	if (!can_ask || (consent == CONSENT_GIVEN && scan->count == 1))
		fail_to_ask(scan, consent);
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
	if (scan.count && scan.found[0].address == NO_READ_ADDRESS) {
		warning("nothing answers at %#x on I2C bus %d", address, bus);
		fail_to_name("a chip at 0x3e does");
	}
	if (scan.count)
		fail("nothing answers at %#x on I2C bus %d, but a chip at %#x does; give addr=%#x, or --detect in place of the board and its address",
		     address, bus, scan.found[0].address, scan.found[0].address);
	fail("nothing answers at %#x on I2C bus %d; check the board's power, SDA and SCL", address, bus);
}
