// SPDX-License-Identifier: GPL-2.0
/* Explaining an invalid parameter value, and guessing the value that was meant. */

#include <limits.h>
#include <string.h>

#include "i2c/bus.h"
#include "nearest.h"
#include "parameter.h"
#include "refusal.h"

#define DIGITS	"0123456789"

/* i2cdetect prints addresses without their 0x, and some datasheets count the R/W bit in. */
static int address_meant(const char *value)
{
	int number = 0, in_hex = 0;

	if (firmware_number(value, &number) && number <= UCHAR_MAX && is_expander_address(number))
		return 0;
	value += *value == 'x';
	parse_number(xasprintf("0x%.*s", (int)strcspn(value, "hH"), value), 0, UCHAR_MAX, &in_hex);
	if (is_expander_address(in_hex))
		return in_hex;
	return is_expander_address(number / 2) ? number / 2 : 0;
}

/*
 * Extracts the number from GPIO17, 08 or 200us. Returns NULL for -1, 1.5 or 2ms, whose digits
 * alone would be a different value.
 */
static const char *bare_number(const char *value)
{
	const char *digits = value + strcspn(value, "123456789");

	if (!*digits || strpbrk(value, "-.xmM"))
		return NULL;
	return xasprintf("%.*s", (int)strspn(digits, DIGITS), digits);
}

static const char *value_meant(const struct parameter *parameter, const char *value)
{
	const char *meant = bare_number(value);

	if (streq(parameter->name, "addr"))
		meant = xasprintf("%#x", address_meant(value));
	else if (parameter->form == FORM_CHOICE && strspn(value, DIGITS) < strlen(value))
		meant = nearest(value, parameter->choices) ?: nearest(value, parameter->synonyms) ?:
			meant;
	return meant && parameter_takes(parameter, meant) ? meant : NULL;
}

/* Finds an overlay that does accept the value: board=grove-v4 is valid, but not on a backpack. */
static const char *overlay_meant(const char *name, const char *value)
{
	for (const struct parameter *item = overlay_parameters; item->name; item++)
		if (streq(item->name, name) && item->form == FORM_CHOICE &&
		    parameter_takes(item, value))
			return item->overlays[0];
	return NULL;
}

static const char *cure(const struct parameter *parameter, const char *value)
{
	const char *name = parameter->name, *meant = value_meant(parameter, value);
	int columns, rows;

	if (skip_prefix(name, "display_") && parse_size(value, &columns, &rows))
		return xasprintf("\nWrite:  display_width=%d,display_height=%d", columns, rows);
	if (overlay_meant(name, value))
		return xasprintf("\nThat one needs dtoverlay=textlcd-%s.",
				 overlay_meant(name, value));
	return meant ? xasprintf("\nWrite:  %s=%s", name, meant) : "";
}

static bool has_bad_escape(const char *text)
{
	for (text = strchr(text, '\\'); text; text = strchr(text + 2, '\\'))
		if (!text[1] || !strchr("abfnrtvx01234567\\'\"", text[1]))
			return true;
	return false;
}

const char *value_problem(const struct overlay *overlay, const char *name)
{
	const struct parameter *parameter = find_parameter(overlay->name, name);
	const char *value = overlay_get(overlay, name);

	if (!parameter)
		return NULL;
	if (streq(name, "addr") && value_meant(parameter, value))
		return xasprintf("addr takes a 7-bit address, with 0x if it is hexadecimal.%s",
				 cure(parameter, value));
	if (!parameter_takes(parameter, value))
		return xasprintf("%s takes %s.%s", name, parameter_form(parameter),
				 cure(parameter, value));
	if (streq(name, "label") && (!*value || strchr(value, '/')))
		return "label takes a name with no slash in it.";
	if (has_bad_escape(value))
		return xasprintf("%s takes a backslash only as in \\n, or twice for itself.", name);
	return NULL;
}
