/* SPDX-License-Identifier: GPL-2.0-only */
/* The glyphs that lcdctl knows by name. */
#ifndef LCDCTL_ICONS_H
#define LCDCTL_ICONS_H

/* The icon called @name, as the text of a glyph file, or NULL. */
const char *icon_find(const char *name);

/* Print every name, one a line. */
void icon_list(void);

#endif
