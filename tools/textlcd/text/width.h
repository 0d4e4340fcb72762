/* SPDX-License-Identifier: GPL-2.0 */
/* What a character becomes on a panel. The driver's own code says so, not wcwidth(). */
#ifndef TEXT_WIDTH_H
#define TEXT_WIDTH_H

#include <stdbool.h>
#include <wchar.h>

/* The number of the ROM called @charset. NULL or an unknown name counts as a00. */
int rom_number(const char *charset);
/* Like rom_number(), for the value of --rom, but an unknown name is a usage error. */
int rom_option(const char *name);
int cells_of(wchar_t c, int rom);
/* Whether the ROM or the font has dots for @c, or for a plain form of it. */
bool has_shape(wchar_t c, int rom);
/* Whether @c shows as a digit or a fraction, or has one in its plain form. */
bool is_figure(wchar_t c);

#endif
