/* SPDX-License-Identifier: GPL-2.0 */
/* What the core exports to bus drivers: the chip descriptions and its entry points. */
#ifndef TEXTLCD_PROBE_H
#define TEXTLCD_PROBE_H

#include <linux/pm.h>

struct device;
struct textlcd_bus;
struct textlcd_chip;

extern const struct textlcd_chip textlcd_aip31068;
extern const struct textlcd_chip textlcd_hd44780;
extern const struct textlcd_chip textlcd_hd44780_clone;
extern const struct textlcd_chip textlcd_hd44780u;
extern const struct textlcd_chip textlcd_rw1063;
extern const struct textlcd_chip textlcd_ssd1803a;
extern const struct textlcd_chip textlcd_st7032;
extern const struct textlcd_chip textlcd_st7036;
extern const struct textlcd_chip textlcd_us2066;
extern const struct textlcd_chip textlcd_ws0010;

/* Sets up the panel, and uses the drvdata of @dev for itself. Everything is undone by devres. */
int textlcd_probe(struct device *dev, struct textlcd_bus *bus, const struct textlcd_chip *chip);
void textlcd_shutdown(struct device *dev);
/* Ends the screen saver, or restarts its timeout. */
void textlcd_key_pressed(struct device *dev);
extern const struct dev_pm_ops textlcd_pm_ops;

#endif
