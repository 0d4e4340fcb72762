/* SPDX-License-Identifier: GPL-2.0 */
/* Turning a picture into the bytes that draw it in a kept window, which covers the whole panel. */
#ifndef RUN_WINDOW_H
#define RUN_WINDOW_H

#include <stdio.h>

#include "decoder.h"

#define CODES	256

struct window {
	int columns, rows;		/* the size of the real panel */
	struct glass glass;		/* the size that the program expects */
	/*
	 * For each of the program's ROM codes, its character in UTF-8, or NULL to
	 * send the code unchanged
	 */
	const char *translations[CODES];
	enum lamp lamp;			/* as last sent */
};

/*
 * Sets up the translation from the program's ROM to the panel's. Both are named as in sysfs, and
 * @panels is NULL if unknown. If either is "raw", nothing is translated.
 */
void window_choose_roms(struct window *window, const char *programs, const char *panels);
void window_draw(struct window *window, const struct picture *picture, FILE *to);

#endif
