// SPDX-License-Identifier: GPL-2.0
/* Guessing which overlay parameter was meant by a name that the overlay does not have. */

#include <string.h>

#include "i2c/bus.h"
#include "models.h"
#include "nearest.h"
#include "parameter.h"

/* The names that other libraries, the module's parameters and setup's options use instead */
static const struct {
	const char *name, *others;
} synonyms[] = {
	{ "display_width", "cols columns width chars" },
	{ "display_height", "rows lines height" },
	{ "addr", "address i2c_addr i2c_address" },
	{ "rom", "charset charmap" },
	{ "controller", "chip" },
	{ "label", "name" },
	{ "pin_en", "e pin_e enable" },
	{ "pin_bl", "backlight pin_backlight" },
};

static const char *name_meant(const char *name, const char *const *known, bool cautious)
{
	const char *close = nearest(name, known);

	for (size_t i = 0; i < ARRAY_SIZE(synonyms); i++)
		if (is_among(name, (const char *const *)split(synonyms[i].others, " ")))
			return is_among(synonyms[i].name, known) ? synonyms[i].name : NULL;
	if (is_among(xasprintf("pin_%s", name), known))
		return xasprintf("pin_%s", name);
	if (close && cautious && (skip_prefix(name, "i2") || slips_between(name, close) > 1))
		return NULL;
	return close;
}

const char *parameter_meant(const char *parameter, const char *const *known, bool cautious)
{
	const char *name = parameter_name(parameter), *rest = parameter + strlen(name);
	const char *value = skip_prefix(rest, "="), *meant = name_meant(name, known, cautious);
	int columns, rows, bus;

	if (streq(name, "size") && parse_size(value ?: "", &columns, &rows))
		return xasprintf("display_width=%d,display_height=%d", columns, rows);
	if ((streq(name, "bus") || streq(name, "port")) && parse_number(value, 0, 11, &bus) &&
	    is_among("i2c1", known) && bus_parameter(bus))
		return bus == 1 ? "i2c1" : bus_parameter(bus);
	return meant ? xasprintf("%s%s", meant, rest) : NULL;
}
