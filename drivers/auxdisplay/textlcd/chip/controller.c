// SPDX-License-Identifier: GPL-2.0
/*
 * Sending the difference between a frame and what the chips hold.
 *
 * A change first goes into our copy of the chips' RAM and is marked stale. The marks are
 * cleared only when the whole update has got through, so a failed update is simply done again.
 * The periodic refresh, which resends everything to repair the effects of noise, only has to
 * mark things stale.
 */

#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "chip.h"
#include "controller.h"
#include "instructions.h"

/* The dots of a CGRAM row. Some chips give the other bits a meaning, such as blinking. */
#define GLYPH_DOTS		GENMASK(4, 0)
/* A refresh is sent in parts, with writers served in between. See part_size(). */
#define REFRESH_PART_NS		12000000
#define MIN_REFRESH_PART	16U

struct location {
	unsigned int chip;
	int address;
};

/* Returns false for a cell that has no address, or none in the present mode. */
static bool locate(const struct textlcd_controller *ctrl, unsigned int cell, struct location *at)
{
	const struct textlcd_geometry *geometry = &ctrl->glass->geometry;
	unsigned int x = cell % geometry->columns, y = cell / geometry->columns;
	unsigned int line = y % 2;

	at->chip = 0;
	switch (geometry->layout) {
	case TEXTLCD_LAYOUT_FOLDED:
		x += y / 2 * geometry->buffer_width;
		break;
	case TEXTLCD_LAYOUT_SPLIT_ROW:
		line = x / (geometry->columns / 2);
		x %= geometry->columns / 2;
		break;
	case TEXTLCD_LAYOUT_TWO_CHIPS:
		at->chip = y / 2;
		break;
	case TEXTLCD_LAYOUT_LINE_PER_ROW:
		at->address = ctrl->glass->line_start + y * ctrl->glass->line_pitch + x;
		return true;
	}

	at->address = line * TEXTLCD_LINE_PITCH + x;
	if (ctrl->function & FUNCTION_TWO_LINES)
		return x < TEXTLCD_SHORT_LINE;
	return !line && x < TEXTLCD_LONG_LINE;
}

static void seek(struct textlcd_controller *ctrl, const struct location *at)
{
	if (ctrl->registers[at->chip].address == at->address)
		return;
	textlcd_batch_add(ctrl, TEXTLCD_WORD_CHIP(at->chip) | SET_DDRAM_ADDRESS | at->address);
	ctrl->registers[at->chip].address = at->address;
}

static void write_cell(struct textlcd_controller *ctrl, unsigned int chip, unsigned int cell)
{
	const struct textlcd_family *family = ctrl->glass->chip->family;
	int *address = &ctrl->registers[chip].address;
	u8 code = ctrl->codes[cell];

	if (code < TEXTLCD_CGRAM_CODES)
		code |= family->glyph_code_bits;
	textlcd_batch_add(ctrl, TEXTLCD_WORD_CHIP(chip) | TEXTLCD_WORD_DATA | code);
	if (++*address == TEXTLCD_SHORT_LINE && ctrl->function & FUNCTION_TWO_LINES &&
	    family->lines_run_on && ctrl->glass->geometry.layout != TEXTLCD_LAYOUT_LINE_PER_ROW)
		*address = TEXTLCD_LINE_PITCH;
}

/* Moves the address counter to @cell by resending unchanged cells, where that is cheaper. */
static void bridge(struct textlcd_controller *ctrl, unsigned int cell, const struct location *at)
{
	int address = ctrl->registers[at->chip].address;
	unsigned int gap = at->address - address;
	struct location from;

	if (!gap || gap > ctrl->bus->max_bridge || gap > cell ||
	    !locate(ctrl, cell - gap, &from) || from.chip != at->chip || from.address != address)
		return;
	for (; gap; gap--)
		write_cell(ctrl, at->chip, cell - gap);
}

static void send_cells(struct textlcd_controller *ctrl, const unsigned long *cells)
{
	static const u8 folded_order[TEXTLCD_MAX_ROWS] = { 0, 2, 1, 3 };
	const struct textlcd_geometry *geometry = &ctrl->glass->geometry;
	unsigned int i;

	for (i = 0; i < TEXTLCD_MAX_ROWS; i++) {
		unsigned int y = geometry->layout == TEXTLCD_LAYOUT_FOLDED ? folded_order[i] : i;
		unsigned int cell = y * geometry->columns;
		struct location at;

		if (y >= geometry->rows)
			continue;
		for_each_set_bit_from(cell, cells, (y + 1) * geometry->columns) {
			if (!locate(ctrl, cell, &at))
				continue;
			bridge(ctrl, cell, &at);
			seek(ctrl, &at);
			write_cell(ctrl, at.chip, cell);
		}
	}
}

static unsigned int cell_count(const struct textlcd_controller *ctrl)
{
	return ctrl->glass->geometry.columns * ctrl->glass->geometry.rows;
}

static void note_changes(u8 *held, const u8 *wanted, unsigned long *stale, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		if (held[i] != wanted[i])
			__set_bit(i, stale);
		held[i] = wanted[i];
	}
}

/* Blanks the cells whose slot is about to get a new glyph, which they would briefly show. */
static void blank_recycled_cells(struct textlcd_controller *ctrl, const struct textlcd_frame *frame)
{
	DECLARE_BITMAP(blanked, TEXTLCD_MAX_CELLS) = { };
	unsigned int cell;

	for (cell = 0; cell < cell_count(ctrl); cell++) {
		if (textlcd_code_slots(ctrl->codes[cell], frame->font) & frame->slots_recycled) {
			ctrl->codes[cell] = ' ';
			__set_bit(cell, blanked);
		}
	}
	send_cells(ctrl, blanked);
	if (textlcd_batch_send(ctrl))
		bitmap_or(ctrl->stale_codes, ctrl->stale_codes, blanked, TEXTLCD_MAX_CELLS);
}

static void send_cgram(struct textlcd_controller *ctrl, const struct textlcd_frame *frame)
{
	u16 data = ALL_CHIPS | TEXTLCD_WORD_DATA | ctrl->glass->chip->family->glyph_row_bits;
	unsigned int row, chip, next = UINT_MAX;

	/* Most frames use no glyph. Changes to CGRAM are picked up by the next frame that does. */
	if (!frame->slots_needed)
		return;

	note_changes(ctrl->cgram, frame->cgram, ctrl->stale_cgram, TEXTLCD_CGRAM_SIZE);
	for_each_set_bit(row, ctrl->stale_cgram, TEXTLCD_CGRAM_SIZE) {
		if (!(frame->slots_needed & BIT(row / TEXTLCD_GLYPH_ROWS)))
			continue;
		if (row != next)
			textlcd_batch_add(ctrl, ALL_CHIPS | SET_CGRAM_ADDRESS | row);
		textlcd_batch_add(ctrl, data | (ctrl->cgram[row] & GLYPH_DOTS));
		next = row + 1;
		for (chip = 0; chip < TEXTLCD_MAX_CHIPS; chip++)
			ctrl->registers[chip].address = TEXTLCD_UNKNOWN;
	}
}

static u32 word_ns(const struct textlcd_bus *bus)
{
	return max(bus->exec_ns, bus->wire_ns);
}

/* Clear Display is only used for an empty frame: any text that stayed would flicker. */
static bool clear_is_quicker(const struct textlcd_controller *ctrl)
{
	u64 cells = bitmap_weight(ctrl->stale_codes, cell_count(ctrl));

	return !memchr_inv(ctrl->codes, ' ', cell_count(ctrl)) &&
	       cells * word_ns(ctrl->bus) > ctrl->bus->clear_ns;
}

static void send_codes(struct textlcd_controller *ctrl, const struct textlcd_frame *frame)
{
	bool was_blank = !memchr_inv(ctrl->codes, ' ', cell_count(ctrl));

	note_changes(ctrl->codes, frame->codes, ctrl->stale_codes, cell_count(ctrl));
	if (!was_blank && clear_is_quicker(ctrl))
		textlcd_clear(ctrl);
	else
		send_cells(ctrl, ctrl->stale_codes);
}

/*
 * Updates the display, cursor and blink bits. Called before the text is sent, it only clears
 * bits; called afterwards, it also sets them and positions the cursor.
 */
static void send_display_control(struct textlcd_controller *ctrl,
				 const struct textlcd_frame *frame, bool text_sent)
{
	struct location cursor;
	bool has_cursor = frame->cursor_cell != TEXTLCD_NO_CURSOR &&
			  locate(ctrl, frame->cursor_cell, &cursor);
	unsigned int chip;

	if (has_cursor && text_sent)
		seek(ctrl, &cursor);

	for (chip = 0; chip < ctrl->bus->chips; chip++) {
		int *held = &ctrl->registers[chip].display_control;
		int wanted = DISPLAY_CONTROL | (frame->display_on ? DISPLAY_ON : 0);

		if (has_cursor && cursor.chip == chip)
			wanted |= (frame->underline ? DISPLAY_UNDERLINE : 0) |
				  (frame->blink ? DISPLAY_BLINK : 0);
		if (!text_sent && *held == TEXTLCD_UNKNOWN)
			continue;
		if (!text_sent)
			wanted &= *held;
		if (wanted != *held)
			textlcd_batch_add(ctrl, TEXTLCD_WORD_CHIP(chip) | wanted);
		*held = wanted;
	}
}

/* Brings the interface, the function and the contrast in line with @frame. */
static void set_up_chips(struct textlcd_controller *ctrl, const struct textlcd_frame *frame)
{
	const struct textlcd_family *family = ctrl->glass->chip->family;
	bool new_contrast = frame->contrast != ctrl->contrast;
	u8 function = family->function(ctrl, frame);
	unsigned int chip;

	/* No datasheet says what becomes of DDRAM when the number of lines changes. */
	if (function != ctrl->function)
		textlcd_controller_forget(ctrl, TEXTLCD_SYNC_ADRIFT);
	ctrl->function = function;
	ctrl->contrast = frame->contrast;

	if (ctrl->sync == TEXTLCD_SYNC_KNOWN) {
		if (new_contrast && family->set_contrast)
			family->set_contrast(ctrl);
		return;
	}

	for (chip = 0; chip < TEXTLCD_MAX_CHIPS; chip++) {
		ctrl->registers[chip].address = TEXTLCD_UNKNOWN;
		ctrl->registers[chip].display_control = TEXTLCD_UNKNOWN;
	}
	if (ctrl->sync == TEXTLCD_SYNC_COLD)
		family->start(ctrl);
	else if (ctrl->sync == TEXTLCD_SYNC_ADRIFT)
		family->restore(ctrl);
	else
		family->refresh(ctrl);
}

static void mark_sent(struct textlcd_controller *ctrl, const struct textlcd_frame *frame)
{
	unsigned long needed = frame->slots_needed;
	unsigned int slot;

	ctrl->sync = TEXTLCD_SYNC_KNOWN;
	bitmap_zero(ctrl->stale_codes, TEXTLCD_MAX_CELLS);
	for_each_set_bit(slot, &needed, TEXTLCD_SLOTS)
		bitmap_clear(ctrl->stale_cgram, slot * TEXTLCD_GLYPH_ROWS, TEXTLCD_GLYPH_ROWS);
}

int textlcd_controller_show(struct textlcd_controller *ctrl, const struct textlcd_frame *frame)
{
	ctrl->err = 0;
	set_up_chips(ctrl, frame);
	send_display_control(ctrl, frame, false);
	if (frame->slots_recycled)
		blank_recycled_cells(ctrl, frame);
	send_cgram(ctrl, frame);
	send_codes(ctrl, frame);
	send_display_control(ctrl, frame, true);

	if (!textlcd_batch_send(ctrl))
		mark_sent(ctrl, frame);
	else if (ctrl->bus->wiring == TEXTLCD_WIRING_SERIAL &&
		 !ctrl->glass->chip->family->has_parameters)
		ctrl->sync = min(ctrl->sync, TEXTLCD_SYNC_ADRIFT);
	else	/* Half a byte or instruction may become a stray instruction that corrupts RAM. */
		textlcd_controller_forget(ctrl, TEXTLCD_SYNC_ADRIFT);
	ctrl->bus->refreshing = false;
	return ctrl->err;
}

void textlcd_controller_forget(struct textlcd_controller *ctrl, enum textlcd_sync sync)
{
	ctrl->sync = min(ctrl->sync, sync);
	bitmap_fill(ctrl->stale_codes, TEXTLCD_MAX_CELLS);
	bitmap_fill(ctrl->stale_cgram, TEXTLCD_CGRAM_SIZE);
}

/*
 * Returns the number of bytes in one part of a refresh. On a serial bus each part is a
 * transfer, which wakes the CPU, so fewer parts are better.
 */
static unsigned int part_size(const struct textlcd_bus *bus)
{
	if (!bus->wire_ns)
		return MIN_REFRESH_PART;
	return max(REFRESH_PART_NS / word_ns(bus), MIN_REFRESH_PART);
}

/* Marks the @part-th run of @size bits. Returns whether there are more. */
static bool mark_part(unsigned long *stale, unsigned int bits, unsigned int part, unsigned int size)
{
	unsigned int left = bits - part * size;

	bitmap_set(stale, part * size, min(size, left));
	return left > size;
}

bool textlcd_controller_forget_part(struct textlcd_controller *ctrl, unsigned int part)
{
	unsigned int size = part_size(ctrl->bus);
	unsigned int first_of_text = 1 + DIV_ROUND_UP(TEXTLCD_CGRAM_SIZE, size);

	ctrl->bus->refreshing = true;
	if (part >= first_of_text)
		return mark_part(ctrl->stale_codes, cell_count(ctrl), part - first_of_text, size);

	if (part)
		mark_part(ctrl->stale_cgram, TEXTLCD_CGRAM_SIZE, part - 1, size);
	else
		ctrl->sync = min(ctrl->sync, TEXTLCD_SYNC_DOUBTED);
	return true;
}

void textlcd_controller_stop(struct textlcd_controller *ctrl)
{
	const struct textlcd_family *family = ctrl->glass->chip->family;

	if (family->stop && ctrl->sync == TEXTLCD_SYNC_KNOWN) {
		family->stop(ctrl);
		textlcd_batch_send(ctrl);
	}
	textlcd_controller_forget(ctrl, TEXTLCD_SYNC_COLD);
}

void textlcd_controller_init(struct textlcd_controller *ctrl, const struct textlcd_glass *glass,
			     struct textlcd_bus *bus)
{
	ctrl->glass = glass;
	ctrl->bus = bus;
	textlcd_controller_forget(ctrl, TEXTLCD_SYNC_COLD);
}
