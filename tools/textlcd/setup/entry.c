// SPDX-License-Identifier: GPL-2.0
/* Which entry of config.txt, if any, describes the panel that is being set up. */

#include <stdio.h>

#include "lib/ask.h"
#include "lib/panel.h"
#include "plan.h"

struct entries {
	const struct config_entry **items;
	size_t count;
};

/* A test of whether an entry describes the same panel as the plan */
typedef bool likeness(const struct plan *plan, const struct overlay *panel);

static bool is_at_address(const struct plan *plan, const struct overlay *panel)
{
	return overlay_is_i2c(panel) && overlay_address(panel) == plan->place.address;
}

static bool suits_options(const struct plan *plan, const struct overlay *panel)
{
	if (plan->place.bus != NO_BUS && !is_on_bus(panel, plan->place.bus))
		return false;
	if (plan->place.address != UNKNOWN && !is_at_address(plan, panel))
		return false;
	return !plan->kind || plan->kind == kind_of_panel(panel);
}

static bool has_label(const struct plan *plan, const struct overlay *panel)
{
	return streq(plan->label, overlay_get(panel, "label"));
}

static bool has_label_and_suits(const struct plan *plan, const struct overlay *panel)
{
	return has_label(plan, panel) && suits_options(plan, panel);
}

static bool has_place(const struct plan *plan, const struct overlay *panel)
{
	if (plan->kind == KIND_GPIO)
		return overlay_same_place(&plan->pins, panel);
	return is_at_address(plan, panel) &&
	       is_on_bus(panel, plan->place.bus == NO_BUS ? HEADER_BUS : plan->place.bus);
}

/*
 * Panels cannot share a GPIO, so an entry that shares one is this panel's. With --add, sharing is
 * a mistake instead, unless the entry has RS on our E pin: the two were swapped.
 */
static bool has_pins(const struct plan *plan, const struct overlay *panel)
{
	int enable = overlay_number(&plan->pins, "pin_en", NO_PIN);

	if (plan->kind != KIND_GPIO || kind_of_panel(panel) != KIND_GPIO)
		return false;
	return plan->add ? streq(overlay_signal_on(panel, enable), "pin_rs") :
			   overlay_shared_gpio(&plan->pins, panel) != NO_PIN;
}

static bool is_any(const struct plan *plan, const struct overlay *panel)
{
	(void)plan;
	(void)panel;
	return true;
}

static bool is_listed(const struct entries *entries, const struct config_entry *entry)
{
	struct overlay panel = entry_panel(entry);

	for (size_t i = 0; i < entries->count; i++) {
		struct overlay listed = entry_panel(entries->items[i]);

		if (config_same_line(entries->items[i]->line, entry->line) &&
		    overlay_equal(&listed, &panel))
			return true;
	}
	return false;
}

static struct entries gather(const struct plan *plan, likeness *is_like)
{
	struct entries found = { xzalloc(plan->boot->entry_count * sizeof(*found.items)), 0 };

	for (size_t i = 0; i < plan->boot->entry_count; i++) {
		const struct config_entry *entry = &plan->boot->entries[i];
		struct overlay panel = entry_panel(entry);

		if (!entry->line->excluded_by && kind_of_panel(&panel) && is_like(plan, &panel) &&
		    !is_listed(&found, entry))
			found.items[found.count++] = entry;
	}
	return found;
}

/* Whether @line sets a parameter of the panel on only some of the Pis that read @entry. */
static bool is_optional(const struct config_entry *entry, const struct config_line *line)
{
	struct overlay panel = entry_panel(entry);

	if (!entry_has_line(entry, line) || !line->doubt || streq(line->doubt, entry->line->doubt))
		return false;
	for (char **parameter = split_parameters(config_line_parameters(line)); *parameter;
	     parameter++)
		if (overlay_get(&panel, parameter_name(*parameter)))
			return true;
	return false;
}

static int add_choice(const char **choices, int count, const char *doubt)
{
	for (int i = 0; i < count; i++)
		if (streq(choices[i], doubt))
			return count;
	choices[count] = doubt;
	return count + !!doubt;
}

/*
 * If these entries depend on which section the Pi reads, asks the user and parses the file again.
 * Returns whether it did.
 */
static bool settle_section(struct plan *plan, const struct entries *entries)
{
	const char **choices = xzalloc((plan->boot->line_count + 1) * sizeof(*choices));
	struct section *named = xzalloc(sizeof(*named));
	struct machine machine = plan->boot->machine;
	int count = 0, chosen;

	for (size_t i = 0; i < entries->count; i++) {
		const struct config_entry *entry = entries->items[i];

		if (entries->count > 1)
			count = add_choice(choices, count, entry->line->doubt);
		for (const struct config_line *line = entry->line + 1; line < entry->end; line++)
			if (is_optional(entry, line))
				count = add_choice(choices, count, line->doubt);
	}
	if (!count)
		return false;

	choices[count] = "[all], and none of those";
	chosen = ask_choice(xasprintf("Which section does this Pi read: %s, or only [all]?",
				      listed(choices, count)),
			    choices, count + 1, NO_DEFAULT, "--section");
	for (char **filter = split(chosen < count ? choices[chosen] : "", " "); *filter; filter++)
		section_enter(named, named, *filter);
	machine.named = named;
	plan->boot = config_read_for(plan->config, machine, NULL);
	return true;
}

static struct entries select_entries(struct plan *plan, likeness *is_like)
{
	struct entries found = gather(plan, is_like);

	return settle_section(plan, &found) ? gather(plan, is_like) : found;
}

static void take(struct plan *plan, const struct config_entry *entry)
{
	plan->entry = entry;
	plan->present = entry_panel(entry);
	for (size_t i = 0; i < plan->unset.count; i++)
		overlay_unset(&plan->present, plan->unset.parameters[i]);
	/* The kernel's driver has the panel's pins until the next boot. */
	plan->offline |= overlay_is_kernels(&entry->overlay);
}

static void __noreturn fail_twice(const struct entries *found)
{
	const struct config_line *a = found->items[0]->line, *b = found->items[1]->line;

	die("both %s and %s could be this panel's:\n%s\n%s\nTake one out, and run setup again",
	    config_line_name(a), config_line_name(b), a->text, b->text);
}

static void introduce(const struct plan *plan, const struct config_entry *entry)
{
	if (!plan->yes)
		printf("A panel is described on %s%s:\n  %s\n", config_line_name(entry->line),
		       overlay_is_kernels(&entry->overlay) ? ", for the kernel's own driver" : "",
		       entry->line->text);
}

/*
 * Whether to ignore @entry for now, and find the panel by searching the bus. The search cannot
 * tell what kind of device answers, nor find one that another driver holds.
 */
static bool is_left_to_search(const struct plan *plan, const struct config_entry *entry)
{
	return overlay_is_i2c(&entry->overlay) && !plan->offline && (!plan->yes || plan->kind);
}

void recall_entry(struct plan *plan)
{
	bool placed = plan->place.address != UNKNOWN;
	struct entries found;

	if (overlay_get(&plan->pins, "pin_en"))
		return;
	found = select_entries(plan, placed ? has_place : has_label_and_suits);
	if (found.count > 1 && placed)
		fail_twice(&found);
	if (!found.count && !plan->add)
		found = select_entries(plan, suits_options);

	for (size_t i = 0; i < found.count; i++) {
		struct overlay panel = entry_panel(found.items[i]);

		if (is_left_to_search(plan, found.items[i]) || !suits_options(plan, &panel))
			continue;
		introduce(plan, found.items[i]);
		if (ask_yes("Is that the panel to set up?", found.count == 1, "--yes")) {
			take(plan, found.items[i]);
			return;
		}
	}
}

static bool is_working(const struct overlay *description)
{
	for (const struct panel **panel = panel_list(); *panel; panel++) {
		struct place place;
		bool on_i2c = place_of_device((*panel)->device, &place);

		/* A panel that is not on I2C cannot be detected, so a bound driver must do. */
		if (!overlay_is_i2c(description) && streq(panel_driver(*panel), description->name))
			return true;
		if (on_i2c && is_on_bus(description, place.bus) &&
		    overlay_address(description) == place.address &&
		    panel_get_number(*panel, "connected"))
			return true;
	}
	return false;
}

/* An entry for another place is either a second panel or a first attempt at this one. */
static bool is_first_attempt(const struct plan *plan, const struct config_entry *entry, bool alone)
{
	struct overlay panel = entry_panel(entry);
	bool stays = !alone || !entry_is_own(plan->boot, entry) ||
		     (plan->label && overlay_get(&panel, "label")) ||
		     (!plan->offline && is_working(&panel));

	introduce(plan, entry);
	if (ask_yes("Is that another panel, which is to stay?", stays, "--add or --yes"))
		return false;
	printf("This panel takes the place of that on %s; --add would have kept both.\n",
	       config_line_name(entry->line));
	return true;
}

static void take_over(struct plan *plan, const struct entries *found)
{
	const struct config_entry *entry = found->items[0];

	if (found->count > 1)
		fail_twice(found);
	if (!entry_is_own(plan->boot, entry)) {
		introduce(plan, entry);
		if (!ask_yes("That is this panel. Take the line over, with its parameters?", true,
			     "--yes"))
			die("then nothing is changed, since a second line would clash with it");
	}
	take(plan, entry);
}

void match_entry(struct plan *plan)
{
	static likeness *const reasons[] = { has_place, has_label, has_pins };
	struct entries found;

	for (size_t i = 0; i < ARRAY_SIZE(reasons); i++) {
		found = select_entries(plan, reasons[i]);
		if (found.count) {
			take_over(plan, &found);
			return;
		}
	}

	found = gather(plan, is_any);
	for (size_t i = 0; i < found.count && !plan->add && !plan->entry; i++)
		if (!found.items[i]->line->doubt &&
		    is_first_attempt(plan, found.items[i], found.count == 1))
			take(plan, found.items[i]);
}
