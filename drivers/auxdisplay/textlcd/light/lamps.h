/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_LAMPS_H
#define TEXTLCD_LAMPS_H

#include <linux/types.h>

#include "../bus/lamp.h"

struct backlight_device;
struct device;
struct gpio_desc;

/*
 * A panel's backlight hardware. The lamp is either the bus's own, or an "outside" one that the
 * node names: a GPIO, or a "lent" backlight device that belongs to another driver.
 */
struct textlcd_lamps {
	struct textlcd_lamp *lamp;		/* NULL if the panel has no light */
	unsigned int start_level;

	struct textlcd_lamp outside;		/* drives @gpio or @lent */
	struct gpio_desc *gpio;
	struct backlight_device *lent;		/* another driver's backlight, our supplier */
	struct textlcd_lamp *in_series;		/* the bus's lamp, kept on while @outside dims */
	int lent_level;				/* the supplier's brightness, as last seen */
	bool blanked;				/* dimmed: disable @lent, keep its level */
};

/* Finds the lamps without setting them. */
int textlcd_lamps_find(struct textlcd_lamps *lamps, struct device *dev,
		       struct textlcd_lamp *of_the_bus);
void textlcd_lamps_start(struct textlcd_lamps *lamps);
void textlcd_lamps_leave_dark(struct textlcd_lamps *lamps, unsigned int level);

/* Returns the lent device's brightness if somebody else has changed it, or else -1. */
int textlcd_lamps_outside_change(struct textlcd_lamps *lamps);

#endif
