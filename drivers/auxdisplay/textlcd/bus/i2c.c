// SPDX-License-Identifier: GPL-2.0
/*
 * Controllers with a native I2C interface.
 *
 * They acknowledge a byte even when too busy to take it, so the transfer time has to cover the
 * execution time. With a slow clock, data can follow a single control byte ("stream"). A
 * faster clock needs a control byte in front of every word ("pair"), and the fastest a message
 * for each word. Nothing is ever read: it can hang these chips.
 */

#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "bus.h"
#include "i2c-link.h"
#include "light-chips.h"
#include "probe.h"

#define CONTROL_DATA	BIT(6)
#define CONTROL_MORE	BIT(7)	/* one byte follows, and then another control byte */

#define FIRST_ADDRESS	0x3c
#define LAST_ADDRESS	0x3f

/* Bytes sent until the first word has arrived: the address, a control byte and the word. */
#define BYTES_TO_FIRST_WORD	3

struct textlcd_i2c {
	struct textlcd_bus bus;
	struct textlcd_i2c_link link;
	bool can_stream;
	bool can_pair;
	u8 message[256];
};

/* Puts as many words as it can in one message, and returns how many. */
static unsigned int fill_message(struct textlcd_i2c *i2c, const u16 *words, unsigned int count,
				 unsigned int *len)
{
	const u8 *end = i2c->message + i2c->link.max_len;
	u8 *next = i2c->message;
	unsigned int taken = 0;
	bool data, more;

	do {
		data = words[taken] & TEXTLCD_WORD_DATA;
		more = i2c->can_pair && !(i2c->can_stream && data) && taken + 1 < count &&
		       end - next >= 4;
		*next++ = (more ? CONTROL_MORE : 0) | (data ? CONTROL_DATA : 0);
		*next++ = words[taken++];
	} while (more);

	while (i2c->can_stream && data && taken < count && words[taken] & TEXTLCD_WORD_DATA &&
	       next < end)
		*next++ = words[taken++];

	*len = next - i2c->message;
	return taken;
}

static int textlcd_i2c_send(struct textlcd_bus *bus, const u16 *words, unsigned int count)
{
	struct textlcd_i2c *i2c = container_of(bus, struct textlcd_i2c, bus);
	unsigned int sent = 0, len;
	int err = 0;

	while (sent < count && !err) {
		sent += fill_message(i2c, words + sent, count - sent, &len);
		textlcd_bus_wait(bus, BYTES_TO_FIRST_WORD * i2c->link.byte_ns);
		err = textlcd_i2c_link_write(&i2c->link, i2c->message, len);
		textlcd_bus_latched(bus);
	}
	if (err && bus->lamp)
		textlcd_light_chip_doubt(bus->lamp);
	return err;
}

static int textlcd_i2c_prepare(struct textlcd_bus *bus)
{
	struct textlcd_i2c *i2c = container_of(bus, struct textlcd_i2c, bus);
	u32 byte_ns = i2c->link.byte_ns;

	i2c->can_stream = byte_ns >= bus->exec_ns;
	i2c->can_pair = 2 * byte_ns >= bus->exec_ns &&
			bus->framing != TEXTLCD_FRAMING_ONE_CONTROL_BYTE;
	/* At worst, each word is a message. */
	bus->wire_ns = BYTES_TO_FIRST_WORD * byte_ns;
	if (i2c->can_stream && i2c->link.max_len > 4) {
		bus->wire_ns = byte_ns;
		/* A Set DDRAM Address ends the stream; starting the next takes four bytes. */
		bus->max_bridge = 4;
	}
	return 0;
}

static const struct textlcd_bus_ops textlcd_i2c_ops = {
	.prepare = textlcd_i2c_prepare,
	.send = textlcd_i2c_send,
};

static int textlcd_native_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct textlcd_i2c *i2c;
	int err;

	if (client->addr < FIRST_ADDRESS || client->addr > LAST_ADDRESS)
		return dev_err_probe(dev, -EINVAL,
				     "reg is 0x%02x, but these chips answer at 0x3c to 0x3f; is it a PCF8574 backpack?\n",
				     client->addr);

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	err = textlcd_i2c_link_init(&i2c->link, &i2c->bus, client, 2, sizeof(i2c->message));
	if (err)
		return err;

	err = textlcd_light_chip_probe(client, &i2c->bus.lamp);
	if (err)
		return err;

	i2c->bus.ops = &textlcd_i2c_ops;
	i2c->bus.wiring = TEXTLCD_WIRING_SERIAL;
	i2c->bus.chips = 1;
	return textlcd_probe(dev, &i2c->bus, i2c_get_match_data(client));
}

static void textlcd_native_shutdown(struct i2c_client *client)
{
	textlcd_shutdown(&client->dev);
}

static const struct of_device_id textlcd_i2c_of_match[] = {
	{ .compatible = "icore,aip31068", .data = &textlcd_aip31068 },
	{ .compatible = "rockworks,rw1063", .data = &textlcd_rw1063 },
	{ .compatible = "sitronix,st7032", .data = &textlcd_st7032 },
	{ .compatible = "sitronix,st7036", .data = &textlcd_st7036 },
	{ .compatible = "solomon,ssd1311", .data = &textlcd_us2066 },
	{ .compatible = "solomon,ssd1803a", .data = &textlcd_ssd1803a },
	{ .compatible = "wisechip,us2066", .data = &textlcd_us2066 },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_i2c_of_match);

static const struct i2c_device_id textlcd_i2c_ids[] = {
	{ .name = "aip31068", .driver_data = (kernel_ulong_t)&textlcd_aip31068 },
	{ .name = "rw1063", .driver_data = (kernel_ulong_t)&textlcd_rw1063 },
	{ .name = "ssd1311", .driver_data = (kernel_ulong_t)&textlcd_us2066 },
	{ .name = "ssd1803a", .driver_data = (kernel_ulong_t)&textlcd_ssd1803a },
	{ .name = "st7032", .driver_data = (kernel_ulong_t)&textlcd_st7032 },
	{ .name = "st7036", .driver_data = (kernel_ulong_t)&textlcd_st7036 },
	{ .name = "us2066", .driver_data = (kernel_ulong_t)&textlcd_us2066 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, textlcd_i2c_ids);

static struct i2c_driver textlcd_i2c_driver = {
	.driver = {
		.name = "textlcd-i2c",
		.of_match_table = textlcd_i2c_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.id_table = textlcd_i2c_ids,
	.probe = textlcd_native_probe,
	.shutdown = textlcd_native_shutdown,
};
module_i2c_driver(textlcd_i2c_driver);

MODULE_DESCRIPTION("HD44780-family character displays with a native I2C controller");
MODULE_LICENSE("GPL");
