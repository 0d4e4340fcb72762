// SPDX-License-Identifier: GPL-2.0
/* Merges the views of all layers into one frame of character codes, CGRAM and display modes. */

#include <linux/bits.h>
#include <linux/string.h>

#include "render.h"

static bool has_held_layer(const struct textlcd_stack *stack)
{
	textlcd_for_each_layer(layer, stack)
		if (layer->kind == TEXTLCD_LAYER_HELD)
			return true;
	return false;
}

/* The chip has one set of modes. They are the base's, unless that would hide a held window. */
static void choose_modes(const struct textlcd_screen *base, bool held, struct textlcd_frame *frame)
{
	const struct textlcd_geometry *geometry = base->geometry;
	bool needs_all_rows = held && geometry->rows > 1;
	bool two_lines = needs_all_rows || base->content.modes.two_lines;

	frame->display_on = held || base->content.modes.display_on;
	frame->font = needs_all_rows ? TEXTLCD_FONT_5X8 : textlcd_screen_font(base);
	frame->two_lines = frame->font != TEXTLCD_FONT_DOUBLE_HEIGHT &&
			   (two_lines || geometry->layout != TEXTLCD_LAYOUT_FOLDED);
}

static bool covers(const struct textlcd_layer *layer, unsigned int x, unsigned int y)
{
	return x - layer->left < layer->geometry.columns && y - layer->top < layer->geometry.rows;
}

/* The chip has one cursor: that of the topmost layer with one, unless a held window covers it. */
static void paint_cursor(const struct textlcd_layer *layer, unsigned int pitch, bool visible,
			 struct textlcd_frame *frame)
{
	const struct textlcd_modes *modes = &layer->screen.content.modes;
	unsigned int columns = layer->geometry.columns;
	int cell = layer->view.cursor_cell;

	if (visible && (modes->underline || modes->blink) && cell != TEXTLCD_NO_CURSOR) {
		frame->cursor_cell = (layer->top + cell / columns) * pitch +
				     layer->left + cell % columns;
		frame->underline = modes->underline;
		frame->blink = modes->blink;
	} else if (layer->kind == TEXTLCD_LAYER_HELD && frame->cursor_cell != TEXTLCD_NO_CURSOR &&
		   covers(layer, frame->cursor_cell % pitch, frame->cursor_cell / pitch)) {
		frame->cursor_cell = TEXTLCD_NO_CURSOR;
	}
}

static void paint_cells(struct textlcd_stack *stack, const struct textlcd_layer *layer,
			unsigned int blank_rows)
{
	unsigned int y, columns = layer->geometry.columns, pitch = stack->base->geometry.columns;
	u16 *to = &stack->cells[layer->top * pitch + layer->left];

	for (y = 0; y < layer->geometry.rows; y++, to += pitch) {
		if (blank_rows & BIT(y))
			memset16(to, TEXTLCD_CELL_BLANK, columns);
		else
			memcpy(to, &layer->view.cells[y * columns], columns * sizeof(*to));
		if (layer->kind != TEXTLCD_LAYER_BASE)
			textlcd_stack_share_glyphs(stack, layer, to, columns);
	}
}

/* Paints all layers into stack->cells. Returns a bitmask of the panel's rows that linger. */
static unsigned int paint(struct textlcd_stack *stack, bool finished, enum textlcd_rom rom,
			  struct textlcd_frame *frame)
{
	const struct textlcd_screen *base = &stack->base->screen;
	bool held = has_held_layer(stack);
	/* A held window keeps the display on, so "display off" blanks the lower layers instead. */
	bool base_is_blank = held && !base->content.modes.display_on;
	unsigned int lingering = 0;

	choose_modes(base, held, frame);
	frame->rom = rom;
	frame->cursor_cell = TEXTLCD_NO_CURSOR;
	frame->underline = false;
	frame->blink = false;

	textlcd_for_each_layer(layer, stack) {
		bool visible = layer->kind == TEXTLCD_LAYER_HELD || !base_is_blank;

		if (layer->kind != TEXTLCD_LAYER_BASE)
			visible &= layer->screen.content.modes.display_on;
		paint_cells(stack, layer, !visible ? ~0U : finished ? layer->view.lingering : 0);
		paint_cursor(layer, base->geometry->columns, visible, frame);
		lingering |= layer->view.lingering << layer->top;
	}
	return lingering;
}

/* Whether lingering rows would occupy CGRAM slots while new text lacks one. Clobbers @frame. */
static noinline_for_stack bool lingering_starves(const struct textlcd_stack *stack,
						 unsigned int lingering,
						 struct textlcd_frame *frame)
{
	const struct textlcd_geometry *geometry = &stack->base->geometry;
	struct textlcd_slots trial = stack->slots;
	bool held = false, wanted = false;
	unsigned int i = 0, x, y;

	textlcd_slots_assign(&trial, &stack->base->screen, frame->rom, stack->cells, frame);
	for (y = 0; y < geometry->rows; y++) {
		for (x = 0; x < geometry->columns; x++, i++) {
			u16 cell = stack->cells[i];
			u8 code = frame->codes[i];

			if (lingering & BIT(y))
				held |= code < TEXTLCD_CGRAM_CODES;
			else if (textlcd_cell_is_picture(cell))
				wanted |= code >= TEXTLCD_CGRAM_CODES;
			else if (!textlcd_cell_is_code(cell))
				wanted |= textlcd_rendered_char(frame, cell, code) !=
					  textlcd_cell_to_char(cell);
		}
	}
	return held && wanted;
}

void textlcd_render(struct textlcd_stack *stack, enum textlcd_rom rom, struct textlcd_frame *frame)
{
	unsigned int lingering = paint(stack, false, rom, frame);
	bool new_symbols = false;

	textlcd_for_each_layer(layer, stack) {
		new_symbols |= layer->view.brings_symbols;
		layer->view.brings_symbols = false;
	}
	if (lingering && new_symbols && lingering_starves(stack, lingering, frame)) {
		textlcd_stack_finish(stack);
		paint(stack, false, rom, frame);
	}
	textlcd_slots_assign(&stack->slots, &stack->base->screen, rom, stack->cells, frame);
}

void textlcd_render_finished(struct textlcd_stack *stack, enum textlcd_rom rom,
			     struct textlcd_frame *frame)
{
	struct textlcd_slots trial;

	paint(stack, true, rom, frame);
	trial = stack->slots;
	textlcd_slots_assign(&trial, &stack->base->screen, rom, stack->cells, frame);
}
