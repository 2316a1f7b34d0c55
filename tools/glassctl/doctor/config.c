// SPDX-License-Identifier: GPL-2.0
/* Why an overlay was not applied: the boot loader's config.txt */

#include <ctype.h>
#include <errno.h>
#include <string.h>

#include "doctor.h"
#include "files.h"
#include "tree.h"
#include "text/unicode.h"

#define CONFIG_LINE_MAX	98
#define UTF8_MARK	"\xef\xbb\xbf"

/* config.txt, with the files that it includes */
struct config {
	const char *dir;
	struct names files;	/* those read so far */
	const char *section;	/* the filter in force */
	bool names_a_chip;
};

struct line {
	const char *path, *text;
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

/* An overlay of the user's own may have any name, so its content counts first. */
static const struct chip *chip_of_overlay(const char *name, const char *blob, size_t size)
{
	for (int i = 0; i < NUM_CHIPS; i++) {
		const char *compatible = chips[i].compatible;

		if (blob ? !!memmem(blob, size, compatible, strlen(compatible) + 1) :
			   !!after_prefix(name, chips[i].name))
			return &chips[i];
	}
	return NULL;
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
	const struct chip *chip = chip_of_overlay(name, blob, size);

	if (!chip)
		return;
	config->names_a_chip = true;
	if (is_in_tree(chip) && !too_long)
		return;

	printf("%s in %s\n", chip->title, line->path);
	if (too_long)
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
	else if (!blob)
		problem(format("%s needs %s, which is missing.", setting, file),
			"Check the spelling. \"sudo make install\" in lcdglass installs the overlays. Then reboot.");
	else if (strcmp(config->section, "[all]"))
		problem(format("%s was not applied at this boot.\n"
			       "It stands under %s, which may not match this board.",
			       setting, config->section),
			"Put the line [all] before it, and reboot.");
	else
		problem(format("%s was not applied at this boot.", setting),
			"Reboot. If that does not help, \"sudo vclog --msg\" has the firmware's reason.");
}

/* Reads more than the firmware does, so as to find the lines that it passes over. */
static void check_file(struct config *config, const char *path)
{
	struct names lines;
	const char *bytes;
	size_t size;

	if (names_find(&config->files, path) >= 0)
		return;
	names_add(&config->files, path);

	bytes = read_file(path, &size);
	if (!bytes) {
		if (errno != ENOENT)
			notice("cannot read %s: %m", path);
		return;
	}

	lines = names_split(to_utf8(bytes, size), "\r\n");
	for (int i = 0; i < lines.count; i++) {
		struct names words = names_split(lines.name[i], " \t=,:\"'");
		struct line line = {
			.path = path,
			.text = lines.name[i],
			.encoded = strlen(bytes) < size || (!i && after_prefix(bytes, UTF8_MARK)),
		};

		if (words.count && words.name[0][0] == '[')
			config->section = words.name[0];
		else if (words.count > 1 && !strcmp(words.name[0], "include"))
			check_file(config, format("%s/%s", config->dir, words.name[1]));
		else if (words.count > 1 && !strcmp(words.name[0], "dtoverlay"))
			check_overlay(config, &line, words.name[1]);
	}
}

/* Returns whether any line names an overlay for one of the chips. */
static bool check_config(const char *path)
{
	struct config config = { .dir = dir_name(path), .section = "[all]" };

	check_file(&config, path);
	return config.names_a_chip;
}

void check_boot_files(bool any_node)
{
	const char *config = NULL;

	/* Where both exist, the second only points to the first. */
	if (attr_exists(ROOT "/boot/firmware", "config.txt"))
		config = ROOT "/boot/firmware/config.txt";
	else if (attr_exists(ROOT "/boot", "config.txt"))
		config = ROOT "/boot/config.txt";

	if ((config && check_config(config)) || any_node)
		return;

	puts("No display");
	if (!tree_root())
		problem("This machine has no device tree, so no driver can learn of a chip.",
			"Use a board such as the Raspberry Pi, or the lab of lcdglass.");
	else
		problem("No overlay for any of the chips is loaded.",
			format("Add the line dtoverlay=CHIP to %s, and reboot.\n"
			       "CHIP is s4562a, msm9000b, s4544a, bu97520 or bu91530.",
			       config ?: "the boot loader's configuration"));
}
