/* SPDX-License-Identifier: GPL-2.0 */
/* Decoding text from a file or an argument, whose encoding may be unknown. */
#ifndef TEXT_DECODE_H
#define TEXT_DECODE_H

#include <iconv.h>
#include <stddef.h>
#include <wchar.h>

/* The character that replaces an invalid byte */
#define REPLACEMENT	0xfffd

/*
 * If @encoding is NULL, it is detected from the bytes. A few invalid bytes cause a warning, and
 * many are fatal. @source names the input in those messages.
 */
wchar_t *decode(const char *bytes, size_t size, const char *encoding, const char *source,
		size_t *length);
/*
 * Decodes UTF-8, or else CP1252, with no message and no lasting allocation. @text must have room
 * for @size + 1 characters.
 */
void decode_line(const char *bytes, size_t size, wchar_t *text);

/* The encoding that a byte-order mark or the pattern of UTF-16 gives away, or NULL. */
const char *evident_encoding(const char *bytes, size_t size);
/* Fails if this system has no such encoding. */
iconv_t open_converter(const char *to, const char *from);
/* The number of bytes to skip at an invalid sequence, so as to stay aligned in UTF-16 or UTF-32. */
size_t code_unit(const char *encoding);

#endif
