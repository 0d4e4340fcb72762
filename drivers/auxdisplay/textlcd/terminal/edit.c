// SPDX-License-Identifier: GPL-2.0
/*
 * Moving the cursor and writing at it.
 *
 * With overflow=clip, these functions move the pen (the screen's address counter) exactly
 * as the kernel's charlcd core does, because programs written for it rely on its quirks.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "../chip/geometry.h"
#include "../screen/ops.h"
#include "edit.h"

#define TAB_WIDTH	8

static const u16 blank = TEXTLCD_CELL_BLANK;

static enum textlcd_overflow overflow(const struct textlcd_editor *ed)
{
	if (!ed->full_screen)
		return ed->con->settings->overflow;
	return ed->no_wrap ? TEXTLCD_OVERFLOW_CLIP : TEXTLCD_OVERFLOW_WRAP;
}

static int region_end(const struct textlcd_editor *ed)
{
	return ed->full_screen ? ed->end : ed->con->charlcd.height;
}

struct textlcd_mark textlcd_edit_mark(const struct textlcd_editor *ed)
{
	const struct textlcd_console *con = ed->con;

	return (struct textlcd_mark) {
		.x = con->charlcd.addr.x,
		.y = con->charlcd.addr.y,
		.scrolls_owed = con->scrolls_owed,
		.pen = textlcd_screen_pen(con->screen),
	};
}

bool textlcd_edit_is_at(const struct textlcd_editor *ed, const struct textlcd_mark *mark)
{
	const struct textlcd_console *con = ed->con;

	return con->charlcd.addr.x == mark->x && con->charlcd.addr.y == mark->y &&
	       con->scrolls_owed == mark->scrolls_owed;
}

void textlcd_edit_return_to(struct textlcd_editor *ed, const struct textlcd_mark *mark)
{
	struct textlcd_console *con = ed->con;

	con->charlcd.addr.x = mark->x;
	con->charlcd.addr.y = mark->y;
	con->scrolls_owed = mark->scrolls_owed;
	textlcd_screen_set_pen(con->screen, mark->pen);
}

unsigned int textlcd_edit_row_length(const struct textlcd_editor *ed)
{
	if (overflow(ed) == TEXTLCD_OVERFLOW_MARQUEE)
		return TEXTLCD_MARQUEE_COLUMNS;
	return ed->con->charlcd.width;
}

int textlcd_edit_column(const struct textlcd_editor *ed)
{
	return min_t(unsigned long, ed->con->charlcd.addr.x, textlcd_edit_row_length(ed) - 1);
}

int textlcd_edit_row(const struct textlcd_editor *ed)
{
	const struct charlcd *charlcd = &ed->con->charlcd;

	return min_t(unsigned long, charlcd->addr.y, charlcd->height - 1) + ed->con->scrolls_owed;
}

void textlcd_edit_move_in_row(struct textlcd_editor *ed, unsigned long x)
{
	struct charlcd *charlcd = &ed->con->charlcd;

	charlcd->addr.x = x;
	charlcd->ops->gotoxy(charlcd, x, charlcd->addr.y);
}

void textlcd_edit_move(struct textlcd_editor *ed, unsigned long x, unsigned long y)
{
	ed->con->scrolls_owed = 0;
	ed->con->charlcd.addr.y = y;
	textlcd_edit_move_in_row(ed, x);
}

void textlcd_edit_move_by(struct textlcd_editor *ed, int x, int down)
{
	int y = textlcd_edit_row(ed), last = ed->con->charlcd.height - 1;
	int top = y >= (int)ed->top ? ed->top : 0;
	int bottom = y < region_end(ed) ? region_end(ed) - 1 : max(y, last);

	y = clamp(y + down, top, bottom);
	textlcd_edit_move(ed, clamp_t(int, x, 0, textlcd_edit_row_length(ed) - 1), min(y, last));
	ed->con->scrolls_owed = max(y - last, 0);
}

void textlcd_edit_step(struct textlcd_editor *ed, enum charlcd_shift_dir direction)
{
	struct charlcd *charlcd = &ed->con->charlcd;
	bool left = direction == CHARLCD_SHIFT_LEFT;
	unsigned long x = left ? charlcd->addr.x - 1 : charlcd->addr.x + 1;

	if (left ? !charlcd->addr.x : x > textlcd_edit_row_length(ed))
		return;
	if (overflow(ed) != TEXTLCD_OVERFLOW_CLIP)
		textlcd_edit_move_in_row(ed, x);
	else if (!charlcd->ops->shift_cursor(charlcd, direction))
		charlcd->addr.x = x;
}

void textlcd_edit_scroll(struct textlcd_editor *ed, int by)
{
	textlcd_screen_scroll(ed->con->screen, ed->top, region_end(ed), by);
}

void textlcd_edit_scroll_from_cursor(struct textlcd_editor *ed, int by)
{
	int y = textlcd_edit_row(ed);

	if (y >= (int)ed->top && y < region_end(ed)) {
		textlcd_screen_scroll(ed->con->screen, y, region_end(ed), by);
		textlcd_edit_move(ed, 0, y);
	}
}

void textlcd_edit_slide(struct textlcd_editor *ed, int by)
{
	textlcd_screen_slide(ed->con->screen, ed->con->charlcd.addr.x, textlcd_edit_row_length(ed),
			     textlcd_edit_row(ed), by);
}

static void pay_scrolls(struct textlcd_console *con)
{
	textlcd_screen_scroll(con->screen, 0, con->charlcd.height, con->scrolls_owed);
	con->scrolls_owed = 0;
}

static bool next_row_scrolls(const struct textlcd_editor *ed)
{
	if (ed->full_screen)
		return textlcd_edit_row(ed) + 1 == region_end(ed);
	return ed->con->settings->scroll && textlcd_edit_row(ed) + 1 >= region_end(ed);
}

void textlcd_edit_next_row(struct textlcd_editor *ed, unsigned long x)
{
	struct textlcd_console *con = ed->con;
	unsigned int rows = con->charlcd.height, owed = con->scrolls_owed;

	if (ed->full_screen) {
		if (next_row_scrolls(ed))
			textlcd_edit_scroll(ed, 1);
		textlcd_edit_move_by(ed, x, 1);
	} else if (next_row_scrolls(ed)) {
		textlcd_edit_move(ed, x, rows - 1);
		con->scrolls_owed = min(owed + 1, rows);
		if (con->settings->scroll != TEXTLCD_SCROLL_FOR_TEXT)
			pay_scrolls(con);
	} else {
		textlcd_edit_move(ed, x, (con->charlcd.addr.y + 1) % rows);
	}
}

void textlcd_edit_previous_row(struct textlcd_editor *ed)
{
	if ((ed->full_screen || ed->con->settings->scroll) && textlcd_edit_row(ed) == (int)ed->top)
		textlcd_edit_scroll(ed, -1);
	textlcd_edit_move_by(ed, textlcd_edit_column(ed), -1);
}

/* A full row wraps only when more text comes, so that a newline after it is not doubled. */
static bool wrap_is_due(const struct textlcd_editor *ed)
{
	return ed->con->charlcd.addr.x >= ed->con->charlcd.width &&
	       overflow(ed) == TEXTLCD_OVERFLOW_WRAP;
}

bool textlcd_edit_next_cell_scrolls(const struct textlcd_editor *ed)
{
	return ed->con->scrolls_owed || (wrap_is_due(ed) && next_row_scrolls(ed));
}

/* Writing the last visible cell drops a marquee's tail, so that a padded row stands still. */
bool textlcd_edit_next_cell_cuts_tail(const struct textlcd_editor *ed)
{
	return ed->con->charlcd.addr.x + 1 == ed->con->charlcd.width &&
	       ed->con->settings->overflow == TEXTLCD_OVERFLOW_MARQUEE;
}

int textlcd_edit_next_cell(struct textlcd_editor *ed)
{
	struct textlcd_console *con = ed->con;
	const struct charlcd *charlcd = &con->charlcd;

	if (wrap_is_due(ed))
		textlcd_edit_next_row(ed, 0);
	if (con->scrolls_owed)
		pay_scrolls(con);

	if (charlcd->addr.x < charlcd->width)
		return textlcd_screen_pen(con->screen);
	if (overflow(ed) == TEXTLCD_OVERFLOW_MARQUEE)
		return textlcd_screen_place(con->screen, charlcd->addr.x, charlcd->addr.y);
	return TEXTLCD_NOWHERE;
}

/* Writes cells that all fit in the visible part of the row. */
static void print(struct textlcd_editor *ed, const u16 *cells, unsigned int count, bool keep_tail)
{
	struct charlcd *charlcd = &ed->con->charlcd;

	if (count == 1)
		charlcd->ops->print(charlcd, TEXTLCD_PRINT_CELL | *cells);
	else
		textlcd_screen_print(ed->con->screen, cells, count);
	charlcd->addr.x += count;
	if (charlcd->addr.x < charlcd->width)
		return;

	if (!keep_tail)
		textlcd_screen_cut_long_row(ed->con->screen, 0, charlcd->addr.y);
	/* After a full row, the visible cursor stays on its last cell. */
	charlcd->ops->gotoxy(charlcd, charlcd->addr.x - 1, charlcd->addr.y);
	if (ed->full_screen && ed->no_wrap)
		charlcd->addr.x--;
}

static bool put(struct textlcd_editor *ed, const u16 *cells, unsigned int count, bool insert)
{
	struct charlcd *charlcd = &ed->con->charlcd;
	unsigned int run;

	for (; count; cells += run, count -= run) {
		int place = textlcd_edit_next_cell(ed);
		bool visible = charlcd->addr.x < charlcd->width;

		if (place == TEXTLCD_NOWHERE)
			return false;

		run = visible ? min_t(unsigned int, count, charlcd->width - charlcd->addr.x) : 1;
		if (insert)
			textlcd_edit_slide(ed, run);
		if (visible) {
			print(ed, cells, run, insert);
		} else {
			textlcd_screen_amend(ed->con->screen, place, *cells);
			charlcd->addr.x++;
		}
	}
	return true;
}

bool textlcd_edit_put(struct textlcd_editor *ed, const u16 *cells, unsigned int count)
{
	return put(ed, cells, count, ed->insert);
}

void textlcd_edit_backspace(struct textlcd_editor *ed)
{
	const struct charlcd *charlcd = &ed->con->charlcd;
	unsigned long x = charlcd->addr.x;

	if (ed->full_screen) {
		textlcd_edit_move_by(ed, textlcd_edit_column(ed) - 1, 0);
	} else if (x == charlcd->width ||
		   (x > charlcd->width && overflow(ed) != TEXTLCD_OVERFLOW_CLIP)) {
		x = min_t(unsigned long, x, textlcd_edit_row_length(ed)) - 1;
		textlcd_edit_move_in_row(ed, x);
		put(ed, &blank, 1, false);
		textlcd_edit_move_in_row(ed, x);
	} else {
		textlcd_edit_step(ed, CHARLCD_SHIFT_LEFT);
		put(ed, &blank, 1, false);
		textlcd_edit_step(ed, CHARLCD_SHIFT_LEFT);
	}
}

void textlcd_edit_tab(struct textlcd_editor *ed)
{
	if (ed->full_screen)
		textlcd_edit_move_by(ed, (textlcd_edit_column(ed) / TAB_WIDTH + 1) * TAB_WIDTH, 0);
	else
		textlcd_edit_put(ed, &blank, 1);
}

static void blank_rest_of_row(struct textlcd_console *con)
{
	const struct charlcd *charlcd = &con->charlcd;
	u16 blanks[TEXTLCD_MAX_COLUMNS];

	/* The cursor's row only appears with the deferred scroll, so there is nothing to blank. */
	if (con->scrolls_owed)
		return;

	if (charlcd->addr.x < charlcd->width) {
		unsigned int count = charlcd->width - charlcd->addr.x;

		memset16(blanks, TEXTLCD_CELL_BLANK, count);
		textlcd_screen_print(con->screen, blanks, count);
	}
	textlcd_screen_cut_long_row(con->screen, charlcd->addr.x, charlcd->addr.y);
}

void textlcd_edit_newline(struct textlcd_editor *ed)
{
	if (!ed->full_screen)
		blank_rest_of_row(ed->con);
	textlcd_edit_next_row(ed, 0);
}

void textlcd_edit_kill_row(struct textlcd_editor *ed)
{
	blank_rest_of_row(ed->con);
	textlcd_edit_move_in_row(ed, ed->con->charlcd.addr.x);
}

void textlcd_edit_clear(struct textlcd_editor *ed)
{
	ed->con->charlcd.ops->clear_display(&ed->con->charlcd);
	textlcd_edit_move(ed, 0, 0);
}

void textlcd_edit_reset(struct textlcd_editor *ed)
{
	*ed = (struct textlcd_editor) { .con = ed->con };
	ed->con->charlcd.ops->init_display(&ed->con->charlcd);
	textlcd_edit_move(ed, 0, 0);
}
