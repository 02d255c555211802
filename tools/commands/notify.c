// SPDX-License-Identifier: GPL-2.0-only
/* notify: cover the screen with a message for a while. */

#include <stdlib.h>
#include <sys/param.h>

#include "base/fail.h"
#include "commands/commands.h"
#include "commands/options/box.h"
#include "text/player.h"

#define USUAL_SECONDS	5
#define LONGEST_ROUND	(60 * NS_PER_SECOND)

static const struct option_spec opt_for = {
	0, "--for", "SECONDS", "for how long (5, or until a long text has been seen)"
};

static int run_notify(const struct args *args)
{
	u64 duration = option_duration(args, &opt_for, USUAL_SECONDS);
	static struct player player;
	struct text_source source;
	struct display *display;

	player_open(&player, box_open(args), args, LAYOUT_WRAP | LAYOUT_SCROLL);
	display = player.layout.box.display;
	if (display->kind != DISPLAY_DEVICE)
		fail("notify needs the driver, which keeps the screen beneath; leave out %s",
		     display->kind == DISPLAY_DIRECT ? "--gpio" : "--device");
	source_from_args(&source, args);
	player_read(&player, &source);
	if (!player.lines.count)
		fail_usage("give a message, as in 'lcdctl notify Door open'");

	display_cover(display);
	player_show(&player);
	if (!option(args, &opt_for) && layout_moves(&player.layout)) {
		u64 round = layout_round(&player.layout) * player.clock.interval;

		duration = MAX(duration, MIN(round, LONGEST_ROUND));
	}
	player_wait(&player, -1, monotonic_ns() + duration);
	return EXIT_SUCCESS;
}

const struct command notify_command = {
	.name = "notify",
	.operands = "[TEXT...]",
	.most_operands = ANY_NUMBER,
	.summary = "cover the screen with a message for a while",
	.example = "--for 3 Door open",
	.options = OPTIONS(&opt_for, &opt_align, &opt_interval, &opt_no_transliterate),
	.run = run_notify,
};
