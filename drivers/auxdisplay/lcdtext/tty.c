// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/ttyLCDn, the terminal of each character display.
 *
 * The tty core lets one write() run at a time. With OPOST, n_tty splits it at every
 * newline and tab, and calls flush_chars() after the last piece. Without OPOST it
 * passes the write whole, and does not call flush_chars(). In both cases the draft
 * is published once, at the end.
 */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/idr.h>
#include <linux/jiffies.h>
#include <linux/mutex.h>
#include <linux/serial.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/tty.h>
#include <linux/tty_driver.h>
#include <linux/tty_port.h>

#include "internal.h"

#define LCDTEXT_TTY_MINORS	64
/* Nothing is buffered, so there is always room. */
#define LCDTEXT_TTY_ROOM	4096
/* An unfinished sequence is dropped if the terminal was closed and idle for this long. */
#define LCDTEXT_TTY_STALE	HZ

/**
 * struct lcdtext_port - one minor
 * @port: the tty core's side
 * @index: the n of ttyLCDn
 * @lock: protects the members below
 * @text: the display, or NULL
 * @last_write: when a write last ended, in jiffies
 * @old_backlight: the draft's backlight state when the current write began
 *
 * A port is kept until the module is unloaded. A display that is bound again then
 * gets its old number, even if files that were hung up are still open.
 */
struct lcdtext_port {
	struct tty_port port;
	unsigned int index;
	struct mutex lock;	/* see above */
	struct lcdtext *text;
	unsigned long last_write;
	bool old_backlight;
};

static struct tty_driver *lcdtext_tty_driver;
static struct lcdtext_port *lcdtext_ports[LCDTEXT_TTY_MINORS];
static DEFINE_IDA(lcdtext_tty_ida);

static struct lcdtext_port *to_lcdtext_port(struct tty_struct *tty)
{
	return container_of(tty->port, struct lcdtext_port, port);
}

static void lcdtext_tty_begin_write(struct lcdtext_port *port)
{
	struct lcdtext_draft *draft = port->text->draft;

	spin_lock_irq(&draft->lock);
	if (!draft->terminal_writing) {
		draft->terminal_writing = true;
		draft->terminal.first_row = READ_ONCE(port->text->first_row);
		port->old_backlight = draft->screen.backlight;
		lcdtext_screen_flush_pending(&draft->screen);

		/* Remove charlcd's boot message. */
		if (draft->unused) {
			draft->unused = false;
			draft->screen.backlight = true;
			lcdtext_terminal_clear(&draft->terminal);
		}
	}
	spin_unlock_irq(&draft->lock);
}

static void lcdtext_tty_end_write(struct lcdtext_port *port)
{
	struct lcdtext_draft *draft = port->text->draft;

	scoped_guard(spinlock_irq, &draft->lock) {
		if (!draft->terminal_writing)
			return;

		draft->terminal_writing = false;
		draft->terminal_has_cursor = true;
		lcdtext_publish(port->text);
	}

	port->last_write = jiffies;
	if (READ_ONCE(draft->screen.backlight) != port->old_backlight)
		lcdtext_update_backlight(port->text);
}

static ssize_t lcdtext_tty_write(struct tty_struct *tty, const u8 *buf, size_t count)
{
	struct lcdtext_port *port = to_lcdtext_port(tty);
	struct lcdtext_draft *draft;

	guard(mutex)(&port->lock);

	if (!port->text)
		return -EIO;

	draft = port->text->draft;
	lcdtext_tty_begin_write(port);

	/* Lock for each byte, so that a long write does not keep interrupts off. */
	for (size_t i = 0; i < count; i++) {
		spin_lock_irq(&draft->lock);
		lcdtext_terminal_write(&draft->terminal, buf[i]);
		spin_unlock_irq(&draft->lock);
	}

	if (!O_OPOST(tty))
		lcdtext_tty_end_write(port);

	return count;
}

static void lcdtext_tty_flush_chars(struct tty_struct *tty)
{
	struct lcdtext_port *port = to_lcdtext_port(tty);

	guard(mutex)(&port->lock);

	if (port->text)
		lcdtext_tty_end_write(port);
}

static void lcdtext_tty_wait_until_sent(struct tty_struct *tty, int timeout)
{
	struct lcdtext_port *port = to_lcdtext_port(tty);

	guard(mutex)(&port->lock);

	if (port->text)
		lcdcore_flush(&port->text->core);
}

static unsigned int lcdtext_tty_write_room(struct tty_struct *tty)
{
	return LCDTEXT_TTY_ROOM;
}

/* Without this, the tty core would call write() and never flush_chars(). */
static void lcdtext_tty_send_xchar(struct tty_struct *tty, u8 ch)
{
}

/* Other line disciplines may write from atomic context, and do not call flush_chars(). */
static int lcdtext_tty_ldisc_ok(struct tty_struct *tty, int ldisc)
{
	return ldisc == N_TTY ? 0 : -EINVAL;
}

/* The size stays that of the glass. An error would make systemd fail a unit with TTYRows. */
static int lcdtext_tty_resize(struct tty_struct *tty, struct winsize *size)
{
	return 0;
}

static int lcdtext_tty_open(struct tty_struct *tty, struct file *file)
{
	return tty_port_open(tty->port, tty, file);
}

static void lcdtext_tty_close(struct tty_struct *tty, struct file *file)
{
	tty_port_close(tty->port, tty, file);
}

static void lcdtext_tty_hangup(struct tty_struct *tty)
{
	tty_port_hangup(tty->port);
}

static const struct tty_operations lcdtext_tty_ops = {
	.open		= lcdtext_tty_open,
	.close		= lcdtext_tty_close,
	.hangup		= lcdtext_tty_hangup,
	.write		= lcdtext_tty_write,
	.write_room	= lcdtext_tty_write_room,
	.flush_chars	= lcdtext_tty_flush_chars,
	.wait_until_sent = lcdtext_tty_wait_until_sent,
	.send_xchar	= lcdtext_tty_send_xchar,
	.ldisc_ok	= lcdtext_tty_ldisc_ok,
	.resize		= lcdtext_tty_resize,
};

static int lcdtext_port_activate(struct tty_port *tty_port, struct tty_struct *tty)
{
	struct lcdtext_port *port = to_lcdtext_port(tty);
	struct lcdtext *text;

	guard(mutex)(&port->lock);

	text = port->text;
	if (!text)
		return -ENODEV;

	tty->winsize.ws_row = text->layout.rows;
	tty->winsize.ws_col = text->layout.columns;

	/* A control string that was never terminated would swallow all later text. */
	if (!time_in_range(jiffies, port->last_write, port->last_write + LCDTEXT_TTY_STALE)) {
		scoped_guard(spinlock_irq, &text->draft->lock)
			text->draft->terminal.parser.state = ECMA48_GROUND;
	}

	return 0;
}

static const struct tty_port_operations lcdtext_port_ops = {
	.activate = lcdtext_port_activate,
};

static struct lcdtext_port *lcdtext_get_port(unsigned int index)
{
	struct lcdtext_port *port = lcdtext_ports[index];

	if (port)
		return port;

	port = kzalloc(sizeof(*port), GFP_KERNEL);
	if (!port)
		return NULL;

	tty_port_init(&port->port);
	port->port.ops = &lcdtext_port_ops;
	/* The flush goes on after close(), which need not wait for it. */
	port->port.closing_wait = ASYNC_CLOSING_WAIT_NONE;
	port->index = index;
	mutex_init(&port->lock);

	lcdtext_ports[index] = port;
	return port;
}

static void lcdtext_release_port(void *data)
{
	struct lcdtext_port *port = data;
	struct tty_struct *tty;

	scoped_guard(mutex, &port->lock) {
		lcdtext_tty_end_write(port);
		port->text = NULL;
	}

	tty = tty_port_tty_get(&port->port);
	if (tty)
		tty_vhangup(tty);
	tty_kref_put(tty);

	ida_free(&lcdtext_tty_ida, port->index);
}

static void lcdtext_unregister_port(void *data)
{
	struct lcdtext_port *port = data;

	tty_port_unregister_device(&port->port, lcdtext_tty_driver, port->index);
}

int devm_lcdtext_add_tty(struct lcdtext *text)
{
	struct device *dev = text->core.dev, *tty_dev;
	struct lcdtext_port *port;
	int index, ret;

	index = ida_alloc_max(&lcdtext_tty_ida, LCDTEXT_TTY_MINORS - 1, GFP_KERNEL);
	if (index < 0)
		return dev_err_probe(dev, index, "cannot get a terminal number\n");

	port = lcdtext_get_port(index);
	if (!port) {
		ida_free(&lcdtext_tty_ida, index);
		return -ENOMEM;
	}

	scoped_guard(mutex, &port->lock)
		port->text = text;

	ret = devm_add_action_or_reset(dev, lcdtext_release_port, port);
	if (ret)
		return ret;

	tty_dev = tty_port_register_device(&port->port, lcdtext_tty_driver, index, dev);
	if (IS_ERR(tty_dev))
		return dev_err_probe(dev, PTR_ERR(tty_dev), "cannot add the terminal\n");

	return devm_add_action_or_reset(dev, lcdtext_unregister_port, port);
}

int __init lcdtext_tty_init(void)
{
	struct tty_driver *driver;
	int ret;

	driver = tty_alloc_driver(LCDTEXT_TTY_MINORS, TTY_DRIVER_REAL_RAW | TTY_DRIVER_DYNAMIC_DEV);
	if (IS_ERR(driver))
		return PTR_ERR(driver);

	driver->driver_name = "lcdtext";
	driver->name = "ttyLCD";
	driver->type = TTY_DRIVER_TYPE_CONSOLE;
	driver->init_termios = tty_std_termios;
	driver->init_termios.c_iflag |= IUTF8;
	tty_set_operations(driver, &lcdtext_tty_ops);

	ret = tty_register_driver(driver);
	if (ret) {
		tty_driver_kref_put(driver);
		return ret;
	}

	lcdtext_tty_driver = driver;
	return 0;
}

void __exit lcdtext_tty_exit(void)
{
	tty_unregister_driver(lcdtext_tty_driver);
	tty_driver_kref_put(lcdtext_tty_driver);

	for (unsigned int i = 0; i < LCDTEXT_TTY_MINORS; i++) {
		if (lcdtext_ports[i])
			tty_port_destroy(&lcdtext_ports[i]->port);
		kfree(lcdtext_ports[i]);
	}
}
