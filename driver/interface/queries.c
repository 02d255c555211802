// SPDX-License-Identifier: GPL-2.0-only
/* The ioctls that tell an open file what sysfs tells, for programs that have only the node. */
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "../auxlcd.h"

int auxlcd_get_status(struct auxlcd *lcd, const struct auxlcd_client *client,
		      struct auxlcd_status __user *user)
{
	struct auxlcd_status status = { };

	if (READ_ONCE(lcd->gone))
		return -ENODEV;

	mutex_lock(&lcd->lock);
	auxlcd_status_of_screen(&lcd->layers, client, &status);
	auxlcd_light_status(&lcd->light, &status);
	mutex_unlock(&lcd->lock);

	if (auxlcd_has_contrast(&lcd->contrast)) {
		status.flags |= AUXLCD_STATUS_HAS_CONTRAST;
		status.contrast = READ_ONCE(lcd->contrast.level);
	}

	spin_lock_irq(&lcd->worker.lock);
	status.error = -lcd->worker.error;
	spin_unlock_irq(&lcd->worker.lock);

	return copy_to_user(user, &status, sizeof(status)) ? -EFAULT : 0;
}

int auxlcd_get_rom_table(struct auxlcd *lcd, struct auxlcd_rom_text __user *user)
{
	struct auxlcd_rom_text *table;
	int ret;

	BUILD_BUG_ON(sizeof(table->text) < AUXLCD_CUSTOM_ROM_TEXT_MAX);

	if (READ_ONCE(lcd->gone))
		return -ENODEV;

	table = kzalloc(sizeof(*table), GFP_KERNEL_ACCOUNT);
	if (!table)
		return -ENOMEM;

	mutex_lock(&lcd->lock);
	auxlcd_rom_text(&lcd->term.screen, table->text);
	mutex_unlock(&lcd->lock);

	ret = copy_to_user(user, table, sizeof(*table)) ? -EFAULT : 0;
	kfree(table);

	return ret;
}

int auxlcd_get_picture(struct auxlcd *lcd, struct auxlcd_picture __user *user)
{
	struct auxlcd_picture picture;
	struct auxlcd_charset slots;

	BUILD_BUG_ON(sizeof(picture.codes) < AUXLCD_MAX_VISIBLE);

	if (READ_ONCE(lcd->gone))
		return -ENODEV;

	mutex_lock(&lcd->lock);
	slots = lcd->slots;
	if (auxlcd_layers_concealed(&lcd->layers))
		auxlcd_blank_picture(auxlcd_shown(lcd), &picture);
	else
		auxlcd_take_picture(auxlcd_shown(lcd), &slots, &picture);
	mutex_unlock(&lcd->lock);

	return copy_to_user(user, &picture, sizeof(picture)) ? -EFAULT : 0;
}
