// SPDX-License-Identifier: GPL-2.0
/* The "\e[L" codes of the kernel's charlcd core. */

#include <linux/ctype.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "edit.h"
#include "escape.h"

/* @code is any number of "x<n>" and "y<n>", then ";". On a syntax error the cursor stays. */
static void go_to(struct textlcd_editor *ed, const char *code)
{
	unsigned long x = ed->con->charlcd.addr.x, y = ed->con->charlcd.addr.y;
	bool has_row = strchr(code, 'y');

	while (*code != ';') {
		unsigned long *axis = *code == 'x' ? &x : *code == 'y' ? &y : NULL;

		if (!axis || !isdigit(*++code))
			return;
		for (*axis = 0; isdigit(*code); code++)
			*axis = min_t(unsigned long, *axis * 10 + *code - '0', U16_MAX);
	}
	if (has_row)
		textlcd_edit_move(ed, x, y);
	else
		textlcd_edit_move_in_row(ed, x);
}

void textlcd_escape_lcd(struct textlcd_editor *ed, char *code)
{
	enum charlcd_onoff state = isupper(*code) || *code == '+' ? CHARLCD_ON : CHARLCD_OFF;
	enum charlcd_shift_dir direction = tolower(*code) == 'l' ? CHARLCD_SHIFT_LEFT :
								   CHARLCD_SHIFT_RIGHT;
	struct charlcd *charlcd = &ed->con->charlcd;
	const struct charlcd_ops *ops = charlcd->ops;

	switch (*code) {
	case 'D':
	case 'd':
		ops->display(charlcd, state);
		break;
	case 'C':
	case 'c':
		ops->cursor(charlcd, state);
		break;
	case 'B':
	case 'b':
		ops->blink(charlcd, state);
		break;
	case '+':
	case '-':
		ops->backlight(charlcd, state);
		break;
	case '*':
		textlcd_screen_flash(ed->con->screen);
		break;
	case 'F':
	case 'f':
		ops->fontsize(charlcd, state ? CHARLCD_FONTSIZE_LARGE : CHARLCD_FONTSIZE_SMALL);
		break;
	case 'N':
	case 'n':
		ops->lines(charlcd, state ? CHARLCD_LINES_2 : CHARLCD_LINES_1);
		break;
	case 'l':
	case 'r':
		textlcd_edit_step(ed, direction);
		break;
	case 'L':
	case 'R':
		ops->shift_display(charlcd, direction);
		break;
	case 'k':
		textlcd_edit_kill_row(ed);
		break;
	case 'I':
		textlcd_edit_reset(ed);
		break;
	case 'G':
		ops->redefine_char(charlcd, code);
		break;
	case 'x':
	case 'y':
		go_to(ed, code);
		break;
	}
}
