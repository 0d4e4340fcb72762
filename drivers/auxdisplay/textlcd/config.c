// SPDX-License-Identifier: GPL-2.0
/* A panel's description: from its firmware node, or from module parameters if it has none. */

#include <linux/device.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/string.h>

#include "bus/parameters.h"
#include "chip/property.h"
#include "config.h"

#define MIN_SUPPLY_UV		2700000
#define USUAL_SUPPLY_UV		3300000
#define MAX_SUPPLY_UV		5500000

static int take_parameter(struct device *dev, const char *name, u32 given, u32 min, u32 max,
			  u32 *value)
{
	if (given < min || given > max)
		return dev_err_probe(dev, -EINVAL, "textlcd.%s is %u, but must be from %u to %u\n",
				     name, given, min, max);
	*value = given;
	return 0;
}

static int describe_by_parameters(struct textlcd_glass *glass, struct device *dev,
				  const struct textlcd_parameters *given)
{
	return take_parameter(dev, "columns", given->columns, 1, TEXTLCD_MAX_COLUMNS,
			      &glass->geometry.columns) ?:
	       take_parameter(dev, "rows", given->rows, 1, TEXTLCD_MAX_ROWS,
			      &glass->geometry.rows) ?:
	       take_parameter(dev, "microvolt", given->microvolt, MIN_SUPPLY_UV, MAX_SUPPLY_UV,
			      &glass->supply_uv);
}

static int read_size(struct device *dev, const char *name, u32 max, u32 *size)
{
	if (!device_property_present(dev, name))
		return dev_err_probe(dev, -EINVAL, "%s is missing\n", name);
	return textlcd_read_u32(dev, name, 1, max, size);
}

/*
 * The Raspberry Pi's firmware skips an overlay parameter whose value it cannot use, and
 * applies the rest. Our overlays then leave a "textlcd,invalid-<parameter>" property.
 */
static int check_overlay_parameters(struct device *dev)
{
	const struct property *property;

	if (!dev_of_node(dev))
		return 0;
	for_each_property_of_node(dev_of_node(dev), property) {
		size_t prefix = str_has_prefix(property->name, "textlcd,invalid-");

		if (prefix)
			return dev_err_probe(dev, -EINVAL,
					     "overlay parameter %s has a value that it does not take\n",
					     property->name + prefix);
	}
	return 0;
}

static int read_names(struct textlcd_config *config, struct device *dev)
{
	const char *label;

	if (device_property_present(dev, "startup-text") &&
	    device_property_read_string(dev, "startup-text", &config->startup_text))
		return dev_err_probe(dev, -EINVAL, "startup-text must be a string\n");

	if (!device_property_present(dev, "label"))
		return 0;
	if (device_property_read_string(dev, "label", &label) || !*label || strchr(label, '/'))
		return dev_err_probe(dev, -EINVAL, "label must be a name with no slash in it\n");
	config->label = label;
	return 0;
}

static int read_supply(struct device *dev, u32 regulator_uv, u32 *supply_uv)
{
	int err;

	*supply_uv = regulator_uv ?: USUAL_SUPPLY_UV;
	err = textlcd_read_u32(dev, "vdd-microvolt", MIN_SUPPLY_UV, MAX_SUPPLY_UV, supply_uv);
	if (!err && regulator_uv && regulator_uv != *supply_uv)
		return dev_err_probe(dev, -EINVAL, "vdd-microvolt is %u, but vdd-supply gives %u\n",
				     *supply_uv, regulator_uv);
	return err;
}

static int describe_by_node(struct textlcd_config *config, struct device *dev, u32 regulator_uv)
{
	struct textlcd_geometry *geometry = &config->glass.geometry;

	return check_overlay_parameters(dev) ?: read_names(config, dev) ?:
	       read_size(dev, "display-width-chars", TEXTLCD_MAX_COLUMNS, &geometry->columns) ?:
	       read_size(dev, "display-height-chars", TEXTLCD_MAX_ROWS, &geometry->rows) ?:
	       read_supply(dev, regulator_uv, &config->glass.supply_uv);
}

int textlcd_config_read(struct textlcd_config *config, struct device *dev,
			struct textlcd_bus *bus, const struct textlcd_chip *chip, u32 regulator_uv)
{
	struct textlcd_glass *glass = &config->glass;
	struct textlcd_parameters parameters;

	glass->chip = chip;
	if (!textlcd_parameters_get(dev, &parameters))
		return describe_by_node(config, dev, regulator_uv) ?:
		       textlcd_glass_describe(glass, dev, bus);

	return describe_by_parameters(glass, dev, &parameters) ?:
	       textlcd_glass_describe(glass, dev, bus) ?:
	       textlcd_parameters_keep(dev, &parameters);
}
