/* SPDX-License-Identifier: GPL-2.0 */
/* The newest lines of an input that may never end. Its memory does not grow. */
#ifndef TEXT_STREAM_H
#define TEXT_STREAM_H

#include <stdbool.h>
#include <wchar.h>

struct stream;

/* If @encoding is NULL, it is detected from the bytes. @source names the input in messages. */
struct stream *stream_new(int fd, const char *encoding, const char *source);
/* Waits for input, and reads all that arrives within one frame period. False at its end. */
bool stream_wait(struct stream *stream);
/*
 * Returns a line as plain text, which may be empty and is valid until the next call. @age 0 is
 * the newest line, which may be unfinished. Up to MAX_ROWS lines are kept, but no blank ones.
 */
const wchar_t *stream_line(struct stream *stream, int age);

#endif
