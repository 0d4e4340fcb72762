// SPDX-License-Identifier: GPL-2.0
/* Reading how a panel is wired to an expander's port. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/string.h>

#include "parameters.h"
#include "pin-map.h"

struct reader {
	struct device *dev;
	unsigned int port_bits;
	u16 used;
	int err;	/* the first error; nothing is read after it */
};

static void claim(struct reader *reader, const char *name, u16 *mask, u32 bit)
{
	if (reader->err)
		return;
	if (bit >= reader->port_bits)
		reader->err = dev_err_probe(reader->dev, -EINVAL, "%s: the port has no bit %u\n",
					    name, bit);
	else if (reader->used & BIT(bit))
		reader->err = dev_err_probe(reader->dev, -EINVAL, "%s: port bit %u is used twice\n",
					    name, bit);
	else
		*mask = BIT(bit);
	reader->used |= *mask;
}

/* Returns whether the node has the property. */
static bool read_pins(struct reader *reader, const char *name, u16 *masks, int min, int max)
{
	int i, count = device_property_count_u32(reader->dev, name);
	u32 bits[TEXTLCD_MAX_KEYS];

	if (!device_property_present(reader->dev, name))
		return false;
	if (!reader->err && (count < min || count > max ||
			     device_property_read_u32_array(reader->dev, name, bits, count)))
		reader->err = dev_err_probe(reader->dev, -EINVAL,
					    "%s has the wrong number of cells\n", name);
	for (i = 0; i < count && !reader->err; i++)
		claim(reader, name, &masks[i], bits[i]);
	return true;
}

/* Reads a mandatory signal. If its property is absent, takes the board's default, @usual. */
static void need_pins(struct reader *reader, const char *name, u16 *masks, int min, int max,
		      const u16 *usual)
{
	int i;

	if (read_pins(reader, name, masks, min, max))
		return;
	for (i = 0; i < min; i++)
		claim(reader, name, &masks[i], __ffs(usual[i]));
}

/*
 * Gives an optional group of signals the board's default pins, unless any of those pins is
 * already in use. Returns whether it did.
 */
static bool offer_pins(struct reader *reader, u16 *masks, const u16 *usual, unsigned int count)
{
	unsigned int i;
	u16 all = 0;

	for (i = 0; i < count; i++)
		all |= usual[i];
	if (reader->used & all)
		return false;
	memcpy(masks, usual, count * sizeof(*masks));
	reader->used |= all;
	return true;
}

static int read_node(struct reader *reader, struct textlcd_pins *pins,
		     const struct textlcd_board *board)
{
	const struct textlcd_pins *usual = &board->pins;
	struct device *dev = reader->dev;
	bool usual_board = !device_property_present(dev, "data-pins");
	bool has_rw, has_light, has_keys;

	need_pins(reader, "data-pins", pins->data, 4, 4, usual->data);
	need_pins(reader, "rs-pin", &pins->rs, 1, 1, &usual->rs);
	need_pins(reader, "enable-pins", pins->enable, 1, TEXTLCD_MAX_CHIPS, usual->enable);
	has_rw = read_pins(reader, "rw-pin", &pins->rw, 1, 1);
	has_light = read_pins(reader, "backlight-pin", pins->light, 1, 1);
	if (has_light && device_property_present(dev, "color-pins"))
		return dev_err_probe(dev, -EINVAL, "color-pins excludes backlight-pin\n");
	has_light |= read_pins(reader, "color-pins", pins->light, TEXTLCD_COLORS, TEXTLCD_COLORS);
	has_keys = read_pins(reader, "key-pins", pins->keys, 1, TEXTLCD_MAX_KEYS);
	if (!reader->err && !board->takes_extras && (has_keys || pins->light[1]))
		return dev_err_probe(dev, -EINVAL, "color-pins and key-pins need an MCP230xx\n");

	if (!has_rw && usual_board)
		offer_pins(reader, &pins->rw, &usual->rw, 1);
	if (!has_keys && usual_board)
		offer_pins(reader, pins->keys, usual->keys, TEXTLCD_MAX_KEYS);
	if (!has_light && (usual_board || !usual->light[1]) &&
	    offer_pins(reader, pins->light, usual->light, TEXTLCD_COLORS))
		pins->light_active_low |= usual->light_active_low;
	pins->light_active_low |= device_property_read_bool(dev, "backlight-active-low");
	return reader->err;
}

/*
 * Returns 1 if the module parameter "pins" gives the wiring, 0 if not, or an error. In that
 * parameter, -1 means that a signal is not wired.
 */
static int read_parameters(struct reader *reader, struct textlcd_pins *pins)
{
	u16 *const masks[] = {
		&pins->rs, &pins->rw, pins->enable, &pins->data[0], &pins->data[1], &pins->data[2],
		&pins->data[3], pins->light,
	};
	int bits[1 + ARRAY_SIZE(masks)];
	struct textlcd_parameters given;
	unsigned int i, wired = 0;
	bool whole;

	if (!textlcd_parameters_get(reader->dev, &given))
		return 0;

	whole = !*skip_spaces(get_options(given.pins, ARRAY_SIZE(bits), bits));
	pins->light_active_low = given.light_active_low;
	for (i = 0; i < bits[0]; i++)
		wired += bits[1 + i] != -1;
	if (whole && !wired)
		return 0;
	if (!whole || bits[0] != ARRAY_SIZE(masks))
		return dev_err_probe(reader->dev, -EINVAL,
				     "textlcd.pins must be eight numbers\n");

	for (i = 0; i < ARRAY_SIZE(masks); i++)
		if (bits[1 + i] != -1 || (masks[i] != &pins->rw && masks[i] != pins->light))
			claim(reader, "textlcd.pins", masks[i], bits[1 + i]);
	return reader->err ?: 1;
}

int textlcd_pins_read(struct textlcd_pins *pins, struct device *dev,
		      const struct textlcd_board *board)
{
	struct reader reader = { .dev = dev, .port_bits = board->port_bits };
	int described = read_parameters(&reader, pins);

	if (described)
		return min(described, 0);
	return read_node(&reader, pins, board);
}
EXPORT_SYMBOL_GPL(textlcd_pins_read);
