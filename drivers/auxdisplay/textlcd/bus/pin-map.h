/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PIN_MAP_H
#define TEXTLCD_PIN_MAP_H

#include <linux/types.h>

#include "bus.h"
#include "lamp.h"

struct device;

#define TEXTLCD_MAX_KEYS	10

/* Which bit of an expander's port each signal is on, as a mask; 0 if it is not wired. */
struct textlcd_pins {
	u16 data[4];
	u16 rs;
	u16 enable[TEXTLCD_MAX_CHIPS];
	u16 rw;
	u16 light[TEXTLCD_COLORS];	/* a single-colour light uses only [0] */
	u16 keys[TEXTLCD_MAX_KEYS];
	bool light_active_low;
};

/* The default wiring for a compatible string, which the node's properties can override. */
struct textlcd_board {
	unsigned int port_bits;
	bool takes_extras;		/* supports color-pins and key-pins */
	struct textlcd_pins pins;
};

int textlcd_pins_read(struct textlcd_pins *pins, struct device *dev,
		      const struct textlcd_board *board);

#endif
