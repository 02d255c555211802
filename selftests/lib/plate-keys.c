// SPDX-License-Identifier: GPL-2.0-only
#include <fcntl.h>
#include <glob.h>
#include <linux/input.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "plate-keys.h"

#define DEVICES	"/sys/bus/platform/devices"

/* The plate's bus has no driver until now, or every other test would find an input device. */
void plate_plug_in(struct board *b)
{
	if (system("modprobe -q evdev; grep -qs evdev /proc/bus/input/handlers"))
		skip_test("this kernel lacks evdev");

	file_write(DEVICES "/keyed/driver_override", "auxlcd-sim");
	board_open(b, "lcd-plate-keys");
}

void plate_pull_out(void)
{
	file_write(DEVICES "/keyed/driver/unbind", "keyed");
	file_write(DEVICES "/keyed/driver_override", "\n");
}

int keys_open(const struct board *b)
{
	glob_t found;
	int fd;

	if (glob(format_string(DEVICES "/%s/i2c-*/*/input/*/event*", b->panel), 0, NULL, &found))
		return -1;

	fd = open(format_string("/dev/input%s", strrchr(found.gl_pathv[0], '/')),
		  O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (fd < 0)
		give_up("cannot open the keys: %m");
	globfree(&found);
	return fd;
}

char *keys_events(int fd)
{
	struct input_event event;
	char text[1024] = " ";
	size_t length = 0;

	while (length < sizeof(text) - 8 && read(fd, &event, sizeof(event)) > 0)
		if (event.type == EV_KEY)
			length += sprintf(text + length, " %c%d", "-+="[event.value], event.code);
	return format_string("%s", text + 1);
}
