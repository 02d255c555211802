// SPDX-License-Identifier: GPL-2.0-only
/* glyph: load, play, preview and release glyphs. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/base.h"
#include "commands/commands.h"
#include "commands/options/options.h"
#include "draw/text/text.h"
#include "formats/glyph/glyph.h"

static struct {
	bool show;
	bool list;
	const char *name;
	long frame;
	bool release;
} opt;

static const struct option_spec opt_show = {
	0, "--show", NULL, "draw the glyph in the terminal, and send nothing", .flag = &opt.show
};
static const struct option_spec opt_list = {
	0, "--list", NULL, "show the glyphs in FILE, or name the built-in ones", .flag = &opt.list
};
static const struct option_spec opt_name = {
	0, "--name", "NAME", "take only the glyph of that name in FILE", .text = &opt.name
};
static const struct option_spec opt_frame = {
	0, "--frame", "N", "take only frame N, from 1", .integer = &opt.frame, .least = 1
};
static const struct option_spec opt_release = {
	0, "--release", NULL, "give SLOT, or every slot, back to the driver", .flag = &opt.release
};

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

/* @word as a shell needs it, valid until the next call. */
static const char *quoted(const char *word)
{
	static char text[4 * PATH_MAX + 3];
	char *end = stpcpy(text, "'");

	for (; *word && end < text + sizeof(text) - 6; word++)
		end = *word == '\'' ? stpcpy(end, "'\\''") : mempcpy(end, word, 1);
	strcpy(end, "'");
	return text;
}

static NORETURN void refuse(const struct glyph_set *set, const char *source, const char *name)
{
	const char *path = quoted(strcmp(source, "-") ? source : "FILE");

	if (!set->converter)
		fail("%s:%u: %s", name, set->problem.line, set->problem.text);
	fail("%s:%u: %s; convert it with the package netpbm, and load the result:\n"
	     "  %s <%s | ppmtopgm | pgmtopbm -threshold >%s.pbm",
	     name, set->problem.line, set->problem.text, set->converter, path, path);
}

/* Read the frames in @source that --name and --frame pick. */
static void load(struct glyph_set *set, const char *source)
{
	const char *name = strcmp(source, "-") ? source : "standard input";
	const char *wanted = opt.name, *text = inline_glyph(source);
	long frame = opt.frame;
	/* As a static array it would let a huge page into every command's memory. */
	char *bytes = allocated(malloc(GLYPH_FILE_MAX + 1));
	size_t size;
	bool good;

	if (wanted && !*wanted)
		fail_usage("--name needs a name; --frame picks a glyph that has none");
	/* --encoding is about files, and this is none. */
	if (text)
		input_encoding = NULL;
	size = text ? strlen(text) : read_source(source, name, bytes);
	good = glyph_file_parse(set, text ?: bytes, size, wanted);
	free(bytes);
	for (size_t i = 0; i < set->notes && i < GLYPH_NOTES_MAX; i++)
		warning("%s:%u: %s", name, set->note[i].line, set->note[i].text);
	if (set->notes > GLYPH_NOTES_MAX)
		warning("%s: and %zu more like those", name, set->notes - GLYPH_NOTES_MAX);
	if (!good)
		refuse(set, source, name);

	if ((size_t)frame > set->frames)
		fail("%s has no frame %ld: the last%s is %zu", name, frame,
		     wanted ? " of that name" : "", set->frames);
	if (frame) {
		set->frame[0] = set->frame[frame - 1];
		set->frames = 1;
	}
}

/* In the form that load() reads, so that it can be saved and edited. Titles count from @first. */
static void preview(const struct glyph_set *set, size_t first)
{
	for (size_t i = 0; i < set->frames; i++) {
		const struct glyph_frame *frame = &set->frame[i];

		if (i)
			putchar('\n');
		if (first)
			printf("# %zu:%s%s\n", first + i, frame->name[0] ? " " : "", frame->name);
		for (int row = 0; row < GLYPH_ROWS; row++) {
			for (int column = GLYPH_COLUMNS - 1; column >= 0; column--)
				putchar(frame->rows[row] & BIT(column) ? '#' : '.');
			putchar('\n');
		}
	}
}

static void send_frame(const struct box *box, u32 slot, const u8 *rows, bool in_cell)
{
	struct escapes escapes;

	escapes_begin(&escapes, box);
	escapes_glyph(&escapes, slot, rows);
	if (in_cell)
		escapes_row(&escapes, 0, &slot, 1);
	escapes_send(&escapes);
}

static void play(const struct glyph_set *set, u32 slot)
{
	struct box box = box_open();
	bool in_cell = box_options.row || box_options.column;
	struct frame_clock clock;
	size_t frame = 0;

	box.width = 1;
	frame_clock_start(&clock, 0.25);
	if (strcmp(set->frame[0].name, set->frame[set->frames - 1].name))
		warning("playing %zu glyphs in turn; --list shows them, and --name picks one",
			set->frames);
	send_frame(&box, slot, set->frame[0].rows, in_cell);
	while (set->frames > 1 && (++frame < set->frames || frame_clock_again(&clock))) {
		frame %= set->frames;
		frame_clock_wait(&clock);
		send_frame(&box, slot, set->frame[frame].rows, false);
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
	display_puts(open_display(), escape);
}

static void list(const struct args *args, struct glyph_set *set)
{
	if (args->count > 1)
		fail_usage("--list takes a file at most");
	if (!args->count) {
		options_refuse(OPTIONS(&opt_name, &opt_frame), "give --list a file to use");
		icon_list();
		return;
	}
	load(set, args->operands[0]);
	preview(set, opt.frame ?: 1);
}

static void show_or_play(const struct args *args, struct glyph_set *set)
{
	u32 slot;

	if (args->count < (opt.show ? 1 : 2))
		fail_usage("give a slot and a file or name, as in 'lcdctl glyph 0 bell'");
	slot = args->count == 2 ? parse_slot(args->operands[0]) : 0;
	load(set, args->operands[args->count - 1]);
	if (opt.show)
		preview(set, 0);
	else if (set->font && set->frames > 1)
		fail("this is a font of %zu characters; pick one, as with --name A", set->frames);
	else
		play(set, slot);
}

static int run_glyph(const struct args *args)
{
	struct glyph_set set = { 0 };

	if (opt.list) {
		list(args, &set);
	} else if (opt.release) {
		options_refuse(OPTIONS(&opt_show, &opt_name, &opt_frame),
			       "--release cannot go with");
		release(args);
	} else {
		show_or_play(args, &set);
	}
	glyph_set_free(&set);
	return EXIT_SUCCESS;
}

const struct command glyph_command = {
	.name = "glyph",
	.operands = "SLOT FILE|NAME",
	.most_operands = 2,
	.summary = "load a glyph into slot 0 to 7",
	.example = "--column 16 0 bell",
	.options = OPTIONS(&opt_row, &opt_column, &opt_interval, &opt_count, &opt_name, &opt_frame,
			   &opt_show, &opt_list, &opt_release),
	.run = run_glyph,
};
