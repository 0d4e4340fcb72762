// SPDX-License-Identifier: GPL-2.0
/*
 * The SSD1803A, which has the US2066's row addresses and second instruction table, and
 * generates the LCD voltage as an ST7032 does.
 */

#include <linux/device.h>
#include <linux/export.h>

#include "../bus/probe.h"
#include "chip.h"
#include "property.h"
#include "solomon.h"

/* Instructions that need FUNCTION_RE set */
#define POWER_UP		0x02
#define POWER_DOWN		0x03
#define   TALL_ROWS_BS1		BIT(1)
#define SET_TEMPERATURE		0x76
#define   USUAL_TEMPERATURE	0x02

#define FUNCTION_IS		BIT(0)
/* Instructions that need FUNCTION_IS set */
#define SET_CLOCK_AND_BS0	0x1b	/* 540 kHz, and with BS1 a bias of 1/6 */
#define SET_POWER		0x50
#define   POWER_BOOSTER		BIT(2)
#define SET_FOLLOWER		0x60
#define   FOLLOWER_ON		BIT(3)
#define SET_CONTRAST		0x70

#define RESET_US		15000
#define SCAN_SETTLE_US		5000
#define BOOSTER_SETTLE_US	200000
#define DISCHARGE_US		25000
#define POWER_DOWN_STEP_US	1000

struct ssd1803a_settings {
	u32 follower_ratio;
	bool turned;
};

static const char * const ssd1803a_properties[] = { "rotation", "solomon,follower-ratio", NULL };

/* The defaults are the EA DOGM204's. */
static int ssd1803a_describe(struct textlcd_glass *glass, struct device *dev,
			     const struct textlcd_bus *bus)
{
	struct ssd1803a_settings *settings = devm_kzalloc(dev, sizeof(*settings), GFP_KERNEL);
	u32 pitch = glass->geometry.rows > 2 ? SOLOMON_ROW_PITCH : TEXTLCD_LINE_PITCH;
	int err;

	if (!settings)
		return -ENOMEM;

	err = textlcd_solomon_describe(glass, dev, pitch, &settings->turned);
	if (err)
		return err;
	/* A narrow panel shows the first cells of each row or, when rotated, the last. */
	if (settings->turned && glass->geometry.columns < SOLOMON_ROW_CELLS)
		glass->line_start = SOLOMON_ROW_CELLS - glass->geometry.columns;

	glass->settings = settings;
	glass->reset_us = RESET_US;
	glass->contrast = 50;
	glass->max_contrast = 63;
	settings->follower_ratio = 6;
	return textlcd_read_u32(dev, "solomon,follower-ratio", 0, 7, &settings->follower_ratio);
}

static void set_drive(struct textlcd_controller *ctrl, u8 follower, u8 power, u8 contrast)
{
	textlcd_instruct(ctrl, ctrl->function | FUNCTION_IS);
	textlcd_instruct(ctrl, SET_CLOCK_AND_BS0);
	textlcd_instruct(ctrl, SET_FOLLOWER | follower);
	textlcd_instruct(ctrl, SET_POWER | power | contrast >> 4);
	textlcd_instruct(ctrl, SET_CONTRAST | (contrast & 0x0f));
	textlcd_instruct(ctrl, ctrl->function);
}

static void ssd1803a_set_contrast(struct textlcd_controller *ctrl)
{
	const struct ssd1803a_settings *settings = ctrl->glass->settings;

	set_drive(ctrl, FOLLOWER_ON | settings->follower_ratio, POWER_BOOSTER, ctrl->contrast);
}

/* Function Set is sent twice, since the chip may take the first for a pending parameter. */
static void find_first_table(struct textlcd_controller *ctrl)
{
	textlcd_instruct(ctrl, TEXTLCD_WORD_UNSYNCED | ctrl->function);
	textlcd_instruct(ctrl, ctrl->function);
}

/* Leaves RE set. */
static void set_registers(struct textlcd_controller *ctrl)
{
	const struct ssd1803a_settings *settings = ctrl->glass->settings;

	textlcd_instruct(ctrl, ctrl->function | FUNCTION_RE);
	textlcd_instruct(ctrl, POWER_UP);
	textlcd_solomon_set_rows(ctrl);
	textlcd_instruct(ctrl, SET_SCAN | (SCAN_USUAL ^ (settings->turned ? SCAN_TURNED : 0)));
	textlcd_pause_us(ctrl, SCAN_SETTLE_US);
	textlcd_instruct(ctrl, SET_TALL_ROWS | TALL_ROWS_BS1);
	textlcd_instruct(ctrl, SET_DOT_SCROLL);
	textlcd_instruct(ctrl, SET_TEMPERATURE);
	textlcd_instruct(ctrl, TEXTLCD_WORD_DATA | USUAL_TEMPERATURE);
}

static void ssd1803a_restore(struct textlcd_controller *ctrl)
{
	find_first_table(ctrl);
	textlcd_switch_off(ctrl);
	set_registers(ctrl);
	textlcd_solomon_select_rom(ctrl);
	ssd1803a_set_contrast(ctrl);
	textlcd_clear(ctrl);
	textlcd_end_repair(ctrl);
}

static void ssd1803a_start(struct textlcd_controller *ctrl)
{
	ssd1803a_restore(ctrl);
	textlcd_pause_us(ctrl, BOOSTER_SETTLE_US);
}

/* Rewrites every register but the ROM selection, which may need the display off (see US2066). */
static void ssd1803a_refresh(struct textlcd_controller *ctrl)
{
	find_first_table(ctrl);
	set_registers(ctrl);
	ssd1803a_set_contrast(ctrl);
	textlcd_end_repair(ctrl);
}

static void ssd1803a_stop(struct textlcd_controller *ctrl)
{
	set_drive(ctrl, FOLLOWER_ON, 0, 0);
	textlcd_pause_us(ctrl, DISCHARGE_US);
	textlcd_switch_off(ctrl);
	textlcd_pause_us(ctrl, POWER_DOWN_STEP_US);
	textlcd_instruct(ctrl, ctrl->function | FUNCTION_RE);
	textlcd_instruct(ctrl, POWER_DOWN);
	textlcd_pause_us(ctrl, POWER_DOWN_STEP_US);
}

const struct textlcd_family textlcd_ssd1803a_family = {
	.name = "the SSD1803A",
	.properties = ssd1803a_properties,
	.describe = ssd1803a_describe,
	.function = textlcd_solomon_function,
	.start = ssd1803a_start,
	.restore = ssd1803a_restore,
	.refresh = ssd1803a_refresh,
	.set_contrast = ssd1803a_set_contrast,
	.stop = ssd1803a_stop,
	.has_parameters = true,
};

/* The datasheet gives no times; these are the US2066's, whose oscillator is slower. */
const struct textlcd_chip textlcd_ssd1803a = {
	.family = &textlcd_ssd1803a_family,
	.exec_us = 40, .clear_us = 2000, .rom = TEXTLCD_ROM_ST7032,
	.framing = TEXTLCD_FRAMING_START_BYTE,
};
EXPORT_SYMBOL_GPL(textlcd_ssd1803a);
