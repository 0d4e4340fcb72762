// SPDX-License-Identifier: GPL-2.0
/* Handing each byte of a write to the part that understands it. */

#include <linux/lockdep.h>
#include <linux/string.h>

#include "escape.h"
#include "panel.h"
#include "terminal.h"

static bool is_control(u8 byte)
{
	return byte >= '\b' && byte <= '\r' && byte != '\v';
}

static void control(struct textlcd_terminal *term, u8 byte)
{
	const struct textlcd_mark row_start = { .y = term->before_return.y };
	struct textlcd *lcd = term->lcd;
	bool returned = term->after_return && textlcd_edit_is_at(lcd, &row_start);

	switch (byte) {
	case '\b':
		textlcd_edit_backspace(lcd);
		break;
	case '\t':
		textlcd_edit_put(lcd, TEXTLCD_CELL_BLANK);
		break;
	case '\n':
		/* A newline erases the rest of the row, which after "\r" would be all of it. */
		if (returned)
			textlcd_edit_return_to(lcd, &term->before_return);
		textlcd_edit_newline(lcd);
		break;
	case '\f':
		textlcd_edit_clear(lcd);
		break;
	case '\r':
		if (!returned)
			term->before_return = textlcd_edit_mark(lcd);
		textlcd_edit_move(lcd, 0, lcd->charlcd.addr.y);
		break;
	}
}

static void act(struct textlcd_terminal *term, enum textlcd_token token, u8 byte)
{
	switch (token) {
	case TEXTLCD_TOKEN_NONE:
		break;
	case TEXTLCD_TOKEN_TEXT:
		control(term, byte);
		break;
	case TEXTLCD_TOKEN_ESCAPE:
		textlcd_escape_short(term->lcd, byte);
		break;
	case TEXTLCD_TOKEN_CSI:
		textlcd_escape_csi(term->lcd, &term->parser, byte);
		break;
	case TEXTLCD_TOKEN_LCD:
		textlcd_escape_lcd(term->lcd, term->parser.lcd_code);
		break;
	}
}

void textlcd_terminal_write(struct textlcd_terminal *term, const u8 *bytes, size_t len)
{
	struct textlcd *lcd = term->lcd;
	size_t i;

	lockdep_assert_held(&lcd->lock);
	for (i = 0; i < len; i++) {
		u8 byte = bytes[i];
		enum textlcd_token token = textlcd_parse(&term->parser, byte);

		if (token == TEXTLCD_TOKEN_TEXT && !is_control(byte)) {
			textlcd_text_add(lcd, &term->text, byte);
		} else {
			textlcd_text_end(lcd, &term->text);
			act(term, token, byte);
		}
		term->after_return = token == TEXTLCD_TOKEN_TEXT && byte == '\r';
	}
	textlcd_text_pause(lcd, &term->text);
}

void textlcd_terminal_say(struct textlcd *lcd, const char *message)
{
	struct textlcd_terminal term = { .lcd = lcd };

	textlcd_terminal_write(&term, message, strlen(message));
}
