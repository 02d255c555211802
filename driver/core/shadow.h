/* SPDX-License-Identifier: GPL-2.0-only */
/* Instructions that keep the painter's record of the panel true, and skip what it has. */
#ifndef AUXLCD_CORE_PANEL_H
#define AUXLCD_CORE_PANEL_H

#include "painter.h"

/* Addresses here are indices of auxlcd_chip_state.ram. */
#define AUXLCD_UNKNOWN_ADDRESS	0
#define AUXLCD_RAM_END		(HD44780_SET_DDRAM + HD44780_ADDRESSES)

bool auxlcd_panel_has_address(const struct auxlcd_painter *painter, unsigned int address);
void auxlcd_panel_seek(struct auxlcd_painter *painter, unsigned int chip, u8 address);
void auxlcd_panel_store(struct auxlcd_painter *painter, unsigned int chip, u8 address, u8 value);
u8 auxlcd_panel_fetch(struct auxlcd_painter *painter, unsigned int chip, u8 address);
void auxlcd_panel_forget_addresses(struct auxlcd_painter *painter);
void auxlcd_panel_control(struct auxlcd_painter *painter, unsigned int chip, u8 control);
void auxlcd_panel_shift(struct auxlcd_painter *painter, unsigned int shift);
void auxlcd_panel_home(struct auxlcd_painter *painter);
void auxlcd_panel_synchronise(struct auxlcd_painter *painter, bool live);
u8 auxlcd_panel_wanted_control(const struct auxlcd_painter *painter, unsigned int chip);
void auxlcd_panel_show_cursor(struct auxlcd_painter *painter);
int auxlcd_panel_finish(struct auxlcd_painter *painter);

#endif
