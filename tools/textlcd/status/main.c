// SPDX-License-Identifier: GPL-2.0
/*
 * textlcd status: the machine's address and health, for as long as it runs.
 *
 * It reads the panel before each write, and writes only over rows that it wrote itself.
 * So another program's text stays, and the status goes on after an alert has gone.
 */

#include <errno.h>
#include <fcntl.h>
#include <net/if.h>
#include <netinet/in.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "lib/file.h"
#include "lib/options.h"
#include "lib/panel.h"
#include "lib/system.h"
#include "network.h"
#include "page.h"
#include "verbs.h"

#define DEFAULT_INTERVAL_S	3
/* A panel that stays empty this long is free, and not just between two frames. */
#define FREE_AFTER_MS		5000
/* The size of a row from read(): up to four bytes per cell, and a newline */
#define ROW_SIZE		(4 * MAX_COLUMNS + 1)

static const char help[] =
	"Usage: textlcd status [OPTION]...\n"
	"Show this machine's address and health until stopped. To have that at every boot:\n"
	"'sudo systemctl enable --now textlcd-status'.\n"
	"\n"
	"  -d, --device PANEL       a number, a label or a path (default: the first panel)\n"
	"  -s, --show ITEM,...      show only these, in this order\n"
	"  -i, --interface NAME     show the address of this interface\n"
	"      --sensor FILE        read the temperature, in millidegrees, from FILE\n"
	"  -n, --interval SECONDS   between readings, and between turns (default: 3)\n"
	"      --once               show one screen, and leave it there\n"
	"\n"
	"An ITEM is one of:\n"
	"    host address time temperature load memory disk\n";

enum { OPTION_SENSOR = LONG_ONLY, OPTION_ONCE };

static const struct option options[] = {
	{ "device", required_argument, NULL, 'd' },
	{ "show", required_argument, NULL, 's' },
	{ "interface", required_argument, NULL, 'i' },
	{ "sensor", required_argument, NULL, OPTION_SENSOR },
	{ "interval", required_argument, NULL, 'n' },
	{ "once", no_argument, NULL, OPTION_ONCE },
	{ "help", no_argument, NULL, 'h' },
	{ }
};

struct status {
	const char *device, *interface;
	enum item items[ITEM_COUNT];
	int item_count, interval_ms;
	bool once;

	const struct panel *panel;
	int fd;
	struct sources sources;
	char address[INET6_ADDRSTRLEN];
	struct page page;
	char written[MAX_ROWS][ROW_SIZE];	/* our latest text, as read() gives it */
	bool is_own[MAX_ROWS];		/* the row has our text, and nobody else's */
	long long empty_since_ms;	/* 0 unless the panel is empty */
};

static void choose_items(struct status *status, const char *list)
{
	bool chosen[ITEM_COUNT] = { };

	status->item_count = 0;
	for (char **name = split(list, ", "); *name; name++) {
		enum item item = 0;

		while (item < ITEM_COUNT && !streq(*name, item_names[item]))
			item++;
		if (item == ITEM_COUNT)
			die_usage("there is no item '%s'; choose from %s", *name,
				  listed(item_names, ITEM_COUNT));
		if (!chosen[item])
			status->items[status->item_count++] = item;
		chosen[item] = true;
	}
	if (!status->item_count)
		die_usage("--show needs some of %s", listed(item_names, ITEM_COUNT));
}

static void parse_options(struct status *status, int argc, char **argv)
{
	int option;

	choose_items(status, listed(item_names, ITEM_COUNT));
	status->interval_ms = DEFAULT_INTERVAL_S * 1000;
	while ((option = next_option(argc, argv, options, help)) != -1) {
		switch (option) {
		case 'd':
			status->device = optarg;
			break;
		case 's':
			choose_items(status, optarg);
			break;
		case 'i':
			status->interface = optarg;
			break;
		case OPTION_SENSOR:
			status->sources.sensor = optarg;
			break;
		case 'n':
			status->interval_ms = number_option("--interval", optarg, 1, 60) * 1000;
			break;
		case OPTION_ONCE:
			status->once = true;
			break;
		}
	}
	no_more_arguments(argc, argv);

	if (status->sources.sensor && !item_text(ITEM_TEMPERATURE, &status->sources))
		die_usage("--sensor takes a file with millidegrees, such as 48312, and %s %s",
			  status->sources.sensor,
			  exists(status->sources.sensor) ? "gives none" : "does not exist");
	if (status->interface && !if_nametoindex(status->interface))
		note("there is no interface '%s' yet", status->interface);
}

static void find_address(struct status *status)
{
	const char *address = network_address(status->interface);

	snprintf(status->address, sizeof(status->address), "%s", address ?: "");
	status->sources.address = address ? status->address : NULL;
}

static void lay_out(struct status *status, unsigned int turn)
{
	/* No degree sign if the panel may take ROM codes: it would not read back the same. */
	status->sources.ascii_only = status->panel->node_only || panel_is_raw(status->panel);
	page_lay_out(&status->page, status->items, status->item_count, &status->sources, turn);
}

/* A row of the page as read() would give it */
static const char *row_text(const struct page *page, int y)
{
	char *text = xzalloc(ROW_SIZE), *end = text;

	for (const char *cell = page->cells[y]; cell < page->cells[y] + page->columns; cell++)
		end = *cell == *DEGREE_SIGN ? stpcpy(end, "°") : mempcpy(end, cell, 1);
	return text;
}

static bool row_has_changed(const struct status *status, int y)
{
	return !streq(row_text(&status->page, y), status->written[y]);
}

static bool page_has_changed(const struct status *status)
{
	for (int y = 0; y < status->page.rows; y++)
		if (row_has_changed(status, y))
			return true;
	return false;
}

/* An unplugged panel is no failure, or each replug would leave a failed systemd unit behind. */
static void __noreturn end_on_error(const struct status *status)
{
	if (errno != ENODEV)
		panel_die(status->panel->node);
	note("%s has gone", status->panel->name);
	exit(EXIT_SUCCESS);
}

static void send_frame(const struct status *status, const char *frame)
{
	/* The driver keeps the text of a panel that does not answer, and shows it later. */
	if (!write_all(status->fd, frame, strlen(frame)) && (errno != EIO || status->once))
		end_on_error(status);
}

/* Positions the cursor for each row, since what a newline does depends on the panel's settings. */
static const char *add_row(struct status *status, const char *frame, int y)
{
	snprintf(status->written[y], ROW_SIZE, "%s", row_text(&status->page, y));
	return xasprintf("%s\033[%dH%s", frame, y + 1, status->written[y]);
}

static void write_page(struct status *status)
{
	const char *frame = "\f";

	for (int y = 0; y < status->page.rows; y++)
		frame = add_row(status, frame, y);
	/* End with the cursor at home, so that a plain echo starts there as on an empty panel. */
	send_frame(status, xasprintf("%s\033[H", frame));
}

/* Updates our rows beside another program's text, and restores that program's cursor. */
static void write_own_rows(struct status *status)
{
	const char *frame = "";

	for (int y = 0; y < status->page.rows; y++)
		if (status->is_own[y] && row_has_changed(status, y))
			frame = add_row(status, frame, y);
	if (*frame)
		send_frame(status, xasprintf("\033[s%s\033[u", frame));
}

enum owner { OURS, NOBODYS, ANOTHERS };

/* Reads the panel, and also notes which rows are our own. */
static enum owner whose_text(struct status *status)
{
	char picture[MAX_ROWS * ROW_SIZE + 1] = "", *rest = picture;
	bool all_ours = true, empty;

	if (pread(status->fd, picture, sizeof(picture) - 1, 0) < 0)
		end_on_error(status);
	empty = !*trimmed(picture);

	for (int y = 0; y < status->page.rows; y++) {
		bool as_written = streq(strsep(&rest, "\n"), status->written[y]);

		all_ours &= as_written;
		/* A blank row may as well be part of the other program's screen. */
		status->is_own[y] = as_written && *trimmed(status->written[y]);
	}
	return all_ours ? OURS : empty ? NOBODYS : ANOTHERS;
}

static void update(struct status *status)
{
	enum owner owner = whose_text(status);
	long long now = clock_ms(CLOCK_MONOTONIC);

	status->empty_since_ms = owner == NOBODYS ? status->empty_since_ms ?: now : 0;
	if (owner == ANOTHERS)
		write_own_rows(status);
	else if (owner == OURS ? page_has_changed(status) :
				 now - status->empty_since_ms >= FREE_AFTER_MS)
		write_page(status);
}

/* Removes our text at exit, so that stale readings do not stay on the glass. */
static void take_leave(struct status *status)
{
	/* Systemd and shutdown(8) both make this file when the system goes down. */
	bool going_down = exists("/run/nologin");
	/* At shutdown the other program's text goes anyway, unless on_shutdown is "keep". */
	bool text_will_go = going_down && !streq(panel_get(status->panel, "on_shutdown"), "keep");

	page_say(&status->page, "", "");
	if (whose_text(status) == ANOTHERS && !text_will_go) {
		write_own_rows(status);
	} else {
		if (going_down)
			page_say(&status->page, "Shutting down", "Shutdown");
		write_page(status);
	}
	fsync(status->fd);
}

/* Returns a descriptor that is readable when the program is asked to end. */
static int watch_signals(void)
{
	struct sigaction hangup;
	sigset_t signals;
	int fd;

	sigemptyset(&signals);
	/* Under nohup SIGHUP is ignored, but a signalfd would get it all the same. */
	if (!sigaction(SIGHUP, NULL, &hangup) && hangup.sa_handler != SIG_IGN)
		sigaddset(&signals, SIGHUP);
	sigaddset(&signals, SIGINT);
	sigaddset(&signals, SIGTERM);
	sigprocmask(SIG_BLOCK, &signals, NULL);
	fd = signalfd(-1, &signals, SFD_CLOEXEC);
	if (fd < 0)
		die("cannot wait for signals: %m");
	return fd;
}

static void keep_showing(struct status *status, int signals, int network)
{
	struct pollfd waits[] = { { signals, POLLIN, 0 }, { network, POLLIN, 0 } };
	unsigned int turn = 0;

	begin_temporaries();
	for (;; free_temporaries()) {
		/* Wake in step with the wall clock, so that the minute changes on time. */
		long long period = clock_ms(CLOCK_REALTIME) / status->interval_ms;

		poll(waits, ARRAY_SIZE(waits),
		     status->interval_ms - clock_ms(CLOCK_REALTIME) % status->interval_ms);
		if (waits[0].revents)
			return;
		if (waits[1].revents) {
			network_settle(network);
			find_address(status);
		}
		turn += clock_ms(CLOCK_REALTIME) / status->interval_ms != period;

		/* update() reads the panel just before writing, so other writers seldom race it. */
		lay_out(status, turn);
		update(status);
	}
}

int status_main(int argc, char **argv)
{
	struct status status = { };
	int signals, network;

	parse_options(&status, argc, argv);
	status.panel = panel_choose(status.device);
	status.page.columns = status.panel->columns;
	status.page.rows = status.panel->rows;
	signals = watch_signals();
	/* Start watching before the address is first read, so that no change is missed. */
	network = network_watch();
	status.fd = panel_open(status.panel, O_RDWR);

	find_address(&status);
	lay_out(&status, 0);
	write_page(&status);
	if (!status.once) {
		keep_showing(&status, signals, network);
		take_leave(&status);
	}
	return EXIT_SUCCESS;
}
