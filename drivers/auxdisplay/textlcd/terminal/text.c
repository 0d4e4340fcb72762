// SPDX-License-Identifier: GPL-2.0
/*
 * Turning bytes into cells.
 *
 * A byte that is not valid UTF-8 is a ROM code, as old programs intend, or Windows-1252 if so
 * configured. When a write ends in the middle of a UTF-8 sequence, either reading may be right.
 * The bytes are then shown singly, and taken back if the next write completes the character.
 */

#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/nls.h>

#include "../charset/unicode.h"
#include "../chip/geometry.h"
#include "codepage.h"
#include "text.h"

#define DELETE	0x7f

static bool is_printable_ascii(u8 byte)
{
	return byte >= ' ' && byte < DELETE;
}

/* The length of the sequence that @byte starts, or 0 if it starts none. */
static unsigned int sequence_length(u8 byte)
{
	if (byte < 0xc2 || byte > 0xf4)
		return 0;
	return byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
}

/*
 * Whether @byte continues the pending UTF-8 sequence. The limits on the second byte
 * exclude overlong forms, surrogates and code points above U+10FFFF.
 */
static bool continues(const struct textlcd_text *text, u8 byte)
{
	u8 lead = text->count == 1 ? text->pending[0] : 0;
	u8 lowest = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
	u8 highest = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;

	return byte >= lowest && byte <= highest;
}

static struct textlcd_spelt one_cell(u16 cell)
{
	return (struct textlcd_spelt) { .cells = { cell }, .count = 1 };
}

static struct textlcd_spelt spell(const struct textlcd_editor *ed, u32 ch)
{
	struct textlcd_spelt spelt = { .ch = ch };

	spelt.count = textlcd_spell(ed->con->settings->rom, ch, spelt.cells);
	return spelt;
}

/* Returns the cells for a byte that is not part of a multibyte UTF-8 sequence. */
static struct textlcd_spelt spell_byte(const struct textlcd_editor *ed, u8 byte)
{
	const struct textlcd_text_settings *settings = ed->con->settings;

	if (!settings->raw && is_printable_ascii(byte))
		return one_cell(byte);
	if (!settings->raw && byte > DELETE && settings->legacy == TEXTLCD_LEGACY_CP1252)
		return spell(ed, textlcd_from_cp1252(byte));
	return one_cell(textlcd_code_cell(byte));
}

static void put(struct textlcd_editor *ed, struct textlcd_text *text, struct textlcd_spelt spelt)
{
	if (spelt.count) {
		text->last = spelt;
		text->clipped = !textlcd_edit_put(ed, spelt.cells, spelt.count);
	}
}

static void join_accent(struct textlcd_console *con, u32 mark)
{
	int place = textlcd_screen_place(con->screen, con->charlcd.addr.x - 1,
					 con->charlcd.addr.y + con->scrolls_owed);
	u16 composed = textlcd_compose(textlcd_screen_peek(con->screen, place), mark);

	if (composed)
		textlcd_screen_amend(con->screen, place, composed);
}

static void put_character(struct textlcd_editor *ed, struct textlcd_text *text, u32 ch)
{
	struct textlcd_spelt spelt = spell(ed, ch);

	/* Of emoji that are joined by U+200D, only the first is shown. */
	if (text->last.joins_next && textlcd_is_pictograph(ch))
		spelt.count = 0;
	text->last.joins_next = ch == TEXTLCD_JOINER && textlcd_is_pictograph(text->last.ch);

	if (!spelt.count && !text->clipped)
		join_accent(ed->con, ch);
	put(ed, text, spelt);
}

/*
 * Restores the cells that the pending bytes overwrote, except any that another writer
 * has changed since. Returns whether the first byte's cell was restored.
 */
static bool take_back(struct textlcd_screen *screen, struct textlcd_text *text)
{
	bool intact = false;

	while (text->shown) {
		unsigned int i = --text->shown;

		intact = textlcd_screen_peek(screen, text->undo[i].place) == text->undo[i].is;
		if (intact)
			textlcd_screen_amend(screen, text->undo[i].place, text->undo[i].was);
	}
	return intact;
}

static void finish_character(struct textlcd_editor *ed, struct textlcd_text *text)
{
	struct textlcd_mark cursor = textlcd_edit_mark(ed);
	/* Whether another writer has moved the cursor since the pending bytes were shown */
	bool moved = text->shown && !textlcd_edit_is_at(ed, &text->after);
	bool replace = text->shown && (take_back(ed->con->screen, text) || !moved);
	unicode_t ch = TEXTLCD_CELL_UNKNOWN;

	utf8_to_utf32(text->pending, text->count, &ch);
	text->count = 0;

	if (replace)
		textlcd_edit_return_to(ed, &text->before);
	put_character(ed, text, ch);
	if (replace && moved)
		textlcd_edit_return_to(ed, &cursor);
}

void textlcd_text_end(struct textlcd_editor *ed, struct textlcd_text *text)
{
	if (text->shown) {
		text->last = one_cell(text->undo[text->shown - 1].is);
		text->clipped = text->undo[text->shown - 1].place == TEXTLCD_NOWHERE;
	}
	while (text->shown < text->count)
		put(ed, text, spell_byte(ed, text->pending[text->shown++]));
	text->shown = 0;
	text->count = 0;
	text->last.joins_next = false;
}

/* Shows the next pending byte provisionally. Returns false instead if that could not be undone. */
static bool show_meanwhile(struct textlcd_editor *ed, struct textlcd_text *text)
{
	struct textlcd_spelt spelt = spell_byte(ed, text->pending[text->shown]);
	bool scrolls = textlcd_edit_next_cell_scrolls(ed);
	int place;

	if (spelt.count != 1 || ed->insert || text->last.joins_next)
		return false;

	/*
	 * A scroll or a cut tail cannot be undone. Only the first byte may cause one, because
	 * the complete character would cause it too.
	 */
	if (text->shown && (scrolls || textlcd_edit_next_cell_cuts_tail(ed)))
		return false;
	if (scrolls)
		textlcd_edit_next_cell(ed);
	if (!text->shown)
		text->before = textlcd_edit_mark(ed);

	place = textlcd_edit_next_cell(ed);
	text->undo[text->shown].place = place;
	text->undo[text->shown].was = textlcd_screen_peek(ed->con->screen, place);
	text->undo[text->shown].is = spelt.cells[0];
	textlcd_edit_put(ed, spelt.cells, 1);
	text->after = textlcd_edit_mark(ed);
	return true;
}

void textlcd_text_pause(struct textlcd_editor *ed, struct textlcd_text *text)
{
	while (text->shown < text->count && show_meanwhile(ed, text))
		text->shown++;
}

void textlcd_text_add(struct textlcd_editor *ed, struct textlcd_text *text, u8 byte,
		      bool line_drawing)
{
	u16 piece = line_drawing ? textlcd_from_line_drawing(byte) : 0;

	if (text->count && continues(text, byte)) {
		text->pending[text->count++] = byte;
		if (text->count == sequence_length(text->pending[0]))
			finish_character(ed, text);
		return;
	}
	if (text->count)
		textlcd_text_end(ed, text);

	if (piece)
		put_character(ed, text, piece);
	else if (!ed->con->settings->raw && sequence_length(byte))
		text->pending[text->count++] = byte;
	else
		put(ed, text, spell_byte(ed, byte));
}

size_t textlcd_text_add_ascii(struct textlcd_editor *ed, struct textlcd_text *text,
			      const u8 *bytes, size_t len)
{
	bool raw = ed->con->settings->raw;
	u16 cells[TEXTLCD_MAX_COLUMNS];
	size_t i, n;

	len = min(len, ARRAY_SIZE(cells));
	for (n = 0; n < len && is_printable_ascii(bytes[n]); n++)
		cells[n] = bytes[n];
	if (!n)
		return 0;
	for (i = 0; raw && i < n; i++)
		cells[i] = textlcd_code_cell(bytes[i]);

	if (text->count)
		textlcd_text_end(ed, text);
	text->last = one_cell(cells[n - 1]);
	text->clipped = !textlcd_edit_put(ed, cells, n);
	return n;
}

void textlcd_text_repeat(struct textlcd_editor *ed, struct textlcd_text *text, unsigned int count)
{
	unsigned int lap = ed->con->charlcd.width * ed->con->charlcd.height;
	/*
	 * This many repeats fill a marquee, or the screen from any position. Beyond that,
	 * whole screenfuls change nothing and are skipped.
	 */
	unsigned int enough = max_t(unsigned int, TEXTLCD_MARQUEE_COLUMNS, 2 * lap);

	if (count > enough)
		count = enough + (count - enough) % lap;
	while (count--)
		put(ed, text, text->last);
}
