// SPDX-License-Identifier: GPL-2.0
/* Refusing a plan that cannot work. */

#include "plan.h"
#include "refusal.h"

void plan_check(const struct plan *plan)
{
	const struct controller *controller = plan->controller;
	int address = plan->place.address;

	if (address != UNKNOWN && plan->kind == KIND_NATIVE && controller &&
	    (address < controller->first_address || address > controller->last_address))
		die_usage("the %s cannot be at 0x%02x; check --address and --controller",
			  controller->name, address);
	if (address > 0x27 && plan->backpack && plan->backpack->expander != PCF8574)
		die_usage("the %s board cannot be at 0x%02x; check --address and --board",
			  plan->backpack->name, address);
	if (plan->supply && controller && !controller->has_booster)
		die_usage("--supply is for an ST7032 or ST7036; leave it out");
}

static const char *signal_name(const char *parameter)
{
	return skip_prefix(parameter, "pin_") ?: parameter;
}

static const char *gpio_problem(const struct overlay *panel)
{
	bool switched = !backpack_of(panel) && overlay_get(panel, "pin_bl");

	for (const struct signal *signal = overlay_gpios(panel); signal->name; signal++) {
		const char *first = overlay_signal_on(panel, signal->pin);

		if (!streq(first, signal->name))
			return xasprintf("%s and %s would both be on GPIO %d", signal_name(first),
					 signal_name(signal->name), signal->pin);
	}
	if (switched && overlay_get(panel, "pwm_bl"))
		return "the light is on either pin_bl or pwm_bl, not both";
	if (kind_of_panel(panel) != KIND_GPIO)
		return NULL;
	if (overlay_get(panel, "brightness") && !switched && !overlay_get(panel, "pwm_bl"))
		return "brightness needs a light, on pin_bl or pwm_bl";
	if (overlay_number(panel, "busy_flag", false) && !overlay_get(panel, "pin_rw"))
		return "busy_flag needs pin_rw";
	return NULL;
}

/*
 * Finds two signals on one port bit. R/W and the light count only if the line names their pins,
 * since their defaults yield to the other signals.
 */
static const char *port_problem(const struct overlay *panel, const struct backpack *board)
{
	struct signal signals[] = {
		{ "pin_rs", board->rs }, { "pin_en", board->enable },
		{ "pin_d4", board->data[0] }, { "pin_d5", board->data[1] },
		{ "pin_d6", board->data[2] }, { "pin_d7", board->data[3] },
		{ "pin_en2", NO_PIN }, { "pin_rw", NO_PIN }, { "pin_bl", NO_PIN },
	};

	for (size_t i = 0; i < ARRAY_SIZE(signals); i++) {
		signals[i].pin = overlay_number(panel, signals[i].name, signals[i].pin);
		for (size_t j = 0; j < i && signals[i].pin != NO_PIN; j++) {
			if (signals[j].pin != signals[i].pin)
				continue;
			return xasprintf("%s and %s would both be on bit %d of the backpack",
					 signal_name(signals[j].name), signal_name(signals[i].name),
					 signals[i].pin);
		}
	}
	return NULL;
}

void description_check(const struct plan *plan, const struct overlay *panel)
{
	const char *why = why_refused(panel) ?: gpio_problem(panel);

	if (!why && plan->backpack)
		why = port_problem(panel, plan->backpack);
	if (why && plan->entry)
		die_usage("%s.\nThe panel's lines start at %s; --unset takes a parameter out", why,
			  config_line_name(plan->entry->line));
	if (why)
		die_usage("%s", why);

	if (plan->light && plan->kind != KIND_BACKPACK && !overlay_get(panel, "pin_bl"))
		die_usage("--light is for a backpack, or for bl=N in --pins");
	for (size_t i = 0; i < plan->unset.count; i++) {
		const char *name = plan->unset.parameters[i];

		if (overlay_get(panel, name))
			die_usage("--unset %s goes against the other options", name);
		if (!find_parameter(panel->name, name) &&
		    !(plan->entry && overlay_get(&plan->entry->overlay, name)))
			die_usage("%s has no parameter '%s' to unset", panel->name, name);
	}
}
