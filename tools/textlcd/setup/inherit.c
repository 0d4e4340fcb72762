// SPDX-License-Identifier: GPL-2.0
/* Filling a plan from the panel's existing entry in config.txt. */

#include "plan.h"

/* Whether @panel's board, with any pin_ parameters applied, has the same pins as @wiring */
static bool is_wired_as(const struct overlay *panel, const struct backpack *wiring)
{
	const struct backpack *board = backpack_of(panel);

	for (int i = 0; i < DATA_LINES; i++) {
		int pin = overlay_number(panel, xasprintf("pin_d%d", 4 + i), board->data[i]);

		if (pin != wiring->data[i])
			return false;
	}
	return overlay_number(panel, "pin_rs", board->rs) == wiring->rs &&
	       overlay_number(panel, "pin_en", board->enable) == wiring->enable;
}

/* The existing entry wins over identify_backpack(), unless that has proved its wiring wrong. */
static void weigh_examination(struct plan *plan, const struct plan *options)
{
	const struct backpack *board = backpack_of(&plan->present);

	if (!plan->guessed || !board || board->expander != plan->backpack->expander)
		return;
	if (plan->proven && !is_wired_as(&plan->present, plan->backpack)) {
		overlay_unset_all(&plan->present, "pin_");
		return;
	}
	plan->backpack = board;
	plan->light = options->light;
	if (!plan->light && (board->light != LIGHT_NONE || overlay_get(&plan->present, "pin_bl")))
		plan->light = overlay_number(&plan->present, "bl_active_low",
					     board->light == LIGHT_LOW) ?
			      LIGHT_LOW : LIGHT_HIGH;
}

static void inherit_place(struct plan *plan)
{
	plan->place.address = overlay_address(&plan->present);
	/* Offline, the entry's bus may be disabled or on another Pi. It then has no number. */
	plan->keeps_bus = plan->offline && plan->place.bus == NO_BUS;
	for (const int *bus = bus_list(); *bus != NO_BUS && plan->place.bus == NO_BUS; bus++)
		if (is_on_bus(&plan->present, *bus))
			plan->place.bus = *bus;
}

static const struct controller *present_controller(const struct plan *plan)
{
	if (!chip_of(&plan->present))
		die("%s, in %s, is not known; give one with --controller",
		    overlay_find(&plan->present, "controller"), plan->config);
	return chip_of(&plan->present);
}

static void inherit_controller(struct plan *plan)
{
	const struct controller *controller = chip_of(&plan->present);
	const struct overlay written = entry_panel(plan->entry);

	plan->controller = plan->controller ?: present_controller(plan);
	if (plan->controller != controller)
		return;
	plan->module = plan->module ?: module_of(&plan->present);
	/* The module may imply a supply, so do not ask for one, even if supply= is being unset. */
	if (controller->has_booster && !plan->supply && plan->module == module_of(&written))
		plan->supply = SUPPLY_AS_IT_IS;
}

void inherit_panel(struct plan *plan)
{
	bool examine = plan->kind && !plan->offline;

	plan->kind = kind_of_panel(&plan->present);
	if (plan->kind != KIND_GPIO)
		inherit_place(plan);
	if (!plan->backpack && !examine)
		plan->backpack = backpack_of(&plan->present);
	inherit_controller(plan);
}

void take_usual_size(struct plan *plan)
{
	plan->columns = plan->usual.columns;
	plan->rows = plan->usual.rows;
	plan->split_row |= plan->usual.split_row && plan->rows == 1;
}

static int present_size(const struct plan *plan, const char *name, int usual)
{
	const char *given = overlay_find(&plan->present, name);

	if (given && overlay_number(&plan->present, name, 0) < 1)
		die("%s, in %s, is not a size; give one with --size", given, plan->config);
	return overlay_number(&plan->present, name, usual);
}

static void inherit_size(struct plan *plan, const struct plan *options)
{
	int columns = plan->module ? plan->module->columns : USUAL_COLUMNS;
	int rows = plan->module ? plan->module->rows : USUAL_ROWS;

	if (overlay_get(&plan->pins, "pin_en2") && !overlay_get(&plan->present, "pin_en2")) {
		columns = CELLS_PER_CHIP / 2;
		rows = MAX_ROWS;
	}
	if (options->columns) {
		plan->usual.columns = plan->columns;
		plan->usual.rows = plan->rows;
	} else {
		plan->usual.columns = present_size(plan, "display_width", columns);
		plan->usual.rows = present_size(plan, "display_height", rows);
	}
	if (plan->split_row && !options->columns && plan->usual.rows != 1) {
		plan->usual.columns = USUAL_COLUMNS;
		plan->usual.rows = 1;
	}
	plan->usual.split_row = overlay_number(&plan->present, "split_row", false);

	/* Otherwise the size is asked for. */
	if (plan->columns || plan->module || plan->split_row || (plan->yes && plan->entry))
		take_usual_size(plan);
}

void inherit_settings(struct plan *plan, const struct plan *options)
{
	enum kind kind = kind_of_panel(&plan->present);

	weigh_examination(plan, options);

	/* The search can only have found a native controller, so take any other from the entry. */
	if (plan->kind != KIND_NATIVE && kind && kind != KIND_NATIVE && !options->controller)
		plan->controller = present_controller(plan);
	if (plan->kind == KIND_NATIVE && kind == KIND_NATIVE)
		inherit_controller(plan);
	inherit_size(plan, options);

	plan->usual.rom = find_rom(overlay_get(&plan->present, "rom") ?: plan->controller->rom);
	/* Keep rom=raw: it describes what programs send, which the glass cannot reveal. */
	if (!plan->rom && streq(plan->usual.rom, "raw"))
		plan->rom = plan->usual.rom;
	/* The test patterns need to know of a second E line, so pin_en2 is carried over. */
	if (kind == plan->kind && !overlay_get(&plan->pins, "pin_en2") &&
	    overlay_get(&plan->present, "pin_en2"))
		overlay_set(&plan->pins, "%s", overlay_find(&plan->present, "pin_en2"));
}
