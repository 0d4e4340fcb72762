// SPDX-License-Identifier: GPL-2.0
/* Splits a file's writes into text for its terminal and "\e[=" requests that choose its window. */

#include <linux/string.h>

#include "window.h"

/* Highest parameter of the overflow, scroll and encoding requests; 0 follows the panel */
#define LAST_CHOICE	3

static const u16 whole_panel[TEXTLCD_MAX_PARAMETERS];

static void commit(struct textlcd_writer *writer)
{
	if (writer->has_news)
		textlcd_window_commit(writer->display, writer->window);
	writer->has_news = false;
}

static void enter(struct textlcd_writer *writer, struct textlcd_window *window)
{
	writer->window = window;
	writer->terminal = (struct textlcd_terminal) { .editor.con = &window->console };
	writer->has_news = window->layer.kind == TEXTLCD_LAYER_KEPT;
}

static int change_window(struct textlcd_writer *writer, enum textlcd_layer_kind kind,
			 const u16 *edges)
{
	struct textlcd_window *window;
	int err;

	commit(writer);
	err = textlcd_window_get(writer->display, kind, edges, &window);
	if (err)
		return err;

	textlcd_window_put(writer->display, writer->window);
	enter(writer, window);
	return 0;
}

static void choose(struct textlcd_writer *writer, u8 *setting, u16 choice)
{
	if (writer->refusal || writer->window == &writer->display->base || choice > LAST_CHOICE)
		return;
	*setting = choice;
	textlcd_window_configure(writer->display, writer->window);
}

static void obey(struct textlcd_writer *writer, u8 final)
{
	const u16 *parameters = writer->terminal.parser.parameter;
	struct textlcd_window *window = writer->window;

	switch (final) {
	case 'w':
		writer->refusal = change_window(writer, TEXTLCD_LAYER_HELD, parameters);
		break;
	case 'k':
		writer->refusal = change_window(writer, TEXTLCD_LAYER_KEPT, parameters);
		break;
	case 'x':
		writer->refusal = change_window(writer, TEXTLCD_LAYER_BASE, whole_panel);
		break;
	case 'o':
		choose(writer, &window->overflow, parameters[0]);
		break;
	case 's':
		choose(writer, &window->scroll, parameters[0]);
		break;
	case 'e':
		choose(writer, &window->encoding, parameters[0]);
		break;
	}
}

/* Returns the length of the window request at the start of @bytes, or 0 if there is none. */
static size_t parse_request(struct textlcd_parser *parser, const u8 *bytes, size_t len)
{
	enum textlcd_token token = TEXTLCD_TOKEN_NONE;
	size_t taken = 0;

	while (taken < len && token == TEXTLCD_TOKEN_NONE)
		token = textlcd_parse(parser, bytes[taken++]);
	if (token == TEXTLCD_TOKEN_WINDOW)
		return taken;

	/* This write fails, so the next must not complete a sequence that it began. */
	*parser = (struct textlcd_parser) { };
	return 0;
}

/*
 * @bytes end in a request. Returns the length of the text before it, which is 0 if the
 * request began in an earlier write.
 */
static size_t text_before_request(const u8 *bytes, size_t len)
{
	while (len && bytes[--len] != TEXTLCD_ESC)
		;
	return len;
}

size_t textlcd_writer_write(struct textlcd_writer *writer, const u8 *bytes, size_t len)
{
	struct textlcd_terminal *term = &writer->terminal;
	size_t done = 0;

	/*
	 * A kept window that has ended is out of the stack, so it may have missed a change of
	 * the panel's settings.
	 */
	if (!writer->window->stacked)
		textlcd_window_configure(writer->display, writer->window);

	while (done < len) {
		const u8 *rest = bytes + done;
		size_t taken, text;

		/* Text for a window that was refused must not land anywhere else. */
		if (writer->refusal)
			taken = parse_request(&term->parser, rest, len - done);
		else
			taken = textlcd_terminal_write(term, rest, len - done);
		if (!taken)
			break;

		if (!writer->refusal && !term->at_request) {
			writer->has_news = true;
			done += taken;
			break;
		}

		text = writer->refusal ? 0 : text_before_request(rest, taken);
		writer->has_news |= text > 0;
		obey(writer, rest[taken - 1]);
		done += writer->refusal ? text : taken;
		if (writer->refusal)
			break;
	}
	commit(writer);
	return done;
}

void textlcd_writer_open(struct textlcd_writer *writer, struct textlcd_display *display)
{
	*writer = (struct textlcd_writer) { .display = display };
	display->base.writers++;
	enter(writer, &display->base);
}

bool textlcd_writer_close(struct textlcd_writer *writer)
{
	bool changed = writer->window->layer.kind == TEXTLCD_LAYER_HELD;

	if (textlcd_terminal_end(&writer->terminal) && writer->window->stacked) {
		textlcd_window_commit(writer->display, writer->window);
		changed = true;
	}
	textlcd_window_put(writer->display, writer->window);
	return changed;
}

void textlcd_display_say(struct textlcd_display *display, const char *message)
{
	struct textlcd_writer writer;

	textlcd_writer_open(&writer, display);
	textlcd_writer_write(&writer, (const u8 *)message, strlen(message));
	textlcd_writer_close(&writer);
}
