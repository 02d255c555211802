/* SPDX-License-Identifier: GPL-2.0-only */
/* Loading a kernel module. */
#ifndef LCDCTL_MODULE_H
#define LCDCTL_MODULE_H

#include "core/types.h"

/* Load it unless @file, which it provides, exists. Return whether @file exists now. */
bool load_module(const char *name, const char *file);

/* The same for one of ours. Fail with advice if it cannot be loaded. */
void require_module(const char *name, const char *file);

#endif
