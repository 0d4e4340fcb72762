// SPDX-License-Identifier: GPL-2.0
/* Finding what lights a panel: a GPIO, another driver's backlight, or its bus. */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "../chip/property.h"
#include "lamps.h"

static int set_gpio(struct textlcd_lamp *lamp, const unsigned int levels[TEXTLCD_COLORS])
{
	struct textlcd_lamps *lamps = container_of(lamp, struct textlcd_lamps, outside);

	gpiod_set_value_cansleep(lamps->gpio, levels[0]);
	return 0;
}

static int set_lent(struct textlcd_lamp *lamp, const unsigned int levels[TEXTLCD_COLORS])
{
	struct textlcd_lamps *lamps = container_of(lamp, struct textlcd_lamps, outside);
	int err;

	if (lamps->blanked)
		return backlight_disable(lamps->lent);

	lamps->lent_level = levels[0];
	err = backlight_device_set_brightness(lamps->lent, levels[0]);
	if (err)
		return err;
	return backlight_enable(lamps->lent);
}

int textlcd_lamps_outside_change(struct textlcd_lamps *lamps)
{
	int level = lamps->lent ? READ_ONCE(lamps->lent->props.brightness) : 0;

	if (level == lamps->lent_level)
		return -1;
	lamps->lent_level = level;
	return level;
}

static int borrow(struct textlcd_lamps *lamps, struct device *dev)
{
	struct backlight_device *lent = devm_of_find_backlight(dev);

	if (IS_ERR_OR_NULL(lent))
		return dev_err_probe(dev, PTR_ERR(lent) ?: -EINVAL,
				     "backlight does not point to a backlight device\n");

	/* The supplier's driver must suspend and unbind after ours. */
	if (lent->dev.parent &&
	    !device_link_add(dev, lent->dev.parent, DL_FLAG_AUTOREMOVE_CONSUMER))
		return dev_err_probe(dev, -EINVAL, "cannot depend on the backlight's device\n");

	lamps->lent = lent;
	lamps->lent_level = lent->props.brightness;
	lamps->outside.set = set_lent;
	lamps->outside.max_level = lent->props.max_brightness;
	return 0;
}

static int find_outside(struct textlcd_lamps *lamps, struct device *dev)
{
	bool by_phandle = device_property_present(dev, "backlight");

	lamps->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(lamps->gpio))
		return dev_err_probe(dev, PTR_ERR(lamps->gpio), "cannot get backlight-gpios\n");
	if (lamps->gpio && by_phandle)
		return dev_err_probe(dev, -EINVAL,
				     "backlight and backlight-gpios exclude each other\n");

	if (lamps->gpio)
		lamps->outside = (struct textlcd_lamp) { .set = set_gpio, .max_level = 1 };
	return by_phandle ? borrow(lamps, dev) : 0;
}

int textlcd_lamps_find(struct textlcd_lamps *lamps, struct device *dev,
		       struct textlcd_lamp *of_the_bus)
{
	int err = find_outside(lamps, dev);

	if (err)
		return err;

	lamps->lamp = lamps->outside.set ? &lamps->outside : of_the_bus;
	lamps->in_series = lamps->outside.set ? of_the_bus : NULL;
	if (!lamps->lamp && device_property_present(dev, "default-brightness"))
		return dev_err_probe(dev, -EINVAL, "default-brightness needs a backlight\n");
	if (!lamps->lamp)
		return 0;

	lamps->start_level = lamps->lent ? lamps->lent_level : lamps->lamp->max_level;
	return textlcd_read_u32(dev, "default-brightness", 0, lamps->lamp->max_level,
				&lamps->start_level);
}

void textlcd_lamps_start(struct textlcd_lamps *lamps)
{
	struct textlcd_lamp *lamp = lamps->in_series;

	if (lamp)
		lamp->set(lamp, (unsigned int []) { lamp->max_level, lamp->max_level,
						    lamp->max_level });
}

/* A lent backlight outlives us: leave it disabled, but with @level set for its next user. */
void textlcd_lamps_leave_dark(struct textlcd_lamps *lamps, unsigned int level)
{
	if (!lamps->lent)
		return;
	backlight_disable(lamps->lent);
	backlight_device_set_brightness(lamps->lent, level);
}
