// SPDX-License-Identifier: GPL-2.0
/* Settings that only a person can find out: setup shows patterns, and asks what is visible. */

#include <stdio.h>

#include "attach.h"
#include "lib/ask.h"
#include "lib/system.h"
#include "lib/takeover.h"

#define CONTRAST_STEPS	16

/*
 * A ruler on which each common width ends in its own number. Driven as 40x2, any glass shows the
 * start of the first line in its top row, and a split 16x1 continues with the second line.
 */
static const char ruler[] = ".......8..12..16..20..24......32......40\n"
			    "abcdefghijklmnopqrstuvwxyzabcdefghijklmn";

static void settle_contrast(struct plan *plan, struct takeover *takeover)
{
	const struct panel *panel = takeover->panel;
	int max = panel_get_number(panel, "max_contrast"), step = (max + 1) / CONTRAST_STEPS;
	int first = panel_get_number(panel, "contrast"), contrast = first;

	for (;;) {
		const char *question = xasprintf("The contrast is %d of %d. %s", contrast, max,
						 "Type +, - or a number, or ok if it looks right:");
		const char *answer = ask(question, "ok", "--contrast");

		if (streq(answer, "ok"))
			break;
		if (streq(answer, "+") || streq(answer, "-"))
			contrast = MAX(MIN(contrast + (*answer == '+' ? step : -step), max), 0);
		else if (!parse_number(answer, 0, max, &contrast))
			continue;
		takeover_try(takeover, "contrast", xasprintf("%d", contrast));
	}
	if (contrast != first)
		plan->contrast = contrast;
}

/* Finds the backlight's polarity: if that is wrong, the light is on when it is switched off. */
static void settle_light(struct plan *plan, struct takeover *takeover)
{
	if (panel_get_number(takeover->panel, "backlight/max_brightness") != 1 ||
	    ask_yes("Is the backlight on?", true, "--board or --yes"))
		return;

	takeover_light(takeover, false);
	if (ask_yes("Is it on now?", true, "--light")) {
		plan->light = plan->light == LIGHT_LOW ? LIGHT_HIGH : LIGHT_LOW;
		return;
	}
	takeover_light(takeover, true);
	puts("Then the backpack's jumper is off, there is no light, or the wiring is another.");
}

static bool is_readable(struct plan *plan, struct takeover *takeover)
{
	takeover_show(takeover, ruler);
	if (plan->guessed && plan->backpack->light_pin != NO_PIN)
		settle_light(plan, takeover);
	if (plan->contrast == UNKNOWN && plan->controller->max_contrast &&
	    panel_get(takeover->panel, "contrast"))
		settle_contrast(plan, takeover);
	else if (!plan->controller->max_contrast)
		puts("If the glass is blank or all blocks, turn the contrast trimmer both ways.");
	return ask_yes("Does the top row start with dots and an 8, as in .......8?", true, "--yes");
}

static bool same_pins(const struct backpack *a, const struct backpack *b)
{
	return a->rs == b->rs && a->enable == b->enable && a->data[0] == b->data[0];
}

/* The next wiring to try for the same expander, or NULL once the search is back at @first. */
static const struct backpack *next_guess(const struct backpack *last, const struct backpack *first)
{
	const struct backpack *next = last;

	do {
		next++;
		if (!next->name || next->expander != first->expander)
			next = usual_backpack(first->expander);
	} while (next != first && same_pins(next, last));
	return same_pins(next, first) ? NULL : next;
}

static void __noreturn fail_unreadable(const struct plan *plan)
{
	const char *wiring = "look for dry joints and bridges on the backpack's 16 pins, or name\n"
			     "    its wiring with --board";

	if (plan->kind == KIND_GPIO)
		wiring = "check RS, E and the order of D4 to D7, by GPIO numbers and not by\n"
			 "    positions on the header, and that R/W is on ground";
	if (plan->kind == KIND_NATIVE)
		wiring = "check the controller's name and the supply that you gave, and that the\n"
			 "    reset pin is high";
	die("then check the contrast first: %s.\n"
	    "If the glass stays blank: measure the supply, which is 5 V for most panels.\n"
	    "If it shows a row of blocks, or junk:\n    %s.\nThen run setup again.%s",
	    plan->controller->max_contrast ? "try numbers from 0 up at its question" :
					     "turn the trimmer from one end to the other",
	    wiring, troubleshooting_hint());
}

/* Tries wirings until the user can read the glass, and leaves the ruler on it. */
static struct takeover *attach_readable(struct plan *plan)
{
	const struct backpack *first = plan->backpack;

	for (;;) {
		struct plan trial = *plan;
		struct takeover *takeover;

		if (!trial.columns) {
			trial.columns = plan->controller->widths[1];
			trial.rows = overlay_get(&plan->pins, "pin_en2") ? 4 : 2;
		}
		takeover = takeover_begin(attach(&trial));
		if (is_readable(plan, takeover))
			return takeover;
		takeover_end(takeover);

		plan->backpack = plan->guessed && !plan->proven ?
				 next_guess(plan->backpack, first) : NULL;
		if (!plan->backpack)
			fail_unreadable(plan);
		plan->light = plan->backpack->light;
		printf("Trying the wiring of the board \"%s\".\n", plan->backpack->name);
	}
}

void ask_size(struct plan *plan, int columns, int rows)
{
	if (plan->columns)
		return;
	while (!parse_size(ask("How many columns and rows has the panel?",
			       xasprintf("%dx%d", columns, rows), "--size"),
			   &plan->columns, &plan->rows))
		puts("Answer as in 16x2 or 20x4.");
}

static void read_size_off_ruler(struct plan *plan, const struct panel *panel)
{
	plan->columns = ask_number("What is the last number in the top row?", 1, panel->columns,
				   plan->usual.columns / (plan->usual.split_row ? 2 : 1), "--size");
	plan->rows = ask_number("How many rows has the glass?", 1, MAX_ROWS, plan->usual.rows,
				"--size");
	if (plan->rows == 1 && plan->columns <= 20 &&
	    ask_yes("Do the letters abc follow that number?", plan->usual.rows == 1 ?
		    plan->usual.split_row : plan->columns == 8, "--split-row")) {
		plan->columns *= 2;
		plan->split_row = true;
	}
}

static void settle_rom(struct plan *plan, struct takeover *takeover)
{
	/* What each ROM shows for the codes 0xdf and 0xe4, in the order of roms[] */
	static const char *const looks[] = {
		"°µ  a degree sign and mu",
		"ßä  sharp s, and a with two dots",
		"αζ  alpha and zeta",
		"·ф  a dot and a Cyrillic ef",
		"°¢  a degree sign and a cent sign",
	};
	int usual = 0;

	if (plan->rom || plan->controller->selects_rom || plan->module)
		return;
	for (size_t i = 0; i < ARRAY_SIZE(looks); i++)
		if (streq(roms[i], plan->usual.rom))
			usual = i;
	takeover_show_codes(takeover, "ROM: \xdf\xe4");
	plan->rom = roms[ask_choice("What follows \"ROM:\" on the glass?", looks, ARRAY_SIZE(looks),
				    usual, "--rom")];
}

/* Asks about a panel that setup cannot reattach, and that stays as it is until the next boot. */
static void ask_about_fixed(struct plan *plan, const struct panel *panel)
{
	bool guessed = plan->guessed;
	struct takeover *takeover;

	ask_size(plan, plan->entry ? plan->usual.columns : panel->columns,
		 plan->entry ? plan->usual.rows : panel->rows);
	if (plan->yes)
		return;

	/* Skip the light's question: the loaded polarity may differ from the plan's. */
	plan->guessed = false;
	takeover = takeover_begin(panel);
	if (is_readable(plan, takeover))
		settle_rom(plan, takeover);
	else
		puts("Then run setup again after the reboot, to see to the ROM and the contrast.");
	takeover_end(takeover);
	plan->guessed = guessed;
}

void ask_the_glass(struct plan *plan)
{
	const char *fixed = fixed_device(plan);
	struct takeover *takeover;

	if (fixed && panel_of_device(fixed))
		ask_about_fixed(plan, panel_of_device(fixed));
	if (fixed || plan->yes)
		return;

	takeover = attach_readable(plan);
	if (!plan->columns)
		read_size_off_ruler(plan, takeover->panel);
	settle_rom(plan, takeover);
	takeover_end(takeover);
}
