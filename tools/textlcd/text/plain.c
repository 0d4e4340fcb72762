// SPDX-License-Identifier: GPL-2.0

#include "shim.h"

#include "charset/unicode.h"
#include "decode.h"
#include "lib/util.h"
#include "plain.h"

#define ESCAPE		0x1b
#define BYTE_ORDER_MARK	0xfeff
#define NO_BREAK_SPACE	0xa0

static bool ends_line(wchar_t c)
{
	return c && wcschr(L"\n\r\v\f\x85\u2028\u2029", c);
}

static bool is_blank(wchar_t c)
{
	return c == ' ' || c == '\t' || c == 0x3000 || (c >= 0x2000 && c <= 0x200a);
}

static bool is_control(wchar_t c)
{
	return c < ' ' || (c >= 0x7f && c < NO_BREAK_SPACE) || c == BYTE_ORDER_MARK;
}

/* Returns the end of the ECMA-48 sequence whose escape character is just before @c. */
static const wchar_t *skip_sequence(const wchar_t *c)
{
	wchar_t last_parameter = '/';

	if (*c && wcschr(L"]PX^_", *c)) {
		/* The ST or BEL that ends a control string is left for the caller to drop. */
		while (*c && *c != '\a' && *c != ESCAPE && !ends_line(*c))
			c++;
		return c;
	}
	if (*c == '[') {
		last_parameter = '?';
		c++;
	}
	while (*c >= ' ' && *c <= last_parameter)
		c++;
	return c + (*c > last_parameter && *c <= '~');
}

static wchar_t *drop_trailing(const wchar_t *start, wchar_t *end, const wchar_t *unwanted)
{
	while (end > start && wcschr(unwanted, end[-1]))
		end--;
	return end;
}

/* Some of libc's converters let surrogates through, and codes beyond Unicode. */
static bool is_character(u32 c)
{
	return c < 0xd800 || (c > 0xdfff && c <= 0x10ffff);
}

static bool ends_in_picture(const wchar_t *start, const wchar_t *end)
{
	while (end > start && textlcd_is_zero_width(end[-1]))
		end--;
	return end > start && textlcd_is_pictograph(end[-1]);
}

void make_plain(wchar_t *plain)
{
	const wchar_t *text = plain;
	wchar_t *out = plain;

	while (*text) {
		wchar_t c = *text++;

		if (c == ESCAPE) {
			text = skip_sequence(text);
		} else if (ends_line(c)) {
			/* Converting CR LF a second time gives CR CR LF. */
			if (c == '\r' && !wcsncmp(text, L"\r\n", 2))
				text++;
			if (c == '\r' && *text == '\n')
				text++;
			out = drop_trailing(plain, out, L" \u00a0");
			*out++ = '\n';
		} else if (c == TEXTLCD_JOINER) {
			/* Drop the joined emoji too, as the driver shows only the first. */
			text += textlcd_is_pictograph(*text) && ends_in_picture(plain, out);
		} else if (is_blank(c)) {
			*out++ = ' ';
		} else if (!is_control(c)) {
			*out++ = is_character(c) ? c : REPLACEMENT;
		}
	}
	*drop_trailing(plain, out, L" \u00a0\n") = '\0';
}

wchar_t *plain_text(const char *bytes, size_t size, const char *encoding, const char *source)
{
	size_t length;
	wchar_t *text = decode(bytes, size, encoding, source, &length);

	/* Strings in /proc/device-tree end in a NUL. */
	while (length && !text[length - 1])
		length--;
	text[length] = '\0';
	if (wcslen(text) < length)
		die("%s has NUL bytes, so it is no text; if it is UTF-16, add --encoding UTF-16",
		    source);
	make_plain(text);
	return text;
}
