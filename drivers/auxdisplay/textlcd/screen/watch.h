/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_WATCH_H
#define TEXTLCD_WATCH_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "screen.h"

/* A "watch" detects changes of one screen, which restart the screen saver's timeout. */
struct textlcd_watch {
	struct textlcd_screen seen;	/* copy of the screen at the last change */
	ktime_t decide_at;		/* when missing text becomes a change, or KTIME_MAX */
};

void textlcd_watch_start(struct textlcd_watch *watch, const struct textlcd_screen *screen);

/*
 * Returns whether the content or a visible cursor has changed. Unless the frame is @finished,
 * missing text does not count yet, and the caller must call again at watch->decide_at.
 */
bool textlcd_watch_sees_change(struct textlcd_watch *watch, const struct textlcd_screen *screen,
			       bool finished, ktime_t now);

#endif
