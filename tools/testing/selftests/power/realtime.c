// SPDX-License-Identifier: GPL-2.0
/* realtime PID: lets a process preempt all others, so that it wins every race. */

#include <sched.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
	struct sched_param first = { .sched_priority = 99 };

	return argc != 2 || sched_setscheduler(atoi(argv[1]), SCHED_FIFO, &first);
}
