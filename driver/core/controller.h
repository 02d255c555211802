/* SPDX-License-Identifier: GPL-2.0-only */
/* Bytes to and from the controllers: nibbles, pulses and deadlines. */
#ifndef AUXLCD_CORE_CONTROLLER_H
#define AUXLCD_CORE_CONTROLLER_H

#include "bus.h"
#include "geometry.h"
#include "timing.h"

/**
 * struct auxlcd_controller - the one or two controllers on a bus
 * @bus: the wires
 * @timing: their family
 * @all: a mask of all chips; a transfer can go to several at once
 * @levels: what the lines are driven to
 * @rose: when an E line last rose
 * @fell: when it fell
 * @busy: for each chip, when its last instruction went and how long it takes, in ns
 * @polling: the panel answers, so its busy flag decides when it is ready
 * @busy_stuck: @polling is off because that flag never cleared
 * @error: the first error from the bus, after which nothing is sent until it is collected
 */
struct auxlcd_controller {
	struct auxlcd_bus *bus;
	enum auxlcd_timing timing;
	unsigned int all;
	u16 levels;
	u64 rose;
	u64 fell;
	struct {
		u64 since;
		u32 duration;
	} busy[AUXLCD_MAX_CHIPS];
	bool polling;
	bool busy_stuck;
	int error;
};

void auxlcd_controller_init(struct auxlcd_controller *ctl, struct auxlcd_bus *bus,
			    unsigned int chips);
void auxlcd_controller_power_on(struct auxlcd_controller *ctl);
void auxlcd_controller_settle(struct auxlcd_controller *ctl);
void auxlcd_controller_reset_lines(struct auxlcd_controller *ctl);
int auxlcd_controller_finish(struct auxlcd_controller *ctl);

/* @chips is a mask; @chip is a number. */
void auxlcd_instruct(struct auxlcd_controller *ctl, unsigned int chips, u8 instruction);
void auxlcd_write_ram(struct auxlcd_controller *ctl, unsigned int chips, u8 data);
u8 auxlcd_read_ram(struct auxlcd_controller *ctl, unsigned int chip);
u8 auxlcd_read_status(struct auxlcd_controller *ctl, unsigned int chip);
void auxlcd_instruct_timed(struct auxlcd_controller *ctl, u8 byte, bool once, u32 microseconds);

/* synchronise.c */
enum auxlcd_sync_kind {
	AUXLCD_SYNC_THOROUGH,	/* the panel shows nothing worth keeping */
	AUXLCD_SYNC_GENTLE,	/* it is probably healthy, and must stay so */
	AUXLCD_SYNC_UNSEEN,	/* and an OLED must not blink either */
};

void auxlcd_controller_synchronise(struct auxlcd_controller *ctl, u8 function, u8 control,
				   enum auxlcd_sync_kind kind);

#endif
