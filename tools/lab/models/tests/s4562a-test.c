// SPDX-License-Identifier: GPL-2.0
/* The S-4562A model, and through it the glass that the character chips share. */

#include "seiko-limits.h"

const struct rig_rules rig_rules = { 0, MODEL_MAX_RULES };

#define GLASS(rows, columns) \
	"display-height-chars = <" #rows ">; display-width-chars = <" #columns ">;"
#define FOUR_ROWS	GLASS(4, 12)
#define TWO_ROWS	GLASS(2, 12)
#define BLANK		"            |"
#define EXPAND		0x04
#define SET_2X12	0x30
#define SET_2X24	0x28
#define SET_4X12	0x20

static const struct bus_chip s4562a = {
	.compatible = "sii,s4562a",
	.pause = 10 * US,
	.harmless = 0x20,
};

static u8 function;

#define EXPANDED(...)	COMMANDS(function | EXPAND, __VA_ARGS__, function)

static void clear_icons(u8 address_command)
{
	EXPANDED(address_command);
	for (int i = 0; i < 12; i++)
		bus_data(0);
}

static void clear(void)
{
	COMMANDS(0x01);
	rig_wait(3 * MS);
}

static void load_registers(void)
{
	COMMANDS(function, 0x08, 0x06, 0x02);
	EXPANDED(0x00, 0x10, 0x40, 0x90, 0xe8, 0xf0);
}

static void set_up(enum bus_style style, const char *properties, u8 function_set)
{
	function = function_set;
	bus_board(&s4562a, style, properties);
	load_registers();
}

static void switch_on(void)
{
	clear_icons(0xc0);
	clear_icons(0xd0);
	clear();
	COMMANDS(0x0c, 0x80);
}

static void start(const char *properties, u8 function_set)
{
	set_up(BUS_6800, properties, function_set);
	switch_on();
}

static void put(u8 address, const char *text)
{
	bus_command(0x80 | address);
	bus_text(text);
}

RIG_CASE(every_bus_carries_text)
{
	static const enum bus_style styles[] = { BUS_MODE_0, BUS_MODE_3, BUS_6800 };

	for (unsigned int i = 0; i < ARRAY_SIZE(styles); i++) {
		set_up(styles[i], TWO_ROWS, SET_2X12);
		switch_on();
		put(0x00, "Hello,");
		put(0x16, "world!");
		EXPECT_TEXT(glass_rows(), "Hello,      |      world!|");
	}
}

RIG_CASE(glass_shapes)
{
	static const struct {
		const char *properties;
		u8 function;
		const char *glass;
	} shapes[] = {
		{ FOUR_ROWS, SET_4X12, "a           | b          |  c         |   d        |" },
		{ TWO_ROWS, SET_2X12 | 0x08, "a           | b          |" },
		{ GLASS(2, 24), SET_2X24, "a                b      |  c                d    |" },
		{ GLASS(1, 24), SET_2X24, "a                b      |" },
		{ GLASS(1, 20) "sii,six-dot-font;", SET_2X24 | 2, "a                b  |" },
		{ GLASS(4, 10) "sii,six-dot-font; sii,zigzag-commons;", SET_4X12 | 3,
		  "a         | b        |  c       |   d      |" },
		{ TWO_ROWS "sii,row-addresses = <0x30 0x20>;", SET_2X12,
		  "   d        |  c         |" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(shapes); i++) {
		start(shapes[i].properties, shapes[i].function);
		put(0x40, "a");
		put(0x11, "b");
		put(0x22, "c");
		put(0x33, "d");
		EXPECT_TEXT(glass_rows(), shapes[i].glass);
	}
}

RIG_CASE(impossible_glass_is_refused)
{
	EXPECT_IN(bus_refusal(&s4562a, GLASS(4, 24)), "display-height-chars");
	EXPECT_IN(bus_refusal(&s4562a, GLASS(2, 10)), "display-width-chars");
	EXPECT_IN(bus_refusal(&s4562a, TWO_ROWS "sii,row-addresses = <0 64>;"), "row-addresses");
	EXPECT_IN(bus_refusal(&s4562a, TWO_ROWS "lab,oscillator-hz = <0>;"), "lab,oscillator-hz");
}

RIG_CASE(function_set_must_suit_the_glass)
{
	static const u8 wrong[] = { SET_2X12, SET_2X24, SET_4X12 | 2, SET_4X12 | 1 };

	start(FOUR_ROWS, SET_4X12);
	for (unsigned int i = 0; i < sizeof(wrong); i++) {
		COMMANDS(0x08, wrong[i]);
		EXPECT_CLEAN();
		COMMANDS(0x0c);
		EXPECT_BROKEN("wrong-glass");
		EXPECT_IN(glass_rows(), "������������|");
	}
}

RIG_CASE(user_glyphs_and_unknown_codes)
{
	start(TWO_ROWS, SET_2X12);
	COMMANDS(0x40 + 3 * 8);
	DATA(0xf0, 0x08, 0x04, 0x02, 0x01, 0x00, 0x00, 0x1f);
	EXPECT_TEXT(rig_state_text("cursor_row"), "-1");
	put(0, "\x03\x0b\x10\\~\x7f\xff");
	EXPECT_TEXT(glass_rows(), "₃₃�\\~��     |" BLANK);
	EXPECT_TEXT(rig_state_text("glyph3"), "100804020100001f");
	EXPECT_TEXT(rig_state_text("codes0"), "030b105c7e7fff2020202020");
	EXPECT_IN(rig_picture(), "dots 0 20 10000-10000-");
	EXPECT_IN(rig_picture(), "dots 0 90 11111-11111-00000-");
}

RIG_CASE(cursor_and_entry_modes)
{
	start(TWO_ROWS, SET_2X12);
	put(0x14, "ab");
	COMMANDS(0x14, 0x14, 0x10, 0x0e);
	EXPECT_EQ(rig_state("cursor_row"), 1);
	EXPECT_EQ(rig_state("cursor_column"), 7);
	EXPECT_IN(rig_picture(), "dots 0 180 00000-00000-00000-00000-00000-00000-00000-11111-0");
	COMMANDS(0x03);
	EXPECT_EQ(rig_state("address"), 0x10);
	COMMANDS(0x04);
	put(0x03, "xy");
	COMMANDS(0x07);
	put(0x0b, "z");
	EXPECT_TEXT(glass_rows(), " yx       z |   ab       |");
	EXPECT_EQ(rig_state("cursor_column"), 11);
}

RIG_CASE(display_shift_goes_round_the_hidden_cells)
{
	start(TWO_ROWS, SET_2X12);
	put(0x00, "0123456789abcdef");
	COMMANDS(0x18, 0x18);
	EXPECT_TEXT(glass_rows(), "23456789abcd|" BLANK);
	COMMANDS(0x1c, 0x1c, 0x1c);
	EXPECT_TEXT(glass_rows(), "f0123456789a|" BLANK);
	EXPECT_EQ(rig_state("shift"), 15);
	COMMANDS(0x02);
	EXPECT_TEXT(glass_rows(), "0123456789ab|" BLANK);
}

RIG_CASE(smooth_scrolling)
{
	start(TWO_ROWS, SET_2X12);
	put(0x00, "0123456789abcdef");
	put(0x10, "__!");
	EXPANDED(0x82, 0xa2, 0x92);
	EXPECT_TEXT(glass_rows(), "0123456789ab|!           |");
	EXPECT_EQ(rig_state("scroll0"), 0);
	EXPECT_EQ(rig_state("scroll1"), 12);
	EXPECT_IN(rig_picture(), "dots 0 110 10000-00000-");

	start(TWO_ROWS "sii,scroll-reversed;", SET_2X12);
	put(0x00, "0123456789abcdef");
	EXPANDED(0x80, 0xa2, 0x91);
	EXPECT_TEXT(glass_rows(), "ef0123456789|" BLANK);
}

RIG_CASE(scrolling_selects_lines_not_rows)
{
	start(GLASS(1, 24) "sii,row-addresses = <0x20>;", SET_2X24);
	EXPANDED(0x82, 0xa0, 0x91);
	EXPECT_EQ(rig_state("scroll0"), 0);
	EXPANDED(0x92);
	EXPECT_EQ(rig_state("scroll0"), 2);

	start(FOUR_ROWS "sii,row-addresses = <0x00 0x20 0x10 0x30>;", SET_4X12);
	EXPANDED(0x82, 0xa0, 0x94);
	EXPECT_EQ(rig_state("scroll1"), 2);
	EXPECT_EQ(rig_state("scroll2"), 0);

	start(TWO_ROWS "sii,row-addresses = <0x20 0x00>;", SET_2X12);
	EXPANDED(0x82, 0xa0, 0x92);
	EXPECT_EQ(rig_state("scroll0"), 2);
	EXPECT_EQ(rig_state("scroll1"), 0);
}

RIG_CASE(amounts_and_icon_addresses_have_limits)
{
	set_up(BUS_6800, TWO_ROWS, SET_2X12);
	EXPANDED(0x84, 0xaf, 0xcb);
	DATA(0);
	EXPECT_CLEAN();
	DATA(0);
	EXPECT_BROKEN("out-of-range");
	EXPANDED(0x85);
	EXPECT_BROKEN("out-of-range");
	EXPANDED(0xb0);
	EXPECT_BROKEN("out-of-range");

	set_up(BUS_6800, GLASS(2, 20) "sii,six-dot-font;", SET_2X24 | 2);
	EXPANDED(0x85, 0xbf);
}

RIG_CASE(icons)
{
	start(TWO_ROWS, SET_2X12);
	put(0, "text");
	EXPANDED(0xc0);
	DATA(0xf1, 0x18);
	EXPANDED(0xd1);
	DATA(0x0c);
	EXPECT_TEXT(rig_state_text("lit_icons"), "0,4-6");
	EXPECT_TEXT(rig_state_text("blinking_icons"), "6");
	EXPECT_IN(rig_state_text("icon_blink"), "00000011000000");
	EXPECT_IN(rig_picture(), "picture 710 190 S-4562A\ndots 0 0 10001-11000-00000-");

	EXPANDED(0x14);
	EXPECT_TEXT(glass_rows(), BLANK BLANK);
	EXPECT_TEXT(rig_state_text("lit_icons"), "0,4-6");
	COMMANDS(0x08);
	EXPECT_TEXT(rig_state_text("lit_icons"), "");

	start(TWO_ROWS "sii,icon-lsb-first;", SET_2X12);
	EXPANDED(0xcb);
	DATA(0x10);
	EXPECT_TEXT(rig_state_text("lit_icons"), "59");
}

RIG_CASE(expanded_settings_are_kept_and_logged)
{
	start(TWO_ROWS, SET_2X12);
	rig_log();
	EXPANDED(0x4e, 0x53, 0x1a, 0xe5, 0xf1);
	put(0x12, "A");
	EXPECT_TEXT(rig_log(), "34 function set: lines 2x12, expanded 1, six_dot 0, zigzag 0\n"
			       "4e bias select: bias 4\n"
			       "53 blink select: blink_style 3\n"
			       "1a icon only display: icons_only 0, booster_rate 2\n"
			       "e5 contrast adjustment: contrast 5\n"
			       "f1 temperature coefficient select: temperature_coefficient 1\n"
			       "30 function set: lines 2x12, expanded 0, six_dot 0, zigzag 0\n"
			       "92 address set: ram ddram, address 18\n"
			       "41 data: ddram 12\n");
}

RIG_CASE(clear_in_the_expanded_set_is_power_save)
{
	u64 blankings;

	start(TWO_ROWS, SET_2X12);
	blankings = rig_state("blankings");
	put(0, "kept");
	EXPANDED(0x01);
	EXPECT_EQ(rig_state("power_save"), 1);
	EXPECT_TEXT(glass_rows(), BLANK BLANK);
	clear();
	EXPECT_BROKEN("ignored-command");
	EXPANDED(0x00);
	EXPECT_TEXT(glass_rows(), "kept        |" BLANK);
	EXPECT_EQ(rig_state("blankings"), blankings + 1);
	EXPECT_EQ(rig_state("clears"), 1);
	circuit_power(rig_chip(), false);
	EXPECT_TEXT(glass_rows(), BLANK BLANK);
}

static void expect_clear_to_take(u64 ns)
{
	u64 cleared_at;

	COMMANDS(0x01);
	cleared_at = bus_last_byte_at();
	EXPECT(bus_read(false) & 0x80);
	bus_command_at(cleared_at + ns - 1, 0x80);
	EXPECT_BROKEN("busy");
	COMMANDS(0x01);
	bus_command_at(bus_last_byte_at() + ns, 0x85);
	EXPECT_EQ(bus_read(false), 0x05);
	EXPECT_CLEAN();
}

RIG_CASE(clear_takes_67_clocks)
{
	start(FOUR_ROWS, SET_4X12);
	expect_clear_to_take(1116666);
	start(TWO_ROWS, SET_2X12);
	expect_clear_to_take(2161290);
	EXPECT(rig_knob("oscillator_hz", 20000));
	EXPECT(!rig_knob("oscillator_hz", 0) && !rig_knob("colour", 1));
	expect_clear_to_take(3350000);
	set_up(BUS_6800, TWO_ROWS "lab,oscillator-hz = <10000>;", SET_2X12);
	expect_clear_to_take(6700000);
}

RIG_CASE(reads_need_no_dummy)
{
	start(TWO_ROWS, SET_2X12);
	put(0x11, "ab");
	COMMANDS(0x91);
	EXPECT_EQ(bus_read(true), 'a');
	EXPECT_EQ(bus_read(true), 'b');
	EXPECT_EQ(bus_read(false), 0x13);
	COMMANDS(0x01);
	bus_read(true);
	EXPECT_BROKEN("busy");
}

static void choose_normal_set(void)
{
	rig_wait(3 * MS);
	COMMANDS(function);
}

static void choose_expanded_set(void)
{
	COMMANDS(function | EXPAND);
}

RIG_CASE(undefined_opcodes)
{
	start(TWO_ROWS, SET_2X12);
	EXPECT_TEXT(bus_undefined_opcodes(choose_normal_set), "00");
	EXPECT_TEXT(bus_undefined_opcodes(choose_expanded_set), "60-7f");
	COMMANDS(0x60);
	EXPECT_BROKEN("undefined-opcode");
}

RIG_CASE(function_set_comes_first)
{
	bus_board(&s4562a, BUS_6800, TWO_ROWS);
	COMMANDS(0x08);
	EXPECT_BROKEN("undefined-register");
}

RIG_CASE(each_register_must_be_set)
{
	static const u8 needed[] = { 0x10, 0x40, 0x50, 0x80, 0x91, 0xa0, 0xe8, 0xf0 };

	function = SET_2X12;
	for (unsigned int left_out = 0; left_out <= sizeof(needed); left_out++) {
		bus_board(&s4562a, BUS_6800, TWO_ROWS);
		COMMANDS(function, 0x08, 0x06, function | EXPAND, 0x00);
		for (unsigned int i = 0; i < sizeof(needed); i++)
			if (i != left_out)
				bus_command(needed[i]);
		switch_on();
		COMMANDS(0x0d);
		EXPECT_BROKEN(left_out < sizeof(needed) ? "undefined-register" : "");
	}
}

RIG_CASE(the_address_must_be_known)
{
	start(TWO_ROWS, SET_2X12);
	put(0x0e, "ab");
	EXPECT_CLEAN();
	DATA('c');
	EXPECT_BROKEN("undefined-register");
	COMMANDS(0x90, 0x10);
	DATA('c');
	EXPECT_BROKEN("undefined-register");
	clear();
	COMMANDS(0x03);
	EXPECT_BROKEN("undefined-register");

	start(GLASS(2, 24), SET_2X24);
	put(0x0e, "abc");
}

RIG_CASE(random_ram_must_stay_hidden)
{
	set_up(BUS_6800, TWO_ROWS, SET_2X12);
	EXPANDED(0x14);
	COMMANDS(0x0c);
	EXPECT_BROKEN("random-ram");
	clear_icons(0xc0);
	put(0x00, "twelve cells");
	put(0x10, "twelve cells");
	EXPANDED(0x10);
	EXPECT_CLEAN();

	COMMANDS(0x18);
	EXPECT_BROKEN("random-ram");
	COMMANDS(0x1c);
	EXPANDED(0x81, 0xa0, 0x91);
	EXPECT_BROKEN("random-ram");
	EXPANDED(0x80);
	put(0, "\x01");
	EXPECT_BROKEN("random-ram");
	put(0, " ");
	EXPANDED(0xc0);
	DATA(0x01);
	EXPECT_BROKEN("random-ram");
}

RIG_CASE(power_cuts_lose_everything)
{
	start(FOUR_ROWS, SET_4X12);
	for (int i = 0; i < 24; i++) {
		bus_power_cycle();
		EXPECT(strcmp(rig_state_text("codes0"), "202020202020202020202020"));
		load_registers();
		switch_on();
		EXPECT_TEXT(glass_rows(), BLANK BLANK BLANK BLANK);
		EXPECT_CLEAN();
	}
}

RIG_CASE(bias_and_contrast_must_suit_the_board)
{
	start(TWO_ROWS "sii,max-contrast = <9>;", SET_2X12);
	EXPANDED(0xe9, 0x43);
	EXPECT_EQ(rig_state("showing"), 0);
	EXPECT_CLEAN();
	EXPANDED(0xea);
	EXPECT_BROKEN("contrast-limit");

	start(TWO_ROWS "sii,bias = <0>;", SET_2X12);
	EXPECT_BROKEN("supply-clash");
	EXPANDED(0x43);
	EXPECT_EQ(rig_state("showing"), 1);
}

RIG_CASE(bus_times)
{
	expect_seiko_serial_limits(&s4562a, FOUR_ROWS);
	expect_seiko_power_up(&s4562a, FOUR_ROWS);
	bus_board(&s4562a, BUS_6800, FOUR_ROWS);
	expect_seiko_parallel_limits(200);
	LIMITS({ T_RW_SETUP, 40, "address-setup" }, { T_RW_HOLD, 40, "address-hold" });
}

RIG_CASE(serial_bytes_must_be_whole)
{
	bus_board(&s4562a, BUS_MODE_3, FOUR_ROWS);
	rig_set(GPIO_SELECT, 0);
	bus_clocks(SET_4X12, 9);
	rig_set(GPIO_SELECT, 1);
	EXPECT_BROKEN("bit-count");
	EXPECT_EQ(rig_chip()->bytes, 1);
}

RIG_CASE(joins_a_recording)
{
	bus_board(&s4562a, BUS_MODE_3, TWO_ROWS);
	rig_chip()->type->join(rig_chip());
	put(0x11, "late");
	COMMANDS(0x18);
	EXPECT_TEXT(glass_rows(), BLANK "late        |");
}

RIG_CASE(survives_anything)
{
	for (enum bus_style style = BUS_MODE_0; style <= BUS_6800; style += BUS_6800) {
		set_up(style, GLASS(2, 20) "sii,six-dot-font; sii,row-addresses = <0x30 0x10>;"
			      "lab,oscillator-hz = <9000000>;", SET_2X24 | 2);
		rig_wiggle(10000);
		rig_damage_facts(30, bus_babble);
	}
}

RIG_CASE(other_rom_and_glyphs)
{
	start(TWO_ROWS "lab,rom = <0x5c 0xa5 1 0x41>; lab,glyphs-mirrored;", SET_2X12);
	COMMANDS(0x40);
	DATA(0x18, 0, 0, 0, 0, 0, 0, 0x01, 0, 0, 0, 0, 0, 0, 0, 0);
	COMMANDS(0x80);
	DATA(0, 1, '\\');
	EXPECT_TEXT(glass_rows(), "₀A¥         |" BLANK);
	EXPECT_TEXT(rig_state_text("glyph0"), "0300000000000010");
	EXPECT_IN(rig_picture(), "dots 0 20 00011-");

	start(TWO_ROWS "lab,glyphs-upside-down;", SET_2X12);
	COMMANDS(0x40);
	DATA(0x18, 0, 0, 0, 0, 0, 0, 0x01);
	EXPECT_TEXT(rig_state_text("glyph0"), "0100000000000018");
	EXPECT_IN(bus_refusal(&s4562a, TWO_ROWS "lab,rom = <256 65>;"), "lab,rom");
}

RIG_CASE(other_ram_maps)
{
	start(GLASS(1, 24) "lab,split-rows;", SET_2X24);
	put(0x00, "0123456789abcdefghijklmn");
	EXPECT_TEXT(glass_rows(), "0123456789abghijklmn    |");

	start(TWO_ROWS "lab,home-shift = <2>;", SET_2X12);
	put(0x00, "abcd");
	COMMANDS(0x02);
	EXPECT_TEXT(glass_rows(), "cd          |" BLANK);

	start(TWO_ROWS "lab,six-icons;", SET_2X12);
	EXPANDED(0xc1);
	DATA(0x21);
	EXPECT_TEXT(rig_state_text("lit_icons"), "6,11");
}

RIG_CASE(other_scrolling)
{
	start(TWO_ROWS "lab,scroll-relative;", SET_2X12);
	EXPANDED(0x80, 0xa0, 0x91, 0x83, 0xa1, 0x84, 0xa1);
	EXPECT_EQ(rig_state("scroll0"), 17);

	start(TWO_ROWS "lab,scroll-latched;", SET_2X12);
	EXPANDED(0x80, 0xa0, 0x91, 0x84, 0x83, 0xa1, 0x92, 0x81, 0xa0);
	EXPECT_EQ(rig_state("scroll0"), 8);
	EXPECT_EQ(rig_state("scroll1"), 1);

	start(TWO_ROWS "lab,scroll-no-wrap; lab,scroll-lines = <3 1>;", SET_2X12);
	put(0x00, "0123456789abcdef");
	EXPANDED(0x80, 0xae, 0x94);
	EXPECT_TEXT(glass_rows(), "ef          |" BLANK);
	EXPECT_IN(bus_refusal(&s4562a, TWO_ROWS "lab,scroll-lines = <5>;"), "lab,scroll-lines");
}

RIG_CASE(other_contrast_and_blinking)
{
	start(TWO_ROWS "lab,contrast-reversed; lab,blink-ms = <600>; sii,max-contrast = <9>;",
	      SET_2X12);
	EXPECT_EQ(rig_state("darkness"), 7);
	EXPECT_EQ(rig_state("blink_ms"), 600);
	EXPECT_CLEAN();
	EXPANDED(0xe5);
	EXPECT_BROKEN("contrast-limit");
}

RIG_CASE(power_save_may_lose_ram)
{
	start(TWO_ROWS "lab,power-save-forgets;", SET_2X12);
	EXPECT_EQ(rig_state("lowest_power"), 0);
	EXPANDED(0x01);
	EXPECT_EQ(rig_state("lowest_power"), 1);
	EXPANDED(0x00);
	COMMANDS(0x0c);
	EXPECT_BROKEN("random-ram undefined-register");
}

RIG_CASE(each_bias_has_a_least_voltage)
{
	start(TWO_ROWS "lab,divider-ohms = <100000 180000>;", SET_2X12);
	EXPECT_EQ(rig_state("v5_mv"), 4480 + 240);
	EXPECT_BROKEN("supply-limit");
	EXPANDED(0x41);
	EXPECT_CLEAN();
	EXPANDED(0xe0);
	EXPECT_BROKEN("supply-limit");
	EXPANDED(0x42);
}

RIG_CASE(a_slow_chip_damages_data)
{
	set_up(BUS_MODE_0, TWO_ROWS "lab,max-clock-hz = <500000>;", SET_2X12);
	switch_on();
	EXPECT_CLEAN();

	set_up(BUS_MODE_0, GLASS(1, 24) "lab,max-clock-hz = <499000>;", SET_2X24);
	switch_on();
	put(0x00, "000000000000000000000000");
	EXPECT_IN(glass_rows(), "0");
	EXPECT_IN(glass_rows(), "1");
	rig_forgive();
	COMMANDS(0x08);
	EXPECT_BROKEN("cycle-time");
}
