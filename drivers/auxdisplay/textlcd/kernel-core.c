// SPDX-License-Identifier: GPL-2.0
/* Handing a panel to the kernel's charlcd core, which then serves /dev/lcd. */

#include <linux/device.h>

#include "ops.h"
#include "panel.h"

static void unregister(void *charlcd)
{
	charlcd_unregister(charlcd);
	charlcd_free(charlcd);
}

int textlcd_kernel_core_register(struct textlcd *lcd)
{
	struct charlcd *charlcd = charlcd_alloc(0);
	int err;

	if (!charlcd)
		return -ENOMEM;

	*charlcd = lcd->charlcd;
	err = charlcd_register(charlcd);
	if (err) {
		charlcd_free(charlcd);
		return dev_err_probe(lcd->dev, err,
				     "charlcd=1: the kernel's core refused; does it have a panel already?\n");
	}
	return devm_add_action_or_reset(lcd->dev, unregister, charlcd);
}
