/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_MARQUEE_H
#define TEXTLCD_MARQUEE_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "extras.h"

/* The text and the scroll offset of one row. Must be zeroed before use. */
struct textlcd_marquee {
	u16 text[TEXTLCD_MARQUEE_COLUMNS];
	unsigned int length;
	unsigned int offset;
	ktime_t rests_until;
	/* While the row holds only the beginning of @text: when to forget @offset. Otherwise 0. */
	ktime_t forget_at;
};

/*
 * Records that the row now holds @text. If that is longer than @columns, copies the
 * visible part to @cells and returns true.
 */
bool textlcd_marquee_follow(struct textlcd_marquee *marquee, const u16 *text, unsigned int length,
			    u16 *cells, unsigned int columns, ktime_t now);

/* The earliest time of the row's next step, or KTIME_MAX if its text fits. */
ktime_t textlcd_marquee_ready_at(const struct textlcd_marquee *marquee, unsigned int columns);
void textlcd_marquee_step(struct textlcd_marquee *marquee, ktime_t now);

#endif
