/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Flushing, error recovery and power management for LCD controllers.
 *
 * A driver keeps the target state, under a lock of its own, and a shadow of the
 * chip's registers and RAM. This core decides when the two are compared. Probe,
 * resume, a refresh and recovery from a bus error are all one step: invalidate
 * the shadow, then flush. The core also handles the "vdd" supply, the backlight,
 * the lcd class device and the common sysfs files.
 */
#ifndef LCDCORE_H
#define LCDCORE_H

#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/pm.h>
#include <linux/spinlock_types.h>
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
 * enum lcdcore_reason - why the shadow is invalidated
 * @LCDCORE_POWER_ON: the chip may just have been powered on, so its RAM may be
 *	random and must not be shown: probe, resume and a write to "refresh"
 * @LCDCORE_ERROR: a flush failed part of the way
 * @LCDCORE_PERIODIC: the periodic refresh, which must restore a chip that has
 *	lost its state, and must not flicker on one that has not
 */
enum lcdcore_reason {
	LCDCORE_POWER_ON,
	LCDCORE_ERROR,
	LCDCORE_PERIODIC,
};

/**
 * struct lcdcore_ops - chip driver callbacks; all are called under lcdcore.lock
 * @invalidate: marks the shadow as unknown; does no I/O
 * @flush: sends the difference between target and shadow, which may be nothing
 * @power_down: puts the chip in its lowest-power state, in the datasheet's order,
 *	for suspend, removal and shutdown; it may follow a failed flush
 */
struct lcdcore_ops {
	void (*invalidate)(struct lcdcore *core, enum lcdcore_reason reason);
	int (*flush)(struct lcdcore *core);
	int (*power_down)(struct lcdcore *core);
};

/**
 * struct lcdcore - embedded in a driver's state, and its device's drvdata
 * @dev: the chip's device
 * @ops: the driver's callbacks
 * @lock: held for all I/O; a driver takes it for I/O of its own, such as key reads
 * @running: false before the start, during suspend and after the stop; under @lock
 * @stopped: for good, by a failed start, removal or shutdown, and not for suspend; under @lock
 * @off: the user has switched the display off. Flush then blanks the glass and
 *	saves all the power it can while keys and outputs still work; under @lock
 * @retain_state: the picture is to stay on the glass at shutdown
 * @contrast: the target contrast, larger is darker; for flush to READ_ONCE()
 * @max_contrast: its limit, or 0 to hide both files; the driver sets both in probe
 * @has_icons_only: the driver sets this in probe to offer "icons_only"
 * @icons_only: the value of that file; for flush to READ_ONCE()
 * @vdd: the chip's supply, or NULL if the device tree names none
 * @keep_supply: the driver sets this in probe if only removal may switch @vdd off
 * @backlight: the chip's backlight, or NULL
 */
struct lcdcore {
	struct device *dev;
	const struct lcdcore_ops *ops;
	struct mutex lock;	/* all I/O, and the shadow */
	bool running;
	bool stopped;
	bool off;
	bool retain_state;
	unsigned int contrast;
	unsigned int max_contrast;
	bool has_icons_only;
	bool icons_only;
	struct regulator *vdd;
	bool keep_supply;
	struct backlight_device *backlight;

	/* private: */
	struct work_struct work;
	struct timer_list timer;
	struct delayed_work refresh_work;

	/* Under lock. */
	unsigned int refresh_interval_ms;
	unsigned int retry_ms;		/* 0 unless the last flush failed */
	bool needs_init;		/* no flush has succeeded since LCDCORE_POWER_ON */
	bool powered;

	struct notifier_block vdd_notifier;
	int (*park)(void *data, bool parked);
	void *park_data;
	bool parked;

	/* The backlight's PWM may be an output of a chip that also uses this core. */
	struct mutex backlight_lock;
	unsigned long backlight_blockers;	/* a bit for each reason to keep it off */
};

int __devm_lcdcore_init(struct device *dev, struct lcdcore *core, const struct lcdcore_ops *ops);

/**
 * devm_lcdcore_init() - set drvdata, and get the supply and the backlight
 * @dev: the chip's device
 * @core: zeroed, but for the members that the driver sets
 * @ops: the driver's callbacks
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

int devm_lcdcore_power_on(struct device *dev, struct lcdcore *core);
int devm_lcdcore_add_parking(struct device *dev, struct lcdcore *core,
			     int (*park)(void *data, bool parked), void *data);
int devm_lcdcore_start(struct lcdcore *core);

void lcdcore_schedule(struct lcdcore *core, unsigned long delay);
int lcdcore_flush(struct lcdcore *core);
void lcdcore_set_backlight(struct lcdcore *core, bool on);

int lcdcore_suspend(struct device *dev);
int lcdcore_resume(struct device *dev);
void lcdcore_shutdown(struct device *dev);
extern const struct dev_pm_ops lcdcore_pm_ops;

#define LCDCORE_ICON_BITS	16

/**
 * struct lcdcore_icons - a chip's icons, each of which is some bits of a bitmap
 * @name: the chip's name, which begins the names of the LEDs
 * @named_nodes: a node "led-NAME" has the function NAME, unless it gives another
 * @claim: stores at most %LCDCORE_ICON_BITS bit numbers for an icon's node.
 *	Returns how many, or an error that has been logged
 * @lock: protects the bitmaps, which LED triggers change from any context
 * @lit: the icons that are lit
 * @blinking: those that the chip blinks, or NULL if it cannot
 * @blink_ms: how long it has them on, and then off
 */
struct lcdcore_icons {
	const char *name;
	bool named_nodes;
	int (*claim)(struct lcdcore *core, const struct fwnode_handle *node, u16 *bits);
	spinlock_t *lock;	/* see above */
	unsigned long *lit;
	unsigned long *blinking;
	unsigned int blink_ms;
};

int devm_lcdcore_add_icons(struct lcdcore *core, const struct lcdcore_icons *icons);

/* For dev_groups: refresh, refresh_interval_ms, contrast, max_contrast, icons_only. */
extern const struct attribute_group lcdcore_group;
int lcdcore_parse_uint(const char *buf, unsigned int max);

/* Like the drivers themselves, these report a bad property with dev_err_probe(). */
int lcdcore_required_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int lcdcore_optional_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int lcdcore_check_names(struct device *dev, const struct fwnode_handle *node, const char *prefix,
			const char *const *known);

#endif
