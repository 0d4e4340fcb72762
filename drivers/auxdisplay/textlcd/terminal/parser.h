/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PARSER_H
#define TEXTLCD_PARSER_H

#include <linux/types.h>

#define TEXTLCD_ESC		0x1b
#define TEXTLCD_MAX_PARAMETERS	4
/* Maximum number of bytes after "\e[L"; the kernel's core drops a longer sequence too. */
#define TEXTLCD_MAX_LCD_CODE	22

/* What the byte just parsed has completed. */
enum textlcd_token {
	TEXTLCD_TOKEN_NONE,
	TEXTLCD_TOKEN_TEXT,	/* no sequence: the byte is text or a control code */
	TEXTLCD_TOKEN_ESCAPE,	/* ESC and this byte */
	TEXTLCD_TOKEN_CSI,	/* "\e[", the parameters and this byte */
	TEXTLCD_TOKEN_LCD,	/* "\e[L" and lcd_code */
	TEXTLCD_TOKEN_WINDOW,	/* "\e[=", the parameters and this byte */
};

enum textlcd_parser_state {
	TEXTLCD_PARSE_TEXT,		/* in no sequence */
	TEXTLCD_PARSE_AFTER_SGR,	/* after "\e[...m", which SI or SO may follow */
	TEXTLCD_PARSE_ESCAPE,		/* after ESC */
	TEXTLCD_PARSE_INTERMEDIATE,	/* after ESC and an intermediate byte; skipped */
	TEXTLCD_PARSE_G0,		/* after "\e(", which chooses the first character set */
	TEXTLCD_PARSE_G1,		/* after "\e)", which chooses the second */
	TEXTLCD_PARSE_CSI_START,	/* after "\e[" */
	TEXTLCD_PARSE_CSI,		/* in the parameters of a CSI sequence */
	TEXTLCD_PARSE_CSI_UNKNOWN,	/* in a CSI sequence that is skipped to its final byte */
	TEXTLCD_PARSE_LCD_START,	/* after "\e[L" */
	TEXTLCD_PARSE_LCD,		/* in a code of the charlcd core that ends in ";" */
	TEXTLCD_PARSE_OSC_START,	/* after "\e]" */
	TEXTLCD_PARSE_PALETTE,		/* in the Linux console's "\e]P" and seven digits */
	TEXTLCD_PARSE_STRING,		/* in a title or the like, skipped up to its terminator */
};

/* ISO 2022's two character sets, each of which is ASCII or the line-drawing set */
struct textlcd_sets {
	bool line_drawing[2];
	bool has_g1;		/* G1 has been chosen; until then, SO and SI are glyphs 6 and 7 */
	bool shifted;
};

/* Must be zeroed before use. */
struct textlcd_parser {
	enum textlcd_parser_state state;
	unsigned int index;			/* into @parameter or @lcd_code */
	u16 parameter[TEXTLCD_MAX_PARAMETERS];	/* 0 where left out */
	bool dec_private;			/* the parameters began with '?' */
	bool for_window;			/* the parameters began with '=' */
	char lcd_code[TEXTLCD_MAX_LCD_CODE + 1];
	struct textlcd_sets sets;
};

enum textlcd_token textlcd_parse(struct textlcd_parser *parser, u8 byte);
/* Fast path for digits and ';' in TEXTLCD_PARSE_CSI. Returns the number of bytes consumed. */
size_t textlcd_parse_parameters(struct textlcd_parser *parser, const u8 *bytes, size_t len);

/* Whether @byte shows that the preceding "\e[L" was ECMA-48's Insert Line, not a charlcd code. */
bool textlcd_parser_finds_insert_line(const struct textlcd_parser *parser, u8 byte);

static inline bool textlcd_parser_draws_lines(const struct textlcd_parser *parser)
{
	return parser->sets.line_drawing[parser->sets.shifted];
}

/* Whether printable ASCII is plain text in this state, and so can bypass the parser. */
static inline bool textlcd_parser_is_idle(const struct textlcd_parser *parser)
{
	return parser->state == TEXTLCD_PARSE_TEXT && !textlcd_parser_draws_lines(parser);
}

#endif
