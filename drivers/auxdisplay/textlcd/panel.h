/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The state of one panel. In this driver the "glass" is the physical display, and an
 * "update" sends it, and the backlight, whatever differs from what should be shown.
 */
#ifndef TEXTLCD_PANEL_H
#define TEXTLCD_PANEL_H

#include <linux/hrtimer.h>
#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/ratelimit.h>
#include <linux/slab.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "chip/controller.h"
#include "config.h"
#include "light/backlight.h"
#include "power.h"
#include "window/window.h"

/* What the panel is left showing after shutdown or unbind */
enum textlcd_farewell {
	TEXTLCD_FAREWELL_BLANK,
	TEXTLCD_FAREWELL_KEEP,
	TEXTLCD_FAREWELL_MESSAGE,
};

enum textlcd_presence {
	TEXTLCD_PROBING,
	TEXTLCD_AWAITED,	/* the panel has not answered yet, so it has no /dev/lcdN */
	TEXTLCD_PUBLISHED,
	TEXTLCD_WITHDRAWN,
};

/* What sysfs sets. */
struct textlcd_settings {
	struct textlcd_text_settings text;
	enum textlcd_farewell on_shutdown;
	unsigned int contrast;
	unsigned int scroll_step_ms;
	unsigned int refresh_ms;
	unsigned int blank_after_s;
};

/* The deadlines that timers.c explains. A time of KTIME_MAX is never. */
struct textlcd_timers {
	struct hrtimer timer;
	struct delayed_work work;
	ktime_t refresh_began;
	ktime_t refresh_took;
	unsigned int refresh_part;	/* next part to send; 0 between refreshes */
	ktime_t recheck_at;
	bool recheck_thoroughly;	/* the recheck resynchronises too, which blinks an OLED */
	ktime_t retry_at;
	unsigned int backoff_ms;	/* 0 while the bus works */
	ktime_t tell_at;
	ktime_t step_at;
	ktime_t settle_at;
	ktime_t blank_at;
	unsigned int blank_after_s;	/* the setting that @blank_at follows */
	bool blanked;
};

struct textlcd_counters {
	u64 errors;
	u64 recoveries;
	u64 refreshes;
};

/*
 * Locking: @lock guards what should be shown and is never held for I/O. @io_lock
 * guards the hardware. @turnstile guards no data: a writer holds it while it waits for
 * @io_lock, so that a refresh cannot overtake the writer.
 *
 * The order is @turnstile, @io_lock, and then either @lock, or the light's lock followed
 * by a bus driver's. The backlight core's locks come between @io_lock and @lock.
 *
 * Lifetime: the bound device and each open file hold a reference. The thread that sets
 * @gone is the last to touch @dev or the hardware, and nothing starts the timer or the
 * work again; the rest is plain memory until the last reference is dropped.
 */
struct textlcd {
	struct kref ref;
	struct device *dev;
	struct textlcd_config config;

	enum textlcd_presence presence;	/* presence.c owns this group of fields */
	struct delayed_work presence_work;
	unsigned int publish_wait_s;	/* delay before retrying a failed registration */
	atomic_t news_pending;		/* a change of @connected has yet to be announced */
	int id;
	char name[16];
	struct miscdevice node;
	struct miscdevice alias;
	bool has_alias;
	bool on_kernel_core;
	struct charlcd *kernel_core;
	struct dentry *debugfs;

	struct mutex lock;		/* guards this group of fields */
	struct textlcd_display display;
	bool shows_banner;
	bool hinted_utf16;

	/* This group is written with both @io_lock and @lock held; either is enough to read it. */
	struct textlcd_settings settings;
	bool gone;
	bool bus_held;			/* a program drives the panel itself: TEXTLCD_HOLD_BUS */

	struct mutex turnstile;		/* comes before @io_lock */
	struct mutex io_lock;		/* guards this group of fields */
	struct textlcd_controller controller;
	struct textlcd_light light;
	struct textlcd_backlight backlight;
	struct textlcd_power power;
	struct textlcd_timers timers;
	struct textlcd_counters counters;
	struct ratelimit_state news_limit;	/* limits messages about the connection */
	int bus_error;			/* result of the last update */
	bool connected;			/* may be read without the lock */
	bool light_failed;
	bool suspended;
};

static inline void textlcd_free(struct kref *ref)
{
	struct textlcd *lcd = container_of(ref, struct textlcd, ref);

	mutex_destroy(&lcd->lock);
	mutex_destroy(&lcd->turnstile);
	mutex_destroy(&lcd->io_lock);
	kfree(lcd);
}

static inline void textlcd_put(struct textlcd *lcd)
{
	kref_put(&lcd->ref, textlcd_free);
}

/* presence.c, in calling order. All but textlcd_presence_tell() take their own locks. */
void textlcd_presence_module_init(void);
void textlcd_presence_init(struct textlcd *lcd);
int textlcd_presence_begin(struct textlcd *lcd);
void textlcd_presence_stop_waiting(struct textlcd *lcd);
void textlcd_presence_withdraw(struct textlcd *lcd);
/* Frees the panel's number and backlight device. Call it after @gone is set. */
void textlcd_presence_end(struct textlcd *lcd);
/* Logs and announces whether the panel answers. Needs @io_lock. */
void textlcd_presence_tell(struct textlcd *lcd);

/* panel.c: lending the bus to a program, and taking it back. Both take their own locks. */
int textlcd_hold_bus(struct textlcd *lcd);
void textlcd_release_bus(struct textlcd *lcd);

/* update.c: textlcd_update() needs @io_lock; textlcd_flush() takes it and then updates. */
int textlcd_update(struct textlcd *lcd);
int textlcd_flush(struct textlcd *lcd);

/* timers.c */
int textlcd_timers_module_init(void);
void textlcd_timers_module_exit(void);
void textlcd_timers_init(struct textlcd *lcd);
/* Call this after @gone is set, with no lock held. */
void textlcd_timers_cancel(struct textlcd *lcd);
/* These queue an update in the background, and need @lock or @io_lock. */
void textlcd_queue_update(struct textlcd *lcd);
void textlcd_queue_update_soon(struct textlcd *lcd);
/* These need both @io_lock and @lock. */
bool textlcd_timers_saver_is_on(struct textlcd *lcd, bool woken, ktime_t now);
void textlcd_timers_frame_composed(struct textlcd *lcd, bool visible, ktime_t now);
/* These need @io_lock. textlcd_timers_arm() sets the timer for the next deadline. */
void textlcd_timers_bus_failed(struct textlcd *lcd);
void textlcd_timers_bus_recovered(struct textlcd *lcd);
void textlcd_timers_plan_recheck(struct textlcd *lcd);
void textlcd_timers_restart(struct textlcd *lcd);
void textlcd_timers_arm(struct textlcd *lcd);

/* chardev.c, sysfs.c, debugfs.c */
int textlcd_chardev_register(struct textlcd *lcd);
void textlcd_chardev_unregister(struct textlcd *lcd);
extern const struct attribute_group *textlcd_attribute_groups[];
void textlcd_debugfs_module_init(void);
void textlcd_debugfs_module_exit(void);
void textlcd_debugfs_register(struct textlcd *lcd);
void textlcd_debugfs_unregister(struct textlcd *lcd);

/* kernel-core.c */
#if IS_ENABLED(CONFIG_CHARLCD)
int textlcd_kernel_core_register(struct textlcd *lcd);
void textlcd_kernel_core_unregister(struct textlcd *lcd);
#else
static inline int textlcd_kernel_core_register(struct textlcd *lcd)
{
	return -ENODEV;
}

static inline void textlcd_kernel_core_unregister(struct textlcd *lcd)
{
}
#endif

#endif
