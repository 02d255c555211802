/* SPDX-License-Identifier: GPL-2.0-only */
/* Binary search in the generated tables, which are all sorted. */
#ifndef AUXLCD_CORE_LOOKUP_H
#define AUXLCD_CORE_LOOKUP_H

#ifdef __KERNEL__
#include <linux/bsearch.h>
/* Calling the comparison would take longer than all else that a frame works out. */
#define auxlcd_find	__inline_bsearch
#else
#include <stdlib.h>
#define auxlcd_find	bsearch
#endif

#include "../types.h"

/* For a u32 key and a table whose entries begin with a u16 character. */
static inline int auxlcd_compare_char(const void *key, const void *entry)
{
	u32 wanted = *(const u32 *)key, found = *(const u16 *)entry;

	return (wanted > found) - (wanted < found);
}

#endif
