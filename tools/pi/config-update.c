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

static NORETURN void fail_to_write(const char *path)
{
	const char *advice = "";

	if (errno == EACCES)
		advice = "; run this with sudo";
	if (errno == EROFS)
		advice = "; remount it with 'sudo mount -o remount,rw'";
	fail("cannot write %s: %m; nothing was changed%s", path, advice);
}

/* Copy @path, if it exists, to the first free PATH.bakN. FAT has no hard links. */
static bool back_up(const char *path, char backup[PATH_MAX])
{
	char real[PATH_MAX], *content;
	unsigned int number = 1;

	if (!realpath(path, real))
		return false;
	while (file_exists("%s.bak%u", real, number))
		number++;
	content = read_boot_file(real);
	if (!content || !replace_file(make_path(backup, "%s.bak%u", real, number), content))
		fail_to_write(path);
	free(content);
	return true;
}

/* Return whether @file is to change. */
static bool update_file(const struct config *config, const char *file, const struct line *old,
			const struct wiring *wiring, bool write)
{
	char *content = config_edit(config, file, old, wiring), backup[PATH_MAX] = "";

	if (!content)
		return false;

	if (write) {
		bool existed = back_up(file, backup);

		if (!replace_file(file, content))
			fail_to_write(file);
		printf("# %s %s%s%s.\n", file == config_home(config) ? "Written to" : "Taken out of",
		       file, existed ? "; the old one is " : "", backup);
	}
	free(content);

	return true;
}

bool config_update(const struct config *config, const struct line *old, const struct wiring *wiring,
		   bool write)
{
	bool changes = update_file(config, config_home(config), old, wiring, write);

	if (config->user_file)
		changes |= update_file(config, config->path, old, wiring, write);

	if (!changes)
		printf("# %s has this already.\n", config_home(config));
	else if (!write)
		printf("# Add --write to put this into %s.\n", config_home(config));
	if (write)
		warn_if_ineffective(config, wiring->overlay);

	return changes && write;
}
