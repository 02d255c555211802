/* SPDX-License-Identifier: GPL-2.0-only */
/* UTF-8. The kernel's own is in the NLS module, and cannot judge half a character. */
#ifndef AUXLCD_CORE_UTF8_H
#define AUXLCD_CORE_UTF8_H

#include "types.h"

#define AUXLCD_UTF8_MAX		4

#define AUXLCD_UTF8_INVALID	(-1)
#define AUXLCD_UTF8_PARTIAL	(-2)

/* The character in exactly @length bytes, AUXLCD_UTF8_PARTIAL or AUXLCD_UTF8_INVALID. */
int auxlcd_utf8_decode(const u8 *bytes, size_t length);

/* Write @ch and return its length. */
size_t auxlcd_utf8_encode(u32 ch, char *text);

#endif
