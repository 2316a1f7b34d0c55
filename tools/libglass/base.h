/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LIBGLASS_BASE_H
#define LIBGLASS_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

/* The prefix of every system path. Tests set it, to run on a mock of /sys and /dev. */
#ifndef ROOT
#define ROOT ""
#endif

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

/*
 * The library prints nothing and never exits. A function that fails returns
 * false, NULL or an empty structure, and glass_error() then has the message.
 * A program may also set a handler, which gets the message at once and need not
 * return.
 */
extern void (*glass_error_handler)(const char *message);

const char *glass_error(void);

/* These record an error and return false. */
__printf(1, 2) bool fail(const char *fmt, ...);
bool fail_errno(const char *verb, const char *path);

/*
 * What describes the system is read once and never freed; drawing leaks nothing.
 * If an allocation fails and the error handler returns, these abort.
 */
void *zalloc(size_t size);
void *grow(void *array, size_t count, size_t size);
__printf(1, 2) char *format(const char *fmt, ...);
FILE *open_string(char **string);
int put_utf8(FILE *out, wchar_t c);

bool parse_int(const char *s, int low, int high, int *value);
const char *after_prefix(const char *s, const char *prefix);
bool ends_with(const char *s, const char *ending);

void names_add(struct names *names, const char *name);
int names_find(const struct names *names, const char *name);
struct names names_split(const char *s, const char *separators);
char *names_join(const struct names *names, const char *separator);

#endif
