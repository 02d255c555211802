// SPDX-License-Identifier: GPL-2.0-only
/* run: start a program that drives an I2C board itself, with an emulated one in its place. */

#include <errno.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/base.h"
#include "clients/run/run.h"
#include "commands/commands.h"
#include "commands/options/options.h"

#define LIBRARY		"lcdctl-run.so"

static struct {
	const char *board;
	long address;
} opt;

static const struct option_spec opt_board = {
	0, "--board", "NAME", "the board that the program is for, as in adafruit_plate",
	.text = &opt.board
};

static const struct option_spec opt_addr = {
	0, "--addr", "A", "the I2C address that the program uses, as in 0x27",
	.integer = &opt.address, .least = 0x08, .most = 0x77
};

/* It is beside lcdctl in the build tree, and in PREFIX/lib/auxlcd once installed. */
static void preload_library(void)
{
	const char *others = getenv("LD_PRELOAD");
	char self[PATH_MAX], path[PATH_MAX], *folder, *list;

	if (!realpath("/proc/self/exe", self))
		fail("cannot find lcdctl's own file in /proc: %m");
	folder = dirname(self);
	if (access(make_path(path, "%s/" LIBRARY, folder), R_OK) &&
	    access(make_path(path, "%s/../lib/auxlcd/" LIBRARY, folder), R_OK))
		fail("cannot read %s: %m; a static build of lcdctl has no 'run'", path);
	if (strpbrk(path, " :"))
		fail("cannot preload %s; move it to a path with no space or colon", path);

	if (asprintf(&list, "%s %s", path, others ?: "") < 0)
		fail("out of memory");
	setenv("LD_PRELOAD", list, true);
	free(list);
}

static void report_obstacle(const char *program)
{
	char *obstacle = why_not_preloadable(program);

	if (!obstacle)
		return;
	warning("%s", obstacle);
	log_if_unattended(obstacle);
	free(obstacle);
}

/* An exit handler, so it is called only if the program has not taken this process over. */
static void log_failure(UNUSED int status, void *program)
{
	char *text = message("%s was not started; the same command in a terminal says why",
			     (const char *)program);

	log_if_unattended(text);
	free(text);
}

/* The program takes this process over, so its status and its signals are its own. */
static int run_run(const struct args *args)
{
	struct display *display;
	struct session *session;
	int status;

	options_refuse(OPTIONS(&opt_gpio), "run needs the driver; leave out");
	if (!args->count)
		fail_usage("name a program, as in 'lcdctl run -- python3 clock.py'");
	on_exit(log_failure, args->operands[0]);
	display = open_display();
	session = create_session();
	choose_emulation(session, display, opt.board, opt.address);
	session->painter.columns = display->geometry.columns;
	session->painter.rows = display->geometry.rows;
	session->painter.split_row = display_has_split_row(display);
	preload_library();
	report_obstacle(args->operands[0]);
	start_server(session, display);

	execvp(args->operands[0], args->operands);
	status = errno == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN;
	warning("cannot run %s: %m", args->operands[0]);
	return status;
}

const struct command run_command = {
	.name = "run",
	.operands = "PROGRAM...",
	.most_operands = ANY_NUMBER,
	.summary = "run a program that was written for an I2C board",
	.example = "-- python3 clock.py",
	.operands_end_options = true,
	.options = OPTIONS(&opt_board, &opt_addr),
	.run = run_run,
};
