/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

int cmd_setup(int argc, char **argv);

#endif
