// SPDX-License-Identifier: GPL-2.0-only
/* /sys/kernel/config/auxlcd: a directory for each display that no device tree describes. */
#include <linux/configfs.h>
#include <linux/ctype.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/kstrtox.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../number.h"
#include "attach.h"

/**
 * struct auxlcd_entry - one directory
 * @item: the configfs item
 * @number: the directory's name, which is the display's number
 * @lock: protects the members below
 * @gpio_chip_text: as written to the attribute
 * @i2c_device_text: as written to the attribute
 * @i2c_properties_text: as written to the attribute
 * @properties_text: as written to the attribute
 * @i2c: the I2C device that was made from @i2c_device_text and @i2c_properties_text
 * @display: the display that was made from the other texts
 *
 * The display borrows the texts, so they cannot be changed while it exists.
 */
struct auxlcd_entry {
	struct config_item item;
	u8 number;
	struct mutex lock;	/* protects the texts and the devices */
	char gpio_chip_text[64];
	char i2c_device_text[64];
	char i2c_properties_text[512];
	char properties_text[1024];
	struct auxlcd_i2c_device i2c;
	struct auxlcd_display display;
};

static struct auxlcd_entry *to_entry(struct config_item *item)
{
	return container_of(item, struct auxlcd_entry, item);
}

static void auxlcd_detach(struct auxlcd_entry *entry)
{
	auxlcd_display_remove(&entry->display);
	if (IS_ENABLED(CONFIG_I2C))
		auxlcd_i2c_device_remove(&entry->i2c);
}

static int auxlcd_attach(struct auxlcd_entry *entry)
{
	struct auxlcd_source source = {
		.properties = entry->properties_text,
		.chip = entry->gpio_chip_text,
	};
	int ret;

	if (*entry->i2c_device_text) {
		if (!IS_ENABLED(CONFIG_I2C))
			return -ENODEV;

		ret = auxlcd_i2c_device_add(&entry->i2c, entry->i2c_device_text,
					    entry->i2c_properties_text);
		if (ret)
			return ret;

		if (!*entry->gpio_chip_text) {
			source.controller = &entry->i2c.client->dev;
			source.controller_node = entry->i2c.node;
		}
	}

	ret = auxlcd_display_add(&entry->display, entry->number, &source);
	if (ret)
		auxlcd_detach(entry);

	return ret;
}

static ssize_t auxlcd_text_show(struct auxlcd_entry *entry, const char *text, char *page)
{
	ssize_t length;

	mutex_lock(&entry->lock);
	length = sprintf(page, "%s\n", text);
	mutex_unlock(&entry->lock);

	return length;
}

static ssize_t auxlcd_text_store(struct auxlcd_entry *entry, char *text, size_t size,
				 const char *page, size_t count)
{
	size_t length = strnlen(page, count);
	ssize_t ret = count;

	while (length && isspace(page[length - 1]))
		length--;
	if (length >= size)
		return -E2BIG;

	mutex_lock(&entry->lock);
	if (entry->display.pdev)
		ret = -EBUSY;
	else
		memcpy_and_pad(text, size, page, length, '\0');
	mutex_unlock(&entry->lock);

	return ret;
}

#define AUXLCD_TEXT_ATTR(name)								\
static ssize_t auxlcd_##name##_show(struct config_item *item, char *page)		\
{											\
	struct auxlcd_entry *entry = to_entry(item);					\
											\
	return auxlcd_text_show(entry, entry->name##_text, page);			\
}											\
static ssize_t auxlcd_##name##_store(struct config_item *item, const char *page,	\
				     size_t count)					\
{											\
	struct auxlcd_entry *entry = to_entry(item);					\
											\
	return auxlcd_text_store(entry, entry->name##_text, sizeof(entry->name##_text),	\
				 page, count);						\
}											\
CONFIGFS_ATTR(auxlcd_, name)

AUXLCD_TEXT_ATTR(gpio_chip);
AUXLCD_TEXT_ATTR(i2c_device);
AUXLCD_TEXT_ATTR(i2c_properties);
AUXLCD_TEXT_ATTR(properties);

static ssize_t auxlcd_live_show(struct config_item *item, char *page)
{
	struct auxlcd_entry *entry = to_entry(item);
	bool live;

	mutex_lock(&entry->lock);
	live = entry->display.pdev;
	mutex_unlock(&entry->lock);

	return sprintf(page, "%d\n", live);
}

static ssize_t auxlcd_live_store(struct config_item *item, const char *page, size_t count)
{
	struct auxlcd_entry *entry = to_entry(item);
	bool live;
	int ret;

	ret = kstrtobool(page, &live);
	if (ret)
		return ret;

	mutex_lock(&entry->lock);
	if (!live)
		auxlcd_detach(entry);
	else if (!entry->display.pdev)
		ret = auxlcd_attach(entry);
	mutex_unlock(&entry->lock);
	if (ret)
		return ret;

	return count;
}
CONFIGFS_ATTR(auxlcd_, live);

static struct configfs_attribute *auxlcd_attrs[] = {
	&auxlcd_attr_gpio_chip,
	&auxlcd_attr_i2c_device,
	&auxlcd_attr_i2c_properties,
	&auxlcd_attr_properties,
	&auxlcd_attr_live,
	NULL
};

static void auxlcd_entry_release(struct config_item *item)
{
	struct auxlcd_entry *entry = to_entry(item);

	mutex_destroy(&entry->lock);
	kfree(entry);
}

static struct configfs_item_operations auxlcd_item_ops = {
	.release = auxlcd_entry_release,
};

static const struct config_item_type auxlcd_item_type = {
	.ct_owner = THIS_MODULE,
	.ct_item_ops = &auxlcd_item_ops,
	.ct_attrs = auxlcd_attrs,
};

static struct config_item *auxlcd_make_item(struct config_group *group, const char *name)
{
	struct auxlcd_entry *entry;
	unsigned int number;
	char canonical[4];

	if (kstrtouint(name, 10, &number))
		return ERR_PTR(-EINVAL);
	if (number >= AUXLCD_MAX_DISPLAYS)
		return ERR_PTR(-ERANGE);

	/* Refuse "01" and "+1", or two directories could describe one display. */
	snprintf(canonical, sizeof(canonical), "%u", number);
	if (strcmp(name, canonical))
		return ERR_PTR(-EINVAL);

	entry = kzalloc(sizeof(*entry), GFP_KERNEL);
	if (!entry)
		return ERR_PTR(-ENOMEM);

	entry->number = number;
	mutex_init(&entry->lock);
	config_item_init_type_name(&entry->item, name, &auxlcd_item_type);

	return &entry->item;
}

/* No lock is needed: configfs has waited for running stores, and allows no new ones. */
static void auxlcd_drop_item(struct config_group *group, struct config_item *item)
{
	auxlcd_detach(to_entry(item));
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
