/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_GEOMETRY_H
#define TEXTLCD_GEOMETRY_H

#define TEXTLCD_MAX_COLUMNS	64
#define TEXTLCD_MAX_ROWS	4
#define TEXTLCD_MAX_CELLS	(TEXTLCD_MAX_COLUMNS * TEXTLCD_MAX_ROWS)

/* An HD44780's DDRAM is one line of 80 cells, or two lines of 40 that start 0x40 apart. */
#define TEXTLCD_LONG_LINE	80
#define TEXTLCD_SHORT_LINE	40
#define TEXTLCD_LINE_PITCH	0x40

enum textlcd_layout {
	TEXTLCD_LAYOUT_FOLDED,		/* rows 2 and 3, if any, continue rows 0 and 1 */
	TEXTLCD_LAYOUT_SPLIT_ROW,	/* one row, made of two lines */
	TEXTLCD_LAYOUT_TWO_CHIPS,	/* two controllers, with two rows each */
	TEXTLCD_LAYOUT_LINE_PER_ROW,
};

enum textlcd_font_mode {
	TEXTLCD_FONT_5X8,
	TEXTLCD_FONT_5X10,		/* in one-line mode only */
	TEXTLCD_FONT_DOUBLE_HEIGHT,	/* the first row takes the place of two */
};

/* All that the screen needs to know of a panel. */
struct textlcd_geometry {
	unsigned int columns;
	unsigned int rows;
	unsigned int buffer_width;		/* cells that a row can address */
	enum textlcd_layout layout;
	enum textlcd_font_mode large_font;	/* TEXTLCD_FONT_5X8 if there is none */
	unsigned int slots;			/* number of CGRAM glyphs */
};

#endif
