// SPDX-License-Identifier: GPL-2.0-only
/* The instruction set of the HD44780U, with the additions of its relatives. */
#include "chip.h"

/* A multiple of every line length, so that a shift survives Function Set. */
#define SHIFT_PERIOD	640

const char * const sim_speed_names[SIM_SPEEDS] = {
	[SIM_FAST] = "fast",
	[SIM_STANDARD] = "standard",
	[SIM_SLOW] = "slow",
	[SIM_WS0010] = "ws0010",
};

const char * const sim_family_names[SIM_FAMILIES] = {
	[SIM_HD44780] = "hd44780",
	[SIM_US2066] = "us2066",
	[SIM_KS0073] = "ks0073",
	[SIM_PT6314] = "pt6314",
};

const char * const sim_counter_names[SIM_COUNTERS] = {
	[SIM_E_CYCLE] = "e_cycle",
	[SIM_E_HIGH] = "e_high",
	[SIM_E_LOW] = "e_low",
	[SIM_ADDRESS_SETUP] = "address_setup",
	[SIM_ADDRESS_HOLD] = "address_hold",
	[SIM_DATA_SETUP] = "data_setup",
	[SIM_DATA_HOLD] = "data_hold",
	[SIM_READ_DELAY] = "read_delay",
	[SIM_WHILE_BUSY] = "while_busy",
	[SIM_BEFORE_READY] = "before_ready",
	[SIM_CONTENTION] = "contention",
	[SIM_RW_WHILE_DRIVEN] = "rw_while_driven",
	[SIM_STALE_READ] = "stale_read",
	[SIM_BAD_ADDRESS] = "bad_address",
	[SIM_FUNCTION_WHILE_ON] = "function_while_on",
	[SIM_FORBIDDEN] = "forbidden",
	[SIM_HARMFUL_READ] = "harmful_read",
	[SIM_OVER_VOLTAGE] = "over_voltage",
	[SIM_LINE_CHANGES] = "line_changes",
	[SIM_PULSES] = "pulses",
	[SIM_RW_RISES] = "rw_rises",
	[SIM_INSTRUCTIONS] = "instructions",
	[SIM_CLEARS] = "clears",
	[SIM_HOMES] = "homes",
	[SIM_LOW_BITS] = "low_bits",
	[SIM_DDRAM_WRITES] = "ddram_writes",
	[SIM_CGRAM_WRITES] = "cgram_writes",
	[SIM_RAM_READS] = "ram_reads",
	[SIM_STATUS_READS] = "status_reads",
	[SIM_OVERLAPS] = "overlaps",
	[SIM_CHAINED_CONTROLS] = "chained_controls",
	[SIM_UNSETTLED] = "unsettled",
	[SIM_HIGHEST_V0_SET_MV] = "highest_v0_set_mv",
};

static const struct durations {
	u32 instruction, data, clear, power_on;
} duration_ns[SIM_SPEEDS] = {
	[SIM_FAST]	= {  40000,  46000, 1640000,  40000000 },
	[SIM_STANDARD]	= {  56000,  61000, 2200000,  40000000 },
	[SIM_SLOW]	= { 100000, 100000, 4100000,  40000000 },
	[SIM_WS0010]	= {      0,      0, 6200000, 500000000 },
};

/* At its slowest oscillator, 350 kHz. */
static const struct durations st7032_ns = { 28600, 28600, 1173000, 40000000 };

/* The waits of "initializing by instruction", by how many are still due. */
#define WAKEUPS	2
static const u32 wakeup_ns[WAKEUPS + 1] = { 0, 100000, 4100000 };

static bool is_oled(const struct sim_chip *chip)
{
	return chip->make->speed == SIM_WS0010;
}

static bool is_st7032(const struct sim_chip *chip)
{
	return chip->make->controller == SIM_ST7032;
}

static const struct durations *durations_of(const struct sim_chip *chip)
{
	return is_st7032(chip) ? &st7032_ns : &duration_ns[chip->make->speed];
}

unsigned int sim_chip_line_length(const struct sim_chip *chip)
{
	unsigned int cells = is_oled(chip) ? 128 : 80;

	return chip->two_lines ? cells / 2 : cells;
}

u32 sim_chip_reset(struct sim_chip *chip, u32 *seed)
{
	*chip = (struct sim_chip){
		.make = chip->make,
		.count = chip->count,
		.eight_bit = true,
		.increment = true,
		.st7032 = { .oscillator = 4, .ratio = 2, .contrast = 32 },
	};
	if (!is_oled(chip) && chip->make->controller == SIM_PARALLEL)
		chip->wakeups = WAKEUPS;
	memset(chip->ddram, ' ', sizeof(chip->ddram));
	for (unsigned int i = 0; i < SIM_CGRAM_SIZE; i++)
		chip->cgram[i] = sim_random(seed);

	return durations_of(chip)->power_on;
}

static unsigned int line_start(const struct sim_chip *chip)
{
	return chip->two_lines ? chip->address & SIM_LINE_2 : 0;
}

static unsigned int next_line_start(const struct sim_chip *chip)
{
	return chip->two_lines ? line_start(chip) ^ SIM_LINE_2 : 0;
}

static void step_address(struct sim_chip *chip, bool up)
{
	unsigned int position = chip->address - line_start(chip);
	unsigned int last = sim_chip_line_length(chip) - 1;
	unsigned int next = chip->address + (up ? 1 : -1);

	if (chip->in_cgram)
		chip->address = next % SIM_CGRAM_SIZE;
	else if (position == (up ? last : 0))
		chip->address = next_line_start(chip) + (up ? 0 : last);
	else
		chip->address = next % SIM_DDRAM_SIZE;
}

static void shift_display(struct sim_chip *chip, bool left)
{
	chip->shift = (chip->shift + (left ? 1 : SHIFT_PERIOD - 1)) % SHIFT_PERIOD;
}

static u8 *addressed(struct sim_chip *chip)
{
	return chip->in_cgram ? &chip->cgram[chip->address] : &chip->ddram[chip->address];
}

static void fetch_data(struct sim_chip *chip)
{
	chip->data = *addressed(chip);
	chip->data_fresh = true;
}

/* An address past the end of a line counts on into the next, as in MAME's model. */
static void skip_gap(struct sim_chip *chip)
{
	unsigned int length = sim_chip_line_length(chip);
	unsigned int position = chip->address - line_start(chip);

	if (chip->in_cgram || position < length)
		return;
	chip->address = next_line_start(chip) + position - length;
	chip->strayed = true;
}

static void set_address(struct sim_chip *chip, bool in_cgram, u8 address)
{
	chip->in_cgram = in_cgram;
	chip->st7032.in_icons = false;
	chip->address = address;
	chip->strayed = false;
	skip_gap(chip);
	fetch_data(chip);
}

static void go_home(struct sim_chip *chip)
{
	chip->in_cgram = false;
	chip->st7032.in_icons = false;
	chip->address = 0;
	chip->strayed = false;
	chip->shift = 0;
	chip->data_fresh = false;
}

static void clear_display(struct sim_chip *chip)
{
	memset(chip->ddram, ' ', sizeof(chip->ddram));
	chip->increment = true;
	chip->data_fresh = false;
	if (!chip->make->clear_stays)
		go_home(chip);
}

static u8 flag_if(bool set, u8 flag)
{
	return set ? flag : 0;
}

/* Only a Function Set that has RE writes the bits behind it. */
static u8 extension_after(const struct sim_chip *chip, u8 byte)
{
	u8 kept = chip->extension & ~SIM_EXTENDED;

	switch (chip->make->family) {
	case SIM_US2066:
		if (!(byte & 0x02))
			return kept;
		return SIM_EXTENDED | flag_if(byte & 0x04, SIM_GLYPHS_BLINK) |
		       flag_if(byte & 0x01, SIM_INVERTED);
	case SIM_KS0073:
		if (!(byte & 0x04))
			return kept;
		return SIM_EXTENDED | flag_if(byte & 0x02, SIM_GLYPHS_BLINK) |
		       flag_if(byte & 0x01, SIM_LOW_POWER);
	case SIM_PT6314:
		return flag_if(byte & 0x03, SIM_DIMMED);
	default:
		return 0;
	}
}

/* 0 0 1 DL N F FT1 FT0 */
static void set_function(struct sim_chip *chip, u8 byte)
{
	bool two_lines = byte & 0x08, tall_font = byte & 0x04;
	u8 font_table = is_oled(chip) ? byte & 0x03 : 0;

	chip->eight_bit = byte & 0x10;
	chip->extension = extension_after(chip, byte);
	chip->count[SIM_LOW_BITS] += !!(byte & 0x03);
	if (is_oled(chip) && chip->display_on) {
		if (two_lines != chip->two_lines || tall_font != chip->tall_font ||
		    font_table != chip->font_table)
			chip->count[SIM_FUNCTION_WHILE_ON]++;
		return;
	}
	chip->two_lines = two_lines;
	chip->tall_font = tall_font;
	chip->font_table = font_table;
}

/* 0 0 1 DL N DH 0 IS */
static void set_st7032_function(struct sim_chip *chip, u8 byte)
{
	chip->eight_bit = byte & 0x10;
	chip->two_lines = byte & 0x08;
	chip->st7032.double_height = byte & 0x04;
	chip->st7032.table = byte & 0x01;
	if (byte & 0x02 || (chip->two_lines && chip->st7032.double_height))
		chip->count[SIM_FORBIDDEN]++;
}

/* 0 0 0 1 S/C R/L x x, and on the WS0010 also 0 0 0 1 G/C PWR 1 1 */
static void run_shift(struct sim_chip *chip, u8 byte)
{
	if (is_oled(chip) && (byte & 0x03) == 0x03) {
		chip->graphic = byte & 0x08;
		chip->supply_off = !(byte & 0x04);
	} else if (byte & 0x08) {
		shift_display(chip, !(byte & 0x04));
	} else {
		step_address(chip, byte & 0x04);
		fetch_data(chip);
	}
}

/* The highest bit that is set names the instruction. */
static u32 run_instruction(struct sim_chip *chip, u8 byte)
{
	if ((chip->extension & SIM_EXTENDED) && byte > 0x01 && (byte & 0xe0) != 0x20) {
		/* The extended registers are not modelled, and the instruction is lost. */
	} else if (chip->st7032.table && sim_st7032_execute(chip, byte)) {
		/* It was one of the second table's own. */
	} else if (byte & 0x80) {
		set_address(chip, false, byte & 0x7f);
	} else if (byte & 0x40) {
		set_address(chip, true, byte & 0x3f);
	} else if (byte & 0x20 && is_st7032(chip)) {
		set_st7032_function(chip, byte);
	} else if (byte & 0x20) {
		set_function(chip, byte);
		if (chip->wakeups && chip->eight_bit)
			return wakeup_ns[chip->wakeups--];
		chip->wakeups = 0;
	} else if (byte & 0x10) {
		run_shift(chip, byte);
	} else if (byte & 0x08) {
		chip->display_on = byte & 0x04;
		chip->underline = byte & 0x02;
		chip->blink = byte & 0x01;
	} else if (byte & 0x04) {
		chip->increment = byte & 0x02;
		chip->entry_shift = byte & 0x01;
	} else if (byte & 0x02) {
		go_home(chip);
		chip->count[SIM_HOMES]++;
	} else if (byte & 0x01) {
		clear_display(chip);
		chip->count[SIM_CLEARS]++;
	}

	/* Real buses start with a stray pulse, which does not shorten the waits after it. */
	if (chip->wakeups < WAKEUPS)
		chip->wakeups = 0;
	if (byte >= 0x01 && byte <= 0x03)
		return durations_of(chip)->clear;
	return durations_of(chip)->instruction;
}

static void write_ram(struct sim_chip *chip, u8 byte)
{
	/* Function Set may have changed the lines since the address was set. */
	skip_gap(chip);
	if (chip->strayed)
		chip->count[SIM_BAD_ADDRESS]++;
	chip->strayed = false;

	*addressed(chip) = byte;
	chip->data = byte;
	chip->data_fresh = false;
	step_address(chip, chip->increment);
	if (chip->entry_shift && !chip->in_cgram)
		shift_display(chip, chip->increment);
}

u32 sim_chip_execute(struct sim_chip *chip, bool rs, u8 byte)
{
	if (!rs) {
		chip->count[SIM_INSTRUCTIONS]++;
		return run_instruction(chip, byte);
	}

	if (chip->st7032.in_icons)
		return durations_of(chip)->data;

	chip->count[chip->in_cgram ? SIM_CGRAM_WRITES : SIM_DDRAM_WRITES]++;
	write_ram(chip, byte);
	return durations_of(chip)->data;
}

u32 sim_chip_finish_read(struct sim_chip *chip)
{
	chip->count[SIM_RAM_READS]++;
	step_address(chip, chip->increment);
	fetch_data(chip);
	return durations_of(chip)->data;
}
