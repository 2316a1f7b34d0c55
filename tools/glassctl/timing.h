/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GLASSCTL_TIMING_H
#define GLASSCTL_TIMING_H

#include <stdbool.h>
#include <stdint.h>

#define NEVER	INT64_MAX

/* Times are microseconds of the monotonic clock. */
int64_t now_us(void);
int64_t next_deadline(int64_t last, int64_t interval);
bool wait_until(int64_t deadline, int fd);

void catch_stop_signals(void);
bool stop_requested(void);
void exit_if_stopped(void);

#endif
