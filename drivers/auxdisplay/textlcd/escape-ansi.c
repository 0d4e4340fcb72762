// SPDX-License-Identifier: GPL-2.0
/* The ANSI sequences that mean something on a few rows of plain text. */

#include <linux/minmax.h>

#include "edit.h"
#include "escape.h"
#include "panel.h"
#include "parser.h"

#define DEC_CURSOR_MODE	25

enum extent {
	TO_THE_END,
	FROM_THE_START,
	EVERYTHING,
};

/* ANSI knows no place off the screen. */
static int clamp_x(const struct textlcd *lcd, long x)
{
	return clamp_t(long, x, 0, textlcd_edit_row_length(lcd) - 1);
}

static int clamp_y(const struct textlcd *lcd, long y)
{
	return clamp_t(long, y, 0, lcd->config.rows - 1);
}

static void move(struct textlcd *lcd, int x, int y)
{
	textlcd_edit_move(lcd, clamp_x(lcd, x), clamp_y(lcd, y));
}

static void erase(struct textlcd *lcd, unsigned long x, unsigned long count, unsigned int y)
{
	unsigned long end = min_t(unsigned long, x + count, textlcd_edit_row_length(lcd));

	for (; x < end; x++)
		*textlcd_screen_cell(&lcd->screen, x, y) = TEXTLCD_CELL_BLANK;
}

/* Colour programs send "\e[K" after their text: a full row must keep its last cell. */
static void erase_in_row(struct textlcd *lcd, unsigned int extent, unsigned int y)
{
	unsigned long x = lcd->charlcd.addr.x;

	if (extent == TO_THE_END)
		erase(lcd, x, TEXTLCD_MARQUEE_COLUMNS, y);
	else if (extent == FROM_THE_START)
		erase(lcd, 0, x + 1, y);
	else if (extent == EVERYTHING)
		erase(lcd, 0, TEXTLCD_MARQUEE_COLUMNS, y);
}

static void erase_in_screen(struct textlcd *lcd, unsigned int extent, unsigned int cursor_y)
{
	unsigned int y;

	if (extent == EVERYTHING) {
		textlcd_edit_clear(lcd);
	} else if (extent < EVERYTHING) {
		erase_in_row(lcd, extent, cursor_y);
		for (y = 0; y < lcd->config.rows; y++)
			if (extent == TO_THE_END ? y > cursor_y : y < cursor_y)
				erase_in_row(lcd, EVERYTHING, y);
	}
}

static void show_cursor(struct textlcd *lcd, bool show)
{
	struct charlcd *charlcd = &lcd->charlcd;

	charlcd->ops->cursor(charlcd, show ? CHARLCD_ON : CHARLCD_OFF);
	if (!show)
		charlcd->ops->blink(charlcd, CHARLCD_OFF);
}

static void set_dec_modes(struct textlcd *lcd, const struct textlcd_parser *parser, u8 final)
{
	unsigned int i;

	for (i = 0; i < TEXTLCD_MAX_PARAMETERS; i++)
		if (parser->parameter[i] == DEC_CURSOR_MODE && (final == 'h' || final == 'l'))
			show_cursor(lcd, final == 'h');
}

void textlcd_escape_csi(struct textlcd *lcd, const struct textlcd_parser *parser, u8 final)
{
	int x = clamp_x(lcd, lcd->charlcd.addr.x), y = clamp_y(lcd, lcd->charlcd.addr.y);
	int n = parser->parameter[0] ?: 1;

	if (parser->dec_private) {
		set_dec_modes(lcd, parser, final);
		return;
	}

	switch (final) {
	case 'A':
	case 'k':
		move(lcd, x, y - n);
		break;
	case 'B':
	case 'e':
		move(lcd, x, y + n);
		break;
	case 'C':
	case 'a':
		move(lcd, x + n, y);
		break;
	case 'D':
	case 'j':
		move(lcd, x - n, y);
		break;
	case 'E':
		move(lcd, 0, y + n);
		break;
	case 'F':
		move(lcd, 0, y - n);
		break;
	case 'G':
	case '`':
		move(lcd, n - 1, y);
		break;
	case 'd':
		move(lcd, x, n - 1);
		break;
	case 'H':
	case 'f':
		move(lcd, parser->parameter[1] - 1, n - 1);
		break;
	case 'J':
		erase_in_screen(lcd, parser->parameter[0], y);
		break;
	case 'K':
		erase_in_row(lcd, parser->parameter[0], y);
		break;
	case 'X':
		erase(lcd, lcd->charlcd.addr.x, n, y);
		break;
	case 's':
		textlcd_escape_short(lcd, '7');
		break;
	case 'u':
		textlcd_escape_short(lcd, '8');
		break;
	}
}

void textlcd_escape_short(struct textlcd *lcd, u8 final)
{
	int x = clamp_x(lcd, lcd->charlcd.addr.x), y = clamp_y(lcd, lcd->charlcd.addr.y);

	switch (final) {
	case '7':
		lcd->saved_cursor = textlcd_edit_mark(lcd);
		break;
	case '8':
		textlcd_edit_return_to(lcd, &lcd->saved_cursor);
		break;
	case 'D':
		textlcd_edit_next_row(lcd, x);
		break;
	case 'E':
		textlcd_edit_next_row(lcd, 0);
		break;
	case 'M':
		move(lcd, x, y - 1);
		break;
	case 'c':
		textlcd_edit_reset(lcd);
		show_cursor(lcd, false);
		break;
	}
}
