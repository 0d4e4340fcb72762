// SPDX-License-Identifier: GPL-2.0
/*
 * Finding where the panel is, and what it is. Sensors and graphic displays share these addresses,
 * and a read can hang a native controller, so nothing but an address goes over the bus until the
 * user has said what is there.
 */

#include <stdio.h>
#include <stdlib.h>

#include "attach.h"
#include "i2c/identify.h"
#include "i2c/scan.h"
#include "lib/ask.h"
#include "lib/file.h"
#include "lib/system.h"
#include "lib/takeover.h"

#define MAX_CHOICES	16

static bool could_be(const struct plan *plan, int address)
{
	if (plan->kind == KIND_NATIVE)
		return address >= plan->controller->first_address &&
		       address <= plan->controller->last_address;
	return !plan->backpack || plan->backpack->expander == PCF8574 || address <= 0x27;
}

/* A Pi boots with the header's I2C bus off. Enable it now; at later boots the overlay does. */
static void switch_header_on(const struct plan *plan)
{
	const char *output;
	int status;

	if (plan->dry_run) {
		note("i2c-1 is off, and a dry run leaves it so; run 'sudo dtparam i2c_arm=on'");
		return;
	}

	puts("Switching the I2C bus on.");
	status = run((const char *[]){ "dtparam", "i2c_arm=on", NULL }, &output);
	for (int i = 0; i < 50 && !status && !exists(bus_folder(HEADER_BUS)); i++)
		wait_ms(100);
	if (*output && status)
		note("dtparam failed: %s", output);
	if (!exists(bus_folder(HEADER_BUS)))
		note("i2c-1 is still off; add dtparam=i2c_arm=on to %s, and reboot", plan->config);
}

static void prepare_buses(const struct plan *plan)
{
	int bus = plan->place.bus;

	if (plan->config && (bus == NO_BUS || bus == HEADER_BUS) && !exists(bus_folder(HEADER_BUS)))
		switch_header_on(plan);
	if (bus != NO_BUS && !exists(bus_folder(bus)))
		die("there is no i2c-%d; check --bus%s", bus,
		    plan->config ? ", or switch it on in config.txt and reboot" : "");
	if (bus != NO_BUS && bus_is_for_monitor(bus))
		die("i2c-%d leads to a monitor, and is left alone; check --bus", bus);
	if (!load_module("i2c-dev", I2C_DEV_CLASS))
		die("cannot load the module i2c-dev, through which the buses are searched");
}

static bool is_searched(const struct plan *plan, int bus)
{
	if (plan->place.bus != NO_BUS)
		return bus == plan->place.bus;
	return (!plan->config || bus_is_for_users(bus)) && !bus_is_for_monitor(bus);
}

static struct scan search(const struct plan *plan)
{
	struct scan scan = { .remarks = "" };
	size_t kept = 0;

	for (const int *bus = bus_list(); *bus != NO_BUS; bus++)
		if (is_searched(plan, *bus))
			scan_bus(&scan, *bus);
	fputs(scan.remarks, stdout);

	for (size_t i = 0; i < scan.count; i++) {
		int address = scan.found[i].address;

		if (plan->place.address == UNKNOWN ? could_be(plan, address) :
						     address == plan->place.address)
			scan.found[kept++] = scan.found[i];
		else
			printf("Something else answers at %s.\n", place_name(scan.found[i]));
	}
	scan.count = kept;
	return scan;
}

static const char *describe(struct place place)
{
	const struct panel *panel = panel_of_device(place_folder(place));

	if (panel)
		return xasprintf("%s, which is %s now", place_name(place), panel->name);
	return place_name(place);
}

/*
 * Whether @address is the factory default, with no jumper soldered. If so, and the user has named
 * the kind of panel, the address needs no confirmation.
 */
static bool is_factory_address(const struct plan *plan, int address)
{
	if (plan->kind == KIND_NATIVE)
		return true;
	return plan->kind == KIND_BACKPACK &&
	       (address == 0x20 || address == 0x27 || address == 0x3f);
}

static void choose_place(struct plan *plan)
{
	struct scan scan = search(plan);
	const char **choices = xzalloc((scan.count + 1) * sizeof(*choices));
	size_t chosen = 0;

	if (!scan.count)
		die("no panel answers%s. Check its supply, and SDA and SCL%s.\n"
		    "For a panel on GPIO pins, use --gpio or --pins",
		    plan->place.address == UNKNOWN ? "" :
						     xasprintf(" at 0x%02x", plan->place.address),
		    plan->config ? " (pins 3 and 5 of the header)" : "");

	for (size_t i = 0; i < scan.count; i++) {
		choices[i] = describe(scan.found[i]);
		printf("Something answers at %s.\n", choices[i]);
	}
	choices[scan.count] = "none of these";

	/* If the kind of panel is unknown, the question about it also confirms the address. */
	if (scan.count > 1 || (plan->kind && plan->place.address == UNKNOWN &&
			       !is_factory_address(plan, scan.found[0].address)))
		chosen = ask_choice("Which is the panel?", choices, scan.count + 1, NO_DEFAULT,
				    "--bus and --address");
	if (chosen == scan.count)
		die("then the panel does not answer; check its supply, SDA and SCL");
	plan->place = scan.found[chosen];
}

/* The user gave bus and address, so accept an adapter that cannot probe by an empty message. */
static void check_place(const struct plan *plan)
{
	enum presence presence = place_test(plan->place);

	if (presence == FOREIGN)
		die("%s belongs to another driver, and is left alone; check --bus and --address",
		    place_name(plan->place));
	if (presence != SILENT)
		return;
	search(plan);
	die("nothing answers at %s; check the panel's supply, SDA and SCL, or leave --address out",
	    place_name(plan->place));
}

static void choose_kind(struct plan *plan)
{
	const char *choices[MAX_CHOICES] = {
		"A character panel with a backpack: a small board on its back, or a Pi plate",
	};
	const struct controller *natives[MAX_CHOICES] = { };
	int count = 1, chosen;

	for (const struct controller *item = controllers; item->name && !plan->controller; item++) {
		if (plan->place.address < item->first_address ||
		    plan->place.address > item->last_address)
			continue;
		natives[count] = item;
		choices[count++] = item->title;
	}
	choices[count++] = "Something else, such as a sensor or a graphic display";

	chosen = ask_choice(xasprintf("What is at %s?", place_name(plan->place)), choices, count,
			    NO_DEFAULT, "--backpack, --board or --controller");
	if (chosen == count - 1)
		die("that device is left alone; check the panel's wires, and run setup again");
	plan->kind = chosen ? KIND_NATIVE : KIND_BACKPACK;
	plan->controller = natives[chosen] ?: plan->controller;
}

/*
 * The default answer is "not known", since a module's light is a second I2C device, which the
 * driver would write to.
 */
static void choose_module(struct plan *plan)
{
	const char *choices[MAX_CHOICES] = { "another, or not known" };
	const struct module *items[MAX_CHOICES] = { };
	int count = 1;

	for (const struct module *item = modules; item->name; item++) {
		struct place light = { plan->place.bus, item->light_address };
		bool lit = light.address && !plan->offline && place_test(light) == ANSWERS;

		if (!streq(item->controller, plan->controller->name))
			continue;
		items[count] = item;
		choices[count++] = xasprintf("%s%s", item->name,
					     lit ? " (something answers where its light is)" : "");
	}
	if (count > 1)
		plan->module = items[ask_choice("Which module is it?", choices, count, 0,
						"--board")];
}

static void choose_supply(struct plan *plan)
{
	static const char *const volts[] = { "3.3", "5" };
	static const char *const choices[] = { "3.3 V", "5 V" };

	/* No default, since the booster that 3.3 V needs can harm the glass at 5 V. */
	plan->supply = volts[ask_choice("What is the panel's supply?", choices, ARRAY_SIZE(choices),
					NO_DEFAULT, "--supply")];
}

/* If the driver has the panel already, it is kept off the bus during the identification. */
static struct identity identify_undisturbed(struct place place)
{
	const struct panel *panel = panel_of_device(place_folder(place));
	struct takeover *takeover;
	struct identity found;
	const char *trouble;

	if (!panel)
		return identify_backpack(place);

	takeover = takeover_begin(panel);
	trouble = takeover_hold_bus(takeover);
	if (trouble)
		die("cannot examine the backpack: %s.\nOr name it with --board", trouble);
	found = identify_backpack(place);
	trouble = takeover_release_bus(takeover);
	if (trouble)
		die("%s while the backpack was examined; run setup again", trouble);
	takeover_end(takeover);
	return found;
}

static void examine_backpack(struct plan *plan)
{
	struct identity found;

	if (plan->offline)
		die("--offline cannot examine the backpack; name it with --board");
	found = identify_undisturbed(plan->place);

	plan->backpack = found.backpack;
	plan->guessed = true;
	plan->proven = found.certain && found.backpack->rw != NO_PIN;
	plan->light = plan->light ?: found.light;
	if (plan->backpack == usual_backpack(PCF8574) && plan->light == LIGHT_LOW)
		plan->backpack = find_backpack("lcm1602");
	printf("The backpack has a%s, and is %swired as the board \"%s\".\n",
	       found.backpack->expander == PCF8574 ? " PCF8574" :
	       found.backpack->expander == MCP23008 ? "n MCP23008" : "n MCP23017",
	       found.certain ? "" : "probably ", plan->backpack->name);
}

static void find_place(struct plan *plan)
{
	if (plan->offline) {
		if (plan->place.address == UNKNOWN)
			die_usage("--offline cannot search the bus; give --address");
		if (plan->place.bus == NO_BUS)
			plan->place.bus = HEADER_BUS;
		return;
	}

	prepare_buses(plan);
	if (plan->place.bus != NO_BUS && plan->place.address != UNKNOWN)
		check_place(plan);
	else
		choose_place(plan);
}

void find_panel(struct plan *plan)
{
	bool named = plan->controller;

	if (plan->kind != KIND_GPIO)
		find_place(plan);
	if (!plan->config && !plan->dry_run && fixed_device(plan))
		die("the firmware's device tree describes %s; change its node there",
		    place_name(plan->place));
	if (!plan->kind)
		choose_kind(plan);
	plan->controller = plan->controller ?: controllers;
	plan_check(plan);

	if (plan->kind == KIND_BACKPACK && !plan->backpack)
		examine_backpack(plan);
	if (plan->kind == KIND_NATIVE && !named && plan->config)
		choose_module(plan);
	if (plan->controller->has_booster && !plan->supply)
		choose_supply(plan);
	if (plan->module && !plan->columns) {
		plan->columns = plan->module->columns;
		plan->rows = plan->module->rows;
	}
}
