// SPDX-License-Identifier: GPL-2.0
/* The parallel bus, 4 or 8 bits wide, on GPIO lines. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "bus.h"
#include "busy-flag.h"
#include "gpio-lines.h"
#include "probe.h"

#define MAX_SPIN_NS	200000

struct textlcd_gpio {
	struct textlcd_bus bus;
	struct textlcd_lines lines;
	struct textlcd_busy_flag flag;
	u16 last_word;
};

static int send_word(struct textlcd_gpio *gpio, u16 word)
{
	struct textlcd_lines *lines = &gpio->lines;
	struct textlcd_bus *bus = &gpio->bus;
	ktime_t ready_at = bus->ready_at, done_at = bus->ready_at;
	u8 byte = word, first = lines->width == 4 ? byte >> 4 : byte;
	int err;

	if (!(word & TEXTLCD_WORD_UNSYNCED) && textlcd_busy_flag_helps(&gpio->flag)) {
		err = textlcd_busy_flag_wait(&gpio->flag, gpio->last_word, &done_at);
		err = textlcd_lines_turn_to_write(lines, word, first) ?: err;
		/* The chip is known to be idle, so the first nibble need not wait any longer. */
		ready_at = 0;
	} else {
		err = textlcd_lines_put(lines, word, first);
		ndelay(TEXTLCD_E_SETUP_NS);
	}
	if (err)
		return err;

	err = textlcd_lines_write(lines, word, ready_at, done_at);
	bus->ready_at = ktime_add_ns(lines->latched_at, bus->exec_ns);
	gpio->last_word = word;
	return err;
}

/*
 * Busy-waits, for use in a refresh: sleeping after each of its bytes would wake an idle CPU
 * some ten times a second.
 */
static void spin_until_ready(const struct textlcd_bus *bus)
{
	s64 left_ns = ktime_sub(bus->ready_at, ktime_get());

	if (left_ns > 0 && left_ns <= MAX_SPIN_NS)
		ndelay((u32)left_ns);
}

static int textlcd_gpio_send(struct textlcd_bus *bus, const u16 *words, unsigned int count)
{
	struct textlcd_gpio *gpio = container_of(bus, struct textlcd_gpio, bus);
	unsigned int i;
	int err = 0;

	textlcd_busy_flag_doubt(&gpio->flag);
	for (i = 0; i < count && !err; i++) {
		/*
		 * In each part of a refresh, allow one sleep, before the second word, so that
		 * a task that the refresh preempted can run.
		 */
		if (bus->refreshing && i != 1)
			spin_until_ready(bus);
		err = send_word(gpio, words[i]);
	}
	return err;
}

static void textlcd_gpio_park(struct textlcd_bus *bus)
{
	struct textlcd_gpio *gpio = container_of(bus, struct textlcd_gpio, bus);

	textlcd_lines_put(&gpio->lines, 0, 0);
}

static const struct textlcd_bus_ops textlcd_gpio_ops = {
	.send = textlcd_gpio_send,
	.park = textlcd_gpio_park,
};

static int textlcd_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct textlcd_gpio *gpio;
	int err;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	err = textlcd_lines_get(&gpio->lines, dev);
	if (err)
		return err;

	err = textlcd_busy_flag_probe(&gpio->flag, dev, &gpio->bus, &gpio->lines);
	if (err)
		return err;

	gpio->bus = (struct textlcd_bus) {
		.ops = &textlcd_gpio_ops,
		.name = "the GPIO lines",
		.wiring = gpio->lines.width == 4 ? TEXTLCD_WIRING_4BIT : TEXTLCD_WIRING_8BIT,
		.chips = gpio->lines.chips,
	};
	return textlcd_probe(dev, &gpio->bus, device_get_match_data(dev));
}

static void textlcd_gpio_shutdown(struct platform_device *pdev)
{
	textlcd_shutdown(&pdev->dev);
}

static const struct of_device_id textlcd_gpio_of_match[] = {
	{ .compatible = "hit,hd44780", .data = &textlcd_hd44780 },
	{ .compatible = "hit,hd44780u", .data = &textlcd_hd44780u },
	{ .compatible = "princeton,pt6880", .data = &textlcd_hd44780_clone },
	{ .compatible = "samsung,ks0066", .data = &textlcd_hd44780_clone },
	{ .compatible = "samsung,ks0070b", .data = &textlcd_hd44780_clone },
	{ .compatible = "sitronix,st7066u", .data = &textlcd_hd44780_clone },
	{ .compatible = "winstar,ws0010", .data = &textlcd_ws0010 },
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
