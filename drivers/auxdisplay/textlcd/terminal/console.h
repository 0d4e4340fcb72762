/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_CONSOLE_H
#define TEXTLCD_CONSOLE_H

#include <linux/types.h>

#include "../charset/rom.h"
#include "../screen/charlcd-abi.h"

struct textlcd_screen;

enum textlcd_overflow {
	TEXTLCD_OVERFLOW_CLIP,
	TEXTLCD_OVERFLOW_WRAP,
	TEXTLCD_OVERFLOW_MARQUEE,
};

/* The values are those of the "scroll" attribute in sysfs. */
enum textlcd_scroll {
	TEXTLCD_SCROLL_NEVER,
	TEXTLCD_SCROLL_AT_ONCE,
	TEXTLCD_SCROLL_FOR_TEXT,
};

/* How to interpret a byte that is not valid UTF-8 */
enum textlcd_legacy {
	TEXTLCD_LEGACY_ROM,
	TEXTLCD_LEGACY_CP1252,
};

struct textlcd_text_settings {
	bool raw;
	enum textlcd_rom rom;		/* stays as it was while the charset is raw */
	enum textlcd_overflow overflow;
	enum textlcd_legacy legacy;
	enum textlcd_scroll scroll;
};

/* A saved cursor position */
struct textlcd_mark {
	unsigned long x, y;
	unsigned int scrolls_owed;
	u8 pen;
};

/* The state that the writers of one screen share. The caller serialises all access to it. */
struct textlcd_console {
	struct charlcd charlcd;		/* the operations, the size and the cursor */
	struct textlcd_screen *screen;
	const struct textlcd_text_settings *settings;
	/* With scroll=2: number of newlines on the last row whose scroll is deferred until text */
	unsigned int scrolls_owed;
	struct textlcd_mark saved_cursor;
};

#endif
