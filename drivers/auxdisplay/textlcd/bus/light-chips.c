// SPDX-License-Identifier: GPL-2.0
/*
 * The backlight LED drivers that share a board, a supply and a bus with an AiP31068.
 *
 * They are driven from here because, like the panel, they may get power late and lose it
 * again, whereas the kernel's own drivers, where a Pi has them, initialise a chip only once.
 * For the same reason, every change writes every register.
 */

#include <linux/atomic.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/string.h>

#include "lamp.h"
#include "light-chips.h"

#define MAX_LEVEL		255
#define RESET_US		300

#define PCA9633_MODE1		0x00
#define PCA9633_MODE2		0x01
#define   PCA9633_OPEN_DRAIN	0x20	/* as in the vendors' libraries */
#define PCA9633_OUTPUTS		0x08
#define   PCA9633_ALL_PWM	0xaa

#define SGM31323_CONTROL	0x00
#define   SGM31323_RESET	0x07
#define   SGM31323_STAY_ON	0x18	/* else it shuts down while SDA is low */
#define SGM31323_CHANNELS	0x04
#define   SGM31323_ON(n)	BIT(2 * (n))
#define SGM31323_STEPS		192
#define SGM31323_MONOCHROME	2	/* the channel of a light with one colour */

#define SN3193_SHUTDOWN		0x00
#define   SN3193_RUNNING	0x20
#define SN3193_MODE		0x02
#define SN3193_CURRENT		0x03
#define SN3193_APPLY		0x07
#define SN3193_CHANNELS		0x1d
#define SN3193_RESET		0x2f

struct light;

struct light_chip {
	const char *name;
	u8 address;
	u8 level_registers[TEXTLCD_COLORS];
	u8 monochrome_register;
	int (*set)(struct light *light, const unsigned int *levels);
};

struct light {
	struct textlcd_lamp lamp;
	const struct light_chip *chip;
	struct i2c_client *client;
	u8 current_code;
	atomic_t shining;	/* the light is on, and no loss of power is suspected */
	bool may_reset;		/* the current set_lamp() is to reset the chip */
	int err;		/* first error in this set_lamp(); nothing is sent after it */
};

static void put(struct light *light, u8 reg, u8 value)
{
	if (!light->err)
		light->err = i2c_smbus_write_byte_data(light->client, reg, value);
}

/* A chip resets before it can acknowledge the write, so an error means nothing here. */
static void reset(struct light *light, u8 reg, u8 value)
{
	if (!light->may_reset)
		return;
	i2c_smbus_write_byte_data(light->client, reg, value);
	fsleep(RESET_US);
}

static int put_levels(struct light *light, const unsigned int *levels)
{
	unsigned int i;

	if (!light->lamp.has_color)
		put(light, light->chip->monochrome_register, levels[0]);
	for (i = 0; light->lamp.has_color && i < TEXTLCD_COLORS; i++)
		put(light, light->chip->level_registers[i], levels[i]);
	return light->err;
}

static int pca9633_set(struct light *light, const unsigned int *levels)
{
	put(light, PCA9633_MODE1, 0);
	put(light, PCA9633_MODE2, PCA9633_OPEN_DRAIN);
	put_levels(light, levels);
	put(light, PCA9633_OUTPUTS, PCA9633_ALL_PWM);
	return light->err;
}

/* An SGM31323's level registers set a current, and 0 is not off: the channel must be disabled. */
static int sgm31323_set(struct light *light, const unsigned int *levels)
{
	unsigned int i, currents[TEXTLCD_COLORS] = { };
	u8 channels = 0;

	for (i = 0; i < (light->lamp.has_color ? TEXTLCD_COLORS : 1); i++) {
		if (!levels[i])
			continue;
		currents[i] = DIV_ROUND_UP(levels[i] * SGM31323_STEPS, MAX_LEVEL) - 1;
		channels |= SGM31323_ON(light->lamp.has_color ? i : SGM31323_MONOCHROME);
	}

	reset(light, SGM31323_CONTROL, SGM31323_RESET);
	put(light, SGM31323_CONTROL, SGM31323_STAY_ON);
	put_levels(light, currents);
	put(light, SGM31323_CHANNELS, channels);
	return light->err;
}

static int sn3193_set(struct light *light, const unsigned int *levels)
{
	reset(light, SN3193_RESET, 0);
	put(light, SN3193_SHUTDOWN, SN3193_RUNNING);
	put(light, SN3193_MODE, 0);
	put(light, SN3193_CURRENT, light->current_code << 2);
	put(light, SN3193_CHANNELS, light->lamp.has_color ? GENMASK(2, 0) : BIT(0));
	put_levels(light, levels);
	put(light, SN3193_APPLY, 0);
	return light->err;
}

static const struct light_chip light_chips[] = {
	{ "dfrobot-v2", 0x2d, { 1, 2, 3 }, 1, put_levels },
	{ "pca9633", 0x62, { 4, 3, 2 }, 2, pca9633_set },
	{ "sgm31323", 0x30, { 6, 7, 8 }, 8, sgm31323_set },
	{ "sn3193", 0x6b, { 6, 5, 4 }, 4, sn3193_set },
};

/*
 * A chip needs a reset after every loss of power, but we cannot read whether it has had one. A
 * reset blinks the light, so it is sent only as the light comes on, or after an error.
 */
static int set_lamp(struct textlcd_lamp *lamp, const unsigned int levels[TEXTLCD_COLORS])
{
	struct light *light = container_of(lamp, struct light, lamp);
	bool lit = levels[0] || levels[1] || levels[2];

	light->may_reset = !atomic_xchg(&light->shining, lit) && lit;
	light->err = 0;
	if (light->chip->set(light, levels))
		textlcd_light_chip_doubt(lamp);
	return light->err;
}

void textlcd_light_chip_doubt(struct textlcd_lamp *lamp)
{
	atomic_set(&container_of(lamp, struct light, lamp)->shining, false);
}

static int find_chip(struct light *light, struct device *dev)
{
	const char *name = "";
	unsigned int i;

	device_property_read_string(dev, "backlight-chip", &name);
	for (i = 0; i < ARRAY_SIZE(light_chips); i++) {
		if (!strcmp(light_chips[i].name, name)) {
			light->chip = &light_chips[i];
			return 0;
		}
	}
	return dev_err_probe(dev, -EINVAL,
			     "backlight-chip must be pca9633, sgm31323, sn3193 or dfrobot-v2\n");
}

static int read_current(struct light *light, struct device *dev)
{
	static const u32 sn3193_microamps[] = { 42000, 10000, 5000, 30000, 17500 };
	u32 microamps = 10000;

	if (device_property_present(dev, "led-max-microamp") &&
	    (light->chip->set != sn3193_set ||
	     device_property_read_u32(dev, "led-max-microamp", &microamps)))
		return dev_err_probe(dev, -EINVAL, "led-max-microamp is one cell, for an sn3193\n");

	for (; light->current_code < ARRAY_SIZE(sn3193_microamps); light->current_code++)
		if (sn3193_microamps[light->current_code] == microamps)
			return 0;
	return dev_err_probe(dev, -EINVAL,
			     "led-max-microamp must be 5000, 10000, 17500, 30000 or 42000\n");
}

static int claim_address(struct light *light, struct i2c_client *panel)
{
	struct device *dev = &panel->dev;
	u32 address = light->chip->address;

	if (device_property_present(dev, "backlight-address") &&
	    (device_property_read_u32(dev, "backlight-address", &address) ||
	     address < 0x08 || address > 0x77))
		return dev_err_probe(dev, -EINVAL, "backlight-address must be from 0x08 to 0x77\n");

	light->client = devm_i2c_new_dummy_device(dev, panel->adapter, address);
	if (IS_ERR(light->client))
		return dev_err_probe(dev, PTR_ERR(light->client),
				     "backlight-address 0x%02x is taken\n", address);
	return 0;
}

static int refuse_strays(struct device *dev)
{
	static const char * const names[] = {
		"backlight-address", "backlight-monochrome", "led-max-microamp",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(names); i++)
		if (device_property_present(dev, names[i]))
			return dev_err_probe(dev, -EINVAL, "%s needs backlight-chip\n", names[i]);
	return 0;
}

int textlcd_light_chip_probe(struct i2c_client *panel, struct textlcd_lamp **lamp)
{
	struct device *dev = &panel->dev;
	struct light *light;
	int err;

	if (!device_property_present(dev, "backlight-chip"))
		return refuse_strays(dev);

	light = devm_kzalloc(dev, sizeof(*light), GFP_KERNEL);
	if (!light)
		return -ENOMEM;

	err = find_chip(light, dev);
	if (err)
		return err;

	err = read_current(light, dev);
	if (err)
		return err;

	light->lamp = (struct textlcd_lamp) {
		.set = set_lamp,
		.max_level = MAX_LEVEL,
		.has_color = !device_property_read_bool(dev, "backlight-monochrome"),
		.forgets = true,
	};
	*lamp = &light->lamp;
	return claim_address(light, panel);
}
