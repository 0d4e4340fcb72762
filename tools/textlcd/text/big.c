// SPDX-License-Identifier: GPL-2.0
/*
 * Big digits: seven segments on three columns of cells. They take five glyphs,
 * so they also show on glass that has only six.
 */

#include <wctype.h>

#include "layout.h"

#define DIGIT_WIDTH	3

enum stroke { UPPER = 1, LOWER, BOTH, FULL, DOT };

static const struct glyph strokes[] = {
	[UPPER - 1] = { { 0x1f, 0x1f, 0x1f, 0, 0, 0, 0, 0 }, L'▀' },
	[LOWER - 1] = { { 0, 0, 0, 0, 0, 0x1f, 0x1f, 0x1f }, L'▄' },
	[BOTH - 1] = { { 0x1f, 0x1f, 0x1f, 0, 0, 0, 0x1f, 0x1f }, L'═' },
	[FULL - 1] = { { 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f, 0x1f }, L'█' },
	[DOT - 1] = { { 0, 0, 0x0e, 0x0e, 0x0e, 0, 0, 0 }, L'•' },
};

/* Each figure's rows, from the top. ^ _ = # and o stand for the glyphs, in enum stroke's order. */
static const struct figure {
	wchar_t character;
	const wchar_t *two[2], *four[4];
} figures[] = {
	{ '0', { L"#^#", L"#_#" }, { L"#^#", L"# #", L"# #", L"#_#" } },
	{ '1', { L"^# ", L"_#_" }, { L"^# ", L" # ", L" # ", L"_#_" } },
	{ '2', { L"==#", L"#__" }, { L"^^#", L"__#", L"#  ", L"#__" } },
	{ '3', { L"^=#", L"__#" }, { L"^^#", L" _#", L"  #", L"__#" } },
	{ '4', { L"#_#", L"  #" }, { L"# #", L"#_#", L"  #", L"  #" } },
	{ '5', { L"#==", L"__#" }, { L"#^^", L"#__", L"  #", L"__#" } },
	{ '6', { L"#==", L"#_#" }, { L"#^^", L"#__", L"# #", L"#_#" } },
	{ '7', { L"^^#", L"  #" }, { L"^^#", L"  #", L"  #", L"  #" } },
	{ '8', { L"#=#", L"#_#" }, { L"#^#", L"#_#", L"# #", L"#_#" } },
	{ '9', { L"#=#", L"__#" }, { L"#^#", L"#_#", L"  #", L"__#" } },
	{ ':', { L"o", L"o" }, { L" ", L"o", L"o", L" " } },
	{ '.', { L" ", L"o" }, { L" ", L" ", L" ", L"o" } },
	{ '-', { L"__ ", L"   " }, { L"   ", L"__ ", L"   ", L"   " } },
};

static const wchar_t *figure_row(wchar_t c, int height, int y)
{
	for (size_t i = 0; i < ARRAY_SIZE(figures); i++)
		if (figures[i].character == c)
			return height == 2 ? figures[i].two[y] : figures[i].four[y];
	return NULL;
}

/*
 * Draws row @y of @text into @out, and returns its length. A character that has no big figure
 * appears at normal size on the bottom row.
 */
static size_t draw_row(const struct frame *frame, wchar_t *out, const wchar_t *text,
		       size_t length, int height, int y)
{
	static const wchar_t symbols[] = L"^_=#o";
	const wchar_t *start = out;

	for (size_t i = 0; i < length; i++) {
		const wchar_t *cell = figure_row(text[i], height, y);

		if (i && iswdigit(text[i]) && iswdigit(text[i - 1]))
			*out++ = ' ';
		if (!cell && y == height - 1)
			*out++ = text[i];
		else if (!cell)
			for (int left = frame_width(frame, text + i, 1); left; left--)
				*out++ = ' ';
		for (; cell && *cell; cell++)
			*out++ = *cell == ' ' ? ' ' : UPPER + (wcschr(symbols, *cell) - symbols);
	}
	return out - start;
}

bool lay_out_big(struct frame *frame, const wchar_t *text, struct style style, int height)
{
	size_t length = wcscspn(text, L"\n");
	size_t room = (DIGIT_WIDTH + 1) * length + frame_width(frame, text, length);
	wchar_t *row = xzalloc(room * sizeof(*row));

	frame->glyphs = strokes;
	frame->glyph_count = ARRAY_SIZE(strokes);
	frame->glyph_rows = height;

	for (int y = 0; y < height; y++) {
		size_t drawn = draw_row(frame, row, text, length, height, y);
		int width = frame_width(frame, row, drawn);

		/* A number that is cut short would read as a different number. */
		if (width > frame->columns)
			die("--big takes %d columns, and the %s has %d; shorten the text", width,
			    frame->needs_windows ? "field" : "panel", frame->columns);
		frame_repeat(frame, y, ' ', (frame->columns - width) * (int)style.alignment / 2);
		frame_append(frame, y, row, drawn);
	}
	return lay_out(frame, height, text + length + (text[length] == '\n'), style);
}
