// SPDX-License-Identifier: GPL-2.0
/* A CCB chip's log, state and lit segments, as text. */

#include "ccb.h"

#define LINE_SIZE	160

static void print_transfer(struct model_text *out, const struct ccb_transfer *t)
{
	model_print(out, "%02x", t->address);
	for (unsigned int i = 0; i < sizeof(t->data) && 8 * i < t->bits; i++)
		model_print(out, " %02x", t->data[i]);
	if (t->bits % 8 || t->bits > CCB_MAX_FRAME_BITS)
		model_print(out, " (%u bits after the address)", t->bits);
}

void ccb_log_raw(struct ccb *c, const char *what, const struct ccb_transfer *t)
{
	char line[LINE_SIZE];
	struct model_text out = { line, 0, sizeof(line) };

	if (!model_logging(&c->m))
		return;

	print_transfer(&out, t);
	model_log(&c->m, "%s %s", what, line);
}

static void print_run(struct model_text *out, const struct ccb *c, const struct ccb_run *run)
{
	unsigned int value = c->chip.field[run->field], first = run->first_display_bit, set = 0;

	if (run->field == CCB_D) {
		for (unsigned int i = 0; i < run->width; i++)
			set += c->chip.display[first + i];
		model_print(out, " D%u-D%u (%u set)", first + 1, first + run->width, set);
	} else if (run->field >= CCB_W1 && run->field < CCB_W1 + CCB_MAX_PWMS) {
		model_print(out, " W%u=%u", run->field - CCB_W1 + 1, value);
	} else if (run->field == CCB_PG) {
		model_print(out, " PG=");
		for (unsigned int i = 0; i < run->width; i++)
			model_print(out, "%u", value >> i & 1);
	} else if (c->part->names[run->field]) {
		model_print(out, " %s=%u", c->part->names[run->field], value);
	}
}

static void log_mode(struct ccb *c)
{
	const u16 *field = c->chip.field;
	char line[LINE_SIZE];
	struct model_text out = { line, 0, sizeof(line) };

	model_print(&out, "%s, segments %s, 1/%u duty, 1/%u bias",
		    field[CCB_BU] ? "power saving" : "running", field[CCB_SC] ? "off" : "on",
		    ccb_commons(c), ccb_bias(c));
	if (c->part->names[CCB_FC])
		model_print(&out, ", %s inversion, %s/%u", field[CCB_FL] ? "frame" : "line",
			    field[CCB_OC] ? "OSC" : "fosc", ccb_frame_divider(c));
	if (c->part->ks1_pin)
		model_print(&out, ", %u keys", c->part->key_rows[field[CCB_KM]] * CCB_KEY_COLUMNS);
	if (ccb_in_reset(c))
		model_print(&out, "; in reset until every frame has come");
	model_log(&c->m, "  %s", line);
}

void ccb_log_frame(struct ccb *c, unsigned int frame)
{
	const struct ccb_layout *layout = &c->board.layout;
	char line[LINE_SIZE] = "";
	struct model_text out = { line, 0, sizeof(line) };
	bool sets_mode = false;

	if (!model_logging(&c->m))
		return;

	for (const struct ccb_run *run = layout->run; run < layout->run + layout->runs; run++) {
		if (run->frame != frame)
			continue;
		print_run(&out, c, run);
		sets_mode |= run->field == CCB_BU;
	}
	if (layout->dd[frame])
		model_log(&c->m, "  DD=%u%u%s", frame >> 1, frame & 1, line);
	else
		model_log(&c->m, " %s", line);
	if (sets_mode)
		log_mode(c);
}

void ccb_log_read(struct ccb *c)
{
	const struct ccb_bus *bus = &c->chip.bus;
	unsigned int kd1 = c->board.lead_bits[bus->clock_idles_high];
	char line[LINE_SIZE] = "";
	struct model_text out = { line, 0, sizeof(line) };

	if (!model_logging(&c->m))
		return;
	if (!bus->saw_request) {
		model_log(&c->m, "  %s was high, so the keys are invalid", ccb_pin_name(c, CCB_DO));
		return;
	}

	for (unsigned int key = 0; key < CCB_KEYS; key++) {
		if (!ccb_bit(&bus->transfer, kd1 + key))
			continue;
		model_print(&out, " %u.%u", key / CCB_KEY_COLUMNS + 1, key % CCB_KEY_COLUMNS + 1);
		if (c->part->maker->logs_key_numbers)
			model_print(&out, " (KD%u)", key + 1);
	}
	model_log(&c->m, "  %s=%u, keys as KS.KI:%s", c->part->maker->sleep_flag,
		  ccb_bit(&bus->transfer, kd1 + CCB_KEYS), out.len ? line : " none");
}

void ccb_glass(struct model *m, struct model_text *out)
{
	struct ccb *c = to_ccb(m);

	for (unsigned int pin = 1; pin <= c->part->segment_pins; pin++)
		for (unsigned int common = 1; common <= ccb_commons(c); common++)
			if (ccb_is_lit(c, pin, common))
				model_print(out, "S%u.COM%u\n", pin, common);
}

static void print_value(struct model_text *out, const char *name, u64 value)
{
	model_print(out, "%s %llu\n", name, value);
}

static void print_field(const struct ccb *c, struct model_text *out, unsigned int field)
{
	for (const char *letter = c->part->names[field]; *letter; letter++)
		model_print(out, "%c", *letter - 'A' + 'a');
	model_print(out, " %u\n", c->chip.field[field]);
}

static void print_settings(const struct ccb *c, struct model_text *out)
{
	print_value(out, "showing", c->chip.showing);
	print_value(out, "inhibited", ccb_is_inhibited(c));
	print_value(out, "power_saving", !!c->chip.field[CCB_BU]);
	print_value(out, "blankings", c->count.blankings);
	for (unsigned int field = CCB_KM; field < CCB_FIELDS; field++)
		if (c->part->names[field])
			print_field(c, out, field);
	for (unsigned int i = 0; i < ccb_pwms(c->part); i++)
		model_print(out, "w%u %u\n", i + 1, c->chip.field[CCB_W1 + i]);
	print_value(out, "commons", ccb_commons(c));
	print_value(out, "oscillator_hz", ccb_clock_hz(c));
	print_value(out, "frame_hz", ccb_frame_hz(c));
	print_value(out, "vlcd_mv", ccb_vlcd_microvolts(c) / 1000);
	if (c->part->reset != CCB_RESET_TO_DEFAULTS) {
		print_value(out, "bias", ccb_bias(c));
		print_value(out, "in_reset", ccb_in_reset(c));
	}
}

static void print_outputs(const struct ccb *c, struct model_text *out)
{
	static const char *const modes[] = { "segment", "stopped", "gpo", "pwm" };
	u64 period = ccb_periods(ccb_pwm_divider(c), ccb_clock_hz(c));

	for (unsigned int n = 1; n <= c->part->outputs; n++) {
		const struct ccb_output *pin = &c->chip.output[n - 1];

		model_print(out, "out%u_mode %s\n", n, modes[pin->mode]);
		model_print(out, "out%u_level %u\n", n, pin->mode == CCB_GPO && pin->duty);
		model_print(out, "out%u_duty %u\n", n, pin->duty);
		model_print(out, "out%u_period_ns %llu\n", n, pin->mode == CCB_PWM ? period : 0);
	}
	print_value(out, "glitches", c->count.glitches);
}

static void print_frames(const struct ccb *c, struct model_text *out)
{
	u64 total = 0;

	for (unsigned int dd = 0; dd < CCB_MAX_FRAMES; dd++) {
		model_print(out, "frame_%u%u ", dd >> 1, dd & 1);
		if (c->chip.last_frame[dd].bits)
			print_transfer(out, &c->chip.last_frame[dd]);
		else
			model_print(out, "none");
		model_print(out, "\nframes_%u%u %llu\n", dd >> 1, dd & 1, c->count.frames[dd]);
		total += c->count.frames[dd];
	}
	print_value(out, "frames", total);
	print_value(out, "stray_bytes", c->count.stray_clocks / 8);
}

static void print_keys(const struct ccb *c, struct model_text *out)
{
	print_value(out, "contacts", c->board.contacts);
	print_value(out, "scanning", c->chip.scan.running);
	print_value(out, "key_pending", c->chip.scan.pending);
	print_value(out, "key_requests", c->count.key_requests);
	print_value(out, "key_reads", c->count.key_reads);
	print_value(out, "invalid_reads", c->count.invalid_reads);
	print_value(out, "last_contact_ns", c->count.last_contact);
	print_value(out, "last_request_ns", c->count.last_request);
	print_value(out, "last_read_ns", c->count.last_read);
}

void ccb_state(struct model *m, struct model_text *out)
{
	const struct ccb *c = to_ccb(m);

	print_settings(c, out);
	print_outputs(c, out);
	print_frames(c, out);
	print_keys(c, out);
}
