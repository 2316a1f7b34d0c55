/* SPDX-License-Identifier: GPL-2.0 */
/* The differences between the supported chips, and the arithmetic that depends on them. */
#ifndef BU9XXX_PARTS_H
#define BU9XXX_PARTS_H

#include <linux/minmax.h>
#include <linux/types.h>

#include <dt-bindings/auxdisplay/rohm,bu97520.h>

/* The LC75824's low-current bit, which rohm,frame-layout cannot name. */
#define BU9XXX_CU		(BU9XXX_W9 + 1)
#define BU9XXX_FIELDS		(BU9XXX_CU + 1)

#define BU9XXX_MAX_COMMONS	5
#define BU9XXX_MAX_SEGMENTS	445
#define BU9XXX_KS_PINS		6
#define BU9XXX_KI_PINS		5
#define BU9XXX_CT_STEPS		16
#define BU9XXX_PWM_STEPS	256

#define BU9XXX_NO_DUTY		0xff

/**
 * struct bu9xxx_family - what one maker's chips have in common
 * @spi_min_hz: the lowest clock rate for a write
 * @spi_max_hz: the highest
 * @fosc_min_hz: the internal oscillator's lowest rate, on the parts with keys
 * @fosc_typ_hz: its typical rate
 * @fosc_max_hz: its highest rate
 * @scan_clocks: oscillator periods from the start of a key scan to the request
 */
struct bu9xxx_family {
	u32 spi_min_hz;
	u32 spi_max_hz;
	u32 fosc_min_hz;
	u32 fosc_typ_hz;
	u32 fosc_max_hz;
	u32 scan_clocks;
};

/**
 * struct bu9xxx_part - one type of chip
 * @name: its name, in lower case
 * @family: its maker's constants
 * @address: the address before a frame
 * @vdd_min_uv: its lowest supply voltage, or 0 if that is unknown
 * @pins: the number of S pins; on the ROHM parts, the last one is also OSC
 * @commons: the default number of commons; on the Sanyo parts, the only one
 * @outputs: how many pins, from S1 up, can be outputs
 * @p_offset: P is the number of outputs less this, and 0 means none
 * @ks1_pin: the S pin that is KS1
 * @key_pins: how many of KS1 to KS6 and KI1 to KI5 are S pins, from @ks1_pin up
 * @com5_pin: the S pin that is COM5 at 1/5 duty
 * @has_inhibit: whether it has an INH pin
 * @commons_reversed: whether a pin's display bits start at its last common
 * @dr_inverted: whether DR = 1 means 1/3 bias and not 1/2
 * @self_reset: whether it stays in reset after power-on until it has every frame
 * @w_offset: a PWM is high for W + @w_offset steps
 * @sleep: the value of BU that sleeps with that many key rows active
 * @dt: the value of DT for each number of commons, or %BU9XXX_NO_DUTY
 * @width: the width of each control field, or 0 if it lacks the field
 * @layout: its frames as in "rohm,frame-layout", or NULL if they are unknown
 * @layout_cells: the length of @layout
 * @figure: the ROHM datasheet's figure of the frames, for each number of commons
 *
 * Fields have ROHM's names. Sanyo's K0 and K1 are KM, and S0 and S1 are BU.
 */
struct bu9xxx_part {
	const char *name;
	const struct bu9xxx_family *family;
	u8 address;
	u32 vdd_min_uv;
	u8 pins;
	u8 commons;
	u8 outputs;
	u8 p_offset;
	u8 ks1_pin;
	u8 key_pins;
	u8 com5_pin;
	bool has_inhibit;
	bool commons_reversed;
	bool dr_inverted;
	bool self_reset;
	u8 w_offset;
	u8 sleep[BU9XXX_KS_PINS + 1];
	u8 dt[BU9XXX_MAX_COMMONS + 1];
	u8 width[BU9XXX_FIELDS];
	const u32 *layout;
	unsigned int layout_cells;
	u8 figure[BU9XXX_MAX_COMMONS + 1];
};

extern const struct bu9xxx_family bu9xxx_rohm;

extern const struct bu9xxx_part bu9xxx_bu97520;
extern const struct bu9xxx_part bu9xxx_bu91530;
extern const struct bu9xxx_part bu9xxx_lc75823;
extern const struct bu9xxx_part bu9xxx_lc75824;
extern const struct bu9xxx_part bu9xxx_lc75853;
extern const struct bu9xxx_part bu9xxx_lc75854;
extern const struct bu9xxx_part bu9xxx_lc75883;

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
	return (part->pins - (commons == 5)) * commons;
}

/* The key rows that have pins of their own, and so are always scanned. */
static inline unsigned int bu9xxx_fixed_rows(const struct bu9xxx_part *part)
{
	return part->key_pins ? max(BU9XXX_KS_PINS - part->key_pins, 0) : 0;
}

/* KM for a number of key rows. It counts the rows that are left out, and 7 frees KI1 to KI5. */
static inline unsigned int bu9xxx_km(const struct bu9xxx_part *part, unsigned int rows)
{
	rows = max(rows, bu9xxx_fixed_rows(part));

	return rows ? BU9XXX_KS_PINS - rows : 7;
}

#endif
