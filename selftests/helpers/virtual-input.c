// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: virtual-input TYPE:CODE...
 * Make an input device with those codes through uinput, and print the path of its node. Each
 * line "TYPE CODE VALUE" of standard input is then one event. The device goes at the input's end.
 */
#include <fcntl.h>
#include <glob.h>
#include <linux/uinput.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "util.h"

/* As Raspberry Pi's overlay rotary-encoder has it. */
#define KNOB_STEPS	24

static void add_code(int uinput, const char *word)
{
	struct uinput_abs_setup axis = { .absinfo.maximum = KNOB_STEPS };
	unsigned int type, code;
	int error;

	if (sscanf(word, "%u:%u", &type, &code) != 2 || ioctl(uinput, UI_SET_EVBIT, type))
		give_up("bad code '%s'", word);
	axis.code = code;
	if (type == EV_ABS)
		error = ioctl(uinput, UI_ABS_SETUP, &axis);
	else
		error = ioctl(uinput, type == EV_KEY ? UI_SET_KEYBIT : UI_SET_RELBIT, code);
	if (error)
		give_up("cannot add '%s'", word);
}

static void print_node(int uinput)
{
	char name[32];
	glob_t found;

	if (ioctl(uinput, UI_GET_SYSNAME(sizeof(name)), name) < 0 ||
	    glob(format_string("/sys/class/input/%s/event*", name), 0, NULL, &found))
		give_up("the device has no node");
	printf("/dev/input%s\n", strrchr(found.gl_pathv[0], '/'));
	fflush(stdout);
	globfree(&found);
}

int main(int argc, char **argv)
{
	struct uinput_setup setup = { .id.bustype = BUS_VIRTUAL, .name = "virtual-input" };
	struct input_event events[2] = { [1] = { .type = EV_SYN, .code = SYN_REPORT } };
	int uinput = open("/dev/uinput", O_WRONLY);

	if (uinput < 0)
		give_up("cannot open /dev/uinput");
	for (int i = 1; i < argc; i++)
		add_code(uinput, argv[i]);
	if (ioctl(uinput, UI_DEV_SETUP, &setup) || ioctl(uinput, UI_DEV_CREATE))
		give_up("cannot make the device");
	print_node(uinput);

	while (scanf("%hu %hu %d", &events->type, &events->code, &events->value) == 3) {
		if (write(uinput, events, sizeof(events)) < 0)
			give_up("cannot send an event");
	}
	return 0;
}
