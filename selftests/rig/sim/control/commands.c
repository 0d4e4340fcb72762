// SPDX-License-Identifier: GPL-2.0
/*
 * The commands by which tests set a panel up and do it harm, one for each write to the
 * file "control". Settings and faults last until "reset". The table at the end lists them.
 */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/prandom.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "../chip/chip.h"
#include "../glass/glass.h"
#include "../wires/wires.h"
#include "control.h"

struct request {
	int number[2];
	const char *rest;	/* what follows the first number */
	u64 now;
};

void lcdsim_make_new(struct lcdsim *sim)
{
	sim->khz = sim->built_khz;
	sim->clear_override_ns = sim->built_clear_ns;
	sim->reading = 0;
	sim->pressed = 0;
	sim->stuck_low = 0;
	sim->stuck_high = 0;
	sim->bridged = 0;
	sim->open = 0;
	sim->rw_wired = sim->built_rw_wired;
	sim->light_mute = false;
	sim->unplugged = false;
	sim->stuck_busy = false;
	sim->stuck_idle = false;
	sim->lose_strobe = false;
	sim->clear_keeps_address = false;
	sim->early_bit = -1;
	sim->refusals = 0;
	sim->armed_for = 0;
	sim->farewell_light = -1;

	lcdsim_power_long_ago(sim);
	memset(&sim->count, 0, sizeof(sim->count));
}

static void reset(struct lcdsim *sim, const struct request *request)
{
	lcdsim_make_new(sim);
}

/* Some readings concern the state at power-on, so an untouched panel starts again. */
static void reading(struct lcdsim *sim, const struct request *request)
{
	sim->reading = request->number[0] & sim->readings;
	if (!sim->count.bus_events && !sim->count.instructions && !sim->count.power_ups)
		lcdsim_power_long_ago(sim);
	lcdsim_chip_rescan(sim);
}

static void press(struct lcdsim *sim, const struct request *request)
{
	sim->pressed = request->number[0] & 0xff;
	if (sim->port_pins)
		lcdsim_port_changed(sim, request->now);
}

static void reset_expander(struct lcdsim *sim, const struct request *request)
{
	if (!sim->port_pins)
		return;
	sim->target.part->reset(sim);
	sim->count.expander_resets++;
	lcdsim_port_changed(sim, request->now);
}

static void mute_light(struct lcdsim *sim, const struct request *request)
{
	sim->light_mute = request->number[0];
}

static void ground_rw(struct lcdsim *sim, const struct request *request)
{
	sim->rw_wired = false;
	sim->pins &= ~BIT(LCDSIM_RW);
}

static void stuck_line(struct lcdsim *sim, const struct request *request)
{
	u8 line = BIT(request->number[0] & 7);

	sim->stuck_low &= ~line;
	sim->stuck_high &= ~line;
	if (request->number[1])
		sim->stuck_high |= line;
	else
		sim->stuck_low |= line;
}

static void open_line(struct lcdsim *sim, const struct request *request)
{
	sim->open |= BIT(request->number[0] & 7);
}

static void bridge_lines(struct lcdsim *sim, const struct request *request)
{
	sim->bridged = BIT(request->number[0] & 7) | BIT(request->number[1] & 7);
}

static void forgive(struct lcdsim *sim, const struct request *request)
{
	sim->count.violations = 0;
	memset(sim->count.by_kind, 0, sizeof(sim->count.by_kind));
	sim->count.first_violation[0] = '\0';
}

static void oscillator(struct lcdsim *sim, const struct request *request)
{
	sim->khz = request->number[0] > 0 ? request->number[0] : sim->model->typical_khz;
}

static void clear_keeps_address(struct lcdsim *sim, const struct request *request)
{
	sim->clear_keeps_address = true;
}

static void stuck_busy(struct lcdsim *sim, const struct request *request)
{
	sim->stuck_busy = request->number[0];
}

static void stuck_idle(struct lcdsim *sim, const struct request *request)
{
	sim->stuck_idle = request->number[0];
}

static void clear_time(struct lcdsim *sim, const struct request *request)
{
	sim->clear_override_ns = request->number[0] * NSEC_PER_USEC;
}

/*
 * On SPI, one clock too many shifts a bit in ahead of the next byte. The slip lasts
 * until chip select rises, so a transfer with cs_off forestalls it.
 */
static void spoil_first_byte(struct lcdsim *sim, const struct request *request)
{
	sim->early_bit = !!request->number[0];
}

/* One more write than the host made: RS, then the data pins or the serial byte. */
static void stray(struct lcdsim *sim, const struct request *request)
{
	struct lcdsim_chip *chip;

	for (chip = sim->chip; chip < sim->chip + sim->chips; chip++) {
		/* Let it always strike, where a real one might find the chip busy. */
		chip->busy_until = 0;
		chip->settled_at = 0;
		if (lcdsim_has_parallel_bus(sim))
			lcdsim_chip_strobe(sim, chip, request->number[0], request->number[1],
					   request->now);
		else
			lcdsim_chip_write(sim, chip, request->number[0], request->number[1],
					  request->now);
	}
}

static void lose(struct lcdsim *sim, const struct request *request)
{
	sim->lose_strobe = true;
}

static void scramble_part(struct lcdsim *sim, const struct lcdsim_part *part,
			  struct rnd_state *random)
{
	if (part && part->scramble)
		part->scramble(sim, random);
}

static void scramble(struct lcdsim *sim, const struct request *request)
{
	struct lcdsim_chip *chip;
	struct rnd_state random;

	prandom_seed_state(&random, request->number[0] * 0x9e3779b97f4a7c15ULL);
	for (chip = sim->chip; chip < sim->chip + sim->chips; chip++)
		lcdsim_chip_scramble(sim, chip, request->number[1], &random);
	if (!(request->number[1] & LCDSIM_SCRAMBLE_MODES))
		return;

	scramble_part(sim, sim->target.part, &random);
	scramble_part(sim, sim->light_target.part, &random);
	if (sim->port_pins)
		lcdsim_port_changed(sim, request->now);
	lcdsim_note_light(sim);
}

static void unplug(struct lcdsim *sim, const struct request *request)
{
	sim->unplugged = true;
	lcdsim_note_light(sim);
}

static void plug(struct lcdsim *sim, const struct request *request)
{
	sim->unplugged = false;
	lcdsim_power_up(sim, request->now);
}

static void nak(struct lcdsim *sim, const struct request *request)
{
	sim->refusals = request->number[0];
}

static void after(struct lcdsim *sim, const struct request *request)
{
	sim->armed_for = request->number[0] > 0 ? sim->count.bus_events + request->number[0] : 0;
	strscpy(sim->armed, request->rest, sizeof(sim->armed));
}

/* Pairs of "nanoseconds:pins": a waveform more exact than GPIO calls could make. */
static void wave(struct lcdsim *sim, const struct request *request)
{
	const char *next = request->rest;
	unsigned int pins, at = 0;
	int used;

	while (sscanf(next, " %u:%x%n", &at, &pins, &used) == 2) {
		lcdsim_set_lines(sim, pins ^ BIT(LCDSIM_RESET), request->number[0],
				 request->now + at);
		next += used;
	}
	lcdsim_sample_pins(sim, request->now + at);
}

/* Nanoseconds a byte, and then bytes: one message or selection, with no controller. */
static void serial(struct lcdsim *sim, const struct request *request)
{
	const char *next = request->rest;
	u64 now = request->now;
	int used;
	u8 byte;

	sim->frame = (struct lcdsim_frame) { };
	while (sim->target.part && sscanf(next, " %hhx%n", &byte, &used) == 1) {
		now += request->number[0];
		sim->target.part->receive(sim, byte, now);
		sim->frame.bytes++;
		next += used;
	}
	sim->frame = (struct lcdsim_frame) { };
}

static void expect(struct lcdsim *sim, const struct request *request)
{
	sim->farewell_light = request->number[0];
	strscpy(sim->farewell, request->rest, sizeof(sim->farewell));
}

static const struct {
	const char *name;
	void (*run)(struct lcdsim *sim, const struct request *request);
} commands[] = {
	/* Setting up */
	{ "reset", reset },			/* a new panel, powered long ago */
	{ "forgive", forgive },			/* forget the violations so far */
	{ "reading", reading },			/* MASK of enum lcdsim_reading */
	{ "oscillator", oscillator },		/* KHZ; 0 is the typical clock */
	{ "clear-time", clear_time },		/* US for Clear and Home; 0 is the sheet's */
	{ "clear-keeps-address", clear_keeps_address },	/* as some clones do */
	{ "press", press },			/* MASK of keys down; the others are up */
	{ "expect", expect },			/* LIGHT ROW|ROW: judged at shutdown */

	/* Faults of the wires */
	{ "ground-rw", ground_rw },		/* R/W is cut from the host or expander */
	{ "stuck-busy", stuck_busy },		/* 1: the busy flag always reads as set */
	{ "stuck-idle", stuck_idle },		/* 1: it always reads as clear */
	{ "stuck-line", stuck_line },		/* N LEVEL: DBn stays there, for reads too */
	{ "open-line", open_line },		/* N: DBn is cut, and high for the chip alone */
	{ "bridge-lines", bridge_lines },	/* N M: DBn and DBm touch; the low one wins */

	/* Noise */
	{ "stray", stray },			/* RS BITS: one more strobe, or serial byte */
	{ "lose", lose },			/* miss the next strobe */
	{ "spoil-first-byte", spoil_first_byte },	/* BIT */
	{ "scramble", scramble },		/* SEED, and a sum of enum lcdsim_scramble */
	{ "nak", nak },				/* N bytes, or turns of a line to output, fail */

	/* Loss of power */
	{ "brown-out", plug },
	{ "unplug", unplug },			/* the bus goes too */
	{ "plug", plug },
	{ "reset-expander", reset_expander },	/* without the rest of the panel */
	{ "mute-light", mute_light },		/* 1: only the light chip stops answering */

	/* Exact timing */
	{ "after", after },			/* N COMMAND: at the Nth strobe or byte from now */
	{ "wave", wave },			/* DRIVEN NS:PINS... */
	{ "serial", serial },			/* NS HEX... */
};

int lcdsim_command(struct lcdsim *sim, const char *command, u64 now)
{
	struct request request = { .now = now };
	size_t len = strcspn(command, " ");
	const char *arguments = skip_spaces(command + len);
	unsigned int i;

	if (*arguments && sscanf(arguments, "%i %i", &request.number[0], &request.number[1]) < 1)
		return -EINVAL;
	request.rest = skip_spaces(strchrnul(arguments, ' '));

	for (i = 0; i < ARRAY_SIZE(commands); i++) {
		if (!strncmp(commands[i].name, command, len) && !commands[i].name[len]) {
			sim->count.last_fault_ns = now;
			commands[i].run(sim, &request);
			return 0;
		}
	}
	return -EINVAL;
}

void lcdsim_before_events(struct lcdsim *sim, unsigned int events, u64 now)
{
	if (!sim->armed_for || !events || sim->count.bus_events + events < sim->armed_for)
		return;
	sim->armed_for = 0;
	sim->count.faults++;
	WARN_ON(lcdsim_command(sim, sim->armed, now));
}

bool lcdsim_refuses(struct lcdsim *sim)
{
	if (!sim->refusals)
		return false;
	sim->refusals--;
	sim->count.faults++;
	return true;
}
