// SPDX-License-Identifier: GPL-2.0
/* textlcd light: the backlight's switch, brightness and colour. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/options.h"
#include "lib/panel.h"
#include "verbs.h"

#define CHANNELS	3
#define FULL		255
#define UNCHANGED	(-1)

static const char help[] =
	"Usage: textlcd light [OPTION]... [on | off | PERCENT] [COLOUR]\n"
	"Switch, dim or colour the backlight. With no argument, say how it is.\n"
	"\n"
	"  -d, --device PANEL   a number, a label or a path (default: the first panel)\n"
	"\n"
	"A COLOUR is six hex digits, as in ff8000, or one of:\n"
	"    white red orange yellow green cyan blue purple magenta pink\n";

static const struct option options[] = {
	{ "device", required_argument, NULL, 'd' },
	{ "help", no_argument, NULL, 'h' },
	{ }
};

static const struct {
	const char *name;
	int rgb;
} colors[] = {
	{ "white", 0xffffff }, { "red", 0xff0000 }, { "orange", 0xff8000 }, { "yellow", 0xffff00 },
	{ "green", 0x00ff00 }, { "cyan", 0x00ffff }, { "blue", 0x0000ff }, { "purple", 0x8000ff },
	{ "magenta", 0xff00ff }, { "pink", 0xff80c0 },
};

struct request {
	bool on, off;
	int percent, rgb;
};

static bool parse_color(const char *text, int *rgb)
{
	const char *digits = skip_prefix(text, "#") ?: skip_prefix(text, "0x") ?: text;

	for (size_t i = 0; i < ARRAY_SIZE(colors); i++) {
		if (!strcasecmp(text, colors[i].name)) {
			*rgb = colors[i].rgb;
			return true;
		}
	}
	/* A three-digit colour needs its #, or the number 101 would be a colour. */
	if (*text == '#' && strlen(digits) == CHANNELS)
		digits = xasprintf("%1$c%1$c%2$c%2$c%3$c%3$c", digits[0], digits[1], digits[2]);
	return strlen(digits) == 2 * CHANNELS &&
	       parse_number(xasprintf("0x%s", digits), 0, 0xffffff, rgb);
}

static bool parse_percent(const char *text, int *percent)
{
	int digits = strspn(text, "0123456789");

	return (!text[digits] || streq(text + digits, "%")) &&
	       parse_number(xasprintf("%.*s", digits, text), 0, 100, percent);
}

static struct request parse_request(char **words)
{
	struct request request = { .percent = UNCHANGED, .rgb = UNCHANGED };

	for (; *words; words++) {
		struct request before = request;

		if (!strcasecmp(*words, "on"))
			request.on = true;
		else if (!strcasecmp(*words, "off"))
			request.off = true;
		else if (!parse_color(*words, &request.rgb) &&
			 !parse_percent(*words, &request.percent))
			die_usage("'%s' is not on, off, 0 to 100%% or a colour; see %s", *words,
				  "'textlcd light --help'");

		if ((before.percent != UNCHANGED && before.percent != request.percent) ||
		    (before.rgb != UNCHANGED && before.rgb != request.rgb) ||
		    (request.off && (request.on || request.percent > 0)))
			die_usage("'%s' contradicts what comes before it", *words);
	}

	/* Treat 0% and black as "off", so that a later "on" brings the previous colour back. */
	request.off |= !request.percent || !request.rgb;
	return request;
}

/* Scales @value from 0..@from to 0..@to. Only 0 becomes 0, so a dim light stays lit. */
static int rescale(int value, int from, int to)
{
	return value > 0 ? MAX(((long long)value * to + from / 2) / from, 1) : 0;
}

static void print_state(const struct panel *panel)
{
	int percent = rescale(panel_get_number(panel, "backlight/brightness"),
			      panel_get_number(panel, "backlight/max_brightness"), 100);
	int max = panel_get_number(panel, "led/max_brightness");
	char **levels = split(panel_get(panel, "led/multi_intensity") ?: "", " ");

	printf("%s%s", percent ? xasprintf("on %d%%", percent) : "off", *levels ? " #" : "");
	for (; *levels; levels++)
		printf("%02x", rescale(MIN(atoi(*levels), max), max, FULL));
	putchar('\n');
}

static void set_color(const struct panel *panel, int rgb)
{
	int levels[CHANNELS] = { rgb >> 16, rgb >> 8 & FULL, rgb & FULL };
	int strongest = MAX(levels[0], MAX(levels[1], levels[2]));
	int max = panel_get_number(panel, "led/max_brightness");

	if (max < 1)
		die_usage("the light of %s has no colours; it takes on, off or a percentage",
			  panel->name);

	/* LEDs that cannot be dimmed mix only seven colours, so pick the nearest. */
	for (int i = 0; i < CHANNELS; i++)
		levels[i] = max == 1 ? 2 * levels[i] >= strongest : rescale(levels[i], FULL, max);
	panel_set(panel, "led/multi_intensity",
		  xasprintf("%d %d %d", levels[0], levels[1], levels[2]));
	panel_set(panel, "led/brightness", xasprintf("%d", max));
}

static void set_percent(const struct panel *panel, int percent)
{
	int max = panel_get_number(panel, "backlight/max_brightness");

	panel_set(panel, "backlight/brightness", xasprintf("%d", rescale(percent, 100, max)));
	if (max == 1 && percent < 100)
		note("the light of %s cannot be dimmed, so it is fully on", panel->name);
}

int light_main(int argc, char **argv)
{
	const struct panel *panel;
	const char *wanted = NULL;
	struct request request;

	while (next_option(argc, argv, options, help) != -1)
		wanted = optarg;
	request = parse_request(argv + optind);

	panel = panel_choose(wanted);
	if (!panel->node_only && !panel_get(panel, "backlight/brightness"))
		die("%s has no light that the driver can switch", panel->name);
	if (optind == argc || request.percent > 0 || request.rgb > 0)
		panel_need_sysfs(panel);
	if (optind == argc) {
		print_state(panel);
		return EXIT_SUCCESS;
	}

	if (request.rgb > 0)
		set_color(panel, request.rgb);
	/* Switch by escape: that needs no sysfs, and the driver remembers the brightness. */
	if (request.off)
		panel_send(panel, "\033[L-");
	else if (request.percent == UNCHANGED)
		panel_send(panel, "\033[L+");
	else
		set_percent(panel, request.percent);
	return EXIT_SUCCESS;
}
