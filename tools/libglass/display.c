// SPDX-License-Identifier: GPL-2.0
/* Finds the displays, and what each has, in sysfs */

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "display.h"
#include "files.h"
#include "tree.h"

const struct chip chips[NUM_CHIPS] = {
	{ S4562A, CHARACTER, "s4562a", "S-4562A", "sii,s4562a", "s4562a", "sii" },
	{ MSM9000B, CHARACTER, "msm9000b", "MSM9000B", "oki,msm9000b", "msm9000b", "oki" },
	{ S4544A, GRAPHIC, "s4544a", "S-4544A", "sii,s4544a", "s4544a", "sii" },
	{ BU97520, SEGMENT, "bu97520", "BU97520", "rohm,bu97520", "bu9xxx", "rohm" },
	{ BU91530, SEGMENT, "bu91530", "BU91530", "rohm,bu91530", "bu9xxx", "rohm" },
	{ LC75823, SEGMENT, "lc75823", "LC75823", "sanyo,lc75823", "bu9xxx", "sanyo" },
	{ LC75824, SEGMENT, "lc75824", "LC75824", "sanyo,lc75824", "bu9xxx", "sanyo" },
	{ LC75853, SEGMENT, "lc75853", "LC75853", "sanyo,lc75853", "bu9xxx", "sanyo" },
	{ LC75854, SEGMENT, "lc75854", "LC75854", "sanyo,lc75854", "bu9xxx", "sanyo" },
	{ LC75883, SEGMENT, "lc75883", "LC75883", "sanyo,lc75883", "bu9xxx", "sanyo" },
};

const struct chip *chip_of_node(const char *node)
{
	for (int i = 0; i < NUM_CHIPS; i++)
		if (tree_compatible(node, chips[i].compatible))
			return &chips[i];
	return NULL;
}

const char *kind_name(enum kind kind)
{
	return kind == CHARACTER ? "character" : kind == GRAPHIC ? "graphic" : "segment";
}

static void describe_character(struct display *display)
{
	struct names ttys = find_paths("%s/tty/tty*", display->dir);

	if (ttys.count)
		display->terminal = format(ROOT "/dev/%s", base_name(ttys.name[0]));
	/* Only one display can have /dev/lcd. */
	display->has_charlcd = !ttys.count || attr_exists(display->dir, "charlcd");
	display->node = display->has_charlcd ? ROOT "/dev/lcd" : display->terminal;
	display->width = attr_int(display->dir, "columns", 0);
	display->height = attr_int(display->dir, "rows", 0);
	display->num_icons = attr_int(display->dir, "num_icons", 0);
}

static void describe_graphic(struct display *display)
{
	struct names fbs = find_paths("%s/graphics/fb*", display->dir);
	const char *node = display->of_node;
	bool on_top = attr_exists(node, "sii,icon-row-top");

	display->width = tree_u32(node, "sii,width", 128);
	display->height = tree_u32(node, "sii,height", 33);
	if (display->height % 2) {
		if (tree_u32(node, "rotation", 0))
			on_top = !on_top;
		display->icon_row = on_top ? 0 : display->height - 1;
		display->num_icons = display->width;
	}
	if (fbs.count) {
		display->fb_dir = fbs.name[0];
		display->node = format(ROOT "/dev/%s", base_name(display->fb_dir));
	}
}

static bool is_main(const struct field *field)
{
	return !strcmp(field->name, "main");
}

/* sysfs does not keep the device tree's order. */
static int compare_fields(const void *a, const void *b)
{
	const struct field *first = a, *second = b;

	return is_main(second) - is_main(first) ?: strverscmp(first->name, second->name);
}

/* Older modules do not say, so their digits are taken to have everything. */
static unsigned int *read_parts(const struct field *field)
{
	unsigned int *parts = zalloc(field->digits * sizeof(*parts));
	char *masks = attr_read(field->dir, "digits");

	for (int i = 0; i < field->digits; i++)
		parts[i] = *masks ? strtoul(masks, &masks, 16) : ~0U;
	return parts;
}

static void describe_segment(struct display *display)
{
	struct names dirs = find_paths("%s/segment-display/*", display->dir);

	display->fields = zalloc(dirs.count * sizeof(*display->fields));
	display->num_fields = dirs.count;
	for (int i = 0; i < dirs.count; i++) {
		const char *name = base_name(dirs.name[i]);
		struct field *field = &display->fields[i];

		/* The driver adds "_1" to a name that another display has taken. */
		field->name = format("%.*s", (int)strcspn(name, "_"), name);
		field->dir = format(ROOT "/sys/class/segment-display/%s", name);
		field->digits = attr_int(field->dir, "num_chars", 0);
		field->strokes = attr_exists(field->dir, "map_seg14") ? 14 : 7;
		field->parts = read_parts(field);
	}
	qsort(display->fields, dirs.count, sizeof(*display->fields), compare_fields);
}

static bool overlay_has_icon(const struct display *display, const char *name)
{
	struct names nodes = find_paths("%s/leds/*/", display->of_node);

	for (int i = 0; i < nodes.count; i++)
		if (ends_with(dir_name(nodes.name[i]), name) ||
		    ends_with(attr_read(nodes.name[i], "label"), name) ||
		    ends_with(attr_read(nodes.name[i], "function"), name))
			return true;
	return false;
}

/*
 * The last part of an LED's name. The kernel adds "_1" to a name that another display
 * has taken, but an overlay's own name may end like that too.
 */
static const char *icon_name(const struct display *display, const char *dir)
{
	const char *colon = strrchr(base_name(dir), ':');
	char *name = format("%s", colon && colon[1] ? colon + 1 : base_name(dir));
	char *suffix = strrchr(name, '_');
	int number;

	if (suffix && suffix > name && parse_int(suffix + 1, 1, INT_MAX, &number) &&
	    !overlay_has_icon(display, name))
		*suffix = '\0';
	return name;
}

static void describe_leds(struct display *display)
{
	struct names dirs = find_paths("%s/leds/*", display->dir), names = {};

	for (int i = 0; i < dirs.count; i++)
		names_add(&names, icon_name(display, dirs.name[i]));

	display->leds = zalloc(dirs.count * sizeof(*display->leds));
	display->num_leds = dirs.count;
	for (int i = 0; i < dirs.count; i++) {
		/* Icons that differ only in colour need their full names, and so does "all". */
		bool ambiguous = !strcmp(names.name[i], "all");

		for (int j = 0; j < dirs.count; j++)
			ambiguous |= j != i && !strcmp(names.name[i], names.name[j]);
		display->leds[i].dir = dirs.name[i];
		display->leds[i].name = ambiguous ? base_name(dirs.name[i]) : names.name[i];
	}
}

/* By its own name, or by the kernel's, whole or from the last colon on. NULL if there is none. */
const struct led *find_led(const struct display *display, const char *name)
{
	const struct led *by_ending = NULL;
	int endings = 0;

	for (int i = 0; i < display->num_leds; i++) {
		const struct led *led = &display->leds[i];
		const char *colon = strrchr(base_name(led->dir), ':');

		if (!strcmp(name, led->name) || !strcmp(name, base_name(led->dir)))
			return led;
		if (colon && *name && !strcmp(name, colon + 1)) {
			by_ending = led;
			endings++;
		}
	}
	return endings == 1 ? by_ending : NULL;
}

static void describe_keys(struct display *display)
{
	struct names inputs = find_paths("%s/input/input*", display->dir);
	struct names events = find_paths("%s/input/input*/event*", display->dir);

	if (inputs.count)
		display->input_dir = inputs.name[0];
	if (events.count)
		display->input_node = format(ROOT "/dev/input/%s", base_name(events.name[0]));
}

/* Another driver, such as spidev, would lack "refresh". */
bool display_is_bound(const struct display *display)
{
	return display->driver && attr_exists(display->dir, "refresh");
}

bool has_contrast(const struct display *display)
{
	return attr_exists(display->dir, "contrast");
}

bool has_keys(const struct display *display)
{
	return display->input_dir;
}

static void describe(struct display *display)
{
	const char *driver = resolve(display->dir, "driver");

	display->name = base_name(display->dir);
	display->driver = driver ? base_name(driver) : NULL;
	display->icon_row = -1;
	if (!display_is_bound(display))
		return;

	if (display->chip->kind == CHARACTER)
		describe_character(display);
	else if (display->chip->kind == GRAPHIC)
		describe_graphic(display);
	else
		describe_segment(display);
	describe_leds(display);
	describe_keys(display);
}

static void add_bus(struct displays *all, const char *bus)
{
	struct names links = find_paths(ROOT "/sys/bus/%s/devices/*/of_node", bus);

	for (int i = 0; i < links.count; i++) {
		struct display found = { .chip = chip_of_node(links.name[i]) };

		if (!found.chip)
			continue;
		found.dir = dir_name(links.name[i]);
		found.of_node = resolve(found.dir, "of_node");
		if (!found.of_node)
			continue;
		describe(&found);
		all->display = grow(all->display, all->count, sizeof(found));
		all->display[all->count++] = found;
	}
}

/* Every device that is one of the chips, with or without a driver */
struct displays find_devices(void)
{
	struct displays all = {};

	add_bus(&all, "spi");
	add_bus(&all, "platform");
	return all;
}

static bool is_node(const char *node, const char *name)
{
	const char *target = realpath(name, NULL) ?: name;

	return node && (!strcmp(name, base_name(node)) || !strcmp(target, node));
}

static bool is_called(const struct display *display, const char *name)
{
	if (!strcmp(name, display->name) || !strcasecmp(name, display->chip->name) ||
	    !strcasecmp(name, display->chip->title))
		return true;
	return is_node(display->node, name) || is_node(display->terminal, name);
}

/* The working displays; with @name, those of that name */
struct displays find_displays(const char *name)
{
	struct displays all = find_devices();
	int kept = 0;

	for (int i = 0; i < all.count; i++) {
		const struct display *display = &all.display[i];

		if (display_is_bound(display) && (!name || is_called(display, name)))
			all.display[kept++] = *display;
	}
	all.count = kept;

	if (name && !kept)
		fail("there is no display called \"%s\"; \"glassctl list\" names them", name);
	return all;
}
