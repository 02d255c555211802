// SPDX-License-Identifier: GPL-2.0-only
#include "controller.h"

#define US(microseconds)	((microseconds) * 1000U)

/*
 * Bus timing that suits every known controller at every supply voltage.
 * The rest of the cycle after E falls covers the hold times of 20 ns.
 */
#define ADDRESS_SETUP_NS	100
#define ENABLE_HIGH_NS		450
#define ENABLE_CYCLE_NS		1200

/* The waits that the datasheets ask for when initialising by instruction. */
#define FIRST_SYNC_NS		US(4100)
#define LATER_SYNC_NS		US(100)
#define WS0010_SYNC_ZEROS	5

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

static u64 now(const struct auxlcd_controller *ctl)
{
	return ctl->bus->ops->now(ctl->bus);
}

static void wait_until(const struct auxlcd_controller *ctl, u64 deadline)
{
	if (!ctl->error)
		ctl->bus->ops->wait_until(ctl->bus, deadline);
}

static void delay(const struct auxlcd_controller *ctl, unsigned int ns)
{
	ctl->bus->ops->delay(ctl->bus, ns);
}

static u16 data_lines(const struct auxlcd_controller *ctl)
{
	return ctl->bus->eight_bit ? 0xff : 0xf0;
}

/* Give @lines their bits of @levels, and return whether any had to change. */
static bool drive(struct auxlcd_controller *ctl, u16 lines, u16 levels)
{
	u16 changed = (ctl->levels ^ levels) & lines;

	ctl->levels ^= changed;
	if (changed && !ctl->error)
		ctl->error = ctl->bus->ops->set(ctl->bus, changed, ctl->levels);

	return changed;
}

static void listen(struct auxlcd_controller *ctl, bool input)
{
	ctl->levels &= ~data_lines(ctl);
	if (!ctl->error)
		ctl->error = ctl->bus->ops->listen(ctl->bus, input);
}

/* Set RS and RW. The data lines are inputs for all the time that RW is high. */
static void select_register(struct auxlcd_controller *ctl, u16 levels)
{
	bool was_reading = ctl->levels & LINE_RW, reading = levels & LINE_RW;

	if (reading && !was_reading)
		listen(ctl, true);
	if (drive(ctl, LINE_RS | LINE_RW, levels))
		delay(ctl, ADDRESS_SETUP_NS);
	if (was_reading && !reading)
		listen(ctl, false);
}

static void mark_busy(struct auxlcd_controller *ctl, unsigned int chips, u32 duration)
{
	u64 time = now(ctl);
	unsigned int chip;

	for (chip = 0; chip < AUXLCD_MAX_CHIPS; chip++) {
		if (chips & BIT(chip)) {
			ctl->busy[chip].since = time;
			ctl->busy[chip].duration = duration;
		}
	}
}

/* @data goes out on @lines with the edge. */
static void raise_enable(struct auxlcd_controller *ctl, unsigned int chips, u16 lines, u8 data)
{
	drive(ctl, ENABLE_LINES(chips) | lines, ENABLE_LINES(chips) | data);
	ctl->rose = now(ctl);
	delay(ctl, ENABLE_HIGH_NS);
}

static void lower_enable(struct auxlcd_controller *ctl)
{
	drive(ctl, ENABLE_LINES(ctl->all), 0);
}

/* By the clock, since setting the lines has often used up the time. */
static void end_cycle(const struct auxlcd_controller *ctl)
{
	wait_until(ctl, ctl->rose + ENABLE_CYCLE_NS);
}

/* Data is latched as E falls, so it can change as E rises and save a bus transfer. */
static void write_pulse(struct auxlcd_controller *ctl, unsigned int chips, u8 data)
{
	raise_enable(ctl, chips, data_lines(ctl), data);
	lower_enable(ctl);
}

static u8 read_pulse(struct auxlcd_controller *ctl, unsigned int chip)
{
	int data;

	raise_enable(ctl, BIT(chip), 0, 0);
	data = ctl->error ? ctl->error : ctl->bus->ops->get(ctl->bus);
	if (data < 0)
		ctl->error = data;
	lower_enable(ctl);
	end_cycle(ctl);

	return data < 0 ? 0 : data & data_lines(ctl);
}

static u8 read_byte(struct auxlcd_controller *ctl, unsigned int chip, u16 rs)
{
	u8 data;

	select_register(ctl, LINE_RW | rs);
	data = read_pulse(ctl, chip);
	if (!ctl->bus->eight_bit)
		data |= read_pulse(ctl, chip) >> 4;

	return data;
}

/* Sleep through the part of the wait that even a quick controller needs, then ask. */
static void poll_until_ready(struct auxlcd_controller *ctl, unsigned int chip)
{
	u64 limit = ctl->busy[chip].since + BUSY_TIMEOUT_NS;
	u32 interval = ctl->busy[chip].duration / 8;
	bool late;

	if (now(ctl) > limit)
		return;

	wait_until(ctl, ctl->busy[chip].since + 5 * interval);
	do {
		late = now(ctl) > limit;
		if (!(read_byte(ctl, chip, 0) & HD44780_STATUS_BUSY))
			return;
		wait_until(ctl, now(ctl) + interval / 2);
	} while (!late);

	ctl->polling = false;
	ctl->busy_stuck = true;
}

static void wait_out(struct auxlcd_controller *ctl, unsigned int chip)
{
	wait_until(ctl, ctl->busy[chip].since + ctl->busy[chip].duration);
}

static void wait_ready(struct auxlcd_controller *ctl, unsigned int chips)
{
	unsigned int chip;

	for (chip = 0; chip < AUXLCD_MAX_CHIPS; chip++) {
		if (!(chips & BIT(chip)))
			continue;
		if (ctl->polling)
			poll_until_ready(ctl, chip);
		else
			wait_out(ctl, chip);
	}
}

/* Send @byte, or with @once only as much of it as one pulse carries. */
static void send(struct auxlcd_controller *ctl, unsigned int chips, u16 rs, u8 byte, bool once,
		 u32 duration)
{
	/* RS can settle while the chip is busy, unless it is needed to ask. */
	if (!ctl->polling)
		select_register(ctl, rs);
	wait_ready(ctl, chips);
	select_register(ctl, rs);

	write_pulse(ctl, chips, byte);
	if (!ctl->bus->eight_bit && !once) {
		end_cycle(ctl);
		write_pulse(ctl, chips, byte << 4);
	}
	mark_busy(ctl, chips, duration);
	end_cycle(ctl);
}

void auxlcd_instruct(struct auxlcd_controller *ctl, unsigned int chips, u8 instruction)
{
	const struct auxlcd_delays *delays = &auxlcd_delays[ctl->timing];

	send(ctl, chips, 0, instruction, false,
	     US(instruction < HD44780_ENTRY ? delays->clear : delays->instruction));
}

void auxlcd_write_ram(struct auxlcd_controller *ctl, unsigned int chips, u8 data)
{
	send(ctl, chips, LINE_RS, data, false, US(auxlcd_delays[ctl->timing].data));
}

/* Valid only after Set Address or another read. */
u8 auxlcd_read_ram(struct auxlcd_controller *ctl, unsigned int chip)
{
	u8 data;

	/* Nobody waits for a repair's reads, and sleeping costs less CPU than polling. */
	wait_until(ctl, ctl->busy[chip].since + US(auxlcd_delays[AUXLCD_TIMING_SLOW].data));
	data = read_byte(ctl, chip, LINE_RS);
	mark_busy(ctl, BIT(chip), US(auxlcd_delays[ctl->timing].data));

	return data;
}

/* The address counter, with the busy flag set if the chip never became ready. */
u8 auxlcd_read_status(struct auxlcd_controller *ctl, unsigned int chip)
{
	/* The counter moves a little after the flag clears, so allow the full time too. */
	wait_ready(ctl, BIT(chip));
	wait_out(ctl, chip);

	return read_byte(ctl, chip, 0);
}

/* The panel may have got its power just now. */
void auxlcd_controller_power_on(struct auxlcd_controller *ctl)
{
	ctl->polling = false;
	mark_busy(ctl, ctl->all, US(auxlcd_delays[ctl->timing].power_on));
}

/* After an error or a glitch the lines may be anywhere, so set each one again. */
static void lower_lines(struct auxlcd_controller *ctl)
{
	ctl->levels = ENABLE_LINES(ctl->all) | LINE_RS | LINE_RW;
	lower_enable(ctl);
	delay(ctl, ADDRESS_SETUP_NS);
	drive(ctl, LINE_RS | LINE_RW, 0);
	if (ctl->bus->readable)
		listen(ctl, false);
	ctl->levels = data_lines(ctl);
	drive(ctl, data_lines(ctl), 0);
	delay(ctl, ADDRESS_SETUP_NS);
}

static void sync_pulse(struct auxlcd_controller *ctl, u8 byte, u32 duration)
{
	send(ctl, ctl->all, 0, byte, true, duration);
}

/*
 * Three pulses of 0x3 reach 8-bit mode from any state; at worst the first one
 * completes Return Home. But a healthy four-wire panel would take the first two
 * as 0x33, and drop to one line. So a live one gets its own line count as the
 * second nibble. From then on the pull-ups on D0-D3 keep it at two lines.
 */
static void sync_hd44780(struct auxlcd_controller *ctl, u8 function, bool live)
{
	u8 wake = HD44780_FUNCTION | HD44780_FUNCTION_8_BIT | function;

	sync_pulse(ctl, wake, FIRST_SYNC_NS);
	if (live && !ctl->bus->eight_bit) {
		/* The spare low bits keep this from being half of a slow instruction. */
		sync_pulse(ctl, function << 4 | wake, LATER_SYNC_NS);
		sync_pulse(ctl, wake, LATER_SYNC_NS);
	}
	sync_pulse(ctl, wake, LATER_SYNC_NS);
	sync_pulse(ctl, wake, LATER_SYNC_NS);
	if (!ctl->bus->eight_bit)
		sync_pulse(ctl, HD44780_FUNCTION, LATER_SYNC_NS);
}

/* With time to spare, so that a chip slower than its timing gets as far as polling. */
static void sync_instruct(struct auxlcd_controller *ctl, u8 instruction)
{
	send(ctl, ctl->all, 0, instruction, false, LATER_SYNC_NS);
}

/* A WS0010 takes a new line count or font only with the display off. */
static void sync_ws0010(struct auxlcd_controller *ctl, u8 function_set, bool live)
{
	u32 home = US(auxlcd_delays[ctl->timing].clear);
	int i;

	if (ctl->bus->eight_bit) {
		if (!live)
			sync_instruct(ctl, HD44780_CONTROL);
		sync_pulse(ctl, function_set, home);
		sync_instruct(ctl, function_set);
		sync_instruct(ctl, function_set);
	} else {
		/* Five zeros reset its count of nibbles. */
		for (i = 0; i < WS0010_SYNC_ZEROS; i++)
			sync_pulse(ctl, 0, LATER_SYNC_NS);
		sync_pulse(ctl, function_set, home);
	}
	sync_instruct(ctl, HD44780_CONTROL);
	sync_instruct(ctl, function_set);
	sync_instruct(ctl, WS0010_TEXT_MODE_POWER_ON);
}

/* Floating lines cannot echo two addresses that differ in nearly every bit. */
static void try_polling(struct auxlcd_controller *ctl)
{
	static const u8 addresses[] = { 0x1a, 0x45 };
	unsigned int chip, i;
	u8 wrong = 0;

	for (i = 0; i < ARRAY_SIZE(addresses); i++) {
		sync_instruct(ctl, HD44780_SET_DDRAM | addresses[i]);
		for (chip = 0; ctl->all & BIT(chip); chip++)
			wrong |= auxlcd_read_status(ctl, chip) ^ addresses[i];
	}
	ctl->polling = !wrong;
	ctl->busy_stuck = wrong == HD44780_STATUS_BUSY;
}

/**
 * auxlcd_controller_synchronise() - get in step with the chips, whatever their state
 * @ctl: the controllers
 * @function: the line count and font to set
 * @control: the display control bits to set
 * @live: the panel probably shows text in that mode, which must not flicker
 *
 * The chips keep their memories and end in increment mode; their address and
 * shift are unknown.
 */
void auxlcd_controller_synchronise(struct auxlcd_controller *ctl, u8 function, u8 control,
				   bool live)
{
	u8 function_set = HD44780_FUNCTION | function;

	if (ctl->bus->eight_bit)
		function_set |= HD44780_FUNCTION_8_BIT;

	ctl->polling = false;
	lower_lines(ctl);
	if (ctl->timing == AUXLCD_TIMING_WS0010) {
		sync_ws0010(ctl, function_set, live);
	} else {
		sync_hd44780(ctl, function, live);
		sync_instruct(ctl, function_set);
	}
	sync_instruct(ctl, HD44780_CONTROL | control);
	sync_instruct(ctl, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);

	if (ctl->bus->readable)
		try_polling(ctl);
}

/* Leave RW low, and hand over any error. After one, synchronise before all else. */
int auxlcd_controller_finish(struct auxlcd_controller *ctl)
{
	int error;

	select_register(ctl, ctl->levels & LINE_RS);
	error = ctl->error;
	ctl->error = 0;

	return error;
}
