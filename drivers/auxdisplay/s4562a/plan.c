// SPDX-License-Identifier: GPL-2.0
/*
 * Works out the S-4562A's target state, compares it with the shadow, and lists
 * the bytes to send.
 *
 * Two instructions are never used. Display Clear's opcode is illegible in the
 * datasheet. The display shift is relative, and nothing documented undoes it after
 * a lost byte, so the text layer rotates the rows instead.
 */

#include <kunit/visibility.h>
#include <linux/bitmap.h>
#include <linux/export.h>
#include <linux/lcdbus.h>
#include <linux/string.h>

#include "internal.h"

static void s4562a_compose_text(const struct s4562a_config *config,
				const struct lcdtext_picture *picture, unsigned long scrolling,
				struct s4562a_state *target)
{
	const struct lcdtext_layout *layout = &config->layout;

	/* A single row leaves the chip scanning a second one, which must not be random. */
	memset16((u16 *)target->ddram, ' ', S4562A_DDRAM_SIZE);

	for (unsigned int row = 0; row < layout->rows; row++) {
		unsigned int seen = scrolling & BIT(row) ? layout->ring : layout->columns;
		s16 *ddram = &target->ddram[config->row_addresses[row]];

		for (unsigned int column = 0; column < layout->ring; column++)
			ddram[column] = column < seen ? picture->cells[row][column] : LCDTEXT_ANY;
	}

	target->display = S4562A_DISPLAY | S4562A_DISPLAY_D;
	if (picture->cursor)
		target->display |= S4562A_DISPLAY_C;
	if (picture->blink)
		target->display |= S4562A_DISPLAY_B;
	if (picture->cursor || picture->blink)
		target->ddram_address = config->row_addresses[picture->cursor_row] +
				      picture->cursor_column;
}

/*
 * The chip's line that a row of the glass is on, from 0. Lines are in the order of
 * their addresses. In the 2x12 mode there are two, wherever the second one starts.
 */
static unsigned int s4562a_line(const struct s4562a_config *config, unsigned int row)
{
	if (config->function & S4562A_FUNCTION_H)
		return config->row_addresses[row] > config->row_addresses[!row];

	return config->row_addresses[row] / config->layout.ring;
}

/* Unconfirmed: the amounts are absolute, and each row is a ring. */
static void s4562a_compose_scroll(const struct s4562a_config *config,
				  const struct s4562a_scroll *scroll, struct s4562a_state *target)
{
	unsigned int offset = scroll->rows ? scroll->offset : 0;
	unsigned int row;

	if (config->scroll_reversed && offset)
		offset = s4562a_ring_dots(config) - offset;

	target->scroll_lines = S4562A_SCROLL_LINES;
	for_each_set_bit(row, &scroll->rows, config->layout.rows)
		target->scroll_lines |= BIT(s4562a_line(config, row));

	target->scroll_characters = S4562A_SCROLL_CHARACTERS | offset / s4562a_cell_dots(config);
	target->scroll_dots = S4562A_SCROLL_DOTS | offset % s4562a_cell_dots(config);
}

void s4562a_compose(const struct s4562a_config *config, const struct lcdtext_state *screen,
		    const struct s4562a_scroll *scroll, u16 slots[LCDTEXT_GLYPHS],
		    struct s4562a_state *target)
{
	memset(target, LCDTEXT_ANY, sizeof(*target));

	s4562a_compose_text(config, &screen->picture, scroll->rows, target);
	s4562a_place_glyphs(&screen->picture, slots, target);
	s4562a_compose_scroll(config, scroll, target);

	for (unsigned int i = 0; i < S4562A_ICON_RAM_SIZE; i++) {
		target->icons[i] = lcdtext_icon_byte(screen->icons, i, config->icon_lsb_first);
		target->icons_blink[i] = lcdtext_icon_byte(screen->icons_blink, i,
							   config->icon_lsb_first);
	}

	target->icons_booster = S4562A_ICONS_BOOSTER | config->booster_rate;
	if (screen->icons_only)
		target->icons_booster |= S4562A_ICONS_MD;
	target->bias = S4562A_BIAS | config->bias;
	target->coefficient = S4562A_COEFFICIENT | config->flat_coefficient;
	target->blink_select = S4562A_BLINK_SELECT | screen->blink_style;
	target->contrast = S4562A_CONTRAST | screen->contrast;
}
EXPORT_SYMBOL_IF_KUNIT(s4562a_compose);

struct s4562a_planner {
	const struct s4562a_config *config;
	struct s4562a_state *shadow;
	struct lcdtext_plan *plan;
};

enum s4562a_set {
	S4562A_NORMAL = 0,
	S4562A_EXPANDED = S4562A_FUNCTION_MS,
};

static void s4562a_select(struct s4562a_planner *p, enum s4562a_set set)
{
	if (lcdtext_plan_set(p->plan, &p->shadow->function,
			     S4562A_FUNCTION_SET | p->config->function | set))
		p->shadow->ddram_address = LCDTEXT_UNKNOWN;
}

static void s4562a_set(struct s4562a_planner *p, enum s4562a_set set, s16 *shadow, u8 command)
{
	if (*shadow == command)
		return;

	s4562a_select(p, set);
	lcdtext_plan_set(p->plan, shadow, command);
}

/* Writes the bytes that differ. @next is the index that the address counter points at. */
static void s4562a_plan_ram(struct s4562a_planner *p, enum s4562a_set set, u8 address,
			    const s16 *target, s16 *shadow, int size, int *next)
{
	for (int i = 0; i < size; i++) {
		if (target[i] == LCDTEXT_ANY || target[i] == shadow[i])
			continue;

		if (*next != i) {
			s4562a_select(p, set);
			lcdtext_plan_add(p->plan, address + i);
		}

		lcdtext_plan_add(p->plan, LCDBUS_DATA(target[i]));
		shadow[i] = target[i];
		*next = i + 1;
		p->shadow->ddram_address = LCDTEXT_UNKNOWN;
	}
}

static void s4562a_plan_other_ram(struct s4562a_planner *p, enum s4562a_set set, u8 address,
				  const s16 *target, s16 *shadow, int size)
{
	int next = LCDTEXT_UNKNOWN;

	s4562a_plan_ram(p, set, address, target, shadow, size, &next);
}

/* Row by row, as the datasheet does not say where the address goes after a row's end. */
static void s4562a_plan_ddram(struct s4562a_planner *p, const struct s4562a_state *target)
{
	struct s4562a_state *shadow = p->shadow;
	int ring = p->config->layout.ring;

	for (int row = 0; row < S4562A_DDRAM_SIZE; row += ring) {
		int next = shadow->ddram_address - row;

		s4562a_plan_ram(p, S4562A_NORMAL, S4562A_DDRAM_ADDRESS + row,
				&target->ddram[row], &shadow->ddram[row], ring, &next);
		if (next < ring)
			shadow->ddram_address = row + next;
	}
}

static void s4562a_plan_wake(struct s4562a_planner *p, const struct s4562a_state *target)
{
	struct s4562a_state *shadow = p->shadow;

	/* These set the LCD voltage, so they come before the supply starts. */
	s4562a_set(p, S4562A_EXPANDED, &shadow->bias, target->bias);
	s4562a_set(p, S4562A_EXPANDED, &shadow->coefficient, target->coefficient);
	s4562a_set(p, S4562A_EXPANDED, &shadow->contrast, target->contrast);
	s4562a_set(p, S4562A_EXPANDED, &shadow->power_save, S4562A_POWER_SAVE);

	if (shadow->entry_mode == LCDTEXT_UNKNOWN) {
		s4562a_set(p, S4562A_NORMAL, &shadow->entry_mode,
			   S4562A_ENTRY_MODE | S4562A_ENTRY_ID);
		/* Unconfirmed: as on an HD44780, this undoes any shift left from power-on. */
		lcdtext_plan_add(p->plan, S4562A_CURSOR_HOME);
	}
}

static void s4562a_set_scroll(struct s4562a_planner *p, u8 characters, u8 dots)
{
	s4562a_set(p, S4562A_EXPANDED, &p->shadow->scroll_characters, characters);
	s4562a_set(p, S4562A_EXPANDED, &p->shadow->scroll_dots, dots);
}

/*
 * The datasheet does not say whether the lines share one scroll amount, or each
 * selected line latches its own. Zeroing it before the selection changes suits both.
 */
static void s4562a_select_lines(struct s4562a_planner *p, u8 lines)
{
	if (p->shadow->scroll_lines == lines)
		return;

	s4562a_set_scroll(p, S4562A_SCROLL_CHARACTERS, S4562A_SCROLL_DOTS);
	s4562a_set(p, S4562A_EXPANDED, &p->shadow->scroll_lines, lines);
}

/* These may bring cells into view, so they follow the text. */
static void s4562a_plan_view(struct s4562a_planner *p, const struct s4562a_state *target)
{
	struct s4562a_state *shadow = p->shadow;

	/* Any line may have latched an amount, so zero them all. */
	if (shadow->scroll_lines == LCDTEXT_UNKNOWN) {
		s4562a_select_lines(p, S4562A_SCROLL_LINES | GENMASK(LCDTEXT_MAX_ROWS - 1, 0));
		lcdtext_plan_add(p->plan, S4562A_SCROLL_CHARACTERS);
		lcdtext_plan_add(p->plan, S4562A_SCROLL_DOTS);
	}

	s4562a_select_lines(p, target->scroll_lines);
	s4562a_set_scroll(p, target->scroll_characters, target->scroll_dots);
	s4562a_set(p, S4562A_EXPANDED, &shadow->blink_select, target->blink_select);
	s4562a_set(p, S4562A_EXPANDED, &shadow->icons_booster, target->icons_booster);
}

/*
 * Makes the @plan that gets from @shadow to @target, and updates @shadow to match.
 * With @cold, the display is off until all RAM in view has been written.
 *
 * Every plan ends in the normal set: in the expanded one, Display On's opcode
 * would enter power save.
 */
void s4562a_plan(const struct s4562a_config *config, const struct s4562a_state *target, bool cold,
		 struct s4562a_state *shadow, struct lcdtext_plan *plan)
{
	struct s4562a_planner p = { config, shadow, plan };

	/* The datasheet does not say that power save keeps RAM and the registers. */
	if (shadow->power_save == (S4562A_POWER_SAVE | S4562A_POWER_SAVE_PS)) {
		memset(shadow, LCDTEXT_UNKNOWN, sizeof(*shadow));
		cold = true;
	}

	plan->count = 0;
	if (cold)
		s4562a_set(&p, S4562A_NORMAL, &shadow->display, S4562A_DISPLAY);

	s4562a_plan_wake(&p, target);
	s4562a_plan_other_ram(&p, S4562A_NORMAL, S4562A_CGRAM_ADDRESS,
			      target->cgram, shadow->cgram, S4562A_CGRAM_SIZE);
	s4562a_plan_ddram(&p, target);
	s4562a_plan_other_ram(&p, S4562A_EXPANDED, S4562A_ICON_ADDRESS,
			      target->icons, shadow->icons, S4562A_ICON_RAM_SIZE);
	s4562a_plan_other_ram(&p, S4562A_EXPANDED, S4562A_ICON_BLINK_ADDRESS,
			      target->icons_blink, shadow->icons_blink, S4562A_ICON_RAM_SIZE);
	s4562a_plan_view(&p, target);
	s4562a_select(&p, S4562A_NORMAL);

	/* The chip shows its cursor at the address counter. */
	if (target->ddram_address != LCDTEXT_ANY &&
	    target->ddram_address != shadow->ddram_address) {
		lcdtext_plan_add(plan, S4562A_DDRAM_ADDRESS + target->ddram_address);
		shadow->ddram_address = target->ddram_address;
	}

	lcdtext_plan_set(plan, &shadow->display, target->display);
}
EXPORT_SYMBOL_IF_KUNIT(s4562a_plan);

/* Plans the way into power save. */
void s4562a_plan_sleep(const struct s4562a_config *config, struct s4562a_state *shadow,
		       struct lcdtext_plan *plan)
{
	struct s4562a_planner p = { config, shadow, plan };

	plan->count = 0;
	s4562a_set(&p, S4562A_NORMAL, &shadow->display, S4562A_DISPLAY);
	s4562a_set(&p, S4562A_EXPANDED, &shadow->power_save,
		   S4562A_POWER_SAVE | S4562A_POWER_SAVE_PS);
	s4562a_select(&p, S4562A_NORMAL);
}
EXPORT_SYMBOL_IF_KUNIT(s4562a_plan_sleep);
