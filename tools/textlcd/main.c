// SPDX-License-Identifier: GPL-2.0
/* textlcd: set up, check and write to character displays. */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "lib/util.h"
#include "verbs.h"

static const struct {
	const char *name;
	int (*run)(int argc, char **argv);
	const char *summary;
} verbs[] = {
	{ "setup", setup_main, "find a panel, try it out and make it last" },
	{ "doctor", doctor_main, "say why there is no panel, and what to do" },
	{ "test", test_main, "show test patterns, check the memory and print a report" },
	{ "list", list_main, "show the panels and their settings" },
	{ "print", print_main, "show text" },
	{ "bar", bar_main, "show a percentage as a bar" },
	{ "clear", clear_main, "clear the panel" },
	{ "light", light_main, "switch, dim or colour the backlight" },
	{ "set", set_main, "change a panel's settings, for now or for good" },
	{ "key", key_main, "wait for a key of the panel, and print its name" },
	{ "status", status_main, "show this machine's address and health" },
	{ "run", run_main, "run a program that expects an I2C backpack" },
};

static void print_usage(FILE *to)
{
	fputs("Usage: textlcd COMMAND [OPTION]...\n\n", to);
	for (size_t i = 0; i < ARRAY_SIZE(verbs); i++)
		fprintf(to, "  %-8s %s\n", verbs[i].name, verbs[i].summary);
	fputs("\n'textlcd COMMAND --help' lists the options of each.\n", to);
}

static int dispatch(int argc, char **argv)
{
	if (argc < 2) {
		print_usage(stderr);
		return EXIT_USAGE;
	}
	if (argc == 3 && streq(argv[1], "help"))
		return dispatch(3, (char *[]){ argv[0], argv[2], "--help", NULL });
	if (streq(argv[1], "--help") || streq(argv[1], "-h") || streq(argv[1], "help")) {
		print_usage(stdout);
		return EXIT_SUCCESS;
	}
	if (streq(argv[1], "--version")) {
		puts("textlcd " VERSION);
		return EXIT_SUCCESS;
	}
	for (size_t i = 0; i < ARRAY_SIZE(verbs); i++)
		if (streq(argv[1], verbs[i].name))
			return verbs[i].run(argc - 1, argv + 1);
	die_usage("there is no command '%s'; 'textlcd --help' lists them", argv[1]);
}

/*
 * If the caller has closed a standard stream, the panel or a bus would get its number, and
 * then our messages. An O_PATH descriptor fails reads and writes just as a closed one does.
 */
static void reserve_standard_streams(void)
{
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0 && open("/", O_PATH | O_CLOEXEC) < 0)
			die("cannot open a file: %m");
}

int main(int argc, char **argv)
{
	int status;

	reserve_standard_streams();
	/* Questions, notes and errors keep their order in a pipe or a log. */
	setvbuf(stdout, NULL, _IOLBF, 0);
	status = dispatch(argc, argv);
	if (fflush(stdout) || ferror(stdout))
		die("cannot write to standard output");
	return status;
}
