// SPDX-License-Identifier: GPL-2.0-only
/* What lcdctl pages costs, and how soon a feed's line is on the panel. */
#include <arpa/inet.h>
#include <fcntl.h>
#include <netinet/tcp.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "bench.h"

#define RUNS		21
#define SECONDS		60
#define FLOOD_SECONDS	5
#define FLOOD_BATCH	100
#define PAGES_FILE	"/tmp/bench-pages.ini"
#define LCDD		"/debian/bin/LCDd"
#define LCDD_FILE	"/tmp/bench-LCDd.conf"
#define LCDD_PORT	13666

#define ONE_FIELD	"feed = -\n[a]\ntext = {v}\n"
#define JSON_FIELD	"feed = -\n[a]\ntext = {zigbee/Guest Room.power}\n"

/* A line of 300 bytes, in the shape of a smart plug's report through Zigbee2MQTT. */
#define JSON_LINE \
	"zigbee/Guest Room {\"child_lock\":\"UNLOCK\",\"current\":0.42,\"energy\":118.07," \
	"\"indicator_mode\":\"off/on\",\"last_seen\":\"2027-03-01T12:00:00+01:00\"," \
	"\"linkquality\":132,\"power\":%s,\"power_outage_memory\":\"restore\",\"state\":\"ON\"," \
	"\"update\":{\"installed_version\":192,\"latest_version\":192,\"state\":\"idle\"}," \
	"\"voltage\":231}\n"

/* The manual's first file, with standard input for its feed. */
static const char dashboard[] =
	"feed = -\n"
	"[climate]\n"
	"text = In {home/inside:5.1f}°C {time:%H:%M}\n"
	"       CPU {cpu:bar} {cpu:3.0f}%\n"
	"[clock]\n"
	"text = {time:big}\n"
	"[disk]\n"
	"when = disk > 90\n"
	"text = Disk {disk}% full\n"
	"[volume]\n"
	"on = home/volume\n"
	"seconds = 2\n"
	"text = Volume {home/volume}\n"
	"       {home/volume:bar}\n";

struct program {
	struct board board;
	pid_t pid;
	int input;
	uint64_t started;
};

static void save(const char *path, const char *text)
{
	FILE *file = fopen(path, "w");

	if (!file || fputs(text, file) < 0 || fclose(file))
		give_up("cannot write %s", path);
}

static void start(struct program *program, char *const *command)
{
	posix_spawn_file_actions_t actions;
	int ends[2];

	board_open(&program->board, "lcd-16x2");
	must_set(&program->board, "refresh_ms", "0");
	if (pipe2(ends, O_CLOEXEC))
		give_up("cannot make a pipe");
	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_adddup2(&actions, ends[0], STDIN_FILENO);
	posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
	program->started = now_ns();
	if (posix_spawnp(&program->pid, command[0], &actions, NULL, command, (char *[]){ NULL }))
		give_up("cannot start %s", command[0]);
	posix_spawn_file_actions_destroy(&actions);
	close(ends[0]);
	program->input = ends[1];
}

static void start_pages(struct program *program, const char *file)
{
	if (file)
		save(PAGES_FILE, file);
	start(program, (char *[]){ "lcdctl", "pages", file ? PAGES_FILE : NULL, NULL });
	sleep_ms(500);
}

static void stop(struct program *program)
{
	kill(program->pid, SIGTERM);
	waitpid(program->pid, NULL, 0);
	close(program->input);
	board_close(&program->board);
}

static long proc_figure(const struct program *program, const char *file, const char *name)
{
	const char *text = file_read(format_string("/proc/%d/%s", program->pid, file));

	text = text ? strstr(text, name) : NULL;
	if (!text)
		give_up("this kernel does not report a process's %s", name);
	return atol(text + strlen(name));
}

static double own_mib(const struct program *program)
{
	return proc_figure(program, "smaps_rollup", "Anonymous:") / 1024.0;
}

static uint64_t cpu_ns(const struct program *program)
{
	struct timespec used;
	clockid_t clock;

	if (clock_getcpuclockid(program->pid, &clock) || clock_gettime(clock, &used))
		give_up("lcdctl pages has ended");
	return used.tv_sec * 1000000000ULL + used.tv_nsec;
}

static double cpu_percent(const struct program *program)
{
	return 100.0 * cpu_ns(program) / (now_ns() - program->started);
}

/* From @sent to the last change of a cell since the panel was told to watch. */
static uint64_t time_to_panel(struct program *program, uint64_t sent, const char *text)
{
	const struct cell_change *changes;
	size_t count = panel_changes(&program->board, &changes);

	if (!count || strcmp(panel_text(&program->board), text))
		give_up("the panel has '%s', not '%s'", panel_text(&program->board), text);
	return changes[count - 1].ns - sent;
}

/*
 * The median, in ms, for a @line that has a %s for the value. LCDd draws every 125 ms, so the
 * samples are spread over that.
 */
static double time_values(struct program *program, int fd, const char *line)
{
	uint64_t samples[RUNS];

	for (int i = 0; i < RUNS; i++) {
		char *value = format_string("%d", 11111 * (1 + i % 2));
		uint64_t sent;

		panel_control(&program->board, "watch");
		sent = now_ns();
		dprintf(fd, line, value);
		sleep_ms(250 + 125 * 8 / RUNS);
		samples[i] = time_to_panel(program, sent, value);
	}
	return median(samples, RUNS) / NS_PER_MS;
}

static double time_lcdd(void)
{
	struct sockaddr_in address = {
		.sin_family = AF_INET,
		.sin_port = htons(LCDD_PORT),
		.sin_addr.s_addr = htonl(INADDR_LOOPBACK),
	};
	int fd = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0), on = 1;
	struct program lcdd;
	double ms;

	if (system("ip link set lo up"))
		give_up("cannot bring the loopback interface up");
	save(LCDD_FILE, format_string("[server]\nDriverPath=/lib/lcdproc/\nDriver=auxlcd\n"
				      "Bind=127.0.0.1\nPort=%d\nUser=root\nServerScreen=no\n"
				      "Heartbeat=off\nReportLevel=1\n", LCDD_PORT));
	start(&lcdd, (char *[]){ LCDD, "-f", "-c", LCDD_FILE, NULL });
	sleep_ms(2000);
	if (connect(fd, (struct sockaddr *)&address, sizeof(address)))
		give_up("LCDd does not listen");
	setsockopt(fd, IPPROTO_TCP, TCP_NODELAY, &on, sizeof(on));
	dprintf(fd, "hello\nscreen_add s\nwidget_add s w string\n");
	sleep_ms(1000);
	ms = time_values(&lcdd, fd, "widget_set s w 1 1 %s\n");
	stop(&lcdd);
	close(fd);
	return ms;
}

static void bench_latency(void)
{
	struct program pages;
	double ms, lcdd_ms;
	long wake_ups;

	start_pages(&pages, ONE_FIELD);
	ms = time_values(&pages, pages.input, "v %s\n");
	sleep_ms(2000);
	wake_ups = -proc_figure(&pages, "status", "\nvoluntary_ctxt_switches:");
	sleep_ms(SECONDS * 1000);
	wake_ups += proc_figure(&pages, "status", "\nvoluntary_ctxt_switches:");
	stop(&pages);
	lcdd_ms = time_lcdd();

	printf("\nA new value of five digits, to the panel on GPIO pins\n");
	printf("%-44s %8.3f", "from a feed's line, in ms", ms);
	at_most(ms, 5, " ms");
	printf("%-44s %8.3f\n", "from LCDd's widget_set, in ms", lcdd_ms);
	printf("%-44s %8.1f", "times sooner", lcdd_ms / ms);
	at_least(lcdd_ms / ms, 10, "");
	printf("%-44s %8ld", "wake-ups in a minute with no new value", wake_ups);
	at_most(wake_ups, 0, "");
}

/* Its start-up is included. The driver's work is in the figures for frames. */
static void bench_cost(const char *title, const char *file, const char *expected)
{
	struct program pages;
	bool seen = false;
	double cpu, own, all;

	start_pages(&pages, file);
	for (int i = 0; i < SECONDS; i++) {
		dprintf(pages.input, "home/inside 21.%d\n", i % 10);
		sleep_ms(1000);
		if (strstr(panel_text(&pages.board), expected))
			seen = true;
	}
	if (!seen)
		give_up("lcdctl pages never showed '%s'", expected);
	cpu = cpu_percent(&pages);
	own = own_mib(&pages);
	all = proc_figure(&pages, "smaps_rollup", "Rss:") / 1024.0;
	stop(&pages);

	printf("\nlcdctl pages, with %s, for %d s\n", title, SECONDS);
	printf("%-44s %8.3f", "share of a CPU, in %", cpu);
	at_most(cpu, 0.2, " %");
	printf("%-44s %8.3f", "its own memory, in MiB", own);
	at_most(own, 2, " MiB");
	printf("%-44s %8.3f", "with its code and the shared libraries", all);
	no_target();
}

/* Half of the lines have a name that was never seen before. */
static void bench_many_lines(void)
{
	const int batches = FLOOD_SECONDS * 10000 / FLOOD_BATCH;
	uint64_t begun, sent = 0;
	struct program pages;
	double early = 0, seconds, late_ms, growth;
	int line = 0;
	FILE *out;

	start_pages(&pages, ONE_FIELD);
	out = fdopen(dup(pages.input), "w");
	begun = now_ns();
	for (int batch = 0; batch < batches; batch++) {
		while (now_ns() - begun < batch * (FLOOD_BATCH * 1000000000ULL / 10000))
			sleep_ms(1);
		for (int i = 0; i < FLOOD_BATCH; i += 2) {
			line += 2;
			fprintf(out, "other%d 1\nv %d\n", line, line);
		}
		if (batch == batches / 5)
			early = own_mib(&pages);
		if (batch == batches - 1)
			panel_control(&pages.board, "watch");
		sent = now_ns();
		fflush(out);
	}
	seconds = (now_ns() - begun) / 1e9;
	sleep_ms(500);
	late_ms = time_to_panel(&pages, sent, format_string("%d", line)) / NS_PER_MS;
	growth = own_mib(&pages) - early;

	printf("\nA feed of %.0f lines a second, for %d s\n", line / seconds, FLOOD_SECONDS);
	printf("%-44s %8.3f\n", "share of a CPU, in %", cpu_percent(&pages));
	printf("%-44s %8.3f", "from the last line to the panel, in ms", late_ms);
	at_most(late_ms, 5, " ms");
	printf("%-44s %8.3f", "growth after the first second, in MiB", growth);
	at_most(growth, 0, " MiB");
	fclose(out);
	stop(&pages);
}

/* The time from a line with an array of @count objects to the panel, in ms. */
static double time_document(struct program *pages, int count)
{
	char *line;
	size_t size;
	FILE *out = open_memstream(&line, &size);
	double ms;

	fputs("zigbee/Guest Room {\"log\":[0", out);
	for (int i = 0; i < count; i++)
		fprintf(out, ",{\"at\":%d,\"t\":21.5}", 1800000000 + i);
	fputs("],\"power\":%s}\n", out);
	fclose(out);
	dprintf(pages->input, JSON_LINE, "0");
	sleep_ms(100);
	ms = time_values(pages, pages->input, line);
	free(line);
	return ms;
}

static void bench_json(void)
{
	double ms, cpu, early = 0, growth, small, large;
	struct program pages;
	uint64_t begun, used;

	start_pages(&pages, JSON_FIELD);
	ms = time_values(&pages, pages.input, JSON_LINE);

	begun = now_ns();
	used = cpu_ns(&pages);
	for (int i = 0; i < FLOOD_SECONDS * 1000; i++) {
		uint64_t due = begun + i * 1000000ULL;
		struct timespec until = { .tv_sec = due / 1000000000, .tv_nsec = due % 1000000000 };
		char value[16];

		clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL);
		sprintf(value, "%d", 10000 + i);
		dprintf(pages.input, JSON_LINE, value);
		if (i == 1000)
			early = own_mib(&pages);
	}
	cpu = 100.0 * (cpu_ns(&pages) - used) / (now_ns() - begun);
	growth = own_mib(&pages) - early;
	small = time_document(&pages, 1000);
	large = time_document(&pages, 10000);
	stop(&pages);

	printf("\nA JSON line of %zu bytes\n", strlen(format_string(JSON_LINE, "11111")));
	printf("%-44s %8.3f", "to the panel, in ms", ms);
	at_most(ms, 1, " ms");
	printf("%-44s %8.3f", "1000 a second: share of a CPU, in %", cpu);
	at_most(cpu, 10, " %");
	printf("%-44s %8.3f", "growth after the first second, in MiB", growth);
	/* The heap may touch another page. The smallest leak in each line would be ten times this. */
	at_most(growth, 0.01, " MiB");
	printf("%-44s %8.3f\n", "a line of 27 KB to the panel, in ms", small);
	printf("%-44s %8.3f", "one of 270 KB takes so many times as long", large / small);
	at_most(large / small, 11, "");
}

void bench_pages(void)
{
	bench_latency();
	bench_cost("the default pages", NULL, "CPU");
	bench_cost("a dashboard and a value a second", dashboard, "In  21.");
	bench_many_lines();
	bench_json();
}
