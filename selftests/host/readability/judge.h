/* SPDX-License-Identifier: GPL-2.0-only */
/* "Readable", as docs/characters.md defines it, on the a00 ROM. */
#ifndef READABILITY_JUDGE_H
#define READABILITY_JUDGE_H

#include "core/text/text.h"

/* Whether every letter of @screen is readable in what the driver would send for it. */
bool is_readable(const struct auxlcd_screen *screen);

#endif
