// SPDX-License-Identifier: GPL-2.0-only
/* glyph: load, play, preview and release glyphs. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "commands.h"
#include "files.h"
#include "glyph-file.h"
#include "icons.h"
#include "pace.h"
#include "update.h"

static size_t read_source(const char *path, const char *name, char bytes[GLYPH_FILE_MAX + 1])
{
	int fd = strcmp(path, "-") ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
	ssize_t size;

	if (fd < 0 && errno == ENOENT)
		fail("'%s' is neither a file nor a built-in glyph; 'lcdctl glyph --list' names those",
		     path);
	size = fd < 0 ? -1 : read_up_to(fd, bytes, GLYPH_FILE_MAX + 1);
	if (size < 0)
		fail("cannot read %s: %m", name);
	if (size > GLYPH_FILE_MAX)
		fail("%s is over 1 MiB, too large for a glyph; is it the right file?", name);
	close(fd);
	return size;
}

/* The text of a glyph that is named or spelt out in @source, unless a file has that name. */
static const char *inline_glyph(const char *source)
{
	size_t digits = strspn(source, "0123456789abcdefABCDEF");
	struct stat status;

	if (!stat(source, &status) && !S_ISDIR(status.st_mode))
		return NULL;
	return digits == 2 * GLYPH_ROWS && !source[digits] ? source : icon_find(source);
}

static void load(struct glyph *glyph, const char *source)
{
	const char *name = strcmp(source, "-") ? source : "standard input";
	const char *text = inline_glyph(source);
	static char bytes[GLYPH_FILE_MAX + 1];
	size_t size = text ? strlen(text) : read_source(source, name, bytes);

	if (!glyph_parse(glyph, text ?: bytes, size))
		fail("%s:%u: %s", name, glyph->line, glyph->problem);
}

/* In the form that load() reads, so that a preview can be saved and edited. */
static void preview(const struct glyph *glyph)
{
	for (size_t frame = 0; frame < glyph->frames; frame++) {
		if (frame)
			putchar('\n');
		for (int row = 0; row < GLYPH_ROWS; row++) {
			for (int column = GLYPH_COLUMNS - 1; column >= 0; column--)
				putchar(glyph->rows[frame][row] & BIT(column) ? '#' : '.');
			putchar('\n');
		}
	}
}

static void send_frame(const struct area *area, u32 slot, const u8 *rows, bool place)
{
	struct update update;

	update_begin(&update, area);
	update_glyph(&update, slot, rows);
	if (place)
		update_row(&update, 0, &slot, 1);
	update_send(&update);
}

static void play(const struct args *args, const struct glyph *glyph, u32 slot)
{
	struct area area = area_open(args);
	bool place = args->value[OPT_ROW] || args->value[OPT_COLUMN];
	struct pace pace;
	size_t frame = 0;

	area.width = 1;
	pace_start(&pace, args, 0.25);
	send_frame(&area, slot, glyph->rows[0], place);
	while (glyph->frames > 1 && (++frame < glyph->frames || pace_again(&pace))) {
		frame %= glyph->frames;
		pace_wait(&pace);
		send_frame(&area, slot, glyph->rows[frame], false);
	}
}

static u32 parse_slot(const char *text)
{
	return parse_integer("SLOT", text, 0, GLYPH_SLOTS - 1);
}

static void release(const struct args *args)
{
	char escape[16] = "\033[Lg;";

	if (args->count > 1)
		fail_usage("--release takes a slot at most");
	if (args->count)
		snprintf(escape, sizeof(escape), "\033[Lg%u;", parse_slot(args->operands[0]));
	display_puts(display_open(args), escape);
}

int cmd_glyph(const struct args *args)
{
	struct glyph glyph;
	u32 slot;

	if (args->value[OPT_LIST]) {
		icon_list();
		return EXIT_SUCCESS;
	}
	if (args->value[OPT_RELEASE]) {
		options_refuse(args, OPT(SHOW), "--release cannot go with");
		release(args);
		return EXIT_SUCCESS;
	}
	if (args->count < (args->value[OPT_SHOW] ? 1 : 2))
		fail_usage("give a slot and a file or name, as in 'lcdctl glyph 0 bell'");

	slot = args->count == 2 ? parse_slot(args->operands[0]) : 0;
	load(&glyph, args->operands[args->count - 1]);
	if (args->value[OPT_SHOW])
		preview(&glyph);
	else
		play(args, &glyph, slot);
	return EXIT_SUCCESS;
}
