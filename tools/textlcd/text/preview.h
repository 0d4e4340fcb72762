/* SPDX-License-Identifier: GPL-2.0 */
/* A panel that is only in memory, run by the driver's own terminal, screen and charset. */
#ifndef TEXT_PREVIEW_H
#define TEXT_PREVIEW_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <wchar.h>

#define GLYPH_ROWS	8

/* A user-defined character. @likeness is the Unicode character that a preview prints for it. */
struct glyph {
	uint8_t dots[GLYPH_ROWS];
	wchar_t likeness;
};

struct preview;

/* A negative @slots means the usual eight CGRAM slots. Returns NULL if no panel has this size. */
struct preview *preview_new(int columns, int rows, int rom, int slots);
/* Returns false if a request for a window was refused. */
bool preview_write(struct preview *preview, const char *bytes, size_t size);

/* Prints what read() on the panel would give, between bars. @glyphs print as their likeness. */
void preview_print(struct preview *preview, const struct glyph *glyphs, int count);
/* Fills @found with the characters that got no CGRAM slot, and returns their number. */
size_t preview_crowded_out(const struct preview *preview, wchar_t *found);

#endif
