/* SPDX-License-Identifier: GPL-2.0-only */
/* The core wired to the model of a panel, in virtual time. */
#ifndef HOST_FIXTURE_H
#define HOST_FIXTURE_H

#include "sim/model/panel.h"

#include "core/panel/panel.h"
#include "core/text/text.h"

struct fixture {
	struct auxlcd_bus bus;
	struct auxlcd_bus_ops ops;
	struct sim_panel panel;
	u64 now;
	unsigned int levels, driven;
	unsigned int fail_in;	/* calls until the bus fails once; 0 for never */

	struct auxlcd_term term;
	struct auxlcd_parser parser;
	struct auxlcd_painter painter;
	struct auxlcd_repair repair;
};

/* fixture.c. Each @variant is one size, wiring, timing and ROM. */
void fixture_init(struct fixture *fixture, unsigned int variant);
void fixture_init_plain(struct fixture *fixture, unsigned int columns, unsigned int rows);
void fixture_write(struct fixture *fixture, const void *bytes, size_t length);
void fixture_print(struct fixture *fixture, const char *text);
void fixture_paint(struct fixture *fixture);
void fixture_repair(struct fixture *fixture, bool background);

/* judge.c. These end the process if the answer is no. */
#define require(condition)	((condition) ? (void)0 : reject(__FILE__, __LINE__, #condition))

_Noreturn void reject(const char *file, int line, const char *condition);
void require_visible_shows_screen(const struct fixture *fixture);
void require_same_screen(const struct auxlcd_screen *a, const struct auxlcd_screen *b);
void require_idle_paint(struct fixture *fixture);

#endif
