// SPDX-License-Identifier: GPL-2.0-only
/* show: draw the screen in the terminal. */

#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/base.h"
#include "commands/commands.h"
#include "commands/options/options.h"
#include "core/text/text.h"
#include "draw/picture/picture.h"
#include "formats/rom/rom.h"

#define PICTURE_TRIES	10

static struct {
	bool follow;
	const char *picture;
} opt;

static const struct option_spec opt_redraw = {
	'f', "--follow", NULL, "draw it again whenever it changes", .flag = &opt.follow
};
static const struct option_spec opt_picture = {
	0, "--picture", "FILE.svg", "draw the panel in that file instead", .text = &opt.picture
};

/* A stream has no screen, but what was written to it can be played on one. */
static size_t replay_stream(const struct display *display, char text[AUXLCD_TEXT_MAX])
{
	int fd = strcmp(display->path, "-") ? open(display->path, O_RDONLY) : STDIN_FILENO;
	struct auxlcd_parser parser;
	struct auxlcd_term term;
	char bytes[4096];
	ssize_t got = -1;

	auxlcd_term_init(&term, &display->geometry);
	auxlcd_parser_init(&parser, true);
	while (fd >= 0 && (got = read(fd, bytes, sizeof(bytes))) > 0)
		auxlcd_term_write(&term, &parser, bytes, got);
	if (got < 0)
		fail("cannot read %s: %m", display->path);
	close(fd);
	return auxlcd_screen_text(&term.screen, text);
}

/* A display that is switched off keeps its text, and shows none of it. */
static void warn_if_off(struct display *display)
{
	struct auxlcd_status status;

	if (!node_ioctl(&display->viewer, AUXLCD_IOC_STATUS, &status) &&
	    status.flags & AUXLCD_STATUS_OFF)
		warning("%s is switched off, so this text is not seen; " SWITCH_ON_ADVICE,
			display->path, display->path);
}

static size_t read_device(struct display *display, char text[AUXLCD_TEXT_MAX])
{
	size_t length = display_read(display, text);

	warn_if_off(display);
	return length;
}

/* A terminal gets each screen over the last, and anything else one after the other. */
static NORETURN void follow(struct display *display)
{
	bool in_place = isatty(STDOUT_FILENO);

	setvbuf(stdout, NULL, _IOFBF, 0);
	catch_signals(exit_for_signal);
	for (;;) {
		char text[AUXLCD_TEXT_MAX];
		size_t length = read_device(display, text);
		struct pollfd change = { display->viewer.fd, display->viewer.change_events, 0 };

		picture_print_text(stdout, &display->geometry, text, length);
		if (fflush(stdout))
			fail("cannot write to standard output: %m");
		if (poll(&change, 1, -1) < 0)
			fail("cannot wait for %s: %m", display->path);
		if (change.revents & (POLLHUP | POLLERR))
			fail("%s has gone; 'lcdctl doctor' looks for the cause", display->path);
		if (in_place)
			printf("\r\033[%uA\033[J", display->geometry.rows + 2);
	}
}

void check_picture_name(const char *path)
{
	const char *ending = strrchr(basename(path), '.');

	if (ending && strcasecmp(ending, ".svg"))
		fail_usage("--picture writes SVG, so give a name that ends in .svg, not '%s'", path);
}

static void write_picture(struct display *display)
{
	char text[AUXLCD_TEXT_MAX], after[AUXLCD_TEXT_MAX];
	struct auxlcd_picture cells;
	struct auxlcd_status status;
	struct frame frame = { 0 };
	size_t length;
	FILE *file;

	check_picture_name(opt.picture);
	/* The text and the dots are two questions, so ask again if the screen changed between. */
	for (int tries = 0; tries < PICTURE_TRIES; tries++) {
		length = display_read(display, text);
		display_ask(display, AUXLCD_IOC_STATUS, &status);
		display_ask(display, AUXLCD_IOC_PICTURE, &cells);
		if (display_read(display, after) == length && !memcmp(text, after, length))
			break;
	}
	warn_if_off(display);
	/* What a level of contrast looks like on a real panel depends on its circuit. */
	picture_init(&frame.picture, &status, display->viewer.simulated ? status.contrast : USUAL_CONTRAST);
	picture_set_cells(&frame.picture, &cells, display_rom_table(display));
	picture_set_text(&frame.picture, text, length);

	file = fopen(opt.picture, "w");
	if (file)
		picture_write_svg(file, &frame, 1, 0);
	if (!file || fclose(file))
		fail("cannot write %s: %m", opt.picture);
}

static int run_show(UNUSED const struct args *args)
{
	char text[AUXLCD_TEXT_MAX];
	struct display *display;
	size_t length;

	options_refuse(OPTIONS(&opt_gpio), "only the driver remembers the screen; leave out");
	display = open_display();
	if (display->kind != DISPLAY_DEVICE)
		options_refuse(OPTIONS(&opt_redraw, &opt_picture), "the driver is needed for");
	if (opt.picture) {
		options_refuse(OPTIONS(&opt_redraw), "--picture cannot go with");
		write_picture(display);
		return EXIT_SUCCESS;
	}
	if (opt.follow)
		follow(display);

	length = display->kind == DISPLAY_DEVICE ? read_device(display, text) :
						   replay_stream(display, text);
	picture_print_text(stdout, &display->geometry, text, length);
	return EXIT_SUCCESS;
}

const struct command show_command = {
	.name = "show",
	.summary = "draw the screen in the terminal",
	.options = OPTIONS(&opt_redraw, &opt_picture),
	.run = run_show,
};
