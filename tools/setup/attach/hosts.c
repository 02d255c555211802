// SPDX-License-Identifier: GPL-2.0-only
/* Finding and naming I2C buses and GPIO chips, without libgpiod. */

#include <fcntl.h>
#include <glob.h>
#include <linux/gpio.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/base.h"
#include "setup/attach/attach.h"

static const struct {
	const char *directory, *prefix, *noun, *plural;
} kinds[OVERLAYS] = {
	[OVERLAY_GPIO] = { "/sys/bus/gpio/devices", "gpiochip", "GPIO chip", "GPIO chips" },
	[OVERLAY_I2C] = { I2C_DEVICES, "i2c-", "I2C bus", "I2C buses" },
};

/* N if @name is @prefix and N, else -1. An ACPI client may be called i2c-10EC5640:00. */
static int number_after(const char *name, const char *prefix)
{
	char *end;
	int number;

	if (!starts_with(name, prefix))
		return -1;
	number = strtol(name + strlen(prefix), &end, 10);
	return *end ? -1 : number;
}

static bool chip_ioctl(const struct host *host, unsigned long request, void *answer)
{
	char path[PATH_MAX];
	int fd = open(make_path(path, "/dev/%s", host->device), O_RDONLY | O_CLOEXEC);
	bool answered = fd >= 0 && !ioctl(fd, request, answer);

	if (fd >= 0)
		close(fd);
	return answered;
}

static void describe_chip(struct host *chip)
{
	struct gpiochip_info info = { 0 };

	chip_ioctl(chip, GPIO_GET_CHIPINFO_IOCTL, &info);
	chip->lines = info.lines;
	strcpy(chip->label, info.label);
	strcpy(chip->stable_name, info.label);
}

/* Find the USB device above the bus at @path, or else the device above all its muxes. */
static void describe_bus(struct host *bus, const char *path)
{
	char real[PATH_MAX], vendor[8], product[8], serial[64];

	read_line(path, "name", bus->label, sizeof(bus->label));
	if (!realpath(path, real))
		return;

	for (char *slash; (slash = strrchr(real, '/')) && slash != real; *slash = '\0') {
		bool usb = read_line(real, "idVendor", vendor, sizeof(vendor)) &&
			   read_line(real, "idProduct", product, sizeof(product));

		if (usb || (!*bus->provider && number_after(slash + 1, "i2c-") < 0))
			snprintf(bus->provider, sizeof(bus->provider), "%s", slash + 1);
		if (usb) {
			read_line(real, "serial", serial, sizeof(serial));
			snprintf(bus->usb_id, sizeof(bus->usb_id), "usb:%s:%s%s%s", vendor, product,
				 *serial ? ":" : "", serial);
			return;
		}
	}
}

/* PROVIDER[@PORT][/N], where N counts the provider's buses. */
static char *name_bus(const struct host *all, size_t index, bool with_port,
		      char name[NAME_MAX + 1])
{
	const struct host *bus = &all[index];
	char *end = stpcpy(name, *bus->usb_id ? bus->usb_id : bus->provider);
	int earlier = 0;

	for (size_t i = 0; i < index; i++)
		earlier += !strcmp(all[i].provider, bus->provider);
	if (*bus->usb_id && with_port)
		end += sprintf(end, "@%s", bus->provider);
	if (earlier)
		sprintf(end, "/%d", earlier);
	return name;
}

/* Whether another USB adapter is of the same kind, so that only the port tells them apart. */
static bool has_twin(const struct host *all, size_t count, const struct host *bus)
{
	for (size_t i = 0; i < count; i++)
		if (!strcmp(all[i].usb_id, bus->usb_id) && strcmp(all[i].provider, bus->provider))
			return true;
	return false;
}

static int by_number(const void *one, const void *other)
{
	return ((const struct host *)one)->number - ((const struct host *)other)->number;
}

struct host *hosts_list(enum overlay kind, size_t *count)
{
	char pattern[PATH_MAX];
	glob_t found = { 0 };
	struct host *all;

	glob(make_path(pattern, "%s/*", kinds[kind].directory), 0, NULL, &found);
	all = allocated(calloc(found.gl_pathc + 1, sizeof(*all)));
	*count = 0;
	for (size_t i = 0; i < found.gl_pathc; i++) {
		struct host *host = &all[*count];

		snprintf(host->device, sizeof(host->device), "%s", basename(found.gl_pathv[i]));
		host->number = number_after(host->device, kinds[kind].prefix);
		if (host->number < 0)
			continue;
		if (kind == OVERLAY_GPIO)
			describe_chip(host);
		else
			describe_bus(host, found.gl_pathv[i]);
		++*count;
	}
	globfree(&found);

	qsort(all, *count, sizeof(*all), by_number);
	for (size_t i = 0; kind == OVERLAY_I2C && i < *count; i++)
		name_bus(all, i, has_twin(all, *count, &all[i]), all[i].stable_name);
	return all;
}

void hosts_print(enum overlay kind)
{
	size_t count;
	struct host *all = hosts_list(kind, &count);

	for (size_t i = 0; i < count; i++)
		fprintf(stderr, "  %-3d %s\n", all[i].number, all[i].label);
	if (!count)
		fputs(kind == OVERLAY_I2C ? "  none; switch I2C on, or plug the adapter in\n" :
					    "  none\n", stderr);
	free(all);
}

static bool is_called(const struct host *all, size_t index, enum overlay kind, const char *name)
{
	const struct host *host = &all[index];
	char text[PATH_MAX];

	if (!strcmp(name, host->device) || !strcmp(name, host->label) ||
	    !strcmp(name, make_path(text, "%d", host->number)) ||
	    !strcmp(name, make_path(text, "/dev/%s", host->device)))
		return true;
	return kind == OVERLAY_I2C && (!strcmp(name, name_bus(all, index, false, text)) ||
				       !strcmp(name, name_bus(all, index, true, text)));
}

bool host_find(struct host *host, enum overlay kind, const char *name)
{
	size_t count, matches = 0;
	struct host *all = hosts_list(kind, &count);

	for (size_t i = 0; *name && i < count; i++) {
		if (is_called(all, i, kind, name)) {
			*host = all[i];
			matches++;
		}
	}
	free(all);

	if (matches > 1)
		warning("%zu %s are called '%s'", matches, kinds[kind].plural, name);
	return matches == 1;
}

void host_require(struct host *host, enum overlay kind, const char *name)
{
	if (host_find(host, kind, name))
		return;
	warning("cannot find the %s '%s'; this machine has:", kinds[kind].noun, name);
	hosts_print(kind);
	exit(EXIT_FAILURE);
}

const char *host_line_holder(const struct host *host, unsigned int offset)
{
	static struct gpio_v2_line_info info;

	info = (struct gpio_v2_line_info){ .offset = offset };
	if (!chip_ioctl(host, GPIO_V2_GET_LINEINFO_IOCTL, &info) ||
	    !(info.flags & GPIO_V2_LINE_FLAG_USED))
		return NULL;
	return *info.consumer ? info.consumer : "the kernel";
}

const char *header_chip(void)
{
	static const char *const labels[] = { "pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835" };
	struct host chip;

	for (size_t i = 0; i < ARRAY_SIZE(labels); i++)
		if (host_find(&chip, OVERLAY_GPIO, labels[i]))
			return labels[i];
	return NULL;
}

bool is_on_header(const struct wiring *wiring, const char *host)
{
	struct host chip;

	if (wiring->overlay == OVERLAY_I2C)
		return false;
	return !host || (host_find(&chip, OVERLAY_GPIO, host) && !strcmp(chip.label, header_chip() ?: ""));
}

bool i2c_device_name(int bus, int address, char name[I2C_NAME_ROOM])
{
	char path[PATH_MAX];

	return read_line(make_path(path, I2C_DEVICES "/%d-%04x", bus, address), "name", name,
			 I2C_NAME_ROOM);
}
