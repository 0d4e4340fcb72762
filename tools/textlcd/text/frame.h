/* SPDX-License-Identifier: GPL-2.0 */
/* A rectangle of a panel, composed in memory and sent in one write. */
#ifndef TEXT_FRAME_H
#define TEXT_FRAME_H

#include <wchar.h>

#include "lib/panel.h"
#include "placement.h"
#include "preview.h"

/* The longest row that a marquee can hold */
#define MAX_ROW_LENGTH	256

/* Where a frame goes */
enum layer {
	LAYER_SCREEN,	/* on the panel's own, as plain writes do, and it moves their cursor */
	LAYER_KEPT,	/* in a window that stays */
	LAYER_HELD,	/* in a window that goes with the program */
};

struct frame {
	const struct panel *panel;	/* NULL for a preview on standard output */
	struct preview *preview;	/* gets all that the panel gets */
	int rom;			/* on which the widths depend */
	bool ascii_only;

	int top, left;			/* from 0 */
	int rows, columns;
	enum layer layer;
	bool all_rows;
	bool needs_windows;		/* the driver of 1.1.0 cannot do it */
	bool scroll, moves;		/* long rows move: by request, or for whatever reason */
	bool lasting;			/* one of many, so that trouble with it is not the end */

	int fd;
	bool sent;

	/* A character of our own is its number in @glyphs, from 1. */
	wchar_t row[MAX_ROWS][MAX_ROW_LENGTH + 1];
	const struct glyph *glyphs;
	int glyph_count, glyph_rows;
};

/* For all rows of @place's panel, until they are chosen. */
struct frame *frame_new(const struct placement *place);
/* Narrows it to "N" or "N-M", counted from 1. Returns whether the end was given. */
bool frame_choose_rows(struct frame *frame, const char *range);
/* Makes a frame of its first @columns, in which long rows move. @frame keeps the rest. */
struct frame *frame_split(struct frame *frame, int columns);

/* How many cells the driver gives to @length characters. */
int frame_width(const struct frame *frame, const wchar_t *text, size_t length);
void frame_append(struct frame *frame, int y, const wchar_t *text, size_t length);
void frame_repeat(struct frame *frame, int y, wchar_t c, int count);
void frame_erase(struct frame *frame);

/* send.c. The panel stays open until the program ends. */
void frame_send(struct frame *frame);
/* The same, and then a preview is printed. */
void frame_show(struct frame *frame);
/* Empties the frame's rows, and sends @bytes as they are from the start of the first. */
void frame_show_verbatim(struct frame *frame, const char *bytes, size_t size);

/* losses.c. Says which characters of a frame that was sent do not show as they are. */
void frame_note_losses(const struct frame *frame);

#endif
