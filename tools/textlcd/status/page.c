// SPDX-License-Identifier: GPL-2.0

#include <netinet/in.h>
#include <string.h>

#include "page.h"

/* Number of blank cells between the address and an item on the same row */
#define ADDRESS_GAP		2
/* Fewer cells than this beside the address are used only on a panel with no other room. */
#define WORTHWHILE_WIDTH	12
/* The minimum width to which a host name may be truncated */
#define CUT_WIDTH		8

/* A part of a row that items may fill */
struct space {
	char *cells;
	int width;
	bool beside_address;
};

/* The items still to be placed. The text of one that has been placed is NULL. */
struct waiting {
	const char *texts[ITEM_COUNT];
	int count;
	int host;	/* the index of the host name, or -1 */
};

static void put(char *cells, const char *text)
{
	memcpy(cells, text, strlen(text));
}

static bool is_separator(char c)
{
	return c == '.' || c == ':';
}

/*
 * The length of the part of an address that goes in one row, or 0 if it cannot be split. A part
 * ends in a separator, so that it cannot be mistaken for a whole address (bar IPv6's "::").
 */
static int part_length(const char *rest, int columns)
{
	int length = strlen(rest);

	if (length <= columns)
		return length;
	for (length = columns; length > 1; length--)
		if (is_separator(rest[length - 1]) && !is_separator(rest[length - 2]) &&
		    !is_separator(rest[length]))
			return length;
	return 0;
}

enum cut {
	AT_SEPARATORS,
	AT_THE_EDGE,
	/*
	 * For parts shown in rotation. Each later part also starts with a separator, so that none
	 * alone looks like an address.
	 */
	FOR_TURNS,
};

/* Returns the number of @parts, or 0 if the address cannot be cut that way. */
static int cut_address(const char *rest, int columns, enum cut cut, const char **parts)
{
	int count = 0;

	while (*rest) {
		int length = cut == AT_THE_EDGE ? MIN((int)strlen(rest), columns) :
						  part_length(rest, columns);

		if (!length)
			return 0;
		parts[count++] = xasprintf("%.*s", length, rest);
		rest += length - (cut == FOR_TURNS && rest[length]);
	}
	return count;
}

/* Splits the address into @rows, and returns their number. */
static int address_rows(const struct page *page, const char *address, unsigned int turn,
			const char **rows)
{
	const char *parts[INET6_ADDRSTRLEN];
	int count, first = 0;

	if (!address) {
		rows[0] = page->columns < (int)strlen("no address") ? "offline" : "no address";
		return (int)strlen(rows[0]) <= page->columns;
	}

	count = cut_address(address, page->columns, AT_SEPARATORS, parts);
	if (!count || count > page->rows)
		count = cut_address(address, page->columns, AT_THE_EDGE, parts);
	if (count > page->rows) {
		count = cut_address(address, page->columns, FOR_TURNS, parts);
		first = count ? turn % howmany(count, page->rows) * page->rows : 0;
		count = MIN(count - first, page->rows);
	}
	memcpy(rows, parts + first, count * sizeof(*parts));
	return count;
}

/* Item @i in at most @width cells, or NULL. A number is never cut. */
static const char *shortened(const struct waiting *waiting, int i, int width)
{
	const char *text = waiting->texts[i], *blank = strchr(text, ' ');
	int length = strlen(text);

	if (length <= width)
		return text;
	if (blank && length - 1 <= width)
		return xasprintf("%.*s%s", (int)(blank - text), text, blank + 1);
	if (i == waiting->host && width >= CUT_WIDTH)
		return xasprintf("%.*s..", width - 2, text);
	return NULL;
}

/* Moves as many items as fit into @cells, evenly spread. Returns whether any did. */
static bool fill(const struct space *space, char *cells, struct waiting *waiting)
{
	int count = 0, blanks = space->width;
	const char *taken[ITEM_COUNT];

	for (int i = 0; i < waiting->count; i++) {
		const char *text = waiting->texts[i];

		if (text && !count)
			text = shortened(waiting, i, space->width);
		if (!text || (int)strlen(text) + count > blanks)
			continue;
		taken[count++] = text;
		blanks -= strlen(text);
		waiting->texts[i] = NULL;
	}

	memset(cells, ' ', space->width);
	if (count == 1 && space->beside_address)
		cells += blanks;
	for (int i = 0; i < count; i++) {
		int gap = i < count - 1 ? blanks / (count - 1 - i) : 0;

		put(cells, taken[i]);
		cells += strlen(taken[i]) + gap;
		blanks -= gap;
	}
	return count;
}

static void fill_in_turns(const struct space *space, struct waiting *waiting, unsigned int turn)
{
	char turns[ITEM_COUNT + 1][MAX_COLUMNS];
	unsigned int count = 0;

	while (fill(space, turns[count], waiting))
		count++;
	if (count)
		memcpy(space->cells, turns[turn % count], space->width);
}

/*
 * Puts the address on the page, from the second row if there is room. Returns the number of
 * @spaces that remain for other items.
 */
static int place_address(struct page *page, const char **rows, int height, struct space *spaces)
{
	int top = height < page->rows, count = 0, used, rest;

	for (int y = 0; y < page->rows; y++) {
		if (y >= top && y < top + height)
			put(page->cells[y], rows[y - top]);
		else
			spaces[count++] = (struct space){ page->cells[y], page->columns, false };
	}
	if (height != 1)
		return count;

	used = strlen(rows[0]) + ADDRESS_GAP;
	rest = page->columns - used;
	if (rest >= (count ? WORTHWHILE_WIDTH : 1))
		spaces[count++] = (struct space){ page->cells[top] + used, rest, true };
	return count;
}

void page_lay_out(struct page *page, const enum item *items, int count,
		  const struct sources *sources, unsigned int turn)
{
	struct waiting waiting = { .count = count, .host = -1 };
	struct space spaces[MAX_ROWS];
	int height = 0, space_count;
	const char *rows[MAX_ROWS];

	for (int i = 0; i < count; i++) {
		const char *text = item_text(items[i], sources);

		if (items[i] == ITEM_ADDRESS)
			height = address_rows(page, text, turn, rows);
		else
			waiting.texts[i] = text;
		if (items[i] == ITEM_HOST)
			waiting.host = i;
	}

	memset(page->cells, ' ', sizeof(page->cells));
	space_count = place_address(page, rows, height, spaces);
	for (int i = 0; i < space_count - 1; i++)
		fill(&spaces[i], spaces[i].cells, &waiting);
	if (space_count)
		fill_in_turns(&spaces[space_count - 1], &waiting, turn);
}

void page_say(struct page *page, const char *text, const char *shorter)
{
	memset(page->cells, ' ', sizeof(page->cells));
	put(page->cells[0], (int)strlen(text) <= page->columns ? text : shorter);
}
