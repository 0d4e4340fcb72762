/* SPDX-License-Identifier: GPL-2.0 */
/* Carrying out each kind of sequence that the parser finds, with the panel locked. */
#ifndef TEXTLCD_ESCAPE_H
#define TEXTLCD_ESCAPE_H

#include <linux/types.h>

struct textlcd;
struct textlcd_parser;

void textlcd_escape_lcd(struct textlcd *lcd, char *code);
void textlcd_escape_short(struct textlcd *lcd, u8 final);
void textlcd_escape_csi(struct textlcd *lcd, const struct textlcd_parser *parser, u8 final);

#endif
