// SPDX-License-Identifier: GPL-2.0
/* The commands, their help, and the choice of a display */

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "pictures/picture.h"
#include "text/unicode.h"

#define BIT(n)		(1U << (n))
#define QUOTE(x)	#x
#define STRING(x)	QUOTE(x)

struct command {
	const char *name;
	int (*run)(const struct request *request);
	bool (*suits)(const struct display *display);	/* NULL if it takes no one display */
	const char *needs;				/* the same, in words */
	unsigned int options;
	int min_operands, max_operands;
	const char *synopsis, *summary, *details;
};

static bool any(const struct display *display)
{
	return true;
}

static bool has_dots(const struct display *display)
{
	return display->chip->kind == GRAPHIC;
}

static bool has_segments(const struct display *display)
{
	return display->chip->kind == SEGMENT;
}

static bool has_icons(const struct display *display)
{
	return display->num_icons || display->num_leds;
}

static bool has_backlight(const struct display *display)
{
	return backlight_find(display);
}

static const struct command commands[] = {
	{
		.name = "list", .run = cmd_list, .options = BIT(OPT_DISPLAY) | BIT(OPT_JSON),
		.synopsis = "[--json]",
		.summary = "describe each display",
		.details = "  --json          print an array, with one object for each display\n",
	}, {
		.name = "text", .run = cmd_text, .suits = any,
		.options = BIT(OPT_ROW) | BIT(OPT_FIELD) | BIT(OPT_ALIGN) | BIT(OPT_FOLLOW) |
			   BIT(OPT_SCROLL) | BIT(OPT_SPEED) | BIT(OPT_COUNT) | BIT(OPT_SCALE) |
			   BIT(OPT_SIZE) | BIT(OPT_FONT),
		.max_operands = INT_MAX,
		.synopsis = "[--row N] [--align SIDE] [--follow] [--scroll] [OPTION...] [WORD...]",
		.summary = "show the words, or standard input",
		.details = "  --row N         change only this row, counted from 1\n"
			   "  --field NAME    segment glass: change only this field\n"
			   "  --align SIDE    left, center or right\n"
			   "  --follow        show each line of standard input as it arrives\n"
			   "  --scroll        move long lines through their rows, until stopped\n"
			   "  --speed N       scroll N characters a second (3)\n"
			   "  --count N       stop scrolling after N rounds\n"
			   "  --scale N       graphic glass: draw N times as large, from 1 to 4\n"
			   "  --size N        graphic glass: draw in rows of N dots, from 5 to 33\n"
			   "  --font FONT     graphic glass: draw with this font family or file\n\n"
			   "The text is UTF-8, UTF-16 or Windows-1252. Without --follow, the\n"
			   "limit is " STRING(TEXT_MAX_KIB) " KiB.\n",
	}, {
		.name = "bar", .run = cmd_bar, .suits = any,
		.options = BIT(OPT_ROW) | BIT(OPT_FIELD) | BIT(OPT_SCALE) | BIT(OPT_SIZE),
		.min_operands = 1, .max_operands = 1,
		.synopsis = "[--row N] [OPTION...] PERCENT",
		.summary = "show a level or progress bar",
		.details = "  --row N         change only this row, counted from 1\n"
			   "  --field NAME    segment glass: use this field\n"
			   "  --scale N       graphic glass: count rows of 8 times N dots\n"
			   "  --size N        graphic glass: count rows of N dots\n",
	}, {
		.name = "image", .run = cmd_image, .suits = has_dots, .needs = "graphic glass",
		.options = BIT(OPT_CROP) | BIT(OPT_INVERT) | BIT(OPT_NO_DITHER) | BIT(OPT_COUNT),
		.min_operands = 1, .max_operands = 1,
		.synopsis = "[--crop] [--invert] [--no-dither] [--count N] FILE",
		.summary = "show a PNG, JPEG, GIF, BMP or PBM, scaled and dithered",
		.details = "  --crop          fill the glass, and cut off what does not fit\n"
			   "  --invert        light the dots of bright parts, not of dark ones\n"
			   "  --no-dither     round grey to black or white\n"
			   "  --count N       play an animation N times\n\n"
			   "FILE may be - for standard input. The limits are "
			   STRING(PICTURE_MAX_SIDE) " pixels a side,\n"
			   STRING(PICTURE_MAX_MEGAPIXELS) " million in all, and a file of "
			   STRING(PICTURE_MAX_MIB) " MiB.\n",
	}, {
		.name = "clear", .run = cmd_clear, .suits = any,
		.summary = "clear the glass, icons included",
	}, {
		.name = "on", .run = cmd_on, .suits = any,
		.summary = "switch the display on",
	}, {
		.name = "off", .run = cmd_off, .suits = any,
		.summary = "switch the display and its backlight off; the picture is kept",
	}, {
		.name = "backlight", .run = cmd_backlight, .max_operands = 1,
		.suits = has_backlight, .needs = "backlight in its overlay",
		.synopsis = "[on|off|PERCENT]",
		.summary = "print, switch or dim the backlight",
	}, {
		.name = "contrast", .run = cmd_contrast, .max_operands = 1,
		.suits = has_contrast, .needs = "contrast control",
		.synopsis = "[N|+N|-N]",
		.summary = "print, set or step the contrast; larger is darker",
	}, {
		.name = "icon", .run = cmd_icon, .max_operands = 2,
		.suits = has_icons, .needs = "icons",
		.synopsis = "[ICON [on|off|blink]]",
		.summary = "print or switch icons",
		.details = "ICON is a name, numbers such as 0,5-9, or \"all\".\n",
	}, {
		.name = "keys", .run = cmd_keys, .options = BIT(OPT_COUNT),
		.suits = has_keys, .needs = "keys",
		.synopsis = "[--count N]",
		.summary = "print each press and release of a key",
		.details = "  --count N       stop after N lines\n",
	}, {
		.name = "test", .run = cmd_test, .suits = any,
		.options = BIT(OPT_LIST), .max_operands = 1,
		.synopsis = "[--list] [PATTERN]",
		.summary = "show patterns that reveal miswiring, and say what to set",
		.details = "  --list          name the display's patterns\n\n"
			   "Without PATTERN, each is shown in turn.\n",
	}, {
		.name = "map", .run = cmd_map, .max_operands = 1,
		.suits = has_segments, .needs = "segment glass",
		.synopsis = "[FILE.dts]",
		.summary = "find out how segment glass and keys are wired, and write an overlay",
		.details = "The default is my-glass.dts. The answers go to FILE.dts.answers,\n"
			   "so the same command goes on after an interruption.\n",
	}, {
		.name = "doctor", .run = cmd_doctor,
		.summary = "say why a display is missing or cannot be used",
	},
};

static void print_synopsis(const char *lead, const struct command *command)
{
	printf("%s%s%s%s\n", lead, command->name, command->synopsis ? " " : "",
	       command->synopsis ?: "");
}

static void print_help(void)
{
	puts("Usage: glassctl [-d DISPLAY] COMMAND [OPTION...] [ARGUMENT...]\n"
	     "Use, test and describe the LCDs that the lcdglass drivers run.\n");
	for (int i = 0; i < ARRAY_SIZE(commands); i++) {
		print_synopsis("  ", &commands[i]);
		printf("        %s\n", commands[i].summary);
	}
	puts("\n"
	     "  -d, --display DISPLAY  a device (spi0.0), chip (s4544a) or node (/dev/fb1);\n"
	     "                         needed only if several displays suit the command\n"
	     "  -h, --help             print this, or more about a command\n"
	     "      --version          print the version\n\n"
	     "The exit status is 0 for success, 1 for a failure and 2 for wrong usage.");
}

static void print_command_help(const struct command *command)
{
	print_synopsis("Usage: glassctl ", command);
	printf("%c%s.\n", toupper(command->summary[0]), command->summary + 1);
	if (command->details)
		printf("\n%s", command->details);
}

static const char *take_operand(struct names *operands)
{
	operands->count--;
	return *operands->name++;
}

static const struct command *find_command(const char *name)
{
	for (int i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(commands[i].name, name))
			return &commands[i];
	die_usage("unknown command \"%s\"", name);
}

static void check_usage(const struct command *command, const struct request *request)
{
	unsigned int allowed = command->options | (command->suits ? BIT(OPT_DISPLAY) : 0);

	for (int id = 0; id < NUM_OPTIONS; id++)
		if (request->option[id] && !(allowed & BIT(id)))
			die_usage("%s has no option --%s", command->name, option_name(id));

	if (request->operands.count < command->min_operands)
		die_usage("an argument is missing: %s %s", command->name, command->synopsis);
	if (request->operands.count > command->max_operands)
		die_usage("%s has no use for \"%s\"", command->name,
			  request->operands.name[command->max_operands]);
}

static const struct display *choose_display(const struct command *command, const char *name)
{
	struct displays all = find_displays(name);
	const struct display *chosen = NULL;
	struct names suitable = {};

	if (!all.count)
		die("no display was found; \"glassctl doctor\" says why");

	for (int i = 0; i < all.count; i++) {
		if (!command->suits(&all.display[i]))
			continue;
		chosen = &all.display[i];
		names_add(&suitable, format("%s (%s)", chosen->name, chosen->chip->name));
	}

	if (!chosen && all.count == 1)
		die("the %s at %s has no %s", all.display->chip->title, all.display->name,
		    command->needs);
	if (!chosen)
		die("none of the displays has %s", command->needs);
	if (suitable.count > 1)
		die_usage("choose a display with -d: %s", names_join(&suitable, ", "));
	return chosen;
}

static int run(struct request *request)
{
	const struct command *command;

	if (request->option[OPT_VERSION]) {
		puts("glassctl " VERSION);
		return EXIT_SUCCESS;
	}
	if (request->operands.count && !strcmp(request->operands.name[0], "help")) {
		take_operand(&request->operands);
		request->option[OPT_HELP] = "";
	}
	if (!request->operands.count && !request->option[OPT_HELP])
		die_usage("a command is missing");
	if (!request->operands.count) {
		print_help();
		return EXIT_SUCCESS;
	}

	command = find_command(take_operand(&request->operands));
	if (request->option[OPT_HELP]) {
		print_command_help(command);
		return EXIT_SUCCESS;
	}

	check_usage(command, request);
	if (command->suits)
		request->display = choose_display(command, request->option[OPT_DISPLAY]);
	return command->run(request);
}

static void on_library_error(const char *message)
{
	die("%s", message);
}

int main(int argc, char **argv)
{
	struct request request = {};
	int status;

	glass_error_handler = on_library_error;
	parse_arguments(&request, argc, argv);
	status = run(&request);
	if (fflush(stdout) || ferror(stdout))
		die_errno("write to", "standard output");
	return status;
}
