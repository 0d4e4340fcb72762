/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The controllers, backpacks, modules and parameters that the overlays have names for.
 * The tables are generated from dts/catalogue.toml. A list of names ends in NULL, and an
 * empty one is NULL.
 */
#ifndef MODELS_H
#define MODELS_H

#include "lib/util.h"

#define NO_PIN		(-1)
#define DATA_LINES	4
/* The panel's size if its dtoverlay= line gives none, and names no module */
#define USUAL_COLUMNS	16
#define USUAL_ROWS	2

enum expander { PCF8574, MCP23008, MCP23017, EXPANDER_COUNT };

/* The level that switches the backlight on */
enum light { LIGHT_UNKNOWN, LIGHT_NONE, LIGHT_HIGH, LIGHT_LOW };

struct controller {
	const char *name;
	const char *part;	/* as its maker writes it */
	const char *title;	/* for setup's menu; NULL unless the chip has its own I2C port */
	const char *on_expander;	/* behind an expander, the prefix of its device name */
	const char *rom;		/* the default ROM */
	const char *const *roms;	/* the ROMs that the driver can select, if several */
	const char *const *roms_8bit;	/* further ROMs, which need 8 data lines */
	int first_address, last_address;
	int usual_address;	/* default when the line has no board= and no addr= */
	int widths[MAX_ROWS];	/* maximum columns on one chip, for 1 to 4 rows */
	int max_contrast;	/* 0 if it has no contrast register */
	bool has_booster;	/* a voltage booster, which must be off at 5 V */
	bool selects_rom;	/* it has several ROMs, and the driver selects one */
	bool splits_row;
	bool start_byte;	/* on SPI, in place of an RS line */
};

struct backpack {
	const char *name;
	enum expander expander;
	int rs, rw, enable, data[DATA_LINES], light_pin;
	enum light light;
	int address;		/* default when the line has no addr= */
	const char *const *aliases;
};

/* A product whose controller speaks I2C or SPI itself */
struct module {
	const char *name, *controller;
	int columns, rows;
	int light_address;
	bool strapped;			/* its pins fix the US2066's settings */
	const char *const *settings;	/* the overlay parameters that board= implies */
};

/* The kind of value that an overlay parameter takes */
enum form {
	FORM_TEXT,
	FORM_FLAG,	/* a boolean that cannot be off */
	FORM_BOOLEAN,
	FORM_RANGE,	/* a number from @min to @max */
	FORM_NUMBER,	/* a number among @choices, however it is written */
	FORM_CHOICE,	/* one of @choices or @synonyms, letter for letter */
};

struct parameter {
	const char *name;
	const char *const *overlays;	/* without "textlcd-" */
	const char *const *controllers;	/* if set, only these controllers take it */
	enum form form;
	const char *const *choices, *const *synonyms;
	int min, max;
	bool hex;			/* print the range in hexadecimal */
};

/*
 * Each table ends with an empty item. The first controller, and each expander's first
 * backpack, is the default.
 */
extern const struct controller controllers[];
extern const struct backpack backpacks[];
extern const struct module modules[];		/* those on I2C */
extern const struct module spi_modules[];
/* A name may appear several times, for different overlays. */
extern const struct parameter overlay_parameters[];
/* The names that find_backpack() and find_module() accept, without duplicates */
extern const char *const board_names[];
extern const char *const all_overlays[];
extern const char *const roms[];
extern const char *const expander_names[EXPANDER_COUNT];

/* These ignore case, and return NULL for an unknown name. */
const struct controller *find_controller(const char *name);
const struct backpack *find_backpack(const char *name);
const struct module *find_module(const char *name);
const struct module *find_spi_module(const char *name);
const char *find_rom(const char *name);
const struct backpack *usual_backpack(enum expander expander);

/* In the functions below, @overlay is a full name such as "textlcd-i2c", and case matters. */
bool is_among(const char *name, const char *const *names);
bool is_parameter_of(const struct parameter *parameter, const char *overlay);
const struct parameter *find_parameter(const char *overlay, const char *name);
/* Parses a number as the Pi's firmware does: "on" is 1, "" is 0, and 010 is octal. */
bool firmware_number(const char *text, int *number);
/* Whether @value is valid. For a parameter that is given without a value, pass "on". */
bool parameter_takes(const struct parameter *parameter, const char *value);
/* The default controller, for a dtoverlay= line with no controller= and no board= */
const struct controller *usual_controller(const char *overlay);
/* The default I2C address, for a line with no addr=. @board and @controller may be NULL. */
int usual_address(const char *overlay, const char *board, const char *controller);

/* Whether our drivers serve this name, which is a compatible string without its vendor. */
bool is_device_name(const char *name);

#endif
