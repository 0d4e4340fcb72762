/* SPDX-License-Identifier: GPL-2.0 */
/* Writing a string of bytes through any I2C or SMBus adapter. */
#ifndef TEXTLCD_I2C_LINK_H
#define TEXTLCD_I2C_LINK_H

#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "bus.h"

/* Eight bits and the acknowledge. */
#define TEXTLCD_I2C_CLOCKS_PER_BYTE	9

struct textlcd_i2c_link {
	struct i2c_client *client;
	unsigned int max_len;	/* maximum number of bytes in one message */
	u32 byte_ns;		/* a byte takes at least this long */
};

/* Returns the bus clock. If that is unknown, assumes the fastest that any of the chips allows. */
static inline u32 textlcd_i2c_clock_hz(struct i2c_adapter *adapter)
{
	u32 hz;

	/* A multiplexer's channel runs at the clock of the adapter above it. */
	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);

	if (device_property_read_u32(&adapter->dev, "clock-frequency", &hz) || !hz)
		return I2C_MAX_FAST_MODE_FREQ;
	return clamp_t(u32, hz, 1000, I2C_MAX_ULTRA_FAST_MODE_FREQ);
}

/*
 * Sets link->max_len to the longest message that the adapter can write, up to @max_len. Fails
 * if that is less than @min_len.
 */
static inline int textlcd_i2c_link_init(struct textlcd_i2c_link *link, struct textlcd_bus *bus,
					struct i2c_client *client,
					unsigned int min_len, unsigned int max_len)
{
	struct i2c_adapter *adapter = client->adapter;
	u32 needed = min_len == 1 ? I2C_FUNC_SMBUS_WRITE_BYTE : I2C_FUNC_SMBUS_WRITE_BYTE_DATA;
	u32 funcs = i2c_get_functionality(adapter);

	if (funcs & I2C_FUNC_I2C)
		link->max_len = max_len;
	else if (!(funcs & needed))
		link->max_len = 0;
	else if (funcs & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)
		link->max_len = min_t(unsigned int, max_len, 1 + I2C_SMBUS_BLOCK_MAX);
	else
		link->max_len = funcs & I2C_FUNC_SMBUS_WRITE_BYTE_DATA ? 2 : 1;

	if (adapter->quirks && adapter->quirks->max_write_len)
		link->max_len = min_t(unsigned int, link->max_len, adapter->quirks->max_write_len);
	if (link->max_len < min_len)
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the adapter cannot write %u-byte messages\n", min_len);

	link->client = client;
	link->byte_ns = NSEC_PER_SEC / textlcd_i2c_clock_hz(adapter) * TEXTLCD_I2C_CLOCKS_PER_BYTE;
	bus->name = devm_kasprintf(&client->dev, GFP_KERNEL, "I2C address 0x%02x", client->addr);
	return bus->name ? 0 : -ENOMEM;
}

static inline int textlcd_i2c_link_write(const struct textlcd_i2c_link *link, const u8 *bytes,
					 unsigned int len)
{
	const struct i2c_client *client = link->client;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		int sent = i2c_master_send(client, bytes, len);

		return sent == len ? 0 : sent < 0 ? sent : -EIO;
	}

	/* On the wire, an SMBus command is just the first byte. */
	if (len == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (len == 2 && i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);
	return i2c_smbus_write_i2c_block_data(client, bytes[0], len - 1, bytes + 1);
}

#endif
