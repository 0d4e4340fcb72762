// SPDX-License-Identifier: GPL-2.0
/*
 * Turning a plan into overlay parameters. The settle_*() functions change a parameter only if the
 * plan has a different value, so the user's spelling and other parameters are preserved.
 */

#include <string.h>

#include "plan.h"

static const char *overlay_for(enum expander expander)
{
	return xasprintf("textlcd-%s", expander_names[expander]);
}

const struct backpack *backpack_of(const struct overlay *panel)
{
	const char *board = overlay_get(panel, "board");

	for (enum expander expander = 0; expander < EXPANDER_COUNT; expander++) {
		const struct backpack *found = board ? find_backpack(board) :
					       usual_backpack(expander);

		if (streq(panel->name, overlay_for(expander)) && found &&
		    found->expander == expander)
			return found;
	}
	return NULL;
}

const struct module *module_of(const struct overlay *panel)
{
	return streq(panel->name, "textlcd-i2c") ? find_module(overlay_get(panel, "board") ?: "") :
						  NULL;
}

static const struct controller *board_controller(const struct overlay *panel)
{
	if (module_of(panel))
		return find_controller(module_of(panel)->controller);
	return usual_controller(panel->name);
}

const struct controller *chip_of(const struct overlay *panel)
{
	const char *name = overlay_get(panel, "controller");

	return name ? find_controller(name) : board_controller(panel);
}

enum kind kind_of_panel(const struct overlay *panel)
{
	if (streq(panel->name, "textlcd-gpio"))
		return KIND_GPIO;
	if (streq(panel->name, "textlcd-i2c"))
		return KIND_NATIVE;
	return overlay_is_i2c(panel) ? KIND_BACKPACK : KIND_UNKNOWN;
}

bool is_on_bus(const struct overlay *panel, int bus)
{
	return overlay_is_i2c(panel) && bus_is_named(bus, overlay_bus(panel));
}

/* @usual is what the overlay takes when the parameter is left out. */
static void settle_number(struct overlay *overlay, const char *name, int value, int usual)
{
	if (overlay_number(overlay, name, UNKNOWN) == value)
		return;
	if (value == usual)
		overlay_unset(overlay, name);
	else
		overlay_set(overlay, "%s=%d", name, value);
}

static void settle_flag(struct overlay *overlay, const char *name, bool value, bool usual)
{
	if (!!overlay_number(overlay, name, usual) == value)
		return;
	if (value == usual)
		overlay_unset(overlay, name);
	else
		overlay_set(overlay, "%s%s", name, value ? "" : "=0");
}

static void settle_name(struct overlay *overlay, const char *name, const char *value,
			const char *usual)
{
	if (!strcasecmp(overlay_get(overlay, name) ?: "", value))
		return;
	if (streq(value, usual))
		overlay_unset(overlay, name);
	else
		overlay_set(overlay, "%s=%s", name, value);
}

/*
 * The parameters to start from. If the overlay changes to @name, drop the wiring, which would
 * mean something else there, and whatever the new overlay does not take.
 */
static struct overlay starting_point(const struct plan *plan, const char *name)
{
	struct overlay overlay = plan->present;

	if (streq(overlay.name, name))
		return overlay;
	overlay.name = name;
	overlay_unset_all(&overlay, "pin_");
	overlay_unset(&overlay, "board");
	overlay_unset(&overlay, "bl_active_low");
	for (size_t i = 0; i < plan->present.count; i++) {
		const char *parameter = parameter_name(plan->present.parameters[i]);

		if (find_parameter(plan->present.name, parameter) &&
		    !find_parameter(overlay.name, parameter))
			overlay_unset(&overlay, parameter);
	}
	return overlay;
}

static void settle_bus(struct overlay *overlay, int bus)
{
	const char *parameter = bus_parameter(bus);
	const struct overlay old = *overlay;

	if (is_on_bus(overlay, bus))
		return;
	if (!parameter && !bus_node(bus))
		die("no overlay can reach i2c-%d, which is not in the device tree; check --bus",
		    bus);

	for (size_t i = 0; i < old.count; i++)
		if (is_bus_parameter(parameter_name(old.parameters[i])))
			overlay_unset(overlay, parameter_name(old.parameters[i]));
	if (!parameter)
		overlay_set(overlay, "i2c-path=%s", bus_node(bus));
	else if (*parameter)
		overlay_set(overlay, "%s", parameter);
}

static bool has_two_chips(int columns, int rows)
{
	return rows == MAX_ROWS && columns * rows > CELLS_PER_CHIP;
}

static void settle_backpack(struct overlay *overlay, const struct plan *plan)
{
	const struct backpack *backpack = plan->backpack;
	int rw;

	if (backpack_of(overlay) != backpack) {
		overlay_unset_all(overlay, "pin_");
		overlay_unset(overlay, "bl_active_low");
		settle_name(overlay, "board", backpack->name,
			    usual_backpack(backpack->expander)->name);
	}

	/* A panel with two chips has its second E on the port bit of R/W. */
	rw = overlay_number(overlay, "pin_rw", backpack->rw);
	if (has_two_chips(plan->columns, plan->rows) && rw != NO_PIN &&
	    !overlay_get(overlay, "pin_en2")) {
		overlay_unset(overlay, "pin_rw");
		overlay_set(overlay, "pin_en2=%d", rw);
	}
	if (plan->columns && !has_two_chips(plan->columns, plan->rows) &&
	    has_two_chips(overlay_number(overlay, "display_width", USUAL_COLUMNS),
			  overlay_number(overlay, "display_height", USUAL_ROWS)))
		overlay_unset(overlay, "pin_en2");

	if (plan->light < LIGHT_HIGH || backpack->light_pin == NO_PIN)
		return;
	if (backpack->light == LIGHT_NONE && !overlay_get(overlay, "pin_bl"))
		overlay_set(overlay, "pin_bl=%d", backpack->light_pin);
	settle_flag(overlay, "bl_active_low", plan->light == LIGHT_LOW,
		    backpack->light == LIGHT_LOW);
}

static void settle_i2c(struct overlay *overlay, const struct plan *plan)
{
	if (!plan->keeps_bus)
		settle_bus(overlay, plan->place.bus);
	if (!streq(plan->present.name, overlay->name))
		overlay_set(overlay, "addr=0x%02x", plan->place.address);

	if (plan->backpack)
		settle_backpack(overlay, plan);
	else if (plan->module)
		settle_name(overlay, "board", plan->module->name, NULL);
	else if (module_of(overlay))
		overlay_unset(overlay, "board");
}

static void settle_gpio(struct overlay *overlay, const struct plan *plan)
{
	for (size_t i = 0; i < plan->pins.count; i++) {
		const char *name = parameter_name(plan->pins.parameters[i]);

		settle_number(overlay, name, overlay_number(&plan->pins, name, NO_PIN), NO_PIN);
	}
	if (plan->light)
		settle_flag(overlay, "bl_active_low", plan->light == LIGHT_LOW, false);
}

static void settle_controller(struct overlay *overlay, const struct plan *plan)
{
	/* A new line names its native controller, even the default one. */
	bool spelt_out = plan->kind == KIND_NATIVE && !plan->module &&
			 (!streq(plan->present.name, overlay->name) || module_of(&plan->present));

	if (spelt_out || chip_of(overlay) != plan->controller)
		settle_name(overlay, "controller", plan->controller->name,
			    spelt_out ? NULL : board_controller(overlay)->name);
	if (plan->supply && *plan->supply)
		settle_name(overlay, "supply", plan->supply, NULL);
}

static void settle_glass(struct overlay *overlay, const struct plan *plan)
{
	const struct module *module = plan->module;

	if (plan->columns) {
		settle_number(overlay, "display_width", plan->columns,
			      module ? module->columns : USUAL_COLUMNS);
		settle_number(overlay, "display_height", plan->rows,
			      module ? module->rows : USUAL_ROWS);
		settle_flag(overlay, "split_row", plan->split_row, false);
	}
	if (plan->rom)
		settle_name(overlay, "rom", plan->rom, plan->controller->rom);
	if (plan->contrast != UNKNOWN)
		settle_number(overlay, "contrast", plan->contrast, UNKNOWN);
	if (plan->label)
		overlay_set(overlay, "label=%s", plan->label);
}

struct overlay plan_overlay(const struct plan *plan)
{
	const char *name = plan->kind == KIND_GPIO ? "textlcd-gpio" :
			   plan->backpack ? overlay_for(plan->backpack->expander) : "textlcd-i2c";
	struct overlay overlay = starting_point(plan, name);

	if (plan->kind == KIND_GPIO)
		settle_gpio(&overlay, plan);
	else
		settle_i2c(&overlay, plan);
	settle_controller(&overlay, plan);
	/* Set addr last, since the board and the controller each change the default address. */
	if (plan->kind != KIND_GPIO &&
	    (overlay_address(&overlay) != plan->place.address ||
	     (overlay_get(&overlay, "addr") &&
	      overlay_number(&overlay, "addr", UNKNOWN) == UNKNOWN)))
		overlay_set(&overlay, "addr=0x%02x", plan->place.address);
	settle_glass(&overlay, plan);

	/* Keys in keyboard mode would type on the console. An existing line keeps its mode. */
	if (!streq(plan->present.name, name) && streq(name, overlay_for(MCP23017)) &&
	    !overlay_get(&plan->unset, "keys"))
		overlay_set(&overlay, "keys=buttons");
	return overlay;
}
