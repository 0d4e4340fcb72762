// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <limits.h>
#include <stdint.h>
#include <string.h>

#include "lib/file.h"
#include "models.h"
#include "settings.h"

#define CHANNELS	3
#define WORDS(...)	.words = (const char *const []){ __VA_ARGS__, NULL }

/* The limits are those of Documentation/ABI. */
const struct setting settings[] = {
	{ "connected", TRUTH, .read_only = true },
	{ "charset", WORD, .words = roms },
	{ "legacy_encoding", WORD, WORDS("rom", "cp1252") },
	{ "backlight/brightness", NUMBER, .max_attribute = "backlight/max_brightness" },
	{ "backlight/max_brightness", NUMBER, .read_only = true },
	{ "led/multi_intensity", NUMBERS, .max_attribute = "led/max_brightness" },
	{ "contrast", NUMBER, .max_attribute = "max_contrast" },
	{ "max_contrast", NUMBER, .read_only = true },
	{ "overflow", WORD, WORDS("clip", "wrap", "marquee") },
	{ "scroll", NUMBER, .max = 2 },
	{ "scroll_step_ms", NUMBER, .min = 10, .max = 60000 },
	{ "refresh_ms", NUMBER, .max = 86400000 },
	{ "blank_after_s", NUMBER, .max = 86400 },
	{ "on_shutdown", WORD, WORDS("blank", "keep", "message") },
	{ }
};

const char *setting_values(const struct setting *setting)
{
	if (setting->words)
		return listed(setting->words, SIZE_MAX);
	if (setting->max_attribute)
		return setting->type == NUMBERS ? "RED,GREEN,BLUE" : "N";
	return xasprintf("%d..%d", setting->min, setting->max);
}

static bool can_set(const struct setting *setting, const struct panel *panel)
{
	return !setting->read_only && (!panel || panel_get(panel, setting->attribute));
}

static const char *no_such_setting(const char *name, const struct panel *panel)
{
	const char *names[ARRAY_SIZE(settings)] = { };
	size_t count = 0;

	for (const struct setting *setting = settings; setting->attribute; setting++)
		if (can_set(setting, panel))
			names[count++] = kbasename(setting->attribute);
	return xasprintf("'%s' cannot be set%s; choose from %s", name,
			 panel ? xasprintf(" on %s", panel->name) : "", listed(names, count));
}

static const char *parse_word(struct assignment *assignment, const char *value)
{
	const struct setting *setting = assignment->setting;

	for (const char *const *word = setting->words; *word; word++) {
		assignment->value = *word;
		if (!strcasecmp(value, *word))
			return NULL;
	}
	return xasprintf("%s takes %s, not '%s'", setting->attribute,
			 listed(setting->words, SIZE_MAX), value);
}

static const char *parse_numbers(struct assignment *assignment, const char *value,
				 const struct panel *panel)
{
	const struct setting *setting = assignment->setting;
	int wanted = setting->type == NUMBERS ? CHANNELS : 1, count = 0, max = setting->max, number;
	char **parts = split(value, ", \t");

	if (setting->max_attribute)
		max = panel ? panel_get_number(panel, setting->max_attribute) : INT_MAX;

	for (; parse_number(parts[count], setting->min, max, &number); count++)
		assignment->value = count ? xasprintf("%s %d", assignment->value, number) :
					    xasprintf("%d", number);
	if (count == wanted && !parts[count])
		return NULL;
	return xasprintf("%s takes %s from %d to %s, not '%s'", kbasename(setting->attribute),
			 wanted == 1 ? "a number" : "red, green and blue", setting->min,
			 max == INT_MAX ? "the panel's limit" : xasprintf("%d", max), value);
}

static const char *unquoted(const char *value)
{
	int length = strlen(value);

	if (length < 2 || !strchr("\"'", *value) || value[length - 1] != *value)
		return value;
	return xasprintf("%.*s", length - 2, value + 1);
}

const char *assignment_parse(struct assignment *assignment, const char *text,
			     const struct panel *panel)
{
	const char *sign = strchr(text, '='), *name, *value;
	const struct setting *setting = settings;

	if (!sign)
		return xasprintf("'%s' is not NAME=VALUE, such as overflow=wrap", text);
	name = trimmed(xasprintf("%.*s", (int)(sign - text), text));
	value = unquoted(trimmed(sign + 1));

	while (setting->attribute && strcasecmp(name, kbasename(setting->attribute)) &&
	       !streq(name, setting->attribute))
		setting++;
	if (!setting->attribute || !can_set(setting, panel))
		return no_such_setting(name, panel);

	assignment->setting = setting;
	return setting->words ? parse_word(assignment, value) :
				parse_numbers(assignment, value, panel);
}

/* Lists the controller's ROMs from the catalogue, to explain why the driver refused a charset. */
static const char *roms_of(const struct panel *panel)
{
	const struct controller *chip = find_controller(split(panel_controller(panel), "-")[0]);

	if (!chip || !chip->roms)
		return "";
	return xasprintf("; its charset takes raw, %s%s", listed(chip->roms, SIZE_MAX),
			 !chip->roms_8bit ? "" :
					    xasprintf(" and, with 8 data lines, %s",
						      listed(chip->roms_8bit, SIZE_MAX)));
}

const char *assignment_apply(const struct assignment *assignment, const struct panel *panel)
{
	const char *path = xasprintf("%s/%s", panel->sysfs, assignment->setting->attribute);

	/* A panel that does not answer (EIO) gets the value when it is back. */
	if (write_value(path, assignment->value) || errno == EIO)
		return NULL;
	if (errno != EINVAL)
		panel_die(path);
	return xasprintf("%s refuses %s%s", panel->name, assignment_text(assignment),
			 assignment->setting->words == roms ? roms_of(panel) : "");
}

const char *assignment_text(const struct assignment *assignment)
{
	return xasprintf("%s=%s", kbasename(assignment->setting->attribute), assignment->value);
}
