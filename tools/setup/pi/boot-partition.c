// SPDX-License-Identifier: GPL-2.0-only
/* Where a Raspberry Pi's firmware looks for config.txt and for overlays. */

#include <stdlib.h>
#include <string.h>

#include "base/base.h"
#include "setup/pi/pi.h"

const char *find_config(const char *root)
{
	static char path[PATH_MAX];

	/* Where both exist, the second is only a note that the file has moved. */
	make_path(path, "%s/boot/firmware/config.txt", root);
	if (!file_exists("%s", path))
		make_path(path, "%s/boot/config.txt", root);

	return file_exists("%s", path) ? path : NULL;
}

static bool boot_file_exists(const struct config *config, const char *name)
{
	char path[PATH_MAX];

	return file_exists("%s", config_sibling(config, name, path));
}

/* Without a README among them, the firmware ignores the overlays under os_prefix. */
static char *join_prefixes(const struct config *config, const char *os, const char *overlays,
			   char path[PATH_MAX])
{
	char name[PATH_MAX];

	if (*overlays == '/' || !boot_file_exists(config, make_path(name, "%s%sREADME", os, overlays)))
		os = "";

	return config_sibling(config, make_path(name, "%s%s", os, overlays), path);
}

char *overlay_prefix(const struct config *config, char path[PATH_MAX])
{
	return join_prefixes(config, config_setting(config, "os_prefix", ""),
			     config_setting(config, "overlay_prefix", "overlays/"), path);
}

bool overlay_is_installed(const struct config *config, const char *name)
{
	char prefix[PATH_MAX];

	return file_exists("%s%s.dtbo", overlay_prefix(config, prefix), name);
}

/* What @key may be on some boot, such as a tryboot or one in another model. NULL ends it. */
static const char **possible_values(const struct config *config, const char *key, const char *unset)
{
	const char **values = allocated(calloc(config->count + 2, sizeof(*values)));
	size_t count = 1;

	values[0] = unset;
	for_each_line(line, config) {
		if (!line_is(line, key) || line->reach == NOWHERE)
			continue;
		if (is_for_all(&line->section))
			count = 0;
		values[count++] = line->words[0] ?: "";
	}
	values[count] = NULL;

	return values;
}

static void print_once(const char *prefix)
{
	static char **printed;
	static size_t count;

	for (size_t i = 0; i < count; i++)
		if (!strcmp(printed[i], prefix))
			return;

	printed = grow(printed, count, sizeof(*printed));
	printed[count++] = allocated(strdup(prefix));
	puts(prefix);
}

void print_overlay_prefixes(const struct config *config, const char *root)
{
	const char **systems = possible_values(config, "os_prefix", "");
	const char **folders = possible_values(config, "overlay_prefix", "overlays/");
	char name[PATH_MAX], path[PATH_MAX];

	print_once(overlay_prefix(config, path));
	for (const char **os = systems; *os; os++) {
		for (const char **folder = folders; *folder; folder++) {
			/* The dtoverlay tool looks there even without a README. */
			if (boot_file_exists(config, make_path(name, "%s%s", *os, *folder)))
				print_once(config_sibling(config, name, path));
			if (boot_file_exists(config, *os))
				print_once(join_prefixes(config, *os, *folder, path));
		}
	}

	/* flash-kernel fills the firmware's folder afresh, from the kernel's and from this one. */
	if (file_exists("%s/etc/flash-kernel", root))
		print_once(make_path(path, "%s/etc/flash-kernel/dtbs/overlays/", root));

	free(systems);
	free(folders);
}
