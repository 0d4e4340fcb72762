// SPDX-License-Identifier: GPL-2.0
/* textlcd print: text from arguments or an input; at once, by pages, or as it comes. */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/file.h"
#include "lib/options.h"
#include "text/decode.h"
#include "text/layout.h"
#include "text/plain.h"
#include "verbs.h"

/* How long an input may stay open before the user is told what print waits for */
#define PATIENCE_S	2

static const char help[] =
	"Usage: textlcd print [OPTION]... [TEXT]...\n"
	"Show TEXT, a file or standard input in place of what is on the panel.\n"
	"\n"
	"  -d, --device PANEL    a number, a label or a path (default: the first panel)\n"
	"  -f, --file FILE       read FILE; - is standard input\n"
	"  -e, --encoding NAME   the text's encoding, as 'iconv -l' names it\n"
	"  -r, --row N[-M]       replace only row N, or rows N to M; the top is 1\n"
	"      --columns A-B     replace only columns A to B; the left is 1\n"
	"  -c, --center          center each row\n"
	"      --right           set each row against the right edge\n"
	"  -n, --no-wrap         give each line one row, however long it is\n"
	"      --scroll          the same, and move a line that is too long\n"
	"      --for SECONDS     show it over whatever is there, wait, and take it away\n"
	"      --follow          show the newest lines of an input as they come\n"
	"      --page SECONDS    show a long text a screen at a time\n"
	"  -b, --big             draw the first line's digits two or four rows tall\n"
	"      --raw             pass control codes and escapes on, and lay nothing out\n"
	"      --preview SIZE    print what a panel of SIZE, such as 16x2, would show\n"
	"      --rom NAME        the character ROM of that panel (default: a00)\n";

enum { OPTION_RIGHT = OPTION_OF_VERB, OPTION_FOLLOW, OPTION_PAGE, OPTION_RAW };

static const struct option options[] = {
	{ "device", required_argument, NULL, 'd' },
	{ "file", required_argument, NULL, 'f' },
	{ "encoding", required_argument, NULL, 'e' },
	{ "row", required_argument, NULL, 'r' },
	{ "columns", required_argument, NULL, OPTION_COLUMNS },
	{ "center", no_argument, NULL, 'c' },
	{ "right", no_argument, NULL, OPTION_RIGHT },
	{ "no-wrap", no_argument, NULL, 'n' },
	{ "scroll", no_argument, NULL, OPTION_SCROLL },
	{ "for", required_argument, NULL, OPTION_FOR },
	{ "follow", no_argument, NULL, OPTION_FOLLOW },
	{ "page", required_argument, NULL, OPTION_PAGE },
	{ "big", no_argument, NULL, 'b' },
	{ "raw", no_argument, NULL, OPTION_RAW },
	{ "preview", required_argument, NULL, OPTION_PREVIEW },
	{ "rom", required_argument, NULL, OPTION_ROM },
	{ "help", no_argument, NULL, 'h' },
	/* Abbreviations that worked in 1.1.0, and that newer options would make ambiguous */
	{ "c", no_argument, NULL, 'c' },
	{ "f", required_argument, NULL, 'f' },
	{ "p", required_argument, NULL, OPTION_PREVIEW },
	{ "ro", required_argument, NULL, 'r' },
	{ }
};

struct request {
	struct placement place;
	struct style style;
	const char *file, *encoding;
	bool follow, big, raw;
	int page_ms;
	char **words;
	const char *source;	/* the text's name in messages */
};

static void parse_options(struct request *request, int argc, char **argv)
{
	int option;

	while ((option = next_option(argc, argv, options, help)) != -1) {
		switch (option) {
		case 'f':
			request->file = optarg;
			break;
		case 'e':
			request->encoding = optarg;
			break;
		case 'c':
			request->style.alignment = ALIGN_CENTER;
			break;
		case OPTION_RIGHT:
			request->style.alignment = ALIGN_RIGHT;
			break;
		case 'n':
			request->style.wrap = false;
			break;
		case OPTION_FOLLOW:
			request->follow = true;
			break;
		case OPTION_PAGE:
			request->page_ms = duration_option("--page", optarg);
			break;
		case 'b':
			request->big = true;
			break;
		case OPTION_RAW:
			request->raw = true;
			break;
		default:
			placement_option(&request->place, option, optarg);
		}
	}
	request->words = argv + optind;
	request->style.wrap &= !request->place.scroll;

	if (request->file && *request->words)
		die_usage("give either --file or the text itself, not both");
	if (request->raw && (request->big || request->style.alignment))
		die_usage("--raw lays nothing out; drop --big, --center and --right");
	if (request->follow + !!request->page_ms + request->big + request->raw > 1)
		die_usage("give only one of --follow, --page, --big and --raw");
	if (request->follow && *request->words)
		die_usage("--follow reads standard input or a --file, and takes no text");
}

static const char *joined(char **words, size_t *size)
{
	char *text, *end;

	*size = 0;
	for (char **word = words; *word; word++)
		*size += strlen(*word) + 1;
	text = xzalloc(*size);
	end = text;
	for (char **word = words; *word; word++)
		end = stpcpy(stpcpy(end, word == words ? "" : " "), *word);
	*size = end - text;
	return text;
}

static bool looks_like_file(const char *word)
{
	struct stat status;

	return strpbrk(word, "./") && !stat(word, &status) && S_ISREG(status.st_mode);
}

static int open_input(struct request *request)
{
	bool named = request->file && !streq(request->file, "-");
	int fd = named ? open(request->file, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;

	request->source = named ? request->file : "standard input";
	if (fd < 0)
		die("cannot read %s: %m", request->source);
	return fd;
}

static void hint_at_follow(int signal)
{
	static const char hint[] =
		"textlcd: waiting for the input to end; --follow shows its lines as they come\n";

	(void)signal;
	write_all(STDERR_FILENO, hint, sizeof(hint) - 1);
}

static const char *read_input(struct request *request, size_t *size)
{
	struct sigaction hint = { .sa_handler = hint_at_follow, .sa_flags = SA_RESTART };
	const char *bytes;
	int fd;

	if (*request->words) {
		request->source = "the text";
		if (!request->words[1] && looks_like_file(*request->words))
			note("that shows the name %s; --file shows what is in it", *request->words);
		return joined(request->words, size);
	}

	fd = open_input(request);
	sigaction(SIGALRM, &hint, NULL);
	alarm(PATIENCE_S);
	bytes = read_all(fd, size);
	alarm(0);

	if (!bytes && errno == EFBIG)
		die("%s is more than 1 MiB; pass it through head or tail, or add --follow",
		    request->source);
	if (!bytes)
		die("cannot read %s: %m", request->source);
	if (fd != STDIN_FILENO && !*size)
		note("%s is empty, so the rows are cleared", request->source);
	return bytes;
}

static int count_lines(const wchar_t *text)
{
	int lines = 1;

	while (*text)
		lines += *text++ == '\n';
	return lines;
}

/* The height of big digits: the tallest that leaves a row for each further line of text */
static int big_height(const struct frame *frame, int lines)
{
	if (frame->rows < 2)
		die("big digits need two rows, and have only one here");
	return frame->rows == 4 && lines == 1 ? 4 : 2;
}

/* Rows that --row does not name may belong to another program, so text never wraps into them. */
static void choose_rows(struct frame *frame, struct request *request, int lines)
{
	int all = frame->rows;

	if (!request->place.rows || frame_choose_rows(frame, request->place.rows))
		return;
	frame->rows = MIN((request->place.columns ? 1 : lines) + request->big, all - frame->top);
	frame->all_rows = frame->rows == all;
	request->style.wrap = false;
}

static void note_cut(const struct request *request, const struct frame *frame, const wchar_t *text)
{
	bool blank_lines = *text == '\n' || wcsstr(text, L"\n\n");

	note("%s%s does not fit in %dx%d, and is cut off; see --page, --%s and --no-wrap",
	     request->source, blank_lines ? ", with its blank lines," : "", frame->columns,
	     frame->rows, *request->words ? "scroll" : "follow");
}

static void print_once(struct frame *frame, struct request *request, const wchar_t *text)
{
	bool cut_quietly = !request->style.wrap && !request->place.scroll;
	int lines = count_lines(text);
	bool fits;

	choose_rows(frame, request, lines);
	if (request->big)
		fits = lay_out_big(frame, text, request->style, big_height(frame, lines));
	else
		fits = lay_out(frame, 0, text, request->style);
	frame_show(frame);
	frame_note_losses(frame);
	if (!fits && !cut_quietly)
		note_cut(request, frame, text);
}

/* --raw never guesses the encoding: glyph codes would look like UTF-16, ROM codes like CP1252. */
static void print_raw(struct frame *frame, struct request *request)
{
	size_t size, length;
	const char *bytes = read_input(request, &size);
	const wchar_t *text;

	if (request->encoding) {
		text = decode(bytes, size, request->encoding, request->source, &length);
		bytes = to_utf8(text, length, &size);
	}
	frame_show_verbatim(frame, bytes, size);
}

static void print_pages(struct frame *frame, const struct request *request, const wchar_t *text)
{
	frame->lasting = true;
	begin_temporaries();
	do {
		text = lay_out_page(frame, text, request->style);
		frame_show(frame);
		frame_note_losses(frame);
		free_temporaries();
		placement_wait(&request->place, request->page_ms);
	} while (*text);
}

static void follow(struct frame *frame, struct request *request)
{
	int fd = open_input(request);
	struct stream *stream = stream_new(fd, request->encoding, request->source);

	frame->lasting = true;
	begin_temporaries();
	while (stream_wait(stream)) {
		lay_out_newest(frame, stream, request->style);
		frame_show(frame);
		free_temporaries();
	}
}

static const wchar_t *read_text(struct request *request)
{
	size_t size;
	const char *bytes = read_input(request, &size);

	return plain_text(bytes, size, request->encoding, request->source);
}

int print_main(int argc, char **argv)
{
	struct request request = { .style.wrap = true };
	struct frame *frame;

	parse_options(&request, argc, argv);
	frame = frame_new(&request.place);
	if (request.place.rows && (request.raw || request.follow || request.page_ms))
		frame_choose_rows(frame, request.place.rows);

	if (request.raw)
		print_raw(frame, &request);
	else if (request.follow)
		follow(frame, &request);
	else if (request.page_ms)
		print_pages(frame, &request, read_text(&request));
	else
		print_once(frame, &request, read_text(&request));
	placement_wait(&request.place, request.place.hold_ms);
	return EXIT_SUCCESS;
}
