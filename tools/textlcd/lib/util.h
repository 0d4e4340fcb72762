/* SPDX-License-Identifier: GPL-2.0 */
/* Messages, memory and strings. */
#ifndef LIB_UTIL_H
#define LIB_UTIL_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <sys/param.h>

/* Checkpatch would flag __attribute__ here, and suggest the very macros being defined. */
#define __printf(string, first)	__attribute((__format__(__printf__, string, first)))
#define __noreturn		__attribute((__noreturn__))
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

#define EXIT_USAGE	2

/* Print one line on standard error. die() then exits with 1, die_usage() with EXIT_USAGE. */
void note(const char *fmt, ...) __printf(1, 2);
void __noreturn die(const char *fmt, ...) __printf(1, 2);
void __noreturn die_usage(const char *fmt, ...) __printf(1, 2);

/*
 * For a loop that runs for months: free_temporaries() frees whatever the functions
 * below have returned since begin_temporaries(), and may be called again and again.
 */
void begin_temporaries(void);
void free_temporaries(void);

/*
 * These never return NULL. Callers do not free the result: it lasts until the program
 * exits, or until free_temporaries().
 */
void *xzalloc(size_t size);
char *xasprintf(const char *fmt, ...) __printf(1, 2);
char *xvasprintf(const char *fmt, va_list args) __printf(1, 0);
/* Returns @array, or a copy, with room for one more than its @count items. */
void *grow(void *array, size_t count, size_t item_size);
/* Splits @text at any of @separators. Returns the non-empty pieces, NULL-terminated. */
char **split(const char *text, const char *separators);
char *trimmed(const char *text);
/* "@list, @item", or only @item if @list is NULL */
const char *with_item(const char *list, const char *item);
/* Joins @count words, or those before a NULL, as "a, b, c". */
const char *listed(const char *const *words, size_t count);
char *to_utf8(const wchar_t *text, size_t length, size_t *size);
/* Returns a copy of @bytes in which U+FFFD replaces each byte that is not valid UTF-8. */
char *valid_utf8(const char *bytes);

/* Whether the strings are equal. NULL equals nothing, not even NULL. */
bool streq(const char *a, const char *b);
/* What follows @prefix, or NULL if @text does not start with it. */
const char *skip_prefix(const char *text, const char *prefix);
/* What follows the last slash. */
const char *kbasename(const char *path);

/* Decimal, or hexadecimal after 0x. */
bool parse_number(const char *text, int min, int max, int *number);
/* Hexadecimal, with or without 0x: i2cdetect shows 0x27 as 27. */
bool parse_hex(const char *text, int min, int max, int *number);
bool parse_size(const char *text, int *columns, int *rows);

#define MAX_COLUMNS	80
#define MAX_ROWS	4

#endif
