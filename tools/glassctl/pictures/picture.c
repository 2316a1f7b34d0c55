// SPDX-License-Identifier: GPL-2.0
/* What the readers of all formats share: the file, the limits and the frames */

#include "picture.h"

/* Returns less than @size only at the end of the file. */
size_t picture_read(struct picture *picture, void *buffer, size_t size)
{
	uint8_t *bytes = buffer;
	size_t got = 0;

	for (; got < size && picture->bytes_read + got < sizeof(picture->magic); got++)
		bytes[got] = picture->magic[picture->bytes_read + got];
	got += fread_unlocked(bytes + got, 1, size - got, picture->file);

	if (got < size && ferror(picture->file))
		die_errno("read", picture->name);
	picture->bytes_read += got;
	if (picture->bytes_read > PICTURE_MAX_MIB << 20)
		die("%s is larger than the limit of %d MiB", picture->name, PICTURE_MAX_MIB);
	return got;
}

void picture_need(struct picture *picture, void *buffer, size_t size)
{
	if (picture_read(picture, buffer, size) < size)
		picture_damaged(picture, "it ends too soon");
}

void picture_damaged(const struct picture *picture, const char *why)
{
	die("%s is damaged: %s", picture->name, why);
}

void picture_check_size(const struct picture *picture, unsigned long width, unsigned long height)
{
	if (!width || !height)
		picture_damaged(picture, "it has no pixels");
	if (width > PICTURE_MAX_SIDE || height > PICTURE_MAX_SIDE ||
	    width * height > PICTURE_MAX_MEGAPIXELS * 1000000UL)
		die("%s has %lux%lu pixels; the limit is %d a side and %d million in all",
		    picture->name, width, height, PICTURE_MAX_SIDE, PICTURE_MAX_MEGAPIXELS);
}

/* Only a picture of exactly the glass's size is taken to include the icon row. */
void picture_begin(struct picture *picture, unsigned long width, unsigned long height)
{
	const struct display *display = picture->display;
	bool transposed = picture->scaler.transposed;
	int columns = display->width, rows = display->height;

	picture_check_size(picture, width, height);
	if (width != (transposed ? rows : columns) || height != (transposed ? columns : rows))
		rows = text_height(display);
	scaler_begin(&picture->scaler, width, height, transposed ? rows : columns,
		     transposed ? columns : rows);
}

void picture_end_frame(struct picture *picture, int delay_ms)
{
	picture->frames = grow(picture->frames, picture->num_frames, sizeof(*picture->frames));
	picture->frames[picture->num_frames++] =
		(struct frame){ scaler_finish(&picture->scaler), delay_ms };
}
