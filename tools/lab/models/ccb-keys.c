// SPDX-License-Identifier: GPL-2.0
/*
 * The key scan: each row in turn, twice, and a request on DO if both rounds agree.
 *
 * Rows are sampled lazily: those that are due are sampled just before a contact or
 * a setting changes. So a scan needs only one alarm, at its end.
 */

#include "ccb.h"

#define ROW_MASK	(BIT(CCB_KEY_COLUMNS) - 1)

unsigned int ccb_key_rows(const struct ccb *c)
{
	return ccb_in_reset(c) ? 0 : c->part->key_rows[c->chip.field[CCB_KM]];
}

static u32 keys_of_highest_rows(unsigned int rows)
{
	return BIT(CCB_KEYS) - BIT((CCB_KEY_ROWS - rows) * CCB_KEY_COLUMNS);
}

/* In power saving, only the rows that stay high are scanned. */
static u32 scanned_keys(const struct ccb *c)
{
	return keys_of_highest_rows(ccb_key_rows(c)) &
	       keys_of_highest_rows(c->part->standby_rows[c->chip.field[CCB_BU]]);
}

static u32 row_of(u32 keys, unsigned int row)
{
	return keys >> row * CCB_KEY_COLUMNS & ROW_MASK;
}

static u32 contacts_at(struct ccb *c, u64 time)
{
	if (!c->board.bouncing || time - c->count.last_contact >= c->board.bounce_ns)
		return c->board.contacts;
	return c->board.contacts ^ (model_random(&c->m) & c->board.bouncing);
}

/* Without diodes, a high level also runs backwards through closed keys, into other rows. */
static u32 sense_row(const struct ccb *c, unsigned int row, u32 contacts)
{
	u32 wired = contacts & keys_of_highest_rows(ccb_key_rows(c));
	u32 columns = row_of(wired & scanned_keys(c), row), before = 0;

	while (!c->board.diodes && columns != before) {
		before = columns;
		for (unsigned int other = 0; other < CCB_KEY_ROWS; other++)
			if (row_of(wired, other) & columns)
				columns |= row_of(wired, other);
	}
	return columns;
}

void ccb_scan_until_now(struct ccb *c)
{
	const struct ccb_maker *maker = c->part->maker;
	u32 row_periods = maker->row_periods * c->board.scan_periods / maker->scan_periods;
	struct ccb_scan *scan = &c->chip.scan;

	for (; scan->running && scan->rows_done < 2 * CCB_KEY_ROWS; scan->rows_done++) {
		unsigned int round = scan->rows_done / CCB_KEY_ROWS;
		unsigned int row = scan->rows_done % CCB_KEY_ROWS;
		u64 due = scan->start + ccb_periods((scan->rows_done + 1) * row_periods, scan->hz);
		u32 columns;

		if (c->m.now < due)
			break;
		columns = sense_row(c, row, contacts_at(c, due));
		scan->seen[round] |= columns << row * CCB_KEY_COLUMNS;
	}
}

static bool can_scan(const struct ccb *c)
{
	return c->m.powered && ccb_key_rows(c) && ccb_clock_hz(c);
}

static void start_scan(struct ccb *c)
{
	struct ccb_scan *scan = &c->chip.scan;

	*scan = (struct ccb_scan){ .running = true, .hz = ccb_clock_hz(c), .start = c->m.now };
	scan->began_asleep = c->chip.field[CCB_BU];
	model_set_alarm(&c->m, c->m.now + ccb_periods(c->board.scan_periods, scan->hz));
}

void ccb_update_scan(struct ccb *c)
{
	struct ccb_scan *scan = &c->chip.scan;

	if (!can_scan(c)) {
		scan->running = false;
		model_set_alarm(&c->m, MODEL_NEVER);
	} else if (!scan->running && !scan->pending && c->board.contacts & scanned_keys(c)) {
		start_scan(c);
	}
}

static void request_read(struct ccb *c)
{
	struct ccb_scan *scan = &c->chip.scan;
	bool asleep = c->part->maker->flags_press ? scan->began_asleep : c->chip.field[CCB_BU];

	scan->result = scan->seen[0] | (asleep ? BIT(CCB_KEYS) : 0);
	scan->pending = true;
	c->count.key_requests++;
	c->count.last_request = c->m.now;
	model_log(&c->m, "key request");
	ccb_bus_show_request(c);
}

void ccb_end_scan(struct model *m)
{
	struct ccb *c = to_ccb(m);
	struct ccb_scan *scan = &c->chip.scan;

	ccb_scan_until_now(c);
	scan->running = false;
	if (scan->seen[0] == scan->seen[1] && scan->seen[0] & c->board.contacts) {
		if (c->board.bounces)
			c->board.bounces--;
		else
			request_read(c);
	}
	ccb_update_scan(c);
}

void ccb_keys_were_read(struct ccb *c)
{
	c->chip.scan.pending = false;
	if (can_scan(c))
		start_scan(c);
}

bool ccb_key(struct model *m, unsigned int ks, unsigned int ki, bool closed)
{
	struct ccb *c = to_ccb(m);
	u32 key;

	if (!c->part->ks1_pin || ks < 1 || ks > CCB_KEY_ROWS || ki < 1 || ki > CCB_KEY_COLUMNS)
		return false;

	key = BIT((ks - 1) * CCB_KEY_COLUMNS + ki - 1);
	if (!!(c->board.contacts & key) == closed)
		return true;

	ccb_scan_until_now(c);
	if (m->now - c->count.last_contact >= c->board.bounce_ns)
		c->board.bouncing = 0;
	c->board.bouncing |= key;
	c->board.contacts ^= key;
	c->count.last_contact = m->now;
	ccb_update_scan(c);
	return true;
}
