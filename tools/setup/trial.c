// SPDX-License-Identifier: GPL-2.0-only
/* The lines of a display on trial. Its chip is held by now, and cannot be detected again. */

#include <unistd.h>

#include "base/files.h"
#include "pi/config.h"
#include "setup/trial.h"

static const char *trial_path(int number)
{
	static char path[PATH_MAX];

	return make_path(path, "/run/auxlcd-trial-%s", display_name(number));
}

void trial_note(const struct attachment *display)
{
	FILE *file = fopen(trial_path(display->number), "we");

	if (file)
		wiring_print(&display->wiring, file, "\n");
	if (!file || fclose(file))
		warning("cannot write %s: %m", trial_path(display->number));
}

bool trial_recall(struct attachment *display)
{
	/* A wiring only borrows its strings. */
	static struct config trial;

	trial.path = trial_path(display->number);
	if (access(trial.path, R_OK))
		return false;
	config_read(&trial);

	return trial.count && config_display(&trial, trial.lines, &display->wiring);
}
