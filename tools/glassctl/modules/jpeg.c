// SPDX-License-Identifier: GPL-2.0
/* Reads JPEG files with libjpeg, and their orientation with libexif */

#include <libexif/exif-data.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <jerror.h>
#include <jpeglib.h>

#include "modules.h"
#include "pictures/picture.h"

/* libjpeg may shrink the picture, which is fast, as long as a dot keeps this many pixels. */
#define PIXELS_PER_DOT	8

/* Each scan is a pass over the whole picture. Encoders make about ten. */
#define SCANS_MAX	100

struct jpeg {
	struct jpeg_decompress_struct info;
	struct jpeg_source_mgr source;
	struct picture *picture;
	JOCTET buffer[4096];
	int orientation;
};

static struct jpeg *to_jpeg(void *info)
{
	return info;
}

static void on_error(j_common_ptr info)
{
	struct picture *picture = to_jpeg(info)->picture;
	char message[JMSG_LENGTH_MAX];

	if (info->err->msg_code == JERR_NO_BACKING_STORE)
		die("%s is a progressive JPEG that needs more than the limit of %d MiB of memory",
		    picture->name, PROGRESSIVE_MAX_MIB);
	info->err->format_message(info, message);
	die("cannot read %s: %s", picture->name, message);
}

/* Cameras often leave stray bytes between the parts of a file. Only lost pixels matter. */
static void on_warning(j_common_ptr info, int level)
{
	int code = info->err->msg_code;

	if (code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE || code == JWRN_MUST_RESYNC)
		picture_damaged(to_jpeg(info)->picture, "some of its pixels cannot be decoded");
}

static void on_progress(j_common_ptr info)
{
	if (to_jpeg(info)->info.input_scan_number > SCANS_MAX)
		picture_damaged(to_jpeg(info)->picture, "it has too many scans");
}

static void do_nothing(j_decompress_ptr info)
{
}

static boolean fill_buffer(j_decompress_ptr info)
{
	struct jpeg *jpeg = to_jpeg(info);

	jpeg->source.next_input_byte = jpeg->buffer;
	jpeg->source.bytes_in_buffer = picture_read(jpeg->picture, jpeg->buffer,
						    sizeof(jpeg->buffer));
	if (!jpeg->source.bytes_in_buffer)
		picture_damaged(jpeg->picture, "it ends too soon");
	return TRUE;
}

static uint8_t get_byte(j_decompress_ptr info)
{
	if (!info->src->bytes_in_buffer)
		fill_buffer(info);
	info->src->bytes_in_buffer--;
	return *info->src->next_input_byte++;
}

static void skip_bytes(j_decompress_ptr info, long count)
{
	while (count-- > 0)
		get_byte(info);
}

/* jpeg_save_markers() would keep every APP1 marker, however many there are. */
static boolean read_exif(j_decompress_ptr info)
{
	static uint8_t bytes[UINT16_MAX];
	int size = get_byte(info) << 8;
	ExifEntry *entry;
	ExifData *exif;

	size += get_byte(info) - 2;
	for (int i = 0; i < size; i++)
		bytes[i] = get_byte(info);
	if (size < 6 || memcmp(bytes, "Exif\0", 6) || to_jpeg(info)->orientation)
		return TRUE;

	exif = exif_data_new_from_data(bytes, size);
	if (!exif)
		return TRUE;
	entry = exif_content_get_entry(exif->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION);
	if (entry && entry->format == EXIF_FORMAT_SHORT && entry->size >= 2)
		to_jpeg(info)->orientation = exif_get_short(entry->data,
							    exif_data_get_byte_order(exif));
	exif_data_unref(exif);
	return TRUE;
}

/* Exif's values 1 to 8 say where the first row and the first column belong. */
static void orient(struct scaler *scaler, int value)
{
	scaler->transposed = value >= 5 && value <= 8;
	scaler->x.reversed = value == 2 || value == 3 || value == 7 || value == 8;
	scaler->y.reversed = value == 3 || value == 4 || value == 6 || value == 7;
}

static void read_rows(j_decompress_ptr info, struct scaler *scaler)
{
	uint8_t *samples = zalloc(info->output_width * info->output_components);
	uint8_t *row = zalloc(2 * info->output_width);

	for (int y = 0; y < info->output_height; y++) {
		jpeg_read_scanlines(info, &samples, 1);
		for (int x = 0; x < info->output_width; x++) {
			const uint8_t *s = samples + x * info->output_components;

			/* CMYK is stored inverted, as Adobe's programs write it. */
			if (info->out_color_space == JCS_CMYK)
				row[2 * x] = luma(s[0], s[1], s[2]) * s[3] / FULL;
			else
				row[2 * x] = *s;
			row[2 * x + 1] = FULL;
		}
		scaler_add(scaler, y, 0, 1, row);
	}
	free(row);
	free(samples);
}

static void read_jpeg(struct picture *picture)
{
	struct jpeg_progress_mgr progress = { .progress_monitor = on_progress };
	struct scaler *scaler = &picture->scaler;
	struct jpeg_error_mgr errors;
	struct jpeg jpeg = {
		.info.err = jpeg_std_error(&errors),
		.picture = picture,
		.source = {
			.init_source = do_nothing,
			.fill_input_buffer = fill_buffer,
			.skip_input_data = skip_bytes,
			.resync_to_restart = jpeg_resync_to_restart,
			.term_source = do_nothing,
		},
	};
	j_decompress_ptr info = &jpeg.info;

	errors.error_exit = on_error;
	errors.emit_message = on_warning;
	jpeg_create_decompress(info);
	info->src = &jpeg.source;
	info->progress = &progress;
	info->mem->max_memory_to_use = PROGRESSIVE_MAX_MIB << 20;
	jpeg_set_marker_processor(info, JPEG_APP0 + 1, read_exif);
	jpeg_read_header(info, TRUE);

	orient(scaler, jpeg.orientation);
	picture_begin(picture, info->image_width, info->image_height);

	if (info->out_color_space != JCS_CMYK)
		info->out_color_space = JCS_GRAYSCALE;
	while (info->scale_denom < DCTSIZE &&
	       scaler->x.source >= 2 * info->scale_denom * PIXELS_PER_DOT * scaler->x.scaled)
		info->scale_denom *= 2;
	jpeg_start_decompress(info);
	scaler->x.source = info->output_width;
	scaler->y.source = info->output_height;

	read_rows(info, scaler);
	jpeg_destroy_decompress(info);
}

MODULE(picture_module) = { .read = read_jpeg };
