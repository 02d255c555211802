// SPDX-License-Identifier: GPL-2.0-only
/* A display's settings and state. What a running program needs goes through the node alone. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/base.h"
#include "display/display.h"

/* The settings that not every display has, each with the letter of its ESC[L escape. */
static const struct control {
	const char *name;
	char letter;
	const char *advice;
} controls[] = {
	{ "backlight", 'i', "give the overlay pin_bl or pwm_bl if a pin switches it" },
	{ "color", 'h', "give the overlay pin_red, pin_green and pin_blue if it is RGB" },
	{ "contrast", 'v', "turn the panel's potentiometer, or give the overlay pwm_contrast" },
};

static const struct control *find_control(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(controls); i++)
		if (!strcmp(name, controls[i].name))
			return &controls[i];
	return NULL;
}

bool display_status(const struct display *display, struct auxlcd_status *status)
{
	struct node_file file = display->shared;

	return display->kind == DISPLAY_DEVICE && file.fd >= 0 &&
	       !node_ioctl(&file, AUXLCD_IOC_STATUS, status);
}

static bool get_from_status(const struct auxlcd_status *status, const char *name,
			    char value[SETTING_MAX])
{
	static const char *const cursors[] = { "off", "blink", "underline", "both" };
	const u8 *rgb = status->color;
	const struct {
		const char *name;
		u32 needs;
		u32 number;
		const char *text;
	} members[] = {
		{ "backlight", AUXLCD_STATUS_HAS_BACKLIGHT, status->backlight, NULL },
		{ "idle", AUXLCD_STATUS_HAS_BACKLIGHT, !!(status->flags & AUXLCD_STATUS_IDLE), NULL },
		{ "idle_timeout", AUXLCD_STATUS_HAS_BACKLIGHT, status->idle_timeout, NULL },
		{ "contrast", AUXLCD_STATUS_HAS_CONTRAST, status->contrast, NULL },
		{ "free_slots", 0, status->free_slots, NULL },
		{ "error", 0, status->error, NULL },
		{ "cursor", 0, 0, cursors[status->cursor % ARRAY_SIZE(cursors)] },
		{ "rom", 0, 0, status->rom },
		{ "timing", 0, 0, status->timing },
	};

	if (!strcmp(name, "color") && status->flags & AUXLCD_STATUS_HAS_COLOR)
		return snprintf(value, SETTING_MAX, "%u %u %u", rgb[0], rgb[1], rgb[2]);
	for (size_t i = 0; i < ARRAY_SIZE(members); i++) {
		if (strcmp(name, members[i].name) || members[i].needs & ~status->flags)
			continue;
		if (members[i].text)
			return snprintf(value, SETTING_MAX, "%s", members[i].text);
		return snprintf(value, SETTING_MAX, "%u", members[i].number);
	}
	return false;
}

/* sysfs has what the status lacks, and serves those who may not open the node. */
bool display_get(const struct display *display, const char *name, char value[SETTING_MAX])
{
	struct auxlcd_status status;

	if (display->kind == DISPLAY_DIRECT)
		return direct_get(name, value, SETTING_MAX);
	if (display_status(display, &status) && get_from_status(&status, name, value))
		return true;
	errno = ENOENT;
	return *display->sysfs && read_line(display->sysfs, name, value, SETTING_MAX);
}

int display_get_number(const struct display *display, const char *name, int unset)
{
	char value[SETTING_MAX];

	return display_get(display, name, value) ? atoi(value) : unset;
}

bool display_has(const struct display *display, const char *name)
{
	char value[SETTING_MAX];

	if (display->kind == DISPLAY_STREAM)
		return find_control(name);
	return display_get(display, name, value);
}

bool display_has_glyph(const struct display *display, unsigned int slot)
{
	struct auxlcd_status status;

	return display_status(display, &status) && status.user_glyphs & BIT(slot);
}

void display_require_driver(const struct display *display, const char *what)
{
	if (display->kind == DISPLAY_DIRECT)
		fail("%s needs the driver; leave out --gpio", what);
	if (display->kind == DISPLAY_STREAM)
		fail("%s needs the driver; leave out --device", what);
}

void display_require(const struct display *display, const char *name)
{
	const struct control *control = find_control(name);

	display_require_driver(display, name);
	if (control && !display_has(display, name))
		fail("%s has no %s control; %s", display->path, name, control->advice);
}

static size_t format_escape(const struct control *control, const char *value, char *escape)
{
	size_t length = sprintf(escape, "\033[L%c%.*s;", control->letter, SETTING_MAX, value);

	for (char *space = escape; (space = strchr(space, ' '));)
		*space = ',';
	return length;
}

/* In a file of its own, as the writer's escapes might go to a light that it owns. */
static bool set_through_node(const struct display *display, const char *name, const char *value)
{
	const struct control *control = find_control(name);
	char escape[2 * SETTING_MAX];
	struct node_file file;
	bool done;
	int error;

	if (node_open(&file, display->path, O_WRONLY | O_NOCTTY | O_CLOEXEC) < 0)
		return false;
	if (control)
		done = node_write(&file, escape, format_escape(control, value, escape)) > 0 &&
		       !node_sync(&file);
	else
		done = !node_store(&file, name, value);
	error = errno;
	close(file.fd);
	errno = error;
	return done;
}

static bool has_writable_attribute(const struct display *display, const char *name)
{
	char path[PATH_MAX];

	return !access(make_path(path, "%s/%s", display->sysfs, name), W_OK);
}

/* sysfs comes first, as opening the node would clear the start-up message that shows a contrast. */
bool display_try_set(const struct display *display, const char *name, const char *value)
{
	if (display->kind != DISPLAY_DEVICE) {
		errno = ENOTSUP;
		return false;
	}
	if (!*display->sysfs ||
	    (find_control(name) && !has_writable_attribute(display, name) && display_has(display, name)))
		return set_through_node(display, name, value);
	return write_file(display->sysfs, name, value);
}

void display_set(struct display *display, const char *name, const char *value)
{
	const struct control *control = find_control(name);
	char escape[2 * SETTING_MAX], path[PATH_MAX];

	if (control && display->kind != DISPLAY_DEVICE && display_has(display, name)) {
		display_write(display, escape, format_escape(control, value, escape));
		return;
	}
	display_require(display, name);
	if (display_try_set(display, name, value))
		return;
	if (control || !*display->sysfs)
		fail_to_write(display->path);
	if (errno == ENOENT || errno == EROFS)
		fail("cannot set the %s of %s, as /sys is absent or read-only here", name, display->path);
	fail_to_write(make_path(path, "%s/%s", display->sysfs, name));
}

void display_set_number(struct display *display, const char *name, int number)
{
	char value[SETTING_MAX];

	snprintf(value, sizeof(value), "%d", number);
	display_set(display, name, value);
}

bool display_wake(struct display *display)
{
	int idle = display_get_number(display, "idle", -1);

	if (idle >= 0)
		display_puts(display, "\033[Lw");
	return idle > 0;
}

void display_warn_if_silent(const struct display *display)
{
	struct auxlcd_status status;

	if (!display_status(display, &status))
		return;
	if (status.error)
		warning("%s does not answer (%s), so the text waits; 'lcdctl doctor' looks for the cause",
			display->path, strerror(status.error));
	else if (status.flags & AUXLCD_STATUS_OFF && !display->has_screen)
		warning("%s is switched off, so the text waits; " SWITCH_ON_ADVICE, display->path,
			display->path);
}
