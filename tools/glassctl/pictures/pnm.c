// SPDX-License-Identifier: GPL-2.0
/* Reads PBM files and their relatives PGM and PPM, plain or raw */

#include <ctype.h>
#include <string.h>

#include "picture.h"

#define NUMBER_MAX	999999999
#define SAMPLE_MAX	65535
#define PREAMBLE_MAX	64

struct pnm {
	struct picture *picture;
	bool plain, bilevel, colour;
	unsigned long white;
	uint8_t bits;		/* the byte that a raw PBM is in the middle of */
};

/* Returns EOF at the end. A plain file's NULs are skipped, as it may be in UTF-16. */
static int try_byte(struct pnm *pnm)
{
	uint8_t byte;

	while (picture_read(pnm->picture, &byte, 1))
		if (byte || !pnm->plain)
			return byte;
	return EOF;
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
		picture_damaged(pnm->picture, "there is something else where a number should be");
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
		picture_damaged(pnm->picture, "there is something else where a number should be");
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
	unsigned int red, green;

	if (pnm->bilevel && !pnm->plain) {
		if (x % 8 == 0)
			pnm->bits = get_byte(pnm);
		return pnm->bits & 0x80 >> x % 8 ? 0 : FULL;
	}
	if (!pnm->colour)
		return pnm->bilevel ? FULL - get_sample(pnm) : get_sample(pnm);

	red = get_sample(pnm);
	green = get_sample(pnm);
	return luma(red, green, get_sample(pnm));
}

/* Skips what editors put before a text: byte-order marks and blank lines. */
static int skip_preamble(struct picture *picture)
{
	uint8_t byte;

	while (picture->bytes_read < PREAMBLE_MAX && picture_read(picture, &byte, 1))
		if (byte && !isspace(byte) && !strchr("\xef\xbb\xbf\xfe\xff", byte))
			return byte;
	return EOF;
}

/* Returns false if the file is of another format. */
bool read_pnm(struct picture *picture)
{
	struct pnm pnm = { .picture = picture, .plain = true };
	unsigned long width, height;
	uint8_t *row;
	int type;

	if (skip_preamble(picture) != 'P')
		return false;
	type = try_byte(&pnm);
	if (type < '1' || type > '6')
		return false;

	pnm.plain = type <= '3';
	pnm.bilevel = type == '1' || type == '4';
	pnm.colour = type == '3' || type == '6';
	width = get_number(&pnm);
	height = get_number(&pnm);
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
	return true;
}
