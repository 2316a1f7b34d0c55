/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LIBGLASS_KEYPAD_H
#define LIBGLASS_KEYPAD_H

#include "display.h"

#define KEY_ROWS	6
#define KEY_COLUMNS	5

struct keypad {
	int fd;
	const char *node;
	int scan_code;		/* the last one seen */
	bool with_repeats;	/* report a held key's repeats, as presses */
};

struct key_event {
	int ks, ki;		/* the chip's pins, from 1; 0 if unknown */
	int code;
	bool pressed, repeated;
};

const char *key_name(int code);
int key_code(const char *name);
struct names keypad_keys(const struct display *display);
struct keypad keypad_open(const struct display *display, bool exclusive);
void keypad_drain(struct keypad *keypad);
bool keypad_wait(struct keypad *keypad, int other_fd, int timeout_ms, struct key_event *event);

#endif
