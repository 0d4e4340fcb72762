/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Hiding the flicker of a program that clears the display and then redraws it.
 *
 * From a wipe (EFFECT_WIPE) until the program pauses, a row keeps its old text for as long as the
 * new text would leave one of its cells blank.
 */
#ifndef RUN_REDRAW_H
#define RUN_REDRAW_H

#include "decoder.h"

struct redraw {
	struct picture latest, old;
	bool under_way;
	bool has_text;		/* text has been written since the wipe */
};

void redraw_init(struct redraw *redraw, const struct decoder *decoder);
/* Call this after each effect except EFFECT_NONE. Returns whether a redraw has just begun. */
bool redraw_follow(struct redraw *redraw, const struct decoder *decoder, enum effect effect);
void redraw_end(struct redraw *redraw);
/* The picture to show now */
void redraw_look(const struct redraw *redraw, struct picture *picture);

#endif
