/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's description, and the files that keep it: over a reboot, or while it runs. */
#ifndef LCDCTL_ATTACH_FILE_H
#define LCDCTL_ATTACH_FILE_H

#include "attach/device.h"
#include "wiring/wiring.h"

#define SAVED_DIRECTORY	"/etc/auxlcd/attached"
#define RUN_DIRECTORY	"/run/auxlcd"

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

bool attachment_is_saved(int number);

/* False if it is not saved, or, after a warning, if its file is bad. */
bool attachment_load_saved(struct attachment *attachment, int number);

/* The number of the saved display that is on the same wires, or -1. */
int attachment_find_saved(const struct attachment *attachment);

/* For one that is attached. It changes nothing if that is saved already. */
void attachment_save(const struct attachment *attachment);

/* False if it was not saved. */
bool attachment_forget(int number);

/* Record how a display was started, since the kernel does not know its parameters. */
void attachment_record(const struct attachment *attachment);

/* The latest record since boot. The display may have gone since, or been replaced by hand. */
bool attachment_load_running(struct attachment *attachment, int number);

#endif
