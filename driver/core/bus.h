/* SPDX-License-Identifier: GPL-2.0-only */
/* What the core asks of its host: set lines, read lines, wait. */
#ifndef AUXLCD_CORE_BUS_H
#define AUXLCD_CORE_BUS_H

#include "types.h"

/* Bit numbers in a set of line levels. A four-wire bus has no D0 to D3. */
enum auxlcd_line {
	AUXLCD_LINE_D0,
	AUXLCD_LINE_D4 = 4,
	AUXLCD_LINE_RS = 8,
	AUXLCD_LINE_RW,
	AUXLCD_LINE_E,
	AUXLCD_LINE_E2,
	AUXLCD_LINES
};

struct auxlcd_bus;

/**
 * struct auxlcd_bus_ops - the host's side of the bus
 * @set: drive the lines in @changed to their bits of @levels, in any order,
 *	and return once they are there
 * @listen: turn the data lines into inputs, or back into low outputs
 * @get: return D0 to D7 as a byte
 * @now: return a monotonic time in nanoseconds
 * @wait_until: return no earlier than @deadline, a time from @now
 * @delay: spin for at least @ns, which is under a microsecond
 *
 * @set, @listen and @get return a negative errno when they fail. @listen and
 * @get are called only on a readable bus.
 */
struct auxlcd_bus_ops {
	int (*set)(struct auxlcd_bus *bus, u16 changed, u16 levels);
	int (*listen)(struct auxlcd_bus *bus, bool input);
	int (*get)(struct auxlcd_bus *bus);
	u64 (*now)(struct auxlcd_bus *bus);
	void (*wait_until)(struct auxlcd_bus *bus, u64 deadline);
	void (*delay)(struct auxlcd_bus *bus, unsigned int ns);
};

/**
 * struct auxlcd_bus - the wires to one panel, all low when handed to the core
 * @ops: how to drive them
 * @eight_bit: D0 to D3 are wired too
 * @readable: RW may rise, and so the panel may drive the data lines
 * @direct: setting lines takes far less time than an instruction, unlike on an expander
 */
struct auxlcd_bus {
	const struct auxlcd_bus_ops *ops;
	bool eight_bit;
	bool readable;
	bool direct;
};

#endif
