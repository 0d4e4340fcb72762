// SPDX-License-Identifier: GPL-2.0
/* textlcd run: emulates a PCF8574 backpack for a program, and shows the result on the panel. */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "i2c/wiring.h"
#include "lib/file.h"
#include "lib/options.h"
#include "lib/panel.h"
#include "program.h"
#include "server.h"
#include "verbs.h"

/* The bus and address that nearly every program for a Pi expects */
#define USUAL_BUS	1
#define USUAL_ADDRESS	0x27
#define USUAL_ROM	"a00"

#define FIRST_ADDRESS	0x08
#define LAST_ADDRESS	0x77
#define LAST_BIT	7

static const char help[] =
	"Usage: textlcd run [OPTION]... PROGRAM [ARGUMENT]...\n"
	"Run PROGRAM, which drives a PCF8574 backpack through /dev/i2c-N, on the panel.\n"
	"\n"
	"  -d, --device PANEL   a number, a label or a path (default: the first panel)\n"
	"\n"
	"What PROGRAM expects. The defaults are the panel's own, or where it has none,\n"
	"a common backpack at 0x27 on bus 1, with ROM a00:\n"
	"  -b, --bus N          the N of /dev/i2c-N\n"
	"  -a, --address 0xNN   the backpack's address\n"
	"      --board NAME     its wiring, such as mjkdz\n"
	"      --pins LIST      or its port bits: rs=N,en=N,d4=N,d5=N,d6=N,d7=N[,bl=N]...\n"
	"      --light LEVEL    high or low: what switches its backlight on\n"
	"  -s, --size WxH       its columns and rows\n"
	"      --split-row      it is a 16x1 that is wired as 8x2\n"
	"      --rom NAME       its character ROM\n";

enum { OPTION_BOARD = LONG_ONLY, OPTION_PINS, OPTION_LIGHT, OPTION_SPLIT_ROW, OPTION_ROM };

static const struct option options[] = {
	{ "device", required_argument, NULL, 'd' },
	{ "bus", required_argument, NULL, 'b' },
	{ "address", required_argument, NULL, 'a' },
	{ "board", required_argument, NULL, OPTION_BOARD },
	{ "pins", required_argument, NULL, OPTION_PINS },
	{ "light", required_argument, NULL, OPTION_LIGHT },
	{ "size", required_argument, NULL, 's' },
	{ "split-row", no_argument, NULL, OPTION_SPLIT_ROW },
	{ "rom", required_argument, NULL, OPTION_ROM },
	{ "help", no_argument, NULL, 'h' },
	{ }
};

/* The values of the options. Those that are not given default to the panel's own. */
struct wishes {
	const char *device, *rom;
	struct place place;
	const struct wiring *wiring;
	enum light light;
	struct glass glass;
};

static struct wiring *wiring_of_board(const struct backpack *board)
{
	struct wiring *wiring = xzalloc(sizeof(*wiring));

	*wiring = (struct wiring) {
		.rs = board->rs,
		.rw = board->rw,
		.enable = { board->enable, NO_PIN },
		.light = board->light == LIGHT_NONE ? NO_PIN : board->light_pin,
		.light_active_low = board->light == LIGHT_LOW,
	};
	memcpy(wiring->data, board->data, sizeof(wiring->data));
	return wiring;
}

static const struct wiring *parse_board(const char *name)
{
	const struct backpack *board = find_backpack(name);
	const char *known = NULL;

	if (board && board->expander == PCF8574)
		return wiring_of_board(board);
	for (board = backpacks; board->name; board++)
		if (board->expander == PCF8574)
			known = with_item(known, board->name);
	die_usage("'%s' is no PCF8574 backpack; --board takes %s", name, known);
}

static const struct wiring *parse_pins(const char *list)
{
	struct wiring *wiring = xzalloc(sizeof(*wiring));
	const struct {
		const char *prefix;
		int *pin;
		bool needed;
	} signals[] = {
		{ "rs=", &wiring->rs, true }, { "en=", &wiring->enable[0], true },
		{ "d4=", &wiring->data[0], true }, { "d5=", &wiring->data[1], true },
		{ "d6=", &wiring->data[2], true }, { "d7=", &wiring->data[3], true },
		{ "rw=", &wiring->rw, false }, { "en2=", &wiring->enable[1], false },
		{ "bl=", &wiring->light, false },
	};
	unsigned int taken = 0;

	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		*signals[i].pin = NO_PIN;

	for (char **item = split(list, ", "); *item; item++) {
		size_t i = 0;
		int pin;

		while (i < ARRAY_SIZE(signals) && !skip_prefix(*item, signals[i].prefix))
			i++;
		if (i == ARRAY_SIZE(signals))
			die_usage("--pins takes %s, as in rs=0; not '%s'",
				  "rs, en, d4 to d7, rw, en2 and bl", *item);
		pin = number_option("--pins", skip_prefix(*item, signals[i].prefix), 0, LAST_BIT);
		if (taken & 1 << pin)
			die_usage("--pins has two signals on bit %d", pin);
		taken |= 1 << pin;
		*signals[i].pin = pin;
	}

	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		if (signals[i].needed && *signals[i].pin == NO_PIN)
			die_usage("--pins lacks %sN", signals[i].prefix);
	return wiring;
}

static void take_option(struct wishes *wishes, int option, const char *value)
{
	switch (option) {
	case 'd':
		wishes->device = value;
		break;
	case 'b':
		wishes->place.bus = bus_option(value);
		break;
	case 'a':
		if (!parse_hex(value, FIRST_ADDRESS, LAST_ADDRESS, &wishes->place.address))
			die_usage("--address takes 0x08 to 0x77, not '%s'", value);
		break;
	case OPTION_BOARD:
		wishes->wiring = parse_board(value);
		break;
	case OPTION_PINS:
		wishes->wiring = parse_pins(value);
		break;
	case OPTION_LIGHT:
		wishes->light = light_option_is_low(value) ? LIGHT_LOW : LIGHT_HIGH;
		break;
	case 's':
		size_option(value, &wishes->glass.columns, &wishes->glass.rows);
		break;
	case OPTION_SPLIT_ROW:
		wishes->glass.split_row = true;
		break;
	case OPTION_ROM:
		wishes->rom = find_rom(value);
		if (!wishes->rom)
			die_usage("there is no ROM '%s'; 'textlcd setup --choices rom' lists them",
				  value);
		break;
	}
}

/* Parses the options before PROGRAM. Returns the program's own command line. */
static char **parse_options(struct wishes *wishes, int argc, char **argv)
{
	int option, ours;

	while (getopt_long(argc, argv, "+:d:b:a:s:", options, NULL) != -1)
		;
	ours = optind;

	optind = 0;
	while ((option = next_option(ours, argv, options, help)) != -1)
		take_option(wishes, option, optarg);
	if (wishes->glass.split_row && !wishes->glass.rows)
		wishes->glass = (struct glass) { .columns = 16, .rows = 1, .split_row = true };
	if (wishes->glass.split_row && wishes->glass.rows != 1)
		die_usage("--split-row is for a --size of one row, such as 16x1");
	if (ours == argc)
		die_usage("run needs a program, as in 'textlcd run python3 clock.py'");
	return &argv[ours];
}

static void set_stage(struct stage *stage, const struct wishes *wishes, const struct panel *panel)
{
	const char *panels_rom = panel_get(panel, "charset"), *rom = USUAL_ROM;
	struct wiring *wiring = wiring_of_board(usual_backpack(PCF8574));
	struct glass glass = { .columns = panel->columns, .rows = panel->rows };
	struct place place;
	struct backpack own;

	if (panel->node_only || !place_of_device(panel->device, &place))
		place = (struct place) { USUAL_BUS, USUAL_ADDRESS };
	/* If the panel is on a PCF8574, the program was most likely written for its wiring. */
	if (wiring_of_panel(panel, &own) && own.expander == PCF8574) {
		wiring = wiring_of_board(&own);
		wiring->enable[1] =
			read_cell(xasprintf("%s/of_node/enable-pins", panel->device), 1);
		glass.split_row = exists(xasprintf("%s/of_node/split-row", panel->device));
		rom = panels_rom;
	}

	stage->place.bus = wishes->place.bus == NO_BUS ? place.bus : wishes->place.bus;
	stage->place.address = wishes->place.address ?: place.address;
	stage->wiring = *(wishes->wiring ?: wiring);
	if (wishes->light != LIGHT_UNKNOWN)
		stage->wiring.light_active_low = wishes->light == LIGHT_LOW;
	stage->window.columns = panel->columns;
	stage->window.rows = panel->rows;
	stage->window.glass = wishes->glass.rows ? wishes->glass : glass;
	window_choose_roms(&stage->window, wishes->rom ?: rom, panels_rom);
}

static int open_panel(const struct panel *panel)
{
	static const char own_screen[] = "\e[=x";
	int fd = panel_open(panel, O_WRONLY | O_NONBLOCK);

	if (!panel_has_windows(fd))
		die(DRIVER_TOO_OLD);
	panel_write(panel, fd, own_screen, strlen(own_screen));
	return fd;
}

int run_main(int argc, char **argv)
{
	struct wishes wishes = { .place.bus = NO_BUS };
	char **command = parse_options(&wishes, argc, argv);
	const struct panel *panel = panel_choose(wishes.device);
	struct stage stage = { .program = command[0] };
	const char *library = find_library();

	set_stage(&stage, &wishes, panel);
	stage.panel = open_panel(panel);
	server_start(&stage);
	become_program(command, library);
}
