// SPDX-License-Identifier: GPL-2.0-only
/* When setup looks at the display's I2C bus, and what it makes of the result. */

#include "base/base.h"
#include "setup/detect/detect.h"
#include "setup/pi/pi.h"
#include "setup/setup.h"

int find_or_enable_own_bus(const struct setup *setup)
{
	struct attachment display = setup->display;

	/* The host of a display on GPIO pins is a chip. */
	if (!is_i2c(setup))
		display.host = setup->bus;
	if (setup->request.mentioned[I2C_PATH])
		display.wiring.value[I2C_PATH] = setup->request.typed.value[I2C_PATH];
	return find_or_enable_bus(&display, setup->config.path);
}

bool address_is_wrong(const struct setup *setup)
{
	int bus = find_or_enable_own_bus(setup);

	return bus >= 0 && address_is_silent(bus, &setup->display.wiring);
}

bool needs_search(const struct setup *setup)
{
	const struct attachment *display = &setup->display;

	if (!will_use_display(setup) || display_fails_repair(display->number))
		return true;
	if (!setup->known)
		return !display_exists(display->number);
	if (is_i2c(setup))
		return address_is_wrong(setup);

	/* A line with no pins is what --write gives when it is told nothing. */
	return changes_overlay(setup) ||
	       (!wiring_names_hardware(&display->wiring) && !has_stock_line(setup));
}

static void suggest_command(const struct setup *setup, int bus)
{
	char word[WORD_ROOM];

	printf("# To use it: sudo lcdctl setup --write --now");
	if (setup->bus)
		printf(" --i2c %d", bus);
	for_all_params(param)
		if (wiring_word(&setup->request.typed, param, word) && !(setup->bus && param == I2C_PATH))
			printf(" %s", word);
	putchar('\n');
}

bool search_bus(struct setup *setup)
{
	static char address[PATH_MAX];
	enum consent consent = CONSENT_NEEDLESS;
	struct request *request = &setup->request;
	int bus = find_or_enable_own_bus(setup);
	struct finding found;

	if (bus < 0) {
		warning("that I2C bus is off, and dtparam cannot switch it on here; add dtparam=i2c_arm=on to %s and reboot, or name the board",
			config_home(&setup->config));
		return false;
	}
	if (will_use_display(setup))
		consent = setup->yes ? CONSENT_GIVEN : CONSENT_TO_ASK;
	if (!detect_display(bus, consent, &found)) {
		printf("# There is no free backpack or other board for the display on I2C bus %d.\n", bus);
		return false;
	}

	request->overlay = OVERLAY_I2C;
	request_set(request, found.board, "on");
	request_set(request, ADDR, make_path(address, "%#x", found.address));
	if (found.board == PCF8574)
		puts("# A board marked mjkdz reads the same, but needs mjkdz in place of pcf8574.");
	if (found.board == ADAFRUIT_PLATE)
		puts("# A copy of that plate stays dark unless it has clone_plate in place of adafruit_plate.");
	if (!will_use_display(setup))
		suggest_command(setup, bus);
	return true;
}

void fail_no_answer(const struct setup *setup)
{
	fail_silent(find_or_enable_own_bus(setup), wiring_number(&setup->display.wiring, ADDR));
}
