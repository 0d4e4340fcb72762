// SPDX-License-Identifier: GPL-2.0
/* The panel's pins other than the bus: its supply, its reset and its contrast voltage. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/pwm.h>
#include <linux/regulator/consumer.h>

#include "bus/bus.h"
#include "chip/controller.h"
#include "power.h"

/* Time for a supply that has just been enabled to rise, before the chip is pinged */
#define SUPPLY_RISE_MS	20

/* Drives the chip's inputs low, because an unpowered chip must not see a high level on them. */
static void lower_pins(const struct textlcd_power *power)
{
	struct pwm_state state;

	textlcd_bus_park(power->controller->bus);
	gpiod_set_value_cansleep(power->reset, 1);
	if (power->contrast) {
		/* A disabled PWM with inverted polarity would idle high. */
		pwm_init_state(power->contrast, &state);
		state.polarity = PWM_POLARITY_NORMAL;
		state.enabled = false;
		pwm_apply_might_sleep(power->contrast, &state);
	}
}

static int supply_changes(struct notifier_block *block, unsigned long event, void *data)
{
	struct textlcd_power *power = container_of(block, struct textlcd_power, supply_watch);

	if (!(event & REGULATOR_EVENT_PRE_DISABLE))
		return NOTIFY_DONE;

	textlcd_controller_stop(power->controller);
	lower_pins(power);
	return NOTIFY_OK;
}

/*
 * A shared or always-on supply stays up after regulator_disable(), and the text can
 * then stay too. Only the regulator core knows, so a notifier, registered for this one
 * call, shuts the chip down if the supply really goes off.
 */
void textlcd_power_release(struct textlcd_power *power)
{
	if (power->on && power->vdd) {
		regulator_register_notifier(power->vdd, &power->supply_watch);
		regulator_disable(power->vdd);
		regulator_unregister_notifier(power->vdd, &power->supply_watch);
	}
	power->on = false;
}

static void release_supply(void *power)
{
	textlcd_power_release(power);
}

int textlcd_power_probe(struct textlcd_power *power, struct device *dev,
			struct textlcd_controller *controller)
{
	power->controller = controller;
	power->supply_watch.notifier_call = supply_changes;
	if (device_property_present(dev, "vdd-supply")) {
		power->vdd = devm_regulator_get_optional(dev, "vdd");
		if (IS_ERR(power->vdd))
			return dev_err_probe(dev, PTR_ERR(power->vdd), "cannot get vdd-supply\n");
	}

	/* Hold the chip in reset (the pin is active low) until the supply is on. */
	power->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(power->reset))
		return dev_err_probe(dev, PTR_ERR(power->reset), "cannot get reset-gpios\n");

	if (device_property_present(dev, "pwms")) {
		power->contrast = devm_pwm_get(dev, NULL);
		if (IS_ERR(power->contrast))
			return dev_err_probe(dev, PTR_ERR(power->contrast), "cannot get pwms\n");
	}

	return devm_add_action_or_reset(dev, release_supply, power);
}

u32 textlcd_power_microvolts(const struct textlcd_power *power)
{
	int microvolts = power->vdd ? regulator_get_voltage(power->vdd) : 0;

	return max(microvolts, 0);
}

int textlcd_power_on(struct textlcd_power *power)
{
	int err = power->vdd && !power->on ? regulator_enable(power->vdd) : 0;

	power->on = !err;
	return err;
}

void textlcd_power_off(struct textlcd_power *power)
{
	textlcd_controller_stop(power->controller);
	if (power->contrast)
		pwm_disable(power->contrast);
	textlcd_power_release(power);
}

void textlcd_power_suspend(struct textlcd_power *power)
{
	textlcd_controller_stop(power->controller);
	textlcd_bus_park(power->controller->bus);
	/*
	 * Lower the pins now: another consumer may switch the supply off later, when our GPIO
	 * and PWM controllers are already suspended.
	 */
	if (power->vdd)
		lower_pins(power);
	textlcd_power_off(power);
}

int textlcd_power_wait_for_chip(const struct textlcd_power *power)
{
	const struct textlcd_glass *glass = power->controller->glass;
	struct textlcd_bus *bus = power->controller->bus;
	int err;

	if (power->controller->sync != TEXTLCD_SYNC_COLD)
		return 0;

	/* Ping first, so that an absent panel does not cost the power-on wait of up to 0.5 s. */
	if (bus->ops->ping) {
		if (power->vdd)
			msleep(SUPPLY_RISE_MS);
		err = bus->ops->ping(bus);
		if (err)
			return err;
	}

	if (power->reset) {
		gpiod_set_value_cansleep(power->reset, 1);
		fsleep(glass->reset_us);
		gpiod_set_value_cansleep(power->reset, 0);
	}
	msleep(glass->power_on_ms);
	return 0;
}

/* Called on every update, which is cheap: the PWM core skips a state that is already set. */
int textlcd_power_set_contrast(const struct textlcd_power *power, unsigned int contrast,
			       unsigned int max)
{
	struct pwm_state state;

	if (!power->contrast)
		return 0;

	pwm_init_state(power->contrast, &state);
	state.enabled = true;
	if (pwm_set_relative_duty_cycle(&state, contrast, max))
		return -EINVAL;
	return pwm_apply_might_sleep(power->contrast, &state);
}
