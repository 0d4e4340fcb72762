// SPDX-License-Identifier: GPL-2.0
/* Working out an edit: parameters change where they stand, and the result is read back. */

#include <string.h>

#include "edit.h"
#include "models.h"

static const char *line_ending(const struct config_file *file)
{
	const char *first = file->data + strcspn(file->data, "\r\n");

	if (*first != '\r')
		return "\n";
	return strchr(first, '\n') ? "\r\n" : "\r";
}

static bool is_unfinished(const char *text)
{
	return *text && !strchr("\r\n", text[strlen(text) - 1]);
}

/* Returns @text with @line appended as a line of its own, using @file's line ending. */
static const char *with_line(const struct config_file *file, const char *text, const char *line)
{
	const char *ending = line_ending(file);

	return xasprintf("%s%s%s%s", text, is_unfinished(text) ? ending : "", line, ending);
}

static void add_splice(struct edit *edit, const struct config_file *file, size_t start, size_t end,
		       const char *text)
{
	const struct splice splice = { file, start, end, text };

	/* The lines of a file that is included twice come up twice; splice them once. */
	for (size_t i = 0; i < edit->count; i++)
		if (edit->splices[i].file == file && edit->splices[i].start == start)
			return;
	edit->splices = grow(edit->splices, edit->count, sizeof(splice));
	edit->splices[edit->count++] = splice;
}

/* Replaces the overlay and parameters on @line. Its indentation, keyword and comment stay. */
static void rewrite_line(struct edit *edit, const struct config_line *line,
			 const struct overlay *with)
{
	const char *old = line->file->data + line->start, *text, **lines;
	const char *keyword = xasprintf("%.*s", (int)strcspn(old, "=") + 1, old);
	const char *rest = xasprintf("%.*s", (int)(line->end - line->start - line->length),
				     old + line->length);

	lines = wrap_parameters(xasprintf("%s%s", keyword, with->name), with->parameters,
				with->count);
	if (*with->name || with->count)
		text = xasprintf("%s%s", *lines, rest);
	else
		text = strchr(rest, '#') ?: "";
	while (*++lines)
		text = with_line(line->file, text, *lines);
	add_splice(edit, line->file, line->start, line->end, text);
}

/* Updates @line's parameters that differ between @old and @panel. Returns whether any did. */
static bool revise(struct overlay *line, const struct overlay *old, const struct overlay *panel)
{
	const struct overlay before = *line;
	bool changed = false;

	for (size_t i = 0; i < before.count; i++) {
		const char *name = parameter_name(before.parameters[i]);

		if (!overlay_get(old, name) ||
		    streq(overlay_get(old, name), overlay_get(panel, name)))
			continue;
		if (overlay_get(panel, name))
			overlay_set(line, "%s", overlay_find(panel, name));
		else
			overlay_unset(line, name);
		changed = true;
	}
	return changed;
}

/* Whether our overlay would take a dtparam=i2c0=on that is there for another device. */
static bool would_move_panel(const struct overlay *line, const struct overlay *panel)
{
	for (size_t i = 0; i < line->count && overlay_is_i2c(panel); i++) {
		const char *parameter = line->parameters[i];

		if (is_bus_switch(parameter) &&
		    !streq(overlay_find(panel, parameter_name(parameter)), parameter))
			return true;
	}
	return false;
}

static void change_entry(struct edit *edit, const struct config_entry *entry,
			 const struct overlay *panel)
{
	struct overlay old = entry_panel(entry);
	struct overlay first = overlay_parse(config_line_overlay(entry->line));
	bool changed = revise(&first, &old, panel) || !streq(first.name, panel->name);

	first.name = panel->name;
	for (size_t i = 0; i < panel->count; i++) {
		if (overlay_get(&old, parameter_name(panel->parameters[i])))
			continue;
		overlay_set(&first, "%s", panel->parameters[i]);
		changed = true;
	}
	if (changed)
		rewrite_line(edit, entry->line, &first);

	for (const struct config_line *line = entry->line + 1; line < entry->end; line++) {
		struct overlay more = { .name = "" };

		if (!entry_has_line(entry, line))
			continue;
		overlay_add_all(&more, config_line_parameters(line));
		if (would_move_panel(&more, panel)) {
			/* A bare "dtoverlay=" ends the entry, so the base tree gets the rest. */
			const char *end = with_line(line->file, "", "dtoverlay=");

			add_splice(edit, line->file, line->start, line->start, end);
			return;
		}
		if (revise(&more, &old, panel))
			rewrite_line(edit, line, &more);
	}
}

/* Returns what two panels share that they must not, or NULL. */
static const char *conflict(const struct overlay *a, const struct overlay *b)
{
	if (!a->name || !b->name)
		return NULL;
	if (overlay_same_place(a, b))
		return "the same place";
	if (overlay_shared_gpio(a, b) != NO_PIN)
		return xasprintf("GPIO %d", overlay_shared_gpio(a, b));
	return streq(overlay_get(a, "label"), overlay_get(b, "label")) ? "the same label" : NULL;
}

/*
 * The section for a new entry. It is for every Pi, unless the user has named a section or
 * another Pi has such a panel already.
 */
static struct section section_for(const struct config *config, const struct overlay *panel)
{
	struct section section = config->machine.named ? *config->machine.named :
							 (struct section){ };

	for (size_t i = 0; i < config->entry_count; i++) {
		const struct config_line *line = config->entries[i].line;
		struct overlay other = entry_panel(&config->entries[i]);

		if (line->excluded_by && conflict(&other, panel))
			section_set_apart(&section, &line->section, &config->machine);
	}
	return section;
}

/*
 * Whether the file ends inside a filtered section, for any model of Pi. An included file
 * may end in any section.
 */
static bool ends_in_section(const struct config *config, const struct config_file *file)
{
	bool inside = false;

	for (size_t i = 0; i < config->line_count; i++) {
		const struct config_line *line = &config->lines[i];

		if (line->file == file &&
		    (*line->text == '[' || skip_prefix(line->text, "include")))
			inside = strncasecmp(line->text, "[all]", strlen("[all]"));
	}
	return inside;
}

static void add_entry(struct edit *edit, const struct config *config, const struct overlay *panel)
{
	const struct config_file *file = config->lasting;
	const struct section section = section_for(config, panel);
	const char *text = is_unfinished(file->data) ? line_ending(file) : "";
	bool filtered = false;

	if (ends_in_section(config, file))
		text = with_line(file, text, "[all]");
	for (enum filter_kind kind = 0; kind < FILTER_KINDS; kind++) {
		if (!section.filters[kind])
			continue;
		text = with_line(file, text, section.filters[kind]);
		filtered = true;
	}
	text = with_line(file, text, BEGIN_MARK);
	for (const char **line = overlay_lines(panel); *line; line++)
		text = with_line(file, text, *line);
	text = with_line(file, text, END_MARK);
	if (filtered)
		text = with_line(file, text, "[all]");
	add_splice(edit, file, file->size, file->size, text);
}

static void add_draft(struct edit *edit, const struct config_file *file)
{
	struct config_file *draft = xzalloc(sizeof(*draft));
	const char *text = "";
	size_t done = 0;

	for (const struct config_file *other = edit->drafts; other; other = other->next)
		if (streq(other->path, file->path))
			return;
	for (const struct splice *splice = edit->splices; splice < edit->splices + edit->count;
	     splice++) {
		if (splice->file != file || splice->start < done)
			continue;
		text = xasprintf("%s%.*s%s", text, (int)(splice->start - done), file->data + done,
				 splice->text);
		done = splice->end;
	}
	text = xasprintf("%s%s", text, file->data + done);
	*draft = (struct config_file){ file->path, text, strlen(text), edit->drafts };
	edit->drafts = draft;
}

static void __noreturn refuse(const char *why)
{
	die("%s.\nNothing is changed; edit the file by hand, or name a section with --section",
	    why);
}

/*
 * Parses the edited text, pairs its entries with the old ones, and finds the panel's entry. A
 * dtparam= line can serve the entries of several sections, so check that no other panel changed.
 */
static void read_back(struct edit *edit, const struct config *config,
		      const struct config_entry *entry, const struct overlay *panel)
{
	const struct config *result = config_read_for(config->file->path, config->machine,
						      edit->drafts);
	const struct config_entry *old = config->entries;

	for (size_t i = 0; i < result->entry_count; i++) {
		const struct config_entry *new = &result->entries[i];
		struct overlay was, is = entry_panel(new);

		if (!entry && streq(new->line->file->path, config->lasting->path) &&
		    new->line->start >= config->lasting->size) {
			edit->entry = edit->entry ?: new;
			continue;
		}
		was = entry_panel(old);
		if (old == entry)
			edit->entry = new;
		else if (was.name && !overlay_equal(&was, &is) &&
			 !(entry && config_same_line(old->line, entry->line)))
			refuse(xasprintf("that would change the panel of %s too",
					 config_line_name(old->line)));
		old++;
	}

	edit->result = result;
	if (!edit->entry || edit->entry->line->excluded_by)
		refuse("the panel's lines would not be read on this Pi");
	if (!overlay_equal((struct overlay[]){ entry_panel(edit->entry) }, panel))
		refuse("a dtparam= line further down would change what the panel's lines say");
}

static void check_neighbours(const struct config *config, const struct config_entry *entry,
			     const struct config_line *line, const struct overlay *panel)
{
	for (size_t i = 0; i < config->entry_count; i++) {
		const struct config_line *other = config->entries[i].line;
		struct overlay neighbour = entry_panel(&config->entries[i]);
		const char *shared = conflict(&neighbour, panel);

		if (shared && config_lines_meet(line, other) &&
		    !(entry && config_same_line(entry->line, other)))
			die("this panel and that of %s would both have %s:\n%s\n"
			    "Nothing is changed", config_line_name(other), shared, other->text);
	}
}

struct edit config_edit(const struct config *config, const struct config_entry *entry,
			const struct overlay *panel)
{
	struct edit edit = { };

	if (entry)
		change_entry(&edit, entry, panel);
	else
		add_entry(&edit, config, panel);
	for (size_t i = 0; i < edit.count; i++)
		add_draft(&edit, edit.splices[i].file);

	read_back(&edit, config, entry, panel);
	check_neighbours(config, entry, edit.entry->line, panel);
	return edit;
}
