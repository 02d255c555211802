/* SPDX-License-Identifier: GPL-2.0-only */
/* The keys of an expander, as a program reads them. */
#ifndef SELFTESTS_PLATE_KEYS_H
#define SELFTESTS_PLATE_KEYS_H

#include "board.h"

/* As board_open(), for a plate whose node has keys. Pull it out before the test ends. */
void plate_plug_in(struct board *b);
void plate_pull_out(void);

/* Opens the input device of the expander on @b's bus, not to block. Returns -1 if it has none. */
int keys_open(const struct board *b);

/* The presses and releases since the last call, as "+353 -353". A repeat is "=353". */
char *keys_events(int fd);

#endif
