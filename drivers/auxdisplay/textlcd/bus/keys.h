/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_KEYS_H
#define TEXTLCD_KEYS_H

#include <linux/kconfig.h>
#include <linux/types.h>

#include "pin-map.h"

struct device;
struct textlcd_bus;

struct textlcd_keys {
	struct textlcd_bus *bus;
	const u16 *pins;
	u32 codes[TEXTLCD_MAX_KEYS];
	unsigned int count;
	int down;			/* port bits of the keys down at the last poll */
	unsigned int failed_polls;	/* consecutive failures */
};

/* _describe() reads the key codes; _register() creates the input device if there are keys. */
#if IS_ENABLED(CONFIG_INPUT)
int textlcd_keys_describe(struct textlcd_keys *keys, struct device *dev);
int textlcd_keys_register(struct textlcd_keys *keys, struct device *dev);
#else
static inline int textlcd_keys_describe(struct textlcd_keys *keys, struct device *dev)
{
	return 0;
}

static inline int textlcd_keys_register(struct textlcd_keys *keys, struct device *dev)
{
	return 0;
}
#endif

#endif
