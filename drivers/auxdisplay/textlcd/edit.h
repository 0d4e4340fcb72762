/* SPDX-License-Identifier: GPL-2.0 */
/* Everything here needs the panel's lock. */
#ifndef TEXTLCD_EDIT_H
#define TEXTLCD_EDIT_H

#include <linux/types.h>

#include "charlcd-abi.h"

struct textlcd;

/* A place for the cursor to return to. */
struct textlcd_mark {
	unsigned long x, y;
	u8 pen;
};

struct textlcd_mark textlcd_edit_mark(const struct textlcd *lcd);
bool textlcd_edit_is_at(const struct textlcd *lcd, const struct textlcd_mark *mark);
void textlcd_edit_return_to(struct textlcd *lcd, const struct textlcd_mark *mark);

/* How many cells a row holds: more than the glass shows, in a marquee. */
unsigned int textlcd_edit_row_length(const struct textlcd *lcd);

void textlcd_edit_move(struct textlcd *lcd, unsigned long x, unsigned long y);
void textlcd_edit_step(struct textlcd *lcd, enum charlcd_shift_dir direction);
void textlcd_edit_next_row(struct textlcd *lcd, unsigned long x);

/* Wraps if that is due, and returns the cell to be written next; NULL if it is clipped. */
u16 *textlcd_edit_next_cell(struct textlcd *lcd);
bool textlcd_edit_next_cell_scrolls(const struct textlcd *lcd);
/* Returns false if the cell was clipped. */
bool textlcd_edit_put(struct textlcd *lcd, u16 cell);

void textlcd_edit_backspace(struct textlcd *lcd);
void textlcd_edit_newline(struct textlcd *lcd);
void textlcd_edit_kill_row(struct textlcd *lcd);
void textlcd_edit_clear(struct textlcd *lcd);
void textlcd_edit_reset(struct textlcd *lcd);

#endif
