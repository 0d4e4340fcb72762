// SPDX-License-Identifier: GPL-2.0
/* textlcd test: shows patterns, checks the wiring by reading the panel back, and reports. */

#include <stdlib.h>
#include <unistd.h>

#include "lib/options.h"
#include "lib/system.h"
#include "report.h"
#include "verbs.h"

#define USUAL_SECONDS	3
#define MAX_SECONDS	60

static const char help[] =
	"Usage: sudo textlcd test [OPTION]...\n"
	"Show test patterns, read a backpack's panel back, and print a report.\n"
	"\n"
	"  -d, --device PANEL   a number, a label or a path (default: the first panel)\n"
	"  -a, --ask            ask about each pattern (the default on a terminal)\n"
	"  -s, --seconds N      show each for N seconds instead; 0 shows none\n"
	"      --no-memory      do not read the panel back\n";

enum { OPTION_NO_MEMORY = LONG_ONLY };

static const struct option options[] = {
	{ "device", required_argument, NULL, 'd' },
	{ "ask", no_argument, NULL, 'a' },
	{ "seconds", required_argument, NULL, 's' },
	{ "no-memory", no_argument, NULL, OPTION_NO_MEMORY },
	{ "help", no_argument, NULL, 'h' },
	{ }
};

int test_main(int argc, char **argv)
{
	bool asks = isatty(STDIN_FILENO), reads = true;
	int seconds = USUAL_SECONDS, option;
	struct report report = { };
	struct takeover *takeover;
	const char *wanted = NULL;

	while ((option = next_option(argc, argv, options, help)) != -1) {
		switch (option) {
		case 'd':
			wanted = optarg;
			break;
		case 'a':
			asks = true;
			break;
		case 's':
			seconds = number_option("--seconds", optarg, 0, MAX_SECONDS);
			asks = false;
			break;
		case OPTION_NO_MEMORY:
			reads = false;
			break;
		}
	}
	no_more_arguments(argc, argv);

	defer_signals();
	takeover = takeover_begin(panel_choose(wanted));
	if (asks || seconds)
		show_patterns(&report, takeover, asks ? 0 : seconds * 1000);
	if (reads)
		test_memory(&report, takeover);
	takeover_end(takeover);

	report_print(&report, takeover->panel);
	if (report.faulty)
		die("the test found a fault; the lines with FAULT say what to check.%s",
		    troubleshooting_hint());
	return EXIT_SUCCESS;
}
