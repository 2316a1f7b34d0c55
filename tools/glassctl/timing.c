// SPDX-License-Identifier: GPL-2.0
/* The pace of marquees and animations, and stopping them */

#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <time.h>

#include "timing.h"
#include "util.h"

static const int stop_signals[] = { SIGHUP, SIGINT, SIGTERM };
static atomic_int caught;
static sigset_t blocked;

int64_t now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000LL + now.tv_nsec / 1000;
}

/* Steps do not drift, but neither do they race to make up for a delay. */
int64_t next_deadline(int64_t last, int64_t interval)
{
	int64_t now = now_us();

	return last + interval > now ? last + interval : now;
}

/* Returns true if @fd, which may be -1, has input. A stop signal also ends the wait. */
bool wait_until(int64_t deadline, int fd)
{
	struct pollfd input = { fd, POLLIN };
	int64_t left = deadline - now_us();
	struct timespec timeout = {};
	sigset_t mask;

	if (left > 0)
		timeout = (struct timespec){ left / 1000000, left % 1000000 * 1000 };

	/* ppoll() delivers no signal while there is input, so let any pending one in first. */
	sigprocmask(SIG_UNBLOCK, &blocked, &mask);
	sigprocmask(SIG_SETMASK, &mask, NULL);
	for (int i = 0; i < ARRAY_SIZE(stop_signals); i++)
		sigdelset(&mask, stop_signals[i]);
	return !caught && ppoll(&input, 1, deadline == NEVER ? NULL : &timeout, &mask) > 0;
}

static void on_signal(int number)
{
	caught = number;
}

/* They are blocked outside wait_until(), so that none interrupts a write. */
void catch_stop_signals(void)
{
	for (int i = 0; i < ARRAY_SIZE(stop_signals); i++)
		sigaddset(&blocked, stop_signals[i]);
	sigprocmask(SIG_BLOCK, &blocked, NULL);

	/* One that is ignored, as under nohup, stays so. */
	for (int i = 0; i < ARRAY_SIZE(stop_signals); i++)
		if (signal(stop_signals[i], on_signal) == SIG_IGN)
			signal(stop_signals[i], SIG_IGN);
}

bool stop_requested(void)
{
	return caught;
}

/* Dies of the signal that was caught, so that the parent sees the usual status. */
void exit_if_stopped(void)
{
	if (!caught)
		return;
	signal(caught, SIG_DFL);
	raise(caught);
	sigprocmask(SIG_UNBLOCK, &blocked, NULL);
}
