/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_BUSY_FLAG_H
#define TEXTLCD_BUSY_FLAG_H

#include <linux/ktime.h>
#include <linux/types.h>

struct device;
struct textlcd_bus;
struct textlcd_lines;

struct textlcd_busy_flag {
	struct device *dev;
	const struct textlcd_bus *bus;
	struct textlcd_lines *lines;
	bool in_use;
	bool seen;		/* the flag has read as set in this send() */
	bool too_slow;		/* reading it takes longer than it could save */
	bool warned;
	u32 guess_ns;		/* how long this chip usually takes */
	u32 hits;		/* consecutive guesses that were not too early */
};

int textlcd_busy_flag_probe(struct textlcd_busy_flag *flag, struct device *dev,
			    const struct textlcd_bus *bus, struct textlcd_lines *lines);

/* Makes the next wait check again that the flag works, and is worth reading. */
void textlcd_busy_flag_doubt(struct textlcd_busy_flag *flag);
bool textlcd_busy_flag_helps(const struct textlcd_busy_flag *flag);

/*
 * Waits for the chips that received @last_word, and leaves the data lines as inputs. On entry
 * *@latch_at is the end of the timed wait; on return, the earliest time at which the next word
 * may be latched.
 */
int textlcd_busy_flag_wait(struct textlcd_busy_flag *flag, u16 last_word, ktime_t *latch_at);

#endif
