// SPDX-License-Identifier: GPL-2.0
/* Icons: by name as LEDs, and by number in sysfs or in the framebuffer's icon row */

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "files.h"
#include "glass.h"
#include "icons.h"

static bool has_trigger(const struct led *led, const char *listed_as)
{
	char *triggers = attr_read(led->dir, "trigger"), *rest = triggers, *word;
	bool found = false;

	while (!found && (word = strsep(&rest, " ")))
		found = !strcmp(word, listed_as);
	free(triggers);
	return found;
}

enum icon_state led_get(const struct led *led)
{
	if (has_trigger(led, "[timer]"))
		return ICON_BLINK;
	return attr_int(led->dir, "brightness", 0) ? ICON_ON : ICON_OFF;
}

/* Whether it is lit, or has a trigger that may light it */
bool led_is_active(const struct led *led)
{
	return led_get(led) != ICON_OFF || has_trigger(led, "none");
}

bool led_set(const struct led *led, enum icon_state state)
{
	if (state == ICON_BLINK) {
		if (!has_trigger(led, "timer") && !has_trigger(led, "[timer]"))
			return fail("blinking needs a trigger; run \"modprobe ledtrig-timer\"");
		return attr_write(led->dir, "trigger", "timer");
	}

	if (has_trigger(led, "none") && !attr_write(led->dir, "trigger", "none"))
		return false;
	return attr_write(led->dir, "brightness", "%d", state == ICON_ON);
}

/* Returns ULONG_MAX if there is none. */
static unsigned long take_number(const char **s)
{
	return isdigit((unsigned char)**s) ? strtoul(*s, (char **)s, 10) : ULONG_MAX;
}

/* Adds a list such as "0,5-9" to @members. Fails for bad syntax, or a number >= @count. */
bool parse_list(const char *list, bool *members, int count)
{
	while (*list) {
		unsigned long first = take_number(&list), last = first;

		if (*list == '-') {
			list++;
			last = take_number(&list);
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
	const char *separator = "";
	char *list;
	FILE *out = open_string(&list);

	for (int first = 0; first < display->num_icons; first++) {
		int end = first;

		while (end < display->num_icons && states[end] >= low && states[end] <= high)
			end++;
		if (end == first)
			continue;
		fprintf(out, "%s%d", separator, first);
		if (end > first + 1)
			fprintf(out, "-%d", end - 1);
		separator = ",";
		first = end;
	}
	fclose(out);
	return list;
}

static void read_list(const struct display *display, const char *name, bool *members)
{
	char *list = attr_read(display->dir, name);

	parse_list(list, members, display->num_icons);
	free(list);
}

/* The caller frees the array. */
enum icon_state *icons_get(const struct display *display)
{
	int count = display->num_icons;
	enum icon_state *states = zalloc(count * sizeof(*states));
	bool *lit = zalloc(count), *blinking = zalloc(count);

	if (display->chip->kind == CHARACTER) {
		read_list(display, "icons", lit);
		read_list(display, "icons_blink", blinking);
	} else if (count) {
		struct bitmap whole = framebuffer_read(display);

		memcpy(lit, dot(&whole, 0, display->icon_row), count);
		free(whole.lit);
	}

	for (int i = 0; i < count; i++)
		if (lit[i])
			states[i] = blinking[i] ? ICON_BLINK : ICON_ON;
	free(blinking);
	free(lit);
	return states;
}

static bool write_list(const struct display *display, const char *name,
		       const enum icon_state *states, enum icon_state lowest)
{
	char *list = icons_in_state(display, states, lowest, ICON_BLINK);
	bool ok = attr_write(display->dir, name, "%s", list);

	free(list);
	return ok;
}

bool icons_set(const struct display *display, const enum icon_state *states)
{
	struct bitmap row;
	bool ok;

	if (!display->num_icons)
		return true;
	if (display->chip->kind == CHARACTER)
		return write_list(display, "icons_blink", states, ICON_BLINK) &&
		       write_list(display, "icons", states, ICON_ON);

	row = bitmap_new(display->width, 1);
	for (int x = 0; x < row.width; x++)
		*dot(&row, x, 0) = states[x] != ICON_OFF;
	ok = framebuffer_write_rows(display, display->icon_row, &row, true);
	free(row.lit);
	return ok;
}
