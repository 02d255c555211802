/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading a pages file. */
#ifndef LCDCTL_PAGES_FILE_H
#define LCDCTL_PAGES_FILE_H

#include "pages/rotation.h"

/* Add the pages in @path, which may be "-". Fails at a mistake, naming its line. */
void pages_file_read(struct rotation *rotation, const char *path);

#endif
