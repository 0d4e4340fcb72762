// SPDX-License-Identifier: GPL-2.0
/* Checking that each line has created a device, and that each device is a panel that answers. */

#include <string.h>
#include <sys/stat.h>
#include <sys/sysinfo.h>
#include <time.h>
#include <unistd.h>

#include "doctor.h"
#include "i2c/scan.h"
#include "lib/file.h"
#include "lib/panel.h"
#include "lib/system.h"

/* @folder is /sys/bus/BUS/devices/NAME. */
static const char *bus_of(const char *folder)
{
	return split(folder, "/")[2];
}

static bool is_bound(const char *folder)
{
	return exists(xasprintf("%s/driver", folder));
}

/* With drivers_autoprobe off, an unbound device that was never probed is not a fault. */
static bool is_parked(const char *folder)
{
	return !is_bound(folder) &&
	       !read_number(xasprintf("/sys/bus/%s/drivers_autoprobe", bus_of(folder))) &&
	       !probe_message(kbasename(folder));
}

static char **our_devices(void)
{
	char **folders = matches("/sys/bus/{i2c,platform,spi}/devices/*"), **kept = folders;

	for (char **folder = folders; *folder; folder++)
		if (is_our_device(*folder) && !is_parked(*folder))
			*kept++ = *folder;
	*kept = NULL;
	return folders;
}

static bool is_made_by(const char *folder, const struct overlay *overlay)
{
	struct place place;

	if (streq(overlay->name, "textlcd-gpio"))
		return overlay_signal_on(overlay,
					 read_cell(xasprintf("%s/of_node/enable-gpios", folder),
						   1));
	if (streq(overlay->name, "textlcd-spi"))
		return streq(bus_of(folder), "spi") &&
		       read_cell(xasprintf("%s/of_node/reg", folder), 0) ==
		       overlay_number(overlay, "cs", 0);
	/* The PiFace's panel is on the GPIOs of its expander. */
	if (!overlay_is_i2c(overlay))
		return streq(bus_of(folder), "platform");
	return place_of_device(folder, &place) && place.address == overlay_address(overlay) &&
	       bus_is_named(place.bus, overlay_bus(overlay));
}

static bool changed_since_boot(const char *path)
{
	struct sysinfo system;
	struct stat status;

	return !stat(path, &status) && !sysinfo(&system) &&
	       status.st_mtime >= time(NULL) - system.uptime;
}

static const char *firmware_complaints(void)
{
	const char *log, *complaints = "";

	if (run((const char *[]){ "vclog", "--msg", NULL }, &log))
		return "";
	for (char **line = split(log, "\n"); *line; line++)
		if (strstr(*line, "dterror") ||
		    (strstr(*line, "textlcd") && strstr(*line, "Failed")))
			complaints = xasprintf("%sThe firmware said: %s\n", complaints, *line);
	return complaints;
}

static void check_address_is_free(const struct config_entry *entry)
{
	for (const int *bus = bus_list(); *bus != NO_BUS; bus++) {
		struct place place = { *bus, overlay_address(&entry->overlay) };
		const char *folder = place_folder(place);

		if (bus_is_named(*bus, overlay_bus(&entry->overlay)) && exists(folder) &&
		    !is_our_device(folder))
			link_broken("overlay", "Another driver's device, %s, has %s.\n"
				    "Take its overlay out of config.txt, or change the panel's address.",
				    read_value(xasprintf("%s/name", folder)), place_name(place));
	}
}

static void check_applied(const struct config_entry *entry, char **devices)
{
	const char *name = config_line_name(entry->line);

	for (char **device = devices; *device; device++) {
		if (is_made_by(*device, &entry->overlay)) {
			link_holds("overlay", "%s has made %s", entry->overlay.name,
				   kbasename(*device));
			return;
		}
	}

	/* Only the firmware can judge a monitor or GPIO filter, so it may have skipped the line. */
	if (entry->line->doubt && *devices) {
		link_note("overlay", xasprintf("%s is under %s, and was not applied at this boot.",
					       name, entry->line->doubt));
		return;
	}
	if (overlay_is_i2c(&entry->overlay))
		check_address_is_free(entry);
	if (changed_since_boot(entry->line->file->path))
		link_broken("overlay", "The file has changed since boot, and %s is not applied.\n"
			    "Run:  sudo reboot", name);
	if (entry->line->doubt)
		link_broken("overlay", "The firmware has not applied %s, which is under %s.\n"
			    "%sIf that does not hold on this Pi, put a line [all] above it, and reboot.",
			    name, entry->line->doubt, firmware_complaints());
	link_broken("overlay", "The firmware has not applied %s.\n"
		    "%sCheck that the bus it names exists on this model, and is switched on.%s",
		    name, firmware_complaints(),
		    is_installed("vclog") ? "\n'sudo vclog --msg' says more." : "");
}

static void __noreturn explain_unbound(const char *folder)
{
	const char *name = kbasename(folder), *message = probe_message(name);
	const char *deferred = read_value("/sys/kernel/debug/devices_deferred") ?: "";

	if (message)
		link_broken("probe", "The driver refuses %s: %s\n"
			    "Correct that in the panel's description, and reboot.", name, message);
	for (char **line = split(deferred, "\n"); *line; line++)
		if (skip_prefix(skip_prefix(*line, name), "\t"))
			link_broken("probe", "The driver waits for something that %s needs.\n%s\n"
				    "Check the GPIO, PWM, backlight or supply that its description names.",
				    name, trimmed(*line + strlen(name)));
	if (!exists("/sys/module/textlcd"))
		link_broken("probe", "The driver is not loaded, though %s is there.\n"
			    "Run 'sudo depmod && sudo modprobe textlcd', which says why if it cannot be.",
			    name);
	link_broken("probe", "The driver has not taken %s.\n%s", name,
		    geteuid() ? "Run 'sudo textlcd doctor', which can read the kernel's log." :
				xasprintf("'sudo dmesg | grep -B 3 %s' may say why.", name));
}

static const char *advice_on_silence(struct place place)
{
	struct scan scan = { };
	const char *others = NULL;

	if (bus_is_for_monitor(place.bus))
		return "That bus leads to a monitor on this model; name another.";
	if (!exists(I2C_DEV_CLASS) || access(xasprintf("/dev/i2c-%d", place.bus), R_OK | W_OK))
		return "Check its supply, SDA and SCL. To look for it at other addresses, run:\n"
		       "sudo modprobe i2c-dev && sudo textlcd doctor";

	scan_bus(&scan, place.bus);
	for (size_t i = 0; i < scan.count; i++)
		if (!exists(place_folder(scan.found[i])))
			others = with_item(others, xasprintf("0x%02x", scan.found[i].address));
	if (others)
		return xasprintf("Something else does, at %s. If that is the panel, run:\n"
				 "sudo textlcd setup", others);
	return xasprintf("%sCheck its supply, SDA and SCL. It comes by itself once it answers.",
			 scan.remarks);
}

/* Returns whether the device's panel answers. */
static bool check_device(const char *folder)
{
	const struct panel *panel = panel_of_device(folder);

	if (!is_bound(folder))
		explain_unbound(folder);
	if (!panel || !panel_get_number(panel, "connected"))
		return false;
	link_holds("panel", "%s is %s, %dx%d", kbasename(folder), panel->name, panel->columns,
		   panel->rows);
	return true;
}

static void __noreturn explain_silence(const char *folder)
{
	struct place place;

	if (place_of_device(folder, &place))
		link_broken("bus", "Nothing answers at %s.\n%s", place_name(place),
			    advice_on_silence(place));
	link_broken("bus", "The transfers to %s fail.\n'sudo dmesg | grep textlcd' says how.",
		    kbasename(folder));
}

void check_devices(const struct config *config)
{
	char **devices = our_devices();
	const char *silent = NULL;
	bool any_answers = false;

	for (size_t i = 0; config && i < config->entry_count; i++)
		if (overlay_is_ours(&config->entries[i].overlay) &&
		    !config->entries[i].line->excluded_by)
			check_applied(&config->entries[i], devices);

	if (!*devices && exists("/sys/class/misc/lcd"))
		link_broken("device", "The kernel's own driver has the only panel, and /dev/lcd.\n"
			    "To hand it to textlcd, run this and reboot:\n"
			    "echo 'install hd44780 /bin/true' | sudo tee /etc/modprobe.d/textlcd.conf");
	if (!*devices)
		link_broken("device", "The kernel knows of no panel.\nRun:  sudo textlcd setup\n"
			    "That is for a panel on I2C. One on GPIO or SPI needs a device tree node.");

	for (char **folder = devices; *folder; folder++) {
		if (check_device(*folder))
			any_answers = true;
		else if (panel_of_device(*folder))
			explain_silence(*folder);
		else
			silent = silent ?: *folder;
	}

	/* A silent device is no fault if another answers: people list both 0x27 and 0x3f. */
	if (silent && any_answers)
		link_holds("bus", "%s has never answered; the driver is waiting for it",
			   kbasename(silent));
	else if (silent)
		explain_silence(silent);
}
