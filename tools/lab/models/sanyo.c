// SPDX-License-Identifier: GPL-2.0
/* The Sanyo LC75823, LC75824, LC75853, LC75854 and LC75883. */

#include "ccb.h"
#include "types.h"

static const char *const pins[] = { "CE", "CL", "DI", "DO", "CLKEN", "INH", NULL };

static const struct ccb_maker sanyo = {
	.prefix = "sanyo",
	.time_names = { "tds", "tdh", NULL, "tphiH", "tphiL", "tdc", "tcp", "tcs", "tch" },
	.sleep_flag = "SA",
	.flags_press = true,
	.logs_key_numbers = true,
	.in_faceplates = true,
	.vdd_microvolts = 5000000,
	.input_high_percent = 80,
	.key_pins = 2,
	/* A real LC75853N was recorded accepting 33. */
	.max_read_bits = 33,
	.row_periods = 64,
	.scan_periods = 800,
};

/* One minimum holds for every time, but DO takes 1.5 us to settle. No cycle time is given. */
#define TIMES_100	{ 100, 100, 0, 100, 100, 1500, 100, 100, 100 }
#define TIMES_160	{ 160, 160, 0, 160, 160, 1500, 160, 160, 160 }

static const u8 lc75823_layout[][2] = {
	{ CCB_D, 156 }, { CCB_DR, 1 }, { CCB_SC, 1 }, { CCB_BU, 1 }, { CCB_DONT_CARE, 1 },
	{}
};

/* From the datasheet of Silan's SC75823. */
static const struct ccb_part lc75823 = {
	.title = "LC75823",
	.maker = &sanyo,
	.write_address = 0x41,
	.segment_pins = 52,
	.has_inhibit = true,
	.reversed_commons = true,
	.short_frames = true,
	.reset = CCB_RESET_NONE,
	.min_ns = TIMES_100,
	.oscillator = { 19000, 38000, 76000 },
	.frame_divider = 384,
	.commons = { 3 },
	.bias = { 2, 3 },
	.names = { [CCB_DR] = "DR", [CCB_SC] = "SC", [CCB_BU] = "BU" },
	.layout = lc75823_layout,
};

static const u8 lc75824_layout[][2] = {
	{ CCB_D, 52 }, { CCB_ZERO, 2 }, { CCB_CU, 1 }, { CCB_P, 4 }, { CCB_DR, 1 }, { CCB_SC, 1 },
	{ CCB_BU, 1 }, { CCB_DD, 2 },
	{ CCB_D, 52 }, { CCB_ZERO, 10 }, { CCB_DD, 2 },
	{ CCB_D, 52 }, { CCB_ZERO, 10 }, { CCB_DD, 2 },
	{ CCB_D, 48 }, { CCB_ZERO, 14 }, { CCB_DD, 2 },
	{}
};

static const struct ccb_part lc75824 = {
	.title = "LC75824",
	.maker = &sanyo,
	.write_address = 0x41,
	.segment_pins = 51,
	.outputs = 12,
	.has_inhibit = true,
	.reset = CCB_RESET_NONE,
	.min_ns = TIMES_160,
	.oscillator = { 25000, 50000, 100000 },
	.frame_divider = 512,
	.commons = { 4 },
	.bias = { 3, 2 },
	.outputs_by_p = { 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 },
	.last_p = 12,
	.names = {
		[CCB_CU] = "CU", [CCB_P] = "P", [CCB_DR] = "DR", [CCB_SC] = "SC", [CCB_BU] = "BU",
	},
	.layout = lc75824_layout,
};

/* From the LC75854's datasheet. The other two parts with keys are assumed to be the same. */
#define PART_WITH_KEYS							\
	.maker = &sanyo,						\
	.write_address = 0x42,						\
	.outputs = 4,							\
	.reset = CCB_RESET_UNTIL_COMPLETE,				\
	.off_ns = 1000000,						\
	.min_ns = TIMES_160,						\
	.oscillator = { 25000, 50000, 100000 },				\
	.frame_divider = 512,						\
	.bias = { 3, 2 },						\
	.outputs_by_p = { 0, 2, 3, 4 },					\
	.key_rows = { 6, 5, 4, 4 },					\
	.standby_rows = { 6, 1, 2, 6 },					\
	.names = { [CCB_BU] = "S", [CCB_KM] = "K", [CCB_P] = "P",	\
		   [CCB_SC] = "SC", [CCB_DR] = "DR" }

/* From a recording of a real LC75853N. */
static const u8 lc75853_layout[][2] = {
	{ CCB_D, 42 }, { CCB_ZERO, 4 }, { CCB_BU, 2 }, { CCB_KM, 2 }, { CCB_P, 2 }, { CCB_SC, 1 },
	{ CCB_DR, 1 }, { CCB_DD, 2 },
	{ CCB_D, 42 }, { CCB_ZERO, 12 }, { CCB_DD, 2 },
	{ CCB_D, 42 }, { CCB_ZERO, 12 }, { CCB_DD, 2 },
	{}
};

static const struct ccb_part lc75853 = {
	PART_WITH_KEYS,
	.title = "LC75853",
	.segment_pins = 42,
	.ks1_pin = 41,
	.fixed_spare_bits = true,
	.commons = { 3 },
	.layout = lc75853_layout,
};

static const u8 lc75854_layout[][2] = {
	{ CCB_D, 44 }, { CCB_ZERO, 2 }, { CCB_BU, 2 }, { CCB_KM, 2 }, { CCB_P, 2 }, { CCB_SC, 1 },
	{ CCB_DR, 1 }, { CCB_DD, 2 },
	{ CCB_D, 40 }, { CCB_ZERO, 14 }, { CCB_DD, 2 },
	{ CCB_D, 40 }, { CCB_ZERO, 14 }, { CCB_DD, 2 },
	{ CCB_D, 40 }, { CCB_ZERO, 14 }, { CCB_DD, 2 },
	{}
};

static const struct ccb_part lc75854 = {
	PART_WITH_KEYS,
	.title = "LC75854",
	.segment_pins = 41,
	.ks1_pin = 40,
	.commons = { 4 },
	.layout = lc75854_layout,
};

/* From firmware in the field. */
static const u8 lc75883_layout[][2] = {
	{ CCB_D, 57 }, { CCB_ZERO, 5 }, { CCB_BU, 2 }, { CCB_KM, 2 }, { CCB_P, 2 }, { CCB_SC, 1 },
	{ CCB_DR, 1 }, { CCB_DD, 2 },
	{ CCB_D, 57 }, { CCB_ZERO, 13 }, { CCB_DD, 2 },
	{ CCB_D, 57 }, { CCB_ZERO, 13 }, { CCB_DD, 2 },
	{}
};

static const struct ccb_part lc75883 = {
	PART_WITH_KEYS,
	.title = "LC75883",
	.segment_pins = 57,
	.ks1_pin = 56,
	.commons = { 3 },
	.layout = lc75883_layout,
};

const struct model_type sanyo_models[] = {
	CCB_MODEL("sanyo", lc75823, pins),
	CCB_MODEL("sanyo", lc75824, pins),
	CCB_MODEL("sanyo", lc75853, pins),
	CCB_MODEL("sanyo", lc75854, pins),
	CCB_MODEL("sanyo", lc75883, pins),
	{}
};
