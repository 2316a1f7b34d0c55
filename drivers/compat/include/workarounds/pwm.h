/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Works around a race in the PWM core. pwmchip_remove() frees the channels that
 * are exported in sysfs while user space can still export more, and such a channel
 * holds a reference to the driver's module for ever.
 *
 * So remove the "export" file first, which also waits for its writers.
 */
#ifndef WORKAROUNDS_PWM_H
#define WORKAROUNDS_PWM_H

#include <linux/device.h>
#include <linux/pwm.h>
#include <linux/sysfs.h>

static inline void pwmchip_stop_exports(void *data)
{
	static const struct attribute export = { .name = "export" };
	struct pwm_chip *chip = data;

	sysfs_remove_file(&chip->dev.kobj, &export);
}

/* Replaces devm_pwmchip_add(). */
static inline int devm_pwmchip_add_safe(struct device *dev, struct pwm_chip *chip)
{
	int ret;

	ret = devm_pwmchip_add(dev, chip);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, pwmchip_stop_exports, chip);
}

#endif
