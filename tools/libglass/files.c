// SPDX-License-Identifier: GPL-2.0
/* Whole files, paths and sysfs attributes */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "files.h"

/* /dev/lcd has one writer at a time, and most are gone in a moment. */
#define BUSY_TRIES	200
#define BUSY_PAUSE_US	5000

/* Returns the content with a NUL after it, or NULL with errno set. @size is optional. */
char *read_file(const char *path, size_t *size)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	char block[4096], *content;
	size_t total = 0;
	ssize_t got;
	FILE *out;

	if (fd < 0)
		return NULL;

	out = open_string(&content);
	while ((got = read(fd, block, sizeof(block))) > 0)
		total += fwrite(block, 1, got, out);
	fclose(out);
	close(fd);
	if (size)
		*size = total;
	if (got >= 0)
		return content;
	free(content);
	return NULL;
}

bool write_all(int fd, const char *path, const void *data, size_t size)
{
	for (size_t done = 0; done < size;) {
		ssize_t written = write(fd, (const char *)data + done, size - done);

		if (written <= 0)
			return fail_errno("write to", path);
		done += written;
	}
	return true;
}

/* For a device or a sysfs file */
bool write_file(const char *path, const void *data, size_t size)
{
	int fd, tries = BUSY_TRIES;
	bool ok;

	while ((fd = open(path, O_WRONLY | O_NOCTTY | O_CLOEXEC)) < 0) {
		if (errno != EBUSY || !--tries)
			return fail_errno("open", path);
		usleep(BUSY_PAUSE_US);
	}
	ok = write_all(fd, path, data, size);
	close(fd);
	return ok;
}

/* Not every file system can do this, and the file is whole either way. */
static void sync_directory_of(const char *path)
{
	char *dir = format("%.*s.", (int)(base_name(path) - path), path);
	int fd = open(dir, O_RDONLY | O_DIRECTORY);

	if (fd >= 0) {
		fsync(fd);
		close(fd);
	}
	free(dir);
}

/* Atomic and durable: after a power failure, the file has either the old content or the new. */
bool replace_file(const char *path, const char *content)
{
	char *temporary = format("%s.%d", path, getpid());
	ssize_t size = strlen(content);
	int fd;

	/* A run that was cut short may have had our process ID. */
	unlink(temporary);
	fd = open(temporary, O_WRONLY | O_CREAT | O_EXCL, 0666);
	if (fd < 0)
		return fail_errno("create", path);

	/* A short write sets no errno. */
	errno = ENOSPC;
	if (write(fd, content, size) != size || fsync(fd) || close(fd) || rename(temporary, path)) {
		unlink(temporary);
		return fail_errno("write to", path);
	}
	sync_directory_of(path);
	free(temporary);
	return true;
}

/* The paths that match a shell pattern, sorted */
struct names find_paths(const char *fmt, ...)
{
	struct names paths = {};
	char pattern[PATH_MAX];
	va_list args;
	glob_t found;

	va_start(args, fmt);
	vsnprintf(pattern, sizeof(pattern), fmt, args);
	va_end(args);

	if (glob(pattern, 0, NULL, &found))
		return paths;
	for (size_t i = 0; i < found.gl_pathc; i++)
		names_add(&paths, found.gl_pathv[i]);
	globfree(&found);
	return paths;
}

/* The result lasts until the next call. */
static const char *path_of(const char *dir, const char *name)
{
	static char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", dir, name);
	return path;
}

/* Where the link @name in @dir leads, or NULL */
char *resolve(const char *dir, const char *name)
{
	return realpath(path_of(dir, name), NULL);
}

const char *base_name(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

char *dir_name(const char *path)
{
	return format("%.*s", (int)max(base_name(path) - path - 1, 0), path);
}

bool attr_exists(const char *dir, const char *name)
{
	return !access(path_of(dir, name), F_OK);
}

/* The value without its line ending; empty if there is no such file */
char *attr_read(const char *dir, const char *name)
{
	const char *path = path_of(dir, name);
	size_t size = 0;
	char *value = read_file(path, &size);

	if (!value && errno != ENOENT && errno != ENOTDIR)
		fail_errno("read", path);
	if (value && size && value[size - 1] == '\n')
		value[size - 1] = '\0';
	return value ?: zalloc(1);
}

bool attr_is(const char *dir, const char *name, const char *value)
{
	char *actual = attr_read(dir, name);
	bool same = !strcmp(actual, value);

	free(actual);
	return same;
}

int attr_int(const char *dir, const char *name, int absent)
{
	char *text = attr_read(dir, name);
	int value = absent;

	parse_int(text, 0, INT_MAX, &value);
	free(text);
	return value;
}

/* Returns false, with errno set, if the value is not taken. */
bool attr_try(const char *dir, const char *name, const char *value)
{
	char *line = format("%s\n", value);
	int fd = open(path_of(dir, name), O_WRONLY | O_TRUNC | O_CLOEXEC);
	bool taken = fd >= 0 && write(fd, line, strlen(line)) >= 0;

	if (fd >= 0)
		close(fd);
	free(line);
	return taken;
}

bool attr_write(const char *dir, const char *name, const char *fmt, ...)
{
	char *value;
	FILE *out = open_string(&value);
	va_list args;
	bool ok;

	va_start(args, fmt);
	vfprintf(out, fmt, args);
	va_end(args);
	fclose(out);

	ok = attr_try(dir, name, value) || fail_errno("write to", path_of(dir, name));
	free(value);
	return ok;
}
