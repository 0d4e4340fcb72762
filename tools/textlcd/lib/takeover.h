/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A takeover gives this program sole use of a panel's glass or bus for a while. Other programs go
 * on writing, and their text shows afterwards, however this program ends.
 */
#ifndef LIB_TAKEOVER_H
#define LIB_TAKEOVER_H

#include "panel.h"

struct takeover {
	const struct panel *panel;
	int turn;		/* holds the flock() that other takeovers wait for */
	int window, bus;	/* the files that hold our window and the bus, or -1 */
	bool dark;
	const char *glass;	/* what read() returned just after the latest pattern */
	const char *tried;	/* the attribute that takeover_try() has changed, or NULL */
	int sleeps;		/* number of system suspends when the bus was taken */
	long long asleep_ms;
};

/* A panel has one takeover at a time, so this waits until any other process ends its own. */
struct takeover *takeover_begin(const struct panel *panel);
void takeover_end(struct takeover *takeover);

/* These show lines of text in a window on top. They exit with advice if there can be no window. */
void takeover_show(struct takeover *takeover, const char *utf8);
void takeover_show_codes(struct takeover *takeover, const char *rom_codes);
/* Whether another program has put a window over that text since. */
bool takeover_is_covered(const struct takeover *takeover);
void takeover_light(struct takeover *takeover, bool on);

bool takeover_may_try(const struct takeover *takeover, const char *attribute);
/* Changes an attribute until takeover_restore(), takeover_end() or a try of another attribute. */
void takeover_try(struct takeover *takeover, const char *attribute, const char *value);
void takeover_restore(struct takeover *takeover);

/* Makes the driver stay off the bus. Returns NULL on success, and otherwise the reason. */
const char *takeover_hold_bus(struct takeover *takeover);
/*
 * Returns the bus to the driver, and waits until the panel is repainted. Returns a description of
 * what disturbed the panel while the bus was held, or NULL.
 */
const char *takeover_release_bus(struct takeover *takeover);

#endif
