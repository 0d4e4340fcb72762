// SPDX-License-Identifier: GPL-2.0
/* The one-byte character sets that programs send. */

#include <linux/kernel.h>

#include "../charset/cell.h"
#include "codepage.h"

#define FIRST_CP1252		0x80
#define FIRST_LINE_DRAWING	'`'

/* Bytes 0x80 to 0x9f of Windows-1252, for which the kernel has no NLS table */
static const u16 cp1252[] = {
	0x20ac, 0, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0, 0x017d, 0,
	0, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0, 0x017e, 0x0178,
};

static const u16 line_drawing[] = {
	0x25c6, 0x2592, 0x2409, 0x240c, 0x240d, 0x240a, 0x00b0, 0x00b1,	/* ` to g */
	0x2591, 0x240b, 0x2518, 0x2510, 0x250c, 0x2514, 0x253c, 0x23ba,	/* h to o */
	0x23bb, 0x2500, 0x23bc, 0x23bd, 0x251c, 0x2524, 0x2534, 0x252c,	/* p to w */
	0x2502, 0x2264, 0x2265, 0x03c0, 0x2260, 0x00a3, 0x00b7,		/* x to ~ */
};

u16 textlcd_from_cp1252(u8 byte)
{
	unsigned int i = byte - FIRST_CP1252;

	if (i >= ARRAY_SIZE(cp1252))
		return byte;
	return cp1252[i] ?: TEXTLCD_CELL_UNKNOWN;
}

/* Includes the arrows and the blocks that curses expects, as the Linux console does. */
u16 textlcd_from_line_drawing(u8 byte)
{
	unsigned int i = byte - FIRST_LINE_DRAWING;

	switch (byte) {
	case '+':
		return 0x2192;
	case ',':
		return 0x2190;
	case '-':
		return 0x2191;
	case '.':
		return 0x2193;
	case '0':
		return 0x2588;
	case '_':
		return TEXTLCD_CELL_BLANK;
	}
	return i < ARRAY_SIZE(line_drawing) ? line_drawing[i] : 0;
}
