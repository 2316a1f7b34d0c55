// SPDX-License-Identifier: GPL-2.0
/*
 * From a framebuffer's pixels to the bytes of the S-4544A's RAM
 *
 * The chip can reverse its columns, but neither its rows nor one half of wide
 * glass. All mirroring is therefore done here, in the one pass over the pixels.
 */

#include <kunit/visibility.h>
#include <linux/bitrev.h>
#include <linux/bits.h>
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/unaligned.h>

#include <drm/drm_fourcc.h>
#include <drm/drm_rect.h>

#include "draw.h"

#define S4544A_TILE		8
#define S4544A_HALF_PAGES	(S4544A_SHOWN_PAGES / 2)

/* Bayer's matrix, as the least brightness that lights each dot of a tile */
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

/* BT.601 luma, (77 R + 150 G + 29 B) / 256, with red and blue in one multiplication */
static u8 s4544a_brightness(const u8 *pixel)
{
	u32 xrgb = get_unaligned_le32(pixel);

	return ((xrgb & 0xff00ff) * (29 << 16 | 77) + (xrgb & 0xff00) * (150 << 8)) >> 24;
}

/* @count dots from (@x, @y) downwards, the first in bit 0 */
static __always_inline u8 s4544a_read_dots(const struct s4544a_source *source,
					   unsigned int x, unsigned int y, unsigned int count)
{
	const u8 *row = source->pixels + (y + count) * source->pitch;
	unsigned int at = source->left + x;
	unsigned int dots = 0;

	/* From the bottom up, so that each dot is one shift. */
	if (source->format == DRM_FORMAT_R1) {
		while (count--) {
			row -= source->pitch;
			dots = dots << 1 | (row[at / 8] >> (7 - at % 8) & 1);
		}
	} else if (source->dither) {
		while (count--) {
			u8 least = s4544a_dither[(y + count) % S4544A_TILE][x % S4544A_TILE];

			row -= source->pitch;
			dots = dots << 1 | (s4544a_brightness(row + 4 * at) >= least);
		}
	} else {
		while (count--) {
			row -= source->pitch;
			dots = dots << 1 | s4544a_brightness(row + 4 * at) >> 7;
		}
	}

	return dots;
}

/* Where the left edge of a half is in the framebuffer. Narrow glass has only a first half. */
static int s4544a_half_left(const struct s4544a_panel *panel, bool second)
{
	if (panel->split && (second ^ panel->halves_swapped ^ panel->upside_down))
		return S4544A_COLUMNS;

	return 0;
}

static bool s4544a_runs_leftwards(const struct s4544a_panel *panel, bool second)
{
	return panel->mirrored ^ panel->upside_down ^ (second && panel->second_mirrored);
}

/* The chip's column for a half's @nth dot from the left */
static unsigned int s4544a_column(const struct s4544a_panel *panel, bool second, unsigned int nth)
{
	if (s4544a_runs_leftwards(panel, second))
		nth = panel->columns - 1 - nth;

	return panel->column_offset + nth;
}

/* @source is a copy, or each byte that is stored would have it read anew. */
static void s4544a_draw_page(const struct s4544a_panel *panel, u8 *bytes, unsigned int page,
			     struct s4544a_source source, const struct drm_rect *damage)
{
	bool second = panel->split && page >= S4544A_HALF_PAGES;
	bool flipped = panel->upside_down ^ panel->d7_on_top;
	int left = s4544a_half_left(panel, second);
	int from = max(damage->x1, left);
	int to = min_t(int, damage->x2, left + panel->columns);
	int top, column, step;

	top = (second ? page - S4544A_HALF_PAGES : page) * S4544A_PAGE_LINES + panel->icons_on_top;
	if (panel->upside_down)
		top = panel->height - S4544A_PAGE_LINES - top;

	if (damage->y2 <= top || damage->y1 >= top + S4544A_PAGE_LINES)
		return;

	column = s4544a_column(panel, second, from - left);
	step = s4544a_runs_leftwards(panel, second) ? -1 : 1;

	for (int x = from; x < to; x++, column += step) {
		u8 dots = s4544a_read_dots(&source, x, top, S4544A_PAGE_LINES);

		bytes[column] = flipped ? bitrev8(dots) : dots;
	}
}

/* The halves of wide glass share their icon dots, which are bright if either pixel is. */
static void s4544a_draw_icons(const struct s4544a_panel *panel, struct s4544a_picture *picture,
			      const struct s4544a_source *source, const struct drm_rect *damage)
{
	int y = panel->icons_on_top ^ panel->upside_down ? 0 : panel->height - 1;
	int left = s4544a_half_left(panel, false);

	if (damage->y2 <= y || damage->y1 > y)
		return;

	for (unsigned int nth = 0; nth < panel->columns; nth++) {
		u8 dot = s4544a_read_dots(source, left + nth, y, 1);

		if (panel->split) {
			unsigned int twin = panel->second_mirrored ? S4544A_COLUMNS - 1 - nth : nth;

			dot |= s4544a_read_dots(source, s4544a_half_left(panel, true) + twin, y, 1);
		}

		picture->icons[s4544a_column(panel, false, nth)] = dot ^ picture->inverted;
	}
}

/**
 * s4544a_draw() - bring a picture up to date
 * @panel: the glass
 * @picture: what it should show
 * @source: pixels for all of the glass
 * @damage: those that may have changed, in the glass's coordinates
 */
void s4544a_draw(const struct s4544a_panel *panel, struct s4544a_picture *picture,
		 const struct s4544a_source *source, const struct drm_rect *damage)
{
	for (unsigned int page = 0; page < panel->pages; page++)
		s4544a_draw_page(panel, picture->page[page], page, *source, damage);

	if (panel->has_icons)
		s4544a_draw_icons(panel, picture, source, damage);
}
EXPORT_SYMBOL_IF_KUNIT(s4544a_draw);

void s4544a_invert(const struct s4544a_panel *panel, struct s4544a_picture *picture,
		   bool inverted)
{
	if (panel->has_icons)
		for (unsigned int i = 0; i < panel->columns; i++)
			picture->icons[panel->column_offset + i] ^= picture->inverted ^ inverted;

	picture->inverted = inverted;
}
EXPORT_SYMBOL_IF_KUNIT(s4544a_invert);
