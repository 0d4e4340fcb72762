/* SPDX-License-Identifier: GPL-2.0 */
/* The items that the status screen can show, each as a short text with one byte per cell. */
#ifndef STATUS_ITEMS_H
#define STATUS_ITEMS_H

#include "lib/util.h"

/* The only non-ASCII character in an item, encoded as in Latin-1 */
#define DEGREE_SIGN	"\xb0"

enum item {
	ITEM_HOST,
	ITEM_ADDRESS,
	ITEM_TIME,
	ITEM_TEMPERATURE,
	ITEM_LOAD,
	ITEM_MEMORY,
	ITEM_DISK,
	ITEM_COUNT
};

extern const char *const item_names[ITEM_COUNT];

struct sources {
	const char *address;	/* or NULL */
	const char *sensor;	/* a file with millidegrees, or NULL for the usual ones */
	bool ascii_only;
};

/* NULL if this machine cannot tell. */
const char *item_text(enum item item, const struct sources *sources);

#endif
