/* SPDX-License-Identifier: GPL-2.0-only */
/* The range of N in /dev/lcdN, for the driver and for auxlcd-attach. */
#ifndef AUXLCD_NUMBER_H
#define AUXLCD_NUMBER_H

#define AUXLCD_MAX_DISPLAYS	64

#endif
