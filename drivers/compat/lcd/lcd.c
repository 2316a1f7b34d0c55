// SPDX-License-Identifier: GPL-2.0
/*
 * /sys/class/lcd for a kernel without CONFIG_LCD_CLASS_DEVICE, as Raspberry Pi's
 * and Debian's are. It has the class's files, and the one function that lcdcore
 * calls. Every callback for those files must be there.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/kstrtox.h>
#include <linux/lcd.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/sysfs.h>

static ssize_t lcd_store(struct lcd_device *lcd, int (*set)(struct lcd_device *lcd, int value),
			 const char *buf, size_t count)
{
	unsigned int value;
	int ret;

	ret = kstrtouint(buf, 0, &value);
	if (ret)
		return ret;

	guard(mutex)(&lcd->ops_lock);

	ret = set(lcd, value);
	if (ret)
		return ret;

	return count;
}

static ssize_t lcd_power_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd_device *lcd = to_lcd_device(dev);

	return sysfs_emit(buf, "%d\n", lcd->ops->get_power(lcd));
}

static ssize_t lcd_power_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	struct lcd_device *lcd = to_lcd_device(dev);

	return lcd_store(lcd, lcd->ops->set_power, buf, count);
}
static DEVICE_ATTR_RW(lcd_power);

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd_device *lcd = to_lcd_device(dev);

	return sysfs_emit(buf, "%d\n", lcd->ops->get_contrast(lcd));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct lcd_device *lcd = to_lcd_device(dev);

	return lcd_store(lcd, lcd->ops->set_contrast, buf, count);
}
static DEVICE_ATTR_RW(contrast);

static ssize_t max_contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", to_lcd_device(dev)->props.max_contrast);
}
static DEVICE_ATTR_RO(max_contrast);

static struct attribute *lcd_attrs[] = {
	&dev_attr_lcd_power.attr,
	&dev_attr_contrast.attr,
	&dev_attr_max_contrast.attr,
	NULL
};
ATTRIBUTE_GROUPS(lcd);

static void lcd_free(struct device *dev)
{
	kfree(to_lcd_device(dev));
}

static const struct class lcd_class = {
	.name = "lcd",
	.dev_groups = lcd_groups,
	.dev_release = lcd_free,
};

/* sysfs waits for readers and writers, so no callback runs after this. */
static void lcd_remove(void *dev)
{
	device_unregister(dev);
}

struct lcd_device *devm_lcd_device_register(struct device *dev, const char *name,
					    struct device *parent, void *devdata,
					    const struct lcd_ops *ops)
{
	struct lcd_device *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	int ret;

	if (!lcd)
		return ERR_PTR(-ENOMEM);

	mutex_init(&lcd->ops_lock);
	lcd->ops = ops;
	lcd->dev.class = &lcd_class;
	lcd->dev.parent = parent;
	lcd->dev.init_name = name;
	dev_set_drvdata(&lcd->dev, devdata);
	/* Until lcd_device_announce() */
	dev_set_uevent_suppress(&lcd->dev, true);

	ret = device_register(&lcd->dev);
	if (ret) {
		put_device(&lcd->dev);
		return ERR_PTR(ret);
	}

	ret = devm_add_action_or_reset(dev, lcd_remove, &lcd->dev);
	if (ret)
		return ERR_PTR(ret);

	return lcd;
}
EXPORT_SYMBOL_GPL(devm_lcd_device_register);

static int __init lcd_init(void)
{
	return class_register(&lcd_class);
}
module_init(lcd_init);

static void __exit lcd_exit(void)
{
	class_unregister(&lcd_class);
}
module_exit(lcd_exit);

MODULE_DESCRIPTION("The lcd class, for kernels that were built without it");
MODULE_LICENSE("GPL");
