// SPDX-License-Identifier: GPL-2.0-only
/* The option of the commands that take keys. */

#include "commands/options/keys.h"

const struct option_spec opt_input = {
	0, "--input", "DEVICE", "take keys from this input device, not from those found"
};
