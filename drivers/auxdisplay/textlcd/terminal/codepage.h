/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_CODEPAGE_H
#define TEXTLCD_CODEPAGE_H

#include <linux/types.h>

/* The character for a byte of Windows-1252, which contains Latin-1. */
u16 textlcd_from_cp1252(u8 byte);

/* The character for a byte of the VT100's line-drawing set, or 0 if it is the same as in ASCII. */
u16 textlcd_from_line_drawing(u8 byte);

#endif
