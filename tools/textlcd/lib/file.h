/* SPDX-License-Identifier: GPL-2.0 */
/* Reading and writing small files. A function that returns NULL or false sets errno. */
#ifndef LIB_FILE_H
#define LIB_FILE_H

#include "util.h"

#define MAX_FILE_SIZE	(1024 * 1024)

/* Read a whole file and append a NUL to its @size bytes. Over MAX_FILE_SIZE gives EFBIG. */
char *read_all(int fd, size_t *size);
char *read_file(const char *path, size_t *size);
/* Reads a sysfs attribute or a string property: the text up to the first NUL, trimmed. */
char *read_value(const char *path);
/* Like read_value(), but parses a number. Returns -1 on failure. */
int read_number(const char *path);
/* One cell of a device tree property, or -1. */
int read_cell(const char *path, size_t index);

bool write_all(int fd, const void *data, size_t size);
/* Writes to a file that exists already. */
bool write_value(const char *path, const char *value);
/*
 * Writes a new file in the same folder, reads it back and renames it, so that @path is
 * always whole. The new file gets the owner and mode of the file @like, if there is one.
 */
bool replace_file(const char *path, const void *data, size_t size, const char *like);

const char *folder_of(const char *path);
bool exists(const char *path);
/* Returns @path with its symbolic links resolved, or NULL. */
char *resolved(const char *path);
/* Returns the paths that match a glob, NULL-terminated and with lcd2 before lcd10. */
char **matches(const char *pattern);

#endif
