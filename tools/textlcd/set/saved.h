/* SPDX-License-Identifier: GPL-2.0 */
/* The file of saved settings: NAME=VALUE lines, each below the [PANEL] that it is for. */
#ifndef SET_SAVED_H
#define SET_SAVED_H

#include "settings.h"

#define SAVED_SETTINGS	"/etc/textlcd.conf"

struct saved_line {
	const char *bytes;	/* as the file has it, without its line end */
	const char *panel;	/* the name in its [heading] or the one above, or NULL */
	const char *text;	/* NAME=VALUE, or NULL for any other kind of line */
	struct assignment assignment;
	bool is_heading;
	const char *damage;	/* why the line is invalid and ignored, or NULL */
};

struct saved {
	const char *path;
	struct saved_line *lines;
	size_t count;
};

/* A missing file is an empty one. Each damaged line is reported. */
struct saved saved_read(const char *path);
void saved_report(const struct saved *saved, const struct saved_line *line);
bool saved_is_for(const struct saved_line *line, const struct panel *panel);

/* Keeps other writers out until the program ends. Fails unless the file can be replaced. */
void saved_lock(const char *path);
/* Changes or adds one line. The others stay as they are, damaged or not. */
void saved_change(struct saved *saved, const struct panel *panel, const struct assignment *change);
void saved_write(const struct saved *saved);

#endif
