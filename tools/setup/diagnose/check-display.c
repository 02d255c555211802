// SPDX-License-Identifier: GPL-2.0-only
/* What keeps a running display from being seen. Only its driver touches the bus. */

#include <errno.h>
#include <stdlib.h>

#include "base/base.h"
#include "setup/diagnose/diagnose.h"

/* Most panels show nothing once VO is above a third of the supply. */
#define FAINT_CONTRAST		170
#define USUAL_CONTRAST		215

#define ST7032_FAINT_V0_MV	3500

static bool check_bus(const struct node *node, const struct display *display)
{
	char search[PATH_MAX];

	if (display_try_set(display, "repair", "1")) {
		fine("bus", "the screen was sent again without an error");
		return true;
	}
	if (errno != EIO || !node->address) {
		problem("bus", "sending the screen failed: %s", strerror(errno));
		return advise("check the power and the wires of the panel and of its GPIO chip");
	}

	problem("bus", "nothing answers at address %#x on I2C bus %u", node->address, node->bus);
	if (!node->pin_count)
		return advise("check the board's power, SDA and SCL; then cut its power for a moment, since a read by any program can hang it");

	make_path(search, "check the board's power, SDA and SCL; if they are right it is not at %#x, so %s",
		  node->address, setup_step(node, "--detect"));
	if (may_have_i2c_inside(node))
		return advise("%s; but %s", search, i2c_inside_step(node));
	return advise("%s", search);
}

static void check_backlight(const struct node *node, const struct display *display)
{
	char level[SETTING_MAX], color[SETTING_MAX];

	if (!display_get(display, "backlight", level)) {
		unknown("backlight", "nothing controls it");
	} else if (display_get_number(display, "light_error", 0)) {
		problem("backlight", "its chip does not answer");
		advise("it may be another make: %s", light_step(node));
	} else if (display_get_number(display, "idle", 0)) {
		fine("backlight", "idle_timeout keeps it dark until the text changes");
	} else if (!atoi(level)) {
		problem("backlight", "it is off");
		advise("run 'lcdctl --device %s backlight on'", display->path);
	} else if (display_get(display, "color", color) && !strcmp(color, "0 0 0")) {
		problem("backlight", "its colour is black");
		advise("run 'lcdctl --device %s color white'", display->path);
	} else {
		fine("backlight", "it is at %s of 255", level);
	}
}

/* Return whether the voltage for the panel is known, so that its contrast can be judged. */
static bool check_supply(const struct node *node)
{
	if (!node_lacks_supply(node))
		return true;
	problem("supply", "none was given, so the ST7032's booster is off: on 5 V it would harm the board, and on 3.3 V the panel is blank without it");
	return advise("%s, with VOLTS 3.3 or 5, as its VDD is wired", setup_step(node, "supply=VOLTS"));
}

static void check_contrast(const struct node *node, const struct display *display)
{
	int faint = FAINT_CONTRAST, usual = USUAL_CONTRAST;
	char level[SETTING_MAX];

	if (node_has_chip(node, "st7032")) {
		struct auxlcd_st7032_supply supply = node_supply(node);

		faint = auxlcd_st7032_level(&supply, ST7032_FAINT_V0_MV) + ST7032_LEVELS_PER_STEP;
		usual = auxlcd_st7032_level(&supply, ST7032_USUAL_V0_MV);
	}

	if (!display_get(display, "contrast", level)) {
		unknown("contrast", "%s sets it", node->pin_count ? "a potentiometer" : "the board");
	} else if (atoi(level) < faint && atoi(level) < usual) {
		problem("contrast", "it is at %s of 255, too faint for most panels", level);
		advise("run 'lcdctl --device %s contrast %d'", display->path, usual);
	} else {
		fine("contrast", "it is at %s of 255", level);
	}
}

void check_switched_on(const struct display *display)
{
	struct auxlcd_status status;

	if (!display_status(display, &status) || !(status.flags & AUXLCD_STATUS_OFF))
		return;
	problem("screen", "a program has switched the display off");
	advise("run 'lcdctl --device %s doctor --pattern', which switches it on", display->path);
}

static void check_top_screen(const struct display *display)
{
	const char *holder = top_screen_holder(display);

	if (!holder)
		return;
	problem("screen", "%s has put an alert or a menu over the screen", holder);
	advise("run 'lcdctl --device %s notify --end', or show another alert with notify --replace",
	       display->path);
}

void check_display(const struct node *node, const struct display *display)
{
	struct panel_answer answer;

	/* A stuck line can make a repair fail, as if the backpack did not answer. */
	ask_panel(display, &answer);
	if (answer.verdict == PANEL_STUCK)
		fine("bus", "the backpack answers");
	else
		check_bus(node, display);
	report_panel(node, &answer);
	check_top_screen(display);
	check_backlight(node, display);
	if (check_supply(node))
		check_contrast(node, display);
}
