/* SPDX-License-Identifier: GPL-2.0-only */
/* The steps of "lcdctl setup". */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include "base/base.h"
#include "setup/attach/attach.h"
#include "setup/pi/pi.h"
#include "setup/wiring/wiring.h"

/* bring-up.c: starting a display without a reboot. */

enum start { START_DONE, START_NEEDS_REBOOT, START_FAILED };

/*
 * Make @display run, unless it does. If that cannot be done, say why, and put back the
 * display that had its number. Its host may be NULL, and is filled in if it gets attached.
 */
enum start bring_up(const struct config *config, struct attachment *display);

/* upgrade.c: changing what an earlier release stored, so that it keeps its meaning. */

/* Call it once, as @release is replaced. @config_path may be NULL. False after a warning. */
bool upgrade_stored(const char *release, const char *config_path, const char *root);

/* The state of one run of lcdctl setup, and the steps that commands/setup.c takes with it. */

/**
 * struct setup - what to do, and to which display
 * @detect: --detect
 * @write: --write
 * @now: --now
 * @yes: --yes
 * @force: --force
 * @other_system: --root names a system that is not the running one
 * @on_this_machine: the pins that are held now tell of those that the display will find
 * @bus: --i2c, or NULL
 * @request: the parameters on the command line, with --size and --overlay
 * @config: config.txt. With no path there is none, and --write saves an attached display instead
 * @line: the display's line in it, or NULL
 * @display: its number; and its earlier parameters, until the request is applied to them
 * @known: there are such earlier parameters
 */
struct setup {
	bool detect, write, now, yes, force;
	bool other_system, on_this_machine;
	const char *bus;
	struct request request;
	struct config config;
	const struct line *line;
	struct attachment display;
	bool known;
};

/* Whether the display will be started, now or at the next boot. If not, setup only prints. */
static inline bool will_use_display(const struct setup *setup)
{
	return setup->write || setup->now;
}

static inline bool is_i2c(const struct setup *setup)
{
	return setup->display.wiring.overlay == OVERLAY_I2C;
}

/* The stock overlays are Raspberry Pi's own, for the kernel's driver. */
static inline bool has_stock_line(const struct setup *setup)
{
	return setup->line && overlay_is_stock(setup->line->words[0]);
}

/* Whether the request moves the display from GPIO pins to I2C, or back. */
static inline bool changes_overlay(const struct setup *setup)
{
	int overlay = setup->request.overlay;

	return overlay >= 0 && overlay != (int)setup->display.wiring.overlay;
}

/* earlier.c: the parameters that a display has had so far. */

/* Add that bus to the request, or clear @setup->config if config.txt cannot name it. */
void name_bus_in_config(struct setup *setup, const char *name);

/* Take the parameters in config.txt, or else the saved ones, or else those that run. */
bool load_earlier(struct setup *setup);

/* search.c: looking at the I2C bus. */

/* The I2C bus that the display is on, or would be on. -1 if that is off, and stays so. */
int find_or_enable_own_bus(const struct setup *setup);

/* With --write or --now, --detect keeps a display that works. */
bool needs_search(const struct setup *setup);

/* Add the board that is found to the request. False, after saying why, if none is. */
bool search_bus(struct setup *setup);

/* Whether its address is free, and surely nothing answers there. This may switch I2C on. */
bool address_is_wrong(const struct setup *setup);
NORETURN void fail_no_answer(const struct setup *setup);

/* keys-line.c: check, print and perhaps write the line for the buttons. Return whether it wrote. */
bool update_keys_line(struct setup *setup);

/* hazards.c: what could harm the Pi or another device, or would not come true. */

/* Warn of each such thing in @wiring. Then fail, unless setup is forced or only prints. */
void refuse_hazards(const struct setup *setup, const struct wiring *wiring);

/* Return whether it did. @chip is the one that @wiring is attached to, or NULL for an overlay. */
bool warn_of_read_back(const struct wiring *wiring, const char *chip);

#endif
