// SPDX-License-Identifier: GPL-2.0

#include <endian.h>
#include <stdint.h>
#include <string.h>

#include "lib/file.h"
#include "models.h"
#include "overlay.h"

/* Blanks separate parameters as commas do, except in a banner's text. */
char **split_parameters(const char *text)
{
	char **parameters = grow(NULL, 0, sizeof(*parameters));
	size_t count = 0;

	while (*(text += strspn(text, ", \t"))) {
		size_t length = strcspn(text, skip_prefix(text, "banner=") ? "," : ", \t");

		parameters[count] = xasprintf("%.*s", (int)length, text);
		parameters = grow(parameters, ++count, sizeof(*parameters));
		text += length;
	}
	return parameters;
}

const char *parameter_name(const char *parameter)
{
	return xasprintf("%.*s", (int)strcspn(parameter, "="), parameter);
}

bool is_bus_switch(const char *parameter)
{
	return skip_prefix(parameter, "i2c0=") || skip_prefix(parameter, "i2c1=");
}

/* Other parameters that start with i2c belong to the base tree. */
bool is_bus_parameter(const char *name)
{
	return skip_prefix(name, "i2c") && !streq(name, "i2c") && !skip_prefix(name, "i2c_arm") &&
	       !skip_prefix(name, "i2c_vc") && !strstr(name, "baudrate");
}

struct overlay overlay_parse(const char *text)
{
	size_t length = strcspn(text, ",: \t");
	struct overlay overlay = { .name = xasprintf("%.*s", (int)length, text) };

	overlay_add_all(&overlay, text + length + !!text[length]);
	return overlay;
}

void overlay_add(struct overlay *overlay, const char *fmt, ...)
{
	va_list args;

	overlay->parameters = grow(overlay->parameters, overlay->count, sizeof(char *));
	va_start(args, fmt);
	overlay->parameters[overlay->count++] = xvasprintf(fmt, args);
	va_end(args);
}

void overlay_add_all(struct overlay *overlay, const char *list)
{
	for (char **parameter = split_parameters(list); *parameter; parameter++)
		overlay_add(overlay, "%s", *parameter);
}

/* Returns whether there was a parameter called @name. */
static bool replace(struct overlay *overlay, const char *name, const char *with)
{
	const struct overlay old = *overlay;

	*overlay = (struct overlay){ .name = old.name };
	for (size_t i = 0; i < old.count; i++) {
		const char *parameter = old.parameters[i];

		if (streq(parameter_name(parameter), name))
			parameter = with;
		if (parameter)
			overlay_add(overlay, "%s", parameter);
	}
	return overlay_find(&old, name);
}

void overlay_set(struct overlay *overlay, const char *fmt, ...)
{
	const char *parameter;
	va_list args;

	va_start(args, fmt);
	parameter = xvasprintf(fmt, args);
	va_end(args);
	if (!replace(overlay, parameter_name(parameter), parameter))
		overlay_add(overlay, "%s", parameter);
}

void overlay_unset(struct overlay *overlay, const char *name)
{
	replace(overlay, name, NULL);
}

void overlay_unset_all(struct overlay *overlay, const char *prefix)
{
	const struct overlay old = *overlay;

	for (size_t i = 0; i < old.count; i++)
		if (skip_prefix(old.parameters[i], prefix))
			overlay_unset(overlay, parameter_name(old.parameters[i]));
}

const char *overlay_find(const struct overlay *overlay, const char *name)
{
	for (size_t i = overlay->count; i--;)
		if (streq(parameter_name(overlay->parameters[i]), name))
			return overlay->parameters[i];
	return NULL;
}

const char *overlay_get(const struct overlay *overlay, const char *name)
{
	const char *parameter = overlay_find(overlay, name);

	return parameter ? skip_prefix(parameter + strlen(name), "=") ?: "on" : NULL;
}

int overlay_number(const struct overlay *overlay, const char *name, int usual)
{
	const char *value = overlay_get(overlay, name);

	if (value)
		firmware_number(value, &usual);
	return usual;
}

static bool is_within(const struct overlay *a, const struct overlay *b)
{
	for (size_t i = 0; i < a->count; i++) {
		const char *name = parameter_name(a->parameters[i]);

		if (!streq(overlay_get(a, name), overlay_get(b, name)))
			return false;
	}
	return true;
}

bool overlay_equal(const struct overlay *a, const struct overlay *b)
{
	return streq(a->name, b->name) && is_within(a, b) && is_within(b, a) &&
	       streq(overlay_bus(a), overlay_bus(b));
}

bool overlay_is_kernels(const struct overlay *overlay)
{
	return overlay_successor(overlay);
}

const char *overlay_successor(const struct overlay *overlay)
{
	if (streq(overlay->name, "hd44780-lcd"))
		return "textlcd-gpio";
	return streq(overlay->name, "hd44780-i2c-lcd") ? "textlcd-pcf8574" : NULL;
}

bool overlay_is_ours(const struct overlay *overlay)
{
	return skip_prefix(overlay->name, "textlcd");
}

bool overlay_is_i2c(const struct overlay *overlay)
{
	return streq(overlay->name, "textlcd-i2c") || skip_prefix(overlay->name, "textlcd-pcf") ||
	       skip_prefix(overlay->name, "textlcd-mcp");
}

const char *overlay_bus(const struct overlay *overlay)
{
	for (size_t i = overlay->count; i--;) {
		const char *parameter = overlay->parameters[i], *name = parameter_name(parameter);

		if (!is_bus_parameter(name))
			continue;
		if (streq(name, "i2c-path"))
			return parameter;
		return streq(name, "i2c1") ? "" : streq(name, "i2c_gpio") ? "i2c-gpio" : name;
	}
	return "";
}

int overlay_address(const struct overlay *overlay)
{
	return overlay_number(overlay, "addr",
			      usual_address(overlay->name, overlay_get(overlay, "board"),
					    overlay_get(overlay, "controller")));
}

static const char *place_of(const struct overlay *overlay)
{
	if (overlay_is_i2c(overlay))
		return xasprintf("%s@%x", overlay_bus(overlay), overlay_address(overlay));
	if (streq(overlay->name, "textlcd-gpio"))
		return xasprintf("gpio %d", overlay_number(overlay, "pin_en", 21));
	return xasprintf("%s %d", overlay->name, overlay_number(overlay, "cs", 0));
}

bool overlay_same_place(const struct overlay *a, const struct overlay *b)
{
	return overlay_is_ours(a) && overlay_is_ours(b) && streq(place_of(a), place_of(b));
}

bool overlay_has_eight_bits(const struct overlay *overlay)
{
	for (int bit = 0; bit < DATA_LINES; bit++)
		if (overlay_get(overlay, xasprintf("pin_d%d", bit)))
			return true;
	return false;
}

/* The GPIOs that the overlay uses by default */
static struct overlay usual_gpios(const struct overlay *overlay)
{
	const char *name = overlay_successor(overlay) ?: overlay->name;
	struct overlay pins = { };

	if (streq(name, "textlcd-gpio"))
		overlay_add_all(&pins,
				"pin_rs=20,pin_en=21,pin_d4=6,pin_d5=13,pin_d6=19,pin_d7=26");
	if (streq(name, "textlcd-gpio") && overlay_has_eight_bits(overlay))
		overlay_add_all(&pins, "pin_d0=22,pin_d1=23,pin_d2=24,pin_d3=25");
	return pins;
}

const struct signal *overlay_gpios(const struct overlay *overlay)
{
	struct overlay pins = usual_gpios(overlay);
	/* On an expander the pin_ parameters are bits of its port, not GPIOs. */
	bool expander = strstr(overlay->name, "-pcf") || strstr(overlay->name, "-mcp") ||
			streq(overlay->name, "hd44780-i2c-lcd");
	struct signal *signals, *signal;

	for (size_t i = 0; i < overlay->count; i++)
		if (skip_prefix(overlay->parameters[i], "pwm_") ||
		    (skip_prefix(overlay->parameters[i], "pin_") && !expander))
			overlay_set(&pins, "%s", overlay->parameters[i]);

	signals = xzalloc((pins.count + 1) * sizeof(*signals));
	signal = signals;
	for (size_t i = 0; i < pins.count; i++) {
		const char *name = parameter_name(pins.parameters[i]);
		int pin = overlay_number(&pins, name, NO_PIN);

		if (pin != NO_PIN)
			*signal++ = (struct signal){ name, pin };
	}
	return signals;
}

const char *overlay_signal_on(const struct overlay *overlay, int pin)
{
	const struct signal *signal = overlay_gpios(overlay);

	while (signal->name && signal->pin != pin)
		signal++;
	return signal->name;
}

int overlay_shared_gpio(const struct overlay *a, const struct overlay *b)
{
	for (const struct signal *signal = overlay_gpios(a); signal->name; signal++)
		if (overlay_signal_on(b, signal->pin))
			return signal->pin;
	return NO_PIN;
}

const char **wrap_parameters(const char *first, const char *const *parameters, size_t count)
{
	const char **lines = xzalloc((count + 2) * sizeof(*lines)), **line = lines;

	*line = first;
	for (size_t i = 0; i < count; i++) {
		bool bare = (*line)[strlen(*line) - 1] == '=' && !i;
		const char *longer = xasprintf("%s%s%s", *line, bare ? "" : ",", parameters[i]);

		if (strlen(longer) <= MAX_CONFIG_LINE || bare)
			*line = longer;
		else
			*++line = xasprintf("dtparam=%s", parameters[i]);
		if (strlen(*line) > MAX_CONFIG_LINE)
			die("%s is too long for the %d characters of a line in config.txt",
			    parameters[i], MAX_CONFIG_LINE);
	}
	return lines;
}

const char **overlay_lines(const struct overlay *overlay)
{
	return wrap_parameters(xasprintf("dtoverlay=%s", overlay->name), overlay->parameters,
			       overlay->count);
}

/*
 * The tokens of a .dtbo file, from chapter 5 of the Devicetree Specification. Libfdt
 * would be a dependency for one loop.
 */
enum { FDT_BEGIN_NODE = 1, FDT_END_NODE, FDT_PROP, FDT_NOP, FDT_END = 9 };
enum { HEADER_MAGIC, HEADER_SIZE, HEADER_STRUCTURE, HEADER_STRINGS, HEADER_WORDS };
#define FDT_MAGIC	0xd00dfeed
#define WORD		sizeof(uint32_t)

const char **dtbo_parameters(const char *path)
{
	size_t size = 0, count = 0, strings, at;
	const char *blob = read_file(path, &size), **names = grow(NULL, 0, sizeof(*names));
	const uint32_t *word = (const void *)blob;
	bool inside = false;

	if (size < HEADER_WORDS * WORD || be32toh(word[HEADER_MAGIC]) != FDT_MAGIC ||
	    be32toh(word[HEADER_SIZE]) > size)
		return NULL;
	strings = be32toh(word[HEADER_STRINGS]);

	for (at = be32toh(word[HEADER_STRUCTURE]) / WORD; at + 2 < size / WORD;) {
		uint32_t token = be32toh(word[at++]);

		if (token == FDT_END)
			return names;
		if (token == FDT_BEGIN_NODE) {
			inside = streq(blob + at * WORD, "__overrides__");
			at += strlen(blob + at * WORD) / WORD + 1;
		} else if (token == FDT_PROP) {
			size_t length = be32toh(word[at]), name = be32toh(word[at + 1]);

			if (length > size || strings > size || name > size - strings)
				return NULL;
			if (inside) {
				names[count] = blob + strings + name;
				names = grow(names, ++count, sizeof(*names));
			}
			at += 2 + howmany(length, WORD);
		}
	}
	return NULL;
}
