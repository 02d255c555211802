/* SPDX-License-Identifier: GPL-2.0-only */
/* Questions for someone who can see the panel. They go to standard error. */
#ifndef LCDCTL_ASK_H
#define LCDCTL_ASK_H

#include "core/types.h"

/* Read an answer, trimmed. False when standard input has ended. */
bool ask_line(const char *prompt, char *answer, size_t size);

/* These repeat the question until the answer is valid, and fail if there is no answer. */
bool ask_yes(const char *question);
int ask_number(const char *question, int most);

#endif
