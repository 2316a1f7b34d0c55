// SPDX-License-Identifier: GPL-2.0
/* The answers about keys, and the search for the name that was meant */

#include <linux/input-event-codes.h>
#include <stdlib.h>
#include <string.h>

#include "map.h"

#define NEAR_MATCHES_MAX	6
#define DISTANCE_MAX		2

/* What front panels print, without spaces, where Linux has another word */
static const struct {
	const char *label;
	int code;
} labels[] = {
	{ "vol+", KEY_VOLUMEUP }, { "volume+", KEY_VOLUMEUP }, { "volup", KEY_VOLUMEUP },
	{ "vol-", KEY_VOLUMEDOWN }, { "volume-", KEY_VOLUMEDOWN }, { "voldown", KEY_VOLUMEDOWN },
	{ "+", KEY_KPPLUS }, { "plus", KEY_KPPLUS }, { "-", KEY_MINUS }, { "escape", KEY_ESC },
	{ "return", KEY_ENTER }, { "eject", KEY_EJECTCD }, { "prev", KEY_PREVIOUS },
};

/* In lower case, without separators or "key" before it. A last dash is a minus. */
static char *squeeze(const char *name)
{
	char *squeezed = tidy(name), *to = squeezed;
	const char *from = after_prefix(squeezed, "key_") ?: squeezed;

	for (from = after_prefix(from, "key ") ?: from; *from; from++)
		if (!strchr(from[1] ? " _/-" : " _/", *from))
			*to++ = *from;
	*to = '\0';
	return squeezed;
}

static bool has_name(int code)
{
	return key_code(key_name(code)) == code;
}

static int find_key(const char *answer)
{
	const char *typed = squeeze(answer);

	if (key_code(answer))
		return key_code(answer);
	for (int code = 1; code < KEY_CNT; code++)
		if (!strcmp(typed, squeeze(key_name(code))) && has_name(code))
			return code;
	for (int i = 0; i < ARRAY_SIZE(labels); i++)
		if (!strcmp(typed, labels[i].label))
			return labels[i].code;
	return 0;
}

/* The Levenshtein distance */
static int edit_distance(const char *a, const char *b)
{
	int length = strlen(b), *row = zalloc((length + 1) * sizeof(*row)), distance;

	for (int j = 0; j <= length; j++)
		row[j] = j;
	for (; *a; a++) {
		int diagonal = row[0]++;

		for (int j = 1; j <= length; j++) {
			int replaced = diagonal + (*a != b[j - 1]);

			diagonal = row[j];
			row[j] = min(replaced, min(row[j], row[j - 1]) + 1);
		}
	}
	distance = row[length];
	free(row);
	return distance;
}

/* A name that contains the other is as near as one with a single typing error. */
static int distance_to_key(const char *typed, const char *name)
{
	if (strlen(typed) > 2 && strlen(name) > 2 && (strstr(name, typed) || strstr(typed, name)))
		return 1;
	return edit_distance(typed, name);
}

static const char *no_such_key(const char *answer)
{
	const char *typed = squeeze(answer);
	struct names near = {};

	for (int distance = 1; distance <= DISTANCE_MAX && !near.count; distance++) {
		for (int code = 1; code < KEY_CNT && near.count < NEAR_MATCHES_MAX; code++) {
			const char *name = squeeze(key_name(code));

			if (distance_to_key(typed, name) == distance && has_name(code))
				names_add(&near, name);
		}
	}
	if (near.count)
		return format("Linux has no such key. The nearest: %s.", names_join(&near, ", "));
	return "Linux has no such key.\n"
	       "Some that it has: 1, a, f1, enter, up, menu, back, power, volumeup, mute,\n"
	       "playpause, nextsong.";
}

/* The answer is the key's pins, such as "ks6 ki1", or empty if none was pressed. */
const char *answer_key_press(struct map *map, const char *answer)
{
	unsigned int ks = 0, ki = 0;

	if (*answer && (sscanf(answer, "ks%1u ki%1u", &ks, &ki) != 2 ||
			ks - 1 >= KEY_ROWS || ki - 1 >= KEY_COLUMNS))
		return "Press a key on the display, or Enter here.";

	if (map->named_key) {
		if (ks)
			map->keys[ks - 1][ki - 1] = map->named_key;
		map->named_key = 0;
		return NULL;
	}

	map->ks = ks;
	map->ki = ki;
	map->keys_done = !ks;
	return NULL;
}

const char *answer_key_name(struct map *map, const char *answer)
{
	int *key = &map->keys[map->ks - 1][map->ki - 1];

	if (*answer) {
		int code = find_key(answer);

		if (!code)
			return no_such_key(answer);
		*key = code;
	}
	map->echo = *key ? key_name(*key) : "left out";
	map->ks = 0;
	return NULL;
}

/* Answer files may also have a key's name before its pins. An empty name ends the keys. */
const char *answer_key_name_first(struct map *map, const char *answer)
{
	int code = *answer ? find_key(answer) : 0;

	if (*answer && !code)
		return no_such_key(answer);
	map->named_key = code;
	map->keys_done = !code;
	return NULL;
}
