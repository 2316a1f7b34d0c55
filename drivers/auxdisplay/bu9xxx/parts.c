// SPDX-License-Identifier: GPL-2.0
/* The ROHM BU97520 and BU91530 as tables. Nothing here does I/O. */

#include <kunit/visibility.h>
#include <linux/array_size.h>
#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/math.h>
#include <linux/math64.h>
#include <linux/time64.h>

#include "parts.h"

#define BU9XXX_PF_STEPS		16

/* Each step of CT takes 1/40 off VLCD. */
#define BU9XXX_CT_DIVISOR	40
#define BU9XXX_VLCD_MIN_UV	2500000
#define BU9XXX_VLCD_DROP_MIN_UV	600000

/*
 * The split of the display bits, DD, KM and FC are as other firmware sends them.
 * The other places are unconfirmed, as is that 1/3 duty uses the same frames.
 */
static const u32 bu97520_layout[] = {
	BU9XXX_D, 72, BU9XXX_ZERO, 5, BU9XXX_KM, 3, BU9XXX_P, 3, BU9XXX_FL, 1, BU9XXX_DR, 1,
	BU9XXX_DT, 1, BU9XXX_FC, 3, BU9XXX_OC, 1, BU9XXX_SC, 1, BU9XXX_BU, 3, BU9XXX_DD, 2,

	BU9XXX_D, 84, BU9XXX_PG, 6, BU9XXX_PF, 4, BU9XXX_DD, 2,

	BU9XXX_D, 60, BU9XXX_ZERO, 10, BU9XXX_W1, 8, BU9XXX_W2, 8, BU9XXX_W3, 8, BU9XXX_DD, 2,

	BU9XXX_D, 60, BU9XXX_ZERO, 10, BU9XXX_W4, 8, BU9XXX_W5, 8, BU9XXX_W6, 8, BU9XXX_DD, 2,
};

#define BU9XXX_COMMON_WIDTHS							\
	[BU9XXX_DD] = 2, [BU9XXX_KM] = 3, [BU9XXX_FL] = 1, [BU9XXX_DR] = 1,	\
	[BU9XXX_OC] = 1, [BU9XXX_SC] = 1, [BU9XXX_BU] = 3, [BU9XXX_PF] = 4

const struct bu9xxx_part bu9xxx_bu97520 = {
	.name = "bu97520",
	.address = 0x42,
	.pins = 69,
	.outputs = 6,
	.ks1_pin = 56,
	.has_inhibit = true,
	.w_offset = 1,
	.dt = { [0 ... 2] = BU9XXX_NO_DUTY, [3] = 1, [4] = 0, [5] = BU9XXX_NO_DUTY },
	.width = {
		BU9XXX_COMMON_WIDTHS,
		[BU9XXX_P] = 3, [BU9XXX_DT] = 1, [BU9XXX_FC] = 3, [BU9XXX_PG] = 6,
		[BU9XXX_W1 ... BU9XXX_W6] = 8,
	},
	.layout = bu97520_layout,
	.layout_cells = ARRAY_SIZE(bu97520_layout),
	.figure = { [3] = 9, [4] = 7 },
};
EXPORT_SYMBOL_IF_KUNIT(bu9xxx_bu97520);

const struct bu9xxx_part bu9xxx_bu91530 = {
	.name = "bu91530",
	.address = 0x45,
	.pins = 90,
	.outputs = 9,
	.ks1_pin = 79,
	.com5_pin = 78,
	.dt = { [0] = BU9XXX_NO_DUTY, [1] = 0, [2] = BU9XXX_NO_DUTY, [3] = 1, [4] = 2, [5] = 3 },
	.width = {
		BU9XXX_COMMON_WIDTHS,
		[BU9XXX_P] = 4, [BU9XXX_DT] = 2, [BU9XXX_FC] = 4, [BU9XXX_PG] = 9,
		[BU9XXX_CT] = 4, [BU9XXX_W1 ... BU9XXX_W9] = 8,
	},
	.figure = { [1] = 13, [3] = 11, [4] = 9, [5] = 7 },
};
EXPORT_SYMBOL_IF_KUNIT(bu9xxx_bu91530);

/* Where S<pin> crosses COM<com>, as a display bit; D1 is 0. */
unsigned int bu9xxx_segment_index(const struct bu9xxx_part *part, unsigned int commons,
				  unsigned int pin, unsigned int com)
{
	if (commons == 5 && pin > part->com5_pin)
		pin--;

	return (pin - 1) * commons + com - 1;
}
EXPORT_SYMBOL_IF_KUNIT(bu9xxx_segment_index);

/* The length of a display frame. The BU97520 has the first eight. */
unsigned int bu9xxx_frame_clocks(unsigned int fc)
{
	static const u16 clocks[] = {
		12288, 10752, 9216, 7680, 6144, 4608, 3840, 3072,
		2880, 2688, 2496, 2304, 2112, 1920, 1728, 1536,
	};

	return clocks[fc];
}

/* The FC nearest to a rate. If @strict, it must be within a fifth of that rate. */
int bu9xxx_find_fc(const struct bu9xxx_part *part, u32 fosc_hz, u32 rate_hz, bool strict)
{
	u64 wanted = (u64)rate_hz * 1000, best_error = U64_MAX;
	unsigned int fc, best = 0;

	for (fc = 0; fc < BIT(part->width[BU9XXX_FC]); fc++) {
		u64 millihertz = fosc_hz * 1000 / bu9xxx_frame_clocks(fc);
		u64 error = abs_diff(millihertz, wanted);

		if (error < best_error) {
			best_error = error;
			best = fc;
		}
	}

	return strict && best_error * 5 > wanted ? -ERANGE : best;
}
EXPORT_SYMBOL_IF_KUNIT(bu9xxx_find_fc);

/* Rounded up, so that asking for this period gives the same PF again. */
u32 bu9xxx_pwm_period_ns(u32 fosc_hz, unsigned int pf)
{
	u64 clocks = (BU9XXX_PF_STEPS - pf) * BU9XXX_PWM_STEPS;

	return DIV_ROUND_UP_ULL(clocks * NSEC_PER_SEC, fosc_hz);
}
EXPORT_SYMBOL_IF_KUNIT(bu9xxx_pwm_period_ns);

/* The PF of the longest period that does not exceed the given one. */
int bu9xxx_find_pf(u32 fosc_hz, u64 period_ns)
{
	unsigned int pf;

	for (pf = 0; pf < BU9XXX_PF_STEPS; pf++)
		if (bu9xxx_pwm_period_ns(fosc_hz, pf) <= period_ns)
			return pf;

	return -ERANGE;
}
EXPORT_SYMBOL_IF_KUNIT(bu9xxx_find_pf);

/* Lists the values of CT that are legal at a VDD, palest first, and counts them. */
unsigned int bu9xxx_contrast_steps(u32 vdd_uv, u8 ct[BU9XXX_CT_STEPS])
{
	unsigned int value, count = 0;

	for (value = BU9XXX_CT_STEPS - 1; value; value--) {
		u32 drop = vdd_uv * value / BU9XXX_CT_DIVISOR;

		if (drop > BU9XXX_VLCD_DROP_MIN_UV && vdd_uv - drop >= BU9XXX_VLCD_MIN_UV)
			ct[count++] = value;
	}
	ct[count++] = 0;

	return count;
}
EXPORT_SYMBOL_IF_KUNIT(bu9xxx_contrast_steps);
