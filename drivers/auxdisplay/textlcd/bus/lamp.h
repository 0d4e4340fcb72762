/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_LAMP_H
#define TEXTLCD_LAMP_H

#include <linux/types.h>

/* Red, green and blue */
#define TEXTLCD_COLORS	3

/**
 * struct textlcd_lamp - the hardware that drives a backlight
 * @set: Give each channel its level. May sleep, and be called during the bus's
 *	send(). Calls are serialised, and one that fails is repeated later.
 * @max_level: the highest level; 1 for an on/off switch
 * @has_color: the lamp is RGB; if not, the channels all get the same level
 * @forgets: the lamp may lose its state unnoticed, so each refresh sets it again
 */
struct textlcd_lamp {
	int (*set)(struct textlcd_lamp *lamp, const unsigned int levels[TEXTLCD_COLORS]);
	unsigned int max_level;
	bool has_color;
	bool forgets;
};

#endif
