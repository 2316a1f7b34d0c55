// SPDX-License-Identifier: GPL-2.0
/*
 * A program of Debian's ncurses, which draws on /dev/ttyLCD0.
 *
 * lcd-curses frame TEXT    a frame around TEXT
 * lcd-curses symbols TEXT  the symbols that have these letters in terminfo's acsc
 * lcd-curses scroll        four lines and a last newline; is then killed
 * lcd-curses random ROUNDS random edits; after each refresh the glass must equal the window
 */

#include <dlfcn.h>
#include <locale.h>
#include <signal.h>
#include <stdint.h>
#include <termios.h>

#include "sim.h"

#define ROWS		4
#define COLUMNS		12
#define A_REVERSE	(1 << 18)
#define A_BOLD		(1 << 21)

/* The guest's programs are built without ncurses' headers. Every argument fits a register. */
#define curses(name, ...)	call(#name, (intptr_t[4]) { __VA_ARGS__ })

static void *library;
static intptr_t window;
static FILE *terminal;

static intptr_t call(const char *name, const intptr_t *args)
{
	intptr_t (*function)(intptr_t a, intptr_t b, intptr_t c, intptr_t d);

	function = dlsym(library, name);
	if (!function)
		errx(1, "%s", dlerror());
	return function(args[0], args[1], args[2], args[3]);
}

static void add_text(const char *text)
{
	curses(waddstr, window, (intptr_t)text);
}

static void draw_frame(const char *text)
{
	curses(box, window);
	curses(wmove, window, 1, 2);
	add_text(text);
}

static void draw_symbols(const char *letters)
{
	const unsigned int *acs_map = dlsym(library, "acs_map");

	while (*letters)
		curses(waddch, window, acs_map[*letters++ & 0x7f]);
}

static void scroll_and_die(void)
{
	curses(scrollok, window, 1);
	add_text("first line\nsecond row\nand a third\nthen 4th");
	curses(wrefresh, window);
	add_text("\n");
	curses(wrefresh, window);
	raise(SIGKILL);
}

static void edit(unsigned int *seed)
{
	static const char * const texts[] = {
		"a", "word ", "xxxxxxxxxx", "         ", "\n", "\t|", "0123456789AB", "long line\n",
	};
	static const char * const edits[] = {
		"wclrtoeol", "wclrtobot", "wdelch", "wdeleteln", "winsertln",
	};
	unsigned int number = next_random(seed);

	switch (next_random(seed) % 10) {
	case 0:
		curses(wmove, window, number % ROWS, number / ROWS % COLUMNS);
		break;
	case 1:
		call(edits[number % 5], (intptr_t[4]) { window });
		break;
	case 2:
		curses(winsch, window, 'A' + number % 26);
		break;
	case 3:
		curses(wscrl, window, (intptr_t)(number % 5) - 2);
		break;
	case 4:
		curses(wsetscrreg, window, number % 2, ROWS - 1 - number / 2 % 2);
		break;
	case 5:
		curses(wattrset, window, number & (A_REVERSE | A_BOLD));
		break;
	default:
		add_text(texts[number % 8]);
	}
}

static void compare(int round)
{
	intptr_t copy = curses(dupwin, window);
	char rows[ROWS * (COLUMNS + 1) + 1] = "";

	for (int y = 0; y < ROWS; y++) {
		curses(wmove, copy, y, 0);
		curses(winnstr, copy, (intptr_t)(rows + strlen(rows)), COLUMNS);
		strcat(rows, "\n");
	}
	curses(delwin, copy);

	tcdrain(fileno(terminal));
	if (strcmp(sim("glass"), rows))
		errx(1, "round %d: curses has\n%sbut the glass\n%s", round, rows, sim("glass"));
}

static void edit_at_random(int rounds)
{
	unsigned int seed = 1;

	curses(scrollok, window, 1);
	curses(idlok, window, 1);
	for (int round = 0; round < rounds; round++) {
		for (int edits = 1 + round % 3; edits; edits--)
			edit(&seed);
		curses(wrefresh, window);
		compare(round);
	}
}

int main(int argc, char **argv)
{
	setlocale(LC_ALL, "");
	library = dlopen("libncursesw.so.6", RTLD_NOW);
	terminal = fopen("/dev/ttyLCD0", "r+");
	if (!library || !terminal || !curses(newterm, 0, (intptr_t)terminal, (intptr_t)terminal))
		errx(1, "cannot start curses");

	window = curses(newwin, 0);
	curses(curs_set, 0);

	if (argc == 3 && !strcmp(argv[1], "frame"))
		draw_frame(argv[2]);
	else if (argc == 3 && !strcmp(argv[1], "symbols"))
		draw_symbols(argv[2]);
	else if (argc == 2 && !strcmp(argv[1], "scroll"))
		scroll_and_die();
	else if (argc == 3 && !strcmp(argv[1], "random"))
		edit_at_random(atoi(argv[2]));
	else
		errx(2, "usage: lcd-curses frame TEXT, symbols TEXT, scroll or random ROUNDS");

	curses(wrefresh, window);
	curses(endwin, 0);
	return 0;
}
