// SPDX-License-Identifier: GPL-2.0
/* The parallel bus, 4 or 8 bits wide, on GPIO lines. */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "bus.h"
#include "chips.h"

/* At 2.7 V the slowest chips need E high for 450 ns, in a cycle of 1400 ns. */
#define E_HIGH_NS		900
#define E_LOW_NS		500

/* The address counter moves up to 1.5 clocks after the busy flag has dropped. */
#define AFTER_BUSY_NS		7900
#define BUSY_TIMEOUT_US		10000
#define BUSY_GUESS_DOWN_NS	50
#define BUSY_GUESS_UP_NS	1000

struct textlcd_gpio {
	struct textlcd_bus bus;
	struct device *dev;
	unsigned int width;
	struct gpio_desc *lines[8 + 1];		/* data, then RS */
	struct gpio_desc *enable[TEXTLCD_MAX_CHIPS];
	struct gpio_desc *rw;
	bool poll;
	u16 last_word;
	u32 busy_guess_ns;			/* how long this chip usually takes */
};

/* The array call is the one that reports errors on every kernel. */
static int set_line(struct gpio_desc *line, bool high)
{
	unsigned long value = high;

	return gpiod_set_array_value_cansleep(1, &line, NULL, &value);
}

static int set_enable(struct textlcd_gpio *gpio, u16 word, bool high)
{
	unsigned int chip;
	int err = 0;

	for (chip = 0; chip < gpio->bus.chips; chip++) {
		struct gpio_desc *enable = gpio->enable[chip];

		if (!(word & TEXTLCD_WORD_CHIP(chip)))
			continue;
		err = set_line(enable, high) ?: err;
		/* Writes over PCIe are posted: only a read shows that the edge is out. */
		if (!gpiod_cansleep(enable))
			gpiod_get_raw_value(enable);
	}
	return err;
}

static int put_bits(struct textlcd_gpio *gpio, u16 word, u8 bits)
{
	unsigned long values = bits;

	__assign_bit(gpio->width, &values, word & TEXTLCD_WORD_DATA);
	return gpiod_set_array_value_cansleep(gpio->width + 1, gpio->lines, NULL, &values);
}

/* One cycle of E, whose falling edge comes no sooner than @not_before. */
static int strobe(struct textlcd_gpio *gpio, u16 word, ktime_t not_before)
{
	int err;

	ndelay(E_LOW_NS);
	err = set_enable(gpio, word, true);
	ndelay(E_HIGH_NS);
	if (not_before)
		textlcd_wait_until(not_before);
	return set_enable(gpio, word, false) ?: err;
}

/* Returns the busy flag of one chip, and the time at which it was seen. */
static int read_busy_flag(struct textlcd_gpio *gpio, u16 chip, ktime_t *seen_at)
{
	int busy, err;

	ndelay(E_LOW_NS);
	err = set_enable(gpio, chip, true);
	ndelay(E_HIGH_NS);
	busy = gpiod_get_value_cansleep(gpio->lines[gpio->width - 1]);
	*seen_at = ktime_get();
	err = set_enable(gpio, chip, false) ?: err;

	if (gpio->width == 4)
		err = strobe(gpio, chip, 0) ?: err;
	return err ?: busy;
}

static int turn_to_read(struct textlcd_gpio *gpio)
{
	unsigned int i;
	int err = 0;

	for (i = 0; i < gpio->width && !err; i++)
		err = gpiod_direction_input(gpio->lines[i]);
	return err ?: set_line(gpio->lines[gpio->width], false) ?: set_line(gpio->rw, true);
}

static int turn_to_write(struct textlcd_gpio *gpio)
{
	int err = set_line(gpio->rw, false);
	unsigned int i;

	for (i = 0; i < gpio->width && !err; i++)
		err = gpiod_direction_output(gpio->lines[i], 0);
	return err;
}

static int poll_chip(struct textlcd_gpio *gpio, u16 chip, ktime_t *idle_at)
{
	int busy = read_busy_flag(gpio, chip, idle_at);

	/* A read takes microseconds, so aim the first one at the flag's fall. */
	if (busy)
		gpio->busy_guess_ns = min(gpio->busy_guess_ns + BUSY_GUESS_UP_NS,
					  gpio->bus.exec_ns);
	else
		gpio->busy_guess_ns -= min_t(u32, gpio->busy_guess_ns, BUSY_GUESS_DOWN_NS);

	while (busy > 0) {
		s64 overdue_us = ktime_us_delta(*idle_at, gpio->bus.ready_at);

		if (overdue_us > BUSY_TIMEOUT_US)
			return -ETIMEDOUT;
		if (overdue_us > 0)
			fsleep(gpio->bus.exec_ns / NSEC_PER_USEC);
		busy = read_busy_flag(gpio, chip, idle_at);
	}
	return busy;
}

/* Waits for the chips that took the last word; the next may be latched at @latch_at. */
static int poll_busy_flag(struct textlcd_gpio *gpio, ktime_t *latch_at)
{
	struct textlcd_bus *bus = &gpio->bus;
	unsigned int chip;
	int err;

	err = turn_to_read(gpio);
	textlcd_bus_wait(bus, bus->exec_ns - gpio->busy_guess_ns);
	for (chip = 0; chip < bus->chips && !err; chip++)
		if (gpio->last_word & TEXTLCD_WORD_CHIP(chip))
			err = poll_chip(gpio, TEXTLCD_WORD_CHIP(chip), latch_at);
	*latch_at = ktime_add_ns(*latch_at, AFTER_BUSY_NS);

	if (err == -ETIMEDOUT) {
		dev_warn(gpio->dev, "the busy flag stays set; using timed waits from now on\n");
		gpio->poll = false;
	}
	/* The caller's retry also undoes our reads, had the chip taken them for writes. */
	return turn_to_write(gpio) ?: err;
}

static int send_word(struct textlcd_gpio *gpio, u16 word)
{
	struct textlcd_bus *bus = &gpio->bus;
	bool poll = gpio->poll && !(word & TEXTLCD_WORD_UNSYNCED) &&
		    ktime_before(ktime_get(), bus->ready_at);
	ktime_t latch_at = 0;
	u8 byte = word;
	int err;

	err = poll ? poll_busy_flag(gpio, &latch_at) : 0;
	err = err ?: put_bits(gpio, word, gpio->width == 4 ? byte >> 4 : byte);
	if (err)
		return err;
	if (!poll)
		textlcd_bus_wait(bus, E_LOW_NS + E_HIGH_NS);

	if (gpio->width == 4 && !(word & TEXTLCD_WORD_NIBBLE))
		err = strobe(gpio, word, 0) ?: put_bits(gpio, word, byte & 0x0f);
	err = err ?: strobe(gpio, word, latch_at);
	textlcd_bus_latched(bus);
	gpio->last_word = word;
	return err;
}

static int textlcd_gpio_send(struct textlcd_bus *bus, const u16 *words, unsigned int count)
{
	struct textlcd_gpio *gpio = container_of(bus, struct textlcd_gpio, bus);
	unsigned int i;
	int err = 0;

	for (i = 0; i < count && !err; i++)
		err = send_word(gpio, words[i]);
	return err;
}

static const struct textlcd_bus_ops textlcd_gpio_ops = {
	.send = textlcd_gpio_send,
};

static int get_lines(struct device *dev, const char *name, struct gpio_desc **lines,
		     unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		lines[i] = devm_gpiod_get_index(dev, name, i, GPIOD_OUT_LOW);
		if (IS_ERR(lines[i]))
			return dev_err_probe(dev, PTR_ERR(lines[i]),
					     "cannot get line %u of %s-gpios\n", i, name);
	}
	return 0;
}

static int textlcd_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	int width = gpiod_count(dev, "data");
	int chips = gpiod_count(dev, "enable");
	bool has_rw = gpiod_count(dev, "rw") > 0;
	struct textlcd_gpio *gpio;
	int err;

	if (width != 4 && width != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 4 or 8 lines\n");
	if (chips < 1 || chips > TEXTLCD_MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL, "enable-gpios must have 1 or 2 lines\n");

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->poll = device_property_read_bool(dev, "read-busy-flag");
	if (gpio->poll && !has_rw)
		return dev_err_probe(dev, -EINVAL, "read-busy-flag needs rw-gpios\n");

	/* E and R/W first, so that the panel is not driving the data lines. */
	err = get_lines(dev, "enable", gpio->enable, chips) ?:
	      get_lines(dev, "rw", &gpio->rw, has_rw) ?:
	      get_lines(dev, "rs", &gpio->lines[width], 1) ?:
	      get_lines(dev, "data", gpio->lines, width);
	if (err)
		return err;

	gpio->dev = dev;
	gpio->width = width;
	gpio->bus = (struct textlcd_bus) {
		.ops = &textlcd_gpio_ops,
		.name = "the GPIO lines",
		.wiring = width == 4 ? TEXTLCD_WIRING_4BIT : TEXTLCD_WIRING_8BIT,
		.chips = chips,
	};
	return textlcd_probe(dev, &gpio->bus, device_get_match_data(dev));
}

static void textlcd_gpio_shutdown(struct platform_device *pdev)
{
	textlcd_shutdown(&pdev->dev);
}

static const struct of_device_id textlcd_gpio_of_match[] = {
	{ .compatible = "hit,hd44780", .data = &textlcd_chips[TEXTLCD_HD44780] },
	{ .compatible = "hit,hd44780u", .data = &textlcd_chips[TEXTLCD_HD44780U] },
	{ .compatible = "princeton,pt6880", .data = &textlcd_chips[TEXTLCD_HD44780_CLONE] },
	{ .compatible = "samsung,ks0066", .data = &textlcd_chips[TEXTLCD_HD44780_CLONE] },
	{ .compatible = "samsung,ks0070b", .data = &textlcd_chips[TEXTLCD_HD44780_CLONE] },
	{ .compatible = "sitronix,st7066u", .data = &textlcd_chips[TEXTLCD_HD44780_CLONE] },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_gpio_of_match);

static struct platform_driver textlcd_gpio_driver = {
	.driver = {
		.name = "textlcd-gpio",
		.of_match_table = textlcd_gpio_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.probe = textlcd_gpio_probe,
	.shutdown = textlcd_gpio_shutdown,
};
module_platform_driver(textlcd_gpio_driver);

MODULE_DESCRIPTION("HD44780-family character displays on GPIO lines");
MODULE_LICENSE("GPL");
