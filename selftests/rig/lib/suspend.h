/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LIB_SUSPEND_H
#define LIB_SUSPEND_H

#include <sched.h>

#include "system.h"

/*
 * Suspends all the way through the devices' callbacks; every simulated panel loses its power.
 *
 * With several CPUs, the suspend runs in this task alone and stays on the first. The PM core
 * calls complete_all() for every device, whose lockdep check reads a per-CPU counter with
 * preemption on. A task that migrates just then gets a false "Not in threaded context".
 */
static inline void suspend_and_resume(void)
{
	cpu_set_t usual, first;

	CPU_ZERO(&first);
	CPU_SET(0, &first);
	if (sched_getaffinity(0, sizeof(usual), &usual) ||
	    sched_setaffinity(0, sizeof(first), &first))
		die("cannot choose a CPU: %m");
	file_write("/sys/power/pm_async", CPU_COUNT(&usual) > 1 ? "0" : "1");

	file_write("/sys/module/suspend/parameters/pm_test_delay", "0");
	file_write("/sys/power/pm_test", "platform");
	file_write("/sys/power/state", "freeze");
	sched_setaffinity(0, sizeof(usual), &usual);
}

#endif
