// SPDX-License-Identifier: GPL-2.0
/*
 * What a cell shows when its character is neither in the ROM nor in CGRAM.
 *
 * That can depend on its neighbours: m² may become m2, and CO₂ may become CO2,
 * but 10² must not become 102, nor 1…5 become 1.5. Likewise мир may become Мир,
 * but 5 мВт (milliwatts) must not become 5 МВт (megawatts).
 */

#include "cell.h"
#include "fallback.h"
#include "unicode.h"

bool textlcd_minds_numbers(u32 ch)
{
	return textlcd_plainer_loss(ch) >= TEXTLCD_LOSS_RAISED;
}

bool textlcd_is_figure(u32 ch)
{
	enum textlcd_loss loss = textlcd_plainer_loss(ch);

	switch (textlcd_usual_form(ch)) {
	case '0' ... '9':
	case 0x00bc ... 0x00be:		/* ¼ ½ ¾ */
	case 0x2153:			/* ⅓ */
		return true;
	default:
		return loss == TEXTLCD_LOSS_RAISED || loss == TEXTLCD_LOSS_LOWERED;
	}
}

/* Returns the character @offset cells to the right, or a blank beyond either end of the row. */
static u32 char_at(const struct textlcd_spot *spot, int offset)
{
	unsigned int x = spot->x + offset;
	u16 cell = x < spot->columns ? spot->row[x] : TEXTLCD_CELL_BLANK;

	return textlcd_cell_is_code(cell) ? textlcd_rom_char(spot->rom, (u8)cell) : cell;
}

/*
 * Returns the nearest character in direction @step, skipping a run of superscripts, subscripts
 * or signs like the spot's own: both digits of PM₁₀ have M on their left.
 */
static u32 neighbour(const struct textlcd_spot *spot, int step)
{
	enum textlcd_loss kind = textlcd_plainer_loss(char_at(spot, 0));
	int offset = step;

	while (kind >= TEXTLCD_LOSS_RAISED && textlcd_plainer_loss(char_at(spot, offset)) == kind)
		offset += step;
	return char_at(spot, offset);
}

static bool touches_number(const struct textlcd_spot *spot)
{
	u32 before = neighbour(spot, -1);

	/* (1+2)² must not become (1+2)2. */
	if (before == ')' && textlcd_plainer_loss(char_at(spot, 0)) == TEXTLCD_LOSS_RAISED)
		return true;
	return textlcd_is_figure(before) || textlcd_is_figure(neighbour(spot, 1));
}

/*
 * Guesses whether this letter is the prefix of a unit: it follows a number, comes before a
 * capital (гПа), or starts a word of at most two letters (мм).
 */
static bool starts_unit(const struct textlcd_spot *spot)
{
	u32 before = textlcd_usual_form(char_at(spot, -1));

	switch (char_at(spot, 1)) {
	case 'A' ... 'Z':
	case 0x0391 ... 0x03a9:		/* Α to Ω */
	case 0x0410 ... 0x042f:		/* А to Я */
		return true;
	default:
		return textlcd_is_figure(before == ' ' ? char_at(spot, -2) : before) ||
		       (before < 'A' && char_at(spot, 2) < 'A');
	}
}

/* Returns the plainer form of @ch, or 0 if there is none or it would mislead in this spot. */
static u16 next_form(const struct textlcd_spot *spot, u16 ch)
{
	enum textlcd_loss loss = textlcd_plainer_loss(ch);

	if ((loss >= TEXTLCD_LOSS_RAISED && touches_number(spot)) ||
	    (loss == TEXTLCD_LOSS_PREFIX && starts_unit(spot)))
		return 0;
	return textlcd_plainer_form(ch);
}

u8 textlcd_fallback_code(const struct textlcd_spot *spot)
{
	u16 ch = spot->row[spot->x];

	while ((ch = next_form(spot, ch))) {
		int code = textlcd_rom_code(spot->rom, ch);

		if (code >= 0)
			return code;
	}
	/* A question mark in an emoji's place would cast doubt on the value beside it. */
	return textlcd_is_pictograph(textlcd_cell_to_char(spot->row[spot->x])) ? ' ' : '?';
}

u16 textlcd_plainest_form(const struct textlcd_spot *spot)
{
	u16 next, ch = spot->row[spot->x];

	while ((next = next_form(spot, ch)))
		ch = next;
	return ch;
}
