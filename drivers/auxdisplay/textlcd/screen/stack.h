/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The screens of one panel, as a stack of layers. The "base" is the panel's own screen, and
 * each window is a layer above it. A "held" window lasts while its file is open; a "kept"
 * window stays afterwards. To "stamp" a kept window is to copy its text to the base.
 *
 * A "picture" is a window's user-defined glyph, copied to a table that all layers
 * share, so that a cell can refer to it outside that window.
 */
#ifndef TEXTLCD_STACK_H
#define TEXTLCD_STACK_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "screen.h"
#include "slots.h"
#include "view.h"
#include "watch.h"

/* In stacking order, from the bottom */
enum textlcd_layer_kind {
	TEXTLCD_LAYER_BASE,
	TEXTLCD_LAYER_KEPT,
	TEXTLCD_LAYER_HELD,
};

struct textlcd_layer {
	struct textlcd_layer *above;
	enum textlcd_layer_kind kind;
	unsigned int left, top;
	struct textlcd_geometry geometry;
	bool marquee;			/* rows that are too long scroll sideways */
	u8 stamped;			/* bitmask of the rows that were stamped into the base */
	enum textlcd_switch light;	/* a held window's last backlight request */
	struct textlcd_screen screen;
	struct textlcd_view view;
	struct textlcd_watch watch;
};

struct textlcd_stack {
	struct textlcd_layer *base;	/* its screen.request serves the whole panel */
	struct textlcd_slots slots;
	u16 cells[TEXTLCD_MAX_CELLS];	/* as last rendered: row after row, without gaps */
};

#define textlcd_for_each_layer(layer, stack) \
	for (struct textlcd_layer *layer = (stack)->base; layer; layer = layer->above)

/* Inserts @layer above the other layers of its kind. */
void textlcd_stack_add(struct textlcd_stack *stack, struct textlcd_layer *layer);
void textlcd_stack_remove(struct textlcd_stack *stack, struct textlcd_layer *layer);

/* Replaces the CGRAM codes in @cells, which refer to @layer's own glyphs, with pictures. */
void textlcd_stack_share_glyphs(struct textlcd_stack *stack, const struct textlcd_layer *layer,
				u16 *cells, unsigned int count);
/* Copies the text of a kept layer to the base, where it stays when the layer goes. */
void textlcd_stack_stamp(struct textlcd_stack *stack, struct textlcd_layer *layer);
/* Whether the base has been written to under @layer, since the last stamp. */
bool textlcd_stack_is_overwritten(const struct textlcd_stack *stack,
				  const struct textlcd_layer *layer);

/* Returns the backlight request of the topmost held window that has made one. */
enum textlcd_switch textlcd_stack_light(const struct textlcd_stack *stack);

/* Each does for all layers what view.h and watch.h do for one. */
void textlcd_stack_update(struct textlcd_stack *stack, ktime_t now);
void textlcd_stack_finish(struct textlcd_stack *stack);
void textlcd_stack_step(struct textlcd_stack *stack, ktime_t now);
ktime_t textlcd_stack_rests_until(const struct textlcd_stack *stack);
void textlcd_stack_start_watch(struct textlcd_stack *stack);
bool textlcd_stack_sees_change(struct textlcd_stack *stack, ktime_t now);
/* When the next row stops lingering or the next watch decides; KTIME_MAX for never. */
ktime_t textlcd_stack_settles_at(const struct textlcd_stack *stack);

#endif
