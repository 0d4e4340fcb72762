/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_UNICODE_H
#define TEXTLCD_UNICODE_H

#include <linux/types.h>

#include "cell.h"
#include "rom.h"

/* ZERO WIDTH JOINER, which merges the emoji on either side of it into one */
#define TEXTLCD_JOINER	0x200d

/*
 * A character's "plainer form" is a simpler one that can be shown in its place, such as e for
 * é. This is what the replacement loses.
 */
enum textlcd_loss {
	TEXTLCD_LOSS_DETAIL,	/* an accent or a style */
	TEXTLCD_LOSS_TONE,	/* an accent, which in Vietnamese is only a tone */
	TEXTLCD_LOSS_CASE,	/* lower case: Greek and Cyrillic read well in capitals */
	TEXTLCD_LOSS_PREFIX,	/* lower case, which matters in a unit: мВт is not МВт */
	/* Beside a number, the plainer form of these three would be read as part of it. */
	TEXTLCD_LOSS_RAISED,
	TEXTLCD_LOSS_LOWERED,
	TEXTLCD_LOSS_SIGN,	/* it becomes one of . , + - < > */
};

/*
 * Returns the lowest code that shows exactly @ch, or -ENOENT. The table leaves out the
 * characters for which textlcd_in_every_rom() is true.
 */
int textlcd_chart_code(enum textlcd_rom rom, u32 ch);

/* Characters that look alike in 5x8 dots share one "usual form". For most, it is @ch itself. */
u32 textlcd_usual_form(u32 ch);

/* Returns the one-character plainer form of @ch, or 0. That may have a plainer form in turn. */
u16 textlcd_plainer_form(u32 ch);
enum textlcd_loss textlcd_plainer_loss(u32 ch);

/* Fills @cells with a replacement for @ch that takes several. Returns their number, or 0. */
unsigned int textlcd_long_form(u32 ch, u16 cells[TEXTLCD_MAX_SPELLING]);

/* These two functions take a code point, not a cell. */
bool textlcd_is_zero_width(u32 ch);
bool textlcd_is_pictograph(u32 ch);

/* The one character for @base followed by the combining @mark, or 0 to drop the mark. */
u32 textlcd_compose(u32 base, u32 mark);

#endif
