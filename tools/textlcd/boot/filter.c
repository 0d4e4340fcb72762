// SPDX-License-Identifier: GPL-2.0

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "filter.h"
#include "overlay.h"

/*
 * The filters that each model matches, the narrowest last. The first row whose words follow
 * "Raspberry Pi " in the model's name is used.
 */
static const struct {
	const char *words, *filters;
} models[] = {
	{ "Zero 2", "[pi0] [pi0w] [pi0-2] [pi02]" },
	{ "Zero W", "[pi0] [pi0w]" },
	{ "Zero", "[pi0]" },
	{ "Model", "[pi1]" },
	{ "2 ", "[pi2]" },
	{ "3 Model A Plus", "[pi3] [pi3+]" },
	{ "3 Model B Plus", "[pi3] [pi3+]" },
	{ "3 ", "[pi3]" },
	{ "400", "[pi4] [pi400]" },
	{ "4 ", "[pi4]" },
	{ "500", "[pi5] [pi500]" },
	{ "5 ", "[pi5]" },
	{ "Compute Module 3 Plus", "[pi3] [pi3+] [cm3] [cm3+]" },
	{ "Compute Module 3", "[pi3] [cm3]" },
	{ "Compute Module 4S", "[pi4] [cm4s]" },
	{ "Compute Module 4", "[pi4] [cm4]" },
	{ "Compute Module 5", "[pi5] [cm5]" },
	{ "Compute Module Rev", "[pi1] [cm1]" },
};

enum verdict { APPLIES, RULES_OUT, IN_DOUBT };

static enum filter_kind kind_of(const char *filter)
{
	static const struct {
		const char *start;
		enum filter_kind kind;
	} kinds[] = {
		{ "[pi", FILTER_MODEL }, { "[cm", FILTER_MODEL }, { "[0x", FILTER_SERIAL },
		{ "[edid=", FILTER_MONITOR }, { "[gpio", FILTER_PIN },
		{ "[none]", FILTER_NEVER }, { "[tryboot]", FILTER_NEVER },
	};

	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++)
		if (!strncasecmp(filter, kinds[i].start, strlen(kinds[i].start)))
			return kinds[i].kind;
	return FILTER_OTHER;
}

void section_enter(struct section *section, const struct section *outer, const char *filter)
{
	if (!strcasecmp(filter, "[all]"))
		*section = *outer;
	else
		section->filters[kind_of(filter)] = filter;
}

static const char *filters_of_model(const char *model)
{
	for (size_t i = 0; i < ARRAY_SIZE(models); i++)
		if (skip_prefix(skip_prefix(model, "Raspberry Pi "), models[i].words))
			return models[i].filters;
	return NULL;
}

/* The filters that every model matching @filter also matches: [pi400] implies [pi4]. */
static const char *filters_implied_by(const char *filter)
{
	const char *fewest = NULL;

	for (size_t i = 0; i < ARRAY_SIZE(models); i++)
		if (strcasestr(models[i].filters, filter) &&
		    (!fewest || strlen(models[i].filters) < strlen(fewest)))
			fewest = models[i].filters;
	return fewest ?: filter;
}

/* A filter has only the last eight digits of a serial number. */
static uint32_t serial_number(const char *text)
{
	return strtoull(skip_prefix(text, "[") ?: text, NULL, 16);
}

static bool same_filter(enum filter_kind kind, const char *a, const char *b)
{
	return kind == FILTER_SERIAL ? serial_number(a) == serial_number(b) : !strcasecmp(a, b);
}

static enum verdict judge(enum filter_kind kind, const char *filter, const struct machine *machine)
{
	const char *known = machine->named ? machine->named->filters[kind] : NULL;
	const char *of_model = filters_of_model(machine->model);

	if (!filter)
		return APPLIES;
	if (kind == FILTER_NEVER)
		return RULES_OUT;
	if (kind == FILTER_MODEL && known && !of_model)
		of_model = filters_implied_by(known);
	if (kind == FILTER_MODEL && of_model)
		return strcasestr(of_model, filter) ? APPLIES : RULES_OUT;
	if (kind == FILTER_SERIAL && machine->serial)
		known = machine->serial;
	if (known)
		return same_filter(kind, filter, known) ? APPLIES : RULES_OUT;
	return machine->named ? RULES_OUT : IN_DOUBT;
}

const char *section_exclusion(const struct section *section, const struct machine *machine)
{
	for (enum filter_kind kind = 0; kind < FILTER_KINDS; kind++)
		if (judge(kind, section->filters[kind], machine) == RULES_OUT)
			return section->filters[kind];
	return NULL;
}

const char *section_doubt(const struct section *section, const struct machine *machine)
{
	const char *doubt = NULL;

	for (enum filter_kind kind = 0; kind < FILTER_KINDS; kind++) {
		const char *filter = section->filters[kind];

		if (judge(kind, filter, machine) == IN_DOUBT)
			doubt = doubt ? xasprintf("%s %s", doubt, filter) : filter;
	}
	return doubt;
}

static bool filters_meet(enum filter_kind kind, const char *a, const char *b)
{
	if (!a || !b || same_filter(kind, a, b))
		return true;
	if (kind == FILTER_MODEL)
		return strcasestr(filters_implied_by(a), b) || strcasestr(filters_implied_by(b), a);
	/* [gpio4=0] and [gpio4=1] exclude each other, while filters on different pins do not. */
	return kind != FILTER_SERIAL && !streq(parameter_name(a), parameter_name(b));
}

bool sections_meet(const struct section *a, const struct section *b)
{
	if (!a->filters[FILTER_NEVER] != !b->filters[FILTER_NEVER])
		return false;
	for (enum filter_kind kind = 0; kind < FILTER_KINDS; kind++)
		if (!filters_meet(kind, a->filters[kind], b->filters[kind]))
			return false;
	return true;
}

void section_set_apart(struct section *own, const struct section *other,
		       const struct machine *machine)
{
	const char *of_model = filters_of_model(machine->model);

	if (sections_meet(own, other) && other->filters[FILTER_SERIAL] && machine->serial)
		own->filters[FILTER_SERIAL] = xasprintf("[0x%08x]", serial_number(machine->serial));
	if (sections_meet(own, other) && other->filters[FILTER_MODEL] && of_model)
		own->filters[FILTER_MODEL] = strrchr(of_model, '[');
}
