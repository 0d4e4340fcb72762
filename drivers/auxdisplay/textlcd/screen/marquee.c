// SPDX-License-Identifier: GPL-2.0
/*
 * A marquee: a row that scrolls sideways because its text is too long for the panel.
 *
 * Programs rewrite such a row all the time, without saying whether the text is new. So
 * old and new text are compared: nearly the same text keeps its scroll offset, and
 * different text starts over. Text that matches the beginning of the old may be the first
 * of several writes, so the offset is remembered for MEMORY_MS in case the rest follows.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "../charset/cell.h"
#include "marquee.h"

/* Blanks between the end of a moving row and its start. */
#define GAP		4
#define REST_MS		1000
#define MEMORY_MS	1000
/* Two texts count as nearly the same if they differ by at most one cell in this many. */
#define CELLS_PER_EDIT	5

enum likeness {
	DIFFERENT,
	BEGINNING,
	NEARLY_SAME,
};

static bool is_digit(u16 cell)
{
	if (textlcd_cell_is_code(cell))
		cell = (u8)cell;
	return cell >= '0' && cell <= '9';
}

/* All digits compare equal, so that a changing clock or reading does not restart the marquee. */
static bool alike(u16 a, u16 b)
{
	return a == b || (is_digit(a) && is_digit(b));
}

/*
 * Compares by Levenshtein distance. edits[j] is the distance between the part of @new
 * processed so far and the first j cells of @old.
 */
static enum likeness compare(const u16 *old, unsigned int old_length, const u16 *new,
			     unsigned int new_length)
{
	unsigned int limit = max(old_length, new_length) / CELLS_PER_EDIT;
	u16 edits[TEXTLCD_MARQUEE_COLUMNS + 1], fewest = 0;
	unsigned int i, j, common = 0;

	while (common < min(old_length, new_length) && alike(old[common], new[common]))
		common++;
	for (j = common; j <= old_length; j++)
		edits[j] = j - common;

	for (i = common; i < new_length; i++) {
		u16 diagonal = edits[common];

		fewest = ++edits[common];
		for (j = common; j < old_length; j++) {
			u16 by_replacing = diagonal + !alike(old[j], new[i]);

			diagonal = edits[j + 1];
			edits[j + 1] = min_t(u16, by_replacing, min(diagonal, edits[j]) + 1);
			fewest = min(fewest, edits[j + 1]);
		}
		if (fewest > limit)
			return DIFFERENT;
	}

	if (edits[old_length] <= limit)
		return NEARLY_SAME;
	return fewest <= new_length / CELLS_PER_EDIT ? BEGINNING : DIFFERENT;
}

/* Returns the offset from which @text is to show. */
static unsigned int take_text(struct textlcd_marquee *marquee, const u16 *text,
			      unsigned int length, unsigned int columns, ktime_t now)
{
	bool was_long = marquee->length > columns;
	enum likeness likeness = DIFFERENT;

	if (!marquee->forget_at || ktime_before(now, marquee->forget_at))
		likeness = compare(marquee->text, marquee->length, text, length);

	if (was_long && (likeness == BEGINNING || (likeness == NEARLY_SAME && length <= columns))) {
		if (!marquee->forget_at)
			marquee->forget_at = ktime_add_ms(now, MEMORY_MS);
		return 0;
	}

	if (likeness != NEARLY_SAME) {
		marquee->offset = 0;
		marquee->rests_until = ktime_add_ms(now, REST_MS);
	}
	memcpy(marquee->text, text, length * sizeof(*text));
	marquee->length = length;
	marquee->forget_at = 0;
	return marquee->offset;
}

bool textlcd_marquee_follow(struct textlcd_marquee *marquee, const u16 *text, unsigned int length,
			    u16 *cells, unsigned int columns, ktime_t now)
{
	unsigned int x, from = take_text(marquee, text, length, columns, now);

	if (length <= columns)
		return false;

	for (x = 0; x < columns; x++, from++) {
		if (from >= length + GAP)
			from = 0;
		cells[x] = from < length ? text[from] : TEXTLCD_CELL_BLANK;
	}
	return true;
}

ktime_t textlcd_marquee_ready_at(const struct textlcd_marquee *marquee, unsigned int columns)
{
	return marquee->length > columns ? marquee->rests_until : KTIME_MAX;
}

void textlcd_marquee_step(struct textlcd_marquee *marquee, ktime_t now)
{
	if (++marquee->offset >= marquee->length + GAP) {
		marquee->offset = 0;
		marquee->rests_until = ktime_add_ms(now, REST_MS);
	}
}
