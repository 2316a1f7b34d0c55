// SPDX-License-Identifier: GPL-2.0
/* Errors, memory and strings */

#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "base.h"

void (*glass_error_handler)(const char *message);

static char last_error[PATH_MAX + 256];

const char *glass_error(void)
{
	return last_error;
}

bool fail(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vsnprintf(last_error, sizeof(last_error), fmt, args);
	va_end(args);
	if (glass_error_handler)
		glass_error_handler(last_error);
	return false;
}

bool fail_errno(const char *verb, const char *path)
{
	bool system = after_prefix(path, ROOT "/sys/") || after_prefix(path, ROOT "/dev/");
	const char *hint = "";

	if (system && errno == EACCES)
		hint = " (\"glassctl doctor\" says what to do)";
	if (system && errno == EBUSY)
		hint = " (another program is using it)";
	return fail("cannot %s %s: %s%s", verb, path, strerror(errno), hint);
}

static void *checked(void *memory)
{
	if (!memory) {
		fail("out of memory");
		abort();
	}
	return memory;
}

void *zalloc(size_t size)
{
	return checked(calloc(1, size ?: 1));
}

/* Adds one zeroed element to an array that has @count. */
void *grow(void *array, size_t count, size_t size)
{
	char *grown = checked(reallocarray(array, count + 1, size));

	memset(grown + count * size, 0, size);
	return grown;
}

char *format(const char *fmt, ...)
{
	va_list args;
	char *s;

	va_start(args, fmt);
	if (vasprintf(&s, fmt, args) < 0)
		s = NULL;
	va_end(args);
	return checked(s);
}

/* What is printed to the stream is in @string once it has been closed. */
FILE *open_string(char **string)
{
	static size_t unused;

	return checked(open_memstream(string, &unused));
}

/* Returns the number of bytes. */
int put_utf8(FILE *out, wchar_t c)
{
	int tail = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;

	fputc(tail ? 0xff80 >> tail | c >> 6 * tail : c, out);
	for (int i = tail - 1; i >= 0; i--)
		fputc(0x80 | (c >> 6 * i & 0x3f), out);
	return tail + 1;
}

bool parse_int(const char *s, int low, int high, int *value)
{
	long long number;
	char *end;

	number = strtoll(s, &end, 10);
	if (end == s || *end || isspace((unsigned char)*s) || number < low || number > high)
		return false;
	*value = number;
	return true;
}

const char *after_prefix(const char *s, const char *prefix)
{
	size_t length = strlen(prefix);

	return strncmp(s, prefix, length) ? NULL : s + length;
}

bool ends_with(const char *s, const char *ending)
{
	return strlen(s) >= strlen(ending) && !strcmp(s + strlen(s) - strlen(ending), ending);
}

void names_add(struct names *names, const char *name)
{
	names->name = grow(names->name, names->count, sizeof(*names->name));
	names->name[names->count++] = format("%s", name);
}

/* Returns the index, or -1. */
int names_find(const struct names *names, const char *name)
{
	for (int i = 0; i < names->count; i++)
		if (!strcmp(names->name[i], name))
			return i;
	return -1;
}

struct names names_split(const char *s, const char *separators)
{
	char *copy = format("%s", s), *rest = copy, *word;
	struct names names = {};

	while ((word = strsep(&rest, separators)))
		if (*word)
			names_add(&names, word);
	free(copy);
	return names;
}

char *names_join(const struct names *names, const char *separator)
{
	char *joined;
	FILE *out = open_string(&joined);

	for (int i = 0; i < names->count; i++)
		fprintf(out, "%s%s", i ? separator : "", names->name[i]);
	fclose(out);
	return joined;
}
