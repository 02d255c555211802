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

#include "core/sharing/sharing.h"
#include "outputs/outputs.h"
#include "worker/worker.h"

struct i2c_client;
struct pid;

#define AUXLCD_REFRESH_MS_MIN	100
#define AUXLCD_REFRESH_MS_MAX	(24 * 60 * 60 * 1000)
#define AUXLCD_HALT_TEXT_MAX	160

/**
 * struct auxlcd - a display
 * @ref: held by the bound device and by each open file
 * @dev: the platform device, valid until @gone
 * @number: N in /dev/lcdN
 * @name: "lcd" or "lcdN"
 * @misc: the character device
 * @changed: woken when the text on top, a client's state or @gone changes
 * @lock: protects the members from here to @gone; never held across bus traffic
 * @term: the screen that all files share
 * @layers: the screens and lights that open files have put over it, and those files' parsers
 * @custom_roms: the last two custom ROMs, as the worker may still paint with the older
 * @slots: how the worker had shared out the glyph slots when it took its last frame
 * @halt_text: what to show at halt and power-off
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

	struct mutex lock;	/* protects from term to gone */
	struct auxlcd_term term;
	struct auxlcd_layers layers;
	struct auxlcd_custom_rom *custom_roms[2];
	struct auxlcd_charset slots;
	char halt_text[AUXLCD_HALT_TEXT_MAX + 1];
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

/* layers.c. The first four need the display's lock, and the others take it. */
const struct auxlcd_screen *auxlcd_shown(struct auxlcd *lcd);
struct pid *auxlcd_top_holder(struct auxlcd *lcd);
void auxlcd_publish(struct auxlcd *lcd, const struct auxlcd_news *news);
void auxlcd_edited(struct auxlcd *lcd);
int auxlcd_take_screen(struct auxlcd *lcd, struct auxlcd_client *client, unsigned int request,
		       bool may_sleep);
int auxlcd_end_top_screen(struct auxlcd *lcd);
void auxlcd_remove_client(struct auxlcd *lcd, struct auxlcd_client *client);
void auxlcd_mark_gone(struct auxlcd *lcd);

/* halt.c */
int auxlcd_halt_probe(struct auxlcd *lcd);
int auxlcd_set_halt_text(struct auxlcd *lcd, const char *text, size_t length);
bool auxlcd_show_halt_text(struct auxlcd *lcd);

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

/* sysfs-panel.c */
extern const struct attribute_group auxlcd_panel_group;

/* sysfs-rom.c */
extern const struct attribute_group auxlcd_rom_group;

/* sysfs.c */
extern const struct attribute_group *auxlcd_groups[];

/* queries.c */
int auxlcd_get_status(struct auxlcd *lcd, const struct auxlcd_client *client,
		      struct auxlcd_status __user *user);
int auxlcd_get_rom_table(struct auxlcd *lcd, struct auxlcd_rom_text __user *user);
int auxlcd_get_picture(struct auxlcd *lcd, struct auxlcd_picture __user *user);

/* chardev.c */
int auxlcd_chardev_register(struct auxlcd *lcd);

#endif
