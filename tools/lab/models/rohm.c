// SPDX-License-Identifier: GPL-2.0
/* The ROHM BU97520 and BU91530. */

#include "ccb.h"
#include "types.h"

static const char *const pins[] = { "SCE", "SCL", "SDI", "SDO", "CLKEN", "INHb", NULL };

static const struct ccb_maker rohm = {
	.prefix = "rohm",
	.time_names = { "tDS", "tDH", "tCCYC", "tCHW", "tCLWW", "tCLWR", "tCP", "tCS", "tCH" },
	.sleep_flag = "PA",
	.vdd_microvolts = 3300000,
	.input_high_percent = 40,
	.key_pins = 11,
	.max_read_bits = 32,
	.row_periods = 768,
	.scan_periods = 9840,
};

#define ROHM_PART								\
	.maker = &rohm,								\
	.reset = CCB_RESET_TO_DEFAULTS,						\
	.off_ns = 1000000,							\
	.min_ns = { 120, 120, 320, 120, 120, 1600, 120, 120, 120 },		\
	.oscillator = { 300000, 600000, 720000 },				\
	.bias = { 3, 2 },							\
	.key_rows = { 6, 5, 4, 3, 2, 1, 0, 0 },					\
	.standby_rows = { 6, 1, 2, 3, 4, 5, 6, 6 },				\
	.names = { [CCB_KM] = "KM", "P", "FL", "DR", "DT", "FC", "OC", "SC",	\
		   "BU", "PG", "PF", "CT" }

/* The datasheet's figure is lost; this is what firmware in the field sends. */
static const u8 bu97520_layout[][2] = {
	{ CCB_D, 72 }, { CCB_ZERO, 5 }, { CCB_KM, 3 }, { CCB_P, 3 }, { CCB_FL, 1 },
	{ CCB_DR, 1 }, { CCB_DT, 1 }, { CCB_FC, 3 }, { CCB_OC, 1 }, { CCB_SC, 1 },
	{ CCB_BU, 3 }, { CCB_DD, 2 },

	{ CCB_D, 84 }, { CCB_PG, 6 }, { CCB_PF, 4 }, { CCB_DD, 2 },

	{ CCB_D, 60 }, { CCB_ZERO, 10 },
	{ CCB_W1, 8 }, { CCB_W1 + 1, 8 }, { CCB_W1 + 2, 8 }, { CCB_DD, 2 },

	{ CCB_D, 60 }, { CCB_ZERO, 10 },
	{ CCB_W1 + 3, 8 }, { CCB_W1 + 4, 8 }, { CCB_W1 + 5, 8 }, { CCB_DD, 2 },
	{}
};

static const struct ccb_part bu97520 = {
	ROHM_PART,
	.title = "BU97520",
	.write_address = 0x42,
	.segment_pins = 69,
	.outputs = 6,
	.ks1_pin = 56,
	.has_inhibit = true,
	.commons = { 4, 3 },
	.outputs_by_p = { 0, 1, 2, 3, 4, 5, 6 },
	.duty_offset = 1,
	.width = {
		[CCB_DD] = 2, [CCB_KM] = 3, [CCB_P] = 3, [CCB_FL] = 1, [CCB_DR] = 1,
		[CCB_DT] = 1, [CCB_FC] = 3, [CCB_OC] = 1, [CCB_SC] = 1, [CCB_BU] = 3,
		[CCB_PG] = 6, [CCB_PF] = 4, [CCB_W1] = 8,
	},
	.layout = bu97520_layout,
};

static const struct ccb_part bu91530 = {
	ROHM_PART,
	.title = "BU91530",
	.write_address = 0x45,
	.segment_pins = 90,
	.outputs = 9,
	.ks1_pin = 79,
	.com5_pin = 78,
	.commons = { 1, 3, 4, 5 },
	.outputs_by_p = { 0, 1, 2, 3, 4, 5, 6, 7, 8, 9 },
	.width = {
		[CCB_DD] = 2, [CCB_KM] = 3, [CCB_P] = 4, [CCB_FL] = 1, [CCB_DR] = 1,
		[CCB_DT] = 2, [CCB_FC] = 4, [CCB_OC] = 1, [CCB_SC] = 1, [CCB_BU] = 3,
		[CCB_PG] = 9, [CCB_PF] = 4, [CCB_CT] = 4, [CCB_W1] = 8,
	},
};

const struct model_type rohm_models[] = {
	CCB_MODEL("rohm", bu97520, pins),
	CCB_MODEL("rohm", bu91530, pins),
	{}
};
