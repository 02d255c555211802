/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One display, as the kernel side of the driver sees it.
 *
 * Everything else only changes state in memory and asks the worker to act on
 * it. The worker alone touches the hardware, and holds no lock while it does.
 * Lock order: an open file's lock, auxlcd.lock, then either of the spinlocks.
 */
#ifndef AUXLCD_H
#define AUXLCD_H

#include <linux/device.h>
#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/wait.h>

#include "core/text/text.h"
#include "outputs/outputs.h"
#include "layers.h"
#include "worker/worker.h"

struct i2c_client;

#define AUXLCD_REFRESH_MS_MIN	100
#define AUXLCD_REFRESH_MS_MAX	(24 * 60 * 60 * 1000)
#define AUXLCD_IDLE_SECONDS_MAX	(24 * 60 * 60)

/**
 * struct auxlcd - a display
 * @ref: held by the bound device and by each open file
 * @dev: the platform device, valid until @gone
 * @number: N in /dev/lcdN
 * @name: "lcd" or "lcdN"
 * @misc: the character device
 * @changed: woken when @changes, @covers or @gone changes
 * @lock: protects the members from here to @gone; never held across bus traffic
 * @term: the screen that all files share
 * @covers: files' own screens, of which the first is shown in its place
 * @custom_roms: an owner's last two tables, as the worker may still paint with the older
 * @announced: what was shown after the last change
 * @changes: how many changes there have been
 * @greeting: the start-up message is still there
 * @gone: the device is unbound or shut down, and files get ENODEV
 * @utf8: new files start in UTF-8; no lock
 * @keep_on_shutdown: leave the text and the light at the end; no lock
 * @client: the controller, if it is on an I2C bus itself; or NULL
 * @supply: its supply, if it is an ST7032
 * @bus: the way to the controller
 * @light: the backlight
 * @contrast: the contrast
 * @worker: the worker
 */
struct auxlcd {
	struct kref ref;
	struct device *dev;
	int number;
	char name[16];
	struct miscdevice misc;
	wait_queue_head_t changed;

	struct mutex lock;	/* see above */
	struct auxlcd_term term;
	struct list_head covers;
	struct auxlcd_custom_rom *custom_roms[2];
	struct auxlcd_screen announced;
	unsigned int changes;
	bool greeting;
	bool gone;

	bool utf8;
	bool keep_on_shutdown;

	struct i2c_client *client;
	struct auxlcd_st7032_supply supply;
	struct auxlcd_bus *bus;
	struct auxlcd_light light;
	struct auxlcd_contrast contrast;
	struct auxlcd_worker worker;
};

/* From the device of /dev/lcd, which has the attributes. */
static inline struct auxlcd *to_auxlcd(struct device *dev)
{
	struct miscdevice *misc = dev_get_drvdata(dev);

	return container_of(misc, struct auxlcd, misc);
}

/* lifetime.c */
struct auxlcd *auxlcd_alloc(struct device *dev);
void auxlcd_put(struct auxlcd *lcd);

/* number.c */
int auxlcd_reserve_number(struct auxlcd *lcd);

/* properties.c */
extern const char *const auxlcd_encodings[2];
extern const char *const auxlcd_shutdown_modes[2];
extern const struct auxlcd_defaults auxlcd_in_tree_defaults;
int auxlcd_read_properties(struct auxlcd *lcd, const struct auxlcd_family *family);
int auxlcd_check_gpio_lists(struct device *dev);
int auxlcd_count_gpios(struct device *dev, const char *name);
int auxlcd_get_gpios(struct device *dev, const char *name, struct gpio_desc **lines, int count);

/* bus/bytes.c */
int auxlcd_byte_bus_probe(struct auxlcd *lcd);

/* bus/wiring.c */
int auxlcd_wiring_probe(struct auxlcd *lcd);

/* sysfs-rom.c */
extern const struct attribute_group auxlcd_rom_group;

/* sysfs.c */
extern const struct attribute_group *auxlcd_groups[];

/* chardev.c */
int auxlcd_chardev_register(struct auxlcd *lcd);

#endif
