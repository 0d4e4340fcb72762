/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_TERMINAL_H
#define TEXTLCD_TERMINAL_H

#include <linux/types.h>

#include "edit.h"
#include "parser.h"
#include "text.h"

struct textlcd_geometry;

/* One writer's state between writes. All fields except editor.con start as zero. */
struct textlcd_terminal {
	struct textlcd_editor editor;
	struct textlcd_parser parser;
	struct textlcd_text text;
	bool at_request;	/* the last write stopped after a "\e[=" sequence */
	bool after_return;
	struct textlcd_mark before_return;
};

void textlcd_console_init(struct textlcd_console *con, struct textlcd_screen *screen,
			  const struct textlcd_geometry *geometry,
			  const struct textlcd_text_settings *settings);

/*
 * Returns the number of bytes consumed. Stops after a "\e[=" window request and sets
 * term->at_request, for the caller to carry it out.
 */
size_t textlcd_terminal_write(struct textlcd_terminal *term, const u8 *bytes, size_t len);
/* Ends the input. Returns whether that put pending bytes on the screen. */
bool textlcd_terminal_end(struct textlcd_terminal *term);

#endif
