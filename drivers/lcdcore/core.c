// SPDX-License-Identifier: GPL-2.0
/*
 * Decides when an LCD controller is flushed, and when it has power.
 *
 * Nothing here is periodic unless a flush has failed or a refresh interval is
 * set, so an idle display wakes no CPU.
 */

#include <linux/backlight.h>
#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/timer.h>
#include <linux/workqueue.h>

#include <kunit/visibility.h>

#include "internal.h"

#define LCDCORE_FIRST_RETRY_MS		20U
#define LCDCORE_LONGEST_RETRY_MS	2000U

/* Reasons to keep the backlight off */
enum lcdcore_blocker {
	LCDCORE_BY_DRIVER,
	LCDCORE_BY_USER,
	LCDCORE_NOT_RUNNING,
};

/* Keep asking for a full power-on init until one has succeeded. */
static void lcdcore_invalidate(struct lcdcore *core, enum lcdcore_reason reason)
{
	core->needs_init |= reason == LCDCORE_POWER_ON;
	core->ops->invalidate(core, core->needs_init ? LCDCORE_POWER_ON : reason);
}

static int lcdcore_try_flush(struct lcdcore *core)
{
	int ret;

	lockdep_assert_held(&core->lock);

	ret = lcdcore_set_supply(core, true);
	if (!ret)
		ret = core->ops->flush(core);
	if (ret)
		lcdcore_invalidate(core, LCDCORE_ERROR);
	else
		core->needs_init = false;

	return ret;
}

static int lcdcore_flush_or_retry(struct lcdcore *core)
{
	int ret;

	if (!core->running)
		return 0;

	ret = lcdcore_try_flush(core);
	if (!ret) {
		core->retry_ms = 0;
		return 0;
	}

	if (!core->retry_ms)
		dev_err_ratelimited(core->dev, "update failed (%pe), retrying\n", ERR_PTR(ret));
	core->retry_ms = clamp(2 * core->retry_ms, LCDCORE_FIRST_RETRY_MS,
			       LCDCORE_LONGEST_RETRY_MS);
	lcdcore_schedule(core, msecs_to_jiffies(core->retry_ms));

	return ret;
}

/**
 * lcdcore_flush() - bring the chip up to date before returning
 * @core: the chip
 *
 * The first of a series of errors is logged, and the flush is retried with back-off
 * until it succeeds. A chip that is not running catches up when it starts.
 *
 * Return: 0 or the error.
 */
int lcdcore_flush(struct lcdcore *core)
{
	guard(mutex)(&core->lock);

	return lcdcore_flush_or_retry(core);
}
EXPORT_SYMBOL_NS_GPL(lcdcore_flush, "LCDCORE");

/**
 * lcdcore_schedule() - have the chip brought up to date
 * @core: the chip
 * @delay: jiffies until then, at the most
 *
 * Only the earliest deadline is kept, so a driver that animates something
 * schedules the next step from every flush.
 *
 * Context: Any.
 */
void lcdcore_schedule(struct lcdcore *core, unsigned long delay)
{
	if (delay)
		timer_reduce(&core->timer, jiffies + delay);
	else
		queue_work(system_long_wq, &core->work);
}
EXPORT_SYMBOL_NS_GPL(lcdcore_schedule, "LCDCORE");

static void lcdcore_timer(struct timer_list *timer)
{
	lcdcore_schedule(container_of(timer, struct lcdcore, timer), 0);
}

static void lcdcore_work(struct work_struct *work)
{
	lcdcore_flush(container_of(work, struct lcdcore, work));
}

/**
 * lcdcore_refresh() - set the chip up as if it had just got power
 * @core: the chip
 *
 * Return: as lcdcore_flush().
 */
int lcdcore_refresh(struct lcdcore *core)
{
	guard(mutex)(&core->lock);

	lcdcore_invalidate(core, LCDCORE_POWER_ON);

	return lcdcore_flush_or_retry(core);
}
EXPORT_SYMBOL_IF_KUNIT(lcdcore_refresh);

static void lcdcore_arm_refresh(struct lcdcore *core)
{
	if (core->running && core->refresh_interval_ms)
		mod_delayed_work(system_long_wq, &core->refresh_work,
				 msecs_to_jiffies(core->refresh_interval_ms));
	else
		cancel_delayed_work(&core->refresh_work);
}

static void lcdcore_refresh_work(struct work_struct *work)
{
	struct lcdcore *core = container_of(work, struct lcdcore, refresh_work.work);

	guard(mutex)(&core->lock);

	/* After an error, the retry is going to send everything anyway. */
	if (core->running && !core->retry_ms) {
		lcdcore_invalidate(core, LCDCORE_PERIODIC);
		lcdcore_flush_or_retry(core);
	}
	lcdcore_arm_refresh(core);
}

/**
 * lcdcore_set_refresh_interval() - have everything sent again periodically
 * @core: the chip
 * @ms: the pause between two refreshes, or 0 for none
 */
void lcdcore_set_refresh_interval(struct lcdcore *core, unsigned int ms)
{
	guard(mutex)(&core->lock);

	WRITE_ONCE(core->refresh_interval_ms, ms);
	lcdcore_arm_refresh(core);
}
EXPORT_SYMBOL_IF_KUNIT(lcdcore_set_refresh_interval);

static void lcdcore_block_backlight(struct lcdcore *core, enum lcdcore_blocker blocker, bool block)
{
	guard(mutex)(&core->backlight_lock);

	__assign_bit(blocker, &core->backlight_blockers, block);
	if (core->backlight_blockers)
		backlight_disable(core->backlight);
	else
		backlight_enable(core->backlight);
}

/**
 * lcdcore_set_backlight() - switch the backlight, which is on by default
 * @core: the chip
 * @on: light it, except while the chip is not running or the display is off
 *
 * Context: Sleeps.
 */
void lcdcore_set_backlight(struct lcdcore *core, bool on)
{
	lcdcore_block_backlight(core, LCDCORE_BY_DRIVER, !on);
}
EXPORT_SYMBOL_NS_GPL(lcdcore_set_backlight, "LCDCORE");

/* Switches the display and its backlight off or on. A bus error is retried. */
void lcdcore_set_off(struct lcdcore *core, bool off)
{
	scoped_guard(mutex, &core->lock) {
		core->off = off;
		lcdcore_flush_or_retry(core);
	}
	lcdcore_block_backlight(core, LCDCORE_BY_USER, off);
}

/* Errors go no further than the log: a display must not keep the system from sleeping. */
static void lcdcore_power_down(struct lcdcore *core)
{
	int ret = 0;

	core->running = false;
	core->retry_ms = 0;
	lcdcore_arm_refresh(core);

	if (core->powered || !core->vdd)
		ret = core->ops->power_down(core);
	if (ret && !core->needs_init)
		dev_warn(core->dev, "cannot power the chip down (%pe)\n", ERR_PTR(ret));
}

static void lcdcore_halt(struct lcdcore *core, bool final)
{
	lcdcore_block_backlight(core, LCDCORE_NOT_RUNNING, true);

	guard(mutex)(&core->lock);

	core->stopped |= final;
	if (core->running) {
		/* Some chips have outputs that outlast the power-down. */
		lcdcore_try_flush(core);
		lcdcore_power_down(core);
	}
	if (!core->keep_supply && (final || !device_may_wakeup(core->dev)))
		lcdcore_set_supply(core, false);
}

static void lcdcore_stop(void *core)
{
	lcdcore_halt(core, true);
}

/**
 * devm_lcdcore_start() - power on, make the first flush and register the lcd device
 * @core: the chip
 *
 * This is undone by a last flush, power_down() and switching off. Interfaces
 * that the driver registers afterwards are gone by then.
 *
 * Return: 0 or an error, which has been logged.
 */
int devm_lcdcore_start(struct lcdcore *core)
{
	int ret;

	mutex_lock(&core->lock);
	core->running = true;
	lcdcore_invalidate(core, LCDCORE_POWER_ON);
	ret = lcdcore_try_flush(core);
	core->stopped = ret;
	if (ret)
		lcdcore_power_down(core);
	mutex_unlock(&core->lock);

	if (ret)
		return dev_err_probe(core->dev, ret, "cannot start the chip\n");

	lcdcore_block_backlight(core, LCDCORE_NOT_RUNNING, false);

	ret = devm_add_action_or_reset(core->dev, lcdcore_stop, core);
	if (ret)
		return ret;

	return devm_lcdcore_register_lcd(core);
}
EXPORT_SYMBOL_NS_GPL(devm_lcdcore_start, "LCDCORE");

/* From here on, scheduling does nothing. */
static void lcdcore_disable_work(void *data)
{
	struct lcdcore *core = data;

	timer_shutdown_sync(&core->timer);
	disable_work_sync(&core->work);
	disable_delayed_work_sync(&core->refresh_work);
}

int __devm_lcdcore_init(struct device *dev, struct lcdcore *core, const struct lcdcore_ops *ops)
{
	int ret;

	core->dev = dev;
	core->ops = ops;
	core->retain_state = device_property_read_bool(dev, "retain-state-shutdown");
	core->backlight_blockers = BIT(LCDCORE_NOT_RUNNING);
	INIT_WORK(&core->work, lcdcore_work);
	INIT_DELAYED_WORK(&core->refresh_work, lcdcore_refresh_work);
	timer_setup(&core->timer, lcdcore_timer, 0);
	dev_set_drvdata(dev, core);

	ret = devm_lcdcore_get_supply(dev, core);
	if (ret)
		return ret;

	core->backlight = devm_of_find_backlight(dev);
	if (IS_ERR(core->backlight))
		return dev_err_probe(dev, PTR_ERR(core->backlight), "cannot get backlight\n");

	return devm_add_action_or_reset(dev, lcdcore_disable_work, core);
}
EXPORT_SYMBOL_NS_GPL(__devm_lcdcore_init, "LCDCORE");

/**
 * lcdcore_suspend() - power the chip down until lcdcore_resume()
 * @dev: the chip's device
 *
 * Writers may go on changing the target state. The supply stays on if the
 * device may wake the system.
 *
 * Return: 0.
 */
int lcdcore_suspend(struct device *dev)
{
	lcdcore_halt(dev_get_drvdata(dev), false);

	return 0;
}
EXPORT_SYMBOL_NS_GPL(lcdcore_suspend, "LCDCORE");

/**
 * lcdcore_resume() - restore everything after lcdcore_suspend()
 * @dev: the chip's device
 *
 * Return: 0, as an error is retried like any other.
 */
int lcdcore_resume(struct device *dev)
{
	struct lcdcore *core = dev_get_drvdata(dev);

	scoped_guard(mutex, &core->lock) {
		if (core->stopped)
			return 0;

		core->running = true;
		lcdcore_invalidate(core, LCDCORE_POWER_ON);
		lcdcore_flush_or_retry(core);
		lcdcore_arm_refresh(core);
	}
	lcdcore_block_backlight(core, LCDCORE_NOT_RUNNING, false);

	return 0;
}
EXPORT_SYMBOL_NS_GPL(lcdcore_resume, "LCDCORE");

/**
 * lcdcore_shutdown() - power the chip down, unless it is to retain its state
 * @dev: the chip's device
 *
 * An update that is under way is finished first, and none starts afterwards.
 */
void lcdcore_shutdown(struct device *dev)
{
	struct lcdcore *core = dev_get_drvdata(dev);

	if (!core->retain_state) {
		lcdcore_stop(core);
		return;
	}

	guard(mutex)(&core->lock);

	lcdcore_flush_or_retry(core);
	core->running = false;
	core->stopped = true;
}
EXPORT_SYMBOL_NS_GPL(lcdcore_shutdown, "LCDCORE");

const struct dev_pm_ops lcdcore_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(lcdcore_suspend, lcdcore_resume)
};
EXPORT_SYMBOL_NS_GPL(lcdcore_pm_ops, "LCDCORE");

MODULE_DESCRIPTION("Flushing, recovery and power management for LCD controllers");
MODULE_LICENSE("GPL");
