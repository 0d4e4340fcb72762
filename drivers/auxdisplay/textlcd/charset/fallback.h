/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_FALLBACK_H
#define TEXTLCD_FALLBACK_H

#include <linux/types.h>

#include "rom.h"

/* Cell @x of @row, on a panel with @rom */
struct textlcd_spot {
	enum textlcd_rom rom;
	const u16 *row;
	unsigned int columns, x;
};

/* Whether the plainer form of @ch would mislead next to a number, as 2 for ² does. */
bool textlcd_minds_numbers(u32 ch);
/* Whether @ch is a digit, a superscript, a subscript or a fraction. */
bool textlcd_is_figure(u32 ch);

/*
 * Returns the ROM code to show for a character that is in neither ROM nor CGRAM: that of a
 * plainer form or, if none fits, '?' (a blank for an emoji).
 */
u8 textlcd_fallback_code(const struct textlcd_spot *spot);
/* Returns the plainest form that does not mislead here, whatever the ROM: Д for both д and Д. */
u16 textlcd_plainest_form(const struct textlcd_spot *spot);

#endif
