/* SPDX-License-Identifier: GPL-2.0-only */
/* The little that the model needs, from the kernel or from the C library. */
#ifndef SIM_PORTABLE_H
#define SIM_PORTABLE_H

#ifdef __KERNEL__
#include <linux/string.h>
#include <linux/types.h>
#else
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#define u8	uint8_t
#define u32	uint32_t
#define u64	uint64_t
#endif

/* A generator of our own, so that a seed means the same everywhere. */
static inline u32 sim_random(u32 *state)
{
	*state = *state * 1664525U + 1013904223U;
	return ((*state ^ *state >> 16) * 0x45d9f3bU) >> 8;
}

#endif
