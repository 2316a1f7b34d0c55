// SPDX-License-Identifier: GPL-2.0
/*
 * charlcd's callbacks.
 *
 * charlcd hands over a character at a time and never says that a write has
 * ended. So the callbacks only edit a draft, which is published once the input
 * pauses. A screen that is cleared and written again then costs only the cells
 * that differ, and does not flicker.
 */

#include <linux/cleanup.h>
#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/limits.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/spinlock.h>
#include <linux/string.h>

#include "internal.h"

/* The pause that ends a write */
#define LCDTEXT_PAUSE_US	500
/* The same, for a draft that looks unfinished: its writer may have been preempted */
#define LCDTEXT_LONG_PAUSE_US	30000
/* Input that never pauses is published at a form feed after this long, ... */
#define LCDTEXT_FRAME_MS	50
/* ... or wherever it has got to after this long. */
#define LCDTEXT_DEADLINE_MS	100

/**
 * struct lcdtext_input - the state behind /dev/lcd, of which a system has one
 * @lock: protects all but @backlight
 * @backlight_lock: protects @backlight; @text changes under both locks
 * @lcd: charlcd's side
 * @text: the display, or NULL while /dev/lcd outlives it
 * @draft: the screen being written
 * @timer: publishes the draft; runs while @dirty
 * @first_edit: when the draft began to differ from what was published
 * @last_edit: when it was last changed
 * @dirty: there are edits to publish
 * @cleared: one of them cleared the screen
 * @backlight: what charlcd last asked for
 */
static struct lcdtext_input {
	spinlock_t lock;		/* see above */
	struct mutex backlight_lock;	/* see above */
	struct charlcd *lcd;
	struct lcdtext *text;
	struct lcdtext_screen draft;
	struct hrtimer timer;
	ktime_t first_edit;
	ktime_t last_edit;
	bool dirty;
	bool cleared;
	bool backlight;
} input = {
	.lock = __SPIN_LOCK_UNLOCKED(input.lock),
	.backlight_lock = __MUTEX_INITIALIZER(input.backlight_lock),
};

static void lcdtext_publish(void)
{
	struct lcdtext *text = input.text;

	scoped_guard(spinlock, &text->lock)
		lcdtext_screen_render(&input.draft, &text->wanted.picture);

	input.cleared = false;
	lcdcore_schedule(&text->core, 0);
}

/* Has a clear erased something that more input might put back? */
static bool lcdtext_draft_has_holes(void)
{
	const struct lcdtext_picture *shown = &input.text->wanted.picture;
	const struct lcdtext_screen *draft = &input.draft;

	if (!input.cleared)
		return false;

	for (unsigned int y = draft->y; y < draft->layout.stored_rows; y++) {
		for (unsigned int x = y == draft->y ? draft->x : 0; x < draft->width; x++) {
			if (draft->unshifted.cells[y][x] == ' ' && shown->cells[y][x] != ' ')
				return true;
		}
	}

	return false;
}

static enum hrtimer_restart lcdtext_publish_or_wait(void)
{
	bool unfinished;
	ktime_t due;

	if (!input.dirty)
		return HRTIMER_NORESTART;

	unfinished = input.draft.held_count || lcdtext_draft_has_holes();
	due = min(ktime_add_us(input.last_edit,
			       unfinished ? LCDTEXT_LONG_PAUSE_US : LCDTEXT_PAUSE_US),
		  ktime_add_ms(input.first_edit, LCDTEXT_DEADLINE_MS));
	if (ktime_before(ktime_get(), due)) {
		hrtimer_set_expires(&input.timer, due);
		return HRTIMER_RESTART;
	}

	input.dirty = false;
	lcdtext_publish();
	return HRTIMER_NORESTART;
}

static enum hrtimer_restart lcdtext_timer(struct hrtimer *timer)
{
	enum hrtimer_restart restart;
	unsigned long flags;

	spin_lock_irqsave(&input.lock, flags);
	restart = lcdtext_publish_or_wait();
	spin_unlock_irqrestore(&input.lock, flags);

	return restart;
}

static void lcdtext_edited(void)
{
	lockdep_assert_held(&input.lock);

	if (!input.text)
		return;

	input.last_edit = ktime_get();
	if (input.dirty)
		return;

	input.dirty = true;
	input.first_edit = input.last_edit;
	hrtimer_start(&input.timer, ktime_add_us(input.last_edit, LCDTEXT_PAUSE_US),
		      HRTIMER_MODE_ABS);
}

static int lcdtext_print(struct charlcd *lcd, int c)
{
	u8 byte = c;
	bool ascii = byte < 0x80;

	spin_lock_irq(&input.lock);
	lcdtext_screen_print(&input.draft, byte);
	if (!ascii)
		lcd->addr.x = lcdtext_screen_column(&input.draft);
	lcdtext_edited();
	spin_unlock_irq(&input.lock);

	/* Other bytes move the cursor by any amount. Nonzero stops charlcd from adding one. */
	return !ascii;
}

/* @x and @y are truncated, and @x is one short at the right edge; lcd->addr is exact. */
static int lcdtext_gotoxy(struct charlcd *lcd, unsigned int x, unsigned int y)
{
	/* To erase a line charlcd counts up from the column in an int, which must not wrap. */
	lcd->addr.x = min_t(unsigned long, lcd->addr.x, U16_MAX);
	lcd->addr.y = min_t(unsigned long, lcd->addr.y, U16_MAX);

	spin_lock_irq(&input.lock);
	lcdtext_screen_settle(&input.draft);
	input.draft.x = lcd->addr.x;
	input.draft.y = lcd->addr.y;
	lcdtext_edited();
	spin_unlock_irq(&input.lock);

	return 0;
}

static int lcdtext_home(struct charlcd *lcd)
{
	return lcdtext_gotoxy(lcd, 0, 0);
}

static int lcdtext_clear_display(struct charlcd *lcd)
{
	spin_lock_irq(&input.lock);
	if (input.dirty && ktime_ms_delta(input.last_edit, input.first_edit) >= LCDTEXT_FRAME_MS) {
		lcdtext_publish();
		input.first_edit = ktime_get();
	}

	lcdtext_screen_clear(&input.draft);
	input.cleared = true;
	lcdtext_edited();
	spin_unlock_irq(&input.lock);

	return 0;
}

static int lcdtext_shift_cursor(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	spin_lock_irq(&input.lock);
	lcdtext_screen_settle(&input.draft);
	if (dir == CHARLCD_SHIFT_RIGHT)
		input.draft.x++;
	else if (input.draft.x)
		input.draft.x--;
	lcd->addr.x = input.draft.x;
	lcdtext_edited();
	spin_unlock_irq(&input.lock);

	/* Settling may have moved the cursor too, so the column is set here. */
	return 1;
}

static int lcdtext_shift_display(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	spin_lock_irq(&input.lock);
	lcdtext_screen_shift(&input.draft, dir == CHARLCD_SHIFT_LEFT);
	lcdtext_edited();
	spin_unlock_irq(&input.lock);

	return 0;
}

static int lcdtext_set_mode(bool *mode, bool on)
{
	spin_lock_irq(&input.lock);
	*mode = on;
	lcdtext_edited();
	spin_unlock_irq(&input.lock);

	return 0;
}

static int lcdtext_display(struct charlcd *lcd, enum charlcd_onoff on)
{
	return lcdtext_set_mode(&input.draft.unshifted.on, on == CHARLCD_ON);
}

static int lcdtext_cursor(struct charlcd *lcd, enum charlcd_onoff on)
{
	return lcdtext_set_mode(&input.draft.unshifted.cursor, on == CHARLCD_ON);
}

static int lcdtext_blink(struct charlcd *lcd, enum charlcd_onoff on)
{
	return lcdtext_set_mode(&input.draft.unshifted.blink, on == CHARLCD_ON);
}

static int lcdtext_lines(struct charlcd *lcd, enum charlcd_lines lines)
{
	return lcdtext_set_mode(&input.draft.one_line, lines == CHARLCD_LINES_1);
}

/* These chips have one font height. charlcd does not let the callback be NULL. */
static int lcdtext_fontsize(struct charlcd *lcd, enum charlcd_fontsize size)
{
	return 0;
}

/* Needed even by chips without glyph RAM, or charlcd would print the definition. */
static int lcdtext_redefine_char(struct charlcd *lcd, char *esc)
{
	bool ended;

	spin_lock_irq(&input.lock);
	ended = lcdtext_screen_define(&input.draft, esc + 1);
	lcdtext_edited();
	spin_unlock_irq(&input.lock);

	return ended;
}

static void lcdtext_backlight(struct charlcd *lcd, enum charlcd_onoff on)
{
	guard(mutex)(&input.backlight_lock);

	input.backlight = on == CHARLCD_ON;
	if (input.text)
		lcdcore_set_backlight(&input.text->core, input.backlight);
}

/* Leaves every mode as charlcd then takes it to be. */
static int lcdtext_init_display(struct charlcd *lcd)
{
	lcd->addr.x = 0;
	lcd->addr.y = 0;
	lcdtext_clear_display(lcd);
	lcdtext_lines(lcd, CHARLCD_LINES_2);
	lcdtext_display(lcd, CHARLCD_ON);
	lcdtext_cursor(lcd, CHARLCD_ON);
	lcdtext_blink(lcd, CHARLCD_ON);
	charlcd_backlight(lcd, CHARLCD_OFF);
	return 0;
}

const struct charlcd_ops lcdtext_charlcd_ops = {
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

/*
 * Sends what is written to @lcd to @text, starting from an empty screen. Unless
 * @lcd is @fresh, its modes and glyphs stay, as its writer expects.
 */
void lcdtext_input_attach(struct charlcd *lcd, struct lcdtext *text, bool fresh)
{
	hrtimer_setup(&input.timer, lcdtext_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);

	guard(mutex)(&input.backlight_lock);

	if (fresh)
		input.backlight = false;
	lcdcore_set_backlight(&text->core, input.backlight);

	spin_lock_irq(&input.lock);
	if (fresh)
		memset(&input.draft, 0, sizeof(input.draft));
	input.lcd = lcd;
	input.text = text;
	input.draft.layout = text->layout;
	input.draft.font = text->chip->font;
	input.draft.width = text->layout.columns;
	lcdtext_screen_clear(&input.draft);

	lcd->height = text->layout.rows;
	lcd->width = text->layout.columns;
	lcd->addr.x = 0;
	lcd->addr.y = 0;
	if (!fresh)
		lcdtext_edited();
	spin_unlock_irq(&input.lock);
}

/* From here on, nothing refers to the display or to its driver's module. */
void lcdtext_input_detach(void)
{
	guard(mutex)(&input.backlight_lock);

	scoped_guard(spinlock_irqsave, &input.lock) {
		lcdtext_screen_settle(&input.draft);
		input.draft.font = NULL;
		input.text = NULL;
		input.dirty = false;
	}

	hrtimer_cancel(&input.timer);
}

bool lcdtext_input_is_raw(void)
{
	return !READ_ONCE(input.draft.font);
}

void lcdtext_input_set_raw(bool raw)
{
	spin_lock_irq(&input.lock);
	lcdtext_screen_settle(&input.draft);
	input.draft.font = raw ? NULL : input.text->chip->font;
	spin_unlock_irq(&input.lock);
}

unsigned int lcdtext_input_width(void)
{
	return READ_ONCE(input.draft.width);
}

void lcdtext_input_set_width(unsigned int width)
{
	spin_lock_irq(&input.lock);
	input.draft.width = width;
	input.lcd->width = width;
	lcdtext_edited();
	spin_unlock_irq(&input.lock);
}
