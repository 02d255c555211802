/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HOST_TESTS_H
#define HOST_TESTS_H

#include "rig.h"

#define INPUT_MAX	2048

/* input.c */
unsigned int below(u32 *seed, unsigned int limit);
size_t random_input(u32 *seed, char input[INPUT_MAX]);

/* test-term.c */
void test_text_cases(void);
void test_split_writes(void);
void test_interleaved_writers(void);
void test_utf8_matches_libc(void);

/* test-painter.c */
void test_glass_equals_screen(void);
void test_no_foreign_shape(void);
void test_glyph_moves_unseen(void);
void test_bus_failure(void);

/* test-repair.c */
void test_start_from_any_state(void);
void test_random_faults(void);
void test_repair_while_still_busy(void);
void test_repair_is_invisible(void);
void test_frames_between_repair_steps(void);

#endif
