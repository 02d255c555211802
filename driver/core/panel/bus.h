/* SPDX-License-Identifier: GPL-2.0-only */
/* What the core asks of its host: set and read lines, or write whole bytes; and wait. */
#ifndef AUXLCD_CORE_BUS_H
#define AUXLCD_CORE_BUS_H

#include "../types.h"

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

#define AUXLCD_DATA_LINES	0xff
#define AUXLCD_ADDRESS_LINES	(BIT(AUXLCD_LINE_RS) | BIT(AUXLCD_LINE_RW))
#define AUXLCD_ENABLE_LINES	(BIT(AUXLCD_LINE_E) | BIT(AUXLCD_LINE_E2))

struct auxlcd_bus;

/**
 * struct auxlcd_bus_ops - the host's side of the bus
 * @power_on: the panel is about to be started, so forget any loss of power so far; optional
 * @reset: whatever state the lines are in, make them low outputs: first E, then
 *	RS and RW, then the data
 * @set: drive the lines in @changed to their bits of @levels, in any order, and note the time
 * @listen: turn the data lines into inputs, or back into low outputs
 * @get: return D0 to D7 as a byte
 * @write: send a byte to the data register or the instruction register, and note the
 *	time. Only for a controller that takes whole bytes, whose bus has no lines and so
 *	none of the four above
 * @now: return the bus's own time in nanoseconds
 * @wait_until: put the next change off until @deadline, a time from @now
 * @flush: return once all changes have reached the lines; optional
 * @check: find out if the lines are still as they were left. Only a bus with an
 *	expander has this, since that can fail or lose its power; the core does not call it
 *
 * A bus may queue changes and waits, and send them together. Its time then passes
 * as the queue grows, and between two changes never faster than real time will.
 *
 * Those that return an int give a negative errno when they fail, or when something
 * queued has. @listen and @get are called only on a readable or testable bus.
 */
struct auxlcd_bus_ops {
	void (*power_on)(struct auxlcd_bus *bus);
	int (*reset)(struct auxlcd_bus *bus);
	int (*set)(struct auxlcd_bus *bus, u16 changed, u16 levels);
	int (*listen)(struct auxlcd_bus *bus, bool input);
	int (*get)(struct auxlcd_bus *bus);
	int (*write)(struct auxlcd_bus *bus, bool data, u8 byte);
	u64 (*now)(struct auxlcd_bus *bus);
	void (*wait_until)(struct auxlcd_bus *bus, u64 deadline);
	int (*flush)(struct auxlcd_bus *bus);
	int (*check)(struct auxlcd_bus *bus);
};

/**
 * struct auxlcd_bus - the wires to one panel
 * @ops: how to drive them
 * @set_at: the bus's time by which the last set() or write() has reached the panel
 * @eight_bit: D0 to D3 are wired too, or bytes go whole
 * @readable: RW may rise, and so the panel may drive the data lines
 * @testable: RW may rise when the user asks for a test, and get() shows the real
 *	levels of the data lines even while they are driven
 * @early_data: a set() costs so little that the data gets one of its own, while the
 *	controller is still busy. Otherwise it goes with the rise of E
 * @quick_repair: a whole repair takes only about 20 ms, so its steps can be longer
 */
struct auxlcd_bus {
	const struct auxlcd_bus_ops *ops;
	u64 set_at;
	bool eight_bit;
	bool readable;
	bool testable;
	bool early_data;
	bool quick_repair;
};

static inline bool auxlcd_bus_has_expander(const struct auxlcd_bus *bus)
{
	return bus->ops->check;
}

static inline bool auxlcd_bus_takes_whole_bytes(const struct auxlcd_bus *bus)
{
	return bus->ops->write;
}

/* A panel behind a chip that acknowledges can be noticed to have gone. */
static inline bool auxlcd_bus_can_detect_loss(const struct auxlcd_bus *bus)
{
	return auxlcd_bus_has_expander(bus) || auxlcd_bus_takes_whole_bytes(bus);
}

#endif
