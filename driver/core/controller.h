/* SPDX-License-Identifier: GPL-2.0-only */
/* Bytes to and from the controllers: nibbles, pulses and deadlines. */
#ifndef AUXLCD_CORE_CONTROLLER_H
#define AUXLCD_CORE_CONTROLLER_H

#include "bus.h"
#include "family.h"
#include "geometry.h"
#include "st7032.h"

/**
 * struct auxlcd_controller - the one or two controllers on a bus
 * @bus: the wires
 * @family: their family
 * @delays: the waits that they get
 * @function_set: the Function Set that they were last given
 * @supply: how an ST7032 makes the voltage for its glass
 * @contrast: from 0 to 255, for a family that sets its own
 * @all: a mask of all chips; a transfer can go to several at once
 * @levels: what the lines are driven to
 * @rose: when an E line last rose
 * @fell: when it fell, or a whole byte arrived
 * @busy: for each chip, when its last instruction went and how long it takes, in ns
 * @polling: the panel answers, so its busy flag decides when it is ready
 * @busy_stuck: @polling is off because that flag never cleared
 * @error: the first error from the bus, after which nothing is sent until it is collected
 */
struct auxlcd_controller {
	struct auxlcd_bus *bus;
	const struct auxlcd_family *family;
	const struct auxlcd_delays *delays;
	u8 function_set;
	struct auxlcd_st7032_supply supply;
	u8 contrast;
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
void auxlcd_hd44780_synchronise(struct auxlcd_controller *ctl, u8 control,
				enum auxlcd_sync_kind kind);
void auxlcd_ws0010_synchronise(struct auxlcd_controller *ctl, u8 control,
			       enum auxlcd_sync_kind kind);
void auxlcd_aip31068_synchronise(struct auxlcd_controller *ctl, u8 control,
				 enum auxlcd_sync_kind kind);
void auxlcd_controller_synchronise(struct auxlcd_controller *ctl, u8 function, u8 control,
				   enum auxlcd_sync_kind kind);

#endif
