// SPDX-License-Identifier: GPL-2.0-only
/* Printing a display's settings. */

#include <stdlib.h>

#include "base/base.h"
#include "setup/diagnose/diagnose.h"
#include "setup/wiring/wiring.h"

static void print_json_string(const char *text)
{
	putchar('"');
	for (; *text; text++) {
		if ((u8)*text < ' ' || *text == '"' || *text == '\\')
			printf("\\u%04x", *text);
		else
			putchar(*text);
	}
	putchar('"');
}

/* A number stays one, and several, such as a colour's, make an array. */
static void print_json_value(const char *value)
{
	if (!*value || value[strspn(value, "0123456789 ")]) {
		print_json_string(value);
	} else if (!strchr(value, ' ')) {
		fputs(value, stdout);
	} else {
		putchar('[');
		for (; *value; value++) {
			if (*value == ' ')
				putchar(',');
			putchar(*value);
		}
		putchar(']');
	}
}

const char *top_screen_holder(const struct display *display)
{
	static char holder[PATH_MAX];
	char pid[SETTING_MAX], path[PATH_MAX], status[128], name[16] = "";
	const char *name_end;

	if (!display_get(display, "cover", pid) || !strcmp(pid, "none"))
		return NULL;

	/* As in "412 (lcdctl) T". Only printable characters of the name are taken. */
	read_line(make_path(path, "/proc/%s", pid), "stat", status, sizeof(status));
	name_end = strrchr(status, ')');
	if (!name_end)
		return "a process that cannot be seen from here";
	sscanf(status, "%*d (%15[ -(*-~]", name);
	return make_path(holder, "process %s (%s%s)", pid, name,
			 strncasecmp(name_end, ") T", 3) ? "" : ", stopped");
}

/* A screen on top, or an error, comes with its cure. */
static void print_setting(const struct display *display, const char *name, const char *value)
{
	const char *holder = strcmp(name, "cover") ? NULL : top_screen_holder(display);

	printf("%-12s ", name);
	if (holder)
		printf("%s; 'lcdctl notify --end' ends it, and --replace takes it over\n", holder);
	else if (strstr(name, "error") && atoi(value))
		printf("%s (%s); 'lcdctl doctor' looks for the cause\n", value, strerror(atoi(value)));
	else
		puts(value);
}

/* It is longer than the other settings, and may have several lines, or only digits. */
static void print_halt_text(const struct display *display, bool json)
{
	char text[HALT_TEXT_MAX + 2] = "", stored[WORD_ROOM];
	ssize_t size = *display->sysfs ? read_file(display->sysfs, "halt_text", text, sizeof(text) - 1) : 0;

	if (size <= 1)
		return;
	text[size - 1] = '\0';
	if (json) {
		printf(",\n  \"halt_text\": ");
		print_json_string(text);
	} else {
		printf("%-12s %s\n", "halt_text",
		       wiring_text(&(struct wiring){ .value[HALT_TEXT] = text }, HALT_TEXT, stored));
	}
}

void print_settings(const struct display *display, bool json)
{
	static const char *const names[] = {
		"backlight", "color", "contrast", "cursor", "encoding", "rom", "timing",
		"refresh_ms", "repairs", "on_shutdown", "idle_timeout", "cover", "error",
		"light_error",
	};
	const struct auxlcd_geometry *size = &display->geometry;
	char value[SETTING_MAX];

	if (json) {
		printf("{\n  \"device\": ");
		print_json_string(display->path);
		printf(",\n  \"columns\": %u,\n  \"rows\": %u", size->columns, size->rows);
	} else {
		printf("%-12s %s\n%-12s %u\n%-12s %u\n", "device", display->path,
		       "columns", size->columns, "rows", size->rows);
	}
	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		if (!display_get(display, names[i], value))
			continue;
		if (json) {
			printf(",\n  \"%s\": ", names[i]);
			print_json_value(value);
		} else {
			print_setting(display, names[i], value);
		}
	}
	print_halt_text(display, json);
	if (json)
		puts("\n}");
}
