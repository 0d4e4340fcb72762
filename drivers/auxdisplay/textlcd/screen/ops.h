/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_OPS_H
#define TEXTLCD_OPS_H

#include <linux/bits.h>

#include "charlcd-abi.h"

/* Marks print()'s argument as a screen cell, not the ROM code that the kernel's core passes. */
#define TEXTLCD_PRINT_CELL	BIT(16)

/* These operations expect charlcd->drvdata to point to a struct textlcd_screen. */
extern const struct charlcd_ops textlcd_ops;

#endif
