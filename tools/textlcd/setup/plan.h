/* SPDX-License-Identifier: GPL-2.0 */
/* What is known of the panel so far: from the options, config.txt, the bus and the user. */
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

/* What is not known is NULL, 0 for a size, or UNKNOWN. */
struct plan {
	enum kind kind;
	struct place place;
	struct overlay pins;		/* on GPIO, as the overlay's parameters */
	const struct backpack *backpack;
	bool guessed;			/* the backpack was not named by the user */
	bool proven;			/* it has R/W wired, so another wiring would fight it */
	enum light light;
	const struct controller *controller;
	const struct module *module;
	const char *supply;
	int columns, rows;
	bool split_row;
	const char *rom;
	int contrast;
	const char *label;
	struct overlay unset;		/* the names of parameters that are to go */

	const char *config;		/* config.txt, or NULL off a Pi */
	const struct section *section;	/* of that, if the user has named one */
	const struct config *boot;	/* as it was read, or NULL */
	const struct config_entry *entry;	/* this panel's in there, or NULL */
	struct overlay present;		/* what that says; whatever the plan lacks stays so */
	bool keeps_bus;			/* so does the bus, whatever the place says */
	struct {
		int columns, rows;
		bool split_row;
		const char *rom;
	} usual;			/* the questions' defaults: the entry's, if there is one */
	bool offline, dry_run, yes, add;
};

void plan_from_options(struct plan *plan, int argc, char **argv);
/* Fails if what is known contradicts itself. */
void plan_check(const struct plan *plan);
/* Fails if the driver would refuse @panel, which is the plan's overlay. */
void description_check(const struct plan *plan, const struct overlay *panel);

/*
 * These find the panel's entry in config.txt, if it has one. The first goes by the
 * options, before the search; the second by where the panel has turned out to be.
 */
void recall_entry(struct plan *plan);
void match_entry(struct plan *plan);
/* These fill the plan from its entry: first what makes a search needless, later the rest. */
void inherit_panel(struct plan *plan);
void inherit_settings(struct plan *plan, const struct plan *options);
void take_usual_size(struct plan *plan);
/* The present description, changed to what the plan says */
struct overlay plan_overlay(const struct plan *plan);
/* KIND_UNKNOWN for the panels on SPI, and for what is no panel */
enum kind kind_of_panel(const struct overlay *panel);
/* NULL if the panel has none, or names one that is not known */
const struct backpack *backpack_of(const struct overlay *panel);
const struct module *module_of(const struct overlay *panel);
const struct controller *chip_of(const struct overlay *panel);
bool is_on_bus(const struct overlay *panel, int bus);

/* Settles the place, the kind and the wiring. */
void find_panel(struct plan *plan);
/* Settles the size, the ROM, the light and the contrast, by what the user sees. */
void ask_the_glass(struct plan *plan);
void ask_size(struct plan *plan, int columns, int rows);

bool is_own_config(const struct plan *plan);
/* Locks and reads the plan's config.txt. */
void open_config(struct plan *plan);
/* Puts the installed overlay on this machine's boot partition, if it is not there. */
void restore_overlay(const struct plan *plan);
/*
 * Makes the panel last beyond a reboot, or says how to. Returns NULL if the next boot
 * will not bring the panel, and otherwise a clause with the condition for that, or "".
 */
const char *save_plan(const struct plan *plan);
/* Prints the lines, and writes nothing. */
void show_plan(const struct plan *plan);

#endif
