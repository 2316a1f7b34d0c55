// SPDX-License-Identifier: GPL-2.0
/* Tests of the frames: their layout, their bits and which are sent. */

#include <kunit/test.h>
#include <linux/bitmap.h>
#include <linux/hex.h>
#include <linux/module.h>
#include <linux/string.h>

#include "frames.h"

struct fixture {
	struct bu9xxx_layout layout;
	struct bu9xxx_state state;
	struct bu9xxx_frames sent;
	u32 cells[2 * BU9XXX_MAX_SPANS + 2];
	unsigned int count;
	char error[BU9XXX_ERROR_SIZE];
	struct bu9xxx_frames frames;	/* last, where KASAN sees an overrun */
};

static int parse(struct fixture *f)
{
	return bu9xxx_layout_init(&f->layout, &bu9xxx_bu97520, f->cells, f->count, 276, f->error);
}

/* Every case starts from the BU97520's own layout, and a state of zeros. */
static int fixture_init(struct kunit *test)
{
	struct fixture *f = kunit_kzalloc(test, sizeof(*f), GFP_KERNEL);

	if (!f)
		return -ENOMEM;

	f->count = bu9xxx_bu97520.layout_cells;
	memcpy(f->cells, bu9xxx_bu97520.layout, f->count * sizeof(u32));
	test->priv = f;

	return parse(f);
}

/* The @nth pair that names a field, from 0 */
static u32 *pair_of(struct fixture *f, u32 field, unsigned int nth)
{
	u32 *pair = f->cells;

	while (*pair != field || nth--)
		pair += 2;

	return pair;
}

static void known_traffic(struct kunit *test)
{
	static const u8 expected[BU9XXX_MAX_FRAMES][12] = {
		{ [9] = 0x07, [11] = 0x80 }, { [11] = 1 }, { [11] = 2 }, { [11] = 3 },
	};
	struct fixture *f = test->priv;
	unsigned int i;

	f->state.field[BU9XXX_KM] = 7;
	f->state.field[BU9XXX_FC] = 1;
	/* What lies beyond the last span must not be read. */
	f->layout.span[f->layout.spans] = (struct bu9xxx_span){ .field = BU9XXX_KM, .width = 64 };
	bu9xxx_encode(&f->layout, &f->state, &f->frames);

	for (i = 0; i < BU9XXX_MAX_FRAMES; i++) {
		KUNIT_EXPECT_EQ(test, f->layout.bytes[i], 12);
		KUNIT_EXPECT_MEMEQ(test, f->frames.frame[i], expected[i], 12);
	}
}

/* Expects the state to set one bit besides DD. Positions count from 1, as in the datasheet. */
static void expect_only_bit(struct kunit *test, unsigned int frame, unsigned int position)
{
	struct fixture *f = test->priv;
	struct bu9xxx_frames expected = {};
	unsigned int i;

	for (i = 0; i < BU9XXX_MAX_FRAMES; i++)
		expected.frame[i][11] = i;
	expected.frame[frame][(position - 1) / 8] |= 0x80 >> (position - 1) % 8;

	bu9xxx_encode(&f->layout, &f->state, &f->frames);
	KUNIT_EXPECT_MEMEQ(test, &f->frames, &expected, sizeof(expected));
}

static const struct place {
	const char *name;
	unsigned int field, value, frame, position;
} places[] = {
	{ "D1", BU9XXX_D, 1, 0, 1 },
	{ "D72", BU9XXX_D, 72, 0, 72 },
	{ "D73", BU9XXX_D, 73, 1, 1 },
	{ "D156", BU9XXX_D, 156, 1, 84 },
	{ "D157", BU9XXX_D, 157, 2, 1 },
	{ "D216", BU9XXX_D, 216, 2, 60 },
	{ "D217", BU9XXX_D, 217, 3, 1 },
	{ "D276", BU9XXX_D, 276, 3, 60 },
	{ "KM0", BU9XXX_KM, 4, 0, 78 },
	{ "P2", BU9XXX_P, 1, 0, 83 },
	{ "FL", BU9XXX_FL, 1, 0, 84 },
	{ "DR", BU9XXX_DR, 1, 0, 85 },
	{ "DT", BU9XXX_DT, 1, 0, 86 },
	{ "FC0", BU9XXX_FC, 4, 0, 87 },
	{ "OC", BU9XXX_OC, 1, 0, 90 },
	{ "SC", BU9XXX_SC, 1, 0, 91 },
	{ "BU2", BU9XXX_BU, 1, 0, 94 },
	{ "PG1", BU9XXX_PG, 0x20, 1, 85 },
	{ "PF3", BU9XXX_PF, 1, 1, 94 },
	{ "W10", BU9XXX_W1, 0x80, 2, 71 },
	{ "W27", BU9XXX_W2, 1, 2, 86 },
	{ "W37", BU9XXX_W3, 1, 2, 94 },
	{ "W40", BU9XXX_W4, 0x80, 3, 71 },
	{ "W50", BU9XXX_W5, 0x80, 3, 79 },
	{ "W67", BU9XXX_W6, 1, 3, 94 },
};

KUNIT_ARRAY_PARAM_DESC(places, places, name);

static void change(struct bu9xxx_state *state, unsigned int field, unsigned int value)
{
	if (field == BU9XXX_D)
		__set_bit(value - 1, state->d);
	else
		state->field[field] = value;
}

static void bit_has_its_place(struct kunit *test)
{
	const struct place *place = test->param_value;
	struct fixture *f = test->priv;

	change(&f->state, place->field, place->value);
	expect_only_bit(test, place->frame, place->position);
}

static void reversed_fields(struct kunit *test)
{
	struct fixture *f = test->priv;

	*pair_of(f, BU9XXX_KM, 0) += BU9XXX_REVERSED;
	*pair_of(f, BU9XXX_D, 0) += BU9XXX_REVERSED;
	KUNIT_ASSERT_EQ(test, parse(f), 0);

	change(&f->state, BU9XXX_KM, 4);
	expect_only_bit(test, 0, 80);

	change(&f->state, BU9XXX_KM, 0);
	change(&f->state, BU9XXX_D, 2);
	expect_only_bit(test, 0, 71);
}

static const struct flaw {
	const char *error;
	u32 field, new_field, new_width;
} flaws[] = {
	{ "field FL is missing", BU9XXX_FL, BU9XXX_ZERO, 1 },
	{ "field DR is repeated", BU9XXX_FL, BU9XXX_DR, 1 },
	{ "field KM has 4 bits, not 3", BU9XXX_KM, BU9XXX_KM, 4 },
	{ "this part has no field CT", BU9XXX_PF, BU9XXX_CT, 4 },
	{ "this part has no field W9", BU9XXX_W1, BU9XXX_W9, 8 },
	{ "0x18 is not a field", BU9XXX_P, BU9XXX_W9 + 1, 3 },
	{ "0x19 is not a field", BU9XXX_P, BU9XXX_W9 + 2, 3 },
	{ "field ZERO has no bits", BU9XXX_ZERO, BU9XXX_ZERO, 0 },
	{ "frame 0 has 97 bits, which is not whole bytes", BU9XXX_ZERO, BU9XXX_ZERO, 6 },
	{ "frame 0 is longer than 32 bytes", BU9XXX_ZERO, BU9XXX_ZERO, U32_MAX - 2 },
	{ "frame 0 is longer than 32 bytes", BU9XXX_D, BU9XXX_D, 33 * 8 - 24 },
	{ "has 436 display bits, but this rohm,duty has 276", BU9XXX_D, BU9XXX_D, 32 * 8 - 24 },
	{ "has 268 display bits, but this rohm,duty has 276", BU9XXX_D, BU9XXX_D, 64 },
};

KUNIT_ARRAY_PARAM_DESC(flaws, flaws, error);

static void expect_refusal(struct kunit *test, const char *error)
{
	struct fixture *f = test->priv;

	KUNIT_EXPECT_EQ(test, parse(f), -EINVAL);
	KUNIT_EXPECT_STREQ(test, f->error, error);
}

static void flaw_is_named(struct kunit *test)
{
	const struct flaw *flaw = test->param_value;
	u32 *pair = pair_of(test->priv, flaw->field, 0);

	pair[0] = flaw->new_field;
	pair[1] = flaw->new_width;

	expect_refusal(test, flaw->error);
}

static void wrong_lengths(struct kunit *test)
{
	static const char pairs[] = "must be at most 64 pairs of a field and its width";
	struct fixture *f = test->priv;

	f->count++;
	expect_refusal(test, pairs);

	f->count = 2 * 64;
	expect_refusal(test, "field ZERO follows the fourth DD");

	f->count = 2 * 65;
	expect_refusal(test, pairs);
}

static void fewer_frames(struct kunit *test)
{
	struct fixture *f = test->priv;
	u8 order[BU9XXX_MAX_FRAMES];

	/* Zeros in the place of a DD join two frames. */
	*pair_of(f, BU9XXX_DD, 2) = BU9XXX_ZERO;
	*pair_of(f, BU9XXX_DD, 0) = BU9XXX_ZERO;
	KUNIT_ASSERT_EQ(test, parse(f), 0);
	KUNIT_EXPECT_EQ(test, f->layout.bytes[1], 24);

	bu9xxx_encode(&f->layout, &f->state, &f->frames);
	KUNIT_EXPECT_EQ(test, f->frames.frame[1][23], 1);
	KUNIT_EXPECT_EQ(test, bu9xxx_plan(&f->layout, &f->frames, NULL, order), 2);

	*pair_of(f, BU9XXX_DD, 1) = BU9XXX_ZERO;
	expect_refusal(test, "field DD is missing from frame 1");
}

#define ALL_ON		U16_MAX

/* What a real radio and public firmware send. Each frame is given without its address. */
static const struct vector {
	const char *name;
	const struct bu9xxx_part *part;
	u16 d[49];
	u16 field[BU9XXX_FIELDS];
	const char *frames[BU9XXX_MAX_FRAMES];
} vectors[] = {
	{ "LC75823 TEST 3.21", &bu9xxx_lc75823,
	  { 8, 9, 13, 17, 18, 21, 22, 23, 28, 31, 32, 36, 37, 38, 42, 43, 45, 46, 53, 54,
	    58, 61, 73, 76, 82, 83, 87, 88, 89, 90, 93, 96, 97, 98, 102, 104, 116, 118, 119,
	    120, 121, 123, 124, 136, 137, 145, 155, 156 }, {},
	  { "0188ce131c6c0c48009063c9c50017b001808030" } },
	{ "LC75823 A", &bu9xxx_lc75823, { 8, 14, 15, 3, 2, 6, 12 }, {},
	  { "6516000000000000000000000000000000000000" } },
	{ "LC75824 all on", &bu9xxx_lc75824, { ALL_ON }, { [BU9XXX_DR] = 1 },
	  { "fffffffffffff010", "fffffffffffff001", "fffffffffffff002", "ffffffffffff0003" } },
	{ "LC75853 asleep", &bu9xxx_lc75853, {}, { [BU9XXX_BU] = 3, [BU9XXX_SC] = 1 },
	  { "00000000000308", "00000000000001", "00000000000002" } },
	{ "LC75853 awake and blank", &bu9xxx_lc75853, {}, { [BU9XXX_SC] = 1 },
	  { "00000000000008", "00000000000001", "00000000000002" } },
	{ "LC75853 FM1 CH1 87.9", &bu9xxx_lc75853,
	  { 29, 31, 32, 33, 35, 36, 37, 39, 40, 42, 47, 48, 49, 51, 53, 55, 57, 86, 87, 95,
	    101, 102, 104 }, {},
	  { "0000000bbb4000", "0eaa0000000001", "6020d000000002" } },
	{ "LC75854 all on", &bu9xxx_lc75854, { ALL_ON }, { [BU9XXX_KM] = 1, [BU9XXX_DR] = 1 },
	  { "fffffffffff044", "ffffffffff0001", "ffffffffff0002", "ffffffffff0003" } },
	{ "LC75883 green LED", &bu9xxx_lc75883, { 7 }, { [BU9XXX_KM] = 1, [BU9XXX_P] = 3 },
	  { "020000000000000070", "000000000000000001", "000000000000000002" } },
};

KUNIT_ARRAY_PARAM_DESC(vectors, vectors, name);

static void sanyo_vector(struct kunit *test)
{
	const struct vector *vector = test->param_value;
	const struct bu9xxx_part *part = vector->part;
	unsigned int bits = bu9xxx_display_bits(part, part->commons), i;
	char hex[2 * BU9XXX_MAX_FRAME_BYTES + 1];
	struct fixture *f = test->priv;

	KUNIT_ASSERT_EQ(test, bu9xxx_layout_init(&f->layout, part, part->layout,
						 part->layout_cells, bits, f->error), 0);

	memcpy(f->state.field, vector->field, sizeof(vector->field));
	if (vector->d[0] == ALL_ON)
		bitmap_set(f->state.d, 0, bits);
	else
		for (i = 0; vector->d[i]; i++)
			change(&f->state, BU9XXX_D, vector->d[i]);
	bu9xxx_encode(&f->layout, &f->state, &f->frames);

	for (i = 0; i < BU9XXX_MAX_FRAMES; i++) {
		*bin2hex(hex, f->frames.frame[i], f->layout.bytes[i]) = '\0';
		KUNIT_EXPECT_STREQ(test, hex, vector->frames[i] ?: "");
	}
}

static const struct update {
	const char *name;
	bool known;
	struct {
		unsigned int field, value;
	} changes[3];
	const char *order;
} updates[] = {
	{ "no change", true, {}, "" },
	{ "one frame", true, { { BU9XXX_D, 1 }, { BU9XXX_D, 72 }, { BU9XXX_FC, 1 } }, "0" },
	{ "the last bit", true, { { BU9XXX_D, 276 } }, "3" },
	{ "two frames", true, { { BU9XXX_D, 157 }, { BU9XXX_D, 217 } }, "23" },
	{ "duty before PG", true, { { BU9XXX_PG, 1 }, { BU9XXX_W6, 9 } }, "31" },
	{ "level before PG", true, { { BU9XXX_PG, 1 }, { BU9XXX_D, 21 } }, "01" },
	{ "unknown chip, SC last", false, {}, "2310" },
};

KUNIT_ARRAY_PARAM_DESC(updates, updates, name);

static void plan_is_least(struct kunit *test)
{
	const struct update *update = test->param_value;
	char text[BU9XXX_MAX_FRAMES + 1] = {};
	struct fixture *f = test->priv;
	u8 order[BU9XXX_MAX_FRAMES];
	unsigned int count, i;

	bu9xxx_encode(&f->layout, &f->state, &f->sent);
	for (i = 0; i < ARRAY_SIZE(update->changes); i++)
		change(&f->state, update->changes[i].field, update->changes[i].value);
	bu9xxx_encode(&f->layout, &f->state, &f->frames);

	count = bu9xxx_plan(&f->layout, &f->frames, update->known ? &f->sent : NULL, order);
	for (i = 0; i < count; i++)
		text[i] = '0' + order[i];

	KUNIT_EXPECT_STREQ(test, text, update->order);
}

static struct kunit_case bu9xxx_frames_cases[] = {
	KUNIT_CASE(known_traffic),
	KUNIT_CASE_PARAM(bit_has_its_place, places_gen_params),
	KUNIT_CASE(reversed_fields),
	KUNIT_CASE_PARAM(flaw_is_named, flaws_gen_params),
	KUNIT_CASE(wrong_lengths),
	KUNIT_CASE(fewer_frames),
	KUNIT_CASE_PARAM(sanyo_vector, vectors_gen_params),
	KUNIT_CASE_PARAM(plan_is_least, updates_gen_params),
	{ }
};

static struct kunit_suite bu9xxx_frames_suite = {
	.name = "bu9xxx-frames",
	.init = fixture_init,
	.test_cases = bu9xxx_frames_cases,
};

kunit_test_suite(bu9xxx_frames_suite);

MODULE_DESCRIPTION("Tests of the ROHM and Sanyo segment drivers' frames");
MODULE_IMPORT_NS("EXPORTED_FOR_KUNIT_TESTING");
MODULE_LICENSE("GPL");
