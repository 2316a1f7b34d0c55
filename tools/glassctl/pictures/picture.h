/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GLASSCTL_PICTURE_H
#define GLASSCTL_PICTURE_H

#include <stdint.h>

#include "glass.h"
#include "util.h"

/*
 * A reader hands a picture to the scaler row by row, so the memory that it
 * needs does not grow with its height.
 */

#define PICTURE_MAX_SIDE	16384
#define PICTURE_MAX_MEGAPIXELS	64
#define PICTURE_MAX_MIB		256

/* Pixels are pairs of bytes: brightness, then opacity. */
#define FULL		255

/* What each colour adds to brightness, in thousandths (ITU-R BT.601) */
#define LUMA_RED	299
#define LUMA_GREEN	587
#define LUMA_BLUE	114

/* How one dimension of the picture lies on the glass */
struct axis {
	int source;		/* pixels in the picture */
	int scaled;		/* dots that it is scaled to */
	int offset;		/* where those start; negative if cropped */
	int glass;		/* dots on the glass */
};

struct scaler {
	bool crop, invert;
	struct axis x, y;
	uint64_t *ink;		/* for each dot: darkness times area */
	uint64_t *row;
};

struct picture {
	const char *name;
	FILE *file;
	size_t bytes_read;
	const struct display *display;
	struct scaler scaler;
};

/* image.c */
size_t picture_read(struct picture *picture, void *buffer, size_t size);
void picture_begin(struct picture *picture, unsigned long width, unsigned long height);
__noreturn void picture_damaged(const struct picture *picture, const char *why);

/* png.c and pnm.c, which start after the first two bytes of the file */
void read_png(struct picture *picture);
void read_pnm(struct picture *picture, char type);

/* scale.c */
void scaler_begin(struct scaler *scaler, int width, int height, int dots_wide, int dots_high);
void scaler_add(struct scaler *scaler, int y, int x, int step, const uint8_t *pixels);
void scaler_finish(const struct scaler *scaler, const struct bitmap *bitmap, bool dither);

#endif
