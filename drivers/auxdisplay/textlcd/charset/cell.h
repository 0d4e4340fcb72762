/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_CELL_H
#define TEXTLCD_CELL_H

#include <linux/types.h>

/*
 * A "cell" is the 16-bit content of one position on the screen, normally a Unicode character.
 * The surrogate range holds no characters, so it is reused for: raw ROM codes; "pictures", the
 * glyphs that windows define, which share CGRAM with the built-in font; and the 1024 commonest
 * emoji. Such an emoji's cell is its UTF-16 low surrogate, and the look-ups in this folder
 * take that in place of the code point.
 */
#define TEXTLCD_CELL_CODE	0xd800
#define TEXTLCD_CELL_PICTURE	0xd900
#define TEXTLCD_PICTURES	64
#define TEXTLCD_CELL_EMOJI	0xdc00
#define TEXTLCD_FIRST_EMOJI	0x1f300
#define TEXTLCD_EMOJI_COUNT	0x400
#define TEXTLCD_CELL_BLANK	' '
#define TEXTLCD_CELL_UNKNOWN	0xfffd

/* Maximum number of cells that one character takes */
#define TEXTLCD_MAX_SPELLING	6

static inline u16 textlcd_code_cell(u8 code)
{
	return code == ' ' ? TEXTLCD_CELL_BLANK : TEXTLCD_CELL_CODE | code;
}

static inline bool textlcd_cell_is_code(u16 cell)
{
	return (cell & 0xff00) == TEXTLCD_CELL_CODE;
}

static inline bool textlcd_cell_is_picture(u16 cell)
{
	return cell >= TEXTLCD_CELL_PICTURE && cell < TEXTLCD_CELL_PICTURE + TEXTLCD_PICTURES;
}

/* Maps the common emoji into 16 bits. Any other character is unchanged, and may not fit a cell. */
static inline u32 textlcd_char_to_cell(u32 ch)
{
	if (ch - TEXTLCD_FIRST_EMOJI < TEXTLCD_EMOJI_COUNT)
		return TEXTLCD_CELL_EMOJI + ch % TEXTLCD_EMOJI_COUNT;
	return ch;
}

static inline u32 textlcd_cell_to_char(u32 cell)
{
	if (cell - TEXTLCD_CELL_EMOJI < TEXTLCD_EMOJI_COUNT)
		return TEXTLCD_FIRST_EMOJI + (cell - TEXTLCD_FIRST_EMOJI) % TEXTLCD_EMOJI_COUNT;
	return cell;
}

#endif
