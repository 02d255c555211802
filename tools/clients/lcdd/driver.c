// SPDX-License-Identifier: GPL-2.0-only
/* LCDd's driver: opening the display, and sending it each frame that differs from the last. */

#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <limits.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "clients/lcdd/lcdd.h"
#include "display/node.h"

#define REPORT_ERROR	1
#define CURSOR_OFF	0
#define CURSOR_UNDER	5
#define UNKNOWN		(-1)
#define WAIT_SECONDS	30
#define TRIES_A_SECOND	5

EXPORT const char *api_version = "0.5";
EXPORT const char *symbol_prefix = "auxlcd_";
EXPORT int stay_in_foreground;
EXPORT int supports_multiple;

struct frame frame;

struct state {
	char *bytes;
	size_t length;
	int backlight;
	int contrast;	/* per mille */
};

/* What LCDd asks for, and what the open display has been given. */
static struct state wanted, sent;
static struct {
	int x, y, type;
} cursor;
static char path[PATH_MAX];
static struct node_file device = { .fd = -1 };

static bool send_bytes(const char *bytes, size_t length)
{
	return node_write(&device, bytes, length) == (ssize_t)length;
}

/* The reset ends an earlier program's modes, and frees its glyph slots for the bars. */
static bool open_device(void)
{
	static const char reset[] = "\033c\033%G";

	if (node_open(&device, path, O_WRONLY | O_APPEND | O_NONBLOCK | O_NOCTTY | O_CLOEXEC) < 0)
		return false;
	send_bytes(reset, strlen(reset));
	sent.length = 0;
	sent.backlight = UNKNOWN;
	sent.contrast = UNKNOWN;
	return true;
}

/* LCDd needs the size at its start, and at boot it may start before the display. */
static bool wait_for_device(void)
{
	for (int tries = 0; !open_device(); tries++) {
		if (errno != ENOENT || strncmp(path, "/dev/", strlen("/dev/")) ||
		    tries == WAIT_SECONDS * TRIES_A_SECOND)
			return false;
		if (!tries)
			report(REPORT_ERROR, "auxlcd: waiting %d s for %s", WAIT_SECONDS, path);
		usleep(1000000 / TRIES_A_SECOND);
	}
	return true;
}

/* A screen that stands still is not written, so no error would tell of a display that went. */
static bool keep_device_open(void)
{
	struct pollfd gone = { .fd = device.fd };

	if (poll(&gone, 1, 0) > 0) {
		close(device.fd);
		device.fd = -1;
	}
	return device.fd >= 0 || open_device();
}

static void send_contrast(void)
{
	char escape[32];

	if (wanted.contrast != sent.contrast &&
	    send_bytes(escape, sprintf(escape, "\033[Lv%d;", (wanted.contrast * 255 + 500) / 1000)))
		sent.contrast = wanted.contrast;
}

/*
 * LCDd is about to give up root, but keeps its groups. As a member of the display's, it can still
 * open a display or keys that come later. A new node is root's until udev has seen it.
 */
static void join_group_of_device(void)
{
	/* cppcheck-suppress getgrnamCalled ; LCDd has one thread */
	const struct group *usual = getgrnam("lcd");
	int count = getgroups(0, NULL);
	gid_t groups[count + 1];
	struct stat status;

	if (geteuid() || fstat(device.fd, &status) || getgroups(count, groups) != count)
		return;
	groups[count] = !status.st_gid && usual ? usual->gr_gid : status.st_gid;
	if (groups[count])
		setgroups(count + 1, groups);
}

static bool read_settings(void)
{
	const char *name = getenv("AUXLCD_DEVICE"), *encoding;

	if (!name || !*name)
		name = "/dev/lcd";
	snprintf(path, sizeof(path), "%s", config_get_string(SECTION, "Device", 0, name));
	wanted.contrast = config_get_int(SECTION, "Contrast", 0, UNKNOWN);
	if (wanted.contrast < UNKNOWN || wanted.contrast > 1000) {
		report(REPORT_ERROR, "auxlcd: Contrast must be 0 to 1000");
		return false;
	}
	encoding = config_get_string(SECTION, "Encoding", 0, "");
	frame.decoder = iconv_open("WCHAR_T", *encoding ? encoding : "ISO-8859-1");
	if (frame.decoder == (iconv_t)-1) {
		report(REPORT_ERROR, "auxlcd: Encoding cannot be '%s'; 'iconv -l' lists the names",
		       encoding);
		return false;
	}
	keys_configure(path);
	return true;
}

EXPORT int auxlcd_init(DRIVER)
{
	struct winsize size = { 0 };

	if (!read_settings())
		return -1;
	if (!wait_for_device()) {
		report(REPORT_ERROR, "auxlcd: cannot open %s: %s; 'lcdctl doctor' looks for the cause",
		       path, strerror(errno));
		return -1;
	}
	join_group_of_device();
	send_contrast();
	keys_open();

	/* A file has no size, nor has a new pseudo-terminal. */
	node_ioctl(&device, TIOCGWINSZ, &size);
	frame.columns = size.ws_col ?: 16;
	frame.rows = size.ws_row ?: 2;
	frame.escapes = open_memstream(&wanted.bytes, &wanted.length);
	return frame.escapes ? 0 : -1;
}

EXPORT void auxlcd_close(DRIVER)
{
	fclose(frame.escapes);
	iconv_close(frame.decoder);
	free(wanted.bytes);
	free(sent.bytes);
	sent.bytes = NULL;
	close(device.fd);
	keys_close();
}

EXPORT int auxlcd_width(DRIVER)
{
	return frame.columns;
}

EXPORT int auxlcd_height(DRIVER)
{
	return frame.rows;
}

EXPORT const char *auxlcd_get_info(DRIVER)
{
	return "auxlcd character display";
}

/* Each frame starts here. The display takes it in one write, so the blank screen never shows. */
EXPORT void auxlcd_clear(DRIVER)
{
	rewind(frame.escapes);
	fputs("\033[?4400h\033[2J", frame.escapes);
	cursor.type = CURSOR_OFF;
}

EXPORT void auxlcd_cursor(DRIVER, int x, int y, int type)
{
	cursor.x = x;
	cursor.y = y;
	cursor.type = type;
}

EXPORT void auxlcd_backlight(DRIVER, int on)
{
	wanted.backlight = on;
}

static void finish_frame(void)
{
	fputs("\033[?4400l\033[?25l", frame.escapes);
	if (cursor.type != CURSOR_OFF)
		fprintf(frame.escapes, "\033[%d;%dH\033[L%c", cursor.y, cursor.x,
			cursor.type == CURSOR_UNDER ? 'C' : 'B');
	fflush(frame.escapes);
}

static void send_frame(void)
{
	if (wanted.length == sent.length && !memcmp(wanted.bytes, sent.bytes, sent.length))
		return;
	free(sent.bytes);
	sent.bytes = malloc(wanted.length);
	sent.length = 0;
	if (send_bytes(wanted.bytes, wanted.length) && sent.bytes) {
		memcpy(sent.bytes, wanted.bytes, wanted.length);
		sent.length = wanted.length;
	}
}

/* LCDd calls this eight times a second, so whatever fails is soon tried again. */
EXPORT void auxlcd_flush(DRIVER)
{
	keys_open();
	if (!keep_device_open())
		return;
	finish_frame();
	send_frame();
	if (wanted.backlight != sent.backlight &&
	    send_bytes(wanted.backlight ? "\033[L+" : "\033[L-", 4))
		sent.backlight = wanted.backlight;
	send_contrast();
}

EXPORT int auxlcd_get_contrast(DRIVER)
{
	struct auxlcd_status status = { };

	node_ioctl(&device, AUXLCD_IOC_STATUS, &status);
	return status.contrast * 1000 / 255;
}

EXPORT void auxlcd_set_contrast(DRIVER, int per_mille)
{
	wanted.contrast = per_mille;
}
