// SPDX-License-Identifier: GPL-2.0

#include <wctype.h>

#include "number.h"
#include "width.h"

#define DIGITS	L"0123456789"

static bool is_one_of(wchar_t c, const wchar_t *set)
{
	return c && wcschr(set, c);
}

/* The length of an IPv6 or MAC address at @at (hex digits and two or more colons), or 0 */
static size_t address_length(const wchar_t *line, size_t at)
{
	size_t length, colons = 0;

	if (at && iswalnum(line[at - 1]))
		return 0;
	line += at;
	length = wcsspn(line, DIGITS L"abcdefABCDEF:");
	for (size_t i = 0; i < length; i++)
		colons += line[i] == ':';
	if (colons < 2 || iswalnum(line[length]) || wcscspn(line, DIGITS) >= length)
		return 0;
	return length;
}

static bool starts_thousands(const wchar_t *text)
{
	return is_one_of(*text, L" \u00a0\u202f") && wcsspn(text + 1, DIGITS) == 3;
}

/*
 * The length of a number at @at, or 0. Examples: 1013, 1 013,5, 512M, 07:45,
 * 2026-12-24 and 192.168.1.105.
 */
static size_t number_length(const wchar_t *line, size_t at)
{
	/* Digits in a name take no thousands separator: "eth0 192" is two numbers. */
	bool in_name = at && iswalpha(line[at - 1]);
	const wchar_t *text = line + at, *end = text;

	if (!is_figure(*text))
		return 0;
	while (is_figure(*end) || (!in_name && starts_thousands(end)) ||
	       (is_one_of(*end, L"-.,:/'’") && is_figure(end[1])))
		end++;
	return end - text + is_one_of(*end, L"kKMGT");
}

size_t start_of_split_number(const wchar_t *line, size_t cut)
{
	for (size_t at = 0, length; at < cut; at += length) {
		length = address_length(line, at) ?: number_length(line, at) ?: 1;
		if (at + length > cut)
			return at;
	}
	return cut;
}
