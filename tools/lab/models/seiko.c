// SPDX-License-Identifier: GPL-2.0
/* The Seiko chips' LCD voltage, from the resistors and capacitors on the board. */

#include "seiko.h"

#define FLAT_VREF_MV		2200
#define IREF_NA			2500	/* at the highest contrast step */
#define CONTRAST_STEPS		15
#define MAX_LCD_MV		11000
#define MAX_TRIPLER_VDD_MV	3600
#define DROPOUT_MV		200
#define MIN_OHMS		1000
#define MAX_OHMS		100000000

const char *seiko_read_regulator(struct seiko_regulator *r, const struct model_node *node)
{
	r->ra = fact_cell(node, "lab,divider-ohms", 0, 0);
	r->rb = fact_cell(node, "lab,divider-ohms", 1, 0);
	r->vdd_mv = fact_supply_microvolts(node, "vdd-supply", 3300000) / 1000;
	r->boost = fact_cell(node, "lab,booster", 0, r->vdd_mv > MAX_TRIPLER_VDD_MV ? 2 : 3);

	if (fact_flag(node, "lab,divider-ohms") &&
	    (r->ra < MIN_OHMS || r->ra > MAX_OHMS || r->rb < MIN_OHMS || r->rb > MAX_OHMS))
		return "lab,divider-ohms is not two resistors of 1000 to 100000000 ohms";
	if (r->boost != 2 && r->boost != 3)
		return "lab,booster is not 2 or 3";
	return NULL;
}

u32 seiko_v5_mv(const struct seiko_regulator *r, bool coefficient, unsigned int contrast)
{
	u64 vref_mv = coefficient ? FLAT_VREF_MV : r->compensated_vref_mv;

	if (!r->ra)
		return 0;
	return vref_mv * (r->ra + r->rb) / r->ra +
	       (u64)r->rb * IREF_NA * contrast / CONTRAST_STEPS / 1000000;
}

void seiko_check_v5(struct model *m, unsigned int rule, const struct seiko_regulator *r, u32 v5_mv,
		    unsigned int bias)
{
	/* For 1/6.7, 1/5 and 1/4 bias. */
	static const u32 min_mv[] = { 5500, 4500, 4000 };
	u32 max_mv = MAX_LCD_MV;

	if (r->boost && r->boost * r->vdd_mv < MAX_LCD_MV + DROPOUT_MV)
		max_mv = r->boost * r->vdd_mv - DROPOUT_MV;

	if (r->boost == 3 && r->vdd_mv > MAX_TRIPLER_VDD_MV)
		model_violation(m, rule, "the tripler runs from %u mV", r->vdd_mv);
	else if (v5_mv && (v5_mv < min_mv[bias] || v5_mv > max_mv))
		model_violation(m, rule, "V5 is %u mV, outside %u to %u mV", v5_mv, min_mv[bias],
				max_mv);
}
