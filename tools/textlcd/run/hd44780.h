/* SPDX-License-Identifier: GPL-2.0 */
/* The emulated HD44780 that the program drives: its registers and memory, without timing. */
#ifndef RUN_HD44780_H
#define RUN_HD44780_H

#include <stdbool.h>
#include <stdint.h>

#define DDRAM_SIZE	128
#define GLYPHS		8
#define GLYPH_ROWS	8

/* In place of a character code: a cell that this program has not written, so its old text stays */
#define UNTOUCHED	0x100
/* In the place of an address: a cell that the chip does not drive */
#define NO_ADDRESS	(-1)

enum bus_width { WIDTH_UNKNOWN, WIDTH_4_BITS, WIDTH_8_BITS };

struct glyphs {
	uint8_t rows[GLYPHS * GLYPH_ROWS];
	uint8_t defined;		/* a bit for each glyph that has been written */
};

struct hd44780 {
	uint16_t ddram[DDRAM_SIZE];
	struct glyphs glyphs;
	uint8_t counter;		/* the address counter */
	bool in_cgram;			/* the counter points into CGRAM */
	bool backwards, shifts;		/* the entry mode */
	bool display_on, underline, blink;
	bool two_lines;
	uint8_t shift;			/* the display shift, in cells to the left */
	enum bus_width width;
	bool has_high_nibble;		/* one nibble of a byte has been written or read */
	uint8_t high_nibble;
};

/* What a strobe of E has done to the picture, in increasing order of importance */
enum effect {
	EFFECT_NONE,
	EFFECT_CONTROL,		/* any other change, such as a move of the cursor */
	EFFECT_TEXT,
	EFFECT_WIPE,		/* Clear, Function Set or display off, which hide text */
};

void hd44780_init(struct hd44780 *chip);

/* Called when E falls. A backpack wires only D4 to D7, so each call transfers one nibble. */
enum effect hd44780_write(struct hd44780 *chip, bool rs, unsigned int nibble);
enum effect hd44780_end_read(struct hd44780 *chip, bool rs);
/* The nibble that the chip drives on D4 to D7 while E and R/W are high */
unsigned int hd44780_output(const struct hd44780 *chip, bool rs);

/* The DDRAM address shown at position @x of line 0 or 1, given the shift; or NO_ADDRESS */
int hd44780_address_at(const struct hd44780 *chip, int line, int x);

#endif
