/* SPDX-License-Identifier: GPL-2.0 */
/* Screen operations that the terminal needs, and that struct charlcd_ops does not have. */
#ifndef TEXTLCD_EXTRAS_H
#define TEXTLCD_EXTRAS_H

#include <linux/types.h>

#define TEXTLCD_MARQUEE_COLUMNS	256

struct textlcd_screen;

/* A "place" is the index of one cell: in the screen's memory, or in a row's tail (see screen.h). */
#define TEXTLCD_NOWHERE		(-1)

int textlcd_screen_place(const struct textlcd_screen *screen, unsigned long x, unsigned long y);
/* Read and write the cell at @place. TEXTLCD_NOWHERE reads as blank and ignores writes. */
u16 textlcd_screen_peek(const struct textlcd_screen *screen, int place);
void textlcd_screen_amend(struct textlcd_screen *screen, int place, u16 cell);

/* The pen is the address counter: the place at which print() writes next. */
u8 textlcd_screen_pen(const struct textlcd_screen *screen);
void textlcd_screen_set_pen(struct textlcd_screen *screen, u8 place);

/* Has the effect of calling the print() operation for each of the @count cells. */
void textlcd_screen_print(struct textlcd_screen *screen, const u16 *cells, unsigned int count);

/* Blanks row @y from column @x up to @end. */
void textlcd_screen_erase(struct textlcd_screen *screen, unsigned long x, unsigned long end,
			  unsigned long y);
/* Truncates the tail of row @y at column @x. The cells within the panel's width stay. */
void textlcd_screen_cut_long_row(struct textlcd_screen *screen, unsigned long x, unsigned long y);
/* As clear_display(), but the shift, the pen and hidden memory stay. */
void textlcd_screen_clear_rows(struct textlcd_screen *screen);

/* Moves the cells of row @y from column @x up to @end right by @by. Vacated cells are blanked. */
void textlcd_screen_slide(struct textlcd_screen *screen, unsigned long x, unsigned long end,
			  unsigned long y, int by);
/* Scrolls rows @y to @end - 1 up by @by rows, or down if negative. Vacated rows are blanked. */
void textlcd_screen_scroll(struct textlcd_screen *screen, unsigned int y, unsigned int end, int by);

void textlcd_screen_flash(struct textlcd_screen *screen);

#endif
