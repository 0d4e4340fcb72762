// SPDX-License-Identifier: GPL-2.0
/*
 * A frame as bytes for the driver.
 *
 * After an upgrade, the module of 1.1.0 stays loaded until the next boot. It has no
 * windows, so there a frame's rows and glyphs go on the panel's own screen.
 */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "frame.h"
#include "lib/file.h"

#define OWN_SCREEN	"\033[=x"

/* A write that is being composed in memory */
struct message {
	FILE *out;
	char *bytes;
	size_t size;
};

/* A frame with no panel is a preview, which always has windows. */
static bool has_windows(const struct frame *frame)
{
	return !frame->panel || (panel_has_windows(frame->fd) && errno == EINVAL);
}

/* Returns true if the frame would use a window, and the driver supports windows. */
static bool open_panel(struct frame *frame)
{
	if (frame->panel)
		frame->fd = panel_open(frame->panel, O_WRONLY);
	if ((frame->layer != LAYER_SCREEN || frame->glyphs) && has_windows(frame))
		return true;
	if (frame->needs_windows)
		die("cannot use --columns, --scroll or --for: " DRIVER_TOO_OLD);
	frame->layer = LAYER_SCREEN;
	return false;
}

static bool is_ascii(const struct frame *frame)
{
	for (int y = 0; y < frame->rows; y++)
		for (const wchar_t *c = frame->row[y]; *c; c++)
			if (*c > '~')
				return false;
	return true;
}

/* Sets each mode explicitly, since another program may have changed those of a kept window. */
static void put_window(FILE *out, const struct frame *frame, int rows)
{
	fprintf(out, "\033[=%d;%d;%d;%d%c\033[=%do\033[=0s\033[=0e",
		frame->top + 1, frame->left + 1, frame->top + rows, frame->left + frame->columns,
		frame->layer == LAYER_HELD ? 'w' : 'k', frame->scroll ? 3 : 0);
}

static void put_glyphs(FILE *out, const struct frame *frame)
{
	for (int i = 0; i < frame->glyph_count; i++) {
		fprintf(out, "\033[LG%d", i);
		for (int y = 0; y < GLYPH_ROWS; y++)
			fprintf(out, "%02x", frame->glyphs[i].dots[y]);
		fputc(';', out);
	}
}

/* Leaves the cursor at the start of the first erased row. */
static void put_erasures(FILE *out, int top, int rows)
{
	while (rows--)
		fprintf(out, "\033[%dH\033[2K", top + rows + 1);
}

static void put_rows(FILE *out, const struct frame *frame, int top, int rows, bool with_glyphs)
{
	for (int y = 0; y < rows; y++) {
		size_t size, length = wcslen(frame->row[y]);
		wchar_t row[MAX_ROW_LENGTH];
		const char *utf8;

		if (!length)
			continue;
		for (size_t x = 0; x < length; x++) {
			row[x] = frame->row[y][x];
			if ((int)row[x] <= frame->glyph_count)
				row[x] = with_glyphs ? row[x] - 1 : ' ';
			else if (frame->ascii_only && row[x] > '~')
				row[x] = '?';
		}
		utf8 = to_utf8(row, length, &size);
		fprintf(out, "\033[%dH", top + y + 1);
		fwrite(utf8, 1, size, out);
	}
}

static void put_frame(FILE *out, const struct frame *frame)
{
	int top = frame->layer == LAYER_SCREEN ? frame->top : 0;

	/* Request the window only once: a repeat would raise a held one above newer windows. */
	if (frame->layer != LAYER_SCREEN && !frame->sent)
		put_window(out, frame, frame->rows);
	put_glyphs(out, frame);
	if (frame->layer == LAYER_SCREEN && frame->all_rows)
		fputc('\f', out);
	else
		put_erasures(out, top, frame->rows);
	put_rows(out, frame, top, frame->rows, true);
}

/*
 * Writes the text to the panel's own screen, so that its cursor moves as usual, and the rows with
 * glyphs to a window, which has its own glyph definitions.
 */
static void put_frame_with_own_glyphs(FILE *out, const struct frame *frame)
{
	fputs(OWN_SCREEN "\f", out);
	put_rows(out, frame, 0, frame->rows, false);
	put_window(out, frame, frame->glyph_rows);
	put_glyphs(out, frame);
	put_rows(out, frame, 0, frame->glyph_rows, true);
}

static void compose(struct message *message, struct frame *frame)
{
	bool windows;

	if (frame->ascii_only && !frame->lasting && !is_ascii(frame))
		die("%s takes ROM codes, so only ASCII shows; write its ROM's name to %s/charset",
		    frame->panel->name, frame->panel->sysfs);
	windows = !frame->sent && open_panel(frame);
	message->out = open_memstream(&message->bytes, &message->size);
	if (!message->out)
		die("out of memory");

	if (windows && frame->layer == LAYER_SCREEN)
		put_frame_with_own_glyphs(message->out, frame);
	else
		put_frame(message->out, frame);
}

static void deliver(struct message *message, struct frame *frame)
{
	if (fclose(message->out))
		die("out of memory");
	if (!preview_write(frame->preview, message->bytes, message->size) && !frame->panel)
		die("the text asks for a window that such a panel would refuse");

	if (frame->panel && !write_all(frame->fd, message->bytes, message->size)) {
		if (errno == ENOSPC)
			die("%s has too many windows; 'textlcd clear' ends the kept ones",
			    frame->panel->node);
		/* After a bus error the driver keeps the text, and shows it later. */
		if (!frame->lasting || errno != EIO)
			panel_die(frame->panel->node);
	}
	free(message->bytes);
	frame->sent = true;
}

void frame_send(struct frame *frame)
{
	struct message message;

	compose(&message, frame);
	deliver(&message, frame);
}

void frame_show(struct frame *frame)
{
	frame_send(frame);
	if (!frame->panel)
		preview_print(frame->preview, frame->glyphs, frame->glyph_count);
}

void frame_show_verbatim(struct frame *frame, const char *bytes, size_t size)
{
	struct message message;

	/*
	 * Scripts written before there were windows expect their escapes to act on the
	 * whole panel.
	 */
	if (!frame->needs_windows)
		frame->layer = LAYER_SCREEN;
	compose(&message, frame);
	fwrite(bytes, 1, size, message.out);
	deliver(&message, frame);
	if (!frame->panel)
		preview_print(frame->preview, NULL, 0);
}
