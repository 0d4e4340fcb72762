/* SPDX-License-Identifier: GPL-2.0 */
/* Numbers, times and addresses, which would be misread if they were cut. */
#ifndef TEXT_NUMBER_H
#define TEXT_NUMBER_H

#include <stddef.h>
#include <wchar.h>

/* If a cut before line[@cut] would split a number, returns the number's start; otherwise @cut. */
size_t start_of_split_number(const wchar_t *line, size_t cut);

#endif
