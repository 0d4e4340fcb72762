// SPDX-License-Identifier: GPL-2.0
/* textlcd bar: a percentage, to the nearest column of dots. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/options.h"
#include "text/frame.h"
#include "text/plain.h"
#include "text/stream.h"
#include "verbs.h"

#define DOTS_PER_CELL	5
#define NUMBER_WIDTH	((int)strlen(" 100%"))

static const char help[] =
	"Usage: textlcd bar [OPTION]... [PERCENT]\n"
	"Show PERCENT, or each one on standard input, as a bar. The other rows stay as they are.\n"
	"\n"
	"  -d, --device PANEL   a number, a label or a path (default: the first panel)\n"
	"  -r, --row N[-M]      the row, or rows N to M; the top is 1 (default: the last)\n"
	"      --columns A-B    only columns A to B; the left is 1\n"
	"  -t, --title TEXT     put TEXT before the bar\n"
	"  -p, --percent        put the number after it\n"
	"      --scroll         give the title half of the room at most, and move it if need be\n"
	"      --for SECONDS    show it over whatever is there, wait, and take it away\n"
	"      --preview SIZE   print what a panel of SIZE, such as 16x2, would show\n"
	"      --rom NAME       the character ROM of that panel (default: a00)\n";

static const struct option options[] = {
	{ "device", required_argument, NULL, 'd' },
	{ "row", required_argument, NULL, 'r' },
	{ "columns", required_argument, NULL, OPTION_COLUMNS },
	{ "title", required_argument, NULL, 't' },
	{ "percent", no_argument, NULL, 'p' },
	{ "scroll", no_argument, NULL, OPTION_SCROLL },
	{ "for", required_argument, NULL, OPTION_FOR },
	{ "preview", required_argument, NULL, OPTION_PREVIEW },
	{ "rom", required_argument, NULL, OPTION_ROM },
	{ "help", no_argument, NULL, 'h' },
	/* Abbreviations that worked in 1.1.0, and that --rom would make ambiguous */
	{ "r", required_argument, NULL, 'r' },
	{ "ro", required_argument, NULL, 'r' },
	{ }
};

struct bar {
	struct frame *frame;
	struct frame *moving_title;	/* or NULL */
	const wchar_t *title;
	int indent;			/* the width of @title in cells, plus a gap */
	bool numbered;
};

/* Indexed by the number of dot columns that the driver's font lights for the block */
static const wchar_t blocks[DOTS_PER_CELL + 1] = L" ▏▍▌▊█";

/* Takes 42, 42.5, 42,5 and 42 %; also 101 and -1, which sensors and sums give now and then. */
static double parse_percent(const char *given)
{
	char *text = trimmed(given), *end;
	double percent;

	if (strchr(text, ','))
		*strchr(text, ',') = '.';
	percent = strtod(text, &end);
	if (end == text || end > text + strspn(text, "-0123456789.") ||
	    (*end && !streq(trimmed(end), "%")))
		die_usage("the percentage must be a number from 0 to 100, not '%s'", given);
	return percent;
}

/* Waits for a line that is not blank. Returns false at the end of the input. */
static bool next_percent(struct stream *stream, double *percent)
{
	while (stream_wait(stream)) {
		const wchar_t *line = stream_line(stream, 0);
		size_t size;

		if (*line) {
			*percent = parse_percent(to_utf8(line, wcslen(line), &size));
			return true;
		}
	}
	return false;
}

static const wchar_t *one_line(const char *given)
{
	wchar_t *line = plain_text(given, strlen(given), NULL, "the title");

	for (wchar_t *c = line; *c; c++)
		if (*c == '\n')
			*c = ' ';
	return line;
}

static void place_bar(struct bar *bar, const struct placement *place)
{
	struct frame *frame = frame_new(place);
	int room, width = frame_width(frame, bar->title, wcslen(bar->title));

	frame_choose_rows(frame, place->rows ?: xasprintf("%d", frame->rows));
	bar->frame = frame;
	bar->indent = *bar->title ? width + 1 : 0;

	room = frame->columns - (bar->numbered ? NUMBER_WIDTH : 0);
	if (place->scroll && width > room / 2 && room / 2 > 0) {
		bar->moving_title = frame_split(frame, room / 2);
		frame_append(bar->moving_title, 0, bar->title, wcslen(bar->title));
		bar->title = L"";
		bar->indent = 1;
		room -= room / 2;
	}
	if (room - bar->indent < 1)
		die("%d columns leave no room for the bar; shorten --title or drop --percent",
		    frame->columns);
}

static void draw(const struct bar *bar, double percent)
{
	struct frame *frame = bar->frame;
	int cells = frame->columns - bar->indent - (bar->numbered ? NUMBER_WIDTH : 0);
	int dots = MAX(MIN(percent, 100), 0) * cells * DOTS_PER_CELL / 100 + 0.5;
	wchar_t number[sizeof(" 100%")] = L"";

	if (bar->numbered && (percent <= -99.5 || percent >= 999.5))
		wcscpy(number, L" ...%");
	else if (bar->numbered)
		swprintf(number, ARRAY_SIZE(number), L" %3d%%",
			 (int)(percent + (percent < 0 ? -0.5 : 0.5)));

	frame_erase(frame);
	frame_append(frame, 0, bar->title, wcslen(bar->title));
	for (int y = 0; y < frame->rows; y++) {
		frame_repeat(frame, y, ' ', y ? bar->indent : MIN(bar->indent, 1));
		for (int x = 0, left = dots; x < cells; x++, left -= DOTS_PER_CELL)
			frame_repeat(frame, y, blocks[MAX(MIN(left, DOTS_PER_CELL), 0)], 1);
	}
	frame_append(frame, frame->rows - 1, number, wcslen(number));
}

static void show(const struct bar *bar, double percent)
{
	draw(bar, percent);
	if (bar->moving_title)
		frame_send(bar->moving_title);
	frame_show(bar->frame);
}

int bar_main(int argc, char **argv)
{
	const char *title = "", *given;
	struct stream *stream = NULL;
	struct placement place = { };
	struct bar bar = { };
	double percent;
	int option;

	while ((option = next_option(argc, argv, options, help)) != -1) {
		if (option == 't')
			title = optarg;
		else if (option == 'p')
			bar.numbered = true;
		else
			placement_option(&place, option, optarg);
	}
	given = optind < argc ? argv[optind++] : NULL;
	no_more_arguments(argc, argv);

	if (given ? streq(given, "-") : !isatty(STDIN_FILENO))
		stream = stream_new(STDIN_FILENO, NULL, "standard input");
	if (stream ? !next_percent(stream, &percent) : !given)
		die_usage("bar needs a percentage, as in 'textlcd bar 42'");
	if (!stream)
		percent = parse_percent(given);

	bar.title = one_line(title);
	place_bar(&bar, &place);
	show(&bar, percent);
	frame_note_losses(bar.moving_title ?: bar.frame);

	bar.frame->lasting = true;
	if (bar.moving_title)
		bar.moving_title->lasting = true;
	begin_temporaries();
	while (stream && next_percent(stream, &percent)) {
		show(&bar, percent);
		free_temporaries();
	}
	placement_wait(&place, place.hold_ms);
	return EXIT_SUCCESS;
}
