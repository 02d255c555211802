/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A character panel, modelled from the datasheets. It sees the levels on its
 * pins and the times, in nanoseconds, at which they change; nothing else.
 * No allocation and no locks: it builds into the kernel and on the host.
 */
#ifndef SIM_PANEL_H
#define SIM_PANEL_H

#include "chip.h"

/* Pins. DB0 to DB7 are bits 0 to 7. */
#define SIM_DB		0x0ffU
#define SIM_DB_HIGH	0x0f0U
#define SIM_RS		0x100U
#define SIM_RW		0x200U
#define SIM_E1		0x400U
#define SIM_E2		0x800U
#define SIM_PINS	0xfffU

#define SIM_MAX_CHIPS	2
#define SIM_MAX_ROWS	4
#define SIM_MAX_COLUMNS	80
#define SIM_GLYPH_ROWS	11

/*
 * A "look" is all that one cell shows: two cells look alike exactly when their
 * looks are equal. An empty cell is 0. With SIM_LOOK_ROM the low byte is a ROM
 * code (and the next one the WS0010's font table). Without it the look is
 * dots from CGRAM, five bits a row, the top row lowest.
 */
#define SIM_LOOK_ROM		0x1000000000000000ULL
#define SIM_LOOK_UNDERLINE	0x2000000000000000ULL
#define SIM_LOOK_BLINK		0x4000000000000000ULL
#define SIM_LOOK_CURSOR		(SIM_LOOK_UNDERLINE | SIM_LOOK_BLINK)

struct sim_config {
	unsigned int columns, rows;
	unsigned int chips;	/* 1, or 2 with two rows each */
	bool split_row;		/* one row, its right half on the second line */
	unsigned int fold;	/* where in the lines rows 3 and 4 start; 0: @columns */
	unsigned int wires;	/* 4 leaves DB0 to DB3 to their pull-ups; or 8 */
	bool grounded;		/* DB0 to DB3, if they are not wired */
	bool rw_wired;		/* otherwise RW is grounded */
	/* Faults of the wiring, as masks of pins. */
	unsigned int stuck_low, stuck_high;
	unsigned int bridged;	/* all are low if one is */
	unsigned int open;	/* cut off from the host, and left to the panel's pull-ups */
	struct sim_make make;
};

struct sim_change {
	u64 ns;
	u64 before, after;	/* looks */
	unsigned int row, column;
};

/* The bus interface of one controller. */
struct sim_port {
	u64 rose_ns, fell_ns;	/* the last edges of its E */
	u64 ready_ns;		/* end of the wait after power-on */
	u64 idle_ns;		/* end of the instruction under way */
	u64 executing_ns;	/* sum of the execution times */
	bool rose, fell;	/* there has been such an edge */
	bool wrote;		/* the last pulse was a write */
	bool refused;		/* this pulse reads RAM, and began while busy */

	/* On I2C. */
	u8 control;		/* the last control byte */
	bool control_next;
	bool hung;
	u64 settled_ns;		/* end of the wait after an ST7032's follower came on */
};

struct sim_panel {
	struct sim_config config;
	struct sim_chip chip[SIM_MAX_CHIPS];
	struct sim_port port[SIM_MAX_CHIPS];
	u32 seed;

	u32 count[SIM_COUNTERS];
	u64 first_ns, last_ns;	/* first and last write executed; 0 for none */

	unsigned int pins, driven;
	u64 address_ns, data_ns;	/* when RS or RW, and DB, last changed */
	bool contended;

	bool unplugged;
	u8 floating;		/* what the data lines read while unplugged */
	unsigned int fuse;	/* pulses until one is spoilt; 0 for never */
	unsigned int spoil;	/* pins to invert in it; none loses it */

	void (*watcher)(void *context, const struct sim_change *change);
	void *context;
	u64 seen[SIM_MAX_ROWS][SIM_MAX_COLUMNS];
};

enum sim_fault {
	SIM_EXTRA_PULSE,	/* value: levels of DB and RS, and SIM_E2 to pick that chip */
	SIM_STRAY_INSTRUCTION,	/* value: the same, executed as a whole byte */
	SIM_LOST_PULSE,		/* value: how many pulses pass first */
	SIM_FLIPPED_BIT,	/* value: pin (8 is RS) + 16 * pulses that pass first */
	SIM_FLIPPED_RAM,	/* value: picks the chip, the byte and the bit */
	SIM_POWER_CUT,		/* power went and came back a while ago; plugs in */
	SIM_SCRAMBLE,		/* every register and all RAM at random */
	SIM_RANDOM_FAULTS,	/* sim_fault_random() picks among those above */

	SIM_UNPLUG = SIM_RANDOM_FAULTS,	/* value: what the open data lines read */
	SIM_EIGHT_BIT,
	SIM_FOUR_BIT,
	SIM_PENDING_NIBBLE,	/* value: the nibble */
	SIM_DISARM,		/* forget a lost pulse or flipped bit still to come */
	SIM_FAULTS
};

extern const char * const sim_fault_names[SIM_FAULTS];

/* panel.c */
bool sim_config_valid(const struct sim_config *config);
void sim_panel_init(struct sim_panel *panel, const struct sim_config *config, u32 seed);
void sim_panel_power_on(struct sim_panel *panel, u64 now);
void sim_panel_preset(struct sim_panel *panel, unsigned int levels, unsigned int driven);
void sim_panel_drive(struct sim_panel *panel, unsigned int levels, unsigned int driven, u64 now);
unsigned int sim_panel_sense(struct sim_panel *panel, u64 now);
u32 sim_panel_latch(struct sim_panel *panel, unsigned int index, unsigned int pins);
void sim_panel_write(struct sim_panel *panel, unsigned int index, unsigned int pins, u64 now);
u32 sim_panel_breaches(const struct sim_panel *panel);
void sim_panel_clear_counters(struct sim_panel *panel);

/* serial.c, for a controller with I2C inside. */
void sim_serial_write(struct sim_panel *panel, u8 byte, bool first, u64 now);
void sim_serial_read(struct sim_panel *panel);

/* visible.c. Rows and columns count from 0. */
int sim_visible_code(const struct sim_panel *panel, unsigned int row, unsigned int column);
u64 sim_visible_look(const struct sim_panel *panel, unsigned int row, unsigned int column);
void sim_visible_watch(struct sim_panel *panel,
		       void (*watcher)(void *context, const struct sim_change *change),
		       void *context);
void sim_visible_notify(struct sim_panel *panel, u64 now);

/* fault.c */
void sim_fault(struct sim_panel *panel, enum sim_fault fault, u32 value, u64 now);
enum sim_fault sim_fault_random(struct sim_panel *panel, u32 seed, u64 now);

/* One row of dots from a look without SIM_LOOK_ROM. Bit 4 is the left dot. */
static inline u8 sim_look_row(u64 look, unsigned int row)
{
	return (look >> (5 * row)) & 0x1f;
}

#endif
