/* SPDX-License-Identifier: GPL-2.0 */
/* The header pins that a Raspberry Pi's overlays and settings use. */
#ifndef PINS_TABLE_H
#define PINS_TABLE_H

#include <stdint.h>

/* A set of pins has a bit for each GPIO, and one more for the PWM controller. */
#define LAST_GPIO		57
#define PIN(gpio)		(UINT64_C(1) << (gpio))
#define PINS(first, last)	(PIN((last) + 1) - PIN(first))
#define PWM			PIN(LAST_GPIO + 1)

/* In place of an overlay's name: a dtparam= for the base tree, or a line such as enable_uart=1 */
#define SETTING			"="
/* In place of a parameter's name: any of the form pins_4_5 */
#define PAIR			"pins_"

/* The bus controller through which pins are used. Two users of the same one do not clash. */
enum controller_in_use { ALONE, BY_I2C1, BY_SPI0, BY_PWM };

enum family { ANY_PI, BEFORE_PI5, FROM_PI5 };

/* The pins that some overlays use. Names are space-separated lists of shell patterns. */
struct pin_rule {
	const char *overlays;
	uint64_t pins;
	const char *moved_by;		/* the parameter that replaces @pins by another pin */
	const char *with, *without;	/* parameters that must be on, and that must not */
	const char *unless_overlay;	/* an overlay whose own rules replace this one */
	enum controller_in_use shared;
	enum family family;
};

/* Every matching rule applies. The terminating rule has no overlays. */
extern const struct pin_rule pin_rules[];

#endif
