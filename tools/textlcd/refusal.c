// SPDX-License-Identifier: GPL-2.0
/*
 * The rules by which the driver's probe refuses a panel, applied to the catalogue's data.
 * The test "catalogue" checks that they agree with the driver.
 */

#include "refusal.h"

/* The address of a US2066's second row, if it has no more than two rows */
#define WIDE_ROW_PITCH	0x40

/* A dtoverlay= line, completed with the parameters that its board= implies */
struct description {
	struct overlay line;
	const struct module *module;
	const struct controller *controller;
};

static const char *either(const char *const *names)
{
	const char *text = *names;

	while (*++names)
		text = xasprintf("%s%s%s", text, names[1] ? ", " : " or ", *names);
	return text;
}

const char *parameter_form(const struct parameter *parameter)
{
	switch (parameter->form) {
	case FORM_TEXT:
		return "any text";
	case FORM_FLAG:
		return "no value, or on";
	case FORM_BOOLEAN:
		return "on or off";
	case FORM_RANGE:
		return xasprintf(parameter->hex ? "a number from 0x%02x to 0x%02x" :
						  "a number from %d to %d",
				 parameter->min, parameter->max);
	case FORM_NUMBER:
	case FORM_CHOICE:
		break;
	}
	return either(parameter->choices);
}

static const char *value_of(const struct overlay *line, const char *name)
{
	return find_parameter(line->name, name) ? overlay_get(line, name) : NULL;
}

static int number_of(const struct overlay *line, const char *name, int usual)
{
	return value_of(line, name) ? overlay_number(line, name, usual) : usual;
}

static const char *value_problem(const struct overlay *line)
{
	for (const struct parameter *item = overlay_parameters; item->name; item++) {
		const char *value = overlay_get(line, item->name);

		if (value && is_parameter_of(item, line->name) && !parameter_takes(item, value))
			return xasprintf("%s takes %s, not '%s'", item->name, parameter_form(item),
					 value);
	}
	return NULL;
}

/* The board's parameters go first, so that those on the line override them. */
static struct description describe(const struct overlay *given)
{
	const char *board = value_of(given, "board") ?: "", *controller;
	struct description panel = { .line.name = given->name };
	struct overlay *line = &panel.line;

	if (streq(given->name, "textlcd-i2c"))
		panel.module = find_module(board);
	else if (streq(given->name, "textlcd-spi"))
		panel.module = find_spi_module(board);

	if (panel.module) {
		overlay_add(line, "controller=%s", panel.module->controller);
		overlay_add(line, "display_width=%d", panel.module->columns);
		overlay_add(line, "display_height=%d", panel.module->rows);
		for (const char *const *item = panel.module->settings; item && *item; item++)
			overlay_add(line, "%s", *item);
	}
	for (size_t i = 0; i < given->count; i++)
		overlay_add(line, "%s", given->parameters[i]);

	controller = value_of(line, "controller");
	panel.controller = controller ? find_controller(controller) : usual_controller(line->name);
	return panel;
}

static const char *settings_problem(const struct description *panel, const struct overlay *given)
{
	const struct controller *controller = panel->controller;
	const struct module *module = panel->module;
	const struct overlay *line = &panel->line;
	bool strapped = module && module->strapped;

	for (const struct parameter *item = overlay_parameters; item->name; item++) {
		if (!item->controllers || !value_of(line, item->name))
			continue;
		if (!is_among(controller->name, item->controllers))
			return xasprintf("%s is not for the %s", overlay_get(given, item->name) ?
					 item->name : module->name, controller->part);
		if (strapped && (!streq(item->name, "rotate") || number_of(line, "rotate", 0)))
			return xasprintf("the %s has that setting in its pins, and takes no %s",
					 module->name, item->name);
	}
	/* Only the controllers that take row_pitch can be strapped. */
	if (strapped &&
	    !is_among(controller->name, find_parameter(line->name, "row_pitch")->controllers))
		return xasprintf("%s is not for the %s", module->name, controller->part);
	if (number_of(line, "booster", 0) && skip_prefix(value_of(line, "supply") ?: "", "5"))
		return "the booster would harm a panel on 5 V";
	if (streq(line->name, "textlcd-spi") && controller->start_byte && value_of(line, "pin_rs"))
		return xasprintf("the %s has no RS line on SPI", controller->part);
	return NULL;
}

static const char *size_problem(const struct description *panel)
{
	const struct controller *controller = panel->controller;
	const struct overlay *line = &panel->line;
	int columns = number_of(line, "display_width", USUAL_COLUMNS);
	int rows = number_of(line, "display_height", USUAL_ROWS);
	bool split = number_of(line, "split_row", 0), two_chips = value_of(line, "pin_en2");
	int widest = controller->widths[two_chips ? 1 : rows - 1];

	if (split && !controller->splits_row)
		return xasprintf("the %s cannot have a split row", controller->part);
	if (split && (rows != 1 || columns % 2))
		return xasprintf("a split row needs one row of even width, such as 16x1, not %dx%d",
				 columns, rows);
	if (two_chips && rows != 4)
		return xasprintf("a second enable line needs four rows, not %dx%d", columns, rows);
	if (rows > 2 && number_of(line, "row_pitch", 0) == WIDE_ROW_PITCH)
		return xasprintf("%s is for at most two rows",
				 panel->module ? panel->module->name : "row_pitch=0x40");
	if (columns <= widest)
		return NULL;
	if (rows == 4 && columns <= controller->widths[1] && find_parameter(line->name, "pin_en2"))
		return xasprintf("a %dx%d has two enable lines, and needs pin_en2", columns, rows);
	return xasprintf("%dx%d is more than the %s holds: it drives at most %dx%d", columns, rows,
			 controller->part, widest, rows);
}

static const char *rom_problem(const struct description *panel)
{
	const struct controller *controller = panel->controller;
	const char *rom = find_rom(value_of(&panel->line, "rom") ?: controller->rom);

	if (!controller->roms || streq(rom, "raw") || is_among(rom, controller->roms))
		return NULL;
	if (!is_among(rom, controller->roms_8bit))
		return xasprintf("the %s has no ROM %s; it takes %s", controller->part, rom,
				 either(controller->roms));
	if (streq(panel->line.name, "textlcd-gpio") && overlay_has_eight_bits(&panel->line))
		return NULL;
	return xasprintf("the %s has the ROM %s only with 8 data lines; with 4 it takes %s",
			 controller->part, rom, either(controller->roms));
}

static const char *contrast_problem(const struct description *panel)
{
	const struct controller *controller = panel->controller;
	const struct overlay *line = &panel->line;
	bool by_pwm = value_of(line, "pwm_contrast") || value_of(line, "pwm_vbt");

	if (by_pwm && controller->max_contrast)
		return xasprintf("the %s sets its own contrast, and takes no PWM for it",
				 controller->part);
	if (by_pwm || !value_of(line, "contrast"))
		return NULL;
	if (!controller->max_contrast)
		return xasprintf("the %s has a trimmer for its contrast, or else needs %s",
				 controller->part, "pwm_contrast");
	if (number_of(line, "contrast", 0) > controller->max_contrast)
		return xasprintf("the contrast is at most %d on the %s", controller->max_contrast,
				 controller->part);
	return NULL;
}

const char *why_refused(const struct overlay *line)
{
	const char *why = value_problem(line);
	struct description panel;

	if (why)
		return why;
	panel = describe(line);
	return settings_problem(&panel, line) ?: size_problem(&panel) ?: rom_problem(&panel) ?:
	       contrast_problem(&panel);
}
