// SPDX-License-Identifier: GPL-2.0-only
/* From a press on the plate to the moved mark of lcdctl menu, on the panel. */
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>

#include "bench.h"
#include "plate-keys.h"

#define PRESSES		61
#define LONG_LIST	10000

static pid_t start_menu(int items)
{
	char *const command[] = { "sh", "-c", "exec lcdctl menu </tmp/items", NULL };
	pid_t pid;

	if (system(format_string("seq %d >/tmp/items", items)) ||
	    posix_spawnp(&pid, command[0], NULL, NULL, command, (char *const[]){ NULL }))
		give_up("cannot start lcdctl menu");
	sleep_ms(1000);
	return pid;
}

/* The mark goes to and fro between the two rows. Each press falls elsewhere between two polls. */
static uint64_t time_press(struct board *b, int number)
{
	uint64_t pressed = now_ns() + 10000000 + number * 731000ULL;
	unsigned int row = !(number % 2);
	const struct cell_change *changes;
	size_t count;

	panel_control(b, "watch");
	panel_press_at(b, pressed, row ? BUTTON_DOWN : BUTTON_UP, 80);
	sleep_ms(250);
	count = panel_changes(b, &changes);
	if (count != 2 || panel_code(b, row, 0) != '>')
		give_up("press %d changed %zu cells, to '%s'", number, count, panel_text(b));
	return changes[count - 1].ns - pressed;
}

static void measure(int items)
{
	uint64_t samples[PRESSES];
	struct board b;
	double ms;
	pid_t pid;

	plate_plug_in(&b);
	must_set(&b, "refresh_ms", "0");
	panel_control(&b, "bounce_us=3000");
	pid = start_menu(items);
	for (int i = 0; i < PRESSES; i++)
		samples[i] = time_press(&b, i);
	kill(pid, SIGTERM);
	waitpid(pid, NULL, 0);
	board_close(&b);
	plate_pull_out();

	/* This sorts them. */
	ms = median(samples, PRESSES) / NS_PER_MS;
	printf("%-44s %8.3f", format_string("%d items, median", items), ms);
	at_most(ms, 20, " ms");
	ms = samples[PRESSES - 1] / NS_PER_MS;
	printf("%-44s %8.3f", format_string("%d items, worst", items), ms);
	at_most(ms, 35, " ms");
}

void bench_menu(void)
{
	printf("\nFrom a press to the moved mark, on the plate at 100 kHz, in ms\n");
	measure(10);
	measure(LONG_LIST);
}
