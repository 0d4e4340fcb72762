/* SPDX-License-Identifier: GPL-2.0 */
/* What a mistyped word was probably meant to be. */
#ifndef DOCTOR_NEAREST_H
#define DOCTOR_NEAREST_H

#include "lib/util.h"

/*
 * The edit distance: the number of letters to add, drop, change or swap. It ignores case, and
 * treats - and _ as equal.
 */
unsigned int slips_between(const char *a, const char *b);
/* Returns the closest of the NULL-terminated @words, or NULL if none is close. */
const char *nearest(const char *typed, const char *const *words);

#endif
