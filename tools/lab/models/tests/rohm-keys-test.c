// SPDX-License-Identifier: GPL-2.0
/* The ROHM model: its key scan. */

#include "ccb-bench.h"

const struct rig_rules rig_rules = {};

RIG_CASE(every_key_in_both_modes)
{
	running("");
	for (unsigned int i = 0; i < 60; i++) {
		unsigned int ks = i % 30 / 5 + 1, ki = i % 5 + 1;

		ccb_init(i >= 30);
		key(ks, ki, true);
		expect_request_after(T3);
		EXPECT_EQ(rig_state("last_request_ns") - rig_state("last_contact_ns"), T3);
		key(ks, ki, false);
		EXPECT_EQ(read_keys(), KEY(ks, ki));
		expect_idle();
	}
	EXPECT_IN(rig_log(), "PA=0, keys as KS.KI: 6.5\n");
	EXPECT_EQ(rig_state("key_reads"), 60);
	EXPECT(!rig_chip()->type->key(rig_chip(), 0, 1, true));
	EXPECT(!rig_chip()->type->key(rig_chip(), 7, 1, true));
	EXPECT(!rig_chip()->type->key(rig_chip(), 1, 6, true));
}

RIG_CASE(held_key_asks_after_each_read)
{
	u64 last_data;

	running("lab,oscillator-hz = <300000>;");
	last_data = rig_chip()->last_data;
	key(2, 3, true);
	expect_request_after(2 * T3);
	rig_wait(1000 * MS);
	EXPECT_EQ(rig_state("key_requests"), 1);
	EXPECT(rig_knob("oscillator_hz", 720000));
	EXPECT_EQ(read_keys(), KEY(2, 3));
	expect_request_after(13666666);
	EXPECT_EQ(rig_chip()->last_data, last_data);
	EXPECT(!rig_knob("oscillator_hz", 720001));
	EXPECT(!rig_knob("oscillator_hz", 299999));
}

RIG_CASE(short_press_is_missed)
{
	running("");
	key(1, 1, true);
	rig_wait(T3 - 1);
	key(1, 1, false);
	expect_idle();
}

RIG_CASE(bounce_takes_a_second_scan)
{
	running("");
	key(1, 1, true);
	rig_wait(MS);
	key(1, 1, false);
	rig_wait(MS);
	key(1, 1, true);
	expect_request_after(2 * T3 - 2 * MS);

	EXPECT(rig_knob("bounce", 1));
	read_keys();
	expect_request_after(2 * T3);
	read_keys();
	expect_request_after(T3);
}

RIG_CASE(second_key_within_a_scan)
{
	running("");
	key(1, 1, true);
	rig_wait(5 * MS);
	key(1, 2, true);
	expect_request_after(2 * T3 - 5 * MS);
	key(1, 1, false);
	key(1, 2, false);
	EXPECT_EQ(read_keys(), KEY(1, 1) | KEY(1, 2));

	/* The scan that follows a read has already passed this row once. */
	rig_wait(5 * MS);
	key(1, 3, true);
	expect_request_after(2 * T3 - 5 * MS);
}

RIG_CASE(request_outlasts_a_write)
{
	running("");
	key(3, 3, true);
	rig_wait(T3);
	rig_set(GPIO_SCE, true);
	EXPECT(rig_get(GPIO_SDO) && rig_get(IRQ));
	rig_set(GPIO_SCE, false);
	send_frame(1);
	ccb_clock(READ, 8);
	EXPECT(!rig_get(GPIO_SDO) && !rig_get(IRQ));
	EXPECT_EQ(read_keys(), KEY(3, 3));
}

RIG_CASE(read_without_request_is_junk)
{
	running("");
	key(3, 3, true);
	rig_wait(T3 - 40 * US);
	EXPECT(read_keys() != KEY(3, 3));
	EXPECT_EQ(rig_state("invalid_reads"), 1);
	EXPECT_IN(rig_log(), "invalid");
	EXPECT(!rig_get(IRQ));
	EXPECT_EQ(read_keys(), KEY(3, 3));
}

RIG_CASE(ghosts_without_diodes)
{
	const u32 pressed = KEY(1, 1) | KEY(1, 4) | KEY(5, 4);

	running("rohm,needs-ghost-filter;");
	key(1, 1, true);
	key(1, 4, true);
	key(5, 4, true);
	rig_wait(T3);
	EXPECT(rig_knob("diodes", 1));
	EXPECT_EQ(read_keys(), pressed | KEY(5, 1));
	rig_wait(T3);
	EXPECT_EQ(read_keys(), pressed);
}

/* Presses the last row that must be deaf, then the first that must not be. */
static void check_rows(unsigned int first, u32 pa)
{
	if (first > 1)
		key(first - 1, 1, true);
	expect_idle();
	key(first, 2, true);
	expect_request_after(T3);
	key(first, 2, false);
	if (first > 1)
		key(first - 1, 1, false);
	EXPECT_EQ(read_keys(), KEY(first, 2) | pa);
	expect_idle();
}

RIG_CASE(rows_in_use_and_rows_that_wake)
{
	running("");
	for (unsigned int km = 6; km--; ) {
		change(KM, km);
		check_rows(km + 1, 0);
	}
	for (unsigned int bu = 1; bu < 8; bu++) {
		change(BU, bu);
		check_rows(bu < 6 ? 7 - bu : 1, PA);
	}
	change(KM, 6);
	key(6, 1, true);
	expect_idle();
}

RIG_CASE(key_held_through_power_on)
{
	running("");
	key(6, 1, true);
	rig_wait(T3);
	circuit_power(rig_chip(), false);
	expect_idle();
	circuit_power(rig_chip(), true);
	expect_idle();
	send_all();
	expect_request_after(T3);
}

RIG_CASE(other_alignment_of_the_keys)
{
	static const struct { const char *fact; u32 seen[2]; } rows[] = {
		{ "lab,key-lead-bits = <0 0>;", { KEY(2, 2), KEY(2, 3) } },
		{ "lab,key-lead-bits = <1 1>;", { KEY(2, 3), KEY(2, 4) } },
		{ "lab,key-lead-bits = <2 1>;", { KEY(2, 4), KEY(2, 4) } },
	};

	for (unsigned int i = 0; i < 2 * ARRAY_SIZE(rows); i++) {
		running(rows[i / 2].fact);
		ccb_init(i & 1);
		key(2, 3, true);
		rig_wait(T3);
		EXPECT_EQ(read_keys() & ~PA, rows[i / 2].seen[i & 1]);
	}
}

RIG_CASE(longer_scan)
{
	running("lab,rohm,key-scan-clocks = <98400>;");
	key(6, 1, true);
	expect_request_after(10 * T3);
}

RIG_CASE(oscillator_drifts)
{
	running("");
	EXPECT(rig_knob("drift_ms", 300));
	EXPECT(rig_knob("oscillator_hz", 300000));
	rig_wait(100 * MS);
	EXPECT_EQ(rig_state("oscillator_hz"), 500000);
	key(1, 1, true);
	expect_request_after(19680 * US);
	rig_wait(200 * MS);
	EXPECT_EQ(rig_state("oscillator_hz"), 300000);
}

RIG_CASE(contacts_bounce)
{
	unsigned int late = 0;

	running("");
	EXPECT(rig_knob("bounce_us", 5000));
	for (unsigned int press = 0; press < 32; press++) {
		key(1, 1, true);
		rig_wait(T3);
		late += rig_get(IRQ);
		rig_wait(T3);
		key(1, 1, false);
		EXPECT_EQ(read_keys(), KEY(1, 1));
		expect_idle();
	}
	EXPECT(late > 0 && late < 32);
}
