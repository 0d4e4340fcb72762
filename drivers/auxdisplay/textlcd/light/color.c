// SPDX-License-Identifier: GPL-2.0
/* An RGB backlight as a multicolour LED. Its colour is scaled by the backlight's brightness. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/led-class-multicolor.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/sysfs.h>
#include <linux/workqueue.h>

#include "color.h"
#include "light.h"

struct textlcd_color {
	struct led_classdev_mc led;
	struct mc_subled channels[TEXTLCD_COLORS];
	struct textlcd_light *light;
	struct work_struct work;
	char name[32];
};

static struct textlcd_color *color_of(struct led_classdev *led)
{
	return container_of(lcdev_to_mccdev(led), struct textlcd_color, led);
}

static int set_led(struct led_classdev *led, enum led_brightness brightness)
{
	struct textlcd_color *color = color_of(led);
	unsigned int i, levels[TEXTLCD_COLORS];

	/* Older kernels do not limit an intensity to max_brightness. */
	for (i = 0; i < TEXTLCD_COLORS; i++)
		levels[i] = min(color->channels[i].intensity, led->max_brightness) * brightness /
			    led->max_brightness;
	/* The panel's next update reports a failure, and tries again. */
	if (textlcd_light_set_color(color->light, levels))
		color->light->changed(color->light);
	return 0;
}

static void set_led_work(struct work_struct *work)
{
	struct led_classdev *led = &container_of(work, struct textlcd_color, work)->led.led_cdev;

	set_led(led, READ_ONCE(led->brightness));
}

/* Uses our own work item: sysfs can still queue the LED core's after its final flush. */
static void set_led_soon(struct led_classdev *led, enum led_brightness brightness)
{
	queue_work(system_long_wq, &color_of(led)->work);
}

/*
 * Switches the LED on if it is off, as it is after a trigger has been removed. A trigger that
 * is blinking the LED is not disturbed.
 */
void textlcd_color_switch_on(struct textlcd_color *color)
{
	struct led_classdev *led = &color->led.led_cdev;

	if (!READ_ONCE(led->brightness))
		led_set_brightness_sync(led, led->max_brightness);
}

struct textlcd_color *textlcd_color_register(struct textlcd_light *light, struct device *dev,
					     const char *panel_name)
{
	static const unsigned int ids[] = {
		LED_COLOR_ID_RED, LED_COLOR_ID_GREEN, LED_COLOR_ID_BLUE,
	};
	const struct textlcd_lamp *lamp = light->lamps.lamp;
	struct led_classdev *led;
	unsigned int i;
	int err;

	if (!lamp->has_color)
		return NULL;

	struct textlcd_color *color __free(kfree) = kzalloc(sizeof(*color), GFP_KERNEL);
	if (!color)
		return ERR_PTR(-ENOMEM);

	for (i = 0; i < TEXTLCD_COLORS; i++) {
		color->channels[i].color_index = ids[i];
		color->channels[i].intensity = lamp->max_level;
	}
	color->light = light;
	color->led.subled_info = color->channels;
	color->led.num_colors = TEXTLCD_COLORS;
	INIT_WORK(&color->work, set_led_work);
	snprintf(color->name, sizeof(color->name), "%s:rgb:backlight", panel_name);

	led = &color->led.led_cdev;
	led->name = color->name;
	led->brightness = lamp->max_level;
	led->max_brightness = lamp->max_level;
	led->brightness_set = set_led_soon;
	led->brightness_set_blocking = set_led;
	/* Keep the LED core from switching it off: our on_shutdown setting decides that. */
	led->flags = LED_RETAIN_AT_SHUTDOWN;
	err = led_classdev_multicolor_register(dev, &color->led);
	return err ? ERR_PTR(err) : no_free_ptr(color);
}

int textlcd_color_link(const struct textlcd_color *color, struct kobject *from)
{
	return sysfs_create_link(from, &color->led.led_cdev.dev->kobj, "led");
}

void textlcd_color_unregister(struct textlcd_color *color)
{
	led_classdev_multicolor_unregister(&color->led);
	cancel_work_sync(&color->work);
	kfree(color);
}
