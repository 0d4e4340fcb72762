// SPDX-License-Identifier: GPL-2.0
/*
 * Two things reveal a backpack's wiring. A panel that is being read drives its data lines while
 * E is high, and lets them float up when E falls. And the base of an NPN transistor, which
 * switches the light, holds down a pin that has only a pull-up. The idea is that of Bill
 * Perry's hd44780 library.
 *
 * The data pins are found before any pin is tried as E, so that on no known board do the
 * expander and the panel drive a line at once. Until then the panel's timing cannot be kept: a
 * PCF8574 passes on the register numbers that are meant for an MCP23008, and the boards mjkdz
 * and lcdxio differ only in having E and RS swapped.
 */

#include <unistd.h>

#include "identify.h"
#include "mcp230xx.h"

#define BIT(n)		(1U << (n))
#define ALL_HIGH	0xff
#define FIRST_PCF8574A	0x38
/* Solid blocks read as all ones, so finding a 0 bit may take all 80 cells of DDRAM. */
#define NIBBLES_OF_TEXT	160

static unsigned int data_mask(const struct backpack *backpack)
{
	unsigned int mask = 0;

	for (int i = 0; i < DATA_LINES; i++)
		mask |= BIT(backpack->data[i]);
	return mask;
}

static uint8_t pins_after(const struct target *target, uint8_t state)
{
	target_write(target, state);
	return target_read(target);
}

/*
 * Returns the data pins that the panel holds low, or 0 if it sends nothing. With all pins high,
 * the panel is in a read cycle whatever the wiring. Lowering a single pin would fight the panel's
 * output on some board, so all the pins that may be E are lowered together.
 */
static unsigned int pins_driven_low(const struct target *target)
{
	unsigned int enables = 0, lights = 0, low = 0;

	for (const struct backpack *map = backpacks; map->expander == PCF8574; map++) {
		enables |= BIT(map->enable);
		lights |= BIT(map->light_pin);
	}
	for (int i = 0; i < NIBBLES_OF_TEXT; i++) {
		low = ALL_HIGH & ~lights & ~pins_after(target, ALL_HIGH);
		if (low)
			break;
		target_write(target, ALL_HIGH & ~enables);
	}
	return low;
}

/*
 * Whether the panel responds to @map's E pin. @map must have the right data pins, which are left
 * high. It reads the status byte, whose two nibbles are never both all ones.
 */
static bool obeys_enable(const struct target *target, const struct backpack *map)
{
	uint8_t idle = ALL_HIGH & ~BIT(map->enable) & ~BIT(map->rs), floating, changed = 0;

	target_write(target, idle | BIT(map->rs));
	floating = pins_after(target, idle);
	for (int half = 0; half < 2; half++) {
		changed |= floating ^ pins_after(target, idle | BIT(map->enable));
		target_write(target, idle);
	}
	return changed & data_mask(map);
}

static struct identity identify_pcf8574(const struct target *target)
{
	struct identity found = { usual_backpack(PCF8574), LIGHT_HIGH, false };
	unsigned int low = pins_driven_low(target);

	for (const struct backpack *map = backpacks; low && map->expander == PCF8574; map++) {
		if (!(low & ~data_mask(map)) && obeys_enable(target, map)) {
			found = (struct identity){ map, map->light, true };
			break;
		}
	}

	/* The light's pin was last written high, so it reads low only if an NPN holds it down. */
	if (!(target_read(target) & BIT(found.backpack->light_pin)))
		found.light = LIGHT_HIGH;
	else if (found.certain && found.light == LIGHT_HIGH)
		found.light = LIGHT_LOW;
	return found;
}

/*
 * Most MCP23008 boards have R/W grounded, so only the light's pin tells them apart. Boards that
 * use the same pin for it cannot be distinguished.
 */
static struct identity identify_mcp23008(const struct target *target)
{
	const struct backpack *usual = usual_backpack(MCP23008);
	uint8_t pins;

	/* No pull-up on pin 7: on one board it is E, and the panel would drive the other pins. */
	target_set(target, MCP_GPPU, 0x7f);
	pins = target_get(target, MCP_GPIO);
	target_set(target, MCP_GPPU, 0);

	for (const struct backpack *map = usual; map->expander == MCP23008; map++)
		if (map->light_pin != usual->light_pin && !(pins & BIT(map->light_pin)))
			return (struct identity){ map, map->light, true };
	return (struct identity){ usual, usual->light, false };
}

static enum expander identify_expander(const struct target *target)
{
	uint8_t answer;

	if (target->place.address >= FIRST_PCF8574A)
		return PCF8574;

	/* An MCP230xx now reads as its IODIR, and a PCF8574 as the last byte written. */
	target_set(target, MCP_IODIR, ALL_HIGH);
	answer = pins_after(target, MCP_IODIR);
	if (answer != ALL_HIGH && __builtin_popcount(answer) <= 1)
		return PCF8574;
	if (answer != ALL_HIGH)
		die("%s is neither a PCF8574 nor an MCP230xx (it reads 0x%02x); is it the panel?",
		    place_name(target->place), answer);

	/*
	 * Clearing IOCON switches an MCP23017 to its BANK=0 register map. Only an MCP23008 then
	 * shows at MCP_OLAT what was written to MCP_GPIO.
	 */
	target_set(target, MCP_IOCON, 0);
	target_set(target, MCP_OLAT, 0);
	target_set(target, MCP_GPIO, 0x55);
	answer = target_get(target, MCP_OLAT);
	target_set(target, MCP_GPIO, 0);
	return answer == 0x55 ? MCP23008 : MCP23017;
}

struct identity identify_backpack(struct place place)
{
	struct target target = target_open(place);
	struct identity found = { usual_backpack(MCP23017), LIGHT_NONE, true };

	if (!target_is_readable(&target))
		die("i2c-%d cannot read, so the backpack cannot be examined; name it with --board",
		    place.bus);

	switch (identify_expander(&target)) {
	case PCF8574:
		found = identify_pcf8574(&target);
		break;
	case MCP23008:
		found = identify_mcp23008(&target);
		break;
	default:
		break;
	}
	close(target.fd);
	return found;
}
