// SPDX-License-Identifier: GPL-2.0
/* Raw access to segments in sysfs, by the names of their pins. */

#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/sprintf.h>
#include <linux/string.h>

#include "internal.h"

#define LCDSEG_MAX_LIST		4095

/* Lists the segments that are set in @which, or all of them if that is NULL. */
static ssize_t lcdseg_list(const struct lcdseg *glass, const unsigned long *which, char *buf)
{
	unsigned int pin, com;
	ssize_t len = 0;
	int bit;

	for (pin = 1; pin <= glass->config.pins; pin++) {
		for (com = 1; com <= glass->config.commons; com++) {
			bit = lcdseg_bit(glass, pin, com);
			if (bit >= 0 && (!which || test_bit(bit, which)))
				len += sysfs_emit_at(buf, len, "S%u.COM%u\n", pin, com);
		}
	}

	return len;
}

static ssize_t available_segments_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return lcdseg_list(lcdseg_from_dev(dev), NULL, buf);
}
static DEVICE_ATTR_RO(available_segments);

static ssize_t segments_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdseg *glass = lcdseg_from_dev(dev);
	DECLARE_BITMAP(lit, LCDSEG_MAX_SEGMENTS);

	scoped_guard(spinlock_irqsave, &glass->lock)
		bitmap_copy(lit, glass->lit, LCDSEG_MAX_SEGMENTS);

	return lcdseg_list(glass, lit, buf);
}

static int lcdseg_parse_list(const struct lcdseg *glass, const char *buf, size_t count,
			     unsigned long *lit)
{
	const char *end = buf + count;
	unsigned int pin, com;
	int len, bit;

	for (buf = skip_spaces(buf); buf < end; buf = skip_spaces(buf + len)) {
		len = 0;
		if (sscanf(buf, "S%2u.COM%1u%n", &pin, &com, &len) != 2 || !len ||
		    (buf[len] && !isspace(buf[len])))
			return -EINVAL;

		bit = lcdseg_bit(glass, pin, com);
		if (bit < 0)
			return bit;
		__set_bit(bit, lit);
	}

	return 0;
}

static ssize_t segments_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct lcdseg *glass = lcdseg_from_dev(dev);
	DECLARE_BITMAP(lit, LCDSEG_MAX_SEGMENTS) = {};
	int ret;

	/* sysfs would split a longer list, and its second part would replace the first. */
	if (count > LCDSEG_MAX_LIST)
		return -EMSGSIZE;

	ret = lcdseg_parse_list(glass, buf, count, lit);
	if (ret)
		return ret;

	scoped_guard(spinlock_irqsave, &glass->lock)
		bitmap_copy(glass->lit, lit, LCDSEG_MAX_SEGMENTS);

	lcdcore_flush(glass->core);

	return count;
}
static DEVICE_ATTR_RW(segments);

static struct attribute *lcdseg_attrs[] = {
	&dev_attr_available_segments.attr,
	&dev_attr_segments.attr,
	NULL
};

const struct attribute_group lcdseg_group = {
	.attrs = lcdseg_attrs,
};
EXPORT_SYMBOL_NS_GPL(lcdseg_group, "LCDCORE");
