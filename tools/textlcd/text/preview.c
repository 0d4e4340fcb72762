// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>

#include "shim.h"

#include "charset/font.h"
#include "charset/unicode.h"
#include "lib/util.h"
#include "preview.h"
#include "screen/render.h"
#include "window/window.h"

struct preview {
	struct textlcd_display display;
	struct textlcd_writer writer;
	struct textlcd_frame frame;
	bool printed;
};

struct preview *preview_new(int columns, int rows, int rom, int slots)
{
	bool two_chips = rows > 2 && 2 * columns > TEXTLCD_SHORT_LINE;
	const struct textlcd_geometry geometry = {
		.columns = columns,
		.rows = rows,
		.buffer_width = rows > 2 ? columns : MAX(columns, TEXTLCD_SHORT_LINE),
		.layout = two_chips ? TEXTLCD_LAYOUT_TWO_CHIPS : TEXTLCD_LAYOUT_FOLDED,
		.slots = slots < 0 ? TEXTLCD_SLOTS : MIN(slots, TEXTLCD_SLOTS),
	};
	struct preview *preview = xzalloc(sizeof(*preview));

	if (columns > (rows > 1 ? TEXTLCD_SHORT_LINE : TEXTLCD_MAX_COLUMNS))
		return NULL;
	textlcd_display_init(&preview->display, &geometry,
			     &(struct textlcd_text_settings) { .rom = rom });
	textlcd_writer_open(&preview->writer, &preview->display);
	return preview;
}

bool preview_write(struct preview *preview, const char *bytes, size_t size)
{
	struct textlcd_stack *stack = &preview->display.stack;

	textlcd_writer_write(&preview->writer, (const u8 *)bytes, size);
	textlcd_stack_update(stack, 0);
	textlcd_stack_finish(stack);
	textlcd_render(stack, preview->display.base.settings.rom, &preview->frame);
	return !preview->writer.refusal;
}

static wchar_t shown_at(const struct preview *preview, unsigned int i)
{
	return textlcd_rendered_char(&preview->frame, preview->display.stack.cells[i],
				     preview->frame.codes[i]);
}

static wchar_t likeness_at(const struct preview *preview, unsigned int i,
			   const struct glyph *glyphs, int count)
{
	const u8 code = preview->frame.codes[i];
	wchar_t shown = shown_at(preview, i);

	if (shown != TEXTLCD_CELL_UNKNOWN || code >= TEXTLCD_SLOTS)
		return shown;
	for (const struct glyph *glyph = glyphs; count--; glyph++)
		if (!memcmp(&preview->frame.cgram[code * GLYPH_ROWS], glyph->dots, GLYPH_ROWS))
			return glyph->likeness;
	return shown;
}

void preview_print(struct preview *preview, const struct glyph *glyphs, int count)
{
	const struct textlcd_geometry *geometry = &preview->display.base.layer.geometry;
	unsigned int columns = geometry->columns;

	if (preview->printed)
		putchar('\n');
	preview->printed = true;

	for (unsigned int y = 0; y < geometry->rows; y++) {
		wchar_t row[TEXTLCD_MAX_COLUMNS];
		size_t size;

		for (unsigned int x = 0; x < columns; x++)
			row[x] = likeness_at(preview, y * columns + x, glyphs, count);
		printf("|%s|\n", to_utf8(row, columns, &size));
	}
}

size_t preview_crowded_out(const struct preview *preview, wchar_t *found)
{
	const struct textlcd_geometry *geometry = &preview->display.base.layer.geometry;
	size_t count = 0;

	for (unsigned int i = 0; i < geometry->columns * geometry->rows; i++) {
		u16 cell = preview->display.stack.cells[i];
		enum textlcd_loss loss = textlcd_plainer_loss(cell);
		wchar_t shown = shown_at(preview, i);

		/* Do not warn when a capital is shown in place of a small letter. */
		if ((loss == TEXTLCD_LOSS_CASE || loss == TEXTLCD_LOSS_PREFIX) && shown != '?')
			continue;
		if (textlcd_font_has(cell) && (u32)shown != textlcd_cell_to_char(cell))
			found[count++] = textlcd_cell_to_char(cell);
	}
	return count;
}
