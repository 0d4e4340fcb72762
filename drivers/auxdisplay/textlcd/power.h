/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_POWER_H
#define TEXTLCD_POWER_H

#include <linux/notifier.h>
#include <linux/types.h>

struct device;
struct gpio_desc;
struct pwm_device;
struct regulator;
struct textlcd_controller;

struct textlcd_power {
	struct textlcd_controller *controller;
	struct notifier_block supply_watch;
	/* Each of these three is NULL if the panel has none. */
	struct regulator *vdd;
	struct gpio_desc *reset;
	struct pwm_device *contrast;
	bool on;
};

/* The caller serialises all calls below. textlcd_power_probe() leaves the supply off. */
int textlcd_power_probe(struct textlcd_power *power, struct device *dev,
			struct textlcd_controller *controller);
u32 textlcd_power_microvolts(const struct textlcd_power *power);
int textlcd_power_on(struct textlcd_power *power);
/* Both shut the chip down and disable the regulator. */
void textlcd_power_off(struct textlcd_power *power);
void textlcd_power_suspend(struct textlcd_power *power);
/* Disables the regulator, but shuts the chip down only if the supply really goes off. */
void textlcd_power_release(struct textlcd_power *power);

/* If the chip may have just been powered up, resets it and waits until it has started. */
int textlcd_power_wait_for_chip(const struct textlcd_power *power);
int textlcd_power_set_contrast(const struct textlcd_power *power, unsigned int contrast,
			       unsigned int max);

#endif
