// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "options.h"

#define SECONDS_PER_DAY	86400

int number_option(const char *name, const char *text, int min, int max)
{
	int number;

	if (!parse_number(text, min, max, &number))
		die_usage("%s takes a number from %d to %d, not '%s'", name, min, max, text);
	return number;
}

int milliseconds_option(const char *name, const char *text)
{
	char *end;
	double seconds = strtod(text, &end);

	if (end == text || *end || text[strspn(text, "0123456789.")] || seconds > SECONDS_PER_DAY)
		die_usage("%s takes seconds, such as 5 or 0.5, up to %d; not '%s'", name,
			  SECONDS_PER_DAY, text);
	return seconds * 1000 + 0.5;
}

int duration_option(const char *name, const char *value)
{
	int ms = milliseconds_option(name, value);

	if (!ms)
		die_usage("%s takes a time above 0, not '%s'", name, value);
	return ms;
}

int bus_option(const char *text)
{
	return number_option("--bus", skip_prefix(text, "i2c-") ?: text, 0, SHRT_MAX);
}

void size_option(const char *text, int *columns, int *rows)
{
	if (!parse_size(text, columns, rows))
		die_usage("--size takes columns and 1 to 4 rows, as in 16x2; not '%s'", text);
}

bool light_option_is_low(const char *text)
{
	if (strcasecmp(text, "high") && strcasecmp(text, "low"))
		die_usage("--light takes high or low, not '%s'", text);
	return !strcasecmp(text, "low");
}

int next_option(int argc, char **argv, const struct option *options, const char *help)
{
	const char *letters = ":";
	int option;

	for (const struct option *o = options; o->name; o++)
		if (o->val < LONG_ONLY)
			letters = xasprintf("%s%c%s", letters, o->val, o->has_arg ? ":" : "");

	option = getopt_long(argc, argv, letters, options, NULL);
	if (option == ':')
		die_usage("%s needs a value; see 'textlcd %s --help'", argv[optind - 1], argv[0]);
	if (option == '?' && optopt > 0 && optopt < LONG_ONLY && !strchr(letters, optopt))
		die_usage("-%c is no option of %s; %s", optopt, argv[0],
			  isalpha(optopt) ? xasprintf("see 'textlcd %s --help'", argv[0]) :
					    "put -- before a value that starts with -");
	if (option == '?')
		die_usage("%s is no option of %s; see 'textlcd %s --help'", argv[optind - 1],
			  argv[0], argv[0]);
	if (option == 'h') {
		fputs(help, stdout);
		exit(EXIT_SUCCESS);
	}
	return option;
}

void no_more_arguments(int argc, char **argv)
{
	if (optind < argc)
		die_usage("'%s' is one argument too many; see 'textlcd %s --help'", argv[optind],
			  argv[0]);
}
