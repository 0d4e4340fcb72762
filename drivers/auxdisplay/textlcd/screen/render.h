/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_RENDER_H
#define TEXTLCD_RENDER_H

#include <linux/types.h>

#include "../charset/rom.h"
#include "../chip/frame.h"
#include "stack.h"

/* Fills in stack->cells and all of @frame except the contrast. The views must be up to date. */
void textlcd_render(struct textlcd_stack *stack, enum textlcd_rom rom, struct textlcd_frame *frame);
/* As textlcd_render(), for a frame that is never sent: no row lingers, and CGRAM stays as it is. */
void textlcd_render_finished(struct textlcd_stack *stack, enum textlcd_rom rom,
			     struct textlcd_frame *frame);

#endif
