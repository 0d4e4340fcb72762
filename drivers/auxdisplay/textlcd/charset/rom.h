/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_ROM_H
#define TEXTLCD_ROM_H

#include <linux/types.h>

enum textlcd_rom {
	TEXTLCD_ROM_A00,
	TEXTLCD_ROM_A02,
	TEXTLCD_ROM_EUROPEAN,
	TEXTLCD_ROM_CYRILLIC,
	TEXTLCD_ROM_ST7032,
	TEXTLCD_ROM_HEBREW,
	TEXTLCD_ROM_US2066,
	TEXTLCD_ROM_COUNT
};

extern const char * const textlcd_rom_names[TEXTLCD_ROM_COUNT];

/* Whether every ROM has @ch at its ASCII code. */
static inline bool textlcd_in_every_rom(u32 ch)
{
	return ch >= ' ' && ch <= 'z' && ch != '\\';
}

/*
 * Returns the lowest code that shows @ch, else a code that looks like it, else -ENOENT. Never
 * returns a CGRAM code.
 */
int textlcd_rom_code(enum textlcd_rom rom, u32 ch);

/* The character that @code shows, or 0 if that is blank or unknown. */
u32 textlcd_rom_char(enum textlcd_rom rom, u8 code);

#endif
