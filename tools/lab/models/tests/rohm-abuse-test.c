// SPDX-License-Identifier: GPL-2.0
/* The ROHM model: impossible boards, random pins and damaged facts. */

#include "ccb-bench.h"

const struct rig_rules rig_rules = {};

RIG_CASE(impossible_boards)
{
	EXPECT_IN(rig_refusal("/ { lcd { compatible = \"rohm,bu97520\"; }; };"), "SPI");
	EXPECT_IN(rig_refusal("&spi0 { lcd@0 { compatible = \"rohm,bu91530\"; reg = <0>;"
			      "lab,oscillator-hz = <0>; }; };"), "lab,oscillator-hz");
	EXPECT_IN(rig_refusal("&spi0 { lcd@0 { compatible = \"rohm,bu91530\"; reg = <0>;"
			      "lab,key-lead-bits = <1 4>; }; };"), "lab,key-lead-bits");
	EXPECT_IN(rig_refusal("&spi0 { lcd@0 { compatible = \"rohm,bu91530\"; reg = <0>;"
			      "lab,rohm,key-scan-clocks = <0>; }; };"), "key-scan-clocks");
}

RIG_CASE(survives_abuse)
{
	board(WITH_INHB "rohm,duty = <4>; rohm,outputs = <2>; clock-frequency = <50000>;" GLASS);
	rig_wiggle(50000);
	rig_damage_facts(150, send_random_frames);
	board_with(&bu91530_152, "", "rohm,needs-ghost-filter; lab,glass-pins = <1 50>;"
		   "lab,key-lead-bits = <1 0>; lab,rohm,key-scan-clocks = <999>;" GLASS);
	rig_wiggle(50000);
	rig_damage_facts(150, send_random_frames);
}
