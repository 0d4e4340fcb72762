// SPDX-License-Identifier: GPL-2.0
/* textlcd clear: an empty screen. */

#include <stdlib.h>

#include "lib/options.h"
#include "lib/panel.h"
#include "verbs.h"

static const char help[] =
	"Usage: textlcd clear [OPTION]...\n"
	"Clear the panel. The light stays as it is.\n"
	"\n"
	"  -d, --device PANEL   a number, a label or a path (default: the first panel)\n";

static const struct option options[] = {
	{ "device", required_argument, NULL, 'd' },
	{ "help", no_argument, NULL, 'h' },
	{ }
};

int clear_main(int argc, char **argv)
{
	const char *wanted = NULL;

	while (next_option(argc, argv, options, help) != -1)
		wanted = optarg;
	no_more_arguments(argc, argv);

	panel_send(panel_choose(wanted), "\f");
	return EXIT_SUCCESS;
}
