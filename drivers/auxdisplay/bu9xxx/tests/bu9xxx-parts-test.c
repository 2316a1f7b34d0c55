// SPDX-License-Identifier: GPL-2.0
/* Compares the parts' arithmetic with the datasheets' tables, and tests the key timing. */

#include <kunit/test.h>
#include <linux/module.h>

#include "parts.h"
#include "scan.h"

static const struct crossing {
	const char *name;
	const struct bu9xxx_part *part;
	unsigned int commons, pin, com, d;
} crossings[] = {
	{ "BU97520 1/4 S21", &bu9xxx_bu97520, 4, 21, 2, 82 },
	{ "BU97520 1/4 S69", &bu9xxx_bu97520, 4, 69, 4, 276 },
	{ "BU97520 1/3 S69", &bu9xxx_bu97520, 3, 69, 3, 207 },
	{ "BU91530 static S90", &bu9xxx_bu91530, 1, 90, 1, 90 },
	{ "BU91530 1/4 S79", &bu9xxx_bu91530, 4, 79, 1, 313 },
	{ "BU91530 1/5 S77", &bu9xxx_bu91530, 5, 77, 5, 385 },
	{ "BU91530 1/5 S79", &bu9xxx_bu91530, 5, 79, 1, 386 },
	{ "BU91530 1/5 S90", &bu9xxx_bu91530, 5, 90, 5, 445 },
	{ "LC75823 S1", &bu9xxx_lc75823, 3, 1, 3, 1 },
	{ "LC75823 S52", &bu9xxx_lc75823, 3, 52, 1, 156 },
	{ "LC75824 S51", &bu9xxx_lc75824, 4, 51, 4, 204 },
	{ "LC75853 S10", &bu9xxx_lc75853, 3, 10, 2, 29 },
	{ "LC75854 S41", &bu9xxx_lc75854, 4, 41, 1, 161 },
	{ "LC75883 P3", &bu9xxx_lc75883, 3, 3, 1, 7 },
};

KUNIT_ARRAY_PARAM_DESC(crossings, crossings, name);

static void display_bit(struct kunit *test)
{
	const struct crossing *c = test->param_value;

	KUNIT_EXPECT_EQ(test, bu9xxx_segment_index(c->part, c->commons, c->pin, c->com) + 1, c->d);
}

static void frame_dividers(struct kunit *test)
{
	static const unsigned int dividers[] = {
		12288, 10752, 9216, 7680, 6144, 4608, 3840, 3072,
		2880, 2688, 2496, 2304, 2112, 1920, 1728, 1536,
	};

	for (unsigned int fc = 0; fc < ARRAY_SIZE(dividers); fc++)
		KUNIT_EXPECT_EQ(test, bu9xxx_frame_clocks(fc), dividers[fc]);
}

static const struct rate {
	const char *name;
	const struct bu9xxx_part *part;
	u32 fosc_hz, rate_hz;
	int fc;
	bool approximate;
} rates[] = {
	{ "the default", &bu9xxx_bu97520, 600000, 80, 3 },
	{ "the BU91530's fastest", &bu9xxx_bu91530, 600000, 390, 15 },
	{ "which the BU97520 lacks", &bu9xxx_bu97520, 600000, 390, -ERANGE },
	{ "100 or 120 Hz for 110", &bu9xxx_bu97520, 100 * 4608, 110, 5 },
	{ "a fifth too fast", &bu9xxx_bu97520, 48 * 12288, 40, 0 },
	{ "more than a fifth too fast", &bu9xxx_bu97520, 48 * 12288, 39, -ERANGE },
	{ "a fifth too slow", &bu9xxx_bu97520, 200 * 3072, 250, 7 },
	{ "more than a fifth too slow", &bu9xxx_bu97520, 200 * 3072, 251, -ERANGE },
	{ "the best of a slow clock", &bu9xxx_bu97520, 30000, 80, 7, .approximate = true },
};

KUNIT_ARRAY_PARAM_DESC(rates, rates, name);

static void frame_rate(struct kunit *test)
{
	const struct rate *r = test->param_value;

	KUNIT_EXPECT_EQ(test, bu9xxx_find_fc(r->part, r->fosc_hz, r->rate_hz, !r->approximate),
			r->fc);
}

static void pwm_period(struct kunit *test)
{
	int pf;

	KUNIT_EXPECT_EQ(test, bu9xxx_pwm_period_ns(600000, 0), 6826667);
	KUNIT_EXPECT_EQ(test, bu9xxx_pwm_period_ns(600000, 15), 426667);
	KUNIT_EXPECT_EQ(test, bu9xxx_pwm_period_ns(30000, 0), 136533334);
	KUNIT_EXPECT_EQ(test, bu9xxx_find_pf(600000, U64_MAX), 0);

	for (pf = 0; pf < 16; pf++) {
		u32 ns = bu9xxx_pwm_period_ns(600000, pf);

		KUNIT_EXPECT_EQ(test, bu9xxx_find_pf(600000, ns), pf);
		KUNIT_EXPECT_EQ(test, bu9xxx_find_pf(600000, ns - 1), pf < 15 ? pf + 1 : -ERANGE);
	}
}

static const struct supply {
	const char *name;
	u32 uv;
	unsigned int count;
	u8 ct[BU9XXX_CT_STEPS];
} supplies[] = {
	{ "3.0 V", 3000000, 1, { 0 } },
	{ "3.3 V", 3300000, 3, { 9, 8, 0 } },
	{ "4.0 V, both limits met exactly", 4000000, 10, { 15, 14, 13, 12, 11, 10, 9, 8, 7, 0 } },
	{ "5.0 V", 5000000, 12, { 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 0 } },
};

KUNIT_ARRAY_PARAM_DESC(supplies, supplies, name);

static void contrast_steps(struct kunit *test)
{
	const struct supply *supply = test->param_value;
	u8 ct[BU9XXX_CT_STEPS];

	KUNIT_ASSERT_EQ(test, bu9xxx_contrast_steps(supply->uv, ct), supply->count);
	KUNIT_EXPECT_MEMEQ(test, ct, supply->ct, supply->count);
}

static void key_rows(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, bu9xxx_km(&bu9xxx_bu97520, 0), 7);
	KUNIT_EXPECT_EQ(test, bu9xxx_km(&bu9xxx_bu97520, 1), 5);
	KUNIT_EXPECT_EQ(test, bu9xxx_km(&bu9xxx_lc75854, 0), 2);
	KUNIT_EXPECT_EQ(test, bu9xxx_km(&bu9xxx_lc75854, 5), 1);
	KUNIT_EXPECT_EQ(test, bu9xxx_km(&bu9xxx_lc75854, 6), 0);
}

/* A scan takes 10 to 40 ms here. A positive step is a held key's request, a negative a press. */
static const struct history {
	const char *name;
	int steps_ms[6];
	bool chord;
	unsigned int timeout_us;
} histories[] = {
	{ "nothing measured", { -1 }, false, 80500 },
	{ "one measurement", { -1, 16 }, false, 36000 },
	{ "a chord", { -1, 16 }, true, 54000 },
	{ "one repeated scan is ignored", { -1, 16, 32 }, false, 36000 },
	{ "slowing down", { -1, 16, 20, 24 }, false, 45000 },
	{ "speeding up", { -1, 24, 16 }, false, 36000 },
	{ "faster than the chip can be", { -1, 1 }, false, 22500 },
	{ "kept for the next press", { -1, 20, -9000 }, false, 45000 },
	{ "the next press may be slower", { -1, 10, -100 }, false, 40250 },
	{ "and then is believed at once", { -1, 10, -100, 32 }, false, 72000 },
	{ "expired", { -1, 20, -11000 }, false, 80500 },
};

KUNIT_ARRAY_PARAM_DESC(histories, histories, name);

static void release_timeout(struct kunit *test)
{
	const struct history *history = test->param_value;
	struct bu9xxx_scan scan;
	ktime_t now = 0;
	const int *step;

	bu9xxx_scan_init(&scan, 1000, 25000, 100000);
	for (step = history->steps_ms; *step; step++) {
		now = ktime_add_ms(now, abs(*step));
		bu9xxx_scan_request(&scan, now, *step > 0);
	}

	KUNIT_EXPECT_EQ(test, bu9xxx_scan_timeout_ns(&scan, history->chord),
			history->timeout_us * NSEC_PER_USEC);
}

static struct kunit_case bu9xxx_parts_cases[] = {
	KUNIT_CASE_PARAM(display_bit, crossings_gen_params),
	KUNIT_CASE(frame_dividers),
	KUNIT_CASE_PARAM(frame_rate, rates_gen_params),
	KUNIT_CASE(pwm_period),
	KUNIT_CASE_PARAM(contrast_steps, supplies_gen_params),
	KUNIT_CASE(key_rows),
	KUNIT_CASE_PARAM(release_timeout, histories_gen_params),
	{ }
};

static struct kunit_suite bu9xxx_parts_suite = {
	.name = "bu9xxx-parts",
	.test_cases = bu9xxx_parts_cases,
};

kunit_test_suite(bu9xxx_parts_suite);

MODULE_DESCRIPTION("Tests of the ROHM and Sanyo segment drivers' arithmetic");
MODULE_IMPORT_NS("EXPORTED_FOR_KUNIT_TESTING");
MODULE_LICENSE("GPL");
