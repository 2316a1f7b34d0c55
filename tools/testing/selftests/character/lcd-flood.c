// SPDX-License-Identifier: GPL-2.0
/*
 * lcd-flood random SEED BYTES    writes random bytes and broken escapes to /dev/lcd
 * lcd-flood terminal SEED BYTES  does the same to /dev/ttyLCD0
 * lcd-flood repeat MS TEXT       writes TEXT without a pause for that long, and prints the glass
 * lcd-flood drain TEXT           writes TEXT to /dev/ttyLCD0, drains it, and prints the glass
 */

#include <stdbool.h>
#include <termios.h>
#include <time.h>

#include "sim.h"

#define CHUNK	256

static bool terminal;
static int lcd;

static void put(const char *bytes, size_t count)
{
	if (write(lcd, bytes, count) != (ssize_t)count)
		err(1, "write");
}

static int pick(unsigned int *seed, const char *choices)
{
	return choices[next_random(seed) % strlen(choices)];
}

/* Plain random bytes would hardly ever make an escape, or a UTF-8 sequence. */
static int add_piece(unsigned int *seed, char *at)
{
	unsigned int number = next_random(seed);
	int length;

	if (terminal && number % 4 == 0)
		return sprintf(at, "\e%c%u;%u%c", pick(seed, "[[[[[[]P("),
			       number >> next_random(seed) % 32, number % 7,
			       '@' + next_random(seed) % 63);

	switch (next_random(seed) % 8) {
	case 0:
		return sprintf(at, "\e[L%c", pick(seed, "DDDdCcBb+-*fFnNlrLRkIGxy?"));
	case 1:
		return sprintf(at, "\e[Lx%uy%u;", number >> next_random(seed) % 32, number % 5);
	case 2:
		length = sprintf(at, "\e[LG%c", pick(seed, "012345678;"));
		while (number % 24 > (unsigned int)length)
			at[length++] = pick(seed, "0123456789abcdefg;");
		return length;
	case 3:
		return sprintf(at, "%c%c", pick(seed, "\xc2\xc3\xce\xe2\xe3\xef\xf0"),
			       0x80 + number % 64);
	case 4:
		*at = pick(seed, "\n\n\n\r\b\t\f");
		return 1;
	default:
		*at = number;
		return 1;
	}
}

static void flood(unsigned int seed, long bytes)
{
	char chunk[2 * CHUNK];

	while (bytes > 0) {
		int count = 0, size = 1 + next_random(&seed) % CHUNK;

		while (count < size)
			count += add_piece(&seed, chunk + count);
		put(chunk, count);
		bytes -= count;

		/* Let some of it reach the chip. */
		if (next_random(&seed) % 4 == 0)
			usleep(next_random(&seed) % 40000);
	}
}

static long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void repeat(long ms, const char *text)
{
	for (long end = now_ms() + ms; now_ms() < end; usleep(100))
		put(text, strlen(text));

	fputs(sim("glass"), stdout);
}

static void drain(const char *text)
{
	put(text, strlen(text));
	if (tcdrain(lcd))
		err(1, "tcdrain");

	fputs(sim("glass"), stdout);
}

int main(int argc, char **argv)
{
	const char *device;

	if (argc < 2 || argc != (strcmp(argv[1], "drain") ? 4 : 3))
		errx(2, "usage: lcd-flood random|terminal SEED BYTES, repeat MS TEXT, drain TEXT");

	terminal = !strcmp(argv[1], "terminal") || !strcmp(argv[1], "drain");
	device = terminal ? "/dev/ttyLCD0" : "/dev/lcd";
	lcd = open(device, O_WRONLY);
	if (lcd < 0)
		err(1, "%s", device);

	if (!strcmp(argv[1], "repeat"))
		repeat(atol(argv[2]), argv[3]);
	else if (!strcmp(argv[1], "drain"))
		drain(argv[2]);
	else
		flood(atoi(argv[2]), atol(argv[3]));

	return 0;
}
