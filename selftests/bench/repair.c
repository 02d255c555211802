// SPDX-License-Identifier: GPL-2.0-only
/* What the background repair costs, and what it lets a viewer or a writer notice. */
#include <pthread.h>
#include <stdio.h>
#include <unistd.h>

#include "bench.h"

#define IDLE_MS		24000	/* twelve periods, in which each byte has its turn */
#define SWEEP_STEP_US	100
#define MAX_CELLS	(4 * 40)

static const char * const boards[] = {
	"lcd-16x2", "lcd-8bit", "lcd-20x4", "lcd-40x4", "lcd-slow", "lcd-ws0010",
	"lcd-read-back", "lcd-40x4-read-back",
};

static const char * const backpacks[] = {
	"lcd-common", "lcd-adafruit", "lcd-plate", "lcd-aip31068", "lcd-st7032",
};

/* Text in every cell and all eight glyphs in use, which is the most to restore. */
static void open_full(struct board *b, const char *name)
{
	board_open(b, name);
	for (unsigned int slot = 0; slot < 8; slot++)
		board_print(b, "\033[LG%u%02x0a150a150a150a;", slot, slot);
	for (unsigned int row = 0; row < b->rows; row++) {
		board_print(b, "\033[Lx0y%u;", row);
		for (unsigned int column = 0; column < b->columns; column++)
			board_print(b, "%c", column < 8 ? column : 'a' + (row + column) % 26);
	}
}

/* Shares of the time, in per cent, with the default refresh_ms. */
struct idle_cost {
	double cpu, bus;
};

static struct idle_cost measure_idle(struct board *b)
{
	uint64_t start, cpu, elapsed;

	panel_control(b, "clear_counters");
	cpu = others_cpu_ns();
	start = now_ns();
	sleep_ms(IDLE_MS + IDLE_MS / 100);
	elapsed = now_ns() - start;
	cpu = others_cpu_ns() - cpu;
	if (panel_count(b, "homes") < 12)
		give_up("%s was repaired too seldom", b->name);
	board_close(b);

	return (struct idle_cost){ 100.0 * cpu / elapsed,
				   100.0 * panel_count(b, "i2c_busy_ns") / elapsed };
}

static void measure_usual_share(const char *name)
{
	struct idle_cost cost;
	struct board b;

	board_open(&b, name);
	board_print(&b, "\033[LG00a1f1f0e04000000;\033[LG1040e0e0e1f000400;");
	BOARD_SEND(&b, "\000 Office 21.5 C\n\001 Door is closed");
	cost = measure_idle(&b);

	printf("%-44s %8.4f", format_string("%% of a CPU, two glyphs, %s", name), cost.cpu);
	at_most(cost.cpu, 0.15, " %");
	if (cost.bus) {
		printf("%-44s %8.4f", format_string("%% of the bus, two glyphs, %s", name), cost.bus);
		at_most(cost.bus, 3, " %");
	}
}

static void measure_share(const char *name)
{
	struct idle_cost cost;
	struct board b;

	open_full(&b, name);
	cost = measure_idle(&b);

	printf("%-44s %8.4f", format_string("%% of a CPU, %s", name), cost.cpu);
	at_most(cost.cpu, 0.4, " %");
	if (cost.bus) {
		printf("%-44s %8.4f", format_string("%% of the bus, %s", name), cost.bus);
		no_target();
	}
}

static void *repair(void *b)
{
	must_set(b, "repair", "1");
	return NULL;
}

/* From a write, @offset_us into a repair, until its letter is on the panel. */
static uint64_t time_write(struct board *b, unsigned int offset_us, char letter)
{
	const char text[] = { '\033', '[', 'H', letter };
	const struct cell_change *changes;
	pthread_t thread;
	uint64_t start;

	panel_control(b, "watch");
	if (pthread_create(&thread, NULL, repair, b))
		give_up("cannot start a thread");
	usleep(offset_us);
	start = now_ns();
	board_write(b, text, sizeof(text));
	pthread_join(thread, NULL);
	board_sync(b);

	for (size_t i = 0, count = panel_changes(b, &changes); i < count; i++)
		if (!changes[i].row && !changes[i].column &&
		    changes[i].after == (LOOK_ROM | letter))
			return changes[i].ns - start;
	give_up("a write behind a repair never reached %s", b->name);
}

static void measure_wait(const char *name)
{
	uint64_t longest = 0, start, duration_us;
	struct board b;

	open_full(&b, name);
	must_set(&b, "refresh_ms", "0");
	panel_control(&b, "watch");
	start = now_ns();
	repair(&b);
	duration_us = (now_ns() - start) / 1000;

	for (unsigned int i = 0; i * SWEEP_STEP_US < duration_us; i++) {
		uint64_t ns = time_write(&b, i * SWEEP_STEP_US, 'A' + i % 2);

		longest = ns > longest ? ns : longest;
	}
	board_close(&b);

	printf("%-44s %8.3f", format_string("ms a write waits, %s", name),
	       longest / NS_PER_MS);
	at_most(longest / NS_PER_MS, 10, " ms");
}

/* How long any cell differs from what it showed before the logged changes. */
static uint64_t time_disturbed(const struct board *b)
{
	uint64_t difference[MAX_CELLS] = { 0 }, total = 0;
	const struct cell_change *changes;
	size_t count = panel_changes(b, &changes);
	unsigned int wrong = 0;

	for (size_t i = 0; i < count; i++) {
		uint64_t *cell = &difference[changes[i].row * b->columns + changes[i].column];

		if (wrong)
			total += changes[i].ns - changes[i - 1].ns;
		wrong -= *cell != 0;
		*cell ^= changes[i].before ^ changes[i].after;
		wrong += *cell != 0;
	}
	if (wrong)
		give_up("a repair changed the text of %s", b->name);
	return total;
}

static const struct sight {
	const char *title, *board, *escape;
	unsigned int times;
} sights[] = {
	{ "text and glyphs", "lcd-16x2", NULL, 0 },
	{ "text and glyphs", "lcd-40x4", NULL, 0 },
	{ "cursor", "lcd-16x2", "\033[H\033[LC", 1 },
	{ "cursor", "lcd-40x4", "\033[H\033[LC", 1 },
	{ "cursor", "lcd-read-back", "\033[H\033[LC", 1 },
	{ "text and glyphs", "lcd-ws0010", "\033[H", 1 },
	{ "shifted by 1", "lcd-16x2", "\033[LL", 1 },
	{ "shifted by 20", "lcd-16x2", "\033[LR", 20 },
	{ "one line", "lcd-16x1", "\033[Lf", 1 },
	{ "5x10 font", "lcd-16x1", "\033[LF", 1 },
	{ "one line of two", "lcd-16x2", "\033[Ln", 1 },
};

static void measure_sight(const struct sight *sight)
{
	struct board b;
	double ms;

	open_full(&b, sight->board);
	must_set(&b, "refresh_ms", "0");
	for (unsigned int i = 0; i < sight->times; i++)
		board_print(&b, "%s", sight->escape);
	panel_control(&b, "watch");
	repair(&b);
	ms = time_disturbed(&b) / NS_PER_MS;
	board_close(&b);

	printf("%-44s %8.3f",
	       format_string("ms disturbed, %s, %s", sight->title, sight->board), ms);
	if (sight->escape)
		no_target();
	else
		at_most(ms, 0, " ms");
}

static void measure_backpack(const char *name)
{
	struct board b;
	uint64_t start;

	open_full(&b, name);
	must_set(&b, "refresh_ms", "0");
	panel_control(&b, "clear_counters");
	start = now_ns();
	repair(&b);
	printf("%-44s %8.3f", format_string("ms a repair takes, %s", name),
	       (now_ns() - start) / NS_PER_MS);
	no_target();

	/* The bus is free between any two messages. */
	board_print(&b, "\f0123456789abcdef\n0123456789abcdef");
	printf("%-44s %8.3f", format_string("ms a sensor waits, %s", name),
	       panel_count(&b, "i2c_longest_ns") / NS_PER_MS);
	at_most(panel_count(&b, "i2c_longest_ns") / NS_PER_MS, 5, " ms");
	board_close(&b);
}

void bench_repair(void)
{
	printf("\nRepair\n");
	measure_usual_share("lcd-16x2");
	measure_usual_share("lcd-grove-rgb");
	for (size_t i = 0; i < COUNT(backpacks); i++)
		measure_usual_share(backpacks[i]);
	for (size_t i = 0; i < COUNT(boards); i++)
		measure_share(boards[i]);
	for (size_t i = 0; i < COUNT(boards); i++)
		measure_wait(boards[i]);
	for (size_t i = 0; i < COUNT(sights); i++)
		measure_sight(&sights[i]);
	for (size_t i = 0; i < COUNT(backpacks); i++) {
		measure_backpack(backpacks[i]);
		measure_share(backpacks[i]);
	}
}
