// SPDX-License-Identifier: GPL-2.0-only
/* Making and removing displays at run time, through auxlcd-attach.ko. */

#include <fcntl.h>
#include <signal.h>
#include <sys/file.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/base.h"
#include "setup/attach/attach.h"

#define LOCK_FILE	RUN_DIRECTORY "/lock"

/* The one with the new display's number, and the one at its address. */
#define MOST_REPLACED	2

void attach_require_root(void)
{
	if (geteuid())
		fail("only root can attach or detach a display; run this with sudo");
}

bool is_attached(int number)
{
	return file_exists(ATTACHED_DIRECTORY "/%d", number);
}

static bool is_running(int number)
{
	return file_exists(OUR_DRIVER "/auxlcd.%d", number);
}

static void load_modules(void)
{
	require_module("auxlcd", OUR_DRIVER);
	require_module("auxlcd-attach", "/sys/module/auxlcd_attach");
	/* If this fails because systemd was quicker, the directory is there all the same. */
	if (access(ATTACHED_DIRECTORY, F_OK))
		mount("configfs", "/sys/kernel/config", "configfs", MS_NOSUID | MS_NODEV | MS_NOEXEC, "");
}

/* Keep other runs of lcdctl out, until the result is closed. Only root can open the file. */
static int take_lock(void)
{
	int fd;

	mkdir(RUN_DIRECTORY, 0755);
	fd = open(LOCK_FILE, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
	if (fd < 0 || flock(fd, LOCK_EX))
		fail("cannot lock " LOCK_FILE ": %m");
	return fd;
}

bool detach(int number)
{
	bool removed;
	int lock;

	attach_require_root();
	if (!is_attached(number))
		return false;
	lock = take_lock();
	removed = item_remove(number);
	close(lock);
	return removed;
}

void attachment_check(const struct attachment *attachment)
{
	struct wiring wiring = attachment->wiring;
	struct board chip = pi_header;
	struct host host;

	host_require(&host, wiring.overlay, attachment->host);
	if (wiring.value[I2C_PATH])
		fail_usage("i2c-path is for the overlay; name the bus with --i2c");
	/* The kernel lets no module say which PWM a device without a firmware node has. */
	for_each_param(param, PWM_BL, CONTRAST_INVERTED)
		if (wiring.value[param] && wiring.overlay == OVERLAY_GPIO)
			fail_usage("%s: only a device tree can give a display a PWM; use 'lcdctl setup'",
				   params[param].name);

	if (wiring.overlay == OVERLAY_GPIO) {
		chip.lines = host.lines;
		wiring.board = &chip;
		for_each_pin(pin)
			if (!wiring.value[pin] && wiring_number(&wiring, pin) >= chip.lines)
				fail_usage("give %s: its default, %ld, is for a Raspberry Pi, and %s has %d lines",
					   params[pin].name, wiring_number(&wiring, pin), host.device,
					   chip.lines);
	}
	wiring_check(&wiring);
}

/* Whether the item of that number has the texts of @wanted, and its display runs. */
static bool runs_as(int number, const struct item *wanted)
{
	struct item item;

	return item_read(&item, number) && is_running(number) && item_matches(&item, wanted);
}

bool is_attached_as(const struct attachment *attachment)
{
	struct host host;
	struct item item;

	if (!attachment->host || !host_find(&host, attachment->wiring.overlay, attachment->host))
		return false;
	item_describe(&item, &attachment->wiring, &host);
	return runs_as(attachment->number, &item);
}

/* Whether lcdctl made @item. Its host may have gone, so only the properties are compared. */
static bool is_ours(const struct item *item)
{
	struct attachment record;
	struct item recorded;

	if (!attachment_load_running(&record, item->number))
		return false;
	item_describe(&recorded, &record.wiring, &(struct host){ });
	return !strcmp(recorded.text[ITEM_PROPERTIES], item->text[ITEM_PROPERTIES]);
}

/* Free the numbers of our displays whose bus or chip has gone, and @wanted's if it is such. */
static void remove_unplugged(int wanted)
{
	struct item item;

	for (int number = 0; number < DISPLAYS_MAX; number++) {
		if (!item_is_live(number) || is_running(number))
			continue;
		if (number == wanted || (item_read(&item, number) && is_ours(&item)))
			item_remove(number);
	}
}

/* An I2C device is described by its bus, its address and last its name. */
static bool same_address(const struct item *one, const struct item *other)
{
	const char *device = one->text[ITEM_DEVICE], *name = strrchr(device, ' ');

	return name && !strncmp(device, other->text[ITEM_DEVICE], name + 1 - device);
}

/* Fill in the running displays that @new takes the place of, and return how many, or -1. */
static int find_replaced(const struct attachment *attachment, const struct item *new,
			 struct item replaced[MOST_REPLACED])
{
	struct item old;
	int count = 0;

	for (int number = 0; number < DISPLAYS_MAX && count < MOST_REPLACED; number++) {
		bool clash;

		if (!is_running(number) || !item_read(&old, number))
			continue;
		clash = same_address(new, &old);
		if (attachment->replace && (number == attachment->number || (clash && is_ours(&old)))) {
			replaced[count++] = old;
		} else if (clash) {
			warning("the address is taken: /dev/%s is attached there; 'lcdctl detach' removes it",
				display_name(number));
			return -1;
		}
	}
	return count;
}

/* Whether its address or its lines are free. If not, say who has them. */
static bool is_free(const struct wiring *wiring, const struct host *host)
{
	long address = wiring_number(wiring, ADDR);
	char name[I2C_NAME_ROOM];

	if (wiring->overlay == OVERLAY_I2C) {
		if (!i2c_device_name(host->number, address, name))
			return true;
		warning("address %#lx on bus %d is taken by '%s'; give another with addr=", address,
			host->number, name);
		return false;
	}

	for_each_pin(pin) {
		long line = wiring_number(wiring, pin);
		const char *holder = line < 0 ? NULL : host_line_holder(host, line);

		if (holder) {
			warning("%s=%ld is busy: '%s' holds that line of %s", params[pin].name, line,
				holder, host->device);
			return false;
		}
	}
	return true;
}

static bool number_is_free(int number)
{
	return !display_exists(number) && !is_attached(number);
}

/* -1 after a warning. A saved display keeps its number, also while it is unplugged. */
static int choose_number(const struct attachment *attachment)
{
	int number = attachment->number;

	if (number >= 0 && display_exists(number)) {
		warning("there is a /dev/%s already", display_name(number));
		return -1;
	}
	if (number >= 0)
		return number;

	number = attachment_find_saved(attachment);
	if (number >= 0 && number_is_free(number))
		return number;
	for (number = 0; number < DISPLAYS_MAX; number++)
		if (number_is_free(number) && !attachment_is_saved(number))
			return number;
	warning("there are %d displays already", DISPLAYS_MAX);
	return -1;
}

static bool create(const struct attachment *attachment, const struct host *host, struct item *item)
{
	if (!is_free(&attachment->wiring, host))
		return false;
	item->number = choose_number(attachment);
	if (item->number < 0)
		return false;
	remove_plain_file(item->number);
	return item_create(item);
}

/* Set @item's number. If it is refused, the displays that it was to replace come back. */
static enum attach_result attach_item(const struct attachment *attachment, const struct host *host,
				      struct item *item)
{
	struct item replaced[MOST_REPLACED];
	int count;

	for (int number = 0; number < DISPLAYS_MAX; number++) {
		if ((attachment->number < 0 || attachment->number == number) && runs_as(number, item)) {
			item->number = number;
			remove_plain_file(number);
			return ATTACH_WAS_THERE;
		}
	}

	remove_unplugged(attachment->number);
	count = find_replaced(attachment, item, replaced);
	if (count < 0)
		return ATTACH_FAILED;
	for (int i = 0; i < count; i++)
		item_remove(replaced[i].number);
	if (create(attachment, host, item))
		return ATTACH_MADE;

	for (int i = 0; i < count; i++)
		item_create(&replaced[i]);
	return ATTACH_FAILED;
}

enum attach_result attach(struct attachment *attachment)
{
	const struct wiring *wiring = &attachment->wiring;
	enum attach_result result;
	sigset_t all, before;
	struct host host;
	struct item item;
	int lock;

	attach_require_root();
	attachment_check(attachment);
	host_require(&host, wiring->overlay, attachment->host);
	item_describe(&item, wiring, &host);
	if (attachment->number < 0 && wiring_display(wiring))
		attachment->number = wiring_display(wiring);

	load_modules();
	lock = take_lock();
	/* A signal must not leave a display half made, or the old one gone. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	result = attach_item(attachment, &host, &item);
	if (result != ATTACH_FAILED) {
		attachment->number = item.number;
		attachment_record(attachment);
	}
	sigprocmask(SIG_SETMASK, &before, NULL);
	close(lock);
	return result;
}
