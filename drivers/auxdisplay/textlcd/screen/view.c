// SPDX-License-Identifier: GPL-2.0
/*
 * Choosing the part of the screen that the glass shows.
 *
 * Both the marquee and the display shift are done here, never by the chip. Its own shift
 * moves all rows at once, and a refresh could not restore it without a visible jump.
 *
 * A frame often comes in pieces: a clear, and then a write for each row. So a row that is
 * cleared and not yet written again lingers: it keeps its old text for TEXTLCD_LINGER_MS.
 * The time counts from the first such clear, and later ones do not prolong it.
 */

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "view.h"

#define LAST_ASCII	0x7f

void textlcd_view_init(struct textlcd_view *view)
{
	memset16(view->cells, TEXTLCD_CELL_BLANK, TEXTLCD_MAX_CELLS);
}

/* A row with glyphs cannot linger once one is redefined: it would show the new shape. */
static bool shows_changed_glyphs(const struct textlcd_view *view,
				 const struct textlcd_screen *screen, unsigned int y)
{
	unsigned int x, columns = screen->geometry->columns;
	const u16 *cells = &view->cells[y * columns];

	if (!memcmp(view->glyphs, screen->content.glyphs, sizeof(view->glyphs)))
		return false;
	for (x = 0; x < columns; x++)
		if (textlcd_cell_is_code(cells[x]) && (u8)cells[x] < TEXTLCD_CGRAM_CODES)
			return true;
	return false;
}

/* Whether row @y, which is empty on the screen, keeps showing its old text. */
static bool may_linger(struct textlcd_view *view, const struct textlcd_screen *screen,
		       unsigned int y, ktime_t now)
{
	if (!(view->lingering & BIT(y))) {
		if (!(view->written & BIT(y)) || view->clears == screen->clears)
			return false;
		view->lingers_until[y] = ktime_add_ms(now, TEXTLCD_LINGER_MS);
	}
	return ktime_before(now, view->lingers_until[y]) && !shows_changed_glyphs(view, screen, y);
}

static bool is_written(const u16 *cells, unsigned int count)
{
	while (count--)
		if (*cells++ != TEXTLCD_CELL_CLEARED)
			return true;
	return false;
}

static void take_row(struct textlcd_view *view, u16 *to, const u16 *from, unsigned int count)
{
	/* Fast path: most rows are unchanged from the previous frame. */
	if (!memcmp(to, from, count * sizeof(*to)))
		return;

	while (count--) {
		u16 cell = textlcd_plain_cell(*from++);

		if (cell > LAST_ASCII && cell != *to)
			view->brings_symbols = true;
		*to++ = cell;
	}
}

static noinline_for_stack bool look_at_moving_row(struct textlcd_view *view,
						  const struct textlcd_screen *screen,
						  unsigned int y, u16 *cells, ktime_t now)
{
	u16 text[TEXTLCD_MARQUEE_COLUMNS];
	unsigned int length = textlcd_screen_read_row(screen, y, text);

	return textlcd_marquee_follow(&view->marquee[y], text, length, cells,
				      screen->geometry->columns, now);
}

static void update_row(struct textlcd_view *view, const struct textlcd_screen *screen,
		       unsigned int y, bool marquee, ktime_t now)
{
	unsigned int columns = screen->geometry->columns;
	u16 cells[TEXTLCD_MAX_COLUMNS];
	int pen_x = TEXTLCD_NO_CURSOR;
	bool written;

	if (!marquee)
		view->marquee[y].length = 0;
	if (y && textlcd_screen_font(screen) == TEXTLCD_FONT_DOUBLE_HEIGHT)
		memset16(cells, TEXTLCD_CELL_BLANK, columns);
	else if (!marquee || !look_at_moving_row(view, screen, y, cells, now))
		pen_x = textlcd_screen_look(screen, y, cells);
	if (pen_x != TEXTLCD_NO_CURSOR)
		view->pen_cell = y * columns + pen_x;

	written = is_written(cells, columns);
	if (!written && may_linger(view, screen, y, now)) {
		view->lingering |= BIT(y);
		return;
	}

	take_row(view, &view->cells[y * columns], cells, columns);
	view->lingering &= ~BIT(y);
	view->written = (view->written & ~BIT(y)) | written << y;
}

void textlcd_view_update(struct textlcd_view *view, const struct textlcd_screen *screen,
			 bool marquee, ktime_t now)
{
	unsigned int y;

	view->pen_cell = TEXTLCD_NO_CURSOR;
	for (y = 0; y < screen->geometry->rows; y++)
		update_row(view, screen, y, marquee, now);

	/* The visible cursor does not enter a lingering row: the writer is only passing through. */
	if (!view->lingering || view->pen_cell == TEXTLCD_NO_CURSOR ||
	    !(view->lingering & BIT(view->pen_cell / screen->geometry->columns)))
		view->cursor_cell = view->pen_cell;
	view->clears = screen->clears;
	memcpy(view->glyphs, screen->content.glyphs, sizeof(view->glyphs));
}

void textlcd_view_finish(struct textlcd_view *view, const struct textlcd_screen *screen)
{
	unsigned int y, columns = screen->geometry->columns;

	for (y = 0; y < screen->geometry->rows; y++)
		if (view->lingering & BIT(y))
			memset16(&view->cells[y * columns], TEXTLCD_CELL_BLANK, columns);
	view->cursor_cell = view->pen_cell;
	view->lingering = 0;
	view->written = 0;
}

ktime_t textlcd_view_lingers_until(const struct textlcd_view *view)
{
	ktime_t first = KTIME_MAX;
	unsigned int y;

	for (y = 0; y < TEXTLCD_MAX_ROWS; y++)
		if (view->lingering & BIT(y))
			first = min(first, view->lingers_until[y]);
	return first;
}

ktime_t textlcd_view_rests_until(const struct textlcd_view *view,
				 const struct textlcd_screen *screen)
{
	unsigned int y, columns = screen->geometry->columns;
	ktime_t first = KTIME_MAX;

	for (y = 0; y < screen->geometry->rows; y++)
		first = min(first, textlcd_marquee_ready_at(&view->marquee[y], columns));
	return first;
}

void textlcd_view_step(struct textlcd_view *view, const struct textlcd_screen *screen, ktime_t now)
{
	unsigned int y, columns = screen->geometry->columns;

	for (y = 0; y < screen->geometry->rows; y++)
		if (!ktime_before(now, textlcd_marquee_ready_at(&view->marquee[y], columns)))
			textlcd_marquee_step(&view->marquee[y], now);
}
