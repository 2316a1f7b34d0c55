// SPDX-License-Identifier: GPL-2.0
/* glassctl image */

#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "picture.h"

/* Returns less than @size only at the end of the file. */
size_t picture_read(struct picture *picture, void *buffer, size_t size)
{
	size_t got = fread_unlocked(buffer, 1, size, picture->file);

	if (got < size && ferror(picture->file))
		die_errno("read", picture->name);
	picture->bytes_read += got;
	if (picture->bytes_read > PICTURE_MAX_MIB << 20)
		die("%s is larger than the limit of %d MiB", picture->name, PICTURE_MAX_MIB);
	return got;
}

void picture_damaged(const struct picture *picture, const char *why)
{
	die("%s is damaged: %s", picture->name, why);
}

/* Only a picture of exactly the glass's size is taken to include the icon row. */
void picture_begin(struct picture *picture, unsigned long width, unsigned long height)
{
	const struct display *display = picture->display;
	bool exact = width == display->width && height == display->height;

	if (!width || !height)
		picture_damaged(picture, "it has no pixels");
	if (width > PICTURE_MAX_SIDE || height > PICTURE_MAX_SIDE ||
	    width * height > PICTURE_MAX_MEGAPIXELS * 1000000UL)
		die("%s has %lux%lu pixels; the limit is %d a side and %d million in all",
		    picture->name, width, height, PICTURE_MAX_SIDE, PICTURE_MAX_MEGAPIXELS);

	scaler_begin(&picture->scaler, width, height, display->width,
		     display->height - (!exact && display->icon_row >= 0));
}

static const char *foreign_format(const char *magic)
{
	static const char *const formats[][2] = {
		{ "\xff\xd8", "JPEG" }, { "GI", "GIF" }, { "BM", "BMP" }, { "RI", "WebP" },
		{ "II", "TIFF" }, { "MM", "TIFF" },
	};

	for (int i = 0; i < ARRAY_SIZE(formats); i++)
		if (!strcmp(magic, formats[i][0]))
			return formats[i][1];
	return NULL;
}

static void read_picture(struct picture *picture)
{
	char magic[3] = {};

	if (!picture_read(picture, magic, 2))
		die("%s is empty", picture->name);

	if (!strcmp(magic, "\x89P"))
		read_png(picture);
	else if (magic[0] == 'P' && magic[1] >= '1' && magic[1] <= '6')
		read_pnm(picture, magic[1]);
	else if (foreign_format(magic))
		die("%s seems to be a %s file; convert it to PNG", picture->name,
		    foreign_format(magic));
	else
		die("%s is not a PNG, PBM, PGM or PPM file", picture->name);
}

int cmd_image(const struct request *request)
{
	const char *path = request->operands.name[0];
	bool piped = !strcmp(path, "-");
	struct picture picture = {
		.name = piped ? "standard input" : path,
		.file = piped ? stdin : fopen(path, "rb"),
		.display = request->display,
		.scaler.crop = request->option[OPT_CROP],
		.scaler.invert = request->option[OPT_INVERT],
	};
	struct bitmap whole, area;

	if (!picture.file)
		die_errno("open", path);
	read_picture(&picture);

	whole = framebuffer_read(picture.display);
	area = bitmap_without_icons(picture.display, &whole);
	scaler_finish(&picture.scaler, picture.scaler.y.glass == whole.height ? &whole : &area,
		      !request->option[OPT_NO_DITHER]);
	framebuffer_write(picture.display, &whole);
	return EXIT_SUCCESS;
}
