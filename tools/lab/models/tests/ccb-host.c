// SPDX-License-Identifier: GPL-2.0
/* Plans each edge of a CCB transfer, then plays them in the order of their times. */

#include "ccb-host.h"

#define REST_NS		(2 * US)
#define MAX_EDGES	(3 * (8 + CCB_MAX_BITS) + 2)

struct ccb_timing ccb;

static struct edge {
	u64 time;
	unsigned int gpio;
	bool level;
} edges[MAX_EDGES];
static unsigned int nr_edges;
static u64 last_rise;

static void plan(u64 time, unsigned int gpio, bool level)
{
	unsigned int at;

	for (at = nr_edges++; at && edges[at - 1].time > time; at--)
		edges[at] = edges[at - 1];
	edges[at] = (struct edge){ time, gpio, level };
}

static void plan_bit(bool bit, u64 rise, u32 low)
{
	plan(last_rise + ccb.data, GPIO_SDI, bit);
	plan(ccb.idles_high ? rise - low : rise + ccb.high, GPIO_SCL, false);
	plan(rise, GPIO_SCL, true);
	last_rise = rise;
}

static void plan_unselected(u32 bits, unsigned int count)
{
	last_rise = rig_circuit.now;
	while (count--)
		plan_bit(bits >> count & 1, last_rise + ccb.high + ccb.low, ccb.low);
}

static u64 play(void)
{
	unsigned int count = 0;
	u64 samples = 0;

	for (const struct edge *e = edges; e < edges + nr_edges; e++) {
		rig_wait_until(e->time);
		if (e->gpio == GPIO_SCL && e->level && rig_get(GPIO_SCE) && count < 64)
			samples |= (u64)rig_get(GPIO_SDO) << count++;
		rig_set(e->gpio, e->level);
	}
	nr_edges = 0;
	return samples;
}

static u64 transfer(u8 address, const u8 *bytes, unsigned int bits, u32 setup, u32 low)
{
	u64 rise, last_edge;

	rig_wait(REST_NS);
	plan_unselected(address, 8);
	plan(last_rise + ccb.wait, GPIO_SCE, true);
	rise = last_rise + ccb.wait + setup;
	for (unsigned int i = 0; i < bits; i++, rise += ccb.high + low)
		plan_bit(bytes && bytes[i / 8] & 0x80 >> i % 8, rise, low);
	last_edge = bits ? last_rise + (ccb.idles_high ? 0 : ccb.high) : rise;
	plan(last_edge + ccb.hold, GPIO_SCE, false);
	return play();
}

void ccb_init(bool idles_high)
{
	ccb = (struct ccb_timing){
		.idles_high = idles_high,
		.high = 500, .low = 500, .read_low = 2000, .data = 500,
		.wait = 1000, .setup = 1000, .hold = 1000,
	};
	rig_wait(REST_NS);
	rig_set(GPIO_SCE, false);
	rig_set(GPIO_SCL, idles_high);
	rig_wait(REST_NS);
}

void ccb_clock(u32 bits, unsigned int count)
{
	plan_unselected(bits, count);
	play();
}

void ccb_write(u8 address, const u8 *bytes, unsigned int bits)
{
	transfer(address, bytes, bits, ccb.setup, ccb.low);
}

u64 ccb_read(u8 address, unsigned int bits)
{
	return transfer(address, NULL, bits, ccb.setup + (ccb.idles_high ? ccb.read_low : 0),
			ccb.read_low);
}
