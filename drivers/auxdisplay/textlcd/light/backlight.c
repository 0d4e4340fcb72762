// SPDX-License-Identifier: GPL-2.0
/* The backlight class device. */

#include <linux/backlight.h>
#include <linux/completion.h>
#include <linux/device.h>
#include <linux/sysfs.h>
#include <linux/workqueue.h>

#include "backlight.h"
#include "color.h"

/* One write to brightness or bl_power */
struct change {
	struct work_struct work;
	struct completion done;
	struct backlight_device *device;
	int err;
};

static void apply_change(struct work_struct *work)
{
	struct change *change = container_of(work, struct change, work);
	struct textlcd_backlight *backlight = bl_get_data(change->device);
	const struct backlight_device *device = change->device;
	struct textlcd_light *light = backlight->light;

	/*
	 * If bl_power has changed, ignore props.brightness, which may be older than the
	 * light's own. A bl_power write never fails, or the backlight core would restore the
	 * old value while the light goes on retrying the new one.
	 */
	if (device->props.power != backlight->power)
		textlcd_light_set_power(light, !backlight_is_blank(device));
	else
		change->err = textlcd_light_set_brightness(light, device->props.brightness);
	backlight->power = device->props.power;
	complete(&change->done);
}

/*
 * The lamp may be another backlight device, and the backlight core's locks must not nest. They
 * are held here, so the lamp is set from a worker, which we wait for.
 */
static int textlcd_backlight_update_status(struct backlight_device *device)
{
	struct textlcd_backlight *backlight = bl_get_data(device);
	struct change change = { .device = device };

	INIT_WORK_ONSTACK(&change.work, apply_change);
	init_completion(&change.done);
	queue_work(system_long_wq, &change.work);
	wait_for_completion(&change.done);
	destroy_work_on_stack(&change.work);

	backlight->light->changed(backlight->light);
	return change.err;
}

static int textlcd_backlight_get_brightness(struct backlight_device *device)
{
	const struct textlcd_backlight *backlight = bl_get_data(device);

	return READ_ONCE(backlight->light->brightness);
}

/* Without this, the light would go dark whenever the console on a monitor does. */
static bool controls_nothing(struct backlight_device *device, struct device *display)
{
	return false;
}

static const struct backlight_ops textlcd_backlight_ops = {
	.update_status = textlcd_backlight_update_status,
	.get_brightness = textlcd_backlight_get_brightness,
	.controls_device = controls_nothing,
};

void textlcd_backlight_follow(const struct textlcd_backlight *backlight, bool switched_on)
{
	struct backlight_device *device = backlight->device;

	if (!device)
		return;
	if (READ_ONCE(device->props.brightness) != READ_ONCE(backlight->light->brightness))
		backlight_force_update(device, BACKLIGHT_UPDATE_SYSFS);
	if (backlight->color && switched_on)
		textlcd_color_switch_on(backlight->color);
}

int textlcd_backlight_register(struct textlcd_backlight *backlight, struct textlcd_light *light,
			       struct device *dev, const char *panel_name, bool start_dark)
{
	struct backlight_properties properties = { .type = BACKLIGHT_RAW };
	const struct textlcd_lamps *lamps = &light->lamps;
	struct backlight_device *device;
	struct textlcd_color *color;
	char name[32];

	if (!lamps->lamp)
		return 0;

	*backlight = (struct textlcd_backlight) { .light = light };
	textlcd_light_start(light, start_dark);
	properties.max_brightness = lamps->lamp->max_level;
	properties.brightness = READ_ONCE(light->brightness);
	properties.scale = lamps->lent ? lamps->lent->props.scale : BACKLIGHT_SCALE_UNKNOWN;

	snprintf(name, sizeof(name), "%s-backlight", panel_name);
	device = backlight_device_register(name, dev, backlight, &textlcd_backlight_ops,
					   &properties);
	if (IS_ERR(device))
		return dev_err_probe(dev, PTR_ERR(device), "cannot register %s\n", name);

	color = textlcd_color_register(light, dev, panel_name);
	if (IS_ERR(color)) {
		backlight_device_unregister(device);
		return dev_err_probe(dev, PTR_ERR(color), "cannot register the LED\n");
	}

	backlight->device = device;
	backlight->color = color;
	return 0;
}

int textlcd_backlight_link(const struct textlcd_backlight *backlight, struct kobject *from)
{
	struct backlight_device *device = backlight->device, *lent;
	int err;

	if (!device)
		return 0;

	lent = backlight->light->lamps.lent;
	err = lent ? sysfs_create_link(&device->dev.kobj, &lent->dev.kobj, "supplier") : 0;
	if (!err && backlight->color)
		err = textlcd_color_link(backlight->color, from);
	return err ?: sysfs_create_link(from, &device->dev.kobj, "backlight");
}

void textlcd_backlight_unregister(struct textlcd_backlight *backlight)
{
	if (backlight->color)
		textlcd_color_unregister(backlight->color);
	backlight_device_unregister(backlight->device);
	*backlight = (struct textlcd_backlight) { };
}
