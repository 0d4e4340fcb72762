// SPDX-License-Identifier: GPL-2.0
/* Dispatches each byte of a write to the code for text, control codes or escape sequences. */

#include "../chip/geometry.h"
#include "../screen/ops.h"
#include "escape.h"
#include "terminal.h"

static bool is_control(const struct textlcd_terminal *term, u8 byte)
{
	if (byte == '\a')
		return term->editor.full_screen;
	return byte >= '\b' && byte <= '\r' && byte != '\v';
}

static bool has_just_returned(const struct textlcd_terminal *term)
{
	struct textlcd_mark row_start = term->before_return;

	row_start.x = 0;
	return term->after_return && textlcd_edit_is_at(&term->editor, &row_start);
}

static void control(struct textlcd_terminal *term, u8 byte)
{
	struct textlcd_editor *ed = &term->editor;

	switch (byte) {
	case '\b':
		textlcd_edit_backspace(ed);
		break;
	case '\t':
		textlcd_edit_tab(ed);
		break;
	case '\n':
		/* A newline erases the rest of the row, which after "\r" would be all of it. */
		if (has_just_returned(term))
			textlcd_edit_return_to(ed, &term->before_return);
		textlcd_edit_newline(ed);
		break;
	case '\f':
		textlcd_edit_clear(ed);
		break;
	case '\r':
		if (!has_just_returned(term))
			term->before_return = textlcd_edit_mark(ed);
		textlcd_edit_move_in_row(ed, 0);
		break;
	}
}

static void act(struct textlcd_terminal *term, enum textlcd_token token, u8 byte)
{
	struct textlcd_parser *parser = &term->parser;
	struct textlcd_editor *ed = &term->editor;

	switch (token) {
	case TEXTLCD_TOKEN_NONE:
		break;
	case TEXTLCD_TOKEN_TEXT:
		control(term, byte);
		break;
	case TEXTLCD_TOKEN_ESCAPE:
		textlcd_escape_short(ed, byte);
		break;
	case TEXTLCD_TOKEN_CSI:
		if (byte == 'b' && !parser->dec_private)
			textlcd_text_repeat(ed, &term->text, parser->parameter[0] ?: 1);
		else
			textlcd_escape_csi(ed, parser, byte);
		break;
	case TEXTLCD_TOKEN_LCD:
		textlcd_escape_lcd(ed, parser->lcd_code);
		break;
	case TEXTLCD_TOKEN_WINDOW:
		term->at_request = true;
		break;
	}
}

static void take_byte(struct textlcd_terminal *term, u8 byte)
{
	struct textlcd_editor *ed = &term->editor;
	enum textlcd_token token;

	/* A bare "\e[L" inserts a row for a full-screen program; from others it is a typo. */
	if (ed->full_screen && textlcd_parser_finds_insert_line(&term->parser, byte))
		textlcd_edit_scroll_from_cursor(ed, -1);

	token = textlcd_parse(&term->parser, byte);
	if (token == TEXTLCD_TOKEN_TEXT && !is_control(term, byte)) {
		textlcd_text_add(ed, &term->text, byte, textlcd_parser_draws_lines(&term->parser));
	} else {
		textlcd_text_end(ed, &term->text);
		act(term, token, byte);
	}
	term->after_return = token == TEXTLCD_TOKEN_TEXT && byte == '\r';
}

size_t textlcd_terminal_write(struct textlcd_terminal *term, const u8 *bytes, size_t len)
{
	const u8 *start = bytes;

	term->at_request = false;
	while (len && !term->at_request) {
		size_t taken = 0;

		if (textlcd_parser_is_idle(&term->parser))
			taken = textlcd_text_add_ascii(&term->editor, &term->text, bytes, len);
		else if (term->parser.state == TEXTLCD_PARSE_CSI)
			taken = textlcd_parse_parameters(&term->parser, bytes, len);
		if (taken)
			term->after_return = false;
		else
			take_byte(term, bytes[taken++]);
		bytes += taken;
		len -= taken;
	}
	textlcd_text_pause(&term->editor, &term->text);
	return bytes - start;
}

bool textlcd_terminal_end(struct textlcd_terminal *term)
{
	bool waiting = term->text.shown < term->text.count;

	textlcd_text_end(&term->editor, &term->text);
	return waiting;
}

void textlcd_console_init(struct textlcd_console *con, struct textlcd_screen *screen,
			  const struct textlcd_geometry *geometry,
			  const struct textlcd_text_settings *settings)
{
	*con = (struct textlcd_console) {
		.charlcd = {
			.ops = &textlcd_ops,
			.height = geometry->rows,
			.width = geometry->columns,
			.drvdata = screen,
		},
		.screen = screen,
		.settings = settings,
	};
}
