// SPDX-License-Identifier: GPL-2.0
/* Segment LCD glass: registration, and the assignment of segments to digits and icons. */

#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/list.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "internal.h"

#define LCDSEG_MAX_PAIRS	16

static bool lcdseg_in_range(const struct lcdseg *glass, u32 pin, u32 com)
{
	return pin >= 1 && pin <= glass->config.pins && com >= 1 && com <= glass->config.commons;
}

/* Returns a segment's display bit, or -EINVAL if the chip does not drive it. */
int lcdseg_bit(const struct lcdseg *glass, u32 pin, u32 com)
{
	if (!lcdseg_in_range(glass, pin, com) || glass->config.other_use(glass->core, pin))
		return -EINVAL;

	return glass->config.bit(glass->core, pin, com);
}

static int lcdseg_unclaimed_bit(struct lcdseg *glass, const struct fwnode_handle *node,
				const char *name, u32 pin, u32 com)
{
	const struct lcdseg_config *config = &glass->config;
	struct device *dev = glass->core->dev;
	int bit;

	if (!lcdseg_in_range(glass, pin, com))
		return dev_err_probe(dev, -EINVAL,
				     "%pfw: %s: S%u.COM%u is not within S1-S%u and COM1-COM%u (%s)\n",
				     node, name, pin, com, config->pins, config->commons,
				     config->commons_from);

	bit = lcdseg_bit(glass, pin, com);
	if (bit < 0)
		return dev_err_probe(dev, bit, "%pfw: %s: S%u is already %s\n",
				     node, name, pin, config->other_use(glass->core, pin));

	if (test_bit(bit, glass->claimed))
		return dev_err_probe(dev, -EINVAL, "%pfw: %s: S%u.COM%u is used twice\n",
				     node, name, pin, com);

	return bit;
}

/**
 * lcdseg_claim() - read a list of segments, and reserve them
 * @glass: the glass
 * @node: a digit or an icon
 * @name: its property, which may name a segment several times
 * @bits: receives their display bits
 * @max: the length of @bits
 * @gaps: whether to accept <0 0>, as %LCDSEG_NO_SEGMENT
 *
 * Return: the number of segments, or a negative error that has been logged
 */
int lcdseg_claim(struct lcdseg *glass, const struct fwnode_handle *node, const char *name,
		 u16 *bits, unsigned int max, bool gaps)
{
	int count = fwnode_property_count_u32(node, name), bit, i;
	struct device *dev = glass->core->dev;
	u32 cells[2 * LCDSEG_MAX_PAIRS];

	if (!fwnode_property_present(node, name))
		return dev_err_probe(dev, -EINVAL, "%pfw: %s is missing\n", node, name);

	max = min(max, LCDSEG_MAX_PAIRS);
	if (count <= 0 || count % 2 || count / 2 > max ||
	    fwnode_property_read_u32_array(node, name, cells, count))
		return dev_err_probe(dev, -EINVAL, "%pfw: %s must be at most %u pairs of <S COM>\n",
				     node, name, max);

	count /= 2;
	for (i = 0; i < count; i++) {
		u32 pin = cells[2 * i], com = cells[2 * i + 1];

		bit = gaps && !pin && !com ? LCDSEG_NO_SEGMENT :
					     lcdseg_unclaimed_bit(glass, node, name, pin, com);
		if (bit < 0)
			return bit;
		bits[i] = bit;
	}

	for (i = 0; i < count; i++)
		if (bits[i] != LCDSEG_NO_SEGMENT)
			__set_bit(bits[i], glass->claimed);

	return count;
}

/**
 * lcdseg_get_lit() - fetch the segments that should be lit
 * @glass: the glass
 * @bits: the chip's display bits; those of lit segments are set, and none is cleared
 * @nbits: the size of @bits, at most %LCDSEG_MAX_SEGMENTS
 *
 * Context: Under the core's lock. Text scrolls only as long as each flush calls this.
 */
void lcdseg_get_lit(struct lcdseg *glass, unsigned long *bits, unsigned int nbits)
{
	lcdseg_scroll(glass);

	scoped_guard(spinlock_irqsave, &glass->lock)
		bitmap_or(bits, bits, glass->lit, nbits);
}
EXPORT_SYMBOL_NS_GPL(lcdseg_get_lit, "LCDCORE");

static int lcdseg_claim_icon(struct lcdcore *core, const struct fwnode_handle *node, u16 *bits)
{
	return lcdseg_claim(lcdseg_from_dev(core->dev), node, "segments", bits, LCDCORE_ICON_BITS,
			    false);
}

static int lcdseg_add_child(struct lcdseg *glass, struct fwnode_handle *node)
{
	const struct lcdcore_icons icons = {
		.name = glass->config.name,
		.named_nodes = true,
		.claim = lcdseg_claim_icon,
		.lock = &glass->lock,
		.lit = glass->lit,
	};
	const char *name = fwnode_get_name(node);

	if (strstarts(name, LCDSEG_FIELD_PREFIX))
		return lcdseg_add_field(glass, node);
	if (!strcmp(name, "leds"))
		return devm_lcdcore_add_icons(glass->core, &icons);
	if (fwnode_property_present(node, "gpio-hog"))
		return 0;

	return dev_err_probe(glass->core->dev, -EINVAL, "node %s is neither leds nor %sNAME\n",
			     name, LCDSEG_FIELD_PREFIX);
}

/* Only identifies the devres, which has nothing else to release. */
static void lcdseg_release(struct device *dev, void *res)
{
}

struct lcdseg *lcdseg_from_dev(struct device *dev)
{
	return devres_find(dev, lcdseg_release, NULL, NULL);
}

/**
 * devm_lcdseg_register() - add the text fields and icons that the device tree describes
 * @core: the chip, initialized but not yet started
 * @config: its pins; this is copied
 *
 * Return: the glass, or an error pointer
 */
struct lcdseg *devm_lcdseg_register(struct lcdcore *core, const struct lcdseg_config *config)
{
	struct lcdseg *glass;
	int ret;

	glass = devres_alloc(lcdseg_release, sizeof(*glass), GFP_KERNEL);
	if (!glass)
		return ERR_PTR(-ENOMEM);

	glass->core = core;
	glass->config = *config;
	INIT_LIST_HEAD(&glass->fields);
	spin_lock_init(&glass->lock);
	devres_add(core->dev, glass);

	device_for_each_child_node_scoped(core->dev, child) {
		ret = lcdseg_add_child(glass, child);
		if (ret)
			return ERR_PTR(ret);
	}

	return glass;
}
EXPORT_SYMBOL_NS_GPL(devm_lcdseg_register, "LCDCORE");

static int __init lcdseg_init(void)
{
	return class_register(&lcdseg_class);
}
subsys_initcall(lcdseg_init);

static void __exit lcdseg_exit(void)
{
	class_unregister(&lcdseg_class);
}
module_exit(lcdseg_exit);

MODULE_IMPORT_NS("LCDCORE");
MODULE_DESCRIPTION("Text fields and icons on segment LCD glass");
MODULE_LICENSE("GPL");
