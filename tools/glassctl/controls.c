// SPDX-License-Identifier: GPL-2.0
/* The small commands: clear, on, off, backlight, contrast, icon and keys */

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "files.h"
#include "glass.h"
#include "icons.h"
#include "keypad.h"

static const char *const state_names[] = {
	[ICON_OFF] = "off", [ICON_ON] = "on", [ICON_BLINK] = "blink",
};

/* Writes only what differs, so that files which are not in use need no permission. */
static void reset_attr(const struct display *display, const char *name, const char *value)
{
	if (attr_exists(display->dir, name) && strcmp(attr_read(display->dir, name), value))
		attr_write(display->dir, name, "%s", value);
}

static void clear_characters(const struct display *display)
{
	characters_write(display, 0, NULL, 0, true);
	reset_attr(display, "icons", "");
	reset_attr(display, "icons_blink", "");
	reset_attr(display, "blink_cells", "");
	reset_attr(display, "scroll_step_ms", "0");
	reset_attr(display, "scroll_offset", "0");
	reset_attr(display, "scroll_rows", "");
}

/* Also stops whatever would light something again: triggers, blinking and scrolling. */
void clear_display(const struct display *display)
{
	for (int i = 0; i < display->num_leds; i++)
		if (led_is_active(&display->leds[i]))
			led_set(&display->leds[i], ICON_OFF);

	if (display->chip->kind == CHARACTER) {
		clear_characters(display);
	} else if (display->chip->kind == GRAPHIC) {
		struct bitmap blank = bitmap_new(display->width, display->height);

		framebuffer_write(display, &blank);
	} else {
		for (int i = 0; i < display->num_fields; i++)
			field_write(&display->fields[i], L"");
		reset_attr(display, "segments", "");
	}
}

int cmd_clear(const struct request *request)
{
	clear_display(request->display);
	return EXIT_SUCCESS;
}

int cmd_on(const struct request *request)
{
	const struct display *display = request->display;
	struct bitmap nothing = { .width = display->width };

	display_power(display, true);
	/* Another program may have blanked the framebuffer as well. */
	if (display->fb_dir)
		framebuffer_write_rows(display, 0, &nothing, true);
	return EXIT_SUCCESS;
}

int cmd_off(const struct request *request)
{
	display_power(request->display, false);
	return EXIT_SUCCESS;
}

static int parse_brightness(const char *word)
{
	int percent;

	if (!strcmp(word, "on"))
		return BACKLIGHT_ON;
	if (!strcmp(word, "off"))
		return 0;
	if (!parse_int(format("%.*s", (int)strlen(word) - ends_with(word, "%"), word), 0, 100,
		       &percent))
		die_usage("the backlight can be on, off or from 0 to 100, not \"%s\"", word);
	return percent;
}

int cmd_backlight(const struct request *request)
{
	const char *backlight = backlight_find(request->display);
	const struct names *words = &request->operands;

	if (words->count)
		backlight_set(request->display, backlight, parse_brightness(words->name[0]));
	else
		printf("%d\n", backlight_get(backlight));
	return EXIT_SUCCESS;
}

int cmd_contrast(const struct request *request)
{
	const char *dir = request->display->dir, *wanted;
	int highest = attr_int(dir, "max_contrast", 0);
	int now = attr_int(dir, "contrast", 0), value;

	if (!request->operands.count) {
		printf("%d\n", now);
		return EXIT_SUCCESS;
	}

	wanted = request->operands.name[0];
	if (!parse_int(wanted, -SHRT_MAX, SHRT_MAX, &value))
		die_usage("the contrast is a number from 0 to %d, or a step such as +1, not \"%s\"",
			  highest, wanted);

	/* A step stops at either end, as a knob does. */
	if (*wanted == '+' || *wanted == '-')
		value = min(max(now + value, 0), highest);
	if (value > highest)
		die("the contrast of %s goes from 0 to %d", request->display->name, highest);

	attr_write(dir, "contrast", "%d", value);
	return EXIT_SUCCESS;
}

static enum icon_state parse_state(const char *word)
{
	for (int state = 0; state < ARRAY_SIZE(state_names); state++)
		if (!strcmp(word, state_names[state]))
			return state;
	die_usage("an icon can be on, off or blink, not \"%s\"", word);
}

static void print_icons(const struct display *display)
{
	const enum icon_state *states = icons_get(display);

	for (int i = 0; i < display->num_leds; i++)
		printf("%s %s\n", display->leds[i].name, state_names[led_get(&display->leds[i])]);

	for (int state = 0; state < ARRAY_SIZE(state_names); state++) {
		const char *list = icons_in_state(display, states, state, state);

		if (*list)
			printf("%s %s\n", list, state_names[state]);
	}
}

static __noreturn void no_such_icon(const struct display *display, const char *name)
{
	struct names known = {};

	for (int i = 0; i < display->num_leds; i++)
		names_add(&known, display->leds[i].name);
	if (display->num_icons)
		names_add(&known, format("0-%d", display->num_icons - 1));
	die("%s has no icon \"%s\", only: %s", display->name, name, names_join(&known, ", "));
}

/* Prints the state of the icons that @name stands for, or sets it to @state if that is given. */
static void handle_icons(const struct display *display, const char *name,
			 const enum icon_state *state)
{
	bool all = !strcmp(name, "all"), *chosen = zalloc(display->num_icons);
	enum icon_state *states;

	if (state && *state == ICON_BLINK && display->chip->kind == GRAPHIC)
		die("the %s cannot blink its icons", display->chip->title);

	for (int i = 0; i < display->num_leds; i++) {
		const struct led *led = &display->leds[i];

		if (!all && led != find_led(display, name))
			continue;
		if (state)
			led_set(led, *state);
		else
			puts(state_names[led_get(led)]);
		if (!all)
			return;
	}

	if (!all && (!*name || !parse_list(name, chosen, display->num_icons)))
		no_such_icon(display, name);

	states = icons_get(display);
	for (int i = 0; i < display->num_icons; i++) {
		if (state && (all || chosen[i]))
			states[i] = *state;
		else if (chosen[i])
			puts(state_names[states[i]]);
	}
	if (state)
		icons_set(display, states);
}

int cmd_icon(const struct request *request)
{
	const struct names *operands = &request->operands;
	enum icon_state state;

	if (operands->count == 2) {
		state = parse_state(operands->name[1]);
		handle_icons(request->display, operands->name[0], &state);
	} else if (operands->count && strcmp(operands->name[0], "all")) {
		handle_icons(request->display, operands->name[0], NULL);
	} else {
		print_icons(request->display);
	}
	return EXIT_SUCCESS;
}

int cmd_keys(const struct request *request)
{
	int wanted = option_int(request, OPT_COUNT, 1, INT_MAX, 0);
	struct keypad keypad = keypad_open(request->display, false);
	struct key_event event;

	while (keypad_wait(&keypad, -1, -1, &event) && !ferror(stdout)) {
		print_key_event(&event);
		if (wanted && !--wanted)
			break;
	}
	return EXIT_SUCCESS;
}
