// SPDX-License-Identifier: GPL-2.0-only
/* How long a frame takes, with the in-tree driver and with ours. */
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "bench.h"

#define FRAMES		39
#define PAUSE_MS	150	/* longer than any frame takes */
/* 32 characters and two addresses of four port states each, and four changes of RS. */
#define WIRE_LIMIT_NS	((34 * 4 + 4) * 9 * 10000)
/* For each row a message of 3 bytes with Set Address and one of 18, each with start and stop. */
#define BOARD_LIMIT_NS	(2 * ((3 + 18) * 9 + 2 * 2) * 10000)
#define BOARD_ADDRESS	0x3e

enum measure { LAST, WRITE, CPU, MEASURES };

static const char * const measure_names[MEASURES] = {
	[LAST] = "last instruction", [WRITE] = "write() returns", [CPU] = "CPU time",
};

struct frame {
	char bytes[256];
	char visible[256];	/* what it must leave; empty if it must load glyphs */
};

struct result {
	double ns[MEASURES];
	double floor_ns;
	char timing[16];
	int64_t breaches;
};

static void every_cell(struct frame *frame, const struct board *b, unsigned int number)
{
	char *at = frame->visible;

	for (unsigned int row = 0; row < b->rows; row++) {
		for (unsigned int column = 0; column < b->columns; column++)
			*at++ = 'A' + (number + row + column) % 26;
		*at++ = row + 1 < b->rows ? '\n' : '\0';
	}
	snprintf(frame->bytes, sizeof(frame->bytes), "\033[H%.200s", frame->visible);
}

static void clock_face(struct frame *frame, const struct board *b, unsigned int number)
{
	(void)b;
	sprintf(frame->visible, "Time 12:34:5%u\nLoad 0.42 ok", number % 10);
	snprintf(frame->bytes, sizeof(frame->bytes), "\f%.200s", frame->visible);
}

/* The worst case: each frame needs eight glyphs that the one before did not have. */
static void accents(struct frame *frame, const struct board *b, unsigned int number)
{
	(void)b;
	strcpy(frame->bytes, number % 2 ? "\fZażółć gęślą jaź\nZażółć gęślą jaź" :
					  "\fPříliš žluťoučký\nPříliš žluťoučký");
}

/* A board is its name, and then any settings for its panel. */
static const struct scene {
	const char *title;
	void (*compose)(struct frame *frame, const struct board *b, unsigned int number);
	const char *in_tree, *ours;
	double target[MEASURES];	/* ratios */
} scenes[] = {
	{ "4-bit", every_cell, "lcd-stock-16x2", "lcd-16x2", { 2.6, 100, 6 } },
	{ "4-bit, clock", clock_face, "lcd-stock-16x2", "lcd-16x2", { 60 } },
	{ "4-bit, stock node", every_cell, "lcd-stock-16x2", "lcd-stock-16x2", { 0 } },
	{ "8-bit", every_cell, "lcd-stock-8bit", "lcd-8bit", { 1.75 } },
	{ "fast", every_cell, "lcd-stock-16x2 speed=fast", "lcd-fast", { 3.3 } },
	{ "read-back", every_cell, "lcd-stock-16x2", "lcd-read-back", { 0 } },
	{ "read-back, fast", every_cell, "lcd-stock-16x2 speed=fast", "lcd-read-back speed=fast", { 0 } },
	{ "20x4", every_cell, "lcd-stock-20x4", "lcd-20x4", { 0 } },
	{ "40x4", every_cell, NULL, "lcd-40x4", { 0 } },
	{ "accented", accents, NULL, "lcd-16x2", { 0 } },
	{ "expander", every_cell, "lcd-stock-expander", "lcd-expander", { 1.55 } },
	{ "PCF8574", every_cell, "lcd-stock-i2c", "lcd-common", { 3.8, 0, 15 } },
	{ "PCF8574, 400 kHz", every_cell, "lcd-stock-i2c khz=400", "lcd-common-400", { 3.8 } },
	{ "PCF8574, clock", clock_face, "lcd-stock-i2c", "lcd-common", { 0 } },
	{ "PCF8574, 20x4", every_cell, "lcd-stock-i2c-20x4", "lcd-common-20x4", { 0 } },
	{ "PCF8574, gpiolib", every_cell, "lcd-stock-i2c", "lcd-i2c", { 0 } },
	{ "MCP23008", every_cell, "lcd-stock-adafruit", "lcd-adafruit", { 4.8 } },
	{ "MCP23017 plate", every_cell, "lcd-stock-plate", "lcd-plate", { 0 } },
	{ "AiP31068", every_cell, NULL, "lcd-aip31068", { 0 } },
	{ "AiP31068, 400 kHz", every_cell, NULL, "lcd-aip31068-400", { 0 } },
	{ "ST7032", every_cell, NULL, "lcd-st7032", { 0 } },
	{ "ST7032, 400 kHz", every_cell, NULL, "lcd-st7032-400", { 0 } },
};

static void check_visible(const struct board *b, const struct frame *frame)
{
	if (*frame->visible ? strcmp(frame->visible, panel_text(b)) : !panel_count(b, "cgram_writes"))
		give_up("%s shows the wrong text: %s", b->name, panel_text(b));
}

/* Sleeps rather than syncs, so that the driver does only what a plain writer makes it do. */
static void time_frame(struct board *b, const struct frame *frame, unsigned int pause_ms,
		       uint64_t ns[MEASURES])
{
	size_t size = strlen(frame->bytes);
	uint64_t cpu, start;

	panel_control(b, "clear_counters");
	/* Start a new time slice, as a program that wakes up to write does. */
	sleep_ms(1);
	cpu = own_cpu_ns();
	start = now_ns();
	board_write(b, frame->bytes, size);
	ns[WRITE] = now_ns() - start;
	ns[CPU] = own_cpu_ns() - cpu;
	sleep_ms(pause_ms);
	ns[LAST] = panel_count(b, "last_ns") - start;
	check_visible(b, frame);
}

static void open_board(struct board *b, const char *board, bool in_tree)
{
	int length = strcspn(board, " ");

	(in_tree ? board_open_in_tree : board_open)(b, format_string("%.*s", length, board));
	if (board[length])
		panel_control(b, "%s", board + length + 1);
	if (!in_tree)
		must_set(b, "refresh_ms", "0");
}

static struct result time_scene(const struct scene *scene, bool in_tree)
{
	uint64_t samples[MEASURES][FRAMES], floors[FRAMES], others;
	struct result result = { 0 };
	struct frame frame = { 0 };
	struct board board, *b = &board;

	open_board(b, in_tree ? scene->in_tree : scene->ours, in_tree);
	if (!in_tree)
		snprintf(result.timing, sizeof(result.timing), "%s", board_get(b, "timing"));
	scene->compose(&frame, b, 0);
	board_print(b, "%s", frame.bytes);
	sleep_ms(PAUSE_MS);

	others = others_cpu_ns();
	for (unsigned int i = 0; i < FRAMES; i++) {
		uint64_t ns[MEASURES];

		scene->compose(&frame, b, i + 1);
		/* The pause varies, so that frames meet every phase of the timer tick. */
		time_frame(b, &frame, PAUSE_MS + i, ns);
		for (int m = 0; m < MEASURES; m++)
			samples[m][i] = ns[m];
		floors[i] = panel_count(b, "executing_ns");
		result.breaches += panel_count(b, "breaches");
	}
	others = others_cpu_ns() - others;
	board_close(b);

	for (int m = 0; m < MEASURES; m++)
		result.ns[m] = median(samples[m], FRAMES);
	if (!in_tree)
		result.ns[CPU] += (double)others / FRAMES;
	result.floor_ns = median(floors, FRAMES);
	return result;
}

static void print_measure(const struct scene *scene, enum measure m, const struct result *theirs,
			  const struct result *ours)
{
	double ratio = theirs->ns[m] / ours->ns[m];

	printf("%-18s %-17s", m == LAST ? scene->title : "", measure_names[m]);
	if (scene->in_tree)
		printf("%8.3f %8.3f %7.2fx", theirs->ns[m] / NS_PER_MS, ours->ns[m] / NS_PER_MS,
		       ratio);
	else
		printf("%8s %8.3f %8s", "-", ours->ns[m] / NS_PER_MS, "-");

	if (scene->target[m])
		at_least(ratio, scene->target[m], "x");
	else
		no_target();
}

/* A frame as the makers' libraries send it, through i2c-dev, on a board that we have started. */
static double time_byte_by_byte(const char *name)
{
	struct frame frame = { 0 };
	struct board b;
	uint64_t start;
	int bus, error = 0;

	open_board(&b, name, false);
	board_print(&b, "\f");
	every_cell(&frame, &b, 0);
	bus = panel_i2c_open(&b);

	start = now_ns();
	for (unsigned int row = 0; row < b.rows; row++) {
		const char *text = frame.visible + row * (b.columns + 1);

		error |= i2c_write(bus, BOARD_ADDRESS, (uint8_t[]){ 0x80, 0x80 | row << 6 }, 2);
		for (unsigned int column = 0; column < b.columns; column++)
			error |= i2c_write(bus, BOARD_ADDRESS, (uint8_t[]){ 0x40, text[column] }, 2);
	}
	if (error)
		give_up("cannot write to %s by hand", name);
	check_visible(&b, &frame);
	close(bus);
	board_close(&b);

	return panel_count(&b, "last_ns") - start;
}

static void print_wire_limit(double limit_ns, const struct result *ours, double target)
{
	printf("%-18s %-25s %8.3f %7.2fx", "", "the wire's limit", limit_ns / NS_PER_MS,
	       ours->ns[LAST] / limit_ns);
	at_most(ours->ns[LAST] / limit_ns, target, "x");
}

static void print_i2c_inside(const struct scene *scene, const struct result *ours)
{
	double theirs_ns = time_byte_by_byte(scene->ours);

	printf("%-18s %-25s %8.3f %7.2fx", "", "one message a character", theirs_ns / NS_PER_MS,
	       theirs_ns / ours->ns[LAST]);
	if (strstr(scene->title, "400 kHz")) {
		no_target();
		return;
	}
	at_least(theirs_ns / ours->ns[LAST], 2.4, "x");
	print_wire_limit(BOARD_LIMIT_NS, ours, 1.1);
}

static void print_floors(const struct result *results)
{
	printf("\n%-18s %-8s %9s %16s %9s\n", "auxlcd", "timing", "floor, ms",
	       "last instruction", "breaches");
	for (size_t i = 0; i < COUNT(scenes); i++) {
		const struct result *result = &results[i];

		printf("%-18s %-8s %9.3f %8.2fx floor %10lld", scenes[i].title, result->timing,
		       result->floor_ns / NS_PER_MS, result->ns[LAST] / result->floor_ns,
		       (long long)result->breaches);
		at_most(result->breaches, 0, "");
	}
}

void bench_frames(void)
{
	struct result ours[COUNT(scenes)];

	printf("\n%-36s%8s %8s %8s\n", "One frame, in ms", "in-tree", "auxlcd", "ratio");
	for (size_t i = 0; i < COUNT(scenes); i++) {
		const struct scene *scene = &scenes[i];
		struct result theirs = { 0 };

		if (scene->in_tree)
			theirs = time_scene(scene, true);
		ours[i] = time_scene(scene, false);

		for (int m = 0; m < MEASURES; m++)
			print_measure(scene, m, &theirs, &ours[i]);
		if (!strcmp(scene->title, "PCF8574"))
			print_wire_limit(WIRE_LIMIT_NS, &ours[i], 1.08);
		if (strstr(scene->ours, "aip31068") || strstr(scene->ours, "st7032"))
			print_i2c_inside(scene, &ours[i]);
	}
	print_floors(ours);
}
