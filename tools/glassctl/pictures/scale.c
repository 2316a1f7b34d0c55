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

/* Of an opaque black pixel */
#define FULL_INK	(FULL * FULL)

static void place(struct axis *axis, int numerator, int denominator)
{
	axis->scaled = max((axis->source * numerator + denominator / 2) / denominator, 1);
	axis->offset = (axis->glass - axis->scaled) / 2;
}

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

	scaler->x = (struct axis){ .source = width, .glass = dots_wide };
	scaler->y = (struct axis){ .source = height, .glass = dots_high };
	place(&scaler->x, numerator, denominator);
	place(&scaler->y, numerator, denominator);
	scaler->ink = zalloc(dots_wide * dots_high * sizeof(*scaler->ink));
	scaler->row = zalloc(dots_wide * sizeof(*scaler->row));
}

/* Adds @ink to the dots under @pixel, which are @stride apart in @sums. */
static void spread(const struct axis *axis, int pixel, uint64_t ink, uint64_t *sums, int stride)
{
	int64_t start = (int64_t)pixel * axis->scaled + (int64_t)axis->offset * axis->source;
	int64_t end = start + axis->scaled;

	if (end <= 0 || start >= axis->glass * axis->source)
		return;
	if (start < 0)
		start = 0;

	for (int at = (int)start / axis->source; at < axis->glass && start < end; at++) {
		int edge = (at + 1) * axis->source;

		sums[at * stride] += ink * ((end < edge ? end : edge) - start);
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

		if (ink)
			spread(&scaler->x, x, ink, scaler->row, 1);
	}
	for (int at = 0; at < dots; at++)
		spread(&scaler->y, y, scaler->row[at], scaler->ink + at, dots);
}

/*
 * Floyd-Steinberg, turning round at the end of each row. Pure black and white
 * take no error from their neighbours, which keeps margins and lettering clean.
 */
void scaler_finish(const struct scaler *scaler, const struct bitmap *bitmap, bool dither)
{
	uint64_t area = (uint64_t)scaler->x.source * scaler->y.source;
	int stride = bitmap->width + 2;
	int *errors = zalloc(stride * (bitmap->height + 1) * sizeof(*errors));

	for (int y = 0; y < bitmap->height; y++) {
		int ahead = y % 2 ? -1 : 1;

		for (int i = 0; i < bitmap->width; i++) {
			int x = y % 2 ? bitmap->width - 1 - i : i;
			int ink = scaler->ink[y * bitmap->width + x] / area;
			int *error = &errors[y * stride + x + 1];

			if (dither && ink && ink < FULL_INK)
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
