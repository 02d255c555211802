// SPDX-License-Identifier: GPL-2.0-only
/* The attributes that say which character ROM the panel has. */
#include <linux/device.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../auxlcd.h"
#include "../core/charset/charset.h"
#include "sysfs.h"

static ssize_t rom_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = to_auxlcd(dev);
	const char *name;

	mutex_lock(&lcd->lock);
	name = auxlcd_screen_rom_name(&lcd->term.screen);
	mutex_unlock(&lcd->lock);

	return sysfs_emit(buf, "%s\n", name);
}

static ssize_t rom_store(struct device *dev, struct device_attribute *attr,
			 const char *buf, size_t count)
{
	int rom = sysfs_match_string(auxlcd_rom_names, buf);
	struct auxlcd *lcd = to_auxlcd(dev);
	struct auxlcd_screen *screen = &lcd->term.screen;
	int ret = 0;

	mutex_lock(&lcd->lock);
	if (rom >= 0) {
		screen->rom = rom;
		screen->custom_rom = NULL;
	} else if (!screen->custom_rom || !sysfs_streq(buf, AUXLCD_CUSTOM_ROM_NAME)) {
		ret = -EINVAL;
	}
	mutex_unlock(&lcd->lock);
	if (ret)
		return ret;

	return auxlcd_finish_store(lcd, AUXLCD_JOB_SCREEN, count);
}
static DEVICE_ATTR_RW(rom);

static ssize_t rom_table_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = to_auxlcd(dev);
	size_t length;

	BUILD_BUG_ON(AUXLCD_CUSTOM_ROM_TEXT_MAX > PAGE_SIZE);

	mutex_lock(&lcd->lock);
	length = auxlcd_rom_text(&lcd->term.screen, buf);
	mutex_unlock(&lcd->lock);

	return length;
}

/*
 * Put @rom in use. The worker may still paint with an older table, so there are two
 * buffers, and @rom takes the one that the worker's frame does not point to.
 */
static void auxlcd_use_custom_rom(struct auxlcd *lcd, struct auxlcd_custom_rom *rom)
{
	struct auxlcd_custom_rom **buffer = &lcd->custom_roms[0];

	/* The worker copies its frame under this lock. */
	mutex_lock(&lcd->lock);
	if (*buffer && lcd->worker.update.frame.custom_rom == &(*buffer)->table)
		buffer = &lcd->custom_roms[1];
	kfree(*buffer);
	*buffer = rom;
	lcd->term.screen.custom_rom = &rom->table;
	mutex_unlock(&lcd->lock);
}

static ssize_t rom_table_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	struct auxlcd *lcd = to_auxlcd(dev);
	struct auxlcd_custom_rom *rom;

	/* sysfs cuts a longer write short, and the first part might parse. */
	if (count >= AUXLCD_CUSTOM_ROM_TEXT_MAX)
		return -E2BIG;

	rom = kmalloc(sizeof(*rom), GFP_KERNEL);
	if (!rom)
		return -ENOMEM;

	if (strlen(buf) != count || !auxlcd_custom_rom_parse(rom, buf)) {
		kfree(rom);
		return -EINVAL;
	}
	auxlcd_use_custom_rom(lcd, rom);

	return auxlcd_finish_store(lcd, AUXLCD_JOB_SCREEN, count);
}
static DEVICE_ATTR_RW(rom_table);

static ssize_t free_slots_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = to_auxlcd(dev);
	unsigned int slots;

	mutex_lock(&lcd->lock);
	slots = auxlcd_charset_free_slots(&lcd->term.screen);
	mutex_unlock(&lcd->lock);

	return sysfs_emit(buf, "%u\n", slots);
}
static DEVICE_ATTR_RO(free_slots);

static struct attribute *auxlcd_rom_attrs[] = {
	&dev_attr_rom.attr,
	&dev_attr_rom_table.attr,
	&dev_attr_free_slots.attr,
	NULL
};

const struct attribute_group auxlcd_rom_group = {
	.attrs = auxlcd_rom_attrs,
};
