/* SPDX-License-Identifier: GPL-2.0 */
/* Reading a panel's expander wiring from its device tree node or the module parameters. */
#ifndef I2C_WIRING_H
#define I2C_WIRING_H

#include "lib/panel.h"
#include "models.h"

/* Number of pins of a PCF8574 or MCP23008, and of each port of an MCP23017 */
#define PORT_PINS	8

/* Fills @map without touching the bus. Returns false if there is no expander, or no sysfs. */
bool wiring_of_panel(const struct panel *panel, struct backpack *map);

#endif
