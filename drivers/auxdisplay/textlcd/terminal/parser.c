// SPDX-License-Identifier: GPL-2.0
/*
 * Finding where escape sequences begin and end: those of ECMA-48, and the "\e[L" codes
 * of the kernel's charlcd core.
 *
 * A byte that cannot be part of the sequence in progress ends it and counts as text,
 * so no text is lost after a broken sequence. A newline ends any sequence.
 */

#include <linux/ctype.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "parser.h"

#define BEL		0x07
#define SHIFT_OUT	0x0e
#define SHIFT_IN	0x0f
#define CANCEL		0x18
#define SUBSTITUTE	0x1a

#define LONG_LCD_CODES	"xyG"
#define SHORT_LCD_CODES	"DdCcBb+-*FfNnlrLRkI"
#define WINDOW_FINALS	"wkxose"
#define PALETTE_DIGITS	7

static bool is_intermediate(u8 byte)
{
	return byte >= ' ' && byte <= '/';
}

static bool is_shift(u8 byte)
{
	return byte == SHIFT_OUT || byte == SHIFT_IN;
}

static bool is_one_of(u8 byte, const char *set)
{
	return byte && strchr(set, byte);
}

static enum textlcd_token enter(struct textlcd_parser *parser, enum textlcd_parser_state state)
{
	parser->state = state;
	return TEXTLCD_TOKEN_NONE;
}

static enum textlcd_token finish(struct textlcd_parser *parser, enum textlcd_token token)
{
	parser->state = TEXTLCD_PARSE_TEXT;
	return token;
}

static enum textlcd_token parse_text(struct textlcd_parser *parser, u8 byte)
{
	if (byte == TEXTLCD_ESC)
		return enter(parser, TEXTLCD_PARSE_ESCAPE);
	if (parser->sets.has_g1 && is_shift(byte)) {
		parser->sets.shifted = byte == SHIFT_OUT;
		return finish(parser, TEXTLCD_TOKEN_NONE);
	}
	return finish(parser, TEXTLCD_TOKEN_TEXT);
}

static enum textlcd_token abandon(struct textlcd_parser *parser, u8 byte)
{
	if (byte == CANCEL || byte == SUBSTITUTE)
		return finish(parser, TEXTLCD_TOKEN_NONE);
	return parse_text(parser, byte);
}

static enum textlcd_token parse_intermediate(struct textlcd_parser *parser, u8 byte)
{
	bool g1 = parser->state == TEXTLCD_PARSE_G1;

	if (is_intermediate(byte))
		return enter(parser, TEXTLCD_PARSE_INTERMEDIATE);
	if (g1 || parser->state == TEXTLCD_PARSE_G0) {
		parser->sets.line_drawing[g1] = byte == '0';
		parser->sets.has_g1 |= g1;
	}
	return finish(parser, TEXTLCD_TOKEN_NONE);
}

static enum textlcd_token parse_escape(struct textlcd_parser *parser, u8 byte)
{
	if (byte == '(' || byte == ')')
		return enter(parser, byte == '(' ? TEXTLCD_PARSE_G0 : TEXTLCD_PARSE_G1);
	if (is_intermediate(byte))
		return enter(parser, TEXTLCD_PARSE_INTERMEDIATE);

	if (byte == '[') {
		*parser = (struct textlcd_parser) { .sets = parser->sets };
		return enter(parser, TEXTLCD_PARSE_CSI_START);
	}
	if (byte == ']')
		return enter(parser, TEXTLCD_PARSE_OSC_START);
	if (is_one_of(byte, "PX^_"))
		return enter(parser, TEXTLCD_PARSE_STRING);
	if (byte == 'c')
		parser->sets = (struct textlcd_sets) { };
	return finish(parser, TEXTLCD_TOKEN_ESCAPE);
}

size_t textlcd_parse_parameters(struct textlcd_parser *parser, const u8 *bytes, size_t len)
{
	size_t n;

	for (n = 0; n < len && (isdigit(bytes[n]) || bytes[n] == ';'); n++) {
		if (parser->index == TEXTLCD_MAX_PARAMETERS)
			continue;
		if (bytes[n] == ';') {
			parser->index++;
		} else {
			u16 *value = &parser->parameter[parser->index];

			*value = min_t(u32, *value * 10 + bytes[n] - '0', U16_MAX);
		}
	}
	return n;
}

static enum textlcd_token parse_csi(struct textlcd_parser *parser, u8 byte)
{
	bool first = parser->state == TEXTLCD_PARSE_CSI_START;
	bool unknown = parser->state == TEXTLCD_PARSE_CSI_UNKNOWN;

	if (first && byte == 'L')
		return enter(parser, TEXTLCD_PARSE_LCD_START);
	if (byte == 'm')
		return enter(parser, TEXTLCD_PARSE_AFTER_SGR);
	if (unknown)
		return byte >= '@' ? finish(parser, TEXTLCD_TOKEN_NONE) : TEXTLCD_TOKEN_NONE;
	if (byte >= '@' && !parser->for_window)
		return finish(parser, TEXTLCD_TOKEN_CSI);
	if (byte >= '@')
		return finish(parser, is_one_of(byte, WINDOW_FINALS) ? TEXTLCD_TOKEN_WINDOW :
								       TEXTLCD_TOKEN_NONE);

	if (first && byte == '?')
		parser->dec_private = true;
	else if (first && byte == '=')
		parser->for_window = true;
	else if (!textlcd_parse_parameters(parser, &byte, 1))
		return enter(parser, TEXTLCD_PARSE_CSI_UNKNOWN);
	return enter(parser, TEXTLCD_PARSE_CSI);
}

static enum textlcd_token parse_lcd_start(struct textlcd_parser *parser, u8 byte)
{
	parser->lcd_code[parser->index++] = byte;
	if (is_one_of(byte, LONG_LCD_CODES))
		return enter(parser, TEXTLCD_PARSE_LCD);
	if (byte == 'I')
		parser->sets = (struct textlcd_sets) { };
	if (is_one_of(byte, SHORT_LCD_CODES))
		return finish(parser, TEXTLCD_TOKEN_LCD);
	return parse_text(parser, byte);
}

bool textlcd_parser_finds_insert_line(const struct textlcd_parser *parser, u8 byte)
{
	return parser->state == TEXTLCD_PARSE_LCD_START &&
	       !is_one_of(byte, LONG_LCD_CODES SHORT_LCD_CODES);
}

static enum textlcd_token parse_lcd(struct textlcd_parser *parser, u8 byte)
{
	if (byte == '\n')
		return parse_text(parser, byte);

	parser->lcd_code[parser->index++] = byte;
	if (byte == ';')
		return finish(parser, TEXTLCD_TOKEN_LCD);
	if (parser->index == TEXTLCD_MAX_LCD_CODE)
		return finish(parser, TEXTLCD_TOKEN_NONE);
	return TEXTLCD_TOKEN_NONE;
}

/* Skips a control string, such as a title. Its terminator, "\e\\", parses as a no-op escape. */
static enum textlcd_token parse_string(struct textlcd_parser *parser, u8 byte)
{
	bool first = parser->state == TEXTLCD_PARSE_OSC_START;

	/* The Linux console's palette sequences have no terminator. */
	if (first && byte == 'P') {
		parser->index = 0;
		return enter(parser, TEXTLCD_PARSE_PALETTE);
	}
	if (byte == BEL || (first && byte == 'R'))
		return finish(parser, TEXTLCD_TOKEN_NONE);
	if (byte == '\n' || byte == TEXTLCD_ESC || byte == CANCEL || byte == SUBSTITUTE)
		return abandon(parser, byte);
	return enter(parser, TEXTLCD_PARSE_STRING);
}

static enum textlcd_token parse_palette(struct textlcd_parser *parser, u8 byte)
{
	if (!isxdigit(byte))
		return parse_string(parser, byte);
	if (++parser->index == PALETTE_DIGITS)
		return finish(parser, TEXTLCD_TOKEN_NONE);
	return TEXTLCD_TOKEN_NONE;
}

enum textlcd_token textlcd_parse(struct textlcd_parser *parser, u8 byte)
{
	bool printable = byte >= ' ' && byte <= '~';

	switch (parser->state) {
	case TEXTLCD_PARSE_TEXT:
		break;
	case TEXTLCD_PARSE_AFTER_SGR:
		/* Terminfo's colour reset ends in SI or SO, which must not print glyph 7 or 6. */
		if (is_shift(byte) && !parser->sets.has_g1)
			return finish(parser, TEXTLCD_TOKEN_NONE);
		break;
	case TEXTLCD_PARSE_ESCAPE:
		return printable ? parse_escape(parser, byte) : abandon(parser, byte);
	case TEXTLCD_PARSE_INTERMEDIATE:
	case TEXTLCD_PARSE_G0:
	case TEXTLCD_PARSE_G1:
		return printable ? parse_intermediate(parser, byte) : abandon(parser, byte);
	case TEXTLCD_PARSE_CSI_START:
	case TEXTLCD_PARSE_CSI:
	case TEXTLCD_PARSE_CSI_UNKNOWN:
		return printable ? parse_csi(parser, byte) : abandon(parser, byte);
	case TEXTLCD_PARSE_LCD_START:
		return parse_lcd_start(parser, byte);
	case TEXTLCD_PARSE_LCD:
		return parse_lcd(parser, byte);
	case TEXTLCD_PARSE_PALETTE:
		return parse_palette(parser, byte);
	case TEXTLCD_PARSE_OSC_START:
	case TEXTLCD_PARSE_STRING:
		return parse_string(parser, byte);
	}
	return parse_text(parser, byte);
}
