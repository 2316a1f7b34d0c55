/* SPDX-License-Identifier: GPL-2.0 */
/* The model of the segment drivers on Sanyo's CCB bus, which ROHM's parts also use. */
#ifndef LAB_CCB_H
#define LAB_CCB_H

#include "model.h"

#define CCB_MAX_SEGMENT_PINS	90
#define CCB_MAX_DISPLAY_BITS	445
#define CCB_MAX_OUTPUTS		12
#define CCB_MAX_PWMS		9
#define CCB_MAX_FRAMES		4
#define CCB_MAX_FRAME_BITS	256
#define CCB_MAX_RUNS		64
#define CCB_KEY_ROWS		6
#define CCB_KEY_COLUMNS		5
#define CCB_KEYS		(CCB_KEY_ROWS * CCB_KEY_COLUMNS)

/* CLKEN is the enable of a gate in front of OSC, whose single cycles are not modelled. */
enum ccb_pin { CCB_CE, CCB_CL, CCB_DI, CCB_DO, CCB_CLKEN, CCB_INH };

#define CCB_INPUTS	(BIT(CCB_CE) | BIT(CCB_CL) | BIT(CCB_DI) | BIT(CCB_INH))

enum ccb_rule {
	CCB_DATA_SETUP,
	CCB_DATA_HOLD,
	CCB_CLOCK_CYCLE,
	CCB_CLOCK_HIGH,
	CCB_CLOCK_LOW,
	CCB_READ_LOW,
	CCB_SELECT_WAIT,
	CCB_SELECT_SETUP,
	CCB_SELECT_HOLD,
	CCB_BUS_TIMES,
	CCB_ADDRESS = CCB_BUS_TIMES,
	CCB_BIT_COUNT,
	CCB_LAYOUT,
	CCB_PADDING,
	CCB_RANDOM_RAM,
	CCB_DUTY,
	CCB_DC_ON_GLASS,
	CCB_OUTPUT_AS_SEGMENT,
	CCB_CONTRAST,
	CCB_CLOCK,
	CCB_CLOCK_EARLY,
	CCB_CLOCK_STOP,
	CCB_INHIBIT_TIME,
	CCB_POWER_OFF_ORDER,
	CCB_POWER_CYCLE,
	CCB_FRAME_RATE,
	CCB_BIAS,
	CCB_UNDEFINED,
	CCB_INPUT_LEVEL,
	CCB_RULES
};

/*
 * Up to W9, these have the numbers of the ROHM binding. Sanyo's K field does the
 * job of KM, and its S field that of BU.
 */
enum ccb_field {
	CCB_ZERO, CCB_D, CCB_DD,
	CCB_KM, CCB_P, CCB_FL, CCB_DR, CCB_DT, CCB_FC, CCB_OC, CCB_SC, CCB_BU,
	CCB_PG, CCB_PF, CCB_CT, CCB_W1,
	CCB_CU = CCB_W1 + CCB_MAX_PWMS, CCB_DONT_CARE,
	CCB_FIELDS
};

/**
 * struct ccb_maker - what the parts of one maker have in common
 * @prefix: the vendor prefix of their properties
 * @time_names: the datasheets' symbols for the bus times
 * @sleep_flag: the name of the bit that follows KD30
 * @flags_press: that bit gives the mode at the start of the scan, not at its end
 * @logs_key_numbers: the log gives a key's KD number as well as its pins
 * @in_faceplates: the picture has the fields side by side, and only the lit icons
 * @vdd_microvolts: VDD, if the device tree does not give it
 * @input_high_percent: the lowest high level of an input, relative to VDD
 * @key_pins: how many of KS1 to KS6 and KI1 to KI5 are also segment pins
 * @max_read_bits: the most clocks that a key read may have
 * @row_periods: oscillator periods for which a key row is scanned
 * @scan_periods: oscillator periods from a key press to the request
 */
struct ccb_maker {
	const char *prefix;
	const char *time_names[CCB_BUS_TIMES];
	const char *sleep_flag;
	bool flags_press;
	bool logs_key_numbers;
	bool in_faceplates;
	u32 vdd_microvolts;
	u8 input_high_percent;
	u8 key_pins;
	u8 max_read_bits;
	u16 row_periods, scan_periods;
};

enum ccb_reset {
	/* The control fields start in power saving, with the segments off. */
	CCB_RESET_TO_DEFAULTS,
	/* Nothing runs until every frame has been received. */
	CCB_RESET_UNTIL_COMPLETE,
	/* The control fields start random, and only INH keeps the glass dark. */
	CCB_RESET_NONE,
};

/**
 * struct ccb_part - one chip, as data
 * @title: its name in print
 * @maker: its maker
 * @write_address: its device code
 * @segment_pins: how many there are; with an OC field, the last one is also OSC
 * @outputs: how many of them can be general-purpose outputs
 * @ks1_pin: the segment pin that is also KS1, or 0 without keys; the others follow
 * @com5_pin: the segment pin that is also COM5, if any
 * @has_inhibit: whether it has an INH pin
 * @reversed_commons: a pin's first display bit is on its last common
 * @short_frames: a frame may lack its leading display bits
 * @fixed_spare_bits: a key read has a 1 before KD1 and zeros after the sleep flag
 * @reset: its state at power-on
 * @off_ns: how long VDD must stay off
 * @min_ns: the minimum of each bus time
 * @oscillator: the range of its internal oscillator, in hertz
 * @frame_divider: oscillator periods in a frame, or 0 if FC selects that
 * @commons: the number of commons for each value of DT
 * @bias: the bias for each value of DR; 3 is 1/3
 * @outputs_by_p: the number of outputs for each value of P
 * @last_p: the highest defined value of P, or 0 if all are defined
 * @key_rows: the number of key rows for each value of KM
 * @standby_rows: how many rows can start a scan, for each value of BU
 * @duty_offset: what is added to Wn to give a duty in 256ths
 * @names: the datasheet's name for each control field other than Wn
 * @width: bits in each field up to W1 in rohm,frame-layout; 0 if the part lacks it
 * @layout: pairs of field and width, ending in a width of 0; NULL if unknown
 */
struct ccb_part {
	const char *title;
	const struct ccb_maker *maker;
	u8 write_address;
	u8 segment_pins;
	u8 outputs;
	u8 ks1_pin;
	u8 com5_pin;
	bool has_inhibit;
	bool reversed_commons;
	bool short_frames;
	bool fixed_spare_bits;
	enum ccb_reset reset;
	u32 off_ns;
	u16 min_ns[CCB_BUS_TIMES];
	struct { u32 min, typical, max; } oscillator;
	u16 frame_divider;
	u8 commons[4];
	u8 bias[2];
	u8 outputs_by_p[16];
	u8 last_p;
	u8 key_rows[8];
	u8 standby_rows[8];
	u8 duty_offset;
	const char *names[CCB_FIELDS];
	u8 width[CCB_W1 + 1];
	const u8 (*layout)[2];
};

/* Neighbouring bits of one field. Positions count from 0, after the address. */
struct ccb_run {
	u8 frame;
	u8 field;
	bool reversed;
	u16 position;
	u16 width;
	u16 first_display_bit;
};

struct ccb_layout {
	const char *error;
	struct ccb_run run[CCB_MAX_RUNS];
	unsigned int runs;
	unsigned int frames;
	u16 bits[CCB_MAX_FRAMES];
	/* NULL for an only frame that has no DD */
	const struct ccb_run *dd[CCB_MAX_FRAMES];
};

/* One pulse of CE. Bytes hold the first bit on the wire in bit 7. */
struct ccb_transfer {
	u8 address;
	u32 bits;
	u8 data[CCB_MAX_FRAME_BITS / 8];
};

struct ccb_bus {
	enum { CCB_IDLE, CCB_IGNORE, CCB_FOREIGN, CCB_WRITE, CCB_READ } phase;
	struct ccb_transfer transfer;
	u32 address_bits;
	/* A recording may begin in the middle of an address. */
	bool may_miss_address;
	u64 last_rise;
	/* Times that were too short, as masks of rules; recent_faults has one byte per clock. */
	u32 faults;
	u64 recent_faults;
	u32 fault_ns[CCB_BUS_TIMES];
	bool clock_idles_high;
	bool saw_request;
	bool read_is_valid;
	u64 read_bits;
};

/* Sets of keys have KD1 in bit 0. */
struct ccb_scan {
	bool running;
	bool pending;
	bool began_asleep;
	u32 hz;
	u64 start;
	unsigned int rows_done;
	u32 seen[2];
	/* KD1 to KD30, then the sleep flag */
	u32 result;
};

enum ccb_mode { CCB_SEGMENT, CCB_STOPPED, CCB_GPO, CCB_PWM };

struct ccb_output {
	enum ccb_mode mode, mode_before;
	unsigned int duty;
	/* Another change before this time means that the mode began with a stale value. */
	u64 settles;
};

/* The state that is lost with the power. */
struct ccb_chip {
	struct ccb_bus bus;
	struct ccb_scan scan;
	u16 field[CCB_FIELDS];
	bool display[CCB_MAX_DISPLAY_BITS];
	bool written[CCB_MAX_DISPLAY_BITS];
	struct ccb_output output[CCB_MAX_OUTPUTS];
	struct ccb_transfer last_frame[CCB_MAX_FRAMES];
	/* Mask of the frames that have been received */
	u8 received;
	/* Frames that wait for frame 00, if the board says that they have to */
	struct ccb_transfer held[CCB_MAX_FRAMES];
	u64 last_write;
	u64 clock_needed_until;
	/* Mask of the rules that the present settings break */
	u32 hazards;
	bool showing;
};

/* The oscillator's rate moves evenly from @from_hz to @to_hz. */
struct ccb_oscillator {
	u32 from_hz, to_hz;
	u64 start, duration;
	/* The duration of the next change */
	u64 drift_ns;
};

/* The true board, including what is assumed about the chip and may be set otherwise. */
struct ccb_board {
	struct ccb_part part;
	struct ccb_layout layout;
	/* As they look on the wire, like ccb_transfer.address */
	u8 write_address, read_address;
	u32 commons;
	/* 0 if any will do */
	u32 bias;
	u32 outputs;
	u32 vdd_microvolts;
	u32 max_clock_hz;
	bool inputs_too_low;
	bool waits_for_frame_00;

	struct ccb_oscillator oscillator;
	u32 clock_hz, min_frame_hz;
	bool clock_gated, gate_open_level, clock_unprotected;

	bool on_glass[CCB_MAX_SEGMENT_PINS + 1];
	/* Whether the other pins are known to be open */
	bool glass_is_complete;

	bool diodes;
	/* Samples before KD1, with the clock idling low and high */
	u32 lead_bits[2];
	u32 scan_periods;
	u32 contacts, bouncing;
	u64 bounces, bounce_ns;
	u64 off_since;
};

struct ccb_counters {
	u64 frames[CCB_MAX_FRAMES];
	u64 key_requests, key_reads, invalid_reads;
	u64 stray_clocks;
	u64 glitches, blankings;
	u64 last_request, last_read, last_contact;
};

struct ccb {
	struct model m;
	const struct ccb_part *part;
	struct ccb_board board;
	struct ccb_chip chip;
	struct ccb_counters count;
};

static inline struct ccb *to_ccb(struct model *m)
{
	return (struct ccb *)m;
}

static inline bool ccb_bit(const struct ccb_transfer *t, unsigned int position)
{
	return t->data[position / 8] & 0x80 >> position % 8;
}

/* How long so many oscillator periods take. */
static inline u64 ccb_periods(u32 periods, u32 hz)
{
	return hz ? periods * 1000000000ULL / hz : 0;
}

static inline const char *ccb_pin_name(const struct ccb *c, enum ccb_pin pin)
{
	return c->m.type->pins[pin];
}

/* The parts with a PG field have a PWM on each output. */
static inline unsigned int ccb_pwms(const struct ccb_part *part)
{
	return part->width[CCB_PG];
}

/* ccb.c */
extern const char *const ccb_rules[];
bool ccb_in_reset(const struct ccb *c);
bool ccb_control_is_random(const struct ccb *c);
void ccb_power_on(struct model *m);
void ccb_power_off(struct model *m);
void ccb_join(struct model *m);
void ccb_edge(struct model *m, unsigned int pin, bool level);

/* ccb-board.c */
const char *ccb_attach(struct model *m);
bool ccb_set(struct model *m, const char *name, u64 value);
u32 ccb_oscillator_hz(const struct ccb *c);

/* ccb-bus.c */
void ccb_bus_edge(struct ccb *c, enum ccb_pin pin, bool level);
void ccb_bus_show_request(struct ccb *c);

/* ccb-frames.c */
void ccb_read_layout(struct ccb *c);
void ccb_latch_frame(struct ccb *c, const struct ccb_transfer *t);

/* ccb-drive.c; segment and common pins count from 1 */
unsigned int ccb_commons(const struct ccb *c);
unsigned int ccb_bias(const struct ccb *c);
unsigned int ccb_outputs(const struct ccb *c);
unsigned int ccb_display_bits(const struct ccb *c, unsigned int commons);
bool ccb_is_inhibited(const struct ccb *c);
bool ccb_gate_is_open(const struct ccb *c);
u32 ccb_clock_hz(const struct ccb *c);
u32 ccb_frame_divider(const struct ccb *c);
u32 ccb_frame_hz(const struct ccb *c);
u32 ccb_pwm_divider(const struct ccb *c);
u32 ccb_vlcd_microvolts(const struct ccb *c);
bool ccb_is_lit(const struct ccb *c, u32 pin, u32 common);
void ccb_update_drive(struct ccb *c);

/* ccb-keys.c */
unsigned int ccb_key_rows(const struct ccb *c);
void ccb_scan_until_now(struct ccb *c);
void ccb_update_scan(struct ccb *c);
void ccb_keys_were_read(struct ccb *c);
void ccb_end_scan(struct model *m);
bool ccb_key(struct model *m, unsigned int ks, unsigned int ki, bool closed);

/* ccb-report.c */
void ccb_log_raw(struct ccb *c, const char *what, const struct ccb_transfer *t);
void ccb_log_frame(struct ccb *c, unsigned int frame);
void ccb_log_read(struct ccb *c);
void ccb_glass(struct model *m, struct model_text *out);
void ccb_state(struct model *m, struct model_text *out);

/* ccb-picture.c */
void ccb_find_glass(struct ccb *c);
void ccb_picture(struct model *m, struct model_text *out);

/* The model of the struct ccb_part called @part. @pin_names follows enum ccb_pin. */
#define CCB_MODEL(vendor, part, pin_names) {	\
	.name = #part,				\
	.compatible = vendor "," #part,		\
	.data = &(part),			\
	.size = sizeof(struct ccb),		\
	.pins = pin_names,			\
	.rules = ccb_rules,			\
	.below_vdd = CCB_INPUTS,		\
	.attach = ccb_attach,			\
	.power_on = ccb_power_on,		\
	.power_off = ccb_power_off,		\
	.join = ccb_join,			\
	.edge = ccb_edge,			\
	.alarm = ccb_end_scan,			\
	.glass = ccb_glass,			\
	.picture = ccb_picture,			\
	.state = ccb_state,			\
	.set = ccb_set,				\
	.key = ccb_key,				\
}

#endif
