// SPDX-License-Identifier: GPL-2.0
/*
 * Turning characters into codes, with CGRAM for those that the ROM lacks.
 *
 * Slots have no reference counts: each frame works out afresh which ones its cells
 * need. A glyph that a program has defined gets its own slot whenever its code is
 * visible. The other slots go to the glyphs of windows, called pictures, and then to
 * the glyphs of the built-in font that serve the most cells. These stay cached until
 * their slot is needed. A lower-case letter can fall back on its capital, from the ROM
 * or from a slot that both share, so it is the last to get a slot of its own.
 */

#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "../charset/fallback.h"
#include "../charset/font.h"
#include "../charset/unicode.h"
#include "screen.h"
#include "slots.h"

/* Working state while one frame's slots are assigned */
struct job {
	struct textlcd_slots *slots;
	const struct textlcd_screen *screen;
	enum textlcd_rom rom;
	const u16 *cells;
	unsigned int count;
	struct textlcd_frame *frame;
	bool vietnamese;
	DECLARE_BITMAP(missing, TEXTLCD_MAX_CELLS);	/* cells that the ROM lacks */
};

/* A glyph's request for a slot */
struct claim {
	u16 shape;
	u16 worth;		/* number of cells that need it, plus a bonus for a picture */
	bool on_glass;
	bool irreplaceable;	/* the ROM has no fallback for one of those cells */
};

/* The best @room claims, in order. The extra element takes the claim that drops out. */
struct ranking {
	struct claim claims[TEXTLCD_SLOTS + 1];
	unsigned int count;
	unsigned int room;
};

static int find_slot(const struct textlcd_slots *slots, u16 shape)
{
	int slot;

	for (slot = 0; slot < TEXTLCD_SLOTS; slot++)
		if (slots->shape[slot] == shape)
			return slot;
	return -ENOENT;
}

static unsigned int slots_per_glyph(const struct textlcd_frame *frame)
{
	return frame->font == TEXTLCD_FONT_5X10 ? 2 : 1;
}

static struct textlcd_spot spot_of(const struct job *job, unsigned int i)
{
	unsigned int columns = job->screen->geometry->columns, x = i % columns;

	return (struct textlcd_spot) { job->rom, &job->cells[i - x], columns, x };
}

/* The code for a cell. A character that the ROM lacks gets its fallback for now. */
static u8 look_up(struct job *job, unsigned int i)
{
	struct textlcd_spot spot = spot_of(job, i);
	u16 cell = job->cells[i];
	int code = textlcd_cell_is_code(cell) ? (u8)cell : textlcd_rom_code(job->rom, cell);

	if (code >= 0) {
		job->frame->slots_needed |= textlcd_code_slots(code, job->frame->font);
		return code;
	}
	__set_bit(i, job->missing);
	/* đ and the letters from Ơ to ư mark the text as Vietnamese. */
	job->vietnamese |= cell == 0x111 || (cell >= 0x1a0 && cell <= 0x1b0);
	return textlcd_fallback_code(&spot);
}

/* Whether the low byte of @cell is its ROM code, which needs no slot. This is the common case. */
static bool is_own_code(u16 cell)
{
	return textlcd_in_every_rom(cell) ||
	       (textlcd_cell_is_code(cell) && (u8)cell >= TEXTLCD_CGRAM_CODES);
}

static void use_rom(struct job *job)
{
	unsigned int i, count = job->count;
	u8 *codes = job->frame->codes;
	const u16 *cells = job->cells;

	for (i = 0; i < count; i++)
		codes[i] = is_own_code(cells[i]) ? (u8)cells[i] : look_up(job, i);
}

/*
 * Loads the program's glyphs into the slots that the frame uses, evicting any cached glyph.
 * A change to or from the 5x10 font, which pairs the slots, evicts all cached glyphs.
 */
static void load_program_glyphs(struct job *job)
{
	struct textlcd_slots *slots = job->slots;
	struct textlcd_frame *frame = job->frame;
	bool regrouped = (slots->font == TEXTLCD_FONT_5X10) != (frame->font == TEXTLCD_FONT_5X10);
	unsigned int slot;

	for (slot = 0; slot < TEXTLCD_SLOTS; slot++) {
		unsigned int top = slot * TEXTLCD_GLYPH_ROWS;
		bool needed = frame->slots_needed & BIT(slot);

		if (slots->shape[slot] && (needed || regrouped)) {
			slots->shape[slot] = 0;
			frame->slots_recycled |= textlcd_code_slots(slot, slots->font);
		}
		/* A glyph that no program has defined is all zero, and so shows as a blank. */
		if (needed)
			memcpy(&slots->cgram[top], &job->screen->content.glyphs[top],
			       TEXTLCD_GLYPH_ROWS);
	}
	slots->font = frame->font;
}

static bool outranks(const struct claim *a, const struct claim *b)
{
	if (a->worth != b->worth)
		return a->worth > b->worth;
	if (a->on_glass != b->on_glass)
		return a->on_glass;
	return a->irreplaceable && !b->irreplaceable;
}

static void rank(struct ranking *ranking, const struct claim *claim)
{
	unsigned int i;

	for (i = ranking->count; i && outranks(claim, &ranking->claims[i - 1]); i--)
		ranking->claims[i] = ranking->claims[i - 1];
	ranking->claims[i] = *claim;
	if (ranking->count < ranking->room)
		ranking->count++;
}

static bool is_ranked(const struct ranking *ranking, u16 shape)
{
	unsigned int i;

	for (i = 0; i < ranking->count; i++)
		if (ranking->claims[i].shape == shape)
			return true;
	return false;
}

static bool is_on_glass(const struct job *job, u16 shape)
{
	int slot = find_slot(job->slots, shape);

	return slot >= 0 && job->slots->shown & BIT(slot);
}

/* Whether the ROM has no fallback for missing cell @i */
static bool is_lost(const struct job *job, unsigned int i)
{
	return job->frame->codes[i] == '?' || job->frame->codes[i] == ' ';
}

static u16 own_shape(const struct job *job, unsigned int i)
{
	return textlcd_usual_form(job->cells[i]);
}

/*
 * Returns a shape that is good enough for missing cell @i, such as its capital's, or 0
 * if the ROM's fallback is good enough.
 */
static u16 needed_shape(const struct job *job, unsigned int i)
{
	struct textlcd_spot spot = spot_of(job, i);
	enum textlcd_loss loss = textlcd_plainer_loss(job->cells[i]);

	if (is_lost(job, i))
		return textlcd_usual_form(textlcd_plainest_form(&spot));
	if (loss == TEXTLCD_LOSS_CASE || loss == TEXTLCD_LOSS_PREFIX ||
	    (loss == TEXTLCD_LOSS_TONE && job->vietnamese))
		return 0;
	return own_shape(job, i);
}

/*
 * Builds one claim for the cells from @first on that have the same entry in @shapes,
 * and zeroes those entries. If the cells all hold one character, the claim is for that
 * character's own shape; otherwise it is for the shape that they share.
 */
static struct claim gather(const struct job *job, u16 *shapes, unsigned int first)
{
	u16 own = own_shape(job, first), shared = shapes[first];
	struct claim claim = { .shape = own };
	unsigned int i;

	for (i = first; i < job->count; i++) {
		if (shapes[i] != shared)
			continue;
		shapes[i] = 0;
		claim.irreplaceable |= is_lost(job, i);
		claim.worth++;
		if (job->cells[i] != job->cells[first] && own_shape(job, i) != own)
			claim.shape = shared;
	}
	claim.on_glass = is_on_glass(job, own) || is_on_glass(job, shared);
	return claim;
}

/* A shape that is not @needed is worth nothing, and gets a slot only if one is left over. */
static void rank_all(const struct job *job, struct ranking *ranking, u16 *shapes, bool needed)
{
	unsigned int i;

	for_each_set_bit(i, job->missing, job->count) {
		bool picture = textlcd_cell_is_picture(shapes[i]);
		struct claim claim;

		if (!shapes[i] || is_ranked(ranking, shapes[i]) ||
		    !(picture || textlcd_font_has(job->cells[i])))
			continue;

		claim = gather(job, shapes, i);
		/* A picture has no plain form, so it outranks any character. */
		claim.worth = needed ? claim.worth + picture * TEXTLCD_MAX_CELLS : 0;
		if (!is_ranked(ranking, claim.shape))
			rank(ranking, &claim);
	}
}

static void choose_glyphs(const struct job *job, struct ranking *ranking)
{
	unsigned int free = (BIT(job->screen->geometry->slots) - 1) & ~job->frame->slots_needed;
	u16 shapes[TEXTLCD_MAX_CELLS] = { };
	unsigned int i;

	ranking->count = 0;
	ranking->room = hweight8(free) / slots_per_glyph(job->frame);

	for_each_set_bit(i, job->missing, job->count)
		shapes[i] = needed_shape(job, i);
	rank_all(job, ranking, shapes, true);
	if (ranking->count == ranking->room)
		return;

	for_each_set_bit(i, job->missing, job->count)
		shapes[i] = own_shape(job, i);
	rank_all(job, ranking, shapes, false);
}

/* A slot that is visible now costs most, then one that a program has defined, then a cached one. */
static unsigned int cost_of_taking(const struct job *job, unsigned int slot)
{
	u8 mask = textlcd_code_slots(slot, job->frame->font);

	return (job->slots->shown & mask ? 4 : 0) +
	       (job->screen->content.glyphs_defined & mask ? 2 : 0) +
	       (job->slots->shape[slot] ? 1 : 0);
}

/* Loads @shape into the cheapest free slot. choose_glyphs() has made sure that there is one. */
static unsigned int take_slot(struct job *job, u16 shape)
{
	struct textlcd_frame *frame = job->frame;
	unsigned int slot, best = 0, best_cost = UINT_MAX, step = slots_per_glyph(frame);
	u8 *rows;

	for (slot = 0; slot < job->screen->geometry->slots; slot += step) {
		unsigned int cost = cost_of_taking(job, slot);

		if (!(frame->slots_needed & BIT(slot)) && cost < best_cost) {
			best = slot;
			best_cost = cost;
		}
	}

	rows = &job->slots->cgram[best * TEXTLCD_GLYPH_ROWS];
	memset(rows, 0, step * TEXTLCD_GLYPH_ROWS);
	if (textlcd_cell_is_picture(shape))
		memcpy(rows, job->slots->pictures[shape - TEXTLCD_CELL_PICTURE],
		       TEXTLCD_GLYPH_ROWS);
	else
		textlcd_font_draw(shape, rows);
	job->slots->shape[best] = shape;
	frame->slots_needed |= textlcd_code_slots(best, frame->font);
	frame->slots_recycled |= textlcd_code_slots(best, frame->font);
	return best;
}

/* Gives slots to the missing cells. Not inlined, so that plain text avoids its stack usage. */
static noinline void use_font(struct job *job)
{
	struct textlcd_frame *frame = job->frame;
	struct ranking ranking;
	unsigned int i;
	int slot;

	choose_glyphs(job, &ranking);

	/* Reserve the slots of chosen glyphs that are loaded, so that no new one evicts them. */
	for (i = 0; i < ranking.count; i++) {
		slot = find_slot(job->slots, ranking.claims[i].shape);
		if (slot >= 0)
			frame->slots_needed |= textlcd_code_slots(slot, frame->font);
	}

	for_each_set_bit(i, job->missing, job->count) {
		u16 shape = own_shape(job, i);

		if (!is_ranked(&ranking, shape) && is_lost(job, i))
			shape = needed_shape(job, i);
		if (!is_ranked(&ranking, shape))
			continue;
		slot = find_slot(job->slots, shape);
		frame->codes[i] = slot >= 0 ? slot : take_slot(job, shape);
	}
}

void textlcd_slots_assign(struct textlcd_slots *slots, const struct textlcd_screen *screen,
			  enum textlcd_rom rom, const u16 *cells, struct textlcd_frame *frame)
{
	struct job job = {
		.slots = slots,
		.screen = screen,
		.rom = rom,
		.cells = cells,
		.count = screen->geometry->columns * screen->geometry->rows,
		.frame = frame,
	};

	frame->slots_needed = 0;
	frame->slots_recycled = 0;
	use_rom(&job);
	load_program_glyphs(&job);
	if (!bitmap_empty(job.missing, TEXTLCD_MAX_CELLS))
		use_font(&job);

	slots->shown = frame->slots_needed;
	memcpy(frame->cgram, slots->cgram, sizeof(frame->cgram));
}

static bool slot_shows(const struct textlcd_frame *frame, u8 slot, u16 cell)
{
	u8 rows[TEXTLCD_GLYPH_ROWS];

	textlcd_font_draw(cell, rows);
	return !memcmp(rows, &frame->cgram[slot * TEXTLCD_GLYPH_ROWS], sizeof(rows));
}

u32 textlcd_rendered_char(const struct textlcd_frame *frame, u16 cell, u8 code)
{
	if (textlcd_cell_is_code(cell) || textlcd_cell_is_picture(cell) ||
	    (code >= TEXTLCD_CGRAM_CODES && textlcd_rom_code(frame->rom, cell) != code))
		return textlcd_rom_char(frame->rom, code) ?: TEXTLCD_CELL_UNKNOWN;

	while (code < TEXTLCD_SLOTS && textlcd_plainer_form(cell) && !slot_shows(frame, code, cell))
		cell = textlcd_plainer_form(cell);
	return textlcd_cell_to_char(cell);
}
