// SPDX-License-Identifier: GPL-2.0
/*
 * Turning words into a waveform for a port expander.
 *
 * A "state" is one value of the expander's port. Every byte of a message sets a port, so a
 * whole update is written as one string of states, timed by the I2C clock. Where the clock
 * outruns the chip, a state is repeated to fill the time. R/W stays low.
 */

#include <linux/bits.h>
#include <linux/cleanup.h>
#include <linux/export.h>
#include <linux/minmax.h>

#include "expander.h"

/* E high, then E low. */
#define STATES_PER_NIBBLE	2

static u16 light_pins(const struct textlcd_pins *pins)
{
	return pins->light[0] | pins->light[1] | pins->light[2];
}

static int flush_waveform(struct textlcd_expander *expander)
{
	if (expander->len && !expander->err)
		expander->err = expander->ops->write(expander, expander->waveform, expander->len);
	expander->len = 0;
	return expander->err;
}

static void add_state(struct textlcd_expander *expander, u16 port)
{
	expander->port = port;
	expander->waveform[expander->len++] = port;
	if (expander->len == expander->max_states)
		flush_waveform(expander);
}

static void add_nibble(struct textlcd_expander *expander, u16 word, u8 nibble)
{
	const struct textlcd_pins *pins = &expander->pins;
	u16 port = expander->port & (pins->rs | light_pins(pins));
	u16 enable = 0;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(pins->data); i++)
		if (nibble & BIT(i))
			port |= pins->data[i];
	for (i = 0; i < ARRAY_SIZE(pins->enable); i++)
		if (word & TEXTLCD_WORD_CHIP(i))
			enable |= pins->enable[i];

	add_state(expander, port | enable);
	add_state(expander, port);
}

static void add_word(struct textlcd_expander *expander, u16 word, unsigned int idle_states)
{
	u16 port = expander->port & ~expander->pins.rs;

	if (word & TEXTLCD_WORD_DATA)
		port |= expander->pins.rs;
	/* RS has to settle before E rises. */
	if (port != expander->port)
		idle_states = max(idle_states, 1U);
	while (idle_states--)
		add_state(expander, port);

	add_nibble(expander, word, word >> 4);
	if (!(word & TEXTLCD_WORD_NIBBLE))
		add_nibble(expander, word, word);
}

/* Sets the pins to expander->port, whatever state the expander is in. */
static int take_port(struct textlcd_expander *expander)
{
	if (expander->ops->set_up)
		return expander->ops->set_up(expander);
	return expander->ops->write(expander, &expander->port, 1);
}

static int textlcd_expander_ping(struct textlcd_bus *bus)
{
	struct textlcd_expander *expander = container_of(bus, struct textlcd_expander, bus);

	guard(mutex)(&expander->lock);
	return take_port(expander);
}

static int textlcd_expander_send(struct textlcd_bus *bus, const u16 *words, unsigned int count)
{
	struct textlcd_expander *expander = container_of(bus, struct textlcd_expander, bus);
	unsigned int busy_states = DIV_ROUND_UP(bus->exec_ns, expander->state_ns);
	unsigned int idle_states = max_t(int, busy_states - STATES_PER_NIBBLE, 0);
	/* A resync has to allow for a brown-out of the expander as well. */
	bool resync = words[0] & TEXTLCD_WORD_UNSYNCED;
	unsigned int i;

	guard(mutex)(&expander->lock);
	expander->err = 0;
	if (!expander->port_known || (resync && expander->ops->set_up))
		expander->err = take_port(expander);
	/*
	 * E may have been high after power-on or a broken message. Lowering it may then have
	 * latched any instruction, so allow for the slowest.
	 */
	if (!expander->port_known && !expander->err)
		bus->ready_at = ktime_add_ns(ktime_get(), bus->clear_ns);

	textlcd_bus_wait(bus, (1 + STATES_PER_NIBBLE) * expander->link.byte_ns);
	add_word(expander, words[0], resync ? busy_states : 0);
	for (i = 1; i < count; i++)
		add_word(expander, words[i], idle_states);
	expander->port_known = !flush_waveform(expander);
	bus->ready_at = max(bus->ready_at, ktime_add_ns(ktime_get(), bus->exec_ns));
	return expander->err;
}

static void textlcd_expander_park(struct textlcd_bus *bus)
{
	struct textlcd_expander *expander = container_of(bus, struct textlcd_expander, bus);

	guard(mutex)(&expander->lock);
	expander->port &= light_pins(&expander->pins);
	if (expander->port_known)
		expander->ops->write(expander, &expander->port, 1);
	expander->port_known = false;
}

static const struct textlcd_bus_ops textlcd_expander_ops = {
	.ping = textlcd_expander_ping,
	.send = textlcd_expander_send,
	.park = textlcd_expander_park,
};

/* Even if this write fails, the light's new state is kept and goes out with every later one. */
static int set_lamp(struct textlcd_lamp *lamp, const unsigned int levels[TEXTLCD_COLORS])
{
	struct textlcd_expander *expander = container_of(lamp, struct textlcd_expander, lamp);
	const struct textlcd_pins *pins = &expander->pins;
	unsigned int i;

	guard(mutex)(&expander->lock);
	expander->port &= ~light_pins(pins);
	for (i = 0; i < TEXTLCD_COLORS; i++)
		if (!!levels[i] != pins->light_active_low)
			expander->port |= pins->light[i];

	if (!expander->port_known)
		return take_port(expander);
	return expander->ops->write(expander, &expander->port, 1);
}

void textlcd_expander_init(struct textlcd_expander *expander)
{
	const struct textlcd_pins *pins = &expander->pins;
	struct textlcd_bus *bus = &expander->bus;

	mutex_init(&expander->lock);
	expander->port = pins->light_active_low ? light_pins(pins) : 0;
	expander->lamp = (struct textlcd_lamp) {
		.set = set_lamp,
		.max_level = 1,
		.has_color = pins->light[1],
	};

	bus->ops = &textlcd_expander_ops;
	bus->lamp = light_pins(pins) ? &expander->lamp : NULL;
	bus->wiring = TEXTLCD_WIRING_4BIT;
	bus->chips = pins->enable[1] ? 2 : 1;
	/* Skipping a cell costs a word too (Set DDRAM Address), and two changes of RS. */
	bus->max_bridge = 1;
	bus->wire_ns = 2 * STATES_PER_NIBBLE * expander->state_ns;
}
EXPORT_SYMBOL_GPL(textlcd_expander_init);
