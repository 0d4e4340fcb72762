// SPDX-License-Identifier: GPL-2.0
/* textlcd setup: from a wired panel to a working one. */

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "attach.h"
#include "boot/edit.h"
#include "lib/ask.h"
#include "lib/system.h"
#include "pins/pins.h"
#include "verbs.h"

/* A dry run that has been told everything needs no hardware. */
static bool is_fully_described(const struct plan *plan)
{
	return plan->kind == KIND_GPIO ||
	       (plan->place.address != UNKNOWN && (plan->backpack || plan->kind == KIND_NATIVE) &&
		plan->config);
}

static void check_machine(struct plan *plan)
{
	plan->config = plan->config ?: config_path();
	plan->offline |= plan->dry_run && is_fully_described(plan);
	plan->yes |= plan->offline;

	if (!plan->config && !plan->dry_run && (plan->offline || plan->kind == KIND_GPIO))
		die("this machine has no config.txt; name one with --config.\n"
		    "Or describe the panel in the machine's device tree");
	if (!plan->offline && geteuid())
		die("setup needs root; use sudo");
}

/* Fills the plan from the options first, then config.txt, then the bus and the user's answers. */
static void identify(struct plan *plan)
{
	const struct plan options = *plan;

	if (plan->boot)
		recall_entry(plan);
	if (plan->entry)
		inherit_panel(plan);
	find_panel(plan);
	if (plan->boot && !plan->entry)
		match_entry(plan);
	inherit_settings(plan, &options);
}

/* Works out the edit without saving it, so as to fail early. The size may still be unknown. */
static struct edit rehearse(struct plan plan)
{
	struct overlay panel;

	if (!plan.columns)
		take_usual_size(&plan);
	/* Off a Pi the overlay is built only to be checked, and cannot name the bus. */
	plan.keeps_bus |= !plan.config && !plan.offline;
	panel = plan_overlay(&plan);
	description_check(&plan, &panel);
	return plan.boot ? config_edit(plan.boot, plan.entry, &panel) : (struct edit){ };
}

static void warn_of_clashes(const struct plan *plan)
{
	struct overlay panel = plan_overlay(plan);
	const char *clashes = pin_clashes(plan->boot, &panel, plan->entry);

	if (clashes)
		note("%s", clashes);
}

static void finish_offline(const struct plan *plan)
{
	const char *condition = save_plan(plan);

	if (condition)
		printf("The panel will be there from the next boot%s.\n", condition);
}

static void finish_fixed(const struct plan *plan, const char *device)
{
	const struct panel *panel = panel_of_device(device);
	const char *reason = !overlay_is_buried(plan) ? "was loaded at boot" :
			     "cannot be reloaded without the overlays after it";
	const char *condition = save_plan(plan);

	if (panel && plan->rom)
		panel_set(panel, "charset", plan->rom);
	if (panel && plan->contrast != UNKNOWN && panel_get(panel, "contrast"))
		panel_set(panel, "contrast", xasprintf("%d", plan->contrast));
	if (condition)
		printf("This panel %s, so a new size, wiring or label takes a reboot%s.\n", reason,
		       condition);
}

static void finish_live(const struct plan *plan)
{
	const struct panel *panel = attach(plan);

	save_plan(plan);
	attach_for_good();
	announce(panel);
}

int setup_main(int argc, char **argv)
{
	const char *fixed = NULL;
	struct plan plan;
	struct edit edit;
	int real_output;
	bool live;

	plan_from_options(&plan, argc, argv);
	check_machine(&plan);
	if (plan.config)
		open_config(&plan);
	if (plan.yes)
		ask_nothing();
	defer_signals();

	/* A dry run's output can be appended to a file, so its messages go to standard error. */
	real_output = dup(STDOUT_FILENO);
	if (plan.dry_run)
		dup2(STDERR_FILENO, STDOUT_FILENO);

	identify(&plan);
	rehearse(plan);
	if (plan.boot) {
		warn_of_clashes(&plan);
		restore_overlay(&plan);
	}

	live = !plan.offline && !plan.dry_run;
	if (live)
		fixed = fixed_device(&plan);
	if (live)
		ask_the_glass(&plan);
	ask_size(&plan, plan.usual.columns, plan.usual.rows);
	/* Only the questions about the glass find a split row. Without them, keep the default. */
	if (!live || fixed)
		plan.split_row |= plan.usual.split_row && plan.rows == 1;
	edit = rehearse(plan);

	if (plan.dry_run) {
		if (plan.entry)
			edit_show(&edit);
		dup2(real_output, STDOUT_FILENO);
		show_plan(&plan);
	} else if (fixed) {
		finish_fixed(&plan, fixed);
	} else if (live) {
		finish_live(&plan);
	} else {
		finish_offline(&plan);
	}
	return EXIT_SUCCESS;
}
