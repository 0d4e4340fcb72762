// SPDX-License-Identifier: GPL-2.0
/*
 * The layers of a panel.
 *
 * A kept window is to behave like ordinary text, so its text is also stamped
 * into the base. Whatever then erases, scrolls or overwrites the base finds it
 * there, and ending the window takes nothing but removing its layer.
 */

#include <linux/bitmap.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "stack.h"

void textlcd_stack_add(struct textlcd_stack *stack, struct textlcd_layer *layer)
{
	struct textlcd_layer *below = stack->base;

	while (below->above && below->above->kind <= layer->kind)
		below = below->above;
	layer->above = below->above;
	below->above = layer;
}

void textlcd_stack_remove(struct textlcd_stack *stack, struct textlcd_layer *layer)
{
	struct textlcd_layer *below = stack->base;

	while (below->above != layer)
		below = below->above;
	below->above = layer->above;
}

static void mark_pictures(bool *used, const u16 *cells, unsigned int count)
{
	for (; count--; cells++)
		if (textlcd_cell_is_picture(*cells))
			used[*cells - TEXTLCD_CELL_PICTURE] = true;
}

/* Pictures have no reference count: one is free if no cell uses it, including those in @pending. */
static noinline_for_stack int find_free_picture(const struct textlcd_stack *stack,
						const u16 *pending, unsigned int count)
{
	const struct textlcd_content *content = &stack->base->screen.content;
	bool used[TEXTLCD_PICTURES] = { };
	unsigned int i;

	mark_pictures(used, pending, count);
	mark_pictures(used, stack->cells, TEXTLCD_MAX_CELLS);
	mark_pictures(used, stack->slots.shape, TEXTLCD_SLOTS);
	mark_pictures(used, stack->base->view.cells, TEXTLCD_MAX_CELLS);
	mark_pictures(used, content->memory, TEXTLCD_MEMORY_CELLS);
	for (i = 0; i < TEXTLCD_MAX_ROWS; i++)
		mark_pictures(used, content->tails[i].cells, content->tails[i].end);

	for (i = 0; i < TEXTLCD_PICTURES; i++)
		if (!used[i])
			return i;
	return -1;
}

static u16 picture_cell(struct textlcd_stack *stack, const u8 *dots, const u16 *pending,
			unsigned int count)
{
	int i;

	for (i = 0; i < TEXTLCD_PICTURES; i++)
		if (!memcmp(stack->slots.pictures[i], dots, TEXTLCD_GLYPH_ROWS))
			return TEXTLCD_CELL_PICTURE + i;

	i = find_free_picture(stack, pending, count);
	if (i < 0)
		return '?';
	memcpy(stack->slots.pictures[i], dots, TEXTLCD_GLYPH_ROWS);
	return TEXTLCD_CELL_PICTURE + i;
}

void textlcd_stack_share_glyphs(struct textlcd_stack *stack, const struct textlcd_layer *layer,
				u16 *cells, unsigned int count)
{
	const u8 *glyphs = layer->screen.content.glyphs;
	unsigned int x;

	for (x = 0; x < count; x++) {
		unsigned int code = cells[x] - TEXTLCD_CELL_CODE;

		if (code < TEXTLCD_CGRAM_CODES)
			cells[x] = picture_cell(stack,
						&glyphs[code % TEXTLCD_SLOTS * TEXTLCD_GLYPH_ROWS],
						cells, x);
	}
}

/*
 * A window narrower than the panel cannot be stamped into a base row that is shifted
 * or is a marquee: the copy would move out from under the window and show beside it.
 */
static bool can_stamp(const struct textlcd_layer *base, const struct textlcd_layer *layer,
		      unsigned int y)
{
	const struct textlcd_content *content = &base->screen.content;

	return layer->geometry.columns == base->geometry.columns ||
	       (!content->shift && content->tails[layer->top + y].end <= base->geometry.columns);
}

static void stamp_row(struct textlcd_stack *stack, const struct textlcd_layer *layer,
		      unsigned int y)
{
	unsigned int length, count = layer->geometry.columns, row = layer->top + y;
	struct textlcd_layer *base = stack->base;
	u16 text[TEXTLCD_MARQUEE_COLUMNS];

	length = textlcd_screen_read_row(&layer->screen, y, text);
	if (count == base->geometry.columns) {
		textlcd_screen_cut_long_row(&base->screen, 0, row);
		count = base->marquee ? max(count, length) : count;
	}
	textlcd_stack_share_glyphs(stack, layer, text, count);
	textlcd_screen_write_row(&base->screen, layer->left, row, text, count);
}

void textlcd_stack_stamp(struct textlcd_stack *stack, struct textlcd_layer *layer)
{
	struct textlcd_screen *base = &stack->base->screen;
	unsigned int y, earlier = layer->stamped;

	layer->stamped = 0;
	for (y = 0; y < layer->geometry.rows; y++) {
		if (can_stamp(stack->base, layer, y)) {
			stamp_row(stack, layer, y);
			layer->stamped |= BIT(y);
		} else if (earlier & BIT(y)) {
			textlcd_screen_erase(base, layer->left,
					     layer->left + layer->geometry.columns, layer->top + y);
		}
	}
	bitmap_zero(base->written, TEXTLCD_MEMORY_CELLS);
}

bool textlcd_stack_is_overwritten(const struct textlcd_stack *stack,
				  const struct textlcd_layer *layer)
{
	const struct textlcd_screen *base = &stack->base->screen;
	unsigned int y;

	for (y = 0; y < layer->geometry.rows; y++) {
		unsigned int start = textlcd_screen_address(base, layer->left, layer->top + y);
		unsigned int end = start + layer->geometry.columns;

		if (find_next_bit(base->written, end, start) < end)
			return true;
	}
	return false;
}

enum textlcd_switch textlcd_stack_light(const struct textlcd_stack *stack)
{
	enum textlcd_switch light = TEXTLCD_LIGHT_AS_IS;

	textlcd_for_each_layer(layer, stack)
		if (layer->light != TEXTLCD_LIGHT_AS_IS)
			light = layer->light;
	return light;
}

void textlcd_stack_update(struct textlcd_stack *stack, ktime_t now)
{
	textlcd_for_each_layer(layer, stack)
		textlcd_view_update(&layer->view, &layer->screen, layer->marquee, now);
}

void textlcd_stack_finish(struct textlcd_stack *stack)
{
	textlcd_for_each_layer(layer, stack)
		textlcd_view_finish(&layer->view, &layer->screen);
}

void textlcd_stack_step(struct textlcd_stack *stack, ktime_t now)
{
	textlcd_for_each_layer(layer, stack)
		textlcd_view_step(&layer->view, &layer->screen, now);
}

ktime_t textlcd_stack_rests_until(const struct textlcd_stack *stack)
{
	ktime_t first = KTIME_MAX;

	textlcd_for_each_layer(layer, stack)
		if (layer->marquee)
			first = min(first, textlcd_view_rests_until(&layer->view, &layer->screen));
	return first;
}

void textlcd_stack_start_watch(struct textlcd_stack *stack)
{
	textlcd_for_each_layer(layer, stack)
		textlcd_watch_start(&layer->watch, &layer->screen);
}

bool textlcd_stack_sees_change(struct textlcd_stack *stack, ktime_t now)
{
	bool finished = stack->base->screen.request.finish, changed = false;

	textlcd_for_each_layer(layer, stack)
		changed |= textlcd_watch_sees_change(&layer->watch, &layer->screen, finished, now);
	return changed;
}

ktime_t textlcd_stack_settles_at(const struct textlcd_stack *stack)
{
	ktime_t first = KTIME_MAX;

	textlcd_for_each_layer(layer, stack) {
		first = min(first, layer->watch.decide_at);
		if (layer->view.lingering)
			first = min(first, textlcd_view_lingers_until(&layer->view));
	}
	return first;
}
