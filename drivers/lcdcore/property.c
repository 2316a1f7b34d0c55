// SPDX-License-Identifier: GPL-2.0
/* Reads device-tree properties, and names the one that is wrong. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/lcdcore.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/string.h>

/**
 * lcdcore_required_u32() - read a property that is one number within limits
 * @dev: the chip's device
 * @name: the property
 * @min: the least allowed
 * @max: the most allowed
 * @value: receives it, unless it is refused
 *
 * Return: 0, or -EINVAL after a message that names the property.
 */
int lcdcore_required_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	u32 cell;

	if (!device_property_present(dev, name))
		return dev_err_probe(dev, -EINVAL, "%s is missing\n", name);

	if (device_property_count_u32(dev, name) != 1 || device_property_read_u32(dev, name, &cell))
		return dev_err_probe(dev, -EINVAL, "%s must be one number\n", name);

	if (cell < min || cell > max)
		return dev_err_probe(dev, -EINVAL, "%s is %u, but must be from %u to %u\n",
				     name, cell, min, max);

	*value = cell;

	return 0;
}
EXPORT_SYMBOL_NS_GPL(lcdcore_required_u32, "LCDCORE");

/**
 * lcdcore_optional_u32() - as lcdcore_required_u32(), for a property with a default
 * @dev: the chip's device
 * @name: the property
 * @min: the least allowed
 * @max: the most allowed
 * @value: holds the default, and receives the property if there is one
 *
 * Return: 0, or -EINVAL after a message that names the property.
 */
int lcdcore_optional_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;

	return lcdcore_required_u32(dev, name, min, max, value);
}
EXPORT_SYMBOL_NS_GPL(lcdcore_optional_u32, "LCDCORE");

/**
 * lcdcore_check_names() - refuse a misspelt property
 * @dev: the chip's device
 * @node: its node, or one below that
 * @prefix: only names that begin with this are checked
 * @known: the right ones, and then NULL
 *
 * The default that would stand in for it may be a contrast or a supply that the
 * glass cannot bear, and the log would hold no clue.
 *
 * Return: 0, or -EINVAL after a message that names the property.
 */
int lcdcore_check_names(struct device *dev, const struct fwnode_handle *node, const char *prefix,
			const char *const *known)
{
	const struct device_node *np = to_of_node(node);
	const struct property *prop;

	if (!np)
		return 0;

	for_each_property_of_node(np, prop)
		if (strstarts(prop->name, prefix) && match_string(known, -1, prop->name) < 0)
			return dev_err_probe(dev, -EINVAL, "%pfwP: unknown property %s\n",
					     node, prop->name);

	return 0;
}
EXPORT_SYMBOL_NS_GPL(lcdcore_check_names, "LCDCORE");
