// SPDX-License-Identifier: GPL-2.0
/*
 * The MCP23008 and MCP23017.
 *
 * A "burst" is one message that holds many port states. With IOCON.SEQOP set, its bytes all go
 * to the output latch, as on a PCF8574. A chip that has just reset would spread them over its
 * other registers, so IOCON is written before every burst. An MCP23017 then alternates between
 * its two ports, unless IOCON.BANK is set. BANK is set only during a burst, so that otherwise
 * the registers are always at their reset addresses.
 */

#include <linux/bits.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "expander.h"
#include "keys.h"
#include "probe.h"

/*
 * MCP23008 register addresses. An MCP23017 has each register twice: at adjacent addresses, or
 * with IOCON.BANK set in two blocks that are BANK_PITCH apart.
 */
#define IODIR		0x00
#define IPOL		0x01
#define IOCON		0x05
#define   IOCON_BANK	BIT(7)
#define   IOCON_SEQOP	BIT(5)
#define GPPU		0x06
#define GPIO		0x09
#define OLAT		0x0a
#define BANK_PITCH	0x10

struct mcp_variant {
	const struct textlcd_board *board;
	const struct textlcd_chip *chip;
};

struct textlcd_mcp {
	struct textlcd_expander expander;
	struct textlcd_keys keys;
	unsigned int ports;
	unsigned int first_port, burst_ports;	/* the ports that carry data, RS and E */
	u16 outputs, key_pins;
	u8 message[1 + TEXTLCD_MAX_STATES];
};

static struct textlcd_mcp *mcp_of(struct textlcd_expander *expander)
{
	return container_of(expander, struct textlcd_mcp, expander);
}

static int write_register(struct textlcd_mcp *mcp, u8 address, u8 value)
{
	return textlcd_i2c_link_write(&mcp->expander.link, (u8 []) { address, value }, 2);
}

/* With or without SEQOP, the byte after one for port A goes to port B's register. */
static int write_ports(struct textlcd_mcp *mcp, u8 reg, u16 value)
{
	const struct textlcd_i2c_link *link = &mcp->expander.link;
	const u8 message[] = { reg * mcp->ports, value, value >> 8 };

	if (link->max_len > mcp->ports)
		return textlcd_i2c_link_write(link, message, 1 + mcp->ports);
	return write_register(mcp, message[0], message[1]) ?:
	       write_register(mcp, message[0] + 1, message[2]);
}

static int mcp_set_up(struct textlcd_expander *expander)
{
	struct textlcd_mcp *mcp = mcp_of(expander);
	/* Write OLAT before IODIR, so that E does not rise as it becomes an output. */
	const u16 steps[][2] = {
		{ OLAT, expander->port }, { IODIR, ~mcp->outputs }, { IPOL, 0 },
		{ GPPU, mcp->key_pins },
	};
	/* Skip IPOL and GPPU if there are no keys: each message of a refresh wakes the CPU. */
	unsigned int i, count = ARRAY_SIZE(steps) - (mcp->key_pins ? 0 : 2);
	/* Clear BANK on an MCP23017. If it is already clear, this only clears GPINTENB. */
	int err = mcp->ports > 1 ? write_register(mcp, IOCON, 0) : 0;

	for (i = 0; i < count && !err; i++)
		err = write_ports(mcp, steps[i][0], steps[i][1]);
	return err;
}

static int mcp_write(struct textlcd_expander *expander, const u16 *states, unsigned int count)
{
	struct textlcd_mcp *mcp = mcp_of(expander);
	bool banked = mcp->burst_ports < mcp->ports;
	u8 *next = mcp->message;
	unsigned int port;
	int err;

	if (count == 1)
		return write_ports(mcp, OLAT, states[0]);

	*next++ = banked ? OLAT + mcp->first_port * BANK_PITCH : OLAT * mcp->ports;
	for (; count--; states++)
		for (port = 0; port < mcp->burst_ports; port++)
			*next++ = *states >> 8 * (mcp->first_port + port);

	/*
	 * IOCON and the burst are separate transfers, each with its own STOP, because the
	 * datasheets show no register address after a repeated START.
	 */
	err = write_register(mcp, IOCON * mcp->ports, IOCON_SEQOP | (banked ? IOCON_BANK : 0));
	if (err)
		return err;

	err = textlcd_i2c_link_write(&expander->link, mcp->message, next - mcp->message);
	if (err || !banked)
		return err;
	return write_register(mcp, IOCON, 0);
}

static const struct textlcd_expander_ops mcp_ops = {
	.set_up = mcp_set_up,
	.write = mcp_write,
};

static int read_key_pins(struct textlcd_mcp *mcp, u8 reg)
{
	unsigned int port;
	u16 pins = 0;

	for (port = 0; port < mcp->ports; port++) {
		int byte = 0;

		if (mcp->key_pins >> 8 * port & 0xff)
			byte = i2c_smbus_read_byte_data(mcp->expander.link.client,
							reg * mcp->ports + port);
		if (byte < 0)
			return byte;
		pins |= byte << 8 * port;
	}
	return pins & mcp->key_pins;
}

static int mcp_read_keys(struct textlcd_bus *bus)
{
	struct textlcd_mcp *mcp = container_of(bus, struct textlcd_mcp, expander.bus);
	int high;

	guard(mutex)(&mcp->expander.lock);
	if (!mcp->expander.port_known)
		return -ENODEV;

	high = read_key_pins(mcp, GPIO);
	/* An expander that has reset has no pull-ups, so check GPPU before trusting a press. */
	if (high < 0 || (high != mcp->key_pins && read_key_pins(mcp, GPPU) != mcp->key_pins))
		return -EIO;
	return ~high & mcp->key_pins;
}

static u16 any_of(const u16 *masks, unsigned int count)
{
	u16 all = 0;

	while (count--)
		all |= *masks++;
	return all;
}

static void plan_bursts(struct textlcd_mcp *mcp)
{
	struct textlcd_expander *expander = &mcp->expander;
	const struct textlcd_pins *pins = &expander->pins;
	u16 bus = any_of(pins->data, 4) | any_of(pins->enable, TEXTLCD_MAX_CHIPS) | pins->rs;

	mcp->outputs = bus | pins->rw | any_of(pins->light, TEXTLCD_COLORS);
	mcp->key_pins = any_of(pins->keys, TEXTLCD_MAX_KEYS);
	mcp->first_port = bus & 0x00ff ? 0 : 1;
	mcp->burst_ports = bus & 0x00ff && bus & 0xff00 ? 2 : 1;
	expander->max_states = max((expander->link.max_len - 1) / mcp->burst_ports, 1U);
	expander->state_ns = expander->link.byte_ns * mcp->burst_ports;
}

static int textlcd_mcp_probe(struct i2c_client *client)
{
	const struct mcp_variant *variant = i2c_get_match_data(client);
	struct device *dev = &client->dev;
	struct textlcd_expander *expander;
	struct textlcd_mcp *mcp;
	int err;

	if (!variant)
		return dev_err_probe(dev, -ENODEV, "compatible names no chip that we know\n");

	mcp = devm_kzalloc(dev, sizeof(*mcp), GFP_KERNEL);
	if (!mcp)
		return -ENOMEM;
	expander = &mcp->expander;
	expander->ops = &mcp_ops;
	mcp->ports = variant->board->port_bits / 8;
	mcp->keys.bus = &expander->bus;
	mcp->keys.pins = expander->pins.keys;

	err = textlcd_pins_read(&expander->pins, dev, variant->board);
	if (err)
		return err;

	err = textlcd_keys_describe(&mcp->keys, dev);
	if (err)
		return err;

	err = textlcd_i2c_link_init(&expander->link, &expander->bus, client, 2,
				    sizeof(mcp->message));
	if (err)
		return err;

	plan_bursts(mcp);
	textlcd_expander_init(expander);
	expander->bus.read_keys = mcp->keys.count ? mcp_read_keys : NULL;
	err = textlcd_probe(dev, &expander->bus, variant->chip);
	if (err)
		return err;

	return textlcd_keys_register(&mcp->keys, dev);
}

static void textlcd_mcp_shutdown(struct i2c_client *client)
{
	textlcd_shutdown(&client->dev);
}

static const struct textlcd_board adafruit_backpack = {
	.port_bits = 8,
	.takes_extras = true,
	.pins = {
		.rs = BIT(1), .enable = { BIT(2) }, .data = { BIT(3), BIT(4), BIT(5), BIT(6) },
		.light = { BIT(7) },
	},
};

static const struct textlcd_board adafruit_plate = {
	.port_bits = 16,
	.takes_extras = true,
	.pins = {
		.rs = BIT(15), .rw = BIT(14), .enable = { BIT(13) },
		.data = { BIT(12), BIT(11), BIT(10), BIT(9) },
		.light = { BIT(6), BIT(7), BIT(8) }, .light_active_low = true,
		.keys = { BIT(0), BIT(1), BIT(2), BIT(3), BIT(4) },
	},
};

static const struct mcp_variant hd44780_mcp23008 = { &adafruit_backpack, &textlcd_hd44780_clone };
static const struct mcp_variant hd44780_mcp23017 = { &adafruit_plate, &textlcd_hd44780_clone };
static const struct mcp_variant ws0010_mcp23008 = { &adafruit_backpack, &textlcd_ws0010 };
static const struct mcp_variant ws0010_mcp23017 = { &adafruit_plate, &textlcd_ws0010 };

static const struct of_device_id textlcd_mcp_of_match[] = {
	{ .compatible = "hit,hd44780-mcp23008", .data = &hd44780_mcp23008 },
	{ .compatible = "hit,hd44780-mcp23017", .data = &hd44780_mcp23017 },
	{ .compatible = "winstar,ws0010-mcp23008", .data = &ws0010_mcp23008 },
	{ .compatible = "winstar,ws0010-mcp23017", .data = &ws0010_mcp23017 },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_mcp_of_match);

static const struct i2c_device_id textlcd_mcp_ids[] = {
	{ .name = "hd44780-mcp23008", .driver_data = (kernel_ulong_t)&hd44780_mcp23008 },
	{ .name = "hd44780-mcp23017", .driver_data = (kernel_ulong_t)&hd44780_mcp23017 },
	{ .name = "ws0010-mcp23008", .driver_data = (kernel_ulong_t)&ws0010_mcp23008 },
	{ .name = "ws0010-mcp23017", .driver_data = (kernel_ulong_t)&ws0010_mcp23017 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, textlcd_mcp_ids);

static struct i2c_driver textlcd_mcp_driver = {
	.driver = {
		.name = "textlcd-mcp230xx",
		.of_match_table = textlcd_mcp_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.id_table = textlcd_mcp_ids,
	.probe = textlcd_mcp_probe,
	.shutdown = textlcd_mcp_shutdown,
};
module_i2c_driver(textlcd_mcp_driver);

MODULE_DESCRIPTION("HD44780-family character displays behind an MCP23008 or MCP23017");
MODULE_LICENSE("GPL");
