// SPDX-License-Identifier: GPL-2.0
/*
 * From what is wanted and what the S-4544A has, to the bytes that make them agree
 *
 * The RAM is a ring of eight pages, of which the glass shows four, or two,
 * from the display start line on. The icon page stands apart:
 *
 *	page	0  1  2  3  4  5  6  7		8
 *		[ shown    ]			icons
 *		   [ shown    ]			after a scroll, which writes page 4
 *
 * The start line is only ever put at the top of a page. From anywhere else each
 * row of text would lie across two pages, and cost twice as much to change.
 */

#include <kunit/visibility.h>
#include <linux/bitfield.h>
#include <linux/export.h>
#include <linux/lcdbus.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "plan.h"

static void s4544a_put(struct s4544a_plan *plan, u8 command)
{
	plan->words[plan->count++] = command;
}

static void s4544a_put_data(struct s4544a_plan *plan, struct s4544a_sent *sent,
			    struct s4544a_run run)
{
	u16 *word = plan->words + plan->count;

	for (unsigned int column = run.start; column < run.end; column++)
		*word++ = LCDBUS_DATA(sent->ram[run.page][column]);

	plan->count += run.end - run.start;
	sent->last_run = run;
}

/* Sends a run with only those parts of its address that the chip does not have. */
static void s4544a_put_run(struct s4544a_plan *plan, struct s4544a_sent *sent,
			   struct s4544a_run run)
{
	unsigned int column = s4544a_column_after(&sent->last_run);

	if (run.start == column + 1)
		run.start = column;

	if (run.page != sent->last_run.page)
		s4544a_put(plan, S4544A_PAGE(run.page));
	if ((run.start ^ column) & S4544A_COLUMN_UPPER)
		s4544a_put(plan, S4544A_COLUMN_HIGH(FIELD_GET(S4544A_COLUMN_UPPER, run.start)));
	if ((run.start ^ column) & S4544A_COLUMN_LOWER)
		s4544a_put(plan, S4544A_COLUMN_LOW(FIELD_GET(S4544A_COLUMN_LOWER, run.start)));

	s4544a_put_data(plan, sent, run);
}

static void s4544a_put_all_ram(struct s4544a_plan *plan, struct s4544a_sent *sent)
{
	for (unsigned int page = 0; page < S4544A_RAM_PAGES; page++) {
		s4544a_put(plan, S4544A_PAGE(page));
		s4544a_put(plan, S4544A_COLUMN_HIGH(0));
		s4544a_put(plan, S4544A_COLUMN_LOW(0));
		s4544a_put_data(plan, sent, (struct s4544a_run){ page, 0, S4544A_COLUMNS });
	}
}

static void s4544a_put_supply(struct s4544a_plan *plan, const struct s4544a_panel *panel,
			      const struct s4544a_wanted *wanted)
{
	s4544a_put(plan, S4544A_ALL_LIT(false));
	s4544a_put(plan, S4544A_LCD_SUPPLY(!panel->external_voltage));
	/* Bias Select is invalid while the supply is off. */
	if (!panel->external_voltage)
		s4544a_put(plan, S4544A_BIAS(panel->bias));
	s4544a_put(plan, S4544A_FINE_ADJUSTMENT(wanted->contrast));
	s4544a_put(plan, S4544A_ICONS_ONLY(wanted->icons_only, panel->booster));
	s4544a_put(plan, S4544A_COEFFICIENT(panel->coefficient));
}

static void s4544a_put_screen(struct s4544a_plan *plan, const struct s4544a_panel *panel,
			      const struct s4544a_wanted *wanted, unsigned int start_page)
{
	s4544a_put(plan, S4544A_DUTY(panel->alternate_commons, panel->pages == S4544A_SHOWN_PAGES));
	s4544a_put(plan, S4544A_REVERSE(wanted->picture.inverted));
	s4544a_put(plan, S4544A_START_LINE(start_page * S4544A_PAGE_LINES));
	s4544a_put(plan, S4544A_ADC_NORMAL);
}

static unsigned int s4544a_ram_page(unsigned int start_page, unsigned int shown_page)
{
	return (start_page + shown_page) % S4544A_RING_PAGES;
}

static void s4544a_record_picture(struct s4544a_sent *sent, const struct s4544a_panel *panel,
				  const struct s4544a_picture *picture)
{
	for (unsigned int i = 0; i < panel->pages; i++)
		memcpy(sent->ram[s4544a_ram_page(sent->start_page, i)], picture->page[i],
		       S4544A_COLUMNS);

	memcpy(sent->ram[S4544A_ICON_PAGE], picture->icons, S4544A_COLUMNS);
}

/* The datasheet's sequence. It has no Reset, which sets nothing that this does not. */
static void s4544a_plan_power_on(struct s4544a_plan *plan, const struct s4544a_panel *panel,
				 const struct s4544a_wanted *wanted, struct s4544a_sent *sent)
{
	memset(sent, 0, sizeof(*sent));
	s4544a_record_picture(sent, panel, &wanted->picture);

	s4544a_put(plan, S4544A_DISPLAY(false));
	s4544a_put_supply(plan, panel, wanted);
	s4544a_put(plan, S4544A_END);
	s4544a_put_screen(plan, panel, wanted, sent->start_page);
	s4544a_put_all_ram(plan, sent);
	s4544a_put(plan, S4544A_DISPLAY(true));
}

/*
 * Sends everything without switching the display off, so that a chip that is
 * well does not flicker. In one that has lost its power, the RAM must be right
 * before anything can make it visible.
 */
static void s4544a_plan_repair(struct s4544a_plan *plan, const struct s4544a_panel *panel,
			       const struct s4544a_wanted *wanted, struct s4544a_sent *sent)
{
	s4544a_record_picture(sent, panel, &wanted->picture);

	s4544a_put(plan, S4544A_END);
	s4544a_put_all_ram(plan, sent);
	s4544a_put_screen(plan, panel, wanted, sent->start_page);
	s4544a_put_supply(plan, panel, wanted);
	s4544a_put(plan, S4544A_DISPLAY(true));
}

/* A quick test of whether a picture might be had from @start_page for less than @bytes */
static bool s4544a_might_beat(const struct s4544a_panel *panel,
			      const struct s4544a_picture *picture, const struct s4544a_sent *sent,
			      unsigned int start_page, unsigned int bytes)
{
	unsigned int least = 1;

	for (unsigned int i = 0; i < panel->pages && least < bytes; i++)
		least += s4544a_count_changes(sent->ram[s4544a_ram_page(start_page, i)],
					      picture->page[i]);

	return least < bytes;
}

/* Finds the runs that show a picture from @start_page, and returns their bytes. */
static unsigned int s4544a_find_route(struct s4544a_route *route, const struct s4544a_panel *panel,
				      const struct s4544a_picture *picture,
				      const struct s4544a_sent *sent, unsigned int start_page)
{
	route->run[0] = sent->last_run;
	route->count = 0;

	for (unsigned int i = 0; i < panel->pages; i++) {
		unsigned int page = s4544a_ram_page(start_page, i);

		s4544a_route_add(route, page, sent->ram[page], picture->page[i]);
	}
	s4544a_route_add(route, S4544A_ICON_PAGE, sent->ram[S4544A_ICON_PAGE], picture->icons);

	return s4544a_route_bytes(route);
}

/* Clients do not say that they scroll, so every start page is tried. */
static void s4544a_plan_picture(struct s4544a_plan *plan, const struct s4544a_panel *panel,
				const struct s4544a_picture *picture, struct s4544a_sent *sent)
{
	struct s4544a_route *best = &plan->routes[0], *other = &plan->routes[1];
	unsigned int old_start = sent->start_page;
	unsigned int least, bytes;

	least = s4544a_find_route(best, panel, picture, sent, old_start);
	if (!least)
		return;

	for (unsigned int step = 1; panel->can_scroll && step < S4544A_RING_PAGES; step++) {
		unsigned int start = s4544a_ram_page(old_start, step);

		if (!s4544a_might_beat(panel, picture, sent, start, least))
			continue;

		bytes = 1 + s4544a_find_route(other, panel, picture, sent, start);
		if (bytes < least) {
			least = bytes;
			sent->start_page = start;
			swap(best, other);
		}
	}

	*other = *best;
	s4544a_route_reorder(other);
	if (s4544a_route_bytes(other) < s4544a_route_bytes(best))
		best = other;

	s4544a_record_picture(sent, panel, picture);
	for (unsigned int i = 1; i <= best->count; i++)
		s4544a_put_run(plan, sent, best->run[i]);

	/* Last, so that what was hidden is right by the time it is seen. */
	if (sent->start_page != old_start)
		s4544a_put(plan, S4544A_START_LINE(sent->start_page * S4544A_PAGE_LINES));
}

static void s4544a_plan_changes(struct s4544a_plan *plan, const struct s4544a_panel *panel,
				const struct s4544a_wanted *wanted, struct s4544a_sent *sent)
{
	s4544a_plan_picture(plan, panel, &wanted->picture, sent);

	if (sent->inverted != wanted->picture.inverted)
		s4544a_put(plan, S4544A_REVERSE(wanted->picture.inverted));
	if (sent->contrast != wanted->contrast)
		s4544a_put(plan, S4544A_FINE_ADJUSTMENT(wanted->contrast));
	if (sent->icons_only != wanted->icons_only)
		s4544a_put(plan, S4544A_ICONS_ONLY(wanted->icons_only, panel->booster));
}

static void s4544a_plan_on(struct s4544a_plan *plan, const struct s4544a_panel *panel,
			   const struct s4544a_wanted *wanted, struct s4544a_sent *sent)
{
	switch (sent->mode) {
	case S4544A_COLD:
	case S4544A_DOWN:
		s4544a_plan_power_on(plan, panel, wanted, sent);
		break;
	case S4544A_IN_DOUBT:
		s4544a_plan_repair(plan, panel, wanted, sent);
		break;
	case S4544A_SAVING:
		/* In the other order, these two would light every dot for a moment. */
		s4544a_put(plan, S4544A_ALL_LIT(false));
		s4544a_plan_changes(plan, panel, wanted, sent);
		s4544a_put(plan, S4544A_DISPLAY(true));
		break;
	case S4544A_SHOWING:
		s4544a_plan_changes(plan, panel, wanted, sent);
		break;
	}

	sent->mode = S4544A_SHOWING;
	sent->inverted = wanted->picture.inverted;
	sent->icons_only = wanted->icons_only;
	sent->contrast = wanted->contrast;
}

/* Power save is Display Off together with All-Lit On. */
static void s4544a_plan_off(struct s4544a_plan *plan, struct s4544a_sent *sent)
{
	switch (sent->mode) {
	case S4544A_COLD:
	case S4544A_IN_DOUBT:
		s4544a_plan_power_down(plan, sent);
		break;
	case S4544A_SHOWING:
		s4544a_put(plan, S4544A_DISPLAY(false));
		s4544a_put(plan, S4544A_ALL_LIT(true));
		sent->mode = S4544A_SAVING;
		break;
	case S4544A_DOWN:
	case S4544A_SAVING:
		break;
	}
}

void s4544a_plan_update(struct s4544a_plan *plan, const struct s4544a_panel *panel,
			const struct s4544a_wanted *wanted, struct s4544a_sent *sent)
{
	plan->count = 0;

	if (wanted->on)
		s4544a_plan_on(plan, panel, wanted, sent);
	else
		s4544a_plan_off(plan, sent);
}
EXPORT_SYMBOL_IF_KUNIT(s4544a_plan_update);

/* The datasheet's sequence, and then power save, since VDD may well stay on. */
void s4544a_plan_power_down(struct s4544a_plan *plan, struct s4544a_sent *sent)
{
	plan->count = 0;

	s4544a_put(plan, S4544A_DISPLAY(false));
	s4544a_put(plan, S4544A_LCD_SUPPLY(false));
	s4544a_put(plan, S4544A_ALL_LIT(true));
	sent->mode = S4544A_DOWN;
}
EXPORT_SYMBOL_IF_KUNIT(s4544a_plan_power_down);
