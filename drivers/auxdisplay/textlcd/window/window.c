// SPDX-License-Identifier: GPL-2.0
/* Creating windows, passing the panel's settings on to them, and ending them. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/slab.h>

#include "window.h"

/* Values of N in "\e[=Ne", which sets a window's encoding */
enum encoding {
	AS_THE_PANEL,
	UTF8_AND_ROM_CODES,
	UTF8_AND_CP1252,
	ROM_CODES,
};

struct rectangle {
	unsigned int left, top, columns, rows;
};

static struct textlcd_window *window_of(struct textlcd_layer *layer)
{
	return container_of(layer, struct textlcd_window, layer);
}

static void init_screen(struct textlcd_window *window)
{
	struct textlcd_layer *layer = &window->layer;

	textlcd_screen_init(&layer->screen, &layer->geometry);
	textlcd_view_init(&layer->view);
	textlcd_watch_start(&layer->watch, &layer->screen);
	textlcd_console_init(&window->console, &layer->screen, &layer->geometry, &window->settings);
}

void textlcd_window_configure(const struct textlcd_display *display, struct textlcd_window *window)
{
	struct textlcd_text_settings *settings = &window->settings;

	*settings = display->base.settings;
	if (window->overflow)
		settings->overflow = window->overflow - 1;
	if (window->scroll)
		settings->scroll = window->scroll - 1;
	if (window->encoding != AS_THE_PANEL) {
		settings->raw = window->encoding == ROM_CODES;
		settings->legacy = window->encoding == UTF8_AND_CP1252 ? TEXTLCD_LEGACY_CP1252 :
									 TEXTLCD_LEGACY_ROM;
	}

	window->layer.marquee = settings->overflow == TEXTLCD_OVERFLOW_MARQUEE;
	if (!window->layer.marquee)
		textlcd_screen_cut_long_rows(&window->layer.screen);
}

void textlcd_display_configure(struct textlcd_display *display,
			       const struct textlcd_text_settings *settings)
{
	display->base.settings = *settings;
	textlcd_for_each_layer(layer, &display->stack)
		textlcd_window_configure(display, window_of(layer));
}

void textlcd_display_init(struct textlcd_display *display, const struct textlcd_geometry *geometry,
			  const struct textlcd_text_settings *settings)
{
	display->base.layer.geometry = *geometry;
	display->base.stacked = true;
	display->stack.base = &display->base.layer;
	init_screen(&display->base);
	textlcd_display_configure(display, settings);
}

static void free_if_unused(struct textlcd_display *display, struct textlcd_window *window)
{
	if (window->writers || window->stacked)
		return;
	display->windows--;
	kvfree(window);
}

static void end_window(struct textlcd_display *display, struct textlcd_window *window)
{
	textlcd_stack_remove(&display->stack, &window->layer);
	window->stacked = false;
	free_if_unused(display, window);
}

void textlcd_display_end_windows(struct textlcd_display *display)
{
	while (display->base.layer.above)
		end_window(display, window_of(display->base.layer.above));
}

static bool overlap(const struct textlcd_layer *a, const struct textlcd_layer *b)
{
	return a->left < b->left + b->geometry.columns && b->left < a->left + a->geometry.columns &&
	       a->top < b->top + b->geometry.rows && b->top < a->top + a->geometry.rows;
}

/* Ends the kept windows that text in @writing has replaced, wholly or in part. */
static void end_kept_windows(struct textlcd_display *display, const struct textlcd_layer *writing)
{
	struct textlcd_layer *layer = display->base.layer.above, *next;

	for (; layer && layer->kind == TEXTLCD_LAYER_KEPT; layer = next) {
		next = layer->above;
		if (writing->kind == TEXTLCD_LAYER_BASE ?
		    textlcd_stack_is_overwritten(&display->stack, layer) : overlap(writing, layer))
			end_window(display, window_of(layer));
	}
}

/*
 * Moves a window's requests to the panel's, since the backlight and the chip are shared. A
 * held window's backlight request is stored in its layer, so that it ends with the window.
 */
static void pass_request_on(struct textlcd_display *display, struct textlcd_layer *layer)
{
	struct textlcd_request *from = &layer->screen.request;
	struct textlcd_request *to = textlcd_display_request(display);

	if (from->light != TEXTLCD_LIGHT_AS_IS && layer->kind == TEXTLCD_LAYER_HELD) {
		layer->light = from->light;
		to->held_light = from->light;
	} else if (from->light != TEXTLCD_LIGHT_AS_IS) {
		to->light = from->light;
	}
	to->flash |= from->flash;
	to->repair |= from->repair;
	*from = (struct textlcd_request) { };
}

/* Adds a kept window to the stack: a new one, or one that was ended while its file was open. */
static void show_kept_window(struct textlcd_display *display, struct textlcd_window *window)
{
	const struct textlcd_layer *base = &display->base.layer;
	struct textlcd_layer *layer = &window->layer;

	end_kept_windows(display, layer);
	textlcd_stack_add(&display->stack, layer);
	window->stacked = true;
	layer->stamped = 0;
	textlcd_stack_stamp(&display->stack, layer);
	/*
	 * If every row was stamped, let the base's watch alone report a change to the screen
	 * saver: the same text may have been on the panel already.
	 */
	if (layer->stamped == BIT(layer->geometry.rows) - 1)
		textlcd_watch_start(&layer->watch, &layer->screen);

	/*
	 * On a shifted display, a full-width window that covers only some of the rows ends at
	 * once, so that its stamped text is shifted like the other rows.
	 */
	if (base->screen.content.shift && layer->stamped &&
	    layer->geometry.rows < base->geometry.rows)
		end_window(display, window);
}

static void commit_base(struct textlcd_display *display)
{
	end_kept_windows(display, &display->base.layer);
	if (!display->base.layer.marquee)
		return;

	/* Stamp again, since a base row under a window may have become a marquee or stopped. */
	textlcd_for_each_layer(layer, &display->stack)
		if (layer->kind == TEXTLCD_LAYER_KEPT)
			textlcd_stack_stamp(&display->stack, layer);
}

void textlcd_window_commit(struct textlcd_display *display, struct textlcd_window *window)
{
	struct textlcd_layer *layer = &window->layer;

	if (layer->kind == TEXTLCD_LAYER_BASE) {
		commit_base(display);
		return;
	}

	pass_request_on(display, layer);
	if (layer->kind == TEXTLCD_LAYER_KEPT && window->stacked)
		textlcd_stack_stamp(&display->stack, layer);
	else if (layer->kind == TEXTLCD_LAYER_KEPT)
		show_kept_window(display, window);
}

static bool read_rectangle(struct rectangle *place, const u16 edges[4],
			   const struct textlcd_geometry *panel)
{
	unsigned int bottom = edges[2] ?: panel->rows, right = edges[3] ?: panel->columns;

	place->top = (edges[0] ?: 1) - 1;
	place->left = (edges[1] ?: 1) - 1;
	place->rows = bottom - place->top;
	place->columns = right - place->left;
	return place->top < bottom && bottom <= panel->rows &&
	       place->left < right && right <= panel->columns;
}

static struct textlcd_window *find_kept(struct textlcd_display *display,
					const struct rectangle *place)
{
	textlcd_for_each_layer(layer, &display->stack)
		if (layer->kind == TEXTLCD_LAYER_KEPT &&
		    layer->left == place->left && layer->geometry.columns == place->columns &&
		    layer->top == place->top && layer->geometry.rows == place->rows)
			return window_of(layer);
	return NULL;
}

static void init_window(struct textlcd_display *display, struct textlcd_window *window,
			enum textlcd_layer_kind kind, const struct rectangle *place)
{
	struct textlcd_layer *layer = &window->layer;
	/* A one-row window may be wider than 40 columns, so it is laid out as one 80-cell line. */
	bool one_row = place->rows == 1;

	layer->kind = kind;
	layer->left = place->left;
	layer->top = place->top;
	layer->geometry = (struct textlcd_geometry) {
		.columns = place->columns,
		.rows = place->rows,
		.buffer_width = one_row ? TEXTLCD_MAX_COLUMNS : TEXTLCD_SHORT_LINE,
		.layout = one_row ? TEXTLCD_LAYOUT_SPLIT_ROW : TEXTLCD_LAYOUT_LINE_PER_ROW,
		.slots = TEXTLCD_SLOTS,
	};
	init_screen(window);
	layer->screen.content.modes.underline = false;
	layer->screen.content.modes.blink = false;
	textlcd_window_configure(display, window);

	if (kind == TEXTLCD_LAYER_HELD) {
		textlcd_stack_add(&display->stack, layer);
		window->stacked = true;
	}
}

int textlcd_window_get(struct textlcd_display *display, enum textlcd_layer_kind kind,
		       const u16 edges[4], struct textlcd_window **window)
{
	struct rectangle place;

	if (!read_rectangle(&place, edges, &display->base.layer.geometry))
		return -EINVAL;

	if (kind == TEXTLCD_LAYER_BASE)
		*window = &display->base;
	else
		*window = kind == TEXTLCD_LAYER_KEPT ? find_kept(display, &place) : NULL;

	if (!*window) {
		if (display->windows == TEXTLCD_MAX_WINDOWS)
			return -ENOSPC;
		*window = kvzalloc(sizeof(**window), GFP_KERNEL_ACCOUNT);
		if (!*window)
			return -ENOMEM;
		display->windows++;
		init_window(display, *window, kind, &place);
	}
	(*window)->writers++;
	return 0;
}

void textlcd_window_put(struct textlcd_display *display, struct textlcd_window *window)
{
	struct textlcd_request *request = textlcd_display_request(display);

	window->writers--;
	if (window->layer.kind != TEXTLCD_LAYER_HELD || !window->stacked) {
		free_if_unused(display, window);
		return;
	}

	request->wake = true;
	end_window(display, window);
}
