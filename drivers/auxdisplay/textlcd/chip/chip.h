/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A "family" is the chips that share an instruction set. Each family has one source file, with
 * a struct textlcd_family and a struct textlcd_chip for each of its chips.
 */
#ifndef TEXTLCD_CHIP_H
#define TEXTLCD_CHIP_H

#include <linux/types.h>

#include "../bus/bus.h"
#include "../charset/rom.h"

struct device;
struct textlcd_controller;
struct textlcd_frame;
struct textlcd_glass;

/**
 * struct textlcd_family - what sets one instruction set apart from the others
 * @name: one of its chips, for messages
 * @properties: NULL-terminated list of the firmware properties specific to this family
 * @describe: Optional. @glass arrives with the defaults for an HD44780 of its size.
 *	Adjust its address map, font modes, ROMs, contrast and times, and read @properties.
 * @function: Return the Function Set byte for @frame. If it changes, @restore is called.
 * @start: Initialise a chip that has just been powered on or reset.
 * @restore: From any state, rewrite every register. The display may blink.
 * @refresh: The part of @restore that has no visible effect on a healthy panel.
 * @set_contrast: Write the contrast register. NULL if the chip has none.
 * @stop: Optional. The power-down sequence, sent before the supply is switched off.
 * @has_parameters: some instructions are two bytes long
 * @lines_run_on: the address counter steps from the end of line 0 (0x27) to line 1 (0x40)
 * @glyph_code_bits: set in every code that shows a CGRAM glyph
 * @glyph_row_bits: set in every byte of CGRAM
 *
 * The operations from @start to @stop queue instructions, and take the Function Set and
 * the contrast from @ctrl. They leave it to the caller to switch the display on.
 */
struct textlcd_family {
	const char *name;
	const char * const *properties;
	int (*describe)(struct textlcd_glass *glass, struct device *dev,
			const struct textlcd_bus *bus);
	u8 (*function)(const struct textlcd_controller *ctrl, const struct textlcd_frame *frame);
	void (*start)(struct textlcd_controller *ctrl);
	void (*restore)(struct textlcd_controller *ctrl);
	void (*refresh)(struct textlcd_controller *ctrl);
	void (*set_contrast)(struct textlcd_controller *ctrl);
	void (*stop)(struct textlcd_controller *ctrl);
	bool has_parameters;
	bool lines_run_on;
	u8 glyph_code_bits;
	u8 glyph_row_bits;
};

/**
 * struct textlcd_chip - what sets one chip apart within its family
 * @family: its instruction set
 * @exec_us: longest ordinary instruction or data write, at the slowest oscillator
 * @clear_us: the same for Clear Display and Return Home, by the datasheet
 * @rom: the character ROM it usually comes with
 * @framing: how its words are packed on a serial bus
 * @kernel_binding: the node was written for the kernel's own driver, which
 *	passes bytes as they are and takes any size
 * @data: private to the family
 */
struct textlcd_chip {
	const struct textlcd_family *family;
	u16 exec_us;
	u16 clear_us;
	enum textlcd_rom rom;
	enum textlcd_framing framing;
	bool kernel_binding;
	const void *data;
};

extern const struct textlcd_family textlcd_ssd1803a_family;
extern const struct textlcd_family textlcd_st703x_family;
extern const struct textlcd_family textlcd_us2066_family;

#endif
