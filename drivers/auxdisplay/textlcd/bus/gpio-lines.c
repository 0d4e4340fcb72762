// SPDX-License-Identifier: GPL-2.0
/* The wires of the parallel bus, and the timing of one cycle on them. */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>

#include "gpio-lines.h"

/*
 * At 2.7 V the slowest chips need E high for 450 ns, in a cycle of 1400 ns. We time that from
 * when an edge has been read back, so the time that the GPIO calls take is extra margin.
 */
#define E_HIGH_NS	450
#define E_CYCLE_NS	1400
#define E_HIGH_MAX_NS	NSEC_PER_MSEC
/* No datasheet gives a minimum time for E to be low. */
#define E_LOW_NS	250
/* Longer rise times are ignored, so that one slow call does not make E rise far too early. */
#define MAX_RISE_NS	6000

/* The lines that change between the two nibbles of a byte: E, and some of the data lines. */
struct second_half {
	struct gpio_desc *lines[TEXTLCD_MAX_CHIPS + 4];
	unsigned long values;
	unsigned int count;
};

static int set_line(const struct textlcd_lines *lines, struct gpio_desc *line, bool high)
{
	unsigned long value = high;

	/* A GPIO expander can fail, and on older kernels only the slower array call reports it. */
	if (lines->expander)
		return gpiod_set_array_value_cansleep(1, &line, NULL, &value);
	gpiod_set_value_cansleep(line, high);
	return 0;
}

/* Writes over PCIe are posted, so read the line back to be sure that they have arrived. */
static void flush_writes(const struct textlcd_lines *lines, struct gpio_desc *line)
{
	if (!lines->expander)
		gpiod_get_raw_value_cansleep(line);
}

static int set_enable(struct textlcd_lines *lines, u16 word, bool high)
{
	unsigned int chip;
	int err = 0;

	for (chip = 0; chip < lines->chips; chip++) {
		if (!(word & TEXTLCD_WORD_CHIP(chip)))
			continue;
		err = set_line(lines, lines->enable[chip], high) ?: err;
		flush_writes(lines, lines->enable[chip]);
	}
	return err;
}

int textlcd_lines_put(struct textlcd_lines *lines, u16 word, u8 bits)
{
	unsigned long values = bits;

	/* An error while reading the busy flag may have left the data lines as inputs. */
	if (lines->reading)
		return textlcd_lines_turn_to_write(lines, word, bits);

	__assign_bit(lines->width, &values, word & TEXTLCD_WORD_DATA);
	return gpiod_set_array_value_cansleep(lines->width + 1, lines->data, NULL, &values);
}

/*
 * Raises E, and returns once it has been high for @high_ns, but no sooner than @not_before.
 * Starts early to allow for the time that raising E took last time, which on a slow CPU is
 * microseconds.
 */
static int raise_enable(struct textlcd_lines *lines, u16 word, u32 high_ns, ktime_t not_before)
{
	u32 lead_ns = high_ns + lines->rise_ns + lines->rise_ns / 2;
	ktime_t began, rose_at;
	int err;

	textlcd_wait_until(max(lines->cycle_ends, not_before - lead_ns));
	began = ktime_get();
	err = set_enable(lines, word, true);
	rose_at = ktime_get();
	lines->cycle_ends = rose_at + E_CYCLE_NS;
	if (rose_at - began < MAX_RISE_NS)
		lines->rise_ns = rose_at - began;
	ndelay(clamp_t(s64, not_before - rose_at, high_ns, E_HIGH_MAX_NS));
	return err;
}

static int strobe(struct textlcd_lines *lines, u16 word, u32 high_ns, ktime_t not_before)
{
	int err = raise_enable(lines, word, high_ns, not_before);

	return set_enable(lines, word, false) ?: err;
}

static void plan_second_half(struct second_half *half, const struct textlcd_lines *lines, u16 word)
{
	unsigned int i;

	half->count = 0;
	half->values = 0;
	for (i = 0; i < 4; i++) {
		if (!((word ^ word >> 4) & BIT(i)))
			continue;
		half->values |= (word >> i & 1) << half->count;
		half->lines[half->count++] = lines->data[i];
	}
	for (i = 0; i < lines->chips; i++) {
		if (!(word & TEXTLCD_WORD_CHIP(i)))
			continue;
		half->values |= BIT(half->count);
		half->lines[half->count++] = lines->enable[i];
	}
}

/*
 * Writes a byte as two nibbles. The chip sits idle from its deadline until the second fall of
 * E, so as much as possible is done before the first fall, and the first pulse fills most of
 * its cycle. Data has to be steady only before E falls, so the second nibble is set in the
 * same call that raises E.
 */
static int write_halves(struct textlcd_lines *lines, u16 word, ktime_t ready_at, ktime_t done_at)
{
	/* With the busy flag, the first nibble can go before the chip can take the second. */
	bool early = done_at > ready_at;
	struct second_half half;
	int err;

	plan_second_half(&half, lines, word);
	err = strobe(lines, word, early ? E_HIGH_NS : E_CYCLE_NS - E_LOW_NS, ready_at);
	if (err)
		return err;

	if (early)
		textlcd_wait_until(lines->cycle_ends);
	else
		ndelay(E_LOW_NS);
	err = gpiod_set_array_value_cansleep(half.count, half.lines, NULL, &half.values);
	flush_writes(lines, half.lines[half.count - 1]);
	ndelay(E_HIGH_NS);
	if (early)
		textlcd_wait_until(done_at);
	return set_enable(lines, word, false) ?: err;
}

int textlcd_lines_write(struct textlcd_lines *lines, u16 word, ktime_t ready_at, ktime_t done_at)
{
	int err;

	if (lines->width == 8 || word & TEXTLCD_WORD_NIBBLE)
		err = strobe(lines, word, E_HIGH_NS, done_at);
	else
		err = write_halves(lines, word, ready_at, done_at);
	lines->latched_at = ktime_get();
	lines->cycle_ends = lines->latched_at + E_CYCLE_NS - E_HIGH_NS;
	return err;
}

int textlcd_lines_turn_to_read(struct textlcd_lines *lines)
{
	unsigned int i;
	int err;

	lines->reading = true;
	for (i = 0; i < lines->width; i++) {
		err = gpiod_direction_input(lines->data[i]);
		if (err)
			return err;
	}

	err = set_line(lines, lines->data[lines->width], false);
	if (err)
		return err;

	err = set_line(lines, lines->rw, true);
	ndelay(TEXTLCD_E_SETUP_NS);
	return err;
}

int textlcd_lines_read_flag(struct textlcd_lines *lines, u16 chip, ktime_t *seen_at)
{
	int err = raise_enable(lines, chip, E_HIGH_NS, 0);
	int busy = gpiod_get_value_cansleep(lines->data[lines->width - 1]);

	*seen_at = ktime_get();
	err = set_enable(lines, chip, false) ?: err;
	if (lines->width == 4)
		err = strobe(lines, chip, E_HIGH_NS, 0) ?: err;
	return err ?: busy;
}

int textlcd_lines_turn_to_write(struct textlcd_lines *lines, u16 word, u8 bits)
{
	unsigned int i;
	int err;

	err = set_line(lines, lines->rw, false);
	if (err)
		return err;

	err = set_line(lines, lines->data[lines->width], word & TEXTLCD_WORD_DATA);
	for (i = 0; i < lines->width && !err; i++)
		err = gpiod_direction_output(lines->data[i], bits >> i & 1);
	lines->reading = err;
	return err;
}

static int get_group(struct device *dev, const char *name, struct gpio_desc **group,
		     unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		group[i] = devm_gpiod_get_index(dev, name, i, GPIOD_OUT_LOW);
		if (IS_ERR(group[i]))
			return dev_err_probe(dev, PTR_ERR(group[i]),
					     "cannot get line %u of %s-gpios\n", i, name);
	}
	return 0;
}

int textlcd_lines_get(struct textlcd_lines *lines, struct device *dev)
{
	int width = gpiod_count(dev, "data");
	int chips = gpiod_count(dev, "enable");
	int err;

	if (width != 4 && width != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 4 or 8 lines\n");
	if (chips < 1 || chips > TEXTLCD_MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL, "enable-gpios must have 1 or 2 lines\n");
	lines->width = width;
	lines->chips = chips;

	/* E and R/W first, so that the panel is not driving the data lines. */
	err = get_group(dev, "enable", lines->enable, chips);
	if (err)
		return err;
	lines->expander = gpiod_cansleep(lines->enable[0]);

	err = get_group(dev, "rw", &lines->rw, gpiod_count(dev, "rw") > 0);
	if (err)
		return err;

	err = get_group(dev, "rs", &lines->data[width], 1);
	if (err)
		return err;

	return get_group(dev, "data", lines->data, width);
}
