// SPDX-License-Identifier: GPL-2.0
/* textlcd set: a panel's settings, for now or for good. */

#include <stdio.h>
#include <stdlib.h>

#include "lib/file.h"
#include "lib/options.h"
#include "saved.h"
#include "verbs.h"

static const char help[] =
	"Usage: textlcd set [OPTION]... [NAME=VALUE]...\n"
	"Change a panel's settings, such as overflow=wrap. With none given, print them.\n"
	"\n"
	"  -d, --device PANEL   a number, a label or a path (default: the first panel)\n"
	"  -s, --save           make them again whenever this panel appears; needs root\n"
	"      --restore        make the saved settings now\n"
	"      --check          print the saved settings of all panels, and use none\n"
	"  -f, --file FILE      in place of " SAVED_SETTINGS "\n"
	"\n"
	"The settings, of which a panel may lack some; 'man textlcd' says what they do:\n";

enum { OPTION_RESTORE = LONG_ONLY, OPTION_CHECK };

static const struct option options[] = {
	{ "device", required_argument, NULL, 'd' },
	{ "save", no_argument, NULL, 's' },
	{ "restore", no_argument, NULL, OPTION_RESTORE },
	{ "check", no_argument, NULL, OPTION_CHECK },
	{ "file", required_argument, NULL, 'f' },
	{ "help", no_argument, NULL, 'h' },
	{ }
};

static const char *whole_help(void)
{
	const char *text = help;

	for (const struct setting *setting = settings; setting->attribute; setting++)
		if (!setting->read_only)
			text = xasprintf("%s    %s=%s\n", text, kbasename(setting->attribute),
					 setting_values(setting));
	return text;
}

static void print_settings(const struct panel *panel)
{
	for (const struct setting *setting = settings; setting->attribute; setting++) {
		const struct assignment present = { setting, panel_get(panel, setting->attribute) };

		if (present.value && !setting->read_only)
			puts(assignment_text(&present));
	}
}

static int status_of(const struct saved *saved)
{
	for (size_t i = 0; i < saved->count; i++)
		if (saved->lines[i].damage)
			return EXIT_USAGE;
	return EXIT_SUCCESS;
}

static int check(const char *path)
{
	const struct saved saved = saved_read(path);

	for (size_t i = 0; i < saved.count; i++) {
		const struct saved_line *line = &saved.lines[i];

		if (line->is_heading && !line->damage)
			printf("[%s]\n", line->panel);
		else if (line->text && !line->damage)
			puts(assignment_text(&line->assignment));
	}
	return status_of(&saved);
}

static int restore(const struct panel *panel, const char *path)
{
	const struct saved saved = saved_read(path);

	for (size_t i = 0; i < saved.count; i++) {
		struct saved_line *line = &saved.lines[i];

		if (!line->text || line->damage || !saved_is_for(line, panel))
			continue;
		line->damage = assignment_parse(&line->assignment, line->text, panel) ?:
			       assignment_apply(&line->assignment, panel);
		if (line->damage)
			saved_report(&saved, line);
	}
	return status_of(&saved);
}

/* Applies the NAME=VALUE @words. @path is the file to save them in, or NULL. */
static void change(const struct panel *panel, char **words, int count, const char *path)
{
	struct assignment *changes = xzalloc(count * sizeof(*changes));
	struct saved saved = { };
	const char *refusal;

	/* Nothing changes until all the settings are known to be valid, and can be saved. */
	for (int i = 0; i < count; i++) {
		refusal = assignment_parse(&changes[i], words[i], panel);
		if (refusal)
			die_usage("%s", refusal);
	}
	if (path) {
		saved_lock(path);
		saved = saved_read(path);
	}

	/*
	 * Go in the table's order, which puts charset first. It is the only setting that the
	 * driver may still refuse, and then nothing has changed yet.
	 */
	for (const struct setting *setting = settings; setting->attribute; setting++) {
		for (int i = 0; i < count; i++) {
			if (changes[i].setting != setting)
				continue;
			refusal = assignment_apply(&changes[i], panel);
			if (refusal)
				die_usage("%s", refusal);
			if (path)
				saved_change(&saved, panel, &changes[i]);
		}
	}
	if (path)
		saved_write(&saved);
}

int set_main(int argc, char **argv)
{
	const char *wanted = NULL, *file = NULL, *path;
	const struct panel *panel;
	int option, action = 0;

	while ((option = next_option(argc, argv, options, whole_help())) != -1) {
		if (option == 'd')
			wanted = optarg;
		else if (option == 'f')
			file = optarg;
		else if (action && action != option)
			die_usage("give only one of --save, --restore and --check");
		else
			action = option;
	}
	path = file ?: SAVED_SETTINGS;
	if (file && !action)
		die_usage("--file goes with --save, --restore or --check");
	if (action == 's' && optind == argc)
		die_usage("--save needs something to save, as in 'textlcd set --save scroll=2'");
	if (action && action != 's') {
		no_more_arguments(argc, argv);
		if (file && !exists(file))
			die_usage("there is no file %s", file);
	}
	if (action == OPTION_CHECK)
		return check(path);

	panel = panel_choose(wanted);
	panel_need_sysfs(panel);
	if (action == OPTION_RESTORE)
		return restore(panel, path);
	if (optind == argc)
		print_settings(panel);
	else
		change(panel, argv + optind, argc - optind, action ? path : NULL);
	return EXIT_SUCCESS;
}
