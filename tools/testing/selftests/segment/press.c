// SPDX-License-Identifier: GPL-2.0
/*
 * press STEP...: works the keys, and prints what evdev reports.
 *
 *   +KS,KI  -KS,KI   closes or opens a contact
 *   MS               waits
 *   /                prints "/", to show which events came before it
 *   FILE=TEXT        writes to a file
 *   anything else    is a "sim" command
 *
 * A press is printed as +KS,KI=CODE, with the pins that its scan code stands for,
 * and a release as -KS,KI=CODE. Any number of repeats are printed as one "*".
 */

#include <ctype.h>

#include "sim.h"
#include "evdev.h"

static void print_word(const char *word)
{
	static const char *separator = "";

	printf("%s%s", separator, word);
	separator = " ";
}

static void print_events(int fd)
{
	static int scan = -1, repeating;
	struct input_event event;
	char word[48];

	while (read(fd, &event, sizeof(event)) == sizeof(event)) {
		if (event.type == EV_MSC && event.code == MSC_SCAN)
			scan = event.value;
		if (event.type != EV_KEY)
			continue;

		snprintf(word, sizeof(word), "%c%d,%d=%d", event.value ? '+' : '-',
			 scan / 8 + 1, scan % 8 + 1, event.code);
		if (event.value != 2)
			print_word(word);
		else if (!repeating)
			print_word("*");
		repeating = event.value == 2;
		scan = -1;
	}
}

static void write_file(char *step)
{
	char *text = strchr(step, '=');
	int fd;

	*text++ = '\0';
	fd = open(step, O_WRONLY);
	if (fd < 0 || write(fd, text, strlen(text)) < 0)
		err(1, "%s", step);
	close(fd);
}

static void take_step(char *step)
{
	if (*step == '+' || *step == '-')
		sim("key %c %c %d", step[1], step[3], *step == '+');
	else if (isdigit(*step))
		usleep(atoi(step) * 1000);
	else if (strchr(step, '='))
		write_file(step);
	else if (*step == '/')
		print_word("/");
	else
		sim("%s", step);
}

int main(int argc, char **argv)
{
	int fd = open_keypad();

	for (int i = 1; i < argc; i++) {
		take_step(argv[i]);
		print_events(fd);
	}
	putchar('\n');
	return 0;
}
