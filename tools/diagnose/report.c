// SPDX-License-Identifier: GPL-2.0-only
/* show and info. */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "cells.h"
#include "commands.h"
#include "core/term.h"
#include "files.h"
#include "show.h"

static void draw_edge(FILE *out, const char *left, const char *right, unsigned int columns)
{
	fputs(left, out);
	while (columns--)
		fputs("─", out);
	fprintf(out, "%s\n", right);
}

void draw_screen(FILE *out, const char *text, size_t length, unsigned int columns)
{
	static const char *const slots[GLYPH_SLOTS] = { "⓪", "①", "②", "③", "④", "⑤", "⑥", "⑦" };

	draw_edge(out, "┌", "┐", columns);
	for (size_t i = 0; i < length; i++) {
		u8 byte = text[i];

		if (!i || text[i - 1] == '\n')
			fputs("│", out);
		if (byte == '\n')
			fputs("│\n", out);
		else if (byte < GLYPH_SLOTS)
			fputs(slots[byte], out);
		else
			fputc(byte, out);
	}
	draw_edge(out, "└", "┘", columns);
}

static size_t read_screen(const struct display *display, char text[AUXLCD_TEXT_MAX])
{
	int fd = open(display->path, O_RDONLY | O_CLOEXEC);
	ssize_t length = fd < 0 ? -1 : read(fd, text, AUXLCD_TEXT_MAX);

	if (length < 0 && errno == EACCES)
		fail("may not read %s; %s", display->path, permission_advice(display->path));
	if (length < 0)
		fail("cannot read %s: %m; 'lcdctl doctor' looks for the cause", display->path);
	close(fd);
	return length;
}

/* A stream has no screen, but what was written to it can be played on one. */
static size_t replay_stream(const struct display *display, char text[AUXLCD_TEXT_MAX])
{
	int fd = strcmp(display->path, "-") ? open(display->path, O_RDONLY) : STDIN_FILENO;
	struct auxlcd_parser parser;
	struct auxlcd_term term;
	char bytes[4096];
	ssize_t got = -1;

	auxlcd_term_init(&term, &display->geometry);
	auxlcd_parser_init(&parser, true);
	while (fd >= 0 && (got = read(fd, bytes, sizeof(bytes))) > 0)
		auxlcd_term_write(&term, &parser, bytes, got);
	if (got < 0)
		fail("cannot read %s: %m", display->path);
	close(fd);
	return auxlcd_screen_text(&term.screen, text);
}

int cmd_show(const struct args *args)
{
	const struct display *display;
	char text[AUXLCD_TEXT_MAX];
	size_t length;

	options_refuse(args, OPT(GPIO), "only the driver remembers the screen; leave out");
	display = display_open(args);
	length = display->kind == DISPLAY_DEVICE ? read_screen(display, text) :
						   replay_stream(display, text);
	draw_screen(stdout, text, length, display->geometry.columns);
	return EXIT_SUCCESS;
}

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
		for (; *value; value++)
			printf(*value == ' ' ? ",%c" : "%c", *value);
		putchar(']');
	}
}

void print_settings(const struct display *display, bool json)
{
	static const char *const names[] = {
		"backlight", "color", "contrast", "cursor", "encoding", "rom", "timing",
		"refresh_ms", "repairs", "on_shutdown",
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
			printf("%-12s %s\n", names[i], value);
		}
	}
	if (json)
		puts("\n}");
}

int cmd_info(const struct args *args)
{
	print_settings(display_open(args), args->value[OPT_JSON]);
	return EXIT_SUCCESS;
}
