// SPDX-License-Identifier: GPL-2.0

#include <string.h>
#include <sys/stat.h>

#include "config-txt.h"
#include "lib/file.h"
#include "models.h"

#define MAX_INCLUDE_DEPTH	4
#define BYTE_ORDER_MARK		"\xef\xbb\xbf"

struct reader {
	struct config *config;
	const struct config_file *files;
	struct section section;
	const struct config_file *open[MAX_INCLUDE_DEPTH + 1];
	int depth;
};

/* Where both exist, /boot only holds a note that points to /boot/firmware. */
const char *config_path(void)
{
	if (exists("/boot/firmware/config.txt"))
		return "/boot/firmware/config.txt";
	return exists("/boot/config.txt") && !exists("/boot/firmware") ? "/boot/config.txt" : NULL;
}

struct machine machine_of(const char *model)
{
	return (struct machine){
		.model = model,
		.serial = model ? read_value("/sys/firmware/devicetree/base/serial-number") : NULL,
	};
}

/* The firmware skips an included file that is missing, so such a file counts as empty. */
static const struct config_file *load(struct reader *reader, const char *path)
{
	struct config_file *file = xzalloc(sizeof(*file));
	struct stat status;
	bool missing = stat(path, &status) && reader->config->file;

	for (const struct config_file *known = reader->files; known; known = known->next)
		if (streq(known->path, path) || streq(resolved(known->path), resolved(path)))
			return known;

	if (exists(path) && !S_ISREG(status.st_mode))
		die("%s is not an ordinary file, so it is no config.txt", path);
	file->path = path;
	file->data = missing ? "" : read_file(path, &file->size);
	if (!file->data)
		die("cannot read %s: %m", path);
	if (strlen(file->data) < file->size)
		die("%s is UTF-16 or damaged, and the firmware cannot read it; save it as UTF-8",
		    path);
	file->next = reader->files;
	reader->files = file;
	return file;
}

/* Refuses the files that users mistake for config.txt. */
static void refuse_look_alikes(const struct config_file *file)
{
	const char *text = trimmed(file->data), *moved = strstr(text, "has moved to /");

	if (!strcasecmp(kbasename(file->path), "cmdline.txt") ||
	    (!strpbrk(text, "#\r\n") && strstr(xasprintf(" %s", text), " root=")))
		die("%s is the kernel's command line; name the config.txt beside it", file->path);
	if (moved && !strchr(text, '='))
		die("%s is only a note, which says that the file %s; name that one", file->path,
		    split(moved, "\r\n")[0]);
}

static const char *without_comment(const char *text)
{
	for (const char *c = text; *c; c++)
		if (*c == '#' && (c == text || c[-1] == ' ' || c[-1] == '\t'))
			return trimmed(xasprintf("%.*s", (int)(c - text), text));
	return text;
}

static struct config_line read_line(const struct config_file *file, size_t start)
{
	const char *text = file->data + start;
	size_t length = strcspn(text, "\r\n"), returns = strspn(text + length, "\r");
	struct config_line line = { .file = file, .start = start };

	line.end = start + length + (text[length + returns] == '\n' ? returns + 1 : !!returns);
	text = xasprintf("%.*s", (int)length, text);
	line.text = trimmed(text);
	line.length = strspn(text, " \t") + strlen(without_comment(line.text));
	return line;
}

static void read_lines(struct reader *reader, const struct config_file *file);

static void include(struct reader *reader, const struct config_line *line, const char *name)
{
	struct config *config = reader->config;
	const struct config_file *file = load(reader, xasprintf("%s/%s", config->folder, name));

	/* The files for the user's own lines on Volumio, and on Ubuntu up to 20.10 */
	if (!line->doubt && (streq(name, "userconfig.txt") || streq(name, "usercfg.txt")))
		config->lasting = file;

	for (int i = 0; i <= reader->depth; i++)
		if (reader->open[i] == file)
			return;
	if (reader->depth == MAX_INCLUDE_DEPTH)
		return;
	reader->depth++;
	read_lines(reader, file);
	reader->depth--;
}

static void read_lines(struct reader *reader, const struct config_file *file)
{
	struct config *config = reader->config;
	const struct section outer = reader->section;
	struct config_line line = {
		.end = skip_prefix(file->data, BYTE_ORDER_MARK) ? strlen(BYTE_ORDER_MARK) : 0,
	};

	reader->open[reader->depth] = file;
	for (unsigned int number = 1; line.end < file->size; number++) {
		const char *included;

		line = read_line(file, line.end);
		line.number = number;
		if (line.text[0] == '[')
			section_enter(&reader->section, &outer, without_comment(line.text));
		line.section = reader->section;
		line.excluded_by = section_exclusion(&line.section, &config->machine);
		if (!line.excluded_by)
			line.doubt = section_doubt(&line.section, &config->machine);
		config->lines = grow(config->lines, config->line_count, sizeof(line));
		config->lines[config->line_count++] = line;

		included = skip_prefix(line.text, "include ") ?:
			   skip_prefix(line.text, "include\t");
		if (included && !line.excluded_by)
			include(reader, &line, trimmed(without_comment(included)));
	}
}

static const char *value_of(const struct config_line *line, const char *name)
{
	return skip_prefix(skip_prefix(without_comment(line->text), name), "=");
}

const char *config_line_parameters(const struct config_line *line)
{
	return value_of(line, "dtparam") ?: value_of(line, "device_tree_param");
}

const char *config_line_overlay(const struct config_line *line)
{
	return value_of(line, "dtoverlay") ?: value_of(line, "device_tree_overlay");
}

bool config_lines_meet(const struct config_line *a, const struct config_line *b)
{
	return sections_meet(&a->section, &b->section);
}

bool config_same_line(const struct config_line *a, const struct config_line *b)
{
	return a->file == b->file && a->start == b->start;
}

static bool is_read_with(const struct config_entry *entry, const struct config_line *line)
{
	return config_lines_meet(entry->line, line) &&
	       (entry->line->excluded_by || !line->excluded_by);
}

bool entry_has_line(const struct config_entry *entry, const struct config_line *line)
{
	return config_line_parameters(line) && is_read_with(entry, line);
}

static struct config_entry read_entry(const struct config *config, const struct config_line *first)
{
	struct config_entry entry = { overlay_parse(config_line_overlay(first)), first, first + 1 };

	for (; entry.end < config->lines + config->line_count; entry.end++) {
		if (config_line_overlay(entry.end) && is_read_with(&entry, entry.end))
			break;
		if (entry_has_line(&entry, entry.end))
			overlay_add_all(&entry.overlay, config_line_parameters(entry.end));
	}
	return entry;
}

bool entry_is_own(const struct config *config, const struct config_entry *entry)
{
	const struct config_line *line = entry->line;

	return overlay_is_ours(&entry->overlay) && line > config->lines &&
	       line[-1].file == line->file && streq(line[-1].text, BEGIN_MARK);
}

struct overlay entry_panel(const struct config_entry *entry)
{
	struct overlay panel = overlay_parse(config_line_overlay(entry->line));
	bool kernels = overlay_is_kernels(&panel);

	panel.name = overlay_is_ours(&panel) ? panel.name : overlay_successor(&panel);
	for (size_t i = panel.count; panel.name && i < entry->overlay.count; i++) {
		const char *parameter = entry->overlay.parameters[i];

		if (find_parameter(panel.name, parameter_name(parameter)) &&
		    !(kernels && is_bus_switch(parameter)))
			overlay_add(&panel, "%s", parameter);
	}
	return panel;
}

const struct config *config_read_for(const char *path, struct machine machine,
				     const struct config_file *drafts)
{
	struct config *config = xzalloc(sizeof(*config));
	struct reader reader = { .config = config, .files = drafts };

	config->machine = machine;
	config->folder = folder_of(path);
	config->file = load(&reader, path);
	config->lasting = config->file;
	refuse_look_alikes(config->file);
	read_lines(&reader, config->file);

	for (size_t i = 0; i < config->line_count; i++) {
		/* A bare "dtoverlay=" only ends the entry before it. */
		if (!*(config_line_overlay(&config->lines[i]) ?: ""))
			continue;
		config->entries = grow(config->entries, config->entry_count,
				       sizeof(*config->entries));
		config->entries[config->entry_count++] = read_entry(config, &config->lines[i]);
	}
	return config;
}

const struct config *config_read(const char *path, const char *model)
{
	return config_read_for(path, machine_of(model), NULL);
}

const char *config_line_name(const struct config_line *line)
{
	return xasprintf("line %u of %s", line->number, line->file->path);
}

static const char *setting(const struct config *config, const char *name, const char *usual)
{
	for (size_t i = 0; i < config->line_count; i++)
		if (!config->lines[i].excluded_by)
			usual = value_of(&config->lines[i], name) ?: usual;
	return usual;
}

const char *config_dtbo_path(const struct config *config, const char *overlay)
{
	const char *folder = setting(config, "overlay_prefix", "overlays/");
	const char *prefixed = xasprintf("%s/%s%s", config->folder,
					 setting(config, "os_prefix", ""), folder);

	/* The firmware uses os_prefix only if the overlay folder under it has a README. */
	if (exists(xasprintf("%sREADME", prefixed)))
		return xasprintf("%s%s.dtbo", prefixed, overlay);
	return xasprintf("%s/%s%s.dtbo", config->folder, folder, overlay);
}
