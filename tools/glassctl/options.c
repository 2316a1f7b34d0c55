// SPDX-License-Identifier: GPL-2.0
/* Reads the options of the command line */

#include <ctype.h>
#include <getopt.h>
#include <string.h>

#include "commands.h"

/* What getopt returns for an option, clear of all characters */
#define LONG(id)	(0x100 + (id))

static const struct option options[NUM_OPTIONS + 1] = {
	[OPT_HELP] = { "help", no_argument, NULL, LONG(OPT_HELP) },
	[OPT_VERSION] = { "version", no_argument, NULL, LONG(OPT_VERSION) },
	[OPT_DISPLAY] = { "display", required_argument, NULL, LONG(OPT_DISPLAY) },
	[OPT_JSON] = { "json", no_argument, NULL, LONG(OPT_JSON) },
	[OPT_FIELD] = { "field", required_argument, NULL, LONG(OPT_FIELD) },
	[OPT_SCALE] = { "scale", required_argument, NULL, LONG(OPT_SCALE) },
	[OPT_ROW] = { "row", required_argument, NULL, LONG(OPT_ROW) },
	[OPT_ALIGN] = { "align", required_argument, NULL, LONG(OPT_ALIGN) },
	[OPT_FOLLOW] = { "follow", no_argument, NULL, LONG(OPT_FOLLOW) },
	[OPT_SCROLL] = { "scroll", no_argument, NULL, LONG(OPT_SCROLL) },
	[OPT_SPEED] = { "speed", required_argument, NULL, LONG(OPT_SPEED) },
	[OPT_FONT] = { "font", required_argument, NULL, LONG(OPT_FONT) },
	[OPT_SIZE] = { "size", required_argument, NULL, LONG(OPT_SIZE) },
	[OPT_CROP] = { "crop", no_argument, NULL, LONG(OPT_CROP) },
	[OPT_INVERT] = { "invert", no_argument, NULL, LONG(OPT_INVERT) },
	[OPT_NO_DITHER] = { "no-dither", no_argument, NULL, LONG(OPT_NO_DITHER) },
	[OPT_COUNT] = { "count", required_argument, NULL, LONG(OPT_COUNT) },
	[OPT_LIST] = { "list", no_argument, NULL, LONG(OPT_LIST) },
};

static const char *const abbreviations[][2] = {
	{ "--f", "--field" }, { "--s", "--scale" }, { "--sc", "--scale" },
};

/* "-5", "-.5" and "--:--" are things to show, although they start with a dash. */
static bool looks_like_option(const char *word)
{
	if (*word++ != '-')
		return false;
	return isalpha((unsigned char)word[*word == '-']) || !strcmp(word, "-");
}

static void parse_option(struct request *request, int argc, char **argv)
{
	const char *word = argv[optind];
	int code;

	/* These abbreviations were unique before later options came. */
	for (int i = 0; i < ARRAY_SIZE(abbreviations); i++) {
		const char *rest = after_prefix(word, abbreviations[i][0]);

		if (rest && (!*rest || *rest == '='))
			argv[optind] = format("%s%s", abbreviations[i][1], rest);
	}

	code = getopt_long(argc, argv, "+:d:h", options, NULL);

	if (code == ':')
		die_usage("%s needs a value", word);
	if (code == '?')
		die_usage("unknown option %s", word);

	if (code == 'd')
		code = LONG(OPT_DISPLAY);
	if (code == 'h')
		code = LONG(OPT_HELP);
	request->option[code - LONG(0)] = optarg ?: "";
}

void parse_arguments(struct request *request, int argc, char **argv)
{
	bool options_ended = false;

	while (optind < argc) {
		if (options_ended || !looks_like_option(argv[optind])) {
			names_add(&request->operands, argv[optind++]);
		} else if (!strcmp(argv[optind], "--")) {
			options_ended = true;
			optind++;
		} else {
			parse_option(request, argc, argv);
		}
	}
}

const char *option_name(enum option_id id)
{
	return options[id].name;
}

void option_needs(const struct request *request, enum option_id id, enum option_id needed)
{
	if (request->option[id] && !request->option[needed])
		die_usage("--%s needs --%s", option_name(id), option_name(needed));
}

void options_exclude(const struct request *request, enum option_id one, enum option_id other)
{
	if (request->option[one] && request->option[other])
		die_usage("give either --%s or --%s", option_name(one), option_name(other));
}

int option_int(const struct request *request, enum option_id id, int low, int high, int absent)
{
	const char *text = request->option[id];
	int value = absent;

	if (text && !parse_int(text, low, high, &value))
		die_usage("--%s takes a number from %d to %d, not \"%s\"", options[id].name,
			  low, high, text);
	return value;
}
