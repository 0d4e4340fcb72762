/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_GLASS_H
#define TEXTLCD_GLASS_H

#include <linux/types.h>

#include "../charset/rom.h"
#include "geometry.h"

struct device;
struct textlcd_bus;
struct textlcd_chip;

/*
 * The "glass" is the display module: its chip, and how its maker has wired and configured it.
 * Never changes after probe.
 */
struct textlcd_glass {
	const struct textlcd_chip *chip;
	u32 supply_uv;
	struct textlcd_geometry geometry;

	/* For TEXTLCD_LAYOUT_LINE_PER_ROW: row y starts at line_start + y * line_pitch. */
	u8 line_start;
	u8 line_pitch;
	u8 line_length;

	u32 reset_us;			/* length of the pulse on the reset pin */
	u32 power_on_ms;		/* wait after reset or power-on */
	u32 roms;			/* mask of the character ROMs that it may have */
	enum textlcd_rom rom;		/* at start-up */
	bool starts_raw;
	u32 contrast;			/* at start-up */
	u32 max_contrast;		/* 0 if there is no control */
	const void *settings;		/* private to the chip's family */
};

/*
 * Fills in the rest of @glass from the firmware, once the caller has set the chip, the supply
 * and the size. Also sets the framing and the execution times in @bus.
 */
int textlcd_glass_describe(struct textlcd_glass *glass, struct device *dev,
			   struct textlcd_bus *bus);

#endif
