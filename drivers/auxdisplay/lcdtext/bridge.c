// SPDX-License-Identifier: GPL-2.0
/*
 * The bridge to charlcd, which gives one display the node /dev/lcd.
 *
 * charlcd passes one character at a time and never says that a write has ended.
 * So the callbacks only edit the draft, which is published once the input pauses.
 * A screen that is cleared and written again then costs only the cells that
 * differ, and does not flicker.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/reboot.h>
#include <linux/spinlock.h>
#include <workarounds/charlcd.h>

#include "internal.h"
#include "writer.h"

/* The pause that ends a write */
#define LCDTEXT_PAUSE_US	500
/* The same, for a draft that looks unfinished: its writer may have been preempted */
#define LCDTEXT_LONG_PAUSE_US	30000
/* Input that never pauses is published at a form feed after this long, ... */
#define LCDTEXT_FRAME_MS	50
/* ... and at any point after this long. */
#define LCDTEXT_DEADLINE_MS	100

/* Takes the input while /dev/lcd is open without a display, and keeps its modes and glyphs. */
static struct lcdtext_draft lcdtext_spare_draft = {
	.lock = __SPIN_LOCK_UNLOCKED(lcdtext_spare_draft.lock),
};

/* Serializes adding and removing the bridge, and protects bridge.lcd. */
static DEFINE_MUTEX(lcdtext_bridge_mutex);

/**
 * struct lcdtext_bridge - the state behind /dev/lcd, of which a system has one
 * @lcd: charlcd's side, or NULL if no display owns the bridge
 * @text_lock: keeps @text alive while sleeping; @text changes under both locks
 * @lock: protects the members below
 * @text: the display that gets the input, or NULL
 * @draft: that display's draft, or the spare one
 * @timer: publishes the draft; runs while @dirty
 * @first_edit: when the draft began to differ from what was published
 * @last_edit: when it was last changed
 * @dirty: there are edits to publish
 * @cleared: one of them cleared the screen
 * @never_opened: /dev/lcd has not been opened since it was registered
 * @writer: who began the unfinished escape or character, if there is one
 * @abandoned: that writer is gone, and the next has not printed yet
 */
static struct lcdtext_bridge {
	struct charlcd *lcd;
	struct mutex text_lock;	/* see above */
	spinlock_t lock;	/* see above */
	struct lcdtext *text;
	struct lcdtext_draft *draft;
	struct hrtimer timer;
	ktime_t first_edit;
	ktime_t last_edit;
	bool dirty;
	bool cleared;
	bool never_opened;
	struct lcdtext_writer writer;
	bool abandoned;
} bridge = {
	.text_lock = __MUTEX_INITIALIZER(bridge.text_lock),
	.lock = __SPIN_LOCK_UNLOCKED(bridge.lock),
	.draft = &lcdtext_spare_draft,
};

static struct lcdtext_screen *lcdtext_lock_screen(void)
	__acquires(&bridge.lock) __acquires(&bridge.draft->lock)
{
	spin_lock_irq(&bridge.lock);
	spin_lock(&bridge.draft->lock);

	return &bridge.draft->screen;
}

static void lcdtext_unlock_screen(void)
	__releases(&bridge.draft->lock) __releases(&bridge.lock)
{
	spin_unlock(&bridge.draft->lock);
	spin_unlock_irq(&bridge.lock);
}

static void lcdtext_bridge_publish(void)
{
	bridge.cleared = false;
	lcdtext_publish(bridge.text);
}

/* Has a clear erased text that more input might put back? */
static bool lcdtext_draft_has_holes(void)
{
	const struct lcdtext_picture *shown = &bridge.text->state.picture;
	const struct lcdtext_screen *screen = &bridge.draft->screen;

	if (!bridge.cleared)
		return false;

	for (unsigned int y = screen->y; y < screen->layout.stored_rows; y++) {
		for (unsigned int x = y == screen->y ? screen->x : 0; x < screen->width; x++) {
			if (screen->unshifted.cells[y][x] == ' ' && shown->cells[y][x] != ' ')
				return true;
		}
	}

	return false;
}

static enum hrtimer_restart lcdtext_publish_if_due(struct hrtimer *timer)
{
	bool unfinished;
	ktime_t due;

	if (!bridge.dirty)
		return HRTIMER_NORESTART;

	unfinished = bridge.draft->screen.pending.count || lcdtext_draft_has_holes();
	due = min(ktime_add_us(bridge.last_edit,
			       unfinished ? LCDTEXT_LONG_PAUSE_US : LCDTEXT_PAUSE_US),
		  ktime_add_ms(bridge.first_edit, LCDTEXT_DEADLINE_MS));
	if (ktime_before(ktime_get(), due)) {
		hrtimer_set_expires(timer, due);
		return HRTIMER_RESTART;
	}

	bridge.dirty = false;
	lcdtext_bridge_publish();
	return HRTIMER_NORESTART;
}

static enum hrtimer_restart lcdtext_timer(struct hrtimer *timer)
{
	enum hrtimer_restart restart;
	unsigned long flags;

	spin_lock_irqsave(&bridge.lock, flags);
	spin_lock(&bridge.draft->lock);
	restart = lcdtext_publish_if_due(timer);
	spin_unlock(&bridge.draft->lock);
	spin_unlock_irqrestore(&bridge.lock, flags);

	return restart;
}

/* Call this after each edit, with the screen still locked. */
static void lcdtext_edited(struct charlcd *lcd)
{
	lcd->width = lcdtext_screen_width(&bridge.draft->screen);
	bridge.draft->terminal_has_cursor = false;
	if (!bridge.text)
		return;

	bridge.last_edit = ktime_get();
	if (bridge.dirty)
		return;

	bridge.dirty = true;
	bridge.first_edit = bridge.last_edit;
	hrtimer_start(&bridge.timer, ktime_add_us(bridge.last_edit, LCDTEXT_PAUSE_US),
		      HRTIMER_MODE_ABS);
}

/* Also unlocks the screen, and returns what most callbacks do. */
static int lcdtext_end_edit(struct charlcd *lcd)
	__releases(&bridge.draft->lock) __releases(&bridge.lock)
{
	lcdtext_edited(lcd);
	lcdtext_unlock_screen();
	return 0;
}

static void lcdtext_before_write(bool reopened)
{
	struct lcdtext_screen *screen = lcdtext_lock_screen();

	bridge.writer.reopened |= reopened;
	bridge.abandoned = lcdtext_writer_is_gone(&bridge.writer);
	if (bridge.abandoned)
		charlcd_cancel_escape();
	if (bridge.abandoned || (!charlcd_in_escape() && !screen->pending.count))
		lcdtext_writer_begin(&bridge.writer);
	lcdtext_unlock_screen();
}

/* charlcd advances the column if this returns 0. */
static int lcdtext_print(struct charlcd *lcd, int c)
{
	struct lcdtext_screen *screen = lcdtext_lock_screen();
	bool advance;
	u8 byte = c;

	/* Before a space, which may also be an erase, pending bytes end a word in Latin-1. */
	if (bridge.abandoned && screen->pending.count && byte != ' ' &&
	    !lcdcore_utf8_is_continuation(byte)) {
		screen->pending.count = 0;
		lcd->addr.x = screen->x;
	}
	bridge.abandoned = false;

	/* For ASCII the column must not be set here: charlcd may be erasing the row in a loop. */
	advance = byte < 0x80 && lcdtext_screen_column(screen) < screen->width;
	lcdtext_screen_print(screen, byte);
	if (byte >= 0x80)
		lcd->addr.x = lcdtext_screen_column(screen);
	lcdtext_end_edit(lcd);

	return !advance;
}

/* @x and @y are truncated, and @x is one short at the right edge; lcd->addr is exact. */
static int lcdtext_gotoxy(struct charlcd *lcd, unsigned int x, unsigned int y)
{
	struct lcdtext_screen *screen = lcdtext_lock_screen();

	/* To erase a line charlcd counts up from the column in an int, which must not wrap. */
	lcd->addr.x = min_t(unsigned long, lcd->addr.x, U16_MAX);
	lcd->addr.y = min_t(unsigned long, lcd->addr.y, U16_MAX);

	lcdtext_screen_flush_pending(screen);
	screen->x = lcd->addr.x;
	screen->y = lcd->addr.y;
	return lcdtext_end_edit(lcd);
}

static int lcdtext_home(struct charlcd *lcd)
{
	return lcdtext_gotoxy(lcd, 0, 0);
}

/* Until /dev/lcd is opened, charlcd must not disturb a display that the terminal is using. */
static bool lcdtext_terminal_came_first(void)
{
	return bridge.never_opened && !bridge.draft->unused;
}

static void lcdtext_clear(struct charlcd *lcd, struct lcdtext_screen *screen)
{
	if (bridge.dirty &&
	    ktime_ms_delta(bridge.last_edit, bridge.first_edit) >= LCDTEXT_FRAME_MS) {
		lcdtext_bridge_publish();
		bridge.first_edit = ktime_get();
	}

	lcdtext_screen_clear(screen);
	lcdtext_terminal_home(&bridge.draft->terminal);
	bridge.cleared = true;
	lcdtext_edited(lcd);
}

/* The first call comes from the first open, and is meant to remove the boot message. */
static int lcdtext_clear_display(struct charlcd *lcd)
{
	struct lcdtext_screen *screen = lcdtext_lock_screen();

	if (!lcdtext_terminal_came_first())
		lcdtext_clear(lcd, screen);
	bridge.never_opened = false;
	bridge.draft->unused = false;
	lcdtext_unlock_screen();

	return 0;
}

static int lcdtext_shift_cursor(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	struct lcdtext_screen *screen = lcdtext_lock_screen();

	lcdtext_screen_flush_pending(screen);
	if (dir == CHARLCD_SHIFT_RIGHT && screen->x < screen->width)
		screen->x++;
	else if (dir == CHARLCD_SHIFT_LEFT && screen->x)
		screen->x--;
	lcd->addr.x = screen->x;
	lcdtext_end_edit(lcd);

	/* Nonzero stops charlcd from changing the column again. */
	return 1;
}

static int lcdtext_shift_display(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	lcdtext_screen_shift(lcdtext_lock_screen(), dir == CHARLCD_SHIFT_LEFT);
	return lcdtext_end_edit(lcd);
}

static int lcdtext_display(struct charlcd *lcd, enum charlcd_onoff on)
{
	lcdtext_lock_screen()->unshifted.on = on == CHARLCD_ON;
	return lcdtext_end_edit(lcd);
}

static int lcdtext_cursor(struct charlcd *lcd, enum charlcd_onoff on)
{
	lcdtext_lock_screen()->unshifted.cursor = on == CHARLCD_ON;
	return lcdtext_end_edit(lcd);
}

static int lcdtext_blink(struct charlcd *lcd, enum charlcd_onoff on)
{
	lcdtext_lock_screen()->unshifted.blink = on == CHARLCD_ON;
	return lcdtext_end_edit(lcd);
}

static int lcdtext_lines(struct charlcd *lcd, enum charlcd_lines lines)
{
	lcdtext_lock_screen()->one_line = lines == CHARLCD_LINES_1;
	return lcdtext_end_edit(lcd);
}

/* These chips have one font height. charlcd does not let the callback be NULL. */
static int lcdtext_fontsize(struct charlcd *lcd, enum charlcd_fontsize size)
{
	return 0;
}

/* Needed even by chips without glyph RAM, or charlcd would print the definition. */
static int lcdtext_redefine_char(struct charlcd *lcd, char *esc)
{
	bool complete = lcdtext_screen_define(lcdtext_lock_screen(), esc + 1);

	lcdtext_end_edit(lcd);

	return complete;
}

static void lcdtext_backlight(struct charlcd *lcd, enum charlcd_onoff on)
{
	struct lcdtext_screen *screen;

	guard(mutex)(&bridge.text_lock);

	screen = lcdtext_lock_screen();
	if (!lcdtext_terminal_came_first())
		screen->backlight = on == CHARLCD_ON;
	lcdtext_unlock_screen();

	if (bridge.text)
		lcdtext_update_backlight(bridge.text);
}

/* Sets every mode to what charlcd assumes after this call. */
static int lcdtext_init_display(struct charlcd *lcd)
{
	struct lcdtext_screen *screen = lcdtext_lock_screen();

	lcd->addr.x = 0;
	lcd->addr.y = 0;
	lcdtext_clear(lcd, screen);
	screen->one_line = false;
	screen->unshifted.on = true;
	screen->unshifted.cursor = true;
	screen->unshifted.blink = true;
	lcdtext_unlock_screen();

	charlcd_backlight(lcd, CHARLCD_OFF);
	return 0;
}

static const struct charlcd_ops lcdtext_charlcd_ops = {
	.backlight	= lcdtext_backlight,
	.print		= lcdtext_print,
	.gotoxy		= lcdtext_gotoxy,
	.home		= lcdtext_home,
	.clear_display	= lcdtext_clear_display,
	.init_display	= lcdtext_init_display,
	.shift_cursor	= lcdtext_shift_cursor,
	.shift_display	= lcdtext_shift_display,
	.display	= lcdtext_display,
	.cursor		= lcdtext_cursor,
	.blink		= lcdtext_blink,
	.fontsize	= lcdtext_fontsize,
	.lines		= lcdtext_lines,
	.redefine_char	= lcdtext_redefine_char,
};

/* Tells charlcd of a change to "line_length". */
void lcdtext_bridge_update_width(void)
{
	struct lcdtext_screen *screen = lcdtext_lock_screen();

	if (bridge.text)
		bridge.lcd->width = lcdtext_screen_width(screen);
	lcdtext_unlock_screen();
}

/*
 * Connects bridge.lcd to @text, whose screen is empty and has no other writer yet.
 * If /dev/lcd is @already_open, its writer expects its modes and glyphs to stay.
 */
static void lcdtext_attach(struct lcdtext *text, bool already_open)
{
	const struct lcdtext_screen *spare = &lcdtext_spare_draft.screen;
	struct lcdtext_screen *screen = &text->draft->screen;
	struct charlcd *lcd = bridge.lcd;

	hrtimer_setup(&bridge.timer, lcdtext_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);

	guard(mutex)(&bridge.text_lock);

	scoped_guard(spinlock_irq, &bridge.lock) {
		bridge.text = text;
		bridge.draft = text->draft;
		bridge.never_opened = !already_open;
		lcd->height = text->layout.rows;
		lcd->width = text->layout.columns;
		lcd->addr.x = 0;
		lcd->addr.y = 0;

		if (already_open) {
			screen->unshifted = spare->unshifted;
			screen->one_line = spare->one_line;
			screen->backlight = spare->backlight;
			text->draft->unused = false;
			lcdtext_clear(lcd, screen);
		}
	}

	lcdtext_update_backlight(text);
}

/* After this, the bridge refers neither to the display nor to its driver's module. */
static void lcdtext_detach(void)
{
	struct lcdtext_screen *spare = &lcdtext_spare_draft.screen;

	guard(mutex)(&bridge.text_lock);

	if (!bridge.text)
		return;

	scoped_guard(spinlock_irq, &bridge.lock) {
		scoped_guard(spinlock, &bridge.draft->lock) {
			lcdtext_screen_flush_pending(&bridge.draft->screen);
			lcdtext_bridge_publish();
			*spare = bridge.draft->screen;
		}

		spare->charset = LCDTEXT_CHARSET_RAW;
		spare->font = NULL;
		bridge.text = NULL;
		bridge.draft = &lcdtext_spare_draft;
		bridge.dirty = false;
	}

	hrtimer_cancel(&bridge.timer);
}

/* charlcd is about to print "Power off." or the like, which must not replace a kept picture. */
static int lcdtext_reboot(struct notifier_block *block, unsigned long code, void *unused)
{
	bool keep;

	scoped_guard(spinlock_irq, &bridge.lock) {
		keep = bridge.text && bridge.text->core.retain_state;
		bridge.never_opened = false;
	}

	if (keep)
		lcdtext_detach();

	return NOTIFY_DONE;
}

static struct notifier_block lcdtext_reboot_notifier = {
	.notifier_call = lcdtext_reboot,
	.priority = 1,	/* before charlcd's */
};

static int lcdtext_add_bridge(struct lcdtext *text)
{
	int ret;

	guard(mutex)(&lcdtext_bridge_mutex);

	if (bridge.lcd)
		return -EBUSY;

	bridge.lcd = charlcd_adopt_orphan();
	if (bridge.lcd) {
		lcdtext_attach(text, true);
		return 0;
	}

	bridge.lcd = charlcd_alloc(0);
	if (!bridge.lcd)
		return -ENOMEM;

	bridge.lcd->ops = &lcdtext_charlcd_ops;
	lcdtext_attach(text, false);

	ret = charlcd_register_safe(bridge.lcd, lcdtext_before_write);
	if (ret) {
		lcdtext_detach();
		charlcd_free(bridge.lcd);
		bridge.lcd = NULL;
	}

	return ret;
}

static void lcdtext_remove_bridge(void *unused)
{
	guard(mutex)(&lcdtext_bridge_mutex);

	lcdtext_detach();
	charlcd_release_safe(bridge.lcd);
	bridge.lcd = NULL;
}

/* Gives @text the node /dev/lcd, unless another display has it. */
int devm_lcdtext_add_bridge(struct lcdtext *text)
{
	struct device *dev = text->core.dev;
	int ret;

	ret = lcdtext_add_bridge(text);
	if (ret == -EBUSY) {
		dev_dbg(dev, "another display has /dev/lcd\n");
		return 0;
	}
	if (ret)
		return dev_err_probe(dev, ret, "cannot add /dev/lcd\n");

	text->draft->has_charlcd = true;

	ret = devm_add_action_or_reset(dev, lcdtext_remove_bridge, NULL);
	if (ret)
		return ret;

	return devm_register_reboot_notifier(dev, &lcdtext_reboot_notifier);
}

void __exit lcdtext_bridge_exit(void)
{
	charlcd_wait_for_release();
}
