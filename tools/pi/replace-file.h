/* SPDX-License-Identifier: GPL-2.0-only */
/* Replacing a file so that a power cut leaves either the old one or the new. */
#ifndef LCDCTL_REPLACE_FILE_H
#define LCDCTL_REPLACE_FILE_H

/* Return the path of a backup, to be freed; NULL if the file is new. */
char *replace_file(const char *path, const char *content);

#endif
