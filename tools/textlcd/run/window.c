// SPDX-License-Identifier: GPL-2.0

#include "shim.h"

#include "charset/rom.h"
#include "window.h"

/* The window neither wraps nor scrolls, and takes each byte as a ROM code. */
#define AS_ROM_CODES	"\e[=3e"
#define AS_UTF8		"\e[=1e"
#define OPEN_WINDOW	"\e[=k\e[=1o\e[=1s" AS_ROM_CODES

/* Codes 8 to 15 alias the glyphs. They are sent as 0 to 7, since some are control codes too. */
#define GLYPH_CODES	(2 * GLYPHS)
#define GLYPH_DOTS	0x1f

static enum textlcd_rom rom_named(const char *name)
{
	enum textlcd_rom rom = 0;

	while (rom < TEXTLCD_ROM_COUNT && !streq(name, textlcd_rom_names[rom]))
		rom++;
	return rom;
}

/* The character that a program means by @code. Some katakana marks are used for ° and ·. */
static wchar_t meaning(enum textlcd_rom rom, int code)
{
	for (const wchar_t *sign = L"°·"; *sign; sign++)
		if (textlcd_rom_code(rom, *sign) == code)
			return *sign;
	return textlcd_rom_char(rom, code) ?: ' ';
}

void window_choose_roms(struct window *window, const char *programs, const char *panels)
{
	enum textlcd_rom from = rom_named(programs), to = rom_named(panels);

	/* Code 0x1b would start an escape sequence, so it is replaced even with no translation. */
	window->translations['\e'] = " ";
	if (streq(programs, "raw") || streq(panels, "raw"))
		return;
	for (int code = GLYPH_CODES; code < CODES; code++) {
		wchar_t character = meaning(from, code);
		size_t size;

		if (code == '\e' || !panels ||
		    textlcd_rom_char(from, code) != textlcd_rom_char(to, code))
			window->translations[code] = to_utf8(&character, 1, &size);
	}
}

static void draw_glyphs(const struct glyphs *glyphs, FILE *to)
{
	for (int slot = 0; slot < GLYPHS; slot++) {
		if (!(glyphs->defined & 1 << slot))
			continue;
		fprintf(to, "\e[LG%d", slot);
		for (int y = 0; y < GLYPH_ROWS; y++)
			fprintf(to, "%02x", glyphs->rows[slot * GLYPH_ROWS + y] & GLYPH_DOTS);
		fputc(';', to);
	}
}

static void move_to(int x, int y, FILE *to)
{
	fprintf(to, "\e[%d;%dH", y + 1, x + 1);
}

static void draw_row(const struct window *window, const uint16_t *cells, int y, FILE *to)
{
	bool in_place = false;

	for (int x = 0; x < window->columns; x++) {
		int code = x < window->glass.columns && y < window->glass.rows ? cells[x] : ' ';

		if (code == UNTOUCHED) {
			in_place = false;
			continue;
		}
		if (!in_place)
			move_to(x, y, to);
		/* A translated character may take several cells, so reposition after it. */
		in_place = !window->translations[code];
		if (in_place)
			fputc(code < GLYPH_CODES ? code % GLYPHS : code, to);
		else
			fprintf(to, AS_UTF8 "%s" AS_ROM_CODES, window->translations[code]);
	}
}

static void draw_modes(const struct window *window, const struct picture *picture, FILE *to)
{
	bool has_cursor = picture->cursor_x != NO_CURSOR && picture->cursor_x < window->columns &&
			  picture->cursor_y < window->rows;

	if (has_cursor)
		move_to(picture->cursor_x, picture->cursor_y, to);
	fputs(has_cursor && picture->underline ? "\e[LC" : "\e[Lc", to);
	fputs(has_cursor && picture->blink ? "\e[LB" : "\e[Lb", to);
	fputs(picture->display_on ? "\e[LD" : "\e[Ld", to);
}

/* Draws the whole picture each time, since the driver sends only what has changed. */
void window_draw(struct window *window, const struct picture *picture, FILE *to)
{
	if (picture->in_use) {
		fputs(OPEN_WINDOW, to);
		draw_glyphs(&picture->glyphs, to);
		for (int y = 0; y < window->rows; y++)
			draw_row(window, picture->cells[y], y, to);
		draw_modes(window, picture, to);
	}
	/*
	 * The light is sent only on a change, or it would wake a blanked panel and
	 * overrule its user.
	 */
	if (picture->lamp != window->lamp && picture->lamp != LAMP_UNTOUCHED) {
		fputs(picture->lamp == LAMP_ON ? "\e[L+" : "\e[L-", to);
		window->lamp = picture->lamp;
	}
}
