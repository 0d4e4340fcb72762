// SPDX-License-Identifier: GPL-2.0
/* Checking config.txt, since the firmware silently skips a line that it does not understand. */

#include <stdint.h>
#include <string.h>

#include "doctor.h"
#include "lib/file.h"
#include "lib/panel.h"
#include "nearest.h"
#include "parameter.h"
#include "pins/pins.h"
#include "refusal.h"

#define LINK		"config.txt"
#define BASE_PARAMETERS	"/sys/firmware/devicetree/base/__overrides__"
#define REFERENCE	"/usr/share/doc/textlcd/README.overlays"
#define INSTALL		"Install the package textlcd-dkms, or run 'sudo make install' in a clone"

static const char *parameter_names(const char *overlay)
{
	const char *list = NULL;

	for (const struct parameter *item = overlay_parameters; item->name; item++)
		if (is_parameter_of(item, overlay))
			list = with_item(list, item->name);
	return list ?: "others";
}

static void check_length(const struct config_line *line)
{
	if (line->length > MAX_CONFIG_LINE)
		link_broken(LINK, "The firmware reads %d characters, and %s has %zu.\n"
			    "Move its last parameters to a dtparam= line just below it.",
			    MAX_CONFIG_LINE, config_line_name(line), line->length);
}

static void __noreturn unknown_parameter(const struct config_entry *entry,
					 const struct config_line *line, const char *parameter,
					 const char **known)
{
	const char *meant = parameter_meant(parameter, known, false);

	if (find_parameter(entry->overlay.name, parameter_name(parameter)))
		link_broken("overlay", "%s is too old for '%s', which is on %s.\n" INSTALL ".",
			    entry->overlay.name, parameter_name(parameter), config_line_name(line));
	link_broken(LINK, "%s has no parameter '%s', which is on %s.\n"
		    "The firmware skips it. %s\n%s",
		    entry->overlay.name, parameter_name(parameter), config_line_name(line),
		    meant ? xasprintf("Write:  %s", meant) :
			    xasprintf("The overlay has %s.", parameter_names(entry->overlay.name)),
		    exists(REFERENCE) ? REFERENCE " explains them all." : "");
}

/* "dtparam=i2c0=on" is how people switch that bus on, but our overlays have an i2c0 too. */
static void check_bus_is_meant(const struct config_entry *entry, const struct config_line *line,
			       const char *parameter)
{
	struct overlay own = overlay_parse(config_line_overlay(entry->line)), both = own;
	const char *name = parameter_name(parameter);
	bool on = !value_problem(&entry->overlay, name);

	if (!is_among(name, (const char *[]){ "i2c0", "i2c1", "i2c_csi_dsi", NULL }) ||
	    streq(name, parameter))
		return;
	overlay_add(&both, "%s", parameter);
	if (on && streq(overlay_bus(&own), overlay_bus(&both)))
		return;
	link_broken(LINK, "dtparam=%s, on %s, %s.\n"
		    "A dtparam= line goes to the overlay above it, if that has such a parameter.\n"
		    "Put a line with only dtoverlay= just above it, which ends that overlay.\n"
		    "If the panel really is on that bus, also add ,%s to %s.",
		    parameter, config_line_name(line),
		    on ? xasprintf("moves the panel to %s", name) : "stops the panel", name,
		    config_line_name(entry->line));
}

/* Checks an entry's dtparam= line, which may also be for the base tree, as dtparam=audio=on is. */
static void check_continuation(const struct config_entry *entry, const struct config_line *line,
			       const char **known)
{
	for (char **piece = split_parameters(config_line_parameters(line)); *piece; piece++) {
		const char *name = parameter_name(*piece);

		if (is_among(name, known)) {
			check_length(line);
			check_bus_is_meant(entry, line, *piece);
		} else if (exists(BASE_PARAMETERS) ?
			   !exists(xasprintf(BASE_PARAMETERS "/%s", name)) :
			   !!parameter_meant(*piece, known, true)) {
			unknown_parameter(entry, line, *piece, known);
		}
	}
}

/* Returns the overlay's parameter names. Fails if its .dtbo file is missing or damaged. */
static const char **read_overlay(const struct config *config, const char *name)
{
	const char *path = config_dtbo_path(config, name);
	const char *installed = xasprintf(INSTALLED_OVERLAYS "/%s.dtbo", name);
	const char **known = dtbo_parameters(path);

	if (!known)
		link_broken("overlay", "%s is %s.\n%s", path, exists(path) ? "damaged" : "missing",
			    exists(installed) ? xasprintf("Run:  sudo cp %s %s", installed, path) :
						INSTALL ".");
	return known;
}

static void check_values(const struct config_entry *entry)
{
	const struct overlay *overlay = &entry->overlay;
	const char *problem;

	for (size_t i = 0; i < overlay->count; i++) {
		const char *name = parameter_name(overlay->parameters[i]);

		problem = value_problem(overlay, name);
		if (problem)
			link_broken(LINK, "%s=%s stops the panel on %s.\n%s", name,
				    overlay_get(overlay, name), config_line_name(entry->line),
				    problem);
	}
	problem = why_refused(overlay);
	if (problem)
		link_broken(LINK, "The driver refuses the panel on %s:\n%s.",
			    config_line_name(entry->line), problem);
}

static void check_is_alone(const struct config *config, const struct config_entry *entry)
{
	for (const struct config_entry *other = config->entries; other < entry; other++)
		if (!other->line->excluded_by && config_lines_meet(other->line, entry->line) &&
		    overlay_same_place(&other->overlay, &entry->overlay))
			link_broken(LINK, "One panel is described twice: on %s, and on %s.\n"
				    "The two get mixed, so take one out.",
				    config_line_name(other->line), config_line_name(entry->line));
}

static void check_entry(const struct config *config, const struct config_entry *entry)
{
	struct overlay own = overlay_parse(config_line_overlay(entry->line));
	const char **known, *clashes;

	check_length(entry->line);
	known = read_overlay(config, own.name);
	for (size_t i = 0; i < own.count; i++)
		if (!is_among(parameter_name(own.parameters[i]), known))
			unknown_parameter(entry, entry->line, own.parameters[i], known);
	for (const struct config_line *line = entry->line + 1; line < entry->end; line++)
		if (entry_has_line(entry, line))
			check_continuation(entry, line, known);
	check_values(entry);
	check_is_alone(config, entry);
	link_holds(LINK, "%s", entry->line->text);
	if (config->lasting != config->file && entry->line->file == config->file)
		link_note(LINK,
			  xasprintf("An update may replace %s.\nMove the panel's lines to %s.",
				    config->file->path, config->lasting->path));

	clashes = pin_clashes(config, &entry->overlay, entry);
	if (clashes)
		link_broken("pins", "The panel on %s does not have its pins to itself.\n%s",
			    config_line_name(entry->line), clashes);
}

static void check_overlay_name(const struct config *config, const struct config_line *line)
{
	const char *name = overlay_parse(config_line_overlay(line)).name;
	const char *meant = nearest(name, all_overlays);

	if (streq(meant, name) || (!meant && !strcasestr(name, "textlcd")) ||
	    exists(config_dtbo_path(config, name)))
		return;
	link_broken("overlay", "There is no overlay %s, which %s asks for.\n%s", name,
		    config_line_name(line),
		    meant ? xasprintf("Write:  dtoverlay=%s%s", meant,
				      config_line_overlay(line) + strlen(name)) :
			    xasprintf("Ours are %s.", listed(all_overlays, SIZE_MAX)));
}

/* Called for a line that loads no overlay. Fails if its first two words name one of ours. */
static void check_keyword(const struct config_line *line)
{
	char **words = split(line->text, "#=,: \t");

	for (int i = 0; i < 2 && words[i]; i++) {
		const char *meant = nearest(words[i], all_overlays);

		if (meant)
			link_broken(LINK, "The firmware takes %s for %s:\n%s\n"
				    "It must start with dtoverlay=textlcd-, with no spaces.\n"
				    "Write:  dtoverlay=%s%s", config_line_name(line),
				    *line->text == '#' ? "a comment" : "something else", line->text,
				    meant, strstr(line->text, words[i]) + strlen(words[i]));
	}
}

/* Checks every line, since one panel's line may be misspelt while another's is right. */
static void check_spelling(const struct config *config)
{
	for (size_t i = 0; i < config->line_count; i++) {
		const struct config_line *line = &config->lines[i];
		const char *overlay = config_line_overlay(line);

		if (line->excluded_by || *line->text == '#' || skip_prefix(line->text, "include"))
			continue;
		if (overlay && *overlay_parse(overlay).name)
			check_overlay_name(config, line);
		else
			check_keyword(line);
	}
}

static void __noreturn explain_no_entry(const struct config *config)
{
	const char *usual = "textlcd-pcf8574";
	bool installed = exists(config_dtbo_path(config, usual)) ||
			 exists(xasprintf(INSTALLED_OVERLAYS "/%s.dtbo", usual));

	for (size_t i = 0; i < config->entry_count; i++) {
		const struct config_entry *entry = &config->entries[i];

		if (overlay_is_kernels(&entry->overlay) && !entry->line->excluded_by)
			link_broken(LINK, "The kernel's own driver has the panel, by %s.\n"
				    "Change %s to %s there, and reboot.",
				    config_line_name(entry->line), entry->overlay.name,
				    overlay_successor(&entry->overlay));
	}
	for (size_t i = 0; i < config->entry_count; i++) {
		const struct config_entry *entry = &config->entries[i];

		if (overlay_is_ours(&entry->overlay))
			link_broken(LINK, "The section %s does not apply here, and %s is in it.\n"
				    "Put a line [all] above that one, and reboot.\n"
				    "If it is for another Pi, leave it, and run:  sudo textlcd setup",
				    entry->line->excluded_by, config_line_name(entry->line));
	}
	for (size_t i = 0; i < config->line_count; i++)
		if (*config->lines[i].text == '#' && strstr(config->lines[i].text, "dtoverlay="))
			check_keyword(&config->lines[i]);

	/* Without the overlays setup would only fail, and send the user back here. */
	link_broken(LINK, "%s has no line for a panel.\n%sRun:  sudo textlcd setup",
		    config->file->path,
		    installed ? "" : "First, the overlays are missing too.\n" INSTALL ".\n");
}

void check_config(const struct config *config)
{
	bool any = false;

	check_spelling(config);
	for (size_t i = 0; i < config->entry_count; i++) {
		const struct config_entry *entry = &config->entries[i];

		if (overlay_is_ours(&entry->overlay) && !entry->line->excluded_by) {
			check_entry(config, entry);
			any = true;
		}
	}
	if (any)
		return;
	if (!panel_list()[0])
		explain_no_entry(config);
	link_holds(LINK, "has no line for a panel, so this one was added some other way");
}
