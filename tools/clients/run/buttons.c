// SPDX-License-Identifier: GPL-2.0-only
/*
 * The display's keys, as the levels of a plate's pins. A knob's step and a terminal's key have no
 * length, and a program may look only now and then. So a press waits a while to be read, and
 * then stays for as long as a quick finger's, since many programs read each button by itself.
 */

#include "clients/run/run.h"
#include "draw/stage/keys.h"

#define WAITS_NS	NS_PER_SECOND
#define STAYS_NS	(NS_PER_SECOND * 8 / 100)

/* By pin. */
static const enum key_name plate_keys[] = { KEYS_ENTER, KEYS_RIGHT, KEYS_DOWN, KEYS_UP, KEYS_LEFT };

static struct keys keys;
static struct {
	u64 until;
	bool unread;
} presses[KEYS_NONE];

static void note_press(UNUSED void *context, enum key_name key)
{
	presses[key].until = monotonic_ns() + WAITS_NS;
	presses[key].unread = true;
}

void buttons_listen(struct loop *loop, const struct display *display)
{
	keys = (struct keys){ .pressed = note_press, .display_path = display->path };
	keys_listen(&keys, loop);
}

static bool is_down(enum key_name key, u64 now)
{
	if (presses[key].unread && now < presses[key].until)
		presses[key].until = now + STAYS_NS;
	presses[key].unread = false;
	return now < presses[key].until || keys_held(&keys, key);
}

u16 buttons_read(void)
{
	u64 now = monotonic_ns();
	u16 pins = 0;

	for (size_t pin = 0; pin < ARRAY_SIZE(plate_keys); pin++)
		if (is_down(plate_keys[pin], now))
			pins |= BIT(pin);
	return pins;
}
