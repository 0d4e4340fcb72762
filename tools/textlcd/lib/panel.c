// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <linux/major.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "file.h"
#include "panel.h"

static bool has_panel_size(const struct panel *panel)
{
	return panel->columns >= 1 && panel->columns <= MAX_COLUMNS &&
	       panel->rows >= 1 && panel->rows <= MAX_ROWS;
}

static const struct panel *panel_named(const char *name)
{
	struct panel *panel = xzalloc(sizeof(*panel));

	panel->name = name;
	panel->node = xasprintf("/dev/%s", name);
	panel->sysfs = xasprintf("/sys/class/misc/%s", name);
	panel->device = resolved(xasprintf("%s/device", panel->sysfs));
	panel->label = panel_get(panel, "label");
	panel->columns = panel_get_number(panel, "columns");
	panel->rows = panel_get_number(panel, "rows");

	/* A device of this name may be another driver's, or have gone meanwhile. */
	return panel->device && has_panel_size(panel) ? panel : NULL;
}

const struct panel **panel_list(void)
{
	const struct panel **panels = grow(NULL, 0, sizeof(*panels));
	size_t count = 0;

	for (char **path = matches("/sys/class/misc/lcd[0-9]*"); *path; path++) {
		panels[count] = panel_named(kbasename(*path));
		if (panels[count])
			panels = grow(panels, ++count, sizeof(*panels));
	}
	return panels;
}

const struct panel *panel_of_device(const char *device)
{
	const char *path = matches(xasprintf("%s/misc/lcd[0-9]*", device))[0];

	return path ? panel_named(kbasename(path)) : NULL;
}

/* Without sysfs, TIOCGWINSZ identifies a panel: no other misc device has a window size. */
static bool ask_size(struct panel *panel)
{
	struct winsize size = { };
	/* Try read-only first, since opening the node for writing clears the banner. */
	int fd = open(panel->node, O_RDONLY | O_NONBLOCK | O_CLOEXEC);

	if (fd < 0)
		fd = panel_open(panel, O_WRONLY | O_NONBLOCK);
	ioctl(fd, TIOCGWINSZ, &size);
	close(fd);
	panel->columns = size.ws_col;
	panel->rows = size.ws_row;
	return has_panel_size(panel);
}

/* "MAJOR:MINOR", as sysfs writes it; NULL unless @path is a misc device. */
static const char *device_numbers(const char *path)
{
	struct stat node;

	if (stat(path, &node) || !S_ISCHR(node.st_mode) || major(node.st_rdev) != MISC_MAJOR)
		return NULL;
	return xasprintf("%u:%u", MISC_MAJOR, minor(node.st_rdev));
}

/* In a container a node may have any name, so the panel is found by its device number. */
static const struct panel *panel_of_node(const char *path)
{
	struct panel *panel = xzalloc(sizeof(*panel));
	const char *numbers = device_numbers(path);
	const struct panel *known;

	if (!numbers)
		return NULL;

	panel->name = kbasename(path);
	panel->node = path;
	panel->sysfs = xasprintf("/sys/dev/char/%s", numbers);
	panel->device = xasprintf("%s/device", panel->sysfs);
	panel->node_only = !exists(panel->sysfs);
	if (panel->node_only)
		return ask_size(panel) ? panel : NULL;

	known = panel_of_device(panel->device);
	if (!known)
		return NULL;
	*panel = *known;
	if (!streq(device_numbers(panel->node), panel_get(panel, "dev")))
		panel->node = path;
	return panel;
}

static bool is_called(const struct panel *panel, const char *wanted)
{
	const char *node = strchr(wanted, '/') ? resolved(wanted) : NULL;

	return streq(wanted, panel->name) || streq(wanted, skip_prefix(panel->name, "lcd")) ||
	       streq(node, panel->node) || (streq(node, "/dev/lcd") && streq(panel->name, "lcd0"));
}

const struct panel *panel_choose(const char *wanted)
{
	const struct panel **panels = panel_list();
	const struct panel *by_node = NULL;
	const char *known = NULL;

	if (wanted && strchr(wanted, '/'))
		by_node = panel_of_node(wanted);
	else if (!wanted && !(panels[0] && exists(panels[0]->node)))
		by_node = panel_of_node("/dev/lcd");
	if (by_node)
		return by_node;

	if (!panels[0] && wanted && strchr(wanted, '/'))
		die("there is no panel at %s%s", wanted,
		    exists(wanted) ? ", which is something else" : "; 'textlcd doctor' says why");
	if (!panels[0])
		die("there is no panel; 'sudo textlcd setup' adds one, 'textlcd doctor' says why");
	if (!wanted)
		return panels[0];

	for (const struct panel **panel = panels; *panel; panel++)
		if (streq(wanted, (*panel)->label))
			return *panel;
	for (const struct panel **panel = panels; *panel; panel++) {
		if (is_called(*panel, wanted))
			return *panel;
		known = with_item(known, (*panel)->label ?: (*panel)->name);
	}
	die("there is no panel '%s'; choose from %s", wanted, known);
}

const char *panel_get(const struct panel *panel, const char *attribute)
{
	return read_value(xasprintf("%s/%s", panel->sysfs, attribute));
}

int panel_get_number(const struct panel *panel, const char *attribute)
{
	return read_number(xasprintf("%s/%s", panel->sysfs, attribute));
}

void panel_die(const char *path)
{
	switch (errno) {
	case EACCES:
		die("%s: %m; use sudo, or run 'sudo usermod -aG video $USER' and log in again",
		    path);
	case EBUSY:
		die("%s: the kernel's core serves this panel (textlcd.charlcd=1); use /dev/lcd",
		    path);
	case EIO:
		die("%s: the panel does not answer; check its wires, or run 'textlcd doctor'",
		    path);
	case ENODEV:
		die("%s: the panel has gone", path);
	case EROFS:
		die("%s: %m; a container needs sysfs to be writable for this", path);
	default:
		die("%s: %m; run 'textlcd doctor'", path);
	}
}

void panel_need_sysfs(const struct panel *panel)
{
	if (panel->node_only)
		die("the settings of %s are in sysfs, which is not mounted here", panel->node);
}

void panel_set(const struct panel *panel, const char *attribute, const char *value)
{
	const char *path = xasprintf("%s/%s", panel->sysfs, attribute);

	panel_need_sysfs(panel);
	if (!write_value(path, value))
		panel_die(path);
}

bool panel_is_raw(const struct panel *panel)
{
	return streq(panel_get(panel, "charset"), "raw");
}

const char *panel_driver(const struct panel *panel)
{
	return kbasename(resolved(xasprintf("%s/driver", panel->device)) ?: "");
}

const char *panel_controller(const struct panel *panel)
{
	const char *name = panel_get(panel, "device/of_node/compatible") ?:
			   panel_get(panel, "device/name") ?: "unknown";

	return strchr(name, ',') ? strchr(name, ',') + 1 : name;
}

int panel_open(const struct panel *panel, int flags)
{
	int fd = open(panel->node, flags | O_CLOEXEC);
	struct stat status;

	if (fd < 0 || fstat(fd, &status))
		panel_die(panel->node);
	if (!S_ISCHR(status.st_mode))
		die("%s is an ordinary file, not the panel; run 'textlcd doctor'", panel->node);
	return fd;
}

bool panel_has_windows(int fd)
{
	/* No panel has a ninth row. A driver with windows refuses this; an older one skips it. */
	static const char request[] = "\033[=9w";

	return write(fd, request, strlen(request)) < 0;
}

void panel_write(const struct panel *panel, int fd, const void *data, size_t size)
{
	if (!write_all(fd, data, size))
		panel_die(panel->node);
}

void panel_send(const struct panel *panel, const char *text)
{
	int fd = panel_open(panel, O_WRONLY);

	panel_write(panel, fd, text, strlen(text));
	if (fsync(fd))
		panel_die(panel->node);
	close(fd);
}
