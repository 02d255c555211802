// SPDX-License-Identifier: GPL-2.0-only
/* The pins of the panel: edges, their timing, nibbles and the busy periods. */
#include "panel.h"

/* The strictest figure of all the datasheets, in nanoseconds. */
static const u32 minimum_ns[] = {
	[SIM_E_CYCLE] = 1200,
	[SIM_E_HIGH] = 450,
	[SIM_E_LOW] = 450,
	[SIM_ADDRESS_SETUP] = 100,
	[SIM_ADDRESS_HOLD] = 20,
	[SIM_DATA_SETUP] = 195,
	[SIM_DATA_HOLD] = 20,
	[SIM_READ_DELAY] = 360,
};

#define PULLED_UP	(SIM_DB | SIM_RS | SIM_RW)
#define SYNC_ZEROS	5

bool sim_config_valid(const struct sim_config *config)
{
	return config->columns >= 1 && config->columns <= SIM_MAX_COLUMNS &&
	       config->rows >= 1 && config->rows <= SIM_MAX_ROWS &&
	       (config->chips == 1 || (config->chips == 2 && config->rows == 4)) &&
	       (!config->split_row || config->rows == 1) &&
	       config->fold <= SIM_MAX_COLUMNS &&
	       (config->wires == 4 || config->wires == 8) &&
	       config->make.speed < SIM_SPEEDS && config->make.family < SIM_FAMILIES;
}

/* Makes a panel whose power came on at time 0. @config must be valid. */
void sim_panel_init(struct sim_panel *panel, const struct sim_config *config, u32 seed)
{
	memset(panel, 0, sizeof(*panel));
	panel->config = *config;
	panel->seed = seed;
	for (unsigned int i = 0; i < SIM_MAX_CHIPS; i++) {
		panel->chip[i].make = &panel->config.make;
		panel->chip[i].count = panel->count;
	}
	sim_panel_preset(panel, 0, 0);
	sim_panel_power_on(panel, 0);
}

void sim_panel_power_on(struct sim_panel *panel, u64 now)
{
	panel->unplugged = false;
	for (unsigned int i = 0; i < panel->config.chips; i++) {
		struct sim_port *port = &panel->port[i];

		*port = (struct sim_port){ .executing_ns = port->executing_ns };
		port->ready_ns = now + sim_chip_reset(&panel->chip[i], &panel->seed);
		port->idle_ns = port->ready_ns;
	}
	sim_visible_notify(panel, now);
}

static unsigned int with_shorts(const struct sim_config *config, unsigned int pins)
{
	if (~pins & config->bridged)
		pins &= ~config->bridged;
	return (pins | config->stuck_high) & ~config->stuck_low;
}

/* Sets the pins as if they had always been so: the panel sees no edge. */
void sim_panel_preset(struct sim_panel *panel, unsigned int levels, unsigned int driven)
{
	const struct sim_config *config = &panel->config;

	if (config->wires == 4)
		driven &= ~SIM_DB | SIM_DB_HIGH;
	if (config->chips == 1)
		driven &= ~SIM_E2;

	driven &= ~config->open;

	panel->driven = driven & SIM_PINS;
	panel->pins = with_shorts(config, (levels & panel->driven) | (PULLED_UP & ~driven));
	if (config->wires == 4 && config->grounded)
		panel->pins &= ~SIM_DB | SIM_DB_HIGH;
	if (!config->rw_wired)
		panel->pins &= ~SIM_RW;
}

/* The WS0010 falls into step after five zero nibbles, and then expects a 2. */
static bool resynchronise(struct sim_chip *chip, unsigned int pins)
{
	unsigned int nibble = (pins & (SIM_RW | SIM_RS | SIM_DB_HIGH)) >> 4;
	bool in_step = chip->zeros == SYNC_ZEROS;

	if (nibble) {
		chip->zeros = 0;
		if (in_step) {
			chip->eight_bit = false;
			chip->half = nibble != 2;
			chip->pending = 0;
		}
		return in_step && nibble == 2;
	}

	if (!in_step)
		chip->zeros++;
	return chip->zeros == SYNC_ZEROS || chip->eight_bit;
}

/* Gives one pulse to a controller that can take it. Returns the execution time. */
u32 sim_panel_latch(struct sim_panel *panel, unsigned int index, unsigned int pins)
{
	struct sim_chip *chip = &panel->chip[index];
	u8 byte = pins & SIM_DB;

	if (chip->make->speed == SIM_WS0010 && panel->config.wires == 4 &&
	    resynchronise(chip, pins))
		return 0;

	if (chip->make->controller != SIM_PARALLEL) {
		chip->half = false;
	} else if (!chip->eight_bit) {
		chip->half = !chip->half;
		if (chip->half) {
			chip->pending = byte >> 4;
			return 0;
		}
		byte = chip->pending << 4 | byte >> 4;
	}

	if (!(pins & SIM_RW))
		return sim_chip_execute(chip, pins & SIM_RS, byte);
	if (pins & SIM_RS)
		return sim_chip_finish_read(chip);
	panel->count[SIM_STATUS_READS]++;
	return 0;
}

static void check_time(struct sim_panel *panel, enum sim_counter rule, u64 since, u64 now)
{
	if (now - since < minimum_ns[rule])
		panel->count[rule]++;
}

/* While a controller is busy it accepts only a read of the busy flag. */
static bool port_refuses(struct sim_panel *panel, const struct sim_port *port, u64 now)
{
	if (now >= port->idle_ns)
		return false;
	panel->count[now < port->ready_ns ? SIM_BEFORE_READY : SIM_WHILE_BUSY]++;
	return true;
}

static void e_rises(struct sim_panel *panel, struct sim_port *port, u64 now)
{
	if (port->rose)
		check_time(panel, SIM_E_CYCLE, port->rose_ns, now);
	if (port->fell)
		check_time(panel, SIM_E_LOW, port->fell_ns, now);
	check_time(panel, SIM_ADDRESS_SETUP, panel->address_ns, now);
	port->rose = true;
	port->rose_ns = now;
	port->refused = (panel->pins & SIM_RW) && (panel->pins & SIM_RS) &&
			port_refuses(panel, port, now);
}

static void take_pulse(struct sim_panel *panel, unsigned int index, unsigned int pins, u64 now)
{
	struct sim_port *port = &panel->port[index];
	u32 ns = sim_panel_latch(panel, index, pins);

	if (ns) {
		port->idle_ns = now + ns;
		port->executing_ns += ns;
		if (now < panel->port[!index].idle_ns)
			panel->count[SIM_OVERLAPS]++;
	}
	if (panel->chip[index].half)
		return;
	if (!(pins & SIM_RW)) {
		if (!panel->first_ns)
			panel->first_ns = now;
		panel->last_ns = now;
	}
	sim_visible_notify(panel, now);
}

/* Applies an armed fault to this pulse's @pins. Returns false if the pulse is lost. */
static bool pulse_survives(struct sim_panel *panel, unsigned int *pins)
{
	if (!panel->fuse || --panel->fuse)
		return true;
	*pins ^= panel->spoil;
	return panel->spoil;
}

/* A write reaches a controller: a pulse on E, or a byte from I2C. */
void sim_panel_write(struct sim_panel *panel, unsigned int index, unsigned int pins, u64 now)
{
	if (pulse_survives(panel, &pins) && !port_refuses(panel, &panel->port[index], now))
		take_pulse(panel, index, pins, now);
}

/* @pins are the levels just before the edge, since those are latched. */
static void e_falls(struct sim_panel *panel, unsigned int index, unsigned int pins, u64 now)
{
	struct sim_port *port = &panel->port[index];

	panel->count[SIM_PULSES]++;
	port->fell = true;
	port->fell_ns = now;
	port->wrote = !(pins & SIM_RW);
	if (port->rose)
		check_time(panel, SIM_E_HIGH, port->rose_ns, now);

	if (port->wrote) {
		check_time(panel, SIM_DATA_SETUP, panel->data_ns, now);
		sim_panel_write(panel, index, pins, now);
		return;
	}

	/* A read that began before the power came is no transfer. */
	if (pulse_survives(panel, &pins) && port->rose && !port->refused)
		take_pulse(panel, index, pins, now);
}

static void check_holds(struct sim_panel *panel, unsigned int index, unsigned int old, u64 now)
{
	const struct sim_port *port = &panel->port[index];
	unsigned int changed = old ^ panel->pins;

	if (changed & (SIM_RS | SIM_RW)) {
		if (old & panel->pins & (SIM_E1 << index))
			panel->count[SIM_ADDRESS_HOLD]++;
		else if (port->fell)
			check_time(panel, SIM_ADDRESS_HOLD, port->fell_ns, now);
	}
	if ((changed & SIM_DB) && port->wrote)
		check_time(panel, SIM_DATA_HOLD, port->fell_ns, now);
}

static void check_direction(struct sim_panel *panel, unsigned int old)
{
	unsigned int talkers = !!(panel->driven & SIM_DB) + !!(panel->pins & SIM_E1) +
			       !!(panel->pins & SIM_E2);
	bool contended = (panel->pins & SIM_RW) && talkers > 1;

	if (panel->pins & ~old & SIM_RW) {
		panel->count[SIM_RW_RISES]++;
		if (panel->driven & SIM_DB)
			panel->count[SIM_RW_WHILE_DRIVEN]++;
	}
	if (contended && !panel->contended)
		panel->count[SIM_CONTENTION]++;
	panel->contended = contended;
}

/* From @now on the host drives the pins in @driven to @levels, and not the rest. */
void sim_panel_drive(struct sim_panel *panel, unsigned int levels, unsigned int driven, u64 now)
{
	unsigned int chips = panel->unplugged ? 0 : panel->config.chips;
	unsigned int old = panel->pins, changed;

	sim_panel_preset(panel, levels, driven);
	changed = old ^ panel->pins;
	panel->count[SIM_LINE_CHANGES]++;
	if (panel->pins & SIM_RW)
		check_direction(panel, old);
	else
		panel->contended = false;

	for (unsigned int i = 0; i < chips; i++) {
		if (changed & old & (SIM_E1 << i))
			e_falls(panel, i, old, now);
		if (changed & (SIM_RS | SIM_RW | SIM_DB))
			check_holds(panel, i, old, now);
	}

	if (changed & (SIM_RS | SIM_RW))
		panel->address_ns = now;
	if (changed & SIM_DB)
		panel->data_ns = now;

	for (unsigned int i = 0; i < chips; i++)
		if (changed & ~old & (SIM_E1 << i))
			e_rises(panel, &panel->port[i], now);
}

static u8 status_byte(const struct sim_chip *chip, const struct sim_port *port, u64 now)
{
	/* The flag is of no use during the wait that follows the first Function Set. */
	bool busy = now < port->ready_ns || (now < port->idle_ns && chip->wakeups != 1);

	return (busy || chip->make->stuck_busy ? 0x80 : 0) | chip->address;
}

static u8 chip_output(struct sim_panel *panel, unsigned int index, u64 now)
{
	const struct sim_chip *chip = &panel->chip[index];
	const struct sim_port *port = &panel->port[index];
	u8 byte = panel->pins & SIM_RS ? chip->data : status_byte(chip, port, now);

	if (!port->rose || port->refused)
		return SIM_DB;
	if (now - port->rose_ns < minimum_ns[SIM_READ_DELAY]) {
		panel->count[SIM_READ_DELAY]++;
		return SIM_DB;
	}
	if ((panel->pins & SIM_RS) && !chip->data_fresh)
		panel->count[SIM_STALE_READ]++;

	if (chip->eight_bit)
		return byte;
	return (chip->half ? byte << 4 : byte) | 0x0f;
}

/* The levels that the host reads on the pins at @now. */
unsigned int sim_panel_sense(struct sim_panel *panel, u64 now)
{
	unsigned int data = panel->unplugged ? panel->floating : SIM_DB;

	if (!panel->unplugged && (panel->pins & SIM_RW))
		for (unsigned int i = 0; i < panel->config.chips; i++)
			if (panel->pins & (SIM_E1 << i))
				data &= chip_output(panel, i, now);

	return with_shorts(&panel->config, panel->pins & (data | panel->driven | ~SIM_DB)) |
	       panel->config.open;
}

u32 sim_panel_breaches(const struct sim_panel *panel)
{
	u32 sum = 0;

	for (unsigned int i = 0; i < SIM_BREACH_KINDS; i++)
		sum += panel->count[i];
	return sum;
}

void sim_panel_clear_counters(struct sim_panel *panel)
{
	memset(panel->count, 0, sizeof(panel->count));
	panel->first_ns = 0;
	panel->last_ns = 0;
	for (unsigned int i = 0; i < SIM_MAX_CHIPS; i++)
		panel->port[i].executing_ns = 0;
}
