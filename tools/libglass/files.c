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

/* Where the link @name in @dir leads, or NULL */
char *resolve(const char *dir, const char *name)
{
	char *path = format("%s/%s", dir, name);
	char *target = realpath(path, NULL);

	free(path);
	return target;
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
	char *path = format("%s/%s", dir, name);
	bool exists = !access(path, F_OK);

	free(path);
	return exists;
}

/* The value without its line ending; empty if there is no such file */
char *attr_read(const char *dir, const char *name)
{
	char *path = format("%s/%s", dir, name);
	size_t size = 0;
	char *value = read_file(path, &size);

	if (!value && errno != ENOENT && errno != ENOTDIR)
		fail_errno("read", path);
	free(path);
	if (value && size && value[size - 1] == '\n')
		value[size - 1] = '\0';
	return value ?: zalloc(1);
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
	char *path = format("%s/%s", dir, name), *line = format("%s\n", value);
	int fd = open(path, O_WRONLY | O_TRUNC | O_CLOEXEC);
	bool taken = fd >= 0 && write(fd, line, strlen(line)) >= 0;

	if (fd >= 0)
		close(fd);
	free(line);
	free(path);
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

	ok = attr_try(dir, name, value);
	if (!ok) {
		char *path = format("%s/%s", dir, name);

		fail_errno("write to", path);
		free(path);
	}
	free(value);
	return ok;
}
