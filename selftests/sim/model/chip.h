/* SPDX-License-Identifier: GPL-2.0-only */
/* One controller: its registers, its memories and its instruction set. */
#ifndef SIM_CHIP_H
#define SIM_CHIP_H

#include "portable.h"

#define SIM_DDRAM_SIZE	128	/* indexed by address, holes and all */
#define SIM_CGRAM_SIZE	64
#define SIM_LINE_2	0x40	/* address of the second line */

enum sim_speed {
	SIM_FAST,
	SIM_STANDARD,
	SIM_SLOW,
	SIM_WS0010,
	SIM_SPEEDS
};

/* Relatives to which the low bits of Function Set mean more. */
enum sim_family {
	SIM_HD44780,
	SIM_US2066,
	SIM_KS0073,
	SIM_PT6314,
	SIM_FAMILIES
};

/* Controllers that speak I2C themselves, and so take whole bytes. */
enum sim_controller {
	SIM_PARALLEL,
	SIM_AIP31068,
	SIM_ST7032,
	SIM_CONTROLLERS
};

/* What the low bits of Function Set leave set. */
#define SIM_EXTENDED		0x01	/* RE: instructions go to other registers */
#define SIM_INVERTED		0x02
#define SIM_GLYPHS_BLINK	0x04
#define SIM_LOW_POWER		0x08
#define SIM_DIMMED		0x10

enum sim_counter {
	/* Breaches: a correct driver causes none. */
	SIM_E_CYCLE,
	SIM_E_HIGH,
	SIM_E_LOW,
	SIM_ADDRESS_SETUP,
	SIM_ADDRESS_HOLD,
	SIM_DATA_SETUP,
	SIM_DATA_HOLD,
	SIM_READ_DELAY,
	SIM_WHILE_BUSY,		/* a pulse lost to a busy controller */
	SIM_BEFORE_READY,	/* a pulse lost to the wait after power-on */
	SIM_CONTENTION,		/* two sides drive the data lines */
	SIM_RW_WHILE_DRIVEN,	/* RW rose before the data lines were inputs */
	SIM_STALE_READ,		/* RAM read with no Set Address before it */
	SIM_BAD_ADDRESS,	/* a write to an address that has no RAM */
	SIM_FUNCTION_WHILE_ON,	/* WS0010: N, F or FT changed with the display on */
	SIM_FORBIDDEN,		/* bits or bytes that the sheet does not allow */
	SIM_HARMFUL_READ,	/* a read of a controller on I2C */
	SIM_OVER_VOLTAGE,	/* ST7032: V0 or the booster beyond its rating */
	SIM_BREACH_KINDS,

	/* Traffic. */
	SIM_LINE_CHANGES = SIM_BREACH_KINDS,
	SIM_PULSES,
	SIM_RW_RISES,
	SIM_INSTRUCTIONS,	/* all but data writes and reads */
	SIM_CLEARS,
	SIM_HOMES,
	SIM_LOW_BITS,		/* Function Sets with bit 1 or bit 0 */
	SIM_DDRAM_WRITES,
	SIM_CGRAM_WRITES,
	SIM_RAM_READS,
	SIM_STATUS_READS,
	SIM_OVERLAPS,		/* executed while the other controller was busy */
	SIM_CHAINED_CONTROLS,	/* control bytes that were not the first of their message */
	SIM_UNSETTLED,		/* ST7032: display switched on too soon after the follower */
	SIM_HIGHEST_V0_SET_MV,
	SIM_COUNTERS
};

extern const char * const sim_speed_names[SIM_SPEEDS];
extern const char * const sim_family_names[SIM_FAMILIES];
extern const char * const sim_counter_names[SIM_COUNTERS];

/* What sets one make of controller apart from another. */
struct sim_make {
	enum sim_speed speed;
	enum sim_family family;
	enum sim_controller controller;
	u32 supply_mv;		/* of an ST7032 */
	bool clear_stays;	/* Clear leaves the address and the shift alone */
	bool stuck_busy;	/* the busy flag always reads 1 */
};

struct sim_st7032 {
	bool table;		/* IS: the second instruction table is selected */
	bool double_height;
	bool quarter_bias, booster, follower, icons_on;
	bool in_icons;		/* data goes to the icon RAM, which is not modelled */
	u8 oscillator, ratio, contrast;
};

struct sim_chip {
	const struct sim_make *make;
	u32 *count;		/* SIM_COUNTERS of them, shared by the panel */

	u8 ddram[SIM_DDRAM_SIZE];
	u8 cgram[SIM_CGRAM_SIZE];
	u8 address;
	bool in_cgram;
	bool strayed;		/* the address that was set has no RAM */
	u8 data;		/* the data register, which is what a read gives */
	bool data_fresh;
	unsigned int shift;	/* steps to the left */

	bool eight_bit, two_lines, tall_font;
	bool display_on, underline, blink;
	bool increment, entry_shift;
	bool half;		/* a high nibble waits in @pending */
	u8 pending;
	u8 wakeups;		/* slow Function Sets still due after power-on */
	u8 extension;		/* SIM_EXTENDED and so on */

	/* WS0010 only. */
	u8 font_table;
	bool graphic, supply_off;
	u8 zeros;		/* zero nibbles in a row */

	struct sim_st7032 st7032;
};

/* Those that return a number return the execution time in nanoseconds. */
u32 sim_chip_reset(struct sim_chip *chip, u32 *seed);
u32 sim_chip_execute(struct sim_chip *chip, bool rs, u8 byte);
u32 sim_chip_finish_read(struct sim_chip *chip);
unsigned int sim_chip_line_length(const struct sim_chip *chip);

/* st7032.c */
bool sim_st7032_execute(struct sim_chip *chip, u8 byte);
u32 sim_st7032_v0_mv(const struct sim_chip *chip);
u32 sim_st7032_v0_set_mv(const struct sim_chip *chip);

#endif
