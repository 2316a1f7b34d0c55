// SPDX-License-Identifier: GPL-2.0
/*
 * Compares the target state with the shadow, and lists the bytes to send.
 *
 * The S-4544A's RAM is a ring of eight pages. The glass shows four of them, or
 * two, from the display start line on. The icon page is outside the ring:
 *
 *	page	0  1  2  3  4  5  6  7		8
 *		[ shown    ]			icons
 *		   [ shown    ]			after a scroll, which writes page 4
 *
 * The start line is always at the top of a page. Otherwise each row of text
 * would lie across two pages, and cost twice as much to change.
 */

#include <kunit/visibility.h>
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "internal.h"

static void s4544a_put(struct s4544a_plan *plan, u8 command)
{
	plan->words[plan->count++] = command;
}

/* Writes the columns from @start to @end - 1. */
static void s4544a_put_run(struct s4544a_plan *plan, unsigned int page, const u8 *bytes,
			   unsigned int start, unsigned int end)
{
	u16 *data;

	if (plan->page != page)
		s4544a_put(plan, S4544A_PAGE(page));
	plan->page = page;

	/* The datasheet does not say that one half of the address may be sent alone. */
	s4544a_put(plan, S4544A_COLUMN_HIGH(start));
	s4544a_put(plan, S4544A_COLUMN_LOW(start));

	data = &plan->words[plan->count];
	for (unsigned int column = start; column < end; column++)
		*data++ = LCDBUS_DATA(bytes[column]);
	plan->count += end - start;
}

/* Writes the bytes of a page that differ between @old and @new. */
static void s4544a_put_page(struct s4544a_plan *plan, unsigned int page, const u8 *old,
			    const u8 *new)
{
	unsigned int column, changes = 0, start = 0, end = 0, max_gap;

	if (!memcmp(old, new, S4544A_COLUMNS))
		return;

	/*
	 * Skipping unchanged bytes costs two address bytes and two more transfers.
	 * Where much of the page changes, also rewrite longer gaps to save transfers.
	 */
	for (column = 0; column < S4544A_COLUMNS; column++)
		changes += old[column] != new[column];
	max_gap = max(changes / 8, 2U);

	for (column = 0; column < S4544A_COLUMNS; column++) {
		if (old[column] == new[column])
			continue;

		if (!end) {
			start = column;
		} else if (column - end > max_gap) {
			s4544a_put_run(plan, page, new, start, end);
			start = column;
		}
		end = column + 1;
	}
	s4544a_put_run(plan, page, new, start, end);
}

static void s4544a_put_all_ram(struct s4544a_plan *plan, struct s4544a_shadow *shadow)
{
	/* No such page, so the first page address is sent too. */
	plan->page = S4544A_RAM_PAGES;
	for (unsigned int page = 0; page < S4544A_RAM_PAGES; page++)
		s4544a_put_run(plan, page, shadow->ram[page], 0, S4544A_COLUMNS);
	shadow->page = plan->page;
}

static void s4544a_put_supply(struct s4544a_plan *plan, const struct s4544a_config *config,
			      const struct s4544a_target *target)
{
	s4544a_put(plan, S4544A_ALL_LIT(false));
	s4544a_put(plan, S4544A_LCD_SUPPLY(!config->external_voltage));
	/* Bias Select is invalid while the supply is off. */
	if (!config->external_voltage)
		s4544a_put(plan, S4544A_BIAS(config->bias));
	s4544a_put(plan, S4544A_FINE_ADJUSTMENT(target->contrast));
	s4544a_put(plan, S4544A_ICONS_ONLY(target->icons_only, config->booster));
	s4544a_put(plan, S4544A_COEFFICIENT(config->coefficient));
}

static void s4544a_put_screen(struct s4544a_plan *plan, const struct s4544a_config *config,
			      const struct s4544a_target *target, unsigned int start_page)
{
	bool is_33 = config->pages == S4544A_SHOWN_PAGES;

	s4544a_put(plan, S4544A_DUTY(config->alternate_commons, is_33));
	s4544a_put(plan, S4544A_REVERSE(target->inverted));
	s4544a_put(plan, S4544A_START_LINE(start_page * S4544A_PAGE_LINES));
	s4544a_put(plan, S4544A_ADC_NORMAL);
}

static unsigned int s4544a_ram_page(unsigned int start_page, unsigned int shown_page)
{
	return (start_page + shown_page) % S4544A_RING_PAGES;
}

static void s4544a_update_shadow(const struct s4544a_config *config,
				 const struct s4544a_target *target, struct s4544a_shadow *shadow)
{
	for (unsigned int i = 0; i < config->pages; i++)
		memcpy(shadow->ram[s4544a_ram_page(shadow->start_page, i)], target->pages[i],
		       S4544A_COLUMNS);

	memcpy(shadow->ram[S4544A_ICON_PAGE], target->icons, S4544A_COLUMNS);
}

/* The datasheet's sequence. It sets all that Reset would, so Reset is not sent. */
static void s4544a_plan_power_on(struct s4544a_plan *plan, const struct s4544a_config *config,
				 const struct s4544a_target *target, struct s4544a_shadow *shadow)
{
	memset(shadow, 0, sizeof(*shadow));
	s4544a_update_shadow(config, target, shadow);

	s4544a_put(plan, S4544A_DISPLAY(false));
	s4544a_put_supply(plan, config, target);
	s4544a_put(plan, S4544A_END);
	s4544a_put_screen(plan, config, target, shadow->start_page);
	s4544a_put_all_ram(plan, shadow);
	s4544a_put(plan, S4544A_DISPLAY(true));
}

/*
 * Sends everything without switching the display off, so a working chip does not
 * flicker. RAM goes first, in case the chip has lost power and holds random data.
 */
static void s4544a_plan_resend(struct s4544a_plan *plan, const struct s4544a_config *config,
			       const struct s4544a_target *target, struct s4544a_shadow *shadow)
{
	s4544a_update_shadow(config, target, shadow);

	s4544a_put(plan, S4544A_END);
	s4544a_put_all_ram(plan, shadow);
	s4544a_put_screen(plan, config, target, shadow->start_page);
	s4544a_put_supply(plan, config, target);
	s4544a_put(plan, S4544A_DISPLAY(true));
}

/*
 * Clients do not report scrolling, so look for it: returns the start page from
 * which the most pages of RAM already equal the target. A tie keeps the current one.
 */
static unsigned int s4544a_detect_scroll(const struct s4544a_config *config,
					 const struct s4544a_target *target,
					 const struct s4544a_shadow *shadow)
{
	unsigned int best = shadow->start_page, most = 0;

	for (unsigned int step = 0; step < S4544A_RING_PAGES; step++) {
		unsigned int start = s4544a_ram_page(shadow->start_page, step), equal = 0;

		for (unsigned int i = 0; i < config->pages; i++)
			equal += !memcmp(shadow->ram[s4544a_ram_page(start, i)], target->pages[i],
					 S4544A_COLUMNS);
		if (equal > most) {
			most = equal;
			best = start;
		}
	}

	return best;
}

/* Shows the target's picture from @start_page. Leaves the shadow alone. */
static void s4544a_put_picture(struct s4544a_plan *plan, const struct s4544a_config *config,
			       const struct s4544a_target *target,
			       const struct s4544a_shadow *shadow, unsigned int start_page)
{
	plan->page = shadow->page;

	for (unsigned int i = 0; i < config->pages; i++) {
		unsigned int page = s4544a_ram_page(start_page, i);

		s4544a_put_page(plan, page, shadow->ram[page], target->pages[i]);
	}
	s4544a_put_page(plan, S4544A_ICON_PAGE, shadow->ram[S4544A_ICON_PAGE], target->icons);

	/* Last, so that a hidden page is written before it comes into view. */
	if (start_page != shadow->start_page)
		s4544a_put(plan, S4544A_START_LINE(start_page * S4544A_PAGE_LINES));
}

static void s4544a_plan_picture(struct s4544a_plan *plan, const struct s4544a_config *config,
				const struct s4544a_target *target, struct s4544a_shadow *shadow)
{
	unsigned int start = shadow->start_page, before = plan->count;

	if (config->can_scroll)
		start = s4544a_detect_scroll(config, target, shadow);

	/* Plan the update with and without the scroll, and take the shorter. */
	if (start != shadow->start_page) {
		unsigned int scrolled;

		s4544a_put_picture(plan, config, target, shadow, start);
		scrolled = plan->count;
		plan->count = before;

		s4544a_put_picture(plan, config, target, shadow, shadow->start_page);
		if (plan->count <= scrolled)
			start = shadow->start_page;
		plan->count = before;
	}

	s4544a_put_picture(plan, config, target, shadow, start);
	shadow->page = plan->page;
	shadow->start_page = start;
	s4544a_update_shadow(config, target, shadow);
}

static void s4544a_plan_changes(struct s4544a_plan *plan, const struct s4544a_config *config,
				const struct s4544a_target *target, struct s4544a_shadow *shadow)
{
	s4544a_plan_picture(plan, config, target, shadow);

	if (shadow->inverted != target->inverted)
		s4544a_put(plan, S4544A_REVERSE(target->inverted));
	if (shadow->contrast != target->contrast)
		s4544a_put(plan, S4544A_FINE_ADJUSTMENT(target->contrast));
	if (shadow->icons_only != target->icons_only)
		s4544a_put(plan, S4544A_ICONS_ONLY(target->icons_only, config->booster));
}

static void s4544a_plan_on(struct s4544a_plan *plan, const struct s4544a_config *config,
			   const struct s4544a_target *target, struct s4544a_shadow *shadow)
{
	switch (shadow->mode) {
	case S4544A_UNINITIALIZED:
	case S4544A_POWERED_DOWN:
		s4544a_plan_power_on(plan, config, target, shadow);
		break;
	case S4544A_UNVERIFIED:
		s4544a_plan_resend(plan, config, target, shadow);
		break;
	case S4544A_POWER_SAVE:
		/* Display On before All-Lit Off would light every dot for a moment. */
		s4544a_put(plan, S4544A_ALL_LIT(false));
		s4544a_plan_changes(plan, config, target, shadow);
		s4544a_put(plan, S4544A_DISPLAY(true));
		break;
	case S4544A_SHOWING:
		s4544a_plan_changes(plan, config, target, shadow);
		break;
	}

	shadow->mode = S4544A_SHOWING;
	shadow->inverted = target->inverted;
	shadow->icons_only = target->icons_only;
	shadow->contrast = target->contrast;
}

/* Power save is Display Off with All-Lit On. It stops the oscillator and the LCD supply. */
static void s4544a_plan_off(struct s4544a_plan *plan, struct s4544a_shadow *shadow)
{
	switch (shadow->mode) {
	case S4544A_UNINITIALIZED:
	case S4544A_UNVERIFIED:
		s4544a_plan_power_down(plan, shadow);
		break;
	case S4544A_SHOWING:
		s4544a_put(plan, S4544A_DISPLAY(false));
		s4544a_put(plan, S4544A_ALL_LIT(true));
		shadow->mode = S4544A_POWER_SAVE;
		break;
	case S4544A_POWERED_DOWN:
	case S4544A_POWER_SAVE:
		break;
	}
}

void s4544a_plan_update(struct s4544a_plan *plan, const struct s4544a_config *config,
			const struct s4544a_target *target, struct s4544a_shadow *shadow)
{
	plan->count = 0;

	if (target->on)
		s4544a_plan_on(plan, config, target, shadow);
	else
		s4544a_plan_off(plan, shadow);
}
EXPORT_SYMBOL_IF_KUNIT(s4544a_plan_update);

/* The datasheet's power-off sequence, and then power save, as VDD may stay on. */
void s4544a_plan_power_down(struct s4544a_plan *plan, struct s4544a_shadow *shadow)
{
	plan->count = 0;

	s4544a_put(plan, S4544A_DISPLAY(false));
	s4544a_put(plan, S4544A_LCD_SUPPLY(false));
	s4544a_put(plan, S4544A_ALL_LIT(true));
	shadow->mode = S4544A_POWERED_DOWN;
}
