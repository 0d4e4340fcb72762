// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "util.h"

#define UTF8_MAX	6
#define LAST_CHARACTER	0x10ffff
#define REPLACEMENT	0xfffd

static struct {
	bool begun;
	struct temporary {
		struct temporary *next;
		void *memory;
	} *first;
} temporaries;

static void __printf(1, 0) complain(const char *fmt, va_list args)
{
	const char *message = xvasprintf(fmt, args);

	fflush(stdout);
	fprintf(stderr, "textlcd: %s\n", message);
}

void note(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	complain(fmt, args);
	va_end(args);
}

void die(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	complain(fmt, args);
	va_end(args);
	exit(EXIT_FAILURE);
}

void die_usage(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	complain(fmt, args);
	va_end(args);
	exit(EXIT_USAGE);
}

static void *xcalloc(size_t size)
{
	void *memory = calloc(1, size ?: 1);

	if (!memory) {
		fputs("textlcd: out of memory\n", stderr);
		exit(EXIT_FAILURE);
	}
	return memory;
}

void *xzalloc(size_t size)
{
	void *memory = xcalloc(size);

	if (temporaries.begun) {
		struct temporary *temporary = xcalloc(sizeof(*temporary));

		*temporary = (struct temporary){ temporaries.first, memory };
		temporaries.first = temporary;
	}
	return memory;
}

void begin_temporaries(void)
{
	temporaries.begun = true;
}

void free_temporaries(void)
{
	while (temporaries.first) {
		struct temporary *temporary = temporaries.first;

		temporaries.first = temporary->next;
		free(temporary->memory);
		free(temporary);
	}
}

char *xvasprintf(const char *fmt, va_list args)
{
	va_list again;
	size_t size;
	char *text;

	va_copy(again, args);
	size = vsnprintf(NULL, 0, fmt, again) + 1;
	va_end(again);
	text = xzalloc(size);
	vsnprintf(text, size, fmt, args);
	return text;
}

char *xasprintf(const char *fmt, ...)
{
	va_list args;
	char *text;

	va_start(args, fmt);
	text = xvasprintf(fmt, args);
	va_end(args);
	return text;
}

/* The capacity doubles whenever the count is a power of two, so it need not be stored. */
void *grow(void *array, size_t count, size_t item_size)
{
	if (!count)
		return xzalloc(item_size);
	if (count & (count - 1))
		return array;
	return memcpy(xzalloc(2 * count * item_size), array, count * item_size);
}

char **split(const char *text, const char *separators)
{
	char *rest = xasprintf("%s", text), **pieces = NULL;
	size_t count = 0;

	do {
		pieces = grow(pieces, count, sizeof(*pieces));
		pieces[count] = strtok_r(count ? NULL : rest, separators, &rest);
	} while (pieces[count++]);
	return pieces;
}

char *trimmed(const char *text)
{
	size_t len;

	while (isspace((unsigned char)*text))
		text++;
	len = strlen(text);
	while (len && isspace((unsigned char)text[len - 1]))
		len--;
	return xasprintf("%.*s", (int)len, text);
}

const char *with_item(const char *list, const char *item)
{
	return list ? xasprintf("%s, %s", list, item) : item;
}

const char *listed(const char *const *words, size_t count)
{
	const char *list = NULL;

	for (size_t i = 0; i < count && words[i]; i++)
		list = with_item(list, words[i]);
	return list ?: "";
}

char *to_utf8(const wchar_t *text, size_t length, size_t *size)
{
	size_t left = length * sizeof(*text), room = length * UTF8_MAX;
	char *utf8 = xzalloc(room + 1), *in = (char *)text, *out = utf8;
	iconv_t converter = iconv_open("UTF-8", "WCHAR_T");

	if (converter == (iconv_t)-1 || iconv(converter, &in, &left, &out, &room) == (size_t)-1)
		die("cannot put the text into UTF-8: %m");
	iconv_close(converter);
	*size = out - utf8;
	return utf8;
}

char *valid_utf8(const char *bytes)
{
	size_t left = strlen(bytes), length = 0, size;
	wchar_t *text = xzalloc(left * sizeof(*text));
	iconv_t converter = iconv_open("WCHAR_T", "UTF-8");
	char *in = (char *)bytes;

	if (converter == (iconv_t)-1)
		die("cannot read UTF-8: %m");
	for (; left; length++) {
		char *out = (char *)&text[length];
		size_t room = sizeof(*text);

		/* Convert one character per call, so that only the bad byte is replaced. */
		iconv(converter, &in, &left, &out, &room);
		if (room) {
			in++;
			left--;
		}
		if (room || text[length] > LAST_CHARACTER)
			text[length] = REPLACEMENT;
	}
	iconv_close(converter);
	return to_utf8(text, length, &size);
}

bool streq(const char *a, const char *b)
{
	return a && b && !strcmp(a, b);
}

const char *skip_prefix(const char *text, const char *prefix)
{
	return text && !strncmp(text, prefix, strlen(prefix)) ? text + strlen(prefix) : NULL;
}

const char *kbasename(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

bool parse_number(const char *text, int min, int max, int *number)
{
	char *end;
	long value;

	if (!text || !isdigit((unsigned char)*text))
		return false;
	value = strtol(text, &end, strncasecmp(text, "0x", 2) ? 10 : 16);
	if (*end || value < min || value > max)
		return false;
	*number = value;
	return true;
}

bool parse_hex(const char *text, int min, int max, int *number)
{
	return parse_number(strncasecmp(text, "0x", 2) ? xasprintf("0x%s", text) : text, min, max,
			    number);
}

bool parse_size(const char *text, int *columns, int *rows)
{
	char **parts = split(text, "xX");

	return parse_number(parts[0], 1, MAX_COLUMNS, columns) &&
	       parse_number(parts[1], 1, MAX_ROWS, rows) && !parts[2];
}
