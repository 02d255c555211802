// SPDX-License-Identifier: GPL-2.0-only
/* Bringing the boot partition's files up to date with a display, and saying what was done. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/files.h"
#include "pi/boot-partition.h"
#include "pi/config-edit.h"
#include "pi/config-update.h"
#include "pi/replace-file.h"

static void warn_if_in_vain(const struct config *config, enum overlay overlay)
{
	char prefix[PATH_MAX], path[PATH_MAX];

	make_path(path, "%s%s.dtbo", overlay_prefix(config, prefix), overlay_names[overlay]);
	if (access(path, F_OK))
		warning("%s is missing; run 'sudo make install', or install auxlcd-dkms", path);

	if (!config->user_file && config->count && strcasestr(config->lines[0].text, "do not"))
		warning("%s says not to edit it; read its first lines", config->path);
}

/* Return whether @file is to change. */
static bool update_file(const struct config *config, const char *file, const struct line *old,
			const struct wiring *wiring, bool write)
{
	char *content = config_edit(config, file, old, wiring), *backup;

	if (!content)
		return false;

	if (write) {
		backup = replace_file(file, content);
		printf("# %s %s%s%s.\n", file == config_home(config) ? "Written to" : "Taken out of",
		       file, backup ? "; the old one is " : "", backup ?: "");
		free(backup);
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
		warn_if_in_vain(config, wiring->overlay);

	return changes && write;
}
