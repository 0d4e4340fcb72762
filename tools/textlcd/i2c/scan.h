/* SPDX-License-Identifier: GPL-2.0 */
#ifndef I2C_SCAN_H
#define I2C_SCAN_H

#include "bus.h"

struct scan {
	struct place *found;	/* where something answers, and no other driver is */
	size_t count;
	const char *remarks;	/* messages about what was skipped, or "" */
};

/* Adds what place_test() finds at the addresses that panels use. */
void scan_bus(struct scan *scan, int bus);

#endif
