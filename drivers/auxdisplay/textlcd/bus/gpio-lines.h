/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_GPIO_LINES_H
#define TEXTLCD_GPIO_LINES_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "bus.h"

struct device;
struct gpio_desc;

/* Setup time from a change of RS or R/W to the rise of E: twice what the slowest chips need. */
#define TEXTLCD_E_SETUP_NS	120

struct textlcd_lines {
	unsigned int width;
	unsigned int chips;
	struct gpio_desc *data[8 + 1];		/* the data lines, and then RS */
	struct gpio_desc *enable[TEXTLCD_MAX_CHIPS];
	struct gpio_desc *rw;			/* NULL if R/W is not wired */
	bool expander;				/* E is on a GPIO controller that sleeps */
	bool reading;				/* the data lines may be inputs */
	ktime_t latched_at;			/* when E last fell to end a word */
	ktime_t cycle_ends;			/* when E may rise again */
	u32 rise_ns;				/* measured time to raise E */
};

int textlcd_lines_get(struct textlcd_lines *lines, struct device *dev);

/* Sets the data lines to @bits, and RS as @word has it. */
int textlcd_lines_put(struct textlcd_lines *lines, u16 word, u8 bits);
/*
 * Clocks @word in, once textlcd_lines_put() has set up the byte or its high nibble.
 * A high nibble is not latched before @ready_at, nor the whole byte before @done_at.
 */
int textlcd_lines_write(struct textlcd_lines *lines, u16 word, ktime_t ready_at, ktime_t done_at);

int textlcd_lines_turn_to_read(struct textlcd_lines *lines);
/* Returns the busy flag of one chip, and the time at which it was seen. */
int textlcd_lines_read_flag(struct textlcd_lines *lines, u16 chip, ktime_t *seen_at);
/*
 * Makes the data lines outputs again, then leaves all lines as textlcd_lines_put() would. This
 * takes longer than the setup time of RS, so no delay is needed after it.
 */
int textlcd_lines_turn_to_write(struct textlcd_lines *lines, u16 word, u8 bits);

#endif
