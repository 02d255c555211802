// SPDX-License-Identifier: GPL-2.0-only
/* The I2C interface of the AiP31068 and the ST7032i: control bytes, and no reads. */
#include "panel.h"

#define CONTROL_CO	0x80	/* one byte follows, and then another control byte */
#define CONTROL_RS	0x40

#define FOLLOWER_SETTLES_NS	200000000

/* Writes one byte, and counts what it does to the voltage of an ST7032. */
static void write_payload(struct sim_panel *panel, unsigned int pins, u64 now)
{
	u32 *highest_mv = &panel->count[SIM_HIGHEST_V0_SET_MV];
	const struct sim_chip *chip = &panel->chip[0];
	u32 before_mv = sim_st7032_v0_set_mv(chip), after_mv;
	struct sim_port *port = &panel->port[0];
	bool was_on = chip->display_on;

	sim_panel_write(panel, 0, pins, now);

	after_mv = sim_st7032_v0_set_mv(chip);
	if (after_mv > before_mv && after_mv > *highest_mv)
		*highest_mv = after_mv;
	if (after_mv && !before_mv)
		port->settled_ns = now + FOLLOWER_SETTLES_NS;
	if (chip->display_on && !was_on && now < port->settled_ns)
		panel->count[SIM_UNSETTLED]++;
}

/* One byte of a message, acknowledged at @now. @first is the one after the address. */
void sim_serial_write(struct sim_panel *panel, u8 byte, bool first, u64 now)
{
	struct sim_port *port = &panel->port[0];

	if (port->hung)
		return;

	if (first || port->control_next) {
		if (byte & ~(CONTROL_CO | CONTROL_RS))
			panel->count[SIM_FORBIDDEN]++;
		panel->count[SIM_CHAINED_CONTROLS] += !first;
		port->control = byte;
		port->control_next = false;
		return;
	}

	port->control_next = port->control & CONTROL_CO;
	write_payload(panel, byte | (port->control & CONTROL_RS ? SIM_RS : 0), now);
}

/* The worst that is reported of a read: the controller is deaf until its power is cut. */
void sim_serial_read(struct sim_panel *panel)
{
	panel->count[SIM_HARMFUL_READ]++;
	panel->port[0].hung = true;
}
