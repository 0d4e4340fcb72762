// SPDX-License-Identifier: GPL-2.0
/* Reading and checking the firmware properties that describe the chip and its display. */

#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>

#include "chip.h"
#include "frame.h"
#include "glass.h"
#include "property.h"

#define MAX_EXEC_US		1000
/* Minimum wait for Clear and Home: real panels take up to three times the datasheet's time. */
#define ALLOWED_CLEAR_US	10000U
#define MAX_CLEAR_US		50000

#define USUAL_RESET_US		200
/* The datasheets ask for 40 ms, and the AiP31068's vendors for 50. */
#define USUAL_POWER_ON_MS	50

#define PWM_CONTRAST		192
#define PWM_MAX_CONTRAST	255

/* The families that have firmware properties of their own */
static const struct textlcd_family * const families[] = {
	&textlcd_ssd1803a_family,
	&textlcd_st703x_family,
	&textlcd_us2066_family,
};

static bool takes(const struct textlcd_family *family, const char *property)
{
	return family->properties && match_string(family->properties, -1, property) >= 0;
}

static int refuse_foreign_properties(const struct textlcd_family *family, struct device *dev)
{
	const char * const *name;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(families); i++)
		for (name = families[i]->properties; *name; name++)
			if (device_property_present(dev, *name) && !takes(family, *name))
				return dev_err_probe(dev, -EINVAL, "%s needs a chip such as %s\n",
						     *name, families[i]->name);
	return 0;
}

static int choose_layout(struct textlcd_geometry *geometry, struct device *dev, unsigned int chips)
{
	bool split = device_property_read_bool(dev, "split-row");

	if (split && (geometry->rows != 1 || geometry->columns % 2))
		return dev_err_probe(dev, -EINVAL, "split-row needs one row of even width\n");
	if (chips > 1 && geometry->rows != 4)
		return dev_err_probe(dev, -EINVAL,
				     "a second enable line needs a display-height-chars of 4\n");

	if (split)
		geometry->layout = TEXTLCD_LAYOUT_SPLIT_ROW;
	else
		geometry->layout = chips > 1 ? TEXTLCD_LAYOUT_TWO_CHIPS : TEXTLCD_LAYOUT_FOLDED;
	geometry->large_font = TEXTLCD_FONT_5X10;
	geometry->slots = TEXTLCD_SLOTS;
	return 0;
}

static bool is_folded_twice(const struct textlcd_geometry *geometry)
{
	return geometry->layout == TEXTLCD_LAYOUT_FOLDED && geometry->rows > 2;
}

/* Returns why some cells have no address, or NULL. */
static const char *size_problem(const struct textlcd_glass *glass)
{
	const struct textlcd_geometry *geometry = &glass->geometry;
	unsigned int line = geometry->rows == 1 ? TEXTLCD_LONG_LINE : TEXTLCD_SHORT_LINE;

	if (geometry->layout == TEXTLCD_LAYOUT_LINE_PER_ROW)
		line = glass->line_length;
	if (geometry->columns > line)
		return "display-width-chars is more than a line of the controller holds";
	if (is_folded_twice(geometry) && 2 * geometry->columns > line)
		return "display-width-chars is too much for one chip; a 40x4 has two enable lines";
	if (geometry->buffer_width < geometry->columns)
		return "internal-buffer-width is less than display-width-chars";
	if (is_folded_twice(geometry) && geometry->buffer_width + geometry->columns > line)
		return "internal-buffer-width puts the lower rows beyond the controller's memory";
	return NULL;
}

static int read_buffer_width(struct textlcd_glass *glass, struct device *dev)
{
	struct textlcd_geometry *geometry = &glass->geometry;
	const char *problem;
	int err;

	geometry->buffer_width = geometry->columns;
	if (!is_folded_twice(geometry) && geometry->columns < TEXTLCD_SHORT_LINE)
		geometry->buffer_width = TEXTLCD_SHORT_LINE;
	err = textlcd_read_u32(dev, "internal-buffer-width", 1, TEXTLCD_MAX_COLUMNS,
			       &geometry->buffer_width);
	if (err)
		return err;

	problem = size_problem(glass);
	if (problem && !glass->chip->kernel_binding)
		return dev_err_probe(dev, -EINVAL, "%s\n", problem);
	if (problem)
		dev_warn(dev, "%s\n", problem);
	return 0;
}

static int read_rom(struct textlcd_glass *glass, struct device *dev)
{
	const char *name = "";
	int rom;

	if (!device_property_present(dev, "character-rom")) {
		glass->rom = glass->chip->rom;
		glass->starts_raw = glass->chip->kernel_binding;
		return 0;
	}

	device_property_read_string(dev, "character-rom", &name);
	glass->starts_raw = !strcmp(name, "raw");
	rom = match_string(textlcd_rom_names, TEXTLCD_ROM_COUNT, name);
	if (rom < 0 ? !glass->starts_raw : !(glass->roms & BIT(rom)))
		return dev_err_probe(dev, -EINVAL, "character-rom \"%s\" is not for this panel\n",
				     name);
	glass->rom = rom < 0 ? glass->chip->rom : rom;
	return 0;
}

static int read_contrast(struct textlcd_glass *glass, struct device *dev)
{
	bool has_pwm = device_property_present(dev, "pwms");

	if (has_pwm && glass->chip->family->set_contrast)
		return dev_err_probe(dev, -EINVAL, "pwms: this chip sets its contrast itself\n");
	if (has_pwm) {
		glass->contrast = PWM_CONTRAST;
		glass->max_contrast = PWM_MAX_CONTRAST;
	}
	if (!glass->max_contrast && device_property_present(dev, "default-contrast"))
		return dev_err_probe(dev, -EINVAL, "default-contrast needs pwms on this chip\n");
	return textlcd_read_u32(dev, "default-contrast", 0, glass->max_contrast, &glass->contrast);
}

static int prepare_bus(const struct textlcd_chip *chip, struct device *dev, struct textlcd_bus *bus)
{
	u32 exec_us = chip->exec_us, clear_us = chip->clear_us;
	int err;

	err = textlcd_read_u32(dev, "execution-time-us", exec_us, MAX_EXEC_US, &exec_us);
	if (err)
		return err;

	err = textlcd_read_u32(dev, "clear-time-us", clear_us, MAX_CLEAR_US, &clear_us);
	if (err)
		return err;

	bus->framing = chip->framing;
	bus->exec_ns = exec_us * NSEC_PER_USEC;
	bus->clear_ns = max(clear_us, ALLOWED_CLEAR_US) * NSEC_PER_USEC;
	return bus->ops->prepare ? bus->ops->prepare(bus) : 0;
}

int textlcd_glass_describe(struct textlcd_glass *glass, struct device *dev,
			   struct textlcd_bus *bus)
{
	const struct textlcd_family *family = glass->chip->family;
	int err;

	err = refuse_foreign_properties(family, dev);
	if (err)
		return err;

	err = choose_layout(&glass->geometry, dev, bus->chips);
	if (err)
		return err;

	glass->reset_us = USUAL_RESET_US;
	glass->power_on_ms = USUAL_POWER_ON_MS;
	glass->roms = GENMASK(TEXTLCD_ROM_COUNT - 1, 0);
	err = family->describe ? family->describe(glass, dev, bus) : 0;
	if (err)
		return err;

	err = read_buffer_width(glass, dev);
	if (err)
		return err;

	err = read_rom(glass, dev);
	if (err)
		return err;

	err = read_contrast(glass, dev);
	if (err)
		return err;

	return prepare_bus(glass->chip, dev, bus);
}
