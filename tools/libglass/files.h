/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LIBGLASS_FILES_H
#define LIBGLASS_FILES_H

#include "base.h"

char *read_file(const char *path, size_t *size);
bool write_all(int fd, const char *path, const void *data, size_t size);
bool write_file(const char *path, const void *data, size_t size);
bool replace_file(const char *path, const char *content);
__printf(1, 2) struct names find_paths(const char *fmt, ...);
char *resolve(const char *dir, const char *name);
const char *base_name(const char *path);
char *dir_name(const char *path);

/* The files of a sysfs directory */
bool attr_exists(const char *dir, const char *name);
char *attr_read(const char *dir, const char *name);
bool attr_is(const char *dir, const char *name, const char *value);
int attr_int(const char *dir, const char *name, int absent);
bool attr_try(const char *dir, const char *name, const char *value);
__printf(3, 4) bool attr_write(const char *dir, const char *name, const char *fmt, ...);

#endif
