// SPDX-License-Identifier: GPL-2.0
/* Patterns that a person can judge at a glance. */

#include <stdio.h>

#include "lib/ask.h"
#include "lib/system.h"
#include "report.h"

#define STEP_MS		1000

struct show {
	struct report *report;
	struct takeover *takeover;
	const struct panel *panel;
	int ms;
};

static void announce(const char *subject, const char *look)
{
	printf("%-10s %s\n", subject, look);
}

static void judge(const struct show *show, const char *subject, const char *cause)
{
	if (show->ms) {
		wait_ms(show->ms);
		report_add(show->report, subject, "shown, not judged");
	} else if (ask_yes("           Is that so?", true, "--seconds")) {
		report_add(show->report, subject, "looks right");
	} else if (takeover_is_covered(show->takeover)) {
		report_add(show->report, subject, "not judged: disturbed by another window");
	} else {
		report_fault(show->report, subject, "looks wrong; %s", cause);
	}
}

/* Fills the panel with @block or, if that is NULL, with numbered rows. */
static void fill(const struct show *show, const char *block)
{
	const struct panel *panel = show->panel;
	const char *text = "";

	for (int y = 0; y < panel->rows; y++) {
		text = xasprintf("%s\033[%d;1H", text, y + 1);
		for (int x = 0; x < panel->columns; x++) {
			bool at_end = !x || x == panel->columns - 1;
			char numbered[] = { at_end ? '1' + y : 'a' + (x - 1) % 26, '\0' };

			text = xasprintf("%s%s", text, block ?: numbered);
		}
	}
	takeover_show(show->takeover, text);
}

static void show_every_cell(const struct show *show)
{
	bool raw = panel_is_raw(show->panel);

	fill(show, raw ? "#" : "█");
	announce("cells", raw ? "Every cell shows a #." : "Every dot of every cell is on.");
	judge(show, "cells", "check the size, the contrast, and the glass's contact strips");
}

static void show_rows(const struct show *show)
{
	fill(show, NULL);
	announce("rows", "Each row has its number at both ends, and the alphabet between them.");
	judge(show, "rows", "check the size, split_row and the data lines");
}

static void show_rom(const struct show *show)
{
	/* Characters that the driver takes from that ROM, at codes where the others differ */
	static const struct {
		const char *charset;
		const char *sample;
	} samples[] = {
		{ "a02", "°µäßéñ" },
		{ "european", "°äéñαζ" },
		{ "cyrillic", "БДЖЯфя" },
		{ "st7032", "°äéñ¢→" },
		{ "us2066", "°äéñ¢→" },
	};
	const char *charset = panel_get(show->panel, "charset");
	const char *sample = "°µäöñ→";

	for (size_t i = 0; i < ARRAY_SIZE(samples); i++)
		if (streq(samples[i].charset, charset))
			sample = samples[i].sample;
	takeover_show(show->takeover, sample);
	announce("ROM", xasprintf("The top row reads %s", sample));
	judge(show, "ROM",
	      xasprintf("it is not %s; 'sudo textlcd setup' finds out which", charset));
}

static void show_glyphs(const struct show *show)
{
	takeover_show(show->takeover, "▁▂▃▄▅▆");
	announce("glyphs", "Six bars rise in even steps.");
	judge(show, "glyphs", "the glass may have fewer glyphs than cgram_glyphs says");
}

/* Sets @attribute to each of the NULL-terminated @values in turn, and then restores it. */
static void step_through(const struct show *show, const char *attribute, const char *const *values)
{
	for (; *values; values++) {
		takeover_try(show->takeover, attribute, *values);
		wait_ms(STEP_MS);
	}
	takeover_restore(show->takeover);
}

static void show_light(const struct show *show)
{
	int max = panel_get_number(show->panel, "backlight/max_brightness");
	bool dims = max > 1 && takeover_may_try(show->takeover, "backlight/brightness");

	if (max < 1)
		return;
	takeover_show(show->takeover, "Light");
	announce("light", dims ? "It goes off, comes on dimly, and then fully." :
				 "It goes off, and comes on again.");
	takeover_light(show->takeover, false);
	wait_ms(STEP_MS);
	if (dims)
		takeover_try(show->takeover, "backlight/brightness", xasprintf("%d", max / 4));
	takeover_light(show->takeover, true);
	wait_ms(STEP_MS);
	if (dims)
		step_through(show, "backlight/brightness",
			     (const char *[]){ xasprintf("%d", max), NULL });
	judge(show, "light", "check the jumper, or try the other polarity with bl_active_low");
}

/* Whether the panel has that setting, and we may change it. */
static bool can_show(const struct show *show, const char *subject, const char *attribute)
{
	if (takeover_may_try(show->takeover, attribute))
		return true;
	if (panel_get(show->panel, attribute))
		report_add(show->report, subject, "not shown: its file in sysfs cannot be written");
	return false;
}

static void show_colours(const struct show *show)
{
	int max = panel_get_number(show->panel, "led/max_brightness");

	if (!can_show(show, "colours", "led/multi_intensity"))
		return;
	announce("colours", "The light turns red, green and blue.");
	step_through(show, "led/multi_intensity",
		     (const char *[]){ xasprintf("%d 0 0", max), xasprintf("0 %d 0", max),
				       xasprintf("0 0 %d", max), NULL });
	judge(show, "colours", "check board=");
}

static void show_contrast(const struct show *show)
{
	int now = panel_get_number(show->panel, "contrast");
	int max = panel_get_number(show->panel, "max_contrast");

	if (!can_show(show, "contrast", "contrast"))
		return;
	takeover_show(show->takeover, "Contrast");
	announce("contrast", "The text fades, grows too strong, and comes back.");
	step_through(show, "contrast", (const char *[]){ xasprintf("%d", now / 2),
		     xasprintf("%d", now + (max - now) / 3), NULL });
	judge(show, "contrast", "check supply=, or the filter on VO");
}

void show_patterns(struct report *report, struct takeover *takeover, int ms)
{
	const struct panel *panel = takeover->panel;
	struct show show = { report, takeover, panel, ms };
	int blank_after_s = panel_get_number(panel, "blank_after_s");

	if (blank_after_s > 0)
		note("blank_after_s takes a pattern away after %d s, which is no fault",
		     blank_after_s);
	show_every_cell(&show);
	show_rows(&show);
	if (panel_is_raw(panel)) {
		report_add(report, "ROM, glyphs", "not shown: the charset is raw");
	} else {
		if (!panel->node_only)
			show_rom(&show);
		show_glyphs(&show);
	}
	show_light(&show);
	show_colours(&show);
	show_contrast(&show);
}
