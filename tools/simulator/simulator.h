/* SPDX-License-Identifier: GPL-2.0-only */
/* A display in user space: the second host of the driver's core. */
#ifndef LCDCTL_SIMULATOR_H
#define LCDCTL_SIMULATOR_H

#include "core/sharing/sharing.h"
#include "display/node.h"
#include "draw/picture/picture.h"
#include "draw/stage/loop.h"

/* simulator.c: its life beside the command. */

#define ANIMATION_FRAMES_MAX	300

/**
 * struct simulator_config - what to simulate
 * @geometry: the size
 * @rom: the character ROM
 * @picture: an SVG file to write at the end, or NULL
 * @animate: it plays all that was shown
 * @list_screens: with no terminal, print each screen's text on standard output
 */
struct simulator_config {
	struct auxlcd_geometry geometry;
	enum auxlcd_rom rom;
	const char *picture;
	bool animate;
	bool list_screens;
};

/*
 * Returns in a new process, with AUXLCD_DEVICE set. The calling one serves the display until
 * that process ends, and then exits with its status.
 */
void simulator_start(const struct simulator_config *config);

/* device.c: the display, and what it answers to an open file. */

/**
 * struct device - the simulated display
 * @shared: the shared screen
 * @layers: what open files have put over it
 * @light: the backlight
 * @contrast: the contrast
 * @custom_rom: room for a custom ROM
 * @slots: how the glyph slots are shared out
 * @cells: what a panel would hold now
 * @timer: ends a flash
 * @changed: is called when anything may look different
 */
struct device {
	struct auxlcd_term shared;
	struct auxlcd_layers layers;
	struct auxlcd_light_state light;
	u8 contrast;
	struct auxlcd_custom_rom custom_rom;
	struct auxlcd_charset slots;
	struct auxlcd_picture cells;
	struct event timer;
	void (*changed)(void);
};

/* An open file, and the room for its own screen. */
struct device_file {
	struct auxlcd_client client;
	struct auxlcd_term term;
};

void device_init(struct device *device, const struct simulator_config *config, struct loop *loop);

/* Returns 0 or -errno, as the driver's write() would. */
int device_write(struct device *device, struct device_file *file, const void *bytes, size_t length);
void device_close(struct device *device, struct device_file *file);

/* Serve @packet, which has @length bytes of data. Returns the length of the answer there, or -errno. */
int device_serve(struct device *device, struct device_file *file, struct node_packet *packet,
		 size_t length);

/* What the panel shows, or unless it is @for_eyes what a program may know of that. */
void device_look(const struct device *device, bool for_eyes, struct picture *picture);

/* server.c: the FIFO and the sockets in a private folder. */

/* Returns the node's path. There is a socket for the buttons only @with_keys. */
const char *server_start(struct device *device, struct loop *loop, bool with_keys);

/* Take in all that was written to the FIFO, and close the files whose programs have gone. */
void server_catch_up(void);

/* Tell the open files of a change of the display. */
void server_announce(void);

/* Whether any program listens for the buttons, or has even grabbed them. */
bool server_has_listener(bool grabbing);
void server_press(int code);

/* It may be called in a signal's handler. */
void server_remove(void);

/* console.c: the panel at the top of the terminal, and the command on a terminal below it. */

/* Whether standard output is the terminal below another simulator's panel. */
bool console_is_taken(void);

/* False if standard output is no terminal that can do this. */
bool console_open(const struct device *device);

/* After the fork: the first is for the command, and the second for the simulator. */
void console_attach_command(void);
void console_start(struct loop *loop);

void console_redraw(void);
void console_resize(void);

/* Show the command's last output, and the panel as it left it. */
void console_finish(void);

/* Put the terminal back. It may be called in a signal's handler. */
void console_restore(void);

#endif
