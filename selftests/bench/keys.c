// SPDX-License-Identifier: GPL-2.0-only
/* What listening to the plate's keys costs, and whether a busy bus loses a press. */
#include <linux/input.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "bench.h"
#include "plate-keys.h"

#define LISTEN_MS	10000
#define PRESSES		1000
#define MAX_BOUNCE_US	10000
#define SHORTEST_MS	50	/* of a press, and of the pause after it */
#define LONGEST_MS	120
#define REFRESH_MS	"500"

static void measure_share(struct board *b)
{
	uint64_t start;
	double percent;

	must_set(b, "refresh_ms", "0");
	panel_control(b, "clear_counters");
	start = now_ns();
	sleep_ms(LISTEN_MS);
	percent = 100.0 * panel_count(b, "i2c_busy_ns") / (now_ns() - start);

	printf("%-44s %8.3f", "% of the bus, listening", percent);
	at_most(percent, 2.5, " %");
}

static unsigned int count_presses(int keys)
{
	struct input_event event;
	unsigned int presses = 0;

	while (read(keys, &event, sizeof(event)) > 0)
		presses += event.type == EV_KEY && event.value == 1;
	return presses;
}

static unsigned int random_ms(uint32_t *seed)
{
	return SHORTEST_MS + random_below(seed, LONGEST_MS - SHORTEST_MS);
}

/* Both rows move by a cell for each press, so that every press meets a whole frame. */
static void measure_presses(struct board *b, int keys)
{
	static const char text[] = "abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyz";
	unsigned int lost = 0, doubled = 0;
	uint32_t seed = 1;

	must_set(b, "refresh_ms", REFRESH_MS);
	for (unsigned int i = 0; i < PRESSES; i++) {
		unsigned int down_ms = random_ms(&seed), presses;

		panel_control(b, "bounce_us=%u", random_below(&seed, MAX_BOUNCE_US));
		panel_press_at(b, now_ns(), 1 << random_below(&seed, 5), down_ms);
		dprintf(board_fd(b), "\f%.16s\n%.16s", text + i % 26, text + i % 26 + 1);
		sleep_ms(down_ms + random_ms(&seed));

		presses = count_presses(keys);
		lost += presses == 0;
		doubled += presses > 1;
	}

	printf("%-44s %8u", format_string("lost of %u bouncing presses", PRESSES), lost);
	at_most(lost, 0, "");
	printf("%-44s %8u", format_string("doubled of %u bouncing presses", PRESSES), doubled);
	at_most(doubled, 0, "");
}

void bench_keys(void)
{
	struct board b;
	int keys;

	printf("\nThe plate's keys, at 100 kHz\n");
	plate_plug_in(&b);
	keys = keys_open(&b);
	if (keys < 0)
		give_up("the plate has no keys");

	measure_share(&b);
	measure_presses(&b, keys);

	close(keys);
	board_close(&b);
	plate_pull_out();
}
