/* SPDX-License-Identifier: GPL-2.0 */
/* A Raspberry Pi overlay with its parameters. */
#ifndef BOOT_OVERLAY_H
#define BOOT_OVERLAY_H

#include "lib/util.h"

/* The firmware ignores whatever a line has beyond this many characters. */
#define MAX_CONFIG_LINE	98
/* The package's overlays, from which those on the boot partition are copied */
#define INSTALLED_OVERLAYS	"/usr/share/textlcd/overlays"

struct overlay {
	const char *name;
	const char **parameters;	/* each "name" or "name=value" */
	size_t count;
};

/* A pin that an overlay uses, by the name of its parameter */
struct signal {
	const char *name;
	int pin;
};

/* Splits a list such as "a=1,b" into a NULL-terminated array. */
char **split_parameters(const char *text);
const char *parameter_name(const char *parameter);
/* Whether @parameter is i2c0= or i2c1=, which on a dtparam= line is meant for the base tree. */
bool is_bus_switch(const char *parameter);
bool is_bus_parameter(const char *name);

/* Parses "name,parameter,...", in which spaces may replace the commas. */
struct overlay overlay_parse(const char *text);
void overlay_add(struct overlay *overlay, const char *fmt, ...) __printf(2, 3);
void overlay_add_all(struct overlay *overlay, const char *list);
/* Replaces the parameters of that name, or else appends. Copies of @overlay are not affected. */
void overlay_set(struct overlay *overlay, const char *fmt, ...) __printf(2, 3);
void overlay_unset(struct overlay *overlay, const char *name);
void overlay_unset_all(struct overlay *overlay, const char *prefix);
/* The last parameter of that name, as "name" or "name=value", or NULL. */
const char *overlay_find(const struct overlay *overlay, const char *name);
/* The last value given, "on" if it has none, or NULL. */
const char *overlay_get(const struct overlay *overlay, const char *name);
/* A parameter's value by firmware_number(), or the default @usual if it is missing or invalid. */
int overlay_number(const struct overlay *overlay, const char *name, int usual);
/* Whether both give the same tree, whatever the order of their parameters. */
bool overlay_equal(const struct overlay *a, const struct overlay *b);

bool overlay_is_ours(const struct overlay *overlay);
/* Whether it is one of the kernel's own overlays, hd44780-lcd or hd44780-i2c-lcd */
bool overlay_is_kernels(const struct overlay *overlay);
/* For a kernel overlay, the name of ours that takes the same parameters; otherwise NULL. */
const char *overlay_successor(const struct overlay *overlay);
bool overlay_is_i2c(const struct overlay *overlay);
/* The parameter that selects the overlay's I2C bus, in the form that bus_parameter() returns. */
const char *overlay_bus(const struct overlay *overlay);
int overlay_address(const struct overlay *overlay);
/* Whether both overlays are ours, and have the same I2C address and bus, E pin or chip select. */
bool overlay_same_place(const struct overlay *a, const struct overlay *b);

/* Whether it names any of D0 to D3, which makes the bus 8 bits wide. */
bool overlay_has_eight_bits(const struct overlay *overlay);
/* The Pi's GPIOs that a panel uses besides those of its bus. An empty item ends the array. */
const struct signal *overlay_gpios(const struct overlay *overlay);
/* The name of the overlay's signal on GPIO @pin, or NULL. */
const char *overlay_signal_on(const struct overlay *overlay, int pin);
/* A GPIO that both use, or NO_PIN. */
int overlay_shared_gpio(const struct overlay *a, const struct overlay *b);

/*
 * Appends @parameters to the line @first, and continues on dtparam= lines when a line is full.
 * Returns the lines, NULL-terminated.
 */
const char **wrap_parameters(const char *first, const char *const *parameters, size_t count);
/* The overlay as a dtoverlay= line and any dtparam= lines that it needs, NULL-terminated. */
const char **overlay_lines(const struct overlay *overlay);
/* The parameter names of a .dtbo file, NULL-terminated; NULL if the file is missing or invalid. */
const char **dtbo_parameters(const char *path);

#endif
