// SPDX-License-Identifier: GPL-2.0
/* After Hitachi's HD44780U datasheet, table 6. The chip is never busy. */

#include "hd44780.h"

#define SECOND_LINE	0x40
#define SHORT_LINE	40
#define LONG_LINE	80

/* An instruction is named by its highest bit. The bits below are its arguments. */
#define CLEAR			0x01
#define HOME			0x02
#define ENTRY_MODE		0x04
#define   ENTRY_INCREMENT	0x02
#define   ENTRY_SHIFT		0x01
#define DISPLAY_CONTROL		0x08
#define   DISPLAY_ON		0x04
#define   DISPLAY_UNDERLINE	0x02
#define   DISPLAY_BLINK		0x01
#define SHIFT			0x10
#define   SHIFT_DISPLAY		0x08
#define   SHIFT_RIGHT		0x04
#define FUNCTION_SET		0x20
#define   FUNCTION_8_BITS	0x10
#define   FUNCTION_TWO_LINES	0x08
#define SET_CGRAM_ADDRESS	0x40
#define SET_DDRAM_ADDRESS	0x80

/* D0 to D3 are not wired, and the chip pulls them up. */
#define LOOSE_PINS	0x0f

static void fill(struct hd44780 *chip, uint16_t code)
{
	for (int address = 0; address < DDRAM_SIZE; address++)
		chip->ddram[address] = code;
}

/*
 * Starts as an earlier program would have left the chip, since some programs never
 * initialise it.
 */
void hd44780_init(struct hd44780 *chip)
{
	*chip = (struct hd44780) { .display_on = true, .two_lines = true };
	fill(chip, UNTOUCHED);
}

static void step_counter(struct hd44780 *chip, bool backwards)
{
	/* At the end of a line the counter wraps to the other line or, with one line, to 0. */
	int start = chip->two_lines ? chip->counter & SECOND_LINE : 0;
	int other = chip->two_lines ? start ^ SECOND_LINE : 0;
	int last = (chip->two_lines ? SHORT_LINE : LONG_LINE) - 1;
	int next = chip->counter + (backwards ? -1 : 1);

	if (chip->in_cgram)
		next &= sizeof(chip->glyphs.rows) - 1;
	else if (backwards && chip->counter == start)
		next = other + last;
	else if (!backwards && chip->counter == start + last)
		next = other;
	chip->counter = next & (DDRAM_SIZE - 1);
}

static void shift_display(struct hd44780 *chip, bool right)
{
	chip->shift = (chip->shift + (right ? LONG_LINE - 1 : 1)) % LONG_LINE;
}

static void go_home(struct hd44780 *chip)
{
	chip->counter = 0;
	chip->in_cgram = false;
	chip->shift = 0;
}

static enum effect execute(struct hd44780 *chip, uint8_t byte)
{
	if (byte >= SET_CGRAM_ADDRESS) {
		chip->in_cgram = byte < SET_DDRAM_ADDRESS;
		chip->counter = byte - (chip->in_cgram ? SET_CGRAM_ADDRESS : SET_DDRAM_ADDRESS);
	} else if (byte >= FUNCTION_SET) {
		chip->width = byte & FUNCTION_8_BITS ? WIDTH_8_BITS : WIDTH_4_BITS;
		chip->two_lines = byte & FUNCTION_TWO_LINES;
		return EFFECT_WIPE;
	} else if (byte >= SHIFT) {
		if (byte & SHIFT_DISPLAY)
			shift_display(chip, byte & SHIFT_RIGHT);
		else
			step_counter(chip, !(byte & SHIFT_RIGHT));
	} else if (byte >= DISPLAY_CONTROL) {
		chip->display_on = byte & DISPLAY_ON;
		chip->underline = byte & DISPLAY_UNDERLINE;
		chip->blink = byte & DISPLAY_BLINK;
		if (!chip->display_on)
			return EFFECT_WIPE;
	} else if (byte >= ENTRY_MODE) {
		chip->backwards = !(byte & ENTRY_INCREMENT);
		chip->shifts = byte & ENTRY_SHIFT;
	} else if (byte >= HOME) {
		go_home(chip);
	} else if (byte == CLEAR) {
		fill(chip, ' ');
		go_home(chip);
		chip->backwards = false;
		return EFFECT_WIPE;
	}
	return EFFECT_CONTROL;
}

static enum effect store(struct hd44780 *chip, uint8_t byte)
{
	if (chip->in_cgram) {
		chip->glyphs.rows[chip->counter] = byte;
		chip->glyphs.defined |= 1 << chip->counter / GLYPH_ROWS;
	} else {
		chip->ddram[chip->counter] = byte;
		if (chip->shifts)
			shift_display(chip, chip->backwards);
	}
	step_counter(chip, chip->backwards);
	return chip->in_cgram ? EFFECT_CONTROL : EFFECT_TEXT;
}

/* Counts one strobe, and returns whether it is the last of a byte. */
static bool ends_byte(struct hd44780 *chip)
{
	chip->has_high_nibble = chip->width == WIDTH_4_BITS && !chip->has_high_nibble;
	return !chip->has_high_nibble;
}

enum effect hd44780_write(struct hd44780 *chip, bool rs, unsigned int nibble)
{
	uint8_t byte = nibble << 4 | LOOSE_PINS;

	/*
	 * A program that begins with Function Set may expect the 8-bit mode of power-on. Any
	 * other program expects the 4-bit mode that an earlier one has set.
	 */
	if (chip->width == WIDTH_UNKNOWN)
		chip->width = !rs && byte / FUNCTION_SET == 1 ? WIDTH_8_BITS : WIDTH_4_BITS;

	if (!ends_byte(chip)) {
		chip->high_nibble = nibble;
		return EFFECT_NONE;
	}
	if (chip->width == WIDTH_4_BITS)
		byte = chip->high_nibble << 4 | nibble;
	return rs ? store(chip, byte) : execute(chip, byte);
}

enum effect hd44780_end_read(struct hd44780 *chip, bool rs)
{
	if (!ends_byte(chip) || !rs)
		return EFFECT_NONE;
	step_counter(chip, chip->backwards);
	return EFFECT_CONTROL;
}

unsigned int hd44780_output(const struct hd44780 *chip, bool rs)
{
	unsigned int byte = chip->counter;

	if (rs)
		byte = chip->in_cgram ? chip->glyphs.rows[byte] : chip->ddram[byte];
	if (byte == UNTOUCHED)
		byte = ' ';
	return chip->has_high_nibble ? byte & 0xf : byte >> 4;
}

int hd44780_address_at(const struct hd44780 *chip, int line, int x)
{
	int length = chip->two_lines ? SHORT_LINE : LONG_LINE;

	if (x >= length || (line && !chip->two_lines))
		return NO_ADDRESS;
	return line * SECOND_LINE + (x + chip->shift) % length;
}
