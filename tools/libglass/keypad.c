// SPDX-License-Identifier: GPL-2.0
/* The keys of a segment controller, through evdev */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/input.h>
#include <poll.h>
#include <stdlib.h>
#include <strings.h>
#include <unistd.h>

#include "files.h"
#include "keypad.h"

/* A scan code is (KS - 1) * 8 + KI - 1. */
#define SCAN_ROW_SHIFT	3

#define AUTOREPEAT	2

static const char *const key_names[KEY_CNT] = {
#include "key-names.inc"
};

const char *key_name(int code)
{
	return code < KEY_CNT && key_names[code] ? key_names[code] : format("KEY_%#x", code);
}

/* Takes "KEY_ENTER" or "enter". Returns 0 if there is no such key. */
int key_code(const char *name)
{
	for (int code = 0; code < KEY_CNT; code++) {
		const char *known = key_names[code];

		if (known && (!strcasecmp(name, known) ||
			      !strcasecmp(name, after_prefix(known, "KEY_") ?: known)))
			return code;
	}
	return 0;
}

/* sysfs has the bitmap as words in hexadecimal, the highest first. */
struct names keypad_keys(const struct display *display)
{
	struct names words = {}, keys = {};

	if (display->input_dir)
		words = names_split(attr_read(display->input_dir, "capabilities/key"), " ");

	for (int code = 0; code < words.count * LONG_BIT; code++) {
		const char *word = words.name[words.count - 1 - code / LONG_BIT];

		if (strtoul(word, NULL, 16) >> code % LONG_BIT & 1 && code != KEY_UNKNOWN)
			names_add(&keys, key_name(code));
	}
	return keys;
}

/* With @exclusive, the keys do not also type on the console. After an error, fd is -1. */
struct keypad keypad_open(const struct display *display, bool exclusive)
{
	struct keypad keypad = { .fd = -1, .node = display->input_node, .scan_code = -1 };

	if (!keypad.node) {
		fail("the keys of %s have no event device; run \"modprobe evdev\"", display->name);
		return keypad;
	}

	keypad.fd = open(keypad.node, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (keypad.fd < 0) {
		fail_errno("open", keypad.node);
	} else if (exclusive && ioctl(keypad.fd, EVIOCGRAB, 1)) {
		fail_errno("take over", keypad.node);
		close(keypad.fd);
		keypad.fd = -1;
	}
	return keypad;
}

/* Returns false, with errno set, if no press or release can be read. */
static bool next_event(struct keypad *keypad, struct key_event *event)
{
	struct input_event raw;

	while (read(keypad->fd, &raw, sizeof(raw)) == sizeof(raw)) {
		int scan_code = keypad->scan_code;

		keypad->scan_code = raw.type == EV_MSC && raw.code == MSC_SCAN ? raw.value : -1;
		if (raw.type != EV_KEY || (raw.value == AUTOREPEAT && !keypad->with_repeats))
			continue;

		*event = (struct key_event){ .code = raw.code, .pressed = raw.value };
		event->repeated = raw.value == AUTOREPEAT;
		if (scan_code >= 0) {
			event->ks = (scan_code >> SCAN_ROW_SHIFT) + 1;
			event->ki = scan_code % (1 << SCAN_ROW_SHIFT) + 1;
		}
		return true;
	}
	return false;
}

void keypad_drain(struct keypad *keypad)
{
	struct key_event event;

	while (next_event(keypad, &event))
		;
}

/*
 * Returns false if @other_fd has input first, if the time is up, or after an
 * error. Either may be -1.
 */
bool keypad_wait(struct keypad *keypad, int other_fd, int timeout_ms, struct key_event *event)
{
	struct pollfd fds[] = { { keypad->fd, POLLIN }, { other_fd, POLLIN } };

	/* The caller may have printed a prompt. */
	if (timeout_ms)
		fflush(stdout);
	while (!next_event(keypad, event)) {
		if (errno != EAGAIN)
			return fail_errno("read", keypad->node);
		if (poll(fds, ARRAY_SIZE(fds), timeout_ms) < 0)
			return fail_errno("wait for", keypad->node);
		if (!fds[0].revents)
			return false;
	}
	return true;
}
