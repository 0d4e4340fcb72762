/* SPDX-License-Identifier: GPL-2.0 */
/* Parsing the command line of a verb (a subcommand). Errors exit with EXIT_USAGE. */
#ifndef LIB_OPTIONS_H
#define LIB_OPTIONS_H

#include <getopt.h>

#include "util.h"

/* Values for options that have no letter start here. */
#define LONG_ONLY	256

/* A wrapper for getopt_long() that handles 'h' and usage errors itself. */
int next_option(int argc, char **argv, const struct option *options, const char *help);
void no_more_arguments(int argc, char **argv);

int number_option(const char *name, const char *text, int min, int max);
/* Parses seconds, with or without a fraction and up to a day. Returns milliseconds. */
int milliseconds_option(const char *name, const char *text);
/* Like milliseconds_option(), but refuses 0. */
int duration_option(const char *name, const char *value);

/* The values of --bus, --size and --light, which setup and run both have */
int bus_option(const char *text);
void size_option(const char *text, int *columns, int *rows);
bool light_option_is_low(const char *text);

#endif
