// SPDX-License-Identifier: GPL-2.0
/*
 * owner DEVICE KIND SEED PERCENT
 *
 * Plays a person who runs "glassctl map" on a mock DEVICE with a KIND of glass.
 * The owner reads the terminal and sees which things are lit, but knows no pins.
 * PERCENT of the first answers about a stroke or a guess are mistakes.
 *
 * Fails unless the overlay is right. Prints the numbers of questions, of
 * mistakes, and of pictures in the last check. Those run by themselves on a
 * terminal, and the owner steps through them instead.
 */

#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "owner.h"

#define QUESTIONS_MAX	1000
#define CELL_COLUMNS	7

static FILE *from_map, *to_map, *transcript;
static const char *device;
static int percent, questions, mistakes, pictures;
static bool answered_rightly;

/* All that was printed since the last answer, and its last line */
static char said[16384];
static const char *prompt;

/* What is lit, as parts of each digit and as a list */
static unsigned int lit_parts[DIGITS_MAX + 1];
static const struct thing *lit[SEGMENTS_MAX];
static int num_lit;

static FILE *open_in_device(const char *name, const char *mode)
{
	char path[4096];
	FILE *file;

	snprintf(path, sizeof(path), "%s/%s", device, name);
	file = fopen(path, mode);
	if (!file)
		err(1, "%s", path);
	return file;
}

static void start_map(void)
{
	FILE *list = open_in_device("available_segments", "w");
	int in[2], out[2];

	for (int i = 0; i < glass.segments; i++)
		fprintf(list, "S%d.COM%d\n", i / glass.commons + 1, i % glass.commons + 1);
	fclose(list);

	transcript = fopen("transcript", "w");
	if (!transcript || pipe(in) || pipe(out))
		err(1, "cannot start");
	if (!fork()) {
		dup2(in[0], STDIN_FILENO);
		dup2(out[1], STDOUT_FILENO);
		close(in[1]);
		execlp("glassctl", "glassctl", "map", NULL);
		err(1, "glassctl");
	}
	close(in[0]);
	close(out[1]);
	to_map = fdopen(in[1], "w");
	from_map = fdopen(out[0], "r");
}

static void look(void)
{
	FILE *list = open_in_device("segments", "r");
	int pin, common;

	num_lit = 0;
	memset(lit_parts, 0, sizeof(lit_parts));
	while (fscanf(list, " S%d.COM%d", &pin, &common) == 2) {
		const struct thing *thing = &glass.thing[(pin - 1) * glass.commons + common - 1];

		if (thing->digit)
			lit_parts[thing->digit] |= 1 << thing->part;
		if (thing->digit || thing->icon)
			lit[num_lit++] = thing;
	}
	fclose(list);
}

/* Reads up to the next prompt, and looks at the glass. Returns false at the end. */
static bool hear(void)
{
	int length = 0, c;

	prompt = said;
	while ((c = fgetc(from_map)) != EOF && length < sizeof(said) - 1) {
		said[length++] = c;
		said[length] = '\0';
		if (c == '\n')
			prompt = said + length;
		if (c == ' ' && (strstr(prompt, "? ") || strstr(prompt, "[Enter] "))) {
			fputs(said, transcript);
			look();
			return true;
		}
	}
	return false;
}

static void type(const char *line)
{
	fprintf(transcript, "%s\n", line);
	fprintf(to_map, "%s\n", line);
	fflush(to_map);
}

static void answer(const char *fmt, ...)
{
	char line[256];
	va_list args;

	if (++questions > QUESTIONS_MAX)
		errx(1, "the questions do not end");
	va_start(args, fmt);
	vsnprintf(line, sizeof(line), fmt, args);
	va_end(args);
	type(line);
}

static bool errs(void)
{
	bool erring = pick(100) < percent;

	mistakes += erring;
	return erring;
}

static const char *name_of(int digit, int part)
{
	static const char *const names[PARTS] = {
		"a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m", ".", ":",
	};

	return part == G1 && glass.strokes[digit] == 7 ? "g" : names[part];
}

/* Reads the digits "1-4 7" that follow @lead in the prompt, as bits. */
static unsigned int digits_after(const char *lead)
{
	char *s = strstr(prompt, lead);
	unsigned int digits = 0;
	int first, last;

	for (s = s ? s + strlen(lead) : ""; (first = strtol(s, &s, 10));) {
		last = *s == '-' ? strtol(s + 1, &s, 10) : first;
		digits |= (2U << last) - (1U << first);
	}
	return digits;
}

/* The mistakes are a slip that the echo reveals, a stroke overlooked, and two names confused. */
static void name_thing(const struct thing *thing)
{
	static bool asked[SEGMENTS_MAX];
	static int confused[DIGITS_MAX + 1][PARTS];
	int digit = thing->digit, part = thing->part, other;
	bool first_time = !asked[thing - glass.thing];

	asked[thing - glass.thing] = true;
	if (thing->icon) {
		answer("sign-%d", thing->icon);
		return;
	}

	if (first_time && confused[digit][part]) {
		part = confused[digit][part] - 1;
	} else if (first_time && part < POINT && errs()) {
		other = (part + 1) % glass.strokes[digit];
		switch (pick(3)) {
		case 0:
			answer("x%d", digit);
			hear();
			if (!strstr(said, "= the icon x"))
				errx(1, "the answer is not echoed");
			answer("undo");
			return;
		case 1:
			answer("");
			return;
		default:
			confused[digit][other] = part + 1;
			part = other;
		}
	}
	answer("%d%s", digit, name_of(digit, part));
	answered_rightly = part == thing->part;
}

static void answer_segments(void)
{
	unsigned int landmarks = digits_after("besides digits");
	const char *redo = strstr(said, "redo S");
	const struct thing *thing = NULL;
	int count = 0;

	for (int i = 0; i < num_lit; i++) {
		if (lit[i]->icon || lit[i]->part >= POINT || !(landmarks >> lit[i]->digit & 1)) {
			thing = lit[i];
			count++;
		}
	}

	/* If a part is taken, either the last answer or an earlier one was wrong. */
	if (redo && answered_rightly)
		answer("%.*s", (int)strcspn(redo, "\n"), redo);
	else if (strstr(prompt, "anything lit"))
		answer(count ? "y" : "n");
	else if (count > 1)
		answer("landmarks");
	else if (count)
		name_thing(thing);
	else
		answer("");
}

/* The parts that are drawn in the cell whose top left corner is at @cell */
static unsigned int read_cell(const char *cell, int line_length, int strokes)
{
	static const int at[PARTS][2] = {
		{ 0, 2 }, { 1, 4 }, { 3, 4 }, { 4, 2 }, { 3, 0 }, { 1, 0 }, { 2, 1 }, { 2, 3 },
		{ 1, 1 }, { 1, 2 }, { 1, 3 }, { 3, 1 }, { 3, 2 }, { 3, 3 }, { 4, 5 }, { 2, 5 },
	};
	unsigned int parts = 0;

	for (int part = 0; part < PARTS; part++)
		if ((part < strokes || part >= POINT) &&
		    cell[at[part][0] * line_length + at[part][1]] != ' ')
			parts |= 1 << part;
	return parts;
}

/* Returns the number of a digit's row, and sets @first to the row's first digit. */
static int row_of(int digit, int *first)
{
	int row = 0;

	for (*first = 1; digit >= *first + glass.row[row].digits; row++)
		*first += glass.row[row].digits;
	return row + 1;
}

static void swap_in_row(int digit, int one, int other)
{
	int first;

	answer("swap row%d %s %s", row_of(digit, &first), name_of(digit, one),
	       name_of(digit, other));
}

/* Whether the glass shows these shapes, but for two strokes that are @exchanged in each digit */
static bool explains_all(const unsigned int *shape, unsigned int exchanged)
{
	for (int digit = 1; digit <= DIGITS_MAX; digit++) {
		bool shows = __builtin_popcount(shape[digit] & exchanged) == 1;

		if (lit_parts[digit] != (shape[digit] ^ (shows ? exchanged : 0)))
			return false;
	}
	return __builtin_popcount(exchanged) == 2;
}

/* Compares the glass with the drawing, whose last line numbers the digits. */
static void answer_guess(void)
{
	char wrong[128] = "", *labels = said, *s;
	unsigned int shape[DIGITS_MAX + 1] = {}, exchanged = 0;
	int drawn = 0, differing = 0, digit = 0;

	while ((labels = strstr(labels + 1, "\ndigit "))) {
		int length = labels - (char *)memrchr(said, '\n', labels - said);
		const char *cell = labels + 1 - 5 * length + CELL_COLUMNS;

		for (s = labels + strlen("\ndigit"); *s != '\n'; cell += CELL_COLUMNS) {
			digit = strtol(s, &s, 10);
			shape[digit] = read_cell(cell, length, glass.strokes[digit]);
			drawn += __builtin_popcount(shape[digit]);
			if (shape[digit] != lit_parts[digit]) {
				exchanged = shape[digit] ^ lit_parts[digit];
				sprintf(strchr(wrong, '\0'), " %d", digit);
				differing++;
			}
		}
	}

	if (errs())
		answer(differing || drawn != num_lit ? "y" : "n");
	else if (explains_all(shape, exchanged) && !strstr(said, "that you have named"))
		swap_in_row(digit, __builtin_ctz(exchanged), 31 - __builtin_clz(exchanged));
	else if (differing)
		answer("%s", wrong);
	else
		answer(drawn == num_lit ? "y" : "n");
}

/* Whether the caption of the last check says that @thing is lit. @part is that of a stroke's. */
static bool is_captioned(const struct thing *thing, int part)
{
	const char *icon = strstr(prompt, "The icon sign-");

	if (icon)
		return thing->icon == atoi(icon + strlen("The icon sign-"));
	if (strstr(prompt, "All of"))
		return digits_after("digit") >> thing->digit & 1;
	return thing->digit && thing->part == part;
}

static int captioned_part(void)
{
	char name[8];

	if (sscanf(prompt, " Stroke %7s", name) == 1)
		for (int part = 0; part < POINT; part++)
			if (!strcmp(name, name_of(0, part)) || (part == G1 && !strcmp(name, "g")))
				return part;
	if (strstr(prompt, "The point"))
		return POINT;
	return strstr(prompt, "The colon") ? COLON : -1;
}

static bool whole_row_shows(int digit, unsigned int parts)
{
	int first, row = row_of(digit, &first);

	for (int i = 0; i < glass.row[row - 1].digits; i++)
		if (lit_parts[first + i] != parts)
			return false;
	return true;
}

/* Returns whether the picture is right. If not, the owner has typed a correction. */
static bool check_picture(bool refused)
{
	unsigned int listed = digits_after("digits");
	int part = captioned_part();

	if (strstr(prompt, "Nothing at all") && num_lit) {
		answer("redo blanks");
		return false;
	}

	for (int digit = 1; part >= 0 && digit <= DIGITS_MAX; digit++) {
		int other = __builtin_ffs(lit_parts[digit]) - 1;

		if (!(listed >> digit & 1) || lit_parts[digit] >> part & 1)
			continue;
		if (other >= 0 && whole_row_shows(digit, 1 << other) && !refused)
			swap_in_row(digit, part, other);
		else if (other >= 0 && !refused)
			answer("swap %d%s %d%s", digit, name_of(digit, part), digit,
			       name_of(digit, other));
		else
			answer("redo %d%s", digit, name_of(digit, part));
		return false;
	}

	for (int i = 0; i < num_lit; i++)
		if (!is_captioned(lit[i], part))
			errx(1, "the owner cannot explain the picture \"%s\"", prompt);
	return true;
}

static void last_check(void)
{
	bool refused = strstr(said, "that you have named");

	type("step");
	for (pictures = 0; hear() && strstr(prompt, "[Enter]"); pictures++) {
		if (!check_picture(refused))
			return;
		type("");
	}
	answer("y");
}

int main(int argc, char **argv)
{
	int row = 0, status;

	if (argc != 5)
		errx(2, "usage: owner DEVICE KIND SEED PERCENT");
	device = argv[1];
	percent = atoi(argv[4]);
	wire_glass(argv[2], atoi(argv[3]));
	start_map();

	while (hear()) {
		if (strstr(prompt, "Digits in row"))
			answer("%d", glass.row[row].digits);
		else if (strstr(prompt, "7 or 14"))
			answer("%d", glass.row[row].strokes);
		else if (strstr(prompt, "Name of the row"))
			answer("row%d", ++row);
		else if (strstr(prompt, " lit"))
			answer_segments();
		else if (strstr(prompt, "Is it right"))
			answer_guess();
		else
			last_check();
	}

	if (wait(&status) < 0 || status)
		errx(1, "glassctl map failed");
	check_overlay("my-glass.dts");
	printf("%d %d %d\n", questions, mistakes, pictures);
	return 0;
}
