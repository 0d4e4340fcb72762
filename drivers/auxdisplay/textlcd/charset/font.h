/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_FONT_H
#define TEXTLCD_FONT_H

#include <linux/types.h>

#define TEXTLCD_GLYPH_ROWS	8

bool textlcd_font_has(u32 ch);

/* Draws @ch in CGRAM format: top row first, bit 4 leftmost. Blank if the font lacks @ch. */
void textlcd_font_draw(u32 ch, u8 rows[TEXTLCD_GLYPH_ROWS]);

#endif
