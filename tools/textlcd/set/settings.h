/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's attributes in sysfs, and the values that each takes. */
#ifndef SET_SETTINGS_H
#define SET_SETTINGS_H

#include "lib/panel.h"

struct setting {
	const char *attribute;	/* the path in sysfs; its last part is the setting's name */
	enum { NUMBER, WORD, TRUTH, NUMBERS } type;
	bool read_only;
	const char *const *words;
	int min, max;
	const char *max_attribute;	/* the attribute with this panel's maximum, if any */
};

/* Ends with an empty item. */
extern const struct setting settings[];
/* A short description of the values that @setting takes, for the help */
const char *setting_values(const struct setting *setting);

struct assignment {
	const struct setting *setting;
	const char *value;	/* as sysfs takes it */
};

/*
 * assignment_parse() and assignment_apply() return why they failed, or NULL.
 *
 * assignment_parse() reads NAME=VALUE. With no @panel, it accepts whatever some panel would.
 */
const char *assignment_parse(struct assignment *assignment, const char *text,
			     const struct panel *panel);
const char *assignment_apply(const struct assignment *assignment, const struct panel *panel);

const char *assignment_text(const struct assignment *assignment);

#endif
