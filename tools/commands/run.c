// SPDX-License-Identifier: GPL-2.0-only
/* run: start a program that drives a PCF8574 backpack itself, with preload/ in the chip's place. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "base/base.h"
#include "clients/preload/preload.h"
#include "commands/commands.h"
#include "commands/options/options.h"
#include "setup/attach/attach.h"

#define LIBRARY		"lcdctl-run.so"
#define SPLIT_PROPERTY	"auxlcd,split-row"
/* Above the descriptors that shell scripts choose for themselves. */
#define FIRST_FD	20

static struct {
	long address;
} opt;

static const struct option_spec opt_addr = {
	0, "--addr", "A", "the I2C address that the program uses, as in 0x27",
	.integer = &opt.address, .least = 0x08, .most = 0x77
};

/* It is beside lcdctl in the build tree, and in PREFIX/lib/auxlcd once installed. */
static void preload_library(void)
{
	const char *others = getenv("LD_PRELOAD");
	char self[PATH_MAX], path[PATH_MAX], *folder, *list;

	if (!realpath("/proc/self/exe", self))
		fail("cannot find lcdctl's own file in /proc: %m");
	folder = dirname(self);
	if (access(make_path(path, "%s/" LIBRARY, folder), R_OK) &&
	    access(make_path(path, "%s/../lib/auxlcd/" LIBRARY, folder), R_OK))
		fail("cannot read %s: %m; a static build of lcdctl has no 'run'", path);
	if (strpbrk(path, " :"))
		fail("cannot preload %s; move it to a path with no space or colon", path);

	if (asprintf(&list, "%s %s", path, others ?: "") < 0)
		fail("out of memory");
	setenv("LD_PRELOAD", list, true);
	free(list);
}

/* A copy of @fd that the program inherits, and in @path its name for any process. */
static int hand_down(int fd, char path[PATH_MAX])
{
	int copy = fcntl(fd, F_DUPFD, FIRST_FD);

	if (copy < 0)
		fail("cannot pass a file to the program: %m");
	make_path(path, "/proc/%d/fd/%d", getpid(), copy);
	return copy;
}

static struct session *create_session(void)
{
	int fd = memfd_create("lcdctl run", MFD_CLOEXEC);
	struct session *shared = MAP_FAILED;
	pthread_mutexattr_t attributes;
	char path[PATH_MAX];

	if (fd >= 0 && !ftruncate(fd, sizeof(*shared)))
		shared = mmap(NULL, sizeof(*shared), PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	if (shared == MAP_FAILED)
		fail("cannot share memory with the program: %m");
	hand_down(fd, path);
	setenv(SESSION_VARIABLE, path, true);

	shared->magic = SESSION_MAGIC;
	pthread_mutexattr_init(&attributes);
	pthread_mutexattr_setpshared(&attributes, PTHREAD_PROCESS_SHARED);
	pthread_mutexattr_setrobust(&attributes, PTHREAD_MUTEX_ROBUST);
	pthread_mutex_init(&shared->lock, &attributes);
	return shared;
}

/* Only its node tells, or for an attached display its item in configfs. */
static bool has_split_row(const struct display *display)
{
	char device[NAME_MAX + 1];
	struct item item;
	int number;

	if (display->kind != DISPLAY_DEVICE)
		return false;
	read_link_name(display->sysfs, "device", device);
	if (sscanf(device, "auxlcd.%d", &number) != 1)
		return file_exists("%s/device/of_node/" SPLIT_PROPERTY, display->sysfs);
	return item_read(&item, number) && strstr(item.text[ITEM_PROPERTIES], SPLIT_PROPERTY);
}

static void set_output(struct session *shared, const struct display *display)
{
	bool is_file = strcmp(display->path, "-");
	int fd = STDOUT_FILENO;
	char name[PATH_MAX];

	if (is_file)
		fd = open(display->path, O_WRONLY | O_NOCTTY | O_CLOEXEC);
	if (fd < 0 && errno == EACCES)
		fail("may not write to %s; %s", display->path, permission_advice(display->path));
	if (fd < 0)
		fail("cannot write to %s: %m", display->path);

	/* Processes that open a file anew must not write over each other. */
	fcntl(fd, F_SETFL, fcntl(fd, F_GETFL) | O_APPEND);
	shared->output_fd = hand_down(fd, shared->output_path);
	fstat(fd, &shared->output);
	shared->output_has_name = is_file && realpath(display->path, name);
	if (shared->output_has_name)
		strcpy(shared->output_path, name);
	shared->painter.columns = display->geometry.columns;
	shared->painter.rows = display->geometry.rows;
	shared->painter.split_row = has_split_row(display);
}

/* The driver links a display to its expander, as in "supplier:i2c:1-0027". */
static bool find_pcf8574(const struct display *display, int *bus, unsigned int *address)
{
	char pattern[PATH_MAX], name[32];
	bool found = false;
	glob_t links;

	if (display->kind != DISPLAY_DEVICE ||
	    glob(make_path(pattern, "%s/device/supplier:i2c:*", display->sysfs), 0, NULL, &links))
		return false;
	for (size_t i = 0; i < links.gl_pathc && !found; i++) {
		const char *link = links.gl_pathv[i];

		if (read_line(link, "supplier/name", name, sizeof(name)) && strstr(name, "pcf8574"))
			found = sscanf(strrchr(link, ':'), ":%d-%x", bus, address) == 2;
	}
	globfree(&links);
	return found;
}

/* @address is 0 unless the user gave one. */
static void place_backpack(struct session *shared, const struct display *display,
			   unsigned int address)
{
	shared->bus = ANY_BUS;
	if (address || find_pcf8574(display, &shared->bus, &address)) {
		shared->addresses[0] = address;
		shared->addresses[1] = address;
	} else {
		shared->addresses[0] = 0x27;
		shared->addresses[1] = 0x3f;
	}
}

/* The program takes this process over, so its status and its signals are its own. */
static int run_run(const struct args *args)
{
	struct display *display;
	struct session *shared;
	int status;

	options_refuse(OPTIONS(&opt_gpio), "run needs the driver; leave out");
	if (!args->count)
		fail_usage("name a program, as in 'lcdctl run -- python3 clock.py'");
	display = open_display();
	preload_library();
	shared = create_session();
	set_output(shared, display);
	place_backpack(shared, display, opt.address);
	warn_unless_preloadable(args->operands[0]);

	execvp(args->operands[0], args->operands);
	status = errno == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN;
	warning("cannot run %s: %m", args->operands[0]);
	return status;
}

const struct command run_command = {
	.name = "run",
	.operands = "PROGRAM...",
	.most_operands = ANY_NUMBER,
	.summary = "run a program that was written for an I2C backpack",
	.example = "-- python3 clock.py",
	.operands_end_options = true,
	.options = OPTIONS(&opt_addr),
	.run = run_run,
};
