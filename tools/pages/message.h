/* SPDX-License-Identifier: GPL-2.0-only */
/* Messages that quote a pages file. */
#ifndef LCDCTL_MESSAGE_H
#define LCDCTL_MESSAGE_H

#include "base/fail.h"

/* Format a string for the caller to free, with a '?' for each control character. */
PRINTF_LIKE(1, 2) char *message(const char *format, ...);

#endif
