/* SPDX-License-Identifier: GPL-2.0 */
/* What tells the ROHM BU97520 from the BU91530, and the sums that follow from it. */
#ifndef BU9XXX_PARTS_H
#define BU9XXX_PARTS_H

#include <linux/types.h>

#include <dt-bindings/auxdisplay/rohm,bu97520.h>

#define BU9XXX_FIELDS		(BU9XXX_W9 + 1)
#define BU9XXX_MAX_PINS		90
#define BU9XXX_MAX_COMMONS	5
#define BU9XXX_MAX_SEGMENTS	445
#define BU9XXX_KS_PINS		6
#define BU9XXX_KI_PINS		5
#define BU9XXX_CT_STEPS		16
#define BU9XXX_PWM_STEPS	256

/* The internal oscillator */
#define BU9XXX_FOSC_MIN_HZ	300000
#define BU9XXX_FOSC_TYP_HZ	600000

#define BU9XXX_NO_DUTY		0xff

/**
 * struct bu9xxx_part - one chip of the family
 * @name: its name, in lower case
 * @address: the device code before a frame
 * @pins: how many S pins it has; the last one is also OSC
 * @outputs: how many of the first pins can be a GPO or PWM
 * @ks1_pin: the S pin that is KS1; KS2 to KS6 and KI1 to KI5 follow it
 * @com5_pin: the S pin that is COM5 at 1/5 duty
 * @has_inhibit: whether it has INHb
 * @w_offset: a PWM is high for W + @w_offset steps
 * @dt: the value of DT for each number of commons, or %BU9XXX_NO_DUTY
 * @width: the width of each control field, or 0 if it lacks the field
 * @layout: its frames as in "rohm,frame-layout", or NULL if they are unknown
 * @layout_cells: the length of @layout
 * @figure: the datasheet's figure of the frames, for each number of commons
 */
struct bu9xxx_part {
	const char *name;
	u8 address;
	u8 pins;
	u8 outputs;
	u8 ks1_pin;
	u8 com5_pin;
	bool has_inhibit;
	u8 w_offset;
	u8 dt[BU9XXX_MAX_COMMONS + 1];
	u8 width[BU9XXX_FIELDS];
	const u32 *layout;
	unsigned int layout_cells;
	u8 figure[BU9XXX_MAX_COMMONS + 1];
};

extern const struct bu9xxx_part bu9xxx_bu97520;
extern const struct bu9xxx_part bu9xxx_bu91530;

unsigned int bu9xxx_segment_index(const struct bu9xxx_part *part, unsigned int commons,
				  unsigned int pin, unsigned int com);
unsigned int bu9xxx_frame_clocks(unsigned int fc);
int bu9xxx_find_fc(const struct bu9xxx_part *part, u32 fosc_hz, u32 rate_hz, bool strict);
u32 bu9xxx_pwm_period_ns(u32 fosc_hz, unsigned int pf);
int bu9xxx_find_pf(u32 fosc_hz, u64 period_ns);
unsigned int bu9xxx_contrast_steps(u32 vdd_uv, u8 ct[BU9XXX_CT_STEPS]);

static inline unsigned int bu9xxx_display_bits(const struct bu9xxx_part *part,
					       unsigned int commons)
{
	return bu9xxx_segment_index(part, commons, part->pins, commons) + 1;
}

#endif
