/* SPDX-License-Identifier: GPL-2.0-only */
/* The lines of doctor's report, and the next step that it ends with. */
#ifndef LCDCTL_FINDINGS_H
#define LCDCTL_FINDINGS_H

#include "base/fail.h"
#include "core/types.h"

PRINTF_LIKE(3, 4) void print_finding(const char *verdict, const char *topic, const char *format, ...);

#define fine(...)	print_finding("ok", __VA_ARGS__)
#define unknown(...)	print_finding("unknown", __VA_ARGS__)
#define problem(...)	print_finding("PROBLEM", __VA_ARGS__)

/*
 * Say what to do about a problem. Only the first advice is kept, as later problems may
 * follow from the first. Returns false, so that a check can end with it.
 */
PRINTF_LIKE(1, 2) bool advise(const char *format, ...);

/* False if there has been no advice. */
bool print_next_step(void);

#endif
