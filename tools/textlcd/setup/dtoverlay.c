// SPDX-License-Identifier: GPL-2.0
/* Attaching a panel with the Raspberry Pi's dtoverlay command. A state is an overlay. */

#include <string.h>

#include "attach.h"
#include "lib/system.h"

static const void *overlay_for(const struct plan *plan)
{
	struct overlay *overlay = xzalloc(sizeof(*overlay));

	*overlay = plan_overlay(plan);
	return overlay;
}

struct loaded {
	struct overlay overlay;
	const char *index;
	bool last;
};

/*
 * Parses a line of "dtoverlay -l". Each parameter there has a value, so a word without one
 * continues the text of a banner.
 */
static struct overlay parse_listed(const char *text)
{
	char **word = split(text, " ");
	struct overlay overlay = { .name = *word ?: "" };

	while (*word && *++word) {
		if (strchr(*word, '=') || !overlay.count)
			overlay_add(&overlay, "%s", *word);
		else
			overlay_set(&overlay, "%s %s", overlay.parameters[overlay.count - 1],
				    *word);
	}
	return overlay;
}

/* An overlay with some pins changed is still the same panel, since no two can share a pin. */
static bool is_same_panel(const struct overlay *loaded, const struct overlay *wanted)
{
	return overlay_same_place(loaded, wanted) ||
	       (kind_of_panel(loaded) == KIND_GPIO && kind_of_panel(wanted) == KIND_GPIO &&
		overlay_shared_gpio(loaded, wanted) != NO_PIN);
}

/* "dtoverlay -l" has a heading, and then lines such as "0:  textlcd-i2c  addr=0x3c". */
static const struct loaded *find_loaded(const struct plan *plan)
{
	struct loaded *loaded = xzalloc(sizeof(*loaded));
	struct overlay wanted = plan_overlay(plan);
	const char *output;

	if (run((const char *[]){ "dtoverlay", "-l", NULL }, &output))
		return NULL;
	for (char **line = split(output, "\n"); *line; line++) {
		size_t digits = strspn(*line, "0123456789");

		if (!digits || (*line)[digits] != ':')
			continue;
		loaded->overlay = parse_listed(*line + digits + 1);
		loaded->index = xasprintf("%.*s", (int)digits, *line);
		loaded->last = !line[1];
		if (is_same_panel(&loaded->overlay, &wanted))
			return loaded;
	}
	return NULL;
}

bool overlay_is_buried(const struct plan *plan)
{
	const struct loaded *loaded = find_loaded(plan);

	return loaded && !loaded->last;
}

/*
 * Only the last overlay counts as removable. Removing an earlier one would renumber the later
 * panels, and break their open files.
 */
static const void *loaded_overlay(const struct plan *plan)
{
	const struct loaded *loaded = find_loaded(plan);

	return loaded && loaded->last ? &loaded->overlay : NULL;
}

static const char *run_dtoverlay(const char *const *argv)
{
	const char *output;
	int status = run(argv, &output);

	if (status == NOT_INSTALLED)
		return "there is no dtoverlay command; add --offline, and reboot afterwards";
	if (status)
		return xasprintf("dtoverlay failed: %s\nAdd --offline, and reboot afterwards",
				 output);
	return NULL;
}

static const char *load_overlay(const struct plan *plan, const void *state)
{
	const struct overlay *overlay = state;
	const char **argv = xzalloc((overlay->count + 3) * sizeof(*argv));
	size_t count = 0;

	(void)plan;
	argv[count++] = "dtoverlay";
	argv[count++] = overlay->name;
	/*
	 * The firmware passes unknown parameters on to the base tree, but dtoverlay fails
	 * on them.
	 */
	for (size_t i = 0; i < overlay->count; i++)
		if (find_parameter(overlay->name, parameter_name(overlay->parameters[i])))
			argv[count++] = overlay->parameters[i];
	return run_dtoverlay(argv);
}

static const char *remove_overlay(const struct plan *plan)
{
	const struct loaded *loaded = find_loaded(plan);

	if (!loaded)
		return NULL;
	return run_dtoverlay((const char *[]){ "dtoverlay", "-r", loaded->index, NULL });
}

const struct attacher by_overlay = {
	.state = loaded_overlay,
	.state_for = overlay_for,
	.add = load_overlay,
	.remove = remove_overlay,
};
