/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the two Seiko chips share: bus times at 3 V, and the LCD voltage regulator.
 * Where the S-4562A's datasheet has no figure, it takes the S-4544A's.
 */
#ifndef LAB_SEIKO_H
#define LAB_SEIKO_H

#include "model.h"

#define SEIKO_POWER_UP_NS	10000

#define SEIKO_SERIAL_TIMES {				\
	.select_setup = 100, .select_hold = 800,	\
	.address_setup = 240, .address_hold = 400,	\
	.data_setup = 240, .data_hold = 100,		\
	.cycle = 1000, .active = 400, .idle = 400,	\
}

#define SEIKO_PARALLEL_TIMES(write_strobe) {			\
	.select_setup = 40, .select_hold = 40,			\
	.address_setup = 40, .address_hold = 40,		\
	.data_setup = 160, .data_hold = 40,			\
	.cycle = 1000, .active = write_strobe,			\
	.read_active = 200, .access = 180, .release = 120,	\
}

/**
 * struct seiko_regulator - the parts that set V5; voltages count down from VDD
 * @ra: the resistor from VDD to VCNT, in ohms; 0 if the board does not say
 * @rb: the resistor from VCNT to V5
 * @vdd_mv: the logic supply
 * @boost: 2 or 3, by how the booster's capacitors are wired; 0 if it does not run
 * @compensated_vref_mv: the reference with -0.13 %/K; the chip sets this
 */
struct seiko_regulator {
	u32 ra, rb, vdd_mv, boost, compensated_vref_mv;
};

const char *seiko_read_regulator(struct seiko_regulator *r, const struct model_node *node);
/* Typical V5 for the registers' values, or 0 if the resistors are not known. */
u32 seiko_v5_mv(const struct seiko_regulator *r, bool coefficient, unsigned int contrast);
/* Counts @rule if the booster or V5 is outside its range. @bias is the register's value. */
void seiko_check_v5(struct model *m, unsigned int rule, const struct seiko_regulator *r, u32 v5_mv,
		    unsigned int bias);

#endif
