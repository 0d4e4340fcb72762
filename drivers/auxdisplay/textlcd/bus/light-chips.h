/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_LIGHT_CHIPS_H
#define TEXTLCD_LIGHT_CHIPS_H

struct i2c_client;
struct textlcd_lamp;

/* Leaves @lamp alone if the panel's node names no light chip. Sends nothing. */
int textlcd_light_chip_probe(struct i2c_client *panel, struct textlcd_lamp **lamp);
/*
 * Notes that the board may have lost power, so that the chip is reset when it is next set to a
 * level above 0. May be called while the lamp is being set.
 */
void textlcd_light_chip_doubt(struct textlcd_lamp *lamp);

#endif
