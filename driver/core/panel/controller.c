// SPDX-License-Identifier: GPL-2.0-only
#include "panel.h"

#define US(microseconds)	((microseconds) * 1000U)

/* Bus timing that suits every known controller at every supply voltage. */
#define ADDRESS_SETUP_NS	100
#define HOLD_NS			20
#define ENABLE_HIGH_NS		450
#define ENABLE_LOW_NS		450
#define ENABLE_CYCLE_NS		1200

/* Highs and lows, so that neither pull-ups nor a dead expander read back as this. */
#define IDLE_PATTERN		0x55

/* Longer than the slowest Clear, so a flag that is still set is stuck. */
#define BUSY_TIMEOUT_NS		US(10000)

#define LINE_RS			BIT(AUXLCD_LINE_RS)
#define LINE_RW			BIT(AUXLCD_LINE_RW)
#define ENABLE_LINES(chips)	((chips) << AUXLCD_LINE_E)

void auxlcd_controller_init(struct auxlcd_controller *ctl, struct auxlcd_bus *bus,
			    unsigned int chips)
{
	*ctl = (struct auxlcd_controller){ .bus = bus, .all = BIT(chips) - 1 };
}

static u64 bus_now(const struct auxlcd_controller *ctl)
{
	return ctl->bus->ops->now(ctl->bus);
}

static void bus_wait_until(const struct auxlcd_controller *ctl, u64 deadline)
{
	if (!ctl->error)
		ctl->bus->ops->wait_until(ctl->bus, deadline);
}

/* Leave the lines as they have just been set for @ns. */
static void hold_lines(const struct auxlcd_controller *ctl, unsigned int ns)
{
	bus_wait_until(ctl, ctl->bus->set_at + ns);
}

static u16 data_lines(const struct auxlcd_controller *ctl)
{
	return ctl->bus->eight_bit ? 0xff : 0xf0;
}

/* Give @lines their bits of @levels, and return whether any had to change. */
static bool drive_lines(struct auxlcd_controller *ctl, u16 lines, u16 levels)
{
	u16 changed = (ctl->levels ^ levels) & lines;

	ctl->levels ^= changed;
	if (changed && !ctl->error)
		ctl->error = ctl->bus->ops->set(ctl->bus, changed, ctl->levels);

	return changed;
}

static void turn_data_lines(struct auxlcd_controller *ctl, bool input)
{
	ctl->levels &= ~data_lines(ctl);
	if (!ctl->error)
		ctl->error = ctl->bus->ops->listen(ctl->bus, input);
}

/* Set RS and RW. The data lines are inputs for all the time that RW is high. */
static void select_register(struct auxlcd_controller *ctl, u16 levels)
{
	bool was_reading = ctl->levels & LINE_RW;
	bool reading = levels & LINE_RW;

	if (reading && !was_reading)
		turn_data_lines(ctl, true);
	if (drive_lines(ctl, LINE_RS | LINE_RW, levels))
		hold_lines(ctl, ADDRESS_SETUP_NS);
	if (was_reading && !reading)
		turn_data_lines(ctl, false);
}

static void mark_chips_busy(struct auxlcd_controller *ctl, unsigned int chips, u32 duration)
{
	unsigned int chip;

	for (chip = 0; chip < AUXLCD_MAX_CHIPS; chip++) {
		if (chips & BIT(chip)) {
			ctl->busy[chip].since = ctl->fell;
			ctl->busy[chip].duration = duration;
		}
	}
}

/* @data goes out on @lines with the edge. */
static void raise_enable(struct auxlcd_controller *ctl, unsigned int chips, u16 lines, u8 data)
{
	drive_lines(ctl, ENABLE_LINES(chips) | lines, ENABLE_LINES(chips) | data);
	ctl->rose = ctl->bus->set_at;
	hold_lines(ctl, ENABLE_HIGH_NS);
}

static void lower_enable(struct auxlcd_controller *ctl)
{
	drive_lines(ctl, ENABLE_LINES(ctl->all), 0);
	ctl->fell = ctl->bus->set_at;
}

/*
 * Wait until E may rise again, which also covers the hold times. Count from both
 * edges, since an interrupt may have stretched the pulse.
 */
static void end_enable_cycle(const struct auxlcd_controller *ctl)
{
	u64 cycle = ctl->rose + ENABLE_CYCLE_NS;
	u64 low = ctl->fell + ENABLE_LOW_NS;

	bus_wait_until(ctl, cycle > low ? cycle : low);
}

/* Data is latched as E falls, so it can change as E rises and save a bus transfer. */
static void write_pulse(struct auxlcd_controller *ctl, unsigned int chips, u8 data)
{
	raise_enable(ctl, chips, data_lines(ctl), data);
	lower_enable(ctl);
}

static u8 sample_data_lines(struct auxlcd_controller *ctl)
{
	int ret;

	if (ctl->error)
		return 0;

	ret = ctl->bus->ops->get(ctl->bus);
	if (ret < 0) {
		ctl->error = ret;
		return 0;
	}

	return ret & data_lines(ctl);
}

static u8 read_pulse(struct auxlcd_controller *ctl, unsigned int chip)
{
	u8 data;

	raise_enable(ctl, BIT(chip), 0, 0);
	data = sample_data_lines(ctl);
	lower_enable(ctl);
	end_enable_cycle(ctl);

	return data;
}

static u8 read_from_chip(struct auxlcd_controller *ctl, unsigned int chip, u16 rs)
{
	u8 data;

	select_register(ctl, LINE_RW | rs);
	data = read_pulse(ctl, chip);
	if (!ctl->bus->eight_bit)
		data |= read_pulse(ctl, chip) >> 4;

	return data;
}

/* The flag is in the first half of the byte. The second must be clocked, but not read. */
static bool busy_flag_is_set(struct auxlcd_controller *ctl, unsigned int chip)
{
	u8 status = read_pulse(ctl, chip);

	if (!ctl->bus->eight_bit) {
		raise_enable(ctl, BIT(chip), 0, 0);
		lower_enable(ctl);
		end_enable_cycle(ctl);
	}

	return status & HD44780_STATUS_BUSY;
}

/* Sleep for three quarters of the time, which even a quick controller needs, then poll. */
static void poll_until_ready(struct auxlcd_controller *ctl, unsigned int chip)
{
	u64 limit = ctl->busy[chip].since + BUSY_TIMEOUT_NS;
	u32 interval = ctl->busy[chip].duration / 8;
	u64 asked;

	if (bus_now(ctl) > limit)
		return;

	select_register(ctl, LINE_RW);
	bus_wait_until(ctl, ctl->busy[chip].since + 6 * interval);
	do {
		asked = bus_now(ctl);
		if (!busy_flag_is_set(ctl, chip))
			return;
		bus_wait_until(ctl, asked + interval / 2);
	} while (asked <= limit);

	ctl->polling = false;
	ctl->busy_stuck = true;
}

static void wait_full_time(struct auxlcd_controller *ctl, unsigned int chip)
{
	bus_wait_until(ctl, ctl->busy[chip].since + ctl->busy[chip].duration);
}

static void wait_for_chips(struct auxlcd_controller *ctl, unsigned int chips)
{
	unsigned int chip;

	for (chip = 0; chip < AUXLCD_MAX_CHIPS; chip++) {
		if (!(chips & BIT(chip)))
			continue;
		if (ctl->polling)
			poll_until_ready(ctl, chip);
		else
			wait_full_time(ctl, chip);
	}
}

static void send_pulses(struct auxlcd_controller *ctl, unsigned int chips, u16 rs, u8 byte,
			bool once)
{
	/* Polling needs the lines. Without it they can be set while the chip is busy. */
	if (ctl->polling) {
		wait_for_chips(ctl, chips);
		select_register(ctl, rs);
	} else {
		select_register(ctl, rs);
		if (ctl->bus->early_data)
			drive_lines(ctl, data_lines(ctl), byte);
		wait_for_chips(ctl, chips);
	}

	write_pulse(ctl, chips, byte);
	if (!ctl->bus->eight_bit && !once) {
		end_enable_cycle(ctl);
		write_pulse(ctl, chips, byte << 4);
	}

	/* The rest of the cycle passes while the chip is busy. */
	hold_lines(ctl, HOLD_NS);
}

static void send_whole(struct auxlcd_controller *ctl, u16 rs, u8 byte)
{
	wait_full_time(ctl, 0);
	if (!ctl->error)
		ctl->error = ctl->bus->ops->write(ctl->bus, rs, byte);
	ctl->fell = ctl->bus->set_at;
}

/* Send @byte, or with @once only as much of it as one pulse carries. */
static void send_to_chips(struct auxlcd_controller *ctl, unsigned int chips, u16 rs, u8 byte,
			  bool once, u32 duration)
{
	if (auxlcd_bus_takes_whole_bytes(ctl->bus))
		send_whole(ctl, rs, byte);
	else
		send_pulses(ctl, chips, rs, byte, once);
	mark_chips_busy(ctl, chips, duration);
}

void auxlcd_instruct(struct auxlcd_controller *ctl, unsigned int chips, u8 instruction)
{
	u32 duration = ctl->delays->instruction;

	if (instruction == HD44780_CLEAR || instruction == HD44780_HOME)
		duration = ctl->delays->clear;
	send_to_chips(ctl, chips, 0, instruction, false, US(duration));
}

void auxlcd_write_ram(struct auxlcd_controller *ctl, unsigned int chips, u8 data)
{
	send_to_chips(ctl, chips, LINE_RS, data, false, US(ctl->delays->data));
}

/* Valid only after Set Address or another read. */
u8 auxlcd_read_ram(struct auxlcd_controller *ctl, unsigned int chip)
{
	u32 longest = US(auxlcd_families[AUXLCD_TIMING_SLOW].delays.data);
	u8 data;

	/* Nobody waits for a repair's reads, and sleeping costs less CPU than polling. */
	bus_wait_until(ctl, ctl->busy[chip].since + longest);
	data = read_from_chip(ctl, chip, LINE_RS);
	mark_chips_busy(ctl, BIT(chip), US(ctl->delays->data));

	return data;
}

/* The address counter, with the busy flag set if the chip never became ready. */
u8 auxlcd_read_status(struct auxlcd_controller *ctl, unsigned int chip)
{
	/* The counter moves a little after the flag clears, so allow the full time too. */
	wait_for_chips(ctl, BIT(chip));
	wait_full_time(ctl, chip);

	return read_from_chip(ctl, chip, 0);
}

/* Drive the data lines to @levels, with E low, and return the levels that they take. */
u8 auxlcd_sense_data_lines(struct auxlcd_controller *ctl, u8 levels)
{
	drive_lines(ctl, data_lines(ctl), levels);

	return sample_data_lines(ctl);
}

/* The panel may have got its power just now. */
void auxlcd_controller_power_on(struct auxlcd_controller *ctl)
{
	if (ctl->bus->ops->power_on)
		ctl->bus->ops->power_on(ctl->bus);

	ctl->polling = false;
	ctl->fell = bus_now(ctl);
	mark_chips_busy(ctl, ctl->all, US(ctl->delays->power_on));
}

/* A chip that is out of step may have taken the last byte for the slowest of Clears. */
void auxlcd_controller_settle(struct auxlcd_controller *ctl)
{
	u32 longest = US(auxlcd_families[AUXLCD_TIMING_WS0010].delays.clear);
	unsigned int chip;

	for (chip = 0; chip < AUXLCD_MAX_CHIPS; chip++)
		bus_wait_until(ctl, ctl->busy[chip].since + longest);
}

/* After an error or a glitch the lines may be anywhere, or inputs. */
void auxlcd_controller_reset_lines(struct auxlcd_controller *ctl)
{
	ctl->levels = 0;
	if (!ctl->error)
		ctl->error = ctl->bus->ops->reset(ctl->bus);
	bus_wait_until(ctl, bus_now(ctl) + ENABLE_LOW_NS);
}

/* To all chips, for the time before they are in step. */
void auxlcd_instruct_timed(struct auxlcd_controller *ctl, u8 byte, bool once, u32 microseconds)
{
	send_to_chips(ctl, ctl->all, 0, byte, once, US(microseconds));
}

/* Between frames RW is low, so that the panel does not drive the data lines. */
static void idle_lines(struct auxlcd_controller *ctl)
{
	if (!auxlcd_bus_has_expander(ctl->bus)) {
		select_register(ctl, ctl->levels & LINE_RS);
		return;
	}

	/* Leave levels that a check can tell from a reset, and RS ready for a Set Address. */
	if (ctl->levels & LINE_RW)
		select_register(ctl, 0);
	if (drive_lines(ctl, LINE_RS | data_lines(ctl), IDLE_PATTERN))
		hold_lines(ctl, ADDRESS_SETUP_NS);
}

/* Send what is queued, and hand over any error. After one, synchronise before all else. */
int auxlcd_controller_finish(struct auxlcd_controller *ctl)
{
	int error;

	if (!auxlcd_bus_takes_whole_bytes(ctl->bus))
		idle_lines(ctl);
	if (ctl->bus->ops->flush && !ctl->error)
		ctl->error = ctl->bus->ops->flush(ctl->bus);

	error = ctl->error;
	ctl->error = 0;

	return error;
}
