/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GLASSCTL_SCREEN_H
#define GLASSCTL_SCREEN_H

#include "commands.h"
#include "glass.h"
#include "unicode.h"

#define SCALE_MAX	4
#define SIZE_MIN	5
#define SIZE_MAX_DOTS	33

/* The size that Chinese and Japanese need, and that --font has by default */
#define LARGE_SIZE	16

enum align { ALIGN_DEFAULT, ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/* Rows of text. The page owns them. */
struct page {
	wchar_t **row;
	int count;
	bool cut;		/* some of the text found no room */
};

/* How text is drawn on graphic glass */
struct font {
	const char *name;	/* NULL for the default */
	int size;		/* the height of a row, in dots */
	int scale;		/* of the built-in font; 0 if that is not used */
	struct system_font *system;	/* opened when first needed */
};

/* The rows of a display that a command writes to. On segment glass, a row is a field. */
struct screen {
	const struct display *display;
	int first_row, rows;
	int width;		/* in cells or dots */
	bool whole;		/* no other rows are to be kept */
	bool started;		/* something has been shown */
	enum align align;

	wchar_t *characters;	/* beyond ASCII, of character glass */
	bool shapeless[MAP_CHARACTERS];	/* the ASCII that segment glass cannot form */

	struct font *font;	/* one of these: */
	struct font normal, large;
	bool may_enlarge;
};

/* screen.c */
void screen_open(struct screen *screen, const struct request *request);
void screen_use_font(struct screen *screen, struct font *font);
int screen_top(const struct screen *screen);
int screen_fit(const struct screen *screen, const wchar_t *text);
int screen_period(const struct screen *screen, const wchar_t *row);
void page_free(struct page *page);
void screen_show(struct screen *screen, const struct page *page);
void screen_scroll(struct screen *screen, const struct page *page, long step, bool all_rows);

/* font.c */
struct font font_new(const char *name, int size);
void font_check(struct font *font);
bool font_covers(struct font *font, wchar_t c);
bool font_has_fallback(struct font *font, wchar_t c);
int font_draw(struct font *font, const struct bitmap *bitmap, int x, wchar_t c);
int font_gap(struct font *font, wchar_t c);

/* layout.c */
struct page split_lines(const wchar_t *text);
struct page lay_out_wrapped(const struct screen *screen, const struct page *lines);
struct page lay_out_tail(const struct screen *screen, const struct page *lines);
struct page lay_out_unwrapped(const struct screen *screen, const struct page *lines);

/* compose.c */
struct page compose(struct screen *screen, const wchar_t *text, bool follow, bool scroll);

/* follow.c */
#define FOLLOW_LINE_MAX		4096	/* bytes */
#define FOLLOW_LINES		8	/* more than any glass has rows */

struct follower;

struct follower *follower_new(void);
bool follower_read(struct follower *follower);
wchar_t *follower_text(struct follower *follower, int lines);

/* marquee.c */
struct marquee {
	struct screen *screen;
	struct page page;
	int speed;
	int *old_step_ms;	/* of each field */
	int64_t interval, deadline;
	long step, period;	/* the period is the longest row's; 0 if none moves */
	int rounds;		/* that are left; 0 for no limit */
};

void marquee_start(struct marquee *marquee, struct screen *screen, int speed, int rounds);
void marquee_set_page(struct marquee *marquee, struct page page);
bool marquee_run(struct marquee *marquee, int fd);
void marquee_stop(struct marquee *marquee);

#endif
