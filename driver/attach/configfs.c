// SPDX-License-Identifier: GPL-2.0-only
/* /sys/kernel/config/auxlcd: a directory for each display that no device tree describes. */
#include <linux/configfs.h>
#include <linux/ctype.h>
#include <linux/err.h>
#include <linux/kstrtox.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "attach.h"

/**
 * struct auxlcd_item - one directory
 * @item: it, in configfs
 * @number: its name, which is the display's number
 * @lock: protects the rest
 * @gpio_chip: as its attribute; these three do not change while the display exists
 * @i2c_device: as its attribute
 * @properties: as its attribute
 * @expander: what @i2c_device describes
 * @display: what the others describe
 */
struct auxlcd_item {
	struct config_item item;
	u8 number;
	struct mutex lock;	/* see above */
	char gpio_chip[64];
	char i2c_device[64];
	char properties[1024];
	struct auxlcd_i2c_device expander;
	struct auxlcd_display display;
};

static struct auxlcd_item *to_auxlcd_item(struct config_item *item)
{
	return container_of(item, struct auxlcd_item, item);
}

static void auxlcd_detach(struct auxlcd_item *own)
{
	auxlcd_display_remove(&own->display);
	if (IS_ENABLED(CONFIG_I2C))
		auxlcd_i2c_device_remove(&own->expander);
}

static int auxlcd_attach(struct auxlcd_item *own)
{
	int ret;

	if (*own->i2c_device) {
		if (!IS_ENABLED(CONFIG_I2C))
			return -ENODEV;

		ret = auxlcd_i2c_device_add(&own->expander, own->i2c_device);
		if (ret)
			return ret;
	}

	ret = auxlcd_display_add(&own->display, own->number, own->gpio_chip, own->properties);
	if (ret)
		auxlcd_detach(own);

	return ret;
}

static ssize_t auxlcd_text_show(struct auxlcd_item *own, const char *text, char *page)
{
	ssize_t length;

	mutex_lock(&own->lock);
	length = sprintf(page, "%s\n", text);
	mutex_unlock(&own->lock);

	return length;
}

static ssize_t auxlcd_text_store(struct auxlcd_item *own, char *text, size_t size,
				 const char *page, size_t count)
{
	size_t length = strnlen(page, count);
	ssize_t ret = count;

	while (length && isspace(page[length - 1]))
		length--;
	if (length >= size)
		return -E2BIG;

	mutex_lock(&own->lock);
	if (own->display.pdev)
		ret = -EBUSY;
	else
		memcpy_and_pad(text, size, page, length, '\0');
	mutex_unlock(&own->lock);

	return ret;
}

static ssize_t auxlcd_gpio_chip_show(struct config_item *item, char *page)
{
	return auxlcd_text_show(to_auxlcd_item(item), to_auxlcd_item(item)->gpio_chip, page);
}

static ssize_t auxlcd_gpio_chip_store(struct config_item *item, const char *page, size_t count)
{
	struct auxlcd_item *own = to_auxlcd_item(item);

	return auxlcd_text_store(own, own->gpio_chip, sizeof(own->gpio_chip), page, count);
}
CONFIGFS_ATTR(auxlcd_, gpio_chip);

static ssize_t auxlcd_i2c_device_show(struct config_item *item, char *page)
{
	return auxlcd_text_show(to_auxlcd_item(item), to_auxlcd_item(item)->i2c_device, page);
}

static ssize_t auxlcd_i2c_device_store(struct config_item *item, const char *page, size_t count)
{
	struct auxlcd_item *own = to_auxlcd_item(item);

	return auxlcd_text_store(own, own->i2c_device, sizeof(own->i2c_device), page, count);
}
CONFIGFS_ATTR(auxlcd_, i2c_device);

static ssize_t auxlcd_properties_show(struct config_item *item, char *page)
{
	return auxlcd_text_show(to_auxlcd_item(item), to_auxlcd_item(item)->properties, page);
}

static ssize_t auxlcd_properties_store(struct config_item *item, const char *page, size_t count)
{
	struct auxlcd_item *own = to_auxlcd_item(item);

	return auxlcd_text_store(own, own->properties, sizeof(own->properties), page, count);
}
CONFIGFS_ATTR(auxlcd_, properties);

static ssize_t auxlcd_live_show(struct config_item *item, char *page)
{
	struct auxlcd_item *own = to_auxlcd_item(item);
	bool live;

	mutex_lock(&own->lock);
	live = own->display.pdev;
	mutex_unlock(&own->lock);

	return sprintf(page, "%d\n", live);
}

static ssize_t auxlcd_live_store(struct config_item *item, const char *page, size_t count)
{
	struct auxlcd_item *own = to_auxlcd_item(item);
	bool live;
	int ret;

	ret = kstrtobool(page, &live);
	if (ret)
		return ret;

	mutex_lock(&own->lock);
	if (!live)
		auxlcd_detach(own);
	else if (!own->display.pdev)
		ret = auxlcd_attach(own);
	mutex_unlock(&own->lock);

	return ret ?: count;
}
CONFIGFS_ATTR(auxlcd_, live);

static struct configfs_attribute *auxlcd_attrs[] = {
	&auxlcd_attr_gpio_chip,
	&auxlcd_attr_i2c_device,
	&auxlcd_attr_properties,
	&auxlcd_attr_live,
	NULL
};

static void auxlcd_item_release(struct config_item *item)
{
	struct auxlcd_item *own = to_auxlcd_item(item);

	mutex_destroy(&own->lock);
	kfree(own);
}

static struct configfs_item_operations auxlcd_item_ops = {
	.release = auxlcd_item_release,
};

static const struct config_item_type auxlcd_item_type = {
	.ct_owner = THIS_MODULE,
	.ct_item_ops = &auxlcd_item_ops,
	.ct_attrs = auxlcd_attrs,
};

static struct config_item *auxlcd_make_item(struct config_group *group, const char *name)
{
	struct auxlcd_item *own;
	char plain[4];
	u8 number;

	/* A number has one spelling, so that two directories cannot mean one display. */
	if (kstrtou8(name, 10, &number))
		return ERR_PTR(-EINVAL);
	snprintf(plain, sizeof(plain), "%u", number);
	if (strcmp(name, plain))
		return ERR_PTR(-EINVAL);

	own = kzalloc(sizeof(*own), GFP_KERNEL);
	if (!own)
		return ERR_PTR(-ENOMEM);

	own->number = number;
	mutex_init(&own->lock);
	config_item_init_type_name(&own->item, name, &auxlcd_item_type);

	return &own->item;
}

/* configfs has waited for every store by now, and lets no more begin. */
static void auxlcd_drop_item(struct config_group *group, struct config_item *item)
{
	auxlcd_detach(to_auxlcd_item(item));
	config_item_put(item);
}

static struct configfs_group_operations auxlcd_group_ops = {
	.make_item = auxlcd_make_item,
	.drop_item = auxlcd_drop_item,
};

static const struct config_item_type auxlcd_group_type = {
	.ct_owner = THIS_MODULE,
	.ct_group_ops = &auxlcd_group_ops,
};

static struct configfs_subsystem auxlcd_subsystem = {
	.su_group.cg_item = {
		.ci_namebuf = AUXLCD_DRIVER,
		.ci_type = &auxlcd_group_type,
	},
	.su_mutex = __MUTEX_INITIALIZER(auxlcd_subsystem.su_mutex),
};

static int __init auxlcd_attach_init(void)
{
	config_group_init(&auxlcd_subsystem.su_group);

	return configfs_register_subsystem(&auxlcd_subsystem);
}
module_init(auxlcd_attach_init);

static void __exit auxlcd_attach_exit(void)
{
	configfs_unregister_subsystem(&auxlcd_subsystem);
}
module_exit(auxlcd_attach_exit);

MODULE_DESCRIPTION("Character LCDs for auxlcd that no device tree describes");
MODULE_LICENSE("GPL");
