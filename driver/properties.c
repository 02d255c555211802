// SPDX-License-Identifier: GPL-2.0-only
/* What the device tree says of the panel, with errors that name the property. */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/string.h>

#include "auxlcd.h"

/* The number of entries in @name-gpios, 0 if there is no such property. */
int auxlcd_count_gpios(struct device *dev, const char *name)
{
	return max(gpiod_count(dev, name), 0);
}

/* Claim the first @count entries of @name-gpios as outputs, not asserted. */
int auxlcd_get_gpios(struct device *dev, const char *name, struct gpio_desc **lines, int count)
{
	int i;

	for (i = 0; i < count; i++) {
		lines[i] = devm_gpiod_get_index(dev, name, i, GPIOD_OUT_LOW);
		if (IS_ERR(lines[i]))
			return dev_err_probe(dev, PTR_ERR(lines[i]),
					     "cannot get entry %d of %s-gpios\n", i, name);
	}

	return 0;
}

static int auxlcd_read_size(struct device *dev, const char *property, u32 *size)
{
	if (device_property_read_u32(dev, property, size) || !*size)
		return dev_err_probe(dev, -EINVAL, "%s must be given, as a number above 0\n",
				     property);

	return 0;
}

static int auxlcd_read_geometry(struct device *dev, struct auxlcd_geometry *geometry)
{
	const char *problem;
	int ret;

	ret = auxlcd_read_size(dev, "display-width-chars", &geometry->columns);
	if (ret)
		return ret;

	ret = auxlcd_read_size(dev, "display-height-chars", &geometry->rows);
	if (ret)
		return ret;

	if (device_property_present(dev, "internal-buffer-width")) {
		ret = auxlcd_read_size(dev, "internal-buffer-width", &geometry->buffer_width);
		if (ret)
			return ret;
	}

	geometry->split_row = device_property_read_bool(dev, "auxlcd,split-row");
	/* Without enable-gpios, claiming the line will say so, or defer the probe. */
	geometry->chips = max(auxlcd_count_gpios(dev, "enable"), 1);

	problem = auxlcd_geometry_complete(geometry);
	if (problem)
		return dev_err_probe(dev, -EINVAL, "%s\n", problem);

	return 0;
}

/* The index of the property's value in @names. The first is the default. */
static int auxlcd_read_choice(struct device *dev, const char *property,
			      const char *const *names, size_t count)
{
	const char *value = "";
	int choice;

	if (!device_property_present(dev, property))
		return 0;

	device_property_read_string(dev, property, &value);
	choice = match_string(names, count, value);
	if (choice < 0)
		return dev_err_probe(dev, choice, "%s cannot be \"%s\"\n", property, value);

	return choice;
}

int auxlcd_read_properties(struct auxlcd *lcd)
{
	struct auxlcd_geometry geometry = { };
	struct device *dev = lcd->dev;
	int rom, timing, ret;

	ret = auxlcd_read_geometry(dev, &geometry);
	if (ret)
		return ret;

	rom = auxlcd_read_choice(dev, "auxlcd,rom", auxlcd_rom_names, AUXLCD_ROMS);
	if (rom < 0)
		return rom;

	timing = auxlcd_read_choice(dev, "auxlcd,timing", auxlcd_timing_names, AUXLCD_TIMINGS);
	if (timing < 0)
		return timing;

	auxlcd_term_init(&lcd->term, &geometry);
	lcd->term.screen.rom = rom;
	lcd->term.screen.timing = timing;

	return auxlcd_check_pwm_names(dev);
}
