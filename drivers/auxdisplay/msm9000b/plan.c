// SPDX-License-Identifier: GPL-2.0
/*
 * Works out the MSM9000B's target state, compares it with the shadow, and lists
 * the bytes to send. Each byte keeps the chip busy for a third of a millisecond.
 */

#include <kunit/visibility.h>
#include <linux/export.h>
#include <linux/lcdbus.h>

#include "internal.h"

/*
 * The chip has no cursor, and cannot underline a character. An empty cell gets
 * an underscore, and a character blinks instead. Neither needs a timer.
 */
static void msm9000b_compose_cursor(const struct lcdtext_state *screen,
				    struct msm9000b_state *target)
{
	const struct lcdtext_picture *picture = &screen->picture;
	unsigned int place = picture->cursor_row * MSM9000B_COLUMNS + picture->cursor_column;
	bool empty;

	if ((!picture->cursor && !picture->blink) || picture->cursor_column >= MSM9000B_COLUMNS)
		return;

	empty = target->data[place] == ' ';
	/* A space that blinks white would not be seen. */
	if (empty && (picture->cursor || screen->blink_style == LCDTEXT_BLINK_WHITE))
		target->data[place] = '_';
	if (picture->blink || !empty)
		target->blink[place] = true;
}

/* Fills in the members of @target that do not follow from @config alone. */
void msm9000b_compose(const struct msm9000b_config *config, const struct lcdtext_state *screen,
		      const struct msm9000b_extras *extras, struct msm9000b_state *target)
{
	bool lsb_first = config->arbitrator_lsb_first;
	unsigned int place;

	for (place = 0; place < MSM9000B_CELLS; place++) {
		target->data[place] =
			screen->picture.cells[place / MSM9000B_COLUMNS][place % MSM9000B_COLUMNS];
		target->blink[place] = !!(extras->blink_cells & BIT(place));
	}

	for (unsigned int i = 0; place < MSM9000B_PLACES; place++, i++) {
		target->data[place] = lcdtext_icon_byte(screen->icons, i, lsb_first);
		target->blink[place] = lcdtext_icon_byte(screen->icons_blink, i, lsb_first);
	}

	msm9000b_compose_cursor(screen, target);

	target->contrast = screen->contrast;
	target->bank = MSM9000B_BKCG(extras->bank);
	target->blink_pattern = MSM9000B_BPC(screen->blink_style == LCDTEXT_BLINK_WHITE);
	if (screen->asleep)
		target->display = MSM9000B_DISP_OFF;
	else if (screen->icons_only)
		target->display = MSM9000B_DISP_ARBITRATORS;
	else
		target->display = MSM9000B_DISP_ON;
}
EXPORT_SYMBOL_IF_KUNIT(msm9000b_compose);

/* RESET sets every register, and leaves RAM as it is. */
static void msm9000b_plan_reset(const struct msm9000b_config *config, struct msm9000b_state *shadow,
				struct lcdtext_plan *plan)
{
	lcdtext_plan_add(plan, MSM9000B_RESET);
	shadow->place = 0;
	shadow->contrast = 0;
	shadow->standby = false;
	shadow->frequency = MSM9000B_SF(0);
	shadow->serial_out = MSM9000B_SOE(false);
	shadow->arbitrator_lines = MSM9000B_ABLC(0);
	shadow->bank = MSM9000B_BKCG(0);
	shadow->blink_pattern = MSM9000B_BPC(false);
	shadow->arbitrator_blink = MSM9000B_ABB(false);
	shadow->display = MSM9000B_DISP_OFF;

	lcdtext_plan_set(plan, &shadow->frequency, MSM9000B_SF(config->clock_shift));
}

/* Adds a word that acts on @place and then advances the pointer. */
static void msm9000b_plan_at(struct msm9000b_state *shadow, struct lcdtext_plan *plan,
			     unsigned int place, u16 word)
{
	unsigned int line = place / MSM9000B_COLUMNS, column = place % MSM9000B_COLUMNS;

	if (shadow->place != place)
		lcdtext_plan_add(plan, MSM9000B_LPA(line * MSM9000B_LINE_STRIDE + column));

	lcdtext_plan_add(plan, word);
	shadow->place = (place + 1) % MSM9000B_PLACES;
}

static void msm9000b_plan_data(const struct msm9000b_state *target, struct msm9000b_state *shadow,
			       struct lcdtext_plan *plan)
{
	for (unsigned int place = 0; place < MSM9000B_PLACES; place++) {
		if (target->data[place] == shadow->data[place])
			continue;

		msm9000b_plan_at(shadow, plan, place, LCDBUS_DATA(target->data[place]));
		shadow->data[place] = target->data[place];

		/* The datasheet does not say whether new data cancels blinking. */
		if (shadow->blink[place])
			shadow->blink[place] = LCDTEXT_UNKNOWN;
	}
}

static void msm9000b_plan_blink(const struct msm9000b_state *target, struct msm9000b_state *shadow,
				struct lcdtext_plan *plan)
{
	for (unsigned int place = 0; place < MSM9000B_PLACES; place++) {
		s16 blink = target->blink[place];

		if (blink == shadow->blink[place])
			continue;

		if (place < MSM9000B_CELLS) {
			msm9000b_plan_at(shadow, plan, place, MSM9000B_CHB(blink));
		} else {
			lcdtext_plan_set(plan, &shadow->arbitrator_blink, MSM9000B_ABB(true));
			msm9000b_plan_at(shadow, plan, place, LCDBUS_DATA(blink));
		}
		shadow->blink[place] = blink;
	}

	lcdtext_plan_set(plan, &shadow->arbitrator_blink, MSM9000B_ABB(false));
}

/* Makes the @plan that gets from @shadow to @target, and updates @shadow to match. */
void msm9000b_plan(const struct msm9000b_config *config, const struct msm9000b_state *target,
		   struct msm9000b_state *shadow, struct lcdtext_plan *plan)
{
	plan->count = 0;

	/*
	 * The contrast can only be stepped, and cannot be read. If the chip has missed
	 * a step up, a step down could wrap from 0 to the highest bias voltage, which
	 * can damage it. So never step down: reset, and count up from 0.
	 */
	if (shadow->contrast == LCDTEXT_UNKNOWN || shadow->contrast > target->contrast)
		msm9000b_plan_reset(config, shadow, plan);

	/* Any odd byte ends standby, and is then executed. This one does no harm. */
	if (shadow->standby) {
		lcdtext_plan_add(plan, MSM9000B_LPA(1));
		shadow->standby = false;
	}

	if (config->uses_so)
		lcdtext_plan_set(plan, &shadow->serial_out, MSM9000B_SOE(true));
	lcdtext_plan_set(plan, &shadow->arbitrator_lines, MSM9000B_ABLC(config->arbitrator_lines));
	lcdtext_plan_set(plan, &shadow->blink_pattern, target->blink_pattern);

	msm9000b_plan_data(target, shadow, plan);
	msm9000b_plan_blink(target, shadow, plan);

	for (; shadow->contrast < target->contrast; shadow->contrast++)
		lcdtext_plan_add(plan, MSM9000B_CONT_UP);

	lcdtext_plan_set(plan, &shadow->bank, target->bank);
	lcdtext_plan_set(plan, &shadow->display, target->display);
}
EXPORT_SYMBOL_IF_KUNIT(msm9000b_plan);

/* Plans the way into standby, which keeps RAM and the contrast. */
void msm9000b_plan_sleep(const struct msm9000b_config *config, struct msm9000b_state *shadow,
			 struct lcdtext_plan *plan)
{
	plan->count = 0;
	if (shadow->contrast == LCDTEXT_UNKNOWN)
		msm9000b_plan_reset(config, shadow, plan);
	if (shadow->standby)
		return;

	lcdtext_plan_add(plan, MSM9000B_STOP);
	shadow->standby = true;
	shadow->display = MSM9000B_DISP_OFF;
	shadow->place = LCDTEXT_UNKNOWN;
	/* The datasheet says both that this is kept and that it is cleared. */
	shadow->serial_out = LCDTEXT_UNKNOWN;
}
EXPORT_SYMBOL_IF_KUNIT(msm9000b_plan_sleep);
