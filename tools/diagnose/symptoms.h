/* SPDX-License-Identifier: GPL-2.0-only */
/* Faults that only someone who sees the panel can find, and their cures. */
#ifndef LCDCTL_SYMPTOMS_H
#define LCDCTL_SYMPTOMS_H

#include <stdio.h>

#include "diagnose/nodes.h"
#include "display/display.h"

/*
 * These word a step, such as "run 'sudo lcdctl setup ...'", which is valid until the next call.
 * They give the display other parameters; make it a module; or name the make of its light.
 */
const char *setup_step(const struct node *node, const char *words);
const char *module_step(const struct node *node);
const char *light_step(const struct node *node);

/* Whether it is driven as a backpack, at the address of the modules with I2C inside. */
bool may_be_a_module(const struct node *node);

/* A line for each thing that this kind of display may show. @node is NULL in direct mode. */
void print_symptoms(FILE *out, const struct node *node, const struct display *display);

#endif
