// SPDX-License-Identifier: GPL-2.0-only
/* What the device tree says of the panel, with errors that name the property. */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/string.h>

#include "auxlcd.h"

#define AUXLCD_DEFAULT_REFRESH_MS	2000

const char *const auxlcd_encodings[2] = { "raw", "utf-8" };
const char *const auxlcd_shutdown_modes[2] = { "blank", "keep" };

struct auxlcd_defaults {
	bool utf8;
	enum auxlcd_timing timing;
};

static const struct auxlcd_defaults auxlcd_own_defaults = {
	.utf8 = true,
	.timing = AUXLCD_TIMING_STANDARD,
};

/* Programs for the in-tree driver send ROM codes, and the panel may need its longer waits. */
const struct auxlcd_defaults auxlcd_in_tree_defaults = {
	.utf8 = false,
	.timing = AUXLCD_TIMING_SLOW,
};

/* The number of entries in @name-gpios, 0 if there is no such property. */
int auxlcd_count_gpios(struct device *dev, const char *name)
{
	return max(gpiod_count(dev, name), 0);
}

/* Claim the first @count entries of @name-gpios as they are: their chip may not answer yet. */
int auxlcd_get_gpios(struct device *dev, const char *name, struct gpio_desc **lines, int count)
{
	int i;

	for (i = 0; i < count; i++) {
		lines[i] = devm_gpiod_get_index(dev, name, i, GPIOD_ASIS);
		if (IS_ERR(lines[i]))
			return dev_err_probe(dev, PTR_ERR(lines[i]),
					     "cannot get entry %d of %s-gpios\n", i, name);
	}

	return 0;
}

/* gpiod_count() gives the same error for a list that it cannot follow as for no list. */
int auxlcd_check_gpio_lists(struct device *dev)
{
	static const char *const names[] = { "data", "enable", "rs", "rw", "backlight" };
	char property[sizeof("backlight-gpios")];
	int i;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		snprintf(property, sizeof(property), "%s-gpios", names[i]);
		if (device_property_count_u32(dev, property) > 0 &&
		    !auxlcd_count_gpios(dev, names[i]))
			return dev_err_probe(dev, -EINVAL,
					     "%s does not name lines of a GPIO controller\n",
					     property);
	}

	return 0;
}

static int auxlcd_read_size(struct device *dev, const char *property, u32 *size)
{
	int ret = device_property_read_u32(dev, property, size);

	if (ret || !*size)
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
	geometry->chips = 1;
	if (!geometry->family)
		geometry->chips = max(auxlcd_count_gpios(dev, "enable"), 1);

	problem = auxlcd_geometry_complete(geometry);
	if (problem)
		return dev_err_probe(dev, -EINVAL, "%s\n", problem);

	return 0;
}

/* The index of the property's value in @names, or @unset if there is no such property. */
static int auxlcd_read_choice(struct device *dev, const char *property,
			      const char *const *names, size_t count, int unset)
{
	const char *value = "";
	int choice;

	if (!device_property_present(dev, property))
		return unset;

	device_property_read_string(dev, property, &value);
	choice = match_string(names, count, value);
	if (choice < 0)
		return dev_err_probe(dev, choice, "%s cannot be \"%s\"\n", property, value);

	return choice;
}

/* Leaves *@value alone if there is no such property. */
static int auxlcd_read_optional(struct device *dev, const char *property, u32 *value)
{
	if (!device_property_present(dev, property))
		return 0;

	return device_property_read_u32(dev, property, value);
}

/* An optional time, in which 0 means never. */
static int auxlcd_read_time(struct device *dev, const char *property, u32 least, u32 most,
			    u32 *time)
{
	int ret = auxlcd_read_optional(dev, property, time);

	if (ret || (*time && *time < least) || *time > most)
		return dev_err_probe(dev, -EINVAL, "%s must be 0, or %u to %u\n", property, least,
				     most);

	return 0;
}

/* The first values of settings that sysfs can change later. */
static int auxlcd_read_settings(struct auxlcd *lcd, const struct auxlcd_defaults *defaults)
{
	struct device *dev = lcd->dev;
	int utf8, keep, ret;

	utf8 = auxlcd_read_choice(dev, "auxlcd,encoding", auxlcd_encodings,
				  ARRAY_SIZE(auxlcd_encodings), defaults->utf8);
	if (utf8 < 0)
		return utf8;

	keep = auxlcd_read_choice(dev, "auxlcd,on-shutdown", auxlcd_shutdown_modes,
				  ARRAY_SIZE(auxlcd_shutdown_modes), false);
	if (keep < 0)
		return keep;

	lcd->utf8 = utf8;
	lcd->keep_on_shutdown = keep;
	lcd->worker.refresh_ms = AUXLCD_DEFAULT_REFRESH_MS;

	ret = auxlcd_read_time(dev, "auxlcd,refresh-ms", AUXLCD_REFRESH_MS_MIN,
			       AUXLCD_REFRESH_MS_MAX, &lcd->worker.refresh_ms);
	if (ret)
		return ret;

	return auxlcd_read_time(dev, "auxlcd,idle-timeout-sec", 1, AUXLCD_IDLE_SECONDS_MAX,
				&lcd->light.idle_seconds);
}

/* An unknown supply counts as 5 V, whose settings harm no board; those for 3.3 V would. */
static int auxlcd_read_st7032_supply(struct auxlcd *lcd)
{
	struct auxlcd_st7032_supply *supply = &lcd->supply;
	struct device *dev = lcd->dev;
	u32 microvolts = 5000000;
	int ret;

	if (!device_property_present(dev, "auxlcd,supply-microvolt"))
		dev_warn(dev, "auxlcd,supply-microvolt is not given, so the booster stays off; a board on 3.3 V is blank without supply=3.3\n");

	ret = auxlcd_read_optional(dev, "auxlcd,supply-microvolt", &microvolts);
	if (ret || (microvolts != 3300000 && microvolts != 5000000))
		return dev_err_probe(dev, -EINVAL,
				     "auxlcd,supply-microvolt must be 3300000 or 5000000\n");

	supply->millivolts = microvolts / 1000;
	supply->ratio = auxlcd_st7032_default_ratio(supply->millivolts);
	ret = auxlcd_read_optional(dev, "auxlcd,follower-ratio", &supply->ratio);
	if (ret || supply->ratio > ST7032_MAX_RATIO)
		return dev_err_probe(dev, -EINVAL, "auxlcd,follower-ratio must be 0 to %d\n",
				     ST7032_MAX_RATIO);

	lcd->contrast.builtin = true;
	lcd->contrast.level = auxlcd_st7032_level(supply, ST7032_USUAL_V0_MV);

	return 0;
}

/* @family is that of a controller on I2C, or NULL for one on GPIO lines. */
int auxlcd_read_properties(struct auxlcd *lcd, const struct auxlcd_family *family)
{
	struct device *dev = lcd->dev;
	const struct auxlcd_defaults *defaults = device_get_match_data(dev);
	struct auxlcd_geometry geometry = { .family = family };
	int rom, timing, ret;

	if (!defaults)
		defaults = &auxlcd_own_defaults;

	ret = auxlcd_read_geometry(dev, &geometry);
	if (ret)
		return ret;

	rom = auxlcd_read_choice(dev, "auxlcd,rom", auxlcd_rom_names, AUXLCD_ROMS,
				 family ? family->rom : AUXLCD_ROM_A00);
	if (rom < 0)
		return rom;

	timing = auxlcd_read_choice(dev, "auxlcd,timing", auxlcd_timing_names, AUXLCD_TIMINGS,
				    defaults->timing);
	if (timing < 0)
		return timing;

	ret = auxlcd_read_settings(lcd, defaults);
	if (ret)
		return ret;

	if (family == &auxlcd_st7032) {
		ret = auxlcd_read_st7032_supply(lcd);
		if (ret)
			return ret;
	}

	auxlcd_term_init(&lcd->term, &geometry);
	lcd->term.screen.rom = rom;
	lcd->term.screen.timing = timing;

	return auxlcd_check_pwm_names(dev);
}
