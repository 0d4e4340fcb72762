/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_CONFIG_H
#define TEXTLCD_CONFIG_H

#include <linux/types.h>

#include "chip/glass.h"

/* What the firmware node says about a panel. Never changes after probe. */
struct textlcd_config {
	const char *label;		/* or NULL */
	const char *startup_text;	/* or NULL, to show the kernel's version */
	struct textlcd_glass glass;
};

/* @regulator_uv is the voltage of vdd-supply, or 0 if that is unknown. */
int textlcd_config_read(struct textlcd_config *config, struct device *dev,
			struct textlcd_bus *bus, const struct textlcd_chip *chip, u32 regulator_uv);

#endif
