/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Lock order: the bridge's lock, lcdtext_draft.lock, lcdtext.lock. The mutexes,
 * a tty line's and then lcdtext_draft.backlight_lock, come before lcdcore's.
 */
#ifndef LCDTEXT_INTERNAL_H
#define LCDTEXT_INTERNAL_H

#include <linux/lcdtext.h>
#include <linux/mutex.h>
#include <linux/spinlock.h>
#include <linux/types.h>

#include "screen.h"
#include "terminal.h"

/**
 * struct lcdtext_draft - the screen that a display's writers edit, and then publish
 * @lock: protects the members from @screen on
 * @backlight_lock: serializes lcdtext_update_backlight()
 * @has_charlcd: this display has /dev/lcd; constant after probe
 * @leds: the icons that have an LED; likewise
 * @screen: the cells and modes, shared by the terminal and /dev/lcd
 * @terminal: the terminal's own state
 * @unused: nobody has written to the terminal or opened /dev/lcd yet
 * @terminal_writing: a write() to the terminal is in progress
 * @terminal_has_cursor: the terminal wrote last, so its cursor is the one shown
 */
struct lcdtext_draft {
	spinlock_t lock;		/* see above */
	struct mutex backlight_lock;	/* see above */
	bool has_charlcd;
	DECLARE_BITMAP(leds, LCDTEXT_MAX_ICONS);
	struct lcdtext_screen screen;
	struct lcdtext_terminal terminal;
	bool unused;
	bool terminal_writing;
	bool terminal_has_cursor;
};

/* core.c */
extern const char * const lcdtext_charsets[LCDTEXT_CHARSETS];
void lcdtext_publish(struct lcdtext *text);
void lcdtext_update_backlight(struct lcdtext *text);

/* bridge.c */
#ifdef CONFIG_LCDTEXT_CHARLCD
int devm_lcdtext_add_bridge(struct lcdtext *text);
void lcdtext_bridge_update_width(void);
void lcdtext_bridge_exit(void);
#else
static inline int devm_lcdtext_add_bridge(struct lcdtext *text) { return 0; }
static inline void lcdtext_bridge_update_width(void) { }
static inline void lcdtext_bridge_exit(void) { }
#endif

/* tty.c */
int devm_lcdtext_add_tty(struct lcdtext *text);
int lcdtext_tty_init(void);
void lcdtext_tty_exit(void);

#endif
