// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "layout.h"
#include "number.h"

#define ELLIPSIS_LENGTH	3

static bool is_line_end(wchar_t c)
{
	return !c || c == '\n';
}

/* The number of characters of @line that fit in @columns; at least 1 unless it is empty. */
static size_t fitting(const struct frame *frame, const wchar_t *line, int columns)
{
	size_t count = 0;

	for (int width = 0; !is_line_end(line[count]) && count < MAX_ROW_LENGTH; count++) {
		width += frame_width(frame, line + count, 1);
		if (width > columns && count)
			break;
	}
	return count;
}

/* Where to wrap: at the last space or after the last hyphen that fits, or else inside the word. */
static size_t break_point(const wchar_t *line, size_t fit)
{
	size_t indent = wcsspn(line, L" ");

	for (size_t at = fit; at > indent; at--)
		if (line[at] == ' ' || (at > indent + 1 && line[at - 1] == '-' &&
					line[at - 2] != ' '))
			return at;
	return fit;
}

static void set_row(struct frame *frame, int y, const wchar_t *text, size_t length,
		    enum alignment alignment)
{
	while (length && text[length - 1] == ' ')
		length--;
	while (length && *text == ' ' && alignment != ALIGN_LEFT) {
		text++;
		length--;
	}
	if (!length)
		return;
	frame_repeat(frame, y, ' ',
		     (frame->columns - frame_width(frame, text, length)) * (int)alignment / 2);
	frame_append(frame, y, text, length);
}

/* A truncated number would read as a different number, so dots replace the whole of it. */
static void set_cut_row(struct frame *frame, int y, const wchar_t *line, size_t fit,
			enum alignment alignment)
{
	size_t kept = start_of_split_number(line, fit);
	size_t dots = MIN(fit - kept, ELLIPSIS_LENGTH);
	wchar_t row[MAX_ROW_LENGTH];

	wmemcpy(row, line, kept);
	wmemset(row + kept, '.', dots);
	set_row(frame, y, row, kept + dots, alignment);
}

/* Takes one row's worth from @text. Returns false if the rest of a line was lost. */
static bool take_row(struct frame *frame, int y, const wchar_t **text, struct style style,
		     bool last)
{
	const wchar_t *line = *text;
	size_t fit = fitting(frame, line,
			     frame->moves && !style.wrap ? MAX_ROW_LENGTH : frame->columns);
	bool whole = is_line_end(line[fit]);

	if (!whole && style.wrap && !last) {
		fit = break_point(line, fit);
		set_row(frame, y, line, fit, style.alignment);
		*text += fit + wcsspn(line + fit, L" ");
		return true;
	}

	set_cut_row(frame, y, line, fit, style.alignment);
	*text = wcschrnul(line, '\n');
	*text += **text == '\n';
	return whole;
}

bool lay_out(struct frame *frame, int y, const wchar_t *text, struct style style)
{
	bool whole = true;

	for (; y < frame->rows; y++)
		whole &= take_row(frame, y, &text, style, y == frame->rows - 1);
	return whole && !*text;
}

const wchar_t *lay_out_page(struct frame *frame, const wchar_t *text, struct style style)
{
	frame_erase(frame);
	text += wcsspn(text, L"\n");
	for (int y = 0; y < frame->rows; y++)
		take_row(frame, y, &text, style, false);
	return text;
}

static void roll_in(struct frame *frame, int y, const wchar_t *row)
{
	if (y >= frame->rows) {
		y = frame->rows - 1;
		memmove(frame->row, frame->row + 1, y * sizeof(frame->row[0]));
	}
	wcscpy(frame->row[y], row);
}

void lay_out_newest(struct frame *frame, struct stream *stream, struct style style)
{
	struct frame line = *frame;
	int count = 0;

	frame_erase(frame);
	for (int age = frame->rows - 1; age >= 0; age--) {
		frame_erase(&line);
		lay_out(&line, 0, stream_line(stream, age), style);
		for (int y = 0; y < line.rows; y++)
			if (line.row[y][0])
				roll_in(frame, count++, line.row[y]);
	}
}
