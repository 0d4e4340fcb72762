/* SPDX-License-Identifier: GPL-2.0 */
/* The instructions that all families have, and the batch in which they wait for the bus. */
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
#define SET_CGRAM_ADDRESS	0x40
#define SET_DDRAM_ADDRESS	0x80

#define ALL_CHIPS		(TEXTLCD_WORD_CHIP(0) | TEXTLCD_WORD_CHIP(1))

void textlcd_batch_add(struct textlcd_controller *ctrl, u16 word);
int textlcd_batch_send(struct textlcd_controller *ctrl);

/* The functions below address every chip of the panel. */
void textlcd_instruct(struct textlcd_controller *ctrl, u16 word);
void textlcd_instruct_slow(struct textlcd_controller *ctrl, u16 word);
/* Sends what is queued, then waits for @us microseconds. */
void textlcd_pause_us(struct textlcd_controller *ctrl, unsigned int us);
void textlcd_switch_off(struct textlcd_controller *ctrl);
void textlcd_clear(struct textlcd_controller *ctrl);

/* Returns the Function Set for the width of the bus, and the lines and the font of @frame. */
u8 textlcd_function_set(const struct textlcd_controller *ctrl, const struct textlcd_frame *frame);

/* Restores the nibble phase of a 4-bit bus. A chip that had lost it needs a Function Set next. */
void textlcd_resync_4bit(struct textlcd_controller *ctrl);

/* The usual first and last steps of a cold start, and the last steps of a restore or refresh. */
void textlcd_begin_start(struct textlcd_controller *ctrl);
void textlcd_end_start(struct textlcd_controller *ctrl);
void textlcd_end_repair(struct textlcd_controller *ctrl);

#endif
