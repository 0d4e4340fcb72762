/* SPDX-License-Identifier: GPL-2.0 */
/* Giving the running kernel a panel: by dtoverlay on a Pi, and elsewhere by new_device. */
#ifndef SETUP_ATTACH_H
#define SETUP_ATTACH_H

#include "lib/panel.h"
#include "plan.h"

/* The sysfs folder of the device at the plan's place if setup cannot remove it, or else NULL. */
const char *fixed_device(const struct plan *plan);
/*
 * Attaches the panel in place of whatever was there. Unless attach_for_good() follows,
 * the earlier device comes back when the program exits.
 */
const struct panel *attach(const struct plan *plan);
void attach_for_good(void);
/* Says that the panel is ready once the user can write to it, or else why not. */
void announce(const struct panel *panel);

/*
 * One way to attach a panel: dtoverlay or new_device. A state is an opaque description of a
 * device, from which add() can create it.
 */
struct attacher {
	/* The state of the device at the plan's place, or NULL if none can be removed there */
	const void *(*state)(const struct plan *plan);
	const void *(*state_for)(const struct plan *plan);
	/* These return why they failed, or NULL. */
	const char *(*add)(const struct plan *plan, const void *state);
	const char *(*remove)(const struct plan *plan);
};

extern const struct attacher by_overlay, by_new_device;

/* Whether the panel's overlay was loaded before others, which dtoverlay would unload with it. */
bool overlay_is_buried(const struct plan *plan);

/* Prints the modprobe and udev files that create the new_device panel again at each boot. */
void print_new_device_files(const struct plan *plan);

#endif
