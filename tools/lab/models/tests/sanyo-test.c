// SPDX-License-Identifier: GPL-2.0
/*
 * The Sanyo models. Frames are written as an SPI controller sends them, address
 * first, and come from firmware in the field or from a real LC75853N's bus.
 */

#include <stdlib.h>

#include "ccb.h"
#include "ccb-bench.h"

const struct rig_rules rig_rules = { CCB_BIAS, CCB_RULES };

#define SA		BIT(30)
#define SCAN		(16 * MS)	/* 800 periods at 50 kHz */

/* The control bits of the parts with keys, as they lie before DD. */
#define CONTROL(s, k, p, sc, dr)	((s) << 6 | (k) << 4 | (p) << 2 | (sc) << 1 | (dr))

/* All the control bits count as one field, at @position in frame 00. */
#define CONTROL_BITS	KM
#define FIGURE(name, address, frames, bits, position, width, ...)	\
	{ "sanyo," name, address, frames, 0, bits, { __VA_ARGS__ },	\
	  { [CONTROL_BITS] = { 0, position, width } }, "" }

/* @running holds control bits for a running display with 1/3 bias and the most segments. */
static const struct part {
	struct figure figure;
	unsigned int pins, commons, running;
} lc75823 = { FIGURE("lc75823", 0x82, 1, 160, 157, 4, 156), 52, 3, 8 },
	lc75824 = { FIGURE("lc75824", 0x82, 4, 64, 55, 8, 52, 52, 52, 48), 51, 4, 0 },
	lc75853 = { FIGURE("lc75853", 0x42, 3, 56, 47, 8, 42, 42, 42), 42, 3, 0x20 },
	lc75854 = { FIGURE("lc75854", 0x42, 4, 56, 47, 8, 44, 40, 40, 40), 41, 4, 0x20 },
	lc75883 = { FIGURE("lc75883", 0x42, 3, 72, 63, 8, 57, 57, 57), 57, 3, 0x20 };

static const struct part *const parts[] = { &lc75853, &lc75854, &lc75883, &lc75823, &lc75824 };
#define PARTS_WITH_KEYS	3

static const struct part *part;

static void fit(const struct part *p, const char *properties)
{
	part = p;
	board_with(&p->figure, "", properties);
	set_field(CONTROL_BITS, p->running);
}

static void control(u32 bits)
{
	change(CONTROL_BITS, bits);
}

static void send_hex(const char *text)
{
	u8 bytes[CCB_MAX_BITS / 8];
	unsigned int count = 0;

	for (char *end; *text; text = end)
		bytes[count++] = strtoul(text, &end, 16);
	ccb_write(bytes[0], bytes + 1, 8 * (count - 1));
}

RIG_CASE(every_segment_of_every_part)
{
	char want[32];

	for (unsigned int i = 0; i < ARRAY_SIZE(parts); i++) {
		fit(parts[i], "");
		for (unsigned int d = 0; d < part->pins * part->commons; d++) {
			unsigned int nth = d % part->commons;

			set_d(d + 1, 1);
			send_all();
			snprintf(want, sizeof(want), "S%u.COM%u\n", d / part->commons + 1,
				 part == &lc75823 ? 3 - nth : nth + 1);
			EXPECT_TEXT(rig_glass(), want);
			set_d(d + 1, 0);
		}
	}
}

RIG_CASE(lc75823_vectors)
{
	fit(&lc75823, "sanyo,bias = <2>;");
	send_hex("82 01 88 ce 13 1c 6c 0c 48 00 90 63 c9 c5 00 17 b0 01 80 80 30");
	EXPECT_IN(rig_log(), "  D1-D156 (48 set) DR=0 SC=0 BU=0\n"
		  "  running, segments on, 1/3 duty, 1/2 bias\n");
	EXPECT_EQ(lit_segments(), 48);

	/* The letter A: D2, D3, D6, D8, D12, D14 and D15. */
	send_hex("82 65 16 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00");
	EXPECT_TEXT(rig_glass(), "S1.COM1\nS1.COM2\nS2.COM1\nS3.COM2\nS4.COM1\nS5.COM1\nS5.COM2\n");
	EXPECT_EQ(rig_state("frame_hz"), 99);
}

RIG_CASE(lc75823_control_bits)
{
	fit(&lc75823, "");
	set_d(3, 1);
	control(0x9);
	EXPECT_TEXT(rig_glass(), "S1.COM1\n");
	control(0xc);
	EXPECT(!rig_state("showing") && !rig_state("power_saving"));
	control(0xa);
	EXPECT(!rig_state("showing") && rig_state("power_saving"));
	EXPECT_CLEAN();
	control(0x0);
	EXPECT_BROKEN("bias");

	ccb_read(READ, 32);
	EXPECT_BROKEN("address");
	EXPECT(!rig_chip()->type->key(rig_chip(), 6, 1, true));
}

RIG_CASE(lc75823_takes_a_short_frame)
{
	/* D94 to D156, then the control bits */
	static const u8 tail[] = { 0x80, 0, 0, 0, 0, 0, 0, 0x03, 0x00 };

	fit(&lc75823, "lab,glass-pins = <32 52>;");
	ccb_write(0x82, tail, 67);
	EXPECT_TEXT(rig_glass(), "S32.COM3\nS52.COM1\n");
	ccb_write(0x82, tail, 3);
	EXPECT_BROKEN("bit-count");
	ccb_write(0x82, frames[0], 161);
	EXPECT_BROKEN("bit-count");

	fit(&lc75823, "lab,glass-pins = <31 52>;");
	ccb_write(0x82, tail, 67);
	EXPECT_BROKEN("random-ram");
	fit(&lc75824, "");
	ccb_write(0x82, frames[0], 56);
	EXPECT_BROKEN("bit-count");
}

RIG_CASE(clone_may_differ)
{
	rig_board("&spi0 { lcd@0 { compatible = \"princeton,pt6523\", \"sanyo,lc75823\";"
		  "reg = <0>; }; };");
	EXPECT_TEXT(rig_chip()->type->name, "lc75823");

	fit(&lc75823, "lab,reversed-commons; lab,inverted-dr;");
	set_d(1, 1);
	send_frame(0);
	EXPECT_BROKEN("bias");
	EXPECT_EQ(rig_state("bias"), 2);
	EXPECT_TEXT(rig_glass(), "S1.COM1\n");
}

RIG_CASE(lc75824_vector)
{
	fit(&lc75824, "sanyo,bias = <2>;" WITH_INHB);
	send_hex("82 ff ff ff ff ff ff f0 10");
	send_hex("82 ff ff ff ff ff ff f0 01");
	send_hex("82 ff ff ff ff ff ff f0 02");
	send_hex("82 ff ff ff ff ff ff 00 03");
	EXPECT_IN(rig_log(), "DD=00 D1-D52 (52 set) CU=0 P=0 DR=1 SC=0 BU=0\n");
	EXPECT_EQ(lit_segments(), 0);
	rig_wait(10 * US);
	rig_set(INHB, true);
	EXPECT_EQ(lit_segments(), 204);
}

RIG_CASE(lc75824_outputs)
{
	fit(&lc75824, WITH_INHB);
	set_d(45, 1);
	send_all();
	/* CU, P=12 and BU */
	control(0x80 | 12 << 3 | 1);
	EXPECT_TEXT(rig_state_text("out12_mode"), "stopped");
	rig_wait(10 * US);
	rig_set(INHB, true);
	EXPECT_EQ(rig_state("cu"), 1);
	EXPECT_EQ(rig_state("out11_level"), 0);
	EXPECT_EQ(rig_state("out12_level"), 1);
	control(11 << 3);
	EXPECT_TEXT(rig_glass(), "S12.COM1\n");
	EXPECT_CLEAN();
	control(13 << 3);
	EXPECT_BROKEN("undefined");
}

RIG_CASE(inh_hides_the_random_start)
{
	unsigned int lit = 0;

	for (unsigned int i = PARTS_WITH_KEYS; i < ARRAY_SIZE(parts); i++) {
		fit(parts[i], WITH_INHB);
		rig_set(INHB, true);
		EXPECT_BROKEN("random-ram");
		rig_set(INHB, false);
		send_all();
		rig_wait(10 * US - 1);
		rig_set(INHB, true);
		EXPECT_BROKEN("inhibit-time");
		circuit_power(rig_chip(), false);
		EXPECT_BROKEN("power-off-order");
	}

	fit(&lc75824, "");
	for (unsigned int start = 0; start < 32; start++) {
		circuit_power(rig_chip(), false);
		circuit_power(rig_chip(), true);
		lit += !!lit_segments();
	}
	EXPECT(lit > 0 && lit < 32);
	EXPECT_CLEAN();
	send_frame(0);
	EXPECT_BROKEN("random-ram");
}

RIG_CASE(lc75854_vector)
{
	fit(&lc75854, "sanyo,bias = <2>;");
	send_hex("42 ff ff ff ff ff f0 44");
	send_hex("42 ff ff ff ff ff 00 01");
	send_hex("42 ff ff ff ff ff 00 02");
	send_hex("42 ff ff ff ff ff 00 03");
	EXPECT_IN(rig_log(), "DD=00 D1-D44 (44 set) S=0 K=1 P=0 SC=0 DR=1\n");
	/* S41 is KS2. */
	EXPECT_EQ(lit_segments(), 160);
}

RIG_CASE(lc75883_vector)
{
	fit(&lc75883, "sanyo,outputs = <4>;");
	send_hex("42 02 00 00 00 00 00 00 00 70");
	send_hex("42 00 00 00 00 00 00 00 00 01");
	send_hex("42 00 00 00 00 00 00 00 00 02");
	EXPECT_IN(rig_log(), "S=0 K=1 P=3 SC=0 DR=0\n");
	EXPECT(rig_state("showing") && !lit_segments());
	EXPECT_EQ(rig_state("out3_level"), 1);
	EXPECT_EQ(rig_state("out4_level"), 0);
}

RIG_CASE(lc75853_vectors)
{
	static const u8 lit[] = {
		29, 31, 32, 33, 35, 36, 37, 39, 40, 42, 47, 48, 49, 51, 53, 55, 57, 86, 87, 95,
		101, 102, 104,
	};
	char buf[512];
	struct model_text want = { buf, 0, sizeof(buf) };

	fit(&lc75853, "");
	send_hex("42 00 00 00 00 00 03 08");
	send_hex("42 00 00 00 00 00 00 01");
	send_hex("42 00 00 00 00 00 00 02");
	EXPECT(rig_state("s") == 3 && rig_state("sc") && rig_state("power_saving"));
	send_hex("42 00 00 00 00 00 00 08");
	EXPECT(!rig_state("power_saving") && !rig_state("showing"));

	send_hex("42 00 00 00 0b bb 40 00");
	send_hex("42 0e aa 00 00 00 00 01");
	send_hex("42 60 20 d0 00 00 00 02");
	for (unsigned int i = 0; i < ARRAY_SIZE(lit); i++)
		model_print(&want, "S%u.COM%u\n", (lit[i] + 2) / 3, (lit[i] + 2) % 3 + 1);
	EXPECT_TEXT(rig_glass(), buf);
}

RIG_CASE(reset_lasts_until_every_frame_has_come)
{
	for (unsigned int i = 0; i < PARTS_WITH_KEYS; i++) {
		for (unsigned int last = 0; last < parts[i]->figure.frames; last++) {
			fit(parts[i], "");
			set_d(1, 1);
			set_d(20, 1);
			set_field(CONTROL_BITS, CONTROL(0, 2, 1, 0, 0));
			key(6, 1, true);
			for (unsigned int dd = 0; dd < 2 * part->figure.frames; dd++)
				if (dd / 2 != last)
					send_frame(dd / 2);
			EXPECT(rig_state("in_reset"));
			EXPECT(!lit_segments() && !rig_state("out1_level"));
			expect_idle();
			send_frame(last);
			EXPECT(lit_segments() == 1 && rig_state("out1_level"));
			expect_request_after(SCAN);
		}
		circuit_power(rig_chip(), false);
		circuit_power(rig_chip(), true);
		EXPECT_BROKEN("power-cycle");
		EXPECT(rig_state("in_reset"));
	}
}

RIG_CASE(codes_of_outputs_and_key_rows)
{
	static const u8 outputs[] = { 0, 2, 3, 4 }, key_pins[] = { 2, 1, 0, 0 };

	for (unsigned int i = 0; i < PARTS_WITH_KEYS; i++) {
		fit(parts[i], "");
		for (unsigned int pin = 1; pin <= part->pins; pin++)
			set_d(pin * part->commons, 1);
		send_all();
		for (unsigned int code = 0; code < 16; code++) {
			control(CONTROL(0, code / 4, code % 4, 0, 0));
			EXPECT_EQ(lit_segments(),
				  part->pins - key_pins[code / 4] - outputs[code % 4]);
		}
	}

	fit(&lc75853, "leds { led-a { segments = <3 1>, <41 1>; }; };");
	send_all();
	control(CONTROL(0, 1, 1, 0, 0));
	EXPECT_CLEAN();
	control(CONTROL(0, 0, 1, 0, 0));
	EXPECT_BROKEN("dc-on-glass");
}

RIG_CASE(codes_must_suit_the_part)
{
	static const char *const facts[] = {
		"outputs-by-p = <0 5>", "rows-by-k = <7>", "ks1-pin = <0>", "ks1-pin = <43>",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(facts); i++)
		EXPECT_IN(rig_refusal("&spi0 { lcd@0 { compatible = \"sanyo,lc75853\"; reg = <0>;"
				      "lab,%s; }; };", facts[i]), "lab,");
}

/* Holds a key in every row, and returns the rows that are reported, with SA. */
static u32 rows_seen(unsigned int s, unsigned int k)
{
	u32 keys;

	control(CONTROL(s, k, 0, 0, 0));
	for (unsigned int ks = 1; ks <= 6; ks++)
		key(ks, 1, true);
	rig_wait(2 * SCAN);
	for (unsigned int ks = 1; ks <= 6; ks++)
		key(ks, 1, false);
	keys = read_keys();
	expect_idle();
	return keys;
}

RIG_CASE(rows_in_use_and_rows_that_wake)
{
	const u32 two = KEY(5, 1) | KEY(6, 1), four = KEY(3, 1) | KEY(4, 1) | two;

	fit(&lc75854, "");
	send_all();
	EXPECT_EQ(rows_seen(0, 0), KEY(1, 1) | KEY(2, 1) | four);
	EXPECT_EQ(rows_seen(0, 1), KEY(2, 1) | four);
	EXPECT_EQ(rows_seen(0, 3), four);
	EXPECT_EQ(rows_seen(1, 0), KEY(6, 1) | SA);
	EXPECT_EQ(rows_seen(2, 0), two | SA);
	EXPECT_EQ(rows_seen(3, 2), four | SA);
	EXPECT(rig_state("power_saving"));

	/* SA tells how the chip was when the key went down. */
	key(6, 1, true);
	control(0);
	rig_wait(SCAN);
	EXPECT_EQ(read_keys(), KEY(6, 1) | SA);
}

/* The times are those of key 20 in the recording, whose chip ran at about 50.5 kHz. */
RIG_CASE(held_key_as_recorded)
{
	fit(&lc75853, "lab,oscillator-hz = <50500>;");
	ccb_init(true);
	send_all();
	key(4, 5, true);
	rig_wait(21 * MS);
	for (unsigned int repeat = 0; repeat < 3; repeat++) {
		EXPECT_EQ(ccb_read(READ, 33), BIT(20 - 1));
		rig_wait(15810 * US);
		EXPECT(rig_get(GPIO_SDO));
		rig_wait(50 * US);
		EXPECT(!rig_get(GPIO_SDO));

		/* A write releases DO only while CE is high. */
		ccb_clock(0x42, 8);
		EXPECT(!rig_get(GPIO_SDO));
		rig_wait(US);
		rig_set(GPIO_SCE, true);
		EXPECT(rig_get(GPIO_SDO));
		ccb_clock(0, 32);
		ccb_clock(1, 24);
		rig_wait(US);
		rig_set(GPIO_SCE, false);
		EXPECT(!rig_get(GPIO_SDO));
		rig_wait(35 * MS);
	}
	key(4, 5, false);
	EXPECT_EQ(ccb_read(READ, 33), BIT(20 - 1));
	EXPECT_IN(rig_log(), "SA=0, keys as KS.KI: 4.5 (KD20)\n");
	expect_idle();
}

RIG_CASE(length_and_alignment_of_a_read)
{
	fit(&lc75853, "");
	send_all();
	key(5, 5, true);
	for (unsigned int repeat = 0; repeat < 8; repeat++) {
		rig_wait(SCAN);
		EXPECT_EQ(ccb_read(READ, 32), BIT(25) | 1);
	}
	EXPECT_CLEAN();
	ccb_read(READ, 31);
	EXPECT_BROKEN("bit-count");
	ccb_read(READ, 34);
	EXPECT_BROKEN("bit-count");
}

RIG_CASE(minimum_times)
{
	static const char all[] =
		"data-setup data-hold clock-high clock-low select-wait select-setup select-hold";

	for (unsigned int i = 0; i < 2 * ARRAY_SIZE(parts); i++) {
		u32 ns = (parts[i / 2] == &lc75823 ? 100 : 160) - (i & 1);

		fit(parts[i / 2], "");
		ccb_init(true);
		ccb = (struct ccb_timing){ true, ns, ns, 1500 - (i & 1), ns, ns, ns, ns };
		send_all();
		EXPECT_BROKEN(i & 1 ? all : "");
		if (i / 2 >= PARTS_WITH_KEYS)
			continue;
		ccb_init(true);
		ccb.read_low = 1500 - (i & 1);
		read_keys();
		EXPECT_BROKEN(i & 1 ? "read-low" : "");
	}
}

RIG_CASE(slow_chip_misses_clocks)
{
	fit(&lc75883, "lab,max-clock-hz = <500000>;");
	send_frame(0);
	EXPECT_BROKEN("address");
	ccb.low = 1500;
	send_frame(0);
	EXPECT_EQ(rig_state("frames"), 1);
}

RIG_CASE(padding_is_zero)
{
	fit(&lc75883, "");
	put_bits(2, 58, 1, 1);
	send_frame(2);
	EXPECT_BROKEN("padding");
	put_bits(1, 71, 2, 3);
	send_frame(1);
	EXPECT_BROKEN("bit-count");
}

RIG_CASE(five_volts_need_a_level_shifter)
{
	fit(&lc75853, "lab,no-level-shifter;");
	send_all();
	EXPECT_BROKEN("input-level");
	EXPECT_EQ(rig_state("frames"), 0);

	fit(&lc75824, "lab,no-level-shifter; vdd-supply = <&vdd>;"
	    "vdd: vdd { regulator-max-microvolt = <3300000>; };");
	send_all();
	EXPECT_EQ(rig_state("frames"), 4);
}

RIG_CASE(joins_a_recording)
{
	fit(&lc75853, "sanyo,outputs = <3>; sanyo,bias = <2>;"
	    "leds { led-a { segments = <41 1>; }; };");
	rig_chip()->type->join(rig_chip());
	set_d(121, 1);
	send_frame(2);
	EXPECT_TEXT(rig_glass(), "S41.COM1\n");
	EXPECT_EQ(rig_state("p"), 2);
}

RIG_CASE(picture_of_a_faceplate)
{
	/* One line of icons, and one of four large digits: two, a gap and one. */
	fit(&lc75854, GLASS);
	EXPECT_IN(rig_picture(), "picture 1480 360 LC75854\n");
	EXPECT(!strstr(rig_picture(), "play"));
	set_d(53, 1);
	send_all();
	EXPECT_IN(rig_picture(), " play\n");
	fit(&lc75854, GLASS "field-c { digit@7 { reg = <7>; }; };");
	EXPECT_IN(rig_picture(), "picture 1480 960 LC75854\n");
}

RIG_CASE(survives_abuse)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(parts); i++) {
		fit(parts[i], WITH_INHB "sanyo,bias = <3>; sanyo,outputs = <2>;" GLASS);
		rig_wiggle(10000);
		rig_damage_facts(20, send_random_frames);
	}
}
