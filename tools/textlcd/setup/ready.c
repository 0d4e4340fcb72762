// SPDX-License-Identifier: GPL-2.0
/* Setup's last message: whether the user can write to the new panel, and what to do next. */

#include <stdio.h>

#include "attach.h"
#include "doctor/node.h"
#include "lib/ask.h"
#include "lib/file.h"
#include "lib/system.h"

#define STATUS_UNIT	"textlcd-status.service"
#define UNIT_FOLDERS	"{/etc,/lib,/usr/lib,/usr/local/lib}/systemd/system"

static void offer_status(void)
{
	const char *output;

	if (!matches(UNIT_FOLDERS "/" STATUS_UNIT)[0] || !is_installed("systemctl") ||
	    !run((const char *[]){ "systemctl", "is-enabled", STATUS_UNIT, NULL }, &output) ||
	    !ask_offer("Show this machine's name, address and time there, from now on?"))
		return;
	if (run((const char *[]){ "systemctl", "enable", "--now", STATUS_UNIT, NULL }, &output))
		note("cannot enable " STATUS_UNIT ": %s", output);
	else
		puts("To stop that:  sudo systemctl disable --now " STATUS_UNIT);
}

void announce(const struct panel *panel)
{
	const char *node, *why, *output;

	/* The node is root's alone until udev has seen it. */
	run((const char *[]){ "udevadm", "settle", "--timeout=10", NULL }, &output);
	node = exists(xasprintf("%s/misc/lcd", panel->device)) ? "/dev/lcd" : panel->node;
	why = why_user_cannot_write(node);
	if (why)
		printf("The panel is set up, but you cannot write to it yet.\n%s\n", why);
	else
		printf("The panel is ready. Try:  echo Hello > %s\n", node);
	/* The service takes the first panel. */
	if (streq(panel->name, panel_list()[0]->name))
		offer_status();
}
