// SPDX-License-Identifier: GPL-2.0
/* The ANSI sequences that mean something on a few rows of plain text. */

#include <linux/minmax.h>

#include "edit.h"
#include "escape.h"
#include "parser.h"

#define INSERT_MODE	4
#define DEC_WRAP_MODE	7
#define DEC_CURSOR_MODE	25

enum extent {
	TO_THE_END,
	FROM_THE_START,
	EVERYTHING,
};

/* An ANSI move stops at the edges, unlike the charlcd core's. */
static void move(struct textlcd_editor *ed, int x, int y)
{
	textlcd_edit_move(ed, clamp_t(int, x, 0, textlcd_edit_row_length(ed) - 1),
			  clamp(y, 0, ed->con->charlcd.height - 1));
}

static void erase(struct textlcd_editor *ed, unsigned long x, unsigned long count, unsigned int y)
{
	textlcd_screen_erase(ed->con->screen, x, x + count, y);
}

/*
 * Programs that use colour send "\e[K" after their text, so use the unclamped column:
 * a full row must keep its last cell.
 */
static void erase_in_row(struct textlcd_editor *ed, unsigned int extent, unsigned int y)
{
	unsigned long x = ed->con->charlcd.addr.x;

	if (extent == TO_THE_END)
		erase(ed, x, TEXTLCD_MARQUEE_COLUMNS, y);
	else if (extent == FROM_THE_START)
		erase(ed, 0, x + 1, y);
	else if (extent == EVERYTHING)
		erase(ed, 0, TEXTLCD_MARQUEE_COLUMNS, y);
}

static void erase_in_screen(struct textlcd_editor *ed, unsigned int extent, int cursor_y)
{
	struct textlcd_console *con = ed->con;
	int y;

	if (extent == EVERYTHING) {
		textlcd_edit_clear(ed);
	} else if (extent == TO_THE_END && !con->charlcd.addr.x && !cursor_y) {
		/* This is how a VT100 and the Linux console are cleared. */
		textlcd_screen_clear_rows(con->screen);
	} else if (extent < EVERYTHING) {
		erase_in_row(ed, extent, cursor_y);
		for (y = 0; y < con->charlcd.height; y++)
			if (extent == TO_THE_END ? y > cursor_y : y < cursor_y)
				erase_in_row(ed, EVERYTHING, y);
	}
}

static void show_cursor(struct textlcd_editor *ed, bool show)
{
	struct charlcd *charlcd = &ed->con->charlcd;

	charlcd->ops->cursor(charlcd, show ? CHARLCD_ON : CHARLCD_OFF);
	if (!show)
		charlcd->ops->blink(charlcd, CHARLCD_OFF);
}

static void set_modes(struct textlcd_editor *ed, const struct textlcd_parser *parser, bool on)
{
	unsigned int i;

	for (i = 0; i < TEXTLCD_MAX_PARAMETERS; i++) {
		unsigned int mode = parser->parameter[i];

		if (!parser->dec_private && mode == INSERT_MODE)
			ed->insert = on;
		else if (parser->dec_private && mode == DEC_WRAP_MODE)
			ed->no_wrap = !on;
		else if (parser->dec_private && mode == DEC_CURSOR_MODE)
			show_cursor(ed, on);
	}
}

/* Sets the scrolling region. Its rows count from 1, and 0 means that one was left out. */
static void set_region(struct textlcd_editor *ed, unsigned int first, unsigned int last)
{
	unsigned int rows = ed->con->charlcd.height;
	unsigned int top = first ? first - 1 : 0, end = last ? min(last, rows) : rows;

	if (top >= end)
		return;
	ed->full_screen = first || last;
	ed->top = top;
	ed->end = end;
	textlcd_edit_move(ed, 0, 0);
}

/* Returns whether @final is a cursor movement. */
static bool move_cursor(struct textlcd_editor *ed, const struct textlcd_parser *parser, u8 final)
{
	int x = textlcd_edit_column(ed), n = parser->parameter[0] ?: 1;

	switch (final) {
	case 'A':
	case 'k':
		textlcd_edit_move_by(ed, x, -n);
		break;
	case 'B':
	case 'e':
		textlcd_edit_move_by(ed, x, n);
		break;
	case 'C':
	case 'a':
		textlcd_edit_move_by(ed, x + n, 0);
		break;
	case 'D':
	case 'j':
		textlcd_edit_move_by(ed, x - n, 0);
		break;
	case 'E':
		textlcd_edit_move_by(ed, 0, n);
		break;
	case 'F':
		textlcd_edit_move_by(ed, 0, -n);
		break;
	case 'G':
	case '`':
		textlcd_edit_move_by(ed, n - 1, 0);
		break;
	case 'd':
		move(ed, x, n - 1);
		break;
	case 'H':
	case 'f':
		move(ed, parser->parameter[1] - 1, n - 1);
		break;
	default:
		return false;
	}
	return true;
}

void textlcd_escape_csi(struct textlcd_editor *ed, const struct textlcd_parser *parser, u8 final)
{
	int y = textlcd_edit_row(ed), n = parser->parameter[0] ?: 1;

	if (final == 'h' || final == 'l')
		set_modes(ed, parser, final == 'h');
	if (parser->dec_private || move_cursor(ed, parser, final))
		return;

	switch (final) {
	case 'J':
		erase_in_screen(ed, parser->parameter[0], y);
		break;
	case 'K':
		erase_in_row(ed, parser->parameter[0], y);
		break;
	case 'X':
		erase(ed, ed->con->charlcd.addr.x, n, y);
		break;
	case '@':
		textlcd_edit_slide(ed, n);
		break;
	case 'P':
		textlcd_edit_slide(ed, -n);
		break;
	case 'L':
		textlcd_edit_scroll_from_cursor(ed, -n);
		break;
	case 'M':
		textlcd_edit_scroll_from_cursor(ed, n);
		break;
	case 'S':
		textlcd_edit_scroll(ed, n);
		break;
	case 'T':
		textlcd_edit_scroll(ed, -n);
		break;
	case 'r':
		set_region(ed, parser->parameter[0], parser->parameter[1]);
		break;
	case 's':
		textlcd_escape_short(ed, '7');
		break;
	case 'u':
		textlcd_escape_short(ed, '8');
		break;
	}
}

void textlcd_escape_short(struct textlcd_editor *ed, u8 final)
{
	switch (final) {
	case '7':
		ed->con->saved_cursor = textlcd_edit_mark(ed);
		break;
	case '8':
		textlcd_edit_return_to(ed, &ed->con->saved_cursor);
		break;
	case 'D':
		textlcd_edit_next_row(ed, textlcd_edit_column(ed));
		break;
	case 'E':
		textlcd_edit_next_row(ed, 0);
		break;
	case 'M':
		textlcd_edit_previous_row(ed);
		break;
	case 'c':
		textlcd_edit_reset(ed);
		show_cursor(ed, false);
		break;
	}
}
