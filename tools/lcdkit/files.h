/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading a text that people have edited, and writing a file that outlasts a power cut. */
#ifndef FILES_H
#define FILES_H

#include <stddef.h>

/*
 * A file of UTF-8, with no byte-order mark, and with \n at the end of each line
 * whatever the editor has put there. If that cannot be had, it sets @fault and returns NULL.
 */
char *read_text(const char *path, const char **fault);

/* These return 0, or -1 with errno set. */
/* Give @path these contents, or else leave it as it was. */
int replace_file(const char *path, const void *data, size_t size);
/* Flush the directory that holds @path to the disk. */
int sync_parent(const char *path);

#endif
