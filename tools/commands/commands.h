/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands. Each returns the exit status, or fails with a message. */
#ifndef LCDCTL_COMMANDS_H
#define LCDCTL_COMMANDS_H

#include "options.h"

int cmd_print(const struct args *args);
int cmd_clear(const struct args *args);
int cmd_marquee(const struct args *args);
int cmd_watch(const struct args *args);
int cmd_big(const struct args *args);
int cmd_bar(const struct args *args);
int cmd_spark(const struct args *args);
int cmd_glyph(const struct args *args);
int cmd_backlight(const struct args *args);
int cmd_color(const struct args *args);
int cmd_contrast(const struct args *args);
int cmd_cursor(const struct args *args);
int cmd_rom(const struct args *args);
int cmd_timing(const struct args *args);
int cmd_repair(const struct args *args);
int cmd_show(const struct args *args);
int cmd_info(const struct args *args);
int cmd_charmap(const struct args *args);
int cmd_doctor(const struct args *args);
int cmd_check(const struct args *args);

#endif
