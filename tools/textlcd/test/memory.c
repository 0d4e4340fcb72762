// SPDX-License-Identifier: GPL-2.0
/*
 * Reading the panel back through its backpack. A bad data line corrupts instructions too, so the
 * lines are tested first, by methods that need no instruction to arrive intact. Only then come
 * the memory test and the timing of Clear.
 */

#include <stdio.h>
#include <time.h>
#include <unistd.h>

#include "lib/system.h"
#include "port.h"
#include "report.h"

#define CLEAR		0x01
#define INCREMENT	0x06
#define DISPLAY_OFF	0x08
#define TWO_LINES	0x28
#define SET_CGRAM	0x40
#define SET_DDRAM	0x80
#define BUSY		0x80

/* The longest wait for Clear that the driver can be given, and its default wait */
#define LONGEST_CLEAR_US	50000
#define USUAL_CLEAR_US		10000
#define EXECUTION_US		200
#define CLEAR_TRIALS		10

static void write_nibble(struct port *port, unsigned int rs, unsigned int nibble)
{
	port_set(port, rs | nibble);
	port_set(port, rs | nibble | SIGNAL_E);
	port_set(port, rs | nibble);
}

static void write_byte(struct port *port, unsigned int rs, uint8_t byte)
{
	write_nibble(port, rs, byte >> DATA_LINES);
	write_nibble(port, rs, byte & NIBBLE_MASK);
	usleep(EXECUTION_US);
}

static unsigned int read_nibble(struct port *port, unsigned int rs)
{
	unsigned int reading = rs | SIGNAL_RW | NIBBLE_MASK, nibble;

	port_set(port, reading);
	port_set(port, reading | SIGNAL_E);
	nibble = port_get_data(port);
	port_set(port, reading);
	return nibble;
}

static uint8_t read_byte(struct port *port, unsigned int rs)
{
	unsigned int high = read_nibble(port, rs), low = read_nibble(port, rs);

	usleep(EXECUTION_US);
	return high << DATA_LINES | low;
}

static void write_slowly(struct port *port, const uint8_t *nibbles, size_t count)
{
	while (count--) {
		write_nibble(port, 0, *nibbles++);
		usleep(LONGEST_CLEAR_US);
	}
}

static void initialise(struct port *port)
{
	write_slowly(port, (const uint8_t []){ 3, 3, 3, 2 }, 4);
	write_byte(port, 0, TWO_LINES);
	write_byte(port, 0, DISPLAY_OFF);
	write_byte(port, 0, INCREMENT);
	write_byte(port, 0, CLEAR);
	usleep(LONGEST_CLEAR_US);
}

static const char *names_of(unsigned int lines)
{
	const char *names = "";

	for (int i = 0; i < DATA_LINES; i++)
		if (lines & 1 << i)
			names = xasprintf("%s%sD%d", names, *names ? " and " : "", DATA_LINES + i);
	return names;
}

static unsigned int echo_of(struct port *port, unsigned int nibble)
{
	port_set(port, nibble);
	return port_get_data(port);
}

/* With E low the panel drives no line, so each should read back as it is set. */
static const char *find_short(struct port *port)
{
	unsigned int low = ~echo_of(port, NIBBLE_MASK) & NIBBLE_MASK, high = echo_of(port, 0);

	if (low)
		return xasprintf("%s stuck low; look for solder to ground", names_of(low));
	if (high)
		return xasprintf("%s stuck high; look for solder to the supply", names_of(high));
	for (unsigned int line = 1; line & NIBBLE_MASK; line <<= 1) {
		low = ~echo_of(port, NIBBLE_MASK & ~line) & NIBBLE_MASK;
		if (low != line)
			return xasprintf("%s bridged; look for solder between them",
					 names_of(low | line));
	}
	return NULL;
}

/* If R/W is grounded, these reads are data writes of 0xff, which do no harm. */
static bool can_be_read(struct port *port)
{
	initialise(port);
	return read_byte(port, SIGNAL_RS) != 0xff;
}

/*
 * Returns the data lines that are open. Such a line is high for both the panel and the
 * expander. In 4-bit and 8-bit mode alike, these nibbles set an address that reads back with a
 * 0 on every working line.
 */
static unsigned int find_open_lines(struct port *port)
{
	uint8_t status;

	write_slowly(port, (const uint8_t []){ 3, 3, 3, 8, 8, 8 }, 6);
	status = read_byte(port, 0);
	return status >> DATA_LINES & status;
}

static const struct area {
	const char *name;
	uint8_t instruction, first, size, bits;
} areas[] = {
	{ "DDRAM", SET_DDRAM, 0x00, 40, 0xff },
	{ "DDRAM", SET_DDRAM, 0x40, 40, 0xff },
	{ "CGRAM", SET_CGRAM, 0x00, 64, 0x1f },
};

/* Writes a distinct value, XORed with @inversion, to every cell before it reads any back. */
static const char *test_cells(struct port *port, uint8_t inversion)
{
	for (const struct area *area = areas; area < areas + ARRAY_SIZE(areas); area++) {
		write_byte(port, 0, area->instruction | area->first);
		for (int at = area->first; at < area->first + area->size; at++)
			write_byte(port, SIGNAL_RS, (at + at / 32) ^ inversion);
		wait_ms(0);
	}

	for (const struct area *area = areas; area < areas + ARRAY_SIZE(areas); area++) {
		write_byte(port, 0, area->instruction | area->first);
		for (int at = area->first; at < area->first + area->size; at++) {
			uint8_t written = ((at + at / 32) ^ inversion) & area->bits;
			uint8_t read = read_byte(port, SIGNAL_RS) & area->bits;

			if (read != written)
				return xasprintf("%s 0x%02x reads 0x%02x, not 0x%02x", area->name,
						 at, read, written);
		}
		wait_ms(0);
	}
	return NULL;
}

static int microseconds_since(const struct timespec *then)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return (now.tv_sec - then->tv_sec) * 1000000 + (now.tv_nsec - then->tv_nsec) / 1000;
}

/* Reads the busy flag once, about @us after a Clear, and sets @us to the actual delay. */
static bool is_busy_after_clear(struct port *port, int *us)
{
	unsigned int reading = SIGNAL_RW | NIBBLE_MASK;
	struct timespec cleared;
	bool busy;

	write_nibble(port, 0, CLEAR >> DATA_LINES);
	write_nibble(port, 0, CLEAR & NIBBLE_MASK);
	clock_gettime(CLOCK_MONOTONIC, &cleared);
	port_set(port, reading);
	usleep(MAX(*us - 3 * microseconds_since(&cleared), 0));

	port_set(port, reading | SIGNAL_E);
	busy = port_get_data(port) << DATA_LINES & BUSY;
	*us = microseconds_since(&cleared);
	port_set(port, reading);
	read_nibble(port, 0);
	usleep(LONGEST_CLEAR_US);
	return busy;
}

/* Times Clear by bisection, since one poll of the busy flag takes about as long as a Clear. */
static void time_clear(struct report *report, struct port *port)
{
	int early = 0, late = LONGEST_CLEAR_US, done = LONGEST_CLEAR_US;

	if (is_busy_after_clear(port, &done)) {
		report_fault(report, "Clear", "the busy flag is still set after %d ms",
			     done / 1000);
		return;
	}
	for (int trial = 0; trial < CLEAR_TRIALS; trial++) {
		int aim = (early + late) / 2, us = aim;

		if (is_busy_after_clear(port, &us)) {
			early = aim;
		} else {
			late = aim;
			done = MIN(done, us);
		}
	}

	if (!early)
		report_add(report, "Clear", "under %.1f ms, or the busy flag never sets",
			   done / 1e3);
	else if (done <= USUAL_CLEAR_US)
		report_add(report, "Clear", "%.1f ms", done / 1e3);
	else
		report_add(report, "Clear", "%.1f ms, which is slow: it needs clear_us=%d",
			   done / 1e3, MIN(roundup(done * 3 / 2, 1000), LONGEST_CLEAR_US));
}

static void examine(struct report *report, struct port *port)
{
	const char *fault = find_short(port);
	unsigned int open;

	if (fault) {
		report_fault(report, "data lines", "%s", fault);
		return;
	}
	if (!can_be_read(port)) {
		report_add(report, "memory", "not tested: the panel sends nothing, so %s",
			   "R/W is on ground, or E, R/W or the supply is not connected");
		return;
	}
	open = find_open_lines(port) & NIBBLE_MASK;
	if (open == BUSY >> DATA_LINES) {
		/*
		 * D7 also carries the busy flag, so check it again by reading data, which
		 * has no flag.
		 */
		initialise(port);
		open &= read_byte(port, SIGNAL_RS) >> DATA_LINES;
	}
	if (open) {
		report_fault(report, "data lines", "%s stuck high; look for a dry joint",
			     names_of(open));
		return;
	}
	report_add(report, "data lines", "good");

	initialise(port);
	fault = test_cells(port, 0x55) ?: test_cells(port, 0xaa);
	if (fault) {
		report_fault(report, "memory", "%s; check RS, E and the supply", fault);
		return;
	}
	report_add(report, "memory", "good: 80 cells and 8 glyphs");
	time_clear(report, port);
}

void test_memory(struct report *report, struct takeover *takeover)
{
	struct report findings = *report;
	struct port port = { };
	const char *obstacle = port_find(&port, takeover->panel) ?: takeover_hold_bus(takeover);
	const char *disturbance;

	if (obstacle) {
		report_add(report, "memory", "not tested: %s", obstacle);
		return;
	}

	printf("%-10s The glass is blank while the panel is read back.\n", "memory");
	port_open(&port, takeover->panel);
	examine(&findings, &port);
	port_close(&port);
	disturbance = takeover_release_bus(takeover);
	if (disturbance)
		report_add(report, "memory", "not tested: disturbed, as %s; run the test again",
			   disturbance);
	else
		*report = findings;
}
