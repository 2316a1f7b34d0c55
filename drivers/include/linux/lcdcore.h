/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Keeps an LCD controller showing what is wanted.
 *
 * A driver holds the wanted state, under a lock of its own, and a record of
 * what the chip was last sent. This core decides when the two are compared.
 * Probe, resume, a refresh and recovery from a bus error are all one step:
 * forget, then flush. It also owns what every such chip has: the "vdd" supply,
 * the backlight, power management and the common sysfs files.
 */
#ifndef LCDCORE_H
#define LCDCORE_H

#include <linux/mutex.h>
#include <linux/pm.h>
#include <linux/sysfs.h>
#include <linux/timer.h>
#include <linux/types.h>
#include <linux/workqueue.h>

struct backlight_device;
struct device;
struct fwnode_handle;
struct lcdcore;
struct regulator;

/**
 * enum lcdcore_doubt - why the record of the chip's state cannot be trusted
 * @LCDCORE_COLD: the chip may just have got power, so its RAM may be random and
 *	must not be seen: probe, resume and a write to "refresh"
 * @LCDCORE_FAULT: a flush failed part of the way
 * @LCDCORE_ROUTINE: the periodic refresh, which must not flicker if the chip is
 *	well, and must restore it if it is not
 */
enum lcdcore_doubt {
	LCDCORE_COLD,
	LCDCORE_FAULT,
	LCDCORE_ROUTINE,
};

/**
 * struct lcdcore_ops - a chip driver's part; all are called under lcdcore.lock
 * @forget: marks the chip's state as unknown; does no I/O
 * @flush: sends the difference between wanted and sent, which may be nothing
 * @power_down: puts the chip in its lowest-power state, in the datasheet's order,
 *	for suspend, removal and shutdown; it may follow a failed flush
 */
struct lcdcore_ops {
	void (*forget)(struct lcdcore *core, enum lcdcore_doubt why);
	int (*flush)(struct lcdcore *core);
	int (*power_down)(struct lcdcore *core);
};

/**
 * struct lcdcore - embedded in a driver's state, and its device's drvdata
 * @dev: the chip's device
 * @ops: the driver's part
 * @lock: held for all I/O; a driver takes it for I/O of its own, such as key reads
 * @running: false before the start, during suspend and after the stop; under @lock
 * @contrast: the wanted contrast, larger is darker; for flush to READ_ONCE()
 * @max_contrast: its limit, or 0 to hide both files; the driver sets both in probe
 * @has_icons_only: the driver sets this in probe to offer "icons_only"
 * @icons_only: wanted; for flush to READ_ONCE()
 * @vdd: the chip's supply, or NULL if the device tree names none
 * @backlight: the chip's backlight, or NULL
 */
struct lcdcore {
	struct device *dev;
	const struct lcdcore_ops *ops;
	struct mutex lock;	/* all I/O, and the record of what was sent */
	bool running;
	unsigned int contrast;
	unsigned int max_contrast;
	bool has_icons_only;
	bool icons_only;
	struct regulator *vdd;
	struct backlight_device *backlight;

	/* private: */
	struct work_struct work;
	struct timer_list timer;
	struct delayed_work refresh_work;

	/* Under lock. */
	unsigned int refresh_interval_ms;
	unsigned int retry_ms;		/* 0 unless the last flush failed */
	bool cold;			/* no flush has succeeded since LCDCORE_COLD */
	bool powered;
	bool retired;			/* stopped for good */

	/* The backlight's PWM may be an output of a chip that also uses this core. */
	struct mutex backlight_lock;
	bool backlight_wanted;
	bool backlight_allowed;
};

int __devm_lcdcore_init(struct device *dev, struct lcdcore *core, const struct lcdcore_ops *ops);

/**
 * devm_lcdcore_init() - set drvdata, and get the supply and the backlight
 * @dev: the chip's device
 * @core: zeroed, but for the members that the driver sets
 * @ops: the driver's part
 *
 * Does no I/O. Scheduling and flushing are safe from here on, and do nothing
 * until the start. This is inline so that each driver has its own lock classes.
 *
 * Return: 0 or an error, which has been logged.
 */
static inline int devm_lcdcore_init(struct device *dev, struct lcdcore *core,
				    const struct lcdcore_ops *ops)
{
	mutex_init(&core->lock);
	mutex_init(&core->backlight_lock);

	return __devm_lcdcore_init(dev, core, ops);
}

int devm_lcdcore_start(struct lcdcore *core);

void lcdcore_schedule(struct lcdcore *core, unsigned long delay);
int lcdcore_flush(struct lcdcore *core);
int lcdcore_refresh(struct lcdcore *core);
void lcdcore_set_refresh_interval(struct lcdcore *core, unsigned int ms);
void lcdcore_set_backlight(struct lcdcore *core, bool on);

int lcdcore_suspend(struct device *dev);
int lcdcore_resume(struct device *dev);
void lcdcore_shutdown(struct device *dev);
extern const struct dev_pm_ops lcdcore_pm_ops;

/* For dev_groups: refresh, refresh_interval_ms, contrast, max_contrast, icons_only. */
extern const struct attribute_group lcdcore_group;
int lcdcore_parse(const char *buf, unsigned int max);
ssize_t lcdcore_stored(struct lcdcore *core, size_t count);

int lcdcore_required_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int lcdcore_optional_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int lcdcore_check_names(struct device *dev, const struct fwnode_handle *node, const char *prefix,
			const char *const *known);

#endif
