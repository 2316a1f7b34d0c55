// SPDX-License-Identifier: GPL-2.0
/*
 * glassctl doctor checks each step by which a display comes up:
 * config.txt, device tree, device, driver, device node, user. It changes nothing.
 */

#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "doctor.h"
#include "tree.h"

static void check_node(const char *node, const struct chip *chip, const struct displays *devices)
{
	const struct display *display = NULL;
	int before = problem_count;

	for (int i = 0; i < devices->count; i++)
		if (!strcmp(devices->display[i].of_node, node))
			display = &devices->display[i];

	printf("%s at %s\n", chip->title, display ? display->name : tree_path(node));
	if (!display)
		check_missing_device(node);
	else if (!display_is_bound(display))
		check_missing_driver(display);
	else
		check_use(display);

	if (problem_count == before)
		puts("  ok");
}

int cmd_doctor(const struct request *request)
{
	const struct names *nodes = tree_nodes();
	struct displays devices = find_devices();
	bool any_node = false;

	for (int i = 0; i < nodes->count; i++) {
		const struct chip *chip = chip_of_node(nodes->name[i]);

		if (chip) {
			check_node(nodes->name[i], chip, &devices);
			any_node = true;
		}
	}
	check_boot_files(any_node);

	if (problem_count)
		return EXIT_FAILURE;
	puts("If the glass is empty or wrong all the same, run \"glassctl test\".");
	return EXIT_SUCCESS;
}
