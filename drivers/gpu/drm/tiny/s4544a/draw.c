// SPDX-License-Identifier: GPL-2.0
/*
 * Converts pixels to the bytes of the S-4544A's RAM.
 *
 * The chip can reverse its columns, but not its rows, and not one half of wide
 * glass alone. So all mirroring is done here.
 */

#include <kunit/visibility.h>
#include <linux/bitrev.h>
#include <linux/export.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/unaligned.h>

#include "internal.h"

#define S4544A_TILE		8
#define S4544A_HALF_PAGES	(S4544A_SHOWN_PAGES / 2)

/* A Bayer matrix: the least brightness that lights each dot of a tile */
static const u8 s4544a_dither[S4544A_TILE][S4544A_TILE] = {
	{   2, 130,  34, 162,  10, 138,  42, 170 },
	{ 194,  66, 226,  98, 202,  74, 234, 106 },
	{  50, 178,  18, 146,  58, 186,  26, 154 },
	{ 242, 114, 210,  82, 250, 122, 218,  90 },
	{  14, 142,  46, 174,   6, 134,  38, 166 },
	{ 206,  78, 238, 110, 198,  70, 230, 102 },
	{  62, 190,  30, 158,  54, 182,  22, 150 },
	{ 254, 126, 222,  94, 246, 118, 214,  86 },
};

/* Like drm_fb_xrgb8888_to_gray8(), for R1, which DRM's helpers do not read. */
void s4544a_r1_to_gray8(u8 *dst, unsigned int dst_pitch, const u8 *src, size_t src_pitch,
			const struct drm_rect *clip)
{
	for (int y = clip->y1; y < clip->y2; y++, dst += dst_pitch)
		for (int x = clip->x1; x < clip->x2; x++)
			dst[x - clip->x1] = src[y * src_pitch + x / 8] & BIT(7 - x % 8) ? 255 : 0;
}
EXPORT_SYMBOL_IF_KUNIT(s4544a_r1_to_gray8);

static bool s4544a_is_lit(const struct s4544a_config *config, const struct s4544a_image *image,
			  unsigned int x, unsigned int y)
{
	u8 threshold = image->dither ? s4544a_dither[y % S4544A_TILE][x % S4544A_TILE] : 128;

	return image->gray[y * config->width + x] >= threshold;
}

/* Fills in @dots[x] for @x1 <= x < @x2 with the eight dots from row @top down, the first in D0. */
static void s4544a_read_band(const struct s4544a_config *config, const struct s4544a_image *image,
			     int x1, int x2, int top, u8 *dots)
{
	if (image->dither) {
		for (int x = x1; x < x2; x++) {
			dots[x] = 0;
			for (int i = 0; i < S4544A_PAGE_LINES; i++)
				dots[x] |= s4544a_is_lit(config, image, x, top + i) << i;
		}
		return;
	}

	/* A dot is its pixel's top bit, so take eight columns at a time. */
	for (int x = round_down(x1, 8); x < x2; x += 8) {
		const u8 *row = &image->gray[top * config->width + x];
		u64 bytes = 0;

		for (int i = 0; i < S4544A_PAGE_LINES; i++, row += config->width)
			bytes = bytes >> 1 | (get_unaligned_le64(row) & 0x8080808080808080ULL);
		put_unaligned_le64(bytes, &dots[x]);
	}
}

/* The x of a half's left edge. Glass of up to 128 columns has only a first half. */
static int s4544a_half_left(const struct s4544a_config *config, bool second)
{
	if (config->split && (second ^ config->halves_swapped ^ config->upside_down))
		return S4544A_COLUMNS;

	return 0;
}

/* The chip's column for a half's @nth dot from the left */
static unsigned int s4544a_column(const struct s4544a_config *config, bool second, unsigned int nth)
{
	if (config->mirrored ^ config->upside_down ^ (second && config->second_mirrored))
		nth = config->columns - 1 - nth;

	return config->column_offset + nth;
}

static void s4544a_draw_page(const struct s4544a_config *config, const struct s4544a_image *image,
			     const struct drm_rect *damage, unsigned int page, u8 *bytes)
{
	bool second = config->split && page >= S4544A_HALF_PAGES;
	bool flipped = config->upside_down ^ config->d7_on_top;
	int left = s4544a_half_left(config, second);
	int x1 = max(damage->x1, left), x2 = min_t(int, damage->x2, left + config->columns);
	u8 dots[S4544A_MAX_WIDTH];
	int top, column, step;

	top = (second ? page - S4544A_HALF_PAGES : page) * S4544A_PAGE_LINES + config->icons_on_top;
	if (config->upside_down)
		top = config->height - S4544A_PAGE_LINES - top;

	if (damage->y2 <= top || damage->y1 >= top + S4544A_PAGE_LINES)
		return;

	column = s4544a_column(config, second, x1 - left);
	step = s4544a_column(config, second, 1) - s4544a_column(config, second, 0);

	s4544a_read_band(config, image, x1, x2, top, dots);
	for (int x = x1; x < x2; x++, column += step)
		bytes[column] = flipped ? bitrev8(dots[x]) : dots[x];
}

/* The halves of wide glass share their icon dots: either pixel lights both. */
static void s4544a_draw_icons(const struct s4544a_config *config, const struct s4544a_image *image,
			      const struct drm_rect *damage, u8 *icons)
{
	int y = config->icons_on_top ^ config->upside_down ? 0 : config->height - 1;
	int first = s4544a_half_left(config, false), second = s4544a_half_left(config, true);

	if (damage->y2 <= y || damage->y1 > y)
		return;

	for (unsigned int nth = 0; nth < config->columns; nth++) {
		unsigned int twin = config->second_mirrored ? S4544A_COLUMNS - 1 - nth : nth;
		bool dot = s4544a_is_lit(config, image, first + nth, y);

		if (config->split)
			dot |= s4544a_is_lit(config, image, second + twin, y);

		/* Display Reverse does not invert the icons. */
		icons[s4544a_column(config, false, nth)] = dot ^ image->invert;
	}
}

/* Updates @target from the pixels of @image that lie in @damage. */
void s4544a_draw(const struct s4544a_config *config, const struct s4544a_image *image,
		 const struct drm_rect *damage, struct s4544a_target *target)
{
	for (unsigned int page = 0; page < config->pages; page++)
		s4544a_draw_page(config, image, damage, page, target->pages[page]);

	if (config->has_icons)
		s4544a_draw_icons(config, image, damage, target->icons);

	target->inverted = image->invert;
}
EXPORT_SYMBOL_IF_KUNIT(s4544a_draw);
