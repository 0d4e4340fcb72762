/* SPDX-License-Identifier: GPL-2.0 */
/* The interface between the core and a bus driver, which sends bytes with the chip's timing. */
#ifndef TEXTLCD_BUS_H
#define TEXTLCD_BUS_H

#include <linux/bits.h>
#include <linux/ktime.h>
#include <linux/types.h>

struct textlcd_bus;
struct textlcd_lamp;

#define TEXTLCD_MAX_CHIPS	2
/* Number of attempts at a transfer before its failure is reported. */
#define TEXTLCD_ATTEMPTS	4

/*
 * A "word" is one instruction or data byte for the chip in bits 0-7, with these flags above
 * it. TEXTLCD_WORD_CHIP() selects the controllers that receive it.
 */
#define TEXTLCD_WORD_DATA	BIT(8)	/* RS is high */
#define TEXTLCD_WORD_NIBBLE	BIT(9)	/* 4-bit bus: send only the high nibble */
#define TEXTLCD_WORD_UNSYNCED	BIT(10)	/* nibble phase or mode unknown: do not read */
#define TEXTLCD_WORD_CHIP(n)	BIT(11 + (n))

enum textlcd_wiring {
	TEXTLCD_WIRING_SERIAL,
	TEXTLCD_WIRING_4BIT,
	TEXTLCD_WIRING_8BIT,
};

/* How a chip wants its words packed on a serial bus. */
enum textlcd_framing {
	TEXTLCD_FRAMING_USUAL,
	TEXTLCD_FRAMING_ONE_CONTROL_BYTE,	/* I2C: only one in each message */
	TEXTLCD_FRAMING_START_BYTE,		/* SPI: a start byte replaces the RS line */
};

/**
 * struct textlcd_bus_ops - how bytes reach a panel; all may sleep
 * @prepare: Optional. Called once, when the core has set the framing and the times.
 * @ping: Optional. Fail if the board does not answer. Nothing reaches the chip,
 *	which may still be starting.
 * @send: Deliver the words in order, leaving the chip &textlcd_bus.exec_ns for
 *	each, also from one call to the next. Return once the last is latched.
 *	After an error any of them may have arrived. Calls are serialised.
 * @park: Optional. The panel is losing its supply or its driver, so drive the lines
 *	to it low. Those of an SPI or I2C controller are not ours to drive, and may stay
 *	high. Until the next @send, the bus driver starts no I/O by itself.
 */
struct textlcd_bus_ops {
	int (*prepare)(struct textlcd_bus *bus);
	int (*ping)(struct textlcd_bus *bus);
	int (*send)(struct textlcd_bus *bus, const u16 *words, unsigned int count);
	void (*park)(struct textlcd_bus *bus);
};

/**
 * struct textlcd_bus - one panel's connection
 * @ops: the bus driver's operations
 * @name: where the panel is, for messages
 * @lamp: a backlight that is reached through this bus, or NULL
 * @read_keys: NULL if the board has no keys. Returns a mask of those that are down,
 *	or an error. May sleep, and be called at any time.
 * @wiring: the width of the chip's own interface
 * @chips: controllers on the panel, one for each enable line
 * @max_bridge: maximum number of unchanged cells that are cheaper to resend than to
 *	skip with a Set DDRAM Address
 * @wire_ns: transfer time of one word, on a bus where that may exceed @exec_ns; else 0
 * @framing: how words are packed on a serial bus; set by the core
 * @exec_ns: the chip's execution time for one word; set by the core
 * @clear_ns: the execution time of Clear Display and Return Home; set by the core
 * @refreshing: the words are part of the periodic refresh; set by the core
 * @ready_at: when the chip is sure to have executed the last word; the core moves it
 *	later after a Clear Display or Return Home
 */
struct textlcd_bus {
	const struct textlcd_bus_ops *ops;
	const char *name;
	struct textlcd_lamp *lamp;
	int (*read_keys)(struct textlcd_bus *bus);
	enum textlcd_wiring wiring;
	unsigned int chips;
	unsigned int max_bridge;
	u32 wire_ns;
	enum textlcd_framing framing;
	u32 exec_ns;
	u32 clear_ns;
	bool refreshing;
	ktime_t ready_at;
};

void textlcd_wait_until(ktime_t deadline);

/* Waits until @lead_ns before the chip is ready: the next word takes that long to reach it. */
static inline void textlcd_bus_wait(const struct textlcd_bus *bus, u32 lead_ns)
{
	textlcd_wait_until(ktime_sub_ns(bus->ready_at, lead_ns));
}

static inline void textlcd_bus_latched(struct textlcd_bus *bus)
{
	bus->ready_at = ktime_add_ns(ktime_get(), bus->exec_ns);
}

static inline void textlcd_bus_park(struct textlcd_bus *bus)
{
	if (bus->ops->park)
		bus->ops->park(bus);
}

#endif
