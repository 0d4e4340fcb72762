// SPDX-License-Identifier: GPL-2.0

#include <fnmatch.h>
#include <string.h>

#include "pins.h"
#include "refusal.h"
#include "table.h"

#define PWM_PINS	PINS(12, 13)

/* The GPIOs to suggest in place of a clash, the least used first. 0 and 1 are kept for a HAT. */
static const int offered[] = {
	23, 24, 25, 27, 26, 13, 16, 17, 22, 5, 6, 12, 4, 7, 8, 9, 10, 11, 18, 19, 20, 21, 14, 15,
};

/* The pins that one rule takes for @owner, a line of config.txt. @owner is NULL for the panel. */
struct claim {
	uint64_t pins;
	const struct pin_rule *rule;
	const char *owner;
};

/* All the claims in one config.txt, those of @panel first */
struct survey {
	const struct config *config;
	const struct overlay *panel;
	const struct config_entry *own;
	struct claim *claims;
	size_t count;
};

static bool fits(const char *patterns, const char *name)
{
	for (char **pattern = split(patterns ?: "", " "); *pattern; pattern++)
		if (!fnmatch(*pattern, name, FNM_CASEFOLD))
			return true;
	return false;
}

static bool is_off(const char *parameter)
{
	const char *value = strchr(parameter, '=');
	int number;

	return value && !skip_prefix(parameter, "pin_") && firmware_number(value + 1, &number) &&
	       !number;
}

/* The last parameter whose name, or whole "name=value", matches @patterns; or NULL. */
static const char *last_fitting(const struct overlay *overlay, const char *patterns)
{
	for (size_t i = overlay->count; i--;)
		if (fits(patterns, parameter_name(overlay->parameters[i])) ||
		    fits(patterns, overlay->parameters[i]))
			return overlay->parameters[i];
	return NULL;
}

static bool is_on(const struct overlay *overlay, const char *patterns)
{
	const char *parameter = last_fitting(overlay, patterns);

	return parameter && !is_off(parameter);
}

/* The pins that a rule's parameter names, or 0 if the overlay is not given it. */
static uint64_t given_pins(const struct pin_rule *rule, const struct overlay *overlay)
{
	const char *numbers = rule->moved_by ? overlay_get(overlay, rule->moved_by) : NULL;
	uint64_t pins = 0;
	int gpio;

	if (streq(rule->moved_by, PAIR))
		numbers = skip_prefix(last_fitting(overlay, PAIR "*"), PAIR);
	for (char **number = split(numbers ?: "", "_="); *number; number++)
		if (parse_number(*number, 0, LAST_GPIO, &gpio))
			pins |= PIN(gpio);
	return pins;
}

static bool counts(const struct survey *survey, const struct config_line *line)
{
	return !line->excluded_by && (!survey->own || config_lines_meet(survey->own->line, line));
}

static bool is_pi5(const struct survey *survey)
{
	const char *model = survey->config->machine.model;

	if (!model && survey->own)
		model = survey->own->line->section.filters[FILTER_MODEL];
	return fits("*Pi?5* *Module?5* ?pi5* ?cm5*", model ?: "");
}

static bool applies(const struct survey *survey, const struct pin_rule *rule)
{
	const struct config *config = survey->config;

	for (size_t i = 0; i < config->entry_count; i++)
		if (counts(survey, config->entries[i].line) &&
		    fits(rule->unless_overlay, config->entries[i].overlay.name))
			return false;
	return rule->family != (is_pi5(survey) ? BEFORE_PI5 : FROM_PI5);
}

static void add_claim(struct survey *survey, struct claim claim)
{
	if (!claim.pins || !applies(survey, claim.rule))
		return;
	survey->claims = grow(survey->claims, survey->count, sizeof(claim));
	survey->claims[survey->count++] = claim;
}

static void add_overlay(struct survey *survey, const struct overlay *overlay, const char *owner)
{
	for (const struct pin_rule *rule = pin_rules; rule->overlays; rule++) {
		uint64_t pins;

		if (!fits(rule->overlays, overlay->name))
			continue;
		pins = given_pins(rule, overlay);
		if (!pins && (!rule->with || is_on(overlay, rule->with)) &&
		    !is_on(overlay, rule->without))
			pins = rule->pins;
		add_claim(survey, (struct claim){ pins, rule, owner });
	}
}

/* A dtparam= goes to the overlay above it if that has such a parameter. */
static bool is_for_overlay(const struct config *config, const struct config_line *line,
			   const char *name)
{
	const char **known = NULL;

	for (size_t i = 0; i < config->entry_count; i++) {
		const struct config_entry *entry = &config->entries[i];

		if (line > entry->line && line < entry->end && !entry->line->excluded_by &&
		    entry_has_line(entry, line))
			known = dtbo_parameters(config_dtbo_path(config, entry->overlay.name));
	}
	return is_among(name, known);
}

/* Of the lines that switch one thing on or off, the last decides. */
static void add_setting(struct survey *survey, const struct pin_rule *rule)
{
	const struct config *config = survey->config;

	for (size_t i = config->line_count; i--;) {
		const struct config_line *line = &config->lines[i];
		const char *list = config_line_parameters(line), *found;
		struct overlay settings = overlay_parse(xasprintf(",%s", list ?: ""));

		if (skip_prefix(line->text, "enable_uart="))
			overlay_add(&settings, "%s", split(line->text, " \t#")[0]);
		found = last_fitting(&settings, rule->with);
		if (!found || !counts(survey, line) ||
		    (list && is_for_overlay(config, line, parameter_name(found))))
			continue;
		if (!is_off(found))
			add_claim(survey, (struct claim){ rule->pins, rule,
				  xasprintf("%s%s, on %s", list ? "dtparam=" : "", found,
					    config_line_name(line)) });
		return;
	}
}

static void add_others(struct survey *survey)
{
	const struct config *config = survey->config;

	for (size_t i = 0; i < config->entry_count; i++) {
		const struct config_entry *entry = &config->entries[i];

		if (entry != survey->own && counts(survey, entry->line) &&
		    !overlay_same_place(&entry->overlay, survey->panel))
			add_overlay(survey, &entry->overlay,
				    xasprintf("%s, on %s", entry->overlay.name,
					      config_line_name(entry->line)));
	}
	for (const struct pin_rule *rule = pin_rules; rule->overlays; rule++)
		if (streq(rule->overlays, SETTING))
			add_setting(survey, rule);
}

static uint64_t overlap(const struct claim *a, const struct claim *b)
{
	return a->rule->shared && a->rule->shared == b->rule->shared ? 0 : a->pins & b->pins;
}

static const char *pin_names(uint64_t pins)
{
	const char *names = NULL;

	for (int gpio = 0; gpio <= LAST_GPIO; gpio++)
		if (pins & PIN(gpio))
			names = xasprintf("%s %d", names ? xasprintf("%s,", names) : "GPIO", gpio);
	return names;
}

static const char *describe(const struct claim *ours, const struct claim *other, uint64_t pins)
{
	const char *owner = other->owner ?: xasprintf("its own %s", other->rule->moved_by ?: "bus");

	if (pins == PWM)
		return xasprintf("The panel's PWM clashes with the analogue audio of %s.\n"
				 "Set dtparam=audio=off, or do without PWM.\n", owner);
	return xasprintf("The panel's %s (%s) clashes with %s.\n", pin_names(pins),
			 ours->rule->moved_by ?: ours->rule->shared ? "its bus" : "its keys",
			 owner);
}

/* Takes a free pin out of @vacant for @claim. Returns it as "parameter=N", or NULL. */
static const char *move(const struct claim *claim, uint64_t *vacant)
{
	const char *parameter = claim->rule->moved_by;
	uint64_t possible = *vacant & (skip_prefix(parameter, "pwm_") ? PWM_PINS : ~PWM);

	for (size_t i = 0; parameter && i < ARRAY_SIZE(offered); i++) {
		if (possible & PIN(offered[i])) {
			*vacant &= ~PIN(offered[i]);
			return xasprintf("%s=%d", parameter, offered[i]);
		}
	}
	return NULL;
}

static uint64_t vacant_pins(const struct survey *survey)
{
	uint64_t vacant = 0;

	for (size_t i = 0; i < ARRAY_SIZE(offered); i++)
		vacant |= PIN(offered[i]);
	for (size_t i = 0; i < survey->count; i++)
		vacant &= ~survey->claims[i].pins;
	return vacant;
}

const char *pin_clashes(const struct config *config, const struct overlay *panel,
			const struct config_entry *own)
{
	struct survey survey = { config, panel, own, NULL, 0 };
	const char *clashes = "", *moves = "";
	uint64_t vacant, left;
	bool movable = true;
	size_t panel_claims;

	add_overlay(&survey, panel, NULL);
	panel_claims = survey.count;
	add_others(&survey);
	vacant = vacant_pins(&survey);
	left = vacant;

	for (size_t i = 0; i < panel_claims; i++) {
		const struct claim *ours = &survey.claims[i], *other = ours + 1;
		const char *moved;

		while (other < survey.claims + survey.count && !overlap(ours, other))
			other++;
		if (other == survey.claims + survey.count)
			continue;
		clashes = xasprintf("%s%s", clashes, describe(ours, other, overlap(ours, other)));
		if (ours->pins == PWM)
			continue;
		moved = move(ours, &left);
		movable &= !!moved;
		moves = xasprintf("%s,%s", moves, moved ?: "");
	}

	if (!*clashes)
		return NULL;
	if (*moves && movable)
		return xasprintf("%sMove those wires to free pins, and say so:  %s", clashes,
				 moves + 1);
	return xasprintf("%s%sFree pins: %s.", clashes,
			 *moves ? "Move the other device, or take its line out. " : "",
			 pin_names(vacant) ?: "none");
}
