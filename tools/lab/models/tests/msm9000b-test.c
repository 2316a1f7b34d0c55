// SPDX-License-Identifier: GPL-2.0
/* The MSM9000B model, with its latched serial bus and the font of its ROM. */

#include "bytebus.h"
#include "textchip.h"

const struct rig_rules rig_rules = { 0, MODEL_MAX_RULES };

#define RESET_LINE	"reset-gpios = <&gpio 23 1>;"
#define TWO_ROWS	RESET_LINE "display-height-chars = <2>;"
#define ONE_ROW		RESET_LINE "display-height-chars = <1>;"
#define SO_LINE		"busy-gpios = <&gpio 9 0>;"
#define BLANK		"            |"
#define STARTUP		(50 * MS)
#define BUSY_NS		305175

static const struct bus_chip msm9000b = {
	.compatible = "oki,msm9000b",
	.command_level = true,
	.msb_first = true,
	.latched = true,
	.pause = 400 * US,
	.harmless = 0x8e,
};

static void pulse_reset(u64 ns)
{
	rig_set(GPIO_RESET, 0);
	rig_wait(ns);
	rig_set(GPIO_RESET, 1);
}

static void set_up_chip(const struct bus_chip *chip, enum bus_style style, const char *properties)
{
	bus_board(chip, style, properties);
	pulse_reset(STARTUP);
}

static void set_up(enum bus_style style, const char *properties)
{
	set_up_chip(&msm9000b, style, properties);
}

static void increment(unsigned int times)
{
	while (times--)
		bus_command(0x8a);
}

static void clear(void)
{
	COMMANDS(0xb3, 0xc0);
	increment(48);
	COMMANDS(0xb0, 0x8d, 0xe0);
	for (int i = 0; i < 24; i++)
		bus_data(0);
	COMMANDS(0x8c);
}

static void start(enum bus_style style, const char *properties)
{
	set_up(style, properties);
	clear();
	COMMANDS(0x89);
}

static void put(u8 address, const char *text)
{
	bus_command(0xc0 | address);
	bus_text(text);
}

RIG_CASE(every_bus_carries_text)
{
	for (enum bus_style style = BUS_MODE_0; style <= BUS_8080; style++) {
		start(style, TWO_ROWS);
		put(0x09, "Hello");
		EXPECT_TEXT(glass_rows(), "         Hel|lo          |");
		EXPECT_EQ(rig_chip()->bytes, rig_state("commands") + rig_state("data_bytes"));
	}
}

RIG_CASE(bit_order_is_a_fact)
{
	struct bus_chip reversed = msm9000b;

	reversed.msb_first = false;
	set_up_chip(&reversed, BUS_MODE_3, TWO_ROWS);
	COMMANDS(0x87);
	EXPECT_EQ(rig_state("address"), 0x21);
	set_up_chip(&reversed, BUS_MODE_3, TWO_ROWS "oki,lsb-first;");
	COMMANDS(0x87);
	EXPECT_EQ(rig_state("so_enabled"), 1);
}

RIG_CASE(impossible_boards_are_refused)
{
	EXPECT_IN(bus_refusal(&msm9000b, "display-height-chars = <3>;"), "display-height-chars");
	EXPECT_IN(bus_refusal(&msm9000b, TWO_ROWS "oki,arbitrator-position = \"left\";"),
		  "oki,arbitrator-position");
	EXPECT_IN(bus_refusal(&msm9000b, TWO_ROWS "oki,contrast-offset = <4>;"), "contrast-offset");
	EXPECT_IN(bus_refusal(&msm9000b, TWO_ROWS "/delete-property/ wr-gpios;"), "wr-gpios");
}

RIG_CASE(rom)
{
	start(BUS_8080, TWO_ROWS);
	put(0x00, "\x1f\x7f\x80\x87\x8f\x93\x9b\x9c\xa0\xb1\xdd\xe6");
	put(0x10, "3\xdf\xca\xdf\xcf\xdf\xeb\xf0\xf7\xfb\xfe\xff");
	EXPECT_TEXT(glass_rows(), "�£ÄÜèü§°¥ｱﾝ→|3°ﾊﾟﾏ°日ΓΩσ�█|");
}

RIG_CASE(every_symbol_has_its_own_shape)
{
	static u8 shapes[256][TEXT_CELL_ROWS];
	static const u8 blank[TEXT_CELL_ROWS];
	u16 symbols[256];

	start(BUS_8080, ONE_ROW);
	for (unsigned int code = '!'; code < 256; code++) {
		const char *glass;

		COMMANDS(0xc0);
		bus_data(code);
		glass = glass_rows();
		symbols[code] = text_next_symbol(&glass);
		if (code >= 0xa1 && code <= 0xde)
			EXPECT_EQ(symbols[code], 0xff61 + code - 0xa1);
		text_font_glyph(symbols[code], shapes[code]);
		EXPECT(memcmp(shapes[code], blank, sizeof(blank)));
		for (unsigned int other = '!'; other < code; other++)
			if (!memcmp(shapes[code], shapes[other], sizeof(blank)))
				EXPECT_EQ(symbols[code], symbols[other]);
	}
}

RIG_CASE(pointer_skips_the_gaps)
{
	set_up(BUS_8080, TWO_ROWS);
	for (u8 line = 0; line < 0x40; line += 0x10) {
		COMMANDS(0xc0 + line + 11, 0x9b);
		EXPECT_EQ(rig_state("address"), (line + 0x10) % 0x40);
	}
	COMMANDS(0xc5);
	EXPECT_CLEAN();
	COMMANDS(0xdc);
	EXPECT_BROKEN("out-of-range");
	EXPECT_EQ(rig_state("address"), 0);
}

RIG_CASE(banks_switch_only_one_row)
{
	start(BUS_8080, ONE_ROW);
	put(0x00, "first");
	put(0x10, "second");
	EXPECT_TEXT(glass_rows(), "first       |");
	COMMANDS(0x81);
	EXPECT_TEXT(glass_rows(), "second      |");

	start(BUS_8080, TWO_ROWS);
	put(0x00, "first");
	COMMANDS(0x81);
	EXPECT_TEXT(glass_rows(), "first       |" BLANK);
}

RIG_CASE(character_blink_and_options)
{
	start(BUS_8080, TWO_ROWS);
	put(0x10, "abcd");
	rig_log();
	COMMANDS(0xd0, 0x02, 0x13, 0x02, 0x8f);
	EXPECT_IN(rig_log(), "13 CHB character blink: address 18\n");
	EXPECT_TEXT(rig_state_text("blink1"), "111000000000");
	EXPECT_EQ(rig_state("blink_pattern"), 1);
	COMMANDS(0xd0, 0xb1, 0x8a, 0xb2, 0x8a, 0x01, 0xb0, 0x8a);
	EXPECT_TEXT(rig_state_text("blink1"), "100000000000");
	EXPECT_TEXT(glass_rows(), BLANK " bcd        |");
	EXPECT_CLEAN();
	COMMANDS(0xe0, 0x02);
	EXPECT_BROKEN("ignored-command");
}

RIG_CASE(arbitrators)
{
	start(BUS_8080, TWO_ROWS);
	put(0x00, "text");
	put(0x2b, "\xe1\x18");
	COMMANDS(0x8d);
	put(0x30, "\x0c");
	EXPECT_TEXT(rig_state_text("lit_icons"), "59-61");
	EXPECT_TEXT(rig_state_text("blinking_icons"), "61");
	EXPECT_CLEAN();
	put(0x00, "x");
	EXPECT_BROKEN("ignored-command");
	EXPECT_TEXT(glass_rows(), "text        |" BLANK);

	COMMANDS(0x99);
	EXPECT_TEXT(glass_rows(), BLANK BLANK);
	EXPECT_TEXT(rig_state_text("lit_icons"), "59-61");
	COMMANDS(0x98);
	EXPECT_TEXT(rig_state_text("lit_icons"), "");

	start(BUS_8080, TWO_ROWS "oki,arbitrator-lsb-first;");
	put(0x20, "\x01");
	EXPECT_TEXT(rig_state_text("lit_icons"), "0");
}

RIG_CASE(arbitrator_lines_must_suit_the_glass)
{
	static const struct {
		const char *properties;
		u8 right, wrong;
		const char *first, *second;
	} places[] = {
		{ TWO_ROWS, 0x60, 0x61, "dots 0 0 10000-", "dots 0 20 00001-" },
		{ TWO_ROWS "oki,arbitrator-position = \"bottom\";", 0x61, 0x62,
		  "dots 0 160 10000-", "dots 0 180 00001-" },
		{ ONE_ROW "oki,arbitrator-position = \"split\";", 0x7f, 0x60,
		  "dots 0 100 10000-", "dots 0 0 00001-" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(places); i++) {
		set_up(BUS_8080, places[i].properties);
		clear();
		put(0x20, "\x10");
		put(0x30, "\x01");
		COMMANDS(places[i].right, 0x89);
		EXPECT_IN(rig_picture(), places[i].first);
		EXPECT_IN(rig_picture(), places[i].second);
		EXPECT_CLEAN();
		COMMANDS(places[i].wrong);
		EXPECT_BROKEN("wrong-glass");
		EXPECT_IN(glass_rows(), "�");
	}
}

RIG_CASE(contrast_must_not_wrap)
{
	set_up(BUS_8080, TWO_ROWS "oki,max-contrast-stage = <7>;");
	COMMANDS(0x83, 0x83, 0x83, 0x83, 0x83, 0x83, 0x93);
	EXPECT_EQ(rig_state("contrast"), 7);
	EXPECT_CLEAN();
	COMMANDS(0x83);
	EXPECT_BROKEN("contrast-wrap");
	COMMANDS(0x83, 0x82);
	EXPECT_CLEAN();
	COMMANDS(0x82);
	EXPECT_BROKEN("contrast-wrap");
	EXPECT_EQ(rig_state("contrast"), 7);
}

RIG_CASE(contrast_limit_includes_the_straps)
{
	set_up(BUS_8080, TWO_ROWS "oki,contrast-offset = <3>;");
	COMMANDS(0x83, 0x83, 0x83);
	EXPECT_EQ(rig_state("stage"), 6);
	EXPECT_CLEAN();
	COMMANDS(0x83);
	EXPECT_BROKEN("contrast-limit");
}

static void expect_busy_for(u8 command, u64 ns)
{
	rig_wait(10 * MS);
	bus_command(command);
	bus_command_at(bus_last_byte_at() + ns - 1, 0x8f);
	EXPECT_BROKEN("busy");
	EXPECT_EQ(rig_state("blink_pattern"), 0);
	bus_command(command);
	bus_command_at(bus_last_byte_at() + ns, 0x8e);
	EXPECT_CLEAN();
}

RIG_CASE(every_byte_takes_ten_source_clocks)
{
	set_up(BUS_MODE_3, TWO_ROWS);
	expect_busy_for(0xc0, BUSY_NS);
	EXPECT(rig_knob("oscillator_hz", 26000));
	expect_busy_for(0xc0, 384615);

	set_up(BUS_8080, TWO_ROWS "clock-frequency = <320000>;");
	expect_busy_for(0xc0, 31250);
	expect_busy_for(0xa3, 250000);
	COMMANDS(0xa0);
	bus_command_at(bus_last_byte_at() + 250000 - 1, 0xc0);
	EXPECT_BROKEN("busy");
}

RIG_CASE(source_clock_must_be_in_range)
{
	set_up(BUS_8080, TWO_ROWS "clock-frequency = <94000>;");
	clear();
	COMMANDS(0x89);
	EXPECT_BROKEN("source-clock");
	COMMANDS(0xa1);
	EXPECT_EQ(rig_state("source_hz"), 47000);
	EXPECT(rig_knob("oscillator_hz", 52000));
	COMMANDS(0x89);
	EXPECT_CLEAN();
	EXPECT(rig_knob("oscillator_hz", 51999));
	COMMANDS(0x89);
	EXPECT_BROKEN("source-clock");
}

RIG_CASE(parallel_reads)
{
	start(BUS_8080, TWO_ROWS);
	put(0x03, "A");
	COMMANDS(0xc3);
	EXPECT_EQ(bus_read(false), 0x01);
	rig_wait(BUSY_NS);
	EXPECT_EQ(bus_read(false), 0x00);
	EXPECT_EQ(bus_read(true), 'A');
	EXPECT_EQ(rig_state("address"), 3);
	EXPECT_CLEAN();
	bus_read(true);
	EXPECT_BROKEN("busy");

	rig_set(GPIO_DC, 1);
	rig_set(GPIO_SELECT, 0);
	rig_wait(1 * US);
	rig_set(GPIO_RD, 0);
	rig_wait(1 * US);
	EXPECT_EQ(bus_data_pins(), 0x01);
	rig_wait(BUSY_NS);
	EXPECT_EQ(bus_data_pins(), 0x00);
}

RIG_CASE(so_shows_busy_until_it_is_clocked)
{
	start(BUS_MODE_3, TWO_ROWS SO_LINE);
	put(0x03, "\xa5");
	rig_set(GPIO_SELECT, 0);
	EXPECT(!rig_get(GPIO_MISO));
	rig_set(GPIO_SELECT, 1);

	COMMANDS(0x87, 0xc3);
	EXPECT(!rig_get(GPIO_MISO));
	rig_set(GPIO_SELECT, 0);
	rig_wait_until(bus_last_byte_at() + BUSY_NS - 1);
	EXPECT(rig_get(GPIO_MISO));
	rig_wait(1);
	EXPECT(!rig_get(GPIO_MISO));
	rig_set(GPIO_SELECT, 1);
	EXPECT_EQ(bus_command(0x86), 0xa5);
	EXPECT_EQ(bus_command(0x86), 0x00);
}

static void pulse_wr(void)
{
	rig_set(GPIO_WR, 0);
	rig_wait(1 * US);
	rig_set(GPIO_WR, 1);
	rig_wait(1 * MS);
}

/* Clocks in a 0 and then 0xc3, with as many bits as asked. */
static void clock_in(enum bus_style style, unsigned int count)
{
	set_up(style, TWO_ROWS);
	rig_set(GPIO_DC, 1);
	rig_set(GPIO_SELECT, 0);
	bus_clocks(0xc3 << 1 >> (9 - count), count);
}

RIG_CASE(wr_takes_the_last_eight_bits)
{
	clock_in(BUS_MODE_3, 9);
	rig_set(GPIO_SELECT, 1);
	pulse_wr();
	EXPECT_EQ(rig_state("commands"), 0);
	rig_set(GPIO_SELECT, 0);
	pulse_wr();
	EXPECT_EQ(rig_state("address"), 3);
	EXPECT_CLEAN();
	bus_clocks(0xc3 >> 1, 7);
	pulse_wr();
	EXPECT_BROKEN("bit-count");
}

RIG_CASE(select_holds_clock_and_wr_high_inside)
{
	clock_in(BUS_MODE_0, 8);
	rig_set(GPIO_SELECT, 1);
	rig_set(GPIO_SELECT, 0);
	pulse_wr();
	EXPECT_IN(rig_log(), "87 SOE");

	clock_in(BUS_MODE_3, 8);
	rig_set(GPIO_WR, 0);
	rig_wait(1 * US);
	rig_set(GPIO_SELECT, 1);
	EXPECT_BROKEN("select-hold");
	EXPECT_EQ(rig_state("address"), 3);
}

RIG_CASE(standby)
{
	start(BUS_8080, TWO_ROWS);
	put(0x00, "kept");
	COMMANDS(0x83, 0x87, 0x84, 0x88, 0x94);
	EXPECT_TEXT(glass_rows(), BLANK BLANK);
	EXPECT_EQ(rig_state("address") + rig_state("so_enabled") + rig_state("display_on"), 0);
	EXPECT_CLEAN();
	COMMANDS(0xc2);
	EXPECT_BROKEN("ignored-command");
	DATA(0x84);
	EXPECT_BROKEN("ignored-command");
	EXPECT_EQ(rig_state("standby"), 1);

	DATA('K');
	bus_command_at(bus_last_byte_at() + STARTUP - 1, 0x89);
	EXPECT_BROKEN("power-up");
	COMMANDS(0x89);
	EXPECT_TEXT(glass_rows(), "Kept        |" BLANK);
	EXPECT_EQ(rig_state("contrast"), 1);
}

RIG_CASE(oscillator_must_start)
{
	bus_board(&msm9000b, BUS_8080, "display-height-chars = <2>;");
	bus_command_at(STARTUP, 0x83);
	EXPECT_EQ(rig_state("contrast"), 1);
	EXPECT_CLEAN();

	bus_board(&msm9000b, BUS_8080, TWO_ROWS "oki,oscillator-startup-ms = <7>;");
	pulse_reset(2 * US);
	bus_command_at(7 * MS - 1, 0x83);
	EXPECT_BROKEN("power-up");
	COMMANDS(0x84);
	pulse_reset(2 * US);
	COMMANDS(0x83);
	EXPECT_BROKEN("power-up");
}

RIG_CASE(reset_keeps_only_ram)
{
	start(BUS_8080, TWO_ROWS);
	put(0x00, "kept");
	COMMANDS(0x83, 0x8d, 0xb3);
	pulse_reset(2 * US);
	EXPECT_TEXT(glass_rows(), BLANK BLANK);
	EXPECT_EQ(rig_state("contrast") + rig_state("blink_data") + rig_state("option_blank"), 0);
	EXPECT_EQ(rig_state("resets"), 2);
	COMMANDS(0x89);
	EXPECT_TEXT(glass_rows(), "kept        |" BLANK);
	EXPECT_CLEAN();

	pulse_reset(2 * US - 1);
	EXPECT_BROKEN("reset");
	rig_set(GPIO_RESET, 0);
	COMMANDS(0x83);
	EXPECT_BROKEN("reset");
	EXPECT_EQ(rig_state("contrast"), 0);
}

RIG_CASE(after_a_power_cut_only_reset_helps)
{
	unsigned int contrasts = 0;

	start(BUS_8080, TWO_ROWS);
	for (int i = 0; i < 32; i++) {
		bus_power_cycle();
		contrasts |= BIT(rig_state("contrast"));
		rig_wait(STARTUP);
		COMMANDS(0xc1);
		EXPECT_BROKEN("undefined-register");
		pulse_reset(STARTUP);
		clear();
		COMMANDS(0x89);
		EXPECT_TEXT(glass_rows(), BLANK BLANK);
		EXPECT_CLEAN();
	}
	EXPECT(__builtin_popcount(contrasts) > 4);
}

RIG_CASE(random_ram_must_stay_hidden)
{
	set_up(BUS_8080, ONE_ROW);
	COMMANDS(0x99);
	EXPECT_BROKEN("random-ram");
	COMMANDS(0xb3, 0xe0);
	increment(24);
	COMMANDS(0xb1);
	increment(12);
	COMMANDS(0x89);
	EXPECT_BROKEN("random-ram");
	COMMANDS(0xb2, 0xc0);
	increment(12);
	EXPECT_CLEAN();

	COMMANDS(0x81);
	EXPECT_BROKEN("random-ram");
	COMMANDS(0x80);
	put(0x20, "\x01");
	EXPECT_BROKEN("random-ram");
}

static void reset_again(void)
{
	pulse_reset(STARTUP);
}

RIG_CASE(undefined_opcodes)
{
	set_up(BUS_8080, TWO_ROWS);
	EXPECT_TEXT(bus_undefined_opcodes(reset_again), "04-0f 14-5f 85 95");
	COMMANDS(0x85);
	EXPECT_BROKEN("undefined-opcode");
}

RIG_CASE(serial_times)
{
	set_up(BUS_MODE_0, TWO_ROWS);
	LIMITS({ T_SELECT_SETUP, 100, "select-setup" });
	set_up(BUS_MODE_3, TWO_ROWS);
	LIMITS({ T_SELECT_HOLD, 20, "select-hold" },
	       { T_ADDRESS_SETUP, 100, "address-setup" },
	       { T_ADDRESS_HOLD, 20, "address-hold" },
	       { T_DATA_SETUP, 100, "data-setup" },
	       { T_DATA_HOLD, 20, "data-hold" },
	       { T_CLOCK_LOW, 100, "pulse-width" },
	       { T_CLOCK_HIGH, 100, "pulse-width" },
	       { T_CLOCK_CYCLE, 400, "cycle-time" },
	       { T_LATCH_SETUP, 200, "data-setup" },
	       { T_LATCH_LOW, 120, "pulse-width" });
}

RIG_CASE(parallel_times)
{
	set_up(BUS_8080, TWO_ROWS);
	LIMITS({ T_SELECT_SETUP, 50, "select-setup" },
	       { T_SELECT_HOLD, 0, "select-hold" },
	       { T_ADDRESS_SETUP, 50, "address-setup" },
	       { T_DATA_SETUP, 50, "data-setup" },
	       { T_DATA_HOLD, 50, "data-hold" },
	       { T_WRITE, 200, "pulse-width" },
	       { T_READ, 200, "pulse-width" },
	       { T_BETWEEN_STROBES, 200, "cycle-time" });
}

RIG_CASE(joins_a_recording)
{
	bus_board(&msm9000b, BUS_MODE_3, "display-height-chars = <1>; clock-frequency = <128000>;");
	rig_chip()->type->join(rig_chip());
	put(0x01, "late");
	COMMANDS(0x82, 0x89);
	EXPECT_TEXT(glass_rows(), " late       |");
	EXPECT_EQ(rig_state("stage"), 4);
}

/* WR frames the bytes, so a board may ground CS. */
RIG_CASE(joins_under_a_select_that_never_ends)
{
	for (unsigned int missed = 0; missed <= 3; missed += 3) {
		bus_board(&msm9000b, BUS_MODE_3, "display-height-chars = <1>;");
		rig_set(GPIO_DC, 1);
		rig_set(GPIO_SELECT, 0);
		rig_chip()->type->join(rig_chip());
		bus_clocks(0xc3 >> missed, 8 - missed);
		pulse_wr();
		EXPECT_EQ(rig_state("commands"), !missed);
		bus_clocks(0xc3, 8);
		pulse_wr();
		EXPECT_EQ(rig_state("address"), 3);
		EXPECT_CLEAN();
		bus_clocks(0xc3 >> 1, 7);
		pulse_wr();
		EXPECT_BROKEN("bit-count");
	}
}

static void release_reset_and_babble(void)
{
	pulse_reset(STARTUP);
	bus_babble();
}

RIG_CASE(survives_anything)
{
	for (enum bus_style style = BUS_MODE_3; style <= BUS_8080; style++) {
		set_up(style, ONE_ROW SO_LINE "oki,oscillator-startup-ms = <0>;"
			      "oki,arbitrator-position = \"split\"; clock-frequency = <376000>;");
		rig_wiggle(10000);
		rig_damage_facts(30, release_reset_and_babble);
	}
}

RIG_CASE(a_slow_crystal_loses_steps_of_contrast)
{
	start(BUS_8080, TWO_ROWS "oki,contrast-offset = <3>;");
	EXPECT(rig_knob("startup_ms", 300));
	COMMANDS(0x84);
	EXPECT_EQ(rig_state("lowest_power"), 1);
	pulse_reset(STARTUP);
	COMMANDS(0x83, 0x83, 0x89);
	EXPECT_BROKEN("power-up");
	EXPECT_EQ(rig_state("lost_bytes"), 3);
	EXPECT_EQ(rig_state("oscillator_running") + rig_state("showing"), 0);
	EXPECT_EQ(bus_read(false), 1);

	rig_wait(250 * MS);
	EXPECT_EQ(bus_read(false), 0);
	EXPECT_EQ(rig_state("oscillator_running"), 1);
	EXPECT_EQ(rig_state("oscillator_starts"), 2);
	COMMANDS(0x82);
	EXPECT_BROKEN("contrast-wrap contrast-limit");
	EXPECT_EQ(rig_state("stage"), 10);

	/* Display off leaves the oscillator running. */
	COMMANDS(0x88, 0x89);
	EXPECT_EQ(rig_state("oscillator_starts"), 2);
}

RIG_CASE(an_external_clock_is_there_at_once)
{
	bus_board(&msm9000b, BUS_8080, "display-height-chars = <2>; oki,external-clock;");
	COMMANDS(0x83);
	EXPECT_CLEAN();

	bus_board(&msm9000b, BUS_8080,
		  "display-height-chars = <2>; oki,external-clock; lab,startup-ms = <300>;");
	bus_command_at(300 * MS - 1, 0x83);
	EXPECT_BROKEN("power-up");
	EXPECT(!rig_knob("startup_ms", 60001));
	EXPECT_IN(bus_refusal(&msm9000b, TWO_ROWS "lab,startup-ms = <60001>;"), "lab,startup-ms");
}

RIG_CASE(busy_may_need_a_first_byte)
{
	set_up(BUS_8080, TWO_ROWS "lab,startup-ms = <300>; lab,latches-first-byte;");
	EXPECT_EQ(bus_read(false), 0);
	COMMANDS(0x83);
	EXPECT_CLEAN();
	rig_wait_until(299 * MS);
	EXPECT_EQ(bus_read(false), 1);
	COMMANDS(0x83);
	EXPECT_BROKEN("power-up");
	EXPECT_EQ(rig_state("contrast"), 1);

	set_up(BUS_MODE_3, TWO_ROWS SO_LINE "lab,startup-ms = <300>; lab,latches-first-byte;");
	COMMANDS(0x87);
	rig_set(GPIO_SELECT, 0);
	EXPECT(!rig_get(GPIO_MISO));
	rig_wait_until(300 * MS + 1);
	EXPECT(rig_get(GPIO_MISO));
}

RIG_CASE(so_may_not_survive_a_new_select)
{
	set_up(BUS_MODE_3, TWO_ROWS SO_LINE "lab,reselected-so = <0>;");
	COMMANDS(0x87);
	rig_set(GPIO_SELECT, 0);
	EXPECT_EQ(rig_state("busy"), 1);
	EXPECT(!rig_get(GPIO_MISO));

	set_up(BUS_MODE_3, TWO_ROWS SO_LINE "lab,reselected-so = <1>;");
	COMMANDS(0x87);
	rig_wait(1 * MS);
	rig_set(GPIO_SELECT, 0);
	EXPECT(rig_get(GPIO_MISO));
}

RIG_CASE(other_rom_and_blinking)
{
	start(BUS_8080, TWO_ROWS);
	EXPECT_TEXT(rig_state_text("blink_shows"), "black");
	start(BUS_8080, TWO_ROWS "lab,blink-swapped; lab,rom = <0x87 0xd9>;");
	EXPECT_TEXT(rig_state_text("blink_shows"), "white");
	put(0x00, "\x87");
	EXPECT_TEXT(glass_rows(), "Ù           |" BLANK);
}
