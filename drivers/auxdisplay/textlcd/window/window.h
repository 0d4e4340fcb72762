/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Windows, and the writers that request them. Documentation/windows.rst has the rules,
 * and screen/stack.h defines the terms. The caller serialises all calls for one
 * display and its writers.
 */
#ifndef TEXTLCD_WINDOW_H
#define TEXTLCD_WINDOW_H

#include <linux/types.h>

#include "../screen/stack.h"
#include "../terminal/terminal.h"

#define TEXTLCD_MAX_WINDOWS	32

/* A layer with its own console and settings. The panel's own screen is a window too. */
struct textlcd_window {
	struct textlcd_layer layer;
	struct textlcd_console console;
	struct textlcd_text_settings settings;
	u8 overflow, scroll, encoding;	/* escape parameters; 0 means the panel's setting */
	/* The window is freed when it has no writer and is not in the stack. */
	unsigned int writers;
	bool stacked;
};

/* All that a panel should show. */
struct textlcd_display {
	struct textlcd_window base;	/* its settings are the panel's */
	struct textlcd_stack stack;
	unsigned int windows;		/* number of windows, in the stack or not, except @base */
};

/* One open file */
struct textlcd_writer {
	struct textlcd_display *display;
	struct textlcd_window *window;
	struct textlcd_terminal terminal;
	bool has_news;			/* textlcd_window_commit() has yet to be called */
	int refusal;			/* -errno of the last window request, or 0 */
};

/* window.c. Zero a display before initialising it, and end its windows before freeing it. */
void textlcd_display_init(struct textlcd_display *display, const struct textlcd_geometry *geometry,
			  const struct textlcd_text_settings *settings);
void textlcd_display_end_windows(struct textlcd_display *display);
/* Sets the panel's settings, and with them those of the windows that follow it. */
void textlcd_display_configure(struct textlcd_display *display,
			       const struct textlcd_text_settings *settings);

static inline struct textlcd_request *textlcd_display_request(struct textlcd_display *display)
{
	return &display->base.layer.screen.request;
}

/*
 * Finds or creates a window, and counts one more writer of it. @edges are top, left,
 * bottom and right, counted from 1; 0 means the panel's edge. Returns 0 or -errno.
 */
int textlcd_window_get(struct textlcd_display *display, enum textlcd_layer_kind kind,
		       const u16 edges[4], struct textlcd_window **window);
void textlcd_window_put(struct textlcd_display *display, struct textlcd_window *window);
void textlcd_window_configure(const struct textlcd_display *display, struct textlcd_window *window);
/* Lets what has been written to @window take effect on the rest of the display. */
void textlcd_window_commit(struct textlcd_display *display, struct textlcd_window *window);

/* writer.c */
void textlcd_writer_open(struct textlcd_writer *writer, struct textlcd_display *display);
/* Returns the number of bytes consumed, which is less than @len if a request was refused. */
size_t textlcd_writer_write(struct textlcd_writer *writer, const u8 *bytes, size_t len);
/* Returns whether closing has changed the display, which then needs an update. */
bool textlcd_writer_close(struct textlcd_writer *writer);
/* Opens a writer, writes one of the driver's own messages, and closes the writer. */
void textlcd_display_say(struct textlcd_display *display, const char *message);

#endif
