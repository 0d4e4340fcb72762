/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_COMPAT_BACKLIGHT_H
#define TEXTLCD_COMPAT_BACKLIGHT_H

#include_next <linux/backlight.h>

/*
 * Older kernels have .check_fb, which asks about a framebuffer, in place of .controls_device.
 * The driver always answers no, so the wrapper does the same.
 */
#ifdef TEXTLCD_LACKS_CONTROLS_DEVICE
struct compat_backlight_ops {
	int (*update_status)(struct backlight_device *device);
	int (*get_brightness)(struct backlight_device *device);
	bool (*controls_device)(struct backlight_device *device, struct device *display);
};

static inline int compat_check_fb(struct backlight_device *device, struct fb_info *info)
{
	return 0;
}

static inline struct backlight_device *
compat_backlight_register(const char *name, struct device *parent, void *data,
			  const struct compat_backlight_ops *ops,
			  const struct backlight_properties *properties)
{
	static struct backlight_ops real = { .check_fb = compat_check_fb };

	real.update_status = ops->update_status;
	real.get_brightness = ops->get_brightness;
	return backlight_device_register(name, parent, data, &real, properties);
}

#define backlight_ops compat_backlight_ops
#define backlight_device_register compat_backlight_register
#endif

#endif
