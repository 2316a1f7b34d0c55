// SPDX-License-Identifier: GPL-2.0
/*
 * From what the user wants to the MSM9000B's registers, and from there to the
 * fewest bytes. Each byte keeps the chip busy for a third of a millisecond.
 */

#include <kunit/visibility.h>
#include <linux/export.h>
#include <linux/lcdbus.h>

#include "msm9000b.h"

/*
 * The chip has no cursor, and cannot underline a character. An empty cell gets
 * an underscore, and a character blinks instead. Neither needs a timer.
 */
static void msm9000b_compose_cursor(const struct lcdtext_wanted *wanted,
				    struct msm9000b_state *want)
{
	const struct lcdtext_picture *picture = &wanted->picture;
	unsigned int place = picture->cursor_row * MSM9000B_COLUMNS + picture->cursor_column;
	bool empty;

	if ((!picture->cursor && !picture->blink) || picture->cursor_column >= MSM9000B_COLUMNS)
		return;

	empty = want->data[place] == ' ';
	/* A space that blinks white would not be seen. */
	if (empty && (picture->cursor || wanted->blink_style == LCDTEXT_BLINK_WHITE))
		want->data[place] = '_';
	if (picture->blink || !empty)
		want->blink[place] = true;
}

/* Fills in the members of @want that do not follow from @config alone. */
void msm9000b_compose(const struct msm9000b_config *config, const struct lcdtext_wanted *wanted,
		      const struct msm9000b_extras *extras, struct msm9000b_state *want)
{
	bool lsb_first = config->arbitrator_lsb_first;
	unsigned int place;

	for (place = 0; place < MSM9000B_CELLS; place++) {
		want->data[place] =
			wanted->picture.cells[place / MSM9000B_COLUMNS][place % MSM9000B_COLUMNS];
		want->blink[place] = !!(extras->blink_cells & BIT(place));
	}

	for (unsigned int i = 0; place < MSM9000B_PLACES; place++, i++) {
		want->data[place] = lcdtext_icon_byte(wanted->icons, i, lsb_first);
		want->blink[place] = lcdtext_icon_byte(wanted->icons_blink, i, lsb_first);
	}

	msm9000b_compose_cursor(wanted, want);

	want->contrast = wanted->contrast;
	want->bank = MSM9000B_BKCG(extras->bank);
	want->blink_pattern = MSM9000B_BPC(wanted->blink_style == LCDTEXT_BLINK_WHITE);
	want->display = wanted->icons_only ? MSM9000B_DISP_ARBITRATORS : MSM9000B_DISP_ON;
}
EXPORT_SYMBOL_IF_KUNIT(msm9000b_compose);

/* The contrast can only be stepped, not read or set. Nothing but RESET makes it known. */
static void msm9000b_plan_reset(const struct msm9000b_config *config, struct msm9000b_state *sent,
				struct lcdtext_plan *plan)
{
	if (sent->contrast != LCDTEXT_UNKNOWN)
		return;

	lcdtext_plan_add(plan, MSM9000B_RESET);
	sent->place = 0;
	sent->contrast = 0;
	sent->standby = false;
	sent->frequency = MSM9000B_SF(0);
	sent->serial_out = MSM9000B_SOE(false);
	sent->arbitrator_lines = MSM9000B_ABLC(0);
	sent->bank = MSM9000B_BKCG(0);
	sent->blink_pattern = MSM9000B_BPC(false);
	sent->arbitrator_blink = MSM9000B_ABB(false);
	sent->display = MSM9000B_DISP_OFF;

	lcdtext_plan_set(plan, &sent->frequency, MSM9000B_SF(config->clock_shift));
}

/* Adds a word that acts on @place and then advances the pointer. */
static void msm9000b_plan_at(struct msm9000b_state *sent, struct lcdtext_plan *plan,
			     unsigned int place, u16 word)
{
	unsigned int line = place / MSM9000B_COLUMNS, column = place % MSM9000B_COLUMNS;

	if (sent->place != place)
		lcdtext_plan_add(plan, MSM9000B_LPA(line * MSM9000B_LINE_STRIDE + column));

	lcdtext_plan_add(plan, word);
	sent->place = (place + 1) % MSM9000B_PLACES;
}

static void msm9000b_plan_data(const struct msm9000b_state *want, struct msm9000b_state *sent,
			       struct lcdtext_plan *plan)
{
	for (unsigned int place = 0; place < MSM9000B_PLACES; place++) {
		if (want->data[place] == sent->data[place])
			continue;

		msm9000b_plan_at(sent, plan, place, LCDBUS_DATA(want->data[place]));
		sent->data[place] = want->data[place];

		/* The datasheet does not say whether new data cancels blinking. */
		if (sent->blink[place])
			sent->blink[place] = LCDTEXT_UNKNOWN;
	}
}

static void msm9000b_plan_blink(const struct msm9000b_state *want, struct msm9000b_state *sent,
				struct lcdtext_plan *plan)
{
	for (unsigned int place = 0; place < MSM9000B_PLACES; place++) {
		s16 blink = want->blink[place];

		if (blink == sent->blink[place])
			continue;

		if (place < MSM9000B_CELLS) {
			msm9000b_plan_at(sent, plan, place, MSM9000B_CHB(blink));
		} else {
			lcdtext_plan_set(plan, &sent->arbitrator_blink, MSM9000B_ABB(true));
			msm9000b_plan_at(sent, plan, place, LCDBUS_DATA(blink));
		}
		sent->blink[place] = blink;
	}

	lcdtext_plan_set(plan, &sent->arbitrator_blink, MSM9000B_ABB(false));
}

/* Never the short way round: across the wrap lies the highest voltage. */
static void msm9000b_plan_contrast(const struct msm9000b_state *want, struct msm9000b_state *sent,
				   struct lcdtext_plan *plan)
{
	for (; sent->contrast < want->contrast; sent->contrast++)
		lcdtext_plan_add(plan, MSM9000B_CONT_UP);
	for (; sent->contrast > want->contrast; sent->contrast--)
		lcdtext_plan_add(plan, MSM9000B_CONT_DOWN);
}

/* Makes the @plan that gets from @sent to @want, and updates @sent to match. */
void msm9000b_plan(const struct msm9000b_config *config, const struct msm9000b_state *want,
		   struct msm9000b_state *sent, struct lcdtext_plan *plan)
{
	plan->count = 0;
	msm9000b_plan_reset(config, sent, plan);

	/* Any odd byte ends standby, and is then executed. This one does no harm. */
	if (sent->standby) {
		lcdtext_plan_add(plan, MSM9000B_LPA(1));
		sent->standby = false;
	}

	if (config->uses_so)
		lcdtext_plan_set(plan, &sent->serial_out, MSM9000B_SOE(true));
	lcdtext_plan_set(plan, &sent->arbitrator_lines, MSM9000B_ABLC(config->arbitrator_lines));
	lcdtext_plan_set(plan, &sent->blink_pattern, want->blink_pattern);

	msm9000b_plan_data(want, sent, plan);
	msm9000b_plan_blink(want, sent, plan);
	msm9000b_plan_contrast(want, sent, plan);

	lcdtext_plan_set(plan, &sent->bank, want->bank);
	lcdtext_plan_set(plan, &sent->display, want->display);
}
EXPORT_SYMBOL_IF_KUNIT(msm9000b_plan);

/* The same for standby, in which RAM and the contrast are kept. */
void msm9000b_plan_sleep(const struct msm9000b_config *config, struct msm9000b_state *sent,
			 struct lcdtext_plan *plan)
{
	plan->count = 0;
	msm9000b_plan_reset(config, sent, plan);
	if (sent->standby)
		return;

	lcdtext_plan_add(plan, MSM9000B_STOP);
	sent->standby = true;
	sent->display = MSM9000B_DISP_OFF;
	sent->place = LCDTEXT_UNKNOWN;
	/* The datasheet says both that this is kept and that it is cleared. */
	sent->serial_out = LCDTEXT_UNKNOWN;
}
EXPORT_SYMBOL_IF_KUNIT(msm9000b_plan_sleep);
