// SPDX-License-Identifier: GPL-2.0
/*
 * Scales a picture to the glass and dithers it.
 *
 * A dot gets the mean of the area that it covers. Along an axis, lengths are
 * counted in a unit in which a pixel is axis.scaled long and a dot axis.source,
 * so the sums are exact.
 */

#include <stdlib.h>
#include <string.h>

#include "picture.h"

/* A picture with this much transparency has a shape of its own, as a logo does. */
#define SHAPE_PERCENT	10

static void place(struct axis *axis, int numerator, int denominator)
{
	axis->scaled = max((axis->source * numerator + denominator / 2) / denominator, 1);
	axis->offset = (axis->glass - axis->scaled) / 2;
	if (axis->reversed)
		axis->offset = axis->glass - axis->scaled - axis->offset;
}

/* All four sizes are along the axes of the picture as it is stored. */
void scaler_begin(struct scaler *scaler, int width, int height, int dots_wide, int dots_high)
{
	bool wider = width * dots_high > height * dots_wide;
	int numerator = wider != scaler->crop ? dots_wide : dots_high;
	int denominator = wider != scaler->crop ? width : height;

	/* A small picture is likely a drawing, which stays sharp at a whole multiple. */
	if (!scaler->crop && numerator > denominator) {
		numerator /= denominator;
		denominator = 1;
	}

	scaler->x.source = width;
	scaler->x.glass = dots_wide;
	scaler->y.source = height;
	scaler->y.glass = dots_high;
	place(&scaler->x, numerator, denominator);
	place(&scaler->y, numerator, denominator);
	scaler->line_ink = FULL_INK * numerator / denominator;
	scaler->dots = zalloc(dots_wide * dots_high * sizeof(*scaler->dots));
	scaler->row = zalloc(dots_wide * sizeof(*scaler->row));
}

/* Adds @value to the dots under @pixel, which are @stride apart in @sums. */
static void spread(const struct axis *axis, int pixel, struct sums value, struct sums *sums,
		   int stride)
{
	int64_t start = (int64_t)pixel * axis->scaled + (int64_t)axis->offset * axis->source;
	int64_t end = start + axis->scaled;

	if (end <= 0 || start >= axis->glass * axis->source)
		return;
	if (start < 0)
		start = 0;

	for (int at = (int)start / axis->source; at < axis->glass && start < end; at++) {
		int edge = (at + 1) * axis->source;
		int length = (end < edge ? end : edge) - start;

		sums[at * stride].ink += value.ink * length;
		sums[at * stride].opacity += value.opacity * length;
		start = edge;
	}
}

/* Takes every @step'th pixel of row @y, from column @x on. What is transparent stays unlit. */
void scaler_add(struct scaler *scaler, int y, int x, int step, const uint8_t *pixels)
{
	int dots = scaler->x.glass;

	memset(scaler->row, 0, dots * sizeof(*scaler->row));
	for (; x < scaler->x.source; x += step, pixels += 2) {
		int ink = (scaler->invert ? pixels[0] : FULL - pixels[0]) * pixels[1];

		scaler->histogram[ink / FULL]++;
		if (pixels[1])
			spread(&scaler->x, x, (struct sums){ ink, pixels[1] }, scaler->row, 1);
		else
			scaler->transparent++;
	}
	for (int at = 0; at < dots; at++)
		spread(&scaler->y, y, scaler->row[at], scaler->dots + at, dots);
}

/* A pale logo on a transparent background would light nothing, so its shape is shown. */
static int *mean_ink(struct scaler *scaler)
{
	uint64_t area = (uint64_t)scaler->x.source * scaler->y.source;
	int dots = scaler->x.glass * scaler->y.glass;
	int *ink = zalloc(dots * sizeof(*ink));
	bool shape;

	for (int level = FULL / 2 + 1; level <= FULL; level++)
		if (scaler->histogram[level])
			scaler->has_dark = true;
	shape = !scaler->has_dark && scaler->transparent * 100ULL >= area * SHAPE_PERCENT;
	if (shape) {
		memset(scaler->histogram, 0, sizeof(scaler->histogram));
		scaler->histogram[0] = scaler->transparent;
		scaler->histogram[FULL] = area - scaler->transparent;
	}

	for (int i = 0; i < dots; i++)
		ink[i] = (shape ? scaler->dots[i].opacity * FULL : scaler->dots[i].ink) / area;
	return ink;
}

static int along(const struct axis *axis, int at)
{
	return axis->reversed ? axis->glass - 1 - at : at;
}

/* The index of the glass's dot (@x, @y) in the sums */
static int locate(const struct scaler *scaler, int x, int y)
{
	return along(&scaler->y, scaler->transposed ? x : y) * scaler->x.glass +
	       along(&scaler->x, scaler->transposed ? y : x);
}

/*
 * Floyd-Steinberg, turning round at the end of each row. Pure black and white
 * take no error from their neighbours, which keeps margins and lettering clean.
 */
static void dither(const struct scaler *scaler, const int *means, const struct bitmap *bitmap)
{
	int stride = bitmap->width + 2;
	int *errors = zalloc(stride * (bitmap->height + 1) * sizeof(*errors));

	for (int y = 0; y < bitmap->height; y++) {
		int ahead = y % 2 ? -1 : 1;

		for (int i = 0; i < bitmap->width; i++) {
			int x = y % 2 ? bitmap->width - 1 - i : i;
			int ink = means[locate(scaler, x, y)];
			int *error = &errors[y * stride + x + 1];

			if (scaler->dither && ink && ink < FULL_INK)
				ink += *error / 16;
			*dot(bitmap, x, y) = ink > FULL_INK / 2;
			if (*dot(bitmap, x, y))
				ink -= FULL_INK;

			error[ahead] += 7 * ink;
			error[stride - ahead] += 3 * ink;
			error[stride] += 5 * ink;
			error[stride + ahead] += ink;
		}
	}
	free(errors);
}

/* Returns the dots, and gets ready for another frame. */
struct bitmap scaler_finish(struct scaler *scaler)
{
	int width = scaler->x.glass, height = scaler->y.glass;
	struct bitmap bitmap = scaler->transposed ? bitmap_new(height, width) :
						    bitmap_new(width, height);
	int *ink = mean_ink(scaler);

	keep_thin_lines(scaler, ink);
	dither(scaler, ink, &bitmap);
	free(ink);

	memset(scaler->dots, 0, width * height * sizeof(*scaler->dots));
	memset(scaler->histogram, 0, sizeof(scaler->histogram));
	scaler->transparent = 0;
	return bitmap;
}
