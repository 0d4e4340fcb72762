/* SPDX-License-Identifier: GPL-2.0 */
/* The options of print and bar that say where their text goes, and for how long. */
#ifndef TEXT_PLACEMENT_H
#define TEXT_PLACEMENT_H

#include "lib/options.h"

enum {
	OPTION_COLUMNS = LONG_ONLY,
	OPTION_SCROLL,
	OPTION_FOR,
	OPTION_PREVIEW,
	OPTION_ROM,
	OPTION_OF_VERB,		/* the first value that a verb may use for its own options */
};

/* NULL and 0 stand for an option that was not given. */
struct placement {
	const char *device, *rows, *columns, *preview, *rom;
	bool scroll;
	int hold_ms;
};

/* Takes any of the options above, 'd' or 'r'. */
void placement_option(struct placement *place, int option, const char *value);

/* Sleeps for @ms, except in a preview. */
void placement_wait(const struct placement *place, int ms);

#endif
