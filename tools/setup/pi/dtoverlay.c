// SPDX-License-Identifier: GPL-2.0-only
/* Raspberry Pi's dtoverlay, which applies overlays at run time. */

#include "base/base.h"
#include "base/child.h"
#include "setup/pi/pi.h"

static bool run(const char *const *argv)
{
	char said[BUFSIZ];

	if (child_run(argv, said, sizeof(said)))
		return true;
	if (*said)
		warning("dtoverlay failed: %.*s", (int)strcspn(said, "\n"), said);
	return false;
}

bool dtoverlay_apply(const struct config *config, const struct wiring *wiring)
{
	const char *argv[PARAMS + 3] = { "dtoverlay", overlay_names[wiring->overlay] };
	char words[PARAMS][WORD_ROOM], prefix[PATH_MAX], path[PATH_MAX];
	size_t count = 2;

	if (!config->path)
		return false;
	/* The tool knows nothing of overlay_prefix. */
	if (strcmp(overlay_prefix(config, prefix), config_sibling(config, "overlays/", path)))
		argv[1] = make_path(path, "%s%s.dtbo", prefix, argv[1]);
	for_all_params(param)
		if (wiring_word(wiring, param, words[param]))
			argv[count++] = words[param];

	return run(argv);
}

/* Take a line such as "auxlcd-i2c  addr=0x26 lcd1=true". False if it is not a display's. */
static bool parse_listed(char *line, struct wiring *wiring)
{
	const char *word = strtok_r(line, " ", &line);
	int overlay;

	if (!word)
		return false;
	/* The name may begin with an overlay_prefix. */
	overlay = overlay_find(strstr(word, overlay_names[OVERLAY_GPIO]) ?: word);
	if (overlay < 0)
		return false;

	*wiring = (struct wiring){ .overlay = overlay };
	while ((word = strtok_r(line, " ", &line)))
		wiring_set(wiring, word);
	return true;
}

bool dtoverlay_remove(int number, struct wiring *removed)
{
	char said[BUFSIZ], *line, *rest;

	if (!child_run((const char *[]){ "dtoverlay", "-l", NULL }, said, sizeof(said)))
		return false;

	/* A wiring borrows its strings, so this copy stays until the program ends. */
	rest = allocated(strdup(said));
	while ((line = strtok_r(rest, "\n", &rest))) {
		const char *index = strsep(&line, ":");

		if (line && parse_listed(line, removed) && wiring_display(removed) == number)
			return run((const char *[]){ "dtoverlay", "-r", index, NULL });
	}
	return false;
}
