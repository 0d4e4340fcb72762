// SPDX-License-Identifier: GPL-2.0

#include <poll.h>

#include "placement.h"

void placement_option(struct placement *place, int option, const char *value)
{
	switch (option) {
	case 'd':
		place->device = value;
		break;
	case 'r':
		place->rows = value;
		break;
	case OPTION_COLUMNS:
		place->columns = value;
		break;
	case OPTION_SCROLL:
		place->scroll = true;
		break;
	case OPTION_FOR:
		place->hold_ms = duration_option("--for", value);
		break;
	case OPTION_PREVIEW:
		place->preview = value;
		break;
	case OPTION_ROM:
		place->rom = value;
		break;
	}
}

void placement_wait(const struct placement *place, int ms)
{
	if (!place->preview && ms)
		poll(NULL, 0, ms);
}
