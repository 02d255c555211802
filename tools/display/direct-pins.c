// SPDX-License-Identifier: GPL-2.0-only
/* The GPIO lines that --gpio and --pins name. */

#include <errno.h>
#include <glob.h>
#include <stdio.h>

#include "base/base.h"
#include "display/direct-pins.h"
#include "display/libgpiod.h"

#define LOW_DATA	0x0f
#define REQUIRED	(0xf0 | BIT(AUXLCD_LINE_RS) | BIT(AUXLCD_LINE_E))

static const char *const names[LINES] = {
	"d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7",
	[AUXLCD_LINE_RS] = "rs", [AUXLCD_LINE_RW] = "rw",
	[AUXLCD_LINE_E] = "en", [AUXLCD_LINE_E2] = "en2", [LINE_BACKLIGHT] = "bl",
};

static void parse_pin(struct lines *lines, char *pin)
{
	const char *name = strsep(&pin, "=");
	const char *offset = strsep(&pin, ":");
	int line = parse_choice("--pins", name, names, LINES);

	if (lines->wired & BIT(line))
		fail_usage("--pins names %s twice", name);
	lines->offset[line] = parse_integer(name, offset ?: "", 0, UINT16_MAX);
	if (pin && strcmp(pin, "low"))
		fail_usage("only ':low' may follow the number of %s, not ':%s'", name, pin);
	if (pin)
		lines->active_low |= BIT(line);

	for (int other = 0; other < LINES; other++)
		if (lines->wired & BIT(other) && lines->offset[other] == lines->offset[line])
			fail_usage("--pins gives line %u to both %s and %s", lines->offset[line],
				   names[other], name);
	lines->wired |= BIT(line);
}

void lines_parse(struct lines *lines, const char *list)
{
	char copy[256], *rest;
	u16 needed = REQUIRED, missing;

	if (snprintf(copy, sizeof(copy), "%s", list) >= (int)sizeof(copy))
		fail_usage("--pins is too long; it takes a list such as " EXAMPLE_PINS);
	for (char *pin = strtok_r(copy, ", ", &rest); pin; pin = strtok_r(NULL, ", ", &rest))
		parse_pin(lines, pin);

	if (lines->wired & LOW_DATA)
		needed |= LOW_DATA;
	missing = needed & ~lines->wired;
	if (missing)
		fail_usage("--pins lacks %s; four wires need a list such as " EXAMPLE_PINS,
			   names[ffs(missing) - 1]);
}

static void open_path(const char *path)
{
	if (gpio_open(path))
		return;
	if (errno == ENOSYS)
		fail("this lcdctl was built without libgpiod; install libgpiod-dev and build it again");
	if (errno == EPROTONOSUPPORT)
		fail("this kernel does not support %s; build lcdctl again with libgpiod 2",
		     gpio_library());
	if (errno == EACCES)
		fail("may not open %s; %s", path, permission_advice(path));
	fail("cannot open the GPIO chip %s: %m; 'gpiodetect' lists the chips", path);
}

static void open_labelled(const char *wanted)
{
	glob_t chips = { 0 };
	const char *refused = NULL;

	glob("/dev/gpiochip*", 0, NULL, &chips);
	for (size_t i = 0; i < chips.gl_pathc; i++) {
		char label[GPIO_NAME_MAX];

		if (!gpio_open(chips.gl_pathv[i])) {
			refused = chips.gl_pathv[i];
			continue;
		}
		gpio_describe(label);
		if (!strcmp(label, wanted)) {
			globfree(&chips);
			return;
		}
		gpio_close();
	}
	/* The one that could not be opened may be the one. This fails, and says why. */
	if (refused)
		open_path(refused);
	fail("no GPIO chip is called '%s'; 'gpiodetect' lists the chips", wanted);
}

static void open_chip(const char *chip)
{
	char path[PATH_MAX];

	if (strchr(chip, '/'))
		open_path(chip);
	else if (!strncmp(chip, "gpiochip", strlen("gpiochip")))
		open_path(make_path(path, "/dev/%s", chip));
	else if (*chip && !chip[strspn(chip, "0123456789")])
		open_path(make_path(path, "/dev/gpiochip%s", chip));
	else
		open_labelled(chip);
}

void lines_open(struct lines *lines, const char *chip)
{
	char name[GPIO_NAME_MAX];
	unsigned int count;
	bool busy = false;

	open_chip(chip);
	count = gpio_describe(name);
	for (int line = 0; line < LINES; line++) {
		unsigned int offset = lines->offset[line];

		if (!(lines->wired & BIT(line)))
			continue;
		if (offset >= count)
			fail("%s=%u, but the chip has only %u lines, counted from 0; check --pins",
			     names[line], offset, count);
		if (gpio_in_use(offset, name)) {
			warning("line %u (%s) is held by '%s'", offset, names[line],
				*name ? name : "the kernel");
			busy = true;
		}
	}
	if (busy)
		fail("free those lines or choose others; if the driver has them, leave out --gpio");
}

int lines_set(struct lines *lines, u16 changed, u16 levels)
{
	unsigned int offsets[LINES];
	size_t count = 0;
	u16 packed = 0;

	changed &= lines->levels ^ levels;
	lines->levels ^= changed;
	if (lines->requested && !(changed & lines->wired))
		return 0;

	/* From the top, so that E, which an expander starts with high, is lowered before RW. */
	for (int line = LINES - 1; line >= 0; line--) {
		if (!(lines->wired & BIT(line)))
			continue;
		if ((lines->levels ^ lines->active_low) & BIT(line))
			packed |= BIT(count);
		offsets[count++] = lines->offset[line];
	}
	if (lines->requested)
		return gpio_set(packed) ? -errno : 0;

	if (gpio_request(offsets, count, packed))
		fail("cannot take the lines: %m; 'gpioinfo' shows who has them");
	lines->requested = true;
	return 0;
}
