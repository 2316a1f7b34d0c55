/* SPDX-License-Identifier: GPL-2.0 */
/* From what is wanted and what the S-4544A has, to the bytes that make them agree */
#ifndef S4544A_PLAN_H
#define S4544A_PLAN_H

#include <linux/bits.h>
#include <linux/types.h>

#include "draw.h"
#include "config.h"
#include "route.h"

#define S4544A_COLUMN_LOW(bits)		(0x00 | (bits))
#define S4544A_COLUMN_HIGH(bits)	(0x10 | (bits))
#define S4544A_LCD_SUPPLY(on)		((on) ? 0x25 : 0x24)
#define S4544A_BIAS(bias)		(0x28 | (bias))
#define S4544A_START_LINE(line)		(0x40 | (line))
#define S4544A_FINE_ADJUSTMENT(step)	(0x80 | (step))
#define S4544A_ADC_NORMAL		0xa0
#define S4544A_ALL_LIT(on)		(0xa4 | (on))
#define S4544A_REVERSE(on)		(0xa6 | (on))
#define S4544A_DUTY(alternate, is_33)	(0xa8 | (alternate) << 1 | (is_33))
#define S4544A_DISPLAY(on)		(0xae | (on))
#define S4544A_PAGE(page)		(0xb0 | (page))
#define S4544A_ICONS_ONLY(on, booster)	(0xc0 | (on) << 2 | (booster))
#define S4544A_COEFFICIENT(flat)	(0xe4 | (flat))
#define S4544A_END			0xee

#define S4544A_STATUS_ADC_NORMAL	BIT(6)
#define S4544A_STATUS_REVERSE		BIT(1)
#define S4544A_STATUS_ALL_LIT		BIT(0)

/* The longest plan writes every page, with its address, and fewer registers than this. */
#define S4544A_MAX_REGISTERS		16
#define S4544A_MAX_WORDS	(S4544A_RAM_PAGES * (3 + S4544A_COLUMNS) + S4544A_MAX_REGISTERS)

/**
 * enum s4544a_mode - what the chip is doing
 * @S4544A_COLD: anything; its RAM may be random
 * @S4544A_IN_DOUBT: most likely showing a picture, but nothing can be relied on
 * @S4544A_DOWN: in power save with its supply off, and nothing else is known
 * @S4544A_SAVING: in power save, and the rest is as recorded
 * @S4544A_SHOWING: showing a picture, and all is as recorded
 */
enum s4544a_mode {
	S4544A_COLD,
	S4544A_IN_DOUBT,
	S4544A_DOWN,
	S4544A_SAVING,
	S4544A_SHOWING,
};

/**
 * struct s4544a_wanted - what the user wants
 * @picture: the dots
 * @on: they are to be seen
 * @icons_only: or only the icons are
 * @contrast: step of the LCD voltage
 */
struct s4544a_wanted {
	struct s4544a_picture picture;
	bool on;
	bool icons_only;
	u8 contrast;
};

/**
 * struct s4544a_sent - what the chip was last sent; all zero to begin with
 * @ram: every page
 * @mode: also says whether the other members are true
 * @last_run: where the address counters were left
 * @start_page: the display start line, in pages
 * @inverted: Display Reverse
 * @icons_only: Icon Only Display
 * @contrast: the fine adjustment data
 */
struct s4544a_sent {
	u8 ram[S4544A_RAM_PAGES][S4544A_COLUMNS];
	enum s4544a_mode mode;
	struct s4544a_run last_run;
	u8 start_page;
	bool inverted;
	bool icons_only;
	u8 contrast;
};

/**
 * struct s4544a_plan - bytes to send, and room to work them out
 * @words: for lcdbus_send()
 * @count: how many
 * @routes: the best route so far, and another to compare it with
 */
struct s4544a_plan {
	u16 words[S4544A_MAX_WORDS];
	unsigned int count;
	struct s4544a_route routes[2];
};

/* Both change @sent as if the plan had been sent already. */
void s4544a_plan_update(struct s4544a_plan *plan, const struct s4544a_panel *panel,
			const struct s4544a_wanted *wanted, struct s4544a_sent *sent);
void s4544a_plan_power_down(struct s4544a_plan *plan, struct s4544a_sent *sent);

#endif
