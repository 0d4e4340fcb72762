/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_EDIT_H
#define TEXTLCD_EDIT_H

#include <linux/types.h>

#include "../charset/cell.h"
#include "../screen/extras.h"
#include "console.h"

/* The editing modes of one open file. All fields except @con start as zero. */
struct textlcd_editor {
	struct textlcd_console *con;
	bool insert;
	/*
	 * A writer that sets a scrolling region expects a VT100, and gets its behaviour
	 * whatever the settings say. The fields after @full_screen apply only then.
	 */
	bool full_screen;
	bool no_wrap;
	unsigned int top, end;	/* the scrolling region is rows @top to @end - 1 */
};

struct textlcd_mark textlcd_edit_mark(const struct textlcd_editor *ed);
bool textlcd_edit_is_at(const struct textlcd_editor *ed, const struct textlcd_mark *mark);
void textlcd_edit_return_to(struct textlcd_editor *ed, const struct textlcd_mark *mark);

/* Number of cells in a row, which in a marquee is more than the panel's width. */
unsigned int textlcd_edit_row_length(const struct textlcd_editor *ed);
/*
 * The cursor position for ANSI sequences. The column is clamped to the row; the row is
 * below the last one only while a scroll is deferred.
 */
int textlcd_edit_column(const struct textlcd_editor *ed);
int textlcd_edit_row(const struct textlcd_editor *ed);

void textlcd_edit_move(struct textlcd_editor *ed, unsigned long x, unsigned long y);
void textlcd_edit_move_in_row(struct textlcd_editor *ed, unsigned long x);
/* Moves the cursor to column @x and down by @down rows, stopping at the edges. */
void textlcd_edit_move_by(struct textlcd_editor *ed, int x, int down);
void textlcd_edit_step(struct textlcd_editor *ed, enum charlcd_shift_dir direction);
/* Move the cursor down or up a row. At the last or first row they scroll, if that is enabled. */
void textlcd_edit_next_row(struct textlcd_editor *ed, unsigned long x);
void textlcd_edit_previous_row(struct textlcd_editor *ed);

/* Scroll up by @by rows: the whole scrolling region, or its part from the cursor's row down. */
void textlcd_edit_scroll(struct textlcd_editor *ed, int by);
void textlcd_edit_scroll_from_cursor(struct textlcd_editor *ed, int by);
/* Moves the row from the cursor on right by @by cells, or left if that is negative. */
void textlcd_edit_slide(struct textlcd_editor *ed, int by);

/* Wraps and scrolls if due. Returns the place to write next, or TEXTLCD_NOWHERE if clipped. */
int textlcd_edit_next_cell(struct textlcd_editor *ed);
bool textlcd_edit_next_cell_scrolls(const struct textlcd_editor *ed);
bool textlcd_edit_next_cell_cuts_tail(const struct textlcd_editor *ed);
/* Returns false if the last cell was clipped. */
bool textlcd_edit_put(struct textlcd_editor *ed, const u16 *cells, unsigned int count);

void textlcd_edit_backspace(struct textlcd_editor *ed);
void textlcd_edit_tab(struct textlcd_editor *ed);
void textlcd_edit_newline(struct textlcd_editor *ed);
void textlcd_edit_kill_row(struct textlcd_editor *ed);
void textlcd_edit_clear(struct textlcd_editor *ed);
void textlcd_edit_reset(struct textlcd_editor *ed);

#endif
