// SPDX-License-Identifier: GPL-2.0-only
/* Programs that share a display: hearing of its changes, and covering it. */
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/wait.h>

#include "../../driver/uapi/auxlcd.h"
#include "board.h"
#include "kselftest_harness.h"

#define HEART	"000a1f1f0e040000"
#define BLOCK	"1f1f1f1f1f1f1f1f"

static int events(int fd, int ms)
{
	struct pollfd watched = { .fd = fd, .events = POLLPRI };

	poll(&watched, 1, ms);
	return watched.revents;
}

static void catch_up(int fd)
{
	char text[128];

	if (pread(fd, text, sizeof(text), 0) <= 0)
		give_up("cannot read the screen: %m");
}

/* A process that shows @text in a cover until it is killed. It exits with any errno. */
static pid_t start_cover(const struct board *b, const char *text)
{
	pid_t child = fork();

	if (!child) {
		int fd = open(b->device, O_WRONLY);

		if (ioctl(fd, AUXLCD_IOC_COVER) || write(fd, text, strlen(text)) < 0)
			_exit(errno);
		pause();
		close(fd);
	}
	sleep_ms(200);
	return child;
}

static void end_cover(pid_t child)
{
	kill(child, SIGKILL);
	waitpid(child, NULL, 0);
	sleep_ms(200);
}

TEST(each_file_hears_of_changes)
{
	struct board b;
	int one, other;

	board_open(&b, "lcd-16x2");
	board_print(&b, "first");
	one = open(b.device, O_RDONLY);
	other = open(b.device, O_RDONLY);
	EXPECT_EQ(0, events(one, 0));

	board_write(&b, "!", 1);
	EXPECT_EQ(POLLPRI, events(one, 0));
	catch_up(one);
	EXPECT_EQ(0, events(one, 0));
	EXPECT_EQ(POLLPRI, events(other, 0));

	board_print(&b, "\ffirst!\033[H");
	ASSERT_EQ(0, board_set(&b, "repair", "1"));
	EXPECT_EQ(0, events(one, 0));
	board_print(&b, "\033[LL");
	EXPECT_EQ(POLLPRI, events(one, 0));
}

TEST(a_sleeper_is_woken)
{
	struct board b;
	int fd;

	board_open(&b, "lcd-16x2");
	fd = board_fd(&b);
	if (!fork()) {
		sleep_ms(200);
		board_write(&b, "x", 1);
		sleep_ms(200);
		board_unbind(&b);
		_exit(0);
	}
	EXPECT_EQ(POLLPRI, events(fd, -1));
	catch_up(fd);
	EXPECT_EQ(POLLERR | POLLHUP, events(fd, -1));
	wait(NULL);
}

TEST(a_cover_gives_back_what_was_written_beneath)
{
	struct board b;
	pid_t cover;

	board_open(&b, "lcd-16x2");
	board_print(&b, "below\033[LC");
	catch_up(b.fd);
	cover = start_cover(&b, "\033[LG1" BLOCK ";\001alert");
	EXPECT_EQ(POLLPRI, events(b.fd, 0));
	catch_up(b.fd);

	board_print(&b, "\033[LG1" HEART ";\n\001more");
	EXPECT_GLASS(&b, "{01}alert");
	EXPECT_STREQ(BLOCK, panel_dots(&b, 0, 0));
	EXPECT_STREQ("", panel_cursor(&b));
	EXPECT_EQ(0, strncmp(board_read(&b), "\001alert ", 7));
	EXPECT_EQ(0, events(b.fd, 0));

	end_cover(cover);
	EXPECT_GLASS(&b, "below\n{01}more");
	EXPECT_STREQ(HEART, panel_dots(&b, 1, 0));
	EXPECT_STREQ("1 5 underline", panel_cursor(&b));
	EXPECT_EQ(POLLPRI, events(b.fd, 0));
	EXPECT_NO_BREACH(&b);
}

TEST(a_cover_has_the_rom_and_timing_of_the_panel)
{
	struct board b;
	pid_t cover;

	board_open(&b, "lcd-slow");
	cover = start_cover(&b, "Б");
	ASSERT_EQ(0, board_set(&b, "rom", "cyrillic"));
	EXPECT_GLASS(&b, "{A0}");
	EXPECT_NO_BREACH(&b);
	end_cover(cover);
}

TEST(covers_take_turns)
{
	struct board b;
	pid_t covers[4];
	int fd, reader;

	board_open(&b, "lcd-16x2");
	board_print(&b, "below");
	for (int i = 0; i < 4; i++)
		covers[i] = start_cover(&b, format_string("cover %d", i));

	fd = open(b.device, O_WRONLY | O_NONBLOCK);
	EXPECT_EQ(EAGAIN, ioctl(fd, AUXLCD_IOC_COVER) ? errno : 0);
	reader = open(b.device, O_RDONLY);
	EXPECT_EQ(EBADF, ioctl(reader, AUXLCD_IOC_COVER) ? errno : 0);
	close(reader);

	end_cover(covers[2]);
	EXPECT_GLASS(&b, "cover 0");
	end_cover(covers[0]);
	EXPECT_GLASS(&b, "cover 1");
	end_cover(covers[1]);
	EXPECT_GLASS(&b, "cover 3");
	end_cover(covers[3]);
	EXPECT_GLASS(&b, "below");

	EXPECT_EQ(0, ioctl(fd, AUXLCD_IOC_COVER));
	EXPECT_EQ(0, ioctl(fd, AUXLCD_IOC_COVER));
}

TEST(unbinding_ends_the_wait_for_a_turn)
{
	pid_t shown, waiting[2];
	struct board b;
	int status;

	board_open(&b, "lcd-16x2");
	shown = start_cover(&b, "shown");
	for (int i = 0; i < 2; i++)
		waiting[i] = start_cover(&b, "never");
	board_unbind(&b);
	for (int i = 0; i < 2; i++) {
		waitpid(waiting[i], &status, 0);
		EXPECT_EQ(ENODEV, WEXITSTATUS(status));
	}
	end_cover(shown);
}

TEST_HARNESS_MAIN
