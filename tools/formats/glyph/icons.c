// SPDX-License-Identifier: GPL-2.0-only
/* The glyphs that lcdctl knows by name. */

#include <stdio.h>

#include "core/types.h"
#include "formats/glyph/glyph.h"

#define BATTERY_0	"0e1b111111111f00 "
#define BATTERY_1	"0e1b1111111f1f00 "
#define BATTERY_2	"0e1b11111f1f1f00 "
#define BATTERY_3	"0e1b111f1f1f1f00 "
#define BATTERY_4	"0e1b1f1f1f1f1f00 "
#define BATTERY_5	"0e1f1f1f1f1f1f00 "

static const struct {
	const char *name;
	const char *frames;
} icons[] = {
	{ "bell",	 "040e0e0e1f000400" },
	{ "heart",	 "000a1f1f0e040000" },
	{ "check",	 "0000010214080000" },
	{ "cross",	 "00110a040a110000" },
	{ "clock",	 "000e1517110e0000" },
	{ "lock",	 "0e11111f1b1b1f00" },
	{ "note",	 "04060505041c1c00" },
	{ "play",	 "10181c1e1c181000" },
	{ "pause",	 "001b1b1b1b1b0000" },
	{ "thermometer", "040a0a0a0e1f1f0e" },
	{ "battery-0",	 BATTERY_0 },
	{ "battery-1",	 BATTERY_1 },
	{ "battery-2",	 BATTERY_2 },
	{ "battery-3",	 BATTERY_3 },
	{ "battery-4",	 BATTERY_4 },
	{ "battery-5",	 BATTERY_5 },
	{ "signal-0",	 "0000000000001500" },
	{ "signal-1",	 "0000000000101500" },
	{ "signal-2",	 "0000000404141500" },
	{ "signal-3",	 "0101010505151500" },
	{ "charging",	 BATTERY_0 BATTERY_1 BATTERY_2 BATTERY_3 BATTERY_4 BATTERY_5 },
	{ "spinner",	 "0004040404040000 0001020408100000 0000001f00000000 0010080402010000" },
};

const char *icon_find(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(icons); i++)
		if (!strcmp(name, icons[i].name))
			return icons[i].frames;
	return NULL;
}

void icon_list(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(icons); i++)
		puts(icons[i].name);
}
