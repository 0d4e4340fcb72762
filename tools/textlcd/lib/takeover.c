// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "file.h"
#include "guard.h"
#include "system.h"
#include "takeover.h"
#include "uapi.h"

#define TURN_MS		60000
#define POLL_MS		200
/* time_asleep_ms() reads two clocks in turn, so a change below this is jitter, not a suspend. */
#define SHORTEST_SLEEP_MS	100

/* A new held window, on top of all others, that clips its text and never scrolls */
#define NEW_WINDOW	"\033[=w\033[=1o\033[=1s"
#define IN_UTF8		"\033[=1e"
#define IN_ROM_CODES	"\033[=3e"

#define CORE_HAS_IT	"the kernel's core serves this panel; boot without textlcd.charlcd=1"

static struct takeover *current;

/* After close() the driver repaints in the background. Waiting for that takes a second file. */
static void close_and_wait(const struct panel *panel, int *fd)
{
	int other;

	if (*fd < 0)
		return;
	other = open(panel->node, O_RDONLY | O_CLOEXEC);
	close(*fd);
	*fd = -1;
	if (other >= 0) {
		fsync(other);
		close(other);
	}
}

/* Exit would close the files too, but would not wait until the panel is repainted. */
static void close_current(void)
{
	close_and_wait(current->panel, &current->bus);
	close_and_wait(current->panel, &current->window);
}

/* Locks the panel's folder in sysfs, since users may have their own locks on the node. */
struct takeover *takeover_begin(const struct panel *panel)
{
	int turn = open(panel->sysfs, O_RDONLY | O_CLOEXEC);

	for (int waited = 0; flock(turn, LOCK_EX | LOCK_NB) && errno == EWOULDBLOCK;
	     waited += POLL_MS) {
		if (!waited)
			note("waiting for another textlcd test or setup, which has %s",
			     panel->name);
		if (waited >= TURN_MS)
			die("it still has the panel; end it, and try again");
		wait_ms(POLL_MS);
	}

	if (!current)
		atexit(close_current);
	current = xzalloc(sizeof(*current));
	*current = (struct takeover){ .panel = panel, .turn = turn, .window = -1, .bus = -1 };
	return current;
}

void takeover_end(struct takeover *takeover)
{
	takeover_restore(takeover);
	close_and_wait(takeover->panel, &takeover->window);
	if (takeover->turn >= 0)
		close(takeover->turn);
}

static const char *read_glass(const struct panel *panel)
{
	size_t size;

	return read_file(panel->node, &size) ?: "";
}

static const char *light_escape(const struct takeover *takeover)
{
	return takeover->dark ? "\033[L-" : "\033[L+";
}

static int open_for_windows(const struct panel *panel)
{
	int fd = open(panel->node, O_WRONLY | O_CLOEXEC);

	if (fd < 0 && errno == EBUSY)
		die("cannot show a pattern: " CORE_HAS_IT);
	if (fd < 0)
		fd = panel_open(panel, O_WRONLY);
	if (!panel_has_windows(fd))
		die("cannot show a pattern: " DRIVER_TOO_OLD);
	return fd;
}

static void show(struct takeover *takeover, const char *encoding, const char *text)
{
	const struct panel *panel = takeover->panel;
	const char *bytes = xasprintf(NEW_WINDOW "%s%s%s", encoding, light_escape(takeover), text);

	if (takeover->window < 0)
		takeover->window = open_for_windows(panel);
	panel_write(panel, takeover->window, bytes, strlen(bytes));
	takeover->glass = read_glass(panel);
}

void takeover_show(struct takeover *takeover, const char *utf8)
{
	show(takeover, IN_UTF8, utf8);
}

void takeover_show_codes(struct takeover *takeover, const char *rom_codes)
{
	show(takeover, IN_ROM_CODES, rom_codes);
}

bool takeover_is_covered(const struct takeover *takeover)
{
	return !streq(takeover->glass, read_glass(takeover->panel));
}

void takeover_light(struct takeover *takeover, bool on)
{
	takeover->dark = !on;
	panel_write(takeover->panel, takeover->window, light_escape(takeover),
		    strlen(light_escape(takeover)));
}

static void put_back(const void *data)
{
	const char *const *path_and_value = data;

	if (!write_value(path_and_value[0], path_and_value[1]))
		note("cannot put %s back to %s: %m", path_and_value[0], path_and_value[1]);
}

bool takeover_may_try(const struct takeover *takeover, const char *attribute)
{
	return !access(xasprintf("%s/%s", takeover->panel->sysfs, attribute), W_OK);
}

/* A window has no brightness, colour or contrast of its own, so those need a guard. */
void takeover_try(struct takeover *takeover, const char *attribute, const char *value)
{
	const struct panel *panel = takeover->panel;
	const char *path = xasprintf("%s/%s", panel->sysfs, attribute);

	if (!streq(takeover->tried, attribute) && takeover_may_try(takeover, attribute)) {
		takeover_restore(takeover);
		guard_begin(put_back, (const char *[]){ path, panel_get(panel, attribute) });
		takeover->tried = attribute;
	}
	panel_set(panel, attribute, value);
}

void takeover_restore(struct takeover *takeover)
{
	if (takeover->tried)
		guard_undo();
	takeover->tried = NULL;
}

/* Failed suspends count too, since one that is aborted halfway may have cut the supply. */
static int count_sleeps(void)
{
	return read_number("/sys/power/suspend_stats/success") +
	       read_number("/sys/power/suspend_stats/fail");
}

/* count_sleeps() misses hibernation, during which only CLOCK_BOOTTIME advances. */
static long long time_asleep_ms(void)
{
	return clock_ms(CLOCK_BOOTTIME) - clock_ms(CLOCK_MONOTONIC);
}

const char *takeover_hold_bus(struct takeover *takeover)
{
	int fd = open(takeover->panel->node, O_RDONLY | O_CLOEXEC), cause;

	if (fd < 0)
		return xasprintf("%s: %m", takeover->panel->node);

	takeover->sleeps = count_sleeps();
	takeover->asleep_ms = time_asleep_ms();
	if (!ioctl(fd, TEXTLCD_HOLD_BUS)) {
		takeover->bus = fd;
		return NULL;
	}

	cause = errno;
	close(fd);
	switch (cause) {
	case ENOTTY:
		return DRIVER_TOO_OLD;
	case EBUSY:
		return "another program holds the bus";
	case EPERM:
		return "holding the bus takes sudo, or CAP_SYS_RAWIO in a container";
	default:
		return xasprintf("the driver does not give the bus up: %s", strerror(cause));
	}
}

const char *takeover_release_bus(struct takeover *takeover)
{
	const char *disturbance = NULL;

	if (fsync(takeover->bus))
		disturbance = "the driver was unbound";
	if (count_sleeps() != takeover->sleeps ||
	    time_asleep_ms() - takeover->asleep_ms > SHORTEST_SLEEP_MS)
		disturbance = "the system was suspended";

	close_and_wait(takeover->panel, &takeover->bus);
	return disturbance;
}
