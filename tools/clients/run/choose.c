// SPDX-License-Identifier: GPL-2.0-only
/* Which board to emulate, and where. */

#include "base/base.h"
#include "clients/run/run.h"

#define for_each_revision(i, board) \
	for (int i = 0; i < LIGHT_REVISIONS && (board)->light.revisions[i].address; i++)

static unsigned int usual_address(const struct board *board)
{
	return wiring_number(&(struct wiring){ .overlay = OVERLAY_I2C, .board = board }, ADDR);
}

static const struct board *board_named(const char *name)
{
	const char *names[LAST_BOARD + 1];

	for_each_board(row)
		names[row] = params[row].name;
	return &boards[parse_choice("--board", name, names, ARRAY_SIZE(names))];
}

/* Returns NULL if an earlier claim would always come first. */
static struct claim *add_claim(struct session *session, enum claim_kind kind, int bus,
			       unsigned int address)
{
	struct claim *claim = &session->claims[session->claim_count];

	for_each_claim(old, session)
		if (old->address == address && (old->bus == ANY_BUS || old->bus == bus))
			return NULL;
	if (session->claim_count++ == CLAIMS_MAX)
		fail("the boards have more than %d addresses", CLAIMS_MAX);
	*claim = (struct claim){ .bus = bus, .address = address, .kind = kind };
	return claim;
}

/* With @own, only the revision that it has: a sensor may be at the address of another. */
static void claim_lights(struct session *session, enum claim_kind kind,
			 const struct board *board, const struct own_board *own)
{
	for_each_revision(i, board) {
		unsigned int address = board->light.revisions[i].address;
		struct claim *claim;

		if (own && !own_board_has_light_at(own, address))
			continue;
		claim = add_claim(session, kind, own ? own->bus : ANY_BUS, address);
		if (!claim)
			continue;
		claim->light_chip.kind = board->light.revisions[i].chip;
		claim->light_chip.colors = board->light.colors;
	}
}

static void claim_own_board(struct session *session, enum claim_kind kind,
			    const struct own_board *own, int bus)
{
	add_claim(session, kind, bus, own->address);
	claim_lights(session, kind, own->board, own);
}

static void emulate_board(struct session *session, const struct board *board,
			  unsigned int address)
{
	pinout_of_board(board, &session->board.pinout);
	add_claim(session, CLAIM_EMULATED, ANY_BUS, address ?: usual_address(board));
	claim_lights(session, CLAIM_EMULATED, board, NULL);
}

void choose_emulation(struct session *session, const struct display *display,
		      const char *board, unsigned int address)
{
	struct own_board own;
	bool has_own = find_own_board(display, &own);

	if (board) {
		emulate_board(session, board_named(board), address);
	} else if (address == NO_READ_ADDRESS) {
		/* These boards differ only in their lights, so any program's will do. */
		emulate_board(session, &boards[AIP31068], address);
		for_each_board(row)
			claim_lights(session, CLAIM_EMULATED, &boards[row], NULL);
	} else if (has_own && (!address || address == own.address)) {
		session->board.pinout = own.pinout;
		claim_own_board(session, CLAIM_EMULATED, &own, address ? ANY_BUS : own.bus);
	} else {
		emulate_board(session, &boards[PCF8574], address);
		if (!address)
			emulate_board(session, &boards[PCF8574A], 0);
	}

	if (has_own)
		claim_own_board(session, CLAIM_HIDDEN, &own, own.bus);
	for_each_board(row) {
		add_claim(session, CLAIM_WATCHED, ANY_BUS, usual_address(&boards[row]));
		claim_lights(session, CLAIM_WATCHED, &boards[row], NULL);
	}
}

static bool has_chip_at(const struct board *board, unsigned int address)
{
	for_each_revision(i, board)
		if (board->light.revisions[i].address == (int)address)
			return true;
	return usual_address(board) == address;
}

void describe_missed_address(u8 address, char *text, size_t size)
{
	FILE *out = allocated(fmemopen(text, size, "w"));
	int named = 0;

	fprintf(out, "nothing answers at %#x; if the program is for a display there, try", address);
	for_each_board(row)
		if (has_chip_at(&boards[row], address))
			fprintf(out, named++ ? " or %s" : " --board %s", params[row].name);
	if (!named)
		fprintf(out, " --addr %#x", address);
	fclose(out);
}
