/* SPDX-License-Identifier: GPL-2.0 */
/* A Raspberry Pi overlay with its parameters. */
#ifndef BOOT_OVERLAY_H
#define BOOT_OVERLAY_H

#include "lib/util.h"

/* The firmware ignores whatever a line has beyond this many characters. */
#define MAX_CONFIG_LINE	98
/* The originals of those on the boot partition */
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

/* The parameters of a list such as "a=1,b", and then NULL. */
char **split_parameters(const char *text);
const char *parameter_name(const char *parameter);
/* Whether it is i2c0=on or the like, which on a dtparam= line is meant for the base tree. */
bool is_bus_switch(const char *parameter);
bool is_bus_parameter(const char *name);

/* From "name,parameter,...", or the same with spaces. */
struct overlay overlay_parse(const char *text);
void overlay_add(struct overlay *overlay, const char *fmt, ...) __printf(2, 3);
void overlay_add_all(struct overlay *overlay, const char *list);
/* Replaces the parameters of that name, or else appends. Copies of @overlay are not affected. */
void overlay_set(struct overlay *overlay, const char *fmt, ...) __printf(2, 3);
void overlay_unset(struct overlay *overlay, const char *name);
void overlay_unset_all(struct overlay *overlay, const char *prefix);
/* The last parameter of that name, whole, or NULL. */
const char *overlay_find(const struct overlay *overlay, const char *name);
/* The last value given, "on" if it has none, or NULL. */
const char *overlay_get(const struct overlay *overlay, const char *name);
/* As the firmware reads it, also "on" and "off". @usual stands for a missing or bad one. */
int overlay_number(const struct overlay *overlay, const char *name, int usual);
/* Whether both give the same tree, whatever the order of their parameters. */
bool overlay_equal(const struct overlay *a, const struct overlay *b);

bool overlay_is_ours(const struct overlay *overlay);
/* hd44780-lcd or hd44780-i2c-lcd */
bool overlay_is_kernels(const struct overlay *overlay);
/* For a kernel overlay, the name of ours that takes the same parameters; otherwise NULL. */
const char *overlay_successor(const struct overlay *overlay);
bool overlay_is_i2c(const struct overlay *overlay);
/* The parameter that selects its bus, as bus_parameter() has it. */
const char *overlay_bus(const struct overlay *overlay);
int overlay_address(const struct overlay *overlay);
/* Whether both are ours, and describe the same panel. */
bool overlay_same_place(const struct overlay *a, const struct overlay *b);

/* Whether it names any of D0 to D3, which makes the bus 8 bits wide. */
bool overlay_has_eight_bits(const struct overlay *overlay);
/* The Pi's GPIOs that a panel uses besides those of its bus, and then an empty item. */
const struct signal *overlay_gpios(const struct overlay *overlay);
/* The name of the signal that it has on that GPIO, or NULL. */
const char *overlay_signal_on(const struct overlay *overlay, int pin);
/* A GPIO that both use, or NO_PIN. */
int overlay_shared_gpio(const struct overlay *a, const struct overlay *b);

/* @first with @parameters after it, as many dtparam= lines as the rest takes, and then NULL. */
const char **wrap_parameters(const char *first, const char *const *parameters, size_t count);
/* A dtoverlay= line and as many dtparam= lines as it takes, and then NULL. */
const char **overlay_lines(const struct overlay *overlay);
/* The parameters that a .dtbo file takes, and then NULL; or NULL if it is not one. */
const char **dtbo_parameters(const char *path);

#endif
