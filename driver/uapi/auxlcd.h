/* SPDX-License-Identifier: GPL-2.0-only WITH Linux-syscall-note */
/* The requests that /dev/lcd takes besides TIOCGWINSZ. Installed as <auxlcd.h>. */
#ifndef _UAPI_AUXLCD_H
#define _UAPI_AUXLCD_H

#include <linux/ioctl.h>
#include <linux/types.h>

/* Wait for a turn, then show a blank screen of this file's own until it is closed. */
#define AUXLCD_IOC_COVER	_IO(0xbb, 0x01)

/*
 * Take that screen from its holder at once, with its text, or else make a blank one.
 * The old holder gets POLLHUP from poll(), and ECANCELED from write().
 */
#define AUXLCD_IOC_REPLACE	_IO(0xbb, 0x02)

/* Let this file read the shared screen, even while another hides it. */
#define AUXLCD_IOC_READ_SHARED	_IO(0xbb, 0x03)

/* Put a screen of this file's own beneath those, and beneath any that stays. Never waits. */
#define AUXLCD_IOC_STAY		_IO(0xbb, 0x04)

/* As AUXLCD_IOC_REPLACE, but for the first screen that stays. */
#define AUXLCD_IOC_REPLACE_STAY	_IO(0xbb, 0x05)

/* End the screen that is on top, if it is a file's own. Its holder is told as if replaced. */
#define AUXLCD_IOC_END		_IO(0xbb, 0x06)

#define AUXLCD_STATUS_HAS_BACKLIGHT	0x01
#define AUXLCD_STATUS_HAS_COLOR		0x02
#define AUXLCD_STATUS_HAS_CONTRAST	0x04
#define AUXLCD_STATUS_IDLE		0x08	/* only idle_timeout keeps the light dark */
#define AUXLCD_STATUS_OFF		0x10	/* the screen that this file reads is off */
#define AUXLCD_STATUS_COVERED		0x20	/* a file's own screen is on top */

#define AUXLCD_CURSOR_BLINK		0x01
#define AUXLCD_CURSOR_UNDERLINE		0x02

/* A member that is named as a sysfs attribute holds what that says. */
struct auxlcd_status {
	__u32 flags;		/* AUXLCD_STATUS_* */
	__u32 error;
	__u32 idle_timeout;
	__u8 columns;
	__u8 rows;
	__u8 backlight;
	__u8 color[3];
	__u8 contrast;
	__u8 free_slots;
	__u8 cursor;		/* AUXLCD_CURSOR_* */
	__u8 user_glyphs;	/* a bit for each slot that is defined on the shared screen */
	__u8 reserved[10];
	char rom[16];
	char timing[16];
};

#define AUXLCD_IOC_STATUS	_IOR(0xbb, 0x07, struct auxlcd_status)

/* The attribute rom_table, ended by a NUL. */
struct auxlcd_rom_text {
	char text[4096];
};

#define AUXLCD_IOC_ROM_TABLE	_IOR(0xbb, 0x08, struct auxlcd_rom_text)

/* What the panel is sent for the screen that is on top. */
struct auxlcd_picture {
	__u8 codes[160];	/* the visible cells, row after row; spaces while it is off */
	__u8 glyphs[64];	/* CGRAM */
	__u8 cursor;		/* AUXLCD_CURSOR_*, or 0 if none is in view */
	__u8 cursor_cell;	/* its index in @codes */
	__u8 tall;		/* the 5x10 font is in use */
	__u8 reserved[5];
};

#define AUXLCD_IOC_PICTURE	_IOR(0xbb, 0x09, struct auxlcd_picture)

#endif
