// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "lib/file.h"
#include "saved.h"
#include "text/decode.h"

#define MAX_SIZE	65536
#define UTF8_MARK	"\xef\xbb\xbf"
#define PREAMBLE	"# Each panel gets its settings when it appears; see \"set\" in textlcd(1)."

/* Reads the file into an ASCII-compatible encoding, with '?' for each NUL. */
static const char *read_text(const char *path)
{
	size_t size, length;
	char *bytes = read_file(path, &size);

	if (!bytes && errno == ENOENT)
		return "";
	if (!bytes)
		die("cannot read %s: %m", path);
	if (size > MAX_SIZE)
		die_usage("%s is too long to be a file of settings", path);

	/* UTF-16 and UTF-32: a byte-order mark, or ASCII beside a NUL */
	if (skip_prefix(bytes, "\xff\xfe") || skip_prefix(bytes, "\xfe\xff") ||
	    (size >= 4 && (!bytes[0] != !bytes[1] || !memcmp(bytes, "\0\0\xfe\xff", 4)))) {
		const wchar_t *text = decode(bytes, size, NULL, path, &length);

		bytes = to_utf8(text, length, &size);
	}
	/* A power cut can leave NULs in a file. */
	for (size_t i = 0; i < size; i++)
		bytes[i] = bytes[i] ?: '?';
	return skip_prefix(bytes, UTF8_MARK) ?: bytes;
}

/* A line as UTF-8, without its comment and the blanks around it */
static char *content_of(const char *bytes)
{
	size_t size = strlen(bytes);
	wchar_t *text = xzalloc((size + 1) * sizeof(*text)), *c;

	decode_line(bytes, size, text);
	for (c = text; *c && *c != '#' && *c != ';'; c++) {
		/*
		 * Blanks and invisible characters that come along when a line is copied
		 * from a web page
		 */
		if (wcschr(L"\t\u00a0\u200b\ufeff", *c))
			*c = ' ';
		/* Control codes are replaced, since a message may quote the line on a terminal. */
		if (*c < ' ' || (*c >= 0x7f && *c < 0xa0))
			*c = '?';
	}
	return trimmed(to_utf8(text, c - text, &size));
}

/* On entry, @line->panel must be the panel of the line above. */
static void parse_line(struct saved_line *line)
{
	const char *text = content_of(line->bytes);
	int length = strlen(text);

	/* A malformed heading still ends the section, or the wrong panel would get its lines. */
	line->is_heading = strpbrk(text, "[]") && (*text == '[' || !strchr(text, '='));
	if (line->is_heading) {
		line->panel = NULL;
		if (length > 2 && *text == '[' && strchr(text, ']') == &text[length - 1])
			line->panel = trimmed(xasprintf("%.*s", length - 2, text + 1));
		else
			line->damage = xasprintf("'%s' is not a panel's name in brackets", text);
	} else if (length) {
		line->text = text;
		line->damage = assignment_parse(&line->assignment, text, NULL);
		if (!line->damage && !line->panel)
			line->damage = "it is below no panel's name, such as [lcd0]";
	}
}

static void insert_line(struct saved *saved, size_t index, const char *bytes, const char *panel)
{
	struct saved_line line = { .bytes = bytes, .panel = panel };

	parse_line(&line);
	saved->lines = grow(saved->lines, saved->count, sizeof(line));
	memmove(&saved->lines[index + 1], &saved->lines[index],
		(saved->count++ - index) * sizeof(line));
	saved->lines[index] = line;
}

/* Converting CR LF a second time gives CR CR LF. */
static const char *skip_line_end(const char *text)
{
	return skip_prefix(text, "\r\r\n") ?: skip_prefix(text, "\r\n") ?: text + !!*text;
}

struct saved saved_read(const char *path)
{
	struct saved saved = { .path = path };

	for (const char *rest = read_text(path); *rest;) {
		int length = strcspn(rest, "\r\n");

		insert_line(&saved, saved.count, xasprintf("%.*s", length, rest),
			    saved.count ? saved.lines[saved.count - 1].panel : NULL);
		rest = skip_line_end(rest + length);
	}
	for (size_t i = 0; i < saved.count; i++)
		if (saved.lines[i].damage)
			saved_report(&saved, &saved.lines[i]);
	return saved;
}

void saved_report(const struct saved *saved, const struct saved_line *line)
{
	note("%s, line %td is left out: %s", saved->path, line - saved->lines + 1, line->damage);
}

/* Udev's name for where the panel is plugged in, which does not depend on bus numbers */
static const char *place_of(const struct panel *panel)
{
	for (char **link = matches("/dev/textlcd/by-path/*"); *link; link++)
		if (streq(kbasename(resolved(*link) ?: ""), panel->name))
			return kbasename(*link);
	return NULL;
}

bool saved_is_for(const struct saved_line *line, const struct panel *panel)
{
	return streq(line->panel, panel->label) || streq(line->panel, panel->name) ||
	       streq(line->panel, kbasename(panel->device)) || streq(line->panel, place_of(panel));
}

/* The most stable of a panel's names. A label is used only if it parses back from a heading. */
static const char *lasting_name(const struct panel *panel)
{
	struct saved_line heading = { .bytes = xasprintf("[%s]", panel->label ?: "") };

	parse_line(&heading);
	if (streq(heading.panel, panel->label))
		return panel->label;
	return place_of(panel) ?: kbasename(panel->device);
}

void saved_lock(const char *path)
{
	/* The lock is on the folder, since the file itself is replaced. */
	const char *folder = folder_of(resolved(path) ?: path);
	int fd = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

	if (fd < 0 || access(folder, W_OK) || flock(fd, LOCK_EX))
		die("cannot save to %s: %m%s", path, errno == EACCES ? "; use sudo" : "");
}

/* The comment after a setting, including the blanks before it */
static const char *comment_of(const struct saved_line *line)
{
	const char *comment = line->bytes + strcspn(line->bytes, "#;");

	while (*comment && comment > line->bytes && isblank((unsigned char)comment[-1]))
		comment--;
	return comment;
}

/* The index after the last line of the section [@name], which is added if it is missing */
static size_t end_of_section(struct saved *saved, const char *name)
{
	for (size_t i = saved->count; i > 0; i--) {
		const struct saved_line *line = &saved->lines[i - 1];

		if (streq(line->panel, name) && (line->is_heading || line->text))
			return i;
	}
	insert_line(saved, saved->count, saved->count ? "" : PREAMBLE, NULL);
	insert_line(saved, saved->count, xasprintf("[%s]", name), NULL);
	return saved->count;
}

void saved_change(struct saved *saved, const struct panel *panel, const struct assignment *change)
{
	const char *name = lasting_name(panel), *text = assignment_text(change);

	/* Of several lines for one setting, the last counts. */
	for (size_t i = saved->count; i > 0; i--) {
		struct saved_line *line = &saved->lines[i - 1];

		if (line->assignment.setting == change->setting && saved_is_for(line, panel)) {
			line->bytes = xasprintf("%s%s", text, comment_of(line));
			return;
		}
	}
	insert_line(saved, end_of_section(saved, name), text, name);
}

void saved_write(const struct saved *saved)
{
	const char *path = resolved(saved->path) ?: saved->path;
	size_t size = 0;
	char *text, *end;

	for (size_t i = 0; i < saved->count; i++)
		size += strlen(saved->lines[i].bytes) + 1;
	text = xzalloc(size + 1);
	end = text;
	for (size_t i = 0; i < saved->count; i++)
		end = stpcpy(stpcpy(end, saved->lines[i].bytes), "\n");

	if (!replace_file(path, text, size, path))
		die("the settings are made, but cannot be saved to %s: %m", saved->path);
}
