// SPDX-License-Identifier: GPL-2.0
/* The screen's memory, and how rows and columns map to it. */

#include <linux/jhash.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

#define ADDRESS_MASK	(2 * TEXTLCD_LINE_PITCH - 1)

static bool has_line_per_row(const struct textlcd_screen *screen)
{
	return screen->config->layout == TEXTLCD_LAYOUT_TWO_CHIPS ||
	       screen->config->layout == TEXTLCD_LAYOUT_THREE_LINES;
}

static bool is_one_long_line(const struct textlcd_screen *screen)
{
	if (screen->config->layout == TEXTLCD_LAYOUT_FOLDED)
		return !screen->content.modes.two_lines;
	return screen->config->layout == TEXTLCD_LAYOUT_SPLIT_ROW;
}

u8 textlcd_screen_address(const struct textlcd_screen *screen, unsigned int x, unsigned int y)
{
	unsigned int width = screen->config->buffer_width;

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

int textlcd_screen_shown_address(const struct textlcd_screen *screen, unsigned int x,
				 unsigned int y)
{
	unsigned int line = y, shift = screen->content.shift;

	if (!has_line_per_row(screen)) {
		line = y % 2;
		x += y / 2 * screen->config->buffer_width;
	}

	if (is_one_long_line(screen))
		return !line && x < TEXTLCD_LONG_LINE ? (x + shift) % TEXTLCD_LONG_LINE : -1;
	if (x >= TEXTLCD_SHORT_LINE)
		return -1;
	return line * TEXTLCD_LINE_PITCH + (x + shift) % TEXTLCD_SHORT_LINE;
}

u16 *textlcd_screen_cell(struct textlcd_screen *screen, unsigned long x, unsigned long y)
{
	if (y >= screen->config->rows || x >= TEXTLCD_MARQUEE_COLUMNS)
		return NULL;
	if (x >= screen->config->columns)
		return &screen->content.long_rows[y][x];
	return &screen->content.memory[textlcd_screen_address(screen, x, y)];
}

/* Blanks whatever lies both past the right edge and from column @x on. */
void textlcd_screen_cut_long_row(struct textlcd_screen *screen, unsigned long x, unsigned long y)
{
	if (y < screen->config->rows && x < TEXTLCD_MARQUEE_COLUMNS)
		memset16(&screen->content.long_rows[y][x], TEXTLCD_CELL_BLANK,
			 TEXTLCD_MARQUEE_COLUMNS - x);
}

void textlcd_screen_cut_long_rows(struct textlcd_screen *screen)
{
	unsigned int y;

	for (y = 0; y < screen->config->rows; y++)
		textlcd_screen_cut_long_row(screen, 0, y);
}

void textlcd_screen_scroll(struct textlcd_screen *screen)
{
	struct textlcd_content *content = &screen->content;
	unsigned int last = screen->config->rows - 1;
	unsigned int x, y;

	for (x = 0; x < screen->config->columns; x++) {
		for (y = 0; y < last; y++)
			*textlcd_screen_cell(screen, x, y) = *textlcd_screen_cell(screen, x, y + 1);
		*textlcd_screen_cell(screen, x, last) = TEXTLCD_CELL_BLANK;
	}
	memmove(content->long_rows, content->long_rows + 1, last * sizeof(content->long_rows[0]));
	textlcd_screen_cut_long_row(screen, 0, last);
}

void textlcd_screen_clear(struct textlcd_screen *screen)
{
	memset16(screen->content.memory, TEXTLCD_CELL_BLANK, ARRAY_SIZE(screen->content.memory));
	textlcd_screen_cut_long_rows(screen);
	screen->content.shift = 0;
	screen->pen = 0;
}

/* Glyphs survive, as they do in the chip. */
void textlcd_screen_reset(struct textlcd_screen *screen)
{
	screen->content.modes = (struct textlcd_modes) {
		.display_on = true,
		.underline = true,
		.blink = true,
		.two_lines = screen->config->rows > 1,
	};
	textlcd_screen_clear(screen);
}

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_config *config)
{
	screen->config = config;
	textlcd_screen_reset(screen);
}

u32 textlcd_screen_digest(const struct textlcd_screen *screen)
{
	const struct textlcd_modes *modes = &screen->content.modes;

	return jhash(&screen->content, sizeof(screen->content),
		     modes->underline || modes->blink ? screen->pen : 0);
}
