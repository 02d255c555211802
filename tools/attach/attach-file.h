/* SPDX-License-Identifier: GPL-2.0-only */
/* A display that no device tree describes, and the file that keeps it over a reboot. */
#ifndef LCDCTL_ATTACH_FILE_H
#define LCDCTL_ATTACH_FILE_H

#include <limits.h>

#include "wiring/wiring.h"

#define SAVED_DIRECTORY	"/etc/auxlcd/attached"

/* As many as the driver has numbers for. */
#define DISPLAYS_MAX	64

/**
 * struct attachment - a display to attach
 * @wiring: its parameters, and the kind of its @place
 * @place: its bus or chip, by any name that place_find() knows
 * @number: N of /dev/lcdN; -1 for the one in @wiring, or else the first that is free
 * @replace: an attached display with that number, or at that address, is removed first
 */
struct attachment {
	struct wiring wiring;
	const char *place;
	int number;
	bool replace;
};

/* "lcd" or "lcdN", valid until the next call. */
const char *display_name(int number);

/* The number in such a name, which may be a path, or -1. */
int display_number(const char *name);

/* Whether a driver has made the device of that number. */
bool display_exists(int number);

bool attachment_is_saved(int number);

/* False if it is not saved, or, after a warning, if its file is bad. */
bool attachment_load(struct attachment *attachment, int number);

/* The number of the saved display that is on the same wires, or -1. */
int attachment_find_saved(const struct attachment *attachment);

/* For one that is attached. It changes nothing if that is saved already. */
void attachment_save(const struct attachment *attachment);

/* False if it was not saved. */
bool attachment_forget(int number);

#endif
