/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_FRAME_H
#define TEXTLCD_FRAME_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../charset/font.h"
#include "../charset/rom.h"
#include "geometry.h"

/* A "slot" is the CGRAM for one 5x8 glyph. */
#define TEXTLCD_SLOTS		8
#define TEXTLCD_CGRAM_SIZE	(TEXTLCD_SLOTS * TEXTLCD_GLYPH_ROWS)
/* Character codes 0-7 show the slots, and codes 8-15 repeat them. */
#define TEXTLCD_CGRAM_CODES	(2 * TEXTLCD_SLOTS)

#define TEXTLCD_NO_CURSOR	(-1)

/* A "frame" is all that the panel should show at one time, as character codes, CGRAM and modes. */
struct textlcd_frame {
	u8 codes[TEXTLCD_MAX_CELLS];	/* row after row, without gaps */
	u8 cgram[TEXTLCD_CGRAM_SIZE];
	u8 slots_needed;		/* mask of slots in use; the others do not matter */
	u8 slots_recycled;		/* mask of slots reassigned since the last frame */
	int cursor_cell;
	bool underline;
	bool blink;
	bool display_on;
	bool two_lines;
	enum textlcd_font_mode font;
	enum textlcd_rom rom;
	u8 contrast;
};

/* Returns the mask of the slots that @code shows. A 5x10 glyph fills two. */
static inline u8 textlcd_code_slots(u8 code, enum textlcd_font_mode font)
{
	if (code >= TEXTLCD_CGRAM_CODES)
		return 0;
	code %= TEXTLCD_SLOTS;
	return font == TEXTLCD_FONT_5X10 ? BIT(code & ~1) | BIT(code | 1) : BIT(code);
}

#endif
