/* SPDX-License-Identifier: GPL-2.0-only WITH Linux-syscall-note */
/* The requests that /dev/lcd takes besides TIOCGWINSZ. Installed as <auxlcd.h>. */
#ifndef _UAPI_AUXLCD_H
#define _UAPI_AUXLCD_H

#include <linux/ioctl.h>

/* Wait for a turn, then show a blank screen of this file's own until it is closed. */
#define AUXLCD_IOC_COVER	_IO(0xbb, 0x01)

/*
 * Take the cover from its holder at once, with its text, or else make a blank one.
 * The old holder gets POLLHUP from poll(), and ECANCELED from write().
 */
#define AUXLCD_IOC_REPLACE	_IO(0xbb, 0x02)

/* Let this file read the shared screen, even while a cover hides it. */
#define AUXLCD_IOC_READ_SHARED	_IO(0xbb, 0x03)

#endif
