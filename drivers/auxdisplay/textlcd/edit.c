// SPDX-License-Identifier: GPL-2.0
/*
 * Moving the cursor and writing at it.
 *
 * While rows are clipped, these call the same operations in the same order as
 * the kernel's core, so that its programs find its oddities too.
 */

#include <linux/minmax.h>

#include "edit.h"
#include "ops.h"
#include "panel.h"

struct textlcd_mark textlcd_edit_mark(const struct textlcd *lcd)
{
	return (struct textlcd_mark) { lcd->charlcd.addr.x, lcd->charlcd.addr.y, lcd->screen.pen };
}

bool textlcd_edit_is_at(const struct textlcd *lcd, const struct textlcd_mark *mark)
{
	return lcd->charlcd.addr.x == mark->x && lcd->charlcd.addr.y == mark->y;
}

void textlcd_edit_return_to(struct textlcd *lcd, const struct textlcd_mark *mark)
{
	lcd->charlcd.addr.x = mark->x;
	lcd->charlcd.addr.y = mark->y;
	lcd->screen.pen = mark->pen;
}

unsigned int textlcd_edit_row_length(const struct textlcd *lcd)
{
	if (lcd->settings.overflow == TEXTLCD_OVERFLOW_MARQUEE)
		return TEXTLCD_MARQUEE_COLUMNS;
	return lcd->config.columns;
}

void textlcd_edit_move(struct textlcd *lcd, unsigned long x, unsigned long y)
{
	struct charlcd *charlcd = &lcd->charlcd;

	charlcd->addr.x = x;
	charlcd->addr.y = y;
	charlcd->ops->gotoxy(charlcd, x, y);
}

void textlcd_edit_step(struct textlcd *lcd, enum charlcd_shift_dir direction)
{
	struct charlcd *charlcd = &lcd->charlcd;
	bool left = direction == CHARLCD_SHIFT_LEFT;
	unsigned long x = left ? charlcd->addr.x - 1 : charlcd->addr.x + 1;

	if (left ? !charlcd->addr.x : x > textlcd_edit_row_length(lcd))
		return;
	if (lcd->settings.overflow != TEXTLCD_OVERFLOW_CLIP)
		textlcd_edit_move(lcd, x, charlcd->addr.y);
	else if (!charlcd->ops->shift_cursor(charlcd, direction))
		charlcd->addr.x = x;
}

static bool next_row_scrolls(const struct textlcd *lcd)
{
	return lcd->settings.scroll && lcd->charlcd.addr.y + 1 >= lcd->config.rows;
}

void textlcd_edit_next_row(struct textlcd *lcd, unsigned long x)
{
	if (next_row_scrolls(lcd)) {
		textlcd_screen_scroll(&lcd->screen);
		textlcd_edit_move(lcd, x, lcd->config.rows - 1);
	} else {
		textlcd_edit_move(lcd, x, (lcd->charlcd.addr.y + 1) % lcd->config.rows);
	}
}

/* A full row wraps only when more text comes, so that a newline after it is not doubled. */
static bool wrap_is_due(const struct textlcd *lcd)
{
	return lcd->settings.overflow == TEXTLCD_OVERFLOW_WRAP &&
	       lcd->charlcd.addr.x >= lcd->config.columns;
}

bool textlcd_edit_next_cell_scrolls(const struct textlcd *lcd)
{
	return wrap_is_due(lcd) && next_row_scrolls(lcd);
}

u16 *textlcd_edit_next_cell(struct textlcd *lcd)
{
	const struct charlcd *charlcd = &lcd->charlcd;

	if (wrap_is_due(lcd))
		textlcd_edit_next_row(lcd, 0);
	if (charlcd->addr.x < lcd->config.columns)
		return &lcd->screen.content.memory[lcd->screen.pen];
	if (lcd->settings.overflow == TEXTLCD_OVERFLOW_MARQUEE)
		return textlcd_screen_cell(&lcd->screen, charlcd->addr.x, charlcd->addr.y);
	return NULL;
}

bool textlcd_edit_put(struct textlcd *lcd, u16 cell)
{
	struct charlcd *charlcd = &lcd->charlcd;
	u16 *place = textlcd_edit_next_cell(lcd);

	if (!place)
		return false;
	if (charlcd->addr.x >= lcd->config.columns)
		*place = cell;
	else if (charlcd->ops->print(charlcd, TEXTLCD_PRINT_CELL | cell))
		return false;

	/* After a full row, the visible cursor stays on its last cell. */
	if (++charlcd->addr.x == lcd->config.columns)
		charlcd->ops->gotoxy(charlcd, charlcd->addr.x - 1, charlcd->addr.y);
	return true;
}

void textlcd_edit_backspace(struct textlcd *lcd)
{
	unsigned long x = lcd->charlcd.addr.x, y = lcd->charlcd.addr.y;

	if (x == lcd->config.columns ||
	    (x > lcd->config.columns && lcd->settings.overflow != TEXTLCD_OVERFLOW_CLIP)) {
		x = min_t(unsigned long, x, textlcd_edit_row_length(lcd)) - 1;
		textlcd_edit_move(lcd, x, y);
		textlcd_edit_put(lcd, TEXTLCD_CELL_BLANK);
		textlcd_edit_move(lcd, x, y);
		return;
	}

	textlcd_edit_step(lcd, CHARLCD_SHIFT_LEFT);
	textlcd_edit_put(lcd, TEXTLCD_CELL_BLANK);
	textlcd_edit_step(lcd, CHARLCD_SHIFT_LEFT);
}

static void blank_rest_of_row(struct textlcd *lcd)
{
	struct charlcd *charlcd = &lcd->charlcd;
	unsigned long x;

	for (x = charlcd->addr.x; x < lcd->config.columns; x++)
		charlcd->ops->print(charlcd, ' ');
	if (lcd->settings.overflow == TEXTLCD_OVERFLOW_MARQUEE)
		textlcd_screen_cut_long_row(&lcd->screen, charlcd->addr.x, charlcd->addr.y);
}

void textlcd_edit_newline(struct textlcd *lcd)
{
	blank_rest_of_row(lcd);
	textlcd_edit_next_row(lcd, 0);
}

void textlcd_edit_kill_row(struct textlcd *lcd)
{
	blank_rest_of_row(lcd);
	textlcd_edit_move(lcd, lcd->charlcd.addr.x, lcd->charlcd.addr.y);
}

void textlcd_edit_clear(struct textlcd *lcd)
{
	lcd->charlcd.ops->clear_display(&lcd->charlcd);
	textlcd_edit_move(lcd, 0, 0);
}

void textlcd_edit_reset(struct textlcd *lcd)
{
	lcd->charlcd.ops->init_display(&lcd->charlcd);
	textlcd_edit_move(lcd, 0, 0);
}
