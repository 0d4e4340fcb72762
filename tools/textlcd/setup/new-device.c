// SPDX-License-Identifier: GPL-2.0
/* Attaching an I2C panel that has no firmware node, as module parameters describe it. */

#include <stdio.h>
#include <string.h>

#include "attach.h"
#include "lib/file.h"

enum { COLUMNS, ROWS, MICROVOLT, PINS, LIGHT_ACTIVE_LOW, PARAMETER_COUNT };

static const char *const parameters[PARAMETER_COUNT] = {
	[COLUMNS] = "columns",
	[ROWS] = "rows",
	[MICROVOLT] = "microvolt",
	[PINS] = "pins",
	[LIGHT_ACTIVE_LOW] = "light_active_low",
};

struct description {
	const char *name;
	const char *values[PARAMETER_COUNT];	/* NULL where it does not matter */
	const char *charset, *contrast;		/* to restore on a panel that is put back */
};

static const char *parameter_path(int i)
{
	return xasprintf("/sys/module/textlcd/parameters/%s", parameters[i]);
}

static const void *present_description(const struct plan *plan)
{
	const char *folder = place_folder(plan->place);
	const struct panel *panel = panel_of_device(folder);
	struct description *found = xzalloc(sizeof(*found));

	found->name = read_value(xasprintf("%s/name", folder));
	if (!found->name || exists(xasprintf("%s/of_node", folder)) ||
	    exists(xasprintf("%s/firmware_node", folder)))
		return NULL;

	for (int i = 0; i < PARAMETER_COUNT; i++)
		found->values[i] = read_value(parameter_path(i));
	if (panel) {
		found->values[COLUMNS] = xasprintf("%d", panel->columns);
		found->values[ROWS] = xasprintf("%d", panel->rows);
		found->charset = panel_get(panel, "charset");
		found->contrast = panel_get(panel, "contrast");
	}
	return found;
}

static void describe_backpack(struct description *description, const struct plan *plan)
{
	const struct backpack *map = plan->backpack;
	enum light light = plan->light ?: map->light;

	description->name = xasprintf("%s-%s", plan->controller->on_expander,
				      expander_names[map->expander]);
	description->values[LIGHT_ACTIVE_LOW] = light == LIGHT_LOW ? "1" : "0";
	description->values[PINS] = xasprintf("%d,%d,%d,%d,%d,%d,%d,%d", map->rs, map->rw,
					      map->enable, map->data[0], map->data[1], map->data[2],
					      map->data[3],
					      light == LIGHT_NONE ? NO_PIN : map->light_pin);
	/* Only the driver's default wiring includes the RGB plate's colours and keys. */
	if (map->expander == MCP23017)
		description->values[PINS] = "-1,-1,-1,-1,-1,-1,-1,-1";
}

static const void *description_for(const struct plan *plan)
{
	struct description *description = xzalloc(sizeof(*description));

	if (plan->split_row || plan->label || plan->columns * plan->rows > CELLS_PER_CHIP)
		die("%s needs a device tree node, and this machine has no config.txt;\n"
		    "leave that out, or write a node that has %s",
		    plan->label ? "a label" : plan->split_row ? "a split row" : "a 40x4",
		    plan->label ? "label" : plan->split_row ? "split-row" : "two enable-pins");

	description->name = plan->controller->name;
	description->values[COLUMNS] = xasprintf("%d", plan->columns);
	description->values[ROWS] = xasprintf("%d", plan->rows);
	if (plan->supply)
		description->values[MICROVOLT] = streq(plan->supply, "5") ? "5000000" : "3300000";
	if (plan->backpack)
		describe_backpack(description, plan);
	return description;
}

static const char *tell_adapter(const struct plan *plan, const char *file, const char *text)
{
	const char *path = xasprintf("%s/%s", bus_folder(plan->place.bus), file);

	return write_value(path, text) ? NULL :
					 xasprintf("cannot write '%s' to %s: %m", text, path);
}

static const char *add_device(const struct plan *plan, const void *state)
{
	const char *folder = place_folder(plan->place), *why;
	const struct description *description = state;
	const struct panel *panel;

	for (int i = 0; i < PARAMETER_COUNT; i++)
		if (description->values[i] &&
		    !write_value(parameter_path(i), description->values[i]))
			return xasprintf("cannot write %s: %m; %s", parameter_path(i),
					 "reboot if the driver was just upgraded");

	why = tell_adapter(plan, "new_device",
			   xasprintf("%s 0x%02x", description->name, plan->place.address));
	if (why)
		return why;

	/* For a bus whose drivers_autoprobe is off */
	write_value("/sys/bus/i2c/drivers_probe", kbasename(folder));
	panel = panel_of_device(folder);
	if (panel && description->charset)
		write_value(xasprintf("%s/charset", panel->sysfs), description->charset);
	if (panel && description->contrast)
		write_value(xasprintf("%s/contrast", panel->sysfs), description->contrast);
	return NULL;
}

static const char *delete_device(const struct plan *plan)
{
	return tell_adapter(plan, "delete_device", xasprintf("0x%02x", plan->place.address));
}

const struct attacher by_new_device = {
	.state = present_description,
	.state_for = description_for,
	.add = add_device,
	.remove = delete_device,
};

static void print_options(const struct description *description)
{
	printf("options textlcd");
	for (int i = 0; i < PARAMETER_COUNT; i++)
		if (description->values[i])
			printf(" %s=%s", parameters[i], description->values[i]);
	putchar('\n');
}

static const char *adapter_name(int bus)
{
	return read_value(xasprintf("%s/name", bus_folder(bus)));
}

/* The nearest device above an adapter that is on one of these buses, or NULL. */
static const char *host_device(int bus, const char *subsystems)
{
	for (const char *up = parent_folder(bus_folder(bus)); up; up = parent_folder(up)) {
		const char *subsystem = resolved(xasprintf("%s/subsystem", up));

		if (subsystem && strstr(subsystems, xasprintf(" %s ", kbasename(subsystem))))
			return up;
	}
	return NULL;
}

/* Whether another adapter has the same name, and is somewhere below @folder. */
static bool has_twin(int bus, const char *folder)
{
	for (const int *other = bus_list(); *other != NO_BUS; other++)
		if (*other != bus && streq(adapter_name(*other), adapter_name(bus)) &&
		    skip_prefix(resolved(bus_folder(*other)), xasprintf("%s/", folder)))
			return true;
	return false;
}

/*
 * A udev DEVPATH pattern for an adapter. The adapter's number may change at the next boot, and a
 * SoC's adapters often share a name, so match the controller, whose address is stable. A USB
 * adapter may move to any socket, unless only the socket tells it from one of the same name.
 */
static const char *adapter_pattern(int bus)
{
	const char *controller = host_device(bus, " amba pci platform usb ");
	bool on_usb = host_device(bus, " usb ");

	if ((on_usb || !controller) && !has_twin(bus, "/sys"))
		return "*";
	if (!controller || has_twin(bus, controller))
		return xasprintf("*/i2c-%d", bus);
	return xasprintf("*/%s/*", kbasename(controller));
}

void print_new_device_files(const struct plan *plan)
{
	const struct description *description = description_for(plan);
	const char *pattern = adapter_pattern(plan->place.bus), *settings = "";

	puts("# /etc/modprobe.d/textlcd-panel.conf");
	print_options(description);

	puts("# /etc/udev/rules.d/61-textlcd-panel.rules");
	printf("ACTION==\"add\", SUBSYSTEM==\"i2c\", DEVPATH==\"%s\", ATTR{name}==\"%s\", ",
	       pattern, adapter_name(plan->place.bus));
	printf("ATTR{new_device}=\"%s 0x%02x\"\n", description->name, plan->place.address);

	if (plan->rom && !streq(plan->rom, plan->controller->rom))
		settings = xasprintf(", ATTR{charset}=\"%s\"", plan->rom);
	if (plan->contrast != UNKNOWN)
		settings = xasprintf("%s, ATTR{contrast}=\"%d\"", settings, plan->contrast);
	if (*settings)
		printf("ACTION==\"add\", DEVPATH==\"%s/*-%04x/misc/lcd[0-9]*\"%s\n", pattern,
		       plan->place.address, settings);
}
