/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Registers and unregisters a charlcd display without hitting these bugs in charlcd:
 *
 * - An open file holds no reference, and a write after charlcd_unregister()
 *   dereferences NULL.
 * - charlcd_register() creates /dev/lcd before it can serve an open.
 * - A second charlcd_register() corrupts the list of misc devices as it fails.
 * - An unfinished escape outlives its writer, and swallows the next one's text.
 * - Writers that share a file race on the escape's buffer.
 *
 * This has static state, so only one source file may include it.
 */
#ifndef WORKAROUNDS_CHARLCD_H
#define WORKAROUNDS_CHARLCD_H

#include <linux/bitops.h>
#include <linux/cdev.h>
#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/major.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include <charlcd.h>

#define CHARLCD_DEVT		MKDEV(MISC_MAJOR, LCD_MINOR)
#define CHARLCD_RETRY_JIFFIES	HZ
#define CHARLCD_NO_ESCAPE	(-1)

/* What charlcd_alloc() allocates. Only the place of the last member matters. */
struct charlcd_allocation {
	struct charlcd lcd;
	struct delayed_work unused_work;
	struct mutex unused_lock;	/* charlcd's */
	bool unused_bools[2];
	unsigned long unused_flags;
	char unused_escape[25];
	int escape_length;
};

/**
 * struct charlcd_guard - stands between /dev/lcd and charlcd
 * @misc: charlcd's device, which has our file operations while it is registered
 * @fops: its own file operations
 * @busy: bit 0 is set while the device is open, or is being unregistered
 * @write_lock: held during a write
 * @before_write: the driver's callback, which is told of a file's first write
 * @reopened: the open file has not been written to
 * @escape_length: charlcd's, or NULL if it is not where we expect it
 * @orphan_lock: protects @orphan
 * @orphan: released by its driver, but still registered; holds a reference to this module
 */
static struct charlcd_guard {
	struct miscdevice *misc;
	const struct file_operations *fops;
	unsigned long busy;
	struct mutex write_lock;	/* see above */
	void (*before_write)(bool reopened);
	bool reopened;
	int *escape_length;
	struct mutex orphan_lock;	/* see above */
	struct charlcd *orphan;
} charlcd_guard = {
	.write_lock = __MUTEX_INITIALIZER(charlcd_guard.write_lock),
	.orphan_lock = __MUTEX_INITIALIZER(charlcd_guard.orphan_lock),
};

/* This and the next are for before_write(). */
static bool charlcd_in_escape(void)
{
	return charlcd_guard.escape_length && *charlcd_guard.escape_length != CHARLCD_NO_ESCAPE;
}

static void charlcd_cancel_escape(void)
{
	if (charlcd_in_escape())
		*charlcd_guard.escape_length = CHARLCD_NO_ESCAPE;
}

static int charlcd_guarded_open(struct inode *inode, struct file *file)
{
	int ret;

	if (test_and_set_bit_lock(0, &charlcd_guard.busy))
		return -EBUSY;

	charlcd_guard.reopened = true;
	ret = charlcd_guard.fops->open(inode, file);
	if (ret)
		clear_bit_unlock(0, &charlcd_guard.busy);

	return ret;
}

static ssize_t charlcd_guarded_write(struct file *file, const char __user *buf, size_t count,
				     loff_t *pos)
{
	ssize_t ret;

	if (mutex_lock_interruptible(&charlcd_guard.write_lock))
		return -ERESTARTSYS;

	charlcd_guard.before_write(charlcd_guard.reopened);
	charlcd_guard.reopened = false;
	ret = charlcd_guard.fops->write(file, buf, count, pos);
	mutex_unlock(&charlcd_guard.write_lock);

	return ret;
}

static int charlcd_guarded_release(struct inode *inode, struct file *file)
{
	charlcd_guard.fops->release(inode, file);
	clear_bit_unlock(0, &charlcd_guard.busy);

	return 0;
}

static const struct file_operations charlcd_guarded_fops = {
	.owner = THIS_MODULE,
	.open = charlcd_guarded_open,
	.write = charlcd_guarded_write,
	.release = charlcd_guarded_release,
};

static int charlcd_refuse_open(struct inode *inode, struct file *file)
{
	return -EBUSY;
}

static const struct file_operations charlcd_busy_fops = {
	.owner = THIS_MODULE,
	.open = charlcd_refuse_open,
};

static int charlcd_register_guarded(struct charlcd *lcd, void (*before_write)(bool reopened))
{
	int *length = &container_of(lcd, struct charlcd_allocation, lcd)->escape_length;
	struct miscdevice placeholder = {
		.minor = LCD_MINOR,
		.name = "charlcd-check",
		.fops = &charlcd_busy_fops,
	};
	const struct class *misc_class;
	struct device *dev;
	int ret;

	/* Only registering it tells whether another driver has charlcd's minor. */
	ret = misc_register(&placeholder);
	if (ret)
		return ret;

	misc_class = placeholder.this_device->class;
	misc_deregister(&placeholder);

	/* In a new display, the members around this one are zero. */
	charlcd_guard.escape_length = *length == CHARLCD_NO_ESCAPE ? length : NULL;
	charlcd_guard.before_write = before_write;

	ret = charlcd_register(lcd);
	if (ret)
		return ret;

	dev = class_find_device_by_devt(misc_class, CHARLCD_DEVT);
	charlcd_guard.misc = dev_get_drvdata(dev);
	put_device(dev);
	charlcd_guard.fops = charlcd_guard.misc->fops;
	charlcd_guard.misc->fops = &charlcd_guarded_fops;

	return 0;
}

/*
 * Replaces charlcd_register(). A cdev for a single minor takes priority over the
 * misc driver. Use one to fail opens with -EBUSY until registration is done.
 */
static int charlcd_register_safe(struct charlcd *lcd, void (*before_write)(bool reopened))
{
	struct cdev *gate = cdev_alloc();
	int ret;

	if (!gate)
		return -ENOMEM;

	gate->owner = THIS_MODULE;
	gate->ops = &charlcd_busy_fops;
	ret = cdev_add(gate, CHARLCD_DEVT, 1);
	if (ret) {
		kobject_put(&gate->kobj);
		return ret;
	}

	ret = charlcd_register_guarded(lcd, before_write);
	cdev_del(gate);

	return ret;
}

static void charlcd_try_release(struct work_struct *work);
static DECLARE_DELAYED_WORK(charlcd_retry_work, charlcd_try_release);

static void charlcd_try_release(struct work_struct *work)
{
	guard(mutex)(&charlcd_guard.orphan_lock);

	if (!charlcd_guard.orphan)
		return;

	if (test_and_set_bit_lock(0, &charlcd_guard.busy)) {
		schedule_delayed_work(&charlcd_retry_work, CHARLCD_RETRY_JIFFIES);
		return;
	}

	charlcd_unregister(charlcd_guard.orphan);
	charlcd_guard.misc->fops = charlcd_guard.fops;
	clear_bit_unlock(0, &charlcd_guard.busy);
	charlcd_free(charlcd_guard.orphan);
	charlcd_guard.orphan = NULL;
	module_put(THIS_MODULE);
}

/*
 * Replaces charlcd_unregister() and charlcd_free(). If the device is open, both
 * are put off until it is closed, and the callbacks must work until then.
 */
static void charlcd_release_safe(struct charlcd *lcd)
{
	__module_get(THIS_MODULE);
	scoped_guard(mutex, &charlcd_guard.orphan_lock)
		charlcd_guard.orphan = lcd;

	charlcd_try_release(NULL);
}

/* Cancels a release that was put off. Returns the still registered display, or NULL. */
static struct charlcd *charlcd_adopt_orphan(void)
{
	struct charlcd *lcd;

	guard(mutex)(&charlcd_guard.orphan_lock);

	lcd = charlcd_guard.orphan;
	charlcd_guard.orphan = NULL;
	if (lcd)
		module_put(THIS_MODULE);

	return lcd;
}

/* For module exit: the work drops the module's last reference before it returns. */
static void charlcd_wait_for_release(void)
{
	cancel_delayed_work_sync(&charlcd_retry_work);
}

#endif
