/* SPDX-License-Identifier: GPL-2.0-only */
/* A display that was started but not written down, so that a later --write can keep it. */
#ifndef LCDCTL_TRIAL_H
#define LCDCTL_TRIAL_H

#include "attach/attach-file.h"

void trial_note(const struct attachment *display);

/* Fill in the wiring of the display with that number. False if none was tried since boot. */
bool trial_recall(struct attachment *display);

#endif
