/* SPDX-License-Identifier: GPL-2.0 */
/* The Raspberry Pi's config.txt, as its firmware reads it. */
#ifndef BOOT_CONFIG_TXT_H
#define BOOT_CONFIG_TXT_H

#include "filter.h"
#include "overlay.h"

/* The comments around the lines that "textlcd setup" writes */
#define BEGIN_MARK	"# textlcd setup: begin"
#define END_MARK	"# textlcd setup: end"

/* config.txt or an included file. A file that is included twice has a single config_file. */
struct config_file {
	const char *path, *data;
	size_t size;
	const struct config_file *next;
};

struct config_line {
	const struct config_file *file;
	unsigned int number;
	size_t start, end;		/* offsets in the file, including the line ending */
	const char *text;		/* without the line ending or surrounding space */
	size_t length;			/* from the start to the comment or the trailing space */
	struct section section;
	const char *excluded_by;	/* the filter that rules it out on this Pi, or NULL */
	const char *doubt;		/* filters that may or may not apply here, or NULL */
};

/* An entry is a dtoverlay= line, with the parameters of the dtparam= lines that follow it. */
struct config_entry {
	struct overlay overlay;
	const struct config_line *line;
	const struct config_line *end;	/* the next dtoverlay= line, or the end */
};

struct config {
	struct machine machine;
	const char *folder;
	const struct config_file *file;	/* the main one */
	/*
	 * The file that new lines go in. That is the main file, unless an update replaces that
	 * and it includes a separate file for the user's lines, as on Volumio.
	 */
	const struct config_file *lasting;
	struct config_line *lines;	/* all lines, with included files expanded in place */
	size_t line_count;
	struct config_entry *entries;
	size_t entry_count;
};

/* The path of this machine's config.txt, or NULL if it has none. */
const char *config_path(void);
/* @model is this machine's, or NULL for a file that any Pi may read. */
struct machine machine_of(const char *model);
/* These fail, with the reason, if @path is no config.txt. */
const struct config *config_read(const char *path, const char *model);
/* Files in the list @drafts, which may be NULL, stand in for the files on disk with those paths. */
const struct config *config_read_for(const char *path, struct machine machine,
				     const struct config_file *drafts);

/* What follows "dtoverlay=" or "dtparam=" on a line, or NULL. */
const char *config_line_overlay(const struct config_line *line);
const char *config_line_parameters(const struct config_line *line);
const char *config_line_name(const struct config_line *line);
/* Whether the firmware can read both lines during the same boot. */
bool config_lines_meet(const struct config_line *a, const struct config_line *b);
/* Whether both are the same line of a file, which appears twice if the file is included twice. */
bool config_same_line(const struct config_line *a, const struct config_line *b);

/* Whether @line, which is before the entry's end, is one of its dtparam= lines. */
bool entry_has_line(const struct config_entry *entry, const struct config_line *line);
/* Whether "textlcd setup" wrote the entry. */
bool entry_is_own(const struct config *config, const struct config_entry *entry);
/*
 * Returns the entry as a panel's overlay, without the parameters that are meant for the base
 * tree. A kernel overlay (hd44780-lcd or hd44780-i2c-lcd) gets the name of our equivalent. The
 * name is NULL if the entry is no panel.
 */
struct overlay entry_panel(const struct config_entry *entry);

/* Where the firmware looks for an overlay. */
const char *config_dtbo_path(const struct config *config, const char *overlay);

#endif
