// SPDX-License-Identifier: GPL-2.0
/* Making a panel last beyond a reboot, and telling whether it will. */

#include <stdio.h>
#include <string.h>

#include "attach.h"
#include "boot/edit.h"
#include "lib/file.h"
#include "lib/system.h"
#include "pins/pins.h"

bool is_own_config(const struct plan *plan)
{
	return config_path() && streq(resolved(plan->config), resolved(config_path()));
}

static bool is_setting(const char *text)
{
	const char *rest = text + strcspn(text, "= \t");

	return *text == '[' || *trimmed(rest) == '=' || skip_prefix(text, "include") ||
	       skip_prefix(text, "initramfs");
}

/* Refuses a file that is no config.txt, so that a mistyped path adds no lines to /etc/fstab. */
static void refuse_other_text(const struct config *config)
{
	int balance = 0;

	for (const struct config_line *line = config->lines;
	     line < config->lines + config->line_count; line++)
		if (line->file == config->file && *line->text && *line->text != '#')
			balance += is_setting(line->text) ? 1 : -1;
	if (balance < 0 && strcasecmp(kbasename(config->file->path), "config.txt"))
		die("%s is no config.txt: most of its lines are not settings", config->file->path);
}

void open_config(struct plan *plan)
{
	/* If the file is for another Pi or another section, this Pi's model must not filter it. */
	bool here = !plan->offline || (is_own_config(plan) && !plan->section);
	struct machine machine = machine_of(here ? board_model() : NULL);

	if (!plan->dry_run)
		config_lock(plan->config);
	else if (!exists(plan->config))
		return;
	machine.named = plan->section;
	plan->boot = config_read_for(plan->config, machine, NULL);
	refuse_other_text(plan->boot);
}

/* Why the firmware could not apply @panel with the file at @path, or NULL */
static const char *overlay_lack(const char *path, const struct overlay *panel)
{
	const char **known = dtbo_parameters(path);

	if (!known)
		return xasprintf("%s is %s", path, exists(path) ? "damaged" : "missing");
	for (size_t i = 0; i < panel->count; i++) {
		const char *name = parameter_name(panel->parameters[i]);

		if (!is_among(name, known) && find_parameter(panel->name, name))
			return xasprintf("%s is too old to take %s", path, name);
	}
	return NULL;
}

/* On Ubuntu a kernel update replaces the folder of overlays. */
void restore_overlay(const struct plan *plan)
{
	struct overlay panel = plan_overlay(plan);
	const char *path = config_dtbo_path(plan->boot, panel.name), *data;
	size_t size;

	if (plan->dry_run || !is_own_config(plan) || !overlay_lack(path, &panel))
		return;
	data = read_file(xasprintf(INSTALLED_OVERLAYS "/%s.dtbo", panel.name), &size);
	if (data && replace_file(path, data, size, path))
		printf("Copied the overlay to %s, where the firmware looks for it.\n", path);
}

/* The firmware starts at config.txt, so a file of another name counts if that includes it. */
static bool is_read_at_boot(const struct config *config)
{
	const char *path = config->file->path, *start = xasprintf("%s/config.txt", config->folder);
	const struct config *whole;

	if (!strcasecmp(kbasename(path), "config.txt"))
		return true;
	whole = exists(start) ? config_read_for(start, config->machine, NULL) : NULL;
	for (size_t i = 0; whole && i < whole->line_count; i++)
		if (streq(resolved(whole->lines[i].file->path), resolved(path)))
			return true;
	return false;
}

static const char *why_not_at_boot(const struct edit *edit, const struct overlay *panel)
{
	const struct config *config = edit->result;
	const struct config_entry *entry = edit->entry;
	const char *lack = overlay_lack(config_dtbo_path(config, panel->name), panel);

	if (!is_read_at_boot(config))
		return xasprintf("the firmware reads config.txt, and not %s", config->file->path);
	for (const struct config_line *line = entry->line; line < entry->end; line++)
		if (line->length > MAX_CONFIG_LINE &&
		    (line == entry->line || entry_has_line(entry, line)))
			return xasprintf("the firmware reads only %d characters of %s.\n"
					 "Move the rest to a dtparam= line below it",
					 MAX_CONFIG_LINE, config_line_name(line));
	return lack ? xasprintf("%s.\nInstall textlcd on the Pi that boots from there", lack) :
		      NULL;
}

static const char *check_next_boot(const struct edit *edit, const struct overlay *panel)
{
	const struct config *config = edit->result;
	const struct config_line *line = edit->entry->line;
	const char *why = why_not_at_boot(edit, panel);

	if (config->lasting != config->file && line->file == config->file)
		note("an update may replace %s; move the panel's lines to %s", config->file->path,
		     config->lasting->path);
	if (why) {
		note("the lines will not work at boot, because %s", why);
		return NULL;
	}
	if (pin_clashes(config, panel, edit->entry))
		return ", once it has its pins to itself";
	return line->doubt ? xasprintf(", if the Pi reads the section %s", line->doubt) : "";
}

const char *save_plan(const struct plan *plan)
{
	struct overlay panel;
	struct edit edit;

	if (!plan->config) {
		puts("This lasts until a reboot. To keep it, write these two files:");
		print_new_device_files(plan);
		return NULL;
	}

	panel = plan_overlay(plan);
	edit = config_edit(plan->boot, plan->entry, &panel);
	edit_show(&edit);
	edit_save(&edit);
	if (!edit.count)
		printf("Nothing needs to change: %s says so already.\n",
		       config_line_name(edit.entry->line));
	return check_next_boot(&edit, &panel);
}

void show_plan(const struct plan *plan)
{
	struct overlay panel;

	if (!plan->config && !plan->offline) {
		print_new_device_files(plan);
		return;
	}
	panel = plan_overlay(plan);
	for (const char **line = overlay_lines(&panel); *line; line++)
		puts(*line);
}
