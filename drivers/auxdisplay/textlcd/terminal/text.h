/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_TEXT_H
#define TEXTLCD_TEXT_H

#include <linux/types.h>

#include "../charset/spelling.h"
#include "edit.h"

#define TEXTLCD_UTF8_MAX	4

/* The cells that one character is shown as (its "spelling") */
struct textlcd_spelt {
	u16 cells[TEXTLCD_MAX_SPELLING];
	unsigned int count;
	u32 ch;			/* the code point, or 0 for ASCII and ROM codes */
	bool joins_next;	/* the character is an emoji, and U+200D has followed it */
};

/* One writer's UTF-8 decoding state. Must be zeroed before use. */
struct textlcd_text {
	u8 pending[TEXTLCD_UTF8_MAX];
	unsigned int count;
	struct textlcd_spelt last;
	bool clipped;		/* the last character was clipped, so drop its accents too */

	/* Number of pending bytes that are provisionally on the screen, and how to undo them */
	unsigned int shown;
	struct {
		int place;
		u16 was, is;
	} undo[TEXTLCD_UTF8_MAX - 1];
	struct textlcd_mark before, after;
};

void textlcd_text_add(struct textlcd_editor *ed, struct textlcd_text *text, u8 byte,
		      bool line_drawing);
/* Fast path for printable ASCII. Returns the number of bytes consumed, which may be 0. */
size_t textlcd_text_add_ascii(struct textlcd_editor *ed, struct textlcd_text *text,
			      const u8 *bytes, size_t len);
/* Writes the last character @count more times. */
void textlcd_text_repeat(struct textlcd_editor *ed, struct textlcd_text *text, unsigned int count);

/* Call at the end of a write: shows pending bytes, which the next write may still complete. */
void textlcd_text_pause(struct textlcd_editor *ed, struct textlcd_text *text);

/* Call when no continuation byte can follow: the pending bytes are not UTF-8, and stay single. */
void textlcd_text_end(struct textlcd_editor *ed, struct textlcd_text *text);

#endif
