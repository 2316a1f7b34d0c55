// SPDX-License-Identifier: GPL-2.0
/* What a CCB chip's settings make its pins do, and whether that suits the board. */

#include "ccb.h"

#define FULL_DUTY		256
#define SLOWEST_PWM_DIVIDER	4096
#define CT_STEPS_OF_VDD		40	/* each is 2.5% */
#define MIN_VLCD_MICROVOLTS	2500000
#define MIN_DROP_MICROVOLTS	600000
#define MIN_EXTERNAL_HZ		30000
#define MAX_EXTERNAL_HZ		1000000

unsigned int ccb_commons(const struct ccb *c)
{
	return c->part->commons[c->chip.field[CCB_DT]];
}

unsigned int ccb_bias(const struct ccb *c)
{
	return c->part->bias[c->chip.field[CCB_DR]];
}

unsigned int ccb_outputs(const struct ccb *c)
{
	return ccb_in_reset(c) ? 0 : c->part->outputs_by_p[c->chip.field[CCB_P]];
}

unsigned int ccb_display_bits(const struct ccb *c, unsigned int commons)
{
	return (c->part->segment_pins - (commons == 5)) * commons;
}

bool ccb_is_inhibited(const struct ccb *c)
{
	return !model_level(&c->m, CCB_INH) || (c->board.inputs_too_low && c->m.pin[CCB_INH].gpios);
}

bool ccb_gate_is_open(const struct ccb *c)
{
	return c->board.clock_gated && model_level(&c->m, CCB_CLKEN) == c->board.gate_open_level;
}

/* 0 if OC is set and no clock reaches OSC. */
u32 ccb_clock_hz(const struct ccb *c)
{
	if (!c->chip.field[CCB_OC])
		return ccb_oscillator_hz(c);
	return !c->board.clock_gated || ccb_gate_is_open(c) ? c->board.clock_hz : 0;
}

u32 ccb_frame_divider(const struct ccb *c)
{
	static const u16 dividers[] = {
		12288, 10752, 9216, 7680, 6144, 4608, 3840, 3072,
		2880, 2688, 2496, 2304, 2112, 1920, 1728, 1536,
	};

	return c->part->frame_divider ?: dividers[c->chip.field[CCB_FC]];
}

u32 ccb_frame_hz(const struct ccb *c)
{
	return (ccb_clock_hz(c) + ccb_frame_divider(c) / 2) / ccb_frame_divider(c);
}

u32 ccb_pwm_divider(const struct ccb *c)
{
	return SLOWEST_PWM_DIVIDER - 256 * c->chip.field[CCB_PF];
}

u32 ccb_vlcd_microvolts(const struct ccb *c)
{
	u64 steps = CT_STEPS_OF_VDD - c->chip.field[CCB_CT];

	return c->board.vdd_microvolts * steps / CT_STEPS_OF_VDD;
}

static bool is_segment(const struct ccb *c, unsigned int pin)
{
	unsigned int ks1 = c->part->ks1_pin, rows = ccb_key_rows(c);

	if (pin <= ccb_outputs(c) || pin > c->part->segment_pins)
		return false;
	if (rows && pin >= ks1 + CCB_KEY_ROWS - rows && pin < ks1 + c->part->maker->key_pins)
		return false;
	if (pin == c->part->com5_pin)
		return ccb_commons(c) < 5;
	return pin != c->part->segment_pins || !c->chip.field[CCB_OC];
}

/* Display bits count from 0, for D1. */
static unsigned int first_bit(const struct ccb *c, unsigned int pin)
{
	unsigned int commons = ccb_commons(c);
	bool after_com5 = commons == 5 && pin > c->part->com5_pin;

	return (pin - 1 - after_com5) * commons;
}

static unsigned int display_bit(const struct ccb *c, unsigned int pin, unsigned int common)
{
	if (c->part->reversed_commons)
		return first_bit(c, pin) + ccb_commons(c) - common;
	return first_bit(c, pin) + common - 1;
}

static bool is_visible(const struct ccb *c, unsigned int pin)
{
	return c->chip.showing && is_segment(c, pin) &&
	       (c->board.on_glass[pin] || !c->board.glass_is_complete);
}

bool ccb_is_lit(const struct ccb *c, u32 pin, u32 common)
{
	return is_visible(c, pin) && common && common <= ccb_commons(c) &&
	       c->chip.display[display_bit(c, pin, common)];
}

/* Whether waveforms reach the glass, even if they are those of unlit segments. */
static bool is_driving(const struct ccb *c)
{
	return !c->chip.field[CCB_BU] && !ccb_is_inhibited(c) && !ccb_in_reset(c);
}

static enum ccb_mode output_mode(const struct ccb *c, unsigned int index)
{
	if (index >= ccb_outputs(c))
		return CCB_SEGMENT;
	if (ccb_is_inhibited(c))
		return CCB_STOPPED;
	if (!ccb_pwms(c->part) || c->chip.field[CCB_PG] & BIT(index))
		return CCB_GPO;
	return is_driving(c) && ccb_clock_hz(c) ? CCB_PWM : CCB_STOPPED;
}

static unsigned int output_duty(const struct ccb *c, unsigned int index, enum ccb_mode mode)
{
	if (mode == CCB_GPO)
		return c->chip.display[display_bit(c, index + 1, 1)] ? FULL_DUTY : 0;
	return mode == CCB_PWM ? c->chip.field[CCB_W1 + index] + c->part->duty_offset : 0;
}

/* A pin that was enabled before PG arrived has run as a PWM, which is the default. */
static bool is_glitch(const struct ccb_output *out, enum ccb_mode mode)
{
	return mode == out->mode ||
	       (mode == CCB_GPO && out->mode == CCB_PWM && out->mode_before != CCB_GPO);
}

static void update_output(struct ccb *c, unsigned int index)
{
	struct ccb_output *out = &c->chip.output[index];
	enum ccb_mode mode = output_mode(c, index);
	unsigned int duty = output_duty(c, index, mode);

	if (mode == out->mode && duty == out->duty)
		return;

	if (c->m.now < out->settles && is_glitch(out, mode)) {
		c->count.glitches++;
		model_log(&c->m, "glitch on P%u", index + 1);
	}
	out->settles = 0;
	out->duty = duty;
	if (mode != out->mode) {
		if (ccb_pwms(c->part))
			out->settles = c->m.now + ccb_periods(SLOWEST_PWM_DIVIDER, ccb_clock_hz(c));
		out->mode_before = out->mode;
		out->mode = mode;
	}
}

/* Whether a rule has just begun to be broken. A bad setting is counted only once. */
static bool begins(struct ccb *c, enum ccb_rule rule, bool present)
{
	bool was_present = c->chip.hazards & BIT(rule);

	c->chip.hazards = present ? c->chip.hazards | BIT(rule) : c->chip.hazards & ~BIT(rule);
	return present && !was_present;
}

static bool shows_unwritten_bits(const struct ccb *c, unsigned int pin)
{
	const bool *written = c->chip.written;

	if (pin <= ccb_outputs(c))
		return c->chip.output[pin - 1].mode == CCB_GPO && !written[display_bit(c, pin, 1)];
	return is_visible(c, pin) && memchr(&written[first_bit(c, pin)], false, ccb_commons(c));
}

static void check_pins(struct ccb *c)
{
	unsigned int random = 0, taken = 0;

	for (unsigned int pin = c->part->segment_pins; pin; pin--) {
		if (shows_unwritten_bits(c, pin))
			random = pin;
		if (c->board.on_glass[pin] && !is_segment(c, pin))
			taken = pin;
	}

	if (begins(c, CCB_RANDOM_RAM, random))
		model_violation(&c->m, CCB_RANDOM_RAM, "S%u shows data that was never sent",
				random);
	if (begins(c, CCB_DC_ON_GLASS, taken))
		model_violation(&c->m, CCB_DC_ON_GLASS,
				"S%u goes to the glass, but is not a segment output", taken);
	if (begins(c, CCB_OUTPUT_AS_SEGMENT, is_driving(c) && ccb_outputs(c) < c->board.outputs))
		model_violation(&c->m, CCB_OUTPUT_AS_SEGMENT,
				"S%u is an output on this board, but carries a segment waveform",
				ccb_outputs(c) + 1);
}

static void check_drive(struct ccb *c)
{
	const struct ccb_board *board = &c->board;
	bool showing = c->chip.showing;

	if (begins(c, CCB_UNDEFINED, c->part->last_p && c->chip.field[CCB_P] > c->part->last_p))
		model_violation(&c->m, CCB_UNDEFINED, "P=%u is not defined", c->chip.field[CCB_P]);
	if (begins(c, CCB_BIAS, showing && board->bias && ccb_bias(c) != board->bias))
		model_violation(&c->m, CCB_BIAS, "DR=%u gives 1/%u bias, but the board is for 1/%u",
				c->chip.field[CCB_DR], ccb_bias(c), board->bias);
	if (begins(c, CCB_FRAME_RATE, showing && ccb_frame_hz(c) < board->min_frame_hz))
		model_violation(&c->m, CCB_FRAME_RATE,
				"%u frames a second; the glass flickers below %u", ccb_frame_hz(c),
				board->min_frame_hz);
	if (begins(c, CCB_DUTY, showing && ccb_commons(c) != board->commons))
		model_violation(&c->m, CCB_DUTY, "%u commons are driven, but the glass has %u",
				ccb_commons(c), board->commons);
}

static void check_contrast(struct ccb *c)
{
	u32 vdd = c->board.vdd_microvolts, vlcd = ccb_vlcd_microvolts(c);
	bool stable = vlcd >= MIN_VLCD_MICROVOLTS && vdd - vlcd > MIN_DROP_MICROVOLTS;

	if (begins(c, CCB_CONTRAST, is_driving(c) && c->chip.field[CCB_CT] && !stable))
		model_violation(&c->m, CCB_CONTRAST,
				"CT=%u gives %u mV of %u; VLCD needs 2500, and over 600 below VDD",
				c->chip.field[CCB_CT], vlcd / 1000, vdd / 1000);
}

static void check_clock(struct ccb *c)
{
	bool external = c->chip.field[CCB_OC];
	u32 hz = c->board.clock_hz;
	bool suits = external ? hz >= MIN_EXTERNAL_HZ && hz <= MAX_EXTERNAL_HZ : !hz;
	bool drives_osc = c->board.clock_gated ? ccb_gate_is_open(c) :
						 hz && c->board.clock_unprotected;

	if (begins(c, CCB_CLOCK, is_driving(c) && !suits)) {
		if (external && hz)
			model_violation(&c->m, CCB_CLOCK, "OSC has %u Hz, not 30 kHz to 1 MHz",
					hz);
		else
			model_violation(&c->m, CCB_CLOCK,
					"OC=%u, but the board has %s clock on OSC", external,
					external ? "no" : "a");
	}
	if (begins(c, CCB_CLOCK_EARLY, drives_osc && !external))
		model_violation(&c->m, CCB_CLOCK_EARLY,
				"the clock drives OSC while that is a segment output");
}

void ccb_update_drive(struct ccb *c)
{
	bool showing = is_driving(c) && !c->chip.field[CCB_SC] && ccb_clock_hz(c);

	c->count.blankings += c->chip.showing && !showing;
	c->chip.showing = showing;
	for (unsigned int i = 0; i < c->part->outputs; i++)
		update_output(c, i);

	/* No driver can be blamed for the state at power-on. */
	if (ccb_control_is_random(c))
		return;

	check_pins(c);
	check_drive(c);
	check_contrast(c);
	check_clock(c);
}
