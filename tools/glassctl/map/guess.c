// SPDX-License-Identifier: GPL-2.0
/*
 * Guesses digits from those that are known.
 *
 * Number the segments by pin and then by common. On most glass the strokes of a
 * digit then lie close together, in the same order in every digit. So one known
 * stroke of a new digit, the anchor, places the rest of it by the pattern of
 * another digit, the template. The anchor's distance from the same stroke of
 * the neighbouring digit places the rest of the row.
 *
 * A wrong guess wastes a question, so none is made from a pattern that random
 * wiring could well have produced.
 */

#include <stdlib.h>
#include <string.h>

#include "map.h"

/* The highest acceptable probability that a pattern is a coincidence */
#define COINCIDENCE_MAX	0.002

/* Guesses in a row that may fail before a field is left to single questions */
#define FAILURES_MAX	3

/* After a failure, each guess that succeeds makes the next this many times as long. */
#define GUESS_GROWTH	4

/* The strokes of a pattern may have a pin of something else between them. */
#define GAP_MAX(commons)	(max(commons, 3) + 1)

#define NOWHERE		(-1)

struct wiring {
	const struct map *map;
	int commons;
	int *position;			/* of each segment */
	int *segment_at;		/* each position, or NOWHERE */
	int positions;
	int (*place)[NUM_PARTS];	/* the position of each part of each digit, or NOWHERE */
};

/* The segments of a template that lie together around one of its strokes */
struct pattern {
	int stroke;
	int count, span;
	int pitch;			/* the distance to the template's neighbour, or 0 */
	struct {
		int offset;		/* from that stroke */
		unsigned int parts;
	} member[NUM_PARTS];
};

static int first_part(unsigned int parts)
{
	return __builtin_ctz(parts);
}

static struct wiring wiring_new(const struct map *map)
{
	struct wiring wiring = { .map = map };
	int count = map->names.count, pins = 0, pin, common;

	for (int i = 0; i < count; i++) {
		segment_pins(map, i, &pin, &common);
		pins = max(pins, pin);
		wiring.commons = max(wiring.commons, common);
	}
	wiring.positions = pins * wiring.commons;
	wiring.position = zalloc(count * sizeof(*wiring.position));
	wiring.segment_at = zalloc(wiring.positions * sizeof(*wiring.segment_at));
	wiring.place = zalloc(map->num_digits * sizeof(*wiring.place));
	memset(wiring.segment_at, NOWHERE, wiring.positions * sizeof(*wiring.segment_at));
	memset(wiring.place, NOWHERE, map->num_digits * sizeof(*wiring.place));

	for (int i = 0; i < count; i++) {
		segment_pins(map, i, &pin, &common);
		wiring.position[i] = (pin - 1) * wiring.commons + common - 1;
		wiring.segment_at[wiring.position[i]] = i;
		for (int part = 0; part < NUM_PARTS; part++)
			if (map->segments[i].parts & PART(part))
				wiring.place[map->segments[i].digit][part] = wiring.position[i];
	}
	return wiring;
}

static void wiring_free(struct wiring *wiring)
{
	free(wiring->position);
	free(wiring->segment_at);
	free(wiring->place);
}

static int segment_at(const struct wiring *wiring, int position)
{
	if (position < 0 || position >= wiring->positions)
		return NOWHERE;
	return wiring->segment_at[position];
}

static int place_in_field(const struct wiring *wiring, const struct map_field *field, int digit,
			  int stroke)
{
	if (digit < field->first || digit >= field->first + field->digits)
		return NOWHERE;
	return wiring->place[digit][stroke];
}

/* Colons are left out, as few digits have one. */
static struct pattern pattern_around(const struct wiring *wiring, int digit, int stroke)
{
	struct pattern pattern = { .stroke = stroke, .span = 1 };
	const struct map_field *field = field_of(wiring->map, digit);
	int origin = wiring->place[digit][stroke];

	for (int step = -1; step <= 1; step += 2) {
		int neighbour = place_in_field(wiring, field, digit + step, stroke), reach = 0;

		if (neighbour != NOWHERE)
			pattern.pitch = abs(neighbour - origin);

		for (int i = step > 0; i <= reach + GAP_MAX(wiring->commons); i++) {
			int index = segment_at(wiring, origin + i * step);
			const struct map_segment *segment = &wiring->map->segments[max(index, 0)];

			if (index < 0 || segment->digit != digit ||
			    !(segment->parts & ~COLON_PARTS))
				continue;
			pattern.member[pattern.count].offset = i * step;
			pattern.member[pattern.count++].parts = segment->parts;
			reach = i;
		}
		pattern.span += reach;
	}
	return pattern;
}

static double combinations(int n, int k)
{
	double result = 1;

	for (int i = 0; i < k; i++)
		result = result * (n - i) / (i + 1);
	return result;
}

/*
 * Estimates how often random wiring would have a pattern as compact as this one,
 * and a second digit that agrees with it as well as @digit does.
 */
static double coincidence(const struct wiring *wiring, const struct pattern *pattern, int template,
			  int digit)
{
	const struct map *map = wiring->map;
	int anchor = wiring->place[digit][pattern->stroke];
	int distance = abs(anchor - wiring->place[template][pattern->stroke]);
	int parts = field_of(map, digit)->strokes + 1, total = 0, agreeing = 0;
	double compact = map->num_digits * combinations(parts, pattern->count) * pattern->count;
	double repeated = map->num_digits;

	for (int i = 0; i < map->num_fields; i++)
		total += map->fields[i].digits * (map->fields[i].strokes + 1);

	for (int i = 1; i < pattern->count; i++)
		compact *= (double)(pattern->span - i) / (total - i);

	if (abs(digit - template) == 1)
		repeated = 4.0 * distance / total;
	for (int i = 0; i < pattern->count; i++)
		if (wiring->place[digit][first_part(pattern->member[i].parts)] ==
		    anchor + pattern->member[i].offset && agreeing++)
			repeated /= total;
	repeated *= combinations(pattern->count, agreeing);

	return compact * (repeated < 1 ? repeated : 1);
}

static bool was_rejected(const struct map *map, const struct claim *claim)
{
	for (int i = 0; i < map->rejected.count; i++)
		if (!memcmp(&map->rejected.claim[i], claim, sizeof(*claim)))
			return true;
	return false;
}

/* Returns the position of any of @parts that a digit is known to have, or NOWHERE. */
static int place_of_any(const struct wiring *wiring, int digit, unsigned int parts)
{
	for (int part = 0; part < NUM_PARTS; part++)
		if (parts & PART(part) && wiring->place[digit][part] != NOWHERE)
			return wiring->place[digit][part];
	return NOWHERE;
}

/*
 * Lays a pattern over a digit, and adds those of the @wanted parts that are new
 * to the guess. Returns false, and adds nothing, if the pattern cannot be right.
 */
static bool guess_digit(const struct wiring *wiring, const struct pattern *pattern, int digit,
			int anchor, unsigned int wanted, struct claims *guess)
{
	const struct map *map = wiring->map;
	struct claim claims[NUM_PARTS];
	int count = 0, rejected = 0;

	for (int i = 0; i < pattern->count; i++) {
		int position = anchor + pattern->member[i].offset;
		struct claim claim = {
			segment_at(wiring, position), digit, pattern->member[i].parts,
		};
		int known = place_of_any(wiring, digit, claim.parts);

		/* A digit may be wired in two halves, to opposite edges of the glass. */
		if (known == position || (known >= 0 && abs(known - position) > pattern->span))
			continue;

		if (known >= 0 || claim.segment < 0 || map->segments[claim.segment].known ||
		    map->segments[claim.segment].no_guess) {
			/* The place of a point often has an icon instead. */
			if (claim.parts & STROKE_PARTS)
				return false;
		} else if (claim.parts & wanted) {
			claims[count++] = claim;
			rejected += was_rejected(map, &claim);
		} else if (claim.parts & STROKE_PARTS) {
			/* Guess no point beside strokes that are not confirmed. */
			return false;
		}
	}
	if (count && rejected == count)
		return !(wanted & STROKE_PARTS);

	for (int i = 0; i < guess->count; i++)
		for (int j = 0; j < count; j++)
			if (guess->claim[i].segment == claims[j].segment)
				return false;

	for (int i = 0; i < count; i++)
		claims_add(guess, claims[i]);
	return true;
}

/* The distance from each digit to the next in direction @step, or 0 if it is unknown */
static int stride(const struct wiring *wiring, const struct pattern *pattern, int digit, int step)
{
	const struct map_field *field = field_of(wiring->map, digit);
	int here = wiring->place[digit][pattern->stroke];
	int before = place_in_field(wiring, field, digit - step, pattern->stroke);
	int earlier = place_in_field(wiring, field, digit - 2 * step, pattern->stroke);
	int distance = here - before;

	if (digit == (step > 0 ? field->first : field->first + field->digits - 1))
		/* The questions go up through the pins, so the rest of a new row is above. */
		distance = pattern->pitch;
	else if (before == NOWHERE)
		return 0;
	else if (earlier != NOWHERE && abs(before - earlier) < abs(distance))
		/* The last step has skipped pins, for icons or a colon. */
		distance = before - earlier;

	return abs(distance) <= 2 * pattern->span + wiring->commons ? distance : 0;
}

static int count_digits(const struct claims *guess)
{
	int digits = 0;

	for (int i = 0; i < guess->count; i++)
		digits += !i || guess->claim[i].digit != guess->claim[i - 1].digit;
	return digits;
}

static struct claims guess_row(const struct wiring *wiring, const struct pattern *pattern,
			       int digit, unsigned int wanted)
{
	const struct map_field *field = field_of(wiring->map, digit);
	bool limited = field->guess_limit && wanted & STROKE_PARTS;
	int limit = limited ? field->guess_limit : MAP_DIGITS_MAX;
	int anchor = wiring->place[digit][pattern->stroke];
	struct claims guess = {};

	if (!guess_digit(wiring, pattern, digit, anchor, wanted, &guess))
		return guess;

	for (int step = -1; step <= 1; step += 2) {
		int distance = stride(wiring, pattern, digit, step), position = anchor;

		for (int i = digit + step; i >= field->first && i < field->first + field->digits;
		     i += step) {
			int known = wiring->place[i][pattern->stroke];

			position = known == NOWHERE ? position + distance : known;
			if ((known == NOWHERE && !distance) || count_digits(&guess) >= limit ||
			    !guess_digit(wiring, pattern, i, position, wanted, &guess))
				break;
		}
	}
	return guess;
}

/* Tries the templates for one anchor, the nearest first. */
static struct claims guess_from(const struct wiring *wiring, int digit, int stroke,
				unsigned int wanted)
{
	const struct map *map = wiring->map;

	for (int i = 2; i < 2 * map->num_digits; i++) {
		int template = digit + (i % 2 ? i / 2 : -i / 2);
		struct pattern pattern;
		struct claims guess;

		if (template < 0 || template >= map->num_digits ||
		    wiring->place[template][stroke] == NOWHERE ||
		    field_of(map, template)->strokes != field_of(map, digit)->strokes)
			continue;

		pattern = pattern_around(wiring, template, stroke);
		if (coincidence(wiring, &pattern, template, digit) > COINCIDENCE_MAX)
			continue;

		/* A guess of one segment would save no question. */
		guess = guess_row(wiring, &pattern, digit, wanted);
		if (guess.count > 1)
			return guess;
		free(guess.claim);
	}
	return (struct claims){};
}

/* Returns claims about the strokes or the points of one field, or none. */
struct claims map_guess(const struct map *map)
{
	static const unsigned int kinds[] = { STROKE_PARTS, PART(PART_POINT) };
	struct wiring wiring = wiring_new(map);
	struct claims guess = {};

	for (int kind = 0; kind < ARRAY_SIZE(kinds); kind++) {
		/* The latest answers come first. */
		for (int i = map->names.count - 1; i >= 0 && !guess.count; i--) {
			const struct map_segment *anchor = &map->segments[i];

			if (anchor->parts & STROKE_PARTS &&
			    field_of(map, anchor->digit)->failures < FAILURES_MAX)
				guess = guess_from(&wiring, anchor->digit,
						   first_part(anchor->parts), kinds[kind]);
		}
	}
	wiring_free(&wiring);
	return guess;
}

/* Reads a list such as "3, 5-8". */
static bool parse_digits(const struct map_field *field, const char *answer, bool *listed)
{
	struct names words = names_split(answer, " ,");

	for (int i = 0; i < words.count; i++) {
		char *dash = strchr(words.name[i], '-');
		int low = field->first + 1, high = field->first + field->digits, first, last;

		if (dash)
			*dash = '\0';
		if (!parse_int(words.name[i], low, high, &first) ||
		    !parse_int(dash ? dash + 1 : words.name[i], first, high, &last))
			return false;
		while (first <= last)
			listed[first++ - 1] = true;
	}
	return words.count;
}

const char *answer_guess(struct map *map, const struct claims *guess, const char *answer)
{
	const struct claim *first = guess->claim, *last = first + guess->count - 1;
	struct map_field *field = field_of(map, first->digit);
	bool *wrong = zalloc(map->num_digits * sizeof(*wrong));
	bool *right = zalloc(map->num_digits * sizeof(*right));
	bool no = *answer && is_no(answer), any_right = false;

	if (!no && !is_yes(answer) && !parse_digits(field, answer, wrong))
		return format("Say y or n, or list the digits from %d to %d that look wrong.",
			      field->first + 1, field->first + field->digits);

	/* Some of the digits may be right, so start again with one. */
	if (no && count_digits(guess) > 1 && first->parts & STROKE_PARTS) {
		field->guess_limit = 1;
		return NULL;
	}

	for (const struct claim *claim = first; claim <= last; claim++) {
		if (no || wrong[claim->digit]) {
			claims_add(&map->rejected, *claim);
			continue;
		}
		map->segments[claim->segment] = (struct map_segment){
			.known = true, .digit = claim->digit, .parts = claim->parts,
		};
		right[claim->digit] = true;
		any_right = true;
	}

	field->failures = any_right ? 0 : field->failures + 1;
	if (any_right) {
		field->guess_limit = min(field->guess_limit * GUESS_GROWTH, MAP_DIGITS_MAX);
		map->seen_before = 0;
		map->echo = format("the guessed %s of digits %s",
				   first->parts & STROKE_PARTS ? "strokes" : "points",
				   describe_digits(right, map->num_digits));
	}
	return NULL;
}
