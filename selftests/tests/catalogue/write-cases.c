// SPDX-License-Identifier: GPL-2.0
/*
 * Combines the catalogue's boards, controllers, sizes, ROMs and settings into lines of config.txt.
 * Each becomes a case for try-cases: the node that the overlay makes of it, and what why_refused()
 * expects of the probe. Where setup has options for the line, it must say the same.
 */

#include <err.h>
#include <libfdt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "firmware.h"
#include "lib/system.h"
#include "refusal.h"

/* Both sides of every limit */
static const struct size {
	int columns, rows;
	bool split;
} sizes[] = {
	{ }, { 20, 1 }, { 21, 1 }, { 64, 1 }, { 65, 1 }, { 20, 2 }, { 21, 2 }, { 40, 2 }, { 41, 2 },
	{ 16, 3 }, { 17, 3 }, { 20, 3 }, { 21, 3 }, { 20, 4 }, { 21, 4 }, { 40, 4 }, { 41, 4 },
	{ 16, 5 }, { 15, 1, true }, { 16, 1, true }, { 64, 1, true }, { 16, 2, true },
};

/* What is not given is NULL. */
struct combination {
	const char *overlay, *board, *controller;
	const char *pin;		/* a second enable line, or one of D0 to D3 */
	const struct size *size;
	const char *rom, *setting;
	bool board_last;		/* after the controller, which must make no difference */
};

static struct loader loader = { .library = LIBRARY_OLDEST };
static const char *command;
static void *base;
static FILE *cases;
static unsigned int setups, wrong_setups, wrong_addresses;

static const char *line_of(const struct combination *c)
{
	const char *line = c->overlay;

	if (c->board && !c->board_last)
		line = xasprintf("%s,board=%s", line, c->board);
	if (c->controller)
		line = xasprintf("%s,controller=%s", line, c->controller);
	if (c->board_last)
		line = xasprintf("%s,board=%s", line, c->board);
	if (c->pin)
		line = xasprintf("%s,pin_%s", line, c->pin);
	if (c->size->rows)
		line = xasprintf("%s,display_width=%d,display_height=%d%s", line, c->size->columns,
				 c->size->rows, c->size->split ? ",split_row" : "");
	if (c->rom)
		line = xasprintf("%s,rom=%s", line, c->rom);
	return c->setting ? xasprintf("%s,%s", line, c->setting) : line;
}

static const struct backpack *backpack_of(const struct combination *c)
{
	bool is_serial = streq(c->overlay, "textlcd-i2c") || streq(c->overlay, "textlcd-spi");

	return c->board && !is_serial ? find_backpack(c->board) : NULL;
}

static const struct controller *controller_of(const struct combination *c)
{
	return find_controller(c->controller ?: find_module(c->board)->controller);
}

/* Setup's options for the same panel, or NULL if it has none. */
static const char *options_for(const struct combination *c)
{
	const struct backpack *backpack = backpack_of(c);
	bool two_chips = c->size->rows == 4 && c->size->columns > 20;
	const char *options;

	/* On a backpack, it is setup that decides on the second enable line. */
	if (c->setting || (backpack && !!c->pin != (two_chips && backpack->rw != NO_PIN)))
		return NULL;
	/* Given that line and no size, it assumes a 40x4. */
	if (skip_prefix(c->pin, "en2") && !c->size->rows)
		return NULL;
	if (backpack)
		options = "-a 20";
	else if (streq(c->overlay, "textlcd-i2c") && (c->board || c->controller))
		options = xasprintf("-a %x%s", controller_of(c)->first_address,
				    controller_of(c)->has_booster ? " --supply 3.3" : "");
	else if (streq(c->overlay, "textlcd-gpio"))
		options = c->pin ? xasprintf("--pins %s", c->pin) : "--gpio";
	else
		return NULL;

	if (c->board)
		options = xasprintf("%s --board %s", options, c->board);
	if (c->controller)
		options = xasprintf("%s --controller %s", options, c->controller);
	if (c->size->rows)
		options = xasprintf("%s -s %dx%d%s", options, c->size->columns, c->size->rows,
				    c->size->split ? " --split-row" : "");
	return c->rom ? xasprintf("%s --rom %s", options, c->rom) : options;
}

static void ask_setup(const char *options, const char *why)
{
	char **words = split(xasprintf("%s setup --dry-run --offline %s", command, options), " ");
	const char *output;
	int status = run((const char **)words, &output);

	setups++;
	if (why ? status == EXIT_USAGE && *output && !strstr(output, "dtoverlay=") : !status)
		return;
	if (wrong_setups++ < 20)
		printf("# setup %s: %s\n# but the catalogue says: %s\n", options, trimmed(output),
		       why ?: "it works");
}

static int count_gpios(const void *tree, int node, const char *property)
{
	int len;

	return fdt_getprop(tree, node, property, &len) ? len / (3 * sizeof(fdt32_t)) : 0;
}

/* The one in board.dtsi that is wired as @node says */
static const char *panel_for(const struct combination *c, const void *tree, int node)
{
	const struct backpack *backpack = backpack_of(c);

	if (backpack)
		return xasprintf("%s_%s", expander_names[backpack->expander], backpack->name);
	if (streq(c->overlay, "textlcd-i2c"))
		return "i2c";
	if (streq(c->overlay, "textlcd-spi"))
		return xasprintf("spi_%d", count_gpios(tree, node, "rs-gpios"));
	return xasprintf("gpio_%d_%d", count_gpios(tree, node, "data-gpios"),
			 count_gpios(tree, node, "enable-gpios"));
}

static void write_properties(const void *tree, int node)
{
	const char *name, *separator = "";
	int property, len;

	fdt_for_each_property_offset(property, tree, node) {
		const unsigned char *value = fdt_getprop_by_offset(tree, property, &name, &len);

		fprintf(cases, "%s%s=", separator, name);
		for (int i = 0; i < len; i++)
			fprintf(cases, "%02x", value[i]);
		separator = " ";
	}
	fputc('\n', cases);
}

static int find_panel_node(const void *tree)
{
	int node = 0;

	while (node >= 0 && !skip_prefix(fdt_get_name(tree, node, NULL), "lcd@"))
		node = fdt_next_node(tree, node, NULL);
	return node;
}

static void check_address(const struct combination *c, const void *tree, int node)
{
	const fdt32_t *reg = fdt_getprop(tree, node, "reg", NULL);

	if (find_parameter(c->overlay, "addr") &&
	    (int)fdt32_ld(reg) != usual_address(c->overlay, c->board, c->controller) &&
	    wrong_addresses++ < 20)
		printf("# %s is at 0x%02x\n", line_of(c), fdt32_ld(reg));
}

static const char *outcome_of(const struct combination *c, const char *why)
{
	if (why)
		return "refused";
	if (c->size->rows || c->rom || c->setting || c->pin || (c->board && c->controller))
		return "accepted";
	if (!backpack_of(c))
		return "binds";
	return backpack_of(c)->light == LIGHT_NONE ? "shows" : "shows lit";
}

/*
 * Loading an overlay takes too long to be done for each size and ROM. So those go straight into
 * the node; the overlays' own cases show that their parameters do the same.
 */
static int make_node(void *tree, const struct combination *c)
{
	static char loaded[TREE_SIZE] __attribute((__aligned__(8)));
	static const char *loaded_line;
	struct combination plain = *c;
	const char *skipped;
	int node;

	plain.size = sizes;
	plain.rom = NULL;
	if (!streq(line_of(&plain), loaded_line)) {
		loaded_line = line_of(&plain);
		if (fdt_open_into(base, loaded, TREE_SIZE) ||
		    load_overlay(loaded, &loader, loaded_line, &skipped) || fdt_pack(loaded))
			errx(1, "%s does not load", loaded_line);
	}

	fdt_open_into(loaded, tree, TREE_SIZE);
	node = find_panel_node(tree);
	if (c->size->rows) {
		fdt_setprop_u32(tree, node, "display-width-chars", c->size->columns);
		fdt_setprop_u32(tree, node, "display-height-chars", c->size->rows);
	}
	if (c->size->split)
		fdt_setprop_empty(tree, node, "split-row");
	if (c->rom)
		fdt_setprop_string(tree, node, "character-rom", c->rom);
	return node;
}

static void write_case(const struct combination *c)
{
	static char tree[TREE_SIZE] __attribute((__aligned__(8)));
	const char *line = line_of(c), *options = options_for(c);
	struct overlay parsed = overlay_parse(line);
	const char *why = why_refused(&parsed);
	int node = make_node(tree, c);

	fprintf(cases, "%s\t%s\t%s\t", outcome_of(c, why), panel_for(c, tree, node), line);
	write_properties(tree, node);

	check_address(c, tree, node);
	if (options)
		ask_setup(options, why);
}

/* Every size with every ROM would be ten times as many, so only the bare controllers get that. */
static void each_size_and_rom(struct combination c)
{
	for (c.size = sizes; c.size < sizes + ARRAY_SIZE(sizes); c.size++) {
		c.rom = NULL;
		write_case(&c);
		for (size_t i = 0; roms[i] && (c.size == sizes || !(c.board || c.pin)); i++) {
			c.rom = roms[i];
			write_case(&c);
		}
	}
}

/* Its listed values and the ends of its range, and a value beside each */
static void each_value(struct combination c, const struct parameter *parameter)
{
	const char *values = xasprintf("%d %d 63 64", parameter->min, parameter->max);

	for (const char *const *choice = parameter->choices; choice && *choice; choice++)
		values = xasprintf("%s %s", choice == parameter->choices ? "" : values, *choice);
	for (char **value = split(values, " "); *value; value++) {
		for (int beside = 0; beside < 2; beside++) {
			c.setting = xasprintf("%s=%ld", parameter->name,
					      strtol(*value, NULL, 0) + beside);
			write_case(&c);
		}
	}
}

static void each_setting(struct combination c)
{
	for (const struct parameter *item = overlay_parameters; item->name; item++)
		if (is_parameter_of(item, c.overlay) &&
		    (item->controllers || streq(item->name, "contrast")))
			each_value(c, item);
}

static void each_wiring(struct combination c)
{
	const struct backpack *backpack = backpack_of(&c);

	each_size_and_rom(c);
	/* The Akizuki stands for the modules that are strapped. */
	if (c.board ? streq(c.board, "so1602a") && !c.controller : !streq(c.overlay, "textlcd-spi"))
		each_setting(c);
	if (streq(c.overlay, "textlcd-gpio")) {
		c.pin = "d0=4";
		each_size_and_rom(c);
		c.pin = "en2=5";
		each_size_and_rom(c);
	} else if (backpack && backpack->rw != NO_PIN) {
		c.pin = xasprintf("en2=%d", backpack->rw);
		each_size_and_rom(c);
	}
}

static void with_board_last(struct combination c)
{
	c.board_last = true;
	write_case(&c);
}

static void each_controller(struct combination c)
{
	const char *const *names = find_parameter(c.overlay, "controller")->choices;

	each_wiring(c);
	while ((c.controller = *names++)) {
		each_wiring(c);
		if (c.board)
			with_board_last(c);
	}
}

static void each_board(const char *overlay)
{
	const struct parameter *boards = find_parameter(overlay, "board");
	struct combination c = { .overlay = overlay, .size = sizes };

	/* An expander with no board is its first backpack. */
	if (!boards || !find_backpack(*boards->choices))
		each_controller(c);
	for (const char *const *name = boards ? boards->choices : NULL; name && *name; name++) {
		c.board = *name;
		each_controller(c);
	}
}

int main(int argc, char **argv)
{
	if (argc != 5)
		errx(2, "usage: write-cases DTB OVERLAYS TEXTLCD CASES");
	base = read_tree(argv[1]);
	loader.dir = argv[2];
	command = argv[3];
	cases = fopen(argv[4], "w");
	if (!cases)
		err(1, "%s", argv[4]);

	for (const char *const *overlay = all_overlays; *overlay; overlay++)
		each_board(*overlay);
	printf("%sok setup agrees on %u of %u panels\n", wrong_setups || !setups ? "not " : "",
	       setups - wrong_setups, setups);
	printf("%sok the command knows each line's address\n", wrong_addresses ? "not " : "");
	return fclose(cases);
}
