/* SPDX-License-Identifier: GPL-2.0-only */
/* The little that the core needs from the kernel or from a C library. */
#ifndef AUXLCD_CORE_TYPES_H
#define AUXLCD_CORE_TYPES_H

#ifdef __KERNEL__
#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>
#else
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define u8	uint8_t
#define u16	uint16_t
#define u32	uint32_t
#define u64	uint64_t

#ifndef BIT
#define BIT(n)	(1UL << (n))
#endif
#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#endif
#endif

#endif
