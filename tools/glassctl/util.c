// SPDX-License-Identifier: GPL-2.0
/* What glassctl prints: warnings, errors and paragraphs */

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "keypad.h"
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
	fail_errno(verb, path);
	die("%s", glass_error());
}

/* Prints @lead, then @text wrapped. A line that starts with a blank is not wrapped. */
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

void print_key_event(const struct key_event *event)
{
	printf("%s %s KS%d KI%d\n", event->pressed ? "press" : "release", key_name(event->code),
	       event->ks, event->ki);
}
