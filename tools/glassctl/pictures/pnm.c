// SPDX-License-Identifier: GPL-2.0
/* Reads PBM files and their relatives PGM and PPM, plain or raw */

#include <ctype.h>

#include "picture.h"

#define NUMBER_MAX	999999999
#define SAMPLE_MAX	65535

struct pnm {
	struct picture *picture;
	bool plain, bilevel, colour;
	unsigned long white;
	uint8_t bits;		/* the byte that a raw PBM is in the middle of */
};

/* Returns EOF at the end. */
static int try_byte(struct pnm *pnm)
{
	uint8_t byte;

	return picture_read(pnm->picture, &byte, 1) ? byte : EOF;
}

static int needed(struct pnm *pnm, int c)
{
	if (c == EOF)
		picture_damaged(pnm->picture, "it ends too soon");
	return c;
}

static int get_byte(struct pnm *pnm)
{
	return needed(pnm, try_byte(pnm));
}

/* A comment reads as its line ending. */
static int try_character(struct pnm *pnm)
{
	int c = try_byte(pnm);

	if (c == '#')
		while (c != '\n' && c != '\r' && c != EOF)
			c = try_byte(pnm);
	return c;
}

static int get_digit(struct pnm *pnm)
{
	int c;

	do {
		c = needed(pnm, try_character(pnm));
	} while (isspace(c));
	if (!isdigit(c))
		picture_damaged(pnm->picture, "something else stands where a number should");
	return c - '0';
}

/* Also takes the one blank that ends the number. */
static unsigned long get_number(struct pnm *pnm)
{
	unsigned long long number = get_digit(pnm);
	int c;

	while (isdigit(c = try_character(pnm))) {
		number = number * 10 + c - '0';
		if (number > NUMBER_MAX)
			picture_damaged(pnm->picture, "a number is far too large");
	}
	if (c != EOF && !isspace(c))
		picture_damaged(pnm->picture, "something else stands where a number should");
	return number;
}

static unsigned int get_sample(struct pnm *pnm)
{
	unsigned long sample;

	if (pnm->plain)
		sample = pnm->bilevel ? get_digit(pnm) : get_number(pnm);
	else
		sample = get_byte(pnm);
	if (!pnm->plain && pnm->white > FULL)
		sample = sample << 8 | get_byte(pnm);

	if (sample > pnm->white)
		picture_damaged(pnm->picture, "a pixel is out of range");
	return (sample * FULL + pnm->white / 2) / pnm->white;
}

static uint8_t get_brightness(struct pnm *pnm, int x)
{
	unsigned int sum;

	if (pnm->bilevel && !pnm->plain) {
		if (x % 8 == 0)
			pnm->bits = get_byte(pnm);
		return pnm->bits & 0x80 >> x % 8 ? 0 : FULL;
	}
	if (pnm->bilevel)
		return FULL - get_sample(pnm);
	if (!pnm->colour)
		return get_sample(pnm);

	sum = LUMA_RED * get_sample(pnm);
	sum += LUMA_GREEN * get_sample(pnm);
	sum += LUMA_BLUE * get_sample(pnm);
	return sum / 1000;
}

void read_pnm(struct picture *picture, char type)
{
	struct pnm pnm = {
		.picture = picture,
		.plain = type <= '3',
		.bilevel = type == '1' || type == '4',
		.colour = type == '3' || type == '6',
	};
	unsigned long width = get_number(&pnm);
	unsigned long height = get_number(&pnm);
	uint8_t *row;

	picture_begin(picture, width, height);
	pnm.white = pnm.bilevel ? 1 : get_number(&pnm);
	if (!pnm.white || pnm.white > SAMPLE_MAX)
		picture_damaged(picture, "its value for white is out of range");

	row = zalloc(2 * width);
	for (int y = 0; y < height; y++) {
		for (int x = 0; x < width; x++) {
			row[2 * x] = get_brightness(&pnm, x);
			row[2 * x + 1] = FULL;
		}
		scaler_add(&picture->scaler, y, 0, 1, row);
	}
}
