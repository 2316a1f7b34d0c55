// SPDX-License-Identifier: GPL-2.0
/* No input of a byte-wide chip may be high while a GPIO has its supply switched off. */

#include "bytebus.h"

const struct rig_rules rig_rules = {};

#define GPIO_SUPPLY	20
#define SWITCHED	"vdd-supply = <&v>; v: vdd { gpio = <&gpio 20 0>; enable-active-high; };"
#define TEXT_GLASS	"display-height-chars = <2>; display-width-chars = <12>;"

static const struct bus_chip s4544a = { .compatible = "sii,s4544a" };
static const struct bus_chip s4562a = { .compatible = "sii,s4562a" };
static const struct bus_chip msm9000b = { .compatible = "oki,msm9000b", .latched = true };

static void expect_guarded(u32 gpios)
{
	for (unsigned int gpio = 0; gpio < CIRCUIT_GPIOS; gpio++)
		rig_set(gpio, 0);
	rig_set(GPIO_SUPPLY, 1);
	rig_set(GPIO_SUPPLY, 0);
	EXPECT_CLEAN();

	for (unsigned int gpio = 0; gpio < CIRCUIT_GPIOS; gpio++) {
		rig_set(gpio, 1);
		rig_set(gpio, 0);
		EXPECT_BROKEN(gpios & BIT(gpio) ? "unpowered-input" : "");
	}
}

RIG_CASE(every_wired_pin_is_guarded)
{
	const u32 serial = BIT(GPIO_SELECT) | BIT(GPIO_MOSI) | BIT(GPIO_CLOCK) | BIT(GPIO_DC);
	const u32 parallel = 0xff << GPIO_D0 | BIT(GPIO_DC);

	bus_bare_board(&s4544a, BUS_MODE_0, SWITCHED);
	expect_guarded(serial);
	bus_bare_board(&s4544a, BUS_8080, SWITCHED);
	expect_guarded(parallel | BIT(GPIO_WR));
	bus_bare_board(&s4562a, BUS_6800, TEXT_GLASS SWITCHED);
	expect_guarded(parallel | BIT(GPIO_RD));
	bus_bare_board(&msm9000b, BUS_MODE_3, TEXT_GLASS "reset-gpios = <&gpio 23 1>;" SWITCHED);
	expect_guarded(serial | BIT(GPIO_WR) | BIT(GPIO_RESET));
	bus_bare_board(&s4544a, BUS_MODE_0, "lab,input-buffer;" SWITCHED);
	expect_guarded(0);
}

RIG_CASE(switching_off_counts_each_high_line_once)
{
	bus_bare_board(&s4544a, BUS_MODE_0, SWITCHED);
	rig_set(GPIO_SUPPLY, 1);
	rig_set(GPIO_SELECT, 1);
	rig_set(GPIO_DC, 1);
	EXPECT_CLEAN();
	rig_set(GPIO_SUPPLY, 0);
	rig_set(GPIO_MOSI, 0);
	EXPECT_BROKEN("unpowered-input");
	EXPECT_EQ(circuit_violations(rig_chip()), 2);
}

RIG_CASE(a_power_cut_is_not_the_drivers_fault)
{
	bus_bare_board(&s4544a, BUS_MODE_0, SWITCHED);
	rig_set(GPIO_SUPPLY, 1);
	rig_set(GPIO_DC, 1);
	circuit_power(rig_chip(), false);
	rig_set(GPIO_MOSI, 1);
	EXPECT_CLEAN();
}

RIG_CASE(only_levels_that_a_driver_controls_count)
{
	bus_bare_board(&s4544a, BUS_MODE_0, SWITCHED);
	rig_set(GPIO_SELECT, 1);
	EXPECT_CLEAN();
	rig_set(GPIO_DC, 1);
	EXPECT_BROKEN("unpowered-input");

	/* Chip select is left to its boot-time pull-up, and D/C to one that software set. */
	rig_set(GPIO_SUPPLY, 1);
	rig_release(GPIO_SELECT);
	circuit_pull(&rig_circuit, GPIO_DC, true);
	rig_set(GPIO_DC, 0);
	rig_set(GPIO_SUPPLY, 0);
	EXPECT_CLEAN();
	rig_release(GPIO_DC);
	EXPECT_BROKEN("unpowered-input");
}

RIG_CASE(resistors_cover_the_time_before_the_probe)
{
	bus_bare_board(&s4544a, BUS_MODE_0, "lab,count-boot-levels;" SWITCHED);
	EXPECT_BROKEN("unpowered-input");

	bus_bare_board(&s4544a, BUS_MODE_0,
		       "lab,count-boot-levels; lab,pull-downs = <8>;" SWITCHED);
	EXPECT_CLEAN();
	rig_set(GPIO_SELECT, 1);
	EXPECT_BROKEN("unpowered-input");

	bus_bare_board(&s4544a, BUS_MODE_0, "lab,count-boot-levels; lab,pull-ups = <20>;" SWITCHED);
	rig_set(GPIO_SELECT, 1);
	EXPECT(rig_chip()->powered);
}
