// SPDX-License-Identifier: GPL-2.0-only
/* The display that the command line names, however it is reached. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "base/base.h"
#include "core/charset/charset.h"
#include "display/display.h"
#include "uapi/auxlcd.h"

#define MISC_MAJOR	10
#define LCD_MINOR	156

static struct display the_display;

static struct display *start(enum display_kind kind, const char *path)
{
	the_display = (struct display){ .kind = kind, .fd = -1, .read_fd = -1, .shared_fd = -1 };
	make_path(the_display.path, "%s", path);
	return &the_display;
}

static bool size_from_sysfs(struct display *display)
{
	struct auxlcd_geometry *size = &display->geometry;

	size->columns = display_get_number(display, "columns", 0);
	size->rows = display_get_number(display, "rows", 0);
	if (!size->columns || !size->rows)
		return false;
	return size->columns <= COLUMNS_MAX && size->rows <= AUXLCD_MAX_ROWS;
}

/* This is quicker, but needs permission, and a device that is known to be safe to open. */
static bool size_from_device(struct display *display)
{
	int fd = open(display->path, O_RDONLY | O_NOCTTY | O_CLOEXEC);
	struct winsize size = { 0 };

	if (fd < 0)
		return false;
	ioctl(fd, TIOCGWINSZ, &size);
	close(fd);
	display->geometry.columns = size.ws_col;
	display->geometry.rows = size.ws_row;
	return size.ws_col;
}

static bool is_display_name(const char *path)
{
	size_t length = strlen(FIRST_DEVICE);

	if (strncmp(path, FIRST_DEVICE, length))
		return false;
	return !path[length + strspn(path + length, "0123456789")];
}

/* NULL if @path is there but is no display. */
static struct display *try_device(const char *path)
{
	struct display *display = start(DISPLAY_DEVICE, path);
	struct stat status;

	if (stat(path, &status))
		fail("cannot use %s: %m; 'lcdctl doctor' looks for the cause", path);
	if (S_ISREG(status.st_mode) && is_display_name(path))
		fail("%s is a plain file, left by a write before there was a display; 'sudo rm %s', then 'lcdctl doctor'",
		     path, path);
	if (!S_ISCHR(status.st_mode) || major(status.st_rdev) != MISC_MAJOR)
		return NULL;

	snprintf(display->sysfs, sizeof(display->sysfs), "/sys/dev/char/%d:%u", MISC_MAJOR,
		 minor(status.st_rdev));
	if (minor(status.st_rdev) == LCD_MINOR && size_from_device(display))
		return display;
	if (size_from_sysfs(display))
		return display;
	if (minor(status.st_rdev) == LCD_MINOR && !access(display->sysfs, F_OK))
		fail("%s belongs to the kernel's own driver, which lacks the UTF-8, escapes and settings that lcdctl needs; 'lcdctl doctor' says how to change over",
		     path);
	return NULL;
}

struct display *display_open_device(const char *path)
{
	struct display *display = try_device(path);

	if (!display)
		fail("%s is not a display that sysfs knows; give --size to write to it anyway", path);
	return display;
}

static const char *default_device(void)
{
	static char path[PATH_MAX];
	glob_t found;

	if (!access(FIRST_DEVICE, F_OK))
		return FIRST_DEVICE;
	if (glob(FIRST_DEVICE "[0-9]*", 0, NULL, &found))
		fail("found no display: there is no %s; 'lcdctl doctor' looks for the cause",
		     FIRST_DEVICE);
	make_path(path, "%s", found.gl_pathv[0]);
	globfree(&found);
	return path;
}

static struct display *open_stream(const char *path, const struct auxlcd_geometry *geometry)
{
	struct display *display = start(DISPLAY_STREAM, path);

	display->geometry = *geometry;
	if (!strcmp(path, "-"))
		display->fd = STDOUT_FILENO;
	return display;
}

struct display *display_open(const struct display_config *config)
{
	const struct auxlcd_geometry *size = &config->geometry;
	const char *path = config->path;
	struct display *display;

	if (config->direct.chip) {
		display = start(DISPLAY_DIRECT, config->direct.chip);
		display->geometry = *size;
		direct_open(&config->direct, &display->geometry);
		return display;
	}

	if (!path)
		path = default_device();
	if (!strcmp(path, "-"))
		return open_stream(path, size);
	if (!config->size_given)
		return display_open_device(path);

	display = try_device(path);
	if (!display)
		return open_stream(path, size);
	if (display->geometry.columns != size->columns || display->geometry.rows != size->rows)
		fail_usage("%s is %ux%u, not %ux%u; leave --size out", path,
			   display->geometry.columns, display->geometry.rows, size->columns, size->rows);
	return display;
}

static NORETURN void fail_to_write(const char *path)
{
	if (errno == EACCES)
		fail("may not write to %s; %s", path, permission_advice(path));
	if (errno == ENODEV || errno == EIO || errno == ENXIO || errno == EREMOTEIO)
		fail("cannot write to %s: %m; 'lcdctl doctor' looks for the cause", path);
	fail("cannot write to %s: %m", strcmp(path, "-") ? path : "standard output");
}

static int writable(struct display *display)
{
	if (display->fd < 0)
		display->fd = open(display->path, O_WRONLY | O_APPEND | O_NOCTTY | O_CLOEXEC);
	if (display->fd < 0)
		fail_to_write(display->path);
	return display->fd;
}

void display_write(struct display *display, const void *bytes, size_t length)
{
	const char *next = bytes;

	if (display->kind == DISPLAY_DIRECT) {
		direct_write(bytes, length);
		return;
	}
	/* Only a stream takes less than it is given. */
	while (length) {
		ssize_t written = write(writable(display), next, length);

		if (written < 0 && errno == ECANCELED)
			return;
		if (written < 0)
			fail_to_write(display->path);
		next += written;
		length -= written;
	}
}

void display_puts(struct display *display, const char *text)
{
	display_write(display, text, strlen(text));
}

size_t display_read(struct display *display, char text[AUXLCD_TEXT_MAX])
{
	ssize_t length = -1;

	if (display->read_fd < 0)
		display->read_fd = open(display->path, O_RDONLY | O_NOCTTY | O_CLOEXEC);
	if (display->read_fd >= 0)
		length = pread(display->read_fd, text, AUXLCD_TEXT_MAX, 0);
	if (length < 0 && errno == EACCES)
		fail("may not read %s; %s", display->path, permission_advice(display->path));
	if (length < 0)
		fail("cannot read %s: %m; 'lcdctl doctor' looks for the cause", display->path);
	return length;
}

static void text_to_cells(const u8 *text, size_t length, struct display_cells *cells)
{
	unsigned int row = 0, column = 0;
	size_t first = 0;

	for (size_t end = 1; end <= length; end++) {
		int ch = text[first];

		if (ch >= 0x80)
			ch = auxlcd_utf8_decode(text + first, end - first);
		if (ch == AUXLCD_UTF8_PARTIAL)
			continue;
		first = end;
		if (ch == '\n') {
			row++;
			column = 0;
		} else if (ch >= 0 && auxlcd_char_cells(ch) && row < AUXLCD_MAX_ROWS &&
			   column < COLUMNS_MAX) {
			cells->cell[row][column] = ch;
			column += auxlcd_char_cells(ch);
		}
	}
}

void display_read_shared(struct display *display, struct display_cells *cells)
{
	u8 text[AUXLCD_TEXT_MAX];
	ssize_t length;

	memset(cells, 0, sizeof(*cells));
	if (display->kind != DISPLAY_DEVICE)
		return;
	if (display->shared_fd < 0) {
		display->shared_fd = open(display->path, O_RDONLY | O_NOCTTY | O_CLOEXEC);
		/* An older module refuses this, and gives the cover's text while there is one. */
		ioctl(display->shared_fd, AUXLCD_IOC_READ_SHARED);
	}
	length = pread(display->shared_fd, text, sizeof(text), 0);
	if (length > 0)
		text_to_cells(text, length, cells);
}

void display_cover(struct display *display, bool replace)
{
	display->covered = true;
	if (!ioctl(writable(display), replace ? AUXLCD_IOC_REPLACE : AUXLCD_IOC_COVER))
		return;
	if (errno == ENOTTY)
		fail("%s cannot be covered; is the module older than lcdctl?", display->path);
	fail_to_write(display->path);
}

void display_end_cover(struct display *display)
{
	char holder[SETTING_MAX];

	/* With none up, a blank one would flash. */
	if (display_get(display, "cover", holder) && !strcmp(holder, "none"))
		return;
	display_cover(display, true);
	close(display->fd);
	display->fd = -1;
	display->covered = false;
}

bool display_wake(struct display *display)
{
	char idle[SETTING_MAX];

	if (!display_get(display, "idle", idle))
		return false;
	display_puts(display, "\033[Lw");
	return !strcmp(idle, "1");
}

void display_warn_if_silent(const struct display *display)
{
	int error = display_get_number(display, "error", 0);

	if (error)
		warning("%s does not answer (%s), so the text waits; 'lcdctl doctor' looks for the cause",
			display->path, strerror(error));
}

bool display_sync(struct display *display)
{
	return display->kind != DISPLAY_DEVICE || !fsync(writable(display));
}

bool display_get(const struct display *display, const char *name, char value[SETTING_MAX])
{
	if (display->kind == DISPLAY_DIRECT)
		return direct_get(name, value, SETTING_MAX);
	return display->kind == DISPLAY_DEVICE &&
	       read_line(display->sysfs, name, value, SETTING_MAX);
}

int display_get_number(const struct display *display, const char *name, int unset)
{
	char value[SETTING_MAX];

	return display_get(display, name, value) ? atoi(value) : unset;
}

static const char *wiring_advice(const char *name)
{
	if (!strcmp(name, "backlight"))
		return "give the overlay pin_bl or pwm_bl if a pin switches it";
	if (!strcmp(name, "color"))
		return "give the overlay pin_red, pin_green and pin_blue if it is RGB";
	if (!strcmp(name, "contrast"))
		return "turn the panel's potentiometer, or give the overlay pwm_contrast";
	return "is the module older than lcdctl?";
}

void display_require_driver(const struct display *display, const char *what)
{
	if (display->kind == DISPLAY_DIRECT)
		fail("%s needs the driver; leave out --gpio", what);
	if (display->kind == DISPLAY_STREAM)
		fail("%s needs the driver; leave out --device", what);
}

void display_require(const struct display *display, const char *name)
{
	display_require_driver(display, name);
	if (!file_exists("%s/%s", display->sysfs, name))
		fail("%s has no %s control; %s", display->path, name, wiring_advice(name));
}

bool display_try_set(const struct display *display, const char *name, const char *value)
{
	return write_file(display->sysfs, name, value);
}

void display_set(const struct display *display, const char *name, const char *value)
{
	char path[PATH_MAX];

	display_require(display, name);
	if (!display_try_set(display, name, value))
		fail_to_write(make_path(path, "%s/%s", display->sysfs, name));
}
