// SPDX-License-Identifier: GPL-2.0
/* Boards that differ from their overlays, and wires that two chips share. */

#include "bytebus.h"

const struct rig_rules rig_rules = {};

#define PAGE_5		0xb5

static const struct bus_chip s4544a = {
	.compatible = "sii,s4544a",
	.pause = 10 * US,
};

RIG_CASE(lab_properties_replace_and_hide)
{
	const struct model_node *node;

	bus_board(&s4544a, BUS_MODE_0,
		  "sii,width = <100>; lab,sii,width = <3>; sii,height = <16>; a; ab; lab,c;"
		  "lab,without = \"sii,height\", \"ab\";");
	node = rig_chip()->node;
	EXPECT_IN(rig_glass(), "P1\n3 33\n");
	EXPECT(fact_flag(node, "a") && !fact_flag(node, "ab") && fact_flag(node, "c"));

	bus_board(&s4544a, BUS_MODE_0, "lab,compatible = \"rohm,bu97520\";");
	EXPECT_TEXT(rig_chip()->type->name, "bu97520");

	/* A list without its final NUL is no list. */
	bus_board(&s4544a, BUS_MODE_0, "a; lab,without = [61];");
	EXPECT(fact_flag(rig_chip()->node, "a"));
}

RIG_CASE(a_wire_can_be_elsewhere_or_missing)
{
	static const char *const boards[] = {
		"lab,reg = <1>;", "lab,pins-high = \"CSX\";", "lab,pins-low = \"A0\", \"SCLK\";",
		"lab,interface = \"8080\";",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(boards); i++) {
		bus_board(&s4544a, BUS_MODE_0, boards[i]);
		COMMANDS(PAGE_5);
		EXPECT_EQ(rig_state("commands"), 0);
	}

	bus_board(&s4544a, BUS_MODE_0, "lab,pins-low = \"A0\"; lab,interface = \"serial\";");
	DATA(PAGE_5);
	EXPECT_EQ(rig_state("commands"), 1);
	EXPECT_IN(bus_refusal(&s4544a, "lab,interface = \"i2c\";"), "lab,interface");
}

RIG_CASE(resistors_can_be_added_or_missing)
{
	rig_board("&spi0 { lcd { compatible = \"rohm,bu97520\"; reg = <0>; }; };");
	EXPECT(rig_get(GPIO_MISO) && rig_get(5) && !rig_get(24));

	rig_board("&spi0 { lcd { compatible = \"rohm,bu97520\"; reg = <0>;"
		  "lab,no-pull-up = \"SDO\"; lab,pull-ups = <24 99>; lab,pull-downs = <5>; }; };");
	EXPECT(!rig_get(GPIO_MISO) && !rig_get(5) && rig_get(24));
}

RIG_CASE(the_clock_may_have_to_idle_high)
{
	bus_board(&s4544a, BUS_MODE_3, "lab,clock-idles-high;");
	COMMANDS(PAGE_5);
	EXPECT_EQ(rig_state("commands"), 1);
	EXPECT_CLEAN();

	bus_board(&s4544a, BUS_MODE_0, "lab,clock-idles-high;");
	COMMANDS(PAGE_5);
	EXPECT_EQ(rig_state("commands"), 0);
	EXPECT_BROKEN("bit-count address-hold");
}

RIG_CASE(a_select_may_carry_only_one_byte)
{
	for (int one = 0; one < 2; one++) {
		bus_board(&s4544a, BUS_MODE_3, one ? "lab,one-byte-per-select;" : "");
		rig_set(GPIO_SELECT, 0);
		bus_clocks(0xb1 | 0xb2 << 8, 16);
		rig_set(GPIO_SELECT, 1);
		EXPECT_EQ(rig_state("page"), one ? 1 : 2);
		COMMANDS(PAGE_5);
		EXPECT_EQ(rig_state("page"), 5);
	}
}

/* A Pi 5 raises the clock to mode 3's idle level after chip select. */
RIG_CASE(an_extra_edge_shifts_the_byte)
{
	bus_board(&s4544a, BUS_MODE_3, "");
	rig_set(GPIO_CLOCK, 0);
	rig_wait(10 * US);
	rig_set(GPIO_SELECT, 0);
	rig_wait(1 * US);
	rig_set(GPIO_CLOCK, 1);
	bus_clocks(0xb1, 8);
	rig_set(GPIO_SELECT, 1);
	EXPECT_EQ(rig_state("start_line"), 0x22);
	EXPECT_BROKEN("bit-count");
}

RIG_CASE(two_chips_share_the_bus_and_dc)
{
	struct model *other;

	bus_board(&s4544a, BUS_MODE_0,
		  "}; &spi0 { other { compatible = \"sii,s4562a\"; reg = <1>;"
		  "dc-gpios = <&gpio 25 0>; display-height-chars = <2>;"
		  "display-width-chars = <12>; };");
	other = rig_circuit.models[1];
	COMMANDS(0xe2);
	rig_wait(1 * MS);
	DATA(0x55);
	EXPECT_EQ(other->bytes, 0);

	rig_set(7, 0);
	bus_clocks(0x20, 8);
	rig_set(7, 1);
	EXPECT_EQ(other->bytes, 1);
	EXPECT_EQ(rig_chip()->bytes, 2);
}
