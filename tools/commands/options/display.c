// SPDX-License-Identifier: GPL-2.0-only
/* The options that choose a display. */

#include <stdlib.h>

#include "base/base.h"
#include "commands/options/options.h"
#include "display/direct-pins.h"

struct display_options display_options;

const struct option_spec opt_device = {
	'd', "--device", "PATH", "use this display; - is standard output",
	.text = &display_options.path
};
const struct option_spec opt_size = {
	's', "--size", "COLSxROWS", "the size for --device - and --gpio (16x2)",
	.text = &display_options.size
};
const struct option_spec opt_gpio = {
	0, "--gpio", "CHIP", "drive the panel directly, without the driver",
	.text = &display_options.direct.chip
};
const struct option_spec opt_pins = {
	0, "--pins", "LIST", "with --gpio: rs=20,en=21,d4=6,d5=13,d6=19,d7=26",
	.text = &display_options.direct.pins
};
const struct option_spec opt_rom = {
	0, "--rom", "NAME", "with --gpio: the panel's character ROM (a00)",
	.text = &display_options.direct.rom
};
const struct option_spec opt_timing = {
	0, "--timing", "NAME", "with --gpio: standard, fast, slow or ws0010",
	.text = &display_options.direct.timing
};
const struct option_spec opt_split_row = {
	0, "--split-row", NULL, "with --gpio: a 16x1 that is wired as 8x2",
	.flag = &display_options.direct.split_row
};
const struct option_spec opt_hold = {
	0, "--hold", NULL, "with --gpio: keep the lines until Ctrl-C", .flag = &display_options.hold
};

void display_check_options(void)
{
	if (display_options.direct.chip)
		options_refuse(OPTIONS(&opt_device), "--gpio cannot go with");
	else
		options_refuse(OPTIONS(&opt_pins, &opt_rom, &opt_timing, &opt_split_row, &opt_hold),
			       "--gpio CHIP is needed for");
	if (display_options.direct.chip && !display_options.direct.pins)
		fail_usage("--gpio needs --pins, as in --pins " EXAMPLE_PINS);
}

const char *named_device(void)
{
	const char *path = display_options.path;

	if (path)
		return path;
	path = getenv("AUXLCD_DEVICE");
	if (path && *path)
		return path;
	return NULL;
}

struct display *open_display(void)
{
	const char *size = display_options.size;
	const struct display_config config = {
		.path = named_device(),
		.geometry = parse_size(size ?: "16x2"),
		.size_given = size,
		.direct = display_options.direct,
	};

	return display_open(&config);
}
