/* SPDX-License-Identifier: GPL-2.0 */
/* Setting plain text in a frame's rows. The tests' layout-cases.tsv has the rules. */
#ifndef TEXT_LAYOUT_H
#define TEXT_LAYOUT_H

#include "frame.h"
#include "stream.h"

/* Each value is how many halves of the spare cells go before the text. */
enum alignment {
	ALIGN_LEFT,
	ALIGN_CENTER,
	ALIGN_RIGHT,
};

struct style {
	enum alignment alignment;
	bool wrap;	/* otherwise a long line is cut, unless the frame's rows move */
};

/* Fills the rows from @y on. Returns whether all of the text fitted. */
bool lay_out(struct frame *frame, int y, const wchar_t *text, struct style style);
/* Like lay_out(), with the first line in digits @height rows tall: 2 or 4. */
bool lay_out_big(struct frame *frame, const wchar_t *text, struct style style, int height);
/* Fills all rows, and returns the text that is left for the next page. */
const wchar_t *lay_out_page(struct frame *frame, const wchar_t *text, struct style style);
/* Fills the rows with a stream's newest lines. A line too long for the frame shows its start. */
void lay_out_newest(struct frame *frame, struct stream *stream, struct style style);

#endif
