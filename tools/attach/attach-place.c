// SPDX-License-Identifier: GPL-2.0-only
/* The I2C bus or the GPIO chip that a display is attached to. It takes no libgpiod. */

#include <fcntl.h>
#include <glob.h>
#include <linux/gpio.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "attach/attach-place.h"
#include "base/files.h"

#define BUSES	"/sys/bus/i2c/devices"
#define CHIPS	"/sys/bus/gpio/devices"

static const char *const directories[OVERLAYS] = { [OVERLAY_GPIO] = CHIPS, [OVERLAY_I2C] = BUSES };
static const char *const prefixes[OVERLAYS] = { [OVERLAY_GPIO] = "gpiochip", [OVERLAY_I2C] = "i2c-" };

/**
 * struct candidate - a place, and what else is known of it
 * @place: what callers get
 * @label: what its driver calls it; for a USB bus that changes with each plugging
 * @host: the device that provides a bus
 * @model: what that device is, if it is on USB: vendor, product and any serial number
 */
struct candidate {
	struct place place;
	char label[64];
	char host[64];
	char model[128];
};

static bool ask_chip(const struct place *place, unsigned long request, void *answer)
{
	char path[PATH_MAX];
	int fd = open(make_path(path, "/dev/%s", place->device), O_RDONLY | O_CLOEXEC);
	bool answered = fd >= 0 && !ioctl(fd, request, answer);

	if (fd >= 0)
		close(fd);
	return answered;
}

static void describe_chip(struct candidate *chip)
{
	struct gpiochip_info info = { 0 };

	ask_chip(&chip->place, GPIO_GET_CHIPINFO_IOCTL, &info);
	chip->place.lines = info.lines;
	strcpy(chip->label, info.label);
}

/* Find the USB device above the bus at @path, or else the device above all its muxes. */
static void describe_bus(struct candidate *bus, const char *path)
{
	char real[PATH_MAX], vendor[8], product[8], serial[64];

	read_line(path, "name", bus->label, sizeof(bus->label));
	if (!realpath(path, real))
		return;

	for (char *slash; (slash = strrchr(real, '/')) && slash != real; *slash = '\0') {
		bool usb = read_line(real, "idVendor", vendor, sizeof(vendor)) &&
			   read_line(real, "idProduct", product, sizeof(product));
		int end = 0;

		sscanf(slash, "/i2c-%*u%n", &end);
		if (usb || (!*bus->host && slash[end]))
			snprintf(bus->host, sizeof(bus->host), "%s", slash + 1);
		if (usb) {
			read_line(real, "serial", serial, sizeof(serial));
			snprintf(bus->model, sizeof(bus->model), "usb:%s:%s%s%s", vendor, product,
				 *serial ? ":" : "", serial);
			return;
		}
	}
}

/* What its host is, where that is plugged in if @with_port, and which of the host's buses it is. */
static char *name_bus(const struct candidate *all, size_t index, bool with_port,
		      char name[NAME_MAX + 1])
{
	const struct candidate *bus = &all[index];
	char *end = stpcpy(name, *bus->model ? bus->model : bus->host);
	int earlier = 0;

	for (size_t i = 0; i < index; i++)
		earlier += !strcmp(all[i].host, bus->host);
	if (*bus->model && with_port)
		end += sprintf(end, "@%s", bus->host);
	if (earlier)
		sprintf(end, "/%d", earlier);
	return name;
}

static bool has_twin(const struct candidate *all, size_t count, const struct candidate *bus)
{
	for (size_t i = 0; i < count; i++)
		if (!strcmp(all[i].model, bus->model) && strcmp(all[i].host, bus->host))
			return true;
	return false;
}

static int by_number(const void *one, const void *other)
{
	return ((const struct candidate *)one)->place.number -
	       ((const struct candidate *)other)->place.number;
}

/* All there are, in order, to be freed. */
static struct candidate *survey(enum overlay kind, size_t *count)
{
	char pattern[PATH_MAX];
	struct candidate *all;
	glob_t found = { 0 };

	glob(make_path(pattern, "%s/%s[0-9]*", directories[kind], prefixes[kind]), 0, NULL, &found);
	all = allocated(calloc(found.gl_pathc + 1, sizeof(*all)));
	*count = 0;
	for (size_t i = 0; i < found.gl_pathc; i++) {
		struct candidate *one = &all[*count];
		char *end;

		snprintf(one->place.device, NAME_MAX + 1, "%s", basename(found.gl_pathv[i]));
		one->place.number = strtol(one->place.device + strlen(prefixes[kind]), &end, 10);
		/* An ACPI client may be called i2c-10EC5640:00. */
		if (*end)
			continue;
		if (kind == OVERLAY_GPIO)
			describe_chip(one);
		else
			describe_bus(one, found.gl_pathv[i]);
		++*count;
	}
	globfree(&found);

	qsort(all, *count, sizeof(*all), by_number);
	for (size_t i = 0; i < *count; i++)
		if (kind == OVERLAY_GPIO)
			strcpy(all[i].place.lasting_name, all[i].label);
		else
			name_bus(all, i, has_twin(all, *count, &all[i]), all[i].place.lasting_name);
	return all;
}

static bool is_called(const struct candidate *all, size_t index, enum overlay kind, const char *name)
{
	const struct place *place = &all[index].place;
	char text[PATH_MAX];

	if (!strcmp(name, place->device) || !strcmp(name, all[index].label) ||
	    !strcmp(name, make_path(text, "%d", place->number)) ||
	    !strcmp(name, make_path(text, "/dev/%s", place->device)))
		return true;
	return kind == OVERLAY_I2C && (!strcmp(name, name_bus(all, index, false, text)) ||
				       !strcmp(name, name_bus(all, index, true, text)));
}

bool place_find(struct place *place, enum overlay kind, const char *name)
{
	size_t count, matches = 0;
	struct candidate *all = survey(kind, &count);

	for (size_t i = 0; *name && i < count; i++)
		if (is_called(all, i, kind, name) && !matches++)
			*place = all[i].place;
	free(all);

	if (matches > 1)
		warning("%zu %s are called '%s'", matches,
			kind == OVERLAY_I2C ? "I2C buses" : "GPIO chips", name);
	return matches == 1;
}

void place_list(enum overlay kind)
{
	size_t count;
	struct candidate *all = survey(kind, &count);

	for (size_t i = 0; i < count; i++)
		fprintf(stderr, "  %-3d %s\n", all[i].place.number, all[i].label);
	if (!count)
		fputs(kind == OVERLAY_I2C ? "  none; switch I2C on, or plug the adapter in\n" :
					    "  none\n", stderr);
	free(all);
}

const char *place_line_holder(const struct place *place, unsigned int offset)
{
	static struct gpio_v2_line_info info;

	info = (struct gpio_v2_line_info){ .offset = offset };
	if (!ask_chip(place, GPIO_V2_GET_LINEINFO_IOCTL, &info) ||
	    !(info.flags & GPIO_V2_LINE_FLAG_USED))
		return NULL;
	return *info.consumer ? info.consumer : "the kernel";
}
