// SPDX-License-Identifier: GPL-2.0
/* Builds a CCB chip's board and frames, and works its keys. */

#include "ccb-bench.h"

const struct figure bu97520 = {
	"rohm,bu97520", 0x42, 4, 0, 96, { 72, 84, 60, 60 },
	{
		[KM] = { 0, 78, 3 }, { 0, 81, 3 }, { 0, 84, 1 }, { 0, 85, 1 }, { 0, 86, 1 },
		{ 0, 87, 3 }, { 0, 90, 1 }, { 0, 91, 1 }, { 0, 92, 3 }, { 1, 85, 6 }, { 1, 91, 4 },
		[W1] = { 2, 71, 8 }, { 2, 79, 8 }, { 2, 87, 8 },
		{ 3, 71, 8 }, { 3, 79, 8 }, { 3, 87, 8 },
	},
	"",
};

const struct figure bu91530_152 = {
	"rohm,bu91530", 0xa2, 4, 3, 144, { 120, 125, 100, 100 },
	{
		[KM] = { 0, 123, 3 }, { 0, 126, 4 }, { 0, 130, 1 }, { 0, 131, 1 }, { 0, 132, 2 },
		{ 0, 134, 4 }, { 0, 138, 1 }, { 0, 139, 1 }, { 0, 140, 3 },
		{ 1, 126, 9 }, { 1, 135, 4 }, { 1, 139, 4 },
		{ 2, 103, 8 }, { 2, 111, 8 }, { 2, 119, 8 }, { 2, 127, 8 }, { 2, 135, 8 },
		{ 3, 111, 8 }, { 3, 119, 8 }, { 3, 127, 8 }, { 3, 135, 8 },
	},
	"rohm,duty = <5>; rohm,frame-layout = <1 120  0 2 " MODE_FIELDS " 2 2>,\n"
	"<1 125  12 9  13 4  14 4  2 2>, <1 100  0 2  15 8  16 8  17 8  18 8  19 8  2 2>,\n"
	"<1 100  0 10  20 8  21 8  22 8  23 8  2 2>;",
};

#define FIELDS_160	{								\
	[KM] = { 0, 131, 3 }, { 0, 134, 4 }, { 0, 138, 1 }, { 0, 139, 1 }, { 0, 140, 2 },	\
	{ 0, 142, 4 }, { 0, 146, 1 }, { 0, 147, 1 }, { 0, 148, 3 },			\
	{ 1, 134, 9 }, { 1, 143, 4 }, { 1, 147, 4 },					\
	{ 2, 127, 8 }, { 2, 135, 8 }, { 2, 143, 8 },					\
	{ 3, 103, 8 }, { 3, 111, 8 }, { 3, 119, 8 }, { 3, 127, 8 }, { 3, 135, 8 }, { 3, 143, 8 } }

const struct figure bu91530_160[] = {
	{ "rohm,bu91530", 0xa2, 4, 0, 152, { 90 }, FIELDS_160,
	  LAYOUT_160("1", "1 90  0 40", "0 133", "0 126", "0 102") },
	{ "rohm,bu91530", 0xa2, 4, 1, 152, { 120, 120, 30 }, FIELDS_160,
	  LAYOUT_160("3", "1 120  0 10", "1 120  0 13", "1 30  0 96", "0 102") },
	{ "rohm,bu91530", 0xa2, 4, 2, 152, { 120, 120, 120 }, FIELDS_160,
	  LAYOUT_160("4", "1 120  0 10", "1 120  0 13", "1 120  0 6", "0 102") },
	{ "rohm,bu91530", 0xa2, 4, 3, 152, { 120, 120, 120, 85 }, FIELDS_160,
	  LAYOUT_160("5", "1 120  0 10", "1 120  0 13", "1 120  0 6", "1 85  0 17") },
};

static const struct figure *figure;
u8 frames[4][CCB_MAX_BITS / 8];

void put_bits(unsigned int frame, unsigned int position, unsigned int width, u32 value)
{
	for (position--; width--; position++) {
		frames[frame][position / 8] &= ~(0x80 >> position % 8);
		frames[frame][position / 8] |= (value >> width & 1) << (7 - position % 8);
	}
}

void set_field(unsigned int field, u32 value)
{
	put_bits(figure->field[field].frame, figure->field[field].position,
		 figure->field[field].width, value);
}

void set_d(unsigned int number, bool value)
{
	unsigned int frame = 0;

	while (number > figure->display_bits[frame])
		number -= figure->display_bits[frame++];
	put_bits(frame, number, 1, value);
}

void send_frame(unsigned int frame)
{
	ccb_write(figure->address, frames[frame], figure->bits);
}

void send_all(void)
{
	for (unsigned int frame = figure->frames; frame--; )
		send_frame(frame);
}

void change(unsigned int field, u32 value)
{
	set_field(field, value);
	send_frame(figure->field[field].frame);
}

void board_with(const struct figure *f, const char *root, const char *properties)
{
	figure = f;
	rig_board("/ { %s }; &spi0 { lcd@0 { compatible = \"%s\"; reg = <0>;"
		  "interrupt-parent = <&gpio>; interrupts = <22 8>; %s %s }; };",
		  root, f->compatible, f->property, properties);
	ccb_init(false);
	memset(frames, 0, sizeof(frames));
	for (unsigned int frame = 1; frame < f->frames; frame++)
		put_bits(frame, f->bits - 1, 2, frame);
	set_field(DT, f->dt);
}

void board(const char *properties)
{
	board_with(&bu97520, "", properties);
}

void running(const char *properties)
{
	board(properties);
	send_all();
}

void send_random_frames(void)
{
	ccb_init(rig_random() & 1);
	for (unsigned int i = 0; i < 16; i++) {
		for (unsigned int byte = 0; byte < sizeof(frames[0]); byte++)
			frames[0][byte] = rig_random() & (i & 1 ? rig_random() : 0xff);
		ccb_write(figure->address, frames[0], i % 4 ? figure->bits : rig_random() % 200);
		rig_glass();
		rig_chip()->type->key(rig_chip(), rig_random() % 8, rig_random() % 8, i & 1);
		rig_wait(rig_random() % (20 * MS));
		read_keys();
	}
}

unsigned int occurrences(const char *text, const char *part)
{
	unsigned int count = 0;

	for (; (text = strstr(text, part)); text++)
		count++;
	return count;
}

unsigned int lit_segments(void)
{
	return occurrences(rig_glass(), "\n");
}

void key(unsigned int ks, unsigned int ki, bool closed)
{
	EXPECT(rig_chip()->type->key(rig_chip(), ks, ki, closed));
}

u32 read_keys(void)
{
	return ccb_read(READ, 32) >> !ccb.idles_high & (2 * PA - 1);
}

void expect_request_after(u64 ns)
{
	rig_wait(ns - 1);
	EXPECT(rig_get(GPIO_SDO) && rig_get(IRQ));
	rig_wait(1);
	EXPECT(!rig_get(GPIO_SDO) && !rig_get(IRQ));
}

void expect_idle(void)
{
	rig_wait(100 * MS);
	EXPECT(rig_get(GPIO_SDO) && rig_get(IRQ));
	EXPECT_EQ(circuit_next_alarm(&rig_circuit), MODEL_NEVER);
}
