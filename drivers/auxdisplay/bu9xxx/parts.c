// SPDX-License-Identifier: GPL-2.0
/* The supported chips as tables. Nothing here does I/O. */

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

const struct bu9xxx_family bu9xxx_rohm = {
	.spi_min_hz = 1000,		/* not the chip's limit: a refresh takes a second */
	.spi_max_hz = 3125000,		/* tCCYC is 320 ns */
	.fosc_min_hz = 300000,
	.fosc_typ_hz = 600000,
	.fosc_max_hz = 720000,
	.scan_clocks = 9840,		/* t3; unconfirmed for the BU91530 */
};

/* The LC75854's figures. They are unconfirmed for the LC75853 and LC75883. */
static const struct bu9xxx_family bu9xxx_sanyo = {
	.spi_min_hz = 10000,		/* a picture must arrive within 30 ms */
	.spi_max_hz = 2500000,		/* pulses of 160 ns, with a margin */
	.fosc_min_hz = 25000,
	.fosc_typ_hz = 50000,
	.fosc_max_hz = 100000,
	.scan_clocks = 800,
};

/*
 * The split of the display bits, DD, KM and FC are as other firmware sends them.
 * The other positions are unconfirmed, as is that 1/3 duty uses the same frames.
 */
static const u32 bu97520_layout[] = {
	BU9XXX_D, 72, BU9XXX_ZERO, 5, BU9XXX_KM, 3, BU9XXX_P, 3, BU9XXX_FL, 1, BU9XXX_DR, 1,
	BU9XXX_DT, 1, BU9XXX_FC, 3, BU9XXX_OC, 1, BU9XXX_SC, 1, BU9XXX_BU, 3, BU9XXX_DD, 2,

	BU9XXX_D, 84, BU9XXX_PG, 6, BU9XXX_PF, 4, BU9XXX_DD, 2,

	BU9XXX_D, 60, BU9XXX_ZERO, 10, BU9XXX_W1, 8, BU9XXX_W2, 8, BU9XXX_W3, 8, BU9XXX_DD, 2,

	BU9XXX_D, 60, BU9XXX_ZERO, 10, BU9XXX_W4, 8, BU9XXX_W5, 8, BU9XXX_W6, 8, BU9XXX_DD, 2,
};

#define BU9XXX_ROHM_PART							\
	.family = &bu9xxx_rohm, .vdd_min_uv = 2700000, .commons = 4,		\
	.key_pins = BU9XXX_KS_PINS + BU9XXX_KI_PINS, .sleep = { 7, 1, 2, 3, 4, 5, 6 }

#define BU9XXX_ROHM_WIDTHS							\
	[BU9XXX_DD] = 2, [BU9XXX_KM] = 3, [BU9XXX_FL] = 1, [BU9XXX_DR] = 1,	\
	[BU9XXX_OC] = 1, [BU9XXX_SC] = 1, [BU9XXX_BU] = 3, [BU9XXX_PF] = 4

const struct bu9xxx_part bu9xxx_bu97520 = {
	BU9XXX_ROHM_PART,
	.name = "bu97520",
	.address = 0x42,
	.pins = 69,
	.outputs = 6,
	.ks1_pin = 56,
	.has_inhibit = true,
	.w_offset = 1,
	.dt = { [0 ... 2] = BU9XXX_NO_DUTY, [3] = 1, [4] = 0, [5] = BU9XXX_NO_DUTY },
	.width = {
		BU9XXX_ROHM_WIDTHS,
		[BU9XXX_P] = 3, [BU9XXX_DT] = 1, [BU9XXX_FC] = 3, [BU9XXX_PG] = 6,
		[BU9XXX_W1 ... BU9XXX_W6] = 8,
	},
	.layout = bu97520_layout,
	.layout_cells = ARRAY_SIZE(bu97520_layout),
	.figure = { [3] = 9, [4] = 7 },
};
EXPORT_SYMBOL_IF_KUNIT(bu9xxx_bu97520);

const struct bu9xxx_part bu9xxx_bu91530 = {
	BU9XXX_ROHM_PART,
	.name = "bu91530",
	.address = 0x45,
	.pins = 90,
	.outputs = 9,
	.ks1_pin = 79,
	.com5_pin = 78,
	.dt = { [0] = BU9XXX_NO_DUTY, [1] = 0, [2] = BU9XXX_NO_DUTY, [3] = 1, [4] = 2, [5] = 3 },
	.width = {
		BU9XXX_ROHM_WIDTHS,
		[BU9XXX_P] = 4, [BU9XXX_DT] = 2, [BU9XXX_FC] = 4, [BU9XXX_PG] = 9,
		[BU9XXX_CT] = 4, [BU9XXX_W1 ... BU9XXX_W9] = 8,
	},
	.figure = { [1] = 13, [3] = 11, [4] = 9, [5] = 7 },
};
EXPORT_SYMBOL_IF_KUNIT(bu9xxx_bu91530);

static const u32 lc75823_layout[] = {
	BU9XXX_D, 156, BU9XXX_DR, 1, BU9XXX_SC, 1, BU9XXX_BU, 1, BU9XXX_ZERO, 1,
};

/* From the datasheet of Silan's SC75823. The commons and DR are unconfirmed for other makes. */
const struct bu9xxx_part bu9xxx_lc75823 = {
	.name = "lc75823",
	.family = &bu9xxx_sanyo,
	.address = 0x41,
	.vdd_min_uv = 4500000,
	.pins = 52,
	.commons = 3,
	.has_inhibit = true,
	.commons_reversed = true,
	.dr_inverted = true,
	.sleep = { 1 },
	.width = { [BU9XXX_DR] = 1, [BU9XXX_SC] = 1, [BU9XXX_BU] = 1 },
	.layout = lc75823_layout,
	.layout_cells = ARRAY_SIZE(lc75823_layout),
};
EXPORT_SYMBOL_IF_KUNIT(bu9xxx_lc75823);

static const u32 lc75824_layout[] = {
	BU9XXX_D, 52, BU9XXX_ZERO, 2, BU9XXX_CU, 1, BU9XXX_P, 4, BU9XXX_DR, 1, BU9XXX_SC, 1,
	BU9XXX_BU, 1, BU9XXX_DD, 2,
	BU9XXX_D, 52, BU9XXX_ZERO, 10, BU9XXX_DD, 2,
	BU9XXX_D, 52, BU9XXX_ZERO, 10, BU9XXX_DD, 2,
	BU9XXX_D, 48, BU9XXX_ZERO, 14, BU9XXX_DD, 2,
};

const struct bu9xxx_part bu9xxx_lc75824 = {
	.name = "lc75824",
	.family = &bu9xxx_sanyo,
	.address = 0x41,
	.vdd_min_uv = 3000000,
	.pins = 51,
	.commons = 4,
	.outputs = 12,
	.has_inhibit = true,
	.sleep = { 1 },
	.width = {
		[BU9XXX_DD] = 2, [BU9XXX_CU] = 1, [BU9XXX_P] = 4, [BU9XXX_DR] = 1,
		[BU9XXX_SC] = 1, [BU9XXX_BU] = 1,
	},
	.layout = lc75824_layout,
	.layout_cells = ARRAY_SIZE(lc75824_layout),
};
EXPORT_SYMBOL_IF_KUNIT(bu9xxx_lc75824);

/*
 * The LC75854's codes; K, P and DR are unconfirmed for the other two. No code
 * sleeps without a key row, so that case uses S = 11, as a car radio does.
 */
#define LC758XX_KEY_PART							\
	.family = &bu9xxx_sanyo, .address = 0x42, .outputs = 4, .p_offset = 1,	\
	.key_pins = 2, .self_reset = true, .sleep = { 3, 1, 2, 3, 3, 3, 3 },	\
	.width = {								\
		[BU9XXX_DD] = 2, [BU9XXX_BU] = 2, [BU9XXX_KM] = 2,		\
		[BU9XXX_P] = 2, [BU9XXX_SC] = 1, [BU9XXX_DR] = 1,		\
	}

static const u32 lc75853_layout[] = {
	BU9XXX_D, 42, BU9XXX_ZERO, 4, BU9XXX_BU, 2, BU9XXX_KM, 2, BU9XXX_P, 2,
	BU9XXX_SC, 1, BU9XXX_DR, 1, BU9XXX_DD, 2,
	BU9XXX_D, 42, BU9XXX_ZERO, 12, BU9XXX_DD, 2,
	BU9XXX_D, 42, BU9XXX_ZERO, 12, BU9XXX_DD, 2,
};

const struct bu9xxx_part bu9xxx_lc75853 = {
	LC758XX_KEY_PART,
	.name = "lc75853",
	.pins = 42,
	.commons = 3,
	.ks1_pin = 41,
	.layout = lc75853_layout,
	.layout_cells = ARRAY_SIZE(lc75853_layout),
};
EXPORT_SYMBOL_IF_KUNIT(bu9xxx_lc75853);

static const u32 lc75854_layout[] = {
	BU9XXX_D, 44, BU9XXX_ZERO, 2, BU9XXX_BU, 2, BU9XXX_KM, 2, BU9XXX_P, 2,
	BU9XXX_SC, 1, BU9XXX_DR, 1, BU9XXX_DD, 2,
	BU9XXX_D, 40, BU9XXX_ZERO, 14, BU9XXX_DD, 2,
	BU9XXX_D, 40, BU9XXX_ZERO, 14, BU9XXX_DD, 2,
	BU9XXX_D, 40, BU9XXX_ZERO, 14, BU9XXX_DD, 2,
};

const struct bu9xxx_part bu9xxx_lc75854 = {
	LC758XX_KEY_PART,
	.name = "lc75854",
	.vdd_min_uv = 4500000,
	.pins = 41,
	.commons = 4,
	.ks1_pin = 40,
	.layout = lc75854_layout,
	.layout_cells = ARRAY_SIZE(lc75854_layout),
};
EXPORT_SYMBOL_IF_KUNIT(bu9xxx_lc75854);

static const u32 lc75883_layout[] = {
	BU9XXX_D, 57, BU9XXX_ZERO, 5, BU9XXX_BU, 2, BU9XXX_KM, 2, BU9XXX_P, 2,
	BU9XXX_SC, 1, BU9XXX_DR, 1, BU9XXX_DD, 2,
	BU9XXX_D, 57, BU9XXX_ZERO, 13, BU9XXX_DD, 2,
	BU9XXX_D, 57, BU9XXX_ZERO, 13, BU9XXX_DD, 2,
};

const struct bu9xxx_part bu9xxx_lc75883 = {
	LC758XX_KEY_PART,
	.name = "lc75883",
	.pins = 57,
	.commons = 3,
	.ks1_pin = 56,		/* unconfirmed */
	.layout = lc75883_layout,
	.layout_cells = ARRAY_SIZE(lc75883_layout),
};
EXPORT_SYMBOL_IF_KUNIT(bu9xxx_lc75883);

/* The display bit of S<pin> and COM<com>; D1 is 0. */
unsigned int bu9xxx_segment_index(const struct bu9xxx_part *part, unsigned int commons,
				  unsigned int pin, unsigned int com)
{
	if (commons == 5 && pin > part->com5_pin)
		pin--;
	if (part->commons_reversed)
		com = commons + 1 - com;

	return (pin - 1) * commons + com - 1;
}
EXPORT_SYMBOL_IF_KUNIT(bu9xxx_segment_index);

/* Oscillator periods in a display frame, for each FC. The BU97520 has the first eight. */
unsigned int bu9xxx_frame_clocks(unsigned int fc)
{
	static const u16 clocks[] = {
		12288, 10752, 9216, 7680, 6144, 4608, 3840, 3072,
		2880, 2688, 2496, 2304, 2112, 1920, 1728, 1536,
	};

	return clocks[fc];
}
EXPORT_SYMBOL_IF_KUNIT(bu9xxx_frame_clocks);

/* The FC nearest to a rate. If @strict, it must be within a fifth of that rate. */
int bu9xxx_find_fc(const struct bu9xxx_part *part, u32 fosc_hz, u32 rate_hz, bool strict)
{
	u64 target = (u64)rate_hz * 1000, best_error = U64_MAX;
	unsigned int fc, best = 0;

	for (fc = 0; fc < BIT(part->width[BU9XXX_FC]); fc++) {
		u64 millihertz = fosc_hz * 1000 / bu9xxx_frame_clocks(fc);
		u64 error = abs_diff(millihertz, target);

		if (error < best_error) {
			best_error = error;
			best = fc;
		}
	}

	return strict && best_error * 5 > target ? -ERANGE : best;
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
