// SPDX-License-Identifier: GPL-2.0
/* The charlcd operations. They change the screen, do no I/O and take no lock. */

#include <linux/bitmap.h>
#include <linux/hex.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "ops.h"
#include "screen.h"

static struct textlcd_screen *screen_of(const struct charlcd *charlcd)
{
	return charlcd->drvdata;
}

static void textlcd_op_backlight(struct charlcd *charlcd, enum charlcd_onoff state)
{
	screen_of(charlcd)->request.light = state ? TEXTLCD_LIGHT_ON : TEXTLCD_LIGHT_OFF;
}

static int textlcd_op_print(struct charlcd *charlcd, int code)
{
	struct textlcd_screen *screen = screen_of(charlcd);

	if (charlcd->addr.x >= screen->geometry->buffer_width)
		return -ENOSPC;

	/* The kernel's core passes a char, which may be negative; our terminal passes a cell. */
	screen->content.memory[screen->pen] = code > U8_MAX ? code : textlcd_code_cell(code);
	__set_bit(screen->pen, screen->written);
	textlcd_screen_step_pen(screen, true);
	return 0;
}

static int textlcd_op_gotoxy(struct charlcd *charlcd, unsigned int column, unsigned int row)
{
	screen_of(charlcd)->pen = textlcd_screen_address(screen_of(charlcd), column, row);
	return 0;
}

static int textlcd_op_home(struct charlcd *charlcd)
{
	return textlcd_op_gotoxy(charlcd, 0, 0);
}

static int textlcd_op_clear_display(struct charlcd *charlcd)
{
	textlcd_screen_clear(screen_of(charlcd));
	return 0;
}

static int textlcd_op_init_display(struct charlcd *charlcd)
{
	textlcd_screen_reset(screen_of(charlcd));
	screen_of(charlcd)->request.repair = true;
	return 0;
}

static int textlcd_op_shift_cursor(struct charlcd *charlcd, enum charlcd_shift_dir direction)
{
	struct textlcd_screen *screen = screen_of(charlcd);
	bool right = direction == CHARLCD_SHIFT_RIGHT;

	/* While the cursor is past the row's last address, the pen stays on that address. */
	if (charlcd->addr.x < screen->geometry->buffer_width - right)
		textlcd_screen_step_pen(screen, right);
	return 0;
}

static int textlcd_op_shift_display(struct charlcd *charlcd, enum charlcd_shift_dir direction)
{
	unsigned int step = direction == CHARLCD_SHIFT_LEFT ? 1 : TEXTLCD_LONG_LINE - 1;
	struct textlcd_screen *screen = screen_of(charlcd);

	screen->content.shift = (screen->content.shift + step) % TEXTLCD_LONG_LINE;
	bitmap_fill(screen->written, TEXTLCD_MEMORY_CELLS);
	return 0;
}

static int textlcd_op_display(struct charlcd *charlcd, enum charlcd_onoff state)
{
	screen_of(charlcd)->content.modes.display_on = state == CHARLCD_ON;
	return 0;
}

static int textlcd_op_cursor(struct charlcd *charlcd, enum charlcd_onoff state)
{
	screen_of(charlcd)->content.modes.underline = state == CHARLCD_ON;
	return 0;
}

static int textlcd_op_blink(struct charlcd *charlcd, enum charlcd_onoff state)
{
	screen_of(charlcd)->content.modes.blink = state == CHARLCD_ON;
	return 0;
}

static int textlcd_op_fontsize(struct charlcd *charlcd, enum charlcd_fontsize font)
{
	screen_of(charlcd)->content.modes.large_font = font == CHARLCD_FONTSIZE_LARGE;
	return 0;
}

static int textlcd_op_lines(struct charlcd *charlcd, enum charlcd_lines count)
{
	screen_of(charlcd)->content.modes.two_lines = count == CHARLCD_LINES_2;
	return 0;
}

/*
 * Two hex digits make a row of dots. As in the kernel's core, a bad first digit counts
 * as 0, and a bad second digit drops that row and merges its first into the next.
 */
static void read_glyph_rows(const char *digits, u8 *rows)
{
	unsigned int i, filled = 0;
	u8 dots = 0;

	for (i = 0; digits[i] && filled < TEXTLCD_GLYPH_ROWS; i++) {
		int half = hex_to_bin(digits[i]);

		if (half < 0)
			continue;
		if (i % 2) {
			rows[filled++] = dots | half;
			dots = 0;
		} else {
			dots |= half << 4;
		}
	}
}

/* @sequence is "G", a slot number, up to eight rows in hex and ";". It may still be incomplete. */
static int textlcd_op_redefine_char(struct charlcd *charlcd, char *sequence)
{
	struct textlcd_screen *screen = screen_of(charlcd);
	u8 slot = sequence[1] - '0';

	if (!strchr(sequence, ';'))
		return 0;
	if (slot >= TEXTLCD_SLOTS)
		return 1;

	read_glyph_rows(sequence + 2, &screen->content.glyphs[slot * TEXTLCD_GLYPH_ROWS]);
	screen->content.glyphs_defined |= BIT(slot);
	screen->pen = textlcd_screen_address(screen, charlcd->addr.x, charlcd->addr.y);
	return 1;
}

const struct charlcd_ops textlcd_ops = {
	.backlight = textlcd_op_backlight,
	.print = textlcd_op_print,
	.gotoxy = textlcd_op_gotoxy,
	.home = textlcd_op_home,
	.clear_display = textlcd_op_clear_display,
	.init_display = textlcd_op_init_display,
	.shift_cursor = textlcd_op_shift_cursor,
	.shift_display = textlcd_op_shift_display,
	.display = textlcd_op_display,
	.cursor = textlcd_op_cursor,
	.blink = textlcd_op_blink,
	.fontsize = textlcd_op_fontsize,
	.lines = textlcd_op_lines,
	.redefine_char = textlcd_op_redefine_char,
};
