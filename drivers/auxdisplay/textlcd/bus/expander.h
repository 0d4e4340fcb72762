/* SPDX-License-Identifier: GPL-2.0 */
/* The 4-bit parallel bus behind an I2C port expander. */
#ifndef TEXTLCD_EXPANDER_H
#define TEXTLCD_EXPANDER_H

#include <linux/mutex.h>
#include <linux/types.h>

#include "bus.h"
#include "i2c-link.h"
#include "lamp.h"
#include "pin-map.h"

#define TEXTLCD_MAX_STATES	512

struct textlcd_expander;

/**
 * struct textlcd_expander_ops - how port states reach the pins; called with the lock held
 * @set_up: Optional. From any state, make the signals outputs at their levels in
 *	&textlcd_expander.port. Must not disturb an expander that is already set up.
 * @write: Output each of the port values in @states in turn.
 */
struct textlcd_expander_ops {
	int (*set_up)(struct textlcd_expander *expander);
	int (*write)(struct textlcd_expander *expander, const u16 *states, unsigned int count);
};

struct textlcd_expander {
	/* Filled in by the expander's driver */
	const struct textlcd_expander_ops *ops;
	struct textlcd_i2c_link link;
	struct textlcd_pins pins;
	unsigned int max_states;	/* maximum number of states in one write() */
	u32 state_ns;			/* minimum duration of one state */

	struct textlcd_bus bus;
	struct textlcd_lamp lamp;

	struct mutex lock;		/* protects the expander and the fields below */
	u16 port;			/* last state of the port; E is low between calls */
	bool port_known;
	int err;
	unsigned int len;
	u16 waveform[TEXTLCD_MAX_STATES];
};

/* Makes &textlcd_expander.bus ready for textlcd_probe(). Sends nothing. */
void textlcd_expander_init(struct textlcd_expander *expander);

#endif
