// SPDX-License-Identifier: GPL-2.0
/* Waiting for the chip, on behalf of every bus. */

#include <linux/delay.h>
#include <linux/export.h>
#include <linux/ktime.h>

#include "bus.h"

/* Waking up takes time, so a sleep ends this much early and the rest is spun. */
#define WAKE_EARLY_US	6
/* A shorter sleep would cost more than it saves. */
#define MIN_SLEEP_US	10

void textlcd_wait_until(ktime_t deadline)
{
	s64 sleep_us = ktime_us_delta(deadline, ktime_get()) - WAKE_EARLY_US;
	s64 left_ns;

	if (sleep_us >= MIN_SLEEP_US)
		usleep_range(sleep_us - 1, sleep_us);

	/* Not a loop on the clock, which may tick as slowly as jiffies. */
	left_ns = ktime_to_ns(ktime_sub(deadline, ktime_get()));
	if (left_ns > 0)
		ndelay(min_t(s64, left_ns, NSEC_PER_MSEC));
}
EXPORT_SYMBOL_GPL(textlcd_wait_until);
