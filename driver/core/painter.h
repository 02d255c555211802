/* SPDX-License-Identifier: GPL-2.0-only */
/* Makes the glass match a screen, and keeps it so. */
#ifndef AUXLCD_CORE_PAINTER_H
#define AUXLCD_CORE_PAINTER_H

#include "charset.h"
#include "controller.h"

enum auxlcd_repair_stage {
	AUXLCD_REPAIR_DONE,
	AUXLCD_REPAIR_SETTLE,
	AUXLCD_REPAIR_MODES,
	AUXLCD_REPAIR_SHIFT,
	AUXLCD_REPAIR_MEMORY,
};

/**
 * struct auxlcd_chip_state - what one controller has been sent
 * @ram: CGRAM and DDRAM, each byte at the value of the instruction that addresses it
 * @address: where the address counter is in @ram, or 0 if that is not known
 * @control: its HD44780_CONTROL_* bits
 */
struct auxlcd_chip_state {
	u8 ram[HD44780_SET_DDRAM + HD44780_ADDRESSES];
	u8 address;
	u8 control;
};

/**
 * struct auxlcd_painter - the panel, as far as its host knows it
 * @ctl: the controllers
 * @chips: how many there are
 * @sent: their state
 * @function: the line count and font that they were started with
 * @line_cells: the length of a line in that mode
 * @shift: their shift, less than @line_cells
 * @started: @sent is valid
 * @powered: the wait after power-on has begun
 * @charset: the use of the CGRAM slots
 * @wanted: the memories of the last screen
 * @control: its HD44780_CONTROL_* bits
 * @cursor: the place of its cursor
 * @repair: the stage of a running repair, its next address, and whether it found damage
 * @repairs: how many repairs found damage, which takes a readable bus
 */
struct auxlcd_painter {
	struct auxlcd_controller ctl;
	unsigned int chips;
	struct auxlcd_chip_state sent[AUXLCD_MAX_CHIPS];
	u8 function;
	unsigned int line_cells;
	unsigned int shift;
	bool started;
	bool powered;

	struct auxlcd_charset charset;
	struct auxlcd_image wanted;
	u8 control;
	int cursor;

	struct {
		enum auxlcd_repair_stage stage;
		unsigned int address;
		bool damaged;
	} repair;
	unsigned int repairs;
};

/* painter.c. After an error the next auxlcd_paint() starts the panel afresh. */
void auxlcd_painter_init(struct auxlcd_painter *painter, struct auxlcd_bus *bus,
			 const struct auxlcd_geometry *geometry);
void auxlcd_painter_forget(struct auxlcd_painter *painter);
int auxlcd_paint(struct auxlcd_painter *painter, const struct auxlcd_screen *screen);

/* repair.c. Each step is short, and auxlcd_paint() may come between any two. */
void auxlcd_repair_begin(struct auxlcd_painter *painter);
int auxlcd_repair_step(struct auxlcd_painter *painter);

static inline bool auxlcd_repairing(const struct auxlcd_painter *painter)
{
	return painter->repair.stage != AUXLCD_REPAIR_DONE;
}

#endif
