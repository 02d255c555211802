/* SPDX-License-Identifier: GPL-2.0-only */
/* The signals that stop a command: SIGINT, SIGTERM and SIGHUP. */
#ifndef LCDCTL_SIGNALS_H
#define LCDCTL_SIGNALS_H

#include <signal.h>

#include "base/fail.h"
#include "core/types.h"

/* Make them call @handler. It interrupts a system call that waits. */
void catch_signals(void (*handler)(int number));

/*
 * Die of SIGINT, so that a shell leaves its loop. For the others, exit with status 0.
 * It may be the handler itself: a frame is one write(), so none is torn.
 */
NORETURN void exit_for_signal(int number);

/* Block them around work that must not stop half-way. Returns the mask from before. */
const sigset_t *defer_signals(bool defer);

#endif
