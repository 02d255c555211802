/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of attributes share. */
#ifndef AUXLCD_SYSFS_H
#define AUXLCD_SYSFS_H

#include "../auxlcd.h"

/* A store returns @count only once @jobs, and all before them, have reached the hardware. */
static inline ssize_t auxlcd_finish_store(struct auxlcd *lcd, unsigned int jobs, size_t count)
{
	int ret = auxlcd_sync(lcd, jobs);

	if (ret)
		return ret;

	return count;
}

#endif
