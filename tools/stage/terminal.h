/* SPDX-License-Identifier: GPL-2.0-only */
/* The arrow keys and Enter of the terminal that we run in. */
#ifndef LCDCTL_TERMINAL_H
#define LCDCTL_TERMINAL_H

#include "stage/keys.h"

/* Take the terminal, until exit. False if there is none, or we are in its background. */
bool terminal_open(void);

/* Pass its keys on to @keys, which must be listening. */
void terminal_listen(struct keys *keys);

/* Put its modes back. Needed only on a way out that skips exit(). */
void terminal_restore(void);

#endif
