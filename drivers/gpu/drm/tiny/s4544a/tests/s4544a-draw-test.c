// SPDX-License-Identifier: GPL-2.0
/* Tests of how pixels become bytes of the S-4544A's RAM */

#include <kunit/test.h>
#include <linux/bitops.h>
#include <linux/module.h>
#include <linux/string.h>

#include <drm/drm_rect.h>

#include "internal.h"

#define ICONS	S4544A_SHOWN_PAGES

/* The rest follows from the size; see config_for(). */
#define GLASS(w, h, ...)	{ .width = (w), .height = (h), __VA_ARGS__ }

struct canvas {
	struct s4544a_image image;
	struct s4544a_target target;
};

static const struct s4544a_config plain = GLASS(128, 33);

static int canvas_init(struct kunit *test)
{
	test->priv = kunit_kzalloc(test, sizeof(struct canvas), GFP_KERNEL);

	return test->priv ? 0 : -ENOMEM;
}

static void fill(struct canvas *canvas, u8 gray)
{
	memset(canvas->image.gray, gray, sizeof(canvas->image.gray));
}

static struct s4544a_config config_for(const struct s4544a_config *glass)
{
	struct s4544a_config config = *glass;

	config.split = config.width > 128;
	config.columns = config.split ? 128 : config.width;
	config.pages = config.split ? 4 : config.height / 8;
	config.has_icons = config.height % 8;

	return config;
}

static void draw(struct canvas *canvas, const struct s4544a_config *glass, struct drm_rect damage)
{
	struct s4544a_config config = config_for(glass);

	s4544a_draw(&config, &canvas->image, &damage, &canvas->target);
}

static void draw_all(struct canvas *canvas, const struct s4544a_config *glass)
{
	draw(canvas, glass, DRM_RECT_INIT(0, 0, glass->width, glass->height));
}

static int lit_dots(const struct s4544a_target *target)
{
	return memweight(target->pages, sizeof(target->pages)) +
	       memweight(target->icons, sizeof(target->icons));
}

static const struct place_case {
	const char *name;
	struct s4544a_config config;
	int x, y;
	int page, column;
	u8 byte;
} place_cases[] = {
	{ "first dot", GLASS(128, 33), 0, 0, 0, 0, 0x01 },
	{ "last dot", GLASS(128, 33), 127, 31, 3, 127, 0x80 },
	{ "icon below", GLASS(128, 33), 5, 32, ICONS, 5, 1 },
	{ "icon below 16 rows", GLASS(128, 17), 5, 16, ICONS, 5, 1 },
	{ "icon above", GLASS(128, 33, .icons_on_top = true), 5, 0, ICONS, 5, 1 },
	{ "under the icons", GLASS(128, 33, .icons_on_top = true), 5, 8, 0, 5, 0x80 },
	{ "no icons", GLASS(128, 32), 5, 31, 3, 5, 0x80 },
	{ "offset", GLASS(100, 33, .column_offset = 7), 2, 9, 1, 9, 0x02 },
	{ "mirrored", GLASS(128, 33, .mirrored = true), 2, 9, 1, 125, 0x02 },
	{ "mirrored, offset", GLASS(100, 33, .column_offset = 7, .mirrored = true),
	  2, 9, 1, 104, 0x02 },
	{ "upside down", GLASS(128, 33, .upside_down = true), 2, 1, 3, 125, 0x80 },
	{ "upside-down icon", GLASS(128, 33, .upside_down = true), 2, 0, ICONS, 125, 1 },
	{ "upside down, icons above", GLASS(128, 17, .upside_down = true, .icons_on_top = true),
	  2, 0, 1, 125, 0x80 },
	{ "upside down, mirrored", GLASS(128, 32, .upside_down = true, .mirrored = true),
	  2, 31, 0, 2, 0x01 },
	{ "D7 on top", GLASS(128, 33, .d7_on_top = true), 2, 9, 1, 2, 0x40 },
	{ "left half", GLASS(256, 17), 127, 9, 1, 127, 0x02 },
	{ "right half", GLASS(256, 17), 130, 9, 3, 2, 0x02 },
	{ "wide glass's last dot", GLASS(256, 17, .icons_on_top = true), 255, 16, 3, 127, 0x80 },
	{ "right half's icon", GLASS(256, 17), 130, 16, ICONS, 2, 1 },
	{ "swapped", GLASS(256, 17, .halves_swapped = true), 2, 0, 2, 2, 0x01 },
	{ "second mirrored", GLASS(256, 17, .second_mirrored = true), 130, 0, 2, 125, 0x01 },
	{ "its icon", GLASS(256, 17, .second_mirrored = true), 130, 16, ICONS, 125, 1 },
	{ "first not mirrored", GLASS(256, 17, .second_mirrored = true), 2, 0, 0, 2, 0x01 },
	{ "wide, upside down", GLASS(256, 16, .upside_down = true), 2, 0, 3, 125, 0x80 },
};

KUNIT_ARRAY_PARAM_DESC(place, place_cases, name);

static void a_pixel_lights_its_dot(struct kunit *test)
{
	const struct place_case *c = test->param_value;
	struct canvas *canvas = test->priv;
	struct s4544a_target *target = &canvas->target;
	const u8 *bytes = c->page == ICONS ? target->icons : target->pages[c->page];

	canvas->image.gray[c->y * c->config.width + c->x] = 255;
	for (int dither = 0; dither < 2; dither++) {
		canvas->image.dither = dither;
		memset(target, 0, sizeof(*target));
		draw(canvas, &c->config, DRM_RECT_INIT(c->x, c->y, 1, 1));
		KUNIT_EXPECT_EQ(test, bytes[c->column], c->byte);

		draw_all(canvas, &c->config);
		KUNIT_EXPECT_EQ(test, lit_dots(target), 1);
	}
}

static void half_brightness_is_the_threshold(struct kunit *test)
{
	struct canvas *canvas = test->priv;

	fill(canvas, 127);
	draw_all(canvas, &plain);
	KUNIT_EXPECT_EQ(test, lit_dots(&canvas->target), 0);
	fill(canvas, 128);
	draw_all(canvas, &plain);
	KUNIT_EXPECT_EQ(test, lit_dots(&canvas->target), 128 * 33);
}

static void dither_keeps_the_mean(struct kunit *test)
{
	static const struct s4544a_config tile = GLASS(8, 16);
	struct canvas *canvas = test->priv;

	canvas->image.dither = true;
	for (int grey = 0; grey < 256; grey++) {
		fill(canvas, grey);
		draw_all(canvas, &tile);
		KUNIT_ASSERT_EQ(test, lit_dots(&canvas->target), 2 * DIV_ROUND_CLOSEST(grey, 4));
	}
}

static void half_grey_is_a_chequerboard(struct kunit *test)
{
	struct canvas *canvas = test->priv;

	canvas->image.dither = true;
	fill(canvas, 128);
	draw_all(canvas, &plain);
	for (int x = 0; x < 128; x++)
		KUNIT_ASSERT_EQ(test, canvas->target.pages[1][x], x % 2 ? 0xaa : 0x55);
}

static void r1_begins_with_bit_7(struct kunit *test)
{
	static const u8 rows[3][3] = { { 0xff, 0xff }, { 0x10, 0x80 }, { 0x01, 0x40 } };
	static const u8 expected[2][8] = { { 255, 0, 0, 0, 0, 255 }, { 0, 0, 0, 0, 255 } };
	u8 gray[2][8] = { };

	s4544a_r1_to_gray8(gray[0], 8, rows[0], 3, &DRM_RECT_INIT(3, 1, 6, 2));
	KUNIT_EXPECT_MEMEQ(test, gray, expected, sizeof(gray));
}

static void only_damaged_bytes_are_read(struct kunit *test)
{
	struct canvas *canvas = test->priv;

	fill(canvas, 255);
	draw(canvas, &plain, DRM_RECT_INIT(10, 8, 3, 8));
	draw(canvas, &plain, DRM_RECT_INIT(20, 24, 2, 8));
	KUNIT_EXPECT_EQ(test, lit_dots(&canvas->target), (3 + 2) * 8);
}

static void inversion_covers_the_icons(struct kunit *test)
{
	static const struct s4544a_config glass = GLASS(100, 33, .column_offset = 7);
	struct canvas *canvas = test->priv;

	canvas->image.gray[32 * 100] = 255;
	canvas->image.invert = true;
	draw_all(canvas, &glass);
	KUNIT_EXPECT_TRUE(test, canvas->target.inverted);
	KUNIT_EXPECT_EQ(test, canvas->target.icons[7], 0);
	KUNIT_EXPECT_EQ(test, lit_dots(&canvas->target), 99);
}

static struct kunit_case s4544a_draw_cases[] = {
	KUNIT_CASE_PARAM(a_pixel_lights_its_dot, place_gen_params),
	KUNIT_CASE(half_brightness_is_the_threshold),
	KUNIT_CASE(dither_keeps_the_mean),
	KUNIT_CASE(half_grey_is_a_chequerboard),
	KUNIT_CASE(r1_begins_with_bit_7),
	KUNIT_CASE(only_damaged_bytes_are_read),
	KUNIT_CASE(inversion_covers_the_icons),
	{ }
};

static struct kunit_suite s4544a_draw_suite = {
	.name = "s4544a-draw",
	.init = canvas_init,
	.test_cases = s4544a_draw_cases,
};

kunit_test_suite(s4544a_draw_suite);

MODULE_IMPORT_NS("EXPORTED_FOR_KUNIT_TESTING");
MODULE_DESCRIPTION("KUnit tests of the S-4544A's pixel conversion");
MODULE_LICENSE("GPL");
