/* SPDX-License-Identifier: GPL-2.0 */
#ifndef OWNER_H
#define OWNER_H

#include <stdbool.h>

#define SEGMENTS_MAX	276
#define DIGITS_MAX	18
#define ROWS_MAX	4

/* Strokes count from a. The bar of a 7-segment digit is G1. */
enum { G1 = 6, POINT = 14, COLON, PARTS };

/* What a segment is on the glass. Digits and icons count from 1, and 0 is none. */
struct thing {
	int digit, part;
	int icon;
};

struct glass {
	int commons, segments;
	struct {
		int digits, strokes;
	} row[ROWS_MAX + 1];			/* ended by an empty one */
	int strokes[DIGITS_MAX + 1];		/* of each digit */
	struct thing thing[SEGMENTS_MAX];
};

extern struct glass glass;

int pick(int count);
void wire_glass(const char *kind, unsigned int seed);
void check_overlay(const char *path);

#endif
