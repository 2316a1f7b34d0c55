// SPDX-License-Identifier: GPL-2.0
/* glassctl list */

#include <stdlib.h>

#include "commands.h"
#include "files.h"
#include "glass.h"
#include "keypad.h"

static struct names led_names(const struct display *display)
{
	struct names names = {};

	for (int i = 0; i < display->num_leds; i++)
		names_add(&names, display->leds[i].name);
	return names;
}

static void print_item(const char *label, const char *value)
{
	print_wrapped(format("  %-10s", label), *value ? value : "none");
}

static const char *size_in_words(const struct display *display)
{
	if (display->chip->kind == CHARACTER)
		return format("%d row%s of %d characters", display->height,
			      display->height == 1 ? "" : "s", display->width);
	if (display->chip->kind == SEGMENT)
		return format("%d segments", segments_available(display).count);
	return format("%dx%d dots%s", display->width, display->height,
		      display->icon_row < 0 ? "" :
		      display->icon_row ? ", the last row for icons" : ", the first row for icons");
}

static void print_plain(const struct display *display)
{
	struct names icons = led_names(display), keys = keypad_keys(display);

	printf("%s: %s, %s display\n", display->name, display->chip->title,
	       kind_name(display->chip->kind));
	print_item("size", size_in_words(display));
	if (display->chip->kind != SEGMENT)
		print_item("node", display->node ?: "");
	if (display->terminal)
		print_item("terminal", display->terminal);
	for (int i = 0; i < display->num_fields; i++) {
		const struct field *field = &display->fields[i];

		print_item("field", format("%s: %d digits of %d segments\n%s/message", field->name,
					   field->digits, field->strokes, field->dir));
	}
	if (has_contrast(display))
		print_item("contrast", format("%d of %d", attr_int(display->dir, "contrast", 0),
					      attr_int(display->dir, "max_contrast", 0)));

	if (display->num_icons)
		names_add(&icons, format("0-%d", display->num_icons - 1));
	print_item("icons", names_join(&icons, " "));
	print_item("keys", format("%s%s%s", display->input_node ?: "",
				  display->input_node ? "\n" : "", names_join(&keys, " ")));
}

static const char *json_string(const char *s)
{
	char *quoted;
	FILE *out;

	if (!s)
		return "null";

	out = open_string(&quoted);
	fputc('"', out);
	for (; *s; s++) {
		if ((unsigned char)*s < ' ' || *s == '"' || *s == '\\')
			fprintf(out, "\\u%04x", *s);
		else
			fputc(*s, out);
	}
	fputc('"', out);
	fclose(out);
	return quoted;
}

/* A negative number stands for none. */
static const char *json_number(int number)
{
	return number < 0 ? "null" : format("%d", number);
}

static const char *json_strings(struct names names)
{
	struct names quoted = {};

	for (int i = 0; i < names.count; i++)
		names_add(&quoted, json_string(names.name[i]));
	return format("[%s]", names_join(&quoted, ", "));
}

static const char *json_fields(const struct display *display)
{
	struct names objects = {};

	for (int i = 0; i < display->num_fields; i++) {
		const struct field *field = &display->fields[i];

		names_add(&objects,
			  format("{\"name\": %s, \"digits\": %d, \"segments\": %d, \"node\": %s}",
				 json_string(field->name), field->digits, field->strokes,
				 json_string(format("%s/message", field->dir))));
	}
	return format("[%s]", names_join(&objects, ", "));
}

/* Every display has every member, so that a script need not ask first. */
static void print_json(const struct display *display)
{
	bool segment = display->chip->kind == SEGMENT;
	const char *const members[][2] = {
		{ "name", json_string(display->name) },
		{ "chip", json_string(display->chip->name) },
		{ "kind", json_string(kind_name(display->chip->kind)) },
		{ "sysfs", json_string(display->dir) },
		{ "node", json_string(display->node) },
		{ "terminal", json_string(display->terminal) },
		{ "width", json_number(segment ? -1 : display->width) },
		{ "height", json_number(segment ? -1 : display->height) },
		{ "icon_row", json_number(display->icon_row) },
		{ "segments", json_number(segment ? segments_available(display).count : -1) },
		{ "fields", json_fields(display) },
		{ "contrast", json_number(attr_int(display->dir, "contrast", -1)) },
		{ "max_contrast", json_number(attr_int(display->dir, "max_contrast", -1)) },
		{ "icons", json_strings(led_names(display)) },
		{ "num_icons", json_number(display->num_icons) },
		{ "keys", json_strings(keypad_keys(display)) },
		{ "keys_node", json_string(display->input_node) },
	};

	for (int i = 0; i < ARRAY_SIZE(members); i++)
		printf("%s\n    \"%s\": %s", i ? "," : "\n  {", members[i][0], members[i][1]);
	printf("\n  }");
}

int cmd_list(const struct request *request)
{
	struct displays all = find_displays(request->option[OPT_DISPLAY]);

	if (request->option[OPT_JSON]) {
		putchar('[');
		for (int i = 0; i < all.count; i++) {
			if (i)
				putchar(',');
			print_json(&all.display[i]);
		}
		puts(all.count ? "\n]" : "]");
		return EXIT_SUCCESS;
	}

	if (!all.count)
		die("no display was found; \"glassctl doctor\" says why");
	for (int i = 0; i < all.count; i++) {
		if (i)
			putchar('\n');
		print_plain(&all.display[i]);
	}
	return EXIT_SUCCESS;
}
