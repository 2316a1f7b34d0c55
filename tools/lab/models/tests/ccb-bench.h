/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the tests of the ROHM and Sanyo models share. Frames are built from bit
 * positions, so that they do not depend on the model's reading of a layout.
 */
#ifndef LAB_CCB_BENCH_H
#define LAB_CCB_BENCH_H

#include "ccb-host.h"

#define IRQ		22
#define INHB		27
#define READ		0xc2
#define T3		16400000	/* 9840 periods at 600 kHz */
#define PA		BIT(30)
#define KEY(ks, ki)	BIT(5 * ((ks) - 1) + (ki) - 1)

#define WITH_INHB	"inhibit-gpios = <&gpio 27 1>;"
#define GLASS		"field-a { digit@0 { reg = <0>; point = <8 4>; colon = <9 1>;"	\
			"  segments = <7 1 7 2 7 3 7 4 8 1 8 2 8 3>; };"		\
			"  digit@1 { reg = <1>; segments = <0 0 9 2 9 2 0 0 0 0 0 0 0 0>; }; };" \
			"field-b { digit@0 { reg = <0>; segments = <10 1 10 2 10 3 10 4 11 1" \
			"  11 2 11 3 11 4 12 1 12 2 12 3 12 4 13 1 13 2>; }; };"	\
			"leds { led-play { segments = <14 1>; }; };"

#define MODE_FIELDS	"3 3  4 4  5 1  6 1  7 2  8 4  9 1  10 1  11 3"
#define LAYOUT_160(duty, a, b, c, d)							\
	"rohm,duty = <" duty ">; rohm,frame-layout = <" a "  " MODE_FIELDS " 2 2>,"	\
	"<" b "  12 9  13 4  14 4  2 2>, <" c "  15 8  16 8  17 8  2 2>,"		\
	"<" d "  18 8  19 8  20 8  21 8  22 8  23 8  2 2>;"

/* The fields' numbers in the binding. */
enum { ZERO, D, DD, KM, P, FL, DR, DT, FC, OC, SC, BU, PG, PF, CT, W1, FIELDS = W1 + 9 };

/* Positions count from 1 after the address. Display bits begin each frame. */
struct figure {
	const char *compatible;
	u8 address, frames, dt;
	unsigned int bits;
	unsigned int display_bits[4];
	struct { u8 frame, position, width; } field[FIELDS];
	const char *property;
};

extern const struct figure bu97520;
/* Made-up layouts, named by their bits with the address. The array is indexed by DT. */
extern const struct figure bu91530_152, bu91530_160[4];

/* What send_frame() sends, by DD. */
extern u8 frames[4][CCB_MAX_BITS / 8];

/* Leaves frames that switch a blank display on, with all keys, but sends nothing. */
void board_with(const struct figure *f, const char *root, const char *properties);
/* The same for a BU97520; running() also sends the frames. */
void board(const char *properties);
void running(const char *properties);

/* These only edit the frames. @number is that of D1 and so on. */
void put_bits(unsigned int frame, unsigned int position, unsigned int width, u32 value);
void set_field(unsigned int field, u32 value);
void set_d(unsigned int number, bool value);

void send_frame(unsigned int frame);
void send_all(void);
/* Sets a field, and sends its frame. */
void change(unsigned int field, u32 value);
/* Also presses and reads keys, whatever all that breaks. */
void send_random_frames(void);

unsigned int occurrences(const char *text, const char *part);
unsigned int lit_segments(void);

void key(unsigned int ks, unsigned int ki, bool closed);
/* Returns KD1 to KD30 from bit 0, then PA. */
u32 read_keys(void);
void expect_request_after(u64 ns);
/* No request comes, and the model has no timer. */
void expect_idle(void);

#endif
