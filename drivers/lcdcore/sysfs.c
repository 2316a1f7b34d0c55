// SPDX-License-Identifier: GPL-2.0
/*
 * The sysfs files that all chips share; see
 * Documentation/ABI/testing/sysfs-driver-lcdcore.
 */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/kstrtox.h>
#include <linux/sysfs.h>
#include <linux/time64.h>

#include "internal.h"

/* The slowest chip needs about 50 ms for a refresh. */
#define LCDCORE_MIN_REFRESH_MS	100
#define LCDCORE_MAX_REFRESH_MS	(3600 * MSEC_PER_SEC)

/**
 * lcdcore_parse_uint() - read a decimal number that was written to sysfs
 * @buf: the write
 * @max: the most allowed; at most %INT_MAX
 *
 * Return: the number, or -EINVAL.
 */
int lcdcore_parse_uint(const char *buf, unsigned int max)
{
	unsigned int value;

	if (kstrtouint(buf, 10, &value) || value > max)
		return -EINVAL;

	return value;
}
EXPORT_SYMBOL_NS_GPL(lcdcore_parse_uint, "LCDCORE");

static ssize_t refresh_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	bool refresh;
	int ret;

	if (kstrtobool(buf, &refresh) || !refresh)
		return -EINVAL;

	ret = lcdcore_refresh(dev_get_drvdata(dev));
	if (ret)
		return ret;

	return count;
}
static DEVICE_ATTR_WO(refresh);

static ssize_t refresh_interval_ms_show(struct device *dev, struct device_attribute *attr,
					char *buf)
{
	struct lcdcore *core = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(core->refresh_interval_ms));
}

static ssize_t refresh_interval_ms_store(struct device *dev, struct device_attribute *attr,
					 const char *buf, size_t count)
{
	int ms = lcdcore_parse_uint(buf, LCDCORE_MAX_REFRESH_MS);

	if (ms && ms < LCDCORE_MIN_REFRESH_MS)
		return -EINVAL;

	lcdcore_set_refresh_interval(dev_get_drvdata(dev), ms);

	return count;
}
static DEVICE_ATTR_RW(refresh_interval_ms);

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdcore *core = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(core->contrast));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct lcdcore *core = dev_get_drvdata(dev);
	int contrast = lcdcore_parse_uint(buf, core->max_contrast);

	if (contrast < 0)
		return contrast;

	WRITE_ONCE(core->contrast, contrast);

	lcdcore_flush(core);

	return count;
}
static DEVICE_ATTR_RW(contrast);

static ssize_t max_contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdcore *core = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", core->max_contrast);
}
static DEVICE_ATTR_RO(max_contrast);

static ssize_t icons_only_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdcore *core = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%d\n", READ_ONCE(core->icons_only));
}

static ssize_t icons_only_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct lcdcore *core = dev_get_drvdata(dev);
	bool on;

	if (kstrtobool(buf, &on))
		return -EINVAL;

	WRITE_ONCE(core->icons_only, on);

	lcdcore_flush(core);

	return count;
}
static DEVICE_ATTR_RW(icons_only);

static struct attribute *lcdcore_attrs[] = {
	&dev_attr_refresh.attr,
	&dev_attr_refresh_interval_ms.attr,
	&dev_attr_contrast.attr,
	&dev_attr_max_contrast.attr,
	&dev_attr_icons_only.attr,
	NULL
};

static umode_t lcdcore_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct lcdcore *core = dev_get_drvdata(kobj_to_dev(kobj));

	if (attr == &dev_attr_contrast.attr || attr == &dev_attr_max_contrast.attr)
		return core->max_contrast ? attr->mode : 0;
	if (attr == &dev_attr_icons_only.attr)
		return core->has_icons_only ? attr->mode : 0;

	return attr->mode;
}

const struct attribute_group lcdcore_group = {
	.attrs = lcdcore_attrs,
	.is_visible = lcdcore_is_visible,
};
EXPORT_SYMBOL_NS_GPL(lcdcore_group, "LCDCORE");
