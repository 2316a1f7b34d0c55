// SPDX-License-Identifier: GPL-2.0
/* The HD44780 and SSD1306 models, which the kernel's own drivers run against. */

#include "bytebus.h"

const struct rig_rules rig_rules = { 0, MODEL_MAX_RULES };

static const struct bus_chip hd44780 = { .compatible = "hit,hd44780" };
static const struct bus_chip ssd1306 = { .compatible = "solomon,ssd1306", .msb_first = true };

static void start_text(unsigned int rows, unsigned int columns)
{
	char properties[200];

	snprintf(properties, sizeof(properties),
		 "/delete-property/ dc-gpios; rs-gpios = <&gpio 25 0>;"
		 "display-height-chars = <%u>; display-width-chars = <%u>;", rows, columns);
	bus_board(&hd44780, BUS_6800, properties);
	COMMANDS(rows > 1 ? 0x38 : 0x30, 0x0c);
}

RIG_CASE(hd44780_lines_continue_in_rows_3_and_4)
{
	start_text(4, 4);
	bus_text("abcdef");
	COMMANDS(0x80 + 39);
	bus_text("-ghijk");
	EXPECT_TEXT(glass_rows(), "abcd|ghij|ef  |k   |");
	EXPECT_EQ(rig_state("cursor_row"), 3);
	EXPECT_EQ(rig_state("cursor_column"), 1);
	EXPECT_EQ(rig_chip()->bytes, 15);

	COMMANDS(0x1c);
	EXPECT_TEXT(glass_rows(), "-abc| ghi|def |jk  |");
	COMMANDS(0x02, 0x10);
	EXPECT_EQ(bus_read(false), 0x67);
	COMMANDS(0x14);
	EXPECT_EQ(bus_read(true), 'a');
	COMMANDS(0x08);
	EXPECT_TEXT(glass_rows(), "    |    |    |    |");
	EXPECT_EQ(rig_state("blankings"), 1);
}

RIG_CASE(hd44780_one_line_has_80_cells)
{
	start_text(1, 4);
	COMMANDS(0x80 + 79);
	bus_text("ab");
	COMMANDS(0x1c);
	EXPECT_TEXT(glass_rows(), "ab  |");
}

RIG_CASE(hd44780_entry_modes_and_clear)
{
	start_text(2, 4);
	COMMANDS(0x83, 0x07);
	bus_text("ab");
	EXPECT_TEXT(glass_rows(), " ab |    |");
	COMMANDS(0x04, 0x01);
	bus_text("cd");
	EXPECT_TEXT(glass_rows(), "cd  |    |");
	EXPECT_EQ(rig_state("clears"), 1);
}

RIG_CASE(hd44780_user_glyphs)
{
	start_text(1, 4);
	COMMANDS(0x78);
	DATA(0xff, 1, 2, 3, 4, 5, 6, 7);
	COMMANDS(0x80, 0x00);
	DATA(0x07, 0x0f, 0xe4);
	EXPECT_TEXT(glass_rows(), "₇₇� |");
	EXPECT_TEXT(rig_state_text("glyph7"), "1f01020304050607");
}

static void start_dots(void)
{
	bus_board(&ssd1306, BUS_MODE_0,
		  "solomon,width = <3>; solomon,height = <2>; solomon,page-offset = <0>;");
	COMMANDS(0x81, 0xa7, 0xaf);
}

RIG_CASE(ssd1306_addressing_modes)
{
	start_dots();
	COMMANDS(0xb0, 0x00, 0x10);
	DATA(1, 2, 3);
	EXPECT_TEXT(rig_glass(), "P1\n3 2\n101\n011\n");
	EXPECT_EQ(rig_chip()->bytes, 9);

	COMMANDS(0x20, 0x00, 0x21, 1, 2, 0x22, 0, 1);
	DATA(3, 3, 1, 1, 0);
	EXPECT_TEXT(rig_glass(), "P1\n3 2\n101\n001\n");

	COMMANDS(0x20, 0x01, 0x21, 0, 2, 0x22, 0, 1);
	DATA(2, 0, 1, 0);
	EXPECT_TEXT(rig_glass(), "P1\n3 2\n011\n101\n");
}

RIG_CASE(ssd1306_display_modes)
{
	start_dots();
	DATA(2, 4, 0);
	COMMANDS(0x41, 0xa7);
	EXPECT_TEXT(rig_glass(), "P1\n3 2\n011\n101\n");
	COMMANDS(0xa5);
	EXPECT_TEXT(rig_glass(), "P1\n3 2\n111\n111\n");
	COMMANDS(0xae);
	EXPECT_TEXT(rig_glass(), "P1\n3 2\n000\n000\n");
}

RIG_CASE(both_survive_anything)
{
	start_text(4, 40);
	rig_wiggle(10000);
	rig_damage_facts(30, bus_babble);
	start_dots();
	rig_wiggle(10000);
	rig_damage_facts(30, bus_babble);
}
