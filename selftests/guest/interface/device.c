// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcd as a file: openers, reading, waiting, bad calls, and the end of the display. */
#include <errno.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <sys/uio.h>
#include <sys/utsname.h>

#include "board.h"
#include "kselftest_harness.h"

#define BLANK_ROW	"                \n"

#define EXPECT_ERRNO(error, call) do {		\
	int seen = (call) < 0 ? errno : 0;	\
	EXPECT_EQ(error, seen);			\
} while (0)

TEST(hello)
{
	struct utsname system;
	struct stat node;
	struct board b;

	board_open(&b, "lcd-16x2");
	ASSERT_EQ(0, stat("/dev/lcd", &node));
	EXPECT_EQ(makedev(10, 156), node.st_rdev);

	uname(&system);
	EXPECT_EQ(0, strncmp(board_read(&b), "Linux-", 6));
	EXPECT_VISIBLE(&b, format_string("Linux-%.10s", system.release));
	EXPECT_EQ(255, panel_light(&b, "backlight"));

	ASSERT_EQ(0, file_write("/dev/lcd", "Hello\n"));
	board_sync(&b);
	EXPECT_VISIBLE(&b, "Hello");
	EXPECT_STREQ("", panel_cursor(&b));
	EXPECT_NO_BREACH(&b);
}

TEST(many_openers)
{
	struct board b;
	int fds[26];

	board_open(&b, "lcd-40x2");
	for (int i = 0; i < 26; i++)
		fds[i] = open(b.device, O_WRONLY | O_CREAT | O_TRUNC, 0644);
	for (int i = 0; i < 26; i++)
		ASSERT_EQ(1, dprintf(fds[i], "%c", 'a' + i));
	board_sync(&b);
	EXPECT_VISIBLE(&b, "abcdefghijklmnopqrstuvwxyz");
}

TEST(short_reads_are_one_snapshot)
{
	char text[64] = "";
	struct board b;

	board_open(&b, "lcd-16x2");
	board_print(&b, "first");
	ASSERT_EQ(2, read(b.fd, text, 2));
	board_print(&b, "\fsecond");
	ASSERT_EQ(32, read(b.fd, text + 2, 60));
	EXPECT_STREQ("first           \n" BLANK_ROW, text);
	EXPECT_EQ(0, read(b.fd, text, 60));

	ASSERT_EQ(0, lseek(b.fd, 0, SEEK_SET));
	ASSERT_EQ(34, read(b.fd, text, 60));
	EXPECT_STREQ("second          \n" BLANK_ROW, text);
	EXPECT_EQ(0, pread(b.fd, text, 60, 1000));
}

/* A line change takes 20 ms here, so the panel cannot be up to date by chance. */
TEST(only_sync_waits_for_the_panel)
{
	struct board b;
	int fd;

	board_open(&b, "lcd-expander");
	board_print(&b, "\f");
	panel_control(&b, "delay_us=20000");

	board_write(&b, "one", 3);
	EXPECT_VISIBLE(&b, "");
	EXPECT_EQ(0, strncmp(board_read(&b), "one ", 4));
	board_sync(&b);
	EXPECT_VISIBLE(&b, "one");

	fd = open(b.device, O_WRONLY | O_SYNC);
	ASSERT_EQ(4, write(fd, " two", 4));
	EXPECT_VISIBLE(&b, "one two");
	panel_control(&b, "delay_us=0");
}

TEST(stale_frames_are_skipped)
{
	struct board b;

	board_open(&b, "lcd-expander");
	board_print(&b, "\f");
	panel_control(&b, "clear_counters");
	for (int i = 0; i < 1000; i++)
		ASSERT_LT(0, dprintf(b.fd, "\f%016d", i * 1111111));
	board_sync(&b);
	EXPECT_VISIBLE(&b, "0000001109999889");
	EXPECT_GT(500, panel_count(&b, "ddram_writes"));
}

TEST(only_differences_are_sent)
{
	struct board b;

	board_open(&b, "lcd-16x2");
	board_print(&b, "\f12:34:56\nMonday");
	panel_control(&b, "clear_counters");
	board_print(&b, "\f12:34:57\nMonday");
	EXPECT_VISIBLE(&b, "12:34:57\nMonday");
	EXPECT_EQ(1, panel_count(&b, "instructions"));
	EXPECT_EQ(1, panel_count(&b, "ddram_writes"));
}

TEST(bad_address_changes_nothing)
{
	long page = sysconf(_SC_PAGESIZE);
	char *memory = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS,
			    -1, 0);
	struct iovec parts[] = { { "ke", 2 }, { "pt", 2 } };
	struct board b;

	board_open(&b, "lcd-16x2");
	ASSERT_EQ(4, writev(board_fd(&b), parts, 2));
	memset(memory, 'x', page);
	ASSERT_EQ(0, mprotect(memory + page, page, PROT_NONE));

	EXPECT_ERRNO(EFAULT, write(b.fd, memory + page - 4, 8));
	EXPECT_ERRNO(EFAULT, read(b.fd, memory + page, 8));
	EXPECT_EQ(0, write(b.fd, memory, 0));
	board_sync(&b);
	EXPECT_VISIBLE(&b, "kept");
}

TEST(unbound_while_open)
{
	struct board b;
	char byte;
	int old;

	board_open(&b, "lcd-16x2");
	board_print(&b, "\033[L*old");
	board_unbind(&b);
	old = b.fd;
	b.fd = -1;

	EXPECT_FALSE(file_exists("/dev/lcd"));
	EXPECT_ERRNO(ENODEV, read(old, &byte, 1));
	EXPECT_ERRNO(ENODEV, fsync(old));

	/* The old file must not reach the new display either. */
	ASSERT_EQ(0, board_bind(&b, OUR_DRIVER));
	board_print(&b, "new");
	EXPECT_ERRNO(ENODEV, write(old, "\033[L*x", 5));
	EXPECT_EQ(0, close(old));
	sleep_ms(4500);
	EXPECT_VISIBLE(&b, "new");
}

TEST(gpio_chip_removed_while_open)
{
	struct board b;

	board_open(&b, "lcd-16x2");
	board_print(&b, "text");
	ASSERT_EQ(0, panel_remove(&b));
	EXPECT_ERRNO(ENODEV, write(b.fd, "x", 1));
}

TEST_HARNESS_MAIN
