/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GLASSCTL_UTIL_H
#define GLASSCTL_UTIL_H

#include "base.h"

#define EXIT_USAGE	2

struct key_event;

/* Any error in libglass also ends glassctl, so callers need not check for one. */
__printf(1, 2) void notice(const char *fmt, ...);
__printf(1, 2) __noreturn void die(const char *fmt, ...);
__printf(1, 2) __noreturn void die_usage(const char *fmt, ...);
__noreturn void die_errno(const char *verb, const char *path);

void print_wrapped(const char *lead, const char *text);
void print_key_event(const struct key_event *event);

#endif
