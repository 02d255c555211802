/* SPDX-License-Identifier: GPL-2.0-only */
/* The option of the commands that take keys. */
#ifndef LCDCTL_OPTIONS_KEYS_H
#define LCDCTL_OPTIONS_KEYS_H

#include "commands/options/args.h"

extern const struct option_spec opt_input;

#endif
