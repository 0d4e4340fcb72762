// SPDX-License-Identifier: GPL-2.0
/*
 * The US2066 and SSD1311, OLED controllers with three instruction tables.
 *
 * Several instructions take a parameter, so a lost byte can leave the chip waiting for one in
 * any table. Selecting the ROM needs the display off, so the periodic refresh leaves it out.
 */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/property.h>

#include "../bus/probe.h"
#include "chip.h"
#include "property.h"
#include "solomon.h"

/* Instructions that need FUNCTION_RE set */
#define SET_REGULATOR		0x71
#define   REGULATOR_ON		0x5c
#define LEAVE_OLED_TABLE	0x78
#define ENTER_OLED_TABLE	0x79
/* In the OLED table, each followed by its value */
#define SET_FADE		0x23
#define SET_CONTRAST		0x81
#define SET_CLOCK		0xd5
#define   USUAL_CLOCK		0x70
#define SET_PHASES		0xd9
#define   USUAL_PHASES		0xf1
#define SET_SEGMENT_PINS	0xda
#define SET_VCOMH		0xdb
#define SET_FUNCTION_C		0xdc
#define   FUNCTION_C_BITS	0x83
#define   GPIO_DRIVEN		BIT(1)
#define   GPIO_HIGH		BIT(0)

#define RESET_US		2000
#define DISCHARGE_US		100000

struct us2066_settings {
	bool strapped;		/* the module's pins and reset values replace the fields below */
	u32 scan;
	u32 segment_pins;
	u32 function_c;
	u32 vcomh;
};

static const char * const us2066_properties[] = {
	"rotation", "solomon,strapped",
	/* The properties from here on are refused together with solomon,strapped. */
	"solomon,function-c", "solomon,row-pitch", "solomon,scan-direction",
	"solomon,segment-pins", "solomon,vcomh", NULL
};

static int read_bits(struct device *dev, const char *name, u32 bits, u32 max, u32 *value)
{
	int err = textlcd_read_u32(dev, name, 0, max, value);

	if (!err && *value & ~bits)
		return dev_err_probe(dev, -EINVAL, "%s is %#x, but has only the bits %#x\n",
				     name, *value, bits);
	return err;
}

static int read_settings(struct us2066_settings *settings, struct device *dev)
{
	const char * const *name;
	int err;

	*settings = (struct us2066_settings) {
		.strapped = device_property_read_bool(dev, "solomon,strapped"),
		.scan = SCAN_USUAL, .segment_pins = 0x10, .vcomh = 0x40,
	};
	for (name = &us2066_properties[2]; settings->strapped && *name; name++)
		if (device_property_present(dev, *name))
			return dev_err_probe(dev, -EINVAL, "solomon,strapped excludes %s\n", *name);

	err = textlcd_read_u32(dev, "solomon,scan-direction", 0, 3, &settings->scan);
	if (err)
		return err;

	err = read_bits(dev, "solomon,segment-pins", 0x30, 0x30, &settings->segment_pins);
	if (err)
		return err;

	err = read_bits(dev, "solomon,function-c", FUNCTION_C_BITS, U8_MAX, &settings->function_c);
	if (err)
		return err;

	return read_bits(dev, "solomon,vcomh", 0x70, 0x40, &settings->vcomh);
}

static int us2066_describe(struct textlcd_glass *glass, struct device *dev,
			   const struct textlcd_bus *bus)
{
	struct us2066_settings *settings = devm_kmalloc(dev, sizeof(*settings), GFP_KERNEL);
	u32 pitch = glass->geometry.rows > 1 ? SOLOMON_ROW_PITCH : TEXTLCD_LINE_PITCH;
	bool turned;
	int err;

	if (!settings)
		return -ENOMEM;

	err = read_settings(settings, dev);
	if (err)
		return err;

	err = textlcd_read_u32(dev, "solomon,row-pitch", 0, U32_MAX, &pitch);
	if (err)
		return err;
	if (pitch != SOLOMON_ROW_PITCH && (pitch != TEXTLCD_LINE_PITCH || glass->geometry.rows > 2))
		return dev_err_probe(dev, -EINVAL,
				     "solomon,row-pitch must be 0x20, or 0x40 for two rows\n");

	err = textlcd_solomon_describe(glass, dev, pitch, &turned);
	if (err)
		return err;
	if (turned && settings->strapped)
		return dev_err_probe(dev, -EINVAL, "solomon,strapped excludes a rotation\n");

	settings->scan ^= turned ? SCAN_TURNED : 0;
	glass->settings = settings;
	glass->reset_us = RESET_US;
	glass->contrast = S8_MAX;
	glass->max_contrast = U8_MAX;
	return 0;
}

static void set_register(struct textlcd_controller *ctrl, u8 which, u8 value)
{
	textlcd_instruct(ctrl, which);
	textlcd_instruct(ctrl, value);
}

/*
 * Returns to the first instruction table from any other, even if a parameter is pending. RAM
 * is left alone.
 */
static void find_first_table(struct textlcd_controller *ctrl)
{
	/* 0x00 is a no-op, or is taken as the parameter of a register that we rewrite later. */
	textlcd_instruct(ctrl, TEXTLCD_WORD_UNSYNCED);
	textlcd_instruct(ctrl, ctrl->function | FUNCTION_RE);
	textlcd_instruct(ctrl, LEAVE_OLED_TABLE);
	textlcd_instruct(ctrl, ctrl->function);
}

/* Leaves RE set. */
static void set_registers(struct textlcd_controller *ctrl)
{
	const struct us2066_settings *settings = ctrl->glass->settings;

	/* SET_REGULATOR also replaces any instruction that is still waiting for its data byte. */
	textlcd_instruct(ctrl, ctrl->function | FUNCTION_RE);
	textlcd_instruct(ctrl, SET_REGULATOR);
	textlcd_instruct(ctrl, TEXTLCD_WORD_DATA | REGULATOR_ON);

	textlcd_instruct(ctrl, SET_TALL_ROWS);
	textlcd_instruct(ctrl, SET_DOT_SCROLL);
	textlcd_solomon_set_rows(ctrl);
	if (!settings->strapped)
		textlcd_instruct(ctrl, SET_SCAN | settings->scan);

	textlcd_instruct(ctrl, ENTER_OLED_TABLE);
	set_register(ctrl, SET_CLOCK, USUAL_CLOCK);
	set_register(ctrl, SET_PHASES, USUAL_PHASES);
	set_register(ctrl, SET_CONTRAST, ctrl->contrast);
	set_register(ctrl, SET_FADE, 0);
	if (!settings->strapped) {
		set_register(ctrl, SET_SEGMENT_PINS, settings->segment_pins);
		set_register(ctrl, SET_FUNCTION_C, settings->function_c);
		set_register(ctrl, SET_VCOMH, settings->vcomh);
	}
	textlcd_instruct(ctrl, LEAVE_OLED_TABLE);
}

static void us2066_start(struct textlcd_controller *ctrl)
{
	find_first_table(ctrl);
	textlcd_switch_off(ctrl);
	set_registers(ctrl);
	/* Also for a strapped module: it has the same ROM, and this enables CGRAM as well. */
	textlcd_solomon_select_rom(ctrl);
	textlcd_instruct(ctrl, ctrl->function);
	textlcd_clear(ctrl);
	/* Without a Return Home, the rows have been seen to start displaced. */
	textlcd_end_repair(ctrl);
}

static void us2066_refresh(struct textlcd_controller *ctrl)
{
	find_first_table(ctrl);
	set_registers(ctrl);
	textlcd_instruct(ctrl, ctrl->function);
	textlcd_end_repair(ctrl);
}

static void change_register(struct textlcd_controller *ctrl, u8 which, u8 value)
{
	textlcd_instruct(ctrl, ctrl->function | FUNCTION_RE);
	textlcd_instruct(ctrl, ENTER_OLED_TABLE);
	set_register(ctrl, which, value);
	textlcd_instruct(ctrl, LEAVE_OLED_TABLE);
	textlcd_instruct(ctrl, ctrl->function);
}

static void us2066_set_contrast(struct textlcd_controller *ctrl)
{
	change_register(ctrl, SET_CONTRAST, ctrl->contrast);
}

/* The OLED supply must go off before the logic's; some modules switch it by the chip's GPIO. */
static void us2066_stop(struct textlcd_controller *ctrl)
{
	const struct us2066_settings *settings = ctrl->glass->settings;

	textlcd_switch_off(ctrl);
	if (!(settings->function_c & GPIO_DRIVEN && settings->function_c & GPIO_HIGH))
		return;
	change_register(ctrl, SET_FUNCTION_C, settings->function_c & ~GPIO_HIGH);
	textlcd_pause_us(ctrl, DISCHARGE_US);
}

const struct textlcd_family textlcd_us2066_family = {
	.name = "the US2066",
	.properties = us2066_properties,
	.describe = us2066_describe,
	.function = textlcd_solomon_function,
	.start = us2066_start,
	.restore = us2066_start,
	.refresh = us2066_refresh,
	.set_contrast = us2066_set_contrast,
	.stop = us2066_stop,
	.has_parameters = true,
};

/* Neither datasheet gives execution times; these cover what other drivers allow. */
const struct textlcd_chip textlcd_us2066 = {
	.family = &textlcd_us2066_family,
	.exec_us = 40, .clear_us = 2000, .rom = TEXTLCD_ROM_US2066,
	.framing = TEXTLCD_FRAMING_START_BYTE,
};
EXPORT_SYMBOL_GPL(textlcd_us2066);
