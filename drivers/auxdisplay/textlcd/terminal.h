/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_TERMINAL_H
#define TEXTLCD_TERMINAL_H

#include <linux/types.h>

#include "edit.h"
#include "parser.h"
#include "text.h"

/* One writer's state between writes. All but the panel is zero to begin with. */
struct textlcd_terminal {
	struct textlcd *lcd;
	struct textlcd_parser parser;
	struct textlcd_text text;
	bool after_return;
	struct textlcd_mark before_return;
};

/* Both change the screen only, and need the panel's lock. */
void textlcd_terminal_write(struct textlcd_terminal *term, const u8 *bytes, size_t len);
void textlcd_terminal_say(struct textlcd *lcd, const char *message);

#endif
