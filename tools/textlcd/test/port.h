/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's pins, through its backpack while the driver leaves the bus alone. */
#ifndef TEST_PORT_H
#define TEST_PORT_H

#include "i2c/bus.h"
#include "lib/panel.h"
#include "models.h"

#define NIBBLE_MASK	0x0f

/* The panel's control signals, as bits above the data nibble in port_set()'s argument */
enum signal {
	SIGNAL_RS = 1 << DATA_LINES,
	SIGNAL_RW = SIGNAL_RS << 1,
	SIGNAL_E = SIGNAL_RW << 1,
};

struct port {
	struct target target;
	struct backpack map;
	int side;			/* the MCP23017's port: 0 for A, 1 for B */
	bool interleaved;		/* BANK is clear, so the registers of A and B alternate */
	uint8_t others;			/* the levels of the pins that are not the panel's */
	uint8_t latch, inputs;		/* an MCP230xx's registers, as last written */
};

/* Returns why the panel cannot be read, or NULL. It does not touch the bus. */
const char *port_find(struct port *port, const struct panel *panel);
void port_open(struct port *port, const struct panel *panel);
void port_close(struct port *port);

/*
 * D4 to D7 are the low bits of @signals. A data line is never driven high, but
 * only pulled up, so that a short circuit or the panel can hold it down.
 */
void port_set(struct port *port, unsigned int signals);
unsigned int port_get_data(const struct port *port);

#endif
