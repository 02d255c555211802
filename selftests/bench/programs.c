// SPDX-License-Identifier: GPL-2.0-only
/* What a frame of luma.lcd costs on the bare backpack, and under lcdctl run. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "bench.h"

#define FRAMES		9
#define PAUSE_MS	300	/* longer than any frame takes */
#define PIPE		"/tmp/luma-times"
#define LUMA		"/debian/bin/python3 /src/selftests/helpers/luma-frames.py"

struct cost {
	double bus_ms;
	double visible_ms;
	double transfers;
};

/* Every cell changes. The first frame is not counted, as it waits for Python to start. */
static struct cost time_frames(struct board *b, const char *prefix)
{
	uint64_t bus[FRAMES + 1], visible[FRAMES + 1], transfers[FRAMES + 1];
	const char *number = strrchr(panel_i2c_bus(b), '-') + 1;
	FILE *luma, *times;

	mkfifo(PIPE, 0600);
	luma = popen(format_string("%s " LUMA " %s >" PIPE, prefix, number), "w");
	times = fopen(PIPE, "r");
	if (!luma || !times)
		give_up("cannot start luma.lcd");
	for (int i = 0; i <= FRAMES; i++) {
		const char *row = i % 2 ? "ABCDEFGHIJKLMNOP" : "0123456789abcdef";
		unsigned long long start;

		panel_control(b, "clear_counters");
		fprintf(luma, "%s|%s\n", row, row);
		fflush(luma);
		if (fscanf(times, "%llu", &start) != 1)
			give_up("luma.lcd has failed; the guest needs the extras python and luma");
		sleep_ms(PAUSE_MS);
		if (strcmp(panel_text(b), format_string("%s\n%s", row, row)))
			give_up("luma.lcd shows the wrong text: %s", panel_text(b));
		bus[i] = panel_count(b, "i2c_busy_ns");
		visible[i] = panel_count(b, "last_ns") - start;
		transfers[i] = panel_count(b, "i2c_transfers");
	}
	pclose(luma);
	fclose(times);
	unlink(PIPE);

	return (struct cost){
		.bus_ms = median(bus + 1, FRAMES) / NS_PER_MS,
		.visible_ms = median(visible + 1, FRAMES) / NS_PER_MS,
		.transfers = median(transfers + 1, FRAMES),
	};
}

static struct cost time_alone(void)
{
	struct cost cost;
	struct board b;
	char chip[16];

	board_prepare(&b, "lcd-common");
	snprintf(chip, sizeof(chip), "%s-0027", strrchr(panel_i2c_bus(&b), '-') + 1);
	if (file_write(format_string("/sys/bus/i2c/devices/%s/driver/unbind", chip), chip))
		give_up("cannot free the backpack");
	cost = time_frames(&b, "");
	file_write("/sys/bus/i2c/drivers_probe", chip);
	return cost;
}

void bench_programs(void)
{
	struct cost alone, ours;
	struct board b;

	if (system("modprobe i2c-dev"))
		give_up("this kernel has no i2c-dev");
	alone = time_alone();
	board_open(&b, "lcd-common");
	must_set(&b, "refresh_ms", "0");
	ours = time_frames(&b, "lcdctl run --");

	printf("\n%-35s %8s %8s %8s\n", "luma.lcd, a 16x2 frame at 100 kHz", "alone", "run", "ratio");
	printf("%-35s %8.0f %8.0f\n", "transfers", alone.transfers, ours.transfers);
	printf("%-35s %8.2f %8.2f %8.2f", "bus time, in ms", alone.bus_ms, ours.bus_ms,
	       ours.bus_ms / alone.bus_ms);
	at_most(ours.bus_ms / alone.bus_ms, 0.5, "");
	printf("%-35s %8.2f %8.2f %8.2f", "until it is on the panel, in ms", alone.visible_ms,
	       ours.visible_ms, ours.visible_ms / alone.visible_ms);
	at_most(ours.visible_ms / alone.visible_ms, 1, "");
}
