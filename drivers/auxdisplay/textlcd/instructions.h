/* SPDX-License-Identifier: GPL-2.0 */
/* The instruction set, and the batch in which instructions wait for the bus. */
#ifndef TEXTLCD_INSTRUCTIONS_H
#define TEXTLCD_INSTRUCTIONS_H

#include <linux/bits.h>
#include <linux/types.h>

#include "controller.h"

#define CLEAR_DISPLAY		0x01
#define RETURN_HOME		0x02
#define ENTRY_MODE		0x04
#define   ENTRY_INCREMENT	BIT(1)
#define DISPLAY_CONTROL		0x08
#define   DISPLAY_ON		BIT(2)
#define   DISPLAY_UNDERLINE	BIT(1)
#define   DISPLAY_BLINK		BIT(0)
#define FUNCTION_SET		0x20
#define   FUNCTION_8BIT		BIT(4)
#define   FUNCTION_TWO_LINES	BIT(3)
#define   FUNCTION_LARGE_FONT	BIT(2)
#define   FUNCTION_EXTENDED	BIT(0)
#define SET_CGRAM_ADDRESS	0x40
#define SET_DDRAM_ADDRESS	0x80

/* On the ST703x, these replace others while FUNCTION_EXTENDED is set. */
#define SET_BIAS		0x14
#define   BIAS_QUARTER		BIT(3)
#define   BIAS_THREE_LINES	BIT(0)
#define SET_POWER		0x50
#define   POWER_BOOSTER		BIT(2)
#define SET_FOLLOWER		0x60
#define   FOLLOWER_ON		BIT(3)
#define SET_CONTRAST		0x70

#define ALL_CHIPS		(TEXTLCD_WORD_CHIP(0) | TEXTLCD_WORD_CHIP(1))

void textlcd_batch_add(struct textlcd_controller *ctrl, u16 word);
int textlcd_batch_send(struct textlcd_controller *ctrl);

/* Brings the interface, function set and contrast in line with @frame. */
void textlcd_setup_chips(struct textlcd_controller *ctrl, const struct textlcd_frame *frame);
void textlcd_clear_chips(struct textlcd_controller *ctrl);

#endif
