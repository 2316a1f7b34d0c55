/* SPDX-License-Identifier: GPL-2.0 */
/* OKI MSM9000B: commands, and the parts of the driver that do no I/O */
#ifndef MSM9000B_INTERNAL_H
#define MSM9000B_INTERNAL_H

#include <linux/bits.h>
#include <linux/lcdtext-plan.h>
#include <linux/lcdtext.h>
#include <linux/types.h>

#define MSM9000B_CHB(on)	((on) ? 0x02 : 0x00)	/* character blink */
#define MSM9000B_ABLC(lines)	(0x60 | (lines))	/* arbitrator line change */
#define MSM9000B_BKCG(bank)	(0x80 | (bank))		/* bank change */
#define MSM9000B_CONT_UP	0x83
#define MSM9000B_STOP		0x84
#define MSM9000B_SOE(on)	(0x86 | (on))		/* serial out enable */
#define MSM9000B_DISP_OFF	0x88
#define MSM9000B_DISP_ON	0x89
#define MSM9000B_DISP_ARBITRATORS 0x99
#define MSM9000B_ABB(on)	(0x8c | (on))		/* data is arbitrator blink data */
/* Unconfirmed: the datasheet contradicts itself on D0. Three of its four mentions say this. */
#define MSM9000B_BPC(white)	(0x8e | (white))	/* blink pattern control */
#define MSM9000B_SF(shift)	(0xa0 | (shift))	/* set frequency, XT >> shift */
#define MSM9000B_LPA(address)	(0xc0 | (address))	/* load pointer address */

/* Not a command: in a plan, this stands for a pulse on the RESET pin. */
#define MSM9000B_RESET		BIT(15)

/*
 * RAM is four lines of 12 bytes, whose addresses are 16 apart: characters 1 and
 * 2, then arbitrators 1 and 2. The pointer skips the gaps, so the driver counts
 * places from 0 to 47 as if there were none.
 */
#define MSM9000B_COLUMNS	12
#define MSM9000B_LINE_STRIDE	16
#define MSM9000B_BANKS		2
#define MSM9000B_CELLS		(MSM9000B_BANKS * MSM9000B_COLUMNS)
#define MSM9000B_ICONS		120
#define MSM9000B_PLACES		(MSM9000B_CELLS + MSM9000B_ICONS / LCDTEXT_ICONS_PER_BYTE)

/**
 * struct msm9000b_config - the configuration from the device tree
 * @rows: 2 at 1/16 duty, 1 at 1/9
 * @arbitrator_lines: L1 and L0
 * @clock_shift: F1 and F0
 * @source_hz: the source oscillation, after the divider
 * @startup_ms: how long the oscillator may take to start
 * @uses_so: SO is wired, to show the busy flag
 * @arbitrator_lsb_first: D0 is on the lowest SEG pin
 */
struct msm9000b_config {
	u32 rows;
	unsigned int arbitrator_lines;
	unsigned int clock_shift;
	unsigned int source_hz;
	u32 startup_ms;
	bool uses_so;
	bool arbitrator_lsb_first;
};

/**
 * struct msm9000b_extras - settings that only this chip has
 * @blink_cells: a bit for each character cell that blinks
 * @bank: the line that is on the glass at 1/9 duty
 */
struct msm9000b_extras {
	unsigned long blink_cells;
	unsigned int bank;
};

/* The chip's RAM and registers; see lcdtext-plan.h. */
struct msm9000b_state {
	s16 data[MSM9000B_PLACES];
	s16 blink[MSM9000B_PLACES];
	s16 place;	/* of the pointer */
	s16 contrast;	/* the counter; unknown only if everything is */
	s16 standby;	/* 0 or 1 */
	s16 frequency;
	s16 serial_out;
	s16 arbitrator_lines;
	s16 bank;
	s16 blink_pattern;
	s16 arbitrator_blink;
	s16 display;
};

/* font.c */
int msm9000b_font(u32 ucs);
u32 msm9000b_character(unsigned int index);

/* plan.c */
void msm9000b_compose(const struct msm9000b_config *config, const struct lcdtext_state *screen,
		      const struct msm9000b_extras *extras, struct msm9000b_state *target);
void msm9000b_plan(const struct msm9000b_config *config, const struct msm9000b_state *target,
		   struct msm9000b_state *shadow, struct lcdtext_plan *plan);
void msm9000b_plan_sleep(const struct msm9000b_config *config, struct msm9000b_state *shadow,
			 struct lcdtext_plan *plan);

/* config.c */
int msm9000b_read_config(struct device *dev, struct msm9000b_config *config, struct lcdcore *core);

#endif
