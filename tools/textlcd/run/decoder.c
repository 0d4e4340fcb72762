// SPDX-License-Identifier: GPL-2.0

#include "decoder.h"

#define ALL_HIGH	0xff

static bool is_high(uint8_t port, int pin)
{
	return pin != NO_PIN && port >> pin & 1;
}

void decoder_init(struct decoder *decoder, const struct wiring *wiring, const struct glass *glass)
{
	*decoder = (struct decoder) { .wiring = *wiring, .glass = *glass, .port = ALL_HIGH };
	for (int n = 0; n < MAX_CHIPS; n++)
		hd44780_init(&decoder->chips[n]);
}

/*
 * Handles a falling edge of E. The chip latches the levels in @before, since they need to be held
 * for only 20 ns after the edge.
 */
static enum effect strobe(const struct wiring *wiring, struct hd44780 *chip, uint8_t before)
{
	bool rs = is_high(before, wiring->rs);
	unsigned int nibble = 0;

	if (is_high(before, wiring->rw))
		return hd44780_end_read(chip, rs);
	for (int line = 0; line < DATA_LINES; line++)
		nibble |= is_high(before, wiring->data[line]) << line;
	return hd44780_write(chip, rs, nibble);
}

enum effect decoder_write(struct decoder *decoder, uint8_t port)
{
	const struct wiring *wiring = &decoder->wiring;
	/* E is high from power-on, but no program intends its first falling edge as a strobe. */
	uint8_t before = decoder->written ? decoder->port : port;
	enum effect effect = EFFECT_NONE;

	if (!decoder->written || is_high(before ^ port, wiring->light))
		effect = EFFECT_CONTROL;
	decoder->port = port;
	decoder->written = true;

	for (int n = 0; n < MAX_CHIPS; n++) {
		if (is_high(before & ~port, wiring->enable[n])) {
			enum effect on_chip = strobe(wiring, &decoder->chips[n], before);

			effect = MAX(effect, on_chip);
		}
	}
	return effect;
}

/* The PCF8574 only pulls its pins up weakly, so a pin reads low if either side drives it low. */
uint8_t decoder_read(const struct decoder *decoder)
{
	const struct wiring *wiring = &decoder->wiring;
	uint8_t port = decoder->port, low = 0;

	for (int n = 0; n < MAX_CHIPS; n++) {
		unsigned int nibble = hd44780_output(&decoder->chips[n], is_high(port, wiring->rs));

		if (!is_high(port, wiring->enable[n]) || !is_high(port, wiring->rw))
			continue;
		for (int line = 0; line < DATA_LINES; line++)
			low |= (~nibble >> line & 1) << wiring->data[line];
	}
	return port & ~low;
}

static bool has_two_chips(const struct decoder *decoder)
{
	return decoder->wiring.enable[1] != NO_PIN;
}

static int address_of_cell(const struct decoder *decoder, const struct hd44780 *chip, int x, int y)
{
	int columns = decoder->glass.columns, half = (columns + 1) / 2;

	if (decoder->glass.split_row)
		return hd44780_address_at(chip, x / half, x % half);
	/* With one chip, rows 3 and 4 continue the DDRAM lines of rows 1 and 2. */
	return hd44780_address_at(chip, y % 2, has_two_chips(decoder) ? x : y / 2 * columns + x);
}

static void look_at_row(const struct decoder *decoder, int y, struct picture *picture)
{
	const struct hd44780 *chip = &decoder->chips[has_two_chips(decoder) ? y / 2 : 0];
	bool has_cursor = !chip->in_cgram && (chip->underline || chip->blink);
	/* The driver cannot switch off half a window, so a chip that is off shows as spaces. */
	bool dark = has_two_chips(decoder) && !chip->display_on;

	picture->in_use |= chip->width != WIDTH_UNKNOWN;
	picture->display_on |= chip->display_on;
	for (int x = 0; x < decoder->glass.columns; x++) {
		int address = dark ? NO_ADDRESS : address_of_cell(decoder, chip, x, y);

		picture->cells[y][x] = address == NO_ADDRESS ? ' ' : chip->ddram[address];
		if (address == chip->counter && has_cursor) {
			picture->cursor_x = x;
			picture->cursor_y = y;
			picture->underline = chip->underline;
			picture->blink = chip->blink;
		}
	}
}

void decoder_look(const struct decoder *decoder, struct picture *picture)
{
	const struct wiring *wiring = &decoder->wiring;
	const struct hd44780 *chips = decoder->chips;

	/* A window has only one set of glyphs. That will do: programs load both chips alike. */
	*picture = (struct picture) {
		.glyphs = chips[chips[0].glyphs.defined ? 0 : 1].glyphs,
		.cursor_x = NO_CURSOR,
		.cursor_y = NO_CURSOR,
	};
	for (int y = 0; y < decoder->glass.rows; y++)
		look_at_row(decoder, y, picture);
	if (decoder->written && wiring->light != NO_PIN)
		picture->lamp = is_high(decoder->port, wiring->light) != wiring->light_active_low ?
				LAMP_ON : LAMP_OFF;
}
