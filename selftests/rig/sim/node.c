// SPDX-License-Identifier: GPL-2.0
/*
 * How a panel is built, from its "lcdsim,panel" node. Each property has the prefix "lcdsim,":
 *
 * chip, size		A name in chip/models.c; columns and rows
 * rom, cgram-glyphs	What is fixed in the chip
 * oscillator-khz	A slower clock than the datasheet's; likewise clear-time-us
 * split-row		The glass is wired as two halves; row-stride places rows 3 and 4
 * emissive		A PLED
 * scan-direction	What Solomon glass needs to be upright
 * segment-pins		What it needs for its columns to be in order
 * converter-on-gpio	It is lit only while the chip's GPIO pin is high
 * strapped		It wakes upright, with ROM C
 *
 * wiring		A name in wirings[]; a "sensor" only counts its messages
 * bus, address		The controller's phandle, and the I2C address. SPI carries one panel
 * port			A byte of lines.h for each expander pin. R/W is grounded if none has it
 * rw-wired, sleeping	On GPIO: R/W is connected; the lines may sleep
 * microvolt		The supply, which a line switches with switched-vdd
 * shared-vdd		In a suspend, another device holds that supply until the panel sleeps
 * contrast-pwm		A PWM channel sets the contrast
 *
 * light-active-low	The light is on when its pin is low
 * light-fet		Its transistor does not hold the pin low
 * light-chip		A name in light_chips[], at light-address
 * monochrome		Only one output has an LED: an SGM31323's third, or else the first
 */

#include <linux/device.h>
#include <linux/of.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "chip/chip.h"
#include "light/light.h"
#include "node.h"
#include "wires/wires.h"

static const struct {
	const char *name;
	const struct lcdsim_part *part;
	u32 port_pins;
	u8 usual_map[LCDSIM_PORT_PINS];
} wirings[] = {
	[LCDSIM_PARALLEL] = { "parallel" },
	[LCDSIM_I2C] = { "i2c", &lcdsim_native_i2c },
	[LCDSIM_SPI] = { "spi", &lcdsim_native_spi },
	[LCDSIM_PCF8574] = {
		"pcf8574", &lcdsim_pcf8574, 8,
		{ LCDSIM_RS, LCDSIM_RW, LCDSIM_E1, LCDSIM_LIGHT, 4, 5, 6, 7 },
	},
	/* Adafruit's backpack */
	[LCDSIM_MCP23008] = {
		"mcp23008", &lcdsim_mcp230xx, 8,
		{ LCDSIM_NC, LCDSIM_RS, LCDSIM_E1, 4, 5, 6, 7, LCDSIM_LIGHT },
	},
	/* Adafruit's RGB plate */
	[LCDSIM_MCP23017] = {
		"mcp23017", &lcdsim_mcp230xx, 16,
		{
			LCDSIM_KEY(0), LCDSIM_KEY(1), LCDSIM_KEY(2), LCDSIM_KEY(3),
			LCDSIM_KEY(4), LCDSIM_NC, LCDSIM_RED, LCDSIM_GREEN,
			LCDSIM_BLUE, 7, 6, 5, 4, LCDSIM_E1, LCDSIM_RW, LCDSIM_RS,
		},
	},
	/* The PiFace Control and Display */
	[LCDSIM_MCP23S17] = {
		"mcp23s17", &lcdsim_mcp23s17, 16,
		{
			LCDSIM_KEY(0), LCDSIM_KEY(1), LCDSIM_KEY(2), LCDSIM_KEY(3),
			LCDSIM_KEY(4), LCDSIM_KEY(5), LCDSIM_KEY(6), LCDSIM_KEY(7),
			4, 5, 6, 7, LCDSIM_E1, LCDSIM_RW, LCDSIM_RS, LCDSIM_LIGHT,
		},
	},
	[LCDSIM_SENSOR] = { "sensor", &lcdsim_sensor },
};

static const struct {
	const char *name;
	const struct lcdsim_light_chip *chip;
} light_chips[] = {
	{ "pca9633", &lcdsim_pca9633 },
	{ "sgm31323", &lcdsim_sgm31323 },
	{ "sn3193", &lcdsim_sn3193 },
	{ "dfrobot-v2", &lcdsim_dfrobot_v2 },
};

static u32 number(const struct device_node *node, const char *name, u32 usual)
{
	of_property_read_u32(node, name, &usual);
	return usual;
}

static const char *string(const struct device_node *node, const char *name, const char *usual)
{
	of_property_read_string(node, name, &usual);
	return usual;
}

static int read_glass(struct lcdsim *sim, const struct device_node *node)
{
	of_property_read_u32_index(node, "lcdsim,size", 0, &sim->columns);
	of_property_read_u32_index(node, "lcdsim,size", 1, &sim->rows);
	sim->model = lcdsim_model_find(string(node, "lcdsim,chip", ""));
	if (!sim->model || sim->columns > LCDSIM_MAX_COLUMNS || sim->rows > LCDSIM_MAX_ROWS)
		return dev_err_probe(sim->dev, -EINVAL, "unknown chip or size\n");

	sim->chips = sim->columns * sim->rows > 80 ? 2 : 1;
	sim->rom = string(node, "lcdsim,rom", sim->model->rom);
	sim->row_stride = number(node, "lcdsim,row-stride", sim->columns);
	sim->cgram_glyphs = number(node, "lcdsim,cgram-glyphs", 8);
	sim->built_khz = number(node, "lcdsim,oscillator-khz", sim->model->slowest_khz);
	sim->built_clear_ns = number(node, "lcdsim,clear-time-us", 0) * NSEC_PER_USEC;
	sim->split_row = of_property_read_bool(node, "lcdsim,split-row");
	sim->emissive = sim->model->emissive || of_property_read_bool(node, "lcdsim,emissive");
	sim->upright = number(node, "lcdsim,scan-direction", 2) & 3;
	sim->segment_pins = number(node, "lcdsim,segment-pins", 0x10);
	sim->converter_on_gpio = of_property_read_bool(node, "lcdsim,converter-on-gpio");
	sim->strapped = of_property_read_bool(node, "lcdsim,strapped");
	sim->readings = lcdsim_model_readings(sim->model);
	return 0;
}

static int read_wiring(struct lcdsim *sim, const struct device_node *node)
{
	const char *name = string(node, "lcdsim,wiring", "");

	while (strcmp(name, wirings[sim->wiring].name))
		if (++sim->wiring == ARRAY_SIZE(wirings))
			return dev_err_probe(sim->dev, -EINVAL, "unknown wiring\n");

	sim->bus = of_parse_phandle(node, "lcdsim,bus", 0);
	sim->target.part = wirings[sim->wiring].part;
	if (sim->wiring == LCDSIM_SPI && sim->model->start_byte)
		sim->target.part = &lcdsim_start_byte_spi;
	if (sim->target.part)
		sim->readings |= sim->target.part->readings;
	sim->target.address = number(node, "lcdsim,address", 0);
	sim->port_pins = wirings[sim->wiring].port_pins;
	memcpy(sim->port_map, wirings[sim->wiring].usual_map, sizeof(sim->port_map));
	if (sim->port_pins)
		of_property_read_u8_array(node, "lcdsim,port", sim->port_map, sim->port_pins);

	sim->millivolts = number(node, "lcdsim,microvolt", 3300000) / 1000;
	sim->built_rw_wired = of_property_read_bool(node, "lcdsim,rw-wired") ||
			      memchr(sim->port_map, LCDSIM_RW, sim->port_pins);
	sim->switched_vdd = of_property_read_bool(node, "lcdsim,switched-vdd");
	sim->shared_vdd = of_property_read_bool(node, "lcdsim,shared-vdd");
	sim->contrast_pwm = of_property_read_bool(node, "lcdsim,contrast-pwm");
	return 0;
}

static int read_light(struct lcdsim *sim, const struct device_node *node)
{
	const char *name = string(node, "lcdsim,light-chip", NULL);
	unsigned int i = 0;

	sim->light_active_low = of_property_read_bool(node, "lcdsim,light-active-low");
	sim->light_fet = of_property_read_bool(node, "lcdsim,light-fet");
	sim->coloured = memchr(sim->port_map, LCDSIM_RED, sim->port_pins);
	if (!name)
		return 0;

	while (strcmp(name, light_chips[i].name))
		if (++i == ARRAY_SIZE(light_chips))
			return dev_err_probe(sim->dev, -EINVAL, "unknown light chip\n");

	sim->light_chip = light_chips[i].chip;
	sim->readings |= sim->light_chip->readings;
	sim->coloured = !of_property_read_bool(node, "lcdsim,monochrome");
	sim->light_target.part = &lcdsim_light_port;
	sim->light_target.address = number(node, "lcdsim,light-address", sim->light_chip->address);
	if (sim->light_chip->hears_all_call) {
		sim->all_call_target.part = &lcdsim_light_port;
		sim->all_call_target.address = LCDSIM_ALL_CALL;
	}
	return 0;
}

int lcdsim_read_node(struct lcdsim *sim, struct device_node *node)
{
	int err;

	sim->name = node->name + strlen("sim-");
	err = read_glass(sim, node);
	if (err)
		return err;
	err = read_wiring(sim, node);
	if (err)
		return err;
	return read_light(sim, node);
}
