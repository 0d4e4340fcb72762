// SPDX-License-Identifier: GPL-2.0
/* Polling the busy flag, which is quicker than a timed wait that allows for the slowest chip. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "busy-flag.h"
#include "gpio-lines.h"

#define TYPICAL_NS	37000
/* No chip executes a word faster than this, so the flag must still be set. */
#define SHORTEST_NS	10000
#define TIMEOUT_US	10000
#define GUESS_STEP_NS	200

/*
 * A read takes microseconds, so the first one should come just after the flag clears. Lengthen
 * the guess if the chip was still busy; otherwise shorten it, by more and more as the run of
 * hits grows.
 */
static void refine_guess(struct textlcd_busy_flag *flag, bool too_early)
{
	flag->hits = too_early ? 0 : flag->hits + 1;
	if (too_early)
		flag->guess_ns = min(flag->guess_ns + GUESS_STEP_NS, flag->bus->exec_ns);
	else
		flag->guess_ns -= min(flag->guess_ns, flag->hits / 16);
}

static int poll_chip(struct textlcd_busy_flag *flag, u16 chip, ktime_t began, ktime_t *idle_at)
{
	int busy = textlcd_lines_read_flag(flag->lines, chip, idle_at);
	const struct textlcd_bus *bus = flag->bus;

	if (ktime_sub(bus->ready_at, began) < bus->clear_ns)
		refine_guess(flag, busy);
	while (busy > 0) {
		if (ktime_us_delta(*idle_at, bus->ready_at) > TIMEOUT_US)
			return -ETIMEDOUT;
		if (ktime_sub(*idle_at, began) > 2 * bus->exec_ns)
			fsleep(bus->exec_ns / NSEC_PER_USEC);
		busy = textlcd_lines_read_flag(flag->lines, chip, idle_at);
	}
	return busy;
}

/*
 * Checks whether the busy flag is usable. A data line that is cut, or behind a one-way buffer,
 * also reads as idle, so the flag is trusted only after it has been seen set. It is worth
 * reading only if a typical execution time, plus turning the bus back to writing, is shorter
 * than the timed wait.
 */
static int look_for_flag(struct textlcd_busy_flag *flag, u16 last_word, ktime_t began)
{
	u16 chip = last_word & TEXTLCD_WORD_CHIP(0) ?: TEXTLCD_WORD_CHIP(1);
	ktime_t seen_at, turned_at = ktime_get();
	int busy = textlcd_lines_turn_to_read(flag->lines);

	if (busy)
		return busy;

	busy = textlcd_lines_read_flag(flag->lines, chip, &seen_at);
	flag->seen = busy > 0;
	flag->too_slow = TYPICAL_NS + ktime_sub(seen_at, turned_at) > flag->bus->exec_ns;
	if (!busy && !flag->warned && ktime_sub(seen_at, began) < SHORTEST_NS) {
		dev_warn(flag->dev, "the busy flag stays clear; using timed waits while it does\n");
		flag->warned = true;
	}
	return min(busy, 0);
}

void textlcd_busy_flag_doubt(struct textlcd_busy_flag *flag)
{
	flag->seen = false;
	flag->too_slow = false;
}

bool textlcd_busy_flag_helps(const struct textlcd_busy_flag *flag)
{
	return flag->in_use && !flag->too_slow && ktime_before(ktime_get(), flag->bus->ready_at);
}

int textlcd_busy_flag_wait(struct textlcd_busy_flag *flag, u16 last_word, ktime_t *latch_at)
{
	const struct textlcd_bus *bus = flag->bus;
	ktime_t began = flag->lines->latched_at;
	unsigned int chip;
	u32 busy_ns;
	int err;

	if (flag->seen)
		err = textlcd_lines_turn_to_read(flag->lines);
	else
		err = look_for_flag(flag, last_word, began);
	if (!flag->seen) {
		textlcd_bus_wait(bus, 0);
		return err;
	}

	textlcd_wait_until(ktime_add_ns(began, flag->guess_ns));
	for (chip = 0; chip < bus->chips && !err; chip++)
		if (last_word & TEXTLCD_WORD_CHIP(chip))
			err = poll_chip(flag, TEXTLCD_WORD_CHIP(chip), began, latch_at);

	/* The flag is set for 10 chip clocks, and the address counter moves 1.5 clocks later. */
	busy_ns = min_t(s64, ktime_sub(*latch_at, began), bus->exec_ns);
	*latch_at = ktime_add_ns(*latch_at, busy_ns * 3 / 20);

	if (err == -ETIMEDOUT) {
		dev_warn(flag->dev, "the busy flag stays set; using timed waits from now on\n");
		flag->in_use = false;
	}
	/* Return the timeout too: if the chip took our reads for writes, the retry repairs it. */
	return err;
}

int textlcd_busy_flag_probe(struct textlcd_busy_flag *flag, struct device *dev,
			    const struct textlcd_bus *bus, struct textlcd_lines *lines)
{
	*flag = (struct textlcd_busy_flag) {
		.dev = dev,
		.bus = bus,
		.lines = lines,
		.in_use = device_property_read_bool(dev, "read-busy-flag"),
		.guess_ns = TYPICAL_NS,
	};
	if (flag->in_use && !lines->rw)
		return dev_err_probe(dev, -EINVAL, "read-busy-flag needs rw-gpios\n");
	return 0;
}
