/* SPDX-License-Identifier: GPL-2.0-only */
/* What doctor checks. Each prints its findings, and is false if it found a problem. */
#ifndef LCDCTL_CHECKS_H
#define LCDCTL_CHECKS_H

#include "diagnose/nodes.h"
#include "display/display.h"

/* check-driver.c: from the module to a device that we may write to. */
bool check_module(void);
bool check_binding(const struct node *node, bool module_loaded);
bool check_device(const struct node *node);

/* check-display.c: a display that runs. */
void check_display(const struct node *node, const struct display *display);

#endif
