// SPDX-License-Identifier: GPL-2.0-only
/* Many writers at once, and one very long write. */
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/mman.h>
#include <sys/time.h>

#include "board.h"
#include "kselftest_harness.h"
#include "needs.h"

/* Sixteen fields of five cells fill a 20x4. */
#define WRITERS		16
#define FIELD		5
#define ROW_BYTES	21
#define MEGABYTE	(1024 * 1024)

static struct board b;
static atomic_bool finished;
static atomic_int torn, lost, failed, reads;

static char *field_of(char *text, long writer)
{
	return text + writer / 4 * ROW_BYTES + writer % 4 * FIELD;
}

static char letter(long writer, int round)
{
	return 'A' + (writer + round) % 26;
}

/* Every other write is padded to the 4096 bytes that must still be applied whole. */
static void *writer(void *argument)
{
	long self = (long)argument;
	int fd = open(b.device, O_RDWR);
	char bytes[4096], text[4 * ROW_BYTES];

	for (int round = 0; round < rounds(100, 1000); round++) {
		char c = letter(self, round);
		int size = sprintf(bytes, "\033[Lx%ldy%ld;%c%c", self % 4 * FIELD, self / 4, c, c);

		while (round % 2 && size + 6 <= (int)sizeof(bytes))
			size += sprintf(bytes + size, "\033[m");
		memset(bytes + size, c, FIELD - 2);
		size += FIELD - 2;

		failed += write(fd, bytes, size) != size || pread(fd, text, sizeof(text), 0) < 0;
		lost += *field_of(text, self) != c;
	}
	close(fd);
	return NULL;
}

static void *reader(void *unused __attribute__((unused)))
{
	int fd = open(b.device, O_RDONLY);
	char text[4 * ROW_BYTES];

	for (; !finished; reads++) {
		failed += pread(fd, text, sizeof(text), 0) != sizeof(text);
		for (int i = 0; i < WRITERS; i++)
			torn += !!memcmp(field_of(text, i), field_of(text, i) + 1, FIELD - 1);
		sleep_ms(1);
	}
	close(fd);
	return NULL;
}

static void *configurer(void *unused __attribute__((unused)))
{
	for (int i = 0; !finished; i++) {
		failed += !!board_set(&b, "backlight", "%d", i % 256);
		failed += !!board_set(&b, "rom", i % 2 ? "a00" : "a02");
		failed += !!board_set(&b, "repair", "1");
	}
	return NULL;
}

SLOW_TEST(sixteen_writers)
{
	void *(*const bystanders[])(void *) = { reader, reader, configurer, configurer };
	pthread_t writers[WRITERS], others[ARRAY_SIZE(bystanders)];
	char expected[4 * ROW_BYTES];

	board_open(&b, "lcd-20x4");
	board_print(&b, "\f");
	for (size_t i = 0; i < ARRAY_SIZE(others); i++)
		ASSERT_EQ(0, pthread_create(&others[i], NULL, bystanders[i], NULL));
	for (long i = 0; i < WRITERS; i++)
		ASSERT_EQ(0, pthread_create(&writers[i], NULL, writer, (void *)i));

	memset(expected, '\n', sizeof(expected));
	expected[sizeof(expected) - 1] = '\0';
	for (int i = 0; i < WRITERS; i++) {
		pthread_join(writers[i], NULL);
		memset(field_of(expected, i), letter(i, rounds(100, 1000) - 1), FIELD);
	}
	finished = true;
	for (size_t i = 0; i < ARRAY_SIZE(others); i++)
		pthread_join(others[i], NULL);

	board_sync(&b);
	EXPECT_LT(0, (int)reads);
	EXPECT_EQ(0, (int)failed);
	EXPECT_EQ(0, (int)torn);
	EXPECT_EQ(0, (int)lost);
	EXPECT_VISIBLE(&b, expected);
	EXPECT_NO_BREACH(&b);
}

static long slab_kib(void)
{
	return atol(strstr(file_read("/proc/meminfo"), "SUnreclaim:") + strlen("SUnreclaim:"));
}

static void ignore(int signal __attribute__((unused)))
{
}

/* One random megabyte, mapped a hundred times over. */
static char *noise(size_t megabytes)
{
	char *memory = mmap(NULL, megabytes * MEGABYTE, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	FILE *file = tmpfile();
	uint32_t seed = 1;

	for (int i = 0; file && i < MEGABYTE; i++)
		fputc(random_below(&seed, 256), file);
	if (!file || fflush(file))
		give_up("cannot make a file of noise: %m");
	for (size_t i = 0; i < megabytes; i++) {
		const char *part = mmap(memory + i * MEGABYTE, MEGABYTE, PROT_READ,
					MAP_SHARED | MAP_FIXED | MAP_POPULATE, fileno(file), 0);

		if (part == MAP_FAILED)
			give_up("cannot map the noise: %m");
	}
	fclose(file);
	return memory;
}

SLOW_TEST(long_write_stops_at_a_signal)
{
	const struct itimerval soon = { .it_value.tv_usec = 200000 };
	const char *bytes = noise(100);
	long before;
	ssize_t written;

	board_open(&b, "lcd-16x2");
	board_fd(&b);
	before = slab_kib();

	signal(SIGALRM, ignore);
	setitimer(ITIMER_REAL, &soon, NULL);
	written = write(b.fd, bytes, 100 * MEGABYTE);
	EXPECT_LT(0, written);
	EXPECT_GT(100 * MEGABYTE, written);

	board_send(&b, bytes, rounds(4, 20) * MEGABYTE);
	EXPECT_GT(512, slab_kib() - before);

	board_print(&b, "\n\033c\033%%Gstill here");
	EXPECT_VISIBLE(&b, "still here");
	EXPECT_NO_BREACH(&b);
}

TEST_HARNESS_MAIN
