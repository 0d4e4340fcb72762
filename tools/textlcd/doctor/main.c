// SPDX-License-Identifier: GPL-2.0
/* textlcd doctor: finds the first fault that stops a panel, and says how to fix it. */

#include <stdio.h>
#include <stdlib.h>

#include "doctor.h"
#include "lib/file.h"
#include "lib/options.h"
#include "lib/system.h"
#include "verbs.h"

static const char help[] =
	"Usage: textlcd doctor [OPTION]...\n"
	"Say why there is no panel, and what to do. It changes nothing.\n"
	"\n"
	"      --config FILE   only check the lines of this config.txt\n";

static const struct option options[] = {
	{ "config", required_argument, NULL, LONG_ONLY },
	{ "help", no_argument, NULL, 'h' },
	{ }
};

void link_holds(const char *link, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	printf("ok      %-12s %s\n", link, xvasprintf(fmt, args));
	va_end(args);
}

void link_note(const char *link, const char *text)
{
	char **line = split(text, "\n");

	printf("note    %-12s %s\n", link, *line);
	while (*++line)
		printf("        %s\n", *line);
}

void link_broken(const char *link, const char *fmt, ...)
{
	va_list args;
	char **line;

	va_start(args, fmt);
	line = split(xvasprintf(fmt, args), "\n");
	va_end(args);

	fprintf(stderr, "BROKEN  %-12s %s\n", link, *line);
	while (*++line)
		fprintf(stderr, "        %s\n", *line);
	exit(EXIT_FAILURE);
}

/* Explains the likeliest reason for running doctor when nothing is broken: EBUSY from i2c-dev. */
static void explain_busy(void)
{
	printf("\nA program that works a backpack itself, such as RPLCD or LCDd, gets \"Device or\n"
	       "resource busy\", since the driver has that address. Run it unchanged with:\n"
	       "  textlcd run PROGRAM [ARGUMENT]...\n"
	       "For a systemd unit, give 'sudo systemctl edit UNIT' these lines:\n"
	       "  [Service]\n"
	       "  ExecStart=\n"
	       "  ExecStart=%s run PROGRAM [ARGUMENT]...\n"
	       "  SupplementaryGroups=video\n", own_path());
}

int doctor_main(int argc, char **argv)
{
	const struct config *config = NULL;
	const char *path = NULL;

	while (next_option(argc, argv, options, help) != -1)
		path = optarg;
	no_more_arguments(argc, argv);

	if (path) {
		check_config(config_read(path, board_model()));
		return EXIT_SUCCESS;
	}

	check_kernels();
	if (config_path()) {
		config = config_read(config_path(), board_model());
		check_config(config);
	}
	check_devices(config);
	check_nodes();
	note_loaded_driver();
	printf("Nothing is broken. If the glass is blank, turn its contrast trimmer;\n"
	       "if it shows junk, run 'sudo textlcd test'.%s\n", troubleshooting_hint());
	explain_busy();
	return EXIT_SUCCESS;
}
