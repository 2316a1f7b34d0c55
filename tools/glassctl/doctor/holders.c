// SPDX-License-Identifier: GPL-2.0
/* Which device has a node, who has a device open, and who has requested a GPIO */

#include <fcntl.h>
#include <linux/gpio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "doctor.h"
#include "files.h"
#include "tree.h"

/* A phandle, the line's number and its flags, as on a Raspberry Pi */
#define GPIO_CELLS	3

/* The device in the sysfs directory @dir that was made from @node, or NULL */
const char *device_of(const char *node, const char *dir)
{
	struct names links = find_paths(ROOT "/sys/%s/*/of_node", dir);

	for (int i = 0; i < links.count; i++)
		if (!strcmp(resolve(links.name[i], ".") ?: "", node))
			return dir_name(links.name[i]);
	return NULL;
}

/* The processes that have a device node open, as far as the user may see them, or NULL */
const char *processes_using(const char *path)
{
	struct names processes = find_paths(ROOT "/proc/[0-9]*"), users = {};
	struct stat device, file;

	if (stat(path, &device) || !S_ISCHR(device.st_mode))
		return NULL;

	for (int i = 0; i < processes.count; i++) {
		const char *dir = processes.name[i], *name;
		struct names fds = find_paths("%s/fd/*", dir);

		for (int j = 0; j < fds.count; j++) {
			if (stat(fds.name[j], &file) || !S_ISCHR(file.st_mode) ||
			    file.st_rdev != device.st_rdev)
				continue;
			name = read_file(format("%s/comm", dir), NULL) ?: "";
			names_add(&users, format("%.*s (process %s)", (int)strcspn(name, "\n"),
						 name, base_name(dir)));
			break;
		}
	}
	return users.count ? names_join(&users, " or ") : NULL;
}

/* The label under which a line was requested: "" if it is free, NULL if we cannot ask */
static const char *line_consumer(const char *controller, uint32_t offset)
{
	const char *chip = device_of(controller, "bus/gpio/devices");
	struct gpio_v2_line_info info = { .offset = offset };
	int fd, error;

	fd = chip ? open(format(ROOT "/dev/%s", base_name(chip)), O_RDONLY) : -1;
	if (fd < 0)
		return NULL;
	error = ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &info);
	close(fd);

	if (error)
		return NULL;
	if (!(info.flags & GPIO_V2_LINE_FLAG_USED))
		return "";
	return *info.consumer ? format("%s", info.consumer) : "kernel";
}

static struct names gpio_properties(const char *node)
{
	struct names all = tree_properties(node), gpios = {};

	for (int i = 0; i < all.count; i++)
		if (ends_with(all.name[i], "gpios") || ends_with(all.name[i], "gpio"))
			names_add(&gpios, all.name[i]);
	return gpios;
}

/* The property of @node that names a line, or NULL */
static const char *property_with(const char *node, const uint32_t *line)
{
	struct names properties = gpio_properties(node);

	for (int i = 0; i < properties.count; i++) {
		struct cells cells = tree_cells(node, properties.name[i]);

		for (int at = 0; at + GPIO_CELLS <= cells.count; at += GPIO_CELLS)
			if (cells.cell[at] == line[0] && cells.cell[at + 1] == line[1])
				return properties.name[i];
	}
	return NULL;
}

/* Another enabled node that names a line, or NULL */
static const char *node_with(const char *except, const uint32_t *line)
{
	const struct names *nodes = tree_nodes();

	for (int i = 0; i < nodes->count; i++)
		if (strcmp(nodes->name[i], except) && property_with(nodes->name[i], line) &&
		    tree_enabled(nodes->name[i]))
			return nodes->name[i];
	return NULL;
}

static bool check_line(const char *node, const char *property, const uint32_t *line)
{
	const char *controller = tree_find_phandle(line[0]);
	const char *consumer = controller ? line_consumer(controller, line[1]) : "";
	const char *other = node_with(node, line);

	if (consumer ? !*consumer : !other)
		return false;

	/* Displays can share this one. */
	if (other && chip_of_node(other) && !strcmp(property, "dc-gpios") &&
	    !strcmp(property_with(other, line), property))
		return false;

	problem(format("GPIO %u, which %s needs as %s, is held by %s.", line[1], base_name(node),
		       property, other ? format("the device %s", tree_path(other)) : consumer),
		"Give one of the two another GPIO, or remove the other, and reboot.");
	return true;
}

/* For a node that has no driver. Returns whether something else holds one of its GPIOs. */
bool check_gpios(const char *node)
{
	struct names properties = gpio_properties(node);
	bool held = false;

	for (int i = 0; i < properties.count; i++) {
		struct cells cells = tree_cells(node, properties.name[i]);

		for (int at = 0; at + GPIO_CELLS <= cells.count; at += GPIO_CELLS)
			held |= check_line(node, properties.name[i], cells.cell + at);
	}
	return held;
}
