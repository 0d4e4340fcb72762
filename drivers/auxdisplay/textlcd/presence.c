// SPDX-License-Identifier: GPL-2.0
/*
 * Registering a panel with userspace, and announcing when it connects or disconnects.
 *
 * A panel gets its number and its device nodes when it first answers, which may be long
 * after probe. It keeps them until unbind; the "connected" attribute reports later changes.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/idr.h>
#include <linux/kobject.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/sysfs.h>

#include "panel.h"

/* Maximum number of messages and uevents per NEWS_PERIOD, so that a loose wire cannot flood them */
#define NEWS_BURST		6
#define NEWS_PERIOD		(30 * HZ)
#define MAX_PUBLISH_WAIT_S	300U

static bool use_kernel_core;
module_param_named(charlcd, use_kernel_core, bool, 0444);
MODULE_PARM_DESC(charlcd, "Let the kernel's charlcd core serve /dev/lcd (default N)");

static DEFINE_IDA(textlcd_ids);
/* Guards the presence fields of every panel. Taken before any of a panel's own locks. */
static DEFINE_MUTEX(presence_lock);

static void announce(struct textlcd *lcd)
{
	struct kobject *node = &lcd->node.this_device->kobj;
	char *state = READ_ONCE(lcd->connected) ? "CONNECTED=1" : "CONNECTED=0";

	sysfs_notify(node, NULL, "connected");
	kobject_uevent_env(node, KOBJ_CHANGE, (char *[]) { state, NULL });
}

static int take_name(struct textlcd *lcd)
{
	lcd->id = ida_alloc(&textlcd_ids, GFP_KERNEL);
	if (lcd->id < 0)
		return lcd->id;
	snprintf(lcd->name, sizeof(lcd->name), "lcd%d", lcd->id);
	lcd->on_kernel_core = IS_ENABLED(CONFIG_CHARLCD) && use_kernel_core && !lcd->id;

	guard(mutex)(&lcd->io_lock);
	return textlcd_backlight_register(&lcd->backlight, &lcd->light, lcd->dev, lcd->name,
					  lcd->on_kernel_core);
}

static void give_name_back(struct textlcd *lcd)
{
	scoped_guard(mutex, &lcd->io_lock)
		textlcd_backlight_unregister(&lcd->backlight);
	if (lcd->id >= 0)
		ida_free(&textlcd_ids, lcd->id);
	lcd->id = -1;
}

static int publish(struct textlcd *lcd)
{
	int err = take_name(lcd);

	if (!err && lcd->on_kernel_core)
		err = textlcd_kernel_core_register(lcd);
	if (!err)
		err = textlcd_chardev_register(lcd);
	if (err) {
		textlcd_kernel_core_unregister(lcd);
		give_name_back(lcd);
		return err;
	}

	textlcd_debugfs_register(lcd);
	lcd->presence = TEXTLCD_PUBLISHED;
	/* Send a change uevent, because the add uevent came before the sysfs links existed. */
	announce(lcd);
	return 0;
}

/* Uses a freezable workqueue, because no device may be registered during suspend. */
static void queue_presence_work(struct textlcd *lcd, unsigned int seconds)
{
	mod_delayed_work(system_freezable_wq, &lcd->presence_work, seconds * HZ);
}

static void presence_work(struct work_struct *work)
{
	struct textlcd *lcd = container_of(to_delayed_work(work), struct textlcd, presence_work);
	bool has_news;

	guard(mutex)(&presence_lock);
	has_news = atomic_xchg(&lcd->news_pending, 0);
	if (lcd->presence == TEXTLCD_PUBLISHED && has_news) {
		announce(lcd);
	} else if (lcd->presence == TEXTLCD_AWAITED && READ_ONCE(lcd->connected) && publish(lcd)) {
		lcd->publish_wait_s = clamp(2 * lcd->publish_wait_s, 1U, MAX_PUBLISH_WAIT_S);
		queue_presence_work(lcd, lcd->publish_wait_s);
	}
}

void textlcd_presence_tell(struct textlcd *lcd)
{
	if (lcd->bus_error)
		dev_err(lcd->dev, "no answer from the panel on %s: %pe\n",
			lcd->controller.bus->name, ERR_PTR(lcd->bus_error));
	else
		dev_info(lcd->dev, "the panel is back\n");

	atomic_set(&lcd->news_pending, 1);
	if (!lcd->gone)
		queue_presence_work(lcd, 0);
}

void textlcd_presence_init(struct textlcd *lcd)
{
	lcd->id = -1;
	INIT_DELAYED_WORK(&lcd->presence_work, presence_work);
	ratelimit_state_init(&lcd->news_limit, NEWS_PERIOD, NEWS_BURST);
	/* Keep the rate limiter from logging its own "callbacks suppressed" lines. */
	ratelimit_set_flags(&lcd->news_limit, RATELIMIT_MSG_ON_RELEASE);
}

int textlcd_presence_begin(struct textlcd *lcd)
{
	guard(mutex)(&presence_lock);
	lcd->presence = TEXTLCD_AWAITED;
	return READ_ONCE(lcd->connected) ? publish(lcd) : 0;
}

void textlcd_presence_stop_waiting(struct textlcd *lcd)
{
	guard(mutex)(&presence_lock);
	if (lcd->presence == TEXTLCD_AWAITED)
		lcd->presence = TEXTLCD_WITHDRAWN;
}

void textlcd_presence_withdraw(struct textlcd *lcd)
{
	guard(mutex)(&presence_lock);
	if (lcd->presence == TEXTLCD_PUBLISHED) {
		textlcd_debugfs_unregister(lcd);
		textlcd_chardev_unregister(lcd);
		textlcd_kernel_core_unregister(lcd);
	}
	lcd->presence = TEXTLCD_WITHDRAWN;
}

void textlcd_presence_end(struct textlcd *lcd)
{
	cancel_delayed_work_sync(&lcd->presence_work);
	give_name_back(lcd);
}

void __init textlcd_presence_module_init(void)
{
	if (use_kernel_core && !IS_ENABLED(CONFIG_CHARLCD))
		pr_warn("textlcd: charlcd=1 needs a kernel with CONFIG_CHARLCD; our own terminal serves /dev/lcd\n");
}
