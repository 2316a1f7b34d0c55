// SPDX-License-Identifier: GPL-2.0
/* The keypad as an input device, by interrupt or polled. scan.c explains the timing. */

#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/gpio/machine.h>
#include <linux/hrtimer.h>
#include <linux/input.h>
#include <linux/input/matrix_keypad.h>
#include <linux/interrupt.h>
#include <linux/irq.h>
#include <linux/irqdomain.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/workqueue.h>

#include "internal.h"
#include "scan.h"

#define BU9XXX_KEYS		(BU9XXX_KS_PINS * BU9XXX_KI_PINS)
#define BU9XXX_ROW_SHIFT	3

#define BU9XXX_POLL_MS		20
#define BU9XXX_MAX_POLL_MS	1000

/* The pause after an interrupt that brought no keys. It doubles with each bus error. */
#define BU9XXX_BACKOFF_MS	10
#define BU9XXX_MAX_DOUBLINGS	5

/* After this many bus errors in a row, held keys are released. */
#define BU9XXX_MAX_ERRORS	3

/* An interrupt that comes back to back without keys is disabled, and tried again later. */
#define BU9XXX_SPURIOUS_GAP_MS	50
#define BU9XXX_MAX_SPURIOUS	16
#define BU9XXX_IRQ_RETRY_MS	10000

/**
 * struct bu9xxx_keys - the keypad; all that changes is under the core's lock
 * @bu: its chip
 * @input: its input device
 * @irq: the interrupt from DO, or 0 if there is none
 * @poll_ms: the time between polls
 * @timer: queues @work; jiffies are too coarse for the time of a release
 * @work: polls, retries and checks for the release
 * @keymap: the key code for each scan code
 * @opened: whether the input device is open
 * @suspended: whether the bus must not be used
 * @wake_armed: whether the interrupt is set to wake the system
 * @irq_enabled: whether it is enabled; if not, the keys are polled while open
 * @irq_warned: whether the log has said that it is stuck
 * @spurious: how many interrupts in a row have brought no keys
 * @last_spurious: the time of the last one
 * @held: the keys that were reported down; KD1 is bit 0
 * @scan: the timing of the chip's scans
 * @deadline: when the held keys are released, if no request has come
 * @errors: how many reads in a row have failed
 */
struct bu9xxx_keys {
	struct bu9xxx *bu;
	struct input_dev *input;
	int irq;
	u32 poll_ms;
	struct hrtimer timer;
	struct work_struct work;
	unsigned short keymap[BU9XXX_KS_PINS << BU9XXX_ROW_SHIFT];

	bool opened;
	bool suspended;
	bool wake_armed;
	bool irq_enabled;
	bool irq_warned;
	unsigned int spurious;
	ktime_t last_spurious;
	u32 held;
	struct bu9xxx_scan scan;
	ktime_t deadline;
	unsigned int errors;
};

static u32 bu9xxx_keys_filter(const struct bu9xxx_keys *keys, u32 closed)
{
	closed &= U32_MAX << (BU9XXX_KS_PINS - keys->bu->key_rows) * BU9XXX_KI_PINS;

	if (keys->bu->ghost_filter)
		closed &= keys->held | ~bu9xxx_possible_ghosts(closed);

	return closed;
}

static unsigned int bu9xxx_scan_code(unsigned int key)
{
	return MATRIX_SCAN_CODE(key / BU9XXX_KI_PINS, key % BU9XXX_KI_PINS, BU9XXX_ROW_SHIFT);
}

static bool bu9xxx_keys_have_code(const struct bu9xxx_keys *keys, unsigned long set,
				  unsigned int code)
{
	unsigned int key;

	for_each_set_bit(key, &set, BU9XXX_KEYS)
		if (keys->keymap[bu9xxx_scan_code(key)] == code)
			return true;

	return false;
}

/* A key code stays down for as long as any key in @kept has it. */
static void bu9xxx_keys_emit(struct bu9xxx_keys *keys, unsigned long changed, u32 kept, bool down)
{
	unsigned int key;

	for_each_set_bit(key, &changed, BU9XXX_KEYS) {
		unsigned int scan_code = bu9xxx_scan_code(key), code = keys->keymap[scan_code];

		if (!down && bu9xxx_keys_have_code(keys, kept, code))
			continue;

		input_event(keys->input, EV_MSC, MSC_SCAN, scan_code);
		input_report_key(keys->input, code, down);
	}
}

static void bu9xxx_keys_report(struct bu9xxx_keys *keys, u32 held)
{
	u32 kept = keys->held & held;

	if (held == keys->held)
		return;

	bu9xxx_keys_emit(keys, keys->held & ~kept, kept, false);
	bu9xxx_keys_emit(keys, held & ~kept, kept, true);
	input_sync(keys->input);
	keys->held = held;
}

static unsigned int bu9xxx_keys_backoff_ms(const struct bu9xxx_keys *keys)
{
	return BU9XXX_BACKOFF_MS << min(keys->errors, BU9XXX_MAX_DOUBLINGS);
}

static void bu9xxx_keys_set_timer(struct bu9xxx_keys *keys)
{
	ktime_t next = keys->held ? keys->deadline : KTIME_MAX;
	ktime_t now = ktime_get();

	/* A request that is still unread makes no new edge, so errors are retried here. */
	if (keys->errors)
		next = min(next, ktime_add_ms(now, bu9xxx_keys_backoff_ms(keys)));
	else if (!keys->irq_enabled && keys->held)
		next = min(next, bu9xxx_scan_next_poll(&keys->scan, now));
	else if (!keys->irq_enabled)
		next = ktime_add_ms(now, keys->poll_ms);

	if (next == KTIME_MAX)
		hrtimer_cancel(&keys->timer);
	else
		hrtimer_start(&keys->timer, next, HRTIMER_MODE_ABS);
}

/* Reads the keys if there is a request, and reports changes. Returns whether a key is closed. */
static bool bu9xxx_keys_update(struct bu9xxx_keys *keys)
{
	ktime_t before = ktime_get(), after;
	u32 closed = 0;
	int ret;

	ret = bu9xxx_poll_request(keys->bu);
	after = ktime_get();
	if (ret > 0)
		ret = bu9xxx_read_keys(keys->bu, &closed);

	if (ret >= 0)
		keys->errors = 0;
	else if (!keys->errors++)
		dev_err_ratelimited(keys->bu->core.dev, "cannot read the keys: %pe\n",
				    ERR_PTR(ret));

	if (closed)
		bu9xxx_scan_request(&keys->scan, after, keys->held);

	/* A read that failed half-way may also have started a new scan. */
	if (ret > 0 || (ret < 0 && keys->errors <= BU9XXX_MAX_ERRORS))
		keys->deadline = ktime_add_ns(ktime_get(),
					      bu9xxx_scan_timeout_ns(&keys->scan,
								     hweight32(closed) != 1));

	if (ret > 0 || !ktime_before(before, keys->deadline))
		bu9xxx_keys_report(keys, bu9xxx_keys_filter(keys, closed));

	bu9xxx_keys_set_timer(keys);

	return closed;
}

/* An interrupt is served even while nobody listens, as an unread request holds MISO low. */
static bool bu9xxx_keys_active(const struct bu9xxx_keys *keys)
{
	return !keys->suspended && (keys->opened || keys->irq_enabled);
}

/* The chip keeps a press until it is read, however long ago that was. */
static void bu9xxx_keys_start(struct bu9xxx_keys *keys, bool drop_old_press)
{
	u32 closed;

	if (!bu9xxx_keys_active(keys))
		return;

	if (drop_old_press && bu9xxx_poll_request(keys->bu) > 0)
		bu9xxx_read_keys(keys->bu, &closed);
	bu9xxx_keys_update(keys);
}

static void bu9xxx_keys_stop(struct bu9xxx_keys *keys)
{
	hrtimer_cancel(&keys->timer);
	bu9xxx_keys_report(keys, 0);
}

static void bu9xxx_keys_enable_irq(struct bu9xxx_keys *keys)
{
	if (!keys->irq || keys->irq_enabled)
		return;

	keys->irq_enabled = true;
	keys->last_spurious = ktime_get();
	enable_irq(keys->irq);
}

static void bu9xxx_keys_disable_irq(struct bu9xxx_keys *keys)
{
	if (keys->irq_enabled)
		disable_irq_nosync(keys->irq);
	keys->irq_enabled = false;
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

	if (!bu9xxx_keys_active(keys))
		return;

	if (ktime_ms_delta(ktime_get(), keys->last_spurious) >= BU9XXX_IRQ_RETRY_MS)
		bu9xxx_keys_enable_irq(keys);
	bu9xxx_keys_update(keys);
}

/* Without its wire, the interrupt's pin rests low. Fall back to polling. */
static void bu9xxx_keys_count_spurious(struct bu9xxx_keys *keys)
{
	ktime_t now = ktime_get();

	if (ktime_ms_delta(now, keys->last_spurious) > BU9XXX_SPURIOUS_GAP_MS)
		keys->spurious = 0;
	keys->last_spurious = now;
	if (++keys->spurious < BU9XXX_MAX_SPURIOUS)
		return;

	if (!keys->irq_warned)
		dev_warn(keys->bu->core.dev,
			 "interrupts keep coming without a key, so the keys are polled: is the interrupt wire or its pull-up missing?\n");
	keys->irq_warned = true;

	bu9xxx_keys_disable_irq(keys);
	if (keys->opened)
		bu9xxx_keys_set_timer(keys);
	else
		bu9xxx_keys_stop(keys);
}

/* Returns how long to keep the interrupt masked, in milliseconds. */
static unsigned int bu9xxx_keys_handle_irq(struct bu9xxx_keys *keys)
{
	guard(mutex)(&keys->bu->core.lock);

	if (keys->suspended) {
		/* DO stays low until the resume has read the keys. */
		bu9xxx_keys_disable_irq(keys);
		if (keys->wake_armed)
			pm_wakeup_hard_event(keys->bu->core.dev);
		return 0;
	}

	if (bu9xxx_keys_update(keys)) {
		keys->spurious = 0;
		return 0;
	}

	if (!keys->errors)
		bu9xxx_keys_count_spurious(keys);

	return bu9xxx_keys_backoff_ms(keys);
}

/*
 * DO is also MISO, so other devices' data interrupts too, and a fault may hold it
 * low. The pause limits the cost. With IRQ_NONE, the kernel would eventually
 * disable the interrupt for good.
 */
static irqreturn_t bu9xxx_keys_irq(int irq, void *data)
{
	unsigned int pause_ms = bu9xxx_keys_handle_irq(data);

	if (pause_ms)
		fsleep(pause_ms * USEC_PER_MSEC);

	return IRQ_HANDLED;
}

static int bu9xxx_keys_open(struct input_dev *input)
{
	struct bu9xxx_keys *keys = input_get_drvdata(input);

	guard(mutex)(&keys->bu->core.lock);
	keys->opened = true;
	if (!keys->irq_enabled)
		bu9xxx_keys_start(keys, true);

	return 0;
}

static void bu9xxx_keys_close(struct input_dev *input)
{
	struct bu9xxx_keys *keys = input_get_drvdata(input);

	guard(mutex)(&keys->bu->core.lock);
	keys->opened = false;
	if (!keys->irq_enabled)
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
	keys->wake_armed = keys->irq_enabled && device_may_wakeup(bu->core.dev) &&
			   !enable_irq_wake(keys->irq);
}

void bu9xxx_keys_resume(struct bu9xxx *bu)
{
	struct bu9xxx_keys *keys = bu->keys;

	if (!keys)
		return;

	guard(mutex)(&bu->core.lock);
	keys->suspended = false;
	if (keys->wake_armed)
		disable_irq_wake(keys->irq);
	keys->wake_armed = false;

	bu9xxx_keys_enable_irq(keys);
	bu9xxx_keys_start(keys, !device_may_wakeup(bu->core.dev));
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
	int ret;

	input = devm_input_allocate_device(dev);
	if (!input)
		return -ENOMEM;
	keys->input = input;

	input->name = devm_kasprintf(dev, GFP_KERNEL, "%s keys", keys->bu->part->name);
	if (!input->name)
		return -ENOMEM;

	input->id.bustype = BUS_SPI;
	input->open = bu9xxx_keys_open;
	input->close = bu9xxx_keys_close;
	input_set_drvdata(input, keys);
	input_set_capability(input, EV_MSC, MSC_SCAN);
	if (device_property_read_bool(dev, "autorepeat"))
		__set_bit(EV_REP, input->evbit);

	ret = bu9xxx_keys_set_map(keys);
	if (ret)
		return ret;

	return input_register_device(input);
}

/*
 * On a Raspberry Pi 5 an unused pin is connected to nothing, and requesting its
 * interrupt does not change that. A pinctrl state should, but older device trees
 * have none. So if the interrupt is that of a free GPIO, make the GPIO an input.
 */
static void bu9xxx_keys_connect_pin(int irq)
{
	struct irq_data *data = irq_get_irq_data(irq);
	struct gpio_desc *line;

	if (!data || !data->domain)
		return;

	struct gpio_device *gdev __free(gpio_device_put) =
		gpio_device_find_by_fwnode(data->domain->fwnode);
	if (!gdev)
		return;

	line = gpio_device_get_desc(gdev, irqd_to_hwirq(data));
	if (IS_ERR(line) || gpiod_get_direction(line) == GPIO_LINE_DIRECTION_IN ||
	    gpiod_to_irq(line) != irq)
		return;

	line = gpiochip_request_own_desc(gpio_device_get_chip(gdev), irqd_to_hwirq(data),
					 KBUILD_MODNAME, GPIO_LOOKUP_FLAGS_DEFAULT, GPIOD_IN);
	if (!IS_ERR(line))
		gpiochip_free_own_desc(line);
}

int bu9xxx_add_keys(struct bu9xxx *bu)
{
	const struct bu9xxx_family *family = bu->part->family;
	struct device *dev = bu->core.dev;
	bool wakeup = device_property_read_bool(dev, "wakeup-source");
	int irq = max(bu->spi->irq, 0), ret;
	struct bu9xxx_keys *keys;

	if (wakeup && (!irq || !bu->key_rows))
		return dev_err_probe(dev, -EINVAL, "wakeup-source needs keys and interrupts\n");
	if (!bu->key_rows)
		return 0;

	keys = devm_kzalloc(dev, sizeof(*keys), GFP_KERNEL);
	if (!keys)
		return -ENOMEM;

	keys->bu = bu;
	keys->irq = irq;
	keys->poll_ms = BU9XXX_POLL_MS;
	keys->suspended = true;
	if (bu->external_clock)
		bu9xxx_scan_init(&keys->scan, bu->scan_clocks, bu->fosc_hz, bu->fosc_hz);
	else
		bu9xxx_scan_init(&keys->scan, bu->scan_clocks, family->fosc_min_hz,
				 family->fosc_max_hz);
	hrtimer_setup(&keys->timer, bu9xxx_keys_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	INIT_WORK(&keys->work, bu9xxx_keys_work);

	ret = lcdcore_optional_u32(dev, "poll-interval", 1, BU9XXX_MAX_POLL_MS, &keys->poll_ms);
	if (ret)
		return ret;

	ret = bu9xxx_keys_add_input(keys);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register the keys\n");

	if (irq) {
		bu9xxx_keys_connect_pin(irq);
		ret = devm_request_threaded_irq(dev, irq, NULL, bu9xxx_keys_irq,
						IRQF_ONESHOT | IRQF_NO_AUTOEN, bu->part->name,
						keys);
		if (ret)
			return dev_err_probe(dev, ret, "interrupts: cannot request it\n");
	}

	ret = devm_add_action_or_reset(dev, bu9xxx_keys_remove, keys);
	if (ret)
		return ret;

	bu->keys = keys;
	bu9xxx_keys_resume(bu);

	return wakeup ? device_init_wakeup(dev, true) : 0;
}
