/* SPDX-License-Identifier: GPL-2.0 */
/* The ROHM keypad's event device, for programs in the guest. */
#ifndef SEGMENT_EVDEV_H
#define SEGMENT_EVDEV_H

#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/input.h>
#include <stdio.h>
#include <string.h>

static inline int open_keypad(void)
{
	char path[64];
	glob_t found;
	int fd;

	if (glob("/sys/bus/spi/devices/*/input/input*/event*", 0, NULL, &found))
		errx(1, "there is no keypad");

	snprintf(path, sizeof(path), "/dev/input%s", strrchr(found.gl_pathv[0], '/'));
	globfree(&found);

	fd = open(path, O_RDONLY | O_NONBLOCK);
	if (fd < 0)
		err(1, "%s", path);
	return fd;
}

#endif
