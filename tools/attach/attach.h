/* SPDX-License-Identifier: GPL-2.0-only */
/* Making and removing displays at run time, through auxlcd-attach.ko. */
#ifndef LCDCTL_ATTACH_H
#define LCDCTL_ATTACH_H

#include "attach/attach-file.h"

/* A directory for each, named by its number. See docs/ABI/configfs-auxlcd. */
#define ATTACHED_DIRECTORY	"/sys/kernel/config/auxlcd"

enum attach_result { ATTACH_MADE, ATTACH_WAS_THERE };

/*
 * Make the display, unless that very one is attached, and set its number. On
 * failure this exits with a message, and leaves nothing behind.
 */
enum attach_result attach(struct attachment *attachment);

/* Also if its bus or chip has gone since. */
bool is_attached(int number);

/* False if it is not attached. */
bool detach(int number);

/* Fail, unless this is root. */
void attach_require_root(void);

#endif
