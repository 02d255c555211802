// SPDX-License-Identifier: GPL-2.0-only
/* The kinds of Raspberry Pi. */

#include <fnmatch.h>
#include <stdio.h>
#include <strings.h>

#include "base/base.h"
#include "setup/pi/pi.h"

#define TREE		"sys/firmware/devicetree/base"
#define MODULE_GPIOS	GPIOS(0, 45)

/* The first Pi has 26 pins. There GPIO 6 resets the network chip, and 21 is on rev 1 only. */
#define NOT_ON_26_PINS	(GPIOS(5, 6) | GPIOS(12, 13) | GPIO(16) | GPIOS(19, 21) | GPIO(26))

/* The first match counts, so the longer names come first. */
static const struct model models[] = {
	{ "pi500", "500*", "pi5", BIT(0x19), HEADER_GPIOS, 0 },
	{ "pi5", "5*", NULL, BIT(0x17), HEADER_GPIOS, 0 },
	{ "pi400", "400*", "pi4", BIT(0x13), HEADER_GPIOS, 0 },
	{ "pi4", "4*", NULL, BIT(0x11), HEADER_GPIOS, 0 },
	{ "pi3+", "3 Model [AB]@(+| Plus)*", "pi3", BIT(0x0d) | BIT(0x0e), HEADER_GPIOS, 0 },
	{ "pi3", "3*", NULL, BIT(0x08), HEADER_GPIOS, 0 },
	{ "pi2", "2*", NULL, BIT(0x04), HEADER_GPIOS, 0 },
	{ "pi1", "Model [AB]!(+*| Plus*)", NULL, BIT(0x00) | BIT(0x01), GPIOS(0, 31), NOT_ON_26_PINS },
	{ "pi1", "Model*", "pi1", BIT(0x02) | BIT(0x03), HEADER_GPIOS, 0 },
	{ "pi02", "Zero 2*", "pi0w", BIT(0x12), HEADER_GPIOS, 0 },
	{ "pi0w", "Zero W*", "pi0", BIT(0x0c), HEADER_GPIOS, 0 },
	{ "pi0", "Zero*", NULL, BIT(0x09), HEADER_GPIOS, 0 },
	{ "cm5", "Compute Module 5*", "pi5", BIT(0x18) | BIT(0x1a), HEADER_GPIOS, 0 },
	{ "cm4s", "Compute Module 4S*", "pi4", BIT(0x15), MODULE_GPIOS, 0 },
	{ "cm4", "Compute Module 4*", "pi4", BIT(0x14), HEADER_GPIOS, 0 },
	{ "cm3+", "Compute Module 3@(+| Plus)*", "pi3+", BIT(0x10), MODULE_GPIOS, 0 },
	{ "cm3", "Compute Module 3*", "pi3", BIT(0x0a), MODULE_GPIOS, 0 },
	{ "cm0", "Compute Module 0*", "pi02", BIT(0x1b), HEADER_GPIOS, 0 },
	{ "cm1", "Compute Module*", "pi1", BIT(0x06), MODULE_GPIOS, 0 },
	{ }
};

const struct model *model_find(const char *filter)
{
	for (const struct model *model = models; filter && model->filter; model++)
		if (!strcasecmp(filter, model->filter))
			return model;

	return NULL;
}

const struct model *model_of_system(const char *root)
{
	char line[80], product[64];
	int found;

	read_line(root, TREE "/model", line, sizeof(line));
	found = sscanf(line, "Raspberry Pi %63[^\n]", product);

	for (const struct model *model = models; found == 1 && model->filter; model++)
		if (!fnmatch(model->product, product, FNM_EXTMATCH))
			return model;

	return NULL;
}

bool is_other_board(const char *root)
{
	char model[80];

	if (!read_line(root, TREE "/model", model, sizeof(model)))
		return false;

	/* Only a Pi's tree has this label. */
	return !strstr(model, "Raspberry Pi") && !file_exists("%s/" TREE "/__symbols__/i2c_arm", root);
}

bool model_obeys(const struct model *model, const struct model *section)
{
	while (model && model != section)
		model = model_find(model->family);

	return model;
}

int gpio_at_position(long position)
{
	static const int gpios[] = {
		-1, -1, 2, -1, 3, -1, 4, 14, -1, 15, 17, 18, 27, -1, 22, 23, -1, 24, 10, -1,
		9, 25, 11, 8, -1, 7, 0, 1, 5, -1, 6, 12, 13, -1, 19, 16, 26, 20, -1, 21,
	};

	return position >= 1 && position <= (long)ARRAY_SIZE(gpios) ? gpios[position - 1] : -1;
}
