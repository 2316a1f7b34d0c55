// SPDX-License-Identifier: GPL-2.0
/* Why an overlay was not applied: the boot loader's config.txt */

#include <ctype.h>
#include <errno.h>
#include <string.h>

#include "doctor.h"
#include "files.h"
#include "tree.h"
#include "text/unicode.h"

#define CONFIG		ROOT "/boot/firmware/config.txt"
#define OLD_CONFIG	ROOT "/boot/config.txt"
#define CONFIG_LINE_MAX	98
#define MAX_TYPOS	2
#define UTF8_MARK	"\xef\xbb\xbf"

/* config.txt, with the files that it includes */
struct config {
	const char *dir;
	struct names files;	/* those read so far */
	const char *section;	/* the filter in force */
	bool ignored;		/* the firmware reads another file */
	bool names_a_chip;
};

struct line {
	const char *path, *text;
	int number;
	bool encoded;		/* in UTF-16, or behind a byte-order mark */
};

static bool is_in_tree(const struct chip *chip)
{
	const struct names *nodes = tree_nodes();

	for (int i = 0; i < nodes->count; i++)
		if (tree_compatible(nodes->name[i], chip->compatible))
			return true;
	return false;
}

/* An overlay of the user's own may have any name, so its content is what counts. */
static const struct chip *chip_of_blob(const char *blob, size_t size)
{
	for (int i = 0; i < NUM_CHIPS; i++)
		if (memmem(blob, size, chips[i].compatible, strlen(chips[i].compatible) + 1))
			return &chips[i];
	return NULL;
}

/* Whether @text begins with @name after at most @edits insertions, deletions or changes */
static bool begins_like(const char *text, const char *name, int edits)
{
	if (edits < 0 || !*name)
		return edits >= 0;
	if (*text && strchr("-_", *text))
		return begins_like(text + 1, name, edits);
	if (tolower((unsigned char)*text) == *name)
		return begins_like(text + 1, name + 1, edits);

	return begins_like(text, name + 1, edits - 1) ||
	       (*text && (begins_like(text + 1, name, edits - 1) ||
			  begins_like(text + 1, name + 1, edits - 1)));
}

/* The chip that the name of a missing overlay is closest to, or NULL */
static const struct chip *chip_of_name(const char *name)
{
	/* These clones use the overlays of the Sanyo parts. */
	if (begins_like(name, "pt6523", 0))
		return &chips[LC75823];
	if (begins_like(name, "pt6524", 0))
		return &chips[LC75824];

	for (int edits = 0; strlen(name) <= CONFIG_LINE_MAX && edits <= MAX_TYPOS; edits++)
		for (int i = 0; i < NUM_CHIPS; i++)
			if (begins_like(name, chips[i].name, edits))
				return &chips[i];
	return NULL;
}

static bool lacks_spi_labels(const char *blob, size_t size)
{
	return tree_root() && memmem(blob, size, "spi0", sizeof("spi0")) &&
	       !attr_exists(tree_root(), "__symbols__/spi0");
}

/* Without a comment or blanks at its end */
static int useful_length(const char *line)
{
	int length = strcspn(line, "#");

	while (length && isblank((unsigned char)line[length - 1]))
		length--;
	return length;
}

static void check_overlay(struct config *config, const struct line *line, const char *name)
{
	const char *file = format("%s/overlays/%s.dtbo", config->dir, name);
	const char *setting = format("dtoverlay=%s", name);
	bool too_long = useful_length(line->text) > CONFIG_LINE_MAX;
	size_t size = 0;
	const char *blob = read_file(file, &size);
	const struct chip *chip = blob ? chip_of_blob(blob, size) : chip_of_name(name);
	const char *shipped;

	if (!chip || (config->ignored && is_in_tree(chip)))
		return;
	config->names_a_chip = true;
	if (is_in_tree(chip) && !too_long)
		return;

	shipped = format("%s%s", chip->name, strcasestr(name, "par") ? "-parallel" : "");
	printf("%s in %s line %d\n", chip->title, line->path, line->number);
	if (config->ignored)
		problem(format("The firmware does not read this file, which has %s.", setting),
			format("Move the line to %s/config.txt, and reboot.", config->dir));
	else if (too_long)
		problem(format("The firmware reads only %d characters of the line with %s.",
			       CONFIG_LINE_MAX, setting),
			"Move its last parameters to a line right below it that starts with dtparam=, and reboot.");
	else if (line->encoded)
		problem(format("%s was not applied at this boot.\n"
			       "The file has a byte-order mark, or is in UTF-16.", setting),
			"Save it as plain ASCII or UTF-8, without the mark, and reboot.");
	else if (!strstr(line->text, setting))
		problem(format("The firmware does not understand this line:\n  %s", line->text),
			format("Write %s, without blanks or quotes, and reboot.", setting));
	else if (!blob && strcmp(name, shipped))
		problem(format("There is no overlay called %s:\n  %s", name, line->text),
			format("Write dtoverlay=%s, or copy your own overlay to %s, and reboot.",
			       shipped, file));
	else if (!blob)
		problem(format("%s needs %s, which is missing.", setting, file),
			"Run \"sudo make install\" in lcdglass, and reboot.");
	else if (lacks_spi_labels(blob, size))
		problem(format("%s fails: this device tree has no label spi0.", setting),
			"Boot with Raspberry Pi's own device tree, or use an overlay for a parallel bus.");
	else if (strcmp(config->section, "[all]"))
		problem(format("%s was not applied at this boot.\n"
			       "It stands under %s, which may not match this board.",
			       setting, config->section),
			"Put the line [all] before it, and reboot.");
	else
		problem(format("%s was not applied at this boot.", setting),
			"Reboot. If that does not help, \"sudo vclog --msg\" has the firmware's reason.");
}

static bool is_overlay_keyword(const char *word)
{
	return *word != '#' && strlen(word) <= CONFIG_LINE_MAX &&
	       begins_like(word, "dtoverlay", MAX_TYPOS);
}

/* Accepts more than the firmware does, so as to find the lines that it ignores. */
static void check_file(struct config *config, const char *path)
{
	const char *bytes;
	int number = 0;
	size_t size;
	char *rest;

	if (names_find(&config->files, path) >= 0)
		return;
	names_add(&config->files, path);

	bytes = read_file(path, &size);
	if (!bytes) {
		if (errno != ENOENT)
			notice("cannot read %s: %m", path);
		return;
	}

	rest = format("%s", to_utf8(bytes, size));
	while (rest) {
		char *text = strsep(&rest, strchr(rest, '\n') ? "\n" : "\r");
		struct line line = { .path = path, .text = text, .number = ++number };
		struct names words;

		text[strcspn(text, "\r")] = '\0';
		words = names_split(text, " \t=,:\"'");
		line.encoded = strlen(bytes) < size ||
			       (number == 1 && after_prefix(bytes, UTF8_MARK));

		if (words.count && words.name[0][0] == '[')
			config->section = words.name[0];
		else if (words.count > 1 && !strcmp(words.name[0], "include"))
			check_file(config, format("%s/%s", config->dir, words.name[1]));
		else if (words.count > 1 && is_overlay_keyword(words.name[0]))
			check_overlay(config, &line, words.name[1]);
	}
}

/* Returns whether any line of @path names an overlay for one of the chips. */
static bool check_config(const char *path, const char *real_path)
{
	struct config config = {
		.dir = dir_name(real_path),
		.section = "[all]",
		.ignored = strcmp(path, real_path),
	};

	check_file(&config, path);
	return config.names_a_chip;
}

static const char *chip_names(void)
{
	struct names names = {};

	for (int i = 0; i < NUM_CHIPS; i++)
		names_add(&names, chips[i].name);
	return names_join(&names, ", ");
}

void check_boot_files(bool any_node)
{
	const char *current = resolve(ROOT "/boot/firmware", "config.txt");
	const char *old = resolve(ROOT "/boot", "config.txt");
	const char *config = current ? CONFIG : old ? OLD_CONFIG : NULL;
	bool any_line = config && check_config(config, config);

	/* Where both exist the firmware ignores the old one, which many guides still name. */
	if (current && old && strcmp(current, old))
		any_line |= check_config(OLD_CONFIG, config);
	if (any_line || any_node)
		return;

	puts("No display");
	if (!tree_root())
		problem("This machine has no device tree, so no driver can learn of a chip.",
			"Use a board such as the Raspberry Pi, or the lab of lcdglass.");
	else
		problem("No overlay for any of the chips is loaded.",
			format("Add the line dtoverlay=CHIP to %s, and reboot.\n"
			       "CHIP is one of %s. For a ROHM chip, add \",all-segments\".",
			       config ?: "the boot loader's configuration", chip_names()));
}
