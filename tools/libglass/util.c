// SPDX-License-Identifier: GPL-2.0
/* Messages, memory and strings */

#include <ctype.h>
#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "util.h"

#define TERMINAL_COLUMNS	79

static __printf(1, 0) void report(const char *fmt, va_list args)
{
	fflush(stdout);
	fputs("glassctl: ", stderr);
	vfprintf(stderr, fmt, args);
	fputc('\n', stderr);
}

void notice(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	report(fmt, args);
	va_end(args);
}

void die(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	report(fmt, args);
	va_end(args);
	exit(EXIT_FAILURE);
}

void die_usage(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	report(fmt, args);
	va_end(args);
	fputs("Try \"glassctl --help\".\n", stderr);
	exit(EXIT_USAGE);
}

void die_errno(const char *verb, const char *path)
{
	bool system = after_prefix(path, ROOT "/sys/") || after_prefix(path, ROOT "/dev/");
	const char *hint = "";

	if (system && errno == EACCES)
		hint = " (\"glassctl doctor\" says what to do)";
	if (system && errno == EBUSY)
		hint = " (another program is using it)";
	die("cannot %s %s: %s%s", verb, path, strerror(errno), hint);
}

static void *checked(void *memory)
{
	if (!memory)
		die("out of memory");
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

/* Prints a paragraph that hangs from @lead. A line that starts with a blank is kept whole. */
void print_wrapped(const char *lead, const char *text)
{
	int indent = strlen(lead);

	do {
		int length = strcspn(text, "\n");
		int cut = TERMINAL_COLUMNS - indent;

		if (length > cut && *text != ' ') {
			while (cut && text[cut] != ' ')
				cut--;
			length = cut ?: strcspn(text, "\n ");
		}
		printf("%*s%.*s\n", length ? indent : 0, lead, length, text);
		lead = "";
		text += length;
	} while (*text && *++text);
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
