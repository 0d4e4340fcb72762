/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A panel of the test board: its simulator, its device and its driver.
 *
 * Functions that return nothing end the program with a message when they fail,
 * which fails the test. The _try_ ones return 0 or a negative errno instead.
 */
#ifndef LIB_PANEL_H
#define LIB_PANEL_H

#include <stdbool.h>
#include <stddef.h>

#include "../sim/snapshot.h"
#include "system.h"

#define SIM_DIR		"/sys/kernel/debug/lcdsim"
#define PANEL_PATH_MAX	128

struct panel {
	char name[48];
	char bus[16];			/* "platform", "i2c" or "spi" */
	char device[64];		/* its name on that bus; "" if there is none */
	char device_dir[PANEL_PATH_MAX];
	/* While bound. A driver that makes no lcdN gets /dev/lcd. */
	char node[32];			/* /dev/lcdN */
	char sysfs[PANEL_PATH_MAX];	/* /sys/class/misc/lcdN */
	int fd;				/* -1 until panel_fd() or a write */
	struct lcdsim_snapshot seen;	/* the latest snapshot() */
};

/*
 * Looks up the nodes sim-NAME and lcd-NAME, of which one may be missing,
 * unbinds the device and resets the simulator to a cold panel.
 */
void panel_find(struct panel *p, const char *name);
/* panel_find() for "piface", which also binds the expander that it needs. */
void piface_find(struct panel *p);
/* panel_find(), then panel_bind() to our driver. */
void panel_open(struct panel *p, const char *name);

/* @driver is its name in sysfs; NULL picks ours for the bus and compatible. */
void panel_bind(struct panel *p, const char *driver);
int panel_try_bind(struct panel *p, const char *driver);
/* Closes p->fd first. Does nothing to a panel that is not bound. */
void panel_unbind(struct panel *p);
bool panel_is_bound(const struct panel *p);
/* Creates the I2C device of a panel that has no lcd-NAME node, unbound. */
void panel_new_device(struct panel *p, const char *id);
void panel_delete_device(struct panel *p);

/* The panel's own descriptor, write-only, opened on first use. */
int panel_fd(struct panel *p);
void panel_close(struct panel *p);
/* Each is one write(). */
void panel_write(struct panel *p, const char *text);
void panel_write_bytes(struct panel *p, const void *bytes, size_t len);
void panel_printf(struct panel *p, const char *fmt, ...) __printf(2, 3);
/* fsync(): rows that linger after a clear go now. */
void panel_sync(struct panel *p);
/* What "cat /dev/lcdN" prints. */
const char *panel_read(struct panel *p);

/* @attr is relative to p->sysfs, such as "backlight/brightness". */
const char *attr_get(const struct panel *p, const char *attr);
long attr_get_long(const struct panel *p, const char *attr);
void attr_set(const struct panel *p, const char *attr, const char *fmt, ...) __printf(3, 4);
int attr_try_set(const struct panel *p, const char *attr, const char *value);
bool attr_exists(const struct panel *p, const char *attr);

/* One of the driver's counters in debugfs. */
unsigned long driver_counter(const struct panel *p, const char *name);

/* Sends one command to the simulator; its control/commands.c lists them. */
void sim(const struct panel *p, const char *fmt, ...) __printf(2, 3);
/* Takes a new snapshot into p->seen. */
const struct lcdsim_snapshot *snapshot(struct panel *p);

/*
 * The glass as text, from a new snapshot: ROM codes as they are, CGRAM slot n
 * as the byte 8 + n (so that slot 0 does not end the string), a dark cell as a
 * space. Trailing spaces are dropped.
 */
const char *row(struct panel *p, unsigned int y);
/* All rows joined by '\n', less the empty ones at the end. */
const char *glass(struct panel *p);
/* panel_write(), then glass(): the screen as write() leaves it. */
const char *glimpse(struct panel *p, const char *text);
/* panel_write(), panel_sync(), then glass(): the finished screen. */
const char *show(struct panel *p, const char *text);
/* The same with a write() for each byte. */
const char *show_bytewise(struct panel *p, const char *text);
/* Waits up to @ms for glass() to be @text, and returns the last glass(). */
const char *glass_within(struct panel *p, const char *text, unsigned int ms);

/* A cell's dots from a new snapshot as 16 hex digits, or "" if they come from the ROM. */
const char *dots(struct panel *p, unsigned int x, unsigned int y);
/* "x,y" of the only cursor, "none", or "several". */
const char *cursor(struct panel *p);
/* What a viewer could tell apart, or "" if nothing. The cursor's place comes last. */
const char *glass_difference(const struct lcdsim_snapshot *a, const struct lcdsim_snapshot *b);
/* Likewise against a new snapshot, but a cursor that a refresh has borrowed gets 100 ms. */
const char *settled_difference(struct panel *p, const struct lcdsim_snapshot *right);
/* Bytes that the chips have executed. */
unsigned long bytes_received(struct panel *p);

/*
 * Unbinds every panel found since the last call, latest first, even by a child
 * that has died. Prints the violations of each, and returns their total.
 */
unsigned long panels_release(void);

#endif
