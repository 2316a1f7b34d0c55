// SPDX-License-Identifier: GPL-2.0
/*
 * While any key is down, the chip scans, pulls DO low, waits to be read, and
 * scans again. If a key changes during a scan, the chip repeats the scan first.
 * It never reports that all keys are up: the next request just does not come.
 *
 * The oscillator's rate is known only within a factor of 2.4 or more, so the time
 * to wait for that request is measured while a key is held. Nothing here does I/O.
 */

#include <kunit/visibility.h>
#include <linux/bitops.h>
#include <linux/export.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include "parts.h"
#include "scan.h"

/* The oscillator drifts with temperature, so an estimate expires while no key is used. */
#define BU9XXX_ESTIMATE_LIFE_NS		(10ULL * NSEC_PER_SEC)

void bu9xxx_scan_init(struct bu9xxx_scan *scan, u32 clocks, u32 fosc_min_hz, u32 fosc_max_hz)
{
	scan->min_ns = mul_u64_u32_div(NSEC_PER_SEC, clocks, fosc_max_hz);
	scan->max_ns = mul_u64_u32_div(NSEC_PER_SEC, clocks, fosc_min_hz);
	scan->period_ns = scan->max_ns;
	scan->sample_ns = scan->max_ns;
	scan->last_request = 0;
}
EXPORT_SYMBOL_IF_KUNIT(bu9xxx_scan_init);

/**
 * bu9xxx_scan_request() - update the estimate
 * @scan: the estimate
 * @now: a time after the request came, and before it was read
 * @repeat: whether keys have been down since the last request
 *
 * Latency and repeated scans can only lengthen a measurement, so the shorter of
 * the last two is used.
 */
void bu9xxx_scan_request(struct bu9xxx_scan *scan, ktime_t now, bool repeat)
{
	u64 interval = ktime_to_ns(ktime_sub(now, scan->last_request));
	u64 sample = scan->max_ns;

	if (repeat) {
		sample = clamp(interval, scan->min_ns, scan->max_ns);
		scan->period_ns = min(sample, scan->sample_ns);
	} else if (interval > BU9XXX_ESTIMATE_LIFE_NS) {
		scan->period_ns = scan->max_ns;
	}

	scan->sample_ns = sample;
	scan->last_request = now;
}
EXPORT_SYMBOL_IF_KUNIT(bu9xxx_scan_request);

/**
 * bu9xxx_scan_timeout_ns() - how long after a read the keys count as released
 * @scan: the estimate
 * @chord: whether several keys are down; they may change in two scans in a row
 *
 * Return: two scans, or three for a chord, and an eighth for drift. That is never
 * more than two scans of the slowest oscillator, with a small margin.
 */
u64 bu9xxx_scan_timeout_ns(const struct bu9xxx_scan *scan, bool chord)
{
	u64 slowest = scan->max_ns + div_u64(scan->max_ns, 160);
	u64 timeout = scan->period_ns * (chord ? 3 : 2);

	timeout += timeout / 8;

	/* Until this key press has confirmed the estimate, allow one scan at any rate. */
	if (scan->sample_ns == scan->max_ns)
		timeout = max(timeout, slowest);

	return min(timeout, 2 * slowest);
}
EXPORT_SYMBOL_IF_KUNIT(bu9xxx_scan_timeout_ns);

/* Without an interrupt, a held key's requests are timed by polling often when one is due. */
ktime_t bu9xxx_scan_next_poll(const struct bu9xxx_scan *scan, ktime_t now)
{
	u64 earliest = scan->min_ns;

	if (scan->sample_ns != scan->max_ns)
		earliest = max(earliest, scan->period_ns - scan->period_ns / 8);

	return max(ktime_add_ns(scan->last_request, earliest),
		   ktime_add_ns(now, scan->period_ns / 32));
}

/* The corners of all rectangles of closed keys. Without diodes, any one may be a ghost. */
u32 bu9xxx_possible_ghosts(u32 closed)
{
	unsigned int a, b;
	u32 ghosts = 0;

	for (a = 0; a < BU9XXX_KS_PINS * BU9XXX_KI_PINS; a += BU9XXX_KI_PINS) {
		for (b = 0; b < a; b += BU9XXX_KI_PINS) {
			u32 columns = (closed >> a) & (closed >> b) & (BIT(BU9XXX_KI_PINS) - 1);

			if (hweight32(columns) > 1)
				ghosts |= columns << a | columns << b;
		}
	}

	return ghosts;
}
