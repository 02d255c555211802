// SPDX-License-Identifier: GPL-2.0-only
/* The options that choose a display. */

#include <stdio.h>
#include <stdlib.h>

#include "base/base.h"
#include "commands/options/options.h"
#include "display/direct-pins.h"

const struct option_spec opt_device = {
	'd', "--device", "PATH", "use this display; - is standard output"
};
const struct option_spec opt_size = {
	's', "--size", "COLSxROWS", "the size for --device - and --gpio (16x2)"
};
const struct option_spec opt_gpio = {
	0, "--gpio", "CHIP", "drive the panel directly, without the driver"
};
const struct option_spec opt_pins = {
	0, "--pins", "LIST", "with --gpio: rs=20,en=21,d4=6,d5=13,d6=19,d7=26"
};
const struct option_spec opt_rom = {
	0, "--rom", "NAME", "with --gpio: the panel's character ROM (a00)"
};
const struct option_spec opt_timing = {
	0, "--timing", "NAME", "with --gpio: standard, fast, slow or ws0010"
};
const struct option_spec opt_split_row = {
	0, "--split-row", NULL, "with --gpio: a 16x1 that is wired as 8x2"
};
const struct option_spec opt_hold = {
	0, "--hold", NULL, "with --gpio: keep the lines until Ctrl-C"
};

void display_check_options(const struct args *args)
{
	if (option(args, &opt_gpio))
		options_refuse(args, OPTIONS(&opt_device), "--gpio cannot go with");
	else
		options_refuse(args, OPTIONS(&opt_pins, &opt_rom, &opt_timing, &opt_split_row,
					     &opt_hold), "--gpio CHIP is needed for");
	if (option(args, &opt_gpio) && !option(args, &opt_pins))
		fail_usage("--gpio needs --pins, as in --pins " EXAMPLE_PINS);
}

static struct auxlcd_geometry parse_size(const char *size)
{
	struct auxlcd_geometry geometry = { .chips = 1 };
	int length = 0;

	if (sscanf(size, "%2u%*1[xX]%1u%n", &geometry.columns, &geometry.rows, &length) != 2 ||
	    size[length])
		fail_usage("--size takes columns and rows, as in 16x2, not '%s'", size);
	if (geometry.rows == 4 && geometry.columns > 20)
		geometry.chips = 2;
	if (auxlcd_geometry_complete(&geometry))
		fail_usage("no display is %s; they run from 8x1 to 40x4, columns first", size);
	return geometry;
}

const char *named_device(const struct args *args)
{
	const char *path = option(args, &opt_device);

	if (path)
		return path;
	path = getenv("AUXLCD_DEVICE");
	if (path && *path)
		return path;
	return NULL;
}

struct display *open_display(const struct args *args)
{
	const char *size = option(args, &opt_size);
	const struct display_config config = {
		.path = named_device(args),
		.geometry = parse_size(size ?: "16x2"),
		.size_given = size,
		.direct = {
			.chip = option(args, &opt_gpio),
			.pins = option(args, &opt_pins),
			.rom = option(args, &opt_rom),
			.timing = option(args, &opt_timing),
			.split_row = option(args, &opt_split_row),
		},
	};

	return display_open(&config);
}
