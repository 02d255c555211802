// SPDX-License-Identifier: GPL-2.0-only
/* From a press on the plate to the panel, in each dialog; and whether a quick knob loses a step. */
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>

#include "bench.h"
#include "plate-keys.h"

#define PRESSES		61
#define STEPS		1000
#define STEP_NS		2000000ULL
#define KNOB_A		0x20
#define KNOB_B		0x40
#define PLATFORM	"/sys/bus/platform"

static pid_t start_dialog(const char *arguments)
{
	char *const command[] = { "sh", "-c", format_string("exec lcdctl %s", arguments), NULL };
	pid_t pid;

	if (posix_spawnp(&pid, command[0], NULL, NULL, command, (char *const[]){ NULL }))
		give_up("cannot start lcdctl %s", arguments);
	sleep_ms(1000);
	return pid;
}

/* Down and up in turn, until the last cell has changed. Each falls elsewhere between two polls. */
static uint64_t time_press(struct board *b, int number)
{
	uint64_t pressed = now_ns() + 10000000 + number * 731000ULL;
	const struct cell_change *changes;
	size_t count;

	panel_control(b, "watch");
	panel_press_at(b, pressed, number % 2 ? BUTTON_UP : BUTTON_DOWN, 80);
	sleep_ms(250);
	count = panel_changes(b, &changes);
	if (!count)
		give_up("press %d left '%s' as it was", number, panel_text(b));
	return changes[count - 1].ns - pressed;
}

static void measure_presses(const char *name, const char *arguments)
{
	uint64_t samples[PRESSES];
	struct board b;
	double ms;
	pid_t pid;

	plate_plug_in(&b);
	must_set(&b, "refresh_ms", "0");
	panel_control(&b, "bounce_us=3000");
	pid = start_dialog(arguments);
	for (int i = 0; i < PRESSES; i++)
		samples[i] = time_press(&b, i);
	kill(pid, SIGTERM);
	waitpid(pid, NULL, 0);
	board_close(&b);
	plate_pull_out();

	/* This sorts them. */
	ms = median(samples, PRESSES) / NS_PER_MS;
	printf("%-44s %8.3f", format_string("%s, median", name), ms);
	at_most(ms, 20, " ms");
	ms = samples[PRESSES - 1] / NS_PER_MS;
	printf("%-44s %8.3f", format_string("%s, worst", name), ms);
	at_most(ms, 35, " ms");
}

/* The kernel's rotary-encoder moves through a menu on the plate, which scrolls at each step. */
static void measure_knob(void)
{
	static const unsigned int quarters[] = { KNOB_A, KNOB_A | KNOB_B, KNOB_B, 0 };
	struct board b, keypad;
	uint64_t time;
	int wrong;
	pid_t pid;

	plate_plug_in(&b);
	keypad_open(&keypad);
	if (system("modprobe rotary_encoder") ||
	    file_write(PLATFORM "/devices/knob/driver_override", "rotary-encoder") ||
	    file_write(PLATFORM "/drivers/rotary-encoder/bind", "knob"))
		give_up("rotary-encoder does not take the knob");
	pid = start_dialog("menu --index --timeout 10 </tmp/long >/tmp/chosen");

	time = now_ns() + 2000 * NS_PER_MS;
	for (int i = 0; i < 4 * STEPS; i++, time += STEP_NS / 4)
		panel_control(&keypad, "at %llu buttons=%u", (unsigned long long)time, quarters[i % 4]);
	panel_press_at(&keypad, time, BUTTON_SELECT, 80);
	waitpid(pid, NULL, 0);
	wrong = abs(1 + STEPS - atoi(file_read("/tmp/chosen")));

	file_write(PLATFORM "/drivers/rotary-encoder/unbind", "knob");
	keypad_close(&keypad);
	board_close(&b);
	plate_pull_out();
	printf("%-44s %8d", format_string("lost of %d steps of a knob, 500 a second", STEPS), wrong);
	at_most(wrong, 0, "");
}

void bench_menu(void)
{
	if (system("seq 10 >/tmp/short; seq 10000 >/tmp/long"))
		give_up("cannot write the menus' items");

	printf("\nFrom a press to the panel, on the plate at 100 kHz, in ms\n");
	measure_presses("a menu of 10 items", "menu </tmp/short");
	measure_presses("a menu of 10000 items", "menu </tmp/long");
	measure_presses("a question", "ask 'Shut down?'");
	measure_presses("a number", "ask --number 5..30 --step 0.5 --default 20 Heating");
	measure_presses("a text", "ask --text Name");
	measure_presses("a secret", "ask --text --secret Password");
	measure_knob();
}
