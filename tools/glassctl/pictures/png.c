// SPDX-License-Identifier: GPL-2.0
/* Reads PNG files */

#include <png.h>

#include "picture.h"

static void on_error(png_structp png, png_const_charp message)
{
	picture_damaged(png_get_error_ptr(png), message);
}

/* These are about things that the glass cannot show anyway, such as colour profiles. */
static void on_warning(png_structp png, png_const_charp message)
{
}

static void on_read(png_structp png, png_bytep data, size_t size)
{
	picture_need(png_get_io_ptr(png), data, size);
}

/* Each pass of an interlaced file is a thinned-out picture, and the scaler takes it as such. */
static void read_pass(png_structp png, struct scaler *scaler, uint8_t *row, int x, int x_step,
		      int y, int y_step)
{
	for (; x < scaler->x.source && y < scaler->y.source; y += y_step) {
		png_read_row(png, row, NULL);
		scaler_add(scaler, y, x, x_step, row);
	}
}

void read_png(struct picture *picture)
{
	png_structp png;
	png_infop info;
	uint8_t *row;

	png = png_create_read_struct(PNG_LIBPNG_VER_STRING, picture, on_error, on_warning);
	info = png_create_info_struct(png);
	if (!info)
		die("libpng cannot start");

	png_set_read_fn(png, picture, on_read);
	/* Our own limit has the better message. */
	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	/* Skip all but the pixels and their transparency: compressed text can be huge. */
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);

	png_read_info(png, info);
	picture_begin(picture, png_get_image_width(png, info), png_get_image_height(png, info));

	png_set_expand(png);
	png_set_scale_16(png);
	png_set_rgb_to_gray_fixed(png, PNG_ERROR_ACTION_NONE, LUMA_RED * 100, LUMA_GREEN * 100);
	png_set_add_alpha(png, FULL, PNG_FILLER_AFTER);
	png_read_update_info(png, info);

	row = zalloc(png_get_rowbytes(png, info));
	if (png_get_interlace_type(png, info) == PNG_INTERLACE_NONE)
		read_pass(png, &picture->scaler, row, 0, 1, 0, 1);
	else
		for (int i = 0; i < PNG_INTERLACE_ADAM7_PASSES; i++)
			read_pass(png, &picture->scaler, row,
				  PNG_PASS_START_COL(i), PNG_PASS_COL_OFFSET(i),
				  PNG_PASS_START_ROW(i), PNG_PASS_ROW_OFFSET(i));
	png_read_end(png, NULL);
	png_destroy_read_struct(&png, &info, NULL);
}
