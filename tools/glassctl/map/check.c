// SPDX-License-Identifier: GPL-2.0
/*
 * The last check of glassctl map. Each stroke is lit once with the same stroke
 * of all other digits, and once with the rest of its own digit. No two segments
 * share both pictures, so any exchange shows in one of them.
 */

#include <poll.h>
#include <string.h>
#include <unistd.h>

#include "glass.h"
#include "map.h"

#define STROKE_MS	1200
#define DIGIT_MS	700
#define ICON_MS		1500

struct slide {
	const char *caption;
	struct names lit;
	int ms;
};

struct slides {
	struct slide *slide;
	int count;
};

static void add_slide(struct slides *slides, const char *caption, struct names lit, int ms)
{
	if (!lit.count)
		return;
	slides->slide = grow(slides->slide, slides->count, sizeof(*slides->slide));
	slides->slide[slides->count++] = (struct slide){ caption, lit, ms };
}

/* The same part of every digit. The bar of a 7-segment digit comes with g1. */
static void add_part(struct slides *slides, const struct map *map, int part)
{
	unsigned int parts = part == PART_COLON ? COLON_PARTS : PART(part);
	bool *listed = zalloc(map->num_digits * sizeof(*listed));
	struct names lit = {}, joined = {}, names = {};
	const char *caption;

	for (int i = 0; i < map->names.count; i++) {
		const struct map_segment *segment = &map->segments[i];
		const char *name;

		if (!(segment->parts & parts))
			continue;
		names_add(&lit, map->names.name[i]);
		listed[segment->digit] = true;
		if (segment->parts & ~parts)
			names_add(&joined, parts_name(map, segment->digit, segment->parts));
		name = part_name(field_of(map, segment->digit), part);
		if (names_find(&names, name) < 0)
			names_add(&names, name);
	}

	if (part < PART_POINT)
		caption = format("Stroke %s of", names_join(&names, " or "));
	else
		caption = part == PART_POINT ? "The point after" : "The colon after";
	caption = format("%s digits %s", caption, describe_digits(listed, map->num_digits));
	if (joined.count)
		caption = format("%s (joined: %s)", caption, names_join(&joined, " "));
	add_slide(slides, caption, lit, STROKE_MS);
}

/* With a NULL @name, the segments that were said to show nothing */
static struct names icon_segments(const struct map *map, const char *name)
{
	struct names lit = {};

	for (int i = 0; i < map->names.count; i++)
		if (!map->segments[i].parts && !strcmp(map->segments[i].icon ?: "", name ?: ""))
			names_add(&lit, map->names.name[i]);
	return lit;
}

static struct slides make_slides(const struct map *map)
{
	struct names icons = icon_names(map);
	struct slides slides = {};

	for (int part = 0; part <= PART_COLON; part++)
		add_part(&slides, map, part);

	for (int digit = 0; digit < map->num_digits; digit++) {
		struct names lit = {};

		light_parts(map, digit, ~0U, &lit);
		add_slide(&slides, format("All of digit %d", digit + 1), lit, DIGIT_MS);
	}

	for (int i = 0; i < icons.count; i++)
		add_slide(&slides, format("The icon %s", icons.name[i]),
			  icon_segments(map, icons.name[i]), ICON_MS);
	add_slide(&slides, "Nothing at all", icon_segments(map, NULL), ICON_MS);
	return slides;
}

/* Shows the pictures at their own pace. Returns false as soon as there is input. */
bool play_check(const struct map *map, const struct display *display)
{
	struct pollfd input = { STDIN_FILENO, POLLIN };
	struct slides slides = make_slides(map);

	puts("Watch the glass. Each line says all that should be lit. Enter stops.");
	for (int i = 0; i < slides.count; i++) {
		segments_light(display, &slides.slide[i].lit);
		print_wrapped("  ", slides.slide[i].caption);
		fflush(stdout);
		if (poll(&input, 1, slides.slide[i].ms))
			return false;
	}
	return true;
}

/*
 * Shows the next picture at each Enter. Returns anything else that is typed, ""
 * after the last picture, or NULL at the end of the input.
 */
char *step_check(const struct map *map, const struct display *display)
{
	struct slides slides = make_slides(map);
	char *answer = format("%s", "");

	for (int i = 0; i < slides.count && answer && !*answer; i++) {
		segments_light(display, &slides.slide[i].lit);
		printf("  %s [Enter] ", slides.slide[i].caption);
		fflush(stdout);
		answer = read_answer();
	}
	return answer;
}
