// SPDX-License-Identifier: GPL-2.0
/* The S-4544A model, and through it the buses that it shares with the others. */

#include "seiko-limits.h"

const struct rig_rules rig_rules = { 0, MODEL_MAX_RULES };

static const struct bus_chip s4544a = {
	.compatible = "sii,s4544a",
	.pause = 10 * US,
	.harmless = 0xa6,
};

static void load_registers(void)
{
	COMMANDS(0xae, 0xa4, 0x25, 0x28, 0x88, 0xc0, 0xe4, 0xee, 0xa9, 0xa6, 0xa0, 0x40);
}

static void put(u8 page, u8 column, u8 byte)
{
	COMMANDS(0xb0 | page, 0x10 | column >> 4, column & 0x0f);
	bus_data(byte);
}

static void clear(u32 pages)
{
	for (unsigned int page = 0; page < 9; page++) {
		if (!(pages & BIT(page)))
			continue;
		put(page, 0, 0);
		for (unsigned int column = 1; column < 128; column++)
			bus_data(0);
	}
}

static void set_up(enum bus_style style, const char *properties)
{
	bus_board(&s4544a, style, properties);
	load_registers();
}

static void start(enum bus_style style, const char *properties)
{
	set_up(style, properties);
	clear(0x1ff);
	COMMANDS(0xaf);
}

static const char *rows(void)
{
	return strchr(rig_glass() + strlen("P1\n"), '\n') + 1;
}

/* As "x,y x,y", from the top row down. */
static const char *lit_dots(void)
{
	static char buf[1024];
	struct model_text out = { buf, 0, sizeof(buf) };
	unsigned int x = 0, y = 0;

	for (const char *dot = rows(); *dot; dot++) {
		if (*dot == '1')
			model_print(&out, " %u,%u", x, y);
		y += *dot == '\n';
		x = *dot == '\n' ? 0 : x + 1;
	}
	return out.len ? buf + 1 : "";
}

static unsigned int count_lit(void)
{
	unsigned int count = 0;

	for (const char *dot = rows(); *dot; dot++)
		count += *dot == '1';
	return count;
}

RIG_CASE(every_bus_carries_a_picture)
{
	for (enum bus_style style = BUS_MODE_0; style <= BUS_6800; style++) {
		start(style, "");
		put(0, 0, 0x01);
		put(1, 77, 0x06);
		put(3, 127, 0x80);
		put(8, 5, 0x01);
		put(8, 6, 0xfe);
		EXPECT_TEXT(lit_dots(), "0,0 77,9 77,10 127,31 5,32");
	}
}

RIG_CASE(glass_is_a_plain_pbm)
{
	start(BUS_MODE_0, "sii,width = <3>; sii,height = <16>;");
	put(0, 1, 0x02);
	EXPECT_TEXT(rig_glass(), "P1\n3 16\n000\n010\n000\n000\n000\n000\n000\n000\n"
				 "000\n000\n000\n000\n000\n000\n000\n000\n");
	EXPECT_IN(rig_picture(), "picture 30 160 S-4544A\ndots 0 0 000\ndots 0 10 010\n");
}

RIG_CASE(column_stops_at_the_last)
{
	start(BUS_MODE_0, "");
	put(0, 126, 0x01);
	DATA(0x02, 0x04);
	EXPECT_TEXT(lit_dots(), "126,0 127,2");
	EXPECT_EQ(rig_state("page"), 0);
}

RIG_CASE(start_line_wraps_and_leaves_the_icons)
{
	start(BUS_MODE_0, "");
	put(7, 1, 0x80);
	put(0, 2, 0x01);
	put(8, 3, 0x01);
	COMMANDS(0x40 + 60);
	EXPECT_TEXT(lit_dots(), "1,3 2,4 3,32");
}

RIG_CASE(display_modes)
{
	start(BUS_MODE_0, "");
	put(0, 1, 0x01);
	put(8, 2, 0x01);
	COMMANDS(0xa1);
	EXPECT_TEXT(lit_dots(), "126,0 125,32");
	COMMANDS(0xa0, 0xa7);
	EXPECT_EQ(count_lit(), 128 * 32 - 1 + 1);
	COMMANDS(0xc4);
	EXPECT_TEXT(lit_dots(), "2,32");
	COMMANDS(0xc0, 0xa5);
	EXPECT_EQ(count_lit(), 128 * 33);
	EXPECT_EQ(rig_state("all_lit_flashes"), 1);
}

RIG_CASE(power_save_keeps_the_picture)
{
	u64 blankings;

	start(BUS_MODE_0, "");
	blankings = rig_state("blankings");
	put(0, 1, 0x01);
	COMMANDS(0xae);
	EXPECT_TEXT(lit_dots(), "");
	EXPECT_EQ(rig_state("power_save"), 0);
	COMMANDS(0xa5);
	EXPECT_TEXT(lit_dots(), "");
	EXPECT_EQ(rig_state("power_save"), 1);
	COMMANDS(0xa4, 0xaf);
	EXPECT_TEXT(lit_dots(), "1,0");
	EXPECT_EQ(rig_state("blankings"), blankings + 1);
	EXPECT_EQ(rig_state("all_lit_flashes"), 0);
}

RIG_CASE(commands_are_kept_and_logged)
{
	start(BUS_MODE_0, "");
	rig_log();
	COMMANDS(0x2a, 0x8c, 0xc2, 0xe7, 0xb2, 0x13, 0x05);
	DATA(0x5a);
	EXPECT_TEXT(rig_log(), "2a bias select: bias 4\n"
			       "8c LCD voltage fine adjustment: contrast 12\n"
			       "c2 icon only display: icons_only 0, booster_divider 8\n"
			       "e7 temperature coefficient select: temperature_coefficient 1\n"
			       "b2 page address set: page 2\n"
			       "13 column address set: column 63\n"
			       "05 column address set: column 53\n"
			       "5a data: page 2, column 53\n");
	EXPECT_EQ(rig_state("bias"), 4);
	EXPECT_EQ(rig_state("column"), 54);
	EXPECT_EQ(rig_chip()->bytes, rig_state("commands") + rig_state("data_bytes"));
}

/* Lights lines 1 and 18 in column 2, and the icon in column 3. */
RIG_CASE(panel_shapes)
{
	static const struct {
		const char *properties;
		u8 duty;
		const char *dots;
	} panels[] = {
		{ "", 0xa9, "2,1 2,18 3,32" },
		{ "", 0xa8, "2,1 2,17 3,32" },
		{ "", 0xab, "2,9 2,16 3,32" },
		{ "sii,alternate-commons;", 0xab, "2,1 2,18 3,32" },
		{ "sii,alternate-commons;", 0xa9, "2,2 2,5 3,32" },
		{ "sii,height = <32>;", 0xa9, "2,1 2,18" },
		{ "sii,height = <17>;", 0xaa, "2,1 3,16" },
		{ "sii,icon-row-top;", 0xa9, "3,0 2,2 2,19" },
		{ "sii,mirror-columns;", 0xa9, "125,1 125,18 124,32" },
		{ "rotation = <180>;", 0xa9, "124,0 125,14 125,31" },
		{ "sii,d7-on-top;", 0xa9, "2,6 2,21 3,32" },
		{ "sii,width = <9>; sii,column-offset = <2>;", 0xa9, "0,1 0,18 1,32" },
		{ "sii,width = <9>; sii,column-offset = <2>; sii,mirror-columns;", 0xa9,
		  "8,1 8,18 7,32" },
#define HALVES "sii,width = <256>; sii,height = <17>;"
		{ HALVES, 0xa9, "2,1 130,2 3,16 131,16" },
		{ HALVES "sii,swap-halves;", 0xa9, "130,1 2,2 3,16 131,16" },
		{ HALVES "sii,mirror-columns;", 0xa9, "125,1 253,2 124,16 252,16" },
		{ HALVES "sii,mirror-second-half;", 0xa9, "2,1 253,2 3,16 252,16" },
		{ HALVES "sii,mirror-second-half; sii,swap-halves; sii,mirror-columns;", 0xa9,
		  "253,1 2,2 3,16 252,16" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(panels); i++) {
		start(BUS_8080, panels[i].properties);
		COMMANDS(panels[i].duty);
		put(0, 2, 0x02);
		put(2, 2, 0x04);
		put(8, 3, 0x01);
		EXPECT_TEXT(lit_dots(), panels[i].dots);
	}
}

RIG_CASE(impossible_glass_is_refused)
{
	EXPECT_IN(bus_refusal(&s4544a, "sii,height = <20>;"), "sii,height");
	EXPECT_IN(bus_refusal(&s4544a, "sii,width = <256>;"), "sii,width");
	EXPECT_IN(bus_refusal(&s4544a, "sii,width = <0>;"), "sii,width");
	EXPECT_IN(bus_refusal(&s4544a, "sii,column-offset = <1>;"), "sii,column-offset");
	EXPECT_IN(bus_refusal(&s4544a, "sii,height = <17>; sii,alternate-commons;"), "alternate");
	EXPECT_IN(bus_refusal(&s4544a, "/delete-property/ dc-gpios;"), "dc-gpios");
}

RIG_CASE(status_bits)
{
	for (enum bus_style style = BUS_8080; style <= BUS_6800; style++) {
		start(style, "");
		EXPECT_EQ(bus_read(false), 0x40);
		COMMANDS(0xa1, 0xa7);
		EXPECT_EQ(bus_read(false), 0x02);
		COMMANDS(0xc4, 0xae);
		EXPECT_EQ(bus_read(false), 0x26);
		COMMANDS(0xa5);
		EXPECT_EQ(bus_read(false), 0x2f);
		COMMANDS(0xe2);
		EXPECT_EQ(bus_read(false), 0xbf);
	}
}

RIG_CASE(reads_need_a_dummy)
{
	start(BUS_6800, "");
	put(4, 0x20, 0x11);
	DATA(0x22, 0x33);
	COMMANDS(0x12, 0x00);
	EXPECT_EQ(bus_read(true), 0x33);
	EXPECT_EQ(bus_read(true), 0x11);
	EXPECT_EQ(bus_read(true), 0x22);
}

RIG_CASE(read_modify_write)
{
	start(BUS_8080, "");
	put(0, 4, 0x01);
	DATA(0x02);
	COMMANDS(0x10, 0x04, 0xe0);
	for (int i = 0; i < 2; i++) {
		bus_read(true);
		bus_data(bus_read(true) | 0x80);
	}
	EXPECT_CLEAN();
	COMMANDS(0x00);
	EXPECT_BROKEN("ignored-command");
	EXPECT_EQ(rig_state("column"), 6);
	COMMANDS(0xee);
	EXPECT_EQ(rig_state("column"), 4);
	DATA(0x81);
	EXPECT_TEXT(lit_dots(), "4,0 5,1 4,7 5,7");
}

RIG_CASE(reset_is_partial_and_busy)
{
	start(BUS_8080, "");
	COMMANDS(0x45, 0xb3, 0x17, 0xa7, 0xe0, 0xe2);
	bus_command_at(bus_last_byte_at() + 1 * MS - 1, 0xa6);
	EXPECT_BROKEN("busy");
	EXPECT_EQ(rig_state("inverse"), 1);
	EXPECT_EQ(rig_state("start_line") + rig_state("page") + rig_state("column"), 0);
	EXPECT_EQ(rig_state("read_modify_write"), 0);
	COMMANDS(0xe2);
	bus_command_at(bus_last_byte_at() + 1 * MS, 0xa6);
	EXPECT_EQ(rig_state("inverse"), 0);
}

static void wait_for_reset(void)
{
	rig_wait(1 * MS);
}

RIG_CASE(undefined_opcodes)
{
	start(BUS_8080, "");
	EXPECT_TEXT(bus_undefined_opcodes(wait_for_reset),
		    "18-23 26-27 2b-3f 90-9f a2-a3 ac-ad b9-bf c8-df e1 e3 e8-ed ef-ff");
	COMMANDS(0x2f);
	EXPECT_BROKEN("undefined-opcode");
}

RIG_CASE(each_register_must_be_set)
{
	static const u8 needed[] = { 0xa4, 0xc0, 0xe4, 0xa9, 0xa6, 0xa0, 0x40 };

	for (unsigned int left_out = 0; left_out < sizeof(needed); left_out++) {
		bus_board(&s4544a, BUS_8080, "");
		COMMANDS(0xae, 0x25, 0xee);
		for (unsigned int i = 0; i < sizeof(needed); i++)
			if (i != left_out)
				bus_command(needed[i]);
		clear(0x1ff);
		EXPECT_CLEAN();
		COMMANDS(0xaf);
		EXPECT_BROKEN("undefined-register");
	}
}

RIG_CASE(the_address_must_be_set)
{
	bus_board(&s4544a, BUS_8080, "");
	COMMANDS(0x10);
	EXPECT_BROKEN("undefined-register");
	COMMANDS(0xee, 0x10, 0x00);
	DATA(0);
	EXPECT_BROKEN("undefined-register");
	COMMANDS(0xb0, 0xee, 0x00);
	DATA(0);
	EXPECT_BROKEN("undefined-register");
	COMMANDS(0xee, 0x10);
	bus_read(true);
	EXPECT_BROKEN("undefined-register");
}

RIG_CASE(random_ram_must_stay_hidden)
{
	set_up(BUS_8080, "");
	clear(0x00f);
	COMMANDS(0xaf);
	EXPECT_BROKEN("random-ram");
	COMMANDS(0xae);
	clear(0x100);
	COMMANDS(0xaf);
	EXPECT_EQ(rig_state("unwritten_bytes"), 4 * 128);
	COMMANDS(0xc4, 0x48, 0xa5, 0xc0, 0x40, 0xa4);
	EXPECT_CLEAN();
	COMMANDS(0x48);
	EXPECT_BROKEN("random-ram");
	EXPECT(count_lit() > 400 && count_lit() < 624);
}

RIG_CASE(only_wired_dots_can_show_random_ram)
{
	set_up(BUS_8080, "sii,width = <1>; sii,column-offset = <3>; sii,height = <16>;");
	put(0, 3, 0);
	put(1, 3, 0);
	COMMANDS(0xaf);
	EXPECT_CLEAN();
	COMMANDS(0xa1);
	EXPECT_BROKEN("random-ram");
}

RIG_CASE(power_on_order)
{
	start(BUS_8080, "");
	put(0, 0, 1);
	COMMANDS(0xae, 0x24, 0x29);
	EXPECT_BROKEN("power-on-order");
	EXPECT_EQ(rig_state("bias"), 7);
	COMMANDS(0xaf);
	EXPECT_BROKEN("power-on-order");
	EXPECT_TEXT(lit_dots(), "");
}

static void cut_power_after(u8 first, u8 second)
{
	start(BUS_8080, "");
	put(0, 0, 1);
	COMMANDS(first, second);
	circuit_power(rig_chip(), false);
	EXPECT_TEXT(lit_dots(), "");
}

RIG_CASE(power_off_order)
{
	cut_power_after(0xae, 0x24);
	cut_power_after(0xae, 0xa5);
	EXPECT_CLEAN();
	cut_power_after(0x24, 0xae);
	EXPECT_BROKEN("power-off-order");
	cut_power_after(0xae, 0xae);
	EXPECT_BROKEN("power-off-order");
	cut_power_after(0xaf, 0xaf);
	EXPECT_BROKEN("power-off-order");
}

/* Whatever the registers happen to hold, the datasheet's sequence breaks no rule. */
RIG_CASE(power_cuts_lose_everything)
{
	unsigned int showing = 0;

	start(BUS_8080, "");
	for (int i = 0; i < 24; i++) {
		bus_power_cycle();
		showing += rig_state("showing");
		EXPECT_EQ(rig_state("unwritten_bytes"), 9 * 128);
		EXPECT_EQ(rig_state("duty"), 33);
		load_registers();
		clear(0x10f);
		COMMANDS(0xaf);
		EXPECT_TEXT(lit_dots(), "");
		EXPECT_CLEAN();
	}
	EXPECT(showing > 0 && showing < 24);
}

RIG_CASE(external_voltage)
{
	bus_board(&s4544a, BUS_8080, "sii,external-lcd-voltage;");
	COMMANDS(0xae, 0xa4, 0x24, 0x28, 0xc0, 0xee, 0xa9, 0xa6, 0xa0, 0x40);
	clear(0x1ff);
	put(0, 0, 1);
	COMMANDS(0xaf, 0x24);
	EXPECT_TEXT(lit_dots(), "0,0");
	EXPECT_CLEAN();
	COMMANDS(0x25);
	EXPECT_BROKEN("supply-clash");
}

RIG_CASE(contrast_limit)
{
	bus_board(&s4544a, BUS_8080, "sii,max-contrast = <9>;");
	COMMANDS(0x89);
	EXPECT_CLEAN();
	COMMANDS(0x8a);
	EXPECT_BROKEN("contrast-limit");
}

RIG_CASE(frame_rate_follows_the_oscillator)
{
	bus_board(&s4544a, BUS_8080, "");
	EXPECT_EQ(rig_state("frame_hz"), 68);
	COMMANDS(0xa8);
	EXPECT_EQ(rig_state("frame_hz"), 66);
	EXPECT(rig_knob("oscillator_hz", 11000));
	EXPECT_EQ(rig_state("frame_hz"), 40);
}

RIG_CASE(joins_a_recording)
{
	bus_board(&s4544a, BUS_MODE_0, "");
	rig_set(GPIO_SELECT, 0);
	rig_chip()->type->join(rig_chip());
	bus_clocks(0x7, 3);
	rig_set(GPIO_SELECT, 1);
	put(2, 9, 1);
	COMMANDS(0x48);
	EXPECT_TEXT(lit_dots(), "9,8");
}

RIG_CASE(serial_times)
{
	expect_seiko_serial_limits(&s4544a, "");
}

RIG_CASE(parallel_times)
{
	for (enum bus_style style = BUS_8080; style <= BUS_6800; style++) {
		bus_board(&s4544a, style, "");
		expect_seiko_parallel_limits(style == BUS_8080 ? 200 : 160);
		LIMITS({ T_SELECT_SETUP, 40, "select-setup" },
		       { T_SELECT_HOLD, 40, "select-hold" });
	}
	LIMITS({ T_RW_SETUP, 40, "address-setup" }, { T_RW_HOLD, 40, "address-hold" });
}

RIG_CASE(power_up_wait)
{
	expect_seiko_power_up(&s4544a, "");
}

RIG_CASE(serial_framing)
{
	set_up(BUS_MODE_0, "");
	rig_set(GPIO_DC, 0);
	bus_clocks(0xa7, 8);
	EXPECT_EQ(rig_state("inverse"), 0);

	rig_set(GPIO_SELECT, 0);
	bus_clocks(0x83a7, 16);
	EXPECT_EQ(rig_state("inverse"), 1);
	EXPECT_EQ(rig_state("contrast"), 3);
	bus_clocks(0, 7);
	EXPECT_CLEAN();
	rig_set(GPIO_DC, 1);
	EXPECT_BROKEN("address-hold");
	rig_set(GPIO_SELECT, 1);
	EXPECT_BROKEN("bit-count");
	COMMANDS(0x85);
	EXPECT_EQ(rig_state("contrast"), 5);
}

RIG_CASE(serial_status)
{
	unsigned int first_bits = 0;

	set_up(BUS_MODE_3, "");
	EXPECT_EQ(bus_command(0xa6), 0x00);

	set_up(BUS_MODE_3, "sii,sdo-connected;");
	EXPECT_EQ(bus_command(0xa5), 0x60);
	EXPECT_EQ(bus_command(0xe2), 0x69);
	EXPECT(!rig_get(GPIO_MISO));
	EXPECT_EQ(bus_command(0xa6), 0xff);
	EXPECT_BROKEN("busy");

	set_up(BUS_MODE_0, "sii,sdo-connected;");
	for (int i = 0; i < 32; i++) {
		u8 status = bus_command(0xa6);

		EXPECT_EQ(status & 0xfe, 0x60);
		first_bits += status & 1;
	}
	EXPECT(first_bits > 0 && first_bits < 32);
}

static void select_for_status(enum bus_style style)
{
	set_up(style, "");
	bus_read(false);
	rig_set(GPIO_DC, 0);
	rig_set(GPIO_SELECT, 0);
	rig_wait(1 * US);
}

RIG_CASE(read_data_comes_late_and_lingers)
{
	select_for_status(BUS_8080);
	rig_set(GPIO_RD, 0);
	rig_wait(179);
	EXPECT_EQ(bus_data_pins(), 0);
	rig_wait(1);
	EXPECT_EQ(bus_data_pins(), 0x60);
	rig_wait(20);
	rig_set(GPIO_RD, 1);
	rig_wait(119);
	rig_set(GPIO_D0, 1);
	EXPECT_BROKEN("contention");
	rig_wait(1);
	EXPECT_EQ(bus_data_pins(), 0x01);
}

RIG_CASE(changes_during_a_strobe)
{
	select_for_status(BUS_8080);
	rig_set(GPIO_RD, 0);
	rig_wait(2 * US);
	rig_set(GPIO_WR, 0);
	rig_wait(2 * US);
	rig_set(GPIO_WR, 1);
	EXPECT_BROKEN("cycle-time");

	select_for_status(BUS_6800);
	rig_set(GPIO_RD, 1);
	rig_wait(1 * US);
	rig_set(GPIO_WR, 1);
	EXPECT_BROKEN("address-hold");
	rig_set(GPIO_SELECT, 1);
	EXPECT_BROKEN("select-hold");
	rig_wait(1 * US);
	rig_set(GPIO_SELECT, 0);
	EXPECT_BROKEN("select-setup");
}

RIG_CASE(lines_may_be_parked_before_power_goes)
{
	for (int power_goes = 0; power_goes < 2; power_goes++) {
		set_up(BUS_8080, "");
		COMMANDS(0x24);
		for (unsigned int bit = 0; bit < 8; bit++)
			rig_release(GPIO_D0 + bit);
		rig_set(GPIO_DC, 0);
		rig_set(GPIO_RD, 0);
		rig_set(GPIO_WR, 0);
		rig_set(GPIO_SELECT, 0);
		rig_wait(2 * US);
		circuit_power(rig_chip(), !power_goes);
		circuit_power(rig_chip(), true);
		rig_set(GPIO_WR, 1);
		EXPECT_BROKEN(power_goes ? "" : "select-setup cycle-time");
	}
}

RIG_CASE(unselected_strobes_are_ignored)
{
	set_up(BUS_8080, "");
	rig_set(GPIO_WR, 0);
	rig_set(GPIO_WR, 1);
	EXPECT_EQ(rig_chip()->bytes, 12);
}

RIG_CASE(a_strobe_from_power_on_is_ignored)
{
	bus_bare_board(&s4544a, BUS_8080, "");
	rig_wait(1 * MS);
	bus_idle();
	EXPECT_EQ(rig_chip()->bytes, 0);
	COMMANDS(0x83);
	EXPECT_EQ(rig_state("contrast"), 3);
}

RIG_CASE(survives_anything)
{
	for (enum bus_style style = BUS_MODE_0; style <= BUS_6800; style++) {
		start(style, "sii,sdo-connected; sii,width = <100>; sii,height = <33>;"
			     "sii,column-offset = <28>; rotation = <180>;");
		rig_wiggle(10000);
		rig_damage_facts(15, bus_babble);
	}
}

RIG_CASE(other_line_counters)
{
	static const char *const boards[][2] = {
		{ "lab,wrap-lines = <32>;", "2,4 3,32" },
		{ "lab,wrap-lines = <65>;", "1,3 3,4 2,5 3,32" },
		{ "lab,icon-row-scrolls;", "1,3 2,4 4,32" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(boards); i++) {
		start(BUS_8080, boards[i][0]);
		put(7, 1, 0x80);
		put(0, 2, 0x01);
		put(8, 3, 0x01);
		put(7, 4, 0x08);
		COMMANDS(0x40 + 60);
		EXPECT_TEXT(lit_dots(), boards[i][1]);
	}
	EXPECT_IN(bus_refusal(&s4544a, "lab,wrap-lines = <66>;"), "lab,wrap-lines");
}

RIG_CASE(status_msb_first)
{
	set_up(BUS_MODE_3, "sii,sdo-connected; lab,status-msb-first;");
	EXPECT_EQ(bus_command(0xa6), 0x06);
}

RIG_CASE(slow_booster)
{
	start(BUS_8080, "lab,booster-ms = <100>;");
	put(0, 1, 0x01);
	EXPECT_TEXT(lit_dots(), "");
	rig_wait(100 * MS);
	EXPECT_TEXT(lit_dots(), "1,0");

	COMMANDS(0xae, 0xa5);
	EXPECT_EQ(rig_state("lowest_power"), 1);
	COMMANDS(0xa4, 0xaf);
	EXPECT_EQ(rig_state("lowest_power") + rig_state("booster_ready"), 0);
	rig_wait(100 * MS);
	EXPECT_EQ(rig_state("booster_ready"), 1);
}

RIG_CASE(column_latch)
{
	for (int latch = 0; latch < 2; latch++) {
		start(BUS_8080, latch ? "lab,column-latch;" : "");
		put(0, 15, 0x00);
		COMMANDS(0x03);
		DATA(0x01);
		EXPECT_TEXT(lit_dots(), latch ? "3,0" : "19,0");
		EXPECT_BROKEN("column-half");
	}
}

RIG_CASE(a_column_needs_both_halves)
{
	start(BUS_8080, "");
	COMMANDS(0x03, 0xb1, 0x12);
	DATA(0x01, 0x01);
	COMMANDS(0xb2);
	DATA(0x01);
	EXPECT_CLEAN();
	COMMANDS(0x11);
	DATA(0x01);
	EXPECT_BROKEN("column-half");
}

RIG_CASE(straps_choose_the_stages)
{
	static const char *const boards[][2] = {
		{ "lab,fnc = <0 0>;", "booster,regulator,follower" },
		{ "lab,fnc = <1 0>;", "regulator,follower" },
		{ "lab,fnc = <1 1>;", "follower" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(boards); i++) {
		start(BUS_8080, boards[i][0]);
		EXPECT_TEXT(rig_state_text("running"), boards[i][1]);
		EXPECT_EQ(rig_state("showing"), 1);
		COMMANDS(0xae, 0x24);
		EXPECT_TEXT(rig_state_text("running"), "none");
	}
	EXPECT_IN(bus_refusal(&s4544a, "lab,fnc = <2 0>;"), "lab,fnc");
	EXPECT_IN(bus_refusal(&s4544a, "lab,board-supplies = \"v6\";"), "lab,board-supplies");
}

RIG_CASE(straps_must_suit_the_board)
{
	/* No command has been sent, so the overlay's parameter cannot help. */
	bus_board(&s4544a, BUS_8080,
		  "sii,external-lcd-voltage; lab,fnc = <0 0>; lab,board-supplies = \"bias\";");
	EXPECT_BROKEN("supply-clash");
	bus_board(&s4544a, BUS_8080, "lab,fnc = <1 0>; lab,board-supplies = \"v5\";");
	EXPECT_BROKEN("supply-clash");
	COMMANDS(0x25);
	EXPECT_BROKEN("supply-clash");

	start(BUS_8080, "lab,fnc = <1 0>; lab,board-supplies = \"nothing\";");
	EXPECT_EQ(rig_state("showing"), 0);
}

RIG_CASE(v5_must_be_in_range)
{
	/* The manual's parts, at both ends of the trimmer. */
	start(BUS_8080, "lab,divider-ohms = <200000 560000>;");
	COMMANDS(0x80);
	EXPECT_EQ(rig_state("v5_mv"), 5700);
	start(BUS_8080, "lab,divider-ohms = <200000 660000>;");
	COMMANDS(0x8f);
	EXPECT_EQ(rig_state("v5_mv"), 8100);
	EXPECT_CLEAN();
	COMMANDS(0xe5);
	EXPECT_BROKEN("supply-limit");

	start(BUS_8080, "lab,divider-ohms = <200000 560000>; lab,booster = <2>;");
	EXPECT_BROKEN("supply-limit");

	start(BUS_8080, "lab,divider-ohms = <100000 200000>;");
	EXPECT_BROKEN("supply-limit");
	COMMANDS(0x29);
	EXPECT_CLEAN();

	start(BUS_8080, "lab,booster = <3>; vdd-supply = <&v>;"
			"v: vdd { regulator-max-microvolt = <3700000>; };");
	EXPECT_BROKEN("supply-limit");
	EXPECT_IN(bus_refusal(&s4544a, "lab,booster = <4>;"), "lab,booster");
	EXPECT_IN(bus_refusal(&s4544a, "lab,divider-ohms = <100000>;"), "lab,divider-ohms");
}
