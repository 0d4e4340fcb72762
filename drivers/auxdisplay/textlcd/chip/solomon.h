/* SPDX-License-Identifier: GPL-2.0 */
/* What the US2066 and the SSD1803A share: a second instruction table, and rows of 20 cells. */
#ifndef TEXTLCD_SOLOMON_H
#define TEXTLCD_SOLOMON_H

#include <linux/bits.h>
#include <linux/types.h>

#include "instructions.h"

#define FUNCTION_RE		BIT(1)
/* While RE is set, these take the opcodes of the ordinary instructions. */
#define SET_SCAN		0x04
#define   SCAN_USUAL		0x02
#define   SCAN_TURNED		0x03	/* XOR with this to rotate by 180 degrees */
#define SET_ROWS		0x08
#define   ROWS_NW		BIT(0)
#define SET_TALL_ROWS		0x1c
#define SET_DOT_SCROLL		0x80

#define SOLOMON_ROW_CELLS	20
#define SOLOMON_ROW_PITCH	0x20

/* Sets the address map for rows that are @pitch apart, and reads the rotation. */
int textlcd_solomon_describe(struct textlcd_glass *glass, struct device *dev, u32 pitch,
			     bool *turned);

/* The number of lines follows the panel's height, whatever mode a program asks for. */
u8 textlcd_solomon_function(const struct textlcd_controller *ctrl,
			    const struct textlcd_frame *frame);

/* Both need RE set. Choosing the ROM also needs the display off, and a Clear after it. */
void textlcd_solomon_set_rows(struct textlcd_controller *ctrl);
void textlcd_solomon_select_rom(struct textlcd_controller *ctrl);

#endif
