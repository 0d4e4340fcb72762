// SPDX-License-Identifier: GPL-2.0
/* An I2C adapter. */

#include <linux/i2c.h>
#include <linux/of.h>
#include <linux/timekeeping.h>

#include "../control/control.h"
#include "../wires/wires.h"
#include "host.h"

struct bus {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	u32 hz, functionality;
	bool stopped;
};

static void begin_message(const struct bus *bus, const struct lcdsim_target *target,
			  const struct i2c_msg *msg)
{
	const struct lcdsim_part *part = target->part;
	struct lcdsim *sim = target->sim;

	sim->frame = (struct lcdsim_frame) { };
	sim->count.transfers++;
	sim->count.light_messages += target != &sim->target;
	if (msg->flags & I2C_M_RD)
		sim->count.read_messages++;
	else if (msg->len)
		sim->count.write_messages++;
	else
		sim->count.empty_writes++;

	if (part->takes_clock && !part->takes_clock(sim, bus->hz, 0))
		lcdsim_violation(sim, LCDSIM_CLOCK, "SCL at %u Hz", bus->hz);
	if (msg->flags & I2C_M_RD && !part->send)
		lcdsim_violation(sim, LCDSIM_WRITE_ONLY, "read");
}

static u64 restarts(const struct lcdsim *sim)
{
	return sim->count.power_ups + sim->count.expander_resets;
}

/* Moves @now past one byte, and returns whether the target is still there to take it. */
static bool clock_byte(const struct bus *bus, const struct lcdsim_target *target, u64 *now)
{
	u32 byte_ns = 9 * (NSEC_PER_SEC / bus->hz);
	struct lcdsim *sim = target->sim;
	u64 restarts_before = restarts(sim);

	*now += byte_ns;
	sim->count.wire_ns += byte_ns;
	lcdsim_before_events(sim, 1, *now);
	sim->count.bus_events++;
	/* A target that has just restarted no longer knows that it is addressed. */
	return lcdsim_powered(sim) && restarts_before == restarts(sim) && !lcdsim_refuses(sim);
}

static int deliver(const struct bus *bus, const struct lcdsim_target *target, struct i2c_msg *msg,
		   u64 *now)
{
	const struct lcdsim_part *part = target->part;
	struct lcdsim *sim = target->sim;
	unsigned int i;

	begin_message(bus, target, msg);
	if (!clock_byte(bus, target, now) ||
	    (part->answers && !part->answers(sim, target->address, *now)))
		return -ENXIO;

	for (i = 0; i < msg->len; i++, sim->frame.bytes++) {
		if (!clock_byte(bus, target, now))
			return -EREMOTEIO;
		if (msg->flags & I2C_M_RD)
			msg->buf[i] = part->send ? part->send(sim, *now) : 0xff;
		else if (!part->receive(sim, msg->buf[i], *now))
			return -EREMOTEIO;
	}
	return 0;
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	const struct bus *bus = container_of(adapter, struct bus, adapter);
	u32 bit_ns = NSEC_PER_SEC / bus->hz;
	const struct lcdsim_target *target;
	u64 now = ktime_get_ns();
	unsigned long flags;
	int i, err = 0;

	if (WARN(bus->stopped, "a message after the bus was shut down"))
		return -ESHUTDOWN;

	/* A start condition and a stop condition each take a clock. */
	for (i = 0; i < count && !err; i++) {
		target = lcdsim_find(adapter->dev.of_node, msgs[i].addr);
		now += target ? bit_ns : 10 * bit_ns;
		if (!target) {
			err = -ENXIO;
			break;
		}
		spin_lock_irqsave(&target->sim->lock, flags);
		err = deliver(bus, target, &msgs[i], &now);
		spin_unlock_irqrestore(&target->sim->lock, flags);
	}
	lcdsim_sleep_until(now + bit_ns);
	return err ?: count;
}

/* A byte of data comes after a write of the command. */
static int smbus_read(struct i2c_adapter *adapter, u16 address, u8 command, int kind,
		      union i2c_smbus_data *data)
{
	struct i2c_msg msgs[] = {
		{ .addr = address, .buf = &command, .len = 1 },
		{ .addr = address, .flags = I2C_M_RD, .buf = &data->byte, .len = 1 },
	};

	if (kind == I2C_SMBUS_BYTE)
		return min(transfer(adapter, &msgs[1], 1), 0);
	if (kind == I2C_SMBUS_BYTE_DATA)
		return min(transfer(adapter, msgs, 2), 0);
	return -EOPNOTSUPP;
}

static int smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char direction, u8 command, int kind, union i2c_smbus_data *data)
{
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msg = { .addr = address, .buf = bytes, .len = 1 };

	if (kind == I2C_SMBUS_QUICK) {
		msg.flags = direction == I2C_SMBUS_READ ? I2C_M_RD : 0;
		msg.len = 0;
	} else if (direction == I2C_SMBUS_READ) {
		return smbus_read(adapter, address, command, kind, data);
	} else if (kind == I2C_SMBUS_BYTE_DATA) {
		bytes[msg.len++] = data->byte;
	} else if (kind == I2C_SMBUS_I2C_BLOCK_DATA &&
		   i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)) {
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		msg.len += data->block[0];
	} else if (kind != I2C_SMBUS_BYTE) {
		return -EOPNOTSUPP;
	}
	return min(transfer(adapter, &msg, 1), 0);
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return container_of(adapter, struct bus, adapter)->functionality;
}

static const struct i2c_algorithm i2c_algorithm = {
	.master_xfer = transfer,
	.functionality = functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = smbus_transfer,
	.functionality = functionality,
};

static void tell_panels(const struct bus *bus)
{
	unsigned long flags;
	struct lcdsim *sim;

	list_for_each_entry(sim, &lcdsim_panels, link) {
		if (sim->bus != bus->adapter.dev.of_node)
			continue;
		spin_lock_irqsave(&sim->lock, flags);
		sim->bus_number = bus->adapter.nr;
		sim->bus_hz = bus->hz;
		spin_unlock_irqrestore(&sim->lock, flags);
	}
}

static int lcdsim_i2c_probe(struct platform_device *pdev)
{
	struct bus *bus = devm_kzalloc(&pdev->dev, sizeof(*bus), GFP_KERNEL);
	struct device_node *node = pdev->dev.of_node;
	u32 max_len = 0;
	int err;

	if (!bus)
		return -ENOMEM;
	/* With real-frequency in place of clock-frequency, a driver cannot learn the clock. */
	if (of_property_read_u32(node, "lcdsim,real-frequency", &bus->hz) &&
	    of_property_read_u32(node, "clock-frequency", &bus->hz))
		return dev_err_probe(&pdev->dev, -EINVAL, "no clock\n");

	bus->adapter.algo = &i2c_algorithm;
	bus->functionality = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	if (of_property_read_bool(node, "lcdsim,smbus-only")) {
		bus->adapter.algo = &smbus_algorithm;
		bus->functionality = I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE |
				     I2C_FUNC_SMBUS_BYTE_DATA;
	}
	if (of_property_read_bool(node, "lcdsim,i2c-block"))
		bus->functionality |= I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
	if (!of_property_read_u32(node, "lcdsim,max-write-len", &max_len))
		bus->adapter.quirks = &bus->quirks;
	bus->quirks.max_write_len = max_len;

	bus->adapter.owner = THIS_MODULE;
	bus->adapter.dev.parent = &pdev->dev;
	device_set_node(&bus->adapter.dev, dev_fwnode(&pdev->dev));
	strscpy(bus->adapter.name, dev_name(&pdev->dev), sizeof(bus->adapter.name));
	platform_set_drvdata(pdev, bus);
	err = devm_i2c_add_adapter(&pdev->dev, &bus->adapter);
	if (err)
		return err;

	tell_panels(bus);
	return 0;
}

static void lcdsim_i2c_shutdown(struct platform_device *pdev)
{
	struct bus *bus = platform_get_drvdata(pdev);

	bus->stopped = true;
	lcdsim_bus_stopped(pdev->dev.of_node);
}

static const struct of_device_id lcdsim_i2c_match[] = {
	{ .compatible = "lcdsim,i2c" },
	{ }
};

struct platform_driver lcdsim_i2c_driver = {
	.driver = { .name = "lcdsim-i2c", .of_match_table = lcdsim_i2c_match },
	.probe = lcdsim_i2c_probe,
	.shutdown = lcdsim_i2c_shutdown,
};
