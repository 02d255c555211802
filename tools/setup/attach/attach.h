/* SPDX-License-Identifier: GPL-2.0-only */
/* Displays made through configfs, and saved for the next boot. */
#ifndef LCDCTL_ATTACH_H
#define LCDCTL_ATTACH_H

#include <limits.h>

#include "core/types.h"
#include "setup/wiring/wiring.h"

/* /dev/lcdN, by its number. */

#define PLATFORM_DEVICES	"/sys/bus/platform/devices"
#define OUR_DRIVER		"/sys/bus/platform/drivers/auxlcd"

/* As many as the driver has numbers for. */
#define DISPLAYS_MAX	64

/* "lcd" or "lcdN", valid until the next call. */
const char *display_name(int number);

/* The number in such a name, which may be a path, or -1. */
int display_number(const char *name);

/* Whether a driver has made the device. */
bool display_exists(int number);

/* Have the driver send the whole screen again. True if the display exists, but did not answer. */
bool display_fails_repair(int number);

/* Remove, and say so, a plain file that a write made in the device's place. */
void remove_plain_file(int number);

/* hosts.c: a host is the I2C bus or the GPIO chip that a display is attached to. */

#define I2C_DEVICES	"/sys/bus/i2c/devices"
#define I2C_NAME_ROOM	32

/**
 * struct host - a bus or a chip that is there now
 * @device: the kernel's name for it, such as i2c-1 or gpiochip0
 * @number: the number in that
 * @label: what its driver calls it; for a USB bus that changes with each plugging
 * @stable_name: a name that it will also have after a reboot, or in another USB port
 * @lines: how many a chip has
 * @provider: the device that provides a bus
 * @usb_id: that device's vendor, product and any serial number, if it is on USB
 */
struct host {
	char device[32];
	int number;
	char label[64];
	char stable_name[NAME_MAX + 1];
	int lines;
	char provider[64];
	char usb_id[128];
};

/* All buses or all chips, sorted by number, to be freed. */
struct host *hosts_list(enum overlay kind, size_t *count);

/* Name them on standard error. */
void hosts_print(enum overlay kind);

/* Look for one by its number, device, path in /dev, label or stable name. */
bool host_find(struct host *host, enum overlay kind, const char *name);

/* The same, but fail with a list of them if there is no such host. */
void host_require(struct host *host, enum overlay kind, const char *name);

/* Who holds a line of a chip, or NULL; valid until the next call. */
const char *host_line_holder(const struct host *host, unsigned int offset);

/* The label of the GPIO chip behind a Raspberry Pi's header, or NULL on another machine. */
const char *header_chip(void);

/* Whether @wiring is on that header, if it is attached to @host. With NULL, it is an overlay's. */
bool is_on_header(const struct wiring *wiring, const char *host);

/* False if the kernel has no device at that address. */
bool i2c_device_name(int bus, int address, char name[I2C_NAME_ROOM]);

/* saved.c: a display's description, and the files that keep it: over a reboot, or while it runs. */

#define SAVED_DIRECTORY	"/etc/auxlcd/attached"
#define RUN_DIRECTORY	"/run/auxlcd"

/**
 * struct attachment - a display to attach
 * @wiring: its parameters, and the kind of its @host
 * @host: its bus or chip, by any name that host_find() knows
 * @number: N of /dev/lcdN; -1 for the one in @wiring, or else the first that is free
 * @replace: an attached display with that number, or at that address, is removed first
 */
struct attachment {
	struct wiring wiring;
	const char *host;
	int number;
	bool replace;
};

bool attachment_is_saved(int number);

/* False if it is not saved, or, after a warning, if its file is bad. */
bool attachment_load_saved(struct attachment *attachment, int number);
bool attachment_load(struct attachment *attachment, const char *directory, int number);

/* The number of the saved display that is on the same wires, or -1. */
int attachment_find_saved(const struct attachment *attachment);

/* For one that is attached. It changes nothing if that is saved already. */
void attachment_save(const struct attachment *attachment);

/* False if it was not saved. */
bool attachment_forget(int number);

/* Record how a display was started, since the kernel does not know its parameters. */
void attachment_record(const struct attachment *attachment);

/* The latest record since boot. The display may have gone since, or been replaced by hand. */
bool attachment_load_running(struct attachment *attachment, int number);

/* item.c: a display's directory in configfs. See docs/ABI/configfs-auxlcd. */

#define ATTACHED_DIRECTORY	"/sys/kernel/config/auxlcd"

enum item_attribute { ITEM_CHIP, ITEM_DEVICE, ITEM_DEVICE_PROPERTIES, ITEM_PROPERTIES, ITEM_ATTRIBUTES };

/* Its name, and the text of each attribute. */
struct item {
	int number;
	char text[ITEM_ATTRIBUTES][1024];
};

/* Fill in the texts for a display at @host. */
void item_describe(struct item *item, const struct wiring *wiring, const struct host *host);

/* Whether both describe the same display. */
bool item_matches(const struct item *item, const struct item *wanted);

/* These are false if there is no such directory. */
bool item_read(struct item *item, int number);
bool item_is_live(int number);
bool item_remove(int number);

/* Make it, and set it live. False, after a warning, if that failed and nothing is left. */
bool item_create(const struct item *item);

/* attach.c: making and removing displays at run time, through auxlcd-attach.ko. */

enum attach_result { ATTACH_MADE, ATTACH_WAS_THERE, ATTACH_FAILED };

/*
 * Make the display, unless that very one is attached, and set its number. A failure has
 * been reported, and has changed nothing. Bad parameters end the program.
 */
enum attach_result attach(struct attachment *attachment);

/* End the program if the parameters are bad, as attach() does. */
void attachment_check(const struct attachment *attachment);

/* Whether the display of that number runs, and is as @attachment describes it. */
bool is_attached_as(const struct attachment *attachment);

/* Also if its bus or chip has gone since. */
bool is_attached(int number);

/* False if it is not attached. */
bool detach(int number);

/* Fail, unless this is root. */
void attach_require_root(void);

#endif
