/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's light as userspace sees it: a backlight class device, and an LED if it has colours. */
#ifndef TEXTLCD_BACKLIGHT_H
#define TEXTLCD_BACKLIGHT_H

#include <linux/types.h>

#include "light.h"

struct kobject;
struct textlcd_color;

/* Must start zeroed. The caller serialises the functions below. */
struct textlcd_backlight {
	struct textlcd_light *light;
	struct backlight_device *device;	/* NULL if there is no light, or none yet */
	struct textlcd_color *color;		/* the multicolour LED, or NULL */
	int power;				/* bl_power, as last seen */
};

/* Also starts the light. Does nothing for a panel that has none. */
int textlcd_backlight_register(struct textlcd_backlight *backlight, struct textlcd_light *light,
			       struct device *dev, const char *panel_name, bool start_dark);
int textlcd_backlight_link(const struct textlcd_backlight *backlight, struct kobject *from);
void textlcd_backlight_unregister(struct textlcd_backlight *backlight);

/* Brings the class devices in line with the light, after an update that may have changed it. */
void textlcd_backlight_follow(const struct textlcd_backlight *backlight, bool switched_on);

#endif
