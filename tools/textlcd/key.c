// SPDX-License-Identifier: GPL-2.0
/* textlcd key: the name of the next key that is pressed on a panel. */

#include <errno.h>
#include <fcntl.h>
#include <linux/input.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "lib/file.h"
#include "lib/options.h"
#include "lib/panel.h"
#include "verbs.h"

/* The status that timeout(1) uses, so that a script can tell a timeout from a failure */
#define EXIT_TIMEOUT	124
#define PRESSED		1

static const char help[] =
	"Usage: textlcd key [OPTION]...\n"
	"Wait for a key of the panel, and print its name, such as up or select.\n"
	"\n"
	"  -d, --device PANEL      a number, a label or a path (default: the first panel)\n"
	"  -t, --timeout SECONDS   give up after that long, with status 124\n"
	"  -i, --input NODE        read this /dev/input/eventN instead\n";

static const struct option options[] = {
	{ "device", required_argument, NULL, 'd' },
	{ "timeout", required_argument, NULL, 't' },
	{ "input", required_argument, NULL, 'i' },
	{ "help", no_argument, NULL, 'h' },
	{ }
};

/* A key has the same name whether the overlay gives it a keyboard code or a button code. */
static const struct {
	const char *name;
	unsigned int as_keyboard, as_button;
} keys[] = {
	{ "select", KEY_ENTER, BTN_SELECT },
	{ "up", KEY_UP, BTN_DPAD_UP },
	{ "down", KEY_DOWN, BTN_DPAD_DOWN },
	{ "left", KEY_LEFT, BTN_DPAD_LEFT },
	{ "right", KEY_RIGHT, BTN_DPAD_RIGHT },
	{ "f1", KEY_F1, BTN_0 },
	{ "f2", KEY_F2, BTN_1 },
	{ "f3", KEY_F3, BTN_2 },
	{ "f4", KEY_F4, BTN_3 },
	{ "f5", KEY_F5, BTN_4 },
};

static const char *key_name(unsigned int code)
{
	for (size_t i = 0; i < ARRAY_SIZE(keys); i++)
		if (code == keys[i].as_keyboard || code == keys[i].as_button)
			return keys[i].name;
	return xasprintf("%u", code);
}

/* A PiFace's keys are a device of their own, on the same GPIO chip as its panel. */
static const char *device_with_keys(const struct panel *panel)
{
	const char *piface = xasprintf("%s/../piface-keys", panel->device);
	int chip = read_cell(xasprintf("%s/of_node/key-0/gpios", piface), 0);

	if (chip >= 0 && chip == read_cell(xasprintf("%s/of_node/data-gpios", panel->device), 0))
		return piface;
	return panel->device;
}

static const char *find_input(const struct panel *panel)
{
	const char *inputs, *event;

	if (panel->node_only)
		die("without sysfs the keys cannot be found; name their node with --input");
	inputs = xasprintf("%s/input/input*", device_with_keys(panel));
	if (!matches(inputs)[0])
		die("%s has no keys, or has keys=off; --input reads another device's",
		    panel->name);
	event = matches(xasprintf("%s/event*", inputs))[0];
	if (!event)
		die("the keys of %s have no node; run 'sudo modprobe evdev'", panel->name);
	return xasprintf("/dev/input/%s", kbasename(event));
}

static int open_input(const char *path)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	unsigned long keyboard[BTN_MISC / (NBBY * sizeof(long))] = { }, any = 0;

	if (fd < 0 && errno == EACCES)
		die("%s: %m; use sudo, or run 'sudo usermod -aG input $USER' and log in again",
		    path);
	if (fd < 0)
		die("%s: %m", path);
	if (ioctl(fd, EVIOCGBIT(EV_KEY, sizeof(keyboard)), keyboard) < 0)
		die_usage("%s is no input device; those are /dev/input/eventN", path);

	/*
	 * Grab keys with keyboard codes, or they would also type on the console. Buttons need no
	 * grab, and can be shared.
	 */
	for (size_t i = 0; i < ARRAY_SIZE(keyboard); i++)
		any |= keyboard[i];
	if (any && ioctl(fd, EVIOCGRAB, 1))
		die("%s: another program has taken the keys for itself", path);
	return fd;
}

/* Returns a descriptor that becomes readable after @ms. */
static int start_timer(int ms)
{
	/* The nanosecond is there because a time of zero would stop the timer. */
	const struct itimerspec time = { .it_value = { ms / 1000, ms % 1000 * 1000000L + 1 } };
	int fd = timerfd_create(CLOCK_MONOTONIC, TFD_CLOEXEC);

	if (fd < 0 || timerfd_settime(fd, 0, &time, NULL))
		die("cannot start a timer: %m");
	return fd;
}

static int print_next_key(const char *path, int timeout_ms)
{
	struct pollfd waits[] = {
		{ .fd = open_input(path), .events = POLLIN },
		{ .fd = timeout_ms < 0 ? -1 : start_timer(timeout_ms), .events = POLLIN },
	};
	struct input_event event;

	while (!waits[1].revents) {
		poll(waits, ARRAY_SIZE(waits), -1);
		while (read(waits[0].fd, &event, sizeof(event)) > 0) {
			if (event.type == EV_KEY && event.value == PRESSED) {
				puts(key_name(event.code));
				return EXIT_SUCCESS;
			}
		}
		if (errno != EAGAIN)
			die("the keys have gone: %m");
	}
	return EXIT_TIMEOUT;
}

int key_main(int argc, char **argv)
{
	const char *wanted = NULL, *input = NULL;
	int option, timeout_ms = -1;

	while ((option = next_option(argc, argv, options, help)) != -1) {
		if (option == 'd')
			wanted = optarg;
		else if (option == 'i')
			input = optarg;
		else
			timeout_ms = milliseconds_option("--timeout", optarg);
	}
	no_more_arguments(argc, argv);
	return print_next_key(input ?: find_input(panel_choose(wanted)), timeout_ms);
}
