// SPDX-License-Identifier: GPL-2.0-only
/* A dialog on the display, worked by the keys. */

#include "draw/dialog/dialog.h"

/* After this, a program that reads the display gets blanks for our layer. */
#define CONCEAL	"\033[?4405h"

struct run {
	struct dialog *dialog;
	struct stage stage;
	struct screen screen;
	struct keys keys;
	u64 timeout;
	struct event timer;
	bool answered;
};

static void restart_timer(struct run *run)
{
	if (run->timeout)
		run->timer.due = monotonic_ns() + run->timeout;
}

static void on_key(void *context, enum key_name key)
{
	struct run *run = context;
	struct dialog *dialog = run->dialog;

	if (key == KEYS_ENTER || key == KEYS_RIGHT)
		run->answered = !dialog->ops->choose || dialog->ops->choose(dialog);
	else if (key != KEYS_LEFT && key != KEYS_LONG)
		dialog->ops->move(dialog, key, run->keys.streak);

	if (run->answered || key == KEYS_LEFT || key == KEYS_LONG) {
		run->stage.loop.quit = true;
		return;
	}
	restart_timer(run);
	screen_changed(&run->screen);
}

static void on_typed(void *context, u32 ch)
{
	struct run *run = context;

	/* A key that was typed in the dark counts too, as its typist need not see the display. */
	display_wake(run->keys.display);
	run->dialog->ops->type(run->dialog, ch);
	restart_timer(run);
	screen_changed(&run->screen);
}

static void on_signal(UNUSED struct stage *stage)
{
	terminal_restore();
}

bool dialog_run(struct dialog *dialog, const struct dialog_config *config)
{
	static struct run run;
	struct display *display = config->box.display;

	if (config->box.width < dialog->least_width)
		fail_usage("this needs %u columns, and the display has %u", dialog->least_width,
			   config->box.width);
	frame_init(dialog, &config->box, config->title);
	run.dialog = dialog;
	run.timeout = config->timeout;
	run.screen.widget = &dialog->widget;
	stage_init(&run.stage, &config->box);
	stage_add(&run.stage, &run.screen);
	run.stage.loop.persistent = true;
	run.stage.interrupted = on_signal;
	/* Status 0 would say that there is an answer, and status 1 that it was No. */
	die_of_every_signal();
	if (display->kind == DISPLAY_DEVICE)
		stage_take_screen(&run.stage, AUXLCD_IOC_COVER, dialog->conceals ? CONCEAL : "");

	/* Only now is it our turn: another dialog may have had the keys. */
	run.keys = (struct keys){
		.pressed = on_key,
		.typed = dialog->ops->type ? on_typed : NULL,
		.context = &run,
		.path = config->input,
		.knob = true,
		.grab = true,
		.repeat = dialog->ops->repeats,
		.terminal = true,
		.warn = true,
		.display = display,
	};
	keys_listen(&run.keys, &run.stage.loop);

	loop_add(&run.stage.loop, &run.timer, loop_quit, &run.stage.loop);
	restart_timer(&run);
	stage_run(&run.stage);
	keys_stop(&run.keys);
	return run.answered;
}
