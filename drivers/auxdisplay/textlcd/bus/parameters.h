/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PARAMETERS_H
#define TEXTLCD_PARAMETERS_H

#include <linux/types.h>

struct device;

/* The module parameters that describe a panel, as yet unchecked */
struct textlcd_parameters {
	unsigned int columns;
	unsigned int rows;
	unsigned int microvolt;
	char pins[48];
	bool light_active_low;
};

/* Returns false if @dev has a firmware node, which describes it instead. */
bool textlcd_parameters_get(struct device *dev, struct textlcd_parameters *parameters);
/* Saves @parameters for later probes of @dev. Call it once they have been validated. */
int textlcd_parameters_keep(struct device *dev, const struct textlcd_parameters *parameters);
void textlcd_parameters_module_exit(void);

#endif
