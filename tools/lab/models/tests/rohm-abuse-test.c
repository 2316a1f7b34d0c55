// SPDX-License-Identifier: GPL-2.0
/* The ROHM model: impossible boards, random pins and damaged facts. */

#include "rohm-bench.h"

static void impossible_boards(void)
{
	EXPECT_IN(rig_refusal("/ { lcd { compatible = \"rohm,bu97520\"; }; };"), "SPI");
	EXPECT_IN(rig_refusal("&spi0 { lcd@0 { compatible = \"rohm,bu91530\"; reg = <0>;"
			      "lab,oscillator-hz = <0>; }; };"), "lab,oscillator-hz");
	EXPECT_IN(rig_refusal("&spi0 { lcd@0 { compatible = \"rohm,bu91530\"; reg = <0>;"
			      "lab,key-lead-bits = <1 4>; }; };"), "lab,key-lead-bits");
	EXPECT_IN(rig_refusal("&spi0 { lcd@0 { compatible = \"rohm,bu91530\"; reg = <0>;"
			      "lab,rohm,key-scan-clocks = <0>; }; };"), "key-scan-clocks");
}

static void send_random_frames(void)
{
	ccb_init(rig_random() & 1);
	for (unsigned int i = 0; i < 8; i++) {
		for (unsigned int byte = 0; byte < sizeof(frames[0]); byte++)
			frames[0][byte] = rig_random() & (i & 1 ? rig_random() : 0xff);
		send_frame(0);
		rig_glass();
		rig_chip()->type->key(rig_chip(), rig_random() % 8, rig_random() % 8, i & 1);
		rig_wait(rig_random() % (20 * MS));
		read_keys();
	}
}

static void survives_abuse(void)
{
	board(WITH_INHB "rohm,duty = <4>; rohm,outputs = <2>; clock-frequency = <50000>;" GLASS);
	rig_wiggle(50000);
	rig_damage_facts(150, send_random_frames);
	board_with(&bu91530_152, "", "rohm,needs-ghost-filter; lab,glass-pins = <1 50>;"
		   "lab,key-lead-bits = <1 0>; lab,rohm,key-scan-clocks = <999>;" GLASS);
	rig_wiggle(50000);
	rig_damage_facts(150, send_random_frames);
}

static const struct rig_case cases[] = {
	RIG_CASE(impossible_boards),
	RIG_CASE(survives_abuse),
	{}
};

int main(int argc, char **argv)
{
	return rig_main_part(cases, argv[1], 0, 0);
}
