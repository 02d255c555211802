/* SPDX-License-Identifier: GPL-2.0-only */
/* Making and removing displays at run time, through auxlcd-attach.ko. */
#ifndef LCDCTL_ATTACH_H
#define LCDCTL_ATTACH_H

#include "attach/attach-file.h"
#include "attach/item.h"

enum attach_result { ATTACH_MADE, ATTACH_WAS_THERE, ATTACH_FAILED };

/*
 * Make the display, unless that very one is attached, and set its number. A failure has
 * been reported, and has changed nothing. Bad parameters end the program.
 */
enum attach_result attach(struct attachment *attachment);

/* Whether the display of that number runs, and is as @attachment describes it. */
bool is_attached_as(const struct attachment *attachment);

/* Also if its bus or chip has gone since. */
bool is_attached(int number);

/* False if it is not attached. */
bool detach(int number);

/* Fail, unless this is root. */
void attach_require_root(void);

#endif
