// SPDX-License-Identifier: GPL-2.0
/*
 * From what the user wants to the S-4562A's registers, and from there to the
 * fewest bytes.
 *
 * Two instructions are never used. Display Clear has no legible opcode in the
 * datasheet. The display shift is relative, and no instruction is documented
 * to undo it after a lost byte, so the text layer rotates the rows instead.
 */

#include <kunit/visibility.h>
#include <linux/export.h>
#include <linux/lcdbus.h>
#include <linux/string.h>

#include "s4562a.h"

static void s4562a_compose_text(const struct s4562a_config *config,
				const struct lcdtext_picture *picture, unsigned long scrolling,
				struct s4562a_state *want)
{
	const struct lcdtext_layout *layout = &config->layout;

	/* A single row leaves the chip scanning a second one, which must not be random. */
	memset16((u16 *)want->ddram, ' ', S4562A_DDRAM_SIZE);

	for (unsigned int row = 0; row < layout->rows; row++) {
		unsigned int seen = scrolling & BIT(row) ? layout->ring : layout->columns;
		s16 *ddram = &want->ddram[config->row_addresses[row]];

		for (unsigned int column = 0; column < layout->ring; column++)
			ddram[column] = column < seen ? picture->cells[row][column] : LCDTEXT_ANY;
	}

	want->display = S4562A_DISPLAY | S4562A_DISPLAY_D;
	if (picture->cursor)
		want->display |= S4562A_DISPLAY_C;
	if (picture->blink)
		want->display |= S4562A_DISPLAY_B;
	if (picture->cursor || picture->blink)
		want->ddram_address = config->row_addresses[picture->cursor_row] +
				      picture->cursor_column;
}

/* Unconfirmed: the amounts are absolute, and each row is a ring. */
static void s4562a_compose_scroll(const struct s4562a_config *config,
				  const struct s4562a_scroll *scroll, struct s4562a_state *want)
{
	unsigned int offset = scroll->rows ? scroll->offset : 0;

	if (config->scroll_reversed && offset)
		offset = s4562a_ring_dots(config) - offset;

	want->scroll_lines = S4562A_SCROLL_LINES | scroll->rows;
	want->scroll_characters = S4562A_SCROLL_CHARACTERS | offset / s4562a_cell_dots(config);
	want->scroll_dots = S4562A_SCROLL_DOTS | offset % s4562a_cell_dots(config);
}

void s4562a_compose(const struct s4562a_config *config, const struct lcdtext_wanted *wanted,
		    const struct s4562a_scroll *scroll, u16 slots[LCDTEXT_GLYPHS],
		    struct s4562a_state *want)
{
	memset(want, LCDTEXT_ANY, sizeof(*want));

	s4562a_compose_text(config, &wanted->picture, scroll->rows, want);
	s4562a_place_glyphs(&wanted->picture, slots, want);
	s4562a_compose_scroll(config, scroll, want);

	for (unsigned int i = 0; i < S4562A_ICON_RAM_SIZE; i++) {
		want->icons[i] = lcdtext_icon_byte(wanted->icons, i, config->icon_lsb_first);
		want->icons_blink[i] = lcdtext_icon_byte(wanted->icons_blink, i,
							 config->icon_lsb_first);
	}

	want->icons_booster = S4562A_ICONS_BOOSTER | config->booster_rate;
	if (wanted->icons_only)
		want->icons_booster |= S4562A_ICONS_MD;
	want->bias = S4562A_BIAS | config->bias;
	want->coefficient = S4562A_COEFFICIENT | config->flat_coefficient;
	want->blink_select = S4562A_BLINK_SELECT | wanted->blink_style;
	want->contrast = S4562A_CONTRAST | wanted->contrast;
}
EXPORT_SYMBOL_IF_KUNIT(s4562a_compose);

struct s4562a_planner {
	const struct s4562a_config *config;
	struct s4562a_state *sent;
	struct lcdtext_plan *plan;
};

enum s4562a_set {
	S4562A_NORMAL = 0,
	S4562A_EXPANDED = S4562A_FUNCTION_MS,
};

static void s4562a_select(struct s4562a_planner *p, enum s4562a_set set)
{
	if (lcdtext_plan_set(p->plan, &p->sent->function,
			     S4562A_FUNCTION_SET | p->config->function | set))
		p->sent->ddram_address = LCDTEXT_UNKNOWN;
}

static void s4562a_set(struct s4562a_planner *p, enum s4562a_set set, s16 *sent, u8 command)
{
	if (*sent == command)
		return;

	s4562a_select(p, set);
	lcdtext_plan_set(p->plan, sent, command);
}

/* @next is the index that the address counter points at; it is lost at the end of @size. */
static void s4562a_plan_ram(struct s4562a_planner *p, enum s4562a_set set, u8 address,
			    const s16 *want, s16 *sent, int size, int *next)
{
	for (int i = 0; i < size; i++) {
		if (want[i] == LCDTEXT_ANY || want[i] == sent[i])
			continue;

		if (*next != i) {
			s4562a_select(p, set);
			lcdtext_plan_add(p->plan, address + i);
		}

		lcdtext_plan_add(p->plan, LCDBUS_DATA(want[i]));
		sent[i] = want[i];
		*next = i + 1;
		p->sent->ddram_address = LCDTEXT_UNKNOWN;
	}
}

static void s4562a_plan_other_ram(struct s4562a_planner *p, enum s4562a_set set, u8 address,
				  const s16 *want, s16 *sent, int size)
{
	int next = LCDTEXT_UNKNOWN;

	s4562a_plan_ram(p, set, address, want, sent, size, &next);
}

/* Row by row, as the datasheet does not say where the address goes after a row's end. */
static void s4562a_plan_ddram(struct s4562a_planner *p, const struct s4562a_state *want)
{
	struct s4562a_state *sent = p->sent;
	int ring = p->config->layout.ring;

	for (int row = 0; row < S4562A_DDRAM_SIZE; row += ring) {
		int next = sent->ddram_address - row;

		s4562a_plan_ram(p, S4562A_NORMAL, S4562A_DDRAM_ADDRESS + row,
				&want->ddram[row], &sent->ddram[row], ring, &next);
		if (next >= 0 && next < ring)
			sent->ddram_address = row + next;
	}
}

static void s4562a_plan_wake(struct s4562a_planner *p, const struct s4562a_state *want)
{
	struct s4562a_state *sent = p->sent;

	/* These set the LCD voltage, so they come before the supply starts. */
	s4562a_set(p, S4562A_EXPANDED, &sent->bias, want->bias);
	s4562a_set(p, S4562A_EXPANDED, &sent->coefficient, want->coefficient);
	s4562a_set(p, S4562A_EXPANDED, &sent->contrast, want->contrast);
	s4562a_set(p, S4562A_EXPANDED, &sent->power_save, S4562A_POWER_SAVE);

	if (sent->entry_mode == LCDTEXT_UNKNOWN) {
		s4562a_set(p, S4562A_NORMAL, &sent->entry_mode,
			   S4562A_ENTRY_MODE | S4562A_ENTRY_ID);
		/* Unconfirmed: as on an HD44780, this undoes any shift left from power-on. */
		lcdtext_plan_add(p->plan, S4562A_CURSOR_HOME);
	}
}

/* These may bring cells into view, so they follow the text. */
static void s4562a_plan_view(struct s4562a_planner *p, const struct s4562a_state *want)
{
	struct s4562a_state *sent = p->sent;

	s4562a_set(p, S4562A_EXPANDED, &sent->scroll_lines, want->scroll_lines);
	s4562a_set(p, S4562A_EXPANDED, &sent->scroll_characters, want->scroll_characters);
	s4562a_set(p, S4562A_EXPANDED, &sent->scroll_dots, want->scroll_dots);
	s4562a_set(p, S4562A_EXPANDED, &sent->blink_select, want->blink_select);
	s4562a_set(p, S4562A_EXPANDED, &sent->icons_booster, want->icons_booster);
}

/*
 * Makes the @plan that gets from @sent to @want, and updates @sent to match.
 * With @cold, the display is off until all RAM in view has been written.
 *
 * Every plan ends in the normal set. In the other, Display On means power save.
 */
void s4562a_plan(const struct s4562a_config *config, const struct s4562a_state *want, bool cold,
		 struct s4562a_state *sent, struct lcdtext_plan *plan)
{
	struct s4562a_planner p = { config, sent, plan };

	plan->count = 0;
	if (cold)
		s4562a_set(&p, S4562A_NORMAL, &sent->display, S4562A_DISPLAY);

	s4562a_plan_wake(&p, want);
	s4562a_plan_other_ram(&p, S4562A_NORMAL, S4562A_CGRAM_ADDRESS,
			      want->cgram, sent->cgram, S4562A_CGRAM_SIZE);
	s4562a_plan_ddram(&p, want);
	s4562a_plan_other_ram(&p, S4562A_EXPANDED, S4562A_ICON_ADDRESS,
			      want->icons, sent->icons, S4562A_ICON_RAM_SIZE);
	s4562a_plan_other_ram(&p, S4562A_EXPANDED, S4562A_ICON_BLINK_ADDRESS,
			      want->icons_blink, sent->icons_blink, S4562A_ICON_RAM_SIZE);
	s4562a_plan_view(&p, want);
	s4562a_select(&p, S4562A_NORMAL);

	/* The chip shows its cursor at the address counter. */
	if (want->ddram_address != LCDTEXT_ANY && want->ddram_address != sent->ddram_address) {
		lcdtext_plan_add(plan, S4562A_DDRAM_ADDRESS + want->ddram_address);
		sent->ddram_address = want->ddram_address;
	}

	lcdtext_plan_set(plan, &sent->display, want->display);
}
EXPORT_SYMBOL_IF_KUNIT(s4562a_plan);

/* The same for power save, in which RAM and the other registers are left as they are. */
void s4562a_plan_sleep(const struct s4562a_config *config, struct s4562a_state *sent,
		       struct lcdtext_plan *plan)
{
	struct s4562a_planner p = { config, sent, plan };

	plan->count = 0;
	s4562a_set(&p, S4562A_NORMAL, &sent->display, S4562A_DISPLAY);
	s4562a_set(&p, S4562A_EXPANDED, &sent->power_save,
		   S4562A_POWER_SAVE | S4562A_POWER_SAVE_PS);
	s4562a_select(&p, S4562A_NORMAL);
}
EXPORT_SYMBOL_IF_KUNIT(s4562a_plan_sleep);
