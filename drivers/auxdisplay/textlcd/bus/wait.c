// SPDX-License-Identifier: GPL-2.0
/*
 * Waiting for the chip, on behalf of every bus.
 *
 * A wait sleeps until a little more than the wake-up latency before its deadline, and
 * busy-waits for the rest. Going to sleep costs as much as waking up, so on a slow CPU a short
 * wait is cheaper without any sleep. Preemption stays on either way.
 */

#include <linux/delay.h>
#include <linux/export.h>
#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "bus.h"

#define SHORT_DELAY_NS	2000
#define MIN_WAKE_NS	2000U
#define MAX_WAKE_NS	100000U
/* A wait is only worth a sleep if it is longer than this many wake-up latencies. */
#define SLEEP_PAYS	4

/*
 * Measured wake-up latency, from a timer's expiry to its task running. The estimate falls at
 * once but rises slowly, so that time spent in the run queue does not inflate it.
 */
static unsigned int wake_ns = MAX_WAKE_NS;

/* Returns the time of waking. */
static ktime_t sleep_until(ktime_t expiry, unsigned int usual_ns)
{
	ktime_t now;

	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&expiry, HRTIMER_MODE_ABS));

	now = ktime_get();
	WRITE_ONCE(wake_ns, clamp_t(s64, ktime_sub(now, expiry), MIN_WAKE_NS,
				    min(usual_ns + usual_ns / 256, MAX_WAKE_NS)));
	return now;
}

void textlcd_wait_until(ktime_t deadline)
{
	unsigned int usual_ns = READ_ONCE(wake_ns);
	s64 left_ns = ktime_sub(deadline, ktime_get());
	ktime_t expiry = ktime_sub_ns(deadline, usual_ns + usual_ns / 8);

	if (left_ns > SLEEP_PAYS * usual_ns)
		left_ns = ktime_sub(deadline, sleep_until(expiry, usual_ns));

	/*
	 * Delay in steps and check the clock after each, since ndelay() may overrun by a
	 * sixth. Count the steps too, since the clock may tick as slowly as jiffies.
	 */
	while (left_ns > SHORT_DELAY_NS) {
		u32 step_ns = min_t(s64, left_ns, MAX_WAKE_NS);

		step_ns -= step_ns / 4;
		ndelay(step_ns);
		left_ns = min(left_ns - step_ns, ktime_sub(deadline, ktime_get()));
	}
	if (left_ns > 0)
		ndelay(left_ns);
}
EXPORT_SYMBOL_GPL(textlcd_wait_until);
