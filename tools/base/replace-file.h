/* SPDX-License-Identifier: GPL-2.0-only */
/* Replacing a file so that a power cut leaves either the old one or the new. */
#ifndef LCDCTL_REPLACE_FILE_H
#define LCDCTL_REPLACE_FILE_H

#include "core/types.h"

/* It keeps its owner, mode and symbolic links. False, with errno set, if nothing was changed. */
bool replace_file(const char *path, const char *content);

#endif
