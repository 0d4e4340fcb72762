/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/* The ioctls of /dev/lcdN other than TIOCGWINSZ. Documentation/text.rst specifies them. */
#ifndef TEXTLCD_UAPI_H
#define TEXTLCD_UAPI_H

#include <linux/ioctl.h>

/* The driver leaves the panel's bus alone until this file closes. Needs CAP_SYS_RAWIO. */
#define TEXTLCD_HOLD_BUS	_IO('l', 0x80)
/* Returns how many cells the code point in the argument takes on this panel. */
#define TEXTLCD_COUNT_CELLS	_IO('l', 0x81)

#endif
