/* SPDX-License-Identifier: GPL-2.0-only */
/* The core wired to the model of a panel, in virtual time. */
#ifndef HOST_RIG_H
#define HOST_RIG_H

#include "sim/model/panel.h"

#include "core/painter.h"
#include "core/term.h"

struct rig {
	struct auxlcd_bus bus;
	struct sim_panel panel;
	u64 now;
	unsigned int levels, driven;
	unsigned int fail_in;	/* calls until the bus fails once; 0 for never */

	struct auxlcd_term term;
	struct auxlcd_parser parser;
	struct auxlcd_painter painter;
};

/* rig.c. Each @variant is one size, wiring, timing and ROM. */
void rig_init(struct rig *rig, unsigned int variant);
void rig_init_plain(struct rig *rig, unsigned int columns, unsigned int rows);
void rig_write(struct rig *rig, const void *bytes, size_t length);
void rig_print(struct rig *rig, const char *text);
void rig_paint(struct rig *rig);
void rig_repair(struct rig *rig);

/* judge.c. These end the process if the answer is no. */
#define require(condition)	((condition) ? (void)0 : reject(__FILE__, __LINE__, #condition))

_Noreturn void reject(const char *file, int line, const char *condition);
void require_glass_shows_screen(const struct rig *rig);
void require_same_screen(const struct auxlcd_screen *a, const struct auxlcd_screen *b);
void require_idle_paint(struct rig *rig);

#endif
