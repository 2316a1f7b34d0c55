// SPDX-License-Identifier: GPL-2.0
/*
 * Decides when an LCD controller is flushed, and when it has power.
 *
 * Nothing here is periodic unless a flush has failed or a refresh interval is
 * set, so an idle display wakes no CPU.
 */

#include <linux/backlight.h>
#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/jiffies.h>
#include <linux/lcdcore.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/pm.h>
#include <linux/regulator/consumer.h>
#include <linux/timer.h>
#include <linux/workqueue.h>

#define LCDCORE_FIRST_RETRY_MS		20U
#define LCDCORE_LONGEST_RETRY_MS	2000U

static int lcdcore_set_supply(struct lcdcore *core, bool on)
{
	int ret;

	if (!core->vdd || core->powered == on)
		return 0;

	ret = on ? regulator_enable(core->vdd) : regulator_disable(core->vdd);
	if (!ret)
		core->powered = on;

	return ret;
}

/* A lesser doubt must not make the driver trust a chip that is still cold. */
static void lcdcore_forget(struct lcdcore *core, enum lcdcore_doubt why)
{
	core->cold |= why == LCDCORE_COLD;
	core->ops->forget(core, core->cold ? LCDCORE_COLD : why);
}

static int lcdcore_try_flush(struct lcdcore *core)
{
	int ret;

	lockdep_assert_held(&core->lock);

	ret = lcdcore_set_supply(core, true) ?: core->ops->flush(core);
	if (ret)
		lcdcore_forget(core, LCDCORE_FAULT);
	else
		core->cold = false;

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
 * The first of a row of errors is logged, and the flush is retried with back-off
 * until it succeeds. A chip that is not running catches up when it starts.
 *
 * Return: 0 or the error.
 */
int lcdcore_flush(struct lcdcore *core)
{
	guard(mutex)(&core->lock);

	return lcdcore_flush_or_retry(core);
}
EXPORT_SYMBOL_GPL(lcdcore_flush);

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
EXPORT_SYMBOL_GPL(lcdcore_schedule);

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

	lcdcore_forget(core, LCDCORE_COLD);

	return lcdcore_flush_or_retry(core);
}
EXPORT_SYMBOL_GPL(lcdcore_refresh);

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
		lcdcore_forget(core, LCDCORE_ROUTINE);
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
EXPORT_SYMBOL_GPL(lcdcore_set_refresh_interval);

/* The backlight is lit while it is both wanted and allowed; this sets one of the two. */
static void lcdcore_update_backlight(struct lcdcore *core, bool *condition, bool value)
{
	guard(mutex)(&core->backlight_lock);

	*condition = value;
	if (core->backlight_wanted && core->backlight_allowed)
		backlight_enable(core->backlight);
	else
		backlight_disable(core->backlight);
}

/**
 * lcdcore_set_backlight() - say whether the backlight is wanted, as at first it is
 * @core: the chip
 * @on: the wish; the backlight is off regardless while the chip is not running
 *
 * Context: Sleeps.
 */
void lcdcore_set_backlight(struct lcdcore *core, bool on)
{
	lcdcore_update_backlight(core, &core->backlight_wanted, on);
}
EXPORT_SYMBOL_GPL(lcdcore_set_backlight);

/* Errors go no further than the log: a display must not keep the system from sleeping. */
static void lcdcore_power_down(struct lcdcore *core)
{
	int ret = 0;

	core->running = false;
	core->retry_ms = 0;
	lcdcore_arm_refresh(core);

	if (core->powered || !core->vdd)
		ret = core->ops->power_down(core);
	if (ret && !core->cold)
		dev_warn(core->dev, "cannot power the chip down (%pe)\n", ERR_PTR(ret));
}

static void lcdcore_halt(struct lcdcore *core, bool for_good)
{
	lcdcore_update_backlight(core, &core->backlight_allowed, false);

	guard(mutex)(&core->lock);

	core->retired |= for_good;
	if (core->running) {
		/* Some chips have outputs that outlast the power-down. */
		lcdcore_try_flush(core);
		lcdcore_power_down(core);
	}
	if (for_good || !device_may_wakeup(core->dev))
		lcdcore_set_supply(core, false);
}

static void lcdcore_stop(void *core)
{
	lcdcore_halt(core, true);
}

/**
 * devm_lcdcore_start() - switch the supply on, and make the first flush
 * @core: the chip
 *
 * This is undone by a last flush, power_down() and switching off. Interfaces
 * that the driver registers afterwards are gone by then.
 *
 * Return: 0 or an error. It has been logged unless it is %-ENODEV, with which
 * a flush says that it has found no chip and has said why.
 */
int devm_lcdcore_start(struct lcdcore *core)
{
	int ret;

	mutex_lock(&core->lock);
	core->running = true;
	lcdcore_forget(core, LCDCORE_COLD);
	ret = lcdcore_try_flush(core);
	if (ret) {
		lcdcore_power_down(core);
		lcdcore_set_supply(core, false);
	}
	mutex_unlock(&core->lock);

	if (ret == -ENODEV)
		return ret;
	if (ret)
		return dev_err_probe(core->dev, ret, "cannot start the chip\n");

	lcdcore_update_backlight(core, &core->backlight_allowed, true);

	return devm_add_action_or_reset(core->dev, lcdcore_stop, core);
}
EXPORT_SYMBOL_GPL(devm_lcdcore_start);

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
	core->dev = dev;
	core->ops = ops;
	core->backlight_wanted = true;
	INIT_WORK(&core->work, lcdcore_work);
	INIT_DELAYED_WORK(&core->refresh_work, lcdcore_refresh_work);
	timer_setup(&core->timer, lcdcore_timer, 0);
	dev_set_drvdata(dev, core);

	core->vdd = devm_regulator_get_optional(dev, "vdd");
	if (PTR_ERR_OR_ZERO(core->vdd) == -ENODEV)
		core->vdd = NULL;
	if (IS_ERR(core->vdd))
		return dev_err_probe(dev, PTR_ERR(core->vdd), "cannot get vdd-supply\n");

	core->backlight = devm_of_find_backlight(dev);
	if (IS_ERR(core->backlight))
		return dev_err_probe(dev, PTR_ERR(core->backlight), "cannot get backlight\n");

	return devm_add_action_or_reset(dev, lcdcore_disable_work, core);
}
EXPORT_SYMBOL_GPL(__devm_lcdcore_init);

/**
 * lcdcore_suspend() - power the chip down until lcdcore_resume()
 * @dev: the chip's device
 *
 * Writers may go on changing the wanted state. The supply stays on if the
 * device may wake the system.
 *
 * Return: 0.
 */
int lcdcore_suspend(struct device *dev)
{
	lcdcore_halt(dev_get_drvdata(dev), false);

	return 0;
}
EXPORT_SYMBOL_GPL(lcdcore_suspend);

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
		if (core->retired)
			return 0;

		core->running = true;
		lcdcore_forget(core, LCDCORE_COLD);
		lcdcore_flush_or_retry(core);
		lcdcore_arm_refresh(core);
	}
	lcdcore_update_backlight(core, &core->backlight_allowed, true);

	return 0;
}
EXPORT_SYMBOL_GPL(lcdcore_resume);

/**
 * lcdcore_shutdown() - power the chip down for good
 * @dev: the chip's device
 *
 * An update that is under way is finished first, and none starts afterwards.
 */
void lcdcore_shutdown(struct device *dev)
{
	lcdcore_stop(dev_get_drvdata(dev));
}
EXPORT_SYMBOL_GPL(lcdcore_shutdown);

const struct dev_pm_ops lcdcore_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(lcdcore_suspend, lcdcore_resume)
};
EXPORT_SYMBOL_GPL(lcdcore_pm_ops);

MODULE_DESCRIPTION("Flushing, recovery and power management for LCD controllers");
MODULE_LICENSE("GPL");
