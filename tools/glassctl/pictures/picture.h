/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GLASSCTL_PICTURE_H
#define GLASSCTL_PICTURE_H

#include <stdint.h>

#include "glass.h"
#include "util.h"

/*
 * A reader hands a picture to the scaler row by row, so that it is never in
 * memory whole. Only a GIF and a progressive JPEG have to be.
 */

#define PICTURE_MAX_SIDE		16384
#define PICTURE_MAX_MEGAPIXELS		64
#define PICTURE_MAX_MIB			256
#define PROGRESSIVE_MAX_MIB		96
#define ANIMATION_MAX_FRAMES		4096
#define ANIMATION_MAX_MEGAPIXELS	1000

/* Pixels are pairs of bytes: brightness, then opacity. */
#define FULL		255

/* Ink is darkness times opacity. This is an opaque black pixel's. */
#define FULL_INK	(FULL * FULL)

/* What each colour adds to brightness, in thousandths (ITU-R BT.601) */
#define LUMA_RED	299
#define LUMA_GREEN	587
#define LUMA_BLUE	114

static inline uint8_t luma(unsigned int red, unsigned int green, unsigned int blue)
{
	return (LUMA_RED * red + LUMA_GREEN * green + LUMA_BLUE * blue) / 1000;
}

/* How one axis of the picture, as it is stored, maps to the glass */
struct axis {
	int source;		/* pixels in the picture */
	int scaled;		/* dots that it is scaled to */
	int offset;		/* where those start; negative if cropped */
	int glass;		/* dots on the glass */
	bool reversed;
};

struct sums {
	uint64_t ink, opacity;
};

struct scaler {
	bool crop, invert, dither;
	bool transposed;		/* the picture's rows are the glass's columns */
	struct axis x, y;
	int line_ink;			/* what a black line of one pixel adds to a dot */
	struct sums *dots, *row;	/* weighted by area */
	uint32_t histogram[FULL + 1];	/* of the pixels' ink / FULL */
	uint32_t transparent;		/* pixels */
	bool has_dark;			/* in any frame so far */
};

struct frame {
	struct bitmap bitmap;
	int delay_ms;
};

struct picture {
	const char *name;
	FILE *file;
	uint8_t magic[2];	/* read ahead; picture_read() starts with them */
	size_t bytes_read;
	const struct display *display;
	struct scaler scaler;
	struct frame *frames;
	int num_frames;
	int plays;		/* of an animation; 0 is endless */
};

/* picture.c */
size_t picture_read(struct picture *picture, void *buffer, size_t size);
void picture_need(struct picture *picture, void *buffer, size_t size);
void picture_check_size(const struct picture *picture, unsigned long width, unsigned long height);
void picture_begin(struct picture *picture, unsigned long width, unsigned long height);
void picture_end_frame(struct picture *picture, int delay_ms);
__noreturn void picture_damaged(const struct picture *picture, const char *why);

/* bmp.c, png.c and pnm.c */
void read_bmp(struct picture *picture);
void read_png(struct picture *picture);
bool read_pnm(struct picture *picture);

/* scale.c */
void scaler_begin(struct scaler *scaler, int width, int height, int dots_wide, int dots_high);
void scaler_add(struct scaler *scaler, int y, int x, int step, const uint8_t *pixels);
struct bitmap scaler_finish(struct scaler *scaler);

/* lines.c */
void keep_thin_lines(const struct scaler *scaler, int *ink);

#endif
