/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The plan is what setup knows about the panel so far: from the options, config.txt, the bus and
 * the user. Names with "usual" in them are defaults.
 */
#ifndef SETUP_PLAN_H
#define SETUP_PLAN_H

#include "boot/config-txt.h"
#include "i2c/bus.h"
#include "models.h"

#define UNKNOWN		(-1)
#define CELLS_PER_CHIP	80
#define HEADER_BUS	1
/* The panel has a line already, so its supply need not be asked for. */
#define SUPPLY_AS_IT_IS	""

enum kind {
	KIND_UNKNOWN,
	KIND_BACKPACK,
	KIND_NATIVE,		/* the controller has an I2C port of its own */
	KIND_GPIO,
};

/* An unknown field is NULL, 0 for a size, or UNKNOWN. */
struct plan {
	enum kind kind;
	struct place place;
	struct overlay pins;		/* on GPIO, as the overlay's parameters */
	const struct backpack *backpack;
	bool guessed;			/* the backpack was probed, not named by the user */
	bool proven;			/* read through R/W, so another wiring would fight it */
	enum light light;
	const struct controller *controller;
	const struct module *module;
	const char *supply;
	int columns, rows;
	bool split_row;
	const char *rom;
	int contrast;
	const char *label;
	struct overlay unset;		/* the names of the parameters to remove */

	const char *config;		/* config.txt, or NULL off a Pi */
	const struct section *section;	/* from --section, or NULL */
	const struct config *boot;	/* config.txt as it was parsed, or NULL */
	const struct config_entry *entry;	/* this panel's entry in @boot, or NULL */
	struct overlay present;		/* @entry's overlay; what the plan does not set is kept */
	bool keeps_bus;			/* keep @present's bus too, whatever @place says */
	struct {
		int columns, rows;
		bool split_row;
		const char *rom;
	} usual;			/* default answers, from @entry if there is one */
	bool offline, dry_run, yes, add;
};

void plan_from_options(struct plan *plan, int argc, char **argv);
/* Fails if what is known contradicts itself. */
void plan_check(const struct plan *plan);
/* Fails if the driver would refuse @panel, which is the plan's overlay. */
void description_check(const struct plan *plan, const struct overlay *panel);

/*
 * These find the panel's entry in config.txt, if it has one. recall_entry() goes by the options,
 * before the bus is searched; match_entry() goes by where the panel was found.
 */
void recall_entry(struct plan *plan);
void match_entry(struct plan *plan);
/*
 * These fill the plan from its entry. inherit_panel() takes what makes a search unnecessary, and
 * inherit_settings() takes the rest afterwards.
 */
void inherit_panel(struct plan *plan);
void inherit_settings(struct plan *plan, const struct plan *options);
void take_usual_size(struct plan *plan);
/* Returns @plan->present, with the plan's values applied. */
struct overlay plan_overlay(const struct plan *plan);
/* KIND_UNKNOWN for the panels on SPI, and for what is no panel */
enum kind kind_of_panel(const struct overlay *panel);
/* These return NULL if @panel has no such part, or names one that is not known. */
const struct backpack *backpack_of(const struct overlay *panel);
const struct module *module_of(const struct overlay *panel);
const struct controller *chip_of(const struct overlay *panel);
bool is_on_bus(const struct overlay *panel, int bus);

/* Determines the panel's place, kind and wiring. */
void find_panel(struct plan *plan);
/* Determines the size, the ROM, the light and the contrast, by asking what the user sees. */
void ask_the_glass(struct plan *plan);
void ask_size(struct plan *plan, int columns, int rows);

bool is_own_config(const struct plan *plan);
/* Locks and reads the plan's config.txt. */
void open_config(struct plan *plan);
/* Puts the installed overlay on this machine's boot partition, if it is not there. */
void restore_overlay(const struct plan *plan);
/*
 * Makes the panel persist across reboots, or prints how to. Returns NULL if the panel will not
 * appear at the next boot. Otherwise returns a clause with the condition for it, or "".
 */
const char *save_plan(const struct plan *plan);
/* Prints the lines, and writes nothing. */
void show_plan(const struct plan *plan);

#endif
