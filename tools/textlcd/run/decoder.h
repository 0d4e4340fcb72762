/* SPDX-License-Identifier: GPL-2.0 */
/* The emulated module that the program drives: a PCF8574, its HD44780 chips and their glass. */
#ifndef RUN_DECODER_H
#define RUN_DECODER_H

#include "hd44780.h"
#include "models.h"

/* A 40x4 has two HD44780 chips. */
#define MAX_CHIPS	2
#define NO_CURSOR	(-1)

/* The PCF8574 port bit of each signal, or NO_PIN */
struct wiring {
	int rs, rw, enable[MAX_CHIPS], data[DATA_LINES], light;
	bool light_active_low;
};

struct glass {
	int columns, rows;
	bool split_row;
};

struct decoder {
	struct wiring wiring;
	struct glass glass;
	uint8_t port;
	bool written;
	struct hd44780 chips[MAX_CHIPS];
};

enum lamp { LAMP_UNTOUCHED, LAMP_OFF, LAMP_ON };

/* A picture is a snapshot of what the emulated module would show. */
struct picture {
	bool in_use;				/* a chip has been written to */
	uint16_t cells[MAX_ROWS][MAX_COLUMNS];	/* character codes, or UNTOUCHED */
	struct glyphs glyphs;
	int cursor_x, cursor_y;			/* or NO_CURSOR */
	bool display_on, underline, blink;
	enum lamp lamp;
};

void decoder_init(struct decoder *decoder, const struct wiring *wiring, const struct glass *glass);
enum effect decoder_write(struct decoder *decoder, uint8_t port);
uint8_t decoder_read(const struct decoder *decoder);
void decoder_look(const struct decoder *decoder, struct picture *picture);

#endif
