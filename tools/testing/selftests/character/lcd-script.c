// SPDX-License-Identifier: GPL-2.0
/*
 * lcd-script CHIP ROWS COLUMNS SEED ROUNDS
 *
 * Writes seeded random text, control codes and escapes to /dev/lcd, and prints
 * what the glass shows after each round. The bytes depend on the arguments
 * alone, so two drivers can be compared. They avoid what Documentation/dev-lcd.rst
 * lists as CHIP's differences from hd44780.
 */

#include <stdbool.h>

#include "sim.h"

#define STEPS_PER_ROUND	10
/* The S-4562A's fewest hidden columns */
#define MAX_SHIFT	4

static int lcd, rows, columns;
static unsigned int seed;
/* The S-4562A has a cursor and glyphs of its own. */
static bool full_featured;

/* What the display has been told so far */
static int x, y, shift;
static unsigned int glyphs;

static int below(int limit)
{
	return next_random(&seed) % limit;
}

static __attribute__((format(printf, 1, 2))) void put(const char *fmt, ...)
{
	char bytes[32];
	va_list args;
	int count;

	va_start(args, fmt);
	count = vsnprintf(bytes, sizeof(bytes), fmt, args);
	va_end(args);

	if (write(lcd, bytes, count) != count)
		err(1, "/dev/lcd");

	for (int i = 0; i < count; i++)
		printf(bytes[i] < ' ' ? "\\x%02x" : "%c", bytes[i]);
}

static void print(int c)
{
	put("%c", c);
	x += x < columns;
}

static void text(void)
{
	for (int count = 1 + below(columns); count; count--) {
		int glyph = below(32);

		if (full_featured && glyph < 8 && glyphs & 1 << glyph)
			print(glyph);
		else
			print(below(20) ? ' ' + below(95) : '\t');
	}
}

static void go_to(void)
{
	switch (below(6)) {
	case 0:
		put("\r");
		x = 0;
		break;
	case 1:
		put("\e[H");
		x = 0;
		y = 0;
		break;
	case 2:
		x = below(columns);
		put("\e[Lx%d;", x);
		break;
	case 3:
		x = below(columns);
		y = below(rows);
		put("\e[Ly%dx%d;", y, x);
		break;
	default:
		put("\n");
		x = 0;
		y = (y + 1) % rows;
	}
}

static void define_glyph(void)
{
	int glyph = below(8);
	/* Glyph RAM is random at first, so only a redefinition can be partial. */
	int count = glyphs & 1 << glyph ? 1 + below(8) : 8;

	put("\e[LG%d", glyph);
	while (count--)
		put("%02x", below(32));
	put(";");
	glyphs |= 1 << glyph;
}

static void edit(void)
{
	if (x == columns)
		return;

	switch (below(6)) {
	case 0:
		put("\b");
		x -= x > 0;
		break;
	case 1:
		put("\e[Ll");
		x -= x > 0;
		break;
	case 2:
		if (x < columns - 1) {
			put("\e[Lr");
			x++;
		}
		break;
	case 3:
		put("\e[Lk");
		break;
	case 4:
		y = below(rows);
		put("\e[Ly%d;", y);
		break;
	default:
		define_glyph();
	}
}

/* On four-row glass, an HD44780's rows are halves of its lines, and shift into each other. */
static void shift_display(void)
{
	int step = below(2) ? 1 : -1;

	if (rows > 2 || abs(shift + step) > MAX_SHIFT)
		return;

	put(step > 0 ? "\e[LL" : "\e[LR");
	shift += step;
}

static void mode(void)
{
	static const char * const escapes[] = {
		"\e[LD", "\e[LD", "\e[LD", "\e[Ld", "\e[LC", "\e[Lc", "\e[LB", "\e[Lb", "\e[L+",
		"\e[L-", "\e[L*", "\e[LF", "\e[Lf", "\e[Lxy;", "\e[LG9;",
		"\e[31mthat swallows twenty",
	};

	put("%s", escapes[below(sizeof(escapes) / sizeof(*escapes))]);
}

static void clear(void)
{
	static const char * const ways[] = { "\f", "\e[2J", "\e[LI\e[H" };

	if (below(4))
		return;

	put("%s", ways[below(3)]);
	x = 0;
	y = 0;
	shift = 0;
}

static void show_line(const char *state, const char *name)
{
	const char *line = strstr(state, name);

	if (!line)
		errx(1, "sim state has no %s", name);
	printf("%.*s\n", (int)strcspn(line + 1, "\n"), line + 1);
}

static void show(void)
{
	const char *state;
	char name[16];

	sim("settle");
	printf("\n%s", sim("glass"));

	state = sim("state");
	if (!full_featured || !sim_field(state, "display_on"))
		return;

	show_line(state, "\ncursor_on");
	show_line(state, "\nblink_on");
	if (sim_field(state, "cursor_on") || sim_field(state, "blink_on")) {
		show_line(state, "\ncursor_row");
		show_line(state, "\ncursor_column");
	}

	for (int glyph = 0; glyph < 8; glyph++) {
		sprintf(name, "\nglyph%d", glyph);
		if (glyphs & 1 << glyph)
			show_line(state, name);
	}
}

static void play_round(int number)
{
	static void (*const steps[])(void) = {
		text, text, text, go_to, go_to, edit, edit, edit, shift_display, mode, mode, clear,
	};

	printf("\nround %d: ", number);
	for (int i = 0; i < STEPS_PER_ROUND; i++)
		steps[below(sizeof(steps) / sizeof(*steps))]();
	if (!full_featured)
		put("\e[Lc\e[Lb");
	show();

	if (rows == 2 && shift >= 0 && y == 0 && !below(4)) {
		put("\e[Lf\e[Ln");
		show();
		put("\e[LN");
	}
}

int main(int argc, char **argv)
{
	if (argc != 6)
		errx(2, "usage: lcd-script CHIP ROWS COLUMNS SEED ROUNDS");

	full_featured = !strcmp(argv[1], "s4562a");
	rows = atoi(argv[2]);
	columns = atoi(argv[3]);
	seed = atoi(argv[4]);

	lcd = open("/dev/lcd", O_WRONLY);
	if (lcd < 0)
		err(1, "/dev/lcd");

	for (int number = 0; number < atoi(argv[5]); number++)
		play_round(number);

	return 0;
}
