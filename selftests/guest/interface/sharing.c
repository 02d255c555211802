// SPDX-License-Identifier: GPL-2.0-only
/* Programs that share a display: hearing of its changes, and laying screens and lights over it. */
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/wait.h>

#include "../../../driver/uapi/auxlcd.h"
#include "board.h"
#include "kselftest_harness.h"
#include "needs.h"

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

/* A process that shows @text in a cover until it is killed or replaced. */
static pid_t start_holder(const struct board *b, unsigned long request, const char *text)
{
	pid_t child = fork();

	if (!child) {
		int fd = open(b->device, O_WRONLY);

		if (ioctl(fd, request) || write(fd, text, strlen(text)) < 0)
			_exit(errno);
		_exit(events(fd, -1) == POLLHUP ? ECANCELED : ENODEV);
	}
	sleep_ms(200);
	return child;
}

static pid_t start_cover(const struct board *b, const char *text)
{
	return start_holder(b, AUXLCD_IOC_COVER, text);
}

static int exit_status(pid_t child)
{
	int status;

	waitpid(child, &status, 0);
	return WEXITSTATUS(status);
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
	EXPECT_VISIBLE(&b, "{01}alert");
	EXPECT_STREQ(BLOCK, panel_dots(&b, 0, 0));
	EXPECT_STREQ("", panel_cursor(&b));
	EXPECT_EQ(0, strncmp(board_read(&b), "\001alert ", 7));
	EXPECT_EQ(0, events(b.fd, 0));

	end_cover(cover);
	EXPECT_VISIBLE(&b, "below\n{01}more");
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
	EXPECT_VISIBLE(&b, "{A0}");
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
	EXPECT_VISIBLE(&b, "cover 0");
	end_cover(covers[0]);
	EXPECT_VISIBLE(&b, "cover 1");
	end_cover(covers[1]);
	EXPECT_VISIBLE(&b, "cover 3");
	end_cover(covers[3]);
	EXPECT_VISIBLE(&b, "below");

	EXPECT_EQ(0, ioctl(fd, AUXLCD_IOC_COVER));
	EXPECT_EQ(0, ioctl(fd, AUXLCD_IOC_COVER));
}

TEST(unbinding_ends_the_wait_for_a_turn)
{
	pid_t shown, waiting[2];
	struct board b;

	board_open(&b, "lcd-16x2");
	shown = start_cover(&b, "shown");
	for (int i = 0; i < 2; i++)
		waiting[i] = start_cover(&b, "never");
	board_unbind(&b);
	for (int i = 0; i < 2; i++)
		EXPECT_EQ(ENODEV, exit_status(waiting[i]));
	EXPECT_EQ(ENODEV, exit_status(shown));
}

TEST(a_file_that_waits_for_a_turn_can_still_be_written)
{
	pid_t shown, waiting;
	struct board b;
	int fd;

	board_open(&b, "lcd-16x2");
	shown = start_cover(&b, "shown");
	fd = open(b.device, O_WRONLY);
	waiting = fork();
	if (!waiting)
		_exit(ioctl(fd, AUXLCD_IOC_COVER) ? errno : 0);
	usleep(100000);

	EXPECT_EQ(5, write(fd, "below", 5));
	EXPECT_EQ(-1, ioctl(fd, AUXLCD_IOC_REPLACE));
	EXPECT_EQ(EBUSY, errno);
	end_cover(shown);
	EXPECT_EQ(0, exit_status(waiting));
	close(fd);
	sleep_ms(200);
	EXPECT_VISIBLE(&b, "below");
}

TEST(a_stopped_holder_is_replaced_with_no_flash)
{
	const struct cell_change *changes;
	pid_t stopped, waiting;
	struct board b;
	int fd;

	board_open(&b, "lcd-16x2");
	board_print(&b, "below");
	EXPECT_STREQ("none", board_get(&b, "cover"));
	stopped = start_cover(&b, "Volume 1");
	waiting = start_cover(&b, "next");
	kill(stopped, SIGSTOP);
	EXPECT_EQ(stopped, board_get_number(&b, "cover"));

	panel_control(&b, "watch");
	fd = open(b.device, O_WRONLY | O_SYNC);
	ASSERT_EQ(0, ioctl(fd, AUXLCD_IOC_REPLACE));
	sleep_ms(200);
	dprintf(fd, "\033cVolume 2");
	EXPECT_EQ(getpid(), board_get_number(&b, "cover"));

	kill(stopped, SIGCONT);
	EXPECT_EQ(ECANCELED, exit_status(stopped));
	board_sync(&b);
	EXPECT_VISIBLE(&b, "Volume 2");
	EXPECT_EQ(1, panel_changes(&b, &changes));

	close(fd);
	sleep_ms(200);
	EXPECT_VISIBLE(&b, "next");
	end_cover(waiting);
	EXPECT_VISIBLE(&b, "below");
	EXPECT_STREQ("none", board_get(&b, "cover"));
}

TEST(a_replaced_file_is_told_and_changes_nothing)
{
	struct board b;
	pid_t cover;
	int fd;

	board_open(&b, "lcd-16x2");
	board_print(&b, "below");
	fd = open(b.device, O_WRONLY | O_SYNC);
	ASSERT_EQ(0, ioctl(fd, AUXLCD_IOC_REPLACE));
	dprintf(fd, "menu");
	EXPECT_VISIBLE(&b, "menu");
	EXPECT_EQ(0, events(fd, 0));

	cover = start_holder(&b, AUXLCD_IOC_REPLACE, "\033calert");
	EXPECT_EQ(POLLHUP, events(fd, 0));
	EXPECT_EQ(ECANCELED, ioctl(fd, AUXLCD_IOC_COVER) ? errno : 0);
	end_cover(cover);
	EXPECT_EQ(ECANCELED, write(fd, "\fx\033[L-", 6) < 0 ? errno : 0);
	board_sync(&b);
	EXPECT_VISIBLE(&b, "below");
	EXPECT_EQ(255, panel_light(&b, "backlight"));
}

TEST(a_cover_holds_the_light_on_while_it_shows)
{
	struct board b;
	pid_t lit, other;

	board_open(&b, "lcd-16x2");
	board_print(&b, "\033[L-\033[LW");
	EXPECT_EQ(0, panel_light(&b, "backlight"));
	lit = start_cover(&b, "\033[LWalert");
	board_print(&b, "\033c\033[L-");
	EXPECT_EQ(255, panel_light(&b, "backlight"));
	end_cover(lit);
	EXPECT_EQ(0, panel_light(&b, "backlight"));

	lit = start_cover(&b, "\033[LWalert");
	other = start_holder(&b, AUXLCD_IOC_REPLACE, "\033cunlit");
	EXPECT_EQ(0, panel_light(&b, "backlight"));
	end_cover(other);
	end_cover(lit);

	lit = start_cover(&b, "\033[LWalert");
	board_print(&b, "\033[L+");
	end_cover(lit);
	EXPECT_EQ(255, panel_light(&b, "backlight"));
}

TEST(an_idle_light_is_dark_again_after_a_cover_that_held_it)
{
	struct board b;
	pid_t cover;

	board_open(&b, "lcd-16x2");
	board_print(&b, "below");
	ASSERT_EQ(0, board_set(&b, "idle_timeout", "1"));
	sleep_ms(1500);
	cover = start_cover(&b, "\033[LWalert");
	EXPECT_EQ(255, panel_light(&b, "backlight"));
	end_cover(cover);
	EXPECT_EQ(0, panel_light(&b, "backlight"));

	/* Any other cover is a change of text, and so is its end. */
	cover = start_cover(&b, "alert");
	EXPECT_EQ(255, panel_light(&b, "backlight"));
	sleep_ms(1500);
	EXPECT_EQ(0, panel_light(&b, "backlight"));
	end_cover(cover);
	EXPECT_EQ(255, panel_light(&b, "backlight"));
}

TEST(a_program_beneath_a_cover_sees_its_own_screen)
{
	struct board b;
	char text[6] = "";
	pid_t cover;

	board_open(&b, "lcd-16x2");
	board_print(&b, "\033[LG0" HEART ";\033[LG1" HEART ";below");
	cover = start_cover(&b, "\033[LG5" BLOCK ";alert");
	EXPECT_EQ(6, board_get_number(&b, "free_slots"));
	ASSERT_EQ(0, ioctl(b.fd, AUXLCD_IOC_READ_SHARED));
	ASSERT_EQ(5, pread(b.fd, text, 5, 0));
	EXPECT_STREQ("below", text);
	EXPECT_EQ(0, strncmp(board_read(&b), "alert", 5));
	end_cover(cover);
}

static char *pins(struct board *b)
{
	board_sync(b);
	return format_string("%d %d %d", panel_light(b, "red"), panel_light(b, "green"),
			     panel_light(b, "blue"));
}

/* An open file that has made @request, unless that is 0, and has written @text. */
static int open_layer(const struct board *b, unsigned long request, const char *text)
{
	int fd = open(b->device, O_WRONLY | O_SYNC);

	if ((request && ioctl(fd, request)) || write(fd, text, strlen(text)) < 0)
		give_up("cannot make a layer: %m");
	return fd;
}

TEST(a_screen_that_stays_goes_beneath_and_comes_back)
{
	int stays, later, timed, replacer;
	struct board b;

	board_open(&b, "lcd-16x2");
	board_print(&b, "below");
	stays = open_layer(&b, AUXLCD_IOC_STAY, "Disk");
	later = open_layer(&b, AUXLCD_IOC_STAY, "Fan");
	EXPECT_VISIBLE(&b, "Disk");
	timed = open_layer(&b, AUXLCD_IOC_COVER, "Door");
	dprintf(stays, " full");
	EXPECT_VISIBLE(&b, "Door");

	replacer = open_layer(&b, AUXLCD_IOC_REPLACE, "\033cVolume");
	EXPECT_EQ(POLLHUP, events(timed, 0));
	ASSERT_EQ(0, ioctl(b.fd, AUXLCD_IOC_END));
	EXPECT_EQ(POLLHUP, events(replacer, 0));
	replacer = open_layer(&b, AUXLCD_IOC_REPLACE, "Bass");
	close(replacer);
	board_sync(&b);
	EXPECT_VISIBLE(&b, "Disk full");

	replacer = open_layer(&b, AUXLCD_IOC_REPLACE_STAY, "\033cDisk fuller");
	EXPECT_EQ(POLLHUP, events(stays, 0));
	EXPECT_VISIBLE(&b, "Disk fuller");
	close(replacer);
	board_sync(&b);
	EXPECT_VISIBLE(&b, "Fan");
	close(later);
	ASSERT_EQ(0, ioctl(b.fd, AUXLCD_IOC_END));
	board_sync(&b);
	EXPECT_VISIBLE(&b, "below");
}

TEST(the_light_of_a_page_lies_between_alerts_and_settings)
{
	struct auxlcd_status status;
	struct board b;
	int page, alert;

	need_pwm();
	board_open(&b, "lcd-rgb-pwm");
	page = open_layer(&b, 0, "\033[LO\033[Lh255,0,0;\033[Li51;");
	EXPECT_STREQ("51 0 0", pins(&b));
	ASSERT_EQ(0, ioctl(page, AUXLCD_IOC_STATUS, &status));
	EXPECT_EQ(51, status.backlight);
	EXPECT_EQ(51, board_get_number(&b, "backlight"));
	EXPECT_STREQ("255 0 0", board_get(&b, "color"));

	ASSERT_EQ(0, board_set(&b, "backlight", "10"));
	EXPECT_STREQ("51 0 0", pins(&b));
	dprintf(page, "\033[L-");
	alert = open_layer(&b, AUXLCD_IOC_COVER, "alert");
	EXPECT_STREQ("10 10 10", pins(&b));
	dprintf(alert, "\033[LO\033[Lh0,0,255;");
	EXPECT_STREQ("0 0 10", pins(&b));
	close(alert);
	EXPECT_STREQ("0 0 0", pins(&b));
	close(page);
	EXPECT_STREQ("10 10 10", pins(&b));
}

TEST(a_light_that_was_off_is_off_again_after_a_page_and_an_alert)
{
	struct board b;
	int page, alert;

	board_open(&b, "lcd-16x2");
	board_print(&b, "\033[L-");
	alert = open_layer(&b, AUXLCD_IOC_COVER, "\033[LWalert");
	page = open_layer(&b, 0, "\033[LO\033[L+");
	close(alert);
	board_sync(&b);
	EXPECT_EQ(255, panel_light(&b, "backlight"));
	close(page);
	board_sync(&b);
	EXPECT_EQ(0, panel_light(&b, "backlight"));
}

TEST(a_concealed_screen_is_on_the_panel_alone)
{
	struct auxlcd_picture picture;
	struct board b;
	int secret;

	board_open(&b, "lcd-16x2");
	board_print(&b, "below\033[?4405h");
	EXPECT_EQ(0, strncmp(board_read(&b), "below", 5));
	secret = open_layer(&b, AUXLCD_IOC_COVER, "\033[?4405hk");
	catch_up(b.fd);
	dprintf(secret, "ey");
	EXPECT_VISIBLE(&b, "key");
	EXPECT_EQ(0, events(b.fd, 0));
	EXPECT_EQ(NULL, strchr(board_read(&b), 'k'));
	ASSERT_EQ(0, ioctl(b.fd, AUXLCD_IOC_PICTURE, &picture));
	EXPECT_EQ(' ', picture.codes[0]);
	secret = open_layer(&b, AUXLCD_IOC_REPLACE, "\033[?4405l");
	EXPECT_EQ(NULL, strchr(board_read(&b), 'k'));
	close(secret);
}

static void expect_order_kept(struct __test_metadata *_metadata, bool suspend)
{
	pid_t covers[6];
	struct board b;

	board_open(&b, "lcd-16x2");
	if (suspend && (file_write("/sys/power/pm_test", "devices") ||
			file_write("/sys/module/suspend/parameters/pm_test_delay", "0")))
		skip_test("this kernel cannot rehearse a suspend");
	for (int i = 0; i < 6; i++)
		covers[i] = start_cover(&b, format_string("cover %d", i));

	if (suspend)
		ASSERT_EQ(0, file_write("/sys/power/state", "freeze"));
	/* This interrupts the waits as a cgroup's freezer does, and here they resume backwards. */
	for (int i = 5; i >= 0 && !suspend; i--) {
		kill(covers[i], SIGSTOP);
		sleep_ms(50);
		kill(covers[i], SIGCONT);
		sleep_ms(50);
	}
	sleep_ms(200);
	for (int i = 0; i < 6; i++) {
		EXPECT_VISIBLE(&b, format_string("cover %d", i));
		end_cover(covers[i]);
	}
}

TEST(a_suspend_keeps_the_order_of_those_who_wait)
{
	expect_order_kept(_metadata, true);
}

TEST(so_does_being_stopped)
{
	expect_order_kept(_metadata, false);
}

TEST_HARNESS_MAIN
