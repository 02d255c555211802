/* SPDX-License-Identifier: GPL-2.0-only WITH Linux-syscall-note */
/* The requests that /dev/lcd takes besides TIOCGWINSZ. Installed as <auxlcd.h>. */
#ifndef _UAPI_AUXLCD_H
#define _UAPI_AUXLCD_H

#include <linux/ioctl.h>

/* Wait for a turn, then show a blank screen of this file's own until it is closed. */
#define AUXLCD_IOC_COVER	_IO(0xbb, 0x01)

#endif
