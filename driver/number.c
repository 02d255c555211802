// SPDX-License-Identifier: GPL-2.0-only
/* The N of /dev/lcdN: the one that an alias gives, or else the lowest that is free. */
#include <linux/device.h>
#include <linux/idr.h>
#include <linux/of.h>
#include <linux/platform_device.h>

#include "auxlcd.h"
#include "number.h"

static DEFINE_IDA(auxlcd_numbers);

/*
 * The result holds no reference, and is only for comparing. of_alias_get_id() would
 * miss the aliases of overlays that were applied after boot.
 */
static const struct device_node *auxlcd_aliased_node(int number)
{
	struct device_node *node;
	char alias[16];

	snprintf(alias, sizeof(alias), "lcd%d", number);
	node = of_find_node_by_path(alias);
	of_node_put(node);

	return node;
}

static int auxlcd_claim_number(int number)
{
	return ida_alloc_range(&auxlcd_numbers, number, number, GFP_KERNEL);
}

/* Claim the lowest free number whose alias is for @node; with NULL, that has no alias. */
static int auxlcd_claim_aliased(const struct device_node *node)
{
	int number, ret;

	for (number = 0; number < AUXLCD_MAX_DISPLAYS; number++) {
		if (auxlcd_aliased_node(number) != node)
			continue;

		ret = auxlcd_claim_number(number);
		if (ret != -ENOSPC)
			return ret;
	}

	return -ENOSPC;
}

static int auxlcd_choose_number(struct device *dev)
{
	int id = to_platform_device(dev)->id;
	int number;

	/* With no device tree there are no aliases, and whoever made the device chooses. */
	if (!dev_of_node(dev) && id >= 0) {
		number = auxlcd_claim_number(id);
		return number == -ENOSPC ? -EBUSY : number;
	}

	number = auxlcd_claim_aliased(dev_of_node(dev));
	if (number == -ENOSPC)
		number = auxlcd_claim_aliased(NULL);

	return number;
}

static void auxlcd_free_number(void *data)
{
	struct auxlcd *lcd = data;

	ida_free(&auxlcd_numbers, lcd->number);
}

/* The LED needs the name, and is registered before the character device. */
int auxlcd_reserve_number(struct auxlcd *lcd)
{
	lcd->number = auxlcd_choose_number(lcd->dev);
	if (lcd->number < 0)
		return dev_err_probe(lcd->dev, lcd->number, "cannot get a display number\n");

	if (lcd->number)
		snprintf(lcd->name, sizeof(lcd->name), "lcd%d", lcd->number);
	else
		strscpy(lcd->name, "lcd", sizeof(lcd->name));

	return devm_add_action_or_reset(lcd->dev, auxlcd_free_number, lcd);
}
