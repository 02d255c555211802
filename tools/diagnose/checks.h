/* SPDX-License-Identifier: GPL-2.0-only */
/* What doctor checks. Each prints its findings, and is false if it found a problem. */
#ifndef LCDCTL_CHECKS_H
#define LCDCTL_CHECKS_H

#include "base/fail.h"
#include "diagnose/nodes.h"
#include "display/display.h"

/* findings.c: the lines of the report, and the next step that it ends with. */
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

/* check-driver.c: from the module to a device that we may write to. */
bool check_module(void);
bool check_binding(const struct node *node, bool module_loaded);
bool check_device(const struct node *node);

/* check-display.c: a display that runs. */
void check_display(const struct node *node, const struct display *display);

#endif
