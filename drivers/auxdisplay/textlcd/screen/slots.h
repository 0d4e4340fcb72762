/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_SLOTS_H
#define TEXTLCD_SLOTS_H

#include <linux/types.h>

#include "../charset/cell.h"
#include "../charset/rom.h"
#include "../chip/frame.h"

struct textlcd_screen;

/* The contents of CGRAM, in which a "slot" holds one 5x8 glyph. Must be zeroed before use. */
struct textlcd_slots {
	u8 cgram[TEXTLCD_CGRAM_SIZE];
	/* What each slot caches: a picture cell, a character after textlcd_usual_form(), or 0 */
	u16 shape[TEXTLCD_SLOTS];
	u8 pictures[TEXTLCD_PICTURES][TEXTLCD_GLYPH_ROWS];	/* filled in by stack.c */
	u8 shown;			/* bitmask of the slots that the last frame used */
	enum textlcd_font_mode font;	/* of the last frame */
};

/* Fills in the codes and CGRAM of @frame, whose font is set, to show @cells. */
void textlcd_slots_assign(struct textlcd_slots *slots, const struct textlcd_screen *screen,
			  enum textlcd_rom rom, const u16 *cells, struct textlcd_frame *frame);
/* Returns the character that the glass shows for @cell, which was rendered as @code in @frame. */
u32 textlcd_rendered_char(const struct textlcd_frame *frame, u16 cell, u8 code);

#endif
