// SPDX-License-Identifier: GPL-2.0

#include "attach.h"
#include "lib/file.h"
#include "lib/guard.h"
#include "lib/system.h"

#define PROBE_MS	7000
#define POLL_MS		100

/*
 * A trial is a temporary attachment. This is saved at the first one, to undo them all: later
 * trials are of the same panel.
 */
static struct trial {
	bool begun;
	struct plan plan;
	const void *earlier;
} trial;

static const struct attacher *attacher_for(const struct plan *plan)
{
	return plan->config ? &by_overlay : &by_new_device;
}

/* A device on GPIO that has some of the plan's pins is this panel, described differently. */
static const char *device_of(const struct plan *plan)
{
	static const char *const lines[] = { "enable-gpios", "rs-gpios", "data-gpios" };
	struct overlay panel;

	if (plan->kind != KIND_GPIO)
		return exists(place_folder(plan->place)) ? place_folder(plan->place) : NULL;

	panel = plan_overlay(plan);
	for (char **device = matches("/sys/bus/platform/drivers/textlcd-gpio/*"); *device; device++)
		for (size_t i = 0; i < ARRAY_SIZE(lines); i++) {
			int pin = read_cell(xasprintf("%s/of_node/%s", *device, lines[i]), 1);

			if (overlay_signal_on(&panel, pin))
				return *device;
		}
	return NULL;
}

const char *fixed_device(const struct plan *plan)
{
	const char *device = device_of(plan);

	return device && !attacher_for(plan)->state(plan) ? device : NULL;
}

static void undo(const void *data)
{
	const struct trial *first = data;
	const struct attacher *attacher = attacher_for(&first->plan);
	const char *why = NULL;

	if (attacher->state(&first->plan))
		why = attacher->remove(&first->plan);
	if (!why && first->earlier)
		why = attacher->add(&first->plan, first->earlier);
	if (why)
		note("cannot take the trial back, but a reboot will: %s", why);
}

static void load_driver(const struct plan *plan)
{
	const char *driver = plan->kind == KIND_GPIO ? "textlcd-gpio" :
			     plan->kind == KIND_NATIVE ? "textlcd-i2c" :
			     plan->backpack->expander == PCF8574 ? "textlcd-pcf8574" :
								   "textlcd-mcp230xx";
	const char *bus = plan->kind == KIND_GPIO ? "platform" : "i2c";

	if (!load_module(driver, xasprintf("/sys/bus/%s/drivers/%s", bus, driver)))
		die("cannot load the module %s; 'textlcd doctor' checks its build", driver);
}

static const struct panel *wait_for_panel(const struct plan *plan)
{
	const char *device = NULL, *message;

	for (int waited = 0; waited < PROBE_MS; waited += POLL_MS) {
		const struct panel *panel;

		device = device_of(plan);
		panel = device ? panel_of_device(device) : NULL;
		if (panel)
			return panel;
		wait_ms(POLL_MS);
	}

	if (device && exists(xasprintf("%s/driver", device)))
		die("the panel does not answer the driver; check its wires and its supply");
	message = device ? probe_message(kbasename(device)) : NULL;
	if (message)
		die("the driver refuses that panel: %s", message);
	die("no panel has appeared; 'sudo dmesg | tail' may say why, such as a pin in use");
}

const struct panel *attach(const struct plan *plan)
{
	const struct attacher *attacher = attacher_for(plan);
	const void *state = attacher->state_for(plan), *present = attacher->state(plan);
	const struct panel *panel;
	const char *why;

	load_driver(plan);
	if (!trial.begun) {
		trial = (struct trial){ true, *plan, present };
		guard_begin(undo, &trial);
	}

	why = present ? attacher->remove(plan) : NULL;
	if (!why)
		why = attacher->add(plan, state);
	if (why)
		die("%s", why);

	/* The settings below have no module parameter, so they are set through sysfs. */
	panel = wait_for_panel(plan);
	if (!plan->config && plan->rom)
		panel_set(panel, "charset", plan->rom);
	if (!plan->config && plan->contrast != UNKNOWN)
		panel_set(panel, "contrast", xasprintf("%d", plan->contrast));
	return panel;
}

void attach_for_good(void)
{
	guard_dismiss();
}
