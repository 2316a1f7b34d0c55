/* SPDX-License-Identifier: GPL-2.0 */
/* What the results and the timing of the chip's key scans mean. */
#ifndef BU9XXX_SCAN_H
#define BU9XXX_SCAN_H

#include <linux/ktime.h>
#include <linux/types.h>

/**
 * struct bu9xxx_scan - an estimate of the time from a key read to the next request
 * @min_ns: that time with the fastest oscillator
 * @max_ns: that time with the slowest oscillator
 * @period_ns: the estimate, which errs on the long side
 * @sample_ns: the last measurement, or @max_ns at the start of a key press
 * @last_request: when the last request was seen
 */
struct bu9xxx_scan {
	u64 min_ns;
	u64 max_ns;
	u64 period_ns;
	u64 sample_ns;
	ktime_t last_request;
};

void bu9xxx_scan_init(struct bu9xxx_scan *scan, u32 clocks, u32 fosc_min_hz, u32 fosc_max_hz);
void bu9xxx_scan_request(struct bu9xxx_scan *scan, ktime_t now, bool repeat);
u64 bu9xxx_scan_timeout_ns(const struct bu9xxx_scan *scan, bool chord);
ktime_t bu9xxx_scan_next_poll(const struct bu9xxx_scan *scan, ktime_t now);
u32 bu9xxx_possible_ghosts(u32 closed);

#endif
