/* SPDX-License-Identifier: GPL-2.0 */
/* The filters of config.txt, such as [pi4], and the sections that they make. */
#ifndef BOOT_FILTER_H
#define BOOT_FILTER_H

#include <stdbool.h>

enum filter_kind {
	FILTER_MODEL,
	FILTER_SERIAL,
	FILTER_MONITOR,
	FILTER_PIN,
	FILTER_OTHER,
	FILTER_NEVER,	/* [none], and [tryboot], which no ordinary boot reads */
	FILTER_KINDS
};

/*
 * The filters in force, one per kind. A filter replaces the previous one of its kind, and
 * combines with those of other kinds. [all] clears them.
 */
struct section {
	const char *filters[FILTER_KINDS];
};

/* What is known about the Pi that will read the file. A field is NULL if unknown. */
struct machine {
	const char *model, *serial;	/* as the device tree has them */
	const struct section *named;	/* from --section: these filters apply, and no others */
};

/* @outer is what [all] goes back to: in an included file, the section of the include. */
void section_enter(struct section *section, const struct section *outer, const char *filter);
/* The filter that rules the machine out, or NULL. */
const char *section_exclusion(const struct section *section, const struct machine *machine);
/* The filters that cannot be judged for @machine, as in "[pi4] [gpio4=1]", or NULL. */
const char *section_doubt(const struct section *section, const struct machine *machine);
/* Whether both sections can apply during the same boot. */
bool sections_meet(const struct section *a, const struct section *b);
/* Adds to @own a filter that matches @machine and excludes @other, if one is known. */
void section_set_apart(struct section *own, const struct section *other,
		       const struct machine *machine);

#endif
