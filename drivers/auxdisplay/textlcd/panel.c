// SPDX-License-Identifier: GPL-2.0
/* A panel's life: probe, suspend and resume, shutdown and unbind. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string_helpers.h>
#include <linux/utsname.h>

#include "bus/parameters.h"
#include "bus/probe.h"
#include "panel.h"

#define DEFAULT_REFRESH_MS	10000
#define DEFAULT_SCROLL_STEP_MS	300

#define CURSOR_OFF		"\033[Lc\033[Lb"
#define LIGHT_ON		"\033[L+"
#define LIGHT_OFF		"\033[L-"

static void destroy(void *lcd)
{
	textlcd_put(lcd);
}

static struct textlcd *create(struct device *dev)
{
	struct textlcd *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);

	if (!lcd)
		return NULL;

	kref_init(&lcd->ref);
	mutex_init(&lcd->lock);
	mutex_init(&lcd->turnstile);
	mutex_init(&lcd->io_lock);
	textlcd_timers_init(lcd);
	textlcd_presence_init(lcd);
	lcd->dev = dev;
	return devm_add_action_or_reset(dev, destroy, lcd) ? NULL : lcd;
}

static void set_defaults(struct textlcd *lcd, struct textlcd_bus *bus)
{
	const struct textlcd_glass *glass = &lcd->config.glass;

	lcd->settings = (struct textlcd_settings) {
		.text = { .raw = glass->starts_raw, .rom = glass->rom },
		.contrast = glass->contrast,
		.scroll_step_ms = DEFAULT_SCROLL_STEP_MS,
		.refresh_ms = DEFAULT_REFRESH_MS,
	};
	textlcd_display_init(&lcd->display, &glass->geometry, &lcd->settings.text);
	textlcd_controller_init(&lcd->controller, glass, bus);
}

static void light_changed(struct textlcd_light *light)
{
	struct textlcd *lcd = container_of(light, struct textlcd, light);

	guard(mutex)(&lcd->lock);
	textlcd_queue_update(lcd);
}

void textlcd_key_pressed(struct device *dev)
{
	struct textlcd *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);
	textlcd_display_request(&lcd->display)->wake = true;
	textlcd_queue_update(lcd);
}
EXPORT_SYMBOL_GPL(textlcd_key_pressed);

static int power_up(struct textlcd *lcd)
{
	int err = textlcd_power_on(&lcd->power);

	if (err)
		return dev_err_probe(lcd->dev, err, "cannot enable vdd-supply\n");
	err = textlcd_power_set_contrast(&lcd->power, lcd->config.glass.contrast,
					 lcd->config.glass.max_contrast);
	if (err)
		return dev_err_probe(lcd->dev, err, "pwms: cannot set this period and polarity\n");
	return 0;
}

static int write_banner(struct textlcd *lcd)
{
	const char *text = lcd->config.startup_text;

	char *banner __free(kfree) = text ? kstrdup(text, GFP_KERNEL) :
				     kasprintf(GFP_KERNEL, "Linux-%s", init_utsname()->release);
	if (!banner)
		return -ENOMEM;
	/* Expand "\n" and the like, since a line of config.txt cannot contain a newline. */
	string_unescape_inplace(banner, UNESCAPE_SPACE);

	guard(mutex)(&lcd->lock);
	textlcd_display_say(&lcd->display, CURSOR_OFF);
	textlcd_display_say(&lcd->display, banner);
	textlcd_display_say(&lcd->display, "\033[H");
	lcd->shows_banner = true;
	return 0;
}

static void stop(struct textlcd *lcd, const char *message)
{
	mutex_lock(&lcd->io_lock);
	if (!lcd->gone) {
		enum textlcd_farewell farewell = lcd->settings.on_shutdown;

		scoped_guard(mutex, &lcd->lock) {
			if (farewell != TEXTLCD_FAREWELL_KEEP)
				textlcd_display_end_windows(&lcd->display);
			if (farewell == TEXTLCD_FAREWELL_BLANK)
				textlcd_display_say(&lcd->display, "\f\033[Ld" LIGHT_OFF);
			else if (farewell == TEXTLCD_FAREWELL_MESSAGE)
				textlcd_display_say(&lcd->display, message);
			lcd->gone = true;
			lcd->bus_held = false;
		}
		textlcd_light_pause(&lcd->light, lcd->suspended);
		textlcd_update(lcd);
		textlcd_light_stop(&lcd->light);
		if (farewell == TEXTLCD_FAREWELL_BLANK)
			textlcd_power_off(&lcd->power);
		textlcd_bus_park(lcd->controller.bus);
	}
	mutex_unlock(&lcd->io_lock);
	textlcd_timers_cancel(lcd);
}

static void unbind(void *data)
{
	struct textlcd *lcd = data;

	textlcd_presence_withdraw(lcd);
	stop(lcd, "\fLCD driver unloaded." CURSOR_OFF LIGHT_OFF);
	/* Release the supply here: devres would do so only after freeing the chip's settings. */
	textlcd_power_release(&lcd->power);
	textlcd_presence_end(lcd);

	guard(mutex)(&lcd->lock);
	textlcd_display_end_windows(&lcd->display);
}

int textlcd_probe(struct device *dev, struct textlcd_bus *bus, const struct textlcd_chip *chip)
{
	struct textlcd *lcd;
	int err;

	if (!chip)
		return dev_err_probe(dev, -ENODEV, "compatible names no chip that we know\n");

	lcd = create(dev);
	if (!lcd)
		return -ENOMEM;
	dev_set_drvdata(dev, lcd);

	err = textlcd_power_probe(&lcd->power, dev, &lcd->controller);
	if (err)
		return err;

	err = textlcd_config_read(&lcd->config, dev, bus, chip,
				  textlcd_power_microvolts(&lcd->power));
	if (err)
		return err;
	set_defaults(lcd, bus);

	err = textlcd_light_probe(&lcd->light, dev, bus->lamp, light_changed);
	if (err)
		return err;

	err = power_up(lcd);
	if (err)
		return err;

	err = write_banner(lcd);
	if (err)
		return err;

	err = devm_add_action_or_reset(dev, unbind, lcd);
	if (err)
		return err;

	/* Ignore errors: a panel that does not answer yet is retried by timer, indefinitely. */
	textlcd_flush(lcd);
	return textlcd_presence_begin(lcd);
}
EXPORT_SYMBOL_GPL(textlcd_probe);

void textlcd_shutdown(struct device *dev)
{
	const char *message = "\fReloading\nSystem..." CURSOR_OFF LIGHT_ON;
	struct textlcd *lcd = dev_get_drvdata(dev);

	if (system_state == SYSTEM_HALT)
		message = "\fSystem Halted." CURSOR_OFF LIGHT_ON;
	else if (system_state == SYSTEM_POWER_OFF)
		message = "\fPower off." CURSOR_OFF LIGHT_ON;
	textlcd_presence_stop_waiting(lcd);
	stop(lcd, message);
}
EXPORT_SYMBOL_GPL(textlcd_shutdown);

int textlcd_hold_bus(struct textlcd *lcd)
{
	guard(mutex)(&lcd->io_lock);
	if (lcd->gone)
		return -ENODEV;
	if (lcd->bus_held || lcd->suspended)
		return -EBUSY;

	scoped_guard(mutex, &lcd->lock)
		textlcd_display_request(&lcd->display)->finish = true;
	textlcd_update(lcd);
	scoped_guard(mutex, &lcd->lock)
		lcd->bus_held = true;

	/* The holder may leave the panel and its light in any state. */
	textlcd_light_pause(&lcd->light, true);
	textlcd_light_forget(&lcd->light);
	textlcd_controller_forget(&lcd->controller, TEXTLCD_SYNC_COLD);
	textlcd_bus_park(lcd->controller.bus);
	return 0;
}

void textlcd_release_bus(struct textlcd *lcd)
{
	guard(mutex)(&lcd->io_lock);
	if (lcd->gone)
		return;

	scoped_guard(mutex, &lcd->lock)
		lcd->bus_held = false;
	textlcd_light_pause(&lcd->light, lcd->suspended);
	textlcd_timers_restart(lcd);
}

/* A panel that does not answer is no reason to keep the system awake. */
static int textlcd_suspend(struct device *dev)
{
	struct textlcd *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->io_lock);
	lcd->suspended = true;
	textlcd_update(lcd);
	textlcd_light_pause(&lcd->light, true);
	textlcd_light_doubt(&lcd->light);
	textlcd_power_suspend(&lcd->power);
	return 0;
}

/* A cold start takes up to half a second, which the rest of the system need not wait for. */
static int textlcd_resume(struct device *dev)
{
	struct textlcd *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->io_lock);
	lcd->suspended = false;
	textlcd_light_pause(&lcd->light, lcd->bus_held);
	textlcd_timers_restart(lcd);
	return 0;
}

const struct dev_pm_ops textlcd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(textlcd_suspend, textlcd_resume)
};
EXPORT_SYMBOL_GPL(textlcd_pm_ops);

static int __init textlcd_init(void)
{
	int err = textlcd_timers_module_init();

	if (err)
		return err;
	textlcd_presence_module_init();
	textlcd_debugfs_module_init();
	return 0;
}
subsys_initcall(textlcd_init);

static void __exit textlcd_exit(void)
{
	textlcd_debugfs_module_exit();
	textlcd_timers_module_exit();
	textlcd_parameters_module_exit();
}
module_exit(textlcd_exit);

MODULE_DESCRIPTION("HD44780-family character displays");
MODULE_LICENSE("GPL");
/*
 * The kernel's hd44780 driver also matches "hit,hd44780". Load it first, so that it
 * keeps the devices that it binds without this module.
 */
MODULE_SOFTDEP("pre: hd44780");
