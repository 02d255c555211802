// SPDX-License-Identifier: GPL-2.0-only
/* The panel's side of a board: its files in debugfs. */
#include <glob.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "board.h"

#define PANELS		"/sys/kernel/debug/auxlcd-sim"
#define GLYPH_ROWS	8
#define TALL_GLYPH_ROWS	11

void panel_control(const struct board *b, const char *format, ...)
{
	va_list arguments;
	char text[512];
	int error;

	va_start(arguments, format);
	vsnprintf(text, sizeof(text), format, arguments);
	va_end(arguments);

	error = file_write(format_string(PANELS "/%s/control", b->panel), text);
	if (error)
		give_up("%s refuses '%s': %s", b->panel, text, strerror(-error));
}

void panel_press_at(const struct board *b, uint64_t ns, unsigned int buttons, unsigned int ms)
{
	panel_control(b, "at %" PRIu64 " buttons=%u", ns, buttons);
	panel_control(b, "at %" PRIu64 " buttons=0", ns + ms * UINT64_C(1000000));
}

char *panel_read(const struct board *b, const char *file)
{
	char *text = file_read(format_string(PANELS "/%s/%s", b->panel, file));

	if (!text)
		give_up("cannot read %s of %s: %m", file, b->panel);
	return text;
}

char *panel_gpiochip(const struct board *b)
{
	glob_t found;
	char *path;

	if (glob(format_string("/sys/bus/platform/devices/%s/gpiochip*", b->panel),
		 0, NULL, &found))
		give_up("%s has no GPIO chip", b->panel);
	path = format_string("/dev%s", strrchr(found.gl_pathv[0], '/'));
	globfree(&found);
	return path;
}

/* From a file of "key=value" lines. */
static int64_t look_up(const struct board *b, const char *file, const char *key)
{
	char *text = panel_read(b, file), *line;
	size_t length = strlen(key);

	while ((line = strsep(&text, "\n")))
		if (!strncmp(line, key, length) && line[length] == '=')
			return strtoll(line + length + 1, NULL, 10);
	give_up("%s of %s has no '%s'", file, b->panel, key);
}

int64_t panel_count(const struct board *b, const char *counter)
{
	return look_up(b, "counters", counter);
}

int panel_state(const struct board *b, const char *name)
{
	return look_up(b, "state", name);
}

int panel_light(const struct board *b, const char *name)
{
	return look_up(b, "lights", name);
}

/* The file has the total first, and then the counters that it is the sum of. */
char *panel_breaches(const struct board *b)
{
	char *text = panel_read(b, "counters"), *list = format_string("%s", "");
	long left = atol(strchr(strsep(&text, "\n"), '=') + 1);

	while (left > 0) {
		const char *line = strsep(&text, "\n");
		long count = atol(strchr(line, '=') + 1);

		if (count)
			list = format_string("%s%s%s", list, *list ? " " : "", line);
		left -= count;
	}
	return list;
}

char *panel_text(const struct board *b)
{
	char *text = panel_read(b, "visible"), *end = text;

	for (const char *at = text; *at; at++) {
		while (*at == '\n' && end > text && end[-1] == ' ')
			end--;
		*end++ = *at;
	}
	while (end > text && (end[-1] == ' ' || end[-1] == '\n'))
		end--;
	*end = '\0';
	return text;
}

char *panel_cursor(const struct board *b)
{
	return panel_read(b, "cursor");
}

/* From a file that has @digits and a gap for each cell. */
static const char *cell(const struct board *b, const char *file, size_t digits,
			unsigned int row, unsigned int column)
{
	const char *text = panel_read(b, file);
	size_t offset = (row * b->columns + column) * (digits + 1);

	if (column >= b->columns || offset >= strlen(text))
		give_up("%s has no cell at row %u, column %u", b->panel, row, column);
	return text + offset;
}

int panel_code(const struct board *b, unsigned int row, unsigned int column)
{
	const char *code = cell(b, "codes", 2, row, column);

	return *code == '-' ? -1 : strtol(code, NULL, 16);
}

uint64_t panel_look(const struct board *b, unsigned int row, unsigned int column)
{
	return strtoull(cell(b, "looks", 16, row, column), NULL, 16);
}

char *panel_dots(const struct board *b, unsigned int row, unsigned int column)
{
	bool tall = panel_state(b, "tall_font") && !panel_state(b, "two_lines");
	uint64_t look = panel_look(b, row, column);
	char digits[2 * TALL_GLYPH_ROWS + 1] = "rom";

	if (!(look & LOOK_ROM))
		for (int i = 0; i < (tall ? TALL_GLYPH_ROWS : GLYPH_ROWS); i++)
			sprintf(digits + 2 * i, "%02x", (unsigned int)(look >> 5 * i) & 0x1f);
	return format_string("%s", digits);
}

size_t panel_changes(const struct board *b, const struct cell_change **changes)
{
	static _Thread_local struct cell_change *list;
	size_t count = panel_count(b, "cell_changes");
	char *text = panel_read(b, "changes");

	free(list);
	list = calloc(count + 1, sizeof(*list));
	if (!list)
		give_up("out of memory");

	for (struct cell_change *c = list; c < list + count; c++) {
		const char *line = strsep(&text, "\n");

		if (!line || sscanf(line, "%" SCNu64 " %u %u %" SCNx64 " %" SCNx64,
				    &c->ns, &c->row, &c->column, &c->before, &c->after) != 5)
			give_up("%zu changes are more than the log of %s holds", count, b->panel);
	}
	*changes = list;
	return count;
}
