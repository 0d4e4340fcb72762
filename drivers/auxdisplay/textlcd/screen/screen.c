// SPDX-License-Identifier: GPL-2.0
/* The screen's memory, and how rows and columns map to it. */

#include <linux/bitmap.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

#define ADDRESS_MASK		(2 * TEXTLCD_LINE_PITCH - 1)
#define FIRST_TAIL_PLACE	TEXTLCD_MEMORY_CELLS

static bool has_line_per_row(const struct textlcd_screen *screen)
{
	return screen->geometry->layout == TEXTLCD_LAYOUT_TWO_CHIPS ||
	       screen->geometry->layout == TEXTLCD_LAYOUT_LINE_PER_ROW;
}

static bool is_one_long_line(const struct textlcd_screen *screen)
{
	if (screen->geometry->layout == TEXTLCD_LAYOUT_FOLDED)
		return !screen->content.modes.two_lines;
	return screen->geometry->layout == TEXTLCD_LAYOUT_SPLIT_ROW;
}

/* Marks @count cells at @address as written, and returns them for the caller to fill in. */
static u16 *claim_cells(struct textlcd_screen *screen, unsigned int address, unsigned int count)
{
	bitmap_set(screen->written, address, count);
	return &screen->content.memory[address];
}

u8 textlcd_screen_address(const struct textlcd_screen *screen, unsigned int x, unsigned int y)
{
	unsigned int width = screen->geometry->buffer_width;

	x = min(x, width - 1);
	y %= TEXTLCD_MAX_ROWS;
	if (has_line_per_row(screen))
		return y * TEXTLCD_LINE_PITCH + x;
	return (y % 2 * TEXTLCD_LINE_PITCH + y / 2 * width + x) & ADDRESS_MASK;
}

void textlcd_screen_step_pen(struct textlcd_screen *screen, bool forward)
{
	bool one_line = is_one_long_line(screen);
	u8 start = one_line ? 0 : round_down(screen->pen, TEXTLCD_LINE_PITCH);
	u8 last = (one_line ? TEXTLCD_LONG_LINE : TEXTLCD_SHORT_LINE) - 1;
	u8 next_start = one_line ? 0 : start ^ TEXTLCD_LINE_PITCH;

	if (forward)
		screen->pen = screen->pen == start + last ? next_start : screen->pen + 1;
	else
		screen->pen = screen->pen == start ? next_start + last : screen->pen - 1;
}

void textlcd_screen_print(struct textlcd_screen *screen, const u16 *cells, unsigned int count)
{
	unsigned int line = is_one_long_line(screen) ? TEXTLCD_LONG_LINE : TEXTLCD_SHORT_LINE;

	while (count) {
		/*
		 * Addresses are consecutive up to the end of a DDRAM line, so copy that run at
		 * once.
		 */
		unsigned int x = line == TEXTLCD_LONG_LINE ? screen->pen :
							     screen->pen % TEXTLCD_LINE_PITCH;
		unsigned int run = x < line ? min(count, line - x) : 1;

		memcpy(claim_cells(screen, screen->pen, run), cells, run * sizeof(*cells));
		screen->pen += run - 1;
		textlcd_screen_step_pen(screen, true);
		cells += run;
		count -= run;
	}
}

enum textlcd_font_mode textlcd_screen_font(const struct textlcd_screen *screen)
{
	const struct textlcd_geometry *geometry = screen->geometry;
	const struct textlcd_modes *modes = &screen->content.modes;

	if (!modes->large_font || geometry->layout != TEXTLCD_LAYOUT_FOLDED ||
	    (modes->two_lines && geometry->large_font != TEXTLCD_FONT_DOUBLE_HEIGHT))
		return TEXTLCD_FONT_5X8;
	return geometry->large_font;
}

int textlcd_screen_look(const struct textlcd_screen *screen, unsigned int y, u16 *cells)
{
	unsigned int length = is_one_long_line(screen) ? TEXTLCD_LONG_LINE : TEXTLCD_SHORT_LINE;
	unsigned int columns = screen->geometry->columns;
	unsigned int line = y, left = 0, count = 0, x = 0, from;
	int pen_x = TEXTLCD_NO_CURSOR;

	if (!has_line_per_row(screen)) {
		line = y % 2;
		left = y / 2 * screen->geometry->buffer_width;
	}
	/* Cells of the row that lie past the end of the line have no address, and are blank. */
	if (left < length && !(line && length == TEXTLCD_LONG_LINE))
		count = min(columns, length - left);

	/* A shifted row wraps around from the end of its DDRAM line to the start. */
	for (from = (left + screen->content.shift) % length; x < count; from = 0) {
		unsigned int address = line * TEXTLCD_LINE_PITCH + from;
		unsigned int run = min(count - x, length - from);

		memcpy(&cells[x], &screen->content.memory[address], run * sizeof(*cells));
		if (screen->pen >= address && screen->pen < address + run)
			pen_x = x + screen->pen - address;
		x += run;
	}
	memset16(&cells[count], TEXTLCD_CELL_BLANK, columns - count);
	return pen_x;
}

/* Places below FIRST_TAIL_PLACE are memory addresses. One block for each row's tail follows. */
int textlcd_screen_place(const struct textlcd_screen *screen, unsigned long x, unsigned long y)
{
	if (y >= screen->geometry->rows || x >= TEXTLCD_MARQUEE_COLUMNS)
		return TEXTLCD_NOWHERE;
	if (x >= screen->geometry->columns)
		return FIRST_TAIL_PLACE + y * TEXTLCD_MARQUEE_COLUMNS + x;
	return textlcd_screen_address(screen, x, y);
}

u16 textlcd_screen_peek(const struct textlcd_screen *screen, int place)
{
	unsigned int in_tails = place - FIRST_TAIL_PLACE, x = in_tails % TEXTLCD_MARQUEE_COLUMNS;
	const struct textlcd_tail *tail;

	if (place == TEXTLCD_NOWHERE)
		return TEXTLCD_CELL_BLANK;
	if (place < FIRST_TAIL_PLACE)
		return textlcd_plain_cell(screen->content.memory[place]);

	tail = &screen->content.tails[in_tails / TEXTLCD_MARQUEE_COLUMNS];
	return x < tail->end ? tail->cells[x] : TEXTLCD_CELL_BLANK;
}

/* Returns row @y's tail for writing. Tails have no written bits, so marks the last visible cell. */
static struct textlcd_tail *claim_tail(struct textlcd_screen *screen, unsigned int y)
{
	claim_cells(screen, textlcd_screen_address(screen, screen->geometry->columns - 1, y), 1);
	return &screen->content.tails[y];
}

void textlcd_screen_amend(struct textlcd_screen *screen, int place, u16 cell)
{
	unsigned int in_tails = place - FIRST_TAIL_PLACE, x = in_tails % TEXTLCD_MARQUEE_COLUMNS;
	struct textlcd_tail *tail;

	if (place == TEXTLCD_NOWHERE)
		return;
	if (place < FIRST_TAIL_PLACE) {
		*claim_cells(screen, place, 1) = cell;
		return;
	}

	tail = claim_tail(screen, in_tails / TEXTLCD_MARQUEE_COLUMNS);
	while (tail->end <= x)
		tail->cells[tail->end++] = TEXTLCD_CELL_BLANK;
	tail->cells[x] = cell;
}

u8 textlcd_screen_pen(const struct textlcd_screen *screen)
{
	return screen->pen;
}

void textlcd_screen_set_pen(struct textlcd_screen *screen, u8 place)
{
	screen->pen = place;
}

void textlcd_screen_flash(struct textlcd_screen *screen)
{
	screen->request.flash = true;
}

/* As claim_cells(), for all of row @y, whose cells are contiguous in the memory. */
static u16 *claim_row(struct textlcd_screen *screen, unsigned int y)
{
	return claim_cells(screen, textlcd_screen_address(screen, 0, y), screen->geometry->columns);
}

static unsigned int row_end(const struct textlcd_screen *screen, unsigned int y)
{
	return max_t(unsigned int, screen->geometry->columns, screen->content.tails[y].end);
}

unsigned int textlcd_screen_read_row(const struct textlcd_screen *screen, unsigned int y,
				     u16 text[TEXTLCD_MARQUEE_COLUMNS])
{
	const u16 *cells = &screen->content.memory[textlcd_screen_address(screen, 0, y)];
	unsigned int x, length = row_end(screen, y);

	for (x = 0; x < screen->geometry->columns; x++)
		text[x] = textlcd_plain_cell(cells[x]);
	memcpy(&text[x], &screen->content.tails[y].cells[x], (length - x) * sizeof(*text));
	while (length && text[length - 1] == TEXTLCD_CELL_BLANK)
		length--;
	return length;
}

void textlcd_screen_write_row(struct textlcd_screen *screen, unsigned int x, unsigned int y,
			      const u16 *cells, unsigned int count)
{
	unsigned int i = min(count, screen->geometry->columns - x);

	memcpy(claim_cells(screen, textlcd_screen_address(screen, x, y), i), cells,
	       i * sizeof(*cells));
	for (; i < count; i++)
		textlcd_screen_amend(screen, textlcd_screen_place(screen, x + i, y), cells[i]);
}

void textlcd_screen_erase(struct textlcd_screen *screen, unsigned long x, unsigned long end,
			  unsigned long y)
{
	if (y >= screen->geometry->rows)
		return;

	if (end >= row_end(screen, y))
		textlcd_screen_cut_long_row(screen, x, y);
	for (end = min_t(unsigned long, end, row_end(screen, y)); x < end; x++)
		textlcd_screen_amend(screen, textlcd_screen_place(screen, x, y),
				     TEXTLCD_CELL_BLANK);
}

void textlcd_screen_cut_long_row(struct textlcd_screen *screen, unsigned long x, unsigned long y)
{
	if (y < screen->geometry->rows && x < screen->content.tails[y].end)
		claim_tail(screen, y)->end = x;
}

void textlcd_screen_cut_long_rows(struct textlcd_screen *screen)
{
	unsigned int y;

	for (y = 0; y < screen->geometry->rows; y++)
		screen->content.tails[y].end = 0;
}

void textlcd_screen_slide(struct textlcd_screen *screen, unsigned long x, unsigned long end,
			  unsigned long y, int by)
{
	unsigned int columns = screen->geometry->columns, length, gap, kept;
	u16 text[TEXTLCD_MARQUEE_COLUMNS];

	if (y >= screen->geometry->rows || x >= end)
		return;

	length = textlcd_screen_read_row(screen, y, text);
	if (length < end)
		memset16(&text[length], TEXTLCD_CELL_BLANK, end - length);

	gap = min_t(unsigned int, abs(by), end - x);
	kept = end - x - gap;
	memmove(&text[by > 0 ? x + gap : x], &text[by > 0 ? x : x + gap], kept * sizeof(*text));
	memset16(&text[by > 0 ? x : x + kept], TEXTLCD_CELL_BLANK, gap);

	memcpy(claim_row(screen, y), text, columns * sizeof(*text));
	memcpy(screen->content.tails[y].cells, text, end * sizeof(*text));
	screen->content.tails[y].end = end;
}

static void copy_row(struct textlcd_screen *screen, unsigned int to, unsigned int from)
{
	struct textlcd_tail *tails = screen->content.tails;

	memcpy(claim_row(screen, to),
	       &screen->content.memory[textlcd_screen_address(screen, 0, from)],
	       screen->geometry->columns * sizeof(u16));
	memcpy(tails[to].cells, tails[from].cells, tails[from].end * sizeof(u16));
	tails[to].end = tails[from].end;
}

static void fill_row(struct textlcd_screen *screen, unsigned int y, u16 cell)
{
	memset16(claim_row(screen, y), cell, screen->geometry->columns);
	screen->content.tails[y].end = 0;
}

void textlcd_screen_scroll(struct textlcd_screen *screen, unsigned int y, unsigned int end, int by)
{
	int i, count = end - y;

	for (i = 0; i < count; i++) {
		int to = by > 0 ? i : count - 1 - i, from = to + by;

		if (from >= 0 && from < count)
			copy_row(screen, y + to, y + from);
		else
			fill_row(screen, y + to, TEXTLCD_CELL_BLANK);
	}
}

void textlcd_screen_clear_rows(struct textlcd_screen *screen)
{
	unsigned int y;

	for (y = 0; y < screen->geometry->rows; y++)
		fill_row(screen, y, TEXTLCD_CELL_CLEARED);
	screen->clears++;
}

void textlcd_screen_clear(struct textlcd_screen *screen)
{
	memset(screen->content.memory, TEXTLCD_CELL_CLEARED, sizeof(screen->content.memory));
	bitmap_fill(screen->written, TEXTLCD_MEMORY_CELLS);
	textlcd_screen_cut_long_rows(screen);
	screen->content.shift = 0;
	screen->pen = 0;
	screen->clears++;
}

/* Glyph definitions survive a reset, as they do in the chip. */
void textlcd_screen_reset(struct textlcd_screen *screen)
{
	screen->content.modes = (struct textlcd_modes) {
		.display_on = true,
		.underline = true,
		.blink = true,
		.two_lines = screen->geometry->rows > 1,
	};
	textlcd_screen_clear(screen);
}

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_geometry *geometry)
{
	screen->geometry = geometry;
	textlcd_screen_reset(screen);
}
