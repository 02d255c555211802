// SPDX-License-Identifier: GPL-2.0-only
/* Making and removing displays at run time, through auxlcd-attach.ko. */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <unistd.h>

#include "attach/attach-place.h"
#include "attach/attach.h"
#include "base/files.h"
#include "base/module.h"

#define TEXT_MAX	1024

enum attribute { GPIO_CHIP, I2C_DEVICE, PROPERTIES, ATTRIBUTES };

static const char *const attribute_names[ATTRIBUTES] = { "gpio_chip", "i2c_device", "properties" };

/* What the kernel is told. */
struct description {
	char text[ATTRIBUTES][TEXT_MAX];
};

void attach_require_root(void)
{
	if (geteuid())
		fail("only root can attach or detach a display; run this with sudo");
}

static char *item_path(char path[PATH_MAX], int number)
{
	return make_path(path, ATTACHED_DIRECTORY "/%d", number);
}

bool is_attached(int number)
{
	return file_exists(ATTACHED_DIRECTORY "/%d", number);
}

static bool is_running(int number)
{
	return file_exists("/sys/bus/platform/drivers/auxlcd/auxlcd.%d", number);
}

static void load_modules(void)
{
	require_module("auxlcd", "/sys/bus/platform/drivers/auxlcd");
	require_module("auxlcd-attach", "/sys/module/auxlcd_attach");
	/* If this fails because systemd was quicker, the directory is there all the same. */
	if (access(ATTACHED_DIRECTORY, F_OK))
		mount("configfs", "/sys/kernel/config", "configfs", MS_NOSUID | MS_NODEV | MS_NOEXEC, "");
}

/* Keep other runs of lcdctl out, until the result is closed. */
static int lock_directory(void)
{
	int fd = open(ATTACHED_DIRECTORY, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

	if (fd < 0 || flock(fd, LOCK_EX))
		fail("cannot use " ATTACHED_DIRECTORY ": %m");
	return fd;
}

static bool remove_item(int number)
{
	char path[PATH_MAX];

	if (!rmdir(item_path(path, number)))
		return true;
	if (errno != ENOENT)
		fail("cannot remove %s: %m", path);
	return false;
}

bool detach(int number)
{
	bool removed;
	int lock;

	attach_require_root();
	if (!is_attached(number))
		return false;
	lock = lock_directory();
	removed = remove_item(number);
	close(lock);
	return removed;
}

static void check_wiring(const struct wiring *given, const struct place *place)
{
	struct wiring wiring = *given;
	struct board chip = pi_header;

	if (wiring.value[I2C_PATH])
		fail_usage("i2c-path is for the overlay; name the bus with --i2c");
	/* The kernel lets no module say which PWM a device without a firmware node has. */
	for_each_param(param, PWM_BL, CONTRAST_INVERTED)
		if (wiring.value[param])
			fail_usage("%s: only a device tree can give a display a PWM; use 'lcdctl setup'",
				   params[param].name);

	if (wiring.overlay == OVERLAY_GPIO) {
		chip.lines = place->lines;
		wiring.board = &chip;
		for_each_pin(pin)
			if (!wiring.value[pin] && wiring_number(&wiring, pin) >= chip.lines)
				fail_usage("give %s: its default, %ld, is for a Raspberry Pi, and %s has %d lines",
					   params[pin].name, wiring_number(&wiring, pin), place->device,
					   chip.lines);
	}
	wiring_check(&wiring);
}

static void print_properties(const struct wiring *wiring, FILE *out)
{
	for (const struct signal_info *signal = signals; signal < signals + SIGNALS; signal++) {
		int count = 0;

		for_each_param(pin, signal->first, signal->last) {
			if (wiring_number(wiring, pin) < 0)
				continue;
			if (count++)
				fputc(',', out);
			else
				fprintf(out, "%s%s-gpios=", ftell(out) ? " " : "", signal->name);
			fprintf(out, "%s%ld", wiring_is_on(wiring, signal->active_low) ? "!" : "",
				wiring_number(wiring, pin));
		}
	}
	for_all_params(param) {
		if (!wiring_has_property(wiring, param))
			continue;
		fprintf(out, " %s", params[param].property);
		if (params[param].type == NUMBER)
			fprintf(out, "=%ld", wiring_number(wiring, param));
		else if (params[param].type == TEXT)
			fprintf(out, "=%s", wiring_value(wiring, param));
	}
}

static void describe(struct description *description, const struct wiring *wiring,
		     const struct place *place)
{
	long address = wiring_number(wiring, ADDR);
	FILE *out;

	*description = (struct description){ 0 };
	out = allocated(fmemopen(description->text[PROPERTIES], TEXT_MAX, "w"));
	print_properties(wiring, out);
	fclose(out);

	if (wiring->overlay == OVERLAY_GPIO) {
		strcpy(description->text[GPIO_CHIP], place->stable_name);
		return;
	}
	/* Our expander's chip has the name of its I2C device for a label. */
	sprintf(description->text[GPIO_CHIP], "%d-%04lx", place->number, address);
	sprintf(description->text[I2C_DEVICE], "%d %#lx %s", place->number, address,
		wiring_board(wiring)->chip);
}

static bool item_has(int number, const struct description *description, enum attribute attribute)
{
	char path[PATH_MAX], text[TEXT_MAX];

	return read_line(item_path(path, number), attribute_names[attribute], text, sizeof(text)) &&
	       !strcmp(text, description->text[attribute]);
}

/* Remove what is in the way, and return the number of the very same display, or -1. */
static int remove_conflicts(const struct attachment *attachment, const struct description *description)
{
	for (int number = 0; number < DISPLAYS_MAX; number++) {
		bool same_chip = item_has(number, description, GPIO_CHIP);

		if (same_chip && item_has(number, description, I2C_DEVICE) &&
		    item_has(number, description, PROPERTIES) && is_running(number) &&
		    (attachment->number < 0 || attachment->number == number))
			return number;
	}
	for (int number = 0; number < DISPLAYS_MAX; number++) {
		bool same_address = *description->text[I2C_DEVICE] &&
				    item_has(number, description, GPIO_CHIP);

		/* One that does not run was unplugged, or left half made. */
		if (!is_running(number) ||
		    (attachment->replace && (same_address || number == attachment->number)))
			remove_item(number);
		else if (same_address)
			fail("the address is taken: /dev/%s is attached there; 'lcdctl detach' removes it",
			     display_name(number));
	}
	return -1;
}

static void check_free(const struct wiring *wiring, const struct place *place, const char *chip)
{
	char path[PATH_MAX], name[32];

	if (wiring->overlay == OVERLAY_I2C) {
		if (read_line(make_path(path, "/sys/bus/i2c/devices/%s", chip), "name", name, sizeof(name)))
			fail("address %#lx on bus %d is taken by '%s'; give another with addr=",
			     wiring_number(wiring, ADDR), place->number, name);
		return;
	}
	for_each_pin(pin) {
		long line = wiring_number(wiring, pin);
		const char *holder = line < 0 ? NULL : place_line_holder(place, line);

		if (holder)
			fail("%s=%ld is busy: '%s' holds that line of %s", params[pin].name, line,
			     holder, place->device);
	}
}

/* A saved display keeps its number, also while it is unplugged. */
static int choose_number(const struct attachment *attachment)
{
	int number = attachment->number;

	if (number >= 0 && display_exists(number))
		fail("there is a /dev/%s already", display_name(number));
	if (number < 0)
		number = attachment_find_saved(attachment);
	if (number >= 0 && !display_exists(number))
		return number;

	for (number = 0; number < DISPLAYS_MAX; number++)
		if (!display_exists(number) && !attachment_is_saved(number))
			return number;
	fail("there are %d displays already", DISPLAYS_MAX);
}

static const char *explain(int error)
{
	switch (error) {
	case ENXIO:
		return "the driver refused it; 'dmesg | grep auxlcd' has the reason";
	case ENODEV:
		return "its bus or chip has gone, or cannot drive a display";
	case ENOTUNIQ:
		return "another GPIO chip has the same label, and the kernel cannot tell them apart";
	case EBUSY:
		return "the address is taken";
	default:
		return strerror(error);
	}
}

static void make_item(int number, const struct description *description)
{
	char path[PATH_MAX];
	sigset_t all, before;
	bool made;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	if (mkdir(item_path(path, number), 0755))
		fail("cannot create %s: %m", path);

	made = true;
	for (int i = 0; made && i < ATTRIBUTES; i++)
		made = write_file(path, attribute_names[i], description->text[i]);
	if (!made || !write_file(path, "live", "1")) {
		warning("cannot attach the display: %s", explain(errno));
		remove_item(number);
		exit(EXIT_FAILURE);
	}
	sigprocmask(SIG_SETMASK, &before, NULL);
}

enum attach_result attach(struct attachment *attachment)
{
	const struct wiring *wiring = &attachment->wiring;
	struct description description;
	struct place place;
	int lock, same;

	attach_require_root();
	place_require(&place, wiring->overlay, attachment->place);
	check_wiring(wiring, &place);
	describe(&description, wiring, &place);
	if (attachment->number < 0 && wiring_display(wiring))
		attachment->number = wiring_display(wiring);

	load_modules();
	lock = lock_directory();
	same = remove_conflicts(attachment, &description);
	if (same >= 0) {
		attachment->number = same;
	} else {
		check_free(wiring, &place, description.text[GPIO_CHIP]);
		attachment->number = choose_number(attachment);
		make_item(attachment->number, &description);
	}
	close(lock);
	return same >= 0 ? ATTACH_WAS_THERE : ATTACH_MADE;
}
