// SPDX-License-Identifier: GPL-2.0
/* Tests of how pixels become bytes of the S-4544A's RAM */

#include <kunit/test.h>
#include <linux/bitops.h>
#include <linux/module.h>
#include <linux/string.h>

#include <drm/drm_fourcc.h>
#include <drm/drm_rect.h>

#include "draw.h"

#define WIDTH	256
#define HEIGHT	33
#define WHITE	0xffffff
#define ICONS	S4544A_SHOWN_PAGES

/* The rest follows from the size; see panel_for(). */
#define GLASS(w, h, ...)	{ .width = (w), .height = (h), __VA_ARGS__ }

struct canvas {
	__le32 pixels[HEIGHT][WIDTH];
	struct s4544a_source source;
	struct s4544a_picture picture;
};

static const struct s4544a_panel plain = GLASS(128, 33);

static int canvas_init(struct kunit *test)
{
	struct canvas *canvas = kunit_kzalloc(test, sizeof(*canvas), GFP_KERNEL);

	if (!canvas)
		return -ENOMEM;

	canvas->source.pixels = (const u8 *)canvas->pixels;
	canvas->source.pitch = sizeof(canvas->pixels[0]);
	canvas->source.format = DRM_FORMAT_XRGB8888;
	test->priv = canvas;

	return 0;
}

static void fill(struct canvas *canvas, u32 xrgb)
{
	for (int y = 0; y < HEIGHT; y++)
		for (int x = 0; x < WIDTH; x++)
			canvas->pixels[y][x] = cpu_to_le32(xrgb);
}

static struct s4544a_panel panel_for(const struct s4544a_panel *glass)
{
	struct s4544a_panel panel = *glass;

	panel.split = panel.width > 128;
	panel.columns = panel.split ? 128 : panel.width;
	panel.pages = panel.split ? 4 : panel.height / 8;
	panel.has_icons = panel.height % 8;

	return panel;
}

static void draw(struct canvas *canvas, const struct s4544a_panel *glass, struct drm_rect damage)
{
	struct s4544a_panel panel = panel_for(glass);

	s4544a_draw(&panel, &canvas->picture, &canvas->source, &damage);
}

static void draw_all(struct canvas *canvas, const struct s4544a_panel *glass)
{
	draw(canvas, glass, DRM_RECT_INIT(0, 0, glass->width, glass->height));
}

static int lit_dots(const struct s4544a_picture *picture)
{
	return memweight(picture->page, sizeof(picture->page)) +
	       memweight(picture->icons, sizeof(picture->icons));
}

static const struct place_case {
	const char *name;
	struct s4544a_panel panel;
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
	struct s4544a_picture *picture = &canvas->picture;
	const u8 *bytes = c->page == ICONS ? picture->icons : picture->page[c->page];

	canvas->pixels[c->y][c->x] = cpu_to_le32(WHITE);
	draw(canvas, &c->panel, DRM_RECT_INIT(c->x, c->y, 1, 1));
	KUNIT_EXPECT_EQ(test, bytes[c->column], c->byte);

	draw_all(canvas, &c->panel);
	KUNIT_EXPECT_EQ(test, lit_dots(picture), 1);
}

static const struct colour_case {
	const char *name;
	u32 xrgb;
	bool lit;
} colour_cases[] = {
	{ "just under half", 0x7f7f7f, false },
	{ "half", 0x808080, true },
	{ "the console's grey", 0xaaaaaa, true },
	{ "red", 0xff0000, false },
	{ "green", 0x00ff00, true },
	{ "blue", 0x0000ff, false },
	{ "orange", 0xff6000, true },
	{ "azure", 0x0060ff, false },
	{ "the unused byte", 0xff000000, false },
};

KUNIT_ARRAY_PARAM_DESC(colour, colour_cases, name);

static void brightness_is_thresholded(struct kunit *test)
{
	const struct colour_case *c = test->param_value;
	struct canvas *canvas = test->priv;

	fill(canvas, c->xrgb);
	draw_all(canvas, &plain);
	KUNIT_EXPECT_EQ(test, lit_dots(&canvas->picture), c->lit ? 128 * 33 : 0);
}

static void dither_keeps_the_mean(struct kunit *test)
{
	static const struct s4544a_panel tile = GLASS(8, 16);
	struct canvas *canvas = test->priv;

	canvas->source.dither = true;
	for (int grey = 0; grey < 256; grey++) {
		for (int i = 0; i < 8 * 16; i++)
			canvas->pixels[i / 8][i % 8] = cpu_to_le32(grey * 0x010101);
		draw_all(canvas, &tile);
		KUNIT_ASSERT_EQ(test, lit_dots(&canvas->picture), 2 * DIV_ROUND_CLOSEST(grey, 4));
	}
}

static void half_grey_is_a_chequerboard(struct kunit *test)
{
	struct canvas *canvas = test->priv;

	canvas->source.dither = true;
	fill(canvas, 0x808080);
	draw_all(canvas, &plain);
	for (int x = 0; x < 128; x++)
		KUNIT_ASSERT_EQ(test, canvas->picture.page[1][x], x % 2 ? 0xaa : 0x55);
}

static void r1_begins_with_bit_7(struct kunit *test)
{
	static const u8 rows[HEIGHT][17] = { [1] = { 0x80, 0x01 }, [32] = { 0x10 } };
	struct canvas *canvas = test->priv;

	canvas->source = (struct s4544a_source){ rows[0], sizeof(rows[0]), 0, DRM_FORMAT_R1 };
	draw_all(canvas, &plain);
	KUNIT_EXPECT_EQ(test, canvas->picture.page[0][0], 0x02);
	KUNIT_EXPECT_EQ(test, canvas->picture.page[0][15], 0x02);
	KUNIT_EXPECT_EQ(test, canvas->picture.icons[3], 1);
	KUNIT_EXPECT_EQ(test, lit_dots(&canvas->picture), 3);

	canvas->source.left = 3;
	draw_all(canvas, &plain);
	KUNIT_EXPECT_EQ(test, canvas->picture.page[0][12], 0x02);
	KUNIT_EXPECT_EQ(test, canvas->picture.icons[0], 1);
	KUNIT_EXPECT_EQ(test, lit_dots(&canvas->picture), 2);
}

static void only_damaged_bytes_are_read(struct kunit *test)
{
	struct canvas *canvas = test->priv;

	fill(canvas, WHITE);
	draw(canvas, &plain, DRM_RECT_INIT(10, 8, 3, 8));
	KUNIT_EXPECT_EQ(test, lit_dots(&canvas->picture), 3 * 8);
}

static void inversion_covers_the_icons(struct kunit *test)
{
	static const struct s4544a_panel glass = GLASS(100, 33, .column_offset = 7);
	struct s4544a_panel narrow = panel_for(&glass);
	struct canvas *canvas = test->priv;

	canvas->pixels[32][0] = cpu_to_le32(WHITE);
	draw_all(canvas, &narrow);

	/* The second time changes nothing, and nor does drawing again. */
	for (int i = 0; i < 2; i++) {
		s4544a_invert(&narrow, &canvas->picture, true);
		KUNIT_EXPECT_EQ(test, canvas->picture.icons[7], 0);
		KUNIT_EXPECT_EQ(test, lit_dots(&canvas->picture), 99);
		draw_all(canvas, &narrow);
	}

	s4544a_invert(&narrow, &canvas->picture, false);
	KUNIT_EXPECT_EQ(test, canvas->picture.icons[7], 1);
	KUNIT_EXPECT_EQ(test, lit_dots(&canvas->picture), 1);
}

static struct kunit_case s4544a_draw_cases[] = {
	KUNIT_CASE_PARAM(a_pixel_lights_its_dot, place_gen_params),
	KUNIT_CASE_PARAM(brightness_is_thresholded, colour_gen_params),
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
