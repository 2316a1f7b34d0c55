// SPDX-License-Identifier: GPL-2.0
/*
 * The life of /dev/lcd.
 *
 * charlcd takes no reference for an open file, and a write after
 * charlcd_unregister() dereferences NULL. So if the display goes while the node
 * is open, the node stays as an orphan that discards its input, until it is
 * closed or another display adopts it.
 *
 * charlcd does not say when the node is open, but it admits one opener at a
 * time. Opening it from here both answers the question and keeps others out.
 */

#include <linux/cdev.h>
#include <linux/cleanup.h>
#include <linux/cred.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/file.h>
#include <linux/fs.h>
#include <linux/major.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/namei.h>
#include <linux/path.h>
#include <linux/workqueue.h>

#include "internal.h"

#define LCDTEXT_DEVT		MKDEV(MISC_MAJOR, LCD_MINOR)
#define LCDTEXT_ORPHAN_POLL	HZ

static void lcdtext_reap(struct work_struct *work);

static DEFINE_MUTEX(lcdtext_node_lock);
static DECLARE_DELAYED_WORK(lcdtext_reaper, lcdtext_reap);
/* Not NULL while the node is registered */
static struct charlcd *lcdtext_lcd;
/* Its dentry is not NULL while the node is an orphan, which also holds this module. */
static struct path lcdtext_orphan;

static void lcdtext_free(void)
{
	charlcd_free(lcdtext_lcd);
	lcdtext_lcd = NULL;
}

static bool lcdtext_find_node(struct path *path)
{
	struct inode *inode;

	if (kern_path("/dev/lcd", LOOKUP_FOLLOW, path))
		return false;

	inode = d_inode(path->dentry);
	if (S_ISCHR(inode->i_mode) && inode->i_rdev == LCDTEXT_DEVT)
		return true;

	path_put(path);
	return false;
}

static void lcdtext_end_orphan(void)
{
	path_put(&lcdtext_orphan);
	lcdtext_orphan.dentry = NULL;
	module_put(THIS_MODULE);
}

static void lcdtext_unregister_if_closed(void)
{
	struct file *file = dentry_open(&lcdtext_orphan, O_WRONLY, current_cred());

	if (file == ERR_PTR(-EBUSY) || file == ERR_PTR(-ENOMEM)) {
		schedule_delayed_work(&lcdtext_reaper, LCDTEXT_ORPHAN_POLL);
		return;
	}

	charlcd_unregister(lcdtext_lcd);
	/* At once, because the release method goes when charlcd is unloaded. */
	if (!IS_ERR(file))
		__fput_sync(file);
	lcdtext_free();
	lcdtext_end_orphan();
}

static void lcdtext_reap(struct work_struct *work)
{
	guard(mutex)(&lcdtext_node_lock);

	if (lcdtext_orphan.dentry)
		lcdtext_unregister_if_closed();
}

static void lcdtext_remove_node(void *unused)
{
	struct path path;

	guard(mutex)(&lcdtext_node_lock);

	lcdtext_input_detach();

	if (lcdtext_find_node(&path)) {
		__module_get(THIS_MODULE);
		lcdtext_orphan = path;
		lcdtext_unregister_if_closed();
	} else {
		charlcd_unregister(lcdtext_lcd);
		lcdtext_free();
	}
}

static int lcdtext_gate_open(struct inode *inode, struct file *file)
{
	return -EBUSY;
}

static const struct file_operations lcdtext_gate_fops = {
	.owner = THIS_MODULE,
	.open = lcdtext_gate_open,
};

/*
 * charlcd_register() makes the node before it can serve an open, which then
 * dereferences NULL. A device of one number comes before the misc driver's
 * range, so this one turns openers away for that long.
 */
static int lcdtext_register_behind_gate(void)
{
	struct cdev *gate = cdev_alloc();
	int ret;

	if (!gate)
		return -ENOMEM;

	gate->owner = THIS_MODULE;
	gate->ops = &lcdtext_gate_fops;
	ret = cdev_add(gate, LCDTEXT_DEVT, 1);
	if (ret) {
		kobject_put(&gate->kobj);
		return ret;
	}

	ret = charlcd_register(lcdtext_lcd);
	cdev_del(gate);

	return ret;
}

static int lcdtext_add_node(struct lcdtext *text)
{
	int ret;

	guard(mutex)(&lcdtext_node_lock);

	if (lcdtext_orphan.dentry) {
		lcdtext_input_attach(lcdtext_lcd, text, false);
		lcdtext_end_orphan();
		return 0;
	}

	if (lcdtext_lcd)
		return -EBUSY;

	lcdtext_lcd = charlcd_alloc(0);
	if (!lcdtext_lcd)
		return -ENOMEM;

	lcdtext_lcd->ops = &lcdtext_charlcd_ops;
	lcdtext_input_attach(lcdtext_lcd, text, true);

	ret = lcdtext_register_behind_gate();
	if (ret) {
		lcdtext_input_detach();
		lcdtext_free();
	}

	return ret;
}

int devm_lcdtext_add_node(struct lcdtext *text)
{
	struct device *dev = text->core.dev;
	int ret;

	ret = lcdtext_add_node(text);
	if (ret == -ENOMEM)
		return ret;
	if (ret)
		return dev_err_probe(dev, ret,
				     "cannot add /dev/lcd, which serves one display only\n");

	return devm_add_action_or_reset(dev, lcdtext_remove_node, NULL);
}

/* The reaper drops the module's last reference a moment before it returns. */
static void __exit lcdtext_exit(void)
{
	cancel_delayed_work_sync(&lcdtext_reaper);
}
module_exit(lcdtext_exit);
