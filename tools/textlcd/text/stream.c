// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <poll.h>
#include <stdint.h>
#include <string.h>
#include <unistd.h>

#include "decode.h"
#include "lib/system.h"
#include "plain.h"
#include "stream.h"

/*
 * The time between frames. An LCD cannot show faster changes, and a program that floods
 * the input should seldom wait for the bus.
 */
#define FRAME_MS	100
/* Enough for the largest panel or a marquee, with colours; the rest of a line is dropped. */
#define LINE_SIZE	2048
#define LINES		(MAX_ROWS + 1)
#define CHUNK_SIZE	65536

struct line {
	size_t size;
	bool blank;
	char bytes[LINE_SIZE];
};

struct stream {
	int fd;
	const char *encoding, *source;
	iconv_t converter;		/* to UTF-8, if there is an encoding */
	bool started, ended;
	char input[CHUNK_SIZE];
	size_t waiting;			/* bytes of an unfinished character in @input */

	struct line lines[LINES];	/* a ring */
	int current;
	bool after_return;
	wchar_t text[LINE_SIZE + 1];
};

static void start_line(struct stream *stream)
{
	stream->lines[stream->current].size = 0;
	stream->lines[stream->current].blank = true;
	stream->after_return = false;
}

struct stream *stream_new(int fd, const char *encoding, const char *source)
{
	struct stream *stream = xzalloc(sizeof(*stream));

	stream->fd = fd;
	stream->source = source;
	stream->encoding = encoding;
	if (encoding)
		stream->converter = open_converter("UTF-8", encoding);
	start_line(stream);
	return stream;
}

/* Text after a carriage return replaces the current line, as progress meters expect. */
static void take_bytes(struct stream *stream, const char *bytes, size_t size)
{
	for (; size; bytes++, size--) {
		struct line *line = &stream->lines[stream->current];

		if (*bytes == '\n') {
			stream->current = (stream->current + !line->blank) % LINES;
			start_line(stream);
		} else if (*bytes == '\r') {
			stream->after_return = true;
		} else if (*bytes) {
			if (stream->after_return)
				start_line(stream);
			line->blank &= (unsigned char)*bytes <= ' ';
			if (line->size < LINE_SIZE)
				line->bytes[line->size++] = *bytes;
		}
	}
}

static void take_encoded(struct stream *stream, size_t size)
{
	char *in = stream->input;
	int error;

	do {
		char utf8[LINE_SIZE], *out = utf8;
		size_t room = sizeof(utf8);

		error = iconv(stream->converter, &in, &size, &out, &room) == (size_t)-1 ? errno : 0;
		take_bytes(stream, utf8, out - utf8);
		if (error == EILSEQ) {
			size_t skip = MIN(code_unit(stream->encoding), size);

			take_bytes(stream, "?", 1);
			in += skip;
			size -= skip;
		}
	} while (error && error != EINVAL);
	memmove(stream->input, in, size);
	stream->waiting = size;
}

/* Returns false at the end of the input. */
static bool take_chunk(struct stream *stream)
{
	ssize_t got = read(stream->fd, stream->input + stream->waiting,
			   CHUNK_SIZE - stream->waiting);

	if (got < 0)
		die("cannot read %s: %m", stream->source);
	if (!stream->started && !stream->encoding) {
		stream->encoding = evident_encoding(stream->input, got);
		if (stream->encoding)
			stream->converter = open_converter("UTF-8", stream->encoding);
	}
	stream->started = true;

	if (stream->encoding)
		take_encoded(stream, stream->waiting + got);
	else
		take_bytes(stream, stream->input, got);
	return got;
}

bool stream_wait(struct stream *stream)
{
	struct pollfd input = { .fd = stream->fd, .events = POLLIN };
	int64_t due = clock_ms(CLOCK_MONOTONIC) + FRAME_MS;
	bool news = false;

	while (!stream->ended) {
		int64_t left = due - clock_ms(CLOCK_MONOTONIC);

		if (news && left <= 0)
			break;
		if (poll(&input, 1, news ? left : -1) > 0) {
			stream->ended = !take_chunk(stream);
			news |= !stream->ended;
		}
	}
	return news;
}

const wchar_t *stream_line(struct stream *stream, int age)
{
	int newest = stream->current - stream->lines[stream->current].blank;
	const struct line *line = &stream->lines[(newest - age + LINES) % LINES];

	decode_line(line->bytes, line->size, stream->text);
	make_plain(stream->text);
	return stream->text;
}
