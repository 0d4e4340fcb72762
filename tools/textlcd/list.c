// SPDX-License-Identifier: GPL-2.0
/* textlcd list: the panels and their settings. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/options.h"
#include "lib/panel.h"
#include "list.h"
#include "set/settings.h"
#include "verbs.h"

static const char help[] =
	"Usage: textlcd list [OPTION]...\n"
	"Show the panels and their settings.\n"
	"\n"
	"  -d, --device PANEL   only this one: a number, a label or a path\n"
	"  -j, --json           print an array of objects\n";

static const struct option options[] = {
	{ "device", required_argument, NULL, 'd' },
	{ "json", no_argument, NULL, 'j' },
	{ "help", no_argument, NULL, 'h' },
	{ }
};

void list_panel(const struct panel *panel)
{
	printf("%s%s: %dx%d", panel->name, panel->label ? xasprintf(" \"%s\"", panel->label) : "",
	       panel->columns, panel->rows);
	if (panel->node_only)
		puts("; the rest is in sysfs, which is not mounted here");
	else
		printf(" %s at %s\n", panel_controller(panel), kbasename(panel->device));

	for (size_t i = 0; settings[i].attribute; i++) {
		const char *value = panel_get(panel, settings[i].attribute);

		if (value)
			printf("  %-16s %s\n", kbasename(settings[i].attribute), value);
	}
}

static const char *json_string(const char *text)
{
	const char *json = "";

	if (!text)
		return "null";
	for (const unsigned char *c = (const void *)valid_utf8(text); *c; c++) {
		if (*c < ' ')
			json = xasprintf("%s\\u%04x", json, *c);
		else
			json = xasprintf("%s%s%c", json, strchr("\"\\", *c) ? "\\" : "", *c);
	}
	return xasprintf("\"%s\"", json);
}

static const char *json_value(const struct setting *setting, const char *value)
{
	char *array;

	if (!value || setting->type == WORD)
		return json_string(value);
	if (setting->type == TRUTH)
		return streq(value, "0") ? "false" : "true";
	if (setting->type == NUMBER)
		return value;

	array = xasprintf("[%s]", value);
	while (strchr(array, ' '))
		*strchr(array, ' ') = ',';
	return array;
}

static void list_as_json(const struct panel *panel)
{
	bool known = !panel->node_only;

	printf("  {\n    \"name\": %s,\n", json_string(panel->name));
	printf("    \"node\": %s,\n", json_string(panel->node));
	printf("    \"label\": %s,\n", json_string(panel->label));
	printf("    \"controller\": %s,\n", json_string(known ? panel_controller(panel) : NULL));
	printf("    \"driver\": %s,\n", json_string(known ? panel_driver(panel) : NULL));
	printf("    \"device\": %s,\n", json_string(known ? kbasename(panel->device) : NULL));
	printf("    \"columns\": %d,\n    \"rows\": %d", panel->columns, panel->rows);
	for (size_t i = 0; settings[i].attribute; i++)
		printf(",\n    \"%s\": %s", kbasename(settings[i].attribute),
		       json_value(&settings[i], panel_get(panel, settings[i].attribute)));
	printf("\n  }");
}

int list_main(int argc, char **argv)
{
	const struct panel *only[2] = { }, **panels;
	const char *wanted = NULL;
	bool json = false;
	int option;

	while ((option = next_option(argc, argv, options, help)) != -1) {
		if (option == 'd')
			wanted = optarg;
		else
			json = true;
	}
	no_more_arguments(argc, argv);

	/* With no panel, JSON output is an empty array; otherwise panel_choose() explains. */
	panels = panel_list();
	if (wanted || (!json && !panels[0])) {
		only[0] = panel_choose(wanted);
		panels = only;
	}

	if (!json) {
		while (*panels)
			list_panel(*panels++);
		return EXIT_SUCCESS;
	}

	printf("[");
	for (size_t i = 0; panels[i]; i++) {
		puts(i ? "," : "");
		list_as_json(panels[i]);
	}
	puts(panels[0] ? "\n]" : "]");
	return EXIT_SUCCESS;
}
