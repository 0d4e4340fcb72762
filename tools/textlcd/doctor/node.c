// SPDX-License-Identifier: GPL-2.0
/* Checking that /dev/lcd leads to a panel, and that the user may write to it. */

#include <grp.h>
#include <limits.h>
#include <pwd.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "doctor.h"
#include "lib/file.h"
#include "lib/panel.h"
#include "lib/system.h"
#include "node.h"

#define UDEV_RULES	"{/etc,/lib,/usr/lib}/udev/rules.d/60-textlcd.rules"
#define GROUP_WRITES	0020
#define ALL_WRITE	0002

static const char *why_no_node(const char *path)
{
	const char *numbers = read_value(xasprintf("/sys/class/misc/%s/dev", kbasename(path)));
	struct stat status;
	bool missing = stat(path, &status);

	if (missing ? !numbers : S_ISCHR(status.st_mode))
		return NULL;
	if (!numbers)
		return xasprintf("%s is an ordinary file, and no panel has that name.\n"
				 "Run 'sudo rm %s'; 'textlcd list' shows the panels.", path, path);
	return xasprintf("%s is %s.\n"
			 "Run:  sudo rm -f %s && sudo mknod -m 660 %s c %s %s && sudo chgrp video %s",
			 path, missing ? "missing" : "an ordinary file: root wrote to it too early",
			 path, path, split(numbers, ":")[0], split(numbers, ":")[1], path);
}

static void check_owner_of_alias(const struct panel *first)
{
	/* Under textlcd.charlcd=1 the kernel's core has the node, but our driver is behind it. */
	if (!exists("/sys/class/misc/lcd") || exists("/sys/class/misc/lcd/device") ||
	    streq(read_value("/sys/module/textlcd/parameters/charlcd"), "Y"))
		return;
	link_broken("node", "The kernel's own driver holds /dev/lcd, so this panel is only %s.\n"
		    "Write to that, or take dtoverlay=hd44780-lcd out of config.txt and reboot.",
		    first->node);
}

static bool is_member(const struct passwd *user, gid_t group)
{
	gid_t *groups = xzalloc(NGROUPS_MAX * sizeof(*groups));
	int count = NGROUPS_MAX;

	getgrouplist(user->pw_name, user->pw_gid, groups, &count);
	while (count--)
		if (groups[count] == group)
			return true;
	return false;
}

/* The numbers on one line of /proc/PID/status, NULL-terminated */
static char **status_field(const char *pid, const char *name)
{
	for (char **line = split(read_value(xasprintf("/proc/%s/status", pid)) ?: "", "\n"); *line;
	     line++)
		if (skip_prefix(*line, name))
			return split(skip_prefix(*line, name), " \t");
	return split("", "");
}

/*
 * Whether the user's login session lacks @group, as it does if the user joined the group after
 * logging in. Under sudo, the session's process is an ancestor of sudo.
 */
static bool login_lacks(const struct passwd *user, gid_t group)
{
	for (const char *pid = "self"; pid; pid = status_field(pid, "PPid:")[0]) {
		char **ids = status_field(pid, "Uid:"), **held;

		/* The second ID is the effective one. The real ID would match sudo itself too. */
		if (!ids[0] || !streq(ids[1], xasprintf("%u", user->pw_uid)))
			continue;
		held = status_field(pid, "Groups:");
		while (*held && !streq(*held, xasprintf("%u", group)))
			held++;
		return !*held && group != user->pw_gid;
	}
	return false;
}

static const char *user_behind_sudo(void)
{
	return geteuid() ? NULL : getenv("SUDO_USER");
}

static const struct passwd *writer(void)
{
	return user_behind_sudo() ? getpwnam(user_behind_sudo()) : getpwuid(getuid());
}

static const char *advice_on_udev(void)
{
	if (!is_installed("udevadm"))
		return "There is no udev to give it to the group video, so write with sudo.";
	if (!matches(UDEV_RULES)[0])
		return "The udev rule 60-textlcd.rules is missing; install textlcd again.";
	return "Run:  sudo udevadm trigger --action=add --subsystem-match=misc";
}

static const char *why_no_permission(const char *node)
{
	const struct passwd *user = writer();
	const struct group *group;
	struct stat status;
	bool member, allowed;

	if (stat(node, &status) || !user)
		return NULL;
	member = is_member(user, status.st_gid) && status.st_mode & GROUP_WRITES;
	allowed = !user->pw_uid || user->pw_uid == status.st_uid || status.st_mode & ALL_WRITE ||
		  (member && !login_lacks(user, status.st_gid));
	if (user_behind_sudo() ? allowed : !access(node, W_OK))
		return NULL;

	group = getgrgid(status.st_gid);
	if (!group || !status.st_gid || !(status.st_mode & GROUP_WRITES))
		return xasprintf("Only root may write to %s.\n%s", node, advice_on_udev());
	if (member)
		return xasprintf("%s has joined the group %s since logging in.\n"
				 "Log out and in again.",
				 user->pw_name, group->gr_name);
	return xasprintf("%s is not in the group %s, which may write to %s.\n"
			 "Run 'sudo usermod -aG %s %s', and log in again.",
			 user->pw_name, group->gr_name, node, group->gr_name, user->pw_name);
}

const char *why_user_cannot_write(const char *node)
{
	return why_no_node(node) ?: why_no_permission(node);
}

static void check_node(const char *node)
{
	if (why_no_node(node))
		link_broken("node", "%s", why_no_node(node));
}

void check_nodes(void)
{
	const struct panel **panels = panel_list();

	check_node("/dev/lcd");
	if (panels[0])
		check_owner_of_alias(panels[0]);
	for (const struct panel **panel = panels; *panel; panel++) {
		const char *node = (*panel)->node;

		check_node(node);
		if (why_no_permission(node))
			link_broken("permissions", "%s", why_no_permission(node));
		if (writer())
			link_holds("permissions", "%s may write to %s", writer()->pw_name, node);
	}
}
