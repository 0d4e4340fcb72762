/* SPDX-License-Identifier: GPL-2.0 */
/* Laying the items out for a panel's size. */
#ifndef STATUS_PAGE_H
#define STATUS_PAGE_H

#include "items.h"

struct page {
	int columns, rows;
	char cells[MAX_ROWS][MAX_COLUMNS];
};

/*
 * Lays out @count @items in @page, whose size must be set. The address gets rows of its own. If
 * the other items do not all fit, they are shown in rotation, and @turn selects which.
 */
void page_lay_out(struct page *page, const enum item *items, int count,
		  const struct sources *sources, unsigned int turn);
/* Fills @page with only @text, or with @shorter if @text is too wide. */
void page_say(struct page *page, const char *text, const char *shorter);

#endif
