// SPDX-License-Identifier: GPL-2.0
/* Why a display did not come up: its bus, its chip select or its driver */

#include <string.h>
#include <sys/klog.h>

#include "doctor.h"
#include "files.h"
#include "tree.h"

#define SYSLOG_ACTION_READ_ALL		3
#define SYSLOG_ACTION_SIZE_BUFFER	10

/* How many of the driver's last lines are quoted */
#define LOG_LINES			3

static bool check_select(const char *node)
{
	struct names rivals = tree_rivals(node);

	for (int i = 0; i < rivals.count; i++) {
		const char *device = device_of(rivals.name[i], "bus/spi/devices");
		const char *holder = base_name(rivals.name[i]);

		if (!device)
			continue;
		problem(format("Its chip select, %s, is held by %s.", base_name(device), holder),
			after_prefix(holder, "spidev") ?
			"Disable that node in the overlay, as the shipped ones do.\n"
			"Put the display's line in config.txt after any line that sets up\n"
			"the bus, such as dtoverlay=spi1-1cs, and reboot." :
			"Give one of the two another chip select, with the parameter spi0-1 or spi1-0, and reboot.");
		return true;
	}
	return false;
}

/* The kernel's last lines that contain @name, ready to follow a sentence */
static const char *quote_log(const char *name)
{
	int size = klogctl(SYSLOG_ACTION_SIZE_BUFFER, NULL, 0);
	char *log = zalloc(max(size, 0) + 1);
	struct names lines, quoted = {};

	if (size < 0 || klogctl(SYSLOG_ACTION_READ_ALL, log, size) < 0)
		return format(" \"sudo dmesg | grep %s\" may say why.", name);

	lines = names_split(log, "\n");
	for (int i = 0; i < lines.count; i++) {
		const char *stamp_end = strstr(lines.name[i], "] ");

		if (strstr(lines.name[i], name))
			names_add(&quoted, stamp_end ? stamp_end + 2 : lines.name[i]);
	}
	if (!quoted.count)
		return "";

	quoted.name += max(quoted.count - LOG_LINES, 0);
	quoted.count = min(quoted.count, LOG_LINES);
	return format(" The kernel said:\n  %s", names_join(&quoted, "\n  "));
}

static void check_missing_controller(const char *bus)
{
	if (!check_gpios(bus))
		problem(format("Its bus, %s, has no driver.", tree_path(bus)),
			"Load the SPI controller's module. If that is loaded, \"sudo dmesg\" may show a pin that something else holds.");
}

void check_missing_device(const char *node)
{
	const char *bus = dir_name(node);

	if (!tree_enabled(node))
		problem("Its node in the device tree is disabled.",
			"Give the node status = \"okay\" in the overlay, and reboot.");
	else if (!tree_enabled(bus))
		problem(format("Its bus, %s, is disabled.", tree_path(bus)),
			"Add dtparam=spi=on to config.txt, or dtoverlay=spi1-1cs for SPI1, and reboot.");
	else if (attr_exists(node, "reg") && !device_of(bus, "class/spi_master"))
		check_missing_controller(bus);
	else if (!check_select(node))
		problem(format("The kernel made no device of its node.%s",
			       quote_log(base_name(node))),
			"Check that the bus has the chip select that the node's reg names.");
}

/* The node that a property of the display points to, if that has no driver; else NULL */
static const char *missing_supplier(const struct display *display, const char *property)
{
	const char *node = tree_find_phandle(tree_u32(display->of_node, property, 0));
	const char *device = node ? device_of(node, "bus/*/devices") : NULL;

	return device && attr_exists(device, "driver") ? NULL : node;
}

/* The kernel's own flag does not cover a backlight. */
static bool waits_for_supplier(const struct display *display)
{
	return attr_int(display->dir, "waiting_for_supplier", 0) ||
	       missing_supplier(display, "backlight");
}

static void check_suppliers(const struct display *display)
{
	const char *light = missing_supplier(display, "backlight");
	const char *supply = missing_supplier(display, "vdd-supply");

	if (!(light && check_gpios(light)) && !(supply && check_gpios(supply)))
		problem("It waits for a supply, backlight, clock or GPIO that has no driver.",
			"\"sudo cat /sys/kernel/debug/devices_deferred\" names it. Load its module.");
}

void check_missing_driver(const struct display *display)
{
	const char *override = attr_read(display->dir, "driver_override");
	const char *module = display->chip->module;

	/* An empty override reads as "(null)" on the platform bus. */
	if (display->driver || (*override && strcmp(override, "(null)")))
		problem(format("Its chip select is held by the driver %s.",
			       display->driver ?: override),
			format("Remove whatever writes to %s/driver_override, and reboot.",
			       display->dir));
	else if (!find_paths(ROOT "/sys/bus/*/drivers/%s", module).count)
		check_missing_module(module);
	else if (waits_for_supplier(display))
		check_suppliers(display);
	else if (!check_gpios(display->of_node))
		problem(format("The driver did not take it.%s", quote_log(display->name)),
			"Fix the parameter, property or wire that the kernel names, and reboot.");
}
