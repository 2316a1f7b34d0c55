// SPDX-License-Identifier: GPL-2.0
/*
 * The keypad.
 *
 * While any key is down, the chip scans, pulls SDO low, waits to be read, and
 * scans again. It never reports that all keys are up. That shows only as a
 * request that does not come within t4 of the last read.
 */

#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/input.h>
#include <linux/input/matrix_keypad.h>
#include <linux/interrupt.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/workqueue.h>

#include "bu9xxx.h"

/* A scan that is done twice, as it is when a key changes during the first. */
#define BU9XXX_T4_CLOCKS	19680
#define BU9XXX_T4_MARGIN_CLOCKS	128

#define BU9XXX_ROW_SHIFT	3
#define BU9XXX_ROW_MASK		GENMASK(BU9XXX_KI_PINS - 1, 0)

#define BU9XXX_POLL_MS		20
#define BU9XXX_MAX_POLL_MS	1000

/* The rest after an interrupt that brought no keys. It doubles with each bus error. */
#define BU9XXX_REST_MS		10
#define BU9XXX_MAX_DOUBLINGS	5

/* After this many bus errors in a row, held keys are no longer taken on trust. */
#define BU9XXX_TRUSTED_ERRORS	3

/**
 * struct bu9xxx_keys - the keypad; all that changes is under the core's lock
 * @bu: its chip
 * @input: its input device
 * @irq: the interrupt from SDO, or 0 if the keys are polled
 * @poll_ms: the time between polls
 * @ghost_filter: whether the keys lack diodes
 * @release_ns: how long a request may take to come while a key is down
 * @timer: queues @work; jiffies are too coarse for the time of a release
 * @work: polls, retries and looks for the release
 * @keymap: the key code for each scan code
 * @listening: false if the keys are polled and nobody has them open
 * @suspended: whether the bus is out of bounds
 * @wake_armed: whether the interrupt is set to wake the system
 * @irq_masked: whether it came while suspended, and is disabled for that
 * @held: the keys that were reported down; KD1 is bit 0
 * @deadline: when they are released, if no request has come
 * @errors: how many reads in a row have failed
 */
struct bu9xxx_keys {
	struct bu9xxx *bu;
	struct input_dev *input;
	int irq;
	u32 poll_ms;
	bool ghost_filter;
	u64 release_ns;
	struct hrtimer timer;
	struct work_struct work;
	unsigned short keymap[BU9XXX_KS_PINS << BU9XXX_ROW_SHIFT];

	bool listening;
	bool suspended;
	bool wake_armed;
	bool irq_masked;
	u32 held;
	ktime_t deadline;
	unsigned int errors;
};

/* The corners of all rectangles. Without diodes, any one of them may be a ghost. */
static u32 bu9xxx_doubtful_keys(u32 closed)
{
	unsigned int a, b;
	u32 doubtful = 0;

	for (a = 0; a < BU9XXX_KS_PINS * BU9XXX_KI_PINS; a += BU9XXX_KI_PINS) {
		for (b = 0; b < a; b += BU9XXX_KI_PINS) {
			u32 columns = (closed >> a) & (closed >> b) & BU9XXX_ROW_MASK;

			if (hweight32(columns) > 1)
				doubtful |= columns << a | columns << b;
		}
	}

	return doubtful;
}

static u32 bu9xxx_keys_filter(const struct bu9xxx_keys *keys, u32 closed)
{
	closed &= U32_MAX << (BU9XXX_KS_PINS - keys->bu->key_rows) * BU9XXX_KI_PINS;

	if (keys->ghost_filter)
		closed &= keys->held | ~bu9xxx_doubtful_keys(closed);

	return closed;
}

static void bu9xxx_keys_emit(struct bu9xxx_keys *keys, unsigned long changed, bool down)
{
	unsigned int key, code;

	for_each_set_bit(key, &changed, BU9XXX_KS_PINS * BU9XXX_KI_PINS) {
		code = MATRIX_SCAN_CODE(key / BU9XXX_KI_PINS, key % BU9XXX_KI_PINS,
					BU9XXX_ROW_SHIFT);
		input_event(keys->input, EV_MSC, MSC_SCAN, code);
		input_report_key(keys->input, keys->keymap[code], down);
	}
}

static void bu9xxx_keys_report(struct bu9xxx_keys *keys, u32 held)
{
	if (held == keys->held)
		return;

	bu9xxx_keys_emit(keys, keys->held & ~held, false);
	bu9xxx_keys_emit(keys, held & ~keys->held, true);
	input_sync(keys->input);
	keys->held = held;
}

static unsigned int bu9xxx_keys_rest_ms(const struct bu9xxx_keys *keys)
{
	return BU9XXX_REST_MS << min(keys->errors, BU9XXX_MAX_DOUBLINGS);
}

static void bu9xxx_keys_set_timer(struct bu9xxx_keys *keys)
{
	ktime_t next = keys->held ? keys->deadline : KTIME_MAX;

	/* A request that is still unread makes no new edge, so errors are retried here. */
	if (keys->errors)
		next = min(next, ktime_add_ms(ktime_get(), bu9xxx_keys_rest_ms(keys)));
	else if (!keys->irq)
		next = min(next, ktime_add_ms(ktime_get(), keys->poll_ms));

	if (next == KTIME_MAX)
		hrtimer_cancel(&keys->timer);
	else
		hrtimer_start(&keys->timer, next, HRTIMER_MODE_ABS);
}

/* Looks for a request, and reports what follows from it. Returns whether a key is closed. */
static bool bu9xxx_keys_scan(struct bu9xxx_keys *keys)
{
	ktime_t looked = ktime_get();
	u32 closed = 0;
	int ret;

	ret = bu9xxx_read_keys(keys->bu, &closed);
	if (ret >= 0)
		keys->errors = 0;
	else if (!keys->errors++)
		dev_err_ratelimited(keys->bu->core.dev, "cannot read the keys: %pe\n",
				    ERR_PTR(ret));

	/* A read that failed half-way may also have begun a new scan. */
	if (ret > 0 || (ret < 0 && keys->errors <= BU9XXX_TRUSTED_ERRORS))
		keys->deadline = ktime_add_ns(ktime_get(), keys->release_ns);

	if (ret > 0 || !ktime_before(looked, keys->deadline))
		bu9xxx_keys_report(keys, bu9xxx_keys_filter(keys, closed));

	bu9xxx_keys_set_timer(keys);

	return closed;
}

static bool bu9xxx_keys_active(const struct bu9xxx_keys *keys)
{
	return keys->listening && !keys->suspended;
}

/* The chip keeps a press until it is read, however long ago that was. */
static void bu9xxx_keys_start(struct bu9xxx_keys *keys, bool drop_old_press)
{
	u32 closed;

	if (!bu9xxx_keys_active(keys))
		return;

	if (drop_old_press)
		bu9xxx_read_keys(keys->bu, &closed);
	bu9xxx_keys_scan(keys);
}

static void bu9xxx_keys_stop(struct bu9xxx_keys *keys)
{
	hrtimer_cancel(&keys->timer);
	bu9xxx_keys_report(keys, 0);
}

static enum hrtimer_restart bu9xxx_keys_timer(struct hrtimer *timer)
{
	struct bu9xxx_keys *keys = container_of(timer, struct bu9xxx_keys, timer);

	queue_work(system_highpri_wq, &keys->work);

	return HRTIMER_NORESTART;
}

static void bu9xxx_keys_work(struct work_struct *work)
{
	struct bu9xxx_keys *keys = container_of(work, struct bu9xxx_keys, work);

	guard(mutex)(&keys->bu->core.lock);

	if (bu9xxx_keys_active(keys))
		bu9xxx_keys_scan(keys);
}

/* Returns how long to keep the interrupt masked, in milliseconds. */
static unsigned int bu9xxx_keys_serve(struct bu9xxx_keys *keys)
{
	guard(mutex)(&keys->bu->core.lock);

	if (!keys->suspended)
		return bu9xxx_keys_scan(keys) ? 0 : bu9xxx_keys_rest_ms(keys);

	/* SDO stays low until the resume has read the keys. */
	if (!keys->irq_masked)
		disable_irq_nosync(keys->irq);
	keys->irq_masked = true;

	if (keys->wake_armed)
		pm_wakeup_hard_event(keys->bu->core.dev);

	return 0;
}

/*
 * SDO is also MISO, so other devices' data interrupts too, and a fault may hold
 * it low. Resting bounds the cost. IRQ_NONE would in time lose the keys for good.
 */
static irqreturn_t bu9xxx_keys_irq(int irq, void *data)
{
	unsigned int rest_ms = bu9xxx_keys_serve(data);

	if (rest_ms)
		fsleep(rest_ms * USEC_PER_MSEC);

	return IRQ_HANDLED;
}

static int bu9xxx_keys_open(struct input_dev *input)
{
	struct bu9xxx_keys *keys = input_get_drvdata(input);

	guard(mutex)(&keys->bu->core.lock);
	keys->listening = true;
	bu9xxx_keys_start(keys, true);

	return 0;
}

static void bu9xxx_keys_close(struct input_dev *input)
{
	struct bu9xxx_keys *keys = input_get_drvdata(input);

	guard(mutex)(&keys->bu->core.lock);
	keys->listening = false;
	bu9xxx_keys_stop(keys);
}

void bu9xxx_keys_suspend(struct bu9xxx *bu)
{
	struct bu9xxx_keys *keys = bu->keys;

	if (!keys)
		return;

	guard(mutex)(&bu->core.lock);
	keys->suspended = true;
	bu9xxx_keys_stop(keys);
	keys->wake_armed = device_may_wakeup(bu->core.dev) && !enable_irq_wake(keys->irq);
}

void bu9xxx_keys_resume(struct bu9xxx *bu)
{
	struct bu9xxx_keys *keys = bu->keys;

	if (!keys)
		return;

	guard(mutex)(&bu->core.lock);
	keys->suspended = false;
	bu9xxx_keys_start(keys, !device_may_wakeup(bu->core.dev));

	if (keys->wake_armed)
		disable_irq_wake(keys->irq);
	keys->wake_armed = false;

	if (keys->irq_masked)
		enable_irq(keys->irq);
	keys->irq_masked = false;
}

static void bu9xxx_keys_remove(void *data)
{
	struct bu9xxx_keys *keys = data;

	scoped_guard(mutex, &keys->bu->core.lock) {
		keys->suspended = true;
		bu9xxx_keys_stop(keys);
	}
	cancel_work_sync(&keys->work);
	device_init_wakeup(keys->bu->core.dev, false);
}

static int bu9xxx_keys_set_map(struct bu9xxx_keys *keys)
{
	struct input_dev *input = keys->input;
	unsigned int row, column, code;
	int ret;

	if (device_property_present(input->dev.parent, "linux,keymap")) {
		ret = matrix_keypad_build_keymap(NULL, NULL, BU9XXX_KS_PINS, BU9XXX_KI_PINS,
						 keys->keymap, input);
		if (ret)
			return ret;
	}

	input->keycode = keys->keymap;
	input->keycodesize = sizeof(keys->keymap[0]);
	input->keycodemax = ARRAY_SIZE(keys->keymap);

	/* Every key gives events, so that those of unknown glass can be found. */
	for (row = BU9XXX_KS_PINS - keys->bu->key_rows; row < BU9XXX_KS_PINS; row++) {
		for (column = 0; column < BU9XXX_KI_PINS; column++) {
			code = MATRIX_SCAN_CODE(row, column, BU9XXX_ROW_SHIFT);
			if (keys->keymap[code] != KEY_RESERVED)
				continue;
			keys->keymap[code] = KEY_UNKNOWN;
			input_set_capability(input, EV_KEY, KEY_UNKNOWN);
		}
	}

	return 0;
}

static int bu9xxx_keys_add_input(struct bu9xxx_keys *keys)
{
	struct device *dev = keys->bu->core.dev;
	struct input_dev *input;

	input = devm_input_allocate_device(dev);
	if (!input)
		return -ENOMEM;
	keys->input = input;

	input->name = devm_kasprintf(dev, GFP_KERNEL, "%s keys", keys->bu->part->name);
	if (!input->name)
		return -ENOMEM;

	input->id.bustype = BUS_SPI;
	input_set_drvdata(input, keys);
	input_set_capability(input, EV_MSC, MSC_SCAN);
	if (device_property_read_bool(dev, "autorepeat"))
		__set_bit(EV_REP, input->evbit);

	/* An interrupt costs nothing while idle, and an unread request holds MISO low. */
	if (!keys->irq) {
		input->open = bu9xxx_keys_open;
		input->close = bu9xxx_keys_close;
	}

	return bu9xxx_keys_set_map(keys) ?: input_register_device(input);
}

static int bu9xxx_keys_add_irq(struct bu9xxx_keys *keys)
{
	struct device *dev = keys->bu->core.dev;
	int ret;

	bu9xxx_keys_open(keys->input);

	ret = devm_request_threaded_irq(dev, keys->irq, NULL, bu9xxx_keys_irq, IRQF_ONESHOT,
					keys->bu->part->name, keys);
	if (ret)
		return dev_err_probe(dev, ret, "interrupts: cannot request the interrupt\n");

	/* An edge may have come just before. */
	queue_work(system_highpri_wq, &keys->work);

	return device_init_wakeup(dev, device_property_read_bool(dev, "wakeup-source"));
}

int bu9xxx_add_keys(struct bu9xxx *bu)
{
	u32 slowest_hz = bu->external_clock ? bu->fosc_hz : BU9XXX_FOSC_MIN_HZ;
	int irq = max(bu->spi->irq, 0), ret;
	struct device *dev = bu->core.dev;
	struct bu9xxx_keys *keys;

	if (device_property_read_bool(dev, "wakeup-source") && (!irq || !bu->key_rows))
		return dev_err_probe(dev, -EINVAL, "wakeup-source needs keys and interrupts\n");
	if (!bu->key_rows)
		return 0;

	keys = devm_kzalloc(dev, sizeof(*keys), GFP_KERNEL);
	if (!keys)
		return -ENOMEM;

	keys->bu = bu;
	keys->irq = irq;
	keys->poll_ms = BU9XXX_POLL_MS;
	keys->ghost_filter = device_property_read_bool(dev, "rohm,needs-ghost-filter");
	keys->release_ns = mul_u64_u32_div(NSEC_PER_SEC, BU9XXX_T4_CLOCKS + BU9XXX_T4_MARGIN_CLOCKS,
					   slowest_hz);
	hrtimer_setup(&keys->timer, bu9xxx_keys_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	INIT_WORK(&keys->work, bu9xxx_keys_work);

	ret = lcdcore_optional_u32(dev, "poll-interval", 1, BU9XXX_MAX_POLL_MS, &keys->poll_ms) ?:
	      bu9xxx_keys_add_input(keys) ?:
	      devm_add_action_or_reset(dev, bu9xxx_keys_remove, keys);
	if (ret)
		return ret;
	bu->keys = keys;

	return irq ? bu9xxx_keys_add_irq(keys) : 0;
}
