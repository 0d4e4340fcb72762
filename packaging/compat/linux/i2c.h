/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_COMPAT_I2C_H
#define TEXTLCD_COMPAT_I2C_H

#include_next <linux/i2c.h>

#ifdef TEXTLCD_LACKS_I2C_MATCH_DATA
#include <linux/property.h>

static inline const void *i2c_get_match_data(const struct i2c_client *client)
{
	const struct i2c_driver *driver = to_i2c_driver(client->dev.driver);
	const struct i2c_device_id *id = i2c_match_id(driver->id_table, client);

	return device_get_match_data(&client->dev) ?: id ? (const void *)id->driver_data : NULL;
}
#endif

/*
 * In older kernels .probe also takes an ID, and the one-argument form is .probe_new. So the
 * driver fills in this stand-in, which is copied into a real struct i2c_driver.
 */
#ifdef TEXTLCD_LACKS_I2C_PLAIN_PROBE
struct compat_i2c_driver {
	struct device_driver driver;
	const struct i2c_device_id *id_table;
	int (*probe)(struct i2c_client *client);
	void (*shutdown)(struct i2c_client *client);
	struct i2c_driver real;
};

static inline int compat_i2c_add_driver(struct compat_i2c_driver *driver)
{
	driver->real.driver = driver->driver;
	driver->real.id_table = driver->id_table;
	driver->real.probe_new = driver->probe;
	driver->real.shutdown = driver->shutdown;
	return i2c_add_driver(&driver->real);
}

static inline void compat_i2c_del_driver(struct compat_i2c_driver *driver)
{
	i2c_del_driver(&driver->real);
}

#define i2c_driver compat_i2c_driver
#undef module_i2c_driver
#define module_i2c_driver(driver) \
	module_driver(driver, compat_i2c_add_driver, compat_i2c_del_driver)
#endif

#endif
