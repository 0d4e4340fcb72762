/* SPDX-License-Identifier: GPL-2.0 */
/* How bright a panel's light is, and in which colour. */
#ifndef TEXTLCD_LIGHT_H
#define TEXTLCD_LIGHT_H

#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/types.h>

#include "../screen/request.h"
#include "lamps.h"

/*
 * The one owner of the brightness: the backlight and LED class devices only
 * report it and ask for changes. Every function below takes @lock.
 */
struct textlcd_light {
	struct textlcd_lamps lamps;
	/* Asks the panel for an update, after a change that came through sysfs. */
	void (*changed)(struct textlcd_light *light);

	struct mutex lock;		/* protects the fields below, and the lamp */
	unsigned int brightness;	/* as sysfs shows it; may be read without the lock */
	unsigned int on_level;		/* last non-zero brightness; 0 until started */
	unsigned int color[TEXTLCD_COLORS];
	enum textlcd_switch held;	/* a held window's on/off; overrides @brightness */
	bool powered_down;		/* through bl_power */
	bool dimmed;			/* by the screen saver, or for suspend */
	bool raised;			/* sysfs has asked for light since the last update */
	bool on_after_flash;
	ktime_t flash_ends;		/* KTIME_MAX if there is no flash */

	unsigned int shown[TEXTLCD_COLORS];
	bool stale;			/* the lamp may not match @shown */
	bool paused;			/* no request is passed on to the lamp */
	ktime_t retry_at;		/* next retry after a failure, or KTIME_MAX */
};

/* Only finds the lamp, which is left alone until textlcd_light_start(). */
int textlcd_light_probe(struct textlcd_light *light, struct device *dev,
			struct textlcd_lamp *of_the_bus,
			void (*changed)(struct textlcd_light *light));
void textlcd_light_start(struct textlcd_light *light, bool dark);
void textlcd_light_pause(struct textlcd_light *light, bool paused);
/* Ends any flash, and leaves the lamp alone from now on. */
void textlcd_light_stop(struct textlcd_light *light);

/*
 * Requests from sysfs. Setting the brightness or the colour returns -EIO if the lamp does not
 * answer, as textlcd_light_update() does.
 */
void textlcd_light_set_power(struct textlcd_light *light, bool on);
int textlcd_light_set_brightness(struct textlcd_light *light, unsigned int brightness);
int textlcd_light_set_color(struct textlcd_light *light, const unsigned int color[TEXTLCD_COLORS]);

/* Whether a sysfs write, to our device or a lent one, has asked for light since the last call. */
bool textlcd_light_was_raised(struct textlcd_light *light);
int textlcd_light_update(struct textlcd_light *light, const struct textlcd_request *request,
			 enum textlcd_switch held, bool dim);
/* Returns when the light next needs an update, or KTIME_MAX. */
ktime_t textlcd_light_due(struct textlcd_light *light);
/* Makes the next update set the lamp again, if it is of a kind that can lose its state. */
void textlcd_light_doubt(struct textlcd_light *light);
/* Makes the next update set any kind of lamp again, because somebody else may have set it. */
void textlcd_light_forget(struct textlcd_light *light);

#endif
