// SPDX-License-Identifier: GPL-2.0
/*
 * "Spelling" a character: converting it to the cells that it takes.
 *
 * A character that neither the ROM nor the font has is replaced here, when it is written. So
 * its replacement may take several cells, or a CGRAM slot, and is also what a read of the
 * screen returns.
 */

#include <linux/limits.h>

#include "fallback.h"
#include "font.h"
#include "spelling.h"
#include "unicode.h"

static bool has_shape(enum textlcd_rom rom, u32 ch)
{
	return textlcd_rom_code(rom, ch) >= 0 || textlcd_font_has(ch);
}

static unsigned int plain_form(enum textlcd_rom rom, u32 ch, u16 cells[TEXTLCD_MAX_SPELLING])
{
	unsigned int i, count = textlcd_long_form(ch, cells);

	if (!count && !textlcd_minds_numbers(ch)) {
		cells[0] = textlcd_plainer_form(ch);
		count = cells[0] ? 1 : 0;
	}

	/* Give up if part of the replacement cannot be shown: only some ROMs have kana. */
	for (i = 0; i < count; i++)
		if (!has_shape(rom, cells[i]) && !textlcd_plainer_form(cells[i]))
			return 0;
	return count;
}

unsigned int textlcd_spell(enum textlcd_rom rom, u32 ch, u16 cells[TEXTLCD_MAX_SPELLING])
{
	u32 cell = textlcd_char_to_cell(ch);

	if (!textlcd_in_every_rom(cell) && !has_shape(rom, cell)) {
		unsigned int count = plain_form(rom, cell, cells);

		if (count || textlcd_is_zero_width(ch))
			return count;
	}
	if (cell > U16_MAX)
		cell = textlcd_is_pictograph(ch) ? TEXTLCD_CELL_BLANK : TEXTLCD_CELL_UNKNOWN;
	cells[0] = cell;
	return 1;
}
