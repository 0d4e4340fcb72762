// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "frame.h"
#include "lib/file.h"
#include "width.h"

#define SLOTS_PATH	"%s/device/of_node/sitronix,cgram-glyphs"

static void take_panel(struct frame *frame, const struct placement *place)
{
	const struct panel *panel = panel_choose(place->device);

	frame->panel = panel;
	frame->columns = panel->columns;
	frame->rows = panel->rows;
	frame->rom = rom_number(panel_get(panel, "charset"));
	frame->ascii_only = panel_is_raw(panel);
	frame->moves = streq(panel_get(panel, "overflow"), "marquee");
	frame->preview = preview_new(frame->columns, frame->rows, frame->rom,
				     read_cell(xasprintf(SLOTS_PATH, panel->sysfs), 0));
}

static void take_preview(struct frame *frame, const struct placement *place)
{
	frame->rom = place->rom ? rom_option(place->rom) : rom_number(NULL);
	if (parse_size(place->preview, &frame->columns, &frame->rows))
		frame->preview = preview_new(frame->columns, frame->rows, frame->rom, -1);
	if (!frame->preview)
		die_usage("--preview takes a size such as 16x2, up to 40x4 or 64x1, not '%s'",
			  place->preview);
}

/* Narrows the span of @count cells at 0 to @range, "N" or "N-M". False if @range is invalid. */
static bool narrow(const char *range, int *start, int *count)
{
	char *from = xasprintf("%s", range), *to = strchr(from, '-');
	int first, last;

	if (to)
		*to++ = '\0';
	if (!parse_number(from, 1, *count, &first) ||
	    !parse_number(to ?: from, first, *count, &last))
		return false;
	*start = first - 1;
	*count = last - *start;
	return true;
}

struct frame *frame_new(const struct placement *place)
{
	struct frame *frame = xzalloc(sizeof(*frame));

	if (place->preview)
		take_preview(frame, place);
	else if (place->rom)
		die_usage("--rom is for --preview; a panel has its own, as its charset");
	else
		take_panel(frame, place);

	if (place->columns && (!strchr(place->columns, '-') ||
			       !narrow(place->columns, &frame->left, &frame->columns)))
		die_usage("--columns takes A-B, from 1 to %d on this panel, not '%s'",
			  frame->columns, place->columns);

	frame->all_rows = true;
	frame->scroll = place->scroll;
	frame->moves |= place->scroll;
	frame->needs_windows = place->columns || place->scroll || place->hold_ms;
	if (frame->needs_windows)
		frame->layer = place->hold_ms && frame->panel ? LAYER_HELD : LAYER_KEPT;
	return frame;
}

bool frame_choose_rows(struct frame *frame, const char *range)
{
	int all = frame->rows;

	if (!narrow(range, &frame->top, &frame->rows))
		die_usage("--row takes N or N-M, from 1 to %d on this panel, not '%s'",
			  all, range);
	frame->all_rows = frame->rows == all;
	frame->layer = MAX(frame->layer, LAYER_KEPT);
	return strchr(range, '-');
}

struct frame *frame_split(struct frame *frame, int columns)
{
	struct frame *first = xzalloc(sizeof(*first));

	*first = *frame;
	first->columns = columns;
	first->scroll = true;
	first->moves = true;
	frame->left += columns;
	frame->columns -= columns;
	return first;
}

int frame_width(const struct frame *frame, const wchar_t *text, size_t length)
{
	int width = 0;

	while (length--)
		width += cells_of(*text++, frame->rom);
	return width;
}

void frame_append(struct frame *frame, int y, const wchar_t *text, size_t length)
{
	wcsncat(frame->row[y], text, MIN(length, MAX_ROW_LENGTH - wcslen(frame->row[y])));
}

void frame_repeat(struct frame *frame, int y, wchar_t c, int count)
{
	while (count-- > 0)
		frame_append(frame, y, &c, 1);
}

void frame_erase(struct frame *frame)
{
	for (int y = 0; y < frame->rows; y++)
		frame->row[y][0] = '\0';
}
