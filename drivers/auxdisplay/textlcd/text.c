// SPDX-License-Identifier: GPL-2.0
/*
 * Turning bytes into cells.
 *
 * A byte that is no valid UTF-8 is a ROM code, as old programs mean it. When a
 * write ends in the middle of a character, there is no telling which it is: the
 * bytes are shown as codes, and taken back if the next write completes them.
 */

#include <linux/limits.h>
#include <linux/nls.h>

#include "panel.h"
#include "rom.h"
#include "text.h"
#include "unicode.h"

#define DELETE	0x7f

/* The length of the sequence that @byte starts, or 0 if it starts none. */
static unsigned int sequence_length(u8 byte)
{
	if (byte < 0xc2 || byte > 0xf4)
		return 0;
	return byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
}

/* The second byte is where overlong forms, surrogates and the end of Unicode show. */
static bool continues(const struct textlcd_text *text, u8 byte)
{
	u8 lead = text->count == 1 ? text->pending[0] : 0;
	u8 lowest = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
	u8 highest = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;

	return byte >= lowest && byte <= highest;
}

static void put(struct textlcd *lcd, struct textlcd_text *text, u16 cell)
{
	text->clipped = !textlcd_edit_put(lcd, cell);
}

static void join_accent(struct textlcd *lcd, u32 mark)
{
	u16 *cell = textlcd_screen_cell(&lcd->screen, lcd->charlcd.addr.x - 1, lcd->charlcd.addr.y);

	if (cell)
		*cell = textlcd_compose(*cell, mark) ?: *cell;
}

static void put_character(struct textlcd *lcd, struct textlcd_text *text, u32 ch)
{
	enum textlcd_rom rom = lcd->settings.rom;
	unsigned int i, parts;
	u16 kana[2];

	parts = textlcd_to_halfwidth(ch, kana);
	if (parts && textlcd_rom_code(rom, kana[0]) >= 0) {
		for (i = 0; i < parts; i++)
			put(lcd, text, kana[i]);
	} else if (textlcd_is_zero_width(ch)) {
		if (!text->clipped)
			join_accent(lcd, ch);
	} else if (ch <= U16_MAX) {
		put(lcd, text, ch);
	} else {
		int code = textlcd_rom_code(rom, ch);

		put(lcd, text, code < 0 ? TEXTLCD_CELL_UNKNOWN : textlcd_code_cell(code));
	}
}

/* Returns whether the first byte's cell was still ours to take back. */
static bool take_back(struct textlcd_text *text)
{
	bool intact = false;

	while (text->shown) {
		unsigned int i = --text->shown;

		intact = text->undo[i].cell &&
			 *text->undo[i].cell == textlcd_code_cell(text->pending[i]);
		if (intact)
			*text->undo[i].cell = text->undo[i].was;
	}
	return intact;
}

static void finish_character(struct textlcd *lcd, struct textlcd_text *text)
{
	struct textlcd_mark cursor = textlcd_edit_mark(lcd);
	/* Another writer has moved the cursor since. */
	bool moved = text->shown && !textlcd_edit_is_at(lcd, &text->after);
	bool replace = text->shown && (take_back(text) || !moved);
	unicode_t ch = TEXTLCD_CELL_UNKNOWN;

	utf8_to_utf32(text->pending, text->count, &ch);
	text->count = 0;

	if (replace)
		textlcd_edit_return_to(lcd, &text->before);
	put_character(lcd, text, ch);
	if (replace && moved)
		textlcd_edit_return_to(lcd, &cursor);
}

void textlcd_text_end(struct textlcd *lcd, struct textlcd_text *text)
{
	while (text->shown < text->count)
		put(lcd, text, textlcd_code_cell(text->pending[text->shown++]));
	text->shown = 0;
	text->count = 0;
}

void textlcd_text_pause(struct textlcd *lcd, struct textlcd_text *text)
{
	for (; text->shown < text->count; text->shown++) {
		u16 *cell;

		/* A scroll cannot be taken back, but the character will need the first. */
		if (textlcd_edit_next_cell_scrolls(lcd)) {
			if (text->shown)
				break;
			textlcd_edit_next_cell(lcd);
		}
		if (!text->shown)
			text->before = textlcd_edit_mark(lcd);

		cell = textlcd_edit_next_cell(lcd);
		text->undo[text->shown].cell = cell;
		text->undo[text->shown].was = cell ? *cell : 0;
		textlcd_edit_put(lcd, textlcd_code_cell(text->pending[text->shown]));
		text->after = textlcd_edit_mark(lcd);
	}
}

void textlcd_text_add(struct textlcd *lcd, struct textlcd_text *text, u8 byte)
{
	bool utf8 = !lcd->settings.raw;

	if (text->count && continues(text, byte)) {
		text->pending[text->count++] = byte;
		if (text->count == sequence_length(text->pending[0]))
			finish_character(lcd, text);
		return;
	}
	if (text->count)
		textlcd_text_end(lcd, text);

	if (utf8 && byte >= ' ' && byte < DELETE)
		put(lcd, text, byte);
	else if (utf8 && sequence_length(byte))
		text->pending[text->count++] = byte;
	else
		put(lcd, text, textlcd_code_cell(byte));
}
