// SPDX-License-Identifier: GPL-2.0
/*
 * lcd-pounce COMMAND
 *
 * Runs a command that binds a display, and writes to /dev/lcd the moment that the
 * node appears. With real-time priority, that is before the driver can go on.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <sched.h>
#include <stdio.h>
#include <sys/inotify.h>
#include <unistd.h>

static void wait_for_node(int events)
{
	static union {
		struct inotify_event event;
		char room[4096];
	} buffer;

	while (access("/dev/lcd", F_OK))
		if (read(events, &buffer, sizeof(buffer)) < 0)
			err(1, "watching /dev");
}

int main(int argc, char **argv)
{
	const struct sched_param real_time = { .sched_priority = 1 };
	int events = inotify_init1(IN_CLOEXEC), lcd;
	FILE *command;

	if (argc != 2)
		errx(2, "usage: lcd-pounce COMMAND");
	if (inotify_add_watch(events, "/dev", IN_CREATE) < 0)
		err(1, "watching /dev");
	if (sched_setscheduler(0, SCHED_FIFO | SCHED_RESET_ON_FORK, &real_time))
		err(1, "sched_setscheduler");

	command = popen(argv[1], "r");
	wait_for_node(events);
	while ((lcd = open("/dev/lcd", O_WRONLY)) < 0 && errno == EBUSY)
		usleep(1000);
	if (lcd < 0 || dprintf(lcd, "First") < 0)
		err(1, "/dev/lcd");

	return !command || pclose(command);
}
