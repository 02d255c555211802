// SPDX-License-Identifier: GPL-2.0-only
/* Bringing the boot partition's files up to date with a display, and saying what was done. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/files.h"
#include "base/replace-file.h"
#include "pi/boot-partition.h"
#include "pi/config-edit.h"
#include "pi/config-update.h"

static void warn_if_ineffective(const struct config *config, enum overlay overlay)
{
	char prefix[PATH_MAX], path[PATH_MAX];

	make_path(path, "%s%s.dtbo", overlay_prefix(config, prefix), overlay_names[overlay]);
	if (access(path, F_OK))
		warning("%s is missing; run 'sudo make install', or install auxlcd-dkms", path);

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

static void write_config(const char *path, const char *content, const char *verb, const char *changed)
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
		write_config(home, added, "Written to", NULL);
	if (write && removed)
		write_config(config->path, removed, "Taken out of", added ? home : NULL);
	if (write)
		warn_if_ineffective(config, wiring->overlay);

	free(added);
	free(removed);
	return changes && write;
}
