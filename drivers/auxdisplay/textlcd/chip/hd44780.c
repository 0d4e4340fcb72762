// SPDX-License-Identifier: GPL-2.0
/* The HD44780, and the chips that add nothing to its instructions. */

#include <linux/export.h>
#include <linux/kernel.h>

#include "../bus/probe.h"
#include "chip.h"
#include "instructions.h"

#define SECOND_WAKE_US	110

/* The datasheets' "initialising by instruction". */
static void hd44780_start(struct textlcd_controller *ctrl)
{
	enum textlcd_wiring wiring = ctrl->bus->wiring;
	u16 lone = TEXTLCD_WORD_UNSYNCED |
		   (wiring == TEXTLCD_WIRING_4BIT ? TEXTLCD_WORD_NIBBLE : 0);

	if (wiring != TEXTLCD_WIRING_SERIAL) {
		/* If a stray nibble is pending, this one may complete a Return Home. */
		textlcd_instruct_slow(ctrl, lone | FUNCTION_SET | FUNCTION_8BIT);
		textlcd_instruct(ctrl, lone | FUNCTION_SET | FUNCTION_8BIT);
		textlcd_pause_us(ctrl, SECOND_WAKE_US);
		textlcd_instruct(ctrl, lone | FUNCTION_SET | FUNCTION_8BIT);
	}
	if (wiring == TEXTLCD_WIRING_4BIT)
		textlcd_instruct(ctrl, lone | FUNCTION_SET);

	textlcd_begin_start(ctrl);
	textlcd_end_start(ctrl);
}

/*
 * Restores 8-bit mode. A chip that noise has put in 4-bit mode sees the nibbles 8, 3, 3, 3; to
 * a healthy chip the four instructions are harmless.
 */
static void resync_8bit(struct textlcd_controller *ctrl)
{
	unsigned int i;

	textlcd_instruct(ctrl, TEXTLCD_WORD_UNSYNCED | SET_DDRAM_ADDRESS);
	for (i = 0; i < 3; i++)
		textlcd_instruct(ctrl, TEXTLCD_WORD_UNSYNCED | ctrl->function);
}

static void hd44780_repair(struct textlcd_controller *ctrl)
{
	if (ctrl->bus->wiring == TEXTLCD_WIRING_4BIT)
		textlcd_resync_4bit(ctrl);
	else if (ctrl->bus->wiring == TEXTLCD_WIRING_8BIT)
		resync_8bit(ctrl);

	textlcd_instruct(ctrl, ctrl->function);
	textlcd_end_repair(ctrl);
}

static const struct textlcd_family hd44780_family = {
	.function = textlcd_function_set,
	.start = hd44780_start,
	.restore = hd44780_repair,
	.refresh = hd44780_repair,
	.lines_run_on = true,
};

/* The datasheets' times are scaled to the slowest oscillator: 190 kHz, or 380 for the RW1063. */

const struct textlcd_chip textlcd_aip31068 = {
	.family = &hd44780_family,
	.exec_us = 62, .clear_us = 2200, .rom = TEXTLCD_ROM_A00,
	/* No known driver sends this chip more than one control byte in a message. */
	.framing = TEXTLCD_FRAMING_ONE_CONTROL_BYTE,
};
EXPORT_SYMBOL_GPL(textlcd_aip31068);

const struct textlcd_chip textlcd_hd44780 = {
	.family = &hd44780_family,
	.exec_us = 62, .clear_us = 2200, .rom = TEXTLCD_ROM_A00,
	.kernel_binding = true,
};
EXPORT_SYMBOL_GPL(textlcd_hd44780);

/* KS0066, KS0070B, PT6880, ST7066U, and whatever is behind a backpack */
const struct textlcd_chip textlcd_hd44780_clone = {
	.family = &hd44780_family,
	.exec_us = 62, .clear_us = 2200, .rom = TEXTLCD_ROM_A00,
};
EXPORT_SYMBOL_GPL(textlcd_hd44780_clone);

const struct textlcd_chip textlcd_hd44780u = {
	.family = &hd44780_family,
	.exec_us = 61, .clear_us = 2200, .rom = TEXTLCD_ROM_A00,
};
EXPORT_SYMBOL_GPL(textlcd_hd44780u);

const struct textlcd_chip textlcd_rw1063 = {
	.family = &hd44780_family,
	.exec_us = 27, .clear_us = 1100, .rom = TEXTLCD_ROM_A00,
};
EXPORT_SYMBOL_GPL(textlcd_rw1063);
