// SPDX-License-Identifier: GPL-2.0
/*
 * The WS0010 and RS0010, OLED controllers that are sold as HD44780s.
 *
 * The HD44780's initialisation can set their test bit or stop their DC-DC converter, so they
 * have their own: five zero nibbles in a row, then a Function Set. A Function Set needs the
 * display off, so the periodic refresh leaves it out.
 */

#include <linux/bits.h>
#include <linux/export.h>

#include "../bus/probe.h"
#include "chip.h"
#include "instructions.h"

#define FUNCTION_CYRILLIC	0x02
#define FUNCTION_EUROPEAN	0x03
#define TEXT_MODE_AND_POWER	0x17

#define RESYNC_ZEROS		5
#define POWER_ON_MS		500
/* The datasheet gives no time for TEXT_MODE_AND_POWER. These waits are from other drivers. */
#define MODE_US			1000
#define CONVERTER_START_US	10000

static int ws0010_describe(struct textlcd_glass *glass, struct device *dev,
			   const struct textlcd_bus *bus)
{
	glass->power_on_ms = POWER_ON_MS;
	glass->geometry.large_font = TEXTLCD_FONT_5X8;
	glass->roms = BIT(TEXTLCD_ROM_A00) | BIT(TEXTLCD_ROM_HEBREW) | BIT(TEXTLCD_ROM_CYRILLIC);
	/* The datasheet forbids the European font table on a 4-bit bus. */
	if (bus->wiring == TEXTLCD_WIRING_8BIT)
		glass->roms |= BIT(TEXTLCD_ROM_EUROPEAN);
	return 0;
}

static u8 ws0010_function(const struct textlcd_controller *ctrl, const struct textlcd_frame *frame)
{
	return textlcd_function_set(ctrl, frame) |
	       (frame->rom == TEXTLCD_ROM_CYRILLIC ? FUNCTION_CYRILLIC : 0) |
	       (frame->rom == TEXTLCD_ROM_EUROPEAN ? FUNCTION_EUROPEAN : 0);
}

/* After these zeros, a chip in 4-bit mode has a high nibble 0 pending, or is back in 8-bit mode. */
static void send_zeros(struct textlcd_controller *ctrl, u16 flags)
{
	unsigned int i;

	for (i = 0; i < RESYNC_ZEROS; i++)
		textlcd_instruct(ctrl, TEXTLCD_WORD_UNSYNCED | flags);
}

/* The final nibble, 2, either completes a Return Home or switches from 8-bit to 4-bit mode. */
static void reset_4bit(struct textlcd_controller *ctrl)
{
	send_zeros(ctrl, TEXTLCD_WORD_NIBBLE);
	textlcd_instruct_slow(ctrl, TEXTLCD_WORD_UNSYNCED | TEXTLCD_WORD_NIBBLE | FUNCTION_SET);
}

/*
 * A chip in 4-bit mode takes the last four words as 0x08 (display off) and 0x33 (8-bit mode).
 * So in either mode, the display is off before the Function Set.
 */
static void reset_8bit(struct textlcd_controller *ctrl)
{
	textlcd_instruct(ctrl, TEXTLCD_WORD_UNSYNCED | DISPLAY_CONTROL);
	send_zeros(ctrl, 0);
	textlcd_instruct(ctrl, TEXTLCD_WORD_UNSYNCED | SET_DDRAM_ADDRESS);
	textlcd_instruct(ctrl, TEXTLCD_WORD_UNSYNCED | ctrl->function);
	textlcd_instruct(ctrl, TEXTLCD_WORD_UNSYNCED | ctrl->function);
}

/* Function Set is sent twice: the datasheet wants it first of all, and with the display off. */
static void ws0010_start(struct textlcd_controller *ctrl)
{
	bool narrow = ctrl->bus->wiring == TEXTLCD_WIRING_4BIT;

	if (narrow)
		reset_4bit(ctrl);
	textlcd_instruct(ctrl, TEXTLCD_WORD_UNSYNCED | ctrl->function);
	if (!narrow)
		reset_8bit(ctrl);

	textlcd_switch_off(ctrl);
	textlcd_instruct(ctrl, ctrl->function);
	/* Graphics mode and a stopped converter both outlast a reboot. */
	textlcd_instruct(ctrl, TEXT_MODE_AND_POWER);
	textlcd_pause_us(ctrl, CONVERTER_START_US);
	textlcd_clear(ctrl);
	textlcd_end_repair(ctrl);
}

/*
 * The datasheet can be read as saying that the five zeros reset the interface, which would
 * undo a healthy chip's Function Set. So the refresh uses a resync that a healthy chip sees
 * only as Set DDRAM Address instructions.
 */
static void ws0010_refresh(struct textlcd_controller *ctrl)
{
	const u16 nibble = TEXTLCD_WORD_UNSYNCED | TEXTLCD_WORD_NIBBLE;

	if (ctrl->bus->wiring == TEXTLCD_WIRING_4BIT) {
		/* A chip that is out of step pairs this 0 with the resync's 8: display off. */
		textlcd_instruct(ctrl, nibble | SET_DDRAM_ADDRESS);
		textlcd_instruct(ctrl, nibble);
		textlcd_resync_4bit(ctrl);
	} else {
		textlcd_instruct(ctrl, TEXTLCD_WORD_UNSYNCED | SET_DDRAM_ADDRESS);
	}

	textlcd_instruct(ctrl, TEXT_MODE_AND_POWER);
	textlcd_pause_us(ctrl, MODE_US);
	textlcd_end_repair(ctrl);
}

static const struct textlcd_family ws0010_family = {
	.describe = ws0010_describe,
	.function = ws0010_function,
	.start = ws0010_start,
	.restore = ws0010_start,
	.refresh = ws0010_refresh,
	/* Zero nibbles in data may count towards the five of a reset, so never send data 0x00. */
	.glyph_code_bits = BIT(3),
	.glyph_row_bits = BIT(5),
};

/* The datasheet gives a time only for Clear; exec_us is what other drivers allow. */
const struct textlcd_chip textlcd_ws0010 = {
	.family = &ws0010_family,
	.exec_us = 50, .clear_us = 6200, .rom = TEXTLCD_ROM_HEBREW,
};
EXPORT_SYMBOL_GPL(textlcd_ws0010);
