/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The library that "textlcd run" preloads. It diverts one address on one /dev/i2c-N to the
 * server, the process that emulates the backpack.
 *
 * It runs inside read(), write() and open(), and so in signal handlers and after fork() too.
 * Hence it has no lock, no allocation and no descriptor of its own.
 */
#ifndef PRELOAD_H
#define PRELOAD_H

#include <linux/i2c.h>
#include <linux/i2c-dev.h>
#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

#include "../textlcd/run/protocol.h"

/* entries.c: calls the C library's own ioctl(). */
int next_ioctl(int fd, unsigned long request, void *argument);

/* backpack.c. These return 0 or a negative errno. */
struct backpack {
	int bus, address;
	char path[sizeof("/dev/i2c-32767")];
};

/* The emulated backpack's bus and address, or NULL outside "textlcd run" */
const struct backpack *backpack(void);
int backpack_transfer(const struct i2c_msg *message);
void backpack_tell(enum request_kind kind, const void *data, size_t size);
/* At exit: waits until the text is on the glass, as it would be with a real backpack. */
void backpack_finish(void);

/* smbus.c */
int smbus_transfer(const struct i2c_smbus_ioctl_data *call);

/* i2c-dev.c. These return and set errno as the C library does. */
bool is_bus_path(const char *path);
/* Opens a stand-in, for use when the real bus cannot be opened. */
int open_empty_bus(int flags);
/* Whether reads and writes of this file are for bus_transfer() */
bool is_diverted(int fd);
ssize_t bus_transfer(int fd, bool reads, void *buffer, size_t size);
/* Handles the requests that concern the backpack, and passes the others to next_ioctl(). */
int bus_ioctl(int fd, unsigned long request, void *argument);

#endif
