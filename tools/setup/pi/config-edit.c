// SPDX-License-Identifier: GPL-2.0-only
/* Putting a display into config.txt, and leaving every other byte as it is. */

#include <errno.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/base.h"
#include "setup/pi/pi.h"

static bool loads_display(const struct config *config, const struct line *line, int display)
{
	struct wiring wiring;

	return config_display(config, line, &wiring) && wiring_display(&wiring) == display;
}

const struct line *config_find_display(const struct config *config, int display)
{
	const struct line *found = NULL;

	/* Of several, the last one counts. */
	for_each_line(line, config) {
		if (line->reach < PERHAPS || !loads_display(config, line, display))
			continue;

		if (found && !same_section(&found->section, &line->section)) {
			if (found->reach == PERHAPS || line->reach == PERHAPS)
				fail("%s:%u and %s:%u load the display in different sections; %s",
				     found->file, found->number, line->file, line->number,
				     config->model ? "remove one" : "choose with --model, or remove one");
			warning("%s:%u loads the display too, but stays for other models",
				found->file, found->number);
		}
		found = line;
	}

	return found;
}

bool config_warn_of_typos(const struct config *config)
{
	/* An overlay's name as a word of its own, after a key for overlays, with no # before. */
	static const char pattern[] = "*([!#])@(dt|device_tree_)overlay+([!#a-z0-9_])"
				      "@(auxlcd|auxlcd[-_]@(i2c|keys)|hd44780-lcd|hd44780-i2c-lcd)?([!a-z0-9_-]*)";
	bool found = false;

	for_each_line(line, config) {
		if (line->owner == line || line->reach < PERHAPS)
			continue;
		if (fnmatch(pattern, line->text, FNM_EXTMATCH | FNM_CASEFOLD))
			continue;
		warning("%s:%u loads no display, and its parameters are not used: the form is dtoverlay=auxlcd,pin_rs=7, in small letters, with commas and no quotes",
			line->file, line->number);
		found = true;
	}
	return found;
}

/* Whether @line loads that display in the section of @old, or gives it parameters there. */
static bool is_replaced(const struct config *config, const struct line *line,
			const struct line *old, int display)
{
	if (!old || !line->owner || !same_section(&line->owner->section, &old->section) ||
	    !loads_display(config, line->owner, display))
		return false;
	if (line == line->owner)
		return true;

	for (char **word = line->words; *word; word++) {
		struct wiring wiring = { .overlay = overlay_find(line->owner->words[0]) };

		if (!wiring_set(&wiring, *word))
			continue;
		if (same_section(&line->section, &old->section))
			return true;
		warning("%s:%u is in another section and stays, so %s still holds there",
			line->file, line->number, *word);
	}

	return false;
}

/* What else stood on a replaced line: a comment, and parameters of the base tree. */
static void print_leftovers(const struct line *line, FILE *out, const char *newline)
{
	struct wiring wiring = { .overlay = overlay_find(line->owner->words[0]) };

	if (line->comment)
		fprintf(out, "%.*s%s", (int)strcspn(line->comment, "\r\n"), line->comment, newline);

	for (char **word = line_parameters(line); *word; word++) {
		if (wiring_set(&wiring, *word))
			continue;
		warning("%s:%u: %s is not the overlay's, and gets a line of its own",
			line->file, line->number, *word);
		fprintf(out, "dtparam=%s%s", *word, newline);
	}
}

const char *config_home(const struct config *config)
{
	return config->user_file ?: config->path;
}

static void append(const struct config *config, const struct wiring *wiring, FILE *out,
		   const char *newline)
{
	bool per_model = false, unterminated = false;

	for_each_line(line, config) {
		per_model |= line->reach == OTHER_MODEL &&
			     loads_display(config, line, wiring_display(wiring));
		if (!strcmp(line->file, config_home(config)))
			unterminated = !strpbrk(line->text, "\r\n");
	}

	if (unterminated)
		fputs(newline, out);
	if (!is_for_all(config->user_file ? &config->user_section : &config->section))
		fprintf(out, "[all]%s", newline);

	/* A line for all would overrule the one that another model has. */
	if (per_model)
		fprintf(out, "[%s]%s", config->model->filter, newline);
	wiring_print(wiring, out, newline);
	if (per_model)
		fprintf(out, "[all]%s", newline);
}

const char *first_line_end(const char *text)
{
	const char *end = text + strcspn(text, "\r\n");

	if (*end != '\r')
		return "\n";
	return end[1] == '\n' ? "\r\n" : "\r";
}

/*
 * The new content of @file, which is config.txt or config_home(), when @wiring takes the
 * place of @old. To be freed; NULL if it would not change.
 */
static char *config_edit(const struct config *config, const char *file, const struct line *old,
			 const struct wiring *wiring)
{
	char *content, *original = read_boot_file(file) ?: allocated(strdup(""));
	const char *newline = first_line_end(original), *home = config_home(config);
	size_t size;
	FILE *out = allocated(open_memstream(&content, &size));

	if (starts_with(original, UTF8_MARK))
		fputs(UTF8_MARK, out);
	for_each_line(line, config) {
		bool replaced = is_replaced(config, line, old, wiring_display(wiring));

		if (replaced && strcmp(line->file, home) && strcmp(line->file, config->path))
			fail("the display is set in %s:%u; add --config %s",
			     line->file, line->number, line->file);
		if (strcmp(line->file, file))
			continue;

		if (line == old && !strcmp(file, home))
			wiring_print(wiring, out, newline);
		if (replaced)
			print_leftovers(line, out, newline);
		else
			fputs(line->text, out);
	}
	if (!strcmp(file, home) && (!old || strcmp(old->file, home)))
		append(config, wiring, out, newline);
	if (fclose(out))
		fail("out of memory");

	if (!strcmp(original, content)) {
		free(content);
		content = NULL;
	}
	free(original);

	return content;
}

static void warn_if_ineffective(const struct config *config, enum overlay overlay)
{
	char prefix[PATH_MAX];

	if (!overlay_is_installed(config, overlay_names[overlay]))
		warning("%s%s.dtbo is missing; run 'sudo make install', or install auxlcd-dkms",
			overlay_prefix(config, prefix), overlay_names[overlay]);

	if (!config->user_file && config->count && strcasestr(config->lines[0].text, "do not"))
		warning("%s says not to edit it; read its first lines", config->path);
}

/* @changed is the file that was written before this one, or NULL. */
static NORETURN void fail_to_write(const char *path, const char *changed)
{
	const char *advice = "";

	if (errno == EACCES)
		advice = "; run this with sudo";
	if (errno == EROFS)
		advice = "; remount it with 'sudo mount -o remount,rw'";
	if (changed)
		fail("cannot write %s: %m; it still has the old line, though %s has the new one%s", path,
		     changed, advice);
	fail("cannot write %s: %m; nothing was changed%s", path, advice);
}

/* Copy @path, if it exists, to the first free PATH.bakN. FAT has no hard links. */
static bool back_up(const char *path, char backup[PATH_MAX])
{
	char real[PATH_MAX], *content;
	unsigned int number = 1;
	bool done;

	if (!realpath(path, real))
		return true;
	while (file_exists("%s.bak%u", real, number))
		number++;
	content = read_boot_file(real);
	done = content && replace_file(make_path(backup, "%s.bak%u", real, number), content);
	free(content);
	return done;
}

void write_boot_file(const char *path, const char *content, const char *verb, const char *changed)
{
	char backup[PATH_MAX] = "";

	if (!back_up(path, backup))
		fail_to_write(path, changed);
	if (!replace_file(path, content)) {
		if (*backup)
			unlink(backup);
		fail_to_write(path, changed);
	}
	printf("# %s %s%s%s.\n", verb, path, *backup ? "; the old one is " : "", backup);
}

bool config_update(const struct config *config, const struct line *old, const struct wiring *wiring,
		   bool write)
{
	const char *home = config_home(config);
	char *added = config_edit(config, home, old, wiring), *removed = NULL;
	bool changes;

	/* Where there is a file for users' lines, a display moves there from config.txt. */
	if (config->user_file)
		removed = config_edit(config, config->path, old, wiring);
	changes = added || removed;

	if (!changes)
		printf("# %s has this already.\n", home);
	else if (!write)
		printf("# Add --write to put this into %s.\n", home);
	if (write && added)
		write_boot_file(home, added, "Written to", NULL);
	if (write && removed)
		write_boot_file(config->path, removed, "Taken out of", added ? home : NULL);
	if (write)
		warn_if_ineffective(config, wiring->overlay);

	free(added);
	free(removed);
	return changes && write;
}
