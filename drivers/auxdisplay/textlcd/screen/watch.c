// SPDX-License-Identifier: GPL-2.0
/*
 * Detecting changes of a screen, for the screen saver.
 *
 * A program that redraws the same frame in several writes passes through states that
 * lack some of its text. So text that disappears is a change only if it stays away.
 */

#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "watch.h"

/* From the least to the most significant */
enum difference {
	NOTHING,
	TEXT_GONE,
	NEWS,
};

static enum difference compare_place(const struct textlcd_screen *old,
				     const struct textlcd_screen *new, int place)
{
	u16 cell = textlcd_screen_peek(new, place);

	if (cell == textlcd_screen_peek(old, place))
		return NOTHING;
	return cell == TEXTLCD_CELL_BLANK ? TEXT_GONE : NEWS;
}

static enum difference compare_text(const struct textlcd_screen *old,
				    const struct textlcd_screen *new)
{
	enum difference most = NOTHING;
	unsigned int i, x, y;

	for (i = 0; i < ARRAY_SIZE(new->content.memory); i++)
		if (new->content.memory[i] != old->content.memory[i])
			most = max(most, compare_place(old, new, i));

	for (y = 0; y < new->geometry->rows; y++) {
		unsigned int end = max(old->content.tails[y].end, new->content.tails[y].end);

		for (x = new->geometry->columns; x < end; x++)
			most = max(most, compare_place(old, new, textlcd_screen_place(new, x, y)));
	}
	return most;
}

static enum difference compare(const struct textlcd_screen *old, const struct textlcd_screen *new)
{
	const struct textlcd_content *was = &old->content, *is = &new->content;
	bool has_cursor = is->modes.underline || is->modes.blink;
	enum difference text;

	if (memcmp(&was->modes, &is->modes, sizeof(is->modes)) ||
	    memcmp(was->glyphs, is->glyphs, sizeof(is->glyphs)))
		return NEWS;

	/* The cursor and the shift move while a frame is written, so they count only after it. */
	text = compare_text(old, new);
	if (text != NOTHING)
		return text;
	return was->shift != is->shift || (has_cursor && old->pen != new->pen) ? NEWS : NOTHING;
}

void textlcd_watch_start(struct textlcd_watch *watch, const struct textlcd_screen *screen)
{
	watch->seen = *screen;
	watch->decide_at = KTIME_MAX;
}

bool textlcd_watch_sees_change(struct textlcd_watch *watch, const struct textlcd_screen *screen,
			       bool finished, ktime_t now)
{
	enum difference difference = compare(&watch->seen, screen);

	if (difference == NOTHING) {
		watch->decide_at = KTIME_MAX;
		return false;
	}
	if (difference == TEXT_GONE && !finished) {
		watch->decide_at = min(watch->decide_at, ktime_add_ms(now, TEXTLCD_LINGER_MS));
		if (ktime_before(now, watch->decide_at))
			return false;
	}
	textlcd_watch_start(watch, screen);
	return true;
}
