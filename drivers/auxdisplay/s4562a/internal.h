/* SPDX-License-Identifier: GPL-2.0 */
/* Seiko S-4562A: instructions, and the parts of the driver that do no I/O */
#ifndef S4562A_INTERNAL_H
#define S4562A_INTERNAL_H

#include <linux/bits.h>
#include <linux/lcdtext-plan.h>
#include <linux/lcdtext.h>
#include <linux/types.h>

/* In both instruction sets */
#define S4562A_FUNCTION_SET		0x20
#define   S4562A_FUNCTION_H		BIT(4)	/* 2 lines of 12 */
#define   S4562A_FUNCTION_N		BIT(3)	/* without H: 2 lines of 24, not 4 of 12 */
#define   S4562A_FUNCTION_MS		BIT(2)	/* the expanded set */
#define   S4562A_FUNCTION_DT		BIT(1)	/* the 6-dot font */
#define   S4562A_FUNCTION_TC		BIT(0)	/* zig-zag commons */

/* The normal set */
#define S4562A_CURSOR_HOME		0x02
#define S4562A_ENTRY_MODE		0x04
#define   S4562A_ENTRY_ID		BIT(1)
#define S4562A_DISPLAY			0x08
#define   S4562A_DISPLAY_D		BIT(2)
#define   S4562A_DISPLAY_C		BIT(1)
#define   S4562A_DISPLAY_B		BIT(0)
#define S4562A_CGRAM_ADDRESS		0x40
#define S4562A_DDRAM_ADDRESS		0x80

/* The expanded set */
#define S4562A_POWER_SAVE		0x00
#define   S4562A_POWER_SAVE_PS		BIT(0)
#define S4562A_ICONS_BOOSTER		0x10
#define   S4562A_ICONS_MD		BIT(2)
#define S4562A_BIAS			0x40
#define S4562A_BLINK_SELECT		0x50
#define S4562A_SCROLL_DOTS		0x80
#define S4562A_SCROLL_LINES		0x90
#define S4562A_SCROLL_CHARACTERS	0xa0
#define S4562A_ICON_ADDRESS		0xc0
#define S4562A_ICON_BLINK_ADDRESS	0xd0
#define S4562A_CONTRAST			0xe0
#define S4562A_COEFFICIENT		0xf0

#define S4562A_MAX_BOOSTER_RATE		3
#define S4562A_MAX_CONTRAST		15
#define S4562A_DDRAM_SIZE		64
#define S4562A_CGRAM_SIZE		(LCDTEXT_GLYPHS * LCDTEXT_GLYPH_ROWS)
#define S4562A_ICONS			60
/* Unconfirmed: five icons at each address, with either font */
#define S4562A_ICON_RAM_SIZE		(S4562A_ICONS / LCDTEXT_ICONS_PER_BYTE)

/* Unconfirmed: codes 0 to 7, and again 8 to 15, show the CGRAM's glyphs. */
#define S4562A_FIRST_ROM_CODE		0x10
/* Cells from here on are characters that the driver draws in a spare CGRAM slot. */
#define S4562A_FIRST_DRAWN		0x100

/**
 * struct s4562a_config - the configuration from the device tree
 * @layout: the glass's shape
 * @function: the bits H, N, DT and TC
 * @row_addresses: where each row starts in DDRAM; multiples of the layout's ring
 * @bias: BS1 and BS0
 * @booster_rate: DC1 and DC0
 * @flat_coefficient: DV0
 * @icon_lsb_first: DB0 is on the lowest SEG pin
 * @scroll_reversed: a larger scroll amount moves a row to the right
 */
struct s4562a_config {
	struct lcdtext_layout layout;
	u8 function;
	u32 row_addresses[LCDTEXT_MAX_ROWS];
	u8 bias;
	u32 booster_rate;
	bool flat_coefficient;
	bool icon_lsb_first;
	bool scroll_reversed;
};

/**
 * struct s4562a_scroll - the smooth scroll
 * @rows: a bit for each row that scrolls
 * @offset: dots to the left, less than s4562a_ring_dots()
 */
struct s4562a_scroll {
	unsigned long rows;
	unsigned int offset;
};

/* The chip's RAM and registers; see lcdtext-plan.h. */
struct s4562a_state {
	s16 ddram[S4562A_DDRAM_SIZE];
	s16 cgram[S4562A_CGRAM_SIZE];
	s16 icons[S4562A_ICON_RAM_SIZE];
	s16 icons_blink[S4562A_ICON_RAM_SIZE];
	s16 function;
	s16 entry_mode;
	s16 display;
	s16 ddram_address;
	s16 power_save;
	s16 icons_booster;
	s16 bias;
	s16 blink_select;
	s16 scroll_dots;
	s16 scroll_lines;
	s16 scroll_characters;
	s16 contrast;
	s16 coefficient;
};

static inline unsigned int s4562a_cell_dots(const struct s4562a_config *config)
{
	return config->function & S4562A_FUNCTION_DT ? 6 : 5;
}

static inline unsigned int s4562a_ring_dots(const struct s4562a_config *config)
{
	return config->layout.ring * s4562a_cell_dots(config);
}

/* font.c */
int s4562a_font(u32 ucs);
u32 s4562a_character(unsigned int index);
void s4562a_place_glyphs(const struct lcdtext_picture *picture, u16 slots[LCDTEXT_GLYPHS],
			 struct s4562a_state *target);

/* plan.c */
void s4562a_compose(const struct s4562a_config *config, const struct lcdtext_state *screen,
		    const struct s4562a_scroll *scroll, u16 slots[LCDTEXT_GLYPHS],
		    struct s4562a_state *target);
void s4562a_plan_sleep(const struct s4562a_config *config, struct s4562a_state *shadow,
		       struct lcdtext_plan *plan);
void s4562a_plan(const struct s4562a_config *config, const struct s4562a_state *target, bool cold,
		 struct s4562a_state *shadow, struct lcdtext_plan *plan);

/* config.c */
int s4562a_read_config(struct device *dev, struct s4562a_config *config, struct lcdcore *core);

#endif
