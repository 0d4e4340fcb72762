/* SPDX-License-Identifier: GPL-2.0 */
/* A frame is a rectangle of a panel, composed in memory and sent in one write. */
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
	LAYER_SCREEN,	/* the panel's own screen; it moves the cursor as plain writes do */
	LAYER_KEPT,	/* a window that stays after the program exits */
	LAYER_HELD,	/* a window that ends when the program exits */
};

struct frame {
	const struct panel *panel;	/* NULL for a preview on standard output */
	struct preview *preview;	/* receives a copy of everything sent to the panel */
	int rom;			/* the ROM, on which character widths depend */
	bool ascii_only;

	int top, left;			/* from 0 */
	int rows, columns;
	enum layer layer;
	bool all_rows;
	bool needs_windows;		/* the driver of 1.1.0 cannot show this frame */
	bool scroll, moves;		/* long rows move: by --scroll, and for any reason */
	bool lasting;			/* one of a series: survives EIO and non-ASCII text */

	int fd;
	bool sent;

	/* In @row, the values 1 to @glyph_count stand for the entries of @glyphs. */
	wchar_t row[MAX_ROWS][MAX_ROW_LENGTH + 1];
	const struct glyph *glyphs;
	int glyph_count, glyph_rows;
};

/* The new frame covers all rows of @place's panel, until frame_choose_rows() narrows it. */
struct frame *frame_new(const struct placement *place);
/* Narrows @frame to the rows "N" or "N-M", counted from 1. Returns whether M was given. */
bool frame_choose_rows(struct frame *frame, const char *range);
/* Splits the first @columns off @frame, as a new frame in which long rows move. */
struct frame *frame_split(struct frame *frame, int columns);

/* The number of cells that the driver uses for @length characters. */
int frame_width(const struct frame *frame, const wchar_t *text, size_t length);
void frame_append(struct frame *frame, int y, const wchar_t *text, size_t length);
void frame_repeat(struct frame *frame, int y, wchar_t c, int count);
void frame_erase(struct frame *frame);

/* send.c. The panel stays open until the program ends. */
void frame_send(struct frame *frame);
/* Like frame_send(), but also prints the preview if there is no panel. */
void frame_show(struct frame *frame);
/* Empties the frame's rows, and sends @bytes as they are from the start of the first. */
void frame_show_verbatim(struct frame *frame, const char *bytes, size_t size);

/* losses.c. After a frame is sent, warns of the characters that the panel cannot show. */
void frame_note_losses(const struct frame *frame);

#endif
