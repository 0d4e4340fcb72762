// SPDX-License-Identifier: GPL-2.0
/*
 * SMBus calls as plain I2C: a write, a read, or a write and then a read. A PCF8574 has no
 * registers, so it takes the command byte and a block's count as port values like any other.
 */

#include <errno.h>
#include <string.h>

#include "preload.h"

static int write_bytes(uint8_t *bytes, size_t size)
{
	return backpack_transfer(&(struct i2c_msg) { .buf = bytes, .len = size });
}

static int read_bytes(void *bytes, size_t size)
{
	const struct i2c_msg message = { .flags = I2C_M_RD, .buf = bytes, .len = size };

	return backpack_transfer(&message);
}

static int write_after_command(uint8_t command, const uint8_t *bytes, size_t size)
{
	uint8_t message[2 + I2C_SMBUS_BLOCK_MAX] = { command };

	memcpy(&message[1], bytes, size);
	return write_bytes(message, 1 + size);
}

static int write_word(uint8_t command, uint16_t word)
{
	return write_after_command(command, (uint8_t[]){ word, word >> 8 }, sizeof(word));
}

static int smbus_write(uint8_t command, uint32_t kind, const union i2c_smbus_data *data)
{
	switch (kind) {
	case I2C_SMBUS_BYTE_DATA:
		return write_after_command(command, &data->byte, 1);
	case I2C_SMBUS_WORD_DATA:
		return write_word(command, data->word);
	}

	if (data->block[0] > I2C_SMBUS_BLOCK_MAX)
		return -EINVAL;
	if (kind == I2C_SMBUS_BLOCK_DATA)
		return write_after_command(command, data->block, 1 + data->block[0]);
	return write_after_command(command, &data->block[1], data->block[0]);
}

/* Every byte of one read has the same value, so a word's byte order does not matter. */
static int smbus_read(uint8_t command, uint32_t kind, union i2c_smbus_data *data)
{
	switch (kind) {
	case I2C_SMBUS_BYTE:
		return read_bytes(&data->byte, 1);
	case I2C_SMBUS_BYTE_DATA:
		return write_bytes(&command, 1) ?: read_bytes(&data->byte, 1);
	case I2C_SMBUS_WORD_DATA:
		return write_bytes(&command, 1) ?: read_bytes(&data->word, 2);
	case I2C_SMBUS_BLOCK_DATA:
		return -EOPNOTSUPP;
	case I2C_SMBUS_I2C_BLOCK_BROKEN:
		data->block[0] = I2C_SMBUS_BLOCK_MAX;
		break;
	}

	if (data->block[0] > I2C_SMBUS_BLOCK_MAX)
		return -EINVAL;
	return write_bytes(&command, 1) ?: read_bytes(&data->block[1], data->block[0]);
}

/* Like the Pi's adapter, the emulation cannot read a block whose length the device chooses. */
int smbus_transfer(const struct i2c_smbus_ioctl_data *call)
{
	bool reads = call->read_write == I2C_SMBUS_READ;
	uint8_t command = call->command;

	if (call->size > I2C_SMBUS_I2C_BLOCK_DATA || call->read_write > I2C_SMBUS_READ)
		return -EINVAL;
	if (call->size == I2C_SMBUS_QUICK)
		return reads ? read_bytes(NULL, 0) : write_bytes(NULL, 0);
	if (call->size == I2C_SMBUS_BYTE && !reads)
		return write_bytes(&command, 1);

	if (!call->data)
		return -EINVAL;
	if (call->size == I2C_SMBUS_BLOCK_PROC_CALL)
		return -EOPNOTSUPP;
	if (call->size == I2C_SMBUS_PROC_CALL)
		return write_word(command, call->data->word) ?: read_bytes(&call->data->word, 2);
	return reads ? smbus_read(command, call->size, call->data) :
		       smbus_write(command, call->size, call->data);
}
