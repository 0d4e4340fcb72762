// SPDX-License-Identifier: GPL-2.0

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/options.h"
#include "plan.h"

#define LAST_GPIO	53
#define MAX_LABEL	31

static const char help[] =
	"Usage: sudo textlcd setup [OPTION]...\n"
	"Find a panel, try it out, and write or change its lines in config.txt.\n"
	"\n"
	"  -b, --bus N            look only at i2c-N\n"
	"  -a, --address 0xNN     the panel's I2C address\n"
	"      --backpack         the panel has a backpack; work out which\n"
	"      --board NAME       the backpack or the module\n"
	"      --controller NAME  the controller\n"
	"      --gpio             the panel is on GPIO, on the usual pins\n"
	"      --pins LIST        or on these: rs=N,en=N,d4=N,d5=N,d6=N,d7=N[,bl=N]...\n"
	"      --light LEVEL      high or low: what switches the backlight on\n"
	"      --supply VOLTS     3.3 or 5, for an ST7032 or ST7036\n"
	"  -s, --size WxH         columns and rows, such as 20x4\n"
	"      --split-row        it is a 16x1 that is wired as 8x2\n"
	"      --rom NAME         the character ROM\n"
	"      --contrast N       for a controller that sets its own\n"
	"  -l, --label NAME       a name for -d and for /dev/textlcd/by-label\n"
	"      --choices OPTION   list the names that board, controller or rom takes\n"
	"      --unset NAME       take a parameter out of the panel's lines\n"
	"  -y, --yes              ask nothing, and take the defaults\n"
	"      --add              keep the lines of other panels\n"
	"  -n, --dry-run          print the lines; load and write nothing\n"
	"      --offline          touch no hardware, and only write the lines\n"
	"      --config FILE      write FILE, not this machine's config.txt\n"
	"      --section FILTER   a section of it that applies, such as pi4\n";

enum {
	OPTION_BACKPACK = LONG_ONLY, OPTION_BOARD, OPTION_CONTROLLER, OPTION_GPIO, OPTION_PINS,
	OPTION_LIGHT, OPTION_SUPPLY, OPTION_SPLIT_ROW, OPTION_ROM, OPTION_CONTRAST, OPTION_CHOICES,
	OPTION_UNSET, OPTION_ADD, OPTION_OFFLINE, OPTION_CONFIG, OPTION_SECTION,
};

static const struct option options[] = {
	{ "bus", required_argument, NULL, 'b' },
	{ "address", required_argument, NULL, 'a' },
	{ "backpack", no_argument, NULL, OPTION_BACKPACK },
	{ "board", required_argument, NULL, OPTION_BOARD },
	{ "controller", required_argument, NULL, OPTION_CONTROLLER },
	{ "gpio", no_argument, NULL, OPTION_GPIO },
	{ "pins", required_argument, NULL, OPTION_PINS },
	{ "light", required_argument, NULL, OPTION_LIGHT },
	{ "supply", required_argument, NULL, OPTION_SUPPLY },
	{ "size", required_argument, NULL, 's' },
	{ "split-row", no_argument, NULL, OPTION_SPLIT_ROW },
	{ "rom", required_argument, NULL, OPTION_ROM },
	{ "contrast", required_argument, NULL, OPTION_CONTRAST },
	{ "label", required_argument, NULL, 'l' },
	{ "choices", required_argument, NULL, OPTION_CHOICES },
	{ "unset", required_argument, NULL, OPTION_UNSET },
	{ "yes", no_argument, NULL, 'y' },
	{ "add", no_argument, NULL, OPTION_ADD },
	{ "dry-run", no_argument, NULL, 'n' },
	{ "offline", no_argument, NULL, OPTION_OFFLINE },
	{ "config", required_argument, NULL, OPTION_CONFIG },
	{ "section", required_argument, NULL, OPTION_SECTION },
	{ "help", no_argument, NULL, 'h' },
	{ }
};

static const char *const signals[] = {
	"rs", "en", "d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "rw", "en2", "bl",
};

static void parse_pins(struct overlay *pins, const char *list)
{
	for (char **item = split(list, ", "); *item; item++) {
		const char *name = parameter_name(skip_prefix(*item, "pin_") ?: *item);
		const char *value = strchr(*item, '=');
		size_t i = 0;

		name = strcasecmp(name, "e") ? name : "en";
		while (i < ARRAY_SIZE(signals) && strcasecmp(name, signals[i]))
			i++;
		if (i == ARRAY_SIZE(signals) || !value)
			die_usage("--pins takes %s, as in rs=20; not '%s'",
				  "rs, en, d0 to d7, rw, en2 and bl", *item);
		overlay_set(pins, "pin_%s=%d", signals[i],
			    number_option(signals[i], value + 1, 0, LAST_GPIO));
	}
}

static int parse_address(const char *text)
{
	int address;

	if (!parse_hex(text, 0, INT_MAX, &address))
		die_usage("--address takes a hexadecimal number such as 0x27, not '%s'", text);
	if (!is_expander_address(address) && is_expander_address(address / 2))
		die_usage("0x%02x is an 8-bit address; Linux calls it 0x%02x", address,
			  address / 2);
	if (!is_expander_address(address))
		die_usage("panels are at 0x20 to 0x27 or 0x38 to 0x3f, not at 0x%02x", address);
	return address;
}

static const char *parse_supply(const char *text)
{
	const char *volts = xasprintf("%.*s", (int)strcspn(text, "vV"), text);

	if (streq(volts, "5") || streq(volts, "5.0"))
		return "5";
	if (!streq(volts, "3.3") && strcasecmp(text, "3v3"))
		die_usage("--supply takes 3.3 or 5, not '%s'", text);
	return "3.3";
}

static const char *parse_label(const char *text)
{
	static const char allowed[] =
		"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_";

	if (!*text || text[strspn(text, allowed)] || strlen(text) > MAX_LABEL)
		die_usage("--label takes 1 to %d letters, digits, - and _, not '%s'", MAX_LABEL,
			  text);
	return text;
}

/* Takes a filter with or without its brackets. Filters add up, as in config.txt. */
static const struct section *parse_section(const struct section *before, const char *text)
{
	const char *name = skip_prefix(text, "[") ?: text;
	size_t length = strcspn(name, "[]# \t\r\n");
	struct section *section = xzalloc(sizeof(*section));

	if (before)
		*section = *before;
	section_enter(section, section, xasprintf("[%.*s]", (int)length, name));
	if (!length || (name[length] && !streq(name + length, "]")) ||
	    section->filters[FILTER_NEVER])
		die_usage("--section takes one filter, such as pi4, 0x12345678 or all; not '%s'",
			  text);
	return section;
}

static void __noreturn list_choices(const char *option)
{
	if (streq(option, "board")) {
		for (const char *const *item = board_names; *item; item++)
			puts(*item);
	} else if (streq(option, "controller")) {
		for (const struct controller *item = controllers; item->name; item++)
			puts(item->name);
	} else if (streq(option, "rom")) {
		for (const char *const *item = roms; *item; item++)
			puts(*item);
	} else {
		die_usage("--choices takes board, controller or rom, not '%s'", option);
	}
	exit(EXIT_SUCCESS);
}

static void __noreturn fail_choice(const char *option, const char *given)
{
	die_usage("there is no %s '%s'; 'textlcd setup --choices %s' lists them", option, given,
		  option);
}

static void set_kind(struct plan *plan, enum kind kind)
{
	if (plan->kind && plan->kind != kind)
		die_usage("the options describe more than one kind of panel.\n"
			  "It is on GPIO, behind a backpack, or has an I2C controller");
	plan->kind = kind;
}

/* A name can be both a backpack's and a module's. The controller or the address decides. */
static void set_board(struct plan *plan, const char *name)
{
	bool native = plan->kind == KIND_NATIVE || is_native_address(plan->place.address);

	plan->module = find_module(name);
	plan->backpack = plan->module && native ? NULL : find_backpack(name);
	if (plan->backpack) {
		plan->module = NULL;
		set_kind(plan, KIND_BACKPACK);
		return;
	}

	if (!plan->module && find_spi_module(name))
		die_usage("%s is on SPI; add by hand dtoverlay=textlcd-spi,board=%s",
			  name, find_spi_module(name)->name);
	if (!plan->module)
		fail_choice("board", name);
	plan->controller = plan->controller ?: find_controller(plan->module->controller);
	set_kind(plan, KIND_NATIVE);
}

static void take_panel_option(struct plan *plan, int option, const char *value)
{
	switch (option) {
	case 'b':
		plan->place.bus = bus_option(value);
		break;
	case 'a':
		plan->place.address = parse_address(value);
		break;
	case OPTION_BACKPACK:
		set_kind(plan, KIND_BACKPACK);
		break;
	case OPTION_CONTROLLER:
		plan->controller = find_controller(value);
		if (!plan->controller)
			fail_choice("controller", value);
		if (plan->controller->title)
			set_kind(plan, KIND_NATIVE);
		break;
	case OPTION_PINS:
	case OPTION_GPIO:
		parse_pins(&plan->pins, value ?: "");
		set_kind(plan, KIND_GPIO);
		break;
	case OPTION_LIGHT:
		plan->light = light_option_is_low(value) ? LIGHT_LOW : LIGHT_HIGH;
		break;
	case OPTION_SUPPLY:
		plan->supply = parse_supply(value);
		break;
	case 's':
		size_option(value, &plan->columns, &plan->rows);
		break;
	case OPTION_SPLIT_ROW:
		plan->split_row = true;
		break;
	case OPTION_ROM:
		plan->rom = find_rom(value);
		if (!plan->rom)
			fail_choice("rom", value);
		break;
	case OPTION_CONTRAST:
		plan->contrast = number_option("--contrast", value, 0, UCHAR_MAX);
		break;
	case 'l':
		plan->label = parse_label(value);
		break;
	case OPTION_UNSET:
		overlay_add(&plan->unset, "%s", parameter_name(value));
		break;
	}
}

void plan_from_options(struct plan *plan, int argc, char **argv)
{
	const char *board = NULL;
	int option;

	*plan = (struct plan){
		.place = { NO_BUS, UNKNOWN },
		.pins.name = "textlcd-gpio",
		.contrast = UNKNOWN,
	};
	while ((option = next_option(argc, argv, options, help)) != -1) {
		switch (option) {
		case OPTION_CHOICES:
			list_choices(optarg);
		case OPTION_BOARD:
			board = optarg;
			break;
		case 'y':
			plan->yes = true;
			break;
		case OPTION_ADD:
			plan->add = true;
			break;
		case 'n':
			plan->dry_run = true;
			break;
		case OPTION_OFFLINE:
			plan->offline = true;
			break;
		case OPTION_CONFIG:
			plan->config = optarg;
			break;
		case OPTION_SECTION:
			plan->section = parse_section(plan->section, optarg);
			break;
		default:
			take_panel_option(plan, option, optarg);
		}
	}
	no_more_arguments(argc, argv);

	if (board)
		set_board(plan, board);
	if (plan->kind == KIND_GPIO &&
	    (plan->place.bus != NO_BUS || plan->place.address != UNKNOWN))
		die_usage("a panel on GPIO has no --bus or --address; leave them out");
	plan_check(plan);
}
