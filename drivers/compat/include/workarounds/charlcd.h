/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Registers and unregisters a charlcd display without hitting three bugs in
 * charlcd:
 *
 * - An open file holds no reference, and a write after charlcd_unregister()
 *   dereferences NULL.
 * - charlcd_register() creates /dev/lcd before it can serve an open.
 * - A second charlcd_register() corrupts the list of misc devices as it fails.
 *
 * This has static state, so only one source file may include it.
 */
#ifndef WORKAROUNDS_CHARLCD_H
#define WORKAROUNDS_CHARLCD_H

#include <linux/anon_inodes.h>
#include <linux/cdev.h>
#include <linux/cleanup.h>
#include <linux/cred.h>
#include <linux/err.h>
#include <linux/file.h>
#include <linux/fs.h>
#include <linux/major.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/path.h>
#include <linux/workqueue.h>

#include <charlcd.h>

#define CHARLCD_DEVT		MKDEV(MISC_MAJOR, LCD_MINOR)
#define CHARLCD_RETRY_JIFFIES	HZ

static void charlcd_retry_release(struct work_struct *work);

static DECLARE_DELAYED_WORK(charlcd_retry_work, charlcd_retry_release);
static DEFINE_MUTEX(charlcd_orphan_lock);
/* Released by its driver, but still registered. Holds a reference to this module. */
static struct charlcd *charlcd_orphan;

static int charlcd_refuse_open(struct inode *inode, struct file *file)
{
	return -EBUSY;
}

static const struct file_operations charlcd_busy_fops = {
	.owner = THIS_MODULE,
	.open = charlcd_refuse_open,
};

/* Only registering it tells whether another driver has charlcd's minor. */
static int charlcd_check_minor(void)
{
	struct miscdevice placeholder = {
		.minor = LCD_MINOR,
		.name = "charlcd-check",
		.fops = &charlcd_busy_fops,
	};
	int ret;

	ret = misc_register(&placeholder);
	if (!ret)
		misc_deregister(&placeholder);

	return ret;
}

/*
 * Replaces charlcd_register(). A cdev for a single minor takes priority over the
 * misc driver. Use one to fail opens with -EBUSY until registration is done.
 */
static int charlcd_register_safe(struct charlcd *lcd)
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

	ret = charlcd_check_minor();
	if (!ret)
		ret = charlcd_register(lcd);
	cdev_del(gate);

	return ret;
}

/* Uses a private inode, because /dev/lcd may be missing from the caller's mount namespace. */
static struct file *charlcd_open_device(void)
{
	struct file *file;
	struct path path;

	file = anon_inode_create_getfile("[lcd]", &charlcd_busy_fops, NULL, O_RDONLY, NULL);
	if (IS_ERR(file))
		return file;

	path = file->f_path;
	path_get(&path);
	__fput_sync(file);

	init_special_inode(d_inode(path.dentry), S_IFCHR | 0200, CHARLCD_DEVT);
	file = dentry_open(&path, O_WRONLY, current_cred());
	path_put(&path);

	return file;
}

/*
 * charlcd admits one opener at a time. So a successful open proves that nobody
 * else has the device, and keeps them out. After any error, try again later.
 */
static void charlcd_try_release(void)
{
	struct file *file = charlcd_open_device();

	if (IS_ERR(file)) {
		schedule_delayed_work(&charlcd_retry_work, CHARLCD_RETRY_JIFFIES);
		return;
	}

	charlcd_unregister(charlcd_orphan);
	/* A deferred release could run after charlcd has been unloaded. */
	__fput_sync(file);
	charlcd_free(charlcd_orphan);
	charlcd_orphan = NULL;
	module_put(THIS_MODULE);
}

static void charlcd_retry_release(struct work_struct *work)
{
	guard(mutex)(&charlcd_orphan_lock);

	if (charlcd_orphan)
		charlcd_try_release();
}

/*
 * Replaces charlcd_unregister() and charlcd_free(). If the device is open, both
 * are put off until it is closed, and the callbacks must work until then.
 */
static void charlcd_release_safe(struct charlcd *lcd)
{
	guard(mutex)(&charlcd_orphan_lock);

	__module_get(THIS_MODULE);
	charlcd_orphan = lcd;
	charlcd_try_release();
}

/* Cancels a release that was put off. Returns the still registered display, or NULL. */
static struct charlcd *charlcd_adopt_orphan(void)
{
	struct charlcd *lcd;

	guard(mutex)(&charlcd_orphan_lock);

	lcd = charlcd_orphan;
	charlcd_orphan = NULL;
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
