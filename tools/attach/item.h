/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's directory in configfs. See docs/ABI/configfs-auxlcd. */
#ifndef LCDCTL_ITEM_H
#define LCDCTL_ITEM_H

#include "attach/attach-place.h"
#include "wiring/wiring.h"

#define ATTACHED_DIRECTORY	"/sys/kernel/config/auxlcd"

enum item_attribute { ITEM_CHIP, ITEM_DEVICE, ITEM_DEVICE_PROPERTIES, ITEM_PROPERTIES, ITEM_ATTRIBUTES };

/* Its name, and the text of each attribute. */
struct item {
	int number;
	char text[ITEM_ATTRIBUTES][1024];
};

/* Fill in the texts for a display at @place. */
void item_describe(struct item *item, const struct wiring *wiring, const struct place *place);

/* Whether @item, as read, describes the same display as @wanted. */
bool item_matches(const struct item *item, const struct item *wanted);

/* These are false if there is no such directory. */
bool item_read(struct item *item, int number);
bool item_is_live(int number);
bool item_remove(int number);

/* Make it, and set it live. False, after a warning, if that failed and nothing is left. */
bool item_create(const struct item *item);

#endif
