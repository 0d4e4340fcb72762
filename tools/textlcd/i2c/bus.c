// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "bus.h"
#include "lib/file.h"
#include "models.h"

#define TREE			"/sys/firmware/devicetree/base"
#define PCI_DISPLAY_CLASS	"0x03"

const int *bus_list(void)
{
	char **folders = matches("/sys/bus/i2c/devices/i2c-[0-9]*");
	int *buses = grow(NULL, 0, sizeof(*buses));
	size_t count = 0;

	for (; *folders; folders++)
		if (parse_number(skip_prefix(kbasename(*folders), "i2c-"), 0, INT_MAX,
				 &buses[count]))
			buses = grow(buses, ++count, sizeof(*buses));
	buses[count] = NO_BUS;
	return buses;
}

const char *bus_folder(int bus)
{
	return xasprintf("/sys/bus/i2c/devices/i2c-%d", bus);
}

const char *bus_node(int bus)
{
	return skip_prefix(resolved(xasprintf("%s/of_node", bus_folder(bus))), TREE);
}

/*
 * The overlays find the first two buses by their labels, and the others by their
 * aliases. The two can differ: a Pi 5's i2c10 has the label i2c6.
 */
static const struct named_bus {
	int number;
	const char *parameter, *pointer;
} named_buses[] = {
	{ 1, "", "__symbols__/i2c1" },
	{ 0, "i2c0", "__symbols__/i2c0" },
	{ 2, "i2c2", "aliases/i2c2" },
	{ 3, "i2c3", "aliases/i2c3" },
	{ 4, "i2c4", "aliases/i2c4" },
	{ 5, "i2c5", "aliases/i2c5" },
	{ 6, "i2c6", "aliases/i2c6" },
	{ 10, "i2c_csi_dsi", "aliases/i2c10" },
	{ 11, "i2c-path=i2c11", "aliases/i2c11" },
	{ NO_BUS, "i2c-gpio", "aliases/i2c_gpio" },
	{ }
};

static bool points_to(const char *pointer, const char *node)
{
	return streq(read_value(xasprintf(TREE "/%s", pointer)), node);
}

/* A bus that is not enabled has no node to compare, so it is matched by its number. */
static bool is_that_bus(const struct named_bus *named, int bus)
{
	const char *node = exists(TREE "/__symbols__") ? bus_node(bus) : NULL;

	return node ? points_to(named->pointer, node) : bus == named->number;
}

const char *bus_parameter(int bus)
{
	for (const struct named_bus *named = named_buses; named->parameter; named++)
		if (is_that_bus(named, bus))
			return named->parameter;
	return NULL;
}

bool bus_is_named(int bus, const char *parameter)
{
	const char *path = skip_prefix(parameter, "i2c-path=");

	for (const struct named_bus *named = named_buses; named->parameter; named++)
		if (streq(named->parameter, parameter))
			return is_that_bus(named, bus);
	return path && (streq(path, bus_node(bus)) ||
			points_to(xasprintf("aliases/%s", path), bus_node(bus)));
}

bool bus_is_for_users(int bus)
{
	/* Mainline's trees have no aliases for their buses. */
	for (char **label = matches(TREE "/__symbols__/i2c{[0-6],_gpio}"); *label; label++)
		if (streq(read_value(*label), bus_node(bus)))
			return true;
	return bus_parameter(bus);
}

const char *parent_folder(const char *folder)
{
	const char *parent = folder ? resolved(xasprintf("%s/..", folder)) : NULL;

	return skip_prefix(parent, "/sys/devices/") ? parent : NULL;
}

bool bus_is_for_monitor(int bus)
{
	const char *adapter = resolved(bus_folder(bus));
	int phandle = read_cell(xasprintf("%s/of_node/phandle", bus_folder(bus)), 0);

	for (char **link = matches("/sys/class/drm/*/ddc"); *link; link++)
		if (streq(resolved(*link), adapter))
			return true;
	for (const char *up = parent_folder(adapter); up; up = parent_folder(up))
		if (skip_prefix(read_value(xasprintf("%s/class", up)), PCI_DISPLAY_CLASS))
			return true;
	if (phandle < 0)
		return false;

	/* The device tree links a monitor to its bus even while no graphics driver is loaded. */
	for (char **link = matches(TREE "/{*,*/*,*/*/*}/{ddc,ddc-i2c-bus}"); *link; link++)
		if (read_cell(*link, 0) == phandle)
			return true;
	return false;
}

bool is_expander_address(int address)
{
	return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3f);
}

bool is_native_address(int address)
{
	return address >= 0x3c && address <= 0x3f;
}

const char *place_name(struct place place)
{
	return xasprintf("0x%02x on i2c-%d", place.address, place.bus);
}

const char *place_folder(struct place place)
{
	return xasprintf("/sys/bus/i2c/devices/%d-%04x", place.bus, place.address);
}

bool place_of_device(const char *folder, struct place *place)
{
	char **parts = split(kbasename(folder), "-");

	return parse_number(parts[0], 0, INT_MAX, &place->bus) && parts[1] &&
	       parse_hex(parts[1], 0, INT_MAX, &place->address);
}

bool is_our_device(const char *folder)
{
	const char *driver = resolved(xasprintf("%s/driver", folder)), *name;

	if (driver)
		return skip_prefix(kbasename(driver), "textlcd-");

	name = read_value(xasprintf("%s/of_node/compatible", folder)) ?:
	       read_value(xasprintf("%s/name", folder));
	if (name && strchr(name, ','))
		name = strchr(name, ',') + 1;
	return name && is_device_name(name);
}

static int open_place(struct place place)
{
	int fd = open(xasprintf("/dev/i2c-%d", place.bus), O_RDWR | O_CLOEXEC);
	bool ours = is_our_device(place_folder(place));

	if (fd >= 0 && ioctl(fd, ours ? I2C_SLAVE_FORCE : I2C_SLAVE, (long)place.address)) {
		close(fd);
		return -1;
	}
	return fd;
}

static bool transfer(int fd, uint8_t direction, uint8_t command, uint32_t kind, uint8_t *byte)
{
	union i2c_smbus_data data = { .byte = *byte };
	struct i2c_smbus_ioctl_data request = { direction, command, kind, &data };

	if (ioctl(fd, I2C_SMBUS, &request))
		return false;
	*byte = data.byte;
	return true;
}

enum presence place_test(struct place place)
{
	const char *folder = place_folder(place);
	uint8_t nothing = 0;
	bool answers;
	int fd;

	/* A device counts as another driver's even if that driver is not loaded yet. */
	if (exists(folder) && !is_our_device(folder))
		return FOREIGN;
	fd = open_place(place);
	if (fd < 0)
		return errno == EBUSY ? FOREIGN : UNTESTED;

	answers = transfer(fd, I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, &nothing);
	close(fd);
	if (answers)
		return ANSWERS;
	return errno == EOPNOTSUPP || errno == ETIMEDOUT ? UNTESTED : SILENT;
}

struct target target_open(struct place place)
{
	struct target target = { place, open_place(place) };

	if (target.fd < 0)
		die("cannot reach %s through /dev/i2c-%d: %m", place_name(place), place.bus);
	return target;
}

static uint8_t exchange(const struct target *target, uint8_t direction, uint8_t command,
			uint32_t kind, uint8_t byte)
{
	if (!transfer(target->fd, direction, command, kind, &byte))
		die("%s stopped answering (%m); check its wires and its supply",
		    place_name(target->place));
	return byte;
}

void target_write(const struct target *target, uint8_t byte)
{
	exchange(target, I2C_SMBUS_WRITE, byte, I2C_SMBUS_BYTE, 0);
}

uint8_t target_read(const struct target *target)
{
	return exchange(target, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, 0);
}

void target_set(const struct target *target, uint8_t reg, uint8_t value)
{
	exchange(target, I2C_SMBUS_WRITE, reg, I2C_SMBUS_BYTE_DATA, value);
}

uint8_t target_get(const struct target *target, uint8_t reg)
{
	return exchange(target, I2C_SMBUS_READ, reg, I2C_SMBUS_BYTE_DATA, 0);
}

bool target_is_readable(const struct target *target)
{
	unsigned long abilities = 0, needed = I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA;

	return !ioctl(target->fd, I2C_FUNCS, &abilities) && (abilities & needed) == needed;
}
