/* SPDX-License-Identifier: GPL-2.0 */
/* I2C adapters, and what is at an address on one. */
#ifndef I2C_BUS_H
#define I2C_BUS_H

#include <stdint.h>

#include "lib/util.h"

#define I2C_DEV_CLASS	"/sys/class/i2c-dev"
#define NO_BUS		(-1)

/* A place is an address on an I2C bus. */
struct place {
	int bus, address;
};

enum presence {
	SILENT,
	ANSWERS,
	FOREIGN,	/* belongs to another driver, so it was not tested */
	UNTESTED,	/* errno says why */
};

/* The numbers of all adapters, terminated by NO_BUS. */
const int *bus_list(void);
const char *bus_folder(int bus);
/*
 * The overlay parameter that selects @bus: "" for the default bus, or NULL if only i2c-path= with
 * the node's path can select it.
 */
const char *bus_parameter(int bus);
/* Whether @parameter, which may be an i2c-path=, selects @bus. */
bool bus_is_named(int bus, const char *parameter);
/* The path of the bus's node in the device tree, or NULL. */
const char *bus_node(int bus);
/* Whether a Pi can route @bus to the header or a connector. Other buses serve on-board chips. */
bool bus_is_for_users(int bus);
/* Monitors answer at 0x3a, where a backpack might, and must not be written to. */
bool bus_is_for_monitor(int bus);
/* The next folder up in /sys/devices, or NULL. */
const char *parent_folder(const char *folder);

bool is_expander_address(int address);
bool is_native_address(int address);

const char *place_name(struct place place);
/* The folder in sysfs that the device has, or would have. */
const char *place_folder(struct place place);
/* The inverse of place_folder(). Returns false if the device is not on I2C. */
bool place_of_device(const char *folder, struct place *place);
/* Whether a folder in sysfs is that of a device which one of our drivers serves. */
bool is_our_device(const char *folder);

/* Sends nothing but the address, and that only if no other driver has a device there. */
enum presence place_test(struct place place);

/* A target is an open device that is known to be an expander. These exit if a transfer fails. */
struct target {
	struct place place;
	int fd;
};

struct target target_open(struct place place);
void target_write(const struct target *target, uint8_t byte);
uint8_t target_read(const struct target *target);
void target_set(const struct target *target, uint8_t reg, uint8_t value);
uint8_t target_get(const struct target *target, uint8_t reg);
/* Whether the adapter can read at all. */
bool target_is_readable(const struct target *target);

#endif
