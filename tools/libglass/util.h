/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GLASSCTL_UTIL_H
#define GLASSCTL_UTIL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

/* Stands before every system path. Tests set it, to run on a mock of /sys and /dev. */
#ifndef ROOT
#define ROOT ""
#endif

#define EXIT_USAGE	2

#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))
#define __printf(f, a)	__attribute__((__format__(printf, f, a)))
#define __noreturn	__attribute__((__noreturn__))

/* Strings that the list owns */
struct names {
	char **name;
	int count;
};

static inline long min(long a, long b)
{
	return a < b ? a : b;
}

static inline long max(long a, long b)
{
	return a > b ? a : b;
}

__printf(1, 2) void notice(const char *fmt, ...);
__printf(1, 2) __noreturn void die(const char *fmt, ...);
__printf(1, 2) __noreturn void die_usage(const char *fmt, ...);
__noreturn void die_errno(const char *verb, const char *path);

/*
 * A run is short, so what describes the system stays allocated until the exit.
 * Running out of memory is fatal.
 */
void *zalloc(size_t size);
void *grow(void *array, size_t count, size_t size);
__printf(1, 2) char *format(const char *fmt, ...);
FILE *open_string(char **string);

bool parse_int(const char *s, int low, int high, int *value);
const char *after_prefix(const char *s, const char *prefix);
bool ends_with(const char *s, const char *ending);
void print_wrapped(const char *lead, const char *text);

void names_add(struct names *names, const char *name);
int names_find(const struct names *names, const char *name);
struct names names_split(const char *s, const char *separators);
char *names_join(const struct names *names, const char *separator);

#endif
