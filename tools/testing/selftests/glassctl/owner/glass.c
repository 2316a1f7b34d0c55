// SPDX-License-Identifier: GPL-2.0
/* The kinds of glass that the owner may have, and whether an overlay describes one */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "owner.h"

struct glass glass;

static unsigned long long state;
static int rows, digits, icons, wired;

/* The order in which each kind of digit has its strokes and its point */
static int order[2][POINT + 1];

/* A number below @count, the same for a seed on any machine */
int pick(int count)
{
	state = state * 6364136223846793005ULL + 1442695040888963407ULL;
	return (state >> 33) % count;
}

static void choose_order(int *parts, int strokes)
{
	for (int i = 0; i <= strokes; i++) {
		int other = pick(i + 1);

		parts[i] = parts[other];
		parts[other] = i < strokes ? i : POINT;
	}
}

/* Returns the row's first digit. */
static int add_row(int count, int strokes)
{
	glass.row[rows].digits = count;
	glass.row[rows++].strokes = strokes;
	for (int i = 0; i < count; i++)
		glass.strokes[++digits] = strokes;
	return digits - count + 1;
}

static void wire_icons(int count)
{
	while (count--)
		glass.thing[wired++].icon = ++icons;
}

static void wire_colon(int digit)
{
	glass.thing[wired++] = (struct thing){ digit, COLON };
}

/* Places @first to @last of a digit. An icon fills the 16th, and that of a missing point. */
static void wire_places(int digit, int first, int last, bool has_point)
{
	const int *parts = order[glass.strokes[digit] == 14];

	for (int i = first; i <= last; i++) {
		if (i > POINT || (parts[i] == POINT && !has_point))
			wire_icons(1);
		else
			glass.thing[wired++] = (struct thing){ digit, parts[i] };
	}
}

/* Digit after digit, from either end */
static void wire_row(int count, int strokes)
{
	int first = add_row(count, strokes), backwards = pick(2);

	for (int i = 0; i < count; i++)
		wire_places(first + (backwards ? count - 1 - i : i), 0,
			    strokes == 7 ? 7 : 15, true);
}

/* All of a BU97520: 18 digits with points, 2 colons and 46 icons */
static void wire_regular(void)
{
	wire_icons(4 * pick(4));
	wire_row(6, 7);
	wire_colon(2);
	wire_colon(4);
	wire_icons(2);
	wire_row(12, 14);
	wire_icons(SEGMENTS_MAX - wired);
}

/* 18 digits in four rows, 46 icons, and open pins */
static void wire_rows(void)
{
	wire_row(4, 7);
	wire_icons(20);
	wire_row(4, 7);
	wire_row(4, 7);
	wire_row(6, 7);
	wire_icons(26);
}

/* The upper halves go out along one edge of the glass, and the lower come back along the other. */
static void wire_halves(void)
{
	add_row(12, 14);
	for (int digit = 1; digit <= 12; digit++)
		wire_places(digit, 0, 7, true);
	wire_icons(8);
	for (int digit = 12; digit >= 1; digit--)
		wire_places(digit, 8, 15, true);
}

/* Three commons, icons between the digits, few points, and a leading 1 */
static void wire_radio(void)
{
	glass.commons = 3;
	glass.segments = 156;
	add_row(9, 7);
	glass.thing[wired++] = (struct thing){ 1, 1 };
	glass.thing[wired++] = (struct thing){ 1, 2 };
	wire_icons(1);
	for (int digit = 2; digit <= 9; digit++) {
		wire_places(digit, 0, 7, digit < 5);
		wire_icons(digit == 5 ? 4 : 1);
	}
}

static void shuffle(int count)
{
	for (int i = 1; i < count; i++) {
		int other = pick(i + 1);
		struct thing thing = glass.thing[i];

		glass.thing[i] = glass.thing[other];
		glass.thing[other] = thing;
	}
}

static void wire_random(void)
{
	wire_regular();
	shuffle(SEGMENTS_MAX);
}

/* A clock wired at random, on a few of the chip's pins */
static void wire_small(void)
{
	wire_row(4, 7);
	wire_colon(2);
	wire_icons(3);
	shuffle(40);
}

void wire_glass(const char *kind, unsigned int seed)
{
	static const struct {
		const char *name;
		void (*wire)(void);
	} kinds[] = {
		{ "regular", wire_regular }, { "rows", wire_rows }, { "halves", wire_halves },
		{ "radio", wire_radio }, { "random", wire_random }, { "small", wire_small }, {}
	};
	int i = 0;

	while (kinds[i].name && strcmp(kinds[i].name, kind))
		i++;
	if (!kinds[i].name)
		errx(2, "no glass is called %s", kind);

	state = seed;
	glass.commons = 4;
	glass.segments = SEGMENTS_MAX;
	choose_order(order[0], 7);
	choose_order(order[1], 14);
	kinds[i].wire();
}

/* Exits unless the overlay has every thing at its segment, and nothing else. */
void check_overlay(const char *path)
{
	static struct thing found[SEGMENTS_MAX];
	FILE *file = fopen(path, "r");
	struct thing next = {};
	int pin, common;
	char word[64];

	if (!file)
		err(1, "%s", path);

	while (fscanf(file, "%63s", word) == 1) {
		if (!strncmp(word, "digit@", 6)) {
			next = (struct thing){ next.digit + 1 };
		} else if (!strncmp(word, "led-", 4)) {
			next = (struct thing){ .icon = atoi(word + strlen("led-sign-")) };
		} else if (!strcmp(word, "point") || !strcmp(word, "colon")) {
			next.part = *word == 'p' ? POINT : COLON;
		} else if (sscanf(word, "<%d", &pin) == 1 && !strchr(word, '>') &&
			   fscanf(file, "%d", &common) == 1) {
			if (pin)
				found[(pin - 1) * glass.commons + common - 1] = next;
			next.part++;
		}
	}
	fclose(file);

	for (int i = 0; i < glass.segments; i++)
		if (memcmp(&found[i], &glass.thing[i], sizeof(*found)))
			errx(1, "the overlay is wrong about S%d.COM%d", i / glass.commons + 1,
			     i % glass.commons + 1);
}
