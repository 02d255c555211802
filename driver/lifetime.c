// SPDX-License-Identifier: GPL-2.0-only
/* The memory of a display. Open files outlive the device, so it is counted. */
#include <linux/device.h>
#include <linux/slab.h>

#include "auxlcd.h"

static void auxlcd_release(struct kref *ref)
{
	struct auxlcd *lcd = container_of(ref, struct auxlcd, ref);

	mutex_destroy(&lcd->lock);
	kfree(lcd->custom_roms[0]);
	kfree(lcd->custom_roms[1]);
	kfree(lcd);
}

void auxlcd_put(struct auxlcd *lcd)
{
	kref_put(&lcd->ref, auxlcd_release);
}

static void auxlcd_put_action(void *lcd)
{
	auxlcd_put(lcd);
}

/* The first reference is @dev's, until it is unbound. */
struct auxlcd *auxlcd_alloc(struct device *dev)
{
	struct auxlcd *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);

	if (!lcd)
		return NULL;

	kref_init(&lcd->ref);
	mutex_init(&lcd->lock);
	lcd->layers.shared = &lcd->term;
	init_waitqueue_head(&lcd->changed);
	lcd->dev = dev;
	dev_set_drvdata(dev, lcd);

	if (devm_add_action_or_reset(dev, auxlcd_put_action, lcd))
		return NULL;

	return lcd;
}
