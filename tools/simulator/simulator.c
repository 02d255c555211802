// SPDX-License-Identifier: GPL-2.0-only
/* The simulator's life: it starts the command, serves it, and leaves nothing behind. */

#include <stdlib.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include "simulator/simulator.h"

#define NS_PER_MS	1000000
/* A picture that gives way sooner than this could not be seen, and is no frame. */
#define GLIMPSE_MS	40
/* An animation rests on its last frame for so long. */
#define REST_MS		2000
/* After a signal to end, the command has this long before it is killed. */
#define GRACE_NS	(2 * NS_PER_SECOND)

/**
 * struct simulator - the one of this process
 * @config: what it simulates
 * @loop: serves everything
 * @device: the display
 * @on_terminal: it is drawn
 * @signals: signals for us, and the end of the command's grace
 * @command: the command's process
 * @status: how that ended, as from waitpid()
 * @frames: the pictures to write
 * @frame_count: how many those are
 * @frames_lost: there were more than an animation holds
 * @started: the time of the first
 * @listed: the count of changes when a screen was last printed
 */
static struct simulator {
	const struct simulator_config *config;
	struct loop loop;
	struct device device;
	bool on_terminal;
	struct event signals;
	pid_t command;
	int status;
	struct frame *frames;
	size_t frame_count;
	bool frames_lost;
	u64 started;
	unsigned int listed;
} simulator;

static unsigned int elapsed_ms(void)
{
	return (monotonic_ns() - simulator.started) / NS_PER_MS;
}

static void record_frame(void)
{
	struct frame *last = simulator.frame_count ? &simulator.frames[simulator.frame_count - 1] : NULL;
	struct frame frame;

	device_look(&simulator.device, false, &frame.picture);
	if (last && !memcmp(&frame.picture, &last->picture, sizeof(frame.picture)))
		return;
	if (!last)
		simulator.started = monotonic_ns();
	frame.ms = elapsed_ms();

	if (last && frame.ms < last->ms + GLIMPSE_MS) {
		last->picture = frame.picture;
	} else if (simulator.frame_count < ANIMATION_FRAMES_MAX) {
		simulator.frames = grow(simulator.frames, simulator.frame_count, sizeof(frame));
		simulator.frames[simulator.frame_count++] = frame;
	} else {
		simulator.frames_lost = true;
	}
}

static void list_screen(void)
{
	struct picture picture;

	if (simulator.listed == simulator.device.layers.changes)
		return;
	simulator.listed = simulator.device.layers.changes;
	device_look(&simulator.device, false, &picture);
	picture_draw(&picture, stdout, 0, 0, false, "\n");
	if (fflush(stdout))
		kill(simulator.command, SIGTERM);
}

static void on_change(void)
{
	server_announce();
	if (simulator.config->animate)
		record_frame();
	if (simulator.on_terminal)
		console_redraw();
	else if (simulator.config->list_screens)
		list_screen();
}

static void write_picture(FILE *file)
{
	const char *path = simulator.config->picture;
	unsigned int loop_ms;

	record_frame();
	loop_ms = simulator.frames[simulator.frame_count - 1].ms + REST_MS;
	picture_write_svg(file, simulator.frames, simulator.frame_count, loop_ms);
	if (fclose(file))
		fail("cannot write %s: %m", path);
	if (simulator.frames_lost)
		warning("%s has only the first %d frames", path, ANIMATION_FRAMES_MAX);
}

static void on_signal(UNUSED void *context)
{
	struct signalfd_siginfo signal;

	if (!simulator.signals.ready) {
		kill(simulator.command, SIGKILL);
	} else if (read(simulator.signals.fd, &signal, sizeof(signal)) < 0) {
		fail("cannot take a signal: %m");
	} else if (signal.ssi_signo == SIGCHLD) {
		simulator.loop.quit = waitpid(simulator.command, &simulator.status, WNOHANG) > 0;
	} else if (signal.ssi_signo == SIGWINCH) {
		if (simulator.on_terminal)
			console_resize();
	} else if (simulator.on_terminal || signal.ssi_code != SI_KERNEL) {
		/* One from a terminal that we share has reached the command too, and is its to obey. */
		kill(simulator.command, signal.ssi_signo);
		if (simulator.signals.due == NEVER)
			simulator.signals.due = monotonic_ns() + GRACE_NS;
	}
}

static void clean_up(void)
{
	console_restore();
	server_remove();
}

static void on_crash(int number)
{
	clean_up();
	signal(number, SIG_DFL);
	raise(number);
}

/* Every signal that would end us is taken, but for those that the caller has us ignore. */
static sigset_t signals_to_take(void)
{
	static const int others[] = { SIGTSTP, SIGTTIN, SIGTTOU, SIGCONT, SIGURG };
	struct sigaction action;
	sigset_t set;

	signal(SIGCHLD, SIG_DFL);
	sigfillset(&set);
	for (size_t i = 0; i < ARRAY_SIZE(others); i++)
		sigdelset(&set, others[i]);
	for (int number = 1; number < NSIG; number++)
		if (!sigaction(number, NULL, &action) && action.sa_handler == SIG_IGN)
			sigdelset(&set, number);
	return set;
}

static NORETURN void serve(sigset_t *signals, FILE *picture)
{
	static const int crashes[] = { SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT };

	atexit(clean_up);
	for (size_t i = 0; i < ARRAY_SIZE(crashes); i++) {
		signal(crashes[i], on_crash);
		sigdelset(signals, crashes[i]);
	}
	sigprocmask(SIG_SETMASK, signals, NULL);
	loop_add(&simulator.loop, &simulator.signals, on_signal, NULL);
	simulator.signals.fd = signalfd(-1, signals, SFD_CLOEXEC);
	if (simulator.on_terminal)
		console_start(&simulator.loop);

	loop_run(&simulator.loop);
	server_catch_up();
	if (simulator.on_terminal)
		console_finish();
	clean_up();
	if (picture)
		write_picture(picture);

	if (WIFSIGNALED(simulator.status) && WTERMSIG(simulator.status) == SIGINT)
		exit_for_signal(SIGINT);
	exit(WIFEXITED(simulator.status) ? WEXITSTATUS(simulator.status) :
					   128 + WTERMSIG(simulator.status));
}

void simulator_start(const struct simulator_config *config)
{
	sigset_t signals = signals_to_take(), before;
	bool nested = console_is_taken();
	FILE *picture = NULL;

	if (nested && !config->picture)
		fail("this terminal has a simulated display already; use that one, or 'exit' it first");
	/* Before the command runs, so that a wrong path wastes none of its time. */
	if (config->picture && !(picture = fopen(config->picture, "we")))
		fail("cannot write %s: %m", config->picture);

	sigprocmask(SIG_BLOCK, &signals, &before);
	simulator.config = config;
	device_init(&simulator.device, config, &simulator.loop);
	simulator.device.changed = on_change;
	simulator.on_terminal = !nested && console_open(&simulator.device);
	setenv("AUXLCD_DEVICE", server_start(&simulator.device, &simulator.loop, simulator.on_terminal),
	       true);

	fflush(NULL);
	simulator.command = fork();
	if (simulator.command < 0) {
		server_remove();
		fail("cannot start the command: %m");
	}
	if (simulator.command)
		serve(&signals, picture);

	if (simulator.on_terminal)
		console_attach_command();
	/* A command that goes on without exec() must not keep the node alive, nor outlive it. */
	for (const struct event *event = simulator.loop.events; event; event = event->next)
		if (event->fd >= 0)
			close(event->fd);
	sigprocmask(SIG_SETMASK, &before, NULL);
}
