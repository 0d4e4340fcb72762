/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_SCREEN_H
#define TEXTLCD_SCREEN_H

#include <linux/types.h>

#include "../charset/cell.h"
#include "../chip/frame.h"
#include "extras.h"
#include "request.h"

/*
 * How long a cleared row "lingers": it keeps its old text while the rest of a frame may
 * still come. The manual promises 50 ms, which includes the timer's slack and the bus.
 */
#define TEXTLCD_LINGER_MS	45

#define TEXTLCD_MEMORY_CELLS	(TEXTLCD_MAX_ROWS * TEXTLCD_LINE_PITCH)

/* A cell that a clear has blanked, and that has not been written to since */
#define TEXTLCD_CELL_CLEARED	0

static inline u16 textlcd_plain_cell(u16 cell)
{
	return cell == TEXTLCD_CELL_CLEARED ? TEXTLCD_CELL_BLANK : cell;
}

struct textlcd_modes {
	bool display_on;
	bool underline;
	bool blink;
	bool large_font;
	bool two_lines;
};

/*
 * A row's "tail": the part of a marquee row past the right edge of the panel. @cells
 * is indexed by column, and the cells from @end on count as blank.
 */
struct textlcd_tail {
	u16 end;
	u16 cells[TEXTLCD_MARQUEE_COLUMNS];
};

/* All that a program can put on the screen. */
struct textlcd_content {
	u16 memory[TEXTLCD_MEMORY_CELLS];
	struct textlcd_tail tails[TEXTLCD_MAX_ROWS];
	u8 glyphs[TEXTLCD_CGRAM_SIZE];
	u8 glyphs_defined;
	u8 shift;
	struct textlcd_modes modes;
};

/*
 * What should be shown, on the panel or in one window.
 *
 * Programs written for the kernel's driver rely on the HD44780's behaviour: text in hidden DDRAM
 * that a shift brings into view, rows that run into one another, an address counter that can differ
 * from the cursor's column. So the screen models DDRAM too, and the "pen" is its address counter.
 */
struct textlcd_screen {
	const struct textlcd_geometry *geometry;
	struct textlcd_content content;
	struct textlcd_request request;
	unsigned int clears;	/* number of clears so far */
	/* Addresses that have been written to, erased or moved. Only stack.c clears the bits. */
	DECLARE_BITMAP(written, TEXTLCD_MEMORY_CELLS);
	u8 pen;
};

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_geometry *geometry);
void textlcd_screen_reset(struct textlcd_screen *screen);
void textlcd_screen_clear(struct textlcd_screen *screen);

u8 textlcd_screen_address(const struct textlcd_screen *screen, unsigned int x, unsigned int y);
void textlcd_screen_step_pen(struct textlcd_screen *screen, bool forward);

enum textlcd_font_mode textlcd_screen_font(const struct textlcd_screen *screen);

/*
 * Copies the visible cells of row @y, with the display shift applied, to @cells.
 * Returns the pen's column in that row, or TEXTLCD_NO_CURSOR.
 */
int textlcd_screen_look(const struct textlcd_screen *screen, unsigned int y, u16 *cells);
/* Copies row @y and its tail to @text. Returns the length without trailing blanks. */
unsigned int textlcd_screen_read_row(const struct textlcd_screen *screen, unsigned int y,
				     u16 text[TEXTLCD_MARQUEE_COLUMNS]);
/* Writes @count cells to row @y from column @x on. Those past the right edge go to its tail. */
void textlcd_screen_write_row(struct textlcd_screen *screen, unsigned int x, unsigned int y,
			      const u16 *cells, unsigned int count);

void textlcd_screen_cut_long_rows(struct textlcd_screen *screen);

#endif
