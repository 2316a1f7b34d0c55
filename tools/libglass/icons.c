// SPDX-License-Identifier: GPL-2.0
/* Icons: by name as LEDs, and by number in sysfs or in the framebuffer's icon row */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "files.h"
#include "glass.h"
#include "icons.h"

static bool has_trigger(const struct led *led, const char *listed_as)
{
	struct names triggers = names_split(attr_read(led->dir, "trigger"), " ");

	return names_find(&triggers, listed_as) >= 0;
}

enum icon_state led_get(const struct led *led)
{
	if (has_trigger(led, "[timer]"))
		return ICON_BLINK;
	return attr_int(led->dir, "brightness", 0) ? ICON_ON : ICON_OFF;
}

/* Lit now, or liable to be lit by a trigger */
bool led_is_active(const struct led *led)
{
	return led_get(led) != ICON_OFF || has_trigger(led, "none");
}

void led_set(const struct led *led, enum icon_state state)
{
	if (state == ICON_BLINK) {
		if (!has_trigger(led, "timer") && !has_trigger(led, "[timer]"))
			die("blinking needs the timer trigger; run \"modprobe ledtrig-timer\"");
		attr_write(led->dir, "trigger", "timer");
		return;
	}

	if (has_trigger(led, "none"))
		attr_write(led->dir, "trigger", "none");
	attr_write(led->dir, "brightness", "%d", state == ICON_ON);
}

static bool take_number(const char **s, unsigned long *number)
{
	char *end;

	if (!isdigit((unsigned char)**s))
		return false;
	*number = strtoul(*s, &end, 10);
	*s = end;
	return true;
}

/* Adds a list such as "0,5-9" to @members. Returns false if it is none, or reaches @count. */
bool parse_list(const char *list, bool *members, int count)
{
	unsigned long first, last;

	while (*list) {
		if (!take_number(&list, &first))
			return false;
		last = first;
		if (*list == '-') {
			list++;
			if (!take_number(&list, &last))
				return false;
		}
		if (first > last || last >= count || (*list && *list++ != ','))
			return false;
		while (first <= last)
			members[first++] = true;
	}
	return true;
}

/* The icons whose state is from @low to @high, as such a list */
char *icons_in_state(const struct display *display, const enum icon_state *states,
		     enum icon_state low, enum icon_state high)
{
	struct names runs = {};

	for (int first = 0; first < display->num_icons; first++) {
		int end = first;

		while (end < display->num_icons && states[end] >= low && states[end] <= high)
			end++;
		if (end > first)
			names_add(&runs, end == first + 1 ? format("%d", first) :
							    format("%d-%d", first, end - 1));
		first = end;
	}
	return names_join(&runs, ",");
}

enum icon_state *icons_get(const struct display *display)
{
	int count = display->num_icons;
	enum icon_state *states = zalloc(count * sizeof(*states));
	bool *lit = zalloc(count), *blinking = zalloc(count);

	if (display->chip->kind == CHARACTER) {
		parse_list(attr_read(display->dir, "icons"), lit, count);
		parse_list(attr_read(display->dir, "icons_blink"), blinking, count);
	} else if (count) {
		struct bitmap whole = framebuffer_read(display);

		lit = dot(&whole, 0, display->icon_row);
	}

	for (int i = 0; i < count; i++)
		states[i] = !lit[i] ? ICON_OFF : blinking[i] ? ICON_BLINK : ICON_ON;
	return states;
}

void icons_set(const struct display *display, const enum icon_state *states)
{
	if (display->chip->kind == CHARACTER) {
		attr_write(display->dir, "icons_blink", "%s",
			   icons_in_state(display, states, ICON_BLINK, ICON_BLINK));
		attr_write(display->dir, "icons", "%s",
			   icons_in_state(display, states, ICON_ON, ICON_BLINK));
	} else if (display->num_icons) {
		struct bitmap whole = framebuffer_read(display);

		for (int x = 0; x < display->num_icons; x++)
			*dot(&whole, x, display->icon_row) = states[x] != ICON_OFF;
		framebuffer_write(display, &whole);
	}
}
