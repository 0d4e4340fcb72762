/* SPDX-License-Identifier: GPL-2.0 */
/* The server: the process that emulates the backpack, and shows its picture on the panel. */
#ifndef RUN_SERVER_H
#define RUN_SERVER_H

#include "i2c/bus.h"
#include "window.h"

/* The backpack that the program expects, and the panel that shows its picture */
struct stage {
	const char *program;
	struct place place;
	struct wiring wiring;
	struct window window;
	int panel;		/* the panel's node, opened write-only and non-blocking */
};

/*
 * Starts the server in the background, and sets RUN_VARIABLE so that the library finds it. The
 * server exits once this process, and every process that inherits the variable, has ended.
 */
void server_start(struct stage *stage);

#endif
