/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LIST_H
#define LIST_H

#include "lib/panel.h"

/* Prints one panel and its settings. "textlcd test" uses this in its report too. */
void list_panel(const struct panel *panel);

#endif
