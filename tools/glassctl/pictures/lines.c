// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps the thin lines of a drawing that is shrunk.
 *
 * Averaging turns a line that is thinner than a dot into pale grey, which
 * dithering then scatters. So in a picture that is mostly one background, a dot
 * that stands out from the background on both sides of it gets full contrast.
 * The outlines of solid shapes are rounded, as dithering would fray them.
 */

#include <stdlib.h>

#include "picture.h"

#define BACKGROUND_PERCENT	60
#define BACKGROUND_TOLERANCE	8	/* of FULL */

/* A line needs this much of a black line's contrast, as it may be pale or lie on two dots. */
#define LINE_PERCENT		15

struct drawing {
	const struct scaler *scaler;
	int *contrast;		/* of each dot against the background */
	int threshold;
};

/* Returns the background's ink, or -1 if the picture is not a drawing on light or dark. */
static int find_background(const struct scaler *scaler)
{
	uint64_t pixels = (uint64_t)scaler->x.source * scaler->y.source, near = 0;
	int mode = 0;

	for (int level = 0; level <= FULL; level++)
		if (scaler->histogram[level] > scaler->histogram[mode])
			mode = level;
	for (int level = 0; level <= FULL; level++)
		if (abs(level - mode) <= BACKGROUND_TOLERANCE)
			near += scaler->histogram[level];

	if (near * 100 < pixels * BACKGROUND_PERCENT || abs(2 * mode - FULL) < FULL / 2)
		return -1;
	return mode * FULL;
}

static bool covers(const struct axis *axis, int at)
{
	return at >= max(axis->offset, 0) && at < min(axis->offset + axis->scaled, axis->glass);
}

static int contrast_at(const struct drawing *drawing, int x, int y)
{
	const struct scaler *scaler = drawing->scaler;

	if (!covers(&scaler->x, x) || !covers(&scaler->y, y))
		return 0;
	return drawing->contrast[y * scaler->x.glass + x];
}

/* Whether a line crosses the direction (@dx, @dy) here. Of two dots, the stronger gets it. */
static bool is_peak(const struct drawing *drawing, int x, int y, int dx, int dy)
{
	int c[5];

	for (int i = 0; i < 5; i++)
		c[i] = contrast_at(drawing, x + (i - 2) * dx, y + (i - 2) * dy);
	return c[2] >= drawing->threshold && c[2] > c[1] && c[2] >= c[3] &&
	       2 * min(c[0], c[1]) <= c[2] && 2 * min(c[3], c[4]) <= c[2];
}

/* Whether the outline of a solid shape passes through this dot */
static bool is_edge(const struct drawing *drawing, int x, int y, int dx, int dy)
{
	int one = contrast_at(drawing, x - dx, y - dy);
	int other = contrast_at(drawing, x + dx, y + dy);

	return min(one, other) < drawing->threshold && max(one, other) > FULL_INK * 3 / 4;
}

/* Where lines meet, a dot does not stand out, but it has more ink than the line leading to it. */
static bool is_junction(const struct drawing *drawing, int x, int y, int dx, int dy)
{
	return is_peak(drawing, x + dx, y + dy, abs(dy), abs(dx)) &&
	       4 * contrast_at(drawing, x, y) >= 5 * contrast_at(drawing, x + dx, y + dy);
}

static bool is_line(const struct drawing *drawing, int x, int y)
{
	return is_peak(drawing, x, y, 1, 0) || is_peak(drawing, x, y, 0, 1) ||
	       is_junction(drawing, x, y, -1, 0) || is_junction(drawing, x, y, 1, 0) ||
	       is_junction(drawing, x, y, 0, -1) || is_junction(drawing, x, y, 0, 1);
}

static bool is_beside_line(const struct drawing *drawing, int x, int y)
{
	return is_peak(drawing, x - 1, y, 1, 0) || is_peak(drawing, x + 1, y, 1, 0) ||
	       is_peak(drawing, x, y - 1, 0, 1) || is_peak(drawing, x, y + 1, 0, 1);
}

/* @ink has the mean of each dot, and is changed in place. */
void keep_thin_lines(const struct scaler *scaler, int *ink)
{
	int width = scaler->x.glass, dots = width * scaler->y.glass;
	int background = find_background(scaler);
	bool on_dark = background > FULL_INK / 2;
	struct drawing drawing = {
		.scaler = scaler,
		.threshold = max(scaler->line_ink * LINE_PERCENT / 100, FULL),
	};

	if (background < 0 || scaler->line_ink >= FULL_INK)
		return;

	drawing.contrast = zalloc(dots * sizeof(*drawing.contrast));
	for (int i = 0; i < dots; i++)
		drawing.contrast[i] = max(on_dark ? background - ink[i] : ink[i] - background, 0);

	for (int i = 0; i < dots; i++) {
		int x = i % width, y = i / width;

		if (!covers(&scaler->x, x) || !covers(&scaler->y, y))
			continue;
		if (is_edge(&drawing, x, y, 1, 0) || is_edge(&drawing, x, y, 0, 1))
			ink[i] = ink[i] > FULL_INK / 2 ? FULL_INK : 0;
		else if (is_line(&drawing, x, y))
			ink[i] = on_dark ? 0 : FULL_INK;
		else if (drawing.contrast[i] < FULL_INK / 2 && is_beside_line(&drawing, x, y))
			ink[i] = on_dark ? FULL_INK : 0;
	}
	free(drawing.contrast);
}
