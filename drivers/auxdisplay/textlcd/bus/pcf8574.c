// SPDX-License-Identifier: GPL-2.0
/* The PCF8574, which has no registers: each byte of a message goes to its pins. */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "expander.h"
#include "probe.h"

struct textlcd_pcf8574 {
	struct textlcd_expander expander;
	u8 message[TEXTLCD_MAX_STATES];
};

/* R/W is not listed: pins without a signal are held low, which is what it needs. */
static const struct textlcd_board common_backpack = {
	.port_bits = 8,
	.pins = {
		.rs = BIT(0), .enable = { BIT(2) }, .light = { BIT(3) },
		.data = { BIT(4), BIT(5), BIT(6), BIT(7) },
	},
};

static int pcf8574_write(struct textlcd_expander *expander, const u16 *states, unsigned int count)
{
	struct textlcd_pcf8574 *pcf = container_of(expander, struct textlcd_pcf8574, expander);
	unsigned int i;

	for (i = 0; i < count; i++)
		pcf->message[i] = states[i];
	return textlcd_i2c_link_write(&expander->link, pcf->message, count);
}

static const struct textlcd_expander_ops pcf8574_ops = {
	.write = pcf8574_write,
};

static int textlcd_pcf8574_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct textlcd_expander *expander;
	struct textlcd_pcf8574 *pcf;
	int err;

	pcf = devm_kzalloc(dev, sizeof(*pcf), GFP_KERNEL);
	if (!pcf)
		return -ENOMEM;
	expander = &pcf->expander;

	err = textlcd_pins_read(&expander->pins, dev, &common_backpack);
	if (err)
		return err;

	err = textlcd_i2c_link_init(&expander->link, &expander->bus, client, 1,
				    sizeof(pcf->message));
	if (err)
		return err;

	expander->ops = &pcf8574_ops;
	expander->max_states = expander->link.max_len;
	expander->state_ns = expander->link.byte_ns;
	textlcd_expander_init(expander);
	return textlcd_probe(dev, &expander->bus, i2c_get_match_data(client));
}

static void textlcd_pcf8574_shutdown(struct i2c_client *client)
{
	textlcd_shutdown(&client->dev);
}

static const struct of_device_id textlcd_pcf8574_of_match[] = {
	{ .compatible = "hit,hd44780-pcf8574", .data = &textlcd_hd44780_clone },
	{ .compatible = "winstar,ws0010-pcf8574", .data = &textlcd_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_pcf8574_of_match);

static const struct i2c_device_id textlcd_pcf8574_ids[] = {
	{ .name = "hd44780-pcf8574", .driver_data = (kernel_ulong_t)&textlcd_hd44780_clone },
	{ .name = "ws0010-pcf8574", .driver_data = (kernel_ulong_t)&textlcd_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, textlcd_pcf8574_ids);

static struct i2c_driver textlcd_pcf8574_driver = {
	.driver = {
		.name = "textlcd-pcf8574",
		.of_match_table = textlcd_pcf8574_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.id_table = textlcd_pcf8574_ids,
	.probe = textlcd_pcf8574_probe,
	.shutdown = textlcd_pcf8574_shutdown,
};
module_i2c_driver(textlcd_pcf8574_driver);

MODULE_DESCRIPTION("HD44780-family character displays behind a PCF8574");
MODULE_LICENSE("GPL");
