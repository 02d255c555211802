// SPDX-License-Identifier: GPL-2.0-only
/* What a frame costs on each bare board, and under lcdctl run. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "bench.h"

#define FRAMES		9
#define PAUSE_MS	100	/* longer than the driver takes over any frame */
#define PIPE		"/tmp/frame-times"
#define PYTHON		"/debian/bin/python3 /src/selftests/helpers/"

/* @program gets the bus and then @arguments. */
static const struct subject {
	const char *title, *board, *program, *arguments;
	int address;
} subjects[] = {
	{ "luma.lcd on a PCF8574", "lcd-common", "luma-frames.py", "", 0x27 },
	{ "mjkdz", "lcd-mjkdz", "board-frames.py", "Mjkdz 0x27", 0x27 },
	{ "Adafruit's backpack", "lcd-adafruit", "board-frames.py", "Backpack 0x20", 0x20 },
	{ "the plate, pin by pin", "lcd-plate", "board-frames.py", "Plate 0x21", 0x21 },
	{ "the plate, streamed", "lcd-plate", "board-frames.py", "BankedPlate 0x21", 0x21 },
	{ "Grove", "lcd-grove-rgb", "board-frames.py", "Grove 0x3e", 0x3e },
	{ "ST7032", "lcd-st7032", "board-frames.py", "St7032 0x3e", 0x3e },
};

struct cost {
	double bus_ms;
	double visible_ms;
	double transfers;
};

/* Every cell changes. The first frame is not counted, as it waits for Python to start. */
static struct cost time_frames(struct board *b, const struct subject *subject, const char *prefix)
{
	uint64_t bus[FRAMES + 1], visible[FRAMES + 1], transfers[FRAMES + 1];
	const char *number = strrchr(panel_i2c_bus(b), '-') + 1;
	FILE *program, *times;

	mkfifo(PIPE, 0600);
	program = popen(format_string("%s " PYTHON "%s %s %s >" PIPE, prefix, subject->program, number,
				      subject->arguments), "w");
	times = fopen(PIPE, "r");
	if (!program || !times)
		give_up("cannot start Python");
	for (int i = 0; i <= FRAMES; i++) {
		const char *row = i % 2 ? "ABCDEFGHIJKLMNOP" : "0123456789abcdef";
		unsigned long long start;

		panel_control(b, "clear_counters");
		fprintf(program, "%s|%s\n", row, row);
		fflush(program);
		if (fscanf(times, "%llu", &start) != 1)
			give_up("%s has failed; the guest needs the extras python, smbus and luma",
				subject->title);
		sleep_ms(PAUSE_MS);
		if (strcmp(panel_text(b), format_string("%s\n%s", row, row)))
			give_up("%s shows the wrong text: %s", subject->title, panel_text(b));
		bus[i] = panel_count(b, "i2c_busy_ns");
		visible[i] = panel_count(b, "last_ns") - start;
		transfers[i] = panel_count(b, "i2c_transfers");
	}
	pclose(program);
	fclose(times);
	unlink(PIPE);

	return (struct cost){
		.bus_ms = median(bus + 1, FRAMES) / NS_PER_MS,
		.visible_ms = median(visible + 1, FRAMES) / NS_PER_MS,
		.transfers = median(transfers + 1, FRAMES),
	};
}

static struct cost time_alone(const struct subject *subject)
{
	struct cost cost;
	struct board b;
	char chip[16];

	board_prepare(&b, subject->board);
	snprintf(chip, sizeof(chip), "%s-%04x", strrchr(panel_i2c_bus(&b), '-') + 1, subject->address);
	if (file_write(format_string("/sys/bus/i2c/devices/%s/driver/unbind", chip), chip))
		give_up("cannot free the board");
	cost = time_frames(&b, subject, "");
	file_write("/sys/bus/i2c/drivers_probe", chip);
	return cost;
}

static void compare(const struct subject *subject)
{
	struct cost alone = time_alone(subject), ours;
	struct board b;

	board_open(&b, subject->board);
	must_set(&b, "refresh_ms", "0");
	ours = time_frames(&b, subject, "lcdctl run --");

	printf("%-35s %8.2f %8.2f %8.2f", subject->title, alone.visible_ms, ours.visible_ms,
	       ours.visible_ms / alone.visible_ms);
	at_most(ours.visible_ms / alone.visible_ms, 1, "");
	if (subject != subjects)
		return;
	printf("%-35s %8.0f %8.0f\n", "  its transfers", alone.transfers, ours.transfers);
	printf("%-35s %8.2f %8.2f %8.2f", "  its bus time, in ms", alone.bus_ms, ours.bus_ms,
	       ours.bus_ms / alone.bus_ms);
	at_most(ours.bus_ms / alone.bus_ms, 0.5, "");
}

void bench_programs(void)
{
	if (system("modprobe i2c-dev"))
		give_up("this kernel has no i2c-dev");
	printf("\n%-35s %8s %8s %8s\n", "ms until a 16x2 frame shows", "alone", "run", "ratio");
	for (size_t i = 0; i < COUNT(subjects); i++)
		compare(&subjects[i]);
}
