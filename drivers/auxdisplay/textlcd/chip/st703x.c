// SPDX-License-Identifier: GPL-2.0
/* The ST7032 and ST7036, which generate the LCD voltage, set up by a second instruction table. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/minmax.h>

#include "../bus/probe.h"
#include "chip.h"
#include "instructions.h"
#include "property.h"

#define FUNCTION_EXTENDED	BIT(0)
/* While FUNCTION_EXTENDED is set, these take the opcodes of ordinary instructions. */
#define SET_BIAS		0x14
#define   BIAS_QUARTER		BIT(3)
#define   BIAS_THREE_LINES	BIT(0)
#define SET_POWER		0x50
#define   POWER_BOOSTER		BIT(2)
#define SET_FOLLOWER		0x60
#define   FOLLOWER_ON		BIT(3)
#define SET_CONTRAST		0x70

#define MAX_CONTRAST		63
#define MAX_BOOSTER_SUPPLY_UV	3500000
#define FOLLOWER_SETTLE_US	200000
#define THREE_LINE_COLUMNS	16

struct st703x_drive {
	u32 contrast;
	u32 follower_ratio;
	u32 bias;
	u32 booster;
};

/* Settings that suit the usual glass of one, two and three lines, by supply */
struct st703x_variant {
	unsigned int max_lines;
	struct {
		struct st703x_drive at_3v3, at_5v;
	} usual[3];
};

static const char * const st703x_properties[] = {
	"sitronix,bias", "sitronix,booster", "sitronix,cgram-glyphs", "sitronix,follower-ratio",
	NULL
};

static int read_drive(struct st703x_drive *drive, struct device *dev)
{
	bool may_boost = drive->booster;
	int err;

	err = textlcd_read_u32(dev, "sitronix,booster", 0, 1, &drive->booster);
	if (err)
		return err;
	if (drive->booster && !may_boost)
		return dev_err_probe(dev, -EINVAL,
				     "sitronix,booster would harm the panel above 3.5 V\n");

	err = textlcd_read_u32(dev, "sitronix,follower-ratio", 0, 7, &drive->follower_ratio);
	if (err)
		return err;

	return textlcd_read_u32(dev, "sitronix,bias", 4, 5, &drive->bias);
}

static int st703x_describe(struct textlcd_glass *glass, struct device *dev,
			   const struct textlcd_bus *bus)
{
	const struct st703x_variant *variant = glass->chip->data;
	struct textlcd_geometry *geometry = &glass->geometry;
	unsigned int lines = min(geometry->rows, 2U);
	struct st703x_drive *drive;
	int err;

	if (geometry->layout == TEXTLCD_LAYOUT_SPLIT_ROW)
		lines = 2;
	if (geometry->rows == 3 && variant->max_lines == 3) {
		lines = 3;
		geometry->layout = TEXTLCD_LAYOUT_LINE_PER_ROW;
		glass->line_pitch = THREE_LINE_COLUMNS;
		glass->line_length = THREE_LINE_COLUMNS;
	}
	geometry->large_font = geometry->rows == 2 ? TEXTLCD_FONT_DOUBLE_HEIGHT : TEXTLCD_FONT_5X8;

	err = textlcd_read_u32(dev, "sitronix,cgram-glyphs", 0, TEXTLCD_SLOTS, &geometry->slots);
	if (err)
		return err;
	if (geometry->slots != 0 && geometry->slots != 6 && geometry->slots != TEXTLCD_SLOTS)
		return dev_err_probe(dev, -EINVAL, "sitronix,cgram-glyphs must be 0, 6 or 8\n");

	drive = devm_kmalloc(dev, sizeof(*drive), GFP_KERNEL);
	if (!drive)
		return -ENOMEM;

	*drive = glass->supply_uv <= MAX_BOOSTER_SUPPLY_UV ? variant->usual[lines - 1].at_3v3 :
							     variant->usual[lines - 1].at_5v;
	glass->settings = drive;
	glass->contrast = drive->contrast;
	glass->max_contrast = MAX_CONTRAST;
	return read_drive(drive, dev);
}

static void st703x_set_drive(struct textlcd_controller *ctrl)
{
	bool three_lines = ctrl->glass->geometry.layout == TEXTLCD_LAYOUT_LINE_PER_ROW;
	const struct st703x_drive *drive = ctrl->glass->settings;

	textlcd_instruct(ctrl, ctrl->function | FUNCTION_EXTENDED);
	textlcd_instruct(ctrl, SET_BIAS | (drive->bias == 4 ? BIAS_QUARTER : 0) |
			       (three_lines ? BIAS_THREE_LINES : 0));
	textlcd_instruct(ctrl, SET_CONTRAST | (ctrl->contrast & 0x0f));
	textlcd_instruct(ctrl, SET_POWER | (drive->booster ? POWER_BOOSTER : 0) |
			       ctrl->contrast >> 4);
	textlcd_instruct(ctrl, SET_FOLLOWER | FOLLOWER_ON | drive->follower_ratio);
	textlcd_instruct(ctrl, ctrl->function);
}

static void st703x_start(struct textlcd_controller *ctrl)
{
	textlcd_begin_start(ctrl);
	st703x_set_drive(ctrl);
	textlcd_pause_us(ctrl, FOLLOWER_SETTLE_US);
	textlcd_end_start(ctrl);
}

static void st703x_repair(struct textlcd_controller *ctrl)
{
	textlcd_instruct(ctrl, ctrl->function);
	st703x_set_drive(ctrl);
	textlcd_end_repair(ctrl);
}

const struct textlcd_family textlcd_st703x_family = {
	.name = "the ST7032",
	.properties = st703x_properties,
	.describe = st703x_describe,
	.function = textlcd_function_set,
	.start = st703x_start,
	.restore = st703x_repair,
	.refresh = st703x_repair,
	.set_contrast = st703x_set_drive,
	.lines_run_on = true,
};

/* At either supply voltage, these settings give an LCD voltage of 4.5 V. */
static const struct st703x_variant st7032 = {
	.max_lines = 2,
	.usual = {
		{ { 32, 4, 5, 1 }, { 9, 4, 5, 0 } },
		{ { 32, 4, 5, 1 }, { 9, 4, 5, 0 } },
	},
};

/* The settings recommended for the EA DOGM081, DOGM162 and DOGM163 */
static const struct st703x_variant st7036 = {
	.max_lines = 3,
	.usual = {
		{ { 28, 5, 5, 1 }, { 20, 2, 4, 0 } },
		{ { 24, 5, 5, 1 }, { 36, 1, 4, 0 } },
		{ { 18, 6, 5, 1 }, { 12, 4, 4, 0 } },
	},
};

/* The datasheets' times are scaled to the slowest oscillator, 350 kHz. */

const struct textlcd_chip textlcd_st7032 = {
	.family = &textlcd_st703x_family,
	.exec_us = 29, .clear_us = 1200, .rom = TEXTLCD_ROM_ST7032,
	.data = &st7032,
};
EXPORT_SYMBOL_GPL(textlcd_st7032);

const struct textlcd_chip textlcd_st7036 = {
	.family = &textlcd_st703x_family,
	.exec_us = 29, .clear_us = 1200, .rom = TEXTLCD_ROM_ST7032,
	.data = &st7036,
};
EXPORT_SYMBOL_GPL(textlcd_st7036);
