// SPDX-License-Identifier: GPL-2.0-only
/* Changing what an earlier release stored, so that it keeps its meaning. */

#include <stdlib.h>

#include "setup/setup.h"

/* Before this release, an ST7032 with no supply was taken to be on 3.3 V. */
#define SUPPLY_RELEASE	"0.4.0"
#define OLD_SUPPLY	"supply=3.3"

static void tell_of_supply(const char *where)
{
	printf("# %s: adding " OLD_SUPPLY ", which is no longer an ST7032's default. If it is on 5 V, make that supply=5.\n",
	       where);
}

static bool upgrade_saved(const char *directory, int number)
{
	char path[PATH_MAX], *old, *new;
	struct attachment saved;
	bool done;

	if (!attachment_load(&saved, directory, number) || !wiring_lacks_supply(&saved.wiring))
		return true;

	tell_of_supply(make_path(path, "%s/%s", directory, display_name(number)));
	old = read_boot_file(path);
	if (!old || asprintf(&new, "%s%s" OLD_SUPPLY "%s", old,
			     strchr("\r\n", old[strlen(old) - 1]) ? "" : first_line_end(old),
			     first_line_end(old)) < 0)
		fail("cannot read %s: %m", path);
	done = replace_file(path, new);
	if (!done)
		warning("cannot write %s: %m; add the line " OLD_SUPPLY " yourself", path);
	free(old);
	free(new);
	return done;
}

/* Print @line with the supply after its last parameter, or on the next line if that is full. */
static void print_with_supply(const struct line *line, FILE *out, const char *newline)
{
	int end = strcspn(line->text, "#\r\n");
	char where[PATH_MAX];

	tell_of_supply(make_path(where, "%s:%u", line->file, line->number));
	while (strchr(" \t,", line->text[end - 1]))
		end--;
	if (end + strlen("," OLD_SUPPLY) <= LINE_LIMIT)
		fprintf(out, "%.*s," OLD_SUPPLY "%s", end, line->text, line->text + end);
	else
		fprintf(out, "%s%sdtparam=" OLD_SUPPLY "%s", line->text,
			strpbrk(line->text, "\r\n") ? "" : newline, newline);
}

/* @first is the first line of config.txt, or of a file that it includes. */
static void upgrade_boot_file(const struct config *config, const struct line *first)
{
	char *content, *original = read_boot_file(first->file);
	unsigned int next = 1;
	struct wiring wiring;
	size_t size;
	FILE *out;

	if (!original)
		fail("cannot read %s: %m", first->file);
	out = allocated(open_memstream(&content, &size));
	if (starts_with(original, UTF8_MARK))
		fputs(UTF8_MARK, out);
	for_each_line(line, config) {
		if (strcmp(line->file, first->file) || line->number != next)
			continue;
		next++;
		if (line->reach != NOWHERE && config_display(config, line, &wiring) &&
		    wiring_lacks_supply(&wiring))
			print_with_supply(line, out, first_line_end(original));
		else
			fputs(line->text, out);
	}
	if (fclose(out))
		fail("out of memory");

	if (strcmp(original, content))
		write_boot_file(first->file, content, "Written to", NULL);
	free(original);
	free(content);
}

bool upgrade_stored(const char *release, const char *config_path, const char *root)
{
	/* With no model, the sections of every model count: a card may move to another Pi. */
	struct config config = { .path = config_path };
	char directory[PATH_MAX];
	bool done = true;

	if (strverscmp(release, SUPPLY_RELEASE) >= 0)
		return true;

	make_path(directory, "%s" SAVED_DIRECTORY, root);
	for (int number = 0; number < DISPLAYS_MAX; number++)
		done &= upgrade_saved(directory, number);

	config_read(&config);
	for_each_line(line, &config)
		if (line->number == 1)
			upgrade_boot_file(&config, line);
	return done;
}
