/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The rule of sharing: a display has settings and a shared screen. An open file may put a screen,
 * a light or both over them. What is on top shows, and closing the file takes away all that it
 * put there. The host, which is the kernel or the simulator, adds locks, memory and timers.
 */
#ifndef AUXLCD_CORE_SHARING_H
#define AUXLCD_CORE_SHARING_H

#ifdef __KERNEL__
#include <linux/compiler.h>
#include <linux/errno.h>
#else
#include <errno.h>

#define WRITE_ONCE(variable, value)	((variable) = (value))
#endif

#include "../../uapi/auxlcd.h"
#include "../panel/panel.h"
#include "../text/text.h"

/* layers.c: which screen and which lights are on top. */

/* From the top. Within a rank, screens come in the order in which they were asked for. */
enum auxlcd_rank {
	AUXLCD_RANK_TIMED,	/* a timed alert or a dialog, which waits for its turn */
	AUXLCD_RANK_STAYING,
};

enum auxlcd_client_state {
	AUXLCD_CLIENT_SHARING,	/* it writes to the shared screen */
	AUXLCD_CLIENT_WAITING,	/* likewise, until its turn comes */
	AUXLCD_CLIENT_HOLDING,	/* it writes to its own */
	AUXLCD_CLIENT_ENDED,	/* another has ended or replaced that */
};

/**
 * struct auxlcd_client - an open file
 * @parser: its stream of bytes, and the light that it owns
 * @term: its own screen, in memory of the host's; or NULL
 * @state: what has become of that. A host may read this without its lock
 * @rank: the rank of that screen
 * @ticket: its place in the queue, which it keeps if its wait is interrupted; or 0
 * @next_screen: the screen beneath its own
 * @next_light: the light beneath its own
 * @read_shared: it reads the shared screen, and not the one on top
 */
struct auxlcd_client {
	struct auxlcd_parser parser;
	struct auxlcd_term *term;
	enum auxlcd_client_state state;
	enum auxlcd_rank rank;
	u64 ticket;
	struct auxlcd_client *next_screen;
	struct auxlcd_client *next_light;
	bool read_shared;
};

/**
 * struct auxlcd_layers - all that open files have put over a display
 * @shared: the screen at the bottom
 * @screens: the clients that hold a screen or wait to, from the top
 * @lights: the clients that own a light, the latest first
 * @tickets: how many have been given out
 * @served: how many that was when the queue was last empty; those are void
 * @light: the lights that count, laid over each other
 * @announced: what was on top after the last change
 * @concealed: that was a concealed screen
 * @changes: how many changes a reader could have seen. A host may read this without its lock
 */
struct auxlcd_layers {
	struct auxlcd_term *shared;
	struct auxlcd_client *screens;
	struct auxlcd_client *lights;
	u64 tickets;
	u64 served;
	struct auxlcd_light_change light;
	struct auxlcd_screen announced;
	bool concealed;
	unsigned int changes;
};

/**
 * struct auxlcd_news - what the host must act on after a call; it starts as zeros
 * @requests: for the settings and the panel
 * @text: the text on top has changed
 * @readers: the count of changes has moved on
 * @light: the layers' light has changed
 * @clients: the state of a client has changed
 */
struct auxlcd_news {
	struct auxlcd_requests requests;
	bool text;
	bool readers;
	bool light;
	bool clients;
};

const struct auxlcd_screen *auxlcd_layers_top(const struct auxlcd_layers *layers);
const struct auxlcd_screen *auxlcd_client_view(const struct auxlcd_layers *layers,
					       const struct auxlcd_client *client);
bool auxlcd_layers_concealed(const struct auxlcd_layers *layers);
size_t auxlcd_client_read(const struct auxlcd_layers *layers, const struct auxlcd_client *client,
			  char text[AUXLCD_TEXT_MAX]);

void auxlcd_layers_edited(struct auxlcd_layers *layers, struct auxlcd_news *news);
void auxlcd_layers_end_top(struct auxlcd_layers *layers, struct auxlcd_news *news);

void auxlcd_client_open(struct auxlcd_client *client, bool utf8);
int auxlcd_client_write(struct auxlcd_layers *layers, struct auxlcd_client *client,
			const void *bytes, size_t length, struct auxlcd_news *news);
int auxlcd_client_take_screen(struct auxlcd_layers *layers, struct auxlcd_client *client,
			      struct auxlcd_term *term, unsigned int request,
			      struct auxlcd_news *news);
void auxlcd_client_stop_waiting(struct auxlcd_layers *layers, struct auxlcd_client *client);
void auxlcd_client_close(struct auxlcd_layers *layers, struct auxlcd_client *client,
			 struct auxlcd_news *news);

/* light.c: the light that results. Times are in nanoseconds, on a clock of the host's. */

#define AUXLCD_IDLE_SECONDS_MAX	(24 * 60 * 60)
#define AUXLCD_NEVER		(~0ULL)

/**
 * struct auxlcd_light_state - all that decides what the backlight does
 * @channels: 0 if none is wired, 1, or AUXLCD_COLORS
 * @settings: the display's own light, with every part set
 * @layers: what open files have put over that
 * @idle_seconds: how long it stays lit without being used, or 0 for ever
 * @used_at: when that time began
 * @flash_until: it is lit until then, even if off
 */
struct auxlcd_light_state {
	unsigned int channels;
	struct auxlcd_light_change settings;
	struct auxlcd_light_change layers;
	u32 idle_seconds;
	u64 used_at;
	u64 flash_until;
};

/* The light at some moment. With @idle, only the idle timeout keeps it dark. */
struct auxlcd_light_output {
	u8 brightness;
	u8 color[AUXLCD_COLORS];
	bool idle;
};

void auxlcd_light_init(struct auxlcd_light_state *state, unsigned int channels, u64 now);
void auxlcd_light_obey(struct auxlcd_light_state *state, const struct auxlcd_requests *requests,
		       u64 now);
struct auxlcd_light_output auxlcd_light_output(const struct auxlcd_light_state *state, u64 now);
u64 auxlcd_light_next_change(const struct auxlcd_light_state *state, u64 now);

/* status.c: the answers to a client's questions. The host adds the contrast and the error. */

void auxlcd_status_of_screen(const struct auxlcd_layers *layers, const struct auxlcd_client *client,
			     struct auxlcd_status *status);
void auxlcd_status_of_light(const struct auxlcd_light_state *state, u64 now,
			    struct auxlcd_status *status);
size_t auxlcd_rom_text(const struct auxlcd_screen *screen, char text[AUXLCD_CUSTOM_ROM_TEXT_MAX]);
void auxlcd_take_picture(const struct auxlcd_screen *screen, struct auxlcd_charset *charset,
			 struct auxlcd_picture *picture);
void auxlcd_blank_picture(const struct auxlcd_screen *screen, struct auxlcd_picture *picture);

#endif
