/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_VIEW_H
#define TEXTLCD_VIEW_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "marquee.h"
#include "screen.h"

/*
 * The part of a screen that the glass shows. A row "lingers" while it still shows its
 * old text after a clear, which avoids flicker; view.c has the rules.
 */
struct textlcd_view {
	u16 cells[TEXTLCD_MAX_CELLS];	/* row after row, without gaps */
	int cursor_cell;
	bool brings_symbols;		/* since the last frame, a cell changed to non-ASCII */

	u8 written;			/* bitmask of rows whose text may linger after a clear */
	u8 lingering;			/* bitmask of rows that are lingering */
	ktime_t lingers_until[TEXTLCD_MAX_ROWS];
	int pen_cell;			/* where the cursor goes when no row lingers */

	/* Copies of the screen's fields at the last update, to detect changes */
	unsigned int clears;
	u8 glyphs[TEXTLCD_CGRAM_SIZE];

	struct textlcd_marquee marquee[TEXTLCD_MAX_ROWS];
};

/* @view must be zeroed beforehand. */
void textlcd_view_init(struct textlcd_view *view);
/* Brings @view up to date with @screen. Call it between writes, never in the middle of one. */
void textlcd_view_update(struct textlcd_view *view, const struct textlcd_screen *screen,
			 bool marquee, ktime_t now);
/* The frame is complete: whatever has been cleared so far does not linger. */
void textlcd_view_finish(struct textlcd_view *view, const struct textlcd_screen *screen);

/* When the next row stops lingering, and when the next marquee may move; KTIME_MAX for never. */
ktime_t textlcd_view_lingers_until(const struct textlcd_view *view);
ktime_t textlcd_view_rests_until(const struct textlcd_view *view,
				 const struct textlcd_screen *screen);
/* Advances each marquee whose pause is over by one cell. The next update shows the result. */
void textlcd_view_step(struct textlcd_view *view, const struct textlcd_screen *screen, ktime_t now);

#endif
