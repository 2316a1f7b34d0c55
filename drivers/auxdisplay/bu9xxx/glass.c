// SPDX-License-Identifier: GPL-2.0
/* Segments by the names of their pins: in the device tree, and raw in sysfs. */

#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/property.h>
#include <linux/sprintf.h>
#include <linux/string.h>

#include "bu9xxx.h"

#define BU9XXX_MAX_PAIRS	16
#define BU9XXX_MAX_LIST		4095

/* What else a pin is used for, or NULL if it drives segments. */
static const char *bu9xxx_other_use(const struct bu9xxx *bu, unsigned int pin)
{
	const struct bu9xxx_part *part = bu->part;
	unsigned int ki1_pin = part->ks1_pin + BU9XXX_KS_PINS;

	if (pin <= bu->outputs)
		return "an output (rohm,outputs)";
	if (pin == part->com5_pin && bu->commons == 5)
		return "COM5 (rohm,duty)";
	if (pin == part->pins && bu->external_clock)
		return "the clock input (clocks, clock-frequency)";
	if (bu->key_rows && pin >= ki1_pin - bu->key_rows && pin < ki1_pin + BU9XXX_KI_PINS)
		return "a key pin (linux,keymap, rohm,key-rows)";

	return NULL;
}

static bool bu9xxx_exists(const struct bu9xxx *bu, u32 pin, u32 com)
{
	return pin >= 1 && pin <= bu->part->pins && com >= 1 && com <= bu->commons;
}

/* Returns the display bit of a segment that nothing else has. */
static int bu9xxx_find_free(struct bu9xxx *bu, const struct fwnode_handle *node, const char *name,
			    u32 pin, u32 com)
{
	struct device *dev = bu->core.dev;
	unsigned int bit;
	const char *use;

	if (!bu9xxx_exists(bu, pin, com))
		return dev_err_probe(dev, -EINVAL,
				     "%pfw: %s: S%u.COM%u is not within S1-S%u and COM1-COM%u\n",
				     node, name, pin, com, bu->part->pins, bu->commons);

	use = bu9xxx_other_use(bu, pin);
	if (use)
		return dev_err_probe(dev, -EINVAL, "%pfw: %s: S%u is already %s\n",
				     node, name, pin, use);

	bit = bu9xxx_segment_index(bu->part, bu->commons, pin, com);
	if (test_bit(bit, bu->described))
		return dev_err_probe(dev, -EINVAL, "%pfw: %s: S%u.COM%u is used twice\n",
				     node, name, pin, com);

	return bit;
}

/**
 * bu9xxx_claim_segments() - read a list of segments, and reserve them
 * @bu: the chip
 * @node: a digit or an icon
 * @name: its property, which may name a segment several times
 * @bits: receives their display bits
 * @max: the length of @bits
 * @gaps: whether to accept <0 0>, as %BU9XXX_NO_SEGMENT
 *
 * Return: how many there are, or a negative error that has been logged
 */
int bu9xxx_claim_segments(struct bu9xxx *bu, const struct fwnode_handle *node, const char *name,
			  u16 *bits, unsigned int max, bool gaps)
{
	int count = fwnode_property_count_u32(node, name), bit, i;
	u32 cells[2 * BU9XXX_MAX_PAIRS];

	if (!fwnode_property_present(node, name))
		return dev_err_probe(bu->core.dev, -EINVAL, "%pfw: %s is missing\n", node, name);

	max = min(max, BU9XXX_MAX_PAIRS);
	if (count <= 0 || count % 2 || count / 2 > max ||
	    fwnode_property_read_u32_array(node, name, cells, count))
		return dev_err_probe(bu->core.dev, -EINVAL,
				     "%pfw: %s must be at most %u pairs of <S COM>\n",
				     node, name, max);

	count /= 2;
	for (i = 0; i < count; i++) {
		u32 pin = cells[2 * i], com = cells[2 * i + 1];

		bit = gaps && !pin && !com ? BU9XXX_NO_SEGMENT :
					     bu9xxx_find_free(bu, node, name, pin, com);
		if (bit < 0)
			return bit;
		bits[i] = bit;
	}

	for (i = 0; i < count; i++)
		if (bits[i] != BU9XXX_NO_SEGMENT)
			__set_bit(bits[i], bu->described);

	return count;
}

/* Lists the segments that are set in @which, or all of them if that is NULL. */
static ssize_t bu9xxx_list(const struct bu9xxx *bu, const unsigned long *which, char *buf)
{
	unsigned int pin, com, bit;
	ssize_t len = 0;

	for (pin = 1; pin <= bu->part->pins; pin++) {
		if (bu9xxx_other_use(bu, pin))
			continue;

		for (com = 1; com <= bu->commons; com++) {
			bit = bu9xxx_segment_index(bu->part, bu->commons, pin, com);
			if (!which || test_bit(bit, which))
				len += sysfs_emit_at(buf, len, "S%u.COM%u\n", pin, com);
		}
	}

	return len;
}

static ssize_t available_segments_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return bu9xxx_list(to_bu9xxx(dev_get_drvdata(dev)), NULL, buf);
}
static DEVICE_ATTR_RO(available_segments);

static ssize_t segments_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct bu9xxx *bu = to_bu9xxx(dev_get_drvdata(dev));
	DECLARE_BITMAP(lit, BU9XXX_MAX_SEGMENTS);

	scoped_guard(spinlock_irqsave, &bu->lock)
		bitmap_copy(lit, bu->wanted.d, BU9XXX_MAX_SEGMENTS);

	return bu9xxx_list(bu, lit, buf);
}

static int bu9xxx_parse_list(const struct bu9xxx *bu, const char *buf, size_t count,
			     unsigned long *lit)
{
	const char *end = buf + count;
	unsigned int pin, com;
	int len;

	for (buf = skip_spaces(buf); buf < end; buf = skip_spaces(buf + len)) {
		len = 0;
		if (sscanf(buf, "S%2u.COM%1u%n", &pin, &com, &len) != 2 || !len ||
		    (buf[len] && !isspace(buf[len])))
			return -EINVAL;
		if (!bu9xxx_exists(bu, pin, com) || bu9xxx_other_use(bu, pin))
			return -EINVAL;

		__set_bit(bu9xxx_segment_index(bu->part, bu->commons, pin, com), lit);
	}

	return 0;
}

static ssize_t segments_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct bu9xxx *bu = to_bu9xxx(dev_get_drvdata(dev));
	DECLARE_BITMAP(levels, BU9XXX_MAX_SEGMENTS) = {};
	DECLARE_BITMAP(lit, BU9XXX_MAX_SEGMENTS) = {};
	int ret;

	/* sysfs would hand over the rest of a longer list as a new one. */
	if (count > BU9XXX_MAX_LIST)
		return -EMSGSIZE;

	ret = bu9xxx_parse_list(bu, buf, count, lit);
	if (ret)
		return ret;

	bitmap_set(levels, 0, bu->outputs * bu->commons);
	scoped_guard(spinlock_irqsave, &bu->lock)
		bitmap_replace(bu->wanted.d, lit, bu->wanted.d, levels, BU9XXX_MAX_SEGMENTS);

	lcdcore_flush(&bu->core);

	return count;
}
static DEVICE_ATTR_RW(segments);

static struct attribute *bu9xxx_glass_attrs[] = {
	&dev_attr_available_segments.attr,
	&dev_attr_segments.attr,
	NULL
};

const struct attribute_group bu9xxx_glass_group = {
	.attrs = bu9xxx_glass_attrs,
};
