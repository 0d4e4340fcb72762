/* SPDX-License-Identifier: GPL-2.0 */
/* A panel that the driver serves: its node and its attributes. */
#ifndef LIB_PANEL_H
#define LIB_PANEL_H

#include "util.h"

/* After an upgrade, the old module stays loaded until the next boot. */
#define DRIVER_TOO_OLD	"the loaded driver is older than this command; reboot to get the new one"

struct panel {
	const char *name;	/* lcd0 */
	const char *node;	/* /dev/lcd0 */
	const char *sysfs;	/* /sys/class/misc/lcd0 */
	const char *label;	/* or NULL */
	const char *device;	/* its parent in sysfs */
	int columns, rows;
	/* Set if sysfs is missing, as in some containers. No attribute can be read then. */
	bool node_only;
};

/* Every panel, in the order of their numbers, and then NULL. */
const struct panel **panel_list(void);
/*
 * @wanted is a label, a number, a name or the path of any node of the panel; NULL
 * is the first panel. Fails if there is none.
 */
const struct panel *panel_choose(const char *wanted);
/* The panel of a device's folder in sysfs, or NULL. */
const struct panel *panel_of_device(const char *device);

/* These return NULL and -1 if the panel has no such attribute. */
const char *panel_get(const struct panel *panel, const char *attribute);
int panel_get_number(const struct panel *panel, const char *attribute);
void panel_set(const struct panel *panel, const char *attribute, const char *value);
/* Whether the panel takes the bytes written to it as ROM codes rather than UTF-8. */
bool panel_is_raw(const struct panel *panel);
const char *panel_driver(const struct panel *panel);
const char *panel_controller(const struct panel *panel);

/* On an error these exit with advice. panel_die() explains errno after a failed call on @path. */
void __noreturn panel_die(const char *path);
void panel_need_sysfs(const struct panel *panel);
int panel_open(const struct panel *panel, int flags);
void panel_write(const struct panel *panel, int fd, const void *data, size_t size);
/* Opens the node, writes @text, and waits until the panel shows it. */
void panel_send(const struct panel *panel, const char *text);

/*
 * Probes for window support by requesting an impossible window, and returns whether that write
 * failed. errno is EINVAL if the driver refused it. The next write to @fd must then begin with a
 * valid window request, or with the return to the panel's own screen.
 */
bool panel_has_windows(int fd);

#endif
