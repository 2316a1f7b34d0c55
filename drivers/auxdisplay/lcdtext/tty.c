// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/ttyLCDn, the terminal of each character display.
 *
 * As with /dev/ptmx, each open() gets a tty of its own. So a writer that ends its
 * session, waits for a drain or stops in the middle of a sequence affects no other.
 *
 * With OPOST, n_tty splits a write() at every newline and tab, and calls flush_chars()
 * after the last piece. Without OPOST it passes the write whole, and does not call
 * flush_chars(). In both cases the bytes are collected, and printed at the end.
 */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/idr.h>
#include <linux/list.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/tty.h>
#include <linux/tty_driver.h>
#include <linux/tty_port.h>

#include "internal.h"
#include "writer.h"

#define LCDTEXT_TTY_MINORS	64
/* The tty core passes on 2048 bytes at a time, and ONLCR may double them. */
#define LCDTEXT_TTY_BUFFER	4096

/* What one write leaves for the next, and who left it */
struct lcdtext_input {
	struct lcdtext_stream stream;
	struct lcdtext_writer writer;
};

/**
 * struct lcdtext_line - one minor, which outlives its display as open files may
 * @drain_lock: keeps @text alive while waiting for the bus; @text changes under both locks
 * @lock: protects the members below, and those of the files
 * @text: the display, or NULL
 * @files: its open files
 * @termios: the settings that a new file starts with
 * @leftover: what a file had not finished when it was closed
 */
static struct lcdtext_line {
	struct mutex drain_lock;	/* see above */
	struct mutex lock;		/* see above */
	struct lcdtext *text;
	struct list_head files;
	struct ktermios termios;
	struct lcdtext_input leftover;
} lcdtext_lines[LCDTEXT_TTY_MINORS];

/**
 * struct lcdtext_file - one open() of a minor
 * @port: the tty core's side
 * @tty: its tty
 * @line: the minor
 * @node: in the line's files, until the display is removed
 * @has_written: it has had its one chance to take over the line's leftover
 * @input: the state of its input
 * @count: the number of @bytes
 * @bytes: the write so far
 */
struct lcdtext_file {
	struct tty_port port;
	struct tty_struct *tty;
	struct lcdtext_line *line;
	struct list_head node;
	bool has_written;
	struct lcdtext_input input;
	size_t count;
	u8 bytes[LCDTEXT_TTY_BUFFER];
};

static struct tty_driver *lcdtext_tty_driver;
static DEFINE_IDA(lcdtext_tty_ida);

static struct lcdtext_file *to_lcdtext_file(struct tty_struct *tty)
{
	return container_of(tty->port, struct lcdtext_file, port);
}

/* Keeps what earlier writes left unfinished only if this one may be meant to finish it. */
static void lcdtext_tty_resume_input(struct lcdtext_file *file)
{
	struct lcdtext_stream *stream = &file->input.stream;
	struct lcdtext_writer *writer = &file->input.writer;

	if (!file->has_written)
		swap(file->input, file->line->leftover);
	file->has_written = true;

	if (lcdtext_writer_is_gone(writer)) {
		stream->parser.state = ECMA48_GROUND;
		if (!lcdcore_utf8_is_continuation(file->bytes[0]))
			stream->utf8.count = 0;
	}

	/* It is usual for one process, tput, to choose the character set for the next. */
	if (writer->reopened && lcdtext_writer_is_late(writer))
		stream->rendition = (struct lcdtext_rendition) { };

	if (lcdtext_stream_is_idle(stream))
		lcdtext_writer_begin(writer);
}

/* Curses leaves the terminal so. It counts on a line feed to scroll at once. */
static bool lcdtext_tty_has_curses(struct tty_struct *tty)
{
	return O_OPOST(tty) && !O_ONLCR(tty) && !L_ECHO(tty);
}

static void lcdtext_tty_print(struct lcdtext_file *file)
{
	struct lcdtext *text = file->line->text;
	struct lcdtext_terminal *term;
	struct lcdtext_draft *draft;
	bool old_backlight;

	if (!text || !file->count)
		return;

	lcdtext_tty_resume_input(file);
	draft = text->draft;
	term = &draft->terminal;

	scoped_guard(spinlock_irq, &draft->lock) {
		draft->terminal_writing = true;
		term->first_row = READ_ONCE(text->first_row);
		term->stream = file->input.stream;
		old_backlight = draft->screen.backlight;
		lcdtext_screen_flush_pending(&draft->screen);

		/* Remove charlcd's boot message. */
		if (draft->unused) {
			draft->unused = false;
			draft->screen.backlight = true;
			lcdtext_terminal_clear(term);
		}
	}

	/* Lock for each byte, so that a long write does not keep interrupts off. */
	for (size_t i = 0; i < file->count; i++) {
		spin_lock_irq(&draft->lock);
		lcdtext_terminal_write(term, file->bytes[i]);
		spin_unlock_irq(&draft->lock);
	}
	file->count = 0;

	scoped_guard(spinlock_irq, &draft->lock) {
		if (lcdtext_tty_has_curses(file->tty))
			lcdtext_terminal_finish_scroll(term);
		file->input.stream = term->stream;
		draft->terminal_writing = false;
		draft->terminal_has_cursor = true;
		lcdtext_publish(text);
	}

	if (READ_ONCE(draft->screen.backlight) != old_backlight)
		lcdtext_update_backlight(text);
}

static ssize_t lcdtext_tty_write(struct tty_struct *tty, const u8 *buf, size_t count)
{
	struct lcdtext_file *file = to_lcdtext_file(tty);
	bool whole = !O_OPOST(tty);

	guard(mutex)(&file->line->lock);

	if (!file->line->text)
		return -EIO;

	for (size_t i = 0; i < count; i++) {
		if (file->count == sizeof(file->bytes))
			lcdtext_tty_print(file);
		file->bytes[file->count++] = buf[i];
	}

	if (whole)
		lcdtext_tty_print(file);

	return count;
}

static void lcdtext_tty_flush_chars(struct tty_struct *tty)
{
	struct lcdtext_file *file = to_lcdtext_file(tty);

	guard(mutex)(&file->line->lock);

	lcdtext_tty_print(file);
}

static void lcdtext_tty_wait_until_sent(struct tty_struct *tty, int timeout)
{
	struct lcdtext_line *line = to_lcdtext_file(tty)->line;

	guard(mutex)(&line->drain_lock);

	if (line->text)
		lcdcore_flush(&line->text->core);
}

static unsigned int lcdtext_tty_write_room(struct tty_struct *tty)
{
	return LCDTEXT_TTY_BUFFER;
}

/* Curses' settings would make other writers' lines a staircase, for good if it is killed. */
static bool lcdtext_tty_has_own_termios(struct tty_struct *tty)
{
	return lcdtext_tty_has_curses(tty) && !L_ICANON(tty);
}

/* Any speed will do. As on every tty, the output flags also apply to files that are open. */
static void lcdtext_tty_set_termios(struct tty_struct *tty, const struct ktermios *old)
{
	struct lcdtext_line *line = to_lcdtext_file(tty)->line;
	struct lcdtext_file *file;

	if (lcdtext_tty_has_own_termios(tty))
		return;

	guard(mutex)(&line->lock);

	line->termios = tty->termios;
	list_for_each_entry(file, &line->files, node) {
		if (!lcdtext_tty_has_own_termios(file->tty))
			WRITE_ONCE(file->tty->termios.c_oflag, line->termios.c_oflag);
	}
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

/* Finding no tty makes the core install a new one. */
static struct tty_struct *lcdtext_tty_lookup(struct tty_driver *driver, struct file *filp, int idx)
{
	return NULL;
}

static int lcdtext_tty_install(struct tty_driver *driver, struct tty_struct *tty)
{
	struct lcdtext_line *line = &lcdtext_lines[tty->index];
	struct lcdtext_file *file;

	guard(mutex)(&line->lock);

	if (!line->text)
		return -ENODEV;

	file = kzalloc(sizeof(*file), GFP_KERNEL);
	if (!file)
		return -ENOMEM;

	file->tty = tty;
	file->line = line;
	list_add(&file->node, &line->files);
	tty_port_init(&file->port);
	tty_port_install(&file->port, driver, tty);

	tty->termios = line->termios;
	tty->winsize.ws_row = line->text->layout.rows;
	tty->winsize.ws_col = line->text->layout.columns;
	return 0;
}

/* The core requires this. */
static int lcdtext_tty_open(struct tty_struct *tty, struct file *filp)
{
	return 0;
}

static void lcdtext_tty_shutdown(struct tty_struct *tty)
{
	struct lcdtext_file *file = to_lcdtext_file(tty);

	guard(mutex)(&file->line->lock);

	if (list_empty(&file->node))
		return;

	list_del(&file->node);
	if (!lcdtext_stream_is_idle(&file->input.stream)) {
		file->input.writer.reopened = true;
		file->line->leftover = file->input;
	}
}

static void lcdtext_tty_cleanup(struct tty_struct *tty)
{
	tty_port_destroy(tty->port);
	kfree(to_lcdtext_file(tty));
}

static const struct tty_operations lcdtext_tty_ops = {
	.lookup		= lcdtext_tty_lookup,
	.install	= lcdtext_tty_install,
	.open		= lcdtext_tty_open,
	.shutdown	= lcdtext_tty_shutdown,
	.cleanup	= lcdtext_tty_cleanup,
	.write		= lcdtext_tty_write,
	.write_room	= lcdtext_tty_write_room,
	.flush_chars	= lcdtext_tty_flush_chars,
	.wait_until_sent = lcdtext_tty_wait_until_sent,
	.set_termios	= lcdtext_tty_set_termios,
	.send_xchar	= lcdtext_tty_send_xchar,
	.ldisc_ok	= lcdtext_tty_ldisc_ok,
	.resize		= lcdtext_tty_resize,
};

static void lcdtext_set_display(struct lcdtext_line *line, struct lcdtext *text)
{
	guard(mutex)(&line->drain_lock);
	guard(mutex)(&line->lock);

	line->text = text;
	line->termios = lcdtext_tty_driver->init_termios;
	line->leftover = (struct lcdtext_input) { };
}

/* Takes a file off the list, and returns a reference to its tty. */
static struct tty_struct *lcdtext_take_tty(struct lcdtext_line *line)
{
	struct lcdtext_file *file;

	guard(mutex)(&line->lock);

	file = list_first_entry_or_null(&line->files, struct lcdtext_file, node);
	if (!file)
		return NULL;

	list_del_init(&file->node);
	return tty_kref_get(file->tty);
}

static void lcdtext_release_line(void *data)
{
	struct lcdtext_line *line = data;
	struct tty_struct *tty;

	lcdtext_set_display(line, NULL);
	while ((tty = lcdtext_take_tty(line))) {
		tty_vhangup(tty);
		tty_kref_put(tty);
	}

	ida_free(&lcdtext_tty_ida, line - lcdtext_lines);
}

static void lcdtext_unregister_line(void *data)
{
	struct lcdtext_line *line = data;

	tty_unregister_device(lcdtext_tty_driver, line - lcdtext_lines);
}

int devm_lcdtext_add_tty(struct lcdtext *text)
{
	struct device *dev = text->core.dev, *tty_dev;
	struct lcdtext_line *line;
	int index, ret;

	index = ida_alloc_max(&lcdtext_tty_ida, LCDTEXT_TTY_MINORS - 1, GFP_KERNEL);
	if (index < 0)
		return dev_err_probe(dev, index, "cannot get a terminal number\n");

	line = &lcdtext_lines[index];
	lcdtext_set_display(line, text);
	ret = devm_add_action_or_reset(dev, lcdtext_release_line, line);
	if (ret)
		return ret;

	tty_dev = tty_register_device(lcdtext_tty_driver, index, dev);
	if (IS_ERR(tty_dev))
		return dev_err_probe(dev, PTR_ERR(tty_dev), "cannot add the terminal\n");

	return devm_add_action_or_reset(dev, lcdtext_unregister_line, line);
}

int __init lcdtext_tty_init(void)
{
	struct tty_driver *driver;
	int ret;

	for (unsigned int i = 0; i < LCDTEXT_TTY_MINORS; i++) {
		mutex_init(&lcdtext_lines[i].drain_lock);
		mutex_init(&lcdtext_lines[i].lock);
		INIT_LIST_HEAD(&lcdtext_lines[i].files);
	}

	driver = tty_alloc_driver(LCDTEXT_TTY_MINORS, TTY_DRIVER_REAL_RAW | TTY_DRIVER_DYNAMIC_DEV |
				  TTY_DRIVER_RESET_TERMIOS);
	if (IS_ERR(driver))
		return PTR_ERR(driver);

	/*
	 * This lets a minor have several ttys. It is set only now, or the core would
	 * not allocate the tables that it goes through when the driver is freed.
	 */
	driver->flags |= TTY_DRIVER_DEVPTS_MEM;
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
}
