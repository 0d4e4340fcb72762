// SPDX-License-Identifier: GPL-2.0
/* Checking that the driver is installed for the running kernel, and for the one that boots next. */

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "doctor.h"
#include "lib/file.h"
#include "lib/panel.h"
#include "lib/system.h"
#include "uapi.h"

/* This script knows which headers suit each system, and which kernels cannot have the driver. */
#define CHECK_KERNEL	"/usr/share/textlcd/check-kernel"
#define MODULE_FOLDERS	"{updates/dkms,updates,extra,kernel/drivers/auxdisplay/textlcd}"

static bool has_modules(const char *release)
{
	return matches(xasprintf("/lib/modules/%s/" MODULE_FOLDERS "/textlcd.ko*", release))[0];
}

static void __noreturn explain_no_modules(const char *release, const char *which)
{
	const char *source = matches("/usr/src/textlcd-*/dkms.conf")[0], *output, *version;
	int status = run((const char *[]){ CHECK_KERNEL, release, NULL }, &output);

	if (!source || status == NOT_INSTALLED)
		link_broken("driver", "It is not installed for %s, %s.\n"
			    "Install the package textlcd-dkms, or run 'sudo make install' in a clone.",
			    release, which);
	if (status)
		link_broken("headers", "The driver cannot be built for %s, %s:\n%s", release, which,
			    skip_prefix(output, "textlcd: ") ?: output);
	if (!is_installed("dkms"))
		link_broken("dkms", "DKMS, which builds the driver, is not installed.\n"
			    "Run:  sudo apt install dkms");

	version = skip_prefix(split(source, "/")[2], "textlcd-");
	link_broken("dkms", "The driver has not been built for %s, %s.\n"
		    "Run:  sudo dkms install textlcd/%s -k %s\n"
		    "If that fails, /var/lib/dkms/textlcd/%s/build/make.log says why.",
		    release, which, version, release, version);
}

/* What follows the version: -rpi-v8 of 6.12.25+rpt-rpi-v8, or -arm64 of 6.1.0-20-arm64. */
static const char *flavour(const char *release)
{
	const char *pi = strstr(release, "-rpi-");

	for (const char *c = release; *c && !pi; c++)
		if (*c == '-' && isalpha((unsigned char)c[1]))
			return c;
	return pi ?: "";
}

/*
 * The kernel that boots next, or NULL if that is the running one. A removed kernel leaves its
 * folder in /lib/modules behind, but not the kernel/ folder in it.
 */
static const char *next_kernel(const char *running)
{
	const char *next = NULL;

	for (char **path = matches("/lib/modules/*/kernel"); *path; path++) {
		const char *release = split(*path, "/")[2];

		if (streq(flavour(release), flavour(running)) &&
		    strverscmp(release, next ?: running) > 0)
			next = release;
	}
	return next;
}

/* Setup cannot load a module that modules.dep lacks, and would refer the user to doctor. */
static void check_index(const char *release)
{
	const char *index = read_value(xasprintf("/lib/modules/%s/modules.dep", release));

	if (index && !strstr(index, "/textlcd.ko") && !exists("/sys/module/textlcd"))
		link_broken("driver", "It is there for %s, but modprobe does not know of it.\n"
			    "Run:  sudo depmod", release);
}

void check_kernels(void)
{
	const char *running = kernel_release(), *next = next_kernel(running);

	if (!exists("/sys/module"))
		link_broken("sysfs", "It is not mounted, as in some containers.\n"
			    "Run doctor on the host.");
	if (!has_modules(running) && !exists("/sys/module/textlcd"))
		explain_no_modules(running, "the running kernel");
	check_index(running);
	link_holds("driver", "is there for %s", running);

	if (!next)
		return;
	if (!has_modules(next))
		explain_no_modules(next, "which boots next");
	link_holds("driver", "is there for %s, which boots next", next);
}

/* Probes with TEXTLCD_COUNT_CELLS, which is as old as windows and has no side effect. */
static bool is_from_before_windows(const struct panel *panel)
{
	int fd = open(panel->node, O_RDONLY | O_CLOEXEC);
	bool unknown;

	if (fd < 0)
		return false;
	unknown = ioctl(fd, TEXTLCD_COUNT_CELLS, 0UL) < 0 && errno == ENOTTY;
	close(fd);
	return unknown;
}

void note_loaded_driver(void)
{
	const struct panel *panel = panel_list()[0];

	if (panel && is_from_before_windows(panel))
		link_note("driver", "The loaded one is older than this command.\n"
			  "Plain text works. For windows, test and setup, run:  sudo reboot");
	if (exists("/sys/class/misc/lcd") && !exists("/sys/class/misc/lcd/device") &&
	    streq(read_value("/sys/module/textlcd/parameters/charlcd"), "Y"))
		link_note("driver", "With textlcd.charlcd=1 the kernel's core serves /dev/lcd.\n"
			  "A second program finds it busy, and so does any that writes to /dev/lcd0,\n"
			  "as textlcd's own verbs do. Boot without that parameter to use them.");
}
