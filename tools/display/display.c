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

#define MISC_MAJOR	10
#define LCD_MINOR	156

static struct display the_display = { .shared.fd = -1 };

static struct display *start(enum display_kind kind, const char *path)
{
	if (the_display.shared.fd >= 0)
		close(the_display.shared.fd);
	the_display = (struct display){ .kind = kind };
	the_display.writer.fd = the_display.shared.fd = the_display.viewer.fd = -1;
	make_path(the_display.path, "%s", path);
	return &the_display;
}

/* Without permission to read the node, sysfs still tells the size. */
static bool open_shared(struct display *display)
{
	struct auxlcd_geometry *geometry = &display->geometry;
	struct winsize size = { 0 };

	if (node_open(&display->shared, display->path, O_RDONLY | O_NOCTTY | O_CLOEXEC) >= 0) {
		node_ioctl(&display->shared, AUXLCD_IOC_READ_SHARED, NULL);
		node_ioctl(&display->shared, TIOCGWINSZ, &size);
	}
	geometry->columns = size.ws_col ?: display_get_number(display, "columns", 0);
	geometry->rows = size.ws_row ?: display_get_number(display, "rows", 0);
	return geometry->columns && geometry->columns <= COLUMNS_MAX &&
	       geometry->rows && geometry->rows <= AUXLCD_MAX_ROWS;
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
	if (S_ISFIFO(status.st_mode) && node_is_simulated(path)) {
		if (!open_shared(display))
			fail("the simulator of %s has ended", path);
		return display;
	}
	if (!S_ISCHR(status.st_mode) || major(status.st_rdev) != MISC_MAJOR)
		return NULL;

	snprintf(display->sysfs, sizeof(display->sysfs), "/sys/dev/char/%d:%u", MISC_MAJOR,
		 minor(status.st_rdev));
	/* Merely opening some other device, such as a watchdog, could do harm. */
	if (minor(status.st_rdev) != LCD_MINOR && !is_display_name(path) &&
	    !file_exists("%s/free_slots", display->sysfs))
		return NULL;
	if (open_shared(display))
		return display;
	if (minor(status.st_rdev) == LCD_MINOR && !access(display->sysfs, F_OK))
		fail("%s belongs to the kernel's own driver, which lacks the UTF-8, escapes and settings that lcdctl needs; 'lcdctl doctor' says how to change over",
		     path);
	if (access(path, R_OK))
		fail("may not read %s; %s", path, permission_advice(path));
	return NULL;
}

struct display *display_open_device(const char *path)
{
	struct display *display = try_device(path);

	if (!display)
		fail("%s is not a display; give --size to write to it anyway", path);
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

struct auxlcd_geometry parse_size(const char *size)
{
	struct auxlcd_geometry geometry = { .chips = 1 };
	int length = 0;

	if (sscanf(size, "%2u%*1[xX]%1u%n", &geometry.columns, &geometry.rows, &length) != 2 ||
	    size[length])
		fail_usage("--size takes columns and rows, as in 16x2, not '%s'", size);
	if (geometry.rows == 4 && geometry.columns > 20)
		geometry.chips = 2;
	if (auxlcd_geometry_complete(&geometry))
		fail_usage("no display is %s; they run from 8x1 to 40x4, columns first", size);
	return geometry;
}

static struct display *open_stream(const char *path, const struct auxlcd_geometry *geometry)
{
	struct display *display = start(DISPLAY_STREAM, path);

	display->geometry = *geometry;
	if (!strcmp(path, "-"))
		display->writer.fd = STDOUT_FILENO;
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

void fail_to_write(const char *path)
{
	if (errno == EACCES)
		fail("may not write to %s; %s", path, permission_advice(path));
	if (errno == ENODEV || errno == EIO || errno == ENXIO || errno == EREMOTEIO)
		fail("cannot write to %s: %m; 'lcdctl doctor' looks for the cause", path);
	fail("cannot write to %s: %m", strcmp(path, "-") ? path : "standard output");
}

static struct node_file *writable(struct display *display)
{
	if (display->writer.fd < 0 &&
	    node_open(&display->writer, display->path, O_WRONLY | O_APPEND | O_NOCTTY | O_CLOEXEC) < 0)
		fail_to_write(display->path);
	return &display->writer;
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
		ssize_t written = node_write(writable(display), next, length);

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

static NORETURN void fail_to_read(const char *path)
{
	if (errno == EACCES)
		fail("may not read %s; %s", path, permission_advice(path));
	if (errno == ENOTTY)
		fail("the driver of %s is older than lcdctl; reboot to start the new one", path);
	fail("cannot read %s: %m; 'lcdctl doctor' looks for the cause", path);
}

static struct node_file *viewable(struct display *display)
{
	if (display->viewer.fd < 0 &&
	    node_open(&display->viewer, display->path, O_RDONLY | O_NOCTTY | O_CLOEXEC) < 0)
		fail_to_read(display->path);
	return &display->viewer;
}

size_t display_read(struct display *display, char text[AUXLCD_TEXT_MAX])
{
	ssize_t length = node_read(viewable(display), text, AUXLCD_TEXT_MAX);

	if (length < 0)
		fail_to_read(display->path);
	return length;
}

void display_ask(struct display *display, unsigned long request, void *answer)
{
	if (node_ioctl(viewable(display), request, answer))
		fail_to_read(display->path);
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
	if (display->kind != DISPLAY_DEVICE || display->shared.fd < 0)
		return;
	length = node_read(&display->shared, text, sizeof(text));
	if (length > 0)
		text_to_cells(text, length, cells);
}

static void send_request(struct display *display, unsigned long request)
{
	if (!node_ioctl(writable(display), request, NULL))
		return;
	if (errno == ENOTTY)
		fail_to_read(display->path);
	fail_to_write(display->path);
}

void display_take_screen(struct display *display, unsigned long request)
{
	display->has_screen = true;
	send_request(display, request);
}

void display_end_top_screen(struct display *display)
{
	send_request(display, AUXLCD_IOC_END);
}

bool display_sync(struct display *display)
{
	return display->kind != DISPLAY_DEVICE || !node_sync(writable(display));
}
