/* SPDX-License-Identifier: GPL-2.0-only */
/* Another program, whose output is to be shown. There is one at a time. */
#ifndef LCDCTL_CHILD_H
#define LCDCTL_CHILD_H

#include "core/types.h"

/* Return the pipe with its output, or -1 with errno set. With @quiet its errors go nowhere. */
int child_start(char *const *argv, bool quiet);

/* Its exit status as a shell gives it, or -1 while it runs. */
int child_status(void);

/* A file that has input when child_status() is worth asking again. */
int child_status_fd(void);

/* Signal it and all that it started. A signal handler may call this. */
void child_signal(int number);

/* Leave it, and whatever it left running, alone. */
void child_forget(void);

#endif
